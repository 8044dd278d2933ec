//! A copy of a state, to go back to or for formulas to look at.

use super::{
    Object,
    value::{Array, Builder, Value},
};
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
    pub objects: Vec<(Rc<Object>, Box<[Value]>)>,
    pub pieces_read: usize,
    /// The object that a constructor is about to make.
    pub newborn: Option<Rc<Object>>,
}

impl Saved {
    /// An earlier state for formulas to look at, which no machine goes back to.
    pub(super) fn of(fields: Vec<Value>, locals: Vec<Value>, arrays: Vec<(Rc<Array>, Vec<Value>)>) -> Self {
        Self {
            fields,
            locals,
            arrays,
            classes: Vec::new(),
            output_lengths: (0, 0),
            builders: Vec::new(),
            objects: Vec::new(),
            pieces_read: 0,
            newborn: None,
        }
    }

    /// All that going back can bring into use again.
    pub(super) fn values(&self) -> impl Iterator<Item = Value> {
        let in_arrays = self.arrays.iter().flat_map(|(_, cells)| cells);
        let in_objects = self.objects.iter().flat_map(|(_, fields)| fields);
        self.fields.iter().chain(&self.locals).chain(in_arrays).chain(in_objects).cloned()
    }
}
