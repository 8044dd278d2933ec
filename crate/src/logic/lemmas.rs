//! What the solver is told about `pow`, `fact`, `fib`, `gcd`, sums, folds and defined functions, which are
//! uninterpreted functions to it.
//!
//! The lemmas are instantiated for the terms that a formula has, so they add no quantifiers of their own.

use super::{Function, Op, Polynomial, Term, Terms};
use std::collections::BTreeSet;

/// How often a definition is unfolded.
const ROUNDS: usize = 2;
/// Lemmas about pairs are given for no more terms than this.
const MAX_PAIRED: usize = 12;

impl Terms {
    pub fn lemmas(&mut self, formula: Term) -> Vec<Term> {
        let everywhere = self.subterms(&[formula], true);
        let binders: Vec<Term> =
            everywhere.iter().copied().filter(|term| matches!(self.op(*term), Op::Forall | Op::Exists)).collect();
        let bound: Vec<Term> = binders.iter().flat_map(|binder| self.binding(*binder).0).collect();
        let own_names = self.own_names(everywhere.iter().copied());
        let is_applied = |term: &Term| self.is_function(*term) && !self.mentions(*term, &own_names);
        let mut frontier: Vec<Term> = everywhere.into_iter().filter(is_applied).collect();
        let mut known: BTreeSet<Term> = frontier.iter().copied().collect();
        let mut lemmas: Vec<Term> = Vec::new();
        let ground: Vec<Term> =
            frontier.iter().copied().filter(|term| !self.mentions(*term, &bound)).take(MAX_PAIRED).collect();
        for (one, other) in ground.iter().flat_map(|one| ground.iter().map(move |other| (*one, *other))) {
            lemmas.extend(self.pair_lemma(one, other));
        }
        for binder in binders
            .iter()
            .filter(|binder| self.free_variables(**binder).iter().all(|it| !bound.contains(it)))
            .copied()
            .collect::<Vec<_>>()
        {
            lemmas.extend(self.chain_lemma(binder).filter(|_| !self.mentions(binder, &own_names)));
        }
        for round in 0..ROUNDS {
            for term in std::mem::take(&mut frontier) {
                let mut lemma = self.definition(term);
                let facts = match *self.op(term) {
                    Op::Sum if round == 0 => self.sum_facts(term),
                    Op::Fold(fold) if round == 0 => self.fold_facts(fold, term),
                    _ => Term::TRUE,
                };
                lemma = self.and(lemma, facts);
                if self.mentions(term, &bound) {
                    lemmas.push(self.forall(&bound, lemma));
                    continue;
                }
                frontier.extend(
                    self.subterms(&[lemma], false)
                        .into_iter()
                        .filter(|new| self.is_function(*new) && known.insert(*new)),
                );
                lemmas.push(lemma);
            }
        }
        lemmas
    }

    /// `term + offset`, in a form in which equal indices meet.
    pub(super) fn shifted(&mut self, term: Term, offset: i32) -> Term {
        (Polynomial::of(self, term) + Polynomial::constant(offset)).to_term(self)
    }

    fn definition(&mut self, term: Term) -> Term {
        let arguments = self.arguments(term).to_vec();
        let zero = self.int(0);
        let one = self.int(1);
        let (value, facts) = match (self.op(term).clone(), &arguments[..]) {
            (Op::Apply(Function::Pow), &[base, n]) => {
                let before = self.shifted(n, -1);
                let smaller = self.function(Function::Pow, &[base, before]);
                let done = self.less_equal(n, zero);
                let step = self.multiply(base, smaller);
                let grows = self.less(zero, base);
                let positive = self.less(zero, term);
                (self.ite(done, one, step), self.entails(grows, positive))
            }
            (Op::Apply(Function::Fact), &[n]) => {
                let before = self.shifted(n, -1);
                let smaller = self.function(Function::Fact, &[before]);
                let done = self.less_equal(n, zero);
                let step = self.multiply(n, smaller);
                (self.ite(done, one, step), self.less(zero, term))
            }
            (Op::Apply(Function::Fib), &[n]) => {
                let [last, second_last] = [-1, -2].map(|offset| {
                    let index = self.shifted(n, offset);
                    self.function(Function::Fib, &[index])
                });
                let none = self.less_equal(n, zero);
                let first = self.equal(n, one);
                let step = self.add(last, second_last);
                let later = self.ite(first, one, step);
                let positive = self.less(zero, term);
                (self.ite(none, zero, later), self.or(none, positive))
            }
            (Op::Apply(Function::Gcd), &[a, b]) => {
                let rest = self.arithmetic(Op::Remainder, a, b);
                let done = self.equal(b, zero);
                let magnitude = self.absolute(a);
                let step = self.function(Function::Gcd, &[b, rest]);
                let same = self.equal(a, b);
                let is_magnitude = self.equal(term, magnitude);
                let facts = [self.less_equal(zero, term), self.entails(same, is_magnitude)];
                (self.ite(done, magnitude, step), self.conjunction(facts))
            }
            (Op::Apply(Function::BitAnd), &[a, b]) => return self.bit_and_facts(term, a, b),
            (Op::Fold(fold), _) => return self.fold_definition(fold, term),
            (Op::Defined(_), _) => (self.unfolded(term).unwrap_or(term), Term::TRUE),
            (Op::Sum, &[_, low, high, ..]) => {
                let last = self.shifted(high, -1);
                let second = self.shifted(low, 1);
                let empty = self.less_equal(high, low);
                let [from_back, from_front] = [(low, last, last), (second, high, low)].map(|(low, high, index)| {
                    let rest = self.with_range(term, low, high);
                    let summand = self.summand(term, index);
                    self.add(rest, summand)
                });
                let also = self.equal(term, from_front);
                (self.ite(empty, zero, from_back), self.or(empty, also))
            }
            _ => return Term::TRUE,
        };
        let defined = self.equal(term, value);
        self.and(defined, facts)
    }

    fn pair_lemma(&mut self, one: Term, other: Term) -> Option<Term> {
        let (&[a, n], &[b, m]) = (self.arguments(one), self.arguments(other)) else { return None };
        let (premise, conclusion) = match (self.op(one), self.op(other)) {
            _ if one == other => return None,
            // Squaring the base halves the exponent.
            (Op::Apply(Function::Pow), Op::Apply(Function::Pow)) if a != b => {
                let zero = self.int(0);
                let square = self.multiply(a, a);
                let twice = self.add(m, m);
                let odd = self.shifted(twice, 1);
                let product = self.multiply(a, other);
                let cases = [(twice, other), (odd, product)].map(|(exponent, value)| {
                    let fits = self.equal(n, exponent);
                    let equal = self.equal(one, value);
                    self.entails(fits, equal)
                });
                let premises = [self.equal(b, square), self.less_equal(zero, m)];
                (self.conjunction(premises), self.conjunction(cases))
            }
            (Op::Apply(Function::BitAnd), Op::Apply(Function::BitAnd)) => {
                return Some(self.bit_and_laws(one, [a, n], other, [b, m]));
            }
            (Op::Apply(Function::Gcd), Op::Apply(Function::Gcd)) => {
                let steps = [(self.subtract(a, n), n), (a, self.subtract(n, a)), (n, a)].map(|(first, second)| {
                    let both = [self.equal(b, first), self.equal(m, second)];
                    self.conjunction(both)
                });
                (self.any(steps), self.equal(one, other))
            }
            _ => return None,
        };
        Some(self.entails(premise, conclusion))
    }
}
