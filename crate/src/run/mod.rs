//! The interpreter: the judge of every instance, answer key and counterexample.
//!
//! In comes a typed program; out come its output and an [`Ending`], and an [`Observer`] can watch each step. A program
//! is compiled to instructions over numbered slots. Calls do not use the host's stack, so every limit is a count that
//! is the same natively and in a browser. A value that belies its type ends the run as an internal error, since a guess
//! could become an answer key. Start at `code.rs`, then `machine.rs`.

mod code;
mod compile;
mod console;
mod ending;
mod flaw;
mod formulas;
mod hot_loop;
mod inputs;
mod library;
mod machine;
mod memory;
mod misconception;
mod monitor;
mod objects;
mod random;
pub(crate) mod replay;
mod rigour;
mod sandbox;
mod saved;
mod showing;
pub mod snapshot;
mod supposed;
pub mod trace;
mod unbounded;
mod unwinding;
mod value;
mod view;

pub use code::{Checkpoint, Code, Note, StepKind};
pub use compile::{Options, compile};
pub use console::Console;
pub use ending::{Ending, Limit, MAX_CALL_DEPTH, MAX_MEMORY_BYTES, MAX_OUTPUT, MAX_STEPS, Reason};
pub(crate) use flaw::Flaw;
pub use inputs::{Datum, Inputs, listed};
pub(crate) use library::character_property;
pub use machine::{Machine, Observer};
pub use misconception::Misconception;
pub use monitor::{Monitor, Watched};
pub use objects::{Boxed, Object, Workshop};
pub use random::Random;
pub(crate) use supposed::Supposed;
pub use unbounded::MAX_INTEGER_BITS;
pub use value::{Array, Text, Thrown, Value, to_utf8};
pub use view::{Step, Variable};
