//! Knows all objects of a run, so that rings of garbage can be broken.

use super::{Layout, Object};
use crate::run::{Array, Value, memory};
use std::{
    collections::{HashMap, HashSet},
    rc::{Rc, Weak},
};

/// So many bytes can be taken between two collections, at least.
const LEAST_GROWTH: usize = 4 << 20;

#[derive(Default)]
pub(in crate::run) struct Heap {
    objects: Vec<Weak<Object>>,
    /// Those that can hold themselves, with no object in between.
    arrays: HashMap<usize, Weak<Array>>,
    /// How many of both there were when the dead ones were last taken out.
    survivors: usize,
    /// How much room was left after the last collection.
    room: Option<usize>,
    pub boxes: u32,
}

impl Heap {
    pub fn allocate(&mut self, class: Rc<Layout>, fields: Box<[Value]>) -> Rc<Object> {
        let object = Rc::new(Object::new(class, fields));
        self.objects.push(Rc::downgrade(&object));
        self.prune_now_and_then();
        object
    }

    pub fn blank(&mut self, class: &Rc<Layout>) -> Rc<Object> {
        self.allocate(class.clone(), class.fields.iter().map(|field| Value::initial(field.ty)).collect())
    }

    pub fn watch(&mut self, array: &Rc<Array>) {
        self.arrays.insert(Rc::as_ptr(array).addr(), Rc::downgrade(array));
        self.prune_now_and_then();
    }

    fn prune_now_and_then(&mut self) {
        if self.objects.len() + self.arrays.len() > 2 * self.survivors + 1000 {
            self.objects.retain(|object| object.strong_count() > 0);
            self.arrays.retain(|_, array| array.strong_count() > 0);
            self.survivors = self.objects.len() + self.arrays.len();
        }
    }

    /// Once what was alive has doubled, or half of the room is gone.
    pub fn wants_collection(&mut self) -> bool {
        let room = *self.room.get_or_insert_with(memory::room);
        let alive = crate::run::MAX_MEMORY_BYTES.saturating_sub(room);
        room.saturating_sub(memory::room()) > alive.max(LEAST_GROWTH).min(room / 2).max(LEAST_GROWTH / 16)
    }

    /// Empties all that cannot be reached from these values. Returns the work done.
    pub fn collect(&mut self, mut pending: Vec<Value>) -> usize {
        let mut seen_arrays = HashSet::new();
        let mut work = self.objects.len();
        let leads_on = |value: &&Value| matches!(value, Value::Object(_) | Value::Array(_));
        while let Some(value) = pending.pop() {
            match value {
                Value::Object(object) if !object.is_marked.replace(true) => {
                    pending.extend(object.fields.borrow().iter().filter(leads_on).cloned());
                }
                Value::Array(array)
                    if array.element.is_reference() && seen_arrays.insert(Rc::as_ptr(&array).addr()) =>
                {
                    work += array.cells.borrow().len();
                    pending.extend(array.cells.borrow().iter().filter(leads_on).cloned());
                }
                _ => {}
            }
        }
        for object in self.objects.iter().filter_map(Weak::upgrade).filter(|object| !object.is_marked.take()) {
            object.fields.borrow_mut().fill(Value::Null);
        }
        for array in self.arrays.iter().filter(|(at, _)| !seen_arrays.contains(*at)).filter_map(|(_, it)| it.upgrade())
        {
            array.cells.borrow_mut().fill(Value::Null);
        }
        self.room = Some(memory::room());
        work
    }

    /// For a run that goes on from a copy of its state, with other room than it had.
    pub fn forget_room(&mut self) {
        self.room = None;
    }

    /// Leaves nothing of a run.
    pub fn clear(&mut self) {
        if !self.objects.is_empty() || !self.arrays.is_empty() {
            self.collect(Vec::new());
            self.objects.clear();
            self.arrays.clear();
        }
        self.survivors = 0;
        self.room = None;
        self.boxes = 0;
    }

    /// A copy that shares no object with the original, but for the constants of enums. Returns the work done too.
    pub fn copy_all(&mut self, original: &Value) -> (Value, usize) {
        let mut copies: HashMap<usize, Value> = HashMap::new();
        let mut pending = Vec::new();
        let mut copy_of = |heap: &mut Self, value: &Value, pending: &mut Vec<Value>| {
            let Some(identity) = value.identity().filter(|_| !value.is_an_enum_constant()) else {
                return value.clone();
            };
            let make = || {
                pending.push(heap.duplicate(value));
                pending[pending.len() - 1].clone()
            };
            copies.entry(identity).or_insert_with(make).clone()
        };
        let copy = copy_of(self, original, &mut pending);
        let mut work = 0;
        while let Some(next) = pending.pop() {
            let mut redirect = |parts: &mut [Value]| {
                work += 1 + parts.len();
                parts.iter_mut().for_each(|part| *part = copy_of(self, part, &mut pending));
            };
            match &next {
                Value::Object(object) => redirect(&mut object.fields.borrow_mut()),
                Value::Array(array) => redirect(&mut array.cells.borrow_mut()),
                _ => {}
            }
        }
        (copy, work)
    }

    /// As `clone` does.
    pub fn duplicate(&mut self, original: &Value) -> Value {
        match original {
            Value::Object(object) => Value::Object(self.allocate(object.class.clone(), object.fields.borrow().clone())),
            Value::Array(array) => Value::array(array.element, array.cells.borrow().clone()),
            Value::Builder(builder) => Value::builder(builder.units.borrow().clone()),
            other => other.clone(),
        }
    }
}

impl Drop for Heap {
    fn drop(&mut self) {
        self.clear();
    }
}
