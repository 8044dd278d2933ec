//! What every method of proof shares: the translation of a method into commands over terms, the obligations, the
//! verdicts, and the replay of counterexamples.

mod command;
mod decide;
mod lower;
mod observe;
mod replay;
mod studied;

pub use command::*;
pub use decide::{Case, Obligation, Outcome, Verdict, decide};
pub use lower::{
    Reading, Settings, formula_term, is_named, known_by_contract, lower, methods_to_prove, variables_in_scope,
};
pub use observe::{Probes, Shown};
pub use replay::{Counterexample, Replayer};
pub use studied::Studied;
