//! One try at all goals of a method, with the annotations that it has.

use super::decide::{Outcome, Verdict, decide_in};
use crate::error::Error;
use crate::logic::Terms;
use crate::program::{Language, Program};
use crate::prove::ir::{Case, Lowered};
use crate::prove::methods::flowgraph::{self, Direction, Flowgraph, Passive};
use crate::prove::methods::{calculus, symbolic};
use crate::solver::Prover;
use crate::syntax::Diagnostic;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    /// The calculus for the command language. For Java, sp, and wp for what that leaves unknown.
    #[default]
    Auto,
    Calculus,
    Wp,
    Sp,
    Symbolic,
}

pub fn flowgraph_cases(lowered: &Lowered, direction: Direction, terms: &mut Terms) -> Result<Vec<Case>, Diagnostic> {
    let passive = Passive::new(&Flowgraph::new(lowered, terms)?, terms);
    Ok(flowgraph::cases(lowered, &passive, direction, terms))
}

pub fn prove(
    program: &Program,
    lowered: &Lowered,
    method: Method,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Outcome, Error> {
    let mut is_complete = true;
    let cases = match (method, program.language) {
        (Method::Symbolic, _) => {
            let found = symbolic::cases(lowered, terms, prover)?;
            is_complete = found.1;
            found.0
        }
        (Method::Calculus, _) | (Method::Auto, Language::Commands) => calculus::conditions(lowered, terms)?,
        (Method::Wp, _) => flowgraph_cases(lowered, Direction::WeakestPrecondition, terms)?,
        (Method::Sp | Method::Auto, _) => flowgraph_cases(lowered, Direction::StrongestPostcondition, terms)?,
    };
    let mut outcome = decide_in(Some(program), lowered, &cases, terms, prover)?;
    for obligation in outcome.obligations.iter_mut().filter(|_| !is_complete) {
        obligation.verdict = obligation.verdict.max(Verdict::Unknown);
    }
    let is_unknown = |outcome: &Outcome, goal: usize| outcome.obligations[goal].verdict == Verdict::Unknown;
    if method == Method::Auto && (0..lowered.goals.len()).any(|goal| is_unknown(&outcome, goal)) {
        let mut cases = flowgraph_cases(lowered, Direction::WeakestPrecondition, terms)?;
        cases.retain(|case| is_unknown(&outcome, case.goal.0));
        let second = decide_in(Some(program), lowered, &cases, terms, prover)?;
        outcome.suspects.extend(second.suspects);
        let both = outcome.obligations.iter_mut().zip(second.obligations);
        both.filter(|(first, _)| first.verdict == Verdict::Unknown).for_each(|(first, second)| *first = second);
    }
    Ok(outcome)
}
