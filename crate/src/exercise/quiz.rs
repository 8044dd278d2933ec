//! Questions on any run: the next line or value, at the steps that matter.

use super::kinds::{Prediction, prediction};
use super::subject::{Log, MAX_MOMENTS, Moment};
use super::{Diagnosis, Field, Form, Graded, Mark, Outcome, Style, grade::by_parts, reading};
use crate::program::{Node, ObjectOp, Program};
use crate::run::{Checkpoint, Machine, Misconception, Observer, Step, StepKind, Value, replay::Setup};
use crate::syntax::Span;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// How often one statement is asked about.
const MAX_REPEATS: usize = 3;

/// It is about a step, and is asked while the step before that is shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QuizQuestion {
    /// Counted as in a trace.
    pub step: usize,
    pub line: u32,
    pub span: Span,
    /// Without one, the question is which line runs next.
    pub variable: Option<String>,
    pub is_a_number: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Upcoming {
    Question(QuizQuestion),
    NoMore,
    /// Questions are only about so many steps from the start, and the run has more.
    OutOfReach(usize),
}

/// The numbers, characters and truth values after each step.
type Scalars = Vec<Vec<(String, Value)>>;

pub(crate) struct Quiz<'q> {
    program: &'q Program,
    source: &'q str,
    setup: &'q Setup,
    moments: Vec<Moment>,
    scalars: Scalars,
    surprises: Vec<usize>,
}

/// Logs a run. With a lead, it puts the real values back after each step, so that a belief shows in one step alone.
struct Escort<'e> {
    log: Log<'e>,
    scalars: Scalars,
    /// The steps that have used chance or input.
    surprises: Vec<usize>,
    outside_uses: usize,
    lead: &'e [Vec<(String, Value)>],
    /// The variables after the last correction.
    corrected: Vec<(String, String)>,
}

impl Observer for Escort<'_> {
    fn checkpoint(&mut self, checkpoint: &Checkpoint, value: &Value, machine: &Machine) -> ControlFlow<()> {
        self.log.checkpoint(checkpoint, value, machine)
    }

    fn step(&mut self, step: &Step) -> ControlFlow<()> {
        let uses = step.machine.outside_uses();
        if std::mem::replace(&mut self.outside_uses, uses) != uses {
            self.surprises.push(self.scalars.len());
        }
        let visible = step.machine.visible().into_iter().filter(|(_, value)| value.scalar().is_some());
        self.scalars.push(visible.map(|(name, value)| (name, value.clone())).collect());
        self.log.step(step)
    }

    fn interfere(&mut self, machine: &mut Machine) {
        let Some(real) = self.lead.get(self.scalars.len() - 1) else { return };
        for (name, value) in real {
            machine.variable_mut(name).into_iter().for_each(|variable| *variable = value.clone());
        }
        self.corrected = machine.shown_variables(false);
    }
}

fn run<'e>(
    (program, source, setup): (&Program, &'e str, &Setup),
    belief: Option<Misconception>,
    lead: &'e [Vec<(String, Value)>],
) -> Escort<'e> {
    let mut escort = Escort {
        log: Log::new(source),
        scalars: Vec::new(),
        surprises: Vec::new(),
        outside_uses: 0,
        lead,
        corrected: Vec::new(),
    };
    setup.observe(program, belief, &mut escort);
    escort
}

/// The answer to a question on the step at this index.
fn key(moments: &[Moment], index: usize, variable: Option<&str>) -> Option<String> {
    match variable {
        Some(name) => moments.get(index)?.get(name).cloned(),
        None => Some(moments.get(index + 1)?.line.to_string()),
    }
}

impl<'q> Quiz<'q> {
    pub fn new(program: &'q Program, source: &'q str, setup: &'q Setup) -> Self {
        let Escort { log, scalars, surprises, .. } = run((program, source, setup), None, &[]);
        Self { program, source, setup, moments: log.moments, scalars, surprises }
    }

    /// A variable's first value, where the code does not simply state it.
    fn first_value(&self, index: usize) -> Option<Prediction> {
        let before = &self.moments[index.checked_sub(1)?];
        let now = &self.moments[index];
        let code = now.span.text(self.source);
        let is_worked_out = code.split_once('=').is_some_and(|(_, value)| {
            value.trim().trim_start_matches('-').contains(['+', '-', '*', '/', '%', '<', '>', '&', '|', '=', '?', '('])
        });
        let is_plain = now.kind == StepKind::Statement && before.depth == now.depth && !now.span.contains(before.span);
        let mut new = now.variables.iter().filter(|(name, value)| {
            before.get(name).is_none()
                && !name.contains('.')
                && reading::can_be_typed(value)
                && !reading::has_object(value)
        });
        let (name, _) = new.next().filter(|_| is_plain && is_worked_out && !code.contains("new "))?;
        Some(Prediction { index, variable: Some(name.clone()), interest: 2 })
    }

    /// Whether the code takes something from a scanner, a reader or a generator, whose state nobody sees.
    fn asks_a_source(&self, code: Span) -> bool {
        self.program.any(|node| {
            let Node::Expr(expr) = node else { return false };
            let Some(ObjectOp::Call(call)) = expr.object_op().filter(|_| code.contains(expr.span)) else {
                return false;
            };
            let class = &self.program[self.program[call.method].class];
            class.span.is_in_library() && ["Scanner", "Reader", "Random"].iter().any(|end| class.name.ends_with(end))
        })
    }

    fn question(&self, index: usize) -> Option<QuizQuestion> {
        let found = prediction(&self.moments, index, self.source).or_else(|| self.first_value(index))?;
        let now = &self.moments[index];
        let repeats = self.moments[..index].iter().filter(|earlier| earlier.span == now.span).count();
        let matters = found.interest == 4 && repeats < 4 * MAX_REPEATS || found.interest > 1 && repeats < MAX_REPEATS;
        let is_last_test = found.interest == 4 && self.moments[index + 1..].iter().all(|later| later.span != now.span);
        // Nobody can tell what chance or the keyboard will give.
        let is_foreseeable = !self.surprises.contains(&index) && !self.asks_a_source(now.span);
        let is_a_number = super::question::is_a_plain_number(&key(&self.moments, index, found.variable.as_deref())?);
        ((matters || is_last_test) && is_foreseeable).then_some(QuizQuestion {
            step: index,
            line: now.line,
            span: now.span,
            variable: found.variable,
            is_a_number,
        })
    }

    /// The first question on a step from this one on.
    pub fn next_from(&self, step: usize) -> Upcoming {
        match (step..self.moments.len()).find_map(|index| self.question(index)) {
            Some(question) => Upcoming::Question(question),
            None if self.moments.len() == MAX_MOMENTS => Upcoming::OutOfReach(MAX_MOMENTS),
            None => Upcoming::NoMore,
        }
    }

    /// The mark, and the right answer. `None` if nothing is asked at this step.
    pub fn grade(&self, step: usize, answer: &str) -> Option<(Graded, String)> {
        let question = self.moments.get(step).and_then(|_| self.question(step))?;
        let variable = question.variable.as_deref();
        let truth = key(&self.moments, step, variable)?;
        let form = Form::Fields(vec![Field::new("", Style::Value)]);
        let mark = |key: &str| by_parts(&form, &[key.into()], &[answer.into()]);
        let mut graded = mark(&truth);
        let explains = |belief: &Misconception| {
            let imagined = run((self.program, self.source, self.setup), Some(*belief), &self.scalars[..step]);
            let places = |moments: &[Moment]| moments.iter().take(step + 1).map(|it| it.span).collect::<Vec<_>>();
            places(&imagined.log.moments) == places(&self.moments)
                && imagined.corrected == self.moments[step - 1].variables
                && key(&imagined.log.moments, step, variable).is_some_and(|key| mark(&key).marks == [Mark::Right])
        };
        if graded.outcome == Outcome::Wrong {
            let belief = Misconception::relevant_to(self.program).into_iter().find(explains);
            graded.diagnosis = belief.map(|belief| Diagnosis::of(belief, step, None));
        }
        Some((graded, truth))
    }
}
