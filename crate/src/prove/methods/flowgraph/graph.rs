//! Commands → a flowgraph with no cycles. A loop is cut at its invariant, or else unwound.

use crate::logic::{Term, Terms};
use crate::prove::ir::{Command, GoalId, Jump, Kind, Loop, Lowered, Role};
use crate::syntax::{Diagnostic, Span};
use std::collections::BTreeMap;

/// A `finally` block is copied for each way out of its `try`.
const MAX_NODES: usize = 200_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    Assume(Term),
    Assert(GoalId, Term),
    Assign(Term, Term),
    Havoc(Vec<Term>),
    /// Does nothing. Edges are the gotos.
    Skip,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub statement: Statement,
    pub span: Span,
    /// All are earlier nodes. Only the first node has none, apart from code that no edge leads to.
    pub predecessors: Vec<usize>,
    /// `Statement` marks where one of the method's own statements begins, and `Contract` where such a call ends.
    pub role: Role,
    /// Whether it comes from the body of a method that is called.
    pub is_inlined: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Flowgraph {
    pub nodes: Vec<Node>,
    /// For each loop, the node at which only its invariant is known.
    pub heads: Vec<Option<usize>>,
    /// The same for each copy of a loop, as pairs of loop and node.
    pub(crate) cuts: Vec<(usize, usize)>,
    /// Likewise, where an unwound loop would begin one more turn. No edge leaves these nodes.
    pub(crate) overruns: Vec<(usize, usize)>,
}

/// For some loops, how many turns are written out in place of the invariant.
pub(crate) type Unwinding = BTreeMap<usize, usize>;

struct Builder<'b> {
    lowered: &'b Lowered,
    terms: &'b mut Terms,
    graph: Flowgraph,
    /// The nodes that the next one follows.
    ends: Vec<usize>,
    jumps: Vec<(Jump, Vec<usize>)>,
    inlining: usize,
    unwinding: &'b Unwinding,
    max_nodes: usize,
}

impl Flowgraph {
    pub fn new(lowered: &Lowered, terms: &mut Terms) -> Result<Self, Diagnostic> {
        Self::unwound(lowered, &Unwinding::new(), MAX_NODES, terms).ok_or_else(|| {
            let title = format!("This method's flowgraph has more than {MAX_NODES} nodes");
            Diagnostic::new(lowered.body.span, title, "Nest fewer `finally` blocks, or split the method.")
        })
    }

    /// `None` if it would be too large.
    pub(crate) fn unwound(
        lowered: &Lowered,
        unwinding: &Unwinding,
        max_nodes: usize,
        terms: &mut Terms,
    ) -> Option<Self> {
        let graph = Self { heads: vec![None; lowered.loops.len()], ..Self::default() };
        let mut builder =
            Builder { lowered, terms, graph, ends: Vec::new(), jumps: Vec::new(), inlining: 0, unwinding, max_nodes };
        builder.add(Statement::Skip, lowered.prologue.span, Role::Inner);
        lowered.parts().into_iter().for_each(|part| builder.command(part));
        for (jump, ends) in std::mem::take(&mut builder.jumps) {
            if let Jump::Throw(_, goal) = jump {
                builder.ends = ends;
                builder.add(Statement::Assert(goal, Term::FALSE), lowered.goals[goal.0].span, Role::Inner);
            }
        }
        (builder.graph.nodes.len() <= max_nodes).then_some(builder.graph)
    }

    pub fn successors(&self) -> Vec<Vec<usize>> {
        let mut successors = vec![Vec::new(); self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            node.predecessors.iter().for_each(|before| successors[*before].push(index));
        }
        successors
    }
}

fn test_span(repeat: &Loop) -> Span {
    repeat.guard_span.unwrap_or(repeat.span)
}

impl Builder<'_> {
    fn add(&mut self, statement: Statement, span: Span, role: Role) {
        let predecessors = std::mem::replace(&mut self.ends, vec![self.graph.nodes.len()]);
        self.graph.nodes.push(Node { statement, span, predecessors, role, is_inlined: self.inlining > 0 });
    }

    fn take_jumps(&mut self, mark: usize, arrives: impl Fn(Jump) -> bool) -> Vec<usize> {
        self.jumps.extract_if(mark.., |(jump, _)| arrives(*jump)).flat_map(|(_, ends)| ends).collect()
    }

    fn land(&mut self, mark: usize, jump: Jump) {
        let arriving = self.take_jumps(mark, |pending| pending == jump);
        self.ends.extend(arriving);
    }

    fn command(&mut self, command: &Command) {
        let span = command.span;
        let mark = self.jumps.len();
        if self.graph.nodes.len() > self.max_nodes {
            return;
        }
        if command.role == Role::Statement {
            self.add(Statement::Skip, span, Role::Statement);
        }
        let own = if command.role == Role::Statement { Role::Inner } else { command.role };
        self.inlining += usize::from(command.role == Role::Inlined);
        match &command.kind {
            Kind::Assign(variable, value) => self.add(Statement::Assign(*variable, *value), span, own),
            Kind::Havoc(variables) => self.add(Statement::Havoc(variables.clone()), span, own),
            Kind::Assume(fact) => self.add(Statement::Assume(*fact), span, own),
            Kind::Check(goal, holds) => self.add(Statement::Assert(*goal, *holds), span, own),
            Kind::Sequence(all) => all.iter().for_each(|inner| self.command(inner)),
            Kind::Scope(_, body) => self.command(body),
            Kind::Point(_) => {}
            Kind::If(condition, yes, no) => {
                let otherwise = self.fork(*condition, span);
                self.command(yes);
                let after_yes = self.take_other_side(otherwise, *condition, span);
                self.command(no);
                self.ends.extend(after_yes);
            }
            Kind::Loop(index) => match self.unwinding.get(index) {
                Some(turns) => self.unwind_loop(*index, *turns),
                None => self.cut_loop(*index),
            },
            Kind::Labelled(target, body) => {
                self.command(body);
                self.land(mark, Jump::Break(*target));
            }
            Kind::Jump(jump) => self.jumps.push((*jump, std::mem::take(&mut self.ends))),
            Kind::Try { body, catches, finally } => {
                self.command(body);
                let mut after = std::mem::take(&mut self.ends);
                let entries: Vec<_> = catches
                    .iter()
                    .map(|(classes, _)| self.take_jumps(mark, |jump| jump.is_caught_by(classes)))
                    .collect();
                for ((_, handler), entry) in catches.iter().zip(entries) {
                    self.ends = entry;
                    self.command(handler);
                    after.append(&mut self.ends);
                }
                finally.iter().for_each(|block| self.pass_jumps_through(block, mark));
                self.ends = after;
                finally.iter().for_each(|block| self.command(block));
            }
        }
        if let Role::Contract(_) = command.role {
            self.add(Statement::Skip, span, command.role);
        }
        self.inlining -= usize::from(command.role == Role::Inlined);
    }

    fn pass_jumps_through(&mut self, finally: &Command, mark: usize) {
        let mut pending = self.jumps.split_off(mark);
        while let Some(&(jump, _)) = pending.first() {
            self.ends = pending.extract_if(.., |(other, _)| *other == jump).flat_map(|(_, ends)| ends).collect();
            self.command(finally);
            self.jumps.push((jump, std::mem::take(&mut self.ends)));
        }
    }

    /// Goes on where the condition holds, and returns the node at which the ways part.
    fn fork(&mut self, condition: Term, span: Span) -> Vec<usize> {
        if self.ends.len() != 1 {
            self.add(Statement::Skip, span, Role::Inner);
        }
        let fork = self.ends.clone();
        self.add(Statement::Assume(condition), span, Role::Inner);
        fork
    }

    /// Goes on from a fork where the condition does not hold, and returns the ends of the first side.
    fn take_other_side(&mut self, fork: Vec<usize>, condition: Term, span: Span) -> Vec<usize> {
        let ends = std::mem::replace(&mut self.ends, fork);
        let otherwise = self.terms.not(condition);
        self.add(Statement::Assume(otherwise), span, Role::Inner);
        ends
    }

    fn cut_loop(&mut self, index: usize) {
        let repeat = &self.lowered.loops[index];
        let mark = self.jumps.len();
        let enter = repeat.enter(self.terms);
        self.command(&enter);
        self.command(&repeat.arbitrary());
        self.graph.heads[index] = Some(self.graph.nodes.len() - 1);
        self.graph.cuts.push((index, self.graph.nodes.len() - 1));
        let fork = self.test(repeat);
        self.turn(repeat);
        self.take_other_side(fork, repeat.guard, test_span(repeat));
        self.land(mark, Jump::Break(repeat.target));
    }

    fn unwind_loop(&mut self, index: usize, turns: usize) {
        let repeat = &Loop { invariants: Vec::new(), counter: None, ..self.lowered.loops[index].clone() };
        let mark = self.jumps.len();
        let enter = repeat.enter(self.terms);
        self.command(&enter);
        for done in 0..=turns {
            repeat.remember_measure().iter().for_each(|command| self.command(command));
            let fork = self.test(repeat);
            let goes_on = self.take_other_side(fork, repeat.guard, test_span(repeat));
            let leaves = std::mem::replace(&mut self.ends, goes_on);
            self.jumps.push((Jump::Break(repeat.target), leaves));
            if done < turns {
                self.turn(repeat);
            }
        }
        self.graph.overruns.extend(self.ends.drain(..).map(|node| (index, node)));
        self.land(mark, Jump::Break(repeat.target));
    }

    /// Goes on where the loop's condition holds, and returns the fork.
    fn test(&mut self, repeat: &Loop) -> Vec<usize> {
        self.command(&repeat.test);
        self.fork(repeat.guard, test_span(repeat))
    }

    fn turn(&mut self, repeat: &Loop) {
        let mark = self.jumps.len();
        let begin = repeat.begin_turn(self.terms);
        let end = repeat.end_turn(self.terms);
        self.command(&begin);
        self.command(&repeat.body);
        self.land(mark, Jump::Continue(repeat.target));
        self.command(&repeat.update);
        self.command(&end);
    }
}
