//! Constructors that simplify what they can see at once.

use super::{Interval, Op, Sort, Term, Terms};
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

fn wrapped(value: BigInt, bits: u8, signed: bool) -> BigInt {
    let low: BigInt = value & ((BigInt::one() << bits) - 1);
    if signed && low.bit(u64::from(bits) - 1) { low - (BigInt::one() << bits) } else { low }
}

impl Terms {
    pub fn number(&mut self, value: impl Into<BigInt>, sort: Sort) -> Term {
        let value = value.into();
        let value = match sort.width() {
            Some(width) => wrapped(value, width, true),
            None => value,
        };
        self.raw(Op::Number(value), &[], sort)
    }

    /// A number of the same sort as `like`.
    pub fn number_like(&mut self, value: impl Into<BigInt>, like: Term) -> Term {
        self.number(value, self.sort(like))
    }

    pub fn not(&mut self, formula: Term) -> Term {
        match (self.op(formula), self.arguments(formula)) {
            (Op::Truth(value), _) => Term::truth(!value),
            (Op::Not, [inner]) => *inner,
            _ => self.raw(Op::Not, &[formula], Sort::BOOL),
        }
    }

    pub fn are_opposite(&self, a: Term, b: Term) -> bool {
        let negates = |a: Term, b: Term| *self.op(a) == Op::Not && self.arguments(a) == [b];
        negates(a, b) || negates(b, a)
    }

    pub fn and(&mut self, a: Term, b: Term) -> Term {
        match (a, b) {
            (Term::TRUE, only) | (only, Term::TRUE) => only,
            _ if a == Term::FALSE || b == Term::FALSE || self.are_opposite(a, b) => Term::FALSE,
            _ if a == b => a,
            _ => self.raw(Op::And, &[a, b], Sort::BOOL),
        }
    }

    pub fn or(&mut self, a: Term, b: Term) -> Term {
        match (a, b) {
            (Term::FALSE, only) | (only, Term::FALSE) => only,
            _ if a == Term::TRUE || b == Term::TRUE => Term::TRUE,
            _ if a == b => a,
            _ => self.split_of(a, b).map_or_else(|| self.raw(Op::Or, &[a, b], Sort::BOOL), |(shared, _)| shared),
        }
    }

    /// If `a` is p ∧ c and `b` is p ∧ ¬c: p and c.
    pub fn split_of(&self, a: Term, b: Term) -> Option<(Term, Term)> {
        match (self.op(a), self.arguments(a), self.op(b), self.arguments(b)) {
            _ if self.are_opposite(a, b) => Some((Term::TRUE, a)),
            (Op::And, [p, c], Op::And, [q, d]) if p == q && self.are_opposite(*c, *d) => Some((*p, *c)),
            _ => None,
        }
    }

    pub fn all(&mut self, formulas: impl IntoIterator<Item = Term>) -> Term {
        formulas.into_iter().fold(Term::TRUE, |all, next| self.and(all, next))
    }

    pub fn any(&mut self, formulas: impl IntoIterator<Item = Term>) -> Term {
        formulas.into_iter().fold(Term::FALSE, |any, next| self.or(any, next))
    }

    pub fn implies(&mut self, premise: Term, conclusion: Term) -> Term {
        let otherwise = self.not(premise);
        self.or(otherwise, conclusion)
    }

    pub fn ite(&mut self, condition: Term, yes: Term, no: Term) -> Term {
        match (condition, yes, no) {
            _ if condition == Term::TRUE || yes == no => yes,
            (Term::FALSE, ..) => no,
            _ if *self.op(condition) == Op::Not => self.ite(self.arguments(condition)[0], no, yes),
            (_, Term::TRUE, _) => self.or(condition, no),
            (_, _, Term::FALSE) => self.and(condition, yes),
            (_, _, Term::TRUE) => self.implies(condition, yes),
            (_, Term::FALSE, _) => {
                let otherwise = self.not(condition);
                self.and(otherwise, no)
            }
            _ => self.raw(Op::Ite, &[condition, yes, no], self.sort(yes)),
        }
    }

    /// Whether `a < b` and whether `a > b` is possible, and whether `a = b` is.
    fn possible_orders(&self, a: Term, b: Term) -> (bool, bool, bool) {
        if let (Some(a), Some(b)) = (self.as_number(a), self.as_number(b)) {
            return (a < b, a > b, a == b);
        }
        let x = self.interval(a);
        let y = self.interval(b);
        match self.sort(a).width() {
            _ if a == b => (false, false, true),
            Some(_) => (x.low < y.high, x.high > y.low, x.low <= y.high && y.low <= x.high),
            None => (true, true, true),
        }
    }

    pub fn equal(&mut self, a: Term, b: Term) -> Term {
        match (a, b, self.possible_orders(a, b)) {
            (Term::TRUE, other, _) | (other, Term::TRUE, _) => other,
            (Term::FALSE, other, _) | (other, Term::FALSE, _) => self.not(other),
            (.., (_, _, false)) => Term::FALSE,
            (.., (false, false, _)) => Term::TRUE,
            _ => self.raw(Op::Equal, &[a, b], Sort::BOOL),
        }
    }

    pub fn unequal(&mut self, a: Term, b: Term) -> Term {
        let equal = self.equal(a, b);
        self.not(equal)
    }

    pub fn less(&mut self, a: Term, b: Term) -> Term {
        match self.possible_orders(a, b) {
            (false, ..) => Term::FALSE,
            (_, false, false) => Term::TRUE,
            _ => self.raw(Op::Less, &[a, b], Sort::BOOL),
        }
    }

    pub fn less_equal(&mut self, a: Term, b: Term) -> Term {
        match self.possible_orders(a, b) {
            (_, false, _) => Term::TRUE,
            (false, _, false) => Term::FALSE,
            _ => self.raw(Op::LessEqual, &[a, b], Sort::BOOL),
        }
    }

    /// `low <= value && value < high`
    pub fn within(&mut self, low: Term, value: Term, high: Term) -> Term {
        let above = self.less_equal(low, value);
        let below = self.less(value, high);
        self.and(above, below)
    }

    pub fn negate(&mut self, value: Term) -> Term {
        match self.as_number(value) {
            Some(number) => self.number_like(-number, value),
            None => self.raw(Op::Negate, &[value], self.sort(value)),
        }
    }

    pub fn add(&mut self, a: Term, b: Term) -> Term {
        self.arithmetic(Op::Add, a, b)
    }

    pub fn subtract(&mut self, a: Term, b: Term) -> Term {
        self.arithmetic(Op::Subtract, a, b)
    }

    /// A shift's distance must be less than the width.
    pub fn arithmetic(&mut self, op: Op, a: Term, b: Term) -> Term {
        let sort = self.sort(a);
        let x = self.as_number(a).cloned();
        let y = self.as_number(b).cloned();
        if let Some(value) = x.as_ref().zip(y.as_ref()).and_then(|(x, y)| fold(&op, x, y, sort)) {
            return self.number(value, sort);
        }
        let is = |number: &Option<BigInt>, value: i32| *number == Some(value.into());
        match op {
            Op::Add | Op::Subtract if is(&y, 0) => return a,
            Op::Multiply | Op::Divide if is(&y, 1) => return a,
            Op::Add if is(&x, 0) => return b,
            Op::Multiply if is(&x, 1) => return b,
            Op::Subtract if a == b => return self.number(0, sort),
            _ => {}
        }
        if let (Op::Add | Op::Subtract, Some(y), Op::Add, &[inner, offset]) = (&op, y, self.op(a), self.arguments(a))
            && let Some(offset) = self.as_number(offset).filter(|_| sort.width().is_some())
        {
            let sum = self.number(if op == Op::Add { offset + y } else { offset - y }, sort);
            return self.add(inner, sum);
        }
        let term = self.raw(op, &[a, b], sort);
        self.interval(term).single().map_or(term, |value| self.number(value, sort))
    }

    pub fn wrap(&mut self, value: Term, bits: u8, signed: bool, sort: Sort) -> Term {
        match self.as_number(value) {
            Some(number) => self.number(wrapped(number.clone(), bits, signed), sort),
            None if self.sort(value) == sort && self.interval(value).lies_in(Interval::of_bits(bits, signed)) => value,
            None => self.raw(Op::Wrap { bits, signed }, &[value], sort),
        }
    }

    pub fn select(&mut self, mut array: Term, index: Term) -> Term {
        loop {
            match (self.op(array), self.arguments(array)) {
                (Op::Filled, &[value]) => return value,
                (Op::Store, &[_, at, value]) if at == index => return value,
                (Op::Store, &[before, at, _]) if !self.possible_orders(at, index).2 => array = before,
                _ => return self.raw(Op::Select, &[array, index], self.sort(array).element()),
            }
        }
    }

    pub fn store(&mut self, array: Term, index: Term, value: Term) -> Term {
        let overwrites = *self.op(array) == Op::Store && self.arguments(array)[1] == index;
        let before = if overwrites { self.arguments(array)[0] } else { array };
        self.raw(Op::Store, &[before, index, value], self.sort(array))
    }
}

/// Beyond this many bits a product stays a term, since repeated squaring would exhaust the memory.
const MAX_FOLDED_BITS: u64 = 4096;

fn fold(op: &Op, a: &BigInt, b: &BigInt, sort: Sort) -> Option<BigInt> {
    Some(match op {
        Op::Add => a + b,
        Op::Subtract => a - b,
        Op::Multiply if a.bits() + b.bits() <= MAX_FOLDED_BITS => a * b,
        Op::Divide if !b.is_zero() => a / b,
        Op::Remainder if !b.is_zero() => a % b,
        Op::FloorDivide | Op::Modulo => super::formulas::floor_division(op, a, b)?,
        Op::ShiftLeft => a << b.to_u8()?,
        Op::ShiftRight => a >> b.to_u8()?,
        Op::ShiftRightUnsigned => wrapped(a.clone(), sort.width()?, false) >> b.to_u8()?,
        Op::BitAnd => a & b,
        Op::BitOr => a | b,
        Op::BitXor => a ^ b,
        _ => return None,
    })
}
