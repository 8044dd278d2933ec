//! The placeholders of a skeleton and the values that each can take.

use super::Type;
use crate::syntax::Span;
use std::rc::Rc;

/// A non-empty set of integers.
#[derive(Clone, Debug, PartialEq)]
pub enum Domain {
    /// Both ends are included.
    Range(i64, i64),
    /// Sorted, without repetitions.
    List(Vec<i64>),
}

impl Domain {
    pub fn size(&self) -> u128 {
        match self {
            Self::Range(low, high) => u128::from(high.abs_diff(*low)) + 1,
            Self::List(values) => values.len() as u128,
        }
    }

    pub fn nth(&self, index: u64) -> i64 {
        match self {
            Self::Range(low, _) => low.wrapping_add(index as i64),
            Self::List(values) => values[index as usize],
        }
    }

    pub fn min(&self) -> i64 {
        self.nth(0)
    }

    pub fn max(&self) -> i64 {
        self.nth((self.size() - 1) as u64)
    }

    pub fn contains(&self, value: i64) -> bool {
        match self {
            Self::Range(low, high) => (*low..=*high).contains(&value),
            Self::List(values) => values.binary_search(&value).is_ok(),
        }
    }

    pub fn values(&self) -> impl Iterator<Item = i64> + '_ {
        (0..self.size()).map(|index| self.nth(index as u64))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A value of this primitive type. A boolean is 0 or 1.
    Scalar(Type, Domain),
    /// One of these distinct strings.
    Word(Vec<Rc<[u16]>>),
    Text {
        length: Domain,
        chars: Domain,
    },
    /// A rectangular array with one domain of lengths for each dimension.
    Array {
        lengths: Vec<Domain>,
        element: Box<Shape>,
    },
}

impl Shape {
    pub fn ty(&self) -> Type {
        match self {
            Self::Scalar(ty, _) => *ty,
            Self::Word(_) | Self::Text { .. } => Type::STRING,
            Self::Array { lengths, element } => lengths.iter().fold(element.ty(), |ty, _| ty.array()),
        }
    }
}

/// One placeholder. It is one constant, however often its place is executed.
#[derive(Clone, Debug, PartialEq)]
pub struct Hole {
    pub span: Span,
    pub shape: Shape,
}

/// A part of what an exercise says is typed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum InputPiece {
    Text(String),
    Hole(Span),
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_can_have_every_long() {
        let all = Domain::Range(i64::MIN, i64::MAX);
        assert_eq!(all.size(), 1 << 64);
        assert_eq!([all.min(), all.nth(1 << 63), all.max()], [i64::MIN, 0, i64::MAX]);
    }

    #[test]
    fn a_list_lacks_what_lies_between_its_values() {
        assert_eq!([1, 2, 3].map(|value| Domain::List(vec![1, 3]).contains(value)), [true, false, true]);
    }
}
