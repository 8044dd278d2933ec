//! Sums as terms, and what is known of them beyond their definition.

use super::{Op, Polynomial, Sort, Substitution, Term, Terms, Variable};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// How many summands are added to work out one sum of numbers, with all the sums inside it.
const MAX_ADDED: usize = 20_000;
/// A sum that has variables is written out up to this length.
pub(super) const MAX_WRITTEN_OUT: usize = 200;
const MAX_CLOSED_DEGREE: usize = 3;

impl Terms {
    /// The sum of `body` for `variable` from `low` up to, and without, `high`.
    ///
    /// What does not depend on the variable becomes an argument, so that sums of one shape are one function.
    pub fn sum(&mut self, variable: Term, low: Term, high: Term, body: Term) -> Term {
        let arguments = self.over_range(variable, low, high, body);
        self.sum_of(&arguments)
    }

    /// The arguments of a sum or a fold.
    pub(super) fn over_range(&mut self, variable: Term, low: Term, high: Term, body: Term) -> Vec<Term> {
        let varies = |term: Term| self.mentions(term, &[variable]);
        let mut parameters = Vec::new();
        let mut pending = vec![body];
        while let Some(term) = pending.pop() {
            if self.op(term).is_binder() && varies(term) {
                pending.extend(self.free_variables(term));
            } else if varies(term) {
                pending.extend(self.arguments(term).iter().rev());
            } else if !parameters.contains(&term) && !matches!(self.op(term), Op::Number(_) | Op::Truth(_) | Op::Lambda)
            {
                parameters.push(term);
            }
        }
        let own = std::iter::once(variable).chain(parameters.iter().copied());
        let renaming: Vec<(Term, Term)> =
            own.enumerate().map(|(at, term)| (term, self.declare(Variable::summed(at), self.sort(term)))).collect();
        let shape = self.substitute(body, &renaming.iter().copied().collect());
        let lambda: Vec<Term> = renaming.iter().map(|(_, bound)| *bound).chain([shape]).collect();
        let lambda = self.raw(Op::Lambda, &lambda, Sort::INT);
        [&[lambda, low, high], &parameters[..]].concat()
    }

    /// The summand of a sum at `index`.
    pub fn summand(&mut self, sum: Term, index: Term) -> Term {
        let arguments = self.arguments(sum).to_vec();
        let (bound, shape) = self.binding(arguments[0]);
        let values = std::iter::once(index).chain(arguments[3..].iter().copied());
        self.substitute(shape, &bound.into_iter().zip(values).collect::<Substitution>())
    }

    /// From the arguments of an [`Op::Sum`]. A sum of nothing but numbers is worked out.
    pub(super) fn sum_of(&mut self, arguments: &[Term]) -> Term {
        let sum = self.raw(Op::Sum, arguments, Sort::INT);
        if !arguments[1..].iter().all(|argument| matches!(self.op(*argument), Op::Number(_) | Op::Truth(_))) {
            return sum;
        }
        let is_outermost = self.summands_left.is_none();
        self.summands_left.get_or_insert(MAX_ADDED);
        let total = self.added_up(sum);
        if is_outermost {
            self.summands_left = None;
        }
        total.map_or(sum, |total| self.int(total))
    }

    fn added_up(&mut self, sum: Term) -> Option<BigInt> {
        let low = self.as_number(self.arguments(sum)[1])?.clone();
        let count = self.constant_length(sum)?;
        self.summands_left = Some(self.summands_left?.checked_sub(count)?);
        let summand = |offset: usize| {
            let index = self.int(&low + offset);
            let value = self.summand(sum, index);
            self.as_number(value).cloned()
        };
        (0..count).map(summand).sum()
    }

    /// `high - low`, which is negative for some empty sums.
    pub(super) fn sum_length(&mut self, sum: Term) -> Term {
        let [low, high] = [1, 2].map(|at| Polynomial::of(self, self.arguments(sum)[at]));
        (high - low).to_term(self)
    }

    pub(super) fn constant_length(&mut self, sum: Term) -> Option<usize> {
        let length = self.sum_length(sum);
        self.as_number(length)?.max(&BigInt::ZERO).to_usize()
    }

    /// The summand that is this many places after the first.
    pub(super) fn nth_summand(&mut self, sum: Term, offset: usize) -> Term {
        let index = self.shifted(self.arguments(sum)[1], offset as i32);
        self.summand(sum, index)
    }

    /// Its first `count` summands, added. `None` if they are too many.
    pub(super) fn written_out(&mut self, sum: Term, count: usize) -> Option<Term> {
        let zero = self.int(0);
        (count <= MAX_WRITTEN_OUT).then(|| {
            (0..count).fold(zero, |total, offset| {
                let summand = self.nth_summand(sum, offset);
                self.add(total, summand)
            })
        })
    }

    /// What would take induction, or many unfoldings, to find out.
    pub(super) fn sum_facts(&mut self, sum: Term) -> Term {
        let spelled = self.constant_length(sum).and_then(|count| self.written_out(sum, count));
        let known = match spelled {
            Some(value) => Some(self.equal(sum, value)),
            None => self.closed_form(sum).or_else(|| self.bounds_of_sum(sum)),
        };
        known.unwrap_or(Term::TRUE)
    }

    fn is_filled(&mut self, sum: Term) -> Term {
        let low = self.arguments(sum)[1];
        let high = self.arguments(sum)[2];
        self.less_equal(low, high)
    }

    /// For a summand that is a polynomial in the index.
    fn closed_form(&mut self, sum: Term) -> Option<Term> {
        let index = self.declare(Variable::closed_index(), Sort::INT);
        let summand = self.summand(sum, index);
        let summand = Polynomial::of(self, summand);
        let is_plain = summand.atoms().all(|atom| atom == index || !self.mentions(atom, &[index]));
        if !is_plain || summand.degree() > MAX_CLOSED_DEGREE {
            return None;
        }
        let from_zero = summand.summed_below(index);
        let [below_low, below_high] =
            [1, 2].map(|at| from_zero.with_atom_as(index, &Polynomial::of(self, self.arguments(sum)[at])));
        let equation = (Polynomial::atom(sum) - below_high + below_low).compared(Op::Equal, self);
        let is_filled = self.is_filled(sum);
        Some(self.entails(is_filled, equation))
    }

    /// For a summand that is one of a few numbers, as in counting.
    fn bounds_of_sum(&mut self, sum: Term) -> Option<Term> {
        let (least, greatest) = self.possible_numbers(self.binding(self.arguments(sum)[0]).1)?;
        let length = self.sum_length(sum);
        let [low, high] = [least, greatest].map(|each| {
            let each = self.int(each);
            self.multiply(each, length)
        });
        let bounds = [self.less_equal(low, sum), self.less_equal(sum, high)];
        let bounds = self.conjunction(bounds);
        let is_filled = self.is_filled(sum);
        Some(self.entails(is_filled, bounds))
    }

    /// The least and the greatest.
    fn possible_numbers(&self, term: Term) -> Option<(BigInt, BigInt)> {
        let (Op::Ite, &[_, yes, no]) = (self.op(term), self.arguments(term)) else {
            return self.as_number(term).map(|only| (only.clone(), only.clone()));
        };
        let yes = self.possible_numbers(yes)?;
        let no = self.possible_numbers(no)?;
        Some((yes.0.min(no.0), yes.1.max(no.1)))
    }
}
