//! Formulas that hold in all the states that runs have shown at a loop's test. None is trusted before it is proved.

use super::modular::{PRIME, dependencies, small_fraction};
use crate::logic::{Op, Polynomial, Term, Terms};
use crate::program::{Program, Type};
use crate::prove::ir::{Guesses, Kind, Loop, Lowered, Shown};
use crate::run::{self, Machine, Monitor, Observer, Options, Step, StepKind, Value};
use std::{collections::BTreeSet, ops::ControlFlow};

const RUNS: u64 = 240;
/// Enough for a phase that begins after 100,000 turns.
const LONG_RUN: u64 = 4_000_000;
const MAX_PHASE_TESTS: usize = 4;
const STATES_PER_RUN: usize = 12;
const MAX_MONOMIALS: usize = 90;

/// For each loop, its integer variables and the values that they had together.
pub struct Samples(Vec<(Vec<Term>, BTreeSet<Vec<i64>>)>);

/// The variables that count as integers: a string does so with its length.
fn measured(repeat: &Loop, has_objects: bool) -> impl Iterator<Item = &Shown> {
    repeat.visible.iter().filter(move |it| it.ty.is_integral() || it.ty == Type::STRING && !has_objects)
}

struct Recorder<'r> {
    lowered: &'r Lowered,
    samples: &'r mut Samples,
    tests: Vec<usize>,
    has_objects: bool,
}

impl Observer for Recorder<'_> {
    fn step(&mut self, step: &Step) -> ControlFlow<()> {
        let is_its_test = |repeat: &Loop| step.kind == StepKind::Condition && repeat.guard_span == Some(step.span);
        let Some(index) = self.lowered.loops.iter().position(is_its_test) else { return ControlFlow::Continue(()) };
        self.tests[index] += 1;
        // The first turns, ever fewer of the later ones, and the last.
        if self.tests[index] <= STATES_PER_RUN
            || self.tests[index].count_ones() <= 2
            || !step.value.is_true() && self.tests[index] < 500
        {
            let visible = step.machine.visible();
            let number = |shown: &Shown| match visible.iter().find(|(own, _)| *own == shown.name) {
                Some((_, text @ (Value::Text(_) | Value::Builder(_)))) => Some(text.size() as i64),
                Some((_, value)) => Some(value.scalar()?.to_i64()),
                // A variable that has no value yet counts as zero.
                None => Some(0),
            };
            self.samples.0[index]
                .1
                .extend(measured(&self.lowered.loops[index], self.has_objects).map(number).collect::<Option<Vec<_>>>());
        }
        ControlFlow::Continue(())
    }
}

/// Each state has a value for each of the variables.
fn equations(variables: &[Term], states: &BTreeSet<Vec<i64>>, degree: usize, terms: &mut Terms) -> Vec<Term> {
    let mut found = Vec::new();
    let states: Vec<&Vec<i64>> = states.iter().step_by(states.len() / 400 + 1).collect();
    let mut monomials: Vec<Vec<usize>> = vec![Vec::new()];
    let mut newest: Vec<Vec<usize>> = vec![Vec::new()];
    for own_degree in (1..=degree).filter(|_| !states.is_empty()) {
        let longer = |factors: &Vec<usize>| {
            (factors.last().copied().unwrap_or(0)..variables.len())
                .map(|next| [&factors[..], &[next]].concat())
                .collect::<Vec<_>>()
        };
        let is_reduced = |factors: &Vec<usize>| {
            (0..factors.len())
                .all(|left_out| monomials.contains(&[&factors[..left_out], &factors[left_out + 1..]].concat()))
        };
        newest = newest.iter().flat_map(longer).filter(is_reduced).collect();
        if monomials.len() + newest.len() > MAX_MONOMIALS
            || (own_degree > 1 && monomials.len() + newest.len() >= states.len())
        {
            break;
        }
        monomials.extend(newest.clone());
        let value = |factors: &[usize], state: &[i64]| {
            factors.iter().fold(1, |product, at| product * state[*at].rem_euclid(PRIME as i64) as u64 % PRIME)
        };
        let dependent = dependencies(
            monomials.iter().map(|factors| states.iter().map(|state| value(factors, state)).collect()).collect(),
        );
        for (_, combination) in &dependent {
            let part = |(factors, residue): (&Vec<usize>, &u64)| {
                Some(
                    factors
                        .iter()
                        .fold(Polynomial::constant(1), |product, at| product * Polynomial::atom(variables[*at]))
                        .scaled(&small_fraction(*residue)?),
                )
            };
            let parts: Option<Vec<Polynomial>> = monomials.iter().zip(combination).map(part).collect();
            found.extend(parts.map(|parts| {
                parts.into_iter().fold(Polynomial::default(), |sum, part| sum + part).compared(Op::Equal, terms)
            }));
        }
        for (position, _) in dependent.iter().rev() {
            let gone = monomials.remove(*position);
            newest.retain(|factors| *factors != gone);
        }
    }
    found
}

impl Samples {
    pub fn collect(program: &Program, lowered: &Lowered, terms: &mut Terms) -> Self {
        let has_objects = program.proves_objects();
        let mut integer = |it: &Shown| if it.ty == Type::STRING { terms.length(it.term) } else { it.term };
        let integers = lowered.loops.iter().map(|repeat| measured(repeat, has_objects).map(&mut integer).collect());
        let mut samples = Self(integers.map(|variables| (variables, BTreeSet::new())).collect());
        let code = run::compile(program, lowered.method, Options { trace: true, ..Options::watched() });
        let guesses = Guesses::new(program);
        for attempt in 0..RUNS {
            let inputs = guesses.inputs(&lowered.inputs, attempt * 3);
            let mut machine = Machine::new(&code);
            machine.step_limit = if attempt < 2 { LONG_RUN } else { 4000 };
            machine.run(&mut Monitor::new(
                &inputs,
                &mut Recorder { lowered, samples: &mut samples, tests: vec![0; lowered.loops.len()], has_objects },
            ));
        }
        samples
    }

    /// For each `if` in the loop: the linear equations that hold while its condition does, and while it does not.
    pub fn phases(&self, lowered: &Lowered, index: usize, terms: &mut Terms) -> Vec<Term> {
        let (variables, states) = &self.0[index];
        let mut tests = Vec::new();
        let mut found = Vec::new();
        lowered.loops[index].body.walk(&lowered.loops, &mut |command| {
            tests.extend(if let Kind::If(test, ..) = command.kind { Some(test) } else { None })
        });
        tests.retain(|test| terms.free_variables(*test).iter().all(|x| variables.contains(x)));
        for test in tests.into_iter().take(MAX_PHASE_TESTS) {
            let (holding, failing) = states.iter().cloned().partition(|state| {
                let values = variables.iter().zip(state).map(|(x, value)| (*x, terms.int(*value))).collect();
                terms.substitute(test, &values) == Term::TRUE
            });
            for (phase, own) in [(test, holding), (terms.not(test), failing)] {
                let equations = equations(variables, &own, 1, terms);
                found.extend(equations.into_iter().map(|equation| terms.entails(phase, equation)));
            }
        }
        found
    }

    /// Polynomial equations up to this degree, without those that follow from simpler ones by multiplying.
    pub fn equations(&self, index: usize, degree: usize, terms: &mut Terms) -> Vec<Term> {
        let (variables, states) = &self.0[index];
        equations(variables, states, degree, terms)
    }

    /// Small lower bounds on variables and their differences, and remainders, for what the loop changes.
    pub fn bounds(&self, index: usize, modified: &[Term], terms: &mut Terms) -> Vec<Term> {
        let (variables, states) = &self.0[index];
        let mut found = Vec::new();
        let sides = || (0..variables.len()).map(Some).chain([None]);
        for (plus, minus) in
            sides().flat_map(|plus| sides().map(move |minus| (plus, minus))).filter(|(plus, minus)| plus != minus)
        {
            let value = |state: &[i64], side: Option<usize>| side.map_or(0, |at| i128::from(state[at]));
            let least = states.iter().map(|state| value(state, plus) - value(state, minus)).min();
            let [one, other] =
                [plus, minus].map(|side| side.map_or(Polynomial::default(), |at| Polynomial::atom(variables[at])));
            let difference = one - other;
            let is_single = plus.is_none() || minus.is_none();
            let Some(least) = least.filter(|_| difference.mentions(terms, modified)) else { continue };
            let limits = [Some(least).filter(|least| least.abs() <= 2 || is_single), Some(0).filter(|_| least > 0)];
            found.extend(
                limits
                    .into_iter()
                    .flatten()
                    .map(|limit| (Polynomial::constant(limit) - difference.clone()).compared(Op::LessEqual, terms)),
            );
            let stride = states.iter().fold(0, |stride, state| num_integer::gcd(stride, value(state, plus) - least));
            if minus.is_none() && (2..=1000).contains(&stride) {
                let shifted = (difference - Polynomial::constant(least.rem_euclid(stride))).to_term(terms);
                let stride = terms.int(stride);
                let zero = terms.int(0);
                let rest = terms.arithmetic(Op::Remainder, shifted, stride);
                found.push(terms.equal(rest, zero));
            }
        }
        found
    }
}
