//! The value of a method's input, as someone types it.

use super::reading::Reading;
use crate::program::Type;
use crate::run::Datum;
use crate::syntax::quote_char;
use num_traits::ToPrimitive;

/// `None` if it is no value of this type.
fn datum(reading: Reading, ty: Type) -> Option<Datum> {
    let value = match (reading, ty.element()) {
        // Other characters need no quotes either.
        (Reading::Integer(digit), _) if ty == Type::CHAR && digit.to_u8().is_some_and(|it| it < 10) => {
            Datum::number(digit + b'0')
        }
        (Reading::Integer(number), _) => {
            let fits = |(low, high): (i64, i64)| number.to_i64().is_some_and(|it| (low..=high).contains(&it));
            ty.bounds().is_none_or(fits).then(|| Datum::number(number))?
        }
        (Reading::Text(text, _), _) if ty == Type::CHAR => {
            let [unit] = text.encode_utf16().collect::<Vec<_>>()[..] else { return None };
            Datum::number(unit)
        }
        (Reading::Text(text, _), _) => Datum::Text(text),
        (Reading::Truth(truth), _) => Datum::Truth(truth),
        (Reading::List(all), Some(element)) => Datum::Array {
            identity: None,
            elements: all.into_iter().map(|it| datum(it, element)).collect::<Option<_>>()?,
        },
        _ => return None,
    };
    value.fits(ty).then_some(value)
}

pub(crate) fn read(text: &str, ty: Type) -> Option<Datum> {
    let example = match ty {
        _ if ty.is_array() && ty.base == Type::STRING.base => Reading::List(vec![Reading::Text(String::new(), None)]),
        _ if ty.is_array() => Reading::List(Vec::new()),
        Type::STRING => Reading::Text(String::new(), None),
        Type::CHAR => return datum(Reading::shown(text), ty),
        Type::BOOLEAN => Reading::Truth(true),
        _ => Reading::Integer(0.into()),
    };
    datum(example.alike(text).ok().filter(|_| !text.is_empty())?, ty)
}

/// In the form in which it can be typed.
pub(crate) fn written(value: &Datum, ty: Type) -> String {
    match (value, ty.element()) {
        (Datum::Number(code), _) if ty == Type::CHAR => code.parse().map_or(code.clone(), quote_char),
        (Datum::Array { elements, .. }, Some(element)) => {
            format!("[{}]", elements.iter().map(|it| written(it, element)).collect::<Vec<_>>().join(", "))
        }
        _ => value.to_string(),
    }
}
