//! `Character`.

use super::Call;
use crate::program::{ExceptionClass, library::CharFn};
use crate::run::{
    Value,
    ending::{Outcome, raise, unsupported},
};
use unicode_general_category::{GeneralCategory::*, get_general_category};

/// Java 17 has Unicode 13. These became letters or alphabetic marks later, and have no properties in it.
fn is_too_new(code: i32) -> bool {
    matches!(code, 0x363..=0x36f | 0x870..=0x897 | 0x8b5 | 0x8c8..=0x8c9 | 0xc04 | 0xc5c..=0xc5d | 0xcdc..=0xcdd)
        || matches!(code, 0xcf3 | 0xf82..=0xf83 | 0x170d | 0x171f | 0x1acc..=0x1ace | 0x1b4c | 0x1c89..=0x1c8a)
        || matches!(code, 0x1dd3..=0x1de6 | 0x2c2f | 0x2c5f | 0x9ffd..=0x9fff | 0xa7c0..=0xa7c1 | 0xa7cb..=0xa7f4)
}

fn as_char(code: i32) -> Option<char> {
    char::from_u32(code as u32).filter(|_| !is_too_new(code))
}

/// Whether Java 17 changes the case of this character as Rust does. Otherwise it leaves it.
pub(super) fn has_known_cases(c: char) -> bool {
    !c.to_uppercase().chain(c.to_lowercase()).any(|other| is_too_new(other as i32))
}

/// Three letters have changed sides since Unicode 13.
fn is_lowercase(c: char) -> bool {
    c == '\u{295}' || (c.is_lowercase() && !matches!(c, '\u{10fc}' | '\u{ab69}'))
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
        .filter(|c| has_known_cases(*c))
        .map_or(Vec::new(), |c| if upper { c.to_uppercase().collect() } else { c.to_lowercase().collect() });
    match mapped[..] {
        [only] | [only @ 'i', '\u{307}'] => only as i32,
        // Greek letters with an iota below have a single capital too.
        _ if upper && matches!(code, 0x1f80..=0x1faf) => code | 8,
        _ if upper && matches!(code, 0x1fb3 | 0x1fc3 | 0x1ff3) => code + 9,
        _ => code,
    }
}

pub(super) fn encode(code: i32) -> Option<Vec<u16>> {
    u16::try_from(code).map(|unit| vec![unit]).ok().or_else(|| Some(as_char(code)?.encode_utf16(&mut [0; 2]).to_vec()))
}

/// For the tests, as 0 or 1, and for the changes of case.
fn property(function: CharFn, code: i32) -> Option<i32> {
    let test = |property: fn(char) -> bool| as_char(code).is_some_and(property).into();
    Some(match function {
        CharFn::IsDigit => test(is_digit),
        CharFn::IsLetter => test(is_letter),
        CharFn::IsLetterOrDigit => test(|c| is_letter(c) || is_digit(c)),
        CharFn::IsAlphabetic => test(char::is_alphabetic),
        CharFn::IsUpperCase => test(char::is_uppercase),
        CharFn::IsLowerCase => test(is_lowercase),
        CharFn::IsSpaceChar => test(is_space),
        CharFn::IsWhitespace => is_whitespace(code).into(),
        CharFn::ToUpperCase => change_case(code, true),
        CharFn::ToLowerCase => change_case(code, false),
        CharFn::NumericValue | CharFn::Digit | CharFn::ForDigit | CharFn::FromCodePoint => return None,
    })
}

pub(crate) fn character_property(function: CharFn, unit: u16) -> Option<i32> {
    property(function, unit.into())
}

pub(super) fn call(function: CharFn, call: &Call) -> Outcome {
    let code = call.int(0)?;
    Ok(match function {
        CharFn::ToUpperCase => call.number(change_case(code, true).into()),
        CharFn::ToLowerCase => call.number(change_case(code, false).into()),
        CharFn::NumericValue => match digit(code, 36) {
            None if as_char(code).is_some_and(char::is_numeric) => {
                return unsupported("the numeric value of this character", "Use it on digits and Latin letters.");
            }
            value => Value::int(value.unwrap_or(-1)),
        },
        CharFn::Digit => Value::int(digit(code, call.int(1)?).unwrap_or(-1)),
        CharFn::ForDigit => {
            let radix = Some(call.int(1)? as u32).filter(|radix| (2..=36).contains(radix));
            call.number(radix.and_then(|radix| char::from_digit(code as u32, radix)).map_or(0, |c| c as i64))
        }
        CharFn::FromCodePoint => match encode(code) {
            Some(units) => Value::text(units),
            None => {
                return raise(ExceptionClass::IllegalArgument, format!("Not a valid Unicode code point: 0x{code:X}"));
            }
        },
        test => Value::boolean(property(test, code) == Some(1)),
    })
}
