//! `StringBuilder`.

use super::{Call, text::out_of_bounds};
use crate::program::{ExceptionClass, library::BuilderFn};
use crate::run::{
    Value,
    ending::{Outcome, raise},
    memory::require_room,
};
use std::ops::Range;

fn range(start: i32, end: i32, length: i32) -> Outcome<Range<usize>> {
    if start < 0 || start > end || end > length {
        return out_of_bounds(format!("start {start}, end {end}, length {length}"));
    }
    Ok(start as usize..end as usize)
}

fn index(index: i32, length: i32) -> Outcome<usize> {
    if (0..length).contains(&index) {
        Ok(index as usize)
    } else {
        out_of_bounds(format!("index {index}, length {length}"))
    }
}

fn reverse(units: &mut [u16]) {
    units.reverse();
    let mut at = 0;
    while at + 1 < units.len() {
        // A surrogate pair keeps its order.
        if (0xdc00..0xe000).contains(&units[at]) && (0xd800..0xdc00).contains(&units[at + 1]) {
            units.swap(at, at + 1);
            at += 1;
        }
        at += 1;
    }
}

pub(super) fn call(function: BuilderFn, call: &Call) -> Outcome {
    let builder = match (function, call.arguments.first()) {
        (BuilderFn::New, Some(Value::Scalar(_))) if call.int(0)? < 0 => {
            return raise(ExceptionClass::NegativeArraySize, call.int(0)?.to_string());
        }
        (BuilderFn::New, None | Some(Value::Scalar(_))) => return Ok(Value::builder(Vec::new())),
        (BuilderFn::New, _) => return Ok(Value::builder(call.chars(0)?.into())),
        (_, Some(Value::Builder(builder))) => builder,
        _ => return Err(call.rigour.not_an_object(call.argument(0)?)),
    };
    let length = builder.units.borrow().len() as i32;
    // Read first: the argument can be the builder itself.
    let added = match function {
        BuilderFn::Append => call.argument(1)?.written()?,
        BuilderFn::AppendChars => call.chars(1)?.into(),
        BuilderFn::Insert | BuilderFn::InsertChars if !(0..=length).contains(&call.int(1)?) => {
            return out_of_bounds(format!("offset {}, length {length}", call.int(1)?));
        }
        BuilderFn::Insert => call.argument(2)?.written()?,
        BuilderFn::InsertChars => call.chars(2)?.into(),
        _ => Vec::new(),
    };
    let mut units = builder.units.borrow_mut();
    match function {
        BuilderFn::CharAt => return Ok(call.number(units[index(call.int(1)?, length)?].into())),
        BuilderFn::Substring => {
            return Ok(Value::built(
                units[range(call.int(1)?, call.optional_int(2)?.unwrap_or(length), length)?].to_vec(),
            ));
        }
        BuilderFn::ToString | BuilderFn::New => return Ok(Value::built(units.clone())),
        BuilderFn::Append | BuilderFn::AppendChars => units.extend(added),
        BuilderFn::Insert | BuilderFn::InsertChars => {
            drop(units.splice(call.int(1)? as usize..call.int(1)? as usize, added))
        }
        BuilderFn::Delete => drop(units.drain(range(call.int(1)?, call.int(2)?.min(length), length)?)),
        BuilderFn::Replace => {
            let replaced = range(call.int(1)?, call.int(2)?.min(length), length)?;
            units.splice(replaced, call.text(3)?.iter().copied());
        }
        BuilderFn::DeleteCharAt => drop(units.remove(index(call.int(1)?, length)?)),
        BuilderFn::Reverse => reverse(&mut units),
        BuilderFn::SetCharAt => units[index(call.int(1)?, length)?] = call.int(2)? as u16,
        BuilderFn::SetLength => match usize::try_from(call.int(1)?) {
            Ok(length) => {
                require_room(length, 2)?;
                units.resize(length, 0);
            }
            Err(_) => return out_of_bounds(format!("String index out of range: {}", call.int(1)?)),
        },
    }
    drop(units);
    builder.recharge();
    Ok(call.argument(0)?.clone())
}
