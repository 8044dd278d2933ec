//! `Character`.

use super::Call;
use crate::program::{ExceptionClass, library::CharFn};
use crate::run::{
    Value,
    ending::{Outcome, raise, unsupported},
};
use unicode_general_category::{GeneralCategory::*, get_general_category};

fn as_char(code: i32) -> Option<char> {
    char::from_u32(code as u32)
}

fn is_digit(c: char) -> bool {
    get_general_category(c) == DecimalNumber
}

fn is_letter(c: char) -> bool {
    matches!(
        get_general_category(c),
        UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
    )
}

fn is_space(c: char) -> bool {
    matches!(get_general_category(c), SpaceSeparator | LineSeparator | ParagraphSeparator)
}

pub(super) fn is_whitespace(code: i32) -> bool {
    matches!(code, 9..=13 | 28..=31) || (as_char(code).is_some_and(is_space) && !matches!(code, 0xa0 | 0x2007 | 0x202f))
}

pub(super) fn digit(code: i32, radix: i32) -> Option<i32> {
    let value = match code {
        // Every script's ten digits stand in a row.
        _ if as_char(code).is_some_and(is_digit) => {
            (1..).take_while(|back| as_char(code - back).is_some_and(is_digit)).count() as i32 % 10
        }
        0xff21..=0xff3a | 0xff41..=0xff5a => (code & 0x1f) + 9,
        _ => as_char(code)?.to_digit(36)? as i32,
    };
    ((2..=36).contains(&radix) && value < radix).then_some(value)
}

/// A letter whose other case has several characters stays as it is.
pub(super) fn change_case(code: i32, upper: bool) -> i32 {
    let mapped: Vec<char> = as_char(code)
        .map_or(Vec::new(), |c| if upper { c.to_uppercase().collect() } else { c.to_lowercase().collect() });
    match mapped[..] {
        [only] | [only @ 'i', '\u{307}'] => only as i32,
        _ => code,
    }
}

pub(super) fn encode(code: i32) -> Option<Vec<u16>> {
    u16::try_from(code).map(|unit| vec![unit]).ok().or_else(|| Some(as_char(code)?.encode_utf16(&mut [0; 2]).to_vec()))
}

pub(super) fn call(function: CharFn, call: &Call) -> Outcome {
    let code = call.int(0);
    let test = |property: fn(char) -> bool| Value::boolean(as_char(code).is_some_and(property));
    Ok(match function {
        CharFn::IsDigit => test(is_digit),
        CharFn::IsLetter => test(is_letter),
        CharFn::IsLetterOrDigit => test(|c| is_letter(c) || is_digit(c)),
        CharFn::IsAlphabetic => test(char::is_alphabetic),
        CharFn::IsUpperCase => test(char::is_uppercase),
        CharFn::IsLowerCase => test(char::is_lowercase),
        CharFn::IsSpaceChar => test(is_space),
        CharFn::IsWhitespace => Value::boolean(is_whitespace(code)),
        CharFn::ToUpperCase => call.number(change_case(code, true).into()),
        CharFn::ToLowerCase => call.number(change_case(code, false).into()),
        CharFn::NumericValue => match digit(code, 36) {
            None if as_char(code).is_some_and(char::is_numeric) => {
                return unsupported("the numeric value of this character", "Use it on digits and Latin letters.");
            }
            value => Value::int(value.unwrap_or(-1)),
        },
        CharFn::Digit => Value::int(digit(code, call.int(1)).unwrap_or(-1)),
        CharFn::ForDigit => {
            let radix = Some(call.int(1) as u32).filter(|radix| (2..=36).contains(radix));
            call.number(radix.and_then(|radix| char::from_digit(code as u32, radix)).map_or(0, |c| c as i64))
        }
        CharFn::FromCodePoint => match encode(code) {
            Some(units) => Value::text(units),
            None => {
                return raise(ExceptionClass::IllegalArgument, format!("Not a valid Unicode code point: 0x{code:X}"));
            }
        },
    })
}
