//! Questions on any run: the next line or value, at the steps that matter.

use super::kinds::{Prediction, prediction};
use super::subject::{Log, MAX_MOMENTS, Moment};
use super::{
    Diagnosis, Field, Form, Graded, Mark, Outcome, Style, grade::by_parts, question::is_a_plain_number, reading,
};
use crate::program::{ExprKind, Node, ObjectCall, ObjectOp, Program};
use crate::run::{Checkpoint, Machine, Misconception, Observer, Step, StepKind, Value, replay::Setup};
use crate::syntax::{Span, Token, tokenize};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// How often one statement is asked about.
const MAX_REPEATS: usize = 3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Sought {
    /// The one that runs next.
    Line,
    /// Of the variable with this name.
    Value(String),
    /// What the method returns.
    Result,
}

/// It is about a step, and is asked while the step before that is shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QuizQuestion {
    /// Counted as in a trace.
    pub step: usize,
    pub line: u32,
    pub span: Span,
    pub sought: Sought,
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
    /// The steps that have used chance or input, and the returns that are not final.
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
        if std::mem::replace(&mut self.outside_uses, uses) != uses || step.is_pending_return() {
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
fn key(moments: &[Moment], index: usize, sought: &Sought) -> Option<String> {
    match sought {
        Sought::Line => Some(moments.get(index + 1)?.line.to_string()),
        Sought::Value(name) => moments.get(index)?.get(name).cloned(),
        Sought::Result => moments.get(index)?.value.clone(),
    }
}

fn can_be_asked(value: &str) -> bool {
    reading::can_be_typed(value) && !reading::has_object(value)
}

/// Whether the code does more than state a value.
fn is_worked_out(code: &str) -> bool {
    let operators = ['+', '-', '*', '/', '%', '<', '>', '&', '|', '=', '?', '(', '['];
    code.trim().trim_start_matches('-').contains(operators) && !code.contains("new ")
}

/// The variable that a statement begins by assigning, and the code of the value.
fn assignment_in(code: &str) -> Option<(&str, &str)> {
    let tokens = tokenize(code).0;
    let ends_target =
        |(token, _): &(Token, Span)| matches!(token, Token::Fixed("=" | "+=" | "-=" | "*=" | "/=" | "%=" | "("));
    match tokens[..=tokens.iter().position(ends_target)?] {
        [.., (Token::Fixed("("), _)] => None,
        [.., (Token::Identifier(_), last), (_, sign)] => {
            Some((code[..last.end as usize].split_whitespace().last()?, &code[sign.end as usize..]))
        }
        _ => None,
    }
}

impl<'q> Quiz<'q> {
    pub fn new(program: &'q Program, source: &'q str, setup: &'q Setup) -> Self {
        let Escort { log, scalars, surprises, .. } = run((program, source, setup), None, &[]);
        Self { program, source, setup, moments: log.moments, scalars, surprises }
    }

    /// The variable that a statement assigns, also where that is its first value, or has come from a call.
    fn assigned(&self, index: usize) -> Option<Sought> {
        let now = &self.moments[index];
        let before = &self.moments[index - 1];
        let (name, value) = assignment_in(now.span.text(self.source))?;
        let follows_a_call = before.depth == now.depth + 1 && before.kind == StepKind::Return;
        let is_new = before.depth == now.depth && !now.span.contains(before.span) && before.get(name).is_none();
        let is_asked = now.kind == StepKind::Statement && (follows_a_call || is_new) && is_worked_out(value);
        now.get(name).filter(|value| is_asked && can_be_asked(value)).map(|_| Sought::Value(name.into()))
    }

    fn returned(&self, index: usize) -> Option<Sought> {
        let now = &self.moments[index];
        let is_asked = now.kind == StepKind::Return && is_worked_out(now.span.text(self.source));
        now.value.as_ref().filter(|value| is_asked && can_be_asked(value)).map(|_| Sought::Result)
    }

    /// Whether the code takes something from a scanner, a reader or a generator, whose state nobody sees.
    fn asks_a_source(&self, code: Span) -> bool {
        self.program.any(|node| {
            let Node::Expr(expr) = node else { return false };
            let method = match (&expr.kind, expr.object_op()) {
                (ExprKind::Call(method, _), _) | (_, Some(ObjectOp::Call(ObjectCall { method, .. }))) => {
                    &self.program[*method]
                }
                _ => return false,
            };
            let class = &self.program[method.class].name;
            let is_a_source =
                ["Scanner", "Reader", "Random", "Tokenizer", "Iterator"].iter().any(|end| class.ends_with(end))
                    || ["random", "shuffle"].contains(&&*method.name);
            code.contains(expr.span) && method.span.is_in_library() && is_a_source
        })
    }

    fn question(&self, index: usize) -> Option<QuizQuestion> {
        let now = self.moments.get(index).filter(|_| index > 0)?;
        let (sought, interest) = match prediction(&self.moments, index, self.source) {
            Some(Prediction { variable, interest, .. }) => (variable.map_or(Sought::Line, Sought::Value), interest),
            None => (self.assigned(index).or_else(|| self.returned(index))?, 2),
        };
        let repeats = self.moments[..index].iter().filter(|earlier| earlier.span == now.span).count();
        let is_last = self.moments[index + 1..].iter().all(|later| later.span != now.span);
        let has_turned = interest == 4 && (is_last || repeats < 4 * MAX_REPEATS);
        let matters = has_turned || interest > 1 && repeats < MAX_REPEATS;
        // Nobody can tell what chance or the keyboard will give.
        if !matters || self.surprises.contains(&index) || self.asks_a_source(now.span) {
            return None;
        }
        let is_a_number = is_a_plain_number(&key(&self.moments, index, &sought)?);
        Some(QuizQuestion { step: index, line: now.line, span: now.span, sought, is_a_number })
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
        let question = self.question(step)?;
        let sought = &question.sought;
        let truth = key(&self.moments, step, sought)?;
        let form = Form::Fields(vec![Field::new("", Style::Value)]);
        let mark = |key: &str| by_parts(&form, &[key.into()], &[answer.into()]);
        let mut graded = mark(&truth);
        let explains = |belief: &Misconception| {
            let imagined = run((self.program, self.source, self.setup), Some(*belief), &self.scalars[..step]);
            let places = |moments: &[Moment]| moments.iter().take(step + 1).map(|it| it.span).collect::<Vec<_>>();
            places(&imagined.log.moments) == places(&self.moments)
                && imagined.corrected == self.moments[step - 1].variables
                && key(&imagined.log.moments, step, sought).is_some_and(|key| mark(&key).marks == [Mark::Right])
        };
        if graded.outcome == Outcome::Wrong {
            let belief = Misconception::relevant_to(self.program).into_iter().find(explains);
            graded.diagnosis = belief.map(|belief| Diagnosis::of(belief, step, None));
        }
        Some((graded, truth))
    }
}
