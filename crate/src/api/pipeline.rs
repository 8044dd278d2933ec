//! The verifier's stages for one method, to be shown.

use super::{Call, Failure, Host, Language, Span, problem::Locate};
use crate::logic::Terms;
use crate::prove::ir::Studied;
use crate::prove::methods::flowgraph::{self, Direction, Flowgraph, Passive, Statement};
use serde::{Deserialize, Serialize};

const MAX_SHOWN_NODES: usize = 150;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pipeline {
    pub source: String,
    pub language: Language,
    /// A place in the method to show.
    pub at: Option<Span>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GraphNode {
    pub text: String,
    pub span: Span,
    pub predecessors: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stages {
    pub flowgraph: Vec<GraphNode>,
    pub passive: Vec<GraphNode>,
    /// For each node of the passive form, one equation that refers to its neighbours' by number.
    pub wp: Vec<GraphNode>,
    pub sp: Vec<GraphNode>,
    /// The number of distinct terms in the whole wp and sp conditions.
    pub sizes: [usize; 2],
    pub is_cut_short: bool,
}

/// What a node does, with its formulas in words.
enum Step {
    Assume(String),
    Assert(String),
    Assign(String, String),
    Havoc(Vec<String>),
    Start,
    Join,
}

struct ShownNode {
    step: Step,
    span: Span,
    predecessors: Vec<usize>,
}

impl Step {
    /// `None` for a statement that does nothing.
    fn of(statement: &Statement, terms: &Terms) -> Option<Self> {
        Some(match statement {
            Statement::Assume(fact) => Self::Assume(terms.show(*fact)),
            Statement::Assert(_, holds) => Self::Assert(terms.show(*holds)),
            Statement::Assign(variable, value) => Self::Assign(terms.show(*variable), terms.show(*value)),
            Statement::Havoc(variables) if !variables.is_empty() => {
                Self::Havoc(variables.iter().map(|x| terms.show(*x)).collect())
            }
            Statement::Havoc(_) | Statement::Skip => return None,
        })
    }

    fn text(&self) -> String {
        match self {
            Self::Assume(fact) => format!("assume {fact}"),
            Self::Assert(holds) => format!("assert {holds}"),
            Self::Assign(variable, value) => format!("{variable} := {value}"),
            Self::Havoc(variables) => format!("havoc {}", variables.join(", ")),
            Self::Start => "start".into(),
            Self::Join => "join".into(),
        }
    }
}

/// Without the nodes that only pass control on.
fn shown(graph: &Flowgraph, terms: &Terms) -> Vec<ShownNode> {
    let mut nodes = Vec::new();
    let mut standing_for = Vec::<usize>::new();
    for node in &graph.nodes {
        let predecessors: Vec<usize> = node.predecessors.iter().map(|from| standing_for[*from]).collect();
        match (Step::of(&node.statement, terms), &predecessors[..]) {
            _ if nodes.len() > MAX_SHOWN_NODES => break,
            (None, &[only]) => standing_for.push(only),
            (step, _) => {
                standing_for.push(nodes.len());
                let step = step.unwrap_or(if nodes.is_empty() { Step::Start } else { Step::Join });
                nodes.push(ShownNode { step, span: node.span, predecessors });
            }
        }
    }
    nodes
}

/// `text` is given the position of each node.
fn labelled(nodes: &[ShownNode], text: impl Fn(usize) -> String) -> Vec<GraphNode> {
    let label = |(own, node): (usize, &ShownNode)| GraphNode {
        text: text(own),
        span: node.span,
        predecessors: node.predecessors.clone(),
    };
    nodes.iter().enumerate().map(label).collect()
}

fn wp_equation(passive: &[ShownNode], own: usize) -> String {
    let successors = (0..passive.len()).filter(|other| passive[*other].predecessors.contains(&own));
    let next: Vec<String> = successors.map(|other| format!("wp{other}")).collect();
    let after = if next.is_empty() { "true".into() } else { next.join(" ∧ ") };
    match &passive[own].step {
        Step::Assume(fact) => format!("wp{own} = ({fact}) ⇒ {after}"),
        Step::Assert(fact) => format!("wp{own} = ({fact}) ∧ {after}"),
        _ => format!("wp{own} = {after}"),
    }
}

fn sp_equation(passive: &[ShownNode], own: usize) -> String {
    let ways: Vec<String> = passive[own].predecessors.iter().map(|from| format!("sp{from}")).collect();
    let before = if ways.is_empty() { (own == 0).to_string() } else { ways.join(" ∨ ") };
    let all = if ways.len() > 1 { format!("({before})") } else { before.clone() };
    match &passive[own].step {
        Step::Assume(fact) => format!("sp{own} = {all} ∧ ({fact})"),
        Step::Assert(fact) => format!("sp{own} = {all} ∧ ({fact}), and to be shown: {all} ⇒ ({fact})"),
        _ => format!("sp{own} = {before}"),
    }
}

impl Call for Pipeline {
    type Reply = Stages;

    fn answer(&self, _: &mut Host) -> Result<Stages, Failure> {
        let Studied { lowered, mut terms, .. } =
            Studied::at(&self.source, self.language, self.at).in_source(&self.source)?;
        let active = Flowgraph::new(&lowered, &mut terms).in_source(&self.source)?;
        let form = Passive::new(&active, &mut terms);
        let directions = [Direction::WeakestPrecondition, Direction::StrongestPostcondition];
        let sizes = directions.map(|direction| {
            let condition = flowgraph::whole_condition(&form, direction, &mut terms);
            terms.subterms(&[condition], true).len()
        });
        terms.require_no_internal_error()?;
        let flowgraph = shown(&active, &terms);
        let passive = shown(&form.graph, &terms);
        Ok(Stages {
            is_cut_short: passive.len().max(flowgraph.len()) > MAX_SHOWN_NODES,
            flowgraph: labelled(&flowgraph, |own| flowgraph[own].step.text()),
            passive: labelled(&passive, |own| passive[own].step.text()),
            wp: labelled(&passive, |own| wp_equation(&passive, own)),
            sp: labelled(&passive, |own| sp_equation(&passive, own)),
            sizes,
        })
    }
}
