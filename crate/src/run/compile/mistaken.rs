//! The instructions by which a run under a misconception differs from Java's.

use super::{Compiler, Enclosing, Label, Options};
use crate::program::{Expr, ExprKind, Loop, MethodId, Scalar, Target, Type, Update};
use crate::run::{
    Misconception::{self, *},
    Value,
    code::{Instruction, ObjectInstruction, Slot},
    misconception::{is_an_object, names_an_object},
};
use crate::syntax::{Span, tree::BinaryOp};

/// How a loop's turns are miscounted, with the slot that keeps track.
#[derive(Clone, Copy)]
pub(super) enum Miscount {
    No,
    TooMany { is_extra_turn: Slot },
    TooFew { mark: Slot },
}

/// The global slots through which a method hands its parameters back.
pub(super) fn scratch_slots(options: Options) -> usize {
    if options.misconception.is_some_and(|belief| matches!(belief, PrimitivesByReference | ParametersRebindCaller)) {
        8
    } else {
        0
    }
}

impl<'p> Compiler<'p> {
    pub(super) fn believes(&self, belief: Misconception) -> bool {
        self.options.misconception == Some(belief)
    }

    pub(super) fn believed_to_yield_old(&self, update: &Update) -> bool {
        let is_prefix = update.operand.span.start < update.target.span.start;
        (update.yields_old_value && !self.believes(PostfixYieldsNewValue))
            || (is_prefix && self.believes(PrefixYieldsOldValue))
    }

    pub(super) fn believed_index(&mut self, index: Slot, span: Span) -> Slot {
        if !self.believes(IndicesFromOne) {
            return index;
        }
        let to = self.temporary();
        let one = self.constant(Value::int(1));
        self.emit(Instruction::Binary { op: BinaryOp::Subtract, to, left: index, right: one }, span);
        to
    }

    pub(super) fn believed_exit(&self, target: Target) -> Target {
        let mut loops = self.method.enclosing.iter().filter_map(|enclosing| match enclosing {
            Enclosing::Continuable { target, .. } => Some(*target),
            _ => None,
        });
        let leaves_all = self.believes(BreakLeavesAllLoops) && loops.clone().any(|own| own == target);
        loops.next().filter(|_| leaves_all).unwrap_or(target)
    }

    pub(super) fn copy_if_believed(&mut self, value: &Expr, slot: Slot) {
        if self.believes(ArraysAreCopied) && value.ty.is_array() {
            self.emit(Instruction::DeepCopy { to: slot, from: slot }, value.span);
        }
        if self.believes(ObjectsAreCopied) && self.program.has_objects() && names_an_object(self.program, value) {
            self.on_objects(ObjectInstruction::CopyAll(slot), value.span);
        }
    }

    pub(super) fn hand_back_parameters(&mut self, span: Span) {
        for position in 0..self.method.function.parameters.min(scratch_slots(self.options) as u32) {
            self.copy(self.nothing().plus(1 + position), Slot::local(position), span);
        }
    }

    /// `call` is Java's instruction, and its arguments are in their row.
    pub(super) fn believed_call(&mut self, method: MethodId, arguments: &[Expr], call: Instruction, span: Span) {
        let (Instruction::Call { to, first, .. } | Instruction::Object(ObjectInstruction::Dispatch { to, first, .. })) =
            call
        else {
            return self.emit(call, span);
        };
        let program = self.program;
        let callee = &program[method];
        if self.options.misconception.is_none() || callee.span.is_unseen() {
            return self.emit(call, span);
        }
        let written = || arguments.iter().zip(0..).skip(callee.unwritten_parameters);
        written().for_each(|(argument, at)| self.copy_if_believed(argument, first.plus(at)));
        if self.believes(ObjectPicksOverload) && self.program.has_objects() {
            return self.call_by_real_types(method, call, [to, first], span);
        }
        if scratch_slots(self.options) == 0 || callee.is_abstract {
            return self.emit(call, span);
        }
        let result = self.temporary();
        self.emit(self.call_instruction(method, matches!(call, Instruction::Object(_)), result, first), span);
        let room = scratch_slots(self.options) as u32;
        for (argument, position) in written().take_while(|(_, at)| *at < room) {
            let is_handed_back = is_an_object(self.program, argument.ty) == self.believes(ParametersRebindCaller);
            if let (ExprKind::Local(local), true) = (&argument.kind, is_handed_back && argument.ty != Type::BUILDER) {
                self.copy(self.variable(*local), self.nothing().plus(position + 1), span);
            }
        }
        self.copy(to, result, span);
    }

    pub(super) fn begin_miscount(&mut self, repeat: &Loop, span: Span) -> Miscount {
        let applies = |target: Option<Target>| target.is_none_or(|target| target == repeat.target);
        let too_many = match self.options.misconception {
            Some(OneTurnTooMany(target)) if applies(target) => true,
            Some(OneTurnTooFew(target)) if applies(target) => false,
            _ => return Miscount::No,
        };
        let slot = self.temporary();
        self.copy(slot, self.nothing(), span);
        if too_many { Miscount::TooMany { is_extra_turn: slot } } else { Miscount::TooFew { mark: slot } }
    }

    pub(super) fn miscount_turn(&mut self, miscount: Miscount, span: Span) {
        if let Miscount::TooFew { mark } = miscount {
            self.emit(Instruction::Mark(mark), span);
        }
    }

    /// `test` jumps to `start` if the loop goes on.
    pub(super) fn miscounted_test(
        &mut self,
        miscount: Miscount,
        start: Label,
        span: Span,
        test: impl FnOnce(&mut Self),
    ) {
        match miscount {
            Miscount::No => test(self),
            Miscount::TooFew { mark } => {
                test(self);
                self.emit(Instruction::Rewind(mark), span);
            }
            Miscount::TooMany { is_extra_turn } => {
                let end = self.label();
                let yes = self.constant(Value::Scalar(Scalar::Boolean(true)));
                self.emit(Instruction::Branch { when: true, condition: is_extra_turn, target: end.0 }, span);
                test(self);
                self.copy(is_extra_turn, yes, span);
                self.jump(start, span);
                self.place(end);
            }
        }
    }
}
