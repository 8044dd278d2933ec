//! Verification conditions from a flowgraph.
//!
//! In comes a lowered method; out come the cases in which a goal fails, by weakest precondition or by strongest
//! postcondition, and the code that no run reaches. Loops are cut at their invariants, and the passive form turns
//! assignments into assumptions. So a condition grows with the graph and not with its number of paths, which makes this
//! the method for Java and for inference. Start at `graph.rs`, then `passive.rs` and `conditions.rs`.

mod conditions;
mod graph;
mod passive;
mod reachability;

pub use conditions::{Direction, Reach, cases, whole_condition};
pub(crate) use graph::Unwinding;
pub use graph::{Flowgraph, Node, Statement};
pub use passive::Passive;
pub use reachability::{Finding, FindingKind, Search, findings, reachable};
