//! Symbolic execution as sequents. Loops stay as they are written: jumps out of a turn end at an `attempt`.

mod paths;
mod remaining;
mod rules;
mod sequent;

pub use paths::{MAX_PATHS, Paths, cases, explore};
pub use remaining::remaining_program;
pub use rules::{Executor, Rule};
pub use sequent::{Leaf, LoopRule, Pieces, Sequent};
