//! The instructions that a run spends its time in.

use super::{
    Code, Value,
    code::{Instruction, Slot},
    ending::{Ending, Fault, Outcome, Reason, raise},
};
use crate::program::{ExceptionClass, Scalar, Type};
use crate::syntax::tree::BinaryOp;

/// Executes instructions that need only the stack, up to and including the first that needs more.
#[inline(always)]
pub(super) fn run_simple(
    code: &Code,
    stack: &mut [Value],
    base: usize,
    next: &mut usize,
    steps_left: &mut i64,
) -> Outcome<()> {
    let at = |slot: Slot| slot.address(base);
    let rejected = |at: usize| Box::new(Fault::End(Ending::Rejected(Reason::Turns, code.places[at - 1].0)));
    loop {
        let instruction = &code.instructions[*next];
        *next += 1;
        *steps_left -= 1;
        let target = match *instruction {
            Instruction::Move { to, from } => {
                stack[at(to)] = stack[at(from)].clone();
                continue;
            }
            Instruction::Binary { op, to, left, right } => {
                stack[at(to)] = Value::Scalar(binary(op, &stack[at(left)], &stack[at(right)])?);
                continue;
            }
            Instruction::Unary { op, to, from } => {
                stack[at(to)] = stack[at(from)].scalar().map_or(Value::Unset, |value| Value::Scalar(value.unary(op)));
                continue;
            }
            Instruction::Convert { ty, to, from } => {
                stack[at(to)] = convert(&stack[at(from)], ty)?;
                continue;
            }
            Instruction::Load { to, array, index } => {
                let cells = stack[at(array)].as_array()?.cells.borrow();
                let value = cells[index_into(cells.len(), stack[at(index)].to_int())?].clone();
                drop(cells);
                stack[at(to)] = value;
                continue;
            }
            Instruction::Store { array, index, from } => {
                let mut cells = stack[at(array)].as_array()?.cells.borrow_mut();
                let index = index_into(cells.len(), stack[at(index)].to_int())?;
                cells[index] = stack[at(from)].clone();
                continue;
            }
            Instruction::Length { to, array } => {
                let length = stack[at(array)].as_array()?.cells.borrow().len();
                stack[at(to)] = Value::int(length as i32);
                continue;
            }
            Instruction::CountTurn { counter, most } => match &mut stack[at(counter)] {
                Value::Scalar(Scalar::Int(turns)) if *turns < most => {
                    *turns += 1;
                    continue;
                }
                _ => return Err(rejected(*next)),
            },
            Instruction::CheckTurns { counter, domain } => {
                if code.domains[domain as usize].contains(stack[at(counter)].to_int().into()) {
                    continue;
                }
                return Err(rejected(*next));
            }
            Instruction::Jump(target) => target,
            Instruction::Branch { when, condition, target } => {
                if stack[at(condition)].is_true() != when {
                    continue;
                }
                target
            }
            Instruction::Compare { when, op, left, right, target } => {
                if matches!(binary(op, &stack[at(left)], &stack[at(right)])?, Scalar::Boolean(true)) != when {
                    continue;
                }
                target
            }
            Instruction::Catches { class, thrown, target } => match &stack[at(thrown)] {
                Value::Exception(thrown) if thrown.class.is_a(class) => target,
                _ => continue,
            },
            Instruction::Detour { link, target } => {
                stack[at(link)] = Value::int(*next as i32);
                target
            }
            Instruction::Resume { link } => stack[at(link)].to_int() as u32,
            _ => return Ok(()),
        };
        // Every endless run jumps or calls, so the limit needs no check elsewhere.
        if *steps_left < 0 {
            return Ok(());
        }
        *next = target as usize;
    }
}

#[inline(always)]
fn index_into(length: usize, index: i32) -> Outcome<usize> {
    match usize::try_from(index) {
        Ok(at) if at < length => Ok(at),
        _ => raise(ExceptionClass::ArrayIndexOutOfBounds, format!("Index {index} out of bounds for length {length}")),
    }
}

#[inline(always)]
pub(super) fn binary(op: BinaryOp, left: &Value, right: &Value) -> Outcome<Scalar> {
    let result = match (left, right) {
        (Value::Scalar(Scalar::Int(a)), Value::Scalar(Scalar::Int(b))) => Scalar::Int(*a).binary(op, Scalar::Int(*b)),
        _ => other_binary(op, left, right)?,
    };
    result.map_or_else(|| raise(ExceptionClass::Arithmetic, "/ by zero"), Ok)
}

#[inline(never)]
fn other_binary(op: BinaryOp, left: &Value, right: &Value) -> Outcome<Option<Scalar>> {
    Ok(match (left, right) {
        (Value::Scalar(a), Value::Scalar(b)) => a.binary(op, *b),
        _ => Some(Scalar::Boolean(left.is_identical(right)? == (op == BinaryOp::Equal))),
    })
}

fn convert(value: &Value, ty: Type) -> Outcome {
    match (value, ty.exception()) {
        (Value::Scalar(scalar), _) => Ok(Value::Scalar(scalar.convert(ty))),
        (Value::Exception(thrown), Some(class)) if !thrown.class.is_a(class) => {
            let from = thrown.class.qualified_name();
            let to = class.qualified_name();
            let homes = format!("{from} and {to} are in module java.base of loader 'bootstrap'");
            raise(ExceptionClass::ClassCast, format!("class {from} cannot be cast to class {to} ({homes})"))
        }
        _ => Ok(value.clone()),
    }
}
