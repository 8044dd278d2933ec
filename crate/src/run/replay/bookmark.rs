//! A copy of a machine's state, from which a run can go on.

use super::follower::Notes;
use crate::program::library::{Builtin, TextFn};
use crate::run::{
    Machine, Value, code::Instruction, console::ConsoleState, machine::Frame, memory::NEXT_SERIAL, saved::ClassState,
    value::Pooled,
};
use std::{collections::HashSet, rc::Rc};

/// What can change in a value that stays the same one.
enum Inside {
    Cells(Vec<Value>),
    /// With the address that Java would print.
    Fields(Box<[Value]>, i32),
    Units(Vec<u16>),
    NotPooled,
}

pub(super) struct Bookmark {
    pub notes: Notes,
    /// About how many values it holds.
    pub size: usize,
    stack: Vec<Value>,
    frames: Vec<Frame>,
    classes: Vec<ClassState>,
    active: Vec<u32>,
    console: ConsoleState,
    announced: Value,
    printed: [usize; 2],
    is_output_closed: bool,
    boxes: u32,
    next_serial: u32,
    insides: Vec<(Value, Inside)>,
}

/// Visits each array, object and builder that the run can still get to, once.
pub(super) fn reachable(machine: &Machine, with_strings: bool, visit: &mut dyn FnMut(&Value)) {
    let address = |value: &Value| match value {
        Value::Text(text) if with_strings => Some(Rc::as_ptr(text).addr()),
        other => other.identity(),
    };
    let mut seen = HashSet::new();
    let mut is_new = |value: &&Value| address(value).is_some_and(|address| seen.insert(address));
    let others: Vec<Value> = machine.console.addressed().chain([machine.announced.clone()]).collect();
    let mut pending: Vec<Value> = machine.stack.iter().chain(&others).filter(&mut is_new).cloned().collect();
    while let Some(value) = pending.pop() {
        visit(&value);
        match &value {
            Value::Array(array) if array.element.is_reference() => {
                pending.extend(array.cells.borrow().iter().filter(&mut is_new).cloned())
            }
            Value::Object(object) => pending.extend(object.fields.borrow().iter().filter(&mut is_new).cloned()),
            _ => {}
        }
    }
}

impl Bookmark {
    pub fn of(machine: &Machine, notes: &Notes) -> Self {
        let mut size = machine.stack.len() + 2 * notes.parts.len();
        let mut insides = Vec::new();
        // Nothing else changes a string.
        let interns =
            |it: &Instruction| matches!(it, Instruction::Library { builtin: Builtin::Text(TextFn::Intern), .. });
        reachable(machine, machine.code.instructions.iter().any(interns), &mut |value| {
            let (inside, own_size) = match value {
                Value::Array(array) => (Inside::Cells(array.cells.borrow().clone()), value.size()),
                Value::Object(object) => {
                    (Inside::Fields(object.fields.borrow().clone(), object.address.get()), object.class.fields.len())
                }
                Value::Builder(builder) => (Inside::Units(builder.units.borrow().clone()), value.size() / 8),
                Value::Text(text) if text.pooled.get() == Pooled::No => (Inside::NotPooled, value.size() / 8),
                _ => return,
            };
            size += own_size + 4;
            insides.push((value.clone(), inside));
        });
        Self {
            notes: notes.clone(),
            size,
            stack: machine.stack.clone(),
            frames: machine.frames.clone(),
            classes: machine.classes.clone(),
            active: machine.active.clone(),
            console: machine.console.clone(),
            announced: machine.announced.clone(),
            printed: [machine.streams.output.len(), machine.streams.errors.len()],
            is_output_closed: machine.streams.is_output_closed,
            boxes: machine.heap.boxes,
            next_serial: NEXT_SERIAL.get(),
            insides,
        }
    }

    /// `printed` is the output and the error output of the whole run.
    pub fn restore(&self, machine: &mut Machine, printed: &[Vec<u16>; 2]) {
        machine.stack = self.stack.clone();
        machine.frames = self.frames.clone();
        machine.classes = self.classes.clone();
        machine.active = self.active.clone();
        machine.console = self.console.clone();
        machine.announced = self.announced.clone();
        machine.streams.output = printed[0][..self.printed[0]].to_vec();
        machine.streams.errors = printed[1][..self.printed[1]].to_vec();
        machine.streams.is_output_closed = self.is_output_closed;
        machine.heap.boxes = self.boxes;
        machine.heap.forget_room();
        NEXT_SERIAL.set(self.next_serial);
        for pair in &self.insides {
            match pair {
                (Value::Array(array), Inside::Cells(cells)) => array.cells.borrow_mut().clone_from(cells),
                (Value::Object(object), Inside::Fields(fields, address)) => {
                    object.fields.borrow_mut().clone_from(fields);
                    object.address.set(*address);
                }
                (Value::Builder(builder), Inside::Units(units)) => {
                    builder.units.borrow_mut().clone_from(units);
                    builder.recharge();
                }
                (Value::Text(text), _) => text.pooled.set(Pooled::No),
                _ => {}
            }
        }
    }
}
