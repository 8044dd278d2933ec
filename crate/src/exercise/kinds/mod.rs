//! One module for each family of questions.
//!
//! In comes one instance with its real run, as a [`Setting`]; out comes an [`Ask`], with the [`Task`] that judges
//! answers. A key is a function of a belief, so the same code gives the right answer and the one that a misconception
//! leads to. The kinds that need a proof are apart in `proofs`, which the light engine leaves out. Start at
//! `values.rs`.

mod counting;
mod gap;
mod hole;
mod next;
mod options;
mod proofs;
mod table;
mod values;

pub(super) use next::{Prediction, prediction};
pub(super) use proofs::proof_task;

use super::{Exercise, Form, Graded, Kind, Outcome, Question, aspect::Aspect, grade::by_parts, subject::Subject};
use crate::error::Error;
use crate::exercise::unsuitable::Unsuitable;
use crate::generate::{Behaviour, Random, Skeleton};
use crate::run::Misconception;
use crate::solver::Host;
use crate::syntax::{Diagnostic, Span};
use std::rc::Rc;

/// How the answers to one question are judged.
pub(super) trait Task {
    /// The answer of someone with this belief, where there is one answer.
    fn key(&self, _belief: Option<Misconception>) -> Option<Vec<String>> {
        None
    }

    /// The answer has as many parts as the solution.
    fn judge(&self, question: &Question, answer: &[String], _: &mut Host) -> Result<Graded, Error> {
        Ok(by_parts(&question.form, &question.solution, answer))
    }

    /// The program with this answer put in, where the answer is a part of it.
    fn completed_by(&self, _answer: &[String]) -> Option<Subject> {
        None
    }

    /// More answers that are right, for someone who marks on paper.
    fn alternatives(&self) -> Option<String> {
        None
    }

    /// Whether the belief leads to this wrong answer.
    fn explains(&self, question: &Question, answer: &[String], _: &Graded, belief: Misconception) -> bool {
        self.key(Some(belief)).is_some_and(|key| {
            key.len() == answer.len() && by_parts(&question.form, &key, answer).outcome == Outcome::Correct
        })
    }
}

/// A task that is all in its key.
struct Keyed<F>(F);

impl<F: Fn(Option<Misconception>) -> Option<Vec<String>>> Task for Keyed<F> {
    fn key(&self, belief: Option<Misconception>) -> Option<Vec<String>> {
        self.0(belief)
    }
}

/// A kind's share of a [`Question`].
pub(super) struct Ask {
    pub kind: Kind,
    pub task: String,
    pub exhibit: Option<String>,
    pub code: String,
    pub focus: Option<Span>,
    pub form: Form,
    /// The hint that follows the teacher's.
    pub tip: &'static str,
    pub solution: Vec<String>,
    pub judge: Box<dyn Task>,
}

/// What a question on a run is made from.
pub(super) struct Setting<'s> {
    pub exercise: &'s Exercise,
    pub skeleton: &'s Rc<Skeleton>,
    pub subject: Rc<Subject>,
    pub behaviour: Behaviour,
    /// The placeholders' values in this instance.
    pub literals: Vec<String>,
    pub random: Random,
    /// Whether this instance prints nothing and others do, so that it has to be asked about its output like them.
    pub is_silent_by_chance: bool,
}

pub(super) enum Unfit {
    Exercise(Diagnostic),
    Instance(Unsuitable),
}

impl From<Unsuitable> for Unfit {
    fn from(why: Unsuitable) -> Self {
        Self::Instance(why)
    }
}

impl From<Diagnostic> for Unfit {
    fn from(problem: Diagnostic) -> Self {
        Self::Exercise(problem)
    }
}

type Asked = Result<Ask, Unfit>;

impl Setting<'_> {
    fn aspect(&self) -> Aspect {
        Aspect::of(&self.exercise.header, &self.behaviour)
    }

    /// The same for all variants.
    fn steady_aspect(&self) -> Aspect {
        if self.is_silent_by_chance { Aspect::output(&self.exercise.header) } else { self.aspect() }
    }

    fn result(&self, aspect: &Aspect) -> Result<Vec<String>, Unfit> {
        let has_thrown = self.behaviour.exception.is_some();
        let unfit = |problem| if has_thrown { Unsuitable::ThrowsFirst.into() } else { Unfit::Exercise(problem) };
        aspect.require_values(&self.behaviour, self.exercise).map_err(unfit)
    }

    /// A question on the instance as it is, whose solution is its key.
    fn ask(
        &self,
        kind: Kind,
        task: impl Into<String>,
        form: Form,
        tip: &'static str,
        judge: impl Task + 'static,
    ) -> Ask {
        let code = self.subject.source.clone();
        let solution = judge.key(None).unwrap_or_default();
        Ask { kind, task: task.into(), exhibit: None, code, focus: None, form, tip, solution, judge: Box::new(judge) }
    }

    /// The lines that the header names. Each must start a statement.
    fn lines(&self) -> Result<Vec<u32>, Diagnostic> {
        let header = &self.exercise.header;
        let lines: Vec<u32> = header.line.into_iter().chain(header.lines.iter().copied()).collect();
        match lines.iter().find(|line| self.subject.statement_in(**line).is_none()) {
            Some(line) => Err(self.no_such_line(*line)),
            None => Ok(lines),
        }
    }

    fn no_such_line(&self, line: u32) -> Diagnostic {
        let key = if self.exercise.header.line == Some(line) { "line" } else { "lines" };
        self.exercise.problem(
            key,
            format!("No statement starts in line {line}"),
            "Count the lines as the student sees them: without the header and the annotations.",
        )
    }
}

pub(super) fn running_task(mut setting: Setting) -> Asked {
    match setting.exercise.header.kind {
        Some(Kind::Table) => table::ask(&setting),
        Some(Kind::Next) => next::ask(&mut setting),
        Some(Kind::Count) => counting::count(&setting),
        Some(Kind::Order) => counting::order(&setting),
        Some(Kind::Change) => options::change(&setting),
        Some(Kind::Same) if setting.exercise.header.fragments.is_empty() => hole::same_result(&mut setting),
        Some(kind @ (Kind::Fragments | Kind::Same)) => options::fragments(&mut setting, kind),
        Some(Kind::Hole) => hole::ask(&mut setting),
        kind => values::ask(&setting, kind),
    }
}

fn tick(chosen: bool) -> String {
    if chosen { "x".into() } else { String::new() }
}
