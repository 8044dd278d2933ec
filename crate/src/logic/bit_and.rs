//! What the solver is told about `a & b` where neither is a constant. `|` and `^` are sums with it.

use super::{Function, Op, Term, Terms};
use num_bigint::BigInt;

/// Up to how many bits it is spelled out.
const SMALL_BITS: u32 = 5;

impl Terms {
    fn half_and_last_bit(&mut self, value: Term) -> (Term, Term) {
        let [one, two] = [1, 2].map(|number| self.int(number));
        let rest = self.arithmetic(Op::Modulo, value, two);
        (self.arithmetic(Op::FloorDivide, value, two), self.equal(rest, one))
    }

    /// `2 * upper`, and one more if both bits are set.
    fn with_last_bit(&mut self, upper: Term, bits: [Term; 2]) -> Term {
        let [zero, one, two] = [0, 1, 2].map(|number| self.int(number));
        let are_set = self.conjunction(bits);
        let last = self.ite(are_set, one, zero);
        let doubled = self.multiply(two, upper);
        self.add(doubled, last)
    }

    pub(super) fn bit_and_facts(&mut self, common: Term, a: Term, b: Term) -> Term {
        let [minus_one, zero] = [-1, 0].map(|number| self.int(number));
        let [(half_a, bit_a), (half_b, bit_b)] = [a, b].map(|value| self.half_and_last_bit(value));
        let upper = self.function(Function::BitAnd, &[half_a, half_b]);
        let unfolded = self.with_last_bit(upper, [bit_a, bit_b]);
        let sum = self.add(a, b);
        let either = self.subtract(sum, common);
        let signs = [self.less(a, zero), self.less(b, zero)];
        let [are_negative, one_is_negative] = [self.conjunction(signs), self.any(signs)];
        let [common_is_negative, either_is_negative] = [common, either].map(|it| self.less(it, zero));
        let mut facts = vec![
            self.equal(common, unfolded),
            self.equal(common_is_negative, are_negative),
            self.equal(either_is_negative, one_is_negative),
        ];
        for (own, other, is_negative) in [(a, b, signs[0]), (b, a, signs[1])] {
            let is_not_negative = self.not(is_negative);
            let cases = [self.equal(own, other), self.equal(other, minus_one)];
            let implied = [
                (self.or(is_not_negative, are_negative), self.less_equal(common, own)),
                (self.any(cases), self.equal(common, own)),
            ];
            facts.extend(implied.map(|(premise, conclusion)| self.entails(premise, conclusion)));
        }
        // No bit appears further left than both numbers have one.
        for bits in [7, 8, 15, 16, 31, 63] {
            let [low, high] = [-1, 1].map(|sign| self.int(BigInt::from(sign) << bits));
            let [fit, fit_too] = [[a, b], [common, either]].map(|pair| {
                let each = pair.map(|it| self.within(low, it, high));
                self.conjunction(each)
            });
            facts.push(self.entails(fit, fit_too));
        }
        self.conjunction(facts)
    }

    /// The order does not matter, and `a & b`, `a | b` and `a ^ b` each share known bits with `a` and with `b`.
    pub(super) fn bit_and_laws(&mut self, common: Term, [a, b]: [Term; 2], other: Term, [c, d]: [Term; 2]) -> Term {
        let sum = self.add(a, b);
        let either = self.subtract(sum, common);
        let differing = self.subtract(either, common);
        let mut cases = vec![(a, b, common)];
        for own in [a, b] {
            cases.extend([(common, own, common), (either, own, own), (differing, own, self.subtract(own, common))]);
        }
        let mut laws = Vec::new();
        for (x, y, value) in cases.into_iter().flat_map(|(x, y, value)| [(x, y, value), (y, x, value)]) {
            let premises = [self.equal(c, x), self.equal(d, y)];
            let premise = self.conjunction(premises);
            let conclusion = self.equal(other, value);
            laws.push(self.entails(premise, conclusion));
        }
        self.conjunction(laws)
    }

    /// A term without the function, and the condition under which it has the same value.
    pub(super) fn small_bit_and(&mut self, a: Term, b: Term) -> (Term, Term) {
        let [minus_one, zero] = [-1, 0].map(|number| self.int(number));
        let signs = [self.less(a, zero), self.less(b, zero)];
        let are_negative = self.conjunction(signs);
        let mut value = self.ite(are_negative, minus_one, zero);
        for position in (0..SMALL_BITS).rev() {
            let power = self.int(1 << position);
            let bits = [a, b].map(|number| {
                let upper = self.arithmetic(Op::FloorDivide, number, power);
                self.half_and_last_bit(upper).1
            });
            value = self.with_last_bit(value, bits);
        }
        let [low, high] = [-1, 1].map(|sign| self.int(sign << SMALL_BITS));
        let are_small = [a, b].map(|number| self.within(low, number, high));
        (value, self.conjunction(are_small))
    }
}
