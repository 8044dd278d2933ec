//! Decides by running whether a choice of values is an instance, and collects those that are.

use super::{Behaviour, Choice, Instance, Settings, Skeleton, instance::Codes};
use crate::program::{ExceptionClass, Node, Stmt, StmtKind};
use crate::run::{self, Ending, Limit, Machine, Options, Reason};
use crate::syntax::{Diagnostic, Span};
use serde::{Deserialize, Serialize};
use std::collections::HashSet;

/// A run that takes more steps is no instance.
pub const MAX_CANDIDATE_STEPS: u64 = 2_000_000;
/// The same, where an `INVARIANT` or a `LOOP` beyond [`LONG_LOOP`] announces a long run.
const MAX_LONG_CANDIDATE_STEPS: u64 = 50_000_000;
/// A quantifier in an `INVARIANT` is a loop in each turn.
const MAX_QUANTIFIED_CANDIDATE_STEPS: u64 = 400_000_000;
const LONG_LOOP: i64 = 10_000;
/// So many instances are also parsed and checked anew from their text. The rest differ from them only in literals.
const REREAD_INSTANCES: usize = 3;
/// Setting up and clearing the objects of a run takes about as long as this many steps.
const WORK_OF_A_HEAP: u64 = 300;
/// For the text of all instances together.
const MAX_TOTAL_BYTES: usize = 100 << 20;

/// Whether an instance ends in an uncaught exception.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Exceptions {
    #[default]
    Never,
    Allowed,
    Always,
}

/// Why a choice of values is no instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    Annotation(Reason),
    Exception(ExceptionClass),
    NoException,
    Exit,
    Limit(Limit),
    DoesNotCompile,
    /// Of a class that is no standard one.
    OtherException,
}

impl Cause {
    pub fn describe(self) -> String {
        match self {
            Self::Annotation(Reason::Constraint) => "this ASSERT does not hold".into(),
            Self::Annotation(Reason::Turns) => "the loop does not run as often as this LOOP says".into(),
            Self::Annotation(Reason::Recursion) => "the recursion goes deeper than this @REC allows".into(),
            Self::Annotation(Reason::Summary) => "this INVARIANT does not hold".into(),
            Self::Annotation(Reason::Overflow) => "this overflows".into(),
            Self::Exception(class) => format!("this throws {}", class.name()),
            Self::OtherException => "this exception is thrown".into(),
            Self::NoException => "the run ends without an exception".into(),
            Self::Exit => "the program exits with an error status".into(),
            Self::Limit(limit) => format!("the run reaches {}", limit.describe()),
            Self::DoesNotCompile => "the program does not compile with these values".into(),
        }
    }
}

/// A run that Tracewright cannot vouch for says nothing about the values, so it is no mere rejection of them.
fn run_unless_refused(machine: &mut Machine) -> Result<Ending, Diagnostic> {
    match machine.run(&mut ()) {
        Ending::Unsupported(diagnostic) => Err(diagnostic),
        ending => Ok(ending),
    }
}

pub(super) struct Judge<'c> {
    pub skeleton: &'c Skeleton,
    pub settings: Settings,
    annotated: Machine<'c>,
    plain: Machine<'c>,
    pub instances: Vec<Instance>,
    taken: HashSet<Choice>,
    bytes: usize,
    pub runs: u64,
    /// In interpreter steps.
    pub work: u64,
    rejections: Vec<(Cause, Span, u64)>,
}

impl<'c> Judge<'c> {
    pub fn new(skeleton: &'c Skeleton, codes: &'c Codes<'c>, settings: Settings) -> Self {
        let runs_long = skeleton.program.any(|node| match node {
            Node::Stmt(Stmt { kind: StmtKind::Loop(repeat), .. }) => {
                !repeat.summaries.is_empty() || repeat.turns.as_ref().is_some_and(|(turns, _)| turns.max() > LONG_LOOP)
            }
            _ => false,
        });
        let quantifies = skeleton.program.any(|node| {
            matches!(node, Node::Stmt(Stmt { kind: StmtKind::Loop(repeat), .. }) if repeat.summaries.iter().any(|it| it.has_quantifier()))
        });
        let mut annotated = Machine::new(&codes.annotated);
        // A program with no placeholders is run only once, so it gets all the steps of a run.
        if !skeleton.program.holes.is_empty() {
            annotated.step_limit = match (quantifies, runs_long) {
                (true, _) => MAX_QUANTIFIED_CANDIDATE_STEPS,
                (_, true) => MAX_LONG_CANDIDATE_STEPS,
                _ => MAX_CANDIDATE_STEPS,
            };
        }
        let plain = Machine::new(&codes.plain);
        let taken = HashSet::new();
        Self {
            skeleton,
            settings,
            annotated,
            plain,
            instances: Vec::new(),
            taken,
            bytes: 0,
            runs: 0,
            work: 0,
            rejections: Vec::new(),
        }
    }

    pub fn missing(&self) -> usize {
        self.settings.wanted - self.instances.len()
    }

    pub fn is_satisfied(&self) -> bool {
        self.missing() == 0
    }

    pub fn rejections(&self) -> Vec<(Cause, Span, u64)> {
        let mut sorted = self.rejections.clone();
        sorted.sort_by_key(|(cause, span, count)| (std::cmp::Reverse(*count), *span, *cause));
        sorted
    }

    fn reject(&mut self, cause: Cause, span: Span) -> bool {
        match self.rejections.iter_mut().find(|known| known.1 == span && known.0 == cause) {
            Some(known) => known.2 += 1,
            None => self.rejections.push((cause, span, 1)),
        }
        false
    }

    /// Whether the choice is an instance. A new one is kept while more are wanted.
    pub fn offer(&mut self, choice: &[i64]) -> Result<bool, Diagnostic> {
        self.skeleton.space.write_values(choice, self.annotated.holes());
        let ending = self.annotated.run(&mut ());
        self.runs += 1;
        // Drawing the values and resetting the machine cost about this much.
        self.work += self.annotated.steps_taken() + 20 + 2 * choice.len() as u64;
        self.work += if self.skeleton.program.has_objects() { WORK_OF_A_HEAP } else { 0 };
        let here = || self.annotated.position(self.annotated.depth() - 1);
        let (cause, span) = match (&ending, self.settings.exceptions) {
            (Ending::Rejected(reason, span), _) => (Cause::Annotation(*reason), *span),
            (Ending::Uncaught(thrown), Exceptions::Never) if thrown.name() != thrown.class.name() => {
                (Cause::OtherException, thrown.span)
            }
            (Ending::Uncaught(thrown), Exceptions::Never) => (Cause::Exception(thrown.class), thrown.span),
            (Ending::Finished(_) | Ending::Exited(0), Exceptions::Always) => (Cause::NoException, here()),
            (Ending::Finished(_) | Ending::Exited(0) | Ending::Uncaught(_), _) => return self.confirm(choice, &ending),
            (Ending::Exited(_) | Ending::Stopped, _) => (Cause::Exit, here()),
            (Ending::Limit(limit, span), _) => (Cause::Limit(*limit), *span),
            (Ending::Unsupported(diagnostic), _) => return Err(diagnostic.clone()),
        };
        Ok(self.reject(cause, span))
    }

    /// Runs the instance itself, which has no annotations. The answer key comes from that run.
    fn confirm(&mut self, choice: &[i64], annotated_ending: &Ending) -> Result<bool, Diagnostic> {
        let skeleton = self.skeleton;
        let keeps = !self.is_satisfied() && !self.taken.contains(choice);
        if !keeps && !skeleton.program.values_affect_typing {
            return Ok(true);
        }
        self.plain.holes().clone_from_slice(self.annotated.holes());
        let ending = run_unless_refused(&mut self.plain)?;
        let behaviour = Behaviour::of(&self.plain, &ending);
        let steps = self.plain.steps_taken();
        let mut agree = behaviour == Behaviour::of(&self.annotated, annotated_ending);
        let instance = skeleton.instance(choice, self.plain.holes(), behaviour, steps);
        let start = skeleton.program[skeleton.entry].span;
        if skeleton.program.values_affect_typing || self.instances.len() < REREAD_INSTANCES {
            self.work += 1000 * instance.source.len() as u64;
            let Ok(program) = skeleton.compile_instance(&instance.source) else {
                return Ok(self.reject(Cause::DoesNotCompile, start));
            };
            let code = run::compile(&program, program.require_entry()?, Options::default());
            let mut machine = Machine::new(&code);
            let ending = run_unless_refused(&mut machine)?;
            agree &= Behaviour::of(&machine, &ending) == instance.behaviour;
        }
        if !agree {
            let values = serde_json::to_string(&instance.values).unwrap_or_default();
            let hint = "Store each placeholder in a variable of the type that you mean, \
                and keep `System.exit` out of annotations.";
            return Err(Diagnostic::new(
                start,
                format!("With the values {values}, the instance does not behave like its skeleton"),
                hint,
            ));
        }
        if keeps {
            self.bytes +=
                instance.source.len() + instance.java.len() + instance.behaviour.output.len() + 16 * choice.len();
            if self.bytes > MAX_TOTAL_BYTES {
                let title = format!("The instances together are larger than the limit of {} MB", MAX_TOTAL_BYTES >> 20);
                return Err(Diagnostic::new(start, title, "Ask for fewer, or let the program print less."));
            }
            self.taken.insert(choice.to_vec());
            self.instances.push(instance);
        }
        Ok(true)
    }
}
