//! Objects in formulas: their fields, their classes, and their pure methods.

use super::Evaluator;
use crate::program::{ObjectCall, ObjectOp, Type};
use crate::run::{Object, Value};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::rc::Rc;

impl Evaluator<'_> {
    fn is_instance(&self, value: &Value, ty: Type) -> Option<bool> {
        match value {
            Value::Null => Some(false),
            Value::Object(object) => Some(self.program.is_a(object.class.ty, ty)),
            Value::Text(_) => Some(self.program.is_a(Type::STRING, ty)),
            _ => None,
        }
    }

    fn field_at(&self, object: &Rc<Object>, slot: usize) -> Value {
        let past = self.past.filter(|_| self.in_past);
        let earlier = past.and_then(|past| past.objects.iter().find(|(own, _)| Rc::ptr_eq(own, object)));
        earlier.map_or_else(|| object.fields.borrow()[slot].clone(), |(_, fields)| fields[slot].clone())
    }

    /// The array behind an `ArrayList`, and how much of it is in use.
    pub(in crate::run) fn storage_of(&self, list: &Rc<Object>) -> Option<(Value, usize)> {
        let [cells, size] = ["cells", "size"].map(|name| Some(self.field_at(list, list.class.library_slot(name)?)));
        Some((cells?, size?.to_int() as usize))
    }

    pub(in crate::run) fn numbers_in(&self, list: &Rc<Object>) -> Option<Vec<BigInt>> {
        let (cells, size) = self.storage_of(list)?;
        (0..size).map(|index| self.cell(&cells, index)?.unboxed().to_unbounded()).collect()
    }

    fn list_query(&mut self, call: &ObjectCall) -> Option<Value> {
        let Value::Object(list) = self.value(call.arguments.first()?)? else { return None };
        let (cells, size) = self.storage_of(&list)?;
        match (&*self.program[call.method].name, &call.arguments[1..]) {
            ("size", []) => Some(Value::unbounded(size.into())),
            ("isEmpty", []) => Some(Value::boolean(size == 0)),
            ("get", [index]) => {
                let index = self.number(index)?.to_usize().filter(|index| *index < size)?;
                Some(self.cell(&cells, index)?.unboxed())
            }
            ("contains", [number]) => Some(Value::boolean(self.numbers_in(&list)?.contains(&self.number(number)?))),
            _ => None,
        }
    }

    pub(super) fn on_objects(&mut self, op: &ObjectOp) -> Option<Value> {
        let program = self.program;
        match op {
            ObjectOp::Field(object, field) => {
                let Value::Object(object) = self.value(object)? else { return None };
                Some(self.field_at(&object, object.class.slot_of(&program[*field])?))
            }
            ObjectOp::Call(call) if program.is_on_number_list(call) => self.list_query(call),
            ObjectOp::Call(call) if program.is_box_query(call.method) => match &call.arguments[..] {
                [one, other] => Some(Value::boolean(self.number(one)? == self.number(other)?)),
                all => self.value(all.first()?),
            },
            ObjectOp::Call(call) => {
                let values: Vec<Value> = call.arguments.iter().map(|it| self.value(it)).collect::<Option<_>>()?;
                let Value::Object(object) = values.first()? else { return None };
                let class = program.class_of(object.class.ty).filter(|_| call.is_virtual);
                self.apply(class.map_or(call.method, |class| program.implementation(class, call.method)), values)
            }
            ObjectOp::Is(value, ty, _) => {
                self.value(value).and_then(|value| self.is_instance(&value, *ty)).map(Value::boolean)
            }
            ObjectOp::Cast(value) | ObjectOp::ImpliedCast(value) | ObjectOp::NonNull(value) => self.value(value),
            ObjectOp::Through { member, .. } => self.value(member),
            ObjectOp::Box { value, .. } | ObjectOp::Unbox(value) => self.value(value).map(|it| it.unboxed()),
            ObjectOp::New(_) => None,
        }
    }
}
