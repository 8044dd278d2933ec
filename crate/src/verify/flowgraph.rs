//! Commands → a flowgraph with no cycles. Each loop is cut at its invariant.

use crate::logic::{Term, Terms};
use crate::proof::{Command, GoalId, Jump, Kind, Lowered, Role};
use crate::syntax::{Diagnostic, Span};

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
    /// `Statement` marks where one of the method's own statements begins.
    pub role: Role,
    /// Whether it comes from the body of a method that is called.
    pub is_inlined: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Flowgraph {
    pub nodes: Vec<Node>,
    /// For each loop, the node at which only its invariant is known.
    pub heads: Vec<Option<usize>>,
}

struct Builder<'b> {
    lowered: &'b Lowered,
    terms: &'b mut Terms,
    graph: Flowgraph,
    /// The nodes that the next one follows.
    ends: Vec<usize>,
    jumps: Vec<(Jump, Vec<usize>)>,
    inlining: usize,
}

impl Flowgraph {
    pub fn new(lowered: &Lowered, terms: &mut Terms) -> Result<Self, Diagnostic> {
        let graph = Self { nodes: Vec::new(), heads: vec![None; lowered.loops.len()] };
        let mut builder = Builder { lowered, terms, graph, ends: Vec::new(), jumps: Vec::new(), inlining: 0 };
        builder.add(Statement::Skip, lowered.prologue.span, Role::Inner);
        lowered.parts().into_iter().for_each(|part| builder.command(part));
        for (jump, ends) in std::mem::take(&mut builder.jumps) {
            if let Jump::Throw(_, goal) = jump {
                builder.ends = ends;
                builder.add(Statement::Assert(goal, Term::FALSE), lowered.goals[goal.0].span, Role::Inner);
            }
        }
        if builder.graph.nodes.len() > MAX_NODES {
            let title = format!("This method's flowgraph has more than {MAX_NODES} nodes");
            return Err(Diagnostic::new(lowered.body.span, title, "Nest fewer `finally` blocks, or split the method."));
        }
        Ok(builder.graph)
    }

    pub fn successors(&self) -> Vec<Vec<usize>> {
        let mut successors = vec![Vec::new(); self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            node.predecessors.iter().for_each(|before| successors[*before].push(index));
        }
        successors
    }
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
        let (span, mark) = (command.span, self.jumps.len());
        if self.graph.nodes.len() > MAX_NODES {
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
            Kind::Loop(index) => self.cut_loop(*index),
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
        let (ends, otherwise) = (std::mem::replace(&mut self.ends, fork), self.terms.not(condition));
        self.add(Statement::Assume(otherwise), span, Role::Inner);
        ends
    }

    fn cut_loop(&mut self, index: usize) {
        let (repeat, mark) = (&self.lowered.loops[index], self.jumps.len());
        let (enter, begin_turn, end_turn) =
            (repeat.enter(self.terms), repeat.begin_turn(self.terms), repeat.end_turn(self.terms));
        let span = repeat.guard_span.unwrap_or(repeat.span);
        self.command(&enter);
        self.command(&repeat.arbitrary());
        self.graph.heads[index] = Some(self.graph.nodes.len() - 1);
        self.command(&repeat.test);
        let fork = self.fork(repeat.guard, span);
        self.command(&begin_turn);
        self.command(&repeat.body);
        self.land(mark, Jump::Continue(repeat.target));
        self.command(&repeat.update);
        self.command(&end_turn);
        self.take_other_side(fork, repeat.guard, span);
        self.land(mark, Jump::Break(repeat.target));
    }
}
