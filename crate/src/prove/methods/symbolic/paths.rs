//! Applies rules until only leaves are left.

use super::{Executor, Leaf, LoopRule, Pieces, Rule, Sequent};
use crate::logic::{Term, Terms};
use crate::prove::ir::{Case, Lowered};
use crate::solver::{Effort, Prover, SolverError};

/// Counted in branchings of which both sides are feasible.
pub const MAX_PATHS: usize = 600;
const MAX_RULES: usize = 50_000;
/// Up to this many paths, carrying an infeasible one along is cheaper than asking about each.
const UNPRUNED_PATHS: usize = 8;

pub struct Paths<'l> {
    pub leaves: Vec<Sequent<'l>>,
    /// `false` if the budget ended the search.
    pub is_complete: bool,
}

/// `visit` sees each sequent that is no leaf, and says whether to go on from it.
pub fn explore<'l>(
    executor: &mut Executor<'l, '_>,
    at_loop: LoopRule,
    prover: &mut Prover,
    mut visit: impl FnMut(&mut Executor<'l, '_>, &Sequent<'l>) -> bool,
) -> Result<Paths<'l>, SolverError> {
    let mut open = vec![executor.start()];
    let mut leaves = Vec::new();
    let mut paths = 1;
    for _ in 0..MAX_RULES {
        let Some(sequent) = open.pop_if(|_| paths <= MAX_PATHS) else { break };
        if sequent.leaf.is_some() {
            leaves.push(sequent);
            continue;
        }
        let Some((rule, results)) = visit(executor, &sequent).then(|| executor.apply(sequent, at_loop)).flatten()
        else {
            continue;
        };
        let before = open.len();
        let asks = rule == Rule::Branch && (paths > UNPRUNED_PATHS || at_loop == LoopRule::Unwind);
        for result in results {
            let condition = result.condition(executor.terms);
            let is_infeasible =
                condition == Term::FALSE || (asks && prover.is_impossible(executor.terms, condition, Effort::Quick)?);
            open.extend((!is_infeasible).then_some(result));
        }
        paths += usize::from(rule == Rule::Branch && open.len() == before + 2);
    }
    Ok(Paths { leaves, is_complete: open.is_empty() })
}

/// One case for each leaf that breaks a goal, and whether those are all.
pub fn cases(lowered: &Lowered, terms: &mut Terms, prover: &mut Prover) -> Result<(Vec<Case>, bool), SolverError> {
    let pieces = Pieces::new(lowered, terms);
    let Paths { leaves, is_complete } =
        explore(&mut Executor::new(lowered, &pieces, terms), LoopRule::Invariant, prover, |_, _| true)?;
    let case = |leaf: Sequent| {
        let Some(Leaf::Breaks(goal)) = leaf.leaf else { return None };
        let behind = lowered.goals[goal.0].behind.filter(|index| leaf.heads.contains_key(index));
        let state = behind.map_or(&leaf.update, |index| &leaf.heads[&index]).clone();
        Some(Case { goal, fails: leaf.condition(terms), state, behind, forgotten: Vec::new() })
    };
    Ok((leaves.into_iter().filter_map(case).collect(), is_complete))
}
