//! The version-optimal passive form: no variable is written twice on a path, and none has more versions than it must.
//!
//! A node reads the highest version that any predecessor has written, and writes the next one. Where a predecessor's
//! version is lower, a copy on that edge makes up for it.

use super::{Flowgraph, Node, Statement};
use crate::logic::{Substitution, Term, Terms};
use crate::prove::ir::Role;
use std::{collections::BTreeMap, rc::Rc};

type Versions = Rc<BTreeMap<Term, u32>>;

pub struct Passive {
    /// Has only assumptions, assertions and skips.
    pub graph: Flowgraph,
    /// After each node.
    versions: Vec<Versions>,
    /// For each variable, the first node at which it lacks a copy because nothing reads it any more.
    forgotten_at: BTreeMap<Term, usize>,
}

fn read(terms: &mut Terms, term: Term, versions: &Versions) -> Term {
    let renaming: Substitution = terms
        .free_variables(term)
        .into_iter()
        .filter_map(|x| Some((x, terms.in_version(x, *versions.get(&x)?))))
        .collect();
    terms.substitute(term, &renaming)
}

impl Passive {
    pub fn new(active: &Flowgraph, terms: &mut Terms) -> Self {
        let mut passive = Self { graph: Flowgraph::default(), versions: Vec::new(), forgotten_at: BTreeMap::new() };
        let mut moved = Vec::<usize>::new();
        let live = last_reads(active, terms);
        for (index, node) in active.nodes.iter().enumerate() {
            let mut predecessors: Vec<usize> = node.predecessors.iter().map(|before| moved[*before]).collect();
            let mut versions = passive.highest(&predecessors);
            for before in predecessors.iter_mut().filter(|_| node.predecessors.len() > 1) {
                let mut copies = Vec::new();
                for (&x, &wanted) in versions.iter() {
                    let own = passive.versions[*before].get(&x).copied().unwrap_or(0);
                    if own < wanted && live.get(&x).is_some_and(|last| *last >= index) {
                        let [to, from] = [wanted, own].map(|number| terms.in_version(x, number));
                        copies.push(terms.equal(to, from));
                    } else if own < wanted {
                        passive.forgotten_at.entry(x).or_insert(passive.versions.len());
                    }
                }
                if !copies.is_empty() {
                    let copy = Node {
                        statement: Statement::Assume(terms.conjunction(copies)),
                        predecessors: vec![*before],
                        role: Role::Inner,
                        ..node.clone()
                    };
                    *before = passive.push(copy, versions.clone());
                }
            }
            let statement = passive_statement(&node.statement, &mut versions, terms);
            moved.push(passive.push(Node { statement, predecessors, ..node.clone() }, versions));
        }
        passive.graph.heads = active.heads.iter().map(|head| head.map(|node| moved[node])).collect();
        let relocated = |nodes: &[(usize, usize)]| nodes.iter().map(|(index, node)| (*index, moved[*node])).collect();
        passive.graph.cuts = relocated(&active.cuts);
        passive.graph.overruns = relocated(&active.overruns);
        passive
    }

    pub(super) fn forgotten(&self, node: usize) -> Vec<Term> {
        self.forgotten_at.iter().filter(|(_, since)| **since <= node).map(|(x, _)| *x).collect()
    }

    fn push(&mut self, node: Node, versions: Versions) -> usize {
        self.graph.nodes.push(node);
        self.versions.push(versions);
        self.versions.len() - 1
    }

    fn highest(&self, nodes: &[usize]) -> Versions {
        let mut highest = nodes.first().map(|first| self.versions[*first].clone()).unwrap_or_default();
        for (x, number) in nodes.iter().skip(1).flat_map(|node| self.versions[*node].iter()) {
            if highest.get(x).is_none_or(|known| known < number) {
                Rc::make_mut(&mut highest).insert(*x, *number);
            }
        }
        highest
    }

    /// What each variable is called after a node.
    pub fn state(&self, node: usize, terms: &mut Terms) -> Substitution {
        self.versions[node].iter().map(|(x, number)| (*x, terms.in_version(*x, *number))).collect()
    }

    /// How many versions a variable has beside its first.
    pub fn version_count(&self, variable: Term) -> u32 {
        self.versions.iter().filter_map(|versions| versions.get(&variable).copied()).max().unwrap_or(0)
    }
}

/// The last node that reads each variable. Beyond it, the variable needs no copies.
fn last_reads(graph: &Flowgraph, terms: &Terms) -> BTreeMap<Term, usize> {
    let mut last = BTreeMap::new();
    for (index, node) in graph.nodes.iter().enumerate() {
        if let Statement::Assume(term) | Statement::Assert(_, term) | Statement::Assign(_, term) = node.statement {
            last.extend(terms.free_variables(term).into_iter().map(|x| (x, index)));
        }
    }
    last
}

fn passive_statement(statement: &Statement, versions: &mut Versions, terms: &mut Terms) -> Statement {
    let write = |versions: &mut Versions, x: Term| {
        let number = Rc::make_mut(versions).entry(x).or_insert(0);
        *number += 1;
        *number
    };
    match statement {
        Statement::Assume(fact) => Statement::Assume(read(terms, *fact, versions)),
        Statement::Assert(goal, holds) => Statement::Assert(*goal, read(terms, *holds, versions)),
        Statement::Assign(x, value) => {
            let value = read(terms, *value, versions);
            let written = terms.in_version(*x, write(versions, *x));
            Statement::Assume(terms.equal(written, value))
        }
        Statement::Havoc(variables) => {
            for x in variables {
                write(versions, *x);
            }
            Statement::Skip
        }
        Statement::Skip => Statement::Skip,
    }
}
