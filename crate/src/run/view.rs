//! What an observer can see of a running program.

use super::{Machine, StepKind, Value, saved::ClassState};
use crate::program::{Method, Type};
use crate::syntax::Span;

/// The moment after a statement or a test.
pub struct Step<'m> {
    pub kind: StepKind,
    pub span: Span,
    /// The condition, the selector, the result or the exception.
    pub value: &'m Value,
    pub machine: &'m Machine<'m>,
}

pub struct Variable<'m> {
    pub name: &'m str,
    pub ty: Type,
    pub value: &'m Value,
}

impl Machine<'_> {
    /// The number of frames. They are numbered from 0, the outermost.
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    pub fn method(&self, frame: usize) -> &Method {
        &self.code.program[self.frames[frame].method]
    }

    /// What the frame is executing.
    pub fn position(&self, frame: usize) -> Span {
        self.code.places[self.frames[frame].resume - 1].0
    }

    /// The frame's variables that are in scope, oldest first, without the `args` of `main`.
    pub fn locals(&self, frame: usize) -> Vec<Variable<'_>> {
        let program = self.code.program;
        let state = self.frames[frame];
        let method = self.method(frame);
        let mut scope = program.scope(self.code.places[state.resume - 1].1);
        let is_words = |id| frame == 0 && method.parameters == [id] && program[id].ty == Type::STRING.array();
        scope.retain(|id| !program[*id].name.is_empty() && !is_words(*id));
        let variable = |id: &crate::program::LocalId| {
            let local = &program[*id];
            Variable { name: &local.name, ty: local.ty, value: &self.stack[state.base + local.slot as usize] }
        };
        scope.iter().map(variable).collect()
    }

    /// The static fields that exist by now, without constants. A name that two classes use has its class before it.
    pub fn fields(&self) -> Vec<(String, Variable<'_>)> {
        let program = self.code.program;
        let fields = program.fields.iter().zip(&self.stack).filter(|(field, _)| {
            let untouched = self.classes[field.class.index()] == ClassState::Untouched;
            field.constant.is_none() && !(untouched && program[field.class].initializer.is_some())
        });
        let qualified = |field: &crate::program::Field| {
            let shared = program.fields.iter().filter(|other| other.name == field.name).count() > 1;
            let hidden = program.locals.iter().any(|local| local.name == field.name);
            match &*program[field.class].name {
                _ if !shared && !hidden => field.name.clone(),
                "" => format!("Main.{}", field.name),
                class => format!("{class}.{}", field.name),
            }
        };
        fields.map(|(field, value)| (qualified(field), Variable { name: &field.name, ty: field.ty, value })).collect()
    }

    /// By the position of their declarations.
    pub(crate) fn field_values(&self) -> &[Value] {
        &self.stack[..self.code.program.fields.len()]
    }

    /// The variable that [`Self::visible`] lists under this name.
    pub fn variable_mut(&mut self, name: &str) -> Option<&mut Value> {
        let (_, value) = self.visible().into_iter().find(|(own, _)| own == name)?;
        let address = self.stack.iter().position(|slot| std::ptr::eq(slot, value))?;
        self.stack.get_mut(address)
    }

    /// The names and values of the fields and of the innermost frame's variables that have a value.
    pub fn visible(&self) -> Vec<(String, &Value)> {
        let fields = self.fields().into_iter().map(|(name, field)| (name, field.value));
        let locals = self.locals(self.depth() - 1).into_iter().map(|local| (local.name.to_string(), local.value));
        fields.chain(locals).filter(|(_, value)| !matches!(value, Value::Unset)).collect()
    }
}
