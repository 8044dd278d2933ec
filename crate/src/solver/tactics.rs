//! Which tactics Z3 tries on a formula, and with how much work.

use crate::logic::{Op, Term, Terms};

/// Z3's resource units for one try at an obligation.
pub const PROOF_BUDGET: u32 = 3_000_000;
/// For a question whose answer only improves a message or a guess.
pub(super) const QUICK_BUDGET: u32 = 150_000;
/// Beyond this many terms, solving the equations first costs more than it saves.
const LARGE: usize = 600;
/// Beyond this degree, Z3 spends its time on huge numbers, and does not count that.
const MAX_DEGREE: u64 = 300;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Effort {
    Quick,
    Full,
}

/// A tactic with its budget.
pub(super) type Attempt = (&'static str, u32);

/// None of these starts a timer, which z3.wasm cannot do here.
const PLAIN: &str = "(then simplify propagate-values solve-eqs (using-params simplify :som true) smt)";
pub(super) const WITHOUT_MODELS_OF_QUANTIFIERS: &str =
    "(then simplify propagate-values solve-eqs (using-params simplify :som true) (using-params smt :mbqi false))";
const OLDER_ARITHMETIC: &str = "(then simplify (using-params smt :arith.solver 2 :random_seed 7))";
const WITH_ELIMINATION: &str = "(then simplify qe simplify smt)";

/// None, where Z3 would not keep to a budget.
pub(super) fn attempts(terms: &Terms, formula: Term, effort: Effort) -> &'static [Attempt] {
    let parts = terms.subterms(&[formula], false);
    let has_quantifiers = parts.iter().any(|term| matches!(terms.op(*term), Op::Forall | Op::Exists));
    let is_large_and_linear = parts.len() > LARGE && terms.is_linear(&[formula]);
    match effort {
        _ if terms.degree(formula) > MAX_DEGREE => &[],
        Effort::Quick if is_large_and_linear => &[(OLDER_ARITHMETIC, QUICK_BUDGET)],
        Effort::Quick => &[(WITHOUT_MODELS_OF_QUANTIFIERS, QUICK_BUDGET)],
        // Here Z3 gets through its units many times faster. It gives up at once on some that only compare numbers.
        Effort::Full if is_large_and_linear => &[(OLDER_ARITHMETIC, 10 * PROOF_BUDGET), (PLAIN, PROOF_BUDGET / 8)],
        Effort::Full if terms.has_text(&[formula]) => &[(PLAIN, PROOF_BUDGET / 8)],
        Effort::Full if has_quantifiers => {
            &[(PLAIN, PROOF_BUDGET), (WITH_ELIMINATION, PROOF_BUDGET / 4), (OLDER_ARITHMETIC, PROOF_BUDGET / 4)]
        }
        Effort::Full => &[(PLAIN, PROOF_BUDGET / 8), (OLDER_ARITHMETIC, PROOF_BUDGET / 8)],
    }
}
