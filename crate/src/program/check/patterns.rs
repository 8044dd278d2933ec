//! `instanceof`, and where the variable of a pattern is in scope: wherever the test is known to have succeeded.

use super::{Checker, invalid};
use crate::program::{Expr, ExprKind, Local, LocalId, ObjectOp, Stmt, StmtKind, Type};
use crate::syntax::{
    Span,
    tree::{self, BinaryOp, UnaryOp},
};

/// The variables that have their values when the condition is `truth`.
fn bound_when(condition: &Expr, truth: bool) -> Vec<LocalId> {
    match (&condition.kind, condition.object_op()) {
        (_, Some(ObjectOp::Is(_, _, Some(variable)))) if truth => vec![*variable],
        (ExprKind::Unary(UnaryOp::Not, operand), _) => bound_when(operand, !truth),
        (ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right), _) if truth == (*op == BinaryOp::And) => {
            [bound_when(left, truth), bound_when(right, truth)].concat()
        }
        _ => Vec::new(),
    }
}

impl Checker {
    pub(super) fn instance_of(&mut self, test: &tree::TypeTest, span: Span) -> Expr {
        let value = self.value(&test.value);
        let ty = self.variable_type(&test.ty, 0);
        let variable = test.variable.as_ref().map(|name| self.scoped(|it| it.declare(name, ty, test.is_final)));
        let [from, to] = [value.ty, ty].map(|ty| self.a(ty));
        let problem = if value.ty.is_error() || ty.is_error() {
            None
        } else if !value.ty.is_reference() || !ty.is_reference() {
            Some(("`instanceof` works only on objects".into(), "The type of a primitive value is always known."))
        } else if !self.is_castable(value.ty, ty) {
            Some((format!("This is {from}, which can never be {to}"), "No object can be of both types."))
        } else if !self.is_checkable(value.ty, ty) {
            Some((format!("A run cannot tell whether this is {to}"), "It does not know type arguments. Write `<?>`."))
        } else if variable.is_some() && value.ty != Type::NULL && self.is_subtype(value.ty, ty) {
            Some((format!("This is always {to}"), "Java 17 allows a pattern only where it can fail. Test for `null`."))
        } else {
            None
        };
        if let Some((title, hint)) = problem {
            self.error(span, title, hint);
        }
        let value = if value.ty.is_reference() { self.needed_as(value, Type::OBJECT) } else { invalid(span) };
        ObjectOp::Is(value, ty, variable).typed(Type::BOOLEAN, span)
    }

    /// Brings variables into scope. The statement does the same for the stepper.
    pub(super) fn reveal(&mut self, condition: &Expr, truth: bool) -> Option<Stmt> {
        let variables = Some(self.has_objects()).filter(|has| *has).map(|_| bound_when(condition, truth))?;
        let span = self.program[*variables.first()?].span.unseen();
        let again = |variable: LocalId| {
            let id = LocalId(self.program.locals.len() as u32);
            let previous = self.place.scope.replace(id);
            self.program.locals.push(Local { previous, ..self.program[variable].clone() });
            self.pattern_variables.insert(id, variable);
            (id, Some(self.local(variable, span)))
        };
        Some(Stmt { kind: StmtKind::Declare(variables.into_iter().map(again).collect()), span })
    }

    pub(super) fn assuming<T>(&mut self, condition: &Expr, truth: bool, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.scoped(|checker| {
            checker.reveal(condition, truth);
            inside(checker)
        })
    }

    /// Checks the right operand.
    pub(super) fn after_operand(&mut self, op: BinaryOp, left: &Expr, right: impl FnOnce(&mut Self) -> Expr) -> Expr {
        match op {
            BinaryOp::And | BinaryOp::Or => self.assuming(left, op == BinaryOp::And, right),
            _ => right(self),
        }
    }

    /// A branch or a loop's body.
    pub(super) fn body_assuming(&mut self, condition: Option<&Expr>, truth: bool, written: &tree::Stmt) -> Stmt {
        self.scoped(|checker| {
            let revealed = condition.and_then(|condition| checker.reveal(condition, truth));
            let body = checker.body(written);
            match revealed {
                Some(first) => Stmt { span: body.span, kind: StmtKind::Block(vec![first, body]) },
                None => body,
            }
        })
    }

    /// After an `if` or a loop that only one outcome of its condition gets past.
    pub(super) fn reveal_after(&mut self, stmt: &Stmt) -> Option<Stmt> {
        let (condition, truth) = match &stmt.kind {
            _ if !self.has_objects() => return None,
            StmtKind::If(condition, yes, no) => {
                let has_pattern = [true, false].into_iter().any(|truth| !bound_when(condition, truth).is_empty());
                let completes =
                    |branch: &Stmt| !has_pattern || crate::program::flow::can_complete(&self.program, branch);
                let after_yes = completes(yes);
                (after_yes != no.as_deref().is_none_or(completes)).then_some((condition, after_yes))?
            }
            StmtKind::Loop(repeat) => {
                let mut breaks = false;
                repeat.body.walk(&mut |node| {
                    let crate::program::Node::Stmt(inner) = node else { return };
                    breaks |= matches!(inner.kind, StmtKind::Break(target) if target == repeat.target);
                });
                (repeat.condition.as_ref().filter(|_| !breaks)?, false)
            }
            _ => return None,
        };
        self.reveal(condition, truth)
    }
}
