//! The library's static fields, such as `Integer.MAX_VALUE`.

use crate::program::{Constant, Scalar, Type};

pub fn constant(owner: &str, name: &str) -> Option<Constant> {
    let ty = match owner {
        "Integer" => Type::INT,
        "Character" => Type::CHAR,
        _ => Type::named(&owner.to_lowercase()).unwrap_or(Type::VOID),
    };
    let bits = || match ty {
        Type::FLOAT => Some(32),
        Type::DOUBLE => Some(64),
        _ => ty.bounds().map(|(low, high)| high.abs_diff(low).count_ones() as i32),
    };
    Some(Constant::Scalar(match (ty, name) {
        (Type::DOUBLE, "MAX_VALUE") => Scalar::Double(f64::MAX),
        (Type::DOUBLE, "MIN_VALUE") => Scalar::Double(f64::from_bits(1)),
        (Type::FLOAT, "MAX_VALUE") => Scalar::Float(f32::MAX),
        (Type::FLOAT, "MIN_VALUE") => Scalar::Float(f32::from_bits(1)),
        (Type::DOUBLE | Type::FLOAT, "NaN") => Scalar::Double(f64::NAN).convert(ty),
        (Type::DOUBLE | Type::FLOAT, "POSITIVE_INFINITY") => Scalar::Double(f64::INFINITY).convert(ty),
        (Type::DOUBLE | Type::FLOAT, "NEGATIVE_INFINITY") => Scalar::Double(f64::NEG_INFINITY).convert(ty),
        (_, "MIN_VALUE") => Scalar::Long(ty.bounds()?.0).convert(ty),
        (_, "MAX_VALUE") => Scalar::Long(ty.bounds()?.1).convert(ty),
        (_, "SIZE") => Scalar::Int(bits()?),
        (_, "BYTES") => Scalar::Int(bits()? / 8),
        (_, "PI") if owner == "Math" => Scalar::Double(std::f64::consts::PI),
        (_, "E") if owner == "Math" => Scalar::Double(std::f64::consts::E),
        _ => return None,
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(owner: &str, name: &str) -> Option<String> {
        constant(owner, name).map(|value| value.show())
    }

    #[test]
    fn a_class_has_the_limits_of_its_type() {
        assert_eq!(shown("Byte", "MIN_VALUE").unwrap(), "-128");
        assert_eq!(shown("Double", "MIN_VALUE").unwrap(), "4.9E-324");
        assert_eq!(shown("Character", "SIZE").unwrap(), "16");
        assert_eq!(shown("Long", "BYTES").unwrap(), "8");
    }

    #[test]
    fn a_class_lacks_the_constants_of_the_others() {
        assert_eq!(shown("Integer", "PI"), None);
        assert_eq!(shown("Math", "MAX_VALUE"), None);
        assert_eq!(shown("Boolean", "SIZE"), None);
    }
}
