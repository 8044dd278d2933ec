//! Verdicts on whole programs.
//!
//! In comes a program; out comes a [`Report`], with a result for each obligation, an input that breaks one, and
//! findings. A proof that fails does not show that the program is wrong, since an annotation may only be too weak. So
//! the solver's models are replayed, invariants are inferred and short loops unwound, the cheapest try first. Start at
//! `judge.rs`.

pub(super) mod attempt;
pub(super) mod bounded;
mod decide;
mod findings;
pub(super) mod infer;
mod judge;
mod replay;
mod report;
mod suggest;
pub(super) mod unwinding;

pub use attempt::Method;
pub use decide::{Obligation, Outcome, Verdict, decide};
pub use judge::{Request, judge, judge_method};
pub use replay::{Counterexample, Replayer};
pub use report::Report;
pub use suggest::{suggest_invariants, suggest_measures};
