//! The function of a command, with its ways merged. A loop is replaced by its own function, from the inside out.
//!
//! What has no closed form becomes an unknown, so a result always covers every real run.

use super::{
    Form,
    recurrence::Recurrences,
    turns::{Turns, turns},
};
use crate::logic::{Op, Polynomial, Sort, Substitution, Term, Terms};
use crate::proof::{Command, Jump, Kind, Lowered};
use crate::solver::{Effort, Prover, SolverError};
use num_rational::BigRational;
use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

/// For how many first turns a loop's side condition is tried as a condition for all.
const MAX_PREFIX: usize = 3;
/// Each level of nesting doubles the work of looking for first arrivals.
const MAX_FIRST_TURN_DEPTH: usize = 4;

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
    /// Whether it is in the first turn of each loop around it.
    pub is_first: bool,
}

/// A loop in terms of the values on its entry.
pub struct Solved {
    pub n: Term,
    pub forms: Vec<Form>,
    pub guard: Term,
    turns: Option<Turns>,
    /// A turn gets to its end.
    completes: Term,
    pub update: Substitution,
    varying: Vec<Term>,
    /// No turn jumps out, and it is known exactly when one completes.
    is_regular: bool,
}

type Walked<T = State> = Result<T, SolverError>;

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
        let (solved, quotients) = Default::default();
        Self {
            lowered,
            terms,
            prover,
            arrivals: Vec::new(),
            unknowns: Vec::new(),
            jumps: Vec::new(),
            solved,
            quotients,
            inside: Vec::new(),
        }
    }

    /// With exact divisions as fractions.
    pub fn polynomial(&self, term: Term) -> Polynomial {
        Polynomial::of(self.terms, term).map_atoms(|atom| match self.terms.arguments(atom) {
            &[value, over] if self.quotients.contains(&atom) => self
                .polynomial(value)
                .scaled(&BigRational::new(1.into(), self.terms.as_number(over).cloned().unwrap_or(1.into()))),
            _ => Polynomial::atom(atom),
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
                let (selector, otherwise) = (state.value(*condition, self.terms), self.terms.not(*condition));
                let (holds, fails) = (state.given(*condition, self.terms), state.given(otherwise, self.terms));
                let (yes, no) = (self.walk(yes, holds)?, self.walk(no, fails)?);
                return Ok(yes.merged(no, selector, self.terms));
            }
            Kind::Labelled(target, body) => {
                let end = self.walk(body, state)?;
                return Ok(self.land(end, mark, |jump| jump == Jump::Break(*target)));
            }
            Kind::Jump(jump) => self.jumps.push((*jump, std::mem::replace(&mut state, State::nowhere()))),
            Kind::Try { body, catches, finally } => {
                state = self.walk(body, state)?;
                let caught = |classes: &[crate::program::ExceptionClass], jump| matches!(jump, Jump::Throw(class, _) if classes.iter().any(|it| class.is_a(*it)));
                let entries: Vec<State> = catches
                    .iter()
                    .map(|(classes, _)| self.land(State::nowhere(), mark, |jump| caught(classes, jump)))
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

    /// The body and the update.
    fn turn(&mut self, index: usize, start: State) -> Walked {
        let (repeat, mark) = (&self.lowered.loops[index], self.jumps.len());
        let end = self.walk(&repeat.body, start)?;
        let end = self.land(end, mark, |jump| jump == Jump::Continue(repeat.target));
        self.walk(&repeat.update, end)
    }

    pub fn solve(&mut self, index: usize) -> Walked<Rc<Solved>> {
        if let Some(known) = self.solved.get(&index) {
            return Ok(known.clone());
        }
        let (repeat, marks) =
            (&self.lowered.loops[index], (self.jumps.len(), self.unknowns.len(), self.arrivals.len()));
        let tested = self.walk(&repeat.test, State::default())?;
        let (guard, end) = (tested.value(repeat.guard, self.terms), self.turn(index, tested)?);
        let is_regular = self.jumps.drain(marks.0..).count() == 0 && end.is_exact;
        self.arrivals.truncate(marks.2);
        let varying: Vec<Term> = repeat.modified.iter().chain(&self.unknowns[marks.1..]).copied().collect();
        let update: Substitution = repeat.modified.iter().map(|x| (*x, *end.update.get(x).unwrap_or(x))).collect();
        let turn = update
            .iter()
            .filter(|(x, _)| self.terms.sort(**x) == Sort::INT)
            .map(|(x, value)| (*x, self.polynomial(*value)))
            .collect();
        let n = self.terms.fresh("n", Sort::INT);
        let mut recurrences = Recurrences { update: &update, turn, varying: &varying, n, forms: Vec::new() };
        recurrences.solve_all(self.terms, self.prover)?;
        let (turns, forms) = (turns(guard, &recurrences, self.terms), recurrences.forms);
        let solved = Rc::new(Solved { n, forms, guard, turns, completes: end.path, update, varying, is_regular });
        self.solved.insert(index, solved.clone());
        Ok(solved)
    }

    /// The state at the test after `count` turns.
    fn after(&mut self, solved: &Solved, entry: &State, count: Term) -> Walked {
        let (mut state, mut known) = (entry.clone(), entry.update.clone());
        known.insert(solved.n, count);
        state.update.extend(solved.varying.iter().map(|x| (*x, self.unknown(*x))));
        for form in &solved.forms {
            let form = form.substituted(&known, self.terms);
            let over = self.terms.simplify(form.over);
            if form.given == Term::TRUE || self.prover.follows(self.terms, entry.path, form.given, Effort::Quick)? {
                let value = self.terms.arithmetic(Op::Divide, form.value, over);
                self.quotients.extend(
                    (self.terms.as_number(over).is_some()
                        && value != form.value
                        && *self.terms.op(value) == Op::Divide)
                        .then_some(value),
                );
                state.update.insert(form.variable, value);
            }
        }
        Ok(state)
    }

    /// Drops the cases of a count that the path rules out.
    fn decided(&mut self, count: Term, path: Term) -> Walked<Term> {
        let (Op::Ite, &[_, yes, no]) = (self.terms.op(count), self.terms.arguments(count)) else { return Ok(count) };
        for case in [no, yes] {
            let same = self.terms.equal(count, case);
            if self.prover.follows(self.terms, path, same, Effort::Quick)? {
                return self.decided(case, path);
            }
        }
        Ok(count)
    }

    /// The condition under which the first `count` turns complete, if it can be told.
    fn all_complete(&mut self, solved: &Solved, entry: &State, count: Term) -> Walked<Option<Term>> {
        let in_turn: Vec<Term> =
            std::iter::successors(Some(solved.completes), |last| Some(self.terms.substitute(*last, &solved.update)))
                .take(MAX_PREFIX + 1)
                .collect();
        let is_known = !self.terms.mentions(solved.completes, &self.unknowns);
        for length in (0..=MAX_PREFIX).filter(|_| is_known && solved.is_regular) {
            let first = self.terms.conjunction(in_turn[..length].iter().copied());
            if self.prover.follows(self.terms, first, in_turn[length], Effort::Quick)? {
                let needed = |(turn, completes): (usize, &Term)| {
                    let (number, completes) = (self.terms.int(turn), entry.value(*completes, self.terms));
                    let is_skipped = self.terms.less_equal(count, number);
                    self.terms.or(is_skipped, completes)
                };
                let all: Vec<Term> = in_turn[..length].iter().enumerate().map(needed).collect();
                return Ok(Some(self.terms.conjunction(all)));
            }
        }
        let (k, zero) = (self.terms.fresh("k", Sort::INT), self.terms.int(0));
        let completes = self.after(solved, entry, k)?.value(solved.completes, self.terms);
        let earlier = self.terms.within(zero, k, count);
        let each = self.terms.entails(earlier, completes);
        Ok((solved.is_regular && !self.terms.mentions(completes, &self.unknowns))
            .then(|| self.terms.forall(&[k], each)))
    }

    /// The state at the test after `count` turns, for the inputs that get there.
    fn reached(&mut self, solved: &Solved, entry: &State, count: Term) -> Walked {
        let completes = self.all_complete(solved, entry, count)?;
        let path = self.terms.and(entry.path, completes.unwrap_or(Term::TRUE));
        self.after(
            solved,
            &State { path, is_exact: entry.is_exact && completes.is_some(), update: entry.update.clone() },
            count,
        )
    }

    fn repeat(&mut self, index: usize, entry: State) -> Walked {
        let (repeat, solved, mark, zero) =
            (&self.lowered.loops[index], self.solve(index)?, self.jumps.len(), self.terms.int(0));
        let turns = solved
            .turns
            .map(|it| Turns { ends: entry.value(it.ends, self.terms), count: entry.value(it.count, self.terms) });
        let has_point = repeat.body.any(&self.lowered.loops, |command| matches!(command.kind, Kind::Point(_)));
        if has_point && self.inside.len() < MAX_FIRST_TURN_DEPTH {
            self.inside.push(None);
            let start = self.walk(&repeat.test, entry.clone())?.given(repeat.guard, self.terms);
            self.turn(index, start)?;
            self.jumps.truncate(mark);
            self.inside.pop();
        }
        let otherwise = self.terms.not(repeat.guard);
        let mut leaving = State::nowhere();
        if has_point || !solved.is_regular || turns.is_none() {
            let n = self.terms.fresh("n", Sort::INT);
            let mut so_far = self.terms.less_equal(zero, n);
            if let Some(Turns { ends, count }) = turns {
                let count = self.decided(count, entry.path)?;
                let (endless, within) = (self.terms.not(ends), self.terms.less_equal(n, count));
                let either = self.terms.or(endless, within);
                so_far = self.terms.and(so_far, either);
            }
            let start = State {
                path: self.terms.and(entry.path, so_far),
                is_exact: entry.is_exact && turns.is_some(),
                ..entry.clone()
            };
            let some_test = self.reached(&solved, &start, n)?;
            self.inside.push(Some(n));
            let tested = self.walk(&repeat.test, some_test)?;
            leaving = tested.given(otherwise, self.terms);
            let start = tested.given(repeat.guard, self.terms);
            self.turn(index, start)?;
            self.inside.pop();
            self.unknowns.push(n);
        }
        if let Some(Turns { ends, count }) = turns.filter(|_| self.jumps.len() == mark) {
            let ending = State { path: self.terms.and(entry.path, ends), ..entry };
            let count = self.decided(count, ending.path)?;
            let last_test = self.reached(&solved, &ending, count)?;
            return self.walk(&repeat.test, last_test);
        }
        self.jumps[mark..].iter_mut().for_each(|(_, state)| state.is_exact = false);
        Ok(self.land(State { is_exact: false, ..leaving }, mark, |jump| jump == Jump::Break(repeat.target)))
    }
}
