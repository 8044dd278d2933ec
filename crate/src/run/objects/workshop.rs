//! Makes the objects that a run gets as inputs. No constructor runs for them.

use super::{Boxed, Classes, Heap};
use crate::program::{ClassId, Program, Scalar, Type};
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

    pub(in crate::run) fn list(&mut self, numbers: impl Iterator<Item = Scalar>) -> Option<Value> {
        let class = self.program.class_ids().find(|id| self.program[*id].binary_name == "java.util.ArrayList")?;
        let list = self.heap.blank(self.classes.layout(class));
        let boxes: Vec<Value> = numbers.map(|number| Value::Boxed(Boxed::new(number, Boxed::CACHED))).collect();
        for (name, value) in [("size", Value::int(boxes.len() as i32)), ("cells", Value::array(Type::OBJECT, boxes))] {
            list.fields.borrow_mut()[list.class.library_slot(name)?] = value;
        }
        Some(Value::Object(list))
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
