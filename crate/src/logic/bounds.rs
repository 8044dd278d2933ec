//! The interval of a bit-vector term, from those of its parts.

use super::{Interval, Op, Sort, Term, Terms};
use num_traits::ToPrimitive;

impl Terms {
    /// The result of a division by zero is never used, so it is left out.
    pub(super) fn infer_interval(&self, op: &Op, arguments: &[Term], sort: Sort) -> Interval {
        let everything = Interval::of_bits(sort.width().unwrap_or(64), true);
        let Some(width) = sort.width() else { return everything };
        let [a, b, c] = [0, 1, 2].map(|at| arguments.get(at).map_or(everything, |argument| self.interval(*argument)));
        let shifts = b.lies_in(Interval::new(0, width - 1));
        let exact = match op {
            Op::Number(value) => value.to_i128().map_or(everything, |value| Interval::new(value, value)),
            Op::Ite => b.hull(c),
            Op::Add => a.corners(b, |a, b| a + b),
            Op::Subtract => a.corners(b, |a, b| a - b),
            Op::Multiply => a.corners(b, |a, b| a * b),
            Op::Negate => Interval::new(-a.high, -a.low),
            Op::Divide if b.low > 0 || b.high < 0 => a.corners(b, |a, b| a / b),
            Op::Divide => Interval::new(-a.magnitude(), a.magnitude()),
            Op::Remainder => {
                let most = (b.magnitude() - 1).max(0);
                Interval::new(a.low.clamp(-most, 0), a.high.clamp(0, most))
            }
            Op::ShiftLeft if shifts => a.corners(b, |a, b| a << b),
            Op::ShiftRight if shifts => a.corners(b, |a, b| a >> b),
            Op::ShiftRightUnsigned if shifts && a.low >= 0 => a.corners(b, |a, b| a >> b),
            Op::BitAnd => [a, b]
                .into_iter()
                .filter(|it| it.low >= 0)
                .map(|it| it.high)
                .min()
                .map_or(everything, |high| Interval::new(0, high)),
            Op::BitOr | Op::BitXor if a.low >= 0 && b.low >= 0 => {
                Interval::new(0, ((a.high.max(b.high) + 1) as u128).next_power_of_two() as i128 - 1)
            }
            Op::Wrap { bits, signed } => Some(a)
                .filter(|a| a.lies_in(Interval::of_bits(*bits, *signed)))
                .unwrap_or(Interval::of_bits(*bits, *signed)),
            _ => everything,
        };
        if exact.lies_in(everything) { exact } else { everything }
    }
}
