//! The integers of the command language and of formulas. One that fits 64 bits is held as a `long`.

use super::{
    Flaw, Value,
    ending::{Fault, Limit, Outcome, flawed, raise},
    rigour::Rigour,
};
use crate::program::{ExceptionClass, Scalar};
use crate::syntax::tree::BinaryOp;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use std::rc::Rc;

pub const MAX_INTEGER_BITS: u64 = 100_000;

impl Value {
    pub fn unbounded(number: BigInt) -> Self {
        number.to_i64().map_or_else(|| Self::Big(Rc::new(number)), |small| Self::Scalar(Scalar::Long(small)))
    }

    pub fn to_unbounded(&self) -> Option<BigInt> {
        match self {
            Self::Big(number) => Some((**number).clone()),
            other => other.scalar().filter(|scalar| scalar.ty().is_integral()).map(|scalar| scalar.to_i64().into()),
        }
    }
}

pub(super) fn operate(op: BinaryOp, left: &Value, right: &Value, rigour: Rigour) -> Outcome {
    let number =
        |value: &Value| value.to_unbounded().map_or_else(|| rigour.excuse_value(value).map(|()| BigInt::ZERO), Ok);
    let a = number(left)?;
    let b = number(right)?;
    if op.is_comparison() {
        let holds = Scalar::Int(a.cmp(&b) as i32).binary(op, Scalar::Int(0));
        return holds.map_or_else(|| flawed(Flaw::Unforeseen), |holds| Ok(Value::Scalar(holds)));
    }
    if a.bits() + b.bits() > 2 * MAX_INTEGER_BITS || a.bits().max(b.bits()) > MAX_INTEGER_BITS {
        return Err(Box::new(Fault::Limit(Limit::Digits)));
    }
    Ok(Value::unbounded(match op {
        BinaryOp::Divide | BinaryOp::Remainder if b.is_zero() => return raise(ExceptionClass::Arithmetic, "/ by zero"),
        BinaryOp::Add => a + b,
        BinaryOp::Subtract => a - b,
        BinaryOp::Multiply => a * b,
        BinaryOp::Divide => a / b,
        BinaryOp::Remainder => a % b,
        BinaryOp::BitAnd => a & b,
        BinaryOp::BitOr => a | b,
        BinaryOp::BitXor => a ^ b,
        _ => return flawed(Flaw::Unforeseen),
    }))
}

/// About how many instructions an operation with this result takes.
pub(super) fn cost(result: &Value) -> i64 {
    match result {
        Value::Big(number) => 10 + (number.bits() as i64 / 64).pow(2) / 8,
        _ => 10,
    }
}

/// Whether Java's result differs from the mathematical one.
pub(super) fn overflows(op: BinaryOp, left: &Value, right: &Value) -> bool {
    let (Some(a), Some(b)) = (left.scalar(), right.scalar()) else { return false };
    let x = i128::from(a.to_i64());
    let y = i128::from(b.to_i64());
    let exact = match op {
        BinaryOp::Add => x + y,
        BinaryOp::Subtract => x - y,
        BinaryOp::Multiply => x * y,
        BinaryOp::Divide if y != 0 => x / y,
        BinaryOp::ShiftLeft => x << (y & if matches!(a, Scalar::Int(_)) { 31 } else { 63 }),
        _ => return false,
    };
    a.ty().bounds().is_some_and(|(low, high)| exact < low.into() || exact > high.into())
}
