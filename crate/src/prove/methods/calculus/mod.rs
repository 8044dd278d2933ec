//! The calculus of transition relations and termination conditions.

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
