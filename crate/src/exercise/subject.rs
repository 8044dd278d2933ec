//! One instance as a program that can be run, under Java's semantics or a mistaken one.

use crate::generate::{Behaviour, Skeleton};
use crate::program::{Loop, MethodId, Node, Program, Stmt, StmtKind};
use crate::run::{self, Checkpoint, Ending, Machine, Misconception, Observer, Options, Step, StepKind, Value};
use crate::syntax::{Diagnostic, Lines, Span};
use std::{cell::OnceCell, collections::HashMap, ops::ControlFlow};

/// Nobody traces a run that is longer, and a mistaken run is often endless.
const MAX_MISTAKEN_STEPS: u64 = 200_000;
/// For a variation of an instance, which need not end either.
const MAX_VARIED_STEPS: u64 = 5_000_000;

pub(super) struct Subject {
    pub source: String,
    pub program: Program,
    entry: MethodId,
    step_limit: u64,
    /// Choosing the options, wording the task and working out the key all need it.
    real_run: OnceCell<Option<Behaviour>>,
    /// Why Tracewright cannot vouch for the real run.
    refusal: OnceCell<Diagnostic>,
}

impl Subject {
    pub fn new(skeleton: &Skeleton, source: String) -> Result<Self, Vec<Diagnostic>> {
        let program = skeleton.compile_instance(&source)?;
        Ok(Self {
            entry: program.require_entry().map_err(|diagnostic| vec![diagnostic])?,
            program,
            source,
            step_limit: run::MAX_STEPS,
            real_run: OnceCell::new(),
            refusal: OnceCell::new(),
        })
    }

    pub fn varied(skeleton: &Skeleton, source: String) -> Result<Self, Vec<Diagnostic>> {
        Ok(Self { step_limit: MAX_VARIED_STEPS, ..Self::new(skeleton, source)? })
    }

    pub fn runnable(&self) -> Option<(String, u32)> {
        Some((self.source.clone(), self.entry.0))
    }

    /// `None` if the run does not end within its limits.
    fn execute(&self, belief: Option<Misconception>, trace: bool, observer: &mut dyn Observer) -> Option<Behaviour> {
        let code =
            run::compile(&self.program, self.entry, Options { trace, misconception: belief, ..Options::default() });
        let mut machine = Machine::new(&code);
        machine.step_limit = if belief.is_some() { MAX_MISTAKEN_STEPS } else { self.step_limit };
        let ending = machine.run(observer);
        if let (Ending::Unsupported(why), None) = (&ending, belief) {
            self.refusal.get_or_init(|| why.clone());
        }
        matches!(ending, Ending::Finished(_) | Ending::Uncaught(_) | Ending::Exited(_))
            .then(|| Behaviour::of(&machine, &ending))
    }

    pub fn behaviour(&self, belief: Option<Misconception>) -> Option<Behaviour> {
        let run = || self.execute(belief, false, &mut ());
        if belief.is_some() { run() } else { self.real_run.get_or_init(run).clone() }
    }

    /// Such a run has a result in Java, so it must not count as one that has none.
    pub fn refusal(&self) -> Option<&Diagnostic> {
        self.behaviour(None);
        self.refusal.get()
    }

    pub fn observe(&self, belief: Option<Misconception>, observer: &mut dyn Observer) -> Option<Behaviour> {
        self.execute(belief, true, observer)
    }

    /// The first steps of the run.
    pub fn moments(&self, belief: Option<Misconception>) -> Vec<Moment> {
        let mut log = Log::new(&self.source);
        self.observe(belief, &mut log);
        log.moments
    }

    /// The line without its indentation.
    pub fn line(&self, number: u32) -> Option<Span> {
        let span = Lines::new(&self.source).span(number)?;
        let text = span.text(&self.source);
        (!text.trim().is_empty()).then(|| Span { start: span.end - text.trim_start().len() as u32, end: span.end })
    }

    /// The source with other code for a line, indented as that was.
    pub fn with_line(&self, line: Span, code: &str) -> String {
        let before = &self.source[..line.start as usize];
        let indentation = before.rsplit('\n').next().unwrap_or("");
        format!("{before}{}{}", code.replace('\n', &format!("\n{indentation}")), &self.source[line.end as usize..])
    }

    /// All statements but blocks and labels, in source order.
    pub fn statements(&self) -> Vec<&Stmt> {
        let mut all = Vec::new();
        self.program.walk(&mut |node| match node {
            Node::Stmt(stmt) if !matches!(stmt.kind, StmtKind::Block(_) | StmtKind::Labelled(..)) => all.push(stmt),
            _ => {}
        });
        all.sort_by_key(|stmt| stmt.span.start);
        all
    }

    pub fn loops(&self) -> Vec<(Span, &Loop)> {
        self.statements()
            .into_iter()
            .filter_map(
                |stmt| if let StmtKind::Loop(repeat) = &stmt.kind { Some((stmt.span, &**repeat)) } else { None },
            )
            .collect()
    }

    pub fn statement_in(&self, line: u32) -> Option<&Stmt> {
        let span = Lines::new(&self.source).span(line)?;
        self.statements().into_iter().find(|stmt| (span.start..=span.end).contains(&stmt.span.start))
    }

    pub fn is_loop_in(&self, line: u32) -> bool {
        self.statement_in(line).is_some_and(|stmt| matches!(stmt.kind, StmtKind::Loop(_)))
    }

    /// How often the first statement of each line begins. For a loop, that is how often its body does.
    pub fn counts(&self, lines: &[u32], belief: Option<Misconception>) -> Option<Vec<u64>> {
        let mut counter = Counter::default();
        self.observe(belief, &mut counter)?;
        let count = |line: &u32| {
            let stmt = self.statement_in(*line)?;
            Some(counter.0.get(&(stmt.span, matches!(stmt.kind, StmtKind::Loop(_)))).copied().unwrap_or(0))
        };
        lines.iter().map(count).collect()
    }
}

/// Counts by a statement's span, and by whether it is a turn that begins and not the statement.
#[derive(Default)]
struct Counter(HashMap<(Span, bool), u64>);

impl Observer for Counter {
    fn step(&mut self, _: &Step) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    fn checkpoint(&mut self, checkpoint: &Checkpoint, _: &Value, machine: &Machine) -> ControlFlow<()> {
        let is_turn = matches!(checkpoint, Checkpoint::TurnStart(_));
        *self.0.entry((machine.position(machine.depth() - 1), is_turn)).or_default() += 1;
        ControlFlow::Continue(())
    }
}

/// The state after a step.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Moment {
    pub line: u32,
    pub span: Span,
    pub kind: StepKind,
    pub depth: usize,
    pub value: Option<String>,
    pub variables: Vec<(String, String)>,
    pub printed: usize,
    /// The line of the first statement that has begun since the step before.
    pub begun: Option<u32>,
}

impl Moment {
    pub fn of(step: &Step, lines: &Lines) -> Self {
        let variables = step.machine.shown_variables(false);
        let depth = step.machine.depth();
        let printed = step.machine.output().len();
        Self {
            line: lines.line(step.span.start),
            span: step.span,
            kind: step.kind,
            depth,
            value: step.shown_value(),
            variables,
            printed,
            begun: None,
        }
    }

    pub fn get(&self, name: &str) -> Option<&String> {
        self.variables.iter().find(|(own, _)| own == name).map(|(_, value)| value)
    }

    pub fn describe(&self) -> String {
        self.variables
            .iter()
            .map(|(name, value)| format!("`{name} = {}`", value.replace('`', "'")))
            .collect::<Vec<_>>()
            .join(", ")
    }
}

pub(super) const MAX_MOMENTS: usize = 2000;

pub(super) struct Log<'s> {
    lines: Lines<'s>,
    pub moments: Vec<Moment>,
    begun: Option<u32>,
}

impl<'s> Log<'s> {
    pub fn new(source: &'s str) -> Self {
        Self { lines: Lines::new(source), moments: Vec::new(), begun: None }
    }
}

impl Observer for Log<'_> {
    fn checkpoint(&mut self, checkpoint: &Checkpoint, _: &Value, machine: &Machine) -> ControlFlow<()> {
        if let (Checkpoint::Begin, None) = (checkpoint, self.begun) {
            self.begun = Some(self.lines.line(machine.position(machine.depth() - 1).start));
        }
        ControlFlow::Continue(())
    }

    fn step(&mut self, step: &Step) -> ControlFlow<()> {
        self.moments.push(Moment { begun: self.begun.take(), ..Moment::of(step, &self.lines) });
        if self.moments.len() < MAX_MOMENTS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }
}
