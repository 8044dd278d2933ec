//! Instructions for expressions, in Java's order of evaluation.

use super::{Compiler, Label, Yielding};
use crate::program::library::{MathFn, TextFn};
use crate::program::{Constancy, Expr, ExprKind, ObjectOp, Scalar, Type, library::Builtin};
use crate::run::{
    Flaw,
    Misconception::*,
    Value,
    code::{Detail, Instruction, Note, Place, Slot},
};
use crate::syntax::{
    Span,
    tree::{BinaryOp, UnaryOp},
};

impl<'p> Compiler<'p> {
    /// The slot that has the value. It may be a variable's own.
    pub(super) fn value(&mut self, expr: &'p Expr) -> Slot {
        self.evaluate(expr, None)
    }

    pub(super) fn value_into(&mut self, expr: &'p Expr, to: Slot) {
        let from = self.evaluate(expr, Some(to));
        self.copy(to, from, expr.span);
    }

    pub(super) fn copy(&mut self, to: Slot, from: Slot, span: Span) {
        if to != from {
            self.emit(Instruction::Move { to, from }, span);
        }
    }

    /// Like [`Self::value`], but the slot keeps its value while code that has effects runs.
    pub(super) fn held_value(&mut self, expr: &'p Expr, effects_follow: bool) -> Slot {
        if !effects_follow || expr.constant().is_some() {
            return self.value(expr);
        }
        let held = self.temporary();
        self.value_into(expr, held);
        held
    }

    pub(super) fn discard(&mut self, expr: &'p Expr) {
        match &expr.kind {
            ExprKind::Update(update) => drop(self.update(update, false, expr.span)),
            _ => drop(self.compute(expr, None)),
        }
    }

    /// `wanted` is written, if at all, only by the last instruction on each path.
    fn evaluate(&mut self, expr: &'p Expr, wanted: Option<Slot>) -> Slot {
        let shown = self.options.trace
            && !expr.span.is_unseen()
            && !matches!(expr.kind, ExprKind::Literal(_) | ExprKind::Null | ExprKind::Hole);
        if let Some(constant) = expr.constant().filter(|_| !shown && self.options.misconception.is_none()) {
            return self.constant(constant.into());
        }
        let slot = self.compute(expr, wanted);
        let implicit = match (&expr.kind, expr.object_op()) {
            (ExprKind::Convert(inner), _) => inner.span == expr.span,
            (
                _,
                Some(
                    ObjectOp::Box { value: inner, .. }
                    | ObjectOp::Unbox(inner)
                    | ObjectOp::ImpliedCast(inner)
                    | ObjectOp::NonNull(inner),
                ),
            ) => inner.span == expr.span,
            (ExprKind::Call(_, arguments), _) => matches!(&arguments[..], [only] if only.span == expr.span),
            _ => false,
        };
        if shown && !implicit {
            let told = if self.takes_notes {
                Instruction::Note(Note(Detail::Part(slot)))
            } else {
                Instruction::Evaluated(slot)
            };
            self.emit(told, expr.span);
        }
        slot
    }

    fn compute(&mut self, expr: &'p Expr, wanted: Option<Slot>) -> Slot {
        let span = expr.span;
        let ty = self.program.erasure(expr.ty);
        match &expr.kind {
            ExprKind::Literal(constant) => return self.constant(constant.into()),
            ExprKind::Null => return self.constant(Value::Null),
            ExprKind::Hole if !ty.is_array() => return self.hole(span),
            ExprKind::Local(_) | ExprKind::Field(_) | ExprKind::Object(_) if self.believed_place(expr).is_some() => {
                let place = self.locate(expr, false);
                return self.load(place, span);
            }
            ExprKind::Local(_) | ExprKind::Field(_) => {
                let variable = self.read_variable(expr);
                self.note_read(Place::Variable(variable), span);
                return variable;
            }
            ExprKind::Assign(target, value) => return self.assign(target, value, span),
            ExprKind::Update(update) => return self.update(update, self.believed_to_yield_old(update), span),
            ExprKind::Switch(switch) => {
                let result = self.temporary();
                self.switch(switch, Some(Yielding { to: result, ty, is_passed: switch.is_passed }));
                return result;
            }
            _ => {}
        }
        let to = wanted.unwrap_or_else(|| self.temporary());
        let free = self.method.next_slot;
        self.operation(expr, to);
        self.method.next_slot = free;
        to
    }

    fn hole(&mut self, span: Span) -> Slot {
        match self.program.find_hole(span) {
            Some(index) => Slot::global(self.program.fields.len() + index),
            None => self.flawed(Flaw::MissingValue, span),
        }
    }

    pub(super) fn read_variable(&mut self, expr: &'p Expr) -> Slot {
        match (&expr.kind, expr.constant()) {
            // A `case` can jump over a constant's declaration.
            (_, Some(constant)) => self.constant(constant.into()),
            (ExprKind::Field(field), _) => match &self.program[*field].constant {
                Some(value) => {
                    let trace = std::mem::take(&mut self.options.trace);
                    let slot = self.value(value);
                    self.options.trace = trace;
                    slot
                }
                None => {
                    self.initialize_class(self.program[*field].class, expr.span);
                    Slot::global(field.index())
                }
            },
            (ExprKind::Local(local), _) => self.variable(*local),
            _ => self.flawed(Flaw::Unforeseen, expr.span),
        }
    }

    fn operation(&mut self, expr: &'p Expr, to: Slot) {
        let span = expr.span;
        let ty = self.program.erasure(expr.ty);
        let instruction = match &expr.kind {
            ExprKind::Hole => Instruction::DeepCopy { to, from: self.hole(span) },
            ExprKind::Element(array, index) => {
                let array = self.held_value(array, index.has_effects);
                let index = self.value(index);
                self.note_read(Place::Element { array, index, is_checked: false }, span);
                Instruction::Load { to, array, index: self.believed_index(index, span) }
            }
            ExprKind::Object(op) if self.program.has_objects() => return self.object_operation(op, ty, to, span),
            ExprKind::Binary(op, left, right) if self.believes_in_equality(*op, left, right) => {
                return self.compare_by_equals(*op, [left, right], to, span);
            }
            ExprKind::Length(array) => Instruction::Length { to, array: self.value(array) },
            ExprKind::Unary(UnaryOp::Negate, operand)
                if ty == Type::INTEGER || (self.options.contracts && ty.is_integral()) =>
            {
                let zero = self.constant(Value::initial(ty));
                let operand = self.value(operand);
                return self.arithmetic(BinaryOp::Subtract, ty, to, [zero, operand], span);
            }
            ExprKind::Unary(UnaryOp::Plus, operand) => Instruction::Move { to, from: self.value(operand) },
            ExprKind::Unary(op, operand) => Instruction::Unary { op: *op, to, from: self.value(operand) },
            ExprKind::Convert(operand) => Instruction::Convert { ty, to, from: self.value(operand) },
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right) if self.believes(NoShortCircuit) => {
                let op = if *op == BinaryOp::And { BinaryOp::BitAnd } else { BinaryOp::BitOr };
                Instruction::Binary { op, to, left: self.held_value(left, true), right: self.value(right) }
            }
            ExprKind::Binary(BinaryOp::And | BinaryOp::Or, ..) | ExprKind::Conditional(..) => {
                return self.choice(expr, to);
            }
            ExprKind::Binary(_, left, right) if ty == Type::STRING => {
                let left = self.text_operand(left, right.has_effects);
                let right = self.value(right);
                self.emit(Instruction::Concat { to, left, right }, span);
                if expr.constancy == Constancy::Variable {
                    return;
                }
                Instruction::Pool(to)
            }
            ExprKind::Binary(op, left, right) => {
                let operands = [self.held_value(left, right.has_effects), self.value(right)];
                return self.arithmetic(*op, left.ty, to, operands, span);
            }
            ExprKind::Call(method, arguments) if arguments.len() != self.program[*method].parameters.len() => {
                Instruction::Flawed(Flaw::MissingArgument)
            }
            ExprKind::Call(method, arguments) => {
                let first = self.in_a_row(arguments);
                self.initialize_class(self.program[*method].class, span);
                return self.believed_call(*method, arguments, Instruction::Call { method: *method, to, first }, span);
            }
            ExprKind::Library(builtin @ Builtin::Math(MathFn::Abs), arguments)
                if self.options.contracts && ty.is_integral() =>
            {
                let zero = self.constant(Value::initial(ty));
                let first = self.in_a_row(arguments);
                self.emit(Instruction::RefuseOverflow { op: BinaryOp::Subtract, left: zero, right: first }, span);
                Instruction::Library { builtin: *builtin, ty, to, first, count: 1 }
            }
            ExprKind::Library(builtin, arguments) => {
                let first = self.in_a_row(arguments);
                if *builtin == Builtin::Text(TextFn::CharAt) {
                    let index = self.believed_index(first.plus(1), span);
                    self.copy(first.plus(1), index, span);
                }
                if matches!((builtin, &arguments[..]), (Builtin::System(_), [only]) if only.ty.is_array()) {
                    // Printing a null `char[]` throws, and only the type tells it from a null string.
                    let length = self.temporary();
                    self.emit(Instruction::Length { to: length, array: first }, span);
                }
                self.emit(
                    Instruction::Library { builtin: *builtin, ty, to, first, count: arguments.len() as u8 },
                    span,
                );
                return self.change_string_if_believed(expr, to);
            }
            ExprKind::NewArray(sizes) => {
                Instruction::NewArray { ty, to, first: self.in_a_row(sizes), count: sizes.len() as u32 }
            }
            ExprKind::ArrayOf(all) => {
                Instruction::ArrayOf { ty, to, first: self.in_a_row(all), count: all.len() as u32 }
            }
            // `compute` has taken these, but for a formula, which only the monitor evaluates.
            ExprKind::Literal(_)
            | ExprKind::Null
            | ExprKind::Local(_)
            | ExprKind::Field(_)
            | ExprKind::Assign(..)
            | ExprKind::Update(_)
            | ExprKind::Switch(_)
            | ExprKind::Object(_)
            | ExprKind::Formula(_) => Instruction::Flawed(Flaw::Unforeseen),
        };
        self.emit(instruction, span);
    }

    /// `ty` is the type of the operands.
    pub(super) fn arithmetic(&mut self, op: BinaryOp, ty: Type, to: Slot, [left, right]: [Slot; 2], span: Span) {
        if ty == Type::INTEGER {
            return self.emit(Instruction::Unbounded { op, to, left, right }, span);
        }
        if self.options.misconception.is_some_and(|belief| belief.bends(op, ty)) {
            return self.emit(Instruction::Mistaken { op, ty, to, left, right }, span);
        }
        if self.options.contracts && ty.is_integral() && !op.is_comparison() {
            self.emit(Instruction::RefuseOverflow { op, left, right }, span);
        }
        self.emit(Instruction::Binary { op, to, left, right }, span);
    }

    /// The left side of `+`. A StringBuilder there is turned into text before the right side can change it.
    fn text_operand(&mut self, left: &'p Expr, effects_follow: bool) -> Slot {
        let slot = self.held_value(left, effects_follow);
        if effects_follow && left.ty == Type::BUILDER {
            let right = self.constant(Value::literal(&[]));
            self.emit(Instruction::Concat { to: slot, left: slot, right }, left.span);
        }
        slot
    }

    pub(super) fn in_a_row(&mut self, values: &'p [Expr]) -> Slot {
        let first = self.temporaries(values.len() as u32);
        values.iter().zip(0..).for_each(|(value, offset)| self.value_into(value, first.plus(offset)));
        first
    }

    fn choice(&mut self, expr: &'p Expr, to: Slot) {
        let otherwise = self.label();
        let end = self.label();
        match &expr.kind {
            ExprKind::Conditional(condition, yes, no) => {
                self.branch(condition, false, otherwise);
                self.value_into(yes, to);
                self.jump(end, expr.span);
                self.place(otherwise);
                self.value_into(no, to);
            }
            ExprKind::Binary(op, left, right) => {
                let decisive = *op == BinaryOp::Or;
                self.branch(left, decisive, otherwise);
                self.value_into(right, to);
                self.jump(end, expr.span);
                self.place(otherwise);
                let from = self.constant(Value::Scalar(Scalar::Boolean(decisive)));
                self.copy(to, from, expr.span);
            }
            _ => self.emit(Instruction::Flawed(Flaw::Unforeseen), expr.span),
        }
        self.place(end);
    }

    /// Jumps to `to` if the condition's value is `when`.
    pub(super) fn branch(&mut self, condition: &'p Expr, when: bool, to: Label) {
        let free = self.method.next_slot;
        match &condition.kind {
            _ if self.options.trace || self.options.misconception.is_some() => {
                self.branch_on_value(condition, when, to)
            }
            ExprKind::Unary(UnaryOp::Not, operand) => self.branch(operand, !when, to),
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right) => {
                let decisive = *op == BinaryOp::Or;
                let past = self.label();
                self.branch(left, decisive, if decisive == when { to } else { past });
                self.branch(right, when, to);
                self.place(past);
            }
            ExprKind::Binary(op, left, right) if op.is_comparison() && left.ty != Type::INTEGER => {
                let left = self.held_value(left, right.has_effects);
                let right = self.value(right);
                self.emit(Instruction::Compare { when, op: *op, left, right, target: to.0 }, condition.span);
            }
            _ => self.branch_on_value(condition, when, to),
        }
        self.method.next_slot = free;
    }

    fn branch_on_value(&mut self, condition: &'p Expr, when: bool, to: Label) {
        let slot = self.value(condition);
        self.emit(Instruction::Branch { when, condition: slot, target: to.0 }, condition.span);
    }
}
