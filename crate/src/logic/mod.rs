//! Formulas: hash-consed terms, their constructors, Java's operators on them, and their SMT-LIB text.

mod build;
mod interval;
mod java;
mod smt;
mod term;

pub use interval::Interval;
pub use smt::Script;
pub use term::{Atom, Op, Sort, Term, Terms};
