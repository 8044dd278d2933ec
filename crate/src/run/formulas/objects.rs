//! Objects in formulas: their fields, their classes, and their pure methods.

use super::Evaluator;
use crate::program::{ObjectOp, Type};
use crate::run::Value;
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

    pub(super) fn on_objects(&mut self, op: &ObjectOp) -> Option<Value> {
        let program = self.program;
        match op {
            ObjectOp::Field(object, field) => {
                let Value::Object(object) = self.value(object)? else { return None };
                let slot = object.class.slot_of(&program[*field])?;
                let earlier = self
                    .past
                    .filter(|_| self.in_past)
                    .and_then(|past| past.objects.iter().find(|(own, _)| Rc::ptr_eq(own, &object)));
                Some(earlier.map_or_else(|| object.fields.borrow()[slot].clone(), |(_, fields)| fields[slot].clone()))
            }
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
            ObjectOp::New(_) | ObjectOp::Box { .. } | ObjectOp::Unbox(_) => None,
        }
    }
}
