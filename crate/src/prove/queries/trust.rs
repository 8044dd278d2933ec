//! A query is about real runs, so it relies on a contract only once that is proved, and every call is shown to meet it.

use super::Inquiry;
use crate::error::Error;
use crate::program::{ClauseKind, Duty, MethodId, Program};
use crate::prove::ir::{self, Reading, Studied};
use crate::prove::verdict::Verdict;
use crate::prove::verdict::{self, Report, Request, infer};
use crate::solver::{Effort, Prover};

fn callees_are_verified(program: &Program, callees: &[MethodId], prover: &mut Prover) -> Result<bool, Error> {
    let plain = Program { probes: Vec::new(), ..program.clone() };
    let mut report = Report::default();
    for callee in callees.iter().filter(|callee| program[**callee].body.is_some()) {
        match verdict::judge_method(&plain, *callee, Request::default(), prover, &mut report) {
            Err(Error::Input(_)) => return Ok(false),
            judged => drop(judged?),
        }
    }
    Ok(report.verdict() == Verdict::Verified)
}

fn calls_are_proper(program: &Program, method: MethodId, prover: &mut Prover) -> Result<bool, Error> {
    let is_about_calls = |duty| matches!(duty, Duty::Precondition | Duty::NoNullPassed);
    let mut unclaimed = program.clone();
    unclaimed.probes.retain(|probe| probe.kind == ClauseKind::Assume);
    let Studied { program, lowered, mut terms } = Studied::with_reading(unclaimed, method, Reading::Trusting)?;
    if !lowered.goals.iter().any(|goal| is_about_calls(goal.duty)) {
        return Ok(true);
    }
    let is_needed = |duty: Duty| is_about_calls(duty) || duty.is_about_invariants();
    let (ghosted, invariants) = infer::infer(&program, &lowered, is_needed, true, &mut terms, prover)?;
    infer::holds(&infer::with_invariants(&ghosted, &invariants), is_needed, Effort::Full, &mut terms, prover)
}

/// All that the decision depends on. A claim is not among it, except that it can bring in a class, and so more callees.
#[derive(PartialEq)]
struct Subject {
    inquiry: Inquiry,
    method: MethodId,
    callees: Vec<MethodId>,
}

/// Deciding takes a proof of each callee, so the decisions are kept from one claim to the next.
#[derive(Default)]
pub(crate) struct Trust {
    decided: Vec<(Subject, Reading)>,
}

impl Trust {
    fn reading(&mut self, subject: Subject, program: &Program, prover: &mut Prover) -> Result<Reading, Error> {
        if let Some((_, reading)) = self.decided.iter().find(|(known, _)| *known == subject) {
            return Ok(*reading);
        }
        let Subject { method, callees, .. } = &subject;
        let is_trusted = callees.is_empty()
            || callees_are_verified(program, callees, prover)? && calls_are_proper(program, *method, prover)?;
        let reading = if is_trusted { Reading::Trusting } else { Reading::Doubting };
        self.decided.push((subject, reading));
        Ok(reading)
    }

    /// The method around the label, with nothing taken for granted that a real run could break.
    pub(super) fn study(
        &mut self,
        inquiry: &Inquiry,
        label: &str,
        claim: Option<&str>,
        prover: &mut Prover,
    ) -> Result<Studied, Error> {
        let (program, method) = inquiry.program(label, claim)?;
        let callees = ir::known_by_contract(&program, method);
        let reading = self.reading(Subject { inquiry: inquiry.clone(), method, callees }, &program, prover)?;
        Ok(Studied::with_reading(program, method, reading)?)
    }
}
