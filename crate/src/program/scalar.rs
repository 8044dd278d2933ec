//! Primitive values and Java's operators on them: the one definition for constant folding and for running.

use super::{Type, decimal};
use crate::syntax::{
    quote_char, quote_text,
    tree::{BinaryOp, UnaryOp},
};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scalar {
    Boolean(bool),
    Byte(i8),
    Short(i16),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
}

use Scalar::*;

/// The value of a constant expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    Scalar(Scalar),
    Text(Rc<[u16]>),
}

fn compare<T: PartialOrd>(op: BinaryOp, a: T, b: T) -> Option<Scalar> {
    Some(Boolean(match op {
        BinaryOp::Less => a < b,
        BinaryOp::LessEqual => a <= b,
        BinaryOp::Greater => a > b,
        BinaryOp::GreaterEqual => a >= b,
        BinaryOp::Equal => a == b,
        BinaryOp::NotEqual => a != b,
        _ => return None,
    }))
}

macro_rules! integer_operator {
    ($op:expr, $a:expr, $b:expr, $wrap:ident, $unsigned:ty) => {
        Some($wrap(match $op {
            BinaryOp::Add => $a.wrapping_add($b),
            BinaryOp::Subtract => $a.wrapping_sub($b),
            BinaryOp::Multiply => $a.wrapping_mul($b),
            BinaryOp::Divide | BinaryOp::Remainder if $b == 0 => return None,
            BinaryOp::Divide => $a.wrapping_div($b),
            BinaryOp::Remainder => $a.wrapping_rem($b),
            BinaryOp::ShiftLeft => $a.wrapping_shl($b as u32),
            BinaryOp::ShiftRight => $a.wrapping_shr($b as u32),
            BinaryOp::ShiftRightUnsigned => ($a as $unsigned).wrapping_shr($b as u32) as _,
            BinaryOp::BitAnd => $a & $b,
            BinaryOp::BitOr => $a | $b,
            BinaryOp::BitXor => $a ^ $b,
            _ => return compare($op, $a, $b),
        }))
    };
}

macro_rules! floating_operator {
    ($op:expr, $a:expr, $b:expr, $wrap:ident) => {
        Some($wrap(match $op {
            BinaryOp::Add => $a + $b,
            BinaryOp::Subtract => $a - $b,
            BinaryOp::Multiply => $a * $b,
            BinaryOp::Divide => $a / $b,
            BinaryOp::Remainder => $a % $b,
            _ => return compare($op, $a, $b),
        }))
    };
}

impl Scalar {
    pub fn ty(self) -> Type {
        match self {
            Boolean(_) => Type::BOOLEAN,
            Byte(_) => Type::BYTE,
            Short(_) => Type::SHORT,
            Char(_) => Type::CHAR,
            Int(_) => Type::INT,
            Long(_) => Type::LONG,
            Float(_) => Type::FLOAT,
            Double(_) => Type::DOUBLE,
        }
    }

    /// As Java's cast to `long`; `true` is 1.
    pub fn to_i64(self) -> i64 {
        match self {
            Boolean(value) => value.into(),
            Byte(value) => value.into(),
            Short(value) => value.into(),
            Char(value) => value.into(),
            Int(value) => value.into(),
            Long(value) => value,
            Float(value) => value as i64,
            Double(value) => value as i64,
        }
    }

    pub fn to_f64(self) -> f64 {
        match self {
            Float(value) => value.into(),
            Double(value) => value,
            _ => self.to_i64() as f64,
        }
    }

    /// Java's cast. To `boolean`, which Java does not allow, anything but zero is true.
    pub fn convert(self, to: Type) -> Self {
        let floating = matches!(self, Float(_) | Double(_));
        // A floating value saturates to `int` first, and only then loses its high bits.
        let int = if floating { self.to_f64() as i32 } else { self.to_i64() as i32 };
        match to {
            Type::BOOLEAN => Boolean(int != 0),
            Type::BYTE => Byte(int as i8),
            Type::SHORT => Short(int as i16),
            Type::CHAR => Char(int as u16),
            Type::INT => Int(int),
            Type::LONG => Long(self.to_i64()),
            Type::FLOAT if floating => Float(self.to_f64() as f32),
            Type::FLOAT => Float(self.to_i64() as f32),
            Type::DOUBLE => Double(self.to_f64()),
            _ => self,
        }
    }

    /// The operand is already promoted.
    pub fn unary(self, op: UnaryOp) -> Self {
        match (op, self) {
            (UnaryOp::Not, Boolean(value)) => Boolean(!value),
            (UnaryOp::Negate, Int(value)) => Int(value.wrapping_neg()),
            (UnaryOp::Negate, Long(value)) => Long(value.wrapping_neg()),
            (UnaryOp::Negate, Float(value)) => Float(-value),
            (UnaryOp::Negate, Double(value)) => Double(-value),
            (UnaryOp::Complement, Int(value)) => Int(!value),
            (UnaryOp::Complement, Long(value)) => Long(!value),
            _ => self,
        }
    }

    /// Both operands have the same promoted type. `None` is a division by zero.
    #[inline(always)]
    pub fn binary(self, op: BinaryOp, right: Self) -> Option<Self> {
        match (self, right) {
            (Int(a), Int(b)) => integer_operator!(op, a, b, Int, u32),
            (Long(a), Long(b)) => integer_operator!(op, a, b, Long, u64),
            (Float(a), Float(b)) => floating_operator!(op, a, b, Float),
            (Double(a), Double(b)) => floating_operator!(op, a, b, Double),
            (Boolean(a), Boolean(b)) => Some(Boolean(match op {
                BinaryOp::And | BinaryOp::BitAnd => a && b,
                BinaryOp::Or | BinaryOp::BitOr => a || b,
                BinaryOp::Equal | BinaryOp::Equivalent => a == b,
                BinaryOp::Implies => !a || b,
                _ => a != b,
            })),
            _ => None,
        }
    }

    /// Appends what `String.valueOf` gives.
    pub fn write(self, out: &mut Vec<u16>) {
        let text = match self {
            Char(unit) => return out.push(unit),
            Boolean(value) => value.to_string(),
            Float(value) => decimal::float_to_string(value),
            Double(value) => decimal::double_to_string(value),
            _ => self.to_i64().to_string(),
        };
        out.extend(text.bytes().map(u16::from));
    }

    /// As a reader expects to see it in a table of variables: a `char` has its quotes.
    pub fn show(self) -> String {
        if let Char(unit) = self {
            return quote_char(unit);
        }
        let mut units = Vec::new();
        self.write(&mut units);
        String::from_utf16_lossy(&units)
    }
}

impl Constant {
    pub fn scalar(&self) -> Option<Scalar> {
        match self {
            Self::Scalar(scalar) => Some(*scalar),
            Self::Text(_) => None,
        }
    }

    pub fn ty(&self) -> Type {
        self.scalar().map_or(Type::STRING, Scalar::ty)
    }

    pub fn write(&self, out: &mut Vec<u16>) {
        match self {
            Self::Scalar(scalar) => scalar.write(out),
            Self::Text(units) => out.extend_from_slice(units),
        }
    }

    pub fn show(&self) -> String {
        match self {
            Self::Scalar(scalar) => scalar.show(),
            Self::Text(units) => quote_text(units),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_numbers_wrap_around_and_divide_towards_zero() {
        assert_eq!(Int(i32::MAX).binary(BinaryOp::Add, Int(1)), Some(Int(i32::MIN)));
        assert_eq!(Int(i32::MIN).binary(BinaryOp::Divide, Int(-1)), Some(Int(i32::MIN)));
        assert_eq!(Int(-7).binary(BinaryOp::Divide, Int(2)), Some(Int(-3)));
        assert_eq!(Long(-7).binary(BinaryOp::Remainder, Long(3)), Some(Long(-1)));
    }

    #[test]
    fn only_whole_numbers_cannot_be_divided_by_zero() {
        assert_eq!(Int(1).binary(BinaryOp::Remainder, Int(0)), None);
        assert_eq!(Double(-1.0).binary(BinaryOp::Divide, Double(0.0)), Some(Double(f64::NEG_INFINITY)));
    }

    #[test]
    fn a_shift_uses_the_low_bits_of_its_distance() {
        assert_eq!(Int(1).binary(BinaryOp::ShiftLeft, Int(33)), Some(Int(2)));
        assert_eq!(Long(1).binary(BinaryOp::ShiftLeft, Long(33)), Some(Long(1 << 33)));
        assert_eq!(Int(-1).binary(BinaryOp::ShiftRightUnsigned, Int(28)), Some(Int(15)));
    }

    #[test]
    fn a_cast_saturates_before_it_cuts() {
        assert_eq!(Double(1e30).convert(Type::INT), Int(i32::MAX));
        assert_eq!(Double(1e30).convert(Type::BYTE), Byte(-1));
        assert_eq!(Double(f64::NAN).convert(Type::LONG), Long(0));
        assert_eq!(Int(-1).convert(Type::CHAR), Char(0xffff));
    }
}
