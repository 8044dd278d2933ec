//! Verification conditions from a flowgraph: passive form, weakest precondition, strongest postcondition, and the
//! search for code that no run reaches.

mod conditions;
mod graph;
mod passive;
mod reachability;

pub use conditions::{Direction, Reach, cases, whole_condition};
pub(crate) use graph::Unwinding;
pub use graph::{Flowgraph, Node, Statement};
pub use passive::Passive;
pub use reachability::{Finding, FindingKind, Search, findings, reachable};
