//! Runs a method with its annotations checked, on the solver's models and on small inputs.

use crate::program::{Duty, MethodId, OTHER_OBJECT, Program};
use crate::prove::ir::{Guesses, Settings, Shown};
use crate::run::{self, Code, Datum, Inputs, Machine, Monitor, Options, Watched};
use crate::syntax::Span;

const TRIES: u64 = 4000;
const STEPS_PER_RUN: u64 = 20_000_000;
/// A search ends after the steps of this many long runs.
const LONG_RUNS: u64 = 3;

/// An input on which the real run breaks an obligation.
#[derive(Clone, Debug, PartialEq)]
pub struct Counterexample {
    pub method: MethodId,
    pub inputs: Inputs,
    pub duty: Duty,
    pub span: Span,
}

pub struct Replayer<'p> {
    code: Code<'p>,
    method: MethodId,
    settings: Settings,
    guesses: Guesses,
}

const MAX_SMALL_DIGITS: usize = 3;
/// Each costs a few runs.
const MAX_SHRUNK: usize = 20;

fn each_number(datum: &mut Datum, visit: &mut dyn FnMut(&mut String)) {
    match datum {
        Datum::Number(number) => visit(number),
        Datum::Array { elements, .. } => elements.iter_mut().for_each(|element| each_number(element, visit)),
        Datum::Object { fields, .. } => fields.iter_mut().for_each(|(_, field)| each_number(field, visit)),
        _ => {}
    }
}

impl<'p> Replayer<'p> {
    pub fn new(program: &'p Program, method: MethodId, settings: Settings) -> Self {
        Self {
            code: run::compile(program, method, Options::watched()),
            method,
            settings,
            guesses: Guesses::new(program),
        }
    }

    /// How the run ended, and its steps.
    pub fn watch(&self, inputs: &Inputs, step_limit: u64) -> (Watched, u64) {
        self.watch_for(|_| true, inputs, step_limit)
    }

    fn watch_for(&self, counts: fn(Duty) -> bool, inputs: &Inputs, step_limit: u64) -> (Watched, u64) {
        let mut machine = Machine::new(&self.code);
        let mut nobody = ();
        machine.step_limit = step_limit;
        let mut monitor = Monitor::new(inputs, &mut nobody);
        monitor.counts = counts;
        let ending = machine.run(&mut monitor);
        (monitor.conclude(&ending), machine.steps_taken() + monitor.work())
    }

    fn judge(&self, inputs: &Inputs, watched: Watched) -> Option<Counterexample> {
        let (duty, span) = watched.broken?;
        // Over mathematical integers, what happens after an overflow says nothing.
        (duty != Duty::NoOverflow || self.settings.overflow).then(|| Counterexample {
            method: self.method,
            inputs: inputs.clone(),
            duty,
            span: span.seen(),
        })
    }

    pub fn replay(&self, inputs: &Inputs) -> Option<Counterexample> {
        self.judge(inputs, self.watch(inputs, STEPS_PER_RUN).0)
    }

    /// The same failure, with small numbers in place of large ones where that still brings it out.
    pub(crate) fn with_small_numbers(&self, mut found: Counterexample) -> Counterexample {
        let failure = |inputs: &Inputs| self.replay(inputs).map(|it| (it.duty, it.span));
        let wanted = failure(&found.inputs);
        let mut large = Vec::new();
        found.inputs.variables.iter_mut().for_each(|(_, datum)| each_number(datum, &mut |it| large.push(it.clone())));
        large.retain(|number| number.len() > MAX_SMALL_DIGITS && wanted.is_some());
        for number in large.iter().take(MAX_SHRUNK) {
            let with = |small: &&str| {
                let mut inputs = found.inputs.clone();
                let mut replace = |it: &mut String| {
                    if it == number {
                        *it = small.to_string()
                    }
                };
                inputs.variables.iter_mut().for_each(|(_, datum)| each_number(datum, &mut replace));
                Some(inputs).filter(|inputs| failure(inputs) == wanted)
            };
            found.inputs = ["0", "1", "-1", "2"].iter().find_map(with).unwrap_or(found.inputs);
        }
        found
    }

    /// The object that no variable holds is shown only where the failure needs it.
    pub(crate) fn without_other_object(&self, found: Counterexample) -> Counterexample {
        let mut inputs = found.inputs.clone();
        inputs.variables.retain(|(name, _)| name != OTHER_OBJECT);
        let simpler = if inputs == found.inputs { None } else { self.replay(&inputs) };
        simpler.unwrap_or(found)
    }

    pub(crate) fn program(&self) -> &'p Program {
        self.code.program
    }

    /// What the run breaks if invariants and termination terms do not stop it.
    pub(crate) fn past_the_proof_aids(&self, inputs: &Inputs) -> Option<Counterexample> {
        self.judge(inputs, self.watch_for(|duty| !duty.is_a_proof_aid(), inputs, STEPS_PER_RUN).0)
    }

    /// This takes a run of its own. [`Self::watch`] tells it together with what the run breaks.
    pub fn ruled_out_by(&self, inputs: &Inputs) -> Option<Span> {
        self.watch(inputs, STEPS_PER_RUN).0.ruled_out_by
    }

    /// Where the run overflows, if it does.
    pub(crate) fn overflow(&self, inputs: &Inputs) -> Option<Span> {
        let (duty, span) = self.watch(inputs, STEPS_PER_RUN).0.broken?;
        (duty == Duty::NoOverflow).then_some(span)
    }

    /// Tries inputs of growing size.
    pub fn search(&self, variables: &[Shown], wanted: impl Fn(&Counterexample) -> bool) -> Option<Counterexample> {
        self.search_within(variables, wanted, TRIES, STEPS_PER_RUN)
    }

    /// A short search, for the faults that most runs show.
    pub fn glance(&self, variables: &[Shown], wanted: impl Fn(&Counterexample) -> bool) -> Option<Counterexample> {
        self.search_within(variables, wanted, TRIES / 16, STEPS_PER_RUN / 100)
    }

    fn search_within(
        &self,
        variables: &[Shown],
        wanted: impl Fn(&Counterexample) -> bool,
        tries: u64,
        long_run: u64,
    ) -> Option<Counterexample> {
        let mut steps = 0;
        for attempt in 0..tries {
            let inputs = self.guess(variables, attempt);
            // A few runs may be long, for loops with large bounds. Most endless ones are cut short.
            let (watched, taken) =
                self.watch(&inputs, if attempt % 64 < 2 || variables.is_empty() { long_run } else { 50_000 });
            let is_only_run = variables.is_empty() && !watched.made_choices;
            if let Some(found) = self.judge(&inputs, watched).filter(&wanted) {
                return Some(found);
            }
            steps += taken;
            if steps > LONG_RUNS * long_run || is_only_run {
                break;
            }
        }
        None
    }

    pub fn guess(&self, variables: &[Shown], attempt: u64) -> Inputs {
        self.guesses.inputs(variables, attempt)
    }
}
