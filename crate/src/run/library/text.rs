//! `String`. A method that changes nothing returns its receiver where Java's does, since `==` can tell.

use super::{Call, character};
use crate::program::{ExceptionClass, Scalar, library::TextFn};
use crate::run::{
    Flaw, Value,
    ending::{Outcome, flawed, raise},
    memory::require_room,
    value::Pooled,
};

pub(super) fn out_of_bounds<T>(message: String) -> Outcome<T> {
    raise(ExceptionClass::StringIndexOutOfBounds, message)
}

pub(super) fn value_of(value: &Value) -> Outcome {
    Ok(match value {
        Value::Text(_) => value.clone(),
        Value::Boxed(_) => value_of(&value.unboxed())?,
        Value::Null | Value::Scalar(Scalar::Boolean(_)) => Value::literal(&value.written()?),
        Value::Scalar(number) if !number.to_f64().is_finite() => Value::literal(&value.written()?),
        _ => Value::built(value.written()?),
    })
}

/// A part of a string, which is the string itself if it is all of it, and the literal `""` if it is empty.
pub(super) fn part(whole: &Value, units: &[u16]) -> Value {
    match units {
        _ if units.len() == whole.size() => whole.clone(),
        [] => Value::literal(&[]),
        _ => Value::text(units.to_vec()),
    }
}

pub(super) fn intern<'v>(call: &Call, mut live: impl Iterator<Item = &'v Value>) -> Outcome {
    let units = call.text(0)?;
    let in_pool =
        live.any(|value| matches!(value, Value::Text(it) if it.pooled.get() == Pooled::Yes && *it.units == *units));
    match call.argument(0)? {
        Value::Text(text) if text.pooled.get() == Pooled::No && !in_pool => text.pooled.set(Pooled::Unknown),
        _ => {}
    }
    Ok(Value::literal(units))
}

fn find(text: &[u16], wanted: &[u16], mut starts: impl Iterator<Item = usize>) -> Option<usize> {
    starts.find(|start| text[*start..].starts_with(wanted))
}

fn trimmed(mut text: &[u16], start: bool, end: bool, blank: fn(u16) -> bool) -> &[u16] {
    if start {
        text = &text[text.iter().take_while(|unit| blank(**unit)).count()..];
    }
    if end {
        text = &text[..text.len() - text.iter().rev().take_while(|unit| blank(**unit)).count()];
    }
    text
}

fn is_whitespace(unit: u16) -> bool {
    character::is_whitespace(unit.into())
}

pub(super) fn compare(a: &[u16], b: &[u16], fold: fn(i32) -> i32) -> i32 {
    let differences = a.iter().zip(b).map(|(x, y)| fold((*x).into()) - fold((*y).into()));
    differences.into_iter().find(|difference| *difference != 0).unwrap_or(a.len() as i32 - b.len() as i32)
}

/// Half a surrogate pair stands for itself.
fn code_points(text: &[u16]) -> impl Iterator<Item = i32> {
    let decoded = char::decode_utf16(text.iter().copied());
    decoded.map(|decoded| decoded.map_or_else(|lone| lone.unpaired_surrogate().into(), |c| c as i32))
}

/// Java joins surrogate pairs here only if both strings go beyond Latin-1.
fn compare_ignoring_case(a: &[u16], b: &[u16]) -> i32 {
    if [a, b].iter().any(|text| text.iter().all(|unit| *unit < 256)) {
        return compare(a, b, fold_case);
    }
    let around = |text: &[u16], at: usize| {
        let pair = at.checked_sub(1).and_then(|before| code_points(&text[before..]).next());
        fold_case(pair.filter(|code| *code > 0xffff).or(code_points(&text[at..]).next()).unwrap_or(0))
    };
    let unequal = (0..a.len().min(b.len())).filter(|at| a[*at] != b[*at]);
    let mut differences = unequal.map(|at| around(a, at) - around(b, at));
    differences.find(|difference| *difference != 0).unwrap_or(a.len() as i32 - b.len() as i32)
}

fn fold_case(code: i32) -> i32 {
    character::change_case(character::change_case(code, true), false)
}

pub(super) fn change_case(text: &[u16], upper: bool) -> Vec<u16> {
    let mut result = Vec::new();
    let mut run = String::new();
    for code in code_points(text).map(Some).chain([None]) {
        if let Some(c) = code.and_then(|code| char::from_u32(code as u32)).filter(|c| character::has_known_cases(*c)) {
            run.push(c);
            continue;
        }
        let run = std::mem::take(&mut run);
        result.extend(if upper { run.to_uppercase() } else { run.to_lowercase() }.encode_utf16());
        result.extend(code.and_then(character::encode).unwrap_or_default());
    }
    result
}

fn construct(call: &Call) -> Outcome {
    let units = if call.arguments.is_empty() { Vec::new() } else { call.chars(0)?.into() };
    if let (Some(offset), Some(count)) = (call.optional_int(1)?, call.optional_int(2)?) {
        let range = usize::try_from(offset).ok().zip(usize::try_from(count).ok());
        return match range.and_then(|(offset, count)| units.get(offset..offset + count)) {
            Some(part) => Ok(Value::text(part.to_vec())),
            None => out_of_bounds(format!("offset {offset}, count {count}, length {}", units.len())),
        };
    }
    let copies_literal = matches!(call.arguments, [Value::Text(text)] if text.pooled.get() == Pooled::Yes);
    Ok(Value::text_in(units, if copies_literal { Pooled::Never } else { Pooled::No }))
}

fn replace(call: &Call, text: &[u16]) -> Outcome {
    let old = call.chars(1)?;
    let new = call.chars(2)?;
    let by_char = old.len() == 1 && new.len() == 1;
    if find(text, &old, 0..=text.len()).is_none() || (by_char && old == new) {
        return Ok(call.argument(0)?.clone());
    }
    let mut result = Vec::new();
    let mut at = 0;
    while at <= text.len() {
        let matched = text[at..].starts_with(&old);
        if matched {
            require_room(result.len() + new.len(), 2)?;
            result.extend_from_slice(&new);
        }
        if !matched || old.is_empty() {
            result.extend(text.get(at));
        }
        at += if matched { old.len().max(1) } else { 1 };
    }
    Ok(Value::built(result))
}

pub(super) fn call(function: TextFn, call: &Call) -> Outcome {
    match (function, call.arguments.first()) {
        (TextFn::New, _) => construct(call),
        (TextFn::ValueOf, _) => value_of(call.argument(0)?),
        (TextFn::Length, Some(builder @ Value::Builder(_))) => Ok(Value::int(builder.size() as i32)),
        (TextFn::IsEmpty, Some(builder @ Value::Builder(_))) => Ok(Value::boolean(builder.size() == 0)),
        _ => method(function, call, &call.chars(0)?),
    }
}

fn method(function: TextFn, call: &Call, text: &[u16]) -> Outcome {
    let this = call.argument(0)?;
    let length = text.len() as i32;
    let unless_same = |units: Vec<u16>| if units == text { this.clone() } else { Value::text(units) };
    Ok(match function {
        TextFn::Length => Value::int(length),
        TextFn::IsEmpty => Value::boolean(text.is_empty()),
        TextFn::IsBlank => Value::boolean(text.iter().all(|unit| is_whitespace(*unit))),
        TextFn::CharAt | TextFn::CodePointAt => {
            let index = call.int(1)?;
            let Some(rest @ [first, ..]) = usize::try_from(index).ok().and_then(|index| text.get(index..)) else {
                let latin = function == TextFn::CharAt && text.iter().all(|unit| *unit < 256);
                return out_of_bounds(if latin {
                    format!("String index out of range: {index}")
                } else {
                    format!("index {index}, length {length}")
                });
            };
            let pair = char::decode_utf16(rest.iter().copied()).next().and_then(Result::ok);
            call.number(pair.filter(|_| function == TextFn::CodePointAt).map_or((*first).into(), |c| c as i64))
        }
        TextFn::Substring => match (call.int(1)?, call.optional_int(2)?.unwrap_or(length)) {
            (begin, end) if 0 <= begin && begin <= end && end <= length => {
                part(this, &text[begin as usize..end as usize])
            }
            (begin, end) => return out_of_bounds(format!("begin {begin}, end {end}, length {length}")),
        },
        TextFn::IndexOf | TextFn::LastIndexOf => {
            let wanted = if call.argument(1)?.scalar().is_some() {
                character::encode(call.int(1)?)
            } else {
                Some(call.chars(1)?.into())
            };
            let from = call.optional_int(2)?;
            let found = wanted.and_then(|wanted| match (function, from) {
                (TextFn::IndexOf, from) => {
                    find(text, &wanted, from.unwrap_or(0).clamp(0, length) as usize..=text.len())
                }
                (_, from) => find(text, &wanted, (0..=usize::try_from(from.unwrap_or(length).min(length)).ok()?).rev()),
            });
            Value::int(found.map_or(-1, |at| at as i32))
        }
        TextFn::Contains => Value::boolean(find(text, &call.chars(1)?, 0..=text.len()).is_some()),
        TextFn::StartsWith => {
            let Ok(from) = usize::try_from(call.optional_int(2)?.unwrap_or(0)) else {
                return Ok(Value::boolean(false));
            };
            let prefix = call.chars(1)?;
            Value::boolean(text.get(from..).is_some_and(|rest| rest.starts_with(&prefix)))
        }
        TextFn::EndsWith => Value::boolean(text.ends_with(&call.chars(1)?)),
        TextFn::Equals => Value::boolean(call.argument(1)?.as_text().is_ok_and(|other| other == text)),
        TextFn::ContentEquals => Value::boolean(*call.chars(1)? == *text),
        TextFn::EqualsIgnoreCase => {
            Value::boolean(call.nullable_text(1)?.is_some_and(|other| compare_ignoring_case(text, other) == 0))
        }
        TextFn::CompareTo => Value::int(compare(text, &call.chars(1)?, |code| code)),
        TextFn::CompareToIgnoreCase => Value::int(compare_ignoring_case(text, &call.chars(1)?)),
        TextFn::ToUpperCase => unless_same(change_case(text, true)),
        TextFn::ToLowerCase => unless_same(change_case(text, false)),
        TextFn::Trim => part(this, trimmed(text, true, true, |unit| unit <= 32)),
        TextFn::Strip if text.is_empty() => Value::literal(&[]),
        TextFn::Strip => part(this, trimmed(text, true, true, is_whitespace)),
        TextFn::StripLeading => part(this, trimmed(text, true, false, is_whitespace)),
        TextFn::StripTrailing => part(this, trimmed(text, false, true, is_whitespace)),
        TextFn::Concat => unless_same([text, &call.chars(1)?].concat()),
        TextFn::Repeat => match call.int(1)? {
            count @ ..=-1 => return raise(ExceptionClass::IllegalArgument, format!("count is negative: {count}")),
            1 => this.clone(),
            count if count == 0 || text.is_empty() => Value::literal(&[]),
            count => {
                require_room(count as usize, 2 * text.len())?;
                Value::text(text.repeat(count as usize))
            }
        },
        TextFn::Replace => replace(call, text)?,
        TextFn::Join => {
            let mut joined = Vec::new();
            for (position, element) in call.array(1)?.cells.borrow().iter().enumerate() {
                require_room(joined.len(), 2)?;
                joined.extend(if position > 0 { text } else { &[] });
                element.write(&mut joined)?;
            }
            Value::text(joined)
        }
        TextFn::ToCharArray => {
            require_room(text.len(), size_of::<Value>())?;
            Value::array(
                crate::program::Type::CHAR,
                text.iter().map(|unit| Value::Scalar(Scalar::Char(*unit))).collect(),
            )
        }
        TextFn::HashCode => {
            Value::int(text.iter().fold(0i32, |hash, unit| hash.wrapping_mul(31).wrapping_add((*unit).into())))
        }
        TextFn::Itself => this.clone(),
        TextFn::Intern | TextFn::New | TextFn::ValueOf | TextFn::Format => return flawed(Flaw::Unforeseen),
    })
}
