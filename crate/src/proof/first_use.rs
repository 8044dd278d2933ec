//! What comes of a class's first use, found by running its initializer.

use crate::program::{ClassId, Program};
use crate::run::{self, Inputs, Machine, Monitor, Options, Value, Watched};

const MAX_STEPS: u64 = 20_000_000;

pub(crate) struct FirstUse {
    pub watched: Watched,
    /// Of all fields, by position. `None` unless every first use of the class ends in just these.
    pub values: Option<Vec<Value>>,
}

impl FirstUse {
    /// `None` if the class has no initializer.
    pub fn of(program: &Program, class: ClassId) -> Option<Self> {
        let code = run::compile(program, program[class].initializer?, Options::watched());
        let mut machine = Machine::new(&code);
        machine.step_limit = MAX_STEPS;
        let no_inputs = Inputs::default();
        let mut nobody = ();
        let mut monitor = Monitor::new(&no_inputs, &mut nobody);
        let ending = machine.run(&mut monitor);
        let watched = monitor.conclude(&ending);
        let is_the_only_run = watched.is_finished && !watched.made_choices && program.initializes_alone(class);
        Some(Self { watched, values: is_the_only_run.then(|| machine.field_values().to_vec()) })
    }

    /// Whether this one run shows that the initializer always ends and keeps its annotations.
    pub fn is_a_proof(&self) -> bool {
        self.values.is_some() && !self.watched.is_undecided
    }
}
