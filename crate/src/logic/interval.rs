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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_width_has_javas_range() {
        assert_eq!(Interval::of_bits(32, true), Interval::new(i32::MIN, i32::MAX));
        assert_eq!(Interval::of_bits(64, true), Interval::new(i64::MIN, i64::MAX));
        assert_eq!(Interval::of_bits(16, false), Interval::new(0, u16::MAX));
    }

    #[test]
    fn a_hull_covers_the_gap_and_both_ends_count() {
        let hull = Interval::new(5, 7).hull(Interval::new(-3, -1));
        assert_eq!(hull, Interval::new(-3, 7));
        assert!(hull.lies_in(hull));
        assert!(!hull.lies_in(Interval::new(-3, 6)));
        assert!(!hull.lies_in(Interval::new(-2, 7)));
        assert_eq!(hull.single(), None);
        assert_eq!(Interval::new(4, 4).single(), Some(4));
    }

    #[test]
    fn the_corners_of_a_product_are_its_extremes() {
        let all: Vec<Interval> = (-3..=3).flat_map(|low| (low..=3).map(move |high| Interval::new(low, high))).collect();
        for a in &all {
            for b in &all {
                let products = (a.low..=a.high).flat_map(|x| (b.low..=b.high).map(move |y| x * y));
                let expected = Interval::new(products.clone().min().unwrap(), products.max().unwrap());
                assert_eq!(a.corners(*b, |x, y| x * y), expected);
            }
        }
    }
}
