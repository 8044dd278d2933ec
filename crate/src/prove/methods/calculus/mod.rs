//! The calculus of transition relations and termination conditions.
//!
//! In comes a lowered method; out comes a [`Derivation`], which relates the state before each command (`old x`) to the
//! one after it (`var x`), and the cases in which a goal fails. Students read the derivation, so each rule is one
//! function that looks as it does on paper, and each judgement is kept both raw and simplified. Start at `rules.rs`,
//! then `derive.rs`.

mod compare;
mod derivation;
mod derive;
mod knowledge;
mod rules;
mod tail_jumps;

pub(crate) use compare::compare_relation_given;
pub use compare::{Comparison, compare, compare_relation, outer_viewpoint, read_relation};
pub use derivation::{Claims, Derivation, Rule};
pub use derive::derive;
pub use knowledge::{Knowledge, conditions, knowledge_at};
pub use rules::{Judgement, States};
