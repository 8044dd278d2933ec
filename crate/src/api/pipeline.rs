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

fn text(statement: &Statement, terms: &Terms) -> Option<String> {
    Some(match statement {
        Statement::Assume(fact) => format!("assume {}", terms.show(*fact)),
        Statement::Assert(_, holds) => format!("assert {}", terms.show(*holds)),
        Statement::Assign(variable, value) => format!("{} := {}", terms.show(*variable), terms.show(*value)),
        Statement::Havoc(variables) if !variables.is_empty() => {
            format!("havoc {}", variables.iter().map(|x| terms.show(*x)).collect::<Vec<_>>().join(", "))
        }
        _ => return None,
    })
}

/// Without the nodes that only pass control on.
fn shown(graph: &Flowgraph, terms: &Terms) -> Vec<GraphNode> {
    let mut nodes = Vec::new();
    let mut standing_for = Vec::<usize>::new();
    for node in &graph.nodes {
        let predecessors: Vec<usize> = node.predecessors.iter().map(|from| standing_for[*from]).collect();
        match (text(&node.statement, terms), &predecessors[..]) {
            _ if nodes.len() > MAX_SHOWN_NODES => break,
            (None, &[only]) => standing_for.push(only),
            (text, _) => {
                standing_for.push(nodes.len());
                nodes.push(GraphNode {
                    text: text.unwrap_or(if nodes.is_empty() { "start" } else { "join" }.into()),
                    span: node.span,
                    predecessors,
                });
            }
        }
    }
    nodes
}

fn equations(passive: &[GraphNode], direction: Direction) -> Vec<GraphNode> {
    let equation = |(own, node): (usize, &GraphNode)| {
        let (word, fact) = node.text.split_once(' ').unwrap_or(("", ""));
        let text = if direction == Direction::WeakestPrecondition {
            let next: Vec<String> = (0..passive.len())
                .filter(|other| passive[*other].predecessors.contains(&own))
                .map(|other| format!("wp{other}"))
                .collect();
            let after = if next.is_empty() { "true".into() } else { next.join(" ∧ ") };
            match word {
                "assume" => format!("wp{own} = ({fact}) ⇒ {after}"),
                "assert" => format!("wp{own} = ({fact}) ∧ {after}"),
                _ => format!("wp{own} = {after}"),
            }
        } else {
            let ways: Vec<String> = node.predecessors.iter().map(|from| format!("sp{from}")).collect();
            let before = if ways.is_empty() { (own == 0).to_string() } else { ways.join(" ∨ ") };
            let all = if ways.len() > 1 { format!("({before})") } else { before.clone() };
            match word {
                "assume" => format!("sp{own} = {all} ∧ ({fact})"),
                "assert" => format!("sp{own} = {all} ∧ ({fact}), and to be shown: {all} ⇒ ({fact})"),
                _ => format!("sp{own} = {before}"),
            }
        };
        GraphNode { text, ..node.clone() }
    };
    passive.iter().enumerate().map(equation).collect()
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
        let [wp, sp] = directions.map(|direction| equations(&passive, direction));
        Ok(Stages {
            is_cut_short: passive.len().max(flowgraph.len()) > MAX_SHOWN_NODES,
            flowgraph,
            passive,
            wp,
            sp,
            sizes,
        })
    }
}
