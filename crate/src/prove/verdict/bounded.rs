//! Proves a loop that can turn only a few times by writing its turns out, so that it needs no invariant.

use super::Outcome;
use super::decide::decide_in;
use crate::error::Error;
use crate::logic::Terms;
use crate::program::Program;
use crate::prove::ir::{Cause, Lowered};
use crate::prove::methods::flowgraph::{self, Direction, Flowgraph, Passive, Reach, Statement, Unwinding};
use crate::solver::{Effort, Prover};
use crate::words::text;

const TURNS: [usize; 4] = [4, 8, 16, 32];
const MAX_NODES: usize = 3000;

/// Whether no run gets past the turns that are written out.
fn is_never_overrun(mut graph: Flowgraph, terms: &mut Terms, prover: &mut Prover) -> Result<bool, Error> {
    // The count of turns seldom depends on products, and repeated products are what the solver does worst.
    for node in &mut graph.nodes {
        match node.statement {
            Statement::Assign(variable, value) if !terms.is_linear(&[value]) => {
                node.statement = Statement::Havoc(vec![variable])
            }
            _ => {}
        }
    }
    let graph = Passive::new(&graph, terms).graph;
    let reach = Reach::new(&graph, terms);
    let overruns = terms.any(graph.overruns.iter().map(|(_, node)| reach.after[*node]));
    let effort = if terms.is_linear(&[overruns]) { Effort::Full } else { Effort::Quick };
    Ok(prover.is_impossible(terms, overruns, effort)?)
}

/// Unwinds those of `loops` that are shown to be bounded, outer ones first. `None` if none of them is.
pub fn prove(
    program: &Program,
    lowered: &Lowered,
    loops: &[usize],
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Option<Outcome>, Error> {
    let mut unwinding = Unwinding::new();
    let mut unwound = None;
    for (done, &index) in loops.iter().enumerate() {
        prover.host.report(text!("activity-unwinding"), done, loops.len());
        for turns in TURNS {
            let mut wider = unwinding.clone();
            wider.insert(index, turns);
            let Some(graph) = Flowgraph::unwound(lowered, &wider, MAX_NODES, terms) else { break };
            if is_never_overrun(graph.clone(), terms, prover)? {
                unwinding = wider;
                unwound = Some(graph);
                break;
            }
        }
    }
    let Some(graph) = unwound else { return Ok(None) };
    let passive = Passive::new(&graph, terms);
    let cases = flowgraph::cases(lowered, &passive, Direction::StrongestPostcondition, terms);
    let mut outcome = decide_in(Some(program), lowered, &cases, terms, prover)?;
    let is_unwound =
        |cause: &mut Cause| unwinding.keys().any(|index| *cause == Cause::Loop(lowered.loops[*index].span));
    for obligation in &mut outcome.obligations {
        obligation.cause.take_if(is_unwound);
    }
    Ok(Some(outcome))
}
