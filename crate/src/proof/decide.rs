//! From the conditions that a method of proof gives to a result for each obligation.

use super::{GoalId, Lowered, Probes};
use crate::logic::{Substitution, Term, Terms};
use crate::program::Duty;
use crate::run::{Datum, Inputs};
use crate::solver::{Effort, Found, Prover, SolverError};
use crate::syntax::Span;
use serde::{Deserialize, Serialize};

/// One way in which a goal could fail.
pub struct Case {
    pub goal: GoalId,
    /// Can hold exactly if it fails in this way. Each input's variable stands for its first value.
    pub fails: Term,
    /// What the variables stand for: at the head of the loop that the goal is behind, or else at the goal.
    pub state: Substitution,
}

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    Verified,
    /// The solver ran out of budget.
    Unknown,
    /// An obligation fails, but no failing run was found.
    Unproved,
    /// A run breaks an annotation or throws.
    Refuted,
}

#[derive(Clone, Debug)]
pub struct Obligation {
    pub duty: Duty,
    pub span: Span,
    pub verdict: Verdict,
    /// A state from which it fails.
    pub state: Vec<(String, Datum)>,
    /// The loop whose invariant that state satisfies.
    pub behind: Option<Span>,
}

#[derive(Default)]
pub struct Outcome {
    /// One for each goal.
    pub obligations: Vec<Obligation>,
    /// Inputs from the solver's models, to be replayed.
    pub suspects: Vec<Inputs>,
}

/// A goal with no case cannot be reached, and so holds.
pub fn decide(
    lowered: &Lowered,
    cases: &[Case],
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Outcome, SolverError> {
    let obligation = |goal: &super::Goal| Obligation {
        duty: goal.duty,
        span: goal.span,
        verdict: Verdict::Verified,
        state: Vec::new(),
        behind: None,
    };
    let mut outcome = Outcome { obligations: lowered.goals.iter().map(obligation).collect(), suspects: Vec::new() };
    for (done, case) in cases.iter().enumerate() {
        let (goal, obligation) = (&lowered.goals[case.goal.0], &mut outcome.obligations[case.goal.0]);
        if obligation.verdict == Verdict::Unproved {
            continue;
        }
        prover.host.report("Proving", done, cases.len());
        match prover.satisfy(terms, case.fails, &[], Effort::Full)? {
            Found::Impossible => continue,
            Found::Unknown => obligation.verdict = Verdict::Unknown,
            Found::Model(_) => obligation.verdict = Verdict::Unproved,
        }
        let behind = goal.behind.map(|index| &lowered.loops[index]);
        let mut probes = Probes::default();
        let inputs = probes.add(terms, &lowered.inputs, &Substitution::new());
        let state = probes.add(terms, behind.map_or(&goal.visible, |repeat| &repeat.visible), &case.state);
        let wishes = [probes.smallness(terms, true), probes.smallness(terms, false), Term::TRUE];
        // Small values can also settle what was unknown in general.
        for wish in wishes.into_iter().take(if obligation.verdict == Verdict::Unknown { 1 } else { 3 }) {
            let wanted = terms.and(case.fails, wish);
            if let Found::Model(values) = prover.satisfy(terms, wanted, &probes.terms, Effort::Full)? {
                (obligation.verdict, obligation.behind) = (Verdict::Unproved, behind.map(|repeat| repeat.span));
                obligation.state = probes.read(state, &values);
                outcome.suspects.push(Inputs { variables: probes.read(inputs, &values), ..Inputs::default() });
                break;
            }
        }
    }
    Ok(outcome)
}
