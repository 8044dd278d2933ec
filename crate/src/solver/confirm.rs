//! Accepts a model only once each function in it has its true value.

use super::{Effort, Found, Prover, SolverError};
use crate::logic::{InternalError, Term, Terms};
use num_bigint::BigInt;

/// How often the solver is told true values and asked again.
const MAX_LESSONS: usize = 12;

/// A formula, and the true values that it has been given so far.
struct Taught<'t> {
    formula: Term,
    probes: &'t [Term],
    effort: Effort,
    facts: Vec<Term>,
}

enum Inspection {
    Settled(Found),
    /// The model has new facts against it. With the condition that keeps its arguments.
    Corrected(Term),
}

impl Prover<'_, '_> {
    /// For a formula with functions that the solver has found a model of.
    pub(super) fn confirm(
        &mut self,
        terms: &mut Terms,
        formula: Term,
        probes: &[Term],
        effort: Effort,
    ) -> Result<Found, SolverError> {
        let mut taught = Taught { formula, probes, effort, facts: Vec::new() };
        let mut kept = match self.inspect(terms, &mut taught, Term::TRUE)? {
            Inspection::Settled(Found::Unknown) => None,
            Inspection::Settled(found) => return Ok(found),
            Inspection::Corrected(arguments) => Some(arguments),
        };
        if self.is_impossible_by_induction(terms, formula)? {
            return Ok(Found::Impossible);
        }
        if !terms.has_function(probes) {
            let small = terms.for_small_arguments(formula);
            if let found @ Found::Model(_) = self.propose(terms, small, probes, effort)? {
                return Ok(found);
            }
        }
        for _ in 0..MAX_LESSONS {
            let Some(arguments) = kept else { break };
            // With the same arguments first: the solver would otherwise move on to ones that it knows nothing about.
            kept = match self.inspect(terms, &mut taught, arguments)? {
                Inspection::Settled(Found::Impossible) if arguments != Term::TRUE => Some(Term::TRUE),
                Inspection::Settled(found) => return Ok(found),
                Inspection::Corrected(more) => Some(terms.and(arguments, more)),
            };
        }
        Ok(Found::Unknown)
    }

    /// Most proofs do without these facts, and are quicker so.
    pub(super) fn is_impossible_by_induction(&mut self, terms: &mut Terms, formula: Term) -> Result<bool, SolverError> {
        let facts = terms.facts_by_induction(formula);
        let both = terms.and(formula, facts);
        Ok(facts != Term::TRUE && self.is_impossible(terms, both, Effort::Quick)?)
    }

    fn inspect(&mut self, terms: &mut Terms, taught: &mut Taught, wish: Term) -> Result<Inspection, SolverError> {
        let question = terms.conjunction([taught.formula, wish].into_iter().chain(taught.facts.iter().copied()));
        let Some(applications) = terms.ground_functions(&[&[question], taught.probes].concat()) else {
            return Ok(Inspection::Settled(Found::Unknown));
        };
        let settling: Vec<Vec<Term>> = applications.iter().map(|application| terms.settling(*application)).collect();
        let probes = [taught.probes, &applications, &settling.concat()].concat();
        let mut values = match self.propose(terms, question, &probes, taught.effort)? {
            Found::Model(values) => values,
            other => return Ok(Inspection::Settled(other)),
        };
        let Some(own) = values.drain(taught.probes.len()..).collect::<Option<Vec<BigInt>>>() else {
            return Ok(Inspection::Settled(Found::Unknown));
        };
        let (results, mut arguments) = own.split_at(applications.len());
        let known = taught.facts.len();
        let mut kept = Vec::new();
        for ((application, settling), result) in applications.into_iter().zip(settling).zip(results) {
            let numbers =
                arguments.split_off(..settling.len()).ok_or(InternalError("a model lacks a function's arguments"))?;
            let Some(truth) = terms.settled(application, numbers) else {
                return Ok(Inspection::Settled(Found::Unknown));
            };
            let are_these = all_equal(&settling, numbers, terms);
            let is_true = terms.equal(application, truth);
            let fact = terms.entails(are_these, is_true);
            kept.push(are_these);
            if terms.as_number(truth) != Some(result) && !taught.facts[..known].contains(&fact) {
                taught.facts.push(fact);
            }
        }
        Ok(match taught.facts.len() == known {
            true => Inspection::Settled(Found::Model(values)),
            false => Inspection::Corrected(terms.conjunction(kept)),
        })
    }
}

fn all_equal(all: &[Term], numbers: &[BigInt], terms: &mut Terms) -> Term {
    let equation = |(term, number): (&Term, &BigInt)| {
        let number = terms.int(number.clone());
        terms.equal(*term, number)
    };
    let equations: Vec<Term> = all.iter().zip(numbers).map(equation).collect();
    terms.conjunction(equations)
}
