//! Java's operators on terms: the one translation that generating and proving share.

use super::{Op, Sort, Term, Terms};
use crate::program::Type;
use crate::syntax::tree::{BinaryOp, UnaryOp};

impl Sort {
    /// The exact sort of a Java type. The types narrower than `int` are held promoted.
    pub fn exact(ty: Type) -> Option<Self> {
        match ty {
            Type::BOOLEAN => Some(Self::BOOL),
            Type::LONG => Some(Self::BITS64),
            _ => ty.is_integral().then_some(Self::BITS32),
        }
    }
}

impl Terms {
    pub fn java_unary(&mut self, op: UnaryOp, operand: Term) -> Term {
        match op {
            UnaryOp::Plus => operand,
            UnaryOp::Not => self.not(operand),
            UnaryOp::Negate => self.negate(operand),
            UnaryOp::Complement => {
                let minus_one = self.number_like(-1, operand);
                self.subtract(minus_one, operand)
            }
        }
    }

    /// The value where the operation does not throw. Both operands have one sort.
    pub fn java_binary(&mut self, op: BinaryOp, a: Term, mut b: Term) -> Term {
        let on_truths = self.sort(a) == Sort::BOOL;
        if let Some(width) = self.sort(a).width().filter(|_| op.is_shift()) {
            let mask = self.number_like(width - 1, a);
            b = self.arithmetic(Op::BitAnd, b, mask);
        }
        let arithmetic = match op {
            BinaryOp::Implies => return self.entails(a, b),
            BinaryOp::Equivalent => return self.equal(a, b),
            BinaryOp::And => return self.and(a, b),
            BinaryOp::Or => return self.or(a, b),
            BinaryOp::BitAnd if on_truths => return self.and(a, b),
            BinaryOp::BitOr if on_truths => return self.or(a, b),
            BinaryOp::BitXor if on_truths => return self.unequal(a, b),
            BinaryOp::Equal => return self.equal(a, b),
            BinaryOp::NotEqual => return self.unequal(a, b),
            BinaryOp::Less => return self.less(a, b),
            BinaryOp::LessEqual => return self.less_equal(a, b),
            BinaryOp::Greater => return self.less(b, a),
            BinaryOp::GreaterEqual => return self.less_equal(b, a),
            BinaryOp::Add => Op::Add,
            BinaryOp::Subtract => Op::Subtract,
            BinaryOp::Multiply => Op::Multiply,
            BinaryOp::Divide => Op::Divide,
            BinaryOp::Remainder => Op::Remainder,
            BinaryOp::ShiftLeft => Op::ShiftLeft,
            BinaryOp::ShiftRight => Op::ShiftRight,
            BinaryOp::ShiftRightUnsigned => Op::ShiftRightUnsigned,
            BinaryOp::BitAnd => Op::BitAnd,
            BinaryOp::BitOr => Op::BitOr,
            BinaryOp::BitXor => Op::BitXor,
        };
        self.arithmetic(arithmetic, a, b)
    }

    /// The condition under which the operation does not throw.
    pub fn java_defined(&mut self, op: BinaryOp, right: Term) -> Term {
        if !matches!(op, BinaryOp::Divide | BinaryOp::Remainder) {
            return Term::TRUE;
        }
        let zero = self.number_like(0, right);
        self.unequal(right, zero)
    }

    /// A cast of a bit-vector to an integral type.
    pub fn java_convert(&mut self, value: Term, to: Type) -> Term {
        let (Some((low, high)), Some(sort), Some(width)) = (to.bounds(), Sort::exact(to), self.sort(value).width())
        else {
            return value;
        };
        self.wrap(value, width.min(high.abs_diff(low).count_ones() as u8), low < 0, sort)
    }
}
