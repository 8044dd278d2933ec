//! Questions that are answered with a formula or an input, and judged by proof or by replay.

mod annotations;
mod asking;
mod counterexample;
mod dead;
mod exact;
mod formulas;
mod paths;

use super::Ask;
use crate::error::Error;
use crate::exercise::{Exercise, Graded, Kind, Mark};
use crate::prove::ir::Studied;
use crate::prove::verdict::{self, Report, Request};
use crate::solver::{Host, Prover};
use crate::syntax::{Diagnostic, Language};

fn unreadable(problems: &[Diagnostic]) -> Graded {
    Graded::whole(
        Mark::Unreadable,
        problems.first().map_or("Please enter a formula.".into(), |first| format!("{}. {}", first.title, first.hint)),
    )
}

const SIMPLIFY: &str = "Try to write it more simply.";

fn undecided(advice: &str) -> Graded {
    Graded::whole(Mark::Unreadable, format!("The solver could not decide this within its budget. {advice}"))
}

fn report(studied: &Studied, host: &mut Host) -> Result<Report, Error> {
    verdict::judge(&studied.program, Request { findings: true, ..Request::default() }, &mut Prover::new(host))
}

/// Proofs are about the mathematical integers, and Java's are not.
fn with_assumption(ask: Ask, language: Language) -> Ask {
    let remark = if language == Language::Java { " Assume that no number overflows." } else { "" };
    Ask { task: ask.task + remark, ..ask }
}

pub(in crate::exercise) fn proof_task(exercise: &Exercise, source: String, host: &mut Host) -> Result<Ask, Error> {
    let asked = match exercise.header.kind {
        Some(Kind::Invariant) => annotations::ask(exercise, source),
        Some(Kind::Dead) => dead::ask(exercise, source, host),
        Some(Kind::Counterexample) => counterexample::ask(exercise, source, host),
        kind => formulas::ask(exercise, kind.unwrap_or(Kind::Relation), source, host),
    };
    // The places are those of the instance, which has no header.
    let shift = crate::syntax::header::find(&exercise.source).map_or(0, |header| header.span.end);
    let in_file = |problem: Diagnostic| {
        let start = problem.span.start + shift;
        let start = (0..=start.min(exercise.source.len() as u32))
            .rfind(|at| exercise.source.is_char_boundary(*at as usize))
            .unwrap_or(0);
        Diagnostic::new(crate::syntax::Span { start, end: start }, problem.title, problem.hint)
    };
    asked.map(|ask| with_assumption(ask, exercise.language)).map_err(|error| match error {
        Trouble::InHeader(problem) => problem.into(),
        Trouble::InInstance(Error::Input(problems)) => Error::Input(problems.into_iter().map(in_file).collect()),
        Trouble::InInstance(other) => other,
    })
}

enum Trouble {
    InHeader(Diagnostic),
    InInstance(Error),
}

impl<E: Into<Error>> From<E> for Trouble {
    fn from(error: E) -> Self {
        Self::InInstance(error.into())
    }
}
