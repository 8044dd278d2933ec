//! A method as commands over terms, which is all that the methods of proof see of a program.
//!
//! In comes a typed method; out comes a [`Lowered`], whose expressions have no effects and whose every way to fail is a
//! goal. What cannot be said like that is refused by name. With it come the means to speak about the commands: how far
//! a formula can be believed, and how a model is read as a state. Start at `command.rs`, then `lower/mod.rs`.

mod accuracy;
mod blame;
mod case;
mod command;
mod first_use;
mod guess;
mod lower;
mod observe;
mod studied;
mod witness;

pub use accuracy::{Accuracy, Ground, Grounds, Qualified, Qualifier};
pub use blame::Cause;
pub use case::Case;
pub use command::*;
pub use first_use::FirstUse;
pub use guess::Guesses;
pub(crate) use lower::lower_unless_refused;
pub use lower::{
    Reading, Settings, formula_term, heap, is_named, known_by_contract, lower, methods_to_prove, variables_in_scope,
};
pub use observe::{Probes, Shown};
pub use studied::Studied;
pub(crate) use witness::find_witness_in;
pub use witness::{Sighting, State, find_witness};
