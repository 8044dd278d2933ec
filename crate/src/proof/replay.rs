//! Runs a method with its annotations checked, on the solver's models and on small inputs.

use super::{Settings, Shown};
use crate::program::{Duty, Expr, ExprKind, MethodId, Node, Program, Type};
use crate::run::{self, Code, Datum, Inputs, Machine, Monitor, Options, Random, Watched};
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
    /// The numbers in the program, near which its behaviour tends to change.
    landmarks: Vec<i64>,
    /// The same for strings: its literals, and two letters.
    words: Vec<String>,
}

impl<'p> Replayer<'p> {
    pub fn new(program: &'p Program, method: MethodId, settings: Settings) -> Self {
        let (mut landmarks, mut words) = (vec![0], vec!["a".to_string(), "b".into()]);
        let mut note = |node: Node| {
            if let Node::Expr(Expr { kind: ExprKind::Literal(constant), .. }) = node {
                landmarks.extend(constant.scalar().map(|scalar| scalar.to_i64()));
                if [Type::STRING, Type::CHAR].contains(&constant.ty()) {
                    let mut units = Vec::new();
                    constant.write(&mut units);
                    words.push(String::from_utf16_lossy(&units));
                }
            }
        };
        program.walk(&mut note);
        program.specifications().into_iter().for_each(|formula| formula.walk(&mut note));
        landmarks.sort_unstable();
        landmarks.dedup();
        Self { code: run::compile(program, method, Options::watched()), method, settings, landmarks, words }
    }

    /// How the run ended, and its steps.
    pub fn watch(&self, inputs: &Inputs, step_limit: u64) -> (Watched, u64) {
        self.watch_for(|_| true, inputs, step_limit)
    }

    fn watch_for(&self, counts: fn(Duty) -> bool, inputs: &Inputs, step_limit: u64) -> (Watched, u64) {
        let (mut machine, mut nobody) = (Machine::new(&self.code), ());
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
            span,
        })
    }

    pub fn replay(&self, inputs: &Inputs) -> Option<Counterexample> {
        self.judge(inputs, self.watch(inputs, STEPS_PER_RUN).0)
    }

    /// What the run breaks if invariants and termination terms do not stop it.
    pub(crate) fn past_the_proof_aids(&self, inputs: &Inputs) -> Option<Counterexample> {
        self.judge(inputs, self.watch_for(|duty| !duty.is_a_proof_aid(), inputs, STEPS_PER_RUN).0)
    }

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
        let mut guesser = Guesser {
            random: Random::new(attempt, 2),
            size: (1 + attempt / 40).min(12),
            landmarks: &self.landmarks,
            words: &self.words,
            arrays: Vec::new(),
        };
        let variables = variables
            .iter()
            .map(|variable| (variable.name.clone(), guesser.datum(variable.ty, variable.length.is_none())))
            .collect();
        Inputs { variables, choices: Vec::new(), seed: attempt }
    }
}

struct Guesser<'g> {
    random: Random,
    size: u64,
    landmarks: &'g [i64],
    words: &'g [String],
    arrays: Vec<(Type, Datum)>,
}

impl Guesser<'_> {
    fn number(&mut self, ty: Type) -> i64 {
        let small = self.random.below(u128::from(self.size) + 1) as i64;
        let value = match self.random.index(8) {
            0 | 1 => -small,
            2 => {
                self.landmarks[self.random.index(self.landmarks.len())].saturating_add(self.random.index(3) as i64 - 1)
            }
            _ => small,
        };
        ty.bounds().map_or(value, |(low, high)| value.clamp(low, high))
    }

    fn datum(&mut self, ty: Type, may_alias: bool) -> Datum {
        if ty == Type::STRING {
            let count = match self.random.index(16) {
                0 => self.number(Type::SHORT).clamp(0, 1000) as usize,
                _ => self.random.index(self.size.min(5) as usize + 2),
            };
            return Datum::Text((0..count).map(|_| &*self.words[self.random.index(self.words.len())]).collect());
        }
        let Some(element) = ty.element() else {
            return if ty == Type::BOOLEAN {
                Datum::Truth(self.random.index(2) == 0)
            } else {
                Datum::number(self.number(ty))
            };
        };
        if let Some((_, earlier)) =
            self.arrays.iter().rfind(|(other, _)| *other == ty).filter(|_| may_alias && self.random.index(5) == 0)
        {
            return earlier.clone();
        }
        let length = self.random.index(self.size.min(5) as usize + 2);
        let elements = if element.is_integral() {
            let mut numbers: Vec<i64> = (0..length).map(|_| self.number(element)).collect();
            // Many preconditions ask for a sorted array.
            if self.random.index(2) == 0 {
                numbers.sort_unstable();
            }
            numbers.into_iter().map(Datum::number).collect()
        } else {
            (0..length).map(|_| self.datum(element, may_alias)).collect()
        };
        let array = Datum::Array { identity: may_alias.then_some(self.arrays.len() as i64 + 1), elements };
        self.arrays.push((ty, array.clone()));
        array
    }
}
