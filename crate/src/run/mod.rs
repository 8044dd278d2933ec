//! The interpreter: the judge of every instance, answer key and counterexample.
//!
//! A program is compiled to instructions over numbered slots. Calls do not use the host's stack, so every limit is a
//! count that is the same natively and in a browser.

mod code;
mod compile;
mod ending;
mod formulas;
mod hot_loop;
mod inputs;
mod library;
mod machine;
mod memory;
mod misconception;
mod monitor;
mod random;
mod sandbox;
mod saved;
pub mod snapshot;
mod supposed;
pub mod trace;
mod unbounded;
mod value;
mod view;

pub use code::{Checkpoint, Code, StepKind};
pub use compile::{Options, compile};
pub use ending::{Ending, Limit, MAX_CALL_DEPTH, MAX_MEMORY_BYTES, MAX_OUTPUT, MAX_STEPS, Reason};
pub use inputs::{Datum, Inputs, listed};
pub use machine::{Machine, Observer};
pub use misconception::Misconception;
pub use monitor::{Monitor, Watched};
pub use random::Random;
pub(crate) use supposed::Supposed;
pub use unbounded::MAX_INTEGER_BITS;
pub use value::{Array, Text, Thrown, Value, to_utf8};
pub use view::{Step, Variable};
