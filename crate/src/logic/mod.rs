//! Formulas, as both the prover and the search for instances build them.
//!
//! In come calls of constructors on a store, [`Terms`]; out come terms, and their text for a reader or for the solver.
//! Equal terms are one term, so a condition that would be exponential on paper stays small, and a comparison costs
//! nothing. The constructors fold only what is obvious, and `simplify.rs` does more where someone has to read the
//! result. Start at `term.rs`, then `build.rs`. Each generated name is explained in `variables.rs`.

mod bit_and;
mod bounds;
mod build;
mod chains;
mod definitions;
mod difficulty;
mod exactness;
mod folds;
mod formulas;
mod induction;
mod internal_error;
mod interval;
mod java;
mod lemmas;
mod polynomial;
mod print;
mod reads;
mod simplify;
mod smt;
mod sums;
mod term;
mod text;
mod text_smt;
mod variables;
mod walk;

pub use crate::program::Function;
pub(crate) use internal_error::InternalError;
pub use interval::Interval;
pub use polynomial::Polynomial;
pub use print::Notation;
pub(crate) use smt::INTEGER_DEFINITIONS;
pub use smt::{INTEGER_PRELUDE, Script, sort_text};
pub use term::{Atom, Fold, Op, Signature, Sort, Term, Terms, TextOp};
pub use text_smt::{TEXT_AS_SEQUENCES, with_text_laws};
pub use variables::{HEAP, LENGTHS};
pub(crate) use variables::{Tense, Variable, VariableRole};
pub use walk::Substitution;
