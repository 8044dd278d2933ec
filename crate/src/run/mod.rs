//! The interpreter: the judge of every instance, answer key and counterexample.
//!
//! A program is compiled to instructions over numbered slots. Calls do not use the host's stack, so every limit is a
//! count that is the same natively and in a browser.

mod code;
mod compile;
mod ending;
mod hot_loop;
mod library;
mod machine;
mod memory;
mod sandbox;
pub mod snapshot;
pub mod trace;
mod value;
mod view;

pub use code::{Code, StepKind};
pub use compile::{Options, compile};
pub use ending::{Ending, Limit, MAX_CALL_DEPTH, MAX_MEMORY_BYTES, MAX_OUTPUT, MAX_STEPS, Reason};
pub use machine::{Machine, Observer};
pub use value::{Array, Text, Thrown, Value, to_utf8};
pub use view::{Step, Variable};
