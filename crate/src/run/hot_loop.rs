//! The instructions that a run spends its time in.

use super::{
    Code, Flaw, Value,
    code::{Instruction, Slot},
    ending::{Ending, Fault, Outcome, Reason, flawed, raise},
    rigour::Rigour,
};
use crate::program::{ExceptionClass, Scalar, Type};
use crate::syntax::tree::{BinaryOp, UnaryOp};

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
    let rigour = code.rigour;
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
                stack[at(to)] = Value::Scalar(checked_binary(op, &stack[at(left)], &stack[at(right)], rigour)?);
                continue;
            }
            Instruction::Unary { op, to, from } => {
                stack[at(to)] = unary(op, &stack[at(from)], rigour)?;
                continue;
            }
            Instruction::Convert { ty, to, from } => {
                stack[at(to)] = convert(&stack[at(from)], ty, rigour)?;
                continue;
            }
            Instruction::Load { to, array, index } => {
                let cells = rigour.array(&stack[at(array)])?.cells.borrow();
                let value = cells[index_into(cells.len(), rigour.int(&stack[at(index)])?)?].clone();
                drop(cells);
                stack[at(to)] = value;
                continue;
            }
            Instruction::Store { array, index, from } => {
                let mut cells = rigour.array(&stack[at(array)])?.cells.borrow_mut();
                let index = index_into(cells.len(), rigour.int(&stack[at(index)])?)?;
                cells[index] = stack[at(from)].clone();
                continue;
            }
            Instruction::GetField { to, object, field } => {
                let value = rigour.object(&stack[at(object)])?.fields.borrow().get(field as usize).cloned();
                stack[at(to)] = value.map_or_else(|| flawed(Flaw::WrongKind), Ok)?;
                continue;
            }
            Instruction::SetField { object, field, from } => {
                match rigour.object(&stack[at(object)])?.fields.borrow_mut().get_mut(field as usize) {
                    Some(place) => *place = stack[at(from)].clone(),
                    None => return flawed(Flaw::WrongKind),
                }
                continue;
            }
            Instruction::Length { to, array } => {
                let length = rigour.array(&stack[at(array)])?.cells.borrow().len();
                stack[at(to)] = Value::int(length as i32);
                continue;
            }
            Instruction::CountTurn { counter, most } => match &mut stack[at(counter)] {
                Value::Scalar(Scalar::Int(turns)) if *turns < most => {
                    *turns += 1;
                    continue;
                }
                spent => return rigour.int(spent).and(Err(rejected(*next))),
            },
            Instruction::CheckTurns { counter, domain } => {
                if code.domains[domain as usize].contains(rigour.int(&stack[at(counter)])?.into()) {
                    continue;
                }
                return Err(rejected(*next));
            }
            Instruction::Jump(target) => target,
            Instruction::Branch { when, condition, target } => {
                if rigour.truth(&stack[at(condition)])? != when {
                    continue;
                }
                target
            }
            Instruction::Compare { when, op, left, right, target } => {
                if matches!(checked_binary(op, &stack[at(left)], &stack[at(right)], rigour)?, Scalar::Boolean(true))
                    != when
                {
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
            Instruction::Resume { link } => rigour.int(&stack[at(link)])? as u32,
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
pub(super) fn index_into(length: usize, index: i32) -> Outcome<usize> {
    match usize::try_from(index) {
        Ok(at) if at < length => Ok(at),
        _ => raise(ExceptionClass::ArrayIndexOutOfBounds, format!("Index {index} out of bounds for length {length}")),
    }
}

#[inline(always)]
fn unary(op: UnaryOp, operand: &Value, rigour: Rigour) -> Outcome {
    use Scalar::{Boolean, Double, Float, Int, Long};
    let scalar = operand.scalar();
    let fits = matches!(
        (op, scalar),
        (UnaryOp::Not, Some(Boolean(_)))
            | (UnaryOp::Negate | UnaryOp::Complement, Some(Int(_) | Long(_)))
            | (UnaryOp::Negate, Some(Float(_) | Double(_)))
    );
    if !fits {
        rigour.excuse_value(operand)?;
    }
    Ok(scalar.map_or(Value::Unset, |scalar| Value::Scalar(scalar.unary(op))))
}

/// For an operator under a misconception.
pub(super) fn binary(op: BinaryOp, left: &Value, right: &Value) -> Outcome<Scalar> {
    checked_binary(op, left, right, Rigour::Lenient)
}

#[inline(always)]
fn checked_binary(op: BinaryOp, left: &Value, right: &Value, rigour: Rigour) -> Outcome<Scalar> {
    let result = match (left, right) {
        (Value::Scalar(Scalar::Int(a)), Value::Scalar(Scalar::Int(b))) => Scalar::Int(*a).binary(op, Scalar::Int(*b)),
        _ => other_binary(op, left, right, rigour)?,
    };
    result.map_or_else(|| Err(no_result(op, left, right, rigour)), Ok)
}

#[inline(never)]
fn other_binary(op: BinaryOp, left: &Value, right: &Value, rigour: Rigour) -> Outcome<Option<Scalar>> {
    if let (Value::Scalar(a), Value::Scalar(b)) = (left, right) {
        return Ok(a.binary(op, *b));
    }
    let is_equality = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual);
    for operand in [left, right] {
        if !is_equality || matches!(rigour.assigned(operand)?, Value::Scalar(_) | Value::Big(_)) {
            rigour.excuse_value(operand)?;
        }
    }
    Ok(Some(Scalar::Boolean(left.is_identical(right)? == (op == BinaryOp::Equal))))
}

/// Operands that do not fit the operator have no result either, and must not pass for a division by zero.
#[cold]
fn no_result(op: BinaryOp, left: &Value, right: &Value, rigour: Rigour) -> Box<Fault> {
    let divides_by_zero = matches!(op, BinaryOp::Divide | BinaryOp::Remainder)
        && matches!(
            (left.scalar(), right.scalar()),
            (Some(Scalar::Int(_)), Some(Scalar::Int(0))) | (Some(Scalar::Long(_)), Some(Scalar::Long(0)))
        );
    let excused = if divides_by_zero { Ok(()) } else { rigour.excuse(Flaw::WrongKind) };
    excused.err().unwrap_or_else(|| Box::new(Fault::Raise(ExceptionClass::Arithmetic, "/ by zero".into())))
}

fn convert(value: &Value, ty: Type, rigour: Rigour) -> Outcome {
    match (value, ty.exception()) {
        (Value::Scalar(scalar), _) => Ok(Value::Scalar(scalar.convert(ty))),
        (Value::Exception(thrown), Some(class)) if !thrown.class.is_a(class) => {
            let from = thrown.class.qualified_name();
            let to = class.qualified_name();
            let homes = format!("{from} and {to} are in module java.base of loader 'bootstrap'");
            raise(ExceptionClass::ClassCast, format!("class {from} cannot be cast to class {to} ({homes})"))
        }
        (Value::Big(_), _) if ty == Type::INTEGER => Ok(value.clone()),
        _ if ty.is_primitive() => rigour.excuse_value(value).map(|()| value.clone()),
        _ => rigour.assigned(value).cloned(),
    }
}
