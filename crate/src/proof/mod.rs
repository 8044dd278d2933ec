//! What every method of proof shares: the translation of a method into commands over terms, the obligations, the
//! verdicts, and the replay of counterexamples.

mod accuracy;
mod blame;
mod command;
mod decide;
mod first_use;
mod lower;
mod observe;
mod replay;
mod studied;
mod witness;

pub use accuracy::{Accuracy, Ground, Grounds, Qualified, Qualifier};
pub use blame::Cause;
pub use command::*;
pub(crate) use decide::decide_in;
pub use decide::{Case, Obligation, Outcome, Verdict, decide};
pub(crate) use first_use::FirstUse;
pub use lower::{
    Reading, Settings, formula_term, is_named, known_by_contract, lower, methods_to_prove, variables_in_scope,
};
pub use observe::{Probes, Shown};
pub use replay::{Counterexample, Replayer};
pub use studied::Studied;
pub(crate) use witness::{Sighting, find_witness};
