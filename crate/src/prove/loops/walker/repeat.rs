//! The function of one loop, and the states in its turns.

use super::{State, Walked, Walker};
use crate::logic::{Op, Sort, Substitution, Term};
use crate::prove::ir::{Jump, Kind};
use crate::prove::loops::{
    Form,
    recurrence::Recurrences,
    turns::{Turns, turns},
};
use crate::solver::Effort;
use std::rc::Rc;

/// For how many first turns a loop's side condition is tried as a condition for all.
const MAX_PREFIX: usize = 3;
/// Each level of nesting doubles the work of looking for first arrivals.
const MAX_FIRST_TURN_DEPTH: usize = 4;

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

impl Walker<'_, '_, '_> {
    /// The body and the update.
    fn turn(&mut self, index: usize, start: State) -> Walked {
        let repeat = &self.lowered.loops[index];
        let mark = self.jumps.len();
        let end = self.walk(&repeat.body, start)?;
        let end = self.land(end, mark, |jump| jump == Jump::Continue(repeat.target));
        self.walk(&repeat.update, end)
    }

    pub fn solve(&mut self, index: usize) -> Walked<Rc<Solved>> {
        if let Some(known) = self.solved.get(&index) {
            return Ok(known.clone());
        }
        let repeat = &self.lowered.loops[index];
        let marks = (self.jumps.len(), self.unknowns.len(), self.arrivals.len());
        let tested = self.walk(&repeat.test, State::default())?;
        let guard = tested.value(repeat.guard, self.terms);
        let end = self.turn(index, tested)?;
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
        let mut recurrences =
            Recurrences { update: &update, turn, varying: &varying, completes: end.path, n, forms: Vec::new() };
        recurrences.solve_all(self.terms, self.prover)?;
        let turns = turns(guard, &recurrences, self.terms);
        let forms = recurrences.forms;
        let solved = Rc::new(Solved { n, forms, guard, turns, completes: end.path, update, varying, is_regular });
        self.solved.insert(index, solved.clone());
        Ok(solved)
    }

    /// The state at the test after `count` turns.
    fn after(&mut self, solved: &Solved, entry: &State, count: Term) -> Walked {
        let mut state = entry.clone();
        let mut known = entry.update.clone();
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
        // An unknown has another value in each turn, so it cannot be carried from one to the next.
        let known = in_turn.iter().take_while(|completes| !self.terms.mentions(**completes, &self.unknowns)).count();
        for length in (0..known).filter(|_| solved.is_regular) {
            let first = self.terms.conjunction(in_turn[..length].iter().copied());
            if self.prover.follows(self.terms, first, in_turn[length], Effort::Quick)? {
                let needed = |(turn, completes): (usize, &Term)| {
                    let number = self.terms.int(turn);
                    let completes = entry.value(*completes, self.terms);
                    let is_skipped = self.terms.less_equal(count, number);
                    self.terms.or(is_skipped, completes)
                };
                let all: Vec<Term> = in_turn[..length].iter().enumerate().map(needed).collect();
                return Ok(Some(self.terms.conjunction(all)));
            }
        }
        let k = self.terms.fresh("k", Sort::INT);
        let zero = self.terms.int(0);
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

    pub(super) fn repeat(&mut self, index: usize, entry: State) -> Walked {
        let repeat = &self.lowered.loops[index];
        let solved = self.solve(index)?;
        let mark = self.jumps.len();
        let zero = self.terms.int(0);
        let turns = solved
            .turns
            .map(|it| Turns { ends: entry.value(it.ends, self.terms), count: entry.value(it.count, self.terms) });
        let has_point = repeat
            .parts()
            .iter()
            .any(|part| part.any(&self.lowered.loops, |command| matches!(command.kind, Kind::Point(_))));
        // A `do` loop has had its first turn already.
        if has_point && repeat.kind != crate::program::LoopKind::Do && self.inside.len() < MAX_FIRST_TURN_DEPTH {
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
                let endless = self.terms.not(ends);
                let within = self.terms.less_equal(n, count);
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
