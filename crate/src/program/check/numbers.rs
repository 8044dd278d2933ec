//! Number literals.

use crate::program::Scalar;

type Problem = (String, &'static str);

/// `negated` says that a minus sign stands directly before it, which admits the least `int` and `long`.
pub(super) fn read(text: &str, negated: bool) -> Result<Scalar, Problem> {
    let malformed = || {
        (
            format!("`{text}` is not a number that Java can read"),
            "Write digits, as in `42` or `3.5`. A name cannot start with a digit.",
        )
    };
    let lower = text.to_ascii_lowercase();
    let (radix, body) = match lower.split_at_checked(2) {
        Some(("0x", body)) => (16, body),
        Some(("0b", body)) => (2, body),
        _ => (10, &*lower),
    };
    let is_digit = |c: char| c.is_digit(radix.max(10));
    let mut groups = body.split('_').filter(|group| !group.is_empty()).peekable();
    let mut underscores_fit = !body.starts_with('_') && !body.ends_with('_');
    while let (Some(before), Some(after)) = (groups.next(), groups.peek()) {
        underscores_fit &= before.ends_with(is_digit) && after.starts_with(is_digit);
    }
    if !underscores_fit {
        return Err(malformed());
    }
    let body = body.replace('_', "");
    if radix == 16 && body.contains('p') {
        return Err(("Tracewright does not support hexadecimal fractions".into(), "Write the number in decimal."));
    }
    if radix == 10 && (body.contains(['.', 'e']) || body.ends_with(['f', 'd'])) {
        let digits = body.strip_suffix(['f', 'd']).unwrap_or(&body);
        let value =
            if body.ends_with('f') { digits.parse().map(Scalar::Float) } else { digits.parse().map(Scalar::Double) };
        let value = value.map_err(|_| malformed())?;
        let is_zero = !digits.split('e').next().unwrap_or("").contains(|c| ('1'..='9').contains(&c));
        if value.to_f64().is_infinite() || (value.to_f64() == 0.0 && !is_zero) {
            return Err((format!("`{text}` is outside the range of `{}`", value.ty()), "Use a less extreme number."));
        }
        return Ok(value);
    }
    let (digits, bits) = body.strip_suffix('l').map_or((&*body, 32), |digits| (digits, 64));
    let radix = if radix == 10 && digits.len() > 1 && digits.starts_with('0') { 8 } else { radix };
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
        let octal = (format!("`{text}` starts with 0, so Java reads it as an octal number"), "Remove the leading 0.");
        return Err(if radix == 8 && digits.chars().all(|c| c.is_ascii_digit()) { octal } else { malformed() });
    }
    let limit = if radix == 10 { (1u128 << (bits - 1)) - u128::from(!negated) } else { (1 << bits) - 1 };
    match u128::from_str_radix(digits, radix) {
        Ok(value) if value <= limit => {
            Ok(if bits == 32 { Scalar::Int(value as i32) } else { Scalar::Long(value as i64) })
        }
        _ if bits == 32 => {
            Err((format!("`{text}` is too large for an `int`"), "Put an `L` after it to make it a `long`."))
        }
        _ => Err((format!("`{text}` is too large for a `long`"), "Use a `double`, such as `1e20`.")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prefix_gives_the_radix() {
        for text in ["255", "2_5_5", "0xFF", "0377", "0b1111_1111"] {
            assert_eq!(read(text, false), Ok(Scalar::Int(255)), "{text}");
        }
    }

    #[test]
    fn the_least_int_needs_its_minus_sign_only_in_decimal() {
        assert_eq!(read("2147483648", true), Ok(Scalar::Int(i32::MIN)));
        assert_eq!(read("0x80000000", false), Ok(Scalar::Int(i32::MIN)));
        assert!(read("2147483648", false).is_err());
    }

    #[test]
    fn a_suffix_gives_the_type_unless_it_is_a_digit() {
        let values = ["1L", "1f", "1d", "0x1f"].map(|text| read(text, false).unwrap());
        assert_eq!(values, [Scalar::Long(1), Scalar::Float(1.0), Scalar::Double(1.0), Scalar::Int(31)]);
    }

    #[test]
    fn an_underscore_stands_only_between_digits() {
        for text in ["1_", "0x_1", "1_.5", "1_L"] {
            assert!(read(text, false).is_err(), "{text}");
        }
    }
}
