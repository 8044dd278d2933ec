//! `throw` and `try`, with resources too.

use super::{Checker, modifiers::Declared, operators::operation};
use crate::program::*;
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, BinaryOp},
};

const THROWABLE: Type = Type::of(Base::Exception(ExceptionClass::Throwable));

impl Checker {
    pub(super) fn throw(&mut self, written: &tree::Expr) -> StmtKind {
        let value = self.value(written);
        StmtKind::Throw(if self.is_subtype(value.ty, THROWABLE) { value } else { self.assign_to(value, THROWABLE) })
    }

    pub(super) fn attempt(
        &mut self,
        resources: &[tree::Stmt],
        body: &tree::Stmt,
        catches: &[tree::Catch],
        finally: Option<&tree::Stmt>,
        span: Span,
    ) -> StmtKind {
        if catches.is_empty() && finally.is_none() && resources.is_empty() {
            self.error(span, "This `try` has no `catch` and no `finally`", "Add one of them after the block.");
        }
        let body = match resources.first() {
            Some(first) if !self.has_objects() => {
                Stmt::evaluating(self.with_objects(first.span, |_| super::invalid(span)))
            }
            _ => self.scoped(|checker| checker.with_resources(resources, body)),
        };
        let mut caught = Vec::new();
        let catches = catches.iter().map(|catch| self.catch(catch, &mut caught)).collect();
        StmtKind::Try(Box::new(Try { body, catches, finally: finally.map(|block| self.body(block)) }))
    }

    fn catch(&mut self, written: &tree::Catch, caught: &mut Vec<(Type, Span)>) -> Catch {
        self.check_modifiers(&written.modifiers, Declared::CaughtException);
        let classes: Vec<_> = written.classes.iter().map(|name| (self.exception_type(name), name.span)).collect();
        for (ty, span) in &classes {
            let name = self.program.type_name(*ty);
            let covers = |(other, at): &&(Type, Span)| at != span && self.program.is_a(*ty, *other);
            if let Some((_, at)) = caught.iter().chain(&classes).find(covers) {
                let hint = "Catch the more special exception first, in a `catch` of its own.";
                self.report(
                    Diagnostic::new(*span, format!("`{name}` is already caught"), hint)
                        .with_label(*at, "this catches it"),
                );
            } else if !self.is_reifiable(*ty) {
                self.error(*span, format!("A run cannot tell whether this is {}", self.a(*ty)), "Name a class.");
            }
        }
        caught.extend(&classes);
        let types: Vec<Type> = classes.iter().map(|(ty, _)| *ty).collect();
        let ty =
            if self.has_objects() { self.join(&types) } else { super::conversion::widest(&types).unwrap_or(THROWABLE) };
        self.scoped(|checker| {
            let variable = checker.declare(&written.name, ty, written.modifiers.has("final") || classes.len() > 1);
            Catch { classes, variable, body: checker.body(&written.body) }
        })
    }

    fn with_resources(&mut self, resources: &[tree::Stmt], body: &tree::Stmt) -> Stmt {
        let opened: Vec<_> = resources.iter().filter(|_| self.has_objects()).collect();
        let opened: Vec<_> = opened.into_iter().filter_map(|resource| self.open_resource(resource)).collect();
        let body = self.body(body);
        opened.into_iter().rev().fold(body, |body, (opening, resource)| {
            let span = opening.span.to(body.span);
            Stmt { kind: StmtKind::Block([opening].into_iter().chain(self.closing(resource, body)).collect()), span }
        })
    }

    fn open_resource(&mut self, written: &tree::Stmt) -> Option<(Stmt, LocalId)> {
        let span = written.span;
        let kind = match &written.kind {
            tree::StmtKind::Declaration(declaration) => self.declaration(declaration),
            tree::StmtKind::Expression(variable) => {
                let value = self.value(variable);
                let is_fixed = matches!(value.kind, ExprKind::Local(_))
                    || value.as_field().is_some_and(|it| self.program[it].is_final);
                StmtKind::Declare(vec![(self.unnamed_variable(value.ty, span), Some(value).filter(|_| is_fixed))])
            }
            _ => return None,
        };
        let closeable = self.library_class("AutoCloseable").map(|class| self.program[class].ty)?;
        let local = match &kind {
            StmtKind::Declare(all) if matches!(all[..], [(_, Some(_))]) => all[0].0,
            _ => {
                self.error(span, "A resource is one variable with its value", "Write `;` between several.");
                return None;
            }
        };
        let ty = self.program[local].ty;
        if !self.is_subtype(ty, closeable) {
            self.error(
                span,
                format!("This is {}, which `try` cannot close", self.a(ty)),
                "Only an `AutoCloseable` can stand here.",
            );
            return None;
        }
        self.program.locals[local.index()].is_final = true;
        self.local_constants.insert(local, Constancy::Variable);
        Some((Stmt { kind, span }, local))
    }

    /// Runs the body, and closes the resource. If both throw, the body's exception keeps the other as a suppressed one.
    fn closing(&mut self, resource: LocalId, body: Stmt) -> [Stmt; 2] {
        let span = self.program[resource].span.unseen();
        let unseen = |kind| Stmt { kind, span };
        let null = || Expr::new(ExprKind::Null, Type::NULL, span);
        let [failure, first, second] = [(); 3].map(|()| self.unnamed_variable(THROWABLE, span));
        let catching = |body, variable, handler, finally| {
            let catches = vec![Catch { classes: vec![(THROWABLE, span)], variable, body: handler }];
            unseen(StmtKind::Try(Box::new(Try { body, catches, finally })))
        };
        let read = |checker: &Self, local| checker.local(local, span);
        let exists =
            |checker: &Self, local| operation(BinaryOp::NotEqual, read(checker, local), null(), Type::BOOLEAN, span);
        let close = Stmt::evaluating(self.call_on(read(self, resource), "close", Vec::new(), span));
        let suppress = self.call_on(read(self, failure), "addSuppressed", vec![read(self, second)], span);
        let close_quietly = catching(close.clone(), second, Stmt::evaluating(suppress), None);
        let either = unseen(StmtKind::If(exists(self, failure), Box::new(close_quietly), Some(Box::new(close))));
        let finally = unseen(StmtKind::If(exists(self, resource), Box::new(either), None));
        let note =
            Expr::new(ExprKind::Assign(Box::new(read(self, failure)), Box::new(read(self, first))), THROWABLE, span);
        let pass_on = unseen(StmtKind::Block(vec![Stmt::evaluating(note), unseen(StmtKind::Throw(read(self, first)))]));
        [unseen(StmtKind::Declare(vec![(failure, Some(null()))])), catching(body, first, pass_on, Some(finally))]
    }
}
