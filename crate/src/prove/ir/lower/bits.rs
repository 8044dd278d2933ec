//! Shifts and bit operators, as arithmetic. A negative number counts as having ones without end on its left.

use super::Lowerer;
use crate::logic::{Op, Term};
use crate::program::{Expr, ExprKind, Formula, Function, Node, Type};
use crate::syntax::{Span, tree::BinaryOp};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

impl Lowerer<'_> {
    pub(super) fn on_bits(&mut self, op: BinaryOp, a: Term, b: Term, ty: Type, span: Span) -> Term {
        let [first, second] = [a, b].map(|term| self.terms.as_number(term).and_then(ToPrimitive::to_i64));
        let common = match (first, second) {
            _ if op.is_shift() => return self.shift(op, a, b, ty, span),
            (_, Some(mask)) => self.masked(a, mask),
            (Some(mask), _) => self.masked(b, mask),
            _ => self.terms.function(Function::BitAnd, &[a.min(b), a.max(b)]),
        };
        self.by_common_bits(op, a, b, common)
    }

    /// `common` is `a & b`.
    fn by_common_bits(&mut self, op: BinaryOp, a: Term, b: Term, common: Term) -> Term {
        let sum = self.terms.add(a, b);
        let either = self.terms.subtract(sum, common);
        match op {
            BinaryOp::BitAnd => common,
            BinaryOp::BitOr => either,
            _ => self.terms.subtract(either, common),
        }
    }

    /// `value & mask`. Each run of ones in the mask is the difference of two remainders.
    fn masked(&mut self, value: Term, mask: i64) -> Term {
        if mask < 0 {
            let dropped = self.masked(value, !mask);
            return self.terms.subtract(value, dropped);
        }
        let mut total = self.terms.int(0);
        for bit in (1..64).rev().filter(|bit| (mask >> bit) & 1 != (mask >> (bit - 1)) & 1) {
            let count = self.terms.int(1_u64 << bit);
            let below = self.terms.arithmetic(Op::Modulo, value, count);
            total =
                if (mask >> bit) & 1 == 0 { self.terms.add(total, below) } else { self.terms.subtract(total, below) };
        }
        total
    }

    fn shift_by(&mut self, op: BinaryOp, value: Term, distance: u32, width: u32) -> Term {
        let power = self.terms.int(BigInt::from(1) << distance);
        match op {
            BinaryOp::ShiftLeft => self.terms.multiply(value, power),
            BinaryOp::ShiftRight => self.terms.arithmetic(Op::FloorDivide, value, power),
            _ if distance == 0 => value,
            _ => {
                let zero = self.terms.int(0);
                let all = self.terms.int(BigInt::from(1) << width);
                let is_negative = self.terms.less(value, zero);
                let lifted = self.terms.add(value, all);
                let unsigned = self.terms.ite(is_negative, lifted, value);
                self.terms.arithmetic(Op::FloorDivide, unsigned, power)
            }
        }
    }

    /// Each distance is a case of its own, so the arithmetic stays linear.
    fn shift(&mut self, op: BinaryOp, value: Term, distance: Term, ty: Type, span: Span) -> Term {
        let width: u32 = if ty == Type::INT { 32 } else { 64 };
        let count = self.terms.int(width);
        let distance = self.terms.arithmetic(Op::Modulo, distance, count);
        let known = self.terms.as_number(distance).and_then(ToPrimitive::to_u32);
        let mut shifted = self.shift_by(op, value, known.unwrap_or(0), width);
        let has_powers = known.is_none() && self.speaks_of_powers();
        for case in (0..width).filter(|_| known.is_none()) {
            let number = self.terms.int(case);
            let applies = self.terms.equal(distance, number);
            let own = self.shift_by(op, value, case, width);
            shifted = self.terms.ite(applies, own, shifted);
            if has_powers {
                let two = self.terms.int(2);
                let [power, own] =
                    [distance, number].map(|exponent| self.terms.function(Function::Pow, &[two, exponent]));
                let same = self.terms.equal(power, own);
                let fact = self.terms.entails(applies, same);
                self.assume(fact, span);
            }
        }
        if op == BinaryOp::ShiftLeft { self.fitting(shifted, ty, span) } else { shifted }
    }

    fn speaks_of_powers(&self) -> bool {
        let mut found = false;
        let mut look = |node: Node| found |= matches!(node, Node::Expr(Expr { kind: ExprKind::Formula(it), .. }) if matches!(**it, Formula::Function(Function::Pow, _)));
        self.program.specifications().into_iter().for_each(|formula| formula.walk(&mut look));
        found
    }
}
