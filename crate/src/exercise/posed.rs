//! One instance as a question: it grades an answer, and looks for the mistaken belief that would explain it.

use super::grade::{Diagnosis, Distractor, Graded, Mark, Outcome, by_parts};
use super::kinds::Task;
use super::subject::Subject;
use super::{Form, Kind, Question, halfway};
use crate::error::Error;
use crate::run::{Misconception, snapshot::Outline};
use crate::solver::Host;
use crate::words::text;
use std::collections::HashSet;

const MAX_ANSWER_BYTES: usize = 20_000;

pub struct Posed {
    pub question: Question,
    /// The placeholders' values.
    pub literals: Vec<String>,
    pub(super) task: Box<dyn Task>,
    pub(super) subject: Option<std::rc::Rc<Subject>>,
}

impl Posed {
    /// Whether an earlier instance differs only in a value that the question hides.
    pub(super) fn is_hidden_twin(&self, shown: &mut HashSet<(String, String, Option<String>)>) -> bool {
        let Question { kind, form, code, task, exhibit, .. } = &self.question;
        *kind == Kind::Hole
            && matches!(form, Form::Fields(_))
            && !shown.insert((code.clone(), task.clone(), exhibit.clone()))
    }

    /// The length of the run in the stepper's steps.
    pub fn steps(&self) -> usize {
        let mut outline = Outline::default();
        self.subject.iter().for_each(|subject| drop(subject.observe(None, &mut outline)));
        outline.steps
    }

    /// Adds a last hint that takes the student halfway.
    pub fn with_halfway_hint(mut self) -> Self {
        let shows_values = self
            .subject
            .as_ref()
            .filter(|subject| subject.source == self.question.code && self.question.kind != Kind::Next);
        self.question.hints.extend(shows_values.and_then(|subject| halfway::hint(subject)));
        self
    }

    fn beliefs(&self) -> Vec<Misconception> {
        self.subject.as_ref().map(|subject| Misconception::relevant_to(&subject.program)).unwrap_or_default()
    }

    pub fn grade(&self, answer: &[String], host: &mut Host) -> Result<Graded, Error> {
        if answer.iter().map(String::len).sum::<usize>() > MAX_ANSWER_BYTES {
            return Ok(Graded::whole(Mark::Unreadable, text!("answer-too-long", limit = MAX_ANSWER_BYTES)));
        }
        let answer: Vec<String> = (0..self.question.solution.len())
            .map(|position| answer.get(position).cloned().unwrap_or_default())
            .collect();
        let mut graded = self.task.judge(&self.question, &answer, host)?;
        if let (Outcome::Wrong, Some(subject)) = (graded.outcome, &self.subject) {
            let explains = |belief: &Misconception| self.task.explains(&self.question, &answer, &graded, *belief);
            graded.diagnosis = self.beliefs().into_iter().find(explains).map(|belief| {
                let completed = self.task.completed_by(&answer);
                let shown = completed.as_ref().or(Some(&**subject).filter(|own| own.source == self.question.code));
                Diagnosis::of(belief, parting_step(shown.unwrap_or(subject), belief), shown.and_then(Subject::runnable))
            });
        }
        Ok(graded)
    }

    /// Whether someone with the belief of this name would answer wrongly.
    pub(super) fn exposes(&self, name: &str) -> bool {
        let mut keys =
            self.beliefs().into_iter().filter(|it| it.name() == name).filter_map(|it| self.task.key(Some(it)));
        keys.any(|key| by_parts(&self.question.form, &self.question.solution, &key).outcome == Outcome::Wrong)
    }

    pub fn alternatives(&self) -> Option<String> {
        self.task.alternatives()
    }

    /// Distinct wrong answers.
    pub fn distractors(&self) -> Vec<Distractor> {
        let mut found: Vec<Distractor> = Vec::new();
        for (belief, answer) in
            self.beliefs().into_iter().filter_map(|belief| Some((belief, self.task.key(Some(belief))?)))
        {
            let is_wrong = by_parts(&self.question.form, &self.question.solution, &answer).outcome == Outcome::Wrong;
            if is_wrong
                && answer.len() == self.question.solution.len()
                && !found.iter().any(|known| known.answer == answer)
            {
                let (assumption, truth) = belief.sentences();
                found.push(Distractor { answer, feedback: format!("{assumption} {truth}") });
            }
        }
        found
    }
}

/// The first step of the real run that the imagined one does not have.
fn parting_step(subject: &Subject, belief: Misconception) -> usize {
    let real = subject.moments(None);
    let imagined = subject.moments(Some(belief));
    real.iter().zip(&imagined).take_while(|(one, other)| one == other).count().min(real.len().saturating_sub(1))
}
