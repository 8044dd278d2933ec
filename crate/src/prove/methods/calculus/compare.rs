//! Whether a formula that someone wrote means the same as one that was derived.

use super::{Derivation, States};
use crate::logic::{Substitution, Term, Terms};
use crate::program::{Program, Type, Viewpoint};
use crate::prove::ir::{self, Lowered, Shown, Sighting, find_witness};
use crate::run::Datum;
use crate::solver::{Prover, SolverError};
use crate::syntax::Diagnostic;

pub enum Comparison {
    Equivalent,
    /// A state in which only one of the two holds, and whether that is the written one.
    Different(Vec<(String, String)>, bool),
    Unknown,
}

/// The variables that exist after a method's outermost block, or for a declared method its parameters.
pub fn outer_viewpoint(program: &Program, lowered: &Lowered) -> Viewpoint {
    Viewpoint { method: lowered.method, scope: program.outer_scope(lowered.method), has_past: true, has_result: true }
}

/// Reads a transition relation. Outside the frame, `var x` is `old x`.
pub fn read_relation(
    program: &mut Program,
    lowered: &Lowered,
    derivation: &Derivation,
    text: &str,
    terms: &mut Terms,
) -> Result<Term, Vec<Diagnostic>> {
    let formula = program.formula(text, Type::BOOLEAN, outer_viewpoint(program, lowered))?;
    let term = ir::formula_term(program, &formula, lowered.result, terms, |terms, x| States(terms).old(x))
        .map_err(|problem| vec![problem])?;
    Ok(States(terms).in_state(term, &derivation.simple.frame))
}

/// `shown` are the variables of the state that tells them apart, each with a name for it and what its parts stand for.
pub fn compare(
    written: Term,
    expected: Term,
    given: Term,
    shown: &[(&str, Vec<Shown>, Substitution)],
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Comparison, SolverError> {
    let mut result = Comparison::Equivalent;
    let groups: Vec<_> = shown.iter().map(|(_, variables, state)| (&variables[..], state)).collect();
    for (holds, fails, is_written) in [(written, expected, true), (expected, written, false)] {
        let parts = [given, holds, terms.not(fails)];
        let differs = terms.conjunction(parts);
        let witness = match find_witness(differs, &groups, |_| true, terms, prover)? {
            Sighting::Impossible => continue,
            Sighting::Unknown => None,
            // These states are over the mathematical integers, so they need not fit their types.
            Sighting::Exists(witness) => witness.shown.or(witness.unbounded),
        };
        let Some(states) = witness else {
            result = Comparison::Unknown;
            continue;
        };
        let named = shown.iter().zip(states).flat_map(|((prefix, ..), state)| {
            Datum::describe(&state).into_iter().map(move |(name, value)| (format!("{prefix}{name}"), value))
        });
        return Ok(Comparison::Different(named.collect(), is_written));
    }
    Ok(result)
}

pub fn compare_relation(
    program: &Program,
    lowered: &Lowered,
    derivation: &Derivation,
    written: Term,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Comparison, SolverError> {
    compare_relation_given(program, lowered, derivation, [written, Term::TRUE], terms, prover)
}

/// The same, for the states before that meet `given`.
pub(crate) fn compare_relation_given(
    program: &Program,
    lowered: &Lowered,
    derivation: &Derivation,
    [written, given]: [Term; 2],
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Comparison, SolverError> {
    let frame = &derivation.simple.frame;
    let derived = prover.readable(terms, derivation.simple.relation)?;
    let visible = ir::variables_in_scope(program, program.outer_scope(lowered.method), terms);
    let result = lowered.result.map(|term| Shown {
        name: "\\result".into(),
        ty: program[lowered.method].result,
        term,
        length: None,
    });
    let variables = lowered.variables(terms);
    let mut states = States(terms);
    let variables = || {
        variables.iter().copied().chain(visible.iter().flat_map(|shown| [shown.term].into_iter().chain(shown.length)))
    };
    let before: Substitution = variables().map(|x| (x, states.old(x))).collect();
    let after: Substitution = variables().map(|x| (x, states.in_state(x, frame))).collect();
    let lengths = visible.iter().filter_map(|shown| shown.length).collect::<Vec<_>>().into_iter().map(|length| {
        let zero = states.int(0);
        states.less_equal(zero, before[&length])
    });
    let lengths: Vec<Term> = lengths.collect();
    let given = states.conjunction(lengths.into_iter().chain([given]));
    let mentioned = &terms.free_variables(written) | &terms.free_variables(derived);
    let read = visible.iter().filter(|shown| mentioned.contains(&before[&shown.term])).cloned().collect();
    let changed = visible.iter().chain(&result).filter(|shown| frame.contains(&shown.term)).cloned().collect();
    compare(written, derived, given, &[("old ", read, before), ("var ", changed, after)], terms, prover)
}
