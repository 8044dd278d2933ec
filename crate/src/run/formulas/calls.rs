//! Calls in formulas: of pure methods, and of the functions of `Math` that their bodies use.

use super::Evaluator;
use crate::program::{Expr, Function, LocalId, MethodId, library::MathFn};
use crate::run::Value;

/// Each call takes room on the stack, of which a browser has little.
const MAX_GIVEN: usize = 150;

impl Evaluator<'_> {
    pub(super) fn with_given(
        &mut self,
        variables: Vec<(LocalId, Value)>,
        inside: impl FnOnce(&mut Self) -> Option<Value>,
    ) -> Option<Value> {
        let outer = self.given.len();
        self.given.extend(variables);
        // A call with no arguments has to count as well.
        self.given.push((LocalId(u32::MAX), Value::Unset));
        let value = if self.given.len() > MAX_GIVEN { None } else { inside(self) };
        self.given.truncate(outer);
        value
    }

    /// Outside its precondition, a call is undefined.
    pub(super) fn call(&mut self, id: MethodId, arguments: &[Expr]) -> Option<Value> {
        let values = arguments.iter().map(|it| self.value(it)).collect::<Option<_>>()?;
        self.apply(id, values)
    }

    pub(super) fn apply(&mut self, id: MethodId, values: Vec<Value>) -> Option<Value> {
        let method = &self.program[id];
        let definition = method.contract.definition.as_ref()?;
        self.work += 20;
        self.with_given(method.parameters.iter().copied().zip(values).collect(), |it| {
            let is_allowed = method.contract.requires.iter().all(|condition| it.truth(condition) == Some(true));
            is_allowed.then(|| it.value(&definition.value))?
        })
    }

    pub(super) fn on_whole_numbers(&mut self, function: MathFn, arguments: &[Expr]) -> Option<Value> {
        let function = match function {
            MathFn::Abs => Function::Abs,
            MathFn::Min => Function::Min,
            MathFn::Max => Function::Max,
            MathFn::FloorDiv => Function::Div,
            MathFn::FloorMod => Function::Mod,
            _ => return None,
        };
        let numbers: Vec<_> = arguments.iter().map(|argument| self.number(argument)).collect::<Option<_>>()?;
        function.evaluate(&numbers).map(Value::unbounded)
    }
}
