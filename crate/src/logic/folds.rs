//! Products, maxima and minima over a range. They are built like sums, and their factors are called summands too.

use super::{Fold, Op, Sort, Term, Terms, Variable, sums::MAX_WRITTEN_OUT};

impl Terms {
    pub(crate) fn fold(&mut self, fold: Fold, variable: Term, [low, high]: [Term; 2], body: Term) -> Term {
        let arguments = self.over_range(variable, low, high, body);
        self.raw(Op::Fold(fold), &arguments, Sort::INT)
    }

    /// The same sum or fold over another range.
    pub(super) fn with_range(&mut self, whole: Term, low: Term, high: Term) -> Term {
        let mut arguments = self.arguments(whole).to_vec();
        arguments[1..3].copy_from_slice(&[low, high]);
        self.raw(self.op(whole).clone(), &arguments, Sort::INT)
    }

    pub(super) fn range_of(&self, whole: Term) -> [Term; 2] {
        [1, 2].map(|at| self.arguments(whole)[at])
    }

    /// That some index in the range has this property.
    pub(super) fn at_some_index(&mut self, whole: Term, property: impl FnOnce(&mut Self, Term) -> Term) -> Term {
        let [low, high] = self.range_of(whole);
        let index = self.declare(Variable::closed_index(), Sort::INT);
        let both = [self.within(low, index, high), property(self, index)];
        let both = self.conjunction(both);
        self.exists(&[index], both)
    }

    pub(super) fn combine(&mut self, fold: Fold, a: Term, b: Term) -> Term {
        let a_is_less = self.less(a, b);
        match fold {
            Fold::Product => self.multiply(a, b),
            Fold::Max => self.ite(a_is_less, b, a),
            Fold::Min => self.ite(a_is_less, a, b),
        }
    }

    /// Its first `count` summands, combined. `None` if they are too many.
    pub(super) fn fold_written_out(&mut self, fold: Fold, whole: Term, count: usize) -> Option<Term> {
        let count = Some(count).filter(|count| *count <= MAX_WRITTEN_OUT)?;
        let all: Vec<Term> = (0..count).map(|offset| self.nth_summand(whole, offset)).collect();
        let of_none = if fold == Fold::Product { self.int(1) } else { whole };
        Some(all.into_iter().reduce(|a, b| self.combine(fold, a, b)).unwrap_or(of_none))
    }

    /// In terms of the range without its last index, and of that without its first.
    pub(super) fn fold_definition(&mut self, fold: Fold, whole: Term) -> Term {
        let [low, high] = self.range_of(whole);
        let last = self.shifted(high, -1);
        let second = self.shifted(low, 1);
        let is_single = self.equal(low, last);
        let steps = [(low, last, last), (second, high, low)].map(|(low, high, index)| {
            let rest = self.with_range(whole, low, high);
            let summand = self.summand(whole, index);
            let combined = self.combine(fold, rest, summand);
            let value = if fold == Fold::Product { combined } else { self.ite(is_single, summand, combined) };
            self.equal(whole, value)
        });
        let steps = self.conjunction(steps);
        let one = self.int(1);
        let of_none = if fold == Fold::Product { self.equal(whole, one) } else { Term::TRUE };
        let is_filled = self.less(low, high);
        self.ite(is_filled, steps, of_none)
    }

    /// Of a short range, its value.
    pub(super) fn fold_facts(&mut self, fold: Fold, whole: Term) -> Term {
        let spelled = self.constant_length(whole).and_then(|count| self.fold_written_out(fold, whole, count));
        spelled.map_or(Term::TRUE, |value| self.equal(whole, value))
    }
}
