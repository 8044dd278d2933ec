//! Makes the objects that a run gets as inputs. No constructor runs for them.

use super::{Classes, Heap};
use crate::program::{ClassId, Program, Type};
use crate::run::{Datum, Value};

#[doc(hidden)]
pub struct Workshop<'w> {
    pub(in crate::run) program: &'w Program,
    pub(in crate::run) classes: &'w Classes,
    pub(in crate::run) heap: &'w mut Heap,
}

impl Workshop<'_> {
    pub(in crate::run) fn blank(&mut self, name: &str) -> Option<Value> {
        let program = self.program;
        let can_be_made = |id: &ClassId| !program[*id].is_in_library() || name == "java.lang.Object";
        let class = program.class_ids().find(|id| program[*id].binary_name == name).filter(can_be_made)?;
        Some(Value::Object(self.heap.blank(self.classes.layout(class))))
    }

    pub(in crate::run) fn is_a(&self, object: &Value, ty: Type) -> bool {
        self.classes.type_of(object).is_some_and(|own| self.program.is_a(own, ty))
    }

    /// Fields with one name get their values in order, those of the superclass first.
    pub(in crate::run) fn fill(
        &mut self,
        object: &Value,
        fields: &[(String, Datum)],
        mut make: impl FnMut(&mut Self, &Datum, Type) -> Option<Value>,
    ) {
        let Value::Object(object) = object else { return };
        let mut left: Vec<&(String, Datum)> = fields.iter().collect();
        for (position, slot) in object.class.fields.iter().enumerate().filter(|(_, slot)| !slot.is_in_library) {
            let Some(given) = left.iter().position(|(name, _)| *name == slot.name) else { continue };
            if let Some(value) = make(self, &left.remove(given).1, slot.ty) {
                object.fields.borrow_mut()[position] = value;
            }
        }
    }
}
