//! Reads a value as the kind that its type promises, and decides what happens if it is not.

use super::{
    Flaw, Options, Value,
    ending::{Fault, Outcome, flawed},
};
use crate::program::{Method, Program, Scalar};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Rigour {
    /// An odd value ends the run as an internal error.
    Strict,
    /// Odd values are expected, and the run makes the best of them. No answer key comes from such a run.
    Lenient,
}

impl Rigour {
    /// Under a misconception, an `int` can hold a fraction, and a variable can be read before it is assigned.
    /// And where contracts are checked, the object that a native method returns is unknown, and so left unset.
    pub fn of(program: &Program, options: Options) -> Self {
        let returns_unknown =
            |method: &Method| method.body.is_none() && method.result.is_reference() && !method.result.is_array();
        let has_unknowns = options.contracts && program.methods.iter().any(returns_unknown);
        if options.misconception.is_some() || has_unknowns { Self::Lenient } else { Self::Strict }
    }

    /// Returns only if the run may go on in spite of the flaw.
    #[cold]
    pub fn excuse(self, flaw: Flaw) -> Outcome<()> {
        match self {
            Self::Strict => flawed(flaw),
            Self::Lenient => Ok(()),
        }
    }

    #[cold]
    pub fn excuse_value(self, odd: &Value) -> Outcome<()> {
        self.excuse(if matches!(odd, Value::Unset) { Flaw::MissingValue } else { Flaw::WrongKind })
    }

    /// For a place that takes a value of any kind.
    #[inline(always)]
    pub fn assigned(self, value: &Value) -> Outcome<&Value> {
        if matches!(value, Value::Unset) {
            self.excuse(Flaw::MissingValue)?;
        }
        Ok(value)
    }

    #[inline(always)]
    pub fn truth(self, value: &Value) -> Outcome<bool> {
        match value {
            Value::Scalar(Scalar::Boolean(truth)) => Ok(*truth),
            odd => self.excuse_value(odd).map(|()| false),
        }
    }

    #[inline(always)]
    pub fn int(self, value: &Value) -> Outcome<i32> {
        match value {
            Value::Scalar(Scalar::Int(value)) => Ok(*value),
            other => self.other_int(other),
        }
    }

    #[inline(never)]
    fn other_int(self, value: &Value) -> Outcome<i32> {
        let is_whole = matches!(value, Value::Big(_)) || value.scalar().is_some_and(|it| it.ty().is_integral());
        if !is_whole {
            self.excuse_value(value)?;
        }
        Ok(value.to_int())
    }

    pub fn scalar(self, value: &Value) -> Outcome<Scalar> {
        value.scalar().map_or_else(|| self.excuse_value(value).map(|()| Scalar::Int(0)), Ok)
    }

    /// What comes of using a value as an object that it is not. Only `null` is the program's fault.
    #[cold]
    pub fn not_an_object(self, value: &Value) -> Box<Fault> {
        let excused = if matches!(value, Value::Null) { Ok(()) } else { self.excuse_value(value) };
        excused.err().unwrap_or_else(|| Box::new(Fault::NullPointer))
    }

    #[inline(always)]
    pub fn array(self, value: &Value) -> Outcome<&super::Array> {
        value.as_array().ok_or_else(|| self.not_an_object(value))
    }

    #[inline(always)]
    pub fn object(self, value: &Value) -> Outcome<&super::Object> {
        if let Value::Object(object) = value { Ok(object) } else { Err(self.not_an_object(value)) }
    }

    pub fn text(self, value: &Value) -> Outcome<&[u16]> {
        value.as_text().map_err(|_| self.not_an_object(value))
    }
}
