//! `Arrays`, `System.arraycopy`, and the making of arrays.

use super::{Call, number};
use crate::program::{ExceptionClass, Type, library::ArrayFn};
use crate::run::{
    Array, Flaw, Value,
    ending::{Fault, Outcome, flawed, raise},
    memory::require_room,
    rigour::Rigour,
};
use std::{cmp::Ordering, ops::Range};

fn length(size: i32) -> Outcome<usize> {
    usize::try_from(size).or_else(|_| raise(ExceptionClass::NegativeArraySize, size.to_string()))
}

/// `new T[a][b]…`, and how many cells it has.
pub(in crate::run) fn new_array(ty: Type, sizes: &[Value], rigour: Rigour) -> Outcome<(Value, usize)> {
    fn build(ty: Type, sizes: &[Value]) -> Value {
        match (ty.element(), sizes) {
            (Some(element), [first, rest @ ..]) => {
                Value::array(element, (0..first.to_int()).map(|_| build(element, rest)).collect())
            }
            _ => Value::initial(ty),
        }
    }
    let mut level = 1usize;
    let mut cells = 0usize;
    for size in sizes {
        // Each inner array costs about as much as four cells.
        cells = cells.saturating_add(level.saturating_mul(4));
        level = level.saturating_mul(length(rigour.int(size)?)?);
        cells = cells.saturating_add(level);
    }
    require_room(cells, size_of::<Value>())?;
    Ok((build(ty, sizes), cells))
}

fn order(a: &Value, b: &Value) -> Ordering {
    match (a, b) {
        (Value::Scalar(a), Value::Scalar(b)) => number::order(*a, *b),
        _ => a.as_text().ok().cmp(&b.as_text().ok()),
    }
}

/// `equals` on two elements. `deep` looks into arrays.
fn equal(a: &Value, b: &Value, deep: bool) -> bool {
    match (a, b) {
        (Value::Scalar(_), _) | (Value::Text(_), Value::Text(_)) => order(a, b).is_eq(),
        (Value::Array(a), Value::Array(b)) if deep && a.element != Type::OBJECT => same_elements(a, b, true),
        _ => a.is_identical(b).unwrap_or(false),
    }
}

fn same_elements(a: &Array, b: &Array, deep: bool) -> bool {
    let a = a.cells.borrow();
    let b = b.cells.borrow();
    a.len() == b.len() && a.iter().zip(b.iter()).all(|(a, b)| equal(a, b, deep))
}

pub(super) fn are_distinct(cells: &[Value]) -> bool {
    use crate::program::Scalar::Int;
    let same = |a: &Value, b: &Value| match (a, b) {
        (Value::Scalar(Int(a)), Value::Scalar(Int(b))) => a == b,
        _ => equal(a, b, true),
    };
    if cells.len() > 100 && cells[0].identity().is_none() {
        let mut sorted = cells.to_vec();
        sorted.sort_by(order);
        return sorted.windows(2).all(|pair| !same(&pair[0], &pair[1]));
    }
    cells.iter().enumerate().all(|(at, cell)| !cells[..at].iter().any(|earlier| same(earlier, cell)))
}

fn write(value: &Value, out: &mut Vec<u16>) -> Outcome<()> {
    let Value::Array(array) = value else { return value.write(out) };
    out.push(b'['.into());
    for (position, cell) in array.cells.borrow().iter().enumerate() {
        require_room(out.len(), 2)?;
        out.extend(if position > 0 { ", " } else { "" }.encode_utf16());
        write(cell, out)?;
    }
    out.push(b']'.into());
    Ok(())
}

/// The range that the second and third argument give, or the whole array.
fn chosen_range(call: &Call, length: usize) -> Outcome<Range<usize>> {
    if call.arguments.len() < 3 {
        return Ok(0..length);
    }
    let outside = |index| raise(ExceptionClass::ArrayIndexOutOfBounds, format!("Array index out of range: {index}"));
    match (call.int(1)?, call.int(2)?) {
        (from, to) if from > to => raise(ExceptionClass::IllegalArgument, format!("fromIndex({from}) > toIndex({to})")),
        (from @ ..0, _) => outside(from),
        (_, to) if to as usize > length => outside(to),
        (from, to) => Ok(from as usize..to as usize),
    }
}

fn copy(source: &Array, from: i32, target: &Array, to: i32, count: i32) -> Outcome<()> {
    let sides = [("source", source, from), ("destination", target, to)].map(|(side, array, index)| {
        let kind = match array.element {
            Type::BOOLEAN => "boolean".into(),
            ty if ty.is_primitive() => ty.to_string(),
            _ => "object array".into(),
        };
        (side, i64::from(index), array.cells.borrow().len() as i64, kind)
    });
    let before = sides
        .iter()
        .find(|side| side.1 < 0)
        .map(|(side, index, length, kind)| format!("{side} index {index} out of bounds for {kind}[{length}]"));
    let negative = (count < 0).then(|| format!("length {count} is negative"));
    let after = sides.iter().find(|side| side.1 + i64::from(count) > side.2).map(|(side, index, length, kind)| {
        format!("last {side} index {} out of bounds for {kind}[{length}]", index + i64::from(count))
    });
    if let Some(problem) = before.or(negative).or(after) {
        return raise(ExceptionClass::ArrayIndexOutOfBounds, format!("arraycopy: {problem}"));
    }
    let moved = source.cells.borrow()[from as usize..][..count as usize].to_vec();
    target.cells.borrow_mut()[to as usize..][..count as usize].clone_from_slice(&moved);
    Ok(())
}

fn copy_range(array: &Array, from: i32, size: i32) -> Outcome {
    let (result, _) = new_array(array.element.array(), &[Value::int(size)], Rigour::Strict)?;
    let available = (array.cells.borrow().len() as i32).wrapping_sub(from);
    copy(array, from, Rigour::Strict.array(&result)?, 0, available.min(size))?;
    Ok(result)
}

fn sort(cells: &mut [Value]) -> Outcome<()> {
    let Some(null) = cells.iter().position(|cell| matches!(cell, Value::Null)).filter(|_| cells.len() > 1) else {
        cells.sort_by(order);
        return Ok(());
    };
    // In a short array, Java has by then sorted what comes before the null, unless that only descends.
    if !cells[..null].is_sorted_by(|a, b| order(a, b).is_gt()) {
        cells[..null].sort_by(order);
    }
    Err(Box::new(Fault::NullPointer))
}

fn binary_search(cells: &[Value], wanted: &Value) -> Outcome {
    let mut low = 0;
    let mut high = cells.len() as i32 - 1;
    while low <= high {
        let middle = (low + high) / 2;
        if [&cells[middle as usize], wanted].iter().any(|value| matches!(value, Value::Null)) {
            return Err(Box::new(Fault::NullPointer));
        }
        match order(&cells[middle as usize], wanted) {
            Ordering::Less => low = middle + 1,
            Ordering::Greater => high = middle - 1,
            Ordering::Equal => return Ok(Value::int(middle)),
        }
    }
    Ok(Value::int(-low - 1))
}

pub(super) fn call(function: ArrayFn, call: &Call) -> Outcome {
    let first = call.argument(0)?;
    match (function, first, call.arguments.get(1)) {
        (ArrayFn::Show | ArrayFn::DeepShow, ..) => {
            let mut units = Vec::new();
            write(first, &mut units)?;
            let is_literal = matches!(first, Value::Null) || (first.size() == 0 && function == ArrayFn::Show);
            Ok(if is_literal { Value::literal(&units) } else { Value::text(units) })
        }
        (ArrayFn::Equals | ArrayFn::DeepEquals, Value::Array(a), Some(Value::Array(b))) => {
            Ok(Value::boolean(same_elements(a, b, function == ArrayFn::DeepEquals)))
        }
        (ArrayFn::Equals | ArrayFn::DeepEquals, _, Some(other))
        | (ArrayFn::Identical, Value::Array(_) | Value::Builder(_), Some(other)) => {
            Ok(Value::boolean(first.is_identical(other)?))
        }
        // For primitive elements, Java looks at the numbers before the array.
        (ArrayFn::CopyOf | ArrayFn::CopyOfRange, Value::Null, _)
            if call.result.element().is_some_and(Type::is_reference) =>
        {
            Err(Box::new(Fault::NullPointer))
        }
        (ArrayFn::CopyOf, Value::Null, _) => length(call.int(1)?).and(Err(Box::new(Fault::NullPointer))),
        (ArrayFn::CopyOfRange, ..) if call.int(2)?.wrapping_sub(call.int(1)?) < 0 => {
            raise(ExceptionClass::IllegalArgument, format!("{} > {}", call.int(1)?, call.int(2)?))
        }
        _ => on_array(function, call, call.array(0)?),
    }
}

fn on_array(function: ArrayFn, call: &Call, array: &Array) -> Outcome {
    let size = array.cells.borrow().len();
    match function {
        ArrayFn::Fill => array.cells.borrow_mut()[chosen_range(call, size)?].fill(call.last()?.clone()),
        ArrayFn::Sort => sort(&mut array.cells.borrow_mut()[chosen_range(call, size)?])?,
        ArrayFn::Copy => copy(array, call.int(1)?, call.array(2)?, call.int(3)?, call.int(4)?)?,
        ArrayFn::BinarySearch => return binary_search(&array.cells.borrow(), call.argument(1)?),
        ArrayFn::CopyOf => return copy_range(array, 0, call.int(1)?),
        ArrayFn::CopyOfRange => return copy_range(array, call.int(1)?, call.int(2)?.wrapping_sub(call.int(1)?)),
        ArrayFn::Clone => return copy_range(array, 0, size as i32),
        // `call` has answered these.
        ArrayFn::Show | ArrayFn::DeepShow | ArrayFn::Equals | ArrayFn::DeepEquals | ArrayFn::Identical => {
            return flawed(Flaw::MissingArgument);
        }
    }
    Ok(Value::Unset)
}
