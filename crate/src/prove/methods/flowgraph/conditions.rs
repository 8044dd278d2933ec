//! The two verification conditions of a passive flowgraph. Each node adds a constant number of terms to them.

use super::{Flowgraph, Passive, Statement};
use crate::logic::{Op, Term, Terms};
use crate::prove::ir::{Case, Lowered};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    WeakestPrecondition,
    StrongestPostcondition,
}

/// For each node, the condition under which a run gets to it, and past it.
pub struct Reach {
    pub before: Vec<Term>,
    pub after: Vec<Term>,
}

fn fact(statement: &Statement) -> Term {
    match statement {
        Statement::Assume(fact) | Statement::Assert(_, fact) => *fact,
        _ => Term::TRUE,
    }
}

impl Reach {
    /// The strongest postconditions. At a join, what all ways have in common stays outside the disjunction.
    pub fn new(graph: &Flowgraph, terms: &mut Terms) -> Self {
        let mut reach = Self { before: Vec::new(), after: Vec::new() };
        let dominators = immediate_dominators(graph);
        // What holds between a node's immediate dominator and its own end.
        let mut since: Vec<Term> = Vec::new();
        for (index, node) in graph.nodes.iter().enumerate() {
            let way = |from: &usize| {
                let chain = std::iter::successors(Some(*from), |node| dominators[*node])
                    .take_while(|node| Some(*node) != dominators[index]);
                let mut facts: Vec<Term> = chain.map(|node| since[node]).collect();
                facts.reverse();
                terms.all(facts)
            };
            let ways: Vec<Term> =
                node.predecessors.iter().filter(|from| **from == 0 || dominators[**from].is_some()).map(way).collect();
            let arrives = if index == 0 { Term::TRUE } else { terms.connect(Op::Or, ways) };
            let before = terms.and(dominators[index].map_or(Term::TRUE, |dominator| reach.after[dominator]), arrives);
            since.push(terms.and(arrives, fact(&node.statement)));
            reach.before.push(before);
            reach.after.push(terms.and(before, fact(&node.statement)));
        }
        reach
    }
}

/// `None` for the first node, and for those that no edge leads to.
pub(super) fn immediate_dominators(graph: &Flowgraph) -> Vec<Option<usize>> {
    dominators_without(graph, |_| false)
}

pub(super) fn dominators_without(graph: &Flowgraph, is_removed: impl Fn(usize) -> bool) -> Vec<Option<usize>> {
    let mut edges = petgraph::Graph::<(), ()>::with_capacity(graph.nodes.len(), graph.nodes.len());
    let indices: Vec<_> = graph.nodes.iter().map(|_| edges.add_node(())).collect();
    for (to, node) in graph.nodes.iter().enumerate().filter(|(to, _)| !is_removed(*to)) {
        edges.extend_with_edges(node.predecessors.iter().map(|from| (indices[*from], indices[to])));
    }
    let dominators = petgraph::algo::dominators::simple_fast(&edges, indices[0]);
    indices.into_iter().map(|node| dominators.immediate_dominator(node).map(|dominator| dominator.index())).collect()
}

/// The weakest precondition for the assertions that `is_asserted` picks, up to node `last`. The others are assumed.
fn weakest_precondition(
    graph: &Flowgraph,
    last: usize,
    is_asserted: impl Fn(usize) -> bool,
    terms: &mut Terms,
) -> Term {
    let mut after = vec![Term::TRUE; last + 1];
    let mut before = Term::TRUE;
    for (index, node) in graph.nodes[..=last].iter().enumerate().rev() {
        before = match node.statement {
            Statement::Assert(_, holds) if is_asserted(index) => terms.and(holds, after[index]),
            _ => terms.entails(fact(&node.statement), after[index]),
        };
        node.predecessors.iter().for_each(|from| after[*from] = terms.and(before, after[*from]));
    }
    before
}

/// One formula that is valid exactly if all assertions hold.
pub fn whole_condition(passive: &Passive, direction: Direction, terms: &mut Terms) -> Term {
    let graph = &passive.graph;
    if direction == Direction::WeakestPrecondition {
        return weakest_precondition(graph, graph.nodes.len() - 1, |_| true, terms);
    }
    let reach = Reach::new(graph, terms);
    let assertions =
        graph.nodes.iter().zip(reach.before).filter(|(node, _)| matches!(node.statement, Statement::Assert(..)));
    let goals: Vec<Term> = assertions.map(|(node, before)| terms.entails(before, fact(&node.statement))).collect();
    terms.conjunction(goals)
}

/// One case for each assertion.
pub fn cases(lowered: &Lowered, passive: &Passive, direction: Direction, terms: &mut Terms) -> Vec<Case> {
    let graph = &passive.graph;
    let reach = (direction == Direction::StrongestPostcondition).then(|| Reach::new(graph, terms));
    let dominators = if graph.cuts.is_empty() { vec![None; graph.nodes.len()] } else { immediate_dominators(graph) };
    let mut cases = Vec::new();
    for (index, node) in graph.nodes.iter().enumerate() {
        let Statement::Assert(goal, holds) = node.statement else { continue };
        let fails = match &reach {
            Some(reach) => {
                let broken = terms.not(holds);
                terms.and(reach.before[index], broken)
            }
            None => {
                let safe = weakest_precondition(graph, index, |other| other == index, terms);
                terms.not(safe)
            }
        };
        // A loop can have several copies, and a jump can go around it.
        let head = lowered.goals[goal.0].behind.and_then(|behind| {
            let mut on_every_way = std::iter::successors(Some(index), |node| dominators[*node]);
            on_every_way.find(|node| graph.cuts.contains(&(behind, *node)))
        });
        let shown_at = head.unwrap_or(index);
        let behind = head.and(lowered.goals[goal.0].behind);
        let forgotten = passive.forgotten(shown_at);
        cases.push(Case { goal, fails, state: passive.state(shown_at, terms), behind, forgotten });
    }
    cases
}
