//! Symbolic execution of statements other than loops.

use super::{
    Flow, Jump, Unwinder, inexpressible,
    state::{State, Symbolic, survivors},
};
use crate::generate::Cause;
use crate::logic::Term;
use crate::program::{
    ExceptionClass, Expr, ExprKind, Stmt, StmtKind, Switch, Try, Type,
    library::{Builtin, ExceptionFn},
};
use crate::run::Reason;
use crate::syntax::Span;

impl<'p> Unwinder<'p> {
    pub(super) fn execute(&mut self, stmt: &'p Stmt) -> Flow<()> {
        self.alive()?;
        self.nested(stmt.span, |unwinder| unwinder.statement(stmt))
    }

    pub(super) fn execute_all(&mut self, all: impl IntoIterator<Item = &'p Stmt>) -> Flow<()> {
        all.into_iter().try_for_each(|stmt| self.execute(stmt))
    }

    fn statement(&mut self, stmt: &'p Stmt) -> Flow<()> {
        let mark = self.jumps.len();
        match &stmt.kind {
            StmtKind::Block(all) => self.execute_all(all),
            StmtKind::Declare(all) => all.iter().try_for_each(|(local, value)| {
                let local = &self.program[*local];
                let value = value.as_ref().map_or(Ok(Symbolic::Unset), |value| self.evaluate(value))?;
                self.name_after(&value, &local.name);
                self.state.locals[local.slot as usize] = value;
                Ok(())
            }),
            StmtKind::Expression(expr) => self.evaluate(expr).map(drop),
            StmtKind::If(condition, yes, no) => {
                let condition = self.term(condition)?;
                let run = |it: &mut Self, branch: Option<&'p Stmt>| it.execute_all(branch).map(|()| Symbolic::Unset);
                self.branch(condition, |it| run(it, Some(yes)), |it| run(it, no.as_deref())).map(drop)
            }
            StmtKind::Loop(repeat) => self.any_loop(repeat, stmt.span),
            StmtKind::Switch(switch) => self.switch(switch, Type::VOID).map(drop),
            StmtKind::Labelled(target, _, body) => {
                survivors(self.execute(body))?;
                self.land(mark, |jump| jump == Jump::Break(*target));
                self.alive()
            }
            StmtKind::Break(target) => self.jump(Jump::Break(*target), Symbolic::Unset),
            StmtKind::Continue(target) => self.jump(Jump::Continue(*target), Symbolic::Unset),
            StmtKind::Yield(target, value) => {
                let value = self.evaluate(value)?;
                self.jump(Jump::Break(*target), value)
            }
            StmtKind::Return(value) => {
                let value = value.as_ref().map_or(Ok(Symbolic::Unset), |value| self.evaluate(value))?;
                self.jump(Jump::Return, value)
            }
            StmtKind::Throw(value) => self.throw(value, stmt.span),
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::Assert(..) | StmtKind::Clause(..) | StmtKind::Point(_) => Ok(()),
            StmtKind::Constraint(condition) => self.constrain(condition, Reason::Constraint, stmt.span),
            StmtKind::ConstraintBlock(body) => self.in_annotation(Reason::Constraint, stmt.span, |it| it.execute(body)),
        }
    }

    /// Undoes the effects of `inside`. An exception that leaves it rejects the run.
    pub(super) fn in_annotation<T>(
        &mut self,
        reason: Reason,
        span: Span,
        inside: impl FnOnce(&mut Self) -> Flow<T>,
    ) -> Flow<T> {
        let before = self.state.clone();
        let outer = (std::mem::take(&mut self.catching), self.annotation.replace((Cause::Annotation(reason), span)));
        let result = inside(self);
        (self.catching, self.annotation) = outer;
        if result.is_ok() {
            self.state = State { path: self.state.path, ..before };
        }
        result
    }

    pub(super) fn constrain(&mut self, condition: &'p Expr, reason: Reason, span: Span) -> Flow<()> {
        let holds = self.in_annotation(reason, span, |unwinder| unwinder.term(condition))?;
        self.require(holds, Cause::Annotation(reason), span)
    }

    fn throw(&mut self, value: &'p Expr, span: Span) -> Flow<()> {
        self.evaluate(value)?;
        let is_new = matches!(
            value.kind,
            ExprKind::Library(Builtin::Exception(ExceptionFn::New | ExceptionFn::NewWithCause), _)
        );
        if self.catching && !is_new {
            return inexpressible("throwing an exception that was made elsewhere", span);
        }
        self.throw_unless(Term::FALSE, value.ty.exception().unwrap_or(ExceptionClass::NullPointer), span)
    }

    /// `ty` is that of a switch expression.
    pub(super) fn switch(&mut self, switch: &'p Switch, ty: Type) -> Flow {
        let selector = self.evaluate(&switch.selector)?;
        let mark = self.jumps.len();
        let text = if switch.selector.ty == Type::STRING {
            Some(self.existing_text(&selector, switch.selector.span)?)
        } else {
            None
        };
        let mut entering = Vec::new();
        for case in &switch.cases {
            let mut matches = Term::FALSE;
            for label in &case.labels {
                let label = self.evaluate(label)?;
                let equal = match &text {
                    Some(text) => self.text(&label).map(|label| self.equal_texts(text, &label))?,
                    None => self.terms.equal(selector.term()?, label.term()?),
                };
                matches = self.terms.or(matches, equal);
            }
            let others = self.split(matches);
            entering.push(std::mem::replace(&mut self.state, others));
            if self.state.path == Term::FALSE {
                break;
            }
        }
        entering.resize_with(switch.cases.len(), State::default);
        let mut unmatched = std::mem::take(&mut self.state);
        for (case, entering) in switch.cases.iter().zip(entering) {
            self.rejoin(if case.labels.is_empty() { std::mem::take(&mut unmatched) } else { entering });
            survivors(self.execute_all(&case.body))?;
            if !case.falls_through && self.alive().is_ok() {
                survivors(self.jump::<()>(Jump::Break(switch.target), Symbolic::Unset))?;
            }
        }
        self.rejoin(unmatched);
        for position in mark..self.jumps.len() {
            if self.jumps[position].0 == Jump::Break(switch.target) {
                let value = std::mem::take(&mut self.jumps[position].2);
                self.jumps[position].2 = self.convert(value, ty, switch.selector.span);
            }
        }
        let result = self.land(mark, |jump| jump == Jump::Break(switch.target));
        self.alive().map(|()| result)
    }

    fn attempt(&mut self, attempt: &'p Try) -> Flow<()> {
        let mark = self.jumps.len();
        let outer = std::mem::replace(&mut self.catching, true);
        survivors(self.execute(&attempt.body))?;
        self.catching = outer || attempt.finally.is_some();
        let mut after = std::mem::take(&mut self.state);
        let mut handlers = Vec::new();
        for catch in &attempt.catches {
            let catches = |class: ExceptionClass| catch.standard_classes().any(|caught| class.is_a(caught));
            self.land(mark, |jump| matches!(jump, Jump::Throw(class, _) if catches(class)));
            handlers.push(std::mem::take(&mut self.state));
        }
        for (catch, state) in attempt.catches.iter().zip(handlers).filter(|(_, state)| state.path != Term::FALSE) {
            let variable = &self.program[catch.variable];
            self.state = state;
            self.state.locals[variable.slot as usize] = Symbolic::Opaque("an exception as a value", variable.span);
            survivors(self.execute(&catch.body))?;
            self.rejoin(after);
            after = std::mem::take(&mut self.state);
        }
        self.catching = outer;
        for (jump, state, value) in self.jumps.split_off(mark) {
            self.state = state;
            survivors(self.execute_all(&attempt.finally).and_then(|()| match jump {
                Jump::Throw(class, span) => self.throw_unless(Term::FALSE, class, span),
                _ => self.jump(jump, value),
            }))?;
        }
        self.state = after;
        self.alive()?;
        self.execute_all(&attempt.finally)
    }
}
