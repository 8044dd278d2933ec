//! Objects in a run: their classes, their memory, and the instructions on them.
//!
//! In come the classes of a program; out come a [`Layout`] for each, and what the machine does with them. Objects are
//! counted references like all other values, so most garbage goes at once. A [`Heap`] knows every object of its run,
//! and breaks the rings that nothing reaches. Start at `object.rs`, then `execute.rs`.

mod boxed;
mod classes;
mod contents;
mod exceptions;
mod execute;
mod heap;
mod names;
mod natives;
mod object;
mod workshop;

pub use boxed::Boxed;
pub(super) use classes::Classes;
pub(super) use contents::Contents;
pub(super) use heap::Heap;
pub use object::Object;
pub(super) use object::{Layout, dismantle};
pub use workshop::Workshop;
