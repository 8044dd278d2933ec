//! Instructions for statements.

use super::{Compiler, Enclosing, Label, Yielding};
use crate::program::{
    Base, ExceptionClass, Expr, ExprKind, Language, Loop, LoopKind, Node, ObjectOp, Stmt, StmtKind, Switch, Target,
    Try, Type,
    library::{Builtin, ExceptionFn, TextFn},
};
use crate::run::{
    Flaw,
    Misconception::*,
    Reason, Value,
    code::{Address, Checkpoint, Detail, Handler, Instruction, Place, Slot, StepKind},
};
use crate::syntax::{Span, tree::BinaryOp};

/// Whether an annotation can change more than its own variables.
fn reaches_outside(node: Node) -> bool {
    match node {
        Node::Expr(Expr { kind: ExprKind::Call(..), .. }) => true,
        Node::Expr(expr @ Expr { kind: ExprKind::Field(_), .. }) => expr.has_effects,
        Node::Expr(Expr { kind: ExprKind::Library(builtin, _), .. }) => builtin.has_effects(),
        Node::Expr(expr) if matches!(expr.object_op(), Some(ObjectOp::Call(_) | ObjectOp::New(_))) => true,
        Node::Expr(expr) => expr.assigned().is_some_and(|target| !matches!(target.kind, ExprKind::Local(_))),
        Node::Stmt(_) => false,
    }
}

impl<'p> Compiler<'p> {
    /// The variables of the outermost block stay in scope, so that their final values can be read.
    pub(super) fn method_body(&mut self, body: &'p Stmt) {
        match &body.kind {
            StmtKind::Block(all) => all.iter().for_each(|stmt| self.statement(stmt)),
            _ => self.statement(body),
        }
    }

    fn statement(&mut self, stmt: &'p Stmt) {
        let span = stmt.span;
        let free = self.method.next_slot;
        let scope = self.method.scope;
        if !matches!(stmt.kind, StmtKind::Block(_) | StmtKind::Labelled(..)) {
            self.checkpoint(Checkpoint::Begin, self.nothing(), span);
        }
        match &stmt.kind {
            StmtKind::Block(all) => all.iter().for_each(|stmt| self.statement(stmt)),
            StmtKind::Declare(all) => {
                for (local, value) in all {
                    match value {
                        Some(value) => {
                            self.value_into(value, self.variable(*local));
                            self.copy_if_believed(value, self.variable(*local));
                            self.note_write(Place::Variable(self.variable(*local)), span);
                        }
                        // In the command language, a new variable starts as zero.
                        None if self.program.language == Language::Commands => {
                            self.input(self.variable(*local), "", self.program[*local].ty, span)
                        }
                        None if self.program.unassigned_inputs.iter().any(|(_, input)| input == local) => {
                            self.input(
                                self.variable(*local),
                                &self.program[*local].name,
                                self.program[*local].ty,
                                span,
                            );
                        }
                        None => self.copy(self.variable(*local), self.nothing(), span),
                    }
                    self.method.scope = Some(*local);
                }
                if all.iter().any(|(_, value)| value.is_some()) {
                    self.step(StepKind::Statement, self.nothing(), span);
                }
            }
            StmtKind::Expression(expr) => {
                self.discard(expr);
                self.step(StepKind::Statement, self.nothing(), span);
            }
            StmtKind::If(condition, yes, no) => self.conditional(condition, yes, no.as_deref()),
            StmtKind::Loop(repeat) => self.any_loop(repeat, span),
            StmtKind::Switch(switch) => self.switch(switch, None),
            StmtKind::Labelled(target, name, body) => {
                self.checkpoint(Checkpoint::PartStart(name), self.nothing(), span);
                self.breakable(*target, None, |compiler| compiler.statement(body));
                self.checkpoint(Checkpoint::PartEnd(name), self.nothing(), span);
            }
            StmtKind::Clause(kind, formula) => {
                self.checkpoint(Checkpoint::Clause(*kind, formula), self.nothing(), span)
            }
            StmtKind::Point(name) => self.checkpoint(Checkpoint::Point(name), self.nothing(), span),
            StmtKind::Break(target) => self.leave(self.believed_exit(*target), false, None, span),
            StmtKind::Continue(target) => self.leave(*target, true, None, span),
            StmtKind::Yield(target, value) => self.leave(*target, false, Some(value), span),
            StmtKind::Return(value) => self.return_statement(value.as_ref(), span),
            StmtKind::Throw(value) => {
                let thrown = self.value(value);
                self.emit(Instruction::Throw(thrown), span);
            }
            StmtKind::Try(attempt) => self.attempt(attempt, span),
            StmtKind::Assert(condition, message) if self.options.assertions => {
                self.assertion(condition, message.as_ref(), span)
            }
            StmtKind::Constraint(condition) => self.require(condition, Reason::Constraint, span),
            StmtKind::ConstraintBlock(body) if self.options.constraints => {
                let mut has_effects = false;
                body.walk(&mut |node| has_effects |= reaches_outside(node));
                self.annotation(has_effects, Reason::Constraint, span, |compiler, _| compiler.statement(body));
            }
            StmtKind::Assert(..) | StmtKind::ConstraintBlock(_) => {}
        }
        self.method.next_slot = free;
        if !matches!(stmt.kind, StmtKind::Declare(_)) {
            self.method.scope = scope;
        }
    }

    /// Runs `emit` with no steps shown.
    fn silently(&mut self, silent: bool, emit: impl FnOnce(&mut Self)) {
        let trace = self.options.trace;
        self.options.trace &= !silent;
        emit(self);
        self.options.trace = trace;
    }

    /// A branch that is a step of its own.
    fn test(&mut self, condition: &'p Expr, when: bool, to: Label) {
        if !self.options.trace {
            return self.branch(condition, when, to);
        }
        let value = self.value(condition);
        self.step(StepKind::Condition, value, condition.span);
        self.emit(Instruction::Branch { when, condition: value, target: to.0 }, condition.span);
    }

    fn conditional(&mut self, condition: &'p Expr, yes: &'p Stmt, no: Option<&'p Stmt>) {
        let otherwise = self.label();
        let end = self.label();
        self.test(condition, false, otherwise);
        self.statement(yes);
        let is_separate = |no: &Stmt| self.believes(ElseIfIsSeparate) && matches!(no.kind, StmtKind::If(..));
        if no.is_some_and(|no| !is_separate(no)) {
            self.jump(end, condition.span);
        }
        self.place(otherwise);
        no.into_iter().for_each(|no| self.statement(no));
        self.place(end);
    }

    fn within(&mut self, enclosing: Enclosing, inside: impl FnOnce(&mut Self)) {
        self.method.enclosing.push(enclosing);
        inside(self);
        self.method.enclosing.pop();
    }

    fn breakable(&mut self, target: Target, result: Option<Yielding>, inside: impl FnOnce(&mut Self)) {
        let exit = self.label();
        self.within(Enclosing::Breakable { target, exit, result }, inside);
        self.place(exit);
    }

    fn any_loop(&mut self, repeat: &'p Loop, span: Span) {
        self.silently(repeat.kind == LoopKind::ForEach, |compiler| {
            repeat.init.iter().for_each(|stmt| compiler.statement(stmt))
        });
        let Some((domain, note)) = repeat.turns.as_ref().filter(|_| self.options.constraints) else {
            self.note(Detail::LoopBegins, span);
            self.breakable(repeat.target, None, |compiler| compiler.turns(repeat, None, span));
            return self.note(Detail::LoopEnds, span);
        };
        let counter = self.temporary();
        let zero = self.constant(Value::int(0));
        self.copy(counter, zero, *note);
        self.code.domains.push(domain.clone());
        let check = Instruction::CheckTurns { counter, domain: self.code.domains.len() as u32 - 1 };
        let count = (Instruction::CountTurn { counter, most: domain.max() as i32 }, *note);
        // The count is checked however the loop is left.
        self.with_cleanup(
            span,
            |compiler| compiler.breakable(repeat.target, None, |compiler| compiler.turns(repeat, Some(count), span)),
            |compiler| compiler.emit(check, *note),
        );
    }

    fn turns(&mut self, repeat: &'p Loop, count: Option<(Instruction, Span)>, span: Span) {
        let start = self.label();
        let next = self.label();
        let test = self.label();
        let scope = self.method.scope;
        let counts_silently = repeat.kind == LoopKind::ForEach;
        let is_annotated = !repeat.invariants.is_empty() || repeat.decreases.is_some();
        let note = |compiler: &mut Self, checkpoint| {
            is_annotated.then(|| compiler.checkpoint(checkpoint, compiler.nothing(), span))
        };
        note(self, Checkpoint::LoopEntry(repeat));
        let miscount = self.begin_miscount(repeat, span);
        if repeat.kind != LoopKind::Do || self.believes(DoTestsFirst) {
            self.jump(test, span);
        }
        self.place(start);
        self.miscount_turn(miscount, span);
        if is_annotated || !self.options.contracts {
            self.checkpoint(Checkpoint::TurnStart(repeat), self.nothing(), span);
        }
        count.into_iter().for_each(|(instruction, note)| self.emit(instruction, note));
        repeat.bind.iter().for_each(|bind| self.silently(true, |compiler| compiler.statement(bind)));
        self.note(Detail::TurnBegins, span);
        if let Some(bind) = &repeat.bind {
            self.step(StepKind::Statement, self.nothing(), bind.span);
        }
        let resumed = if self.believes(ContinueSkipsUpdate) && !counts_silently { test } else { next };
        self.within(Enclosing::Continuable { target: repeat.target, next: resumed }, |compiler| {
            compiler.statement(&repeat.body)
        });
        self.method.scope = scope;
        self.place(next);
        self.silently(counts_silently, |compiler| {
            repeat.update.iter().for_each(|stmt| compiler.statement(stmt));
            compiler.place(test);
            note(compiler, Checkpoint::LoopTest(repeat));
            repeat.summaries.iter().for_each(|summary| compiler.require(summary, Reason::Summary, summary.span));
            compiler.miscounted_test(miscount, start, span, |compiler| match &repeat.condition {
                Some(condition) => compiler.test(condition, true, start),
                None => compiler.jump(start, span),
            });
        });
    }

    pub(super) fn switch(&mut self, switch: &'p Switch, result: Option<Yielding>) {
        let span = switch.selector.span;
        let scope = self.method.scope;
        let operands = self.temporaries(2);
        if self.program.has_objects() {
            self.initialize_switched_enums(switch);
        }
        self.value_into(&switch.selector, operands);
        self.step(StepKind::Selection, operands, span);
        let matched = self.temporary();
        let end = self.label();
        let by_text = switch.selector.ty == Type::STRING;
        if !by_text && switch.selector.ty.is_reference() {
            self.ordinal(switch.selector.ty, operands, span);
        }
        if by_text {
            // Throws for null even if there is only a `default`.
            let builtin = Builtin::Text(TextFn::Length);
            self.emit(Instruction::Library { builtin, ty: Type::INT, to: matched, first: operands, count: 1 }, span);
        }
        let starts: Vec<Label> = switch.cases.iter().map(|_| self.label()).collect();
        for (case, start) in switch.cases.iter().zip(&starts) {
            for label in &case.labels {
                self.silently(true, |compiler| compiler.value_into(label, operands.plus(1)));
                let target = start.0;
                if by_text {
                    let builtin = Builtin::Text(TextFn::ContentEquals);
                    self.emit(
                        Instruction::Library { builtin, ty: Type::BOOLEAN, to: matched, first: operands, count: 2 },
                        span,
                    );
                    self.emit(Instruction::Branch { when: true, condition: matched, target }, span);
                } else {
                    let left = operands;
                    let right = operands.plus(1);
                    self.emit(Instruction::Compare { when: true, op: BinaryOp::Equal, left, right, target }, span);
                }
            }
        }
        let default = switch.cases.iter().position(|case| case.labels.is_empty());
        self.jump(default.map_or(end, |position| starts[position]), span);
        self.breakable(switch.target, result, |compiler| {
            for (case, start) in switch.cases.iter().zip(starts) {
                compiler.place(start);
                case.body.iter().for_each(|stmt| compiler.statement(stmt));
                if !case.falls_through || (compiler.believes(NoFallThrough) && !case.body.is_empty()) {
                    compiler.jump(end, case.head);
                }
            }
        });
        self.place(end);
        self.method.scope = scope;
    }

    /// Runs the `finally` blocks inside the construct at `depth`.
    fn unwind_to(&mut self, depth: usize, span: Span) {
        for position in (depth..self.method.enclosing.len()).rev() {
            if let Enclosing::Finally { link, block } = self.method.enclosing[position] {
                self.emit(Instruction::Detour { link, target: block.0 }, span);
            }
        }
    }

    fn leave(&mut self, wanted: Target, continues: bool, value: Option<&'p Expr>, span: Span) {
        let destination = |(depth, enclosing): (usize, &Enclosing)| match *enclosing {
            Enclosing::Breakable { target, exit, result } if target == wanted && !continues => {
                Some((depth, exit, result))
            }
            Enclosing::Continuable { target, next } if target == wanted && continues => Some((depth, next, None)),
            _ => None,
        };
        let Some((depth, label, result)) = self.method.enclosing.iter().enumerate().find_map(destination) else {
            return self.emit(Instruction::Flawed(Flaw::Unforeseen), span);
        };
        let from = value.zip(result).map(|(value, outer)| self.yielded(value, outer));
        self.step(StepKind::Statement, self.nothing(), span);
        self.unwind_to(depth, span);
        if let Some((from, Yielding { to, ty, .. })) = from.zip(result) {
            let is_converted = self.program.has_objects() && ty.is_reference();
            self.emit(
                if is_converted { Instruction::Move { to, from } } else { Instruction::Convert { ty, to, from } },
                span,
            );
        }
        self.jump(label, span);
    }

    /// A switch that is the result of another gives its own results the other's type.
    fn yielded(&mut self, value: &'p Expr, outer: Yielding) -> Slot {
        match &value.kind {
            ExprKind::Switch(inner) if value.ty != outer.ty && (outer.is_passed || !inner.in_brackets) => {
                let result = self.temporary();
                self.switch(inner, Some(Yielding { to: result, ..outer }));
                result
            }
            _ => self.held_value(value, true),
        }
    }

    fn return_statement(&mut self, value: Option<&'p Expr>, span: Span) {
        let cleans_up = self.method.enclosing.iter().any(|it| matches!(it, Enclosing::Finally { .. }));
        let result = value.map_or(self.nothing(), |value| self.held_value(value, cleans_up));
        self.code.pending_returns.extend(cleans_up.then_some(span));
        self.step(StepKind::Return, result, span);
        self.unwind_to(0, span);
        if cleans_up {
            self.note(Detail::Settled(result), span);
        }
        self.leave_method(result, span);
    }

    /// Sends exceptions from the code since `start` to the next instruction.
    pub(super) fn handle_since(&mut self, start: Address, thrown: Slot) {
        let target = self.here();
        self.method.function.handlers.push(Handler { covers: start..target, thrown, target });
    }

    fn with_cleanup(&mut self, span: Span, body: impl FnOnce(&mut Self), cleanup: impl FnOnce(&mut Self)) {
        let link = self.temporary();
        let thrown = self.temporary();
        let block = self.label();
        let end = self.label();
        let start = self.here();
        self.within(Enclosing::Finally { link, block }, body);
        self.emit(Instruction::Detour { link, target: block.0 }, span);
        self.jump(end, span);
        self.handle_since(start, thrown);
        self.emit(Instruction::Detour { link, target: block.0 }, span);
        self.emit(Instruction::Rethrow(thrown), span);
        self.place(block);
        // The body's temporaries can hold a value that is about to be returned.
        self.method.next_slot = self.method.function.frame_size;
        cleanup(self);
        self.emit(Instruction::Resume { link }, span);
        self.place(end);
    }

    fn attempt(&mut self, attempt: &'p Try, span: Span) {
        match &attempt.finally {
            Some(finally) => self.with_cleanup(span, |it| it.catching(attempt, span), |it| it.statement(finally)),
            None => self.catching(attempt, span),
        }
    }

    fn catching(&mut self, attempt: &'p Try, span: Span) {
        let thrown = self.temporary();
        let end = self.label();
        let start = self.here();
        let scope = self.method.scope;
        self.statement(&attempt.body);
        self.jump(end, span);
        self.handle_since(start, thrown);
        let handlers: Vec<Label> = attempt.catches.iter().map(|_| self.label()).collect();
        for (catch, handler) in attempt.catches.iter().zip(&handlers) {
            for (class, _) in &catch.classes {
                match class.exception().filter(|_| !self.program.has_objects()) {
                    Some(class) => self.emit(Instruction::Catches { class, thrown, target: handler.0 }, span),
                    None => self.jump_if_instance(thrown, *class, true, *handler, span),
                }
            }
        }
        self.emit(Instruction::Rethrow(thrown), span);
        for (catch, handler) in attempt.catches.iter().zip(handlers) {
            self.place(handler);
            self.copy(self.variable(catch.variable), thrown, span);
            self.note_write(Place::Variable(self.variable(catch.variable)), span);
            self.method.scope = Some(catch.variable);
            self.step(StepKind::Catch, thrown, catch.classes[0].1.to(self.program[catch.variable].span));
            self.statement(&catch.body);
            self.jump(end, span);
        }
        self.method.scope = scope;
        self.place(end);
    }

    fn assertion(&mut self, condition: &'p Expr, message: Option<&'p Expr>, span: Span) {
        let holds = self.label();
        let to = self.temporary();
        self.test(condition, true, holds);
        if let Some(message) = message {
            self.value_into(message, to);
        }
        let builtin = Builtin::Exception(ExceptionFn::New);
        let ty = Type::of(Base::Exception(ExceptionClass::Assertion));
        self.emit(Instruction::Library { builtin, ty, to, first: to, count: message.is_some().into() }, span);
        self.emit(Instruction::Throw(to), span);
        self.place(holds);
    }

    fn require(&mut self, condition: &'p Expr, reason: Reason, span: Span) {
        if self.options.constraints {
            self.annotation(condition.has_effects, reason, span, |compiler, broken| {
                compiler.branch(condition, false, broken)
            });
        }
    }

    /// `check` may jump to its label to reject the run. An exception in it rejects the run too.
    fn annotation(&mut self, has_effects: bool, reason: Reason, span: Span, check: impl FnOnce(&mut Self, Label)) {
        let broken = self.label();
        let end = self.label();
        let thrown = self.temporary();
        let start = self.here();
        if has_effects {
            self.emit(Instruction::Save, span);
        }
        self.silently(true, |compiler| check(compiler, broken));
        if has_effects {
            self.emit(Instruction::Restore, span);
        }
        self.jump(end, span);
        self.handle_since(start, thrown);
        self.place(broken);
        self.emit(Instruction::Reject(reason), span);
        self.place(end);
    }
}
