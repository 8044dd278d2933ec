//! A path condition, a parallel update, and what is left to run.

use crate::logic::{Substitution, Term, Terms};
use crate::prove::ir::{Command, GoalId, Jump, Lowered};
use crate::syntax::Span;
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, rc::Rc};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Leaf {
    /// The method has ended normally.
    Finished,
    /// On this path the goal fails, so the path has to be infeasible.
    Breaks(GoalId),
    Halted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LoopRule {
    Unwind,
    Invariant,
}

/// What is left to run, and the constructs that are open around it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Item<'l> {
    /// With the statement of the source that it belongs to.
    Run(&'l Command, Span),
    /// The test of a loop, after its condition is evaluated.
    Decide(usize, LoopRule),
    /// A loop after a turn that was unwound.
    Again(usize),
    /// The end of `attempt { body }`, before its continuation.
    Attempt(usize, LoopRule),
    Label(crate::program::Target),
    /// The end of the body of this `try`, or of one of its handlers.
    Try {
        command: &'l Command,
        may_catch: bool,
    },
    /// A jump that is on its way out.
    Abrupt(Jump, Span),
    Halt(Span),
}

#[derive(Clone, Debug)]
pub struct Sequent<'l> {
    pub path: Vec<Term>,
    /// Each variable's value in terms of the inputs, where that is not its own first value.
    pub update: Substitution,
    pub leaf: Option<Leaf>,
    /// Whether the inputs alone decide the path: no invariant and no contract has stood in for code.
    pub is_exact: bool,
    /// What native methods have returned, in order.
    pub choices: Vec<Term>,
    /// The update at each loop's arbitrary turn.
    pub(super) heads: BTreeMap<usize, Rc<Substitution>>,
    /// The active item is the last.
    pub(super) rest: Vec<Item<'l>>,
}

/// The commands that the invariant rule adds to each loop.
pub struct Pieces(pub(super) Vec<LoopPieces>);

pub(super) struct LoopPieces {
    pub enter: Command,
    pub arbitrary: Command,
    pub begin_turn: Command,
    pub end_turn: Command,
}

impl Pieces {
    pub fn new(lowered: &Lowered, terms: &mut Terms) -> Self {
        let pieces = |it: &crate::prove::ir::Loop| LoopPieces {
            enter: it.enter(terms),
            arbitrary: it.arbitrary(),
            begin_turn: it.begin_turn(terms),
            end_turn: it.end_turn(terms),
        };
        Self(lowered.loops.iter().map(pieces).collect())
    }
}

impl<'l> Sequent<'l> {
    pub fn condition(&self, terms: &mut Terms) -> Term {
        terms.conjunction(self.path.iter().copied())
    }

    pub fn value(&self, term: Term, terms: &mut Terms) -> Term {
        terms.substitute(term, &self.update)
    }

    pub(super) fn assume(&mut self, fact: Term, terms: &mut Terms) {
        let fact = self.value(fact, terms);
        self.path.extend((fact != Term::TRUE).then_some(fact));
    }

    /// The sequents in which the condition holds, and in which it does not.
    pub(super) fn split(self, condition: Term, terms: &mut Terms) -> [Self; 2] {
        let mut sides = [self.clone(), self];
        let otherwise = terms.not(condition);
        sides.iter_mut().zip([condition, otherwise]).for_each(|(side, fact)| side.assume(fact, terms));
        sides
    }

    pub(super) fn then(
        mut self,
        first_to_last: impl IntoIterator<Item = Item<'l>, IntoIter: DoubleEndedIterator>,
    ) -> Self {
        self.rest.extend(first_to_last.into_iter().rev());
        self
    }

    pub(super) fn ended(self, leaf: Leaf) -> Self {
        Self { leaf: Some(leaf), rest: Vec::new(), ..self }
    }
}
