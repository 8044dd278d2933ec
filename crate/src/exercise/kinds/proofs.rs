//! Questions that are answered with a formula or an input, and judged by proof or by replay.

mod annotations;
mod faults;
mod formulas;
mod paths;

use super::Ask;
use crate::exercise::{Exercise, Graded, Kind, Mark};
use crate::generate::Error;
use crate::proof::Studied;
use crate::solver::Host;
use crate::syntax::Diagnostic;

fn unreadable(problems: &[Diagnostic]) -> Graded {
    Graded::whole(
        Mark::Unreadable,
        problems.first().map_or("Please enter a formula.".into(), |first| format!("{}. {}", first.title, first.hint)),
    )
}

fn undecided() -> Graded {
    Graded::whole(Mark::Unreadable, "The solver could not decide this within its budget. Try to write it more simply.")
}

pub(in crate::exercise) fn proof_task(exercise: &Exercise, source: String, host: &mut Host) -> Result<Ask, Error> {
    let asked = match exercise.header.kind {
        Some(Kind::Invariant) => annotations::ask(exercise, source),
        Some(Kind::Dead) => faults::dead_line(exercise, source, host),
        Some(Kind::Counterexample) => faults::counterexample(exercise, source, host),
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
