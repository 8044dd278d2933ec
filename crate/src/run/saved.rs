//! A copy of a state, to go back to or for formulas to look at.

use super::value::{Array, Builder, Value};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum ClassState {
    Untouched,
    Initialized,
    Failed,
}

pub(super) struct Saved {
    pub fields: Vec<Value>,
    /// Of the innermost frame.
    pub locals: Vec<Value>,
    pub classes: Vec<ClassState>,
    pub output_lengths: (usize, usize),
    pub arrays: Vec<(Rc<Array>, Vec<Value>)>,
    pub builders: Vec<(Rc<Builder>, Vec<u16>)>,
}

impl Saved {
    /// An earlier state for formulas to look at, which no machine goes back to.
    pub(super) fn of(fields: Vec<Value>, locals: Vec<Value>, arrays: Vec<(Rc<Array>, Vec<Value>)>) -> Self {
        Self { fields, locals, arrays, classes: Vec::new(), output_lengths: (0, 0), builders: Vec::new() }
    }
}
