//! What was decided before, so that an edit costs only the questions that it changes.

use super::{Effort, Found};
use crate::logic::{Op, Term, Terms};
use std::collections::{BTreeSet, HashMap};

/// Beyond this, everything is forgotten.
const MAX_TERMS: usize = 400_000;
/// How many of the latest impossible formulas a new one is pruned against.
const PRUNED_AGAINST: usize = 64;
const MAX_PRUNING_DEPTH: usize = 6;

#[derive(Default)]
pub struct Cache {
    pub(super) terms: Terms,
    answers: HashMap<(Vec<Term>, Effort), Found>,
    /// Formulas that nothing satisfies, each as the set of its conjuncts.
    impossible: Vec<BTreeSet<Term>>,
}

impl Cache {
    /// The formula and then the probes, in the cache's own terms.
    pub(super) fn import(&mut self, from: &Terms, formula: Term, probes: &[Term]) -> Vec<Term> {
        if self.terms.count() > MAX_TERMS {
            *self = Self::default();
        }
        self.terms.import(from, &[&[formula], probes].concat())
    }

    pub(super) fn recall(&self, question: &[Term], effort: Effort) -> Option<Found> {
        self.answers.get(&(question.to_vec(), effort)).cloned()
    }

    pub(super) fn remember(&mut self, question: Vec<Term>, effort: Effort, found: Found) {
        if found == Found::Impossible {
            self.impossible.push(self.terms.conjuncts(question[0]).into_iter().collect());
        }
        self.answers.insert((question, effort), found);
    }

    /// An equivalent formula, without the cases that are already known to be impossible.
    pub(super) fn prune(&mut self, formula: Term) -> Term {
        let known = self.impossible.iter().rev().take(PRUNED_AGAINST).cloned().collect();
        prune(&mut self.terms, known, formula, MAX_PRUNING_DEPTH)
    }
}

/// No set in `impossible` can hold as a whole where `formula` stands.
fn prune(terms: &mut Terms, mut impossible: Vec<BTreeSet<Term>>, formula: Term, room: usize) -> Term {
    let mut parts = terms.conjuncts(formula);
    let present: BTreeSet<Term> = parts.iter().copied().collect();
    // What this conjunction says itself need not be found again further down.
    impossible.iter_mut().for_each(|set| set.retain(|part| !present.contains(part)));
    if impossible.iter().any(BTreeSet::is_empty) {
        return Term::FALSE;
    }
    // If a disjunction is impossible, so is each of its cases.
    let single = impossible.iter().filter(|set| set.len() == 1).flatten().filter(|only| *terms.op(**only) == Op::Or);
    let cases: Vec<BTreeSet<Term>> = single
        .flat_map(|only| terms.operands(&Op::Or, *only))
        .map(|case| terms.conjuncts(case).into_iter().collect())
        .collect();
    impossible.extend(cases.into_iter().take(PRUNED_AGAINST));
    // Only the last disjunction is pruned, which keeps the work small beside that of the solver.
    let Some(at) = parts.iter().rposition(|part| room > 0 && *terms.op(*part) == Op::Or) else { return formula };
    let before = terms.operands(&Op::Or, parts[at]);
    if before.len() > 8 {
        return formula;
    }
    let after: Vec<Term> = before.iter().map(|case| prune(terms, impossible.clone(), *case, room - 1)).collect();
    if after == before {
        return formula;
    }
    parts[at] = terms.connect(Op::Or, after);
    terms.conjunction(parts)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::Sort;

    /// `first < second`, from a store of its own.
    fn comparison(first: &str, second: &str, cache: &mut Cache) -> Vec<Term> {
        let mut terms = Terms::default();
        let first = terms.variable(first, Sort::INT);
        let second = terms.variable(second, Sort::INT);
        let formula = terms.less(first, second);
        cache.import(&terms, formula, &[])
    }

    #[test]
    fn an_answer_holds_for_other_names_but_not_for_another_effort() {
        let cache = &mut Cache::default();
        let question = comparison("x", "y", cache);
        cache.remember(question, Effort::Quick, Found::Unknown);
        let renamed = comparison("low", "high", cache);
        assert_eq!(cache.recall(&renamed, Effort::Quick), Some(Found::Unknown));
        assert_eq!(cache.recall(&renamed, Effort::Full), None);
    }

    #[test]
    fn only_a_case_with_all_of_an_impossible_formula_is_pruned() {
        let cache = &mut Cache::default();
        let [p, q, r] = ["p", "q", "r"].map(|name| cache.terms.variable(name, Sort::BOOL));
        let impossible = cache.terms.conjunction([p, q]);
        cache.remember(vec![impossible], Effort::Full, Found::Impossible);
        let either = cache.terms.connect(Op::Or, [q, r]);
        let with_p = cache.terms.conjunction([p, either]);
        let all = cache.terms.conjunction([r, q, p]);
        assert_eq!(cache.prune(all), Term::FALSE);
        assert_eq!(cache.prune(with_p), cache.terms.conjunction([p, r]));
        assert_eq!(cache.prune(either), either);
    }

    #[test]
    fn what_is_unknown_prunes_nothing() {
        let cache = &mut Cache::default();
        let question = comparison("x", "y", cache);
        cache.remember(question.clone(), Effort::Full, Found::Unknown);
        assert_eq!(cache.prune(question[0]), question[0]);
    }
}
