//! Interval analysis of bit-vector terms. It decides comparisons, and so finds the bounds of loops.

/// Both ends are included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub low: i128,
    pub high: i128,
}

impl Interval {
    pub fn new(low: impl Into<i128>, high: impl Into<i128>) -> Self {
        Self { low: low.into(), high: high.into() }
    }

    pub fn of_bits(bits: u8, signed: bool) -> Self {
        if signed {
            Self::new(-(1i128 << (bits - 1)), (1i128 << (bits - 1)) - 1)
        } else {
            Self::new(0, (1i128 << bits) - 1)
        }
    }

    pub fn hull(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    pub fn lies_in(self, outer: Self) -> bool {
        outer.low <= self.low && self.high <= outer.high
    }

    pub fn single(self) -> Option<i128> {
        (self.low == self.high).then_some(self.low)
    }

    pub(super) fn magnitude(self) -> i128 {
        self.low.abs().max(self.high.abs())
    }

    /// For an operation that is monotone in each argument.
    pub(super) fn corners(self, other: Self, operation: fn(i128, i128) -> i128) -> Self {
        let values = [self.low, self.high].map(|a| [other.low, other.high].map(|b| operation(a, b)));
        values
            .as_flattened()
            .iter()
            .fold(Self::new(values[0][0], values[0][0]), |all, value| all.hull(Self::new(*value, *value)))
    }
}
