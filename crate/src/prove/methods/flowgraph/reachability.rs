//! Semantic reachability: code that no run gets to, checks that always fail, and assumptions that nothing satisfies.
//!
//! A node is passable if some run gets past it. Where the solver cannot tell, it counts as passable.

use super::{Flowgraph, Reach, Statement, conditions::dominators_without};
use crate::logic::{Term, Terms};
use crate::program::Duty;
use crate::prove::ir::{Grounds, Lowered, Role};
use crate::solver::{Effort, Prover, SolverError};
use crate::syntax::Span;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Questions times nodes. After that, what is still open counts as passable.
const MAX_WORK: usize = 60_000;
/// Enough to find a contradiction that affects all, in the largest graph.
const MIN_QUESTIONS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum FindingKind {
    Dead,
    Doomed,
    Inconsistent,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub kind: FindingKind,
    /// For dead code, all the statements that are dead for the one reason.
    pub span: Span,
    pub duty: Option<Duty>,
    /// The conditions under which it is so.
    pub grounds: Grounds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    /// Asks about the deepest leaf of the dominator tree, and searches its path only if that is blocked.
    Guided,
    /// Asks about every node.
    Naive,
}

/// Whether each node is passable, and how many questions that took.
pub fn reachable(
    graph: &Flowgraph,
    search: Search,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<(Vec<bool>, usize), SolverError> {
    let reach = Reach::new(graph, terms);
    let mut questions = 0;
    let mut ask = |node: usize| {
        if search == Search::Guided && questions >= MIN_QUESTIONS && questions * graph.nodes.len() > MAX_WORK {
            return Ok(true);
        }
        questions += 1;
        prover.is_impossible(terms, reach.after[node], Effort::Quick).map(|blocked| !blocked)
    };
    let passable = match search {
        Search::Naive => (0..graph.nodes.len()).map(ask).collect::<Result<_, _>>()?,
        Search::Guided => guided(graph, &mut ask)?,
    };
    Ok((passable, questions))
}

fn guided(
    graph: &Flowgraph,
    ask: &mut impl FnMut(usize) -> Result<bool, SolverError>,
) -> Result<Vec<bool>, SolverError> {
    let mut known: Vec<Option<bool>> = vec![None; graph.nodes.len()];
    known[0] = Some(true);
    let mut dominators = Vec::new();
    loop {
        if dominators.is_empty() {
            dominators = dominators_without(graph, |node| known[node] == Some(false));
        }
        // How many open nodes lie on the way from the root of the dominator tree to each node.
        let mut open = vec![0; known.len()];
        for (index, node) in graph.nodes.iter().enumerate().skip(1) {
            let never_blocks = matches!(
                node.statement,
                Statement::Skip | Statement::Assume(Term::TRUE) | Statement::Assert(_, Term::TRUE)
            );
            match dominators[index] {
                None => known[index] = Some(false),
                Some(_) if never_blocks && node.predecessors.iter().any(|from| known[*from] == Some(true)) => {
                    known[index] = Some(true)
                }
                Some(dominator) if known[index].is_none() => open[index] = open[dominator] + 1,
                Some(_) => {}
            }
        }
        let Some(leaf) = (0..known.len()).filter(|node| open[*node] > 0).max_by_key(|node| open[*node]) else {
            return Ok(known.into_iter().map(|passable| passable == Some(true)).collect());
        };
        let mut path: Vec<usize> =
            std::iter::successors(Some(leaf), |node| dominators[*node]).take(open[leaf]).collect();
        path.reverse();
        // The nodes before `passable` are passable, and the one at `blocked` is not. Faults tend to lie late.
        let (mut passable, mut blocked) = if ask(leaf)? { (path.len(), path.len()) } else { (0, path.len() - 1) };
        while passable < blocked {
            let middle = passable + (blocked - passable) * 7 / 10;
            if ask(path[middle])? { passable = middle + 1 } else { blocked = middle }
        }
        path[..passable].iter().for_each(|node| known[*node] = Some(true));
        if let Some(node) = path.get(blocked) {
            known[*node] = Some(false);
            dominators.clear();
        }
    }
}

/// Each fault once, at its root cause.
pub fn findings(
    lowered: &Lowered,
    graph: &Flowgraph,
    passable: &[bool],
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Vec<Finding>, SolverError> {
    // A statement in a `finally` block or a `do` loop has several nodes. It is at fault only if all of them are.
    let mut alive: BTreeMap<(Span, bool), bool> = BTreeMap::new();
    let is_check = |node: &super::Node| matches!(node.statement, Statement::Assert(..)) || node.role == Role::Stated;
    let key = |node: &super::Node| (node.span, is_check(node));
    let duty_of = |node: &super::Node| {
        if let Statement::Assert(goal, _) = node.statement { Some(lowered.goals[goal.0].duty) } else { None }
    };
    for (node, passable) in graph.nodes.iter().zip(passable).filter(|(node, _)| node.role == Role::Statement) {
        *alive.entry(key(node)).or_default() |= passable;
    }
    let passes_elsewhere = |node: &super::Node| {
        graph
            .nodes
            .iter()
            .zip(passable)
            .any(|(other, passable)| *passable && key(other) == key(node) && duty_of(other) == duty_of(node))
    };

    // Between two dead statements can stand a live one, or the condition of an `else if` or of a `do` loop.
    let has_live_code = |span: Span| {
        let mut live = graph.nodes.iter().zip(passable).filter(|(_, passable)| **passable);
        live.any(|(node, _)| (span.start..span.end).contains(&node.span.start))
    };

    let mut found: Vec<Finding> = Vec::new();
    // For each blocked node, the finding that explains it.
    let mut cause: Vec<Option<usize>> = vec![None; graph.nodes.len()];
    for (index, node) in graph.nodes.iter().enumerate().filter(|(index, _)| !passable[*index]) {
        let is_reached = node.predecessors.iter().any(|from| passable[*from]);
        let inherited = node.predecessors.iter().find_map(|from| cause[*from]).filter(|_| !is_reached);
        let kind = match node.statement {
            _ if node.role == Role::Statement && !node.is_inlined && !alive[&key(node)] => match inherited {
                Some(earlier)
                    if found[earlier].kind == FindingKind::Dead && node.span.start > found[earlier].span.start =>
                {
                    let joined = Span { end: found[earlier].span.end.max(node.span.end), ..found[earlier].span };
                    let is_all_dead = !has_live_code(joined);
                    if is_all_dead {
                        found[earlier].span = joined;
                    }
                    (!is_all_dead).then_some(FindingKind::Dead)
                }
                Some(_) => None,
                None => Some(FindingKind::Dead),
            },
            _ if !is_reached || !is_check(node) || passes_elsewhere(node) => None,
            // Only the runs in which it has failed get to this node, on their way out of a `try`.
            Statement::Assert(goal, _) if lowered.is_thrown(goal) => None,
            // An exception that escapes is meant to end the run.
            Statement::Assert(_, Term::FALSE)
                if !matches!(
                    duty_of(node),
                    Some(Duty::Assertion | Duty::Postcondition | Duty::InvariantOnEntry | Duty::Divisor | Duty::Index)
                ) =>
            {
                None
            }
            Statement::Assert(_, holds) if duty_of(node) == Some(Duty::InvariantOnEntry) => {
                let stated = lowered
                    .loops
                    .iter()
                    .find(|it| it.invariants.iter().any(|it| it.span == node.span))
                    .map(|it| it.invariants.iter().map(|it| it.formula));
                let stated = stated.map_or(holds, |all| terms.conjunction(all));
                Some(if prover.is_impossible(terms, stated, Effort::Quick)? {
                    FindingKind::Inconsistent
                } else {
                    FindingKind::Doomed
                })
            }
            Statement::Assert(..) => Some(FindingKind::Doomed),
            _ => Some(FindingKind::Inconsistent),
        };
        let finding = kind.map(|kind| Finding { kind, span: node.span, duty: duty_of(node), grounds: Grounds::new() });
        let own = finding.map(|finding| {
            found
                .iter()
                .position(|known| known.kind == finding.kind && known.span.start == finding.span.start)
                .unwrap_or_else(|| {
                    found.push(finding);
                    found.len() - 1
                })
        });
        cause[index] = own.or(inherited);
    }
    found.sort_by_key(|finding| finding.span);
    Ok(found)
}
