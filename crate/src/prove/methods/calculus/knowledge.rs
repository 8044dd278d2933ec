//! Carries what is known through a derivation with POST. Each obligation has to follow from what is known at its place.
//!
//! So a loop's obligations are decided for the states in which it is really entered, with all that it leaves unchanged.

use super::{
    derivation::{Derivation, Rule},
    derive::Deriver,
    rules::States,
};
use crate::logic::{Substitution, Term, Terms};
use crate::prove::ir::{Case, Command, GoalId, Lowered};
use crate::syntax::{Diagnostic, Span};

/// Conditions on the current values.
#[derive(Clone, Copy, Debug)]
pub struct Knowledge {
    pub before: Term,
    pub after: Term,
}

struct Walker<'w> {
    deriver: Deriver<'w>,
    /// Whether formulas are for a reader. For the solver, POST's variables are left free.
    for_reading: bool,
    variables: Vec<Term>,
    cases: Vec<Case>,
    /// For each loop, names for the values at its head.
    heads: Vec<Substitution>,
    wanted: Option<Span>,
    found: Option<Knowledge>,
}

type Known = Result<Term, Diagnostic>;

impl<'w> Walker<'w> {
    fn new(lowered: &'w Lowered, terms: &'w mut Terms, wanted: Option<Span>) -> Self {
        let variables = lowered.variables(terms);
        let deriver = Deriver { states: States(terms), lowered };
        let heads = vec![Substitution::new(); lowered.loops.len()];
        Self { deriver, variables, for_reading: wanted.is_some(), cases: Vec::new(), heads, wanted, found: None }
    }

    fn also(&mut self, known: Term, fact: Term) -> Term {
        let fact = self.deriver.states.before(fact);
        self.deriver.states.and(known, fact)
    }

    /// Gives the current values of the variables names that later commands leave alone.
    fn remember(&mut self, known: Term, name: impl Fn(&mut Terms, Term) -> Term) -> (Term, Substitution) {
        let states = &mut self.deriver.states;
        let names: Substitution = self.variables.iter().map(|x| (*x, name(states, *x))).collect();
        let same = |(x, kept): (&Term, &Term)| {
            let now = states.old(*x);
            states.equal(*kept, now)
        };
        let facts: Vec<Term> = names.iter().filter(|_| !self.for_reading).map(same).chain([known]).collect();
        (states.conjunction(facts), names)
    }

    fn oblige(&mut self, known: Term, goal: GoalId, holds: Term) -> Term {
        let broken = self.deriver.states.not(holds);
        let lowered = self.deriver.lowered;
        let fails = self.also(known, broken);
        let behind = lowered.goals[goal.0].behind.filter(|index| !self.heads[*index].is_empty());
        let state = match behind {
            Some(index) => self.heads[index].clone(),
            None => self.variables.iter().map(|x| (*x, self.deriver.states.old(*x))).collect(),
        };
        self.cases.push(Case { goal, fails, state, behind, forgotten: Vec::new() });
        self.also(known, holds)
    }

    fn through(&mut self, command: &Command, known: Term) -> Known {
        let derivation = self.deriver.command(command)?;
        let wanted = self.wanted.take();
        let after = self.visit(&derivation, known);
        self.wanted = wanted;
        after
    }

    fn post(&mut self, node: &Derivation, known: Term) -> Term {
        let states = &mut self.deriver.states;
        if !self.for_reading {
            return states.open_post(&node.simple, known).1;
        }
        let after = states.post(&node.simple, known);
        states.simplify(after)
    }

    fn visit(&mut self, node: &Derivation, before: Term) -> Known {
        let after = match &node.rule {
            Rule::Sequence | Rule::Frame => {
                node.premises.iter().try_fold(before, |known, premise| self.visit(premise, known))?
            }
            Rule::Check(goal, holds) => self.oblige(before, *goal, *holds),
            Rule::Assignment(checks) | Rule::Conditional(checks, _) => {
                let known = checks.iter().fold(before, |known, (goal, holds)| self.oblige(known, *goal, *holds));
                if let Rule::Conditional(_, condition) = node.rule {
                    let conditions = [condition, self.deriver.states.not(condition)];
                    for (branch, condition) in node.premises.iter().zip(conditions) {
                        let known = self.also(known, condition);
                        self.visit(branch, known)?;
                    }
                }
                self.post(node, known)
            }
            Rule::Block if self.for_reading => {
                self.visit(&node.premises[0], before).map(|_| self.post(node, before))?
            }
            Rule::Block => {
                let inside = self.visit(&node.premises[0], before)?;
                self.forget_locals(node, inside)
            }
            Rule::Loop(index) => self.repetition(*index, node, before)?,
            Rule::Skip | Rule::Havoc | Rule::Assumption => self.post(node, before),
        };
        if self.wanted == Some(node.span) && !matches!(node.rule, Rule::Frame) {
            self.found = Some(Knowledge { before, after });
        }
        Ok(after)
    }

    /// The next time that the block is entered, its variables are new ones.
    fn forget_locals(&mut self, block: &Derivation, known: Term) -> Term {
        let states = &mut self.deriver.states;
        let locals = &block.premises[0].raw.frame - &block.raw.frame;
        let gone = states.new_state(&locals);
        states.at(known, &locals, &gone)
    }

    fn repetition(&mut self, index: usize, node: &Derivation, before: Term) -> Known {
        let repeat = &self.deriver.lowered.loops[index];
        let [enter, begin_turn, end_turn] =
            [crate::prove::ir::Loop::enter, crate::prove::ir::Loop::begin_turn, crate::prove::ir::Loop::end_turn]
                .map(|piece| piece(repeat, &mut self.deriver.states));
        let entered = self.through(&enter, before)?;
        let at_head = self.through(&repeat.arbitrary(), entered)?;
        let at_head = if self.for_reading { self.without_ghosts(at_head, index) } else { at_head };
        let (at_head, names) = self.remember(at_head, Terms::fresh_like);
        self.heads[index] = names;
        let tested = self.through(&repeat.test, at_head)?;
        let begun = self.also(tested, repeat.guard);
        let begun = self.through(&begin_turn, begun)?;
        let turned = self.visit(&node.premises[0], begun)?;
        self.through(&end_turn, turned)?;
        let stops = self.deriver.states.not(repeat.guard);
        Ok(self.also(tested, stops))
    }

    /// Hides the variables that only the proof has.
    fn without_ghosts(&mut self, known: Term, index: usize) -> Term {
        let states = &mut self.deriver.states;
        let repeat = &self.deriver.lowered.loops[index];
        let ghosts = repeat
            .on_entry
            .iter()
            .map(|(ghost, _)| *ghost)
            .chain(repeat.measure.as_ref().map(|measure| measure.before));
        let ghosts: Vec<Term> = ghosts.map(|ghost| states.old(ghost)).collect();
        let hidden = states.exists(&ghosts, known);
        states.simplify(hidden)
    }
}

/// Every way in which an obligation of the method could fail.
pub fn conditions(lowered: &Lowered, terms: &mut Terms) -> Result<Vec<Case>, Diagnostic> {
    let mut walker = Walker::new(lowered, terms, None);
    let (start, _) = walker.remember(Term::TRUE, |_, x| x);
    lowered.parts().into_iter().try_fold(start, |known, part| walker.through(part, known))?;
    Ok(walker.cases)
}

/// What is known around the command with this span, given `requires`.
pub fn knowledge_at(
    lowered: &Lowered,
    root: &Derivation,
    span: Span,
    terms: &mut Terms,
) -> Result<Option<Knowledge>, Diagnostic> {
    let mut walker = Walker::new(lowered, terms, Some(span));
    let mut known = Term::TRUE;
    lowered.prologue.walk(&lowered.loops, &mut |command| {
        if let (crate::prove::ir::Kind::Assume(fact), crate::prove::ir::Role::Stated) = (&command.kind, command.role) {
            known = walker.also(known, *fact);
        }
    });
    walker.visit(root, known)?;
    let states = &mut walker.deriver.states;
    Ok(walker.found.map(|found| Knowledge { before: states.plain(found.before), after: states.plain(found.after) }))
}
