//! The strings in a formula.

use super::Evaluator;
use crate::program::{
    Constant, Expr, Scalar, Type,
    library::{BuilderFn, TextFn},
};
use crate::run::Value;
use num_traits::ToPrimitive;

impl Evaluator<'_> {
    /// A value as it appears in a string.
    fn units(&mut self, expr: &Expr) -> Option<Vec<u16>> {
        let mut units = Vec::new();
        match self.value(expr)? {
            Value::Text(text) => units.extend(&text.units),
            Value::Builder(builder) if !self.in_past => units.extend(builder.units.borrow().iter()),
            other => Constant::Scalar(other.scalar().filter(|_| expr.ty != Type::INTEGER)?).write(&mut units),
        }
        self.work += units.len() as u64 / 16;
        Some(units)
    }

    pub(super) fn joined(&mut self, left: &Expr, right: &Expr) -> Option<Value> {
        Some(Value::text([self.units(left)?, self.units(right)?].concat()))
    }

    pub(super) fn builder_method(&mut self, function: BuilderFn, arguments: &[Expr]) -> Option<Value> {
        let alike = match function {
            BuilderFn::ToString => TextFn::ValueOf,
            BuilderFn::CharAt => TextFn::CharAt,
            BuilderFn::Substring => TextFn::Substring,
            _ => return None,
        };
        self.string_method(alike, arguments)
    }

    pub(super) fn string_method(&mut self, function: TextFn, arguments: &[Expr]) -> Option<Value> {
        let (receiver, rest) = arguments.split_first()?;
        let units = self.units(receiver)?;
        let mut index = |expr: &Expr| self.number(expr)?.to_usize();
        Some(match (function, rest) {
            (TextFn::ValueOf, []) => Value::text(units),
            (TextFn::Length, []) => Value::unbounded(units.len().into()),
            (TextFn::IsEmpty, []) => Value::boolean(units.is_empty()),
            (TextFn::CharAt, [at]) => Value::Scalar(Scalar::Char(*units.get(index(at)?)?)),
            (TextFn::Substring, [from]) => Value::text(units.get(index(from)?..)?.into()),
            (TextFn::Substring, [from, to]) => Value::text(units.get(index(from)?..index(to)?)?.into()),
            (TextFn::Concat, [other]) => Value::text([units, self.units(other)?].concat()),
            (TextFn::Equals, [other]) => {
                Value::boolean(matches!(self.value(other)?, Value::Text(text) if *text.units == units))
            }
            _ => return None,
        })
    }
}
