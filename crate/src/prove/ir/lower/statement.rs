//! Statements other than loops.

use super::{Lowerer, Lowering, Reading, beyond_proofs, model};
use crate::logic::Term;
use crate::program::{
    Catch, ClauseKind, Duty, ExceptionClass, Expr, ExprKind, LocalId, MethodKind, ObjectOp, Stmt, StmtKind, Switch,
    Target, Try, Type,
    library::{Builtin, ExceptionFn},
};
use crate::prove::ir::{Command, Jump, Kind, Role};
use crate::syntax::Span;

impl Lowerer<'_> {
    /// The variables of the outermost block stay in sight to the end.
    pub(super) fn method_body(&mut self, body: &Stmt) -> Lowering<()> {
        let StmtKind::Block(all) = &body.kind else { return self.statement(body) };
        let block = self.collect(body.span, |lowerer| {
            all.iter().try_for_each(|stmt| lowerer.statement(stmt))?;
            if !matches!(lowerer.program[lowerer.frames[0].0].kind, MethodKind::Declared | MethodKind::Constructor) {
                lowerer.temporaries.clear();
            }
            Ok(())
        })?;
        self.out.push(block);
        Ok(())
    }

    pub(super) fn alone(&mut self, stmt: &Stmt) -> Lowering<Command> {
        self.collect(stmt.span, |lowerer| lowerer.statement(stmt))
    }

    pub(super) fn statement(&mut self, stmt: &Stmt) -> Lowering<()> {
        let span = stmt.span;
        let scope = self.scope;
        if let StmtKind::Declare(all) = &stmt.kind {
            // The variables are local to the block around the declaration.
            let shown: Vec<_> = all.iter().filter_map(|(local, _)| self.shown_local(*local)).collect();
            self.temporaries.extend(shown.iter().flat_map(|shown| [shown.term].into_iter().chain(shown.length)));
        }
        let command = self.collect(span, |lowerer| lowerer.effect(stmt))?;
        if !matches!(stmt.kind, StmtKind::Declare(_)) {
            self.scope = scope;
        }
        let is_skeleton = matches!(stmt.kind, StmtKind::Constraint(_) | StmtKind::ConstraintBlock(_));
        match command.role {
            _ if is_skeleton => {}
            _ if matches!(stmt.kind, StmtKind::Block(_)) => self.out.push(command),
            Role::Inner => self.out.push(Command { span, role: Role::Statement, ..command }),
            _ => self.out.push(Command::new(Kind::Sequence(vec![command]), span).with_role(Role::Statement)),
        }
        Ok(())
    }

    fn effect(&mut self, stmt: &Stmt) -> Lowering<()> {
        let span = stmt.span;
        match &stmt.kind {
            StmtKind::Block(all) => return all.iter().try_for_each(|stmt| self.statement(stmt)),
            StmtKind::Declare(all) => {
                return all.iter().try_for_each(|(local, value)| self.declare(*local, value.as_ref(), span));
            }
            StmtKind::Expression(expr) => self.discard(expr)?,
            StmtKind::If(condition, yes, no) => {
                let condition = self.value(condition)?;
                let before = self.behind;
                let yes = self.alone(yes)?;
                // A loop inside one branch is not behind the other branch, nor behind what follows both.
                self.behind = before;
                let no = self.collect(span, |lowerer| no.iter().try_for_each(|no| lowerer.statement(no)))?;
                self.behind = before;
                self.emit(Kind::If(condition, Box::new(yes), Box::new(no)), span);
            }
            StmtKind::Loop(repeat) => self.any_loop(repeat, span)?,
            StmtKind::Switch(switch) => self.switch(switch, None, span)?,
            StmtKind::Labelled(target, name, body) => self.part(*target, name, body, span)?,
            StmtKind::Break(target) => self.emit(Kind::Jump(Jump::Break(*target)), span),
            StmtKind::Continue(target) => self.emit(Kind::Jump(Jump::Continue(*target)), span),
            StmtKind::Yield(target, value) => {
                self.leave(*target, self.yields.get(target).copied(), Some(value), span)?
            }
            StmtKind::Return(value) => {
                let (_, exit, result) = self.frames[self.frames.len() - 1];
                self.leave(exit, result, value.as_ref(), span)?;
            }
            StmtKind::Throw(value) => self.throw(value, span)?,
            StmtKind::Try(attempt) => self.attempt(attempt, span)?,
            StmtKind::Assert(condition, message) => {
                // In a proof, it has to hold even there.
                let is_caught = self.settings.reading != Reading::Proof && self.is_handled(ExceptionClass::Assertion);
                if is_caught && message.as_ref().is_some_and(|it| it.constant().is_none()) {
                    return beyond_proofs("an `assert` that can be caught, and whose message is worked out", span);
                }
                if condition.acts() {
                    return beyond_proofs("an `assert` that calls a method or changes something", span);
                }
                let holds = self.value(condition)?;
                match is_caught {
                    true => self.throw_unless(holds, ExceptionClass::Assertion, span),
                    false => self.oblige(holds, Duty::Assertion, span),
                }
            }
            StmtKind::Clause(kind, condition) => self.clause(*kind, condition, span)?,
            StmtKind::Point(name) => {
                self.probes(name, ClauseKind::Assume, span)?;
                self.emit(Kind::Point(name.clone()), span);
                self.probes(name, ClauseKind::Assert, span)?;
            }
            StmtKind::Constraint(_) | StmtKind::ConstraintBlock(_) => {}
        }
        Ok(())
    }

    fn declare(&mut self, local: LocalId, value: Option<&Expr>, span: Span) -> Lowering<()> {
        match (self.shown_local(local), value) {
            (Some(shown), Some(value)) => {
                let value = if value.ty == Type::BUILDER { self.builder(value)? } else { self.value(value)? };
                self.emit(Kind::Assign(shown.term, value), span);
            }
            (None, Some(value)) => {
                self.leave_out(local, span);
                self.discard(value)?
            }
            // In the command language, a new variable has any value, each time that its block is entered.
            (Some(shown), None) if self.program.language == crate::program::Language::Commands => {
                self.emit(Kind::Havoc(vec![shown.term]), span);
                let zero = self.terms.int(0);
                shown.length.into_iter().for_each(|length| self.emit(Kind::Assign(length, zero), span));
            }
            (_, None) => {}
        }
        self.scope = Some(local);
        Ok(())
    }

    fn clause(&mut self, kind: ClauseKind, condition: &Expr, span: Span) -> Lowering<()> {
        if self.frames.len() > 1 && condition.mentions_old() {
            return beyond_proofs("`\\old` in a method that is called and has no contract", span);
        }
        let holds = self.formula(condition)?;
        self.state(kind, holds, span);
        Ok(())
    }

    fn state(&mut self, kind: ClauseKind, holds: Term, span: Span) {
        match kind {
            ClauseKind::Set(ghost) => {
                self.shown_local(ghost).into_iter().for_each(|ghost| self.emit(Kind::Assign(ghost.term, holds), span))
            }
            ClauseKind::Assert => self.oblige(holds, Duty::Assertion, span),
            ClauseKind::Assume => self.out.push(Command::new(Kind::Assume(holds), span).with_role(Role::Stated)),
        }
    }

    /// What queries have attached to a label.
    fn probes(&mut self, label: &str, kind: ClauseKind, span: Span) -> Lowering<()> {
        for probe in self.program.probes.iter().filter(|probe| probe.label == label && probe.kind == kind) {
            let holds = self.formula(&probe.formula)?;
            match probe.kind {
                ClauseKind::Assert => self.oblige(holds, Duty::Query, span),
                other => self.state(other, holds, span),
            }
        }
        Ok(())
    }

    /// A labelled statement. A query about it relates its start, as `old`, to its end.
    fn part(&mut self, target: Target, name: &str, body: &Stmt, span: Span) -> Lowering<()> {
        let body = self.alone(body)?;
        let attach = |lowerer: &mut Self| {
            lowerer.probes(name, ClauseKind::Assume, span)?;
            lowerer.probes(name, ClauseKind::Assert, span)
        };
        let (((), checks), snapshots) = self.with_own_past(|lowerer| lowerer.apart(attach))?;
        for (variable, ghost) in snapshots {
            self.temporaries.push(ghost);
            self.emit(Kind::Assign(ghost, variable), span);
        }
        self.emit(Kind::Labelled(target, Box::new(body)), span);
        self.out.extend(checks);
        Ok(())
    }

    fn leave(&mut self, target: Target, result: Option<Term>, value: Option<&Expr>, span: Span) -> Lowering<()> {
        let jump = Kind::Jump(Jump::Break(target));
        match (result, value) {
            (Some(result), Some(value)) => {
                let value = self.value(value)?;
                self.emit(Kind::Assign(result, value), span);
            }
            (None, Some(value)) => self.discard(value)?,
            (_, None) => {}
        }
        self.emit(jump, span);
        Ok(())
    }

    fn throw(&mut self, value: &Expr, span: Span) -> Lowering<()> {
        let is_made_here =
            value.is_new() || matches!(value.kind, ExprKind::Library(Builtin::Exception(ExceptionFn::New), _));
        let is_cast = matches!(value.object_op(), Some(ObjectOp::Cast(_)));
        let Some(class) = self.program.thrown_class(value.ty).filter(|_| is_made_here && !is_cast) else {
            return beyond_proofs("throwing an exception that is not made on the spot", span);
        };
        self.discard(value)?;
        let goal = self.goal(Duty::NoException, span);
        self.emit(Kind::Jump(Jump::Throw(class, goal)), span);
        Ok(())
    }

    /// Each case becomes an `if` whose condition also holds when the case before it falls through.
    pub(super) fn switch(&mut self, switch: &Switch, result: Option<Term>, span: Span) -> Lowering<()> {
        if model::is_object(self.program, switch.selector.ty) {
            return beyond_proofs("a `switch` on a string in a program with objects", switch.selector.span);
        }
        let selector = self.held_value(&switch.selector, true)?;
        let scope = self.scope;
        let before = self.behind;
        self.yields.extend(result.map(|result| (switch.target, result)));
        let mut matches = Vec::new();
        for case in &switch.cases {
            let labels = self.values(&case.labels)?;
            let equal: Vec<Term> = labels.into_iter().map(|label| self.terms.equal(selector, label)).collect();
            matches.push(self.terms.any(equal));
        }
        let any = self.terms.any(matches.clone());
        let cases = self.collect(span, |lowerer| {
            let mut falling = Term::FALSE;
            for (case, matches) in switch.cases.iter().zip(matches) {
                let own = if case.labels.is_empty() { lowerer.terms.not(any) } else { matches };
                let enters = lowerer.terms.or(falling, own);
                let ((), body) = lowerer.apart(|it| case.body.iter().try_for_each(|stmt| it.statement(stmt)))?;
                let leaves = matches!(
                    case.body.last().map(|last| &last.kind),
                    Some(
                        StmtKind::Break(_)
                            | StmtKind::Return(_)
                            | StmtKind::Yield(..)
                            | StmtKind::Continue(_)
                            | StmtKind::Throw(_)
                    )
                );
                falling = if case.falls_through && !leaves { enters } else { Term::FALSE };
                let [body, nothing] =
                    [body, Vec::new()].map(|commands| Box::new(Command::sequence(commands, case.head)));
                lowerer.emit(Kind::If(enters, body, nothing), case.head);
                lowerer.behind = before;
            }
            // No run gets past the cases of a switch that gives a value.
            result.iter().for_each(|_| lowerer.assume(Term::FALSE, span));
            Ok(())
        })?;
        self.scope = scope;
        self.emit(Kind::Labelled(switch.target, Box::new(cases)), span);
        Ok(())
    }

    fn attempt(&mut self, attempt: &Try, span: Span) -> Lowering<()> {
        let outer = self.handlers.len();
        let before = self.behind;
        let scope = self.scope;
        self.handlers.extend(attempt.finally.iter().map(|_| ExceptionClass::Throwable));
        let around_catches = self.handlers.len();
        let program = self.program;
        let classes_of =
            |catch: &Catch| catch.classes.iter().filter_map(|(ty, _)| program.exception_class(*ty)).collect::<Vec<_>>();
        self.handlers.extend(attempt.catches.iter().flat_map(classes_of));
        let body = Box::new(self.alone(&attempt.body)?);
        self.handlers.truncate(around_catches);
        let mut catches = Vec::new();
        for catch in &attempt.catches {
            self.scope = Some(catch.variable);
            self.behind = before;
            let body = self.collect(catch.body.span, |lowerer| {
                // Nothing is known of the fields of an exception of the program's own.
                if let Some(shown) = lowerer.shown_local(catch.variable) {
                    lowerer.temporaries.push(shown.term);
                    lowerer.emit(Kind::Havoc(vec![shown.term]), span);
                    let exists = lowerer.any_object_of(shown.term, Type::OBJECT, false);
                    lowerer.assume(exists, span);
                }
                lowerer.statement(&catch.body)
            })?;
            catches.push((classes_of(catch), body));
        }
        self.handlers.truncate(outer);
        self.scope = scope;
        self.behind = before;
        let finally = attempt.finally.as_ref().map(|block| self.finally(block)).transpose()?;
        self.behind = before;
        self.emit(Kind::Try { body, catches, finally }, span);
        Ok(())
    }

    /// A `return` or `yield` in the block can be cancelled inside it, and must then leave the pending value alone.
    fn finally(&mut self, block: &Stmt) -> Lowering<Box<Command>> {
        let pending: Vec<Term> =
            self.frames.last().and_then(|frame| frame.2).into_iter().chain(self.yields.values().copied()).collect();
        let body = self.alone(block)?;
        if !crate::prove::ir::modified_by(&[&body], &self.loops).iter().any(|variable| pending.contains(variable)) {
            return Ok(Box::new(body));
        }
        self.collect(block.span, |lowerer| {
            let kept: Vec<Term> = pending.iter().map(|variable| lowerer.copy(*variable, block.span)).collect();
            lowerer.out.push(body);
            pending
                .iter()
                .zip(kept)
                .for_each(|(variable, value)| lowerer.emit(Kind::Assign(*variable, value), block.span));
            Ok(())
        })
        .map(Box::new)
    }
}
