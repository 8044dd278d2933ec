//! Proving: from a typed program to verdicts, formulas, and answers to queries.
//!
//! [`ir`] turns a method into commands over terms, in which each way to fail is an explicit goal. Each of the
//! [`methods`] turns those into formulas for the solver, so Java's semantics is written down once for all of them.
//! [`loops`] finds out what a loop computes where nobody has said so. [`verdict`] asks the solver, and believes a
//! failure only when a run confirms it. [`queries`] does the same for questions at a label. Each uses only those named
//! before it. Start at `verdict/judge.rs`.

pub mod ir;
pub mod loops;
pub mod methods;
pub mod queries;
pub mod verdict;
