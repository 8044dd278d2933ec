//! Undoes what an annotation changes, so that a run with annotations is the run of the instance.

use super::{Flaw, Machine, Value, ending::Outcome, saved::Saved};
use std::{collections::HashSet, rc::Rc};

impl Machine<'_> {
    /// Returns the work done, in steps.
    pub(super) fn save(&mut self) -> usize {
        let (saved, work) = self.photograph();
        self.saved.push(saved);
        work
    }

    /// A copy of all that the innermost frame can reach, and the work of making it.
    pub(super) fn photograph(&self) -> (Saved, usize) {
        self.photograph_with(&[])
    }

    /// And of all that these values lead to.
    pub(super) fn photograph_with(&self, others: &[Value]) -> (Saved, usize) {
        let mut saved = Saved {
            fields: self.stack[..self.code.program.fields.len()].to_vec(),
            locals: self.stack[self.top().base..].to_vec(),
            classes: self.classes.clone(),
            output_lengths: (self.streams.output.len(), self.streams.errors.len()),
            arrays: Vec::new(),
            builders: Vec::new(),
            objects: Vec::new(),
            pieces_read: self.console.pieces_read,
            newborn: None,
        };
        let mut pending: Vec<Value> = saved.fields.iter().chain(&saved.locals).chain(others).cloned().collect();
        let mut seen = HashSet::new();
        let mut work = 0;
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
                Value::Object(object) if seen.insert(Rc::as_ptr(&object).addr()) => {
                    let fields = object.fields.borrow().clone();
                    pending.extend(fields.iter().cloned());
                    saved.objects.push((object, fields));
                }
                _ => {}
            }
        }
        (saved, work)
    }

    /// The slot at `address` holds the position of its saved state.
    pub(super) fn mark(&mut self, address: usize) -> usize {
        if self.stack[address].scalar().is_some() {
            self.saved.truncate(self.stack[address].to_int() as usize);
        }
        self.stack[address] = Value::int(self.saved.len() as i32);
        self.save()
    }

    pub(super) fn rewind(&mut self, address: usize) -> Outcome<()> {
        let Some(position) = self.stack[address].scalar().map(|position| position.to_i64() as usize) else {
            return Ok(());
        };
        self.saved.truncate(position + 1);
        let base = self.top().base;
        let locals = self.saved.last().map(|saved| saved.locals.clone()).unwrap_or_default();
        self.stack[base..].iter_mut().zip(locals).for_each(|(slot, value)| *slot = value);
        self.restore()
    }

    pub(super) fn restore(&mut self) -> Outcome<()> {
        let Some(saved) = self.saved.pop() else { return self.code.rigour.excuse(Flaw::MissingValue) };
        self.stack.iter_mut().zip(saved.fields).for_each(|(slot, value)| *slot = value);
        self.classes = saved.classes;
        self.streams.output.truncate(saved.output_lengths.0);
        self.streams.errors.truncate(saved.output_lengths.1);
        saved.arrays.into_iter().for_each(|(array, cells)| drop(array.cells.replace(cells)));
        saved.objects.into_iter().for_each(|(object, fields)| drop(object.fields.replace(fields)));
        self.console.pieces_read = saved.pieces_read;
        for (builder, units) in saved.builders {
            builder.units.replace(units);
            builder.recharge();
        }
        Ok(())
    }
}
