//! A proof tree that a student grows rule by rule.

use super::{Call, Datum, Failure, Host, Inputs, Language, Purpose, Runnable, Span, problem::Locate};
use crate::logic::{Op, Substitution, Term, Terms};
use crate::prove::ir::{Lowered, Probes, Studied};
use crate::prove::methods::symbolic::{self, Executor, Leaf, LoopRule, Pieces, Rule, Sequent};
use crate::solver::{Effort, Found, Prover, SolverError};
use serde::{Deserialize, Serialize};

pub const MAX_TREE_NODES: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Move {
    /// One rule, with this choice if the node is at a loop.
    Step(LoopRule),
    /// All rules below the node, with the invariant at each loop.
    Finish,
}

/// The tree is grown again for each request, so undoing is leaving out the last move.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Execute {
    pub source: String,
    pub language: Language,
    /// Each with the position of its node.
    pub moves: Vec<(usize, Move)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum NodeState {
    Open {
        at_loop: bool,
    },
    /// With the rule's name and its sentence.
    Expanded(String, String, Vec<usize>),
    /// No input takes this path. With the obligation that is thereby proved, if any.
    Infeasible(Option<String>),
    Finished,
    Halted,
    /// The obligation, and whether the solver is sure that it fails.
    Breaks(String, bool),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TreeNode {
    pub state: NodeState,
    pub active: Option<Span>,
    /// Before the active statement, that statement, and after it.
    pub program: [String; 3],
    pub path: String,
    pub update: String,
    /// For a feasible leaf: an input, and its run.
    pub example: Option<(String, Runnable)>,
    /// Whether that input is certain to take this path.
    pub is_exact: bool,
}

struct Tree<'l, 't> {
    executor: Executor<'l, 't>,
    nodes: Vec<(Sequent<'l>, NodeState, Option<Inputs>)>,
    /// What follows from the types of the inputs, and is not shown.
    implicit: Vec<Term>,
}

fn input_for(
    condition: Term,
    lowered: &Lowered,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Option<Inputs>, SolverError> {
    let mut probes = Probes::default();
    let positions = probes.add(terms, &lowered.inputs, &Substitution::new());
    for wish in [probes.smallness(terms, true), Term::TRUE] {
        let wanted = terms.and(condition, wish);
        if let Found::Model(values) = prover.satisfy(terms, wanted, &probes.terms, Effort::Quick)? {
            return Ok(Some(Inputs { variables: probes.read(positions, &values), ..Inputs::default() }));
        }
    }
    Ok(None)
}

impl<'l> Tree<'l, '_> {
    fn add(
        &mut self,
        sequent: Sequent<'l>,
        may_be_infeasible: bool,
        prover: &mut Prover,
    ) -> Result<usize, SolverError> {
        let lowered = self.executor.lowered;
        let at_loop = self.executor.loop_at(&sequent).is_some();
        let terms = &mut *self.executor.terms;
        let duty = if let Some(Leaf::Breaks(goal)) = sequent.leaf {
            Some(lowered.goals[goal.0].duty.name().to_string())
        } else {
            None
        };
        let condition = sequent.condition(terms);
        let effort = if duty.is_some() { Effort::Full } else { Effort::Quick };
        let found = if may_be_infeasible || sequent.leaf.is_some() {
            prover.satisfy(terms, condition, &[], effort)?
        } else {
            Found::Unknown
        };
        let state = match (sequent.leaf, duty) {
            (_, duty) if found == Found::Impossible => NodeState::Infeasible(duty),
            (_, Some(duty)) => NodeState::Breaks(duty, found != Found::Unknown),
            (Some(Leaf::Halted), _) => NodeState::Halted,
            (Some(_), _) => NodeState::Finished,
            (None, _) => NodeState::Open { at_loop },
        };
        let input = if sequent.leaf.is_some() && found != Found::Impossible {
            input_for(condition, lowered, terms, prover)?
        } else {
            None
        };
        self.nodes.push((sequent, state, input));
        Ok(self.nodes.len() - 1)
    }

    /// Returns the new nodes.
    fn expand(&mut self, position: usize, at_loop: LoopRule, prover: &mut Prover) -> Result<Vec<usize>, SolverError> {
        let open = self
            .nodes
            .get(position)
            .filter(|node| matches!(node.1, NodeState::Open { .. }) && self.nodes.len() < MAX_TREE_NODES);
        let Some((rule, results)) = open.and_then(|node| self.executor.apply(node.0.clone(), at_loop)) else {
            return Ok(Vec::new());
        };
        let narrows = matches!(rule, Rule::Branch | Rule::Assumption);
        let children =
            results.into_iter().map(|result| self.add(result, narrows, prover)).collect::<Result<Vec<_>, _>>()?;
        self.nodes[position].1 =
            NodeState::Expanded(rule.describe().0.into(), rule.describe().1.into(), children.clone());
        Ok(children)
    }
}

fn readable(term: Term, terms: &mut Terms) -> String {
    let simple = terms.simplify(term);
    terms.show(simple)
}

/// Whether the formula has an operator that binds less tightly than `∧`.
fn has_loose_operator(formula: Term, terms: &Terms) -> bool {
    let is_loose = |part: Term| matches!(terms.op(part), Op::Or | Op::Implies | Op::Forall | Op::Exists);
    terms.subterms(&[formula], true).into_iter().any(is_loose)
}

fn path_condition(path: &[Term], implicit: &[Term], terms: &mut Terms) -> String {
    let mut seen = std::collections::HashSet::new();
    let mut facts = Vec::new();
    for fact in path.iter().filter(|fact| !implicit.contains(fact)) {
        let simple = terms.simplify(*fact);
        let text = terms.show(simple);
        // Two facts can differ only in what is not shown.
        if simple != Term::TRUE && seen.insert(text.clone()) {
            facts.push((simple, text));
        }
    }
    let bracketed = |(fact, text): &(Term, String)| {
        if facts.len() > 1 && has_loose_operator(*fact, terms) { format!("({text})") } else { text.clone() }
    };
    if facts.is_empty() {
        terms.show(Term::TRUE)
    } else {
        facts.iter().map(bracketed).collect::<Vec<_>>().join(" ∧ ")
    }
}

impl Call for Execute {
    type Reply = Vec<TreeNode>;

    fn answer(&self, host: &mut Host) -> Result<Vec<TreeNode>, Failure> {
        let Studied { program, lowered, mut terms } =
            Studied::new(&self.source, self.language).in_source(&self.source)?;
        let prover = &mut Prover::new(host);
        let pieces = Pieces::new(&lowered, &mut terms);
        let mut tree = Tree {
            executor: Executor::new(&lowered, &pieces, &mut terms),
            nodes: Vec::new(),
            implicit: lowered.assumptions(false),
        };
        let start = tree.executor.start();
        tree.add(start, true, prover).in_source(&self.source)?;
        for &(position, action) in &self.moves {
            let mut pending = vec![position];
            while let Some(position) = pending.pop() {
                let children = tree
                    .expand(position, if let Move::Step(rule) = action { rule } else { LoopRule::Invariant }, prover)
                    .in_source(&self.source)?;
                pending.extend(children.into_iter().rev().filter(|_| action == Move::Finish));
            }
        }
        let Tree { executor, nodes, implicit } = tree;
        let node = |(sequent, state, input): (Sequent, NodeState, Option<Inputs>)| {
            let active = executor.active(&sequent);
            let remaining = symbolic::remaining_program(&executor, &sequent, &self.source);
            let terms = &mut *executor.terms;
            let path = path_condition(&sequent.path, &implicit, terms);
            let named: Vec<(Term, Term)> = sequent
                .update
                .iter()
                .map(|(x, value)| (*x, *value))
                .filter(|(x, _)| crate::prove::ir::is_named(&program, *x, terms))
                .collect();
            let update: Vec<String> = named
                .into_iter()
                .map(|(x, value)| format!("{} := {}", terms.show(x), readable(value, terms)))
                .collect();
            let example = input.map(|inputs| {
                let shown = super::listed(&Datum::describe(&inputs.variables));
                let source = self.source.clone();
                let entry = Some(lowered.method.0);
                (
                    shown,
                    Runnable {
                        source,
                        language: self.language,
                        inputs,
                        checked: Some(Purpose::Proving),
                        entry,
                        assertions: true,
                    },
                )
            });
            TreeNode {
                state,
                active,
                program: remaining,
                path,
                update: update.join("  ∥  "),
                example,
                is_exact: sequent.is_exact,
            }
        };
        Ok(nodes.into_iter().map(node).collect())
    }
}
