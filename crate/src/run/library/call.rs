//! The arguments of a library method. One that is missing, or is not what the signature says, is an internal error.

use crate::program::{Scalar, Type};
use crate::run::{
    Array, Flaw, Value,
    ending::{Fault, Outcome, flawed},
    rigour::Rigour,
};
use crate::syntax::Span;
use std::borrow::Cow;

pub(in crate::run) struct Call<'a> {
    /// A receiver comes first.
    pub arguments: &'a [Value],
    pub result: Type,
    pub span: Span,
    pub rigour: Rigour,
}

impl<'a> Call<'a> {
    pub fn argument(&self, position: usize) -> Outcome<&'a Value> {
        self.arguments.get(position).map_or_else(|| flawed(Flaw::MissingArgument), Ok)
    }

    pub fn last(&self) -> Outcome<&'a Value> {
        self.argument(self.arguments.len().saturating_sub(1))
    }

    pub fn int(&self, position: usize) -> Outcome<i32> {
        self.rigour.int(self.argument(position)?)
    }

    pub fn optional_int(&self, position: usize) -> Outcome<Option<i32>> {
        self.arguments.get(position).map(|value| self.rigour.int(value)).transpose()
    }

    pub fn truth(&self, position: usize) -> Outcome<bool> {
        self.rigour.truth(self.argument(position)?)
    }

    pub fn scalar(&self, position: usize) -> Outcome<Scalar> {
        self.rigour.scalar(self.argument(position)?)
    }

    pub fn array(&self, position: usize) -> Outcome<&'a Array> {
        self.rigour.array(self.argument(position)?)
    }

    pub fn text(&self, position: usize) -> Outcome<&'a [u16]> {
        self.rigour.text(self.argument(position)?)
    }

    /// `None` for `null`, which the method takes without throwing.
    pub fn nullable_text(&self, position: usize) -> Outcome<Option<&'a [u16]>> {
        match self.argument(position)? {
            Value::Text(text) => Ok(Some(&text.units)),
            Value::Null => Ok(None),
            odd => self.rigour.excuse_value(odd).map(|()| None),
        }
    }

    /// The characters of a string, a StringBuilder, a `char[]` or a `char`, or an exception's description.
    pub fn chars(&self, position: usize) -> Outcome<Cow<'a, [u16]>> {
        let value = self.argument(position)?;
        match value {
            Value::Text(text) => return Ok((*text.units).into()),
            Value::Null => return Err(Box::new(Fault::NullPointer)),
            Value::Array(array) if array.element == Type::CHAR => {}
            Value::Builder(_) | Value::Exception(_) | Value::Scalar(Scalar::Char(_)) => {}
            odd => self.rigour.excuse_value(odd)?,
        }
        Ok(value.written()?.into())
    }

    /// A number as the type that the method returns.
    pub fn number(&self, value: i64) -> Value {
        Value::Scalar(Scalar::Long(value).convert(self.result))
    }
}
