//! The instructions by which a run differs under a misconception about objects.

use super::Compiler;
use crate::program::{ClassId, Expr, ExprKind, Hook, MethodId, ObjectCall, ObjectOp};
use crate::run::{
    Flaw,
    Misconception::*,
    code::{Instruction, Slot},
    misconception::{changed_string, compares_objects, narrower_overloads},
};
use crate::syntax::{
    Span,
    tree::{BinaryOp, UnaryOp},
};

impl<'p> Compiler<'p> {
    /// For a static field that is believed to lie in an object: that object, unless it is `this`, and the slot.
    pub(super) fn believed_place(&self, expr: &'p Expr) -> Option<(Option<&'p Expr>, u32)> {
        let id = expr.as_field().filter(|id| self.believes(StaticsPerObject) && self.program[*id].is_static)?;
        let slot = self.code.classes.slot(id)?;
        if let Some(ObjectOp::Through { object, .. }) = expr.object_op() {
            return Some((Some(object), slot));
        }
        let method = &self.program[self.method.id?];
        let has_object = !method.is_static() && self.program.is_subclass(method.class, self.program[id].class);
        (has_object && matches!(expr.kind, ExprKind::Field(_))).then_some((None, slot))
    }

    pub(super) fn give_own_statics(&mut self, class: ClassId, object: Slot, span: Span) {
        let program = self.program;
        let ancestors =
            if self.code.misconception == Some(StaticsPerObject) { program.ancestors(class) } else { Vec::new() };
        for id in ancestors.into_iter().flat_map(|class| &program[class].fields).filter(|id| program[**id].is_static) {
            if let Some(field) = self.code.classes.slot(*id) {
                self.emit(Instruction::SetField { object, field, from: Slot::global(id.index()) }, span);
            }
        }
    }

    /// The method, and whether the object's class picks it.
    pub(super) fn believed_callee(&self, call: &ObjectCall) -> (MethodId, bool) {
        let method = &self.program[call.method];
        let takes_index = call.arguments.last().is_some_and(|last| last.ty.is_primitive());
        let hook = match self.options.misconception {
            Some(RemoveLeavesGap) if takes_index => self.program.hook(Hook::RemoveLeavingGap),
            Some(RemoveLeavesGap) => self.program.hook(Hook::RemoveValueLeavingGap),
            Some(RemoveTakesValue) if takes_index => self.program.hook(Hook::RemoveValue),
            Some(DeclaredTypePicksMethod) if method.body.is_some() && !method.span.is_unseen() => {
                return (call.method, false);
            }
            _ => None,
        };
        hook.filter(|_| self.program.removes_from_list(call))
            .map_or((call.method, call.is_virtual), |hook| (hook, false))
    }

    pub(super) fn call_by_real_types(
        &mut self,
        method: MethodId,
        call: Instruction,
        [to, first]: [Slot; 2],
        span: Span,
    ) {
        let program = self.program;
        let end = self.label();
        for rival in narrower_overloads(program, method) {
            let other = self.label();
            let types = program[rival].parameters.iter().map(|parameter| program[*parameter].ty).zip(0..);
            types
                .filter(|(ty, _)| ty.is_reference())
                .for_each(|(ty, at)| self.jump_if_instance(first.plus(at), ty, false, other, span));
            self.emit(self.call_instruction(rival, self.code.classes.selector(rival).is_some(), to, first), span);
            self.jump(end, span);
            self.place(other);
        }
        self.emit(call, span);
        self.place(end);
    }

    pub(super) fn believes_in_equality(&self, op: BinaryOp, left: &Expr, right: &Expr) -> bool {
        self.believes(IdentityIsEquality)
            && self.program.has_objects()
            && compares_objects(op, left, right)
            && !self.is_inside_equals()
    }

    /// There, `this == other` would call itself.
    fn is_inside_equals(&self) -> bool {
        self.method.id.is_some_and(|id| self.program[id].name == "equals")
    }

    pub(super) fn compare_by_equals(&mut self, op: BinaryOp, operands: [&'p Expr; 2], to: Slot, span: Span) {
        let first = self.temporaries(2);
        operands.into_iter().zip(0..).for_each(|(operand, at)| self.value_into(operand, first.plus(at)));
        let call = self.program.hook(Hook::Equal).map(|method| Instruction::Call { method, to, first });
        self.emit(call.unwrap_or(Instruction::Flawed(Flaw::Unforeseen)), span);
        if op == BinaryOp::NotEqual {
            self.emit(Instruction::Unary { op: UnaryOp::Not, to, from: to }, span);
        }
    }

    pub(super) fn change_string_if_believed(&mut self, call: &'p Expr, result: Slot) {
        if let Some(local) = changed_string(call).filter(|_| self.believes(StringMethodChangesString)) {
            self.copy(self.variable(local), result, call.span);
        }
    }
}
