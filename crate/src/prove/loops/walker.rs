//! The function of a command, with its ways merged. A loop is replaced by its own function, from the inside out.
//!
//! What has no closed form becomes an unknown, so a result always covers every real run.

mod repeat;

pub use repeat::Solved;

use crate::error::Error;
use crate::logic::{Polynomial, Substitution, Term, Terms};
use crate::prove::ir::{Command, Jump, Kind, Lowered};
use crate::solver::Prover;
use crate::syntax::Diagnostic;
use num_rational::BigRational;
use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

#[derive(Clone, Debug)]
pub struct State {
    /// Holds for the inputs that get here.
    pub path: Term,
    pub update: Substitution,
    /// Whether it holds for no others.
    pub is_exact: bool,
}

#[derive(Clone, Debug)]
pub struct Arrival {
    pub label: String,
    pub state: State,
    /// The numbers of the current turns of the loops around it.
    pub counters: Vec<Term>,
    /// Whether it only repeats a first turn that another arrival covers.
    pub is_first: bool,
}

type Walked<T = State> = Result<T, Error>;

/// Commands that are walked, and terms that are made. Each level of loops or of `finally` can double them.
const MAX_WORK: usize = 300_000;

pub struct Walker<'w, 'p, 'h> {
    lowered: &'w Lowered,
    pub terms: &'w mut Terms,
    pub prover: &'w mut Prover<'p, 'h>,
    pub arrivals: Vec<Arrival>,
    /// The variables that stand for values with no closed form.
    pub unknowns: Vec<Term>,
    jumps: Vec<(Jump, State)>,
    solved: BTreeMap<usize, Rc<Solved>>,
    /// Divisions that are known to leave no remainder.
    quotients: BTreeSet<Term>,
    /// For each loop that is being walked: its counter, or `None` in its first turn.
    inside: Vec<Option<Term>>,
    walked: usize,
}

impl Default for State {
    fn default() -> Self {
        Self { path: Term::TRUE, update: Substitution::new(), is_exact: true }
    }
}

impl State {
    fn nowhere() -> Self {
        Self { path: Term::FALSE, ..Self::default() }
    }

    pub fn value(&self, term: Term, terms: &mut Terms) -> Term {
        terms.substitute(term, &self.update)
    }

    fn given(&self, fact: Term, terms: &mut Terms) -> Self {
        let fact = self.value(fact, terms);
        Self { path: terms.and(self.path, fact), ..self.clone() }
    }

    /// `selector` holds on this way and not on the other.
    fn merged(self, other: Self, selector: Term, terms: &mut Terms) -> Self {
        if self.path == Term::FALSE || other.path == Term::FALSE {
            return if self.path == Term::FALSE { other } else { self };
        }
        let either = |variable: &Term| {
            let [one, two] = [&self, &other].map(|state| *state.update.get(variable).unwrap_or(variable));
            (*variable, terms.ite(selector, one, two))
        };
        let update = self.update.keys().chain(other.update.keys()).map(either).collect();
        Self { path: terms.or(self.path, other.path), update, is_exact: self.is_exact && other.is_exact }
    }
}

impl<'w, 'p, 'h> Walker<'w, 'p, 'h> {
    pub fn new(lowered: &'w Lowered, terms: &'w mut Terms, prover: &'w mut Prover<'p, 'h>) -> Self {
        Self {
            lowered,
            terms,
            prover,
            arrivals: Vec::new(),
            unknowns: Vec::new(),
            jumps: Vec::new(),
            solved: BTreeMap::new(),
            quotients: BTreeSet::new(),
            inside: Vec::new(),
            walked: 0,
        }
    }

    /// With exact divisions as fractions.
    pub fn polynomial(&self, term: Term) -> Polynomial {
        Polynomial::of(self.terms, term).map_atoms(|atom| {
            if let &[value, over] = self.terms.arguments(atom)
                && let Some(over) = self.terms.as_number(over).filter(|_| self.quotients.contains(&atom))
            {
                return self.polynomial(value).scaled(&BigRational::new(1.into(), over.clone()));
            }
            Polynomial::atom(atom)
        })
    }

    fn unknown(&mut self, like: Term) -> Term {
        self.unknowns.push(self.terms.fresh_like(like));
        self.unknowns[self.unknowns.len() - 1]
    }

    /// Merges in the jumps since `mark` that arrive here.
    fn land(&mut self, state: State, mark: usize, arrives: impl Fn(Jump) -> bool) -> State {
        let arriving: Vec<_> = self.jumps.extract_if(mark.., |(jump, _)| arrives(*jump)).collect();
        arriving.into_iter().fold(state, |rest, (_, own)| own.clone().merged(rest, own.path, self.terms))
    }

    /// The state in which the command ends normally.
    pub fn walk(&mut self, command: &Command, mut state: State) -> Walked {
        self.walked += 1;
        if self.walked + self.terms.count() > MAX_WORK {
            let title = format!("Working out this function takes more than the limit of {MAX_WORK} steps");
            return Err(Diagnostic::new(command.span, title, "Ask about a smaller part, with less nesting.").into());
        }
        let mark = self.jumps.len();
        match &command.kind {
            _ if state.path == Term::FALSE => {}
            Kind::Assign(variable, value) => {
                let value = state.value(*value, self.terms);
                state.update.insert(*variable, value);
            }
            Kind::Havoc(variables) => {
                state.update.extend(variables.iter().map(|variable| (*variable, self.unknown(*variable))))
            }
            Kind::Assume(fact) | Kind::Check(_, fact) => return Ok(state.given(*fact, self.terms)),
            Kind::Sequence(_) | Kind::Scope(..) => {
                return command.children().into_iter().try_fold(state, |state, inner| self.walk(inner, state));
            }
            Kind::If(condition, yes, no) => {
                let selector = state.value(*condition, self.terms);
                let otherwise = self.terms.not(*condition);
                let holds = state.given(*condition, self.terms);
                let fails = state.given(otherwise, self.terms);
                let yes = self.walk(yes, holds)?;
                let no = self.walk(no, fails)?;
                return Ok(yes.merged(no, selector, self.terms));
            }
            Kind::Labelled(target, body) => {
                let end = self.walk(body, state)?;
                return Ok(self.land(end, mark, |jump| jump == Jump::Break(*target)));
            }
            Kind::Jump(jump) => self.jumps.push((*jump, std::mem::replace(&mut state, State::nowhere()))),
            Kind::Try { body, catches, finally } => {
                state = self.walk(body, state)?;
                let entries: Vec<State> = catches
                    .iter()
                    .map(|(classes, _)| self.land(State::nowhere(), mark, |jump| jump.is_caught_by(classes)))
                    .collect();
                for ((_, handler), entry) in catches.iter().zip(entries) {
                    let selector = entry.path;
                    state = self.walk(handler, entry)?.merged(state, selector, self.terms);
                }
                let Some(block) = finally else { return Ok(state) };
                for (jump, pending) in self.jumps.split_off(mark) {
                    let after = self.walk(block, pending)?;
                    self.jumps.push((jump, after));
                }
                return self.walk(block, state);
            }
            Kind::Loop(index) => return self.repeat(*index, state),
            Kind::Point(label) => {
                let counters: Vec<Term> = self.inside.iter().flatten().copied().collect();
                // A mixture of first and arbitrary turns is a part of every arrival.
                if counters.is_empty() || counters.len() == self.inside.len() {
                    self.arrivals.push(Arrival {
                        label: label.clone(),
                        state: state.clone(),
                        is_first: counters.is_empty() && !self.inside.is_empty(),
                        counters,
                    });
                }
            }
        }
        Ok(state)
    }
}
