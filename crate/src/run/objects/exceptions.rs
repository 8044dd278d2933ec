//! With objects, an exception is one too. Those that the machine raises get their objects here.

use super::Object;
use crate::program::{ExceptionClass, Scalar};
use crate::run::{
    Machine, Thrown, Value,
    ending::{Fault, Outcome},
};
use crate::syntax::Span;
use std::rc::Rc;

pub(super) fn packed(span: Span) -> Value {
    Value::Scalar(Scalar::Long(i64::from(span.start) << 32 | i64::from(span.end)))
}

/// `None` is a message that only the JVM knows.
pub(super) fn raised<T>(class: ExceptionClass, message: Option<String>) -> Outcome<T> {
    Err(Box::new(message.map_or(Fault::RaiseUnworded(class), |message| Fault::Raise(class, message))))
}

impl Object {
    /// On its way to a handler. `description` is what its `toString` has given, if that was called.
    pub(in crate::run) fn thrown(self: &Rc<Self>, description: Option<String>) -> Option<Rc<Thrown>> {
        let place = self.library_field("place")?.scalar()?.to_i64();
        let span = Span { start: (place >> 32) as u32, end: place as u32 };
        Some(Thrown::of_object(self.class.exception?, self.clone(), description, span))
    }
}

impl Machine<'_> {
    pub(in crate::run) fn with_object(&mut self, thrown: Rc<Thrown>) -> Rc<Thrown> {
        let class = self.code.program.built_in_class(thrown.class.into());
        let Some(class) = class.filter(|_| thrown.object.is_none()) else { return thrown };
        let object = self.heap.blank(self.code.classes.layout(class));
        let is_unknown = matches!(thrown.message, Value::Unset);
        let values = [
            ("message", if is_unknown { Value::Null } else { thrown.message.clone() }),
            ("isMessageUnknown", Value::boolean(is_unknown)),
            ("cause", thrown.cause.as_ref().map_or(Value::Null, Thrown::value)),
            ("hasCause", Value::boolean(thrown.cause.is_some())),
            ("place", packed(thrown.span)),
        ];
        for (slot, value) in
            values.into_iter().filter_map(|(name, value)| Some((object.class.library_slot(name)?, value)))
        {
            object.fields.borrow_mut()[slot] = value;
        }
        object.thrown(None).unwrap_or(thrown)
    }
}
