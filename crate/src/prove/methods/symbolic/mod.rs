//! Symbolic execution as sequents.
//!
//! In comes a lowered method; out comes a tree of [`Sequent`]s, whose leaves are the cases in which a goal fails. A
//! student grows that tree one rule at a time, so each step is a named [`Rule`], and loops stay as they are written:
//! jumps out of a turn end at an `attempt`. Paths are never merged, so their number has a limit, past which the answer
//! is unknown. Start at `sequent.rs`, then `rules.rs`.

mod paths;
mod remaining;
mod rules;
mod sequent;

pub use paths::{MAX_PATHS, Paths, cases, explore};
pub use remaining::remaining_program;
pub use rules::{Executor, Rule};
pub use sequent::{Leaf, LoopRule, Pieces, Sequent};
