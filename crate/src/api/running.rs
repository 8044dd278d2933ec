//! Running a program, and looking at its steps.

use super::{Call, Failure, Host, Outline, Snapshot, Table, problem::Locate};
use crate::program::{self, Language, MethodId, Program, Purpose};
use crate::run::{
    self, Console, Ending, Inputs, Machine, Monitor, Observer, Options, snapshot::Photographer, to_utf8,
    trace::Recorder,
};
use crate::syntax::{Diagnostic, FILE_BREAK, Lines};
use serde::{Deserialize, Serialize};

/// A program with no placeholders.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Runnable {
    pub source: String,
    pub language: Language,
    pub inputs: Inputs,
    /// Whether the run stops at the first annotation that it breaks, and what the annotations are read for.
    pub checked: Option<Purpose>,
    /// The method to start at, for an instance that has lost its `@MAIN`.
    pub entry: Option<u32>,
    /// As `java -ea`.
    pub assertions: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ran {
    pub output: String,
    pub error_output: String,
    /// What a `@MAIN` method returned.
    pub result: Option<String>,
    /// The final values of the variables, as pairs of name and value.
    pub variables: Vec<(String, String)>,
    /// The uncaught exception as Java prints it, and its line.
    pub exception: Option<(String, u32)>,
    /// The process's exit status in Java.
    pub status: i32,
    /// Why Tracewright ended the run early.
    pub refusal: Option<super::Problem>,
    /// The names among the given inputs that the program does not have.
    pub ignored_inputs: Vec<String>,
    /// Whether it has stopped because it wants more input than its [`Console`] has so far.
    #[serde(default)]
    pub is_waiting: bool,
}

/// Several Java files as one source, and the offset at which each begins.
pub fn join_files(sources: &[String]) -> (String, Vec<u32>) {
    let starts =
        sources.iter().scan(0, |next, source| Some(std::mem::replace(next, *next + source.len() + FILE_BREAK.len())));
    (sources.join(FILE_BREAK), starts.map(|start| start as u32).collect())
}

pub(super) fn without_placeholders(
    source: &str,
    language: Language,
    checked: Option<Purpose>,
) -> Result<Program, Failure> {
    let compiled = match checked {
        Some(Purpose::Proving) => program::compile_for_verdict(source, language),
        other => program::compile(source, language, other.unwrap_or_default()),
    };
    let program = compiled.in_source(source)?;
    if let Some(hole) = program.holes.first() {
        let hint = "This is a skeleton. Generate an instance of it, and run that.";
        return Err(Diagnostic::new(hole.span, "This placeholder has no value yet", hint)).in_source(source);
    }
    Ok(program)
}

impl Runnable {
    pub fn new(source: impl Into<String>) -> Self {
        Self { source: source.into(), ..Self::default() }
    }

    /// The program, and the method at which it starts.
    pub(super) fn compiled(&self) -> Result<(Program, MethodId), Failure> {
        let source = &self.source;
        let program = without_placeholders(source, self.language, self.checked)?;
        let entry = self.entry.filter(|entry| (*entry as usize) < program.methods.len()).map(MethodId);
        let entry = entry.map_or_else(|| program.require_entry(), Ok).in_source(source)?;
        Ok((program, entry))
    }

    pub(super) fn options(&self) -> Options {
        match self.checked {
            Some(_) => Options::watched(),
            None => Options { assertions: self.assertions, ..Options::default() },
        }
    }

    fn run(&self, console: &Console, trace: bool, observer: &mut dyn Observer) -> Result<Ran, Failure> {
        let source = &self.source;
        let (program, entry) = self.compiled()?;
        let is_given = |local: &program::LocalId| {
            self.inputs
                .variables
                .iter()
                .any(|(name, datum)| *name == program[*local].name && datum.fits(program[*local].ty))
        };
        if let Some(missing) =
            program.inputs_of(entry).into_iter().find(|local| self.checked.is_none() && !is_given(local))
        {
            let program::Local { name, ty, span, .. } = &program[missing];
            let example = if ty.is_array() {
                "[1,2,3]"
            } else if *ty == program::Type::BOOLEAN {
                "true"
            } else {
                "3"
            };
            return Err(Diagnostic::new(
                *span,
                format!("`{name}` is an input, so it needs a value"),
                format!("Give it one, as in `--input {name}={example}`."),
            ))
            .in_source(source);
        }
        let is_input = |name: &String| program.inputs_of(entry).iter().any(|local| program[*local].name == *name);
        let given = self.inputs.variables.iter().map(|(name, _)| name).filter(|_| self.checked.is_none());
        let ignored_inputs = given.filter(|name| !is_input(name)).cloned().collect();
        let code = run::compile(&program, entry, Options { trace, ..self.options() });
        let mut machine = Machine::new(&code);
        machine.connect(console.clone());
        let ending = machine.run(&mut Monitor::new(&self.inputs, observer));
        let behaviour = crate::generate::Behaviour::of(&machine, &ending);
        let (exception, status) = match &ending {
            Ending::Uncaught(thrown) => (Some((thrown.describe(), Lines::new(source).line(thrown.span.start))), 1),
            Ending::Exited(status) => (None, *status),
            _ => (None, 0),
        };
        Ok(Ran {
            output: to_utf8(machine.output()),
            error_output: to_utf8(machine.error_output()),
            result: behaviour.result,
            variables: behaviour.variables,
            exception,
            status,
            ignored_inputs,
            is_waiting: machine.is_waiting(),
            refusal: super::Problem::all(ending.refusal(), source).pop(),
        })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run(pub Runnable);

impl Call for Run {
    type Reply = Ran;

    fn answer(&self, _: &mut Host) -> Result<Ran, Failure> {
        self.0.run(&Console::default(), false, &mut ())
    }
}

/// A run with arguments, input and a seed for chance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunWith(pub Runnable, pub Console);

impl Call for RunWith {
    type Reply = Ran;

    fn answer(&self, _: &mut Host) -> Result<Ran, Failure> {
        self.0.run(&self.1, false, &mut ())
    }
}

/// Only finds out whether the program is valid.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Compile(pub Runnable);

impl Call for Compile {
    type Reply = ();

    fn answer(&self, _: &mut Host) -> Result<(), Failure> {
        let Runnable { source, language, checked, .. } = &self.0;
        program::compile(source, *language, checked.unwrap_or_default()).map(drop).in_source(source)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace(pub Runnable);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Traced {
    pub table: Table,
    pub ran: Ran,
}

impl Call for Trace {
    type Reply = Traced;

    fn answer(&self, host: &mut Host) -> Result<Traced, Failure> {
        TraceWith(self.0.clone(), Console::default()).answer(host)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TraceWith(pub Runnable, pub Console);

impl Call for TraceWith {
    type Reply = Traced;

    fn answer(&self, _: &mut Host) -> Result<Traced, Failure> {
        let mut recorder = Recorder::new(&self.0.source);
        let ran = self.0.run(&self.1, true, &mut recorder)?;
        Ok(Traced { table: recorder.finish(), ran })
    }
}

/// Counts a run's steps and lists its calls.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Survey(pub Runnable);

impl Call for Survey {
    type Reply = Outline;

    fn answer(&self, _: &mut Host) -> Result<Outline, Failure> {
        let mut outline = Outline::default();
        let ran = self.0.run(&Console::default(), true, &mut outline)?;
        outline.truncated |= ran.refusal.is_some();
        Ok(outline)
    }
}

/// The state after the step with this index.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StepTo(pub Runnable, pub usize);

impl Call for StepTo {
    type Reply = Option<Snapshot>;

    fn answer(&self, _: &mut Host) -> Result<Option<Snapshot>, Failure> {
        let mut photographer = Photographer::new(self.1);
        self.0.run(&Console::default(), true, &mut photographer)?;
        Ok(photographer.snapshot)
    }
}
