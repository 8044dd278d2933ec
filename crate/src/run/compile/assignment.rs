//! Instructions for assignments, `++` and `--`.

use super::Compiler;
use crate::program::{Expr, ExprKind, ObjectOp, Type, Update};
use crate::run::code::{Detail, Instruction, ObjectInstruction, Place, Slot};
use crate::syntax::Span;

impl<'p> Compiler<'p> {
    pub(super) fn locate(&mut self, target: &'p Expr, effects_follow: bool) -> Place {
        if let Some((object, field)) = self.believed_place(target) {
            let object = object.map_or(Slot::local(0), |object| self.held_value(object, effects_follow));
            return Place::Field { object, field };
        }
        match (&target.kind, target.object_op()) {
            (ExprKind::Element(array, index), _) => {
                let array = self.held_value(array, effects_follow || index.has_effects);
                let index = self.held_value(index, effects_follow);
                let is_checked = self.program.has_objects() && target.ty.is_reference() && target.ty != Type::STRING;
                Place::Element { array, index: self.believed_index(index, target.span), is_checked }
            }
            (_, Some(ObjectOp::Field(object, field))) => {
                Place::Field { object: self.held_value(object, effects_follow), field: self.slot_of(*field) }
            }
            (_, Some(ObjectOp::Through { object, member })) => {
                self.discard(object);
                self.locate(member, effects_follow)
            }
            _ => Place::Variable(self.read_variable(target)),
        }
    }

    /// Into a slot of its own.
    pub(super) fn load(&mut self, place: Place, span: Span) -> Slot {
        let to = self.temporary();
        match place {
            Place::Variable(variable) => self.copy(to, variable, span),
            Place::Element { array, index, .. } => self.emit(Instruction::Load { to, array, index }, span),
            Place::Field { object, field } => self.emit(Instruction::GetField { to, object, field }, span),
        }
        to
    }

    fn store(&mut self, place: Place, from: Slot, span: Span) {
        match place {
            Place::Variable(to) => self.copy(to, from, span),
            Place::Element { array, index, is_checked: false } => {
                self.emit(Instruction::Store { array, index, from }, span)
            }
            Place::Element { array, index, .. } => {
                self.on_objects(ObjectInstruction::Store { array, index, from }, span)
            }
            Place::Field { object, field } => self.emit(Instruction::SetField { object, field, from }, span),
        }
        self.note_write(place, span);
    }

    pub(super) fn assign(&mut self, target: &'p Expr, value: &'p Expr, span: Span) -> Slot {
        if target.has_effects && matches!(target.kind, ExprKind::Field(_)) && self.believed_place(target).is_none() {
            // The field's class is initialized only after the value is known.
            let from = self.held_value(value, true);
            let to = self.read_variable(target);
            self.store(Place::Variable(to), from, span);
            return from;
        }
        match self.locate(target, value.has_effects) {
            Place::Variable(to) => {
                self.value_into(value, to);
                self.copy_if_believed(value, to);
                // In the command language, an array is a value.
                if target.ty == Type::INTEGER.array() {
                    self.emit(Instruction::DeepCopy { to, from: to }, span);
                }
                self.note_write(Place::Variable(to), span);
                to
            }
            place => {
                let is_copied = matches!(place, Place::Field { .. }) && self.options.misconception.is_some();
                let from = self.held_value(value, is_copied);
                if is_copied {
                    self.copy_if_believed(value, from);
                }
                self.store(place, from, target.span);
                from
            }
        }
    }

    pub(super) fn update(&mut self, update: &'p Update, yields_old_value: bool, span: Span) -> Slot {
        let Update { target, operand, .. } = update;
        let place = self.locate(target, operand.has_effects);
        self.note_read(place, span);
        let (old, new) = match place {
            Place::Variable(variable) if !yields_old_value && !operand.has_effects => (variable, variable),
            Place::Variable(variable) => (self.load(place, span), variable),
            _ => (self.load(place, target.span), self.temporary()),
        };
        if self.options.trace {
            self.note(Detail::Part(old), target.span);
        }
        let held = self.program.unboxed(target.ty);
        if held == target.ty {
            self.combine(update, held, old, new, span);
        } else {
            let number = self.temporary();
            self.unbox(old, held, number, span);
            self.combine(update, held, number, number, span);
            self.on_objects(ObjectInstruction::Box { is_new: false, to: new, from: number }, span);
        }
        self.store(place, new, target.span);
        if yields_old_value { old } else { new }
    }

    /// `held` is the type of the old value and of the new one.
    fn combine(&mut self, Update { op, operand, .. }: &'p Update, held: Type, old: Slot, new: Slot, span: Span) {
        let right = self.value(operand);
        if held == Type::STRING {
            self.emit(Instruction::Concat { to: new, left: old, right }, span);
        } else if held == operand.ty {
            self.arithmetic(*op, operand.ty, new, [old, right], span);
        } else {
            let wide = self.temporary();
            self.emit(Instruction::Convert { ty: operand.ty, to: wide, from: old }, span);
            self.arithmetic(*op, operand.ty, wide, [wide, right], span);
            self.emit(Instruction::Convert { ty: held, to: new, from: wide }, span);
        }
    }
}
