//! A question whose fields take formulas.

use crate::logic::Term;
use crate::program::Type;
use crate::prove::methods::calculus::Derivation;
use crate::syntax::Span;

pub(super) struct Asking {
    pub task: String,
    pub exhibit: Option<String>,
    pub focus: Option<Span>,
    pub tip: &'static str,
    pub fields: Vec<(String, Expected)>,
}

/// What one field has to be equivalent to.
pub(super) enum Expected {
    /// The derivation's relation, for the states before that meet `given`.
    Relation { root: Box<Derivation>, given: Term },
    /// A condition or a value in terms of the inputs, for the inputs that meet `given`.
    OnInputs { term: Term, ty: Type, given: Term },
}
