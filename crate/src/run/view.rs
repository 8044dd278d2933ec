//! What an observer can see of a running program.

use super::{Machine, StepKind, Value, machine::Frame, saved::ClassState};
use crate::program::{LocalId, Method, Type};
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
    /// The number of frames, without those of the library. They are numbered from 0, the outermost.
    pub fn depth(&self) -> usize {
        self.frames.last().map_or(0, |top| top.shown_depth as usize)
    }

    fn frame(&self, number: usize) -> Frame {
        match self.frames[number] {
            // No hidden frame lies below it.
            frame if frame.shown_depth as usize == number + 1 => frame,
            _ => self.frames[self.frames.partition_point(|frame| frame.shown_depth as usize <= number)],
        }
    }

    pub fn method(&self, frame: usize) -> &Method {
        &self.code.program[self.frame(frame).method]
    }

    /// What the frame is executing.
    pub fn position(&self, frame: usize) -> Span {
        self.code.places[self.frame(frame).resume - 1].0.seen()
    }

    /// The frame's variables that are in scope, oldest first, without the `args` of `main`.
    pub fn locals(&self, frame: usize) -> Vec<Variable<'_>> {
        let program = self.code.program;
        let variable = |(id, address): (LocalId, usize)| Variable {
            name: &program[id].name,
            ty: program[id].ty,
            value: &self.stack[address],
        };
        let is_words = |id| frame == 0 && self.method(0).parameters == [id] && program[id].ty == Type::STRING.array();
        self.addresses(frame).into_iter().filter(|(id, _)| !is_words(*id)).map(variable).collect()
    }

    /// Where on the stack the frame's variables lie, for those that are in scope and have a name.
    pub(super) fn addresses(&self, frame: usize) -> Vec<(LocalId, usize)> {
        let program = self.code.program;
        let state = self.frame(frame);
        let mut own = program.scope(self.code.places[state.resume - 1].1);
        own.retain(|id| program[*id].method == Some(state.method));
        let is_hidden = |id: &LocalId| own.iter().any(|it| program[*it].name == program[*id].name);
        let captured = self.code.functions[state.method.index()].captured.iter().filter(|(id, _)| !is_hidden(id));
        let captured = captured.map(|(id, slot)| (*id, slot.address(state.base)));
        let all = captured.chain(own.iter().map(|id| (*id, state.base + program[*id].slot as usize)));
        all.filter(|(id, _)| !program[*id].name.is_empty()).collect()
    }

    /// The static fields that exist by now, without constants. A name that two classes use has its class before it.
    pub fn fields(&self) -> Vec<(String, Variable<'_>)> {
        let program = self.code.program;
        let is_written = |field: &crate::program::Field| {
            let class = &program[field.class];
            field.is_static
                && !field.span.is_unseen()
                && !class.constants.iter().any(|it| program[*it].name == field.name)
        };
        let fields =
            program.fields.iter().zip(&self.stack).filter(|(field, _)| is_written(field)).filter(|(field, _)| {
                let untouched = self.classes[field.class.index()] == ClassState::Untouched;
                field.constant.is_none() && !(untouched && program[field.class].initializer.is_some())
            });
        let qualified = |field: &crate::program::Field| {
            let shared =
                program.fields.iter().filter(|other| other.name == field.name && is_written(other)).count() > 1;
            let hidden = program.locals.iter().any(|local| local.name == field.name && !local.span.is_unseen());
            match &*program[field.class].name {
                _ if !shared && !hidden => field.name.clone(),
                "" => format!("Main.{}", field.name),
                class => format!("{class}.{}", field.name),
            }
        };
        fields.map(|(field, value)| (qualified(field), Variable { name: &field.name, ty: field.ty, value })).collect()
    }

    /// As in `fib(3)`, for a frame that has just begun.
    pub(crate) fn call_text(&self, frame: usize) -> String {
        let method = self.method(frame);
        let base = self.frame(frame).base;
        let program = self.code.program;
        let locals = self.locals(frame);
        let arguments = method.written_parameters().iter().map(|id| &self.stack[base + program[*id].slot as usize]);
        let shown = arguments.filter(|value| locals.iter().any(|local| std::ptr::eq(local.value, *value)));
        format!("{}({})", method.name, shown.map(Value::show_briefly).collect::<Vec<_>>().join(", "))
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

    /// [`Self::visible`] as text. An object is listed by its fields, as `p.x` and `p.y`.
    pub(crate) fn shown_variables(&self, is_final: bool) -> Vec<(String, String)> {
        let program = self.code.program;
        let show = |value: &Value| if is_final { value.show_state() } else { value.show() };
        let mut shown = Vec::new();
        for (name, Variable { ty, value, .. }) in self.visible_variables() {
            let fields = match value {
                Value::Object(object) if program.has_objects() => object.paths(&name, ty, program),
                _ => None,
            };
            match fields {
                Some(fields) => {
                    let parts = fields.into_iter().filter(|(_, part)| !part.is_opaque());
                    shown.extend(parts.map(|(path, part)| (path, show(&part))));
                }
                None => shown.push((name, show(value))),
            }
        }
        shown
    }

    /// The names and values of the fields and of the innermost frame's variables that have a value to show.
    pub fn visible(&self) -> Vec<(String, &Value)> {
        self.visible_variables().into_iter().map(|(name, variable)| (name, variable.value)).collect()
    }

    fn visible_variables(&self) -> Vec<(String, Variable<'_>)> {
        let locals = self.locals(self.depth() - 1).into_iter().map(|local| (local.name.to_string(), local));
        let has_value = |(_, it): &(String, Variable)| !matches!(it.value, Value::Unset) && !it.value.is_opaque();
        self.fields().into_iter().chain(locals).filter(has_value).collect()
    }
}
