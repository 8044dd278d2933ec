//! Verify: whether a formula holds at each arrival at a label, under the assumptions.

use super::{Inquiry, Trust};
use crate::error::Error;
use crate::logic::Terms;
use crate::program::Duty;
use crate::prove::ir::{Kind, Lowered, Studied};
use crate::prove::loops::{Arrival, State, Walker};
use crate::prove::verdict::{Counterexample, Replayer, Verdict};
use crate::prove::verdict::{Method, attempt, bounded, infer, unwinding};
use crate::run::Inputs;
use crate::solver::{Effort, Prover};

#[derive(Clone, Debug, PartialEq)]
pub enum Truth {
    Holds,
    Fails(Counterexample),
    Unreachable,
    Unknown,
}

impl Inquiry {
    /// `Holds` also where the label is unreachable.
    pub(super) fn decide(
        &self,
        label: &str,
        claim: &str,
        trust: &mut Trust,
        prover: &mut Prover,
    ) -> Result<Truth, Error> {
        let Studied { program, lowered, mut terms } = trust.study(self, label, Some(claim), prover)?;
        let replayer = Replayer::new(&program, lowered.method, Default::default());
        let is_query = |found: &Counterexample| found.duty == Duty::Query;
        if let Some(found) = replayer.glance(&lowered.inputs, is_query) {
            return Ok(Truth::Fails(found));
        }
        // A run that throws, or fails an assertion, ends there.
        let is_needed = |duty: Duty| duty == Duty::Query || duty.is_about_invariants();
        let (ghosted, invariants) = infer::infer(&program, &lowered, is_needed, true, &mut terms, prover)?;
        let inferred = infer::with_invariants(&ghosted, &invariants);
        if infer::holds(&inferred, is_needed, Effort::Full, &mut terms, prover)? {
            return Ok(Truth::Holds);
        }
        let replay = |suspects: &[Inputs]| suspects.iter().filter_map(|inputs| replayer.replay(inputs)).find(is_query);
        let suspects = attempt::prove(&program, &inferred, Method::Sp, &mut terms, prover)?.suspects;
        let mut found = replay(&suspects).or_else(|| replayer.search(&lowered.inputs, is_query));
        if found.is_none()
            && let Some(unwound) =
                bounded::prove(&program, &inferred, &infer::bare_loops(&lowered), &mut terms, prover)?
        {
            if unwound.obligations.iter().all(|it| it.verdict == Verdict::Verified || !is_needed(it.duty)) {
                return Ok(Truth::Holds);
            }
            found = replay(&unwound.suspects);
        }
        if found.is_none() {
            found = unwinding::failing_run(&lowered, &replayer, |duty| duty == Duty::Query, &mut terms, prover)?;
        }
        Ok(match found {
            Some(found) => Truth::Fails(found),
            None if follows_from_function(&lowered, label, &mut terms, prover)? => Truth::Holds,
            None => Truth::Unknown,
        })
    }

    pub fn verify(&self, label: &str, claim: &str, prover: &mut Prover) -> Result<Truth, Error> {
        self.verify_with(label, claim, &mut Trust::default(), prover)
    }

    pub(crate) fn verify_with(
        &self,
        label: &str,
        claim: &str,
        trust: &mut Trust,
        prover: &mut Prover,
    ) -> Result<Truth, Error> {
        Ok(match self.decide(label, claim, trust, prover)? {
            Truth::Holds if self.decide(label, "false", trust, prover)? == Truth::Holds => Truth::Unreachable,
            truth => truth,
        })
    }
}

/// Whether the claim at a point holds in the states that Capture finds there. They know how often a loop turns, which
/// no invariant of a single loop needs to imply.
fn follows_from_function(
    lowered: &Lowered,
    label: &str,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<bool, Error> {
    let mut claims = Vec::new();
    let mut is_point = false;
    lowered.body.walk(&lowered.loops, &mut |command| match &command.kind {
        Kind::Check(goal, claim) if lowered.goals[goal.0].duty == Duty::Query => claims.push(*claim),
        Kind::Point(own) => is_point |= own == label,
        _ => {}
    });
    if !is_point {
        return Ok(false);
    }
    let claim = terms.conjunction(claims);
    let mut walker = Walker::new(lowered, terms, prover);
    match [&lowered.prologue, &lowered.body].into_iter().try_fold(State::default(), |at, part| walker.walk(part, at)) {
        // Past the walker's limit, the claim stays unknown.
        Err(Error::Input(_)) => return Ok(false),
        walked => drop(walked?),
    }
    for Arrival { state, .. } in walker.arrivals.into_iter().filter(|it| it.label == label) {
        let claim = state.value(claim, terms);
        for part in terms.conjuncts(claim) {
            if !prover.follows(terms, state.path, part, Effort::Full)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
