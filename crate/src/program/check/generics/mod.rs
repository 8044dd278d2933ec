//! The relations between types with arguments, and the inference of those arguments.
//!
//! In come types, which may hold unknowns; out comes whether a relation holds, and as a side effect the bounds that it
//! puts on the unknowns. So one subtyping test serves both checking and inference. Start at `subtyping.rs`.

mod casting;
mod inference;
mod join;
mod substitution;
mod subtyping;

pub(super) use inference::Inference;
