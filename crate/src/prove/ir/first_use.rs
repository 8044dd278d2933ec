//! What comes of a class's first use, found by running its initializer.

use crate::program::{ClassId, Duty, MethodId, Program};
use crate::run::{self, Inputs, Machine, Monitor, Options, Value, Watched};

const MAX_STEPS: u64 = 20_000_000;

pub struct FirstUse {
    pub watched: Watched,
    /// Of all fields, by position. `None` unless every first use of the class ends in just these.
    pub values: Option<Vec<Value>>,
}

fn run_once(program: &Program, initializer: MethodId, options: Options) -> (Watched, Vec<Value>) {
    let code = run::compile(program, initializer, options);
    let mut machine = Machine::new(&code);
    machine.step_limit = MAX_STEPS;
    let no_inputs = Inputs::default();
    let mut nobody = ();
    let mut monitor = Monitor::new(&no_inputs, &mut nobody);
    let ending = machine.run(&mut monitor);
    (monitor.conclude(&ending), machine.field_values().to_vec())
}

impl FirstUse {
    /// `None` if the class has no initializer.
    pub fn of(program: &Program, class: ClassId) -> Option<Self> {
        let initializer = program[class].initializer?;
        if !program.probes.is_empty() {
            // What a query asks is no part of the program.
            return Self::of(&Program { probes: Vec::new(), ..program.clone() }, class);
        }
        let (mut watched, mut values) = run_once(program, initializer, Options::watched());
        if let Some((Duty::NoOverflow, _)) = watched.broken {
            // Java goes on, and what it leaves in the fields is what the methods find.
            let (unwatched, wrapped) = run_once(program, initializer, Options::default());
            values = wrapped;
            watched = Watched { broken: unwatched.broken.or(watched.broken), is_undecided: true, ..unwatched };
        }
        let is_the_only_run = watched.is_finished && !watched.made_choices && program.initializes_alone(class);
        Some(Self { watched, values: is_the_only_run.then_some(values) })
    }

    /// Whether this one run shows that the initializer always ends and keeps its annotations.
    pub fn is_a_proof(&self) -> bool {
        self.values.is_some() && !self.watched.is_undecided
    }
}
