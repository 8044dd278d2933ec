//! Finds a state that satisfies a formula and that may be shown: one that is real, and small if it can be.

use super::{Probes, Shown, observe::Wish};
use crate::logic::{Substitution, Term, Terms};
use crate::program::Program;
use crate::run::Datum;
use crate::solver::{Effort, Found, Prover, SolverError};

pub type State = Vec<(String, Datum)>;

pub enum Sighting {
    Impossible,
    Unknown,
    Exists(Witness),
}

/// Each list has a state for each group of variables that was asked for.
#[derive(Default)]
pub struct Witness {
    /// `None` if the formula has a model, but none was found that can be shown.
    pub shown: Option<Vec<State>>,
    /// In its place, one with a number that does not fit its type.
    pub unbounded: Option<Vec<State>>,
    /// From each model on the way, with what is missing filled in. They are fit only to be run.
    pub guesses: Vec<Vec<State>>,
    /// The interpreter has turned down a model and accepted none, so the solver is not to be believed.
    pub is_disputed: bool,
}

/// Each group has variables and what they stand for. `is_real` has the last word on the states.
pub fn find_witness(
    formula: Term,
    groups: &[(&[Shown], &Substitution)],
    is_real: impl Fn(&[State]) -> bool,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Sighting, SolverError> {
    find_witness_in(None, formula, groups, is_real, terms, prover)
}

/// Objects can be read only with their program.
pub(crate) fn find_witness_in(
    program: Option<&Program>,
    formula: Term,
    groups: &[(&[Shown], &Substitution)],
    is_real: impl Fn(&[State]) -> bool,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Sighting, SolverError> {
    let is_satisfiable = match prover.satisfy(terms, formula, &[], Effort::Full)? {
        Found::Impossible => return Ok(Sighting::Impossible),
        Found::Unknown => false,
        Found::Model(_) => true,
    };
    let mut probes = Probes::default();
    let positions: Vec<_> =
        groups.iter().map(|(variables, state)| probes.add_in(program, terms, variables, state)).collect();
    // Small values can also settle what was unknown in general.
    let wishes: &[Wish] =
        if is_satisfiable { &[Wish::Small, Wish::Short, Wish::Whole, Wish::Typed, Wish::Any] } else { &[Wish::Small] };
    let mut witness = Witness::default();
    let mut asked = Vec::new();
    for wish in wishes {
        let condition = probes.wish(terms, *wish);
        if asked.contains(&condition) {
            continue;
        }
        asked.push(condition);
        let wanted = terms.and(formula, condition);
        let Found::Model(values) = prover.satisfy(terms, wanted, &probes.terms, Effort::Full)? else { continue };
        witness.guesses.push(positions.iter().map(|own| probes.read(own.clone(), &values)).collect());
        let states: Vec<State> = positions.iter().map(|own| probes.read_known(own.clone(), &values)).collect();
        if *wish == Wish::Any {
            witness.unbounded = Some(states);
            break;
        }
        witness.is_disputed = !is_real(&states);
        if !witness.is_disputed {
            witness.shown = Some(states);
            break;
        }
    }
    Ok(if is_satisfiable || witness.shown.is_some() { Sighting::Exists(witness) } else { Sighting::Unknown })
}
