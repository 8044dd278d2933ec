//! The static methods of `Integer`, `Long`, `Double` and their kin.

use super::{Call, character};
use crate::program::{ExceptionClass, Scalar, Type, library::NumberFn};
use crate::run::{
    Value,
    ending::{Outcome, raise, unsupported},
    to_utf8,
};
use std::cmp::Ordering;

/// `compare`: for floating values, -0.0 is below 0.0 and NaN is above everything.
pub(super) fn order(a: Scalar, b: Scalar) -> Ordering {
    let canonical = |value: Scalar| if value.to_f64().is_nan() { f64::NAN } else { value.to_f64() };
    if a.ty().is_floating() { canonical(a).total_cmp(&canonical(b)) } else { a.to_i64().cmp(&b.to_i64()) }
}

/// The bits of a whole number, as many as its type has.
pub(super) fn unsigned(value: Scalar) -> u64 {
    let mask = value.ty().bounds().map_or(u64::MAX, |(low, high)| high.abs_diff(low));
    value.to_i64() as u64 & mask
}

pub(super) fn call(function: NumberFn, call: &Call) -> Outcome {
    let first = call.argument(0)?;
    let Some(value) = first.scalar() else {
        if !matches!(function, NumberFn::Parse | NumberFn::Box) {
            call.rigour.excuse_value(first)?;
        }
        return parse(call);
    };
    let bits = unsigned(value);
    let spare = if value.ty() == Type::INT { 32 } else { 0 };
    Ok(match function {
        NumberFn::Parse | NumberFn::Box => Value::Scalar(value),
        NumberFn::Show => match call.optional_int(1)? {
            Some(radix @ 2..=36) => Value::string(&num_bigint::BigInt::from(value.to_i64()).to_str_radix(radix as u32)),
            _ => super::text::value_of(call.argument(0)?)?,
        },
        NumberFn::Binary => Value::string(&format!("{bits:b}")),
        NumberFn::Octal => Value::string(&format!("{bits:o}")),
        NumberFn::Hex => Value::string(&format!("{bits:x}")),
        NumberFn::Compare if value.ty() == Type::CHAR => Value::int(call.int(0)? - call.int(1)?),
        NumberFn::Compare => Value::int(order(value, call.scalar(1)?) as i32),
        NumberFn::BitCount => call.number(bits.count_ones().into()),
        NumberFn::LeadingZeros => call.number((bits.leading_zeros() - spare).into()),
        NumberFn::TrailingZeros => call.number(bits.trailing_zeros().min(64 - spare).into()),
        NumberFn::HighestOneBit => call.number(bits.checked_ilog2().map_or(0, |position| 1 << position)),
        NumberFn::LowestOneBit => call.number((bits & bits.wrapping_neg()) as i64),
        NumberFn::Reverse => call.number((bits.reverse_bits() >> spare) as i64),
        NumberFn::IsNaN => Value::boolean(value.to_f64().is_nan()),
        NumberFn::IsInfinite => Value::boolean(value.to_f64().is_infinite()),
        NumberFn::IsFinite => Value::boolean(value.to_f64().is_finite()),
    })
}

fn parse(call: &Call) -> Outcome {
    let text = call.nullable_text(0)?;
    match (call.result, text) {
        (Type::BOOLEAN, text) => {
            Ok(Value::boolean(text.is_some_and(|text| to_utf8(text).eq_ignore_ascii_case("true"))))
        }
        (Type::FLOAT | Type::DOUBLE, _) => parse_floating(&to_utf8(call.text(0)?), call.result),
        (_, None) => raise(ExceptionClass::NumberFormat, "Cannot parse null string"),
        (_, Some(text)) => parse_integer(text, call.optional_int(1)?.unwrap_or(10), call),
    }
}

fn parse_integer(text: &[u16], radix: i32, call: &Call) -> Outcome {
    match radix {
        ..2 => return raise(ExceptionClass::NumberFormat, format!("radix {radix} less than Character.MIN_RADIX")),
        37.. => return raise(ExceptionClass::NumberFormat, format!("radix {radix} greater than Character.MAX_RADIX")),
        _ => {}
    }
    let (sign, digits) = match text {
        [0x2d, digits @ ..] => (-1, digits),
        [0x2b, digits @ ..] | digits => (1, digits),
    };
    let magnitude = digits.iter().try_fold(0i128, |sum, unit| {
        sum.checked_mul(radix.into())?.checked_add(character::digit((*unit).into(), radix)?.into())
    });
    let value = magnitude.filter(|_| !digits.is_empty()).and_then(|magnitude| i64::try_from(sign * magnitude).ok());
    match value.filter(|value| call.result.bounds().is_some_and(|(low, high)| (low..=high).contains(value))) {
        Some(value) => Ok(call.number(value)),
        // A `short` or a `byte` is read as an `int` first.
        None if value.is_some_and(|value| i32::try_from(value).is_ok()) => raise(
            ExceptionClass::NumberFormat,
            format!("Value out of range. Value:\"{}\" Radix:{radix}", to_utf8(text)),
        ),
        None => {
            let suffix = if radix == 10 { String::new() } else { format!(" under radix {radix}") };
            raise(ExceptionClass::NumberFormat, format!("For input string: \"{}\"{suffix}", to_utf8(text)))
        }
    }
}

fn parse_floating(text: &str, ty: Type) -> Outcome {
    let text = text.trim_matches(|c| c <= ' ');
    let magnitude = text.strip_prefix(['+', '-']).unwrap_or(text);
    if magnitude.to_ascii_lowercase().starts_with("0x") && magnitude.contains(['p', 'P']) {
        return unsupported("hexadecimal fractions", "Write the number in decimal.");
    }
    let is_decimal = magnitude.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    let number = if is_decimal { text.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(text) } else { text };
    let value = if ty == Type::FLOAT { number.parse().map(Scalar::Float) } else { number.parse().map(Scalar::Double) };
    let points = magnitude.chars().take_while(|c| c.is_ascii_digit() || *c == '.').filter(|c| *c == '.').count();
    match value {
        Ok(value) if is_decimal || matches!(magnitude, "NaN" | "Infinity") => Ok(Value::Scalar(value)),
        _ if text.is_empty() => raise(ExceptionClass::NumberFormat, "empty String"),
        _ if points > 1 => raise(ExceptionClass::NumberFormat, "multiple points"),
        _ => raise(ExceptionClass::NumberFormat, format!("For input string: \"{text}\"")),
    }
}
