//! Facts about sums and folds that take induction on the range. They hold for every summand.
//!
//! Each says that something is so, or that some index is an exception, so the solver needs no induction of its own.

use super::{Fold, Op, Term, Terms};

/// Facts about pairs grow with the square of this.
const MAX_WHOLES: usize = 6;
const MAX_CHANGED_CELLS: usize = 4;

impl Terms {
    pub(crate) fn facts_by_induction(&mut self, formula: Term) -> Term {
        let outside_quantifiers = self.subterms(&[formula], false);
        let is_whole = |term: &Term| matches!(self.op(*term), Op::Sum | Op::Fold(_));
        let wholes: Vec<Term> = outside_quantifiers.iter().rev().copied().filter(is_whole).take(MAX_WHOLES).collect();
        let mut changed = Vec::new();
        for term in outside_quantifiers {
            if let (Op::Store, &[_, index, value]) = (self.op(term), self.arguments(term))
                && self.sort(value).indices.is_none()
                && !changed.contains(&index)
                && changed.len() < MAX_CHANGED_CELLS
            {
                changed.push(index);
            }
        }
        let mut facts: Vec<Term> = wholes.iter().map(|whole| self.bounds_by_summands(*whole)).collect();
        for (one, other) in wholes.iter().flat_map(|one| wholes.iter().map(move |other| (*one, *other))) {
            let are_sums = [one, other].iter().all(|whole| *self.op(*whole) == Op::Sum);
            if one == other || !are_sums || self.arguments(one)[0] != self.arguments(other)[0] {
                continue;
            }
            let [low, high] = self.range_of(one);
            let alike = self.with_range(other, low, high);
            facts.extend((alike != one).then(|| self.difference(one, alike, &changed)));
            let cuts = self.range_of(other).into_iter().filter(|cut| ![low, high].contains(cut));
            facts.extend(cuts.map(|cut| self.split(one, cut)).collect::<Vec<_>>());
        }
        self.conjunction(facts)
    }

    /// That the whole has the property, unless some summand lacks it.
    fn inherited(&mut self, whole: Term, property: impl Fn(&mut Self, Term) -> Term) -> Term {
        let has_exception = self.at_some_index(whole, |terms, index| {
            let summand = terms.summand(whole, index);
            let holds = property(terms, summand);
            terms.not(holds)
        });
        let holds = property(self, whole);
        self.or(holds, has_exception)
    }

    fn bounds_by_summands(&mut self, whole: Term) -> Term {
        let zero = self.int(0);
        let facts = match *self.op(whole) {
            Op::Fold(fold @ (Fold::Max | Fold::Min)) => return self.extreme_facts(fold, whole),
            Op::Fold(Fold::Product) => [
                self.inherited(whole, |terms, value| terms.less(zero, value)),
                self.inherited(whole, |terms, value| terms.less_equal(zero, value)),
            ],
            _ => [
                self.inherited(whole, |terms, value| terms.less_equal(zero, value)),
                self.inherited(whole, |terms, value| terms.less_equal(value, zero)),
            ],
        };
        self.conjunction(facts)
    }

    /// No summand lies beyond it, and it is one of them.
    fn extreme_facts(&mut self, fold: Fold, whole: Term) -> Term {
        let is_exceeded = self.at_some_index(whole, |terms, index| {
            let summand = terms.summand(whole, index);
            if fold == Fold::Max { terms.less(whole, summand) } else { terms.less(summand, whole) }
        });
        let is_reached = self.at_some_index(whole, |terms, index| {
            let summand = terms.summand(whole, index);
            terms.equal(summand, whole)
        });
        let [low, high] = self.range_of(whole);
        let is_filled = self.less(low, high);
        let facts = [self.not(is_exceeded), self.entails(is_filled, is_reached)];
        self.conjunction(facts)
    }

    fn split(&mut self, sum: Term, cut: Term) -> Term {
        let [low, high] = self.range_of(sum);
        let front = self.with_range(sum, low, cut);
        let back = self.with_range(sum, cut, high);
        let inside = [self.less_equal(low, cut), self.less_equal(cut, high)];
        let inside = self.conjunction(inside);
        let total = self.add(front, back);
        let adds_up = self.equal(sum, total);
        let facts = [self.entails(inside, adds_up), self.bounds_by_summands(front), self.bounds_by_summands(back)];
        self.conjunction(facts)
    }

    /// Two sums over one range differ by what their summands do at these indices, unless they do at another.
    fn difference(&mut self, one: Term, other: Term, indices: &[Term]) -> Term {
        let [low, high] = self.range_of(one);
        let gap_at = |terms: &mut Self, index| {
            let [a, b] = [one, other].map(|sum| terms.summand(sum, index));
            terms.subtract(a, b)
        };
        let is_none_of = |terms: &mut Self, index, others: &[Term]| {
            let all: Vec<Term> = others.iter().map(|other| terms.unequal(index, *other)).collect();
            terms.conjunction(all)
        };
        let zero = self.int(0);
        let mut expected = other;
        for (position, index) in indices.iter().enumerate() {
            let counts = [self.within(low, *index, high), is_none_of(self, *index, &indices[..position])];
            let counts = self.conjunction(counts);
            let gap = gap_at(self, *index);
            let counted = self.ite(counts, gap, zero);
            expected = self.add(expected, counted);
        }
        let differs_elsewhere = self.at_some_index(one, |terms, index| {
            let gap = gap_at(terms, index);
            let both = [is_none_of(terms, index, indices), terms.unequal(gap, zero)];
            terms.conjunction(both)
        });
        let adds_up = self.equal(one, expected);
        self.or(adds_up, differs_elsewhere)
    }
}
