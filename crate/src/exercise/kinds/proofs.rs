//! Questions that are answered with a formula or an input, and judged by proof or by replay.

mod annotations;
mod asking;
mod counterexample;
mod dead;
mod defined;
mod exact;
mod formulas;
mod paths;
mod remarks;

use super::Ask;
use crate::error::Error;
use crate::exercise::{Exercise, Graded, Kind, Mark};
use crate::prove::ir::Studied;
use crate::prove::verdict::{self, Report, Request};
use crate::solver::{Host, Prover};
use crate::syntax::Diagnostic;
use crate::words::text;

fn unreadable(problems: &[Diagnostic]) -> Graded {
    Graded::whole(
        Mark::Unreadable,
        problems.first().map_or(text!("enter-formula").into(), |first| format!("{}. {}", first.title, first.hint)),
    )
}

fn undecided() -> Graded {
    Graded::whole(Mark::Unreadable, text!("formula-undecided"))
}

fn report(studied: &Studied, host: &mut Host) -> Result<Report, Error> {
    verdict::judge(&studied.program, Request { findings: true, ..Request::default() }, &mut Prover::new(host))
}

fn ask(exercise: &Exercise, source: String, host: &mut Host) -> Result<Ask, Trouble> {
    let studied = Studied::new(&source, exercise.language)?;
    let kind = exercise.header.kind.unwrap_or(Kind::Relation);
    let remarks = remarks::for_task(kind, &studied);
    let ask = match kind {
        Kind::Invariant => annotations::ask(exercise, source, studied),
        Kind::Dead => dead::ask(exercise, source, studied, host),
        Kind::Counterexample => counterexample::ask(exercise, source, studied, host),
        _ => formulas::ask(exercise, kind, source, studied, host),
    }?;
    Ok(Ask { task: [vec![ask.task], remarks].concat().join(" "), ..ask })
}

pub(in crate::exercise) fn proof_task(exercise: &Exercise, source: String, host: &mut Host) -> Result<Ask, Error> {
    let asked = ask(exercise, source, host);
    // The places are those of the instance, which has no header.
    let shift = crate::syntax::header::find(&exercise.source).map_or(0, |header| header.span.end);
    let in_file = |problem: Diagnostic| {
        let start = problem.span.start + shift;
        let start = (0..=start.min(exercise.source.len() as u32))
            .rfind(|at| exercise.source.is_char_boundary(*at as usize))
            .unwrap_or(0);
        Diagnostic::new(crate::syntax::Span { start, end: start }, problem.title, problem.hint)
    };
    asked.map_err(|error| match error {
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
