//! Undoes what an annotation changes, so that a run with annotations is the run of the instance.

use super::{Machine, Value, machine::ClassState};
use std::{collections::HashSet, rc::Rc};

pub(super) struct Saved {
    fields: Vec<Value>,
    classes: Vec<ClassState>,
    output_lengths: (usize, usize),
    arrays: Vec<(Rc<super::Array>, Vec<Value>)>,
    builders: Vec<(Rc<super::value::Builder>, Vec<u16>)>,
}

impl Machine<'_> {
    /// Returns the work done, in steps.
    pub(super) fn save(&mut self) -> usize {
        let mut saved = Saved {
            fields: self.stack[..self.code.program.fields.len()].to_vec(),
            classes: self.classes.clone(),
            output_lengths: (self.streams.output.len(), self.streams.errors.len()),
            arrays: Vec::new(),
            builders: Vec::new(),
        };
        let mut pending: Vec<Value> = saved.fields.iter().chain(&self.stack[self.top().base..]).cloned().collect();
        let (mut seen, mut work) = (HashSet::new(), 0);
        while let Some(value) = pending.pop() {
            work += 1 + value.size();
            match value {
                Value::Array(array) if seen.insert(Rc::as_ptr(&array).addr()) => {
                    let cells = array.cells.borrow().clone();
                    pending.extend(cells.iter().filter(|cell| cell.scalar().is_none()).cloned());
                    saved.arrays.push((array, cells));
                }
                Value::Builder(builder) if seen.insert(Rc::as_ptr(&builder).addr()) => {
                    let units = builder.units.borrow().clone();
                    saved.builders.push((builder, units));
                }
                _ => {}
            }
        }
        self.saved.push(saved);
        work
    }

    pub(super) fn restore(&mut self) {
        let Some(saved) = self.saved.pop() else { return };
        self.stack.iter_mut().zip(saved.fields).for_each(|(slot, value)| *slot = value);
        self.classes = saved.classes;
        self.streams.output.truncate(saved.output_lengths.0);
        self.streams.errors.truncate(saved.output_lengths.1);
        saved.arrays.into_iter().for_each(|(array, cells)| drop(array.cells.replace(cells)));
        for (builder, units) in saved.builders {
            builder.units.replace(units);
            builder.recharge();
        }
    }
}
