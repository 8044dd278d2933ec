//! An assumption of Tracewright's own that has turned out to be false.
//!
//! Most code that builds terms cannot fail, and its callers should not have to ask at each step. So it notes the error
//! in the store and goes on with a stand-in. Nothing may be concluded from such a store: the lowering and the prover
//! look for the note before they answer.

use super::Terms;
use std::fmt;

/// With what went wrong, as a clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InternalError(pub &'static str);

impl fmt::Display for InternalError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "This is an internal error of Tracewright: {}", self.0)
    }
}

impl Terms {
    /// The first one stays, since later ones may only follow from it.
    pub(crate) fn note_internal_error(&mut self, what: &'static str) {
        self.internal_error.get_or_insert(InternalError(what));
    }

    pub(crate) fn require_no_internal_error(&self) -> Result<(), InternalError> {
        self.internal_error.map_or(Ok(()), Err)
    }
}
