//! Java's arithmetic over the mathematical integers.

use super::{Lowerer, Lowering, beyond_proofs, model};
use crate::logic::{Op, Sort, Term};
use crate::program::{
    Duty, ExceptionClass, Expr, Type,
    library::{Builtin, MathFn},
};
use crate::syntax::{Span, tree::BinaryOp};
use num_bigint::BigInt;

impl Lowerer<'_> {
    /// With `--overflow`, an obligation that the result fits its type.
    pub(super) fn fitting(&mut self, value: Term, ty: Type, span: Span) -> Term {
        if let Some(bounds) = ty.bounds().filter(|_| self.settings.overflow && !self.formula.is_open) {
            let fits = model::between(self.terms, value, bounds);
            if fits != Term::TRUE {
                self.oblige(fits, Duty::NoOverflow, span);
            }
        }
        value
    }

    /// What is known of any value of this type. Without `--overflow`, an `int` can have grown beyond its range.
    pub(super) fn range_of(&mut self, value: Term, ty: Type) -> Term {
        match ty.bounds() {
            Some(bounds) if self.settings.overflow || ty.promoted() != ty => model::between(self.terms, value, bounds),
            _ => Term::TRUE,
        }
    }

    /// A cast keeps the low bits, exactly as in Java.
    pub(super) fn narrow(&mut self, value: Term, from: Type, to: Type) -> Term {
        let Some((low, high)) = to.bounds().filter(|_| !from.widens_to(to)) else { return value };
        let count = self.terms.int(BigInt::from(high) - low + 1);
        let fits = model::between(self.terms, value, (low, high));
        let low = self.terms.int(low);
        let offset = self.terms.subtract(value, low);
        let kept = self.terms.arithmetic(Op::Modulo, offset, count);
        let wrapped = self.terms.add(kept, low);
        self.terms.ite(fits, value, wrapped)
    }

    pub(super) fn extreme(&mut self, greatest: bool, a: Term, b: Term) -> Term {
        let a_is_less = self.terms.less(a, b);
        if greatest { self.terms.ite(a_is_less, b, a) } else { self.terms.ite(a_is_less, a, b) }
    }

    /// `ty` is the type of the operands.
    pub(super) fn operate(&mut self, op: BinaryOp, a: Term, b: Term, ty: Type, span: Span) -> Lowering {
        let on_bits = op.is_shift() || matches!(op, BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor);
        if on_bits && self.terms.sort(a) == Sort::INT {
            return Ok(self.on_bits(op, a, b, ty, span));
        }
        let defined = self.terms.java_defined(op, b);
        self.guard_against(defined, ExceptionClass::Arithmetic, span);
        let value = self.terms.java_binary(op, a, b);
        let divisor_is_harmless = self.terms.as_number(b).is_some_and(|divisor| *divisor != (-1).into());
        let can_overflow = matches!(op, BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply)
            || (op == BinaryOp::Divide && !divisor_is_harmless);
        Ok(if can_overflow { self.fitting(value, ty, span) } else { value })
    }

    pub(super) fn library(&mut self, builtin: Builtin, arguments: &[Expr], whole: &Expr) -> Lowering {
        if let Builtin::Character(function) = builtin {
            return self.on_character(function, arguments, whole);
        }
        let Builtin::Math(function @ (MathFn::Abs | MathFn::Max | MathFn::Min | MathFn::FloorMod | MathFn::FloorDiv)) =
            builtin
        else {
            return beyond_proofs(&format!("`{}`", builtin.name()), whole.span);
        };
        let values = self.values(arguments)?;
        let a = values[0];
        let b = values[values.len() - 1];
        match function {
            MathFn::Abs => {
                let magnitude = self.terms.absolute(a);
                Ok(self.fitting(magnitude, whole.ty, whole.span))
            }
            MathFn::Max | MathFn::Min => Ok(self.extreme(function == MathFn::Max, a, b)),
            _ if self.terms.as_number(b).is_some_and(|divisor| *divisor > 0.into()) => {
                Ok(self.terms.arithmetic(if function == MathFn::FloorMod { Op::Modulo } else { Op::FloorDivide }, a, b))
            }
            _ => beyond_proofs(
                &format!("`{}` with a divisor that is not a positive constant", builtin.name()),
                whole.span,
            ),
        }
    }
}
