//! Looks for a failing run by unwinding the loops.

use super::{Counterexample, Replayer};
use crate::error::Error;
use crate::logic::{Substitution, Terms};
use crate::program::Duty;
use crate::prove::ir::{Lowered, Probes};
use crate::prove::methods::symbolic::{Executor, Leaf, LoopRule, Pieces};
use crate::run::Inputs;
use crate::solver::{Effort, Found, Prover};
use num_traits::ToPrimitive;

const MAX_QUESTIONS: usize = 400;
const MAX_RULES: usize = 20_000;

/// Breadth first, so that short runs come before long ones.
pub fn failing_run(
    lowered: &Lowered,
    replayer: &Replayer,
    wanted: impl Fn(Duty) -> bool,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Option<Counterexample>, Error> {
    // A question about strings takes many times as long.
    let most = if terms.has_text(&lowered.variables(terms)) { MAX_QUESTIONS / 10 } else { MAX_QUESTIONS };
    let pieces = Pieces::new(lowered, terms);
    let mut questions = 0..most;
    let mut executor = Executor::new(lowered, &pieces, terms);
    let mut open = std::collections::VecDeque::from([executor.start()]);
    for _ in 0..MAX_RULES {
        let Some((_, results)) = open.pop_front().and_then(|sequent| executor.apply(sequent, LoopRule::Unwind)) else {
            break;
        };
        let forks = results
            .iter()
            .filter(|result| result.leaf.is_none() && result.path.last() != Some(&crate::logic::Term::FALSE))
            .count()
            > 1;
        for sequent in results {
            let terms = &mut *executor.terms;
            let breaks = matches!(sequent.leaf, Some(Leaf::Breaks(goal)) if wanted(lowered.goals[goal.0].duty));
            let condition = sequent.condition(terms);
            if condition == crate::logic::Term::FALSE || (sequent.leaf.is_some() && !breaks) {
                continue;
            }
            if (forks || breaks) && questions.next().is_none() {
                return Ok(None);
            }
            if !breaks {
                open.extend((!forks || !prover.is_impossible(terms, condition, Effort::Quick)?).then_some(sequent));
                continue;
            }
            let mut probes = Probes::default();
            let positions = probes.add_in(Some(replayer.program()), terms, &lowered.inputs, &Substitution::new());
            let Found::Model(values) =
                prover.satisfy(terms, condition, &[&probes.terms[..], &sequent.choices].concat(), Effort::Quick)?
            else {
                continue;
            };
            let choices = values[probes.terms.len()..]
                .iter()
                .map(|value| value.as_ref().and_then(ToPrimitive::to_i64).unwrap_or(0))
                .collect();
            if let Some(found) = replayer
                .replay(&Inputs { variables: probes.read(positions, &values), choices, seed: 0 })
                .filter(|found| wanted(found.duty))
            {
                return Ok(Some(found));
            }
        }
    }
    Ok(None)
}
