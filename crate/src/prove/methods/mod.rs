//! Three ways from a method's commands to the cases in which a goal fails.
//!
//! A course teaches each of them, and the page shows each at work, so they stay apart and do not use one another. They
//! agree on what is verified, which a test checks. The shortest is [`flowgraph`]; start there.

pub mod calculus;
pub mod flowgraph;
pub mod symbolic;
