//! Calls in formulas: of pure methods, and of the functions of `Math` that their bodies use.

use super::Evaluator;
use crate::program::{
    ClassInvariant, Expr, Function, LocalId, Method, MethodId, Scalar, Type,
    library::{CharFn, MathFn},
};
use crate::run::{Value, character_property};
use crate::syntax::tree::BinaryOp;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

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
            let is_trusted =
                definition.is_the_body || method.body.is_none() || it.meets_unwritten_preconditions(method);
            (is_allowed && is_trusted).then(|| it.value(&definition.value))?
        })
    }

    /// A postcondition says nothing where an argument is null or breaks its invariant.
    fn meets_unwritten_preconditions(&mut self, method: &Method) -> bool {
        let passed: Vec<_> = self.given.iter().rev().skip(1).take(method.parameters.len()).cloned().collect();
        let keeps = |it: &mut Self, invariant: &ClassInvariant, value: &Value| match (value, invariant.this) {
            (Value::Object(object), Some(this)) if object.class.ancestors.contains(&invariant.class) => it
                .with_given(vec![(this, value.clone())], |it| it.value(&invariant.formula))
                .is_some_and(|it| it.is_true()),
            _ => true,
        };
        let mut statics = method.contract.invariants.iter().filter(|invariant| invariant.this.is_none());
        statics.all(|invariant| self.truth(&invariant.formula) == Some(true))
            && passed.iter().all(|(parameter, value)| match value {
                Value::Null => method.contract.nullable_parameters.contains(parameter),
                _ => method.contract.invariants.iter().all(|invariant| keeps(self, invariant, value)),
            })
    }

    /// The distance counts as in Java, but no bit is lost on the left.
    pub(super) fn shifted(&mut self, op: BinaryOp, left: &Expr, right: &Expr) -> Option<Value> {
        let width: u32 = if left.ty == Type::INT { 32 } else { 64 };
        let value = self.number(left)?;
        let distance = self.number(right)?.mod_floor(&width.into()).to_u32()?;
        Some(Value::unbounded(match op {
            BinaryOp::ShiftLeft => value << distance,
            BinaryOp::ShiftRightUnsigned if value.is_negative() && distance > 0 => {
                (value + (BigInt::from(1) << width)) >> distance
            }
            _ => value >> distance,
        }))
    }

    pub(super) fn on_character(&mut self, function: CharFn, arguments: &[Expr], ty: Type) -> Option<Value> {
        let [only] = arguments else { return None };
        let result = character_property(function, self.number(only)?.to_u16()?)?;
        Some(Value::Scalar(Scalar::Int(result).convert(ty)))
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
