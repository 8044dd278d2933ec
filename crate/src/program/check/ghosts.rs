//! What only proofs see of a method's code: ghost variables, and the formula that a pure method stands for.

use super::{Checker, conversion::convert, operators::operation, specification::WITH_PAST};
use crate::program::*;
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, BinaryOp},
};

/// What follows an `if` is copied into both of its branches.
const MAX_DEFINITION_STATEMENTS: usize = 200;

impl Checker {
    pub(super) fn ghost_declaration(
        &mut self,
        written: &tree::TypeName,
        variables: &[(tree::Name, Option<tree::Expr>)],
        span: Span,
    ) -> Vec<Stmt> {
        let ty = self.type_in_formulas(written);
        if ![Type::INTEGER, Type::BOOLEAN].contains(&ty) && !ty.is_error() {
            let hint = "It can be an `int`, a `long`, a `\\bigint` or a `boolean`.";
            self.report(Diagnostic::unsupported(written.name.span, "a ghost variable of this type", hint));
        }
        let mut all = Vec::new();
        for (name, value) in variables {
            let value = value.as_ref().map(|value| self.formula(value, ty, WITH_PAST));
            let ghost = self.declare(name, ty, false);
            self.ghosts.push(ghost);
            all.push(StmtKind::Declare(vec![(ghost, None)]));
            all.extend(value.map(|value| StmtKind::Clause(ClauseKind::Set(ghost), value)));
        }
        all.into_iter().map(|kind| Stmt { kind, span }).collect()
    }

    pub(super) fn ghost_assignment(&mut self, target: &tree::Name, value: &tree::Expr) -> StmtKind {
        match self.find_local(&target.text).filter(|local| self.ghosts.contains(local)) {
            Some(ghost) => {
                StmtKind::Clause(ClauseKind::Set(ghost), self.formula(value, self.program[ghost].ty, WITH_PAST))
            }
            None => StmtKind::Expression(self.ghost_field_assignment(target, value)),
        }
    }

    fn ghost_field_assignment(&mut self, target: &tree::Name, value: &tree::Expr) -> Expr {
        let name = target.text.rsplit('.').next().unwrap_or_default();
        if self.ghost_fields.iter().any(|field| self.program[*field].name == name) {
            self.place.is_ghost_code = true;
            let assignment = self.assignment(&target.as_path(), value, target.span.to(value.span));
            self.place.is_ghost_code = false;
            if let ExprKind::Assign(target, value) = &assignment.kind
                && (target.ty.is_error() || target.as_field().is_some_and(|field| self.ghost_fields.contains(&field)))
            {
                self.without_effects((**value).clone());
                return assignment;
            }
        }
        let hint = format!("Declare it first: `//@ ghost int {name} = 0;`.");
        self.error(target.span, "`set` can change only a ghost variable", hint)
    }

    pub(super) fn without_effects(&mut self, value: Expr) -> Expr {
        match self.acting_part(&value) {
            Some(span) => {
                self.error(span, "The value of a ghost field cannot change anything", "Call only pure methods.")
            }
            None => value,
        }
    }

    /// For `\count`: what comes before the loop, what comes after each turn, and what is always so.
    pub(super) fn counting_turns(&mut self, counter: LocalId) -> ([Stmt; 2], Stmt, Expr) {
        let span = self.program[counter].span;
        let [zero, one] = [0, 1].map(|number| convert(Expr::scalar(Scalar::Int(number), span), Type::INTEGER));
        let set = |value| Stmt { kind: StmtKind::Clause(ClauseKind::Set(counter), value), span };
        let declaration = Stmt { kind: StmtKind::Declare(vec![(counter, None)]), span };
        let next = operation(BinaryOp::Add, self.local(counter, span), one, Type::INTEGER, span);
        let invariant = operation(BinaryOp::LessEqual, zero.clone(), self.local(counter, span), Type::BOOLEAN, span);
        ([declaration, set(zero)], set(next), invariant)
    }

    /// Java knows nothing of a ghost variable or a model method.
    pub(super) fn forbid_in_code(&mut self, name: &str, span: Span) -> Expr {
        let title = format!("`{name}` is declared in a comment, so only formulas can use it");
        self.error(span, title, "For the code, declare it in Java.")
    }

    pub(super) fn forbid_model_calls(&mut self, body: &Stmt) {
        let mut found = Vec::new();
        body.walk(&mut |node| {
            if let Node::Expr(expr) = node
                && let Some(callee) = expr.callee()
                && self.bodies.get(&callee).is_some_and(|it| it.modifiers.is_model)
            {
                found.push((self.program[callee].name.clone(), expr.span));
            }
        });
        found.into_iter().for_each(|(name, span)| drop(self.forbid_in_code(&name, span)));
    }

    /// Its body, where that only chooses among values; or else what a postcondition equates its result with.
    pub(super) fn definition(&self, method: MethodId) -> Option<Definition> {
        let Method { body, contract, .. } = &self.program[method];
        let mut room = MAX_DEFINITION_STATEMENTS;
        let from_body =
            body.as_ref().and_then(|body| value_of(vec![body], &mut room)).filter(|it| !changes_anything(it));
        let is_the_body = from_body.is_some();
        let value = from_body.or_else(|| contract.ensures.iter().find_map(equated_with_result))?;
        Some(Definition { value, is_the_body })
    }
}

fn has(expr: &Expr, test: impl Fn(&Expr) -> bool) -> bool {
    let mut found = false;
    expr.walk(&mut |node| found |= matches!(node, Node::Expr(part) if test(part)));
    found
}

fn changes_anything(expr: &Expr) -> bool {
    has(expr, |part| match &part.kind {
        ExprKind::Library(builtin, _) => builtin.has_effects() || part.ty.is_array(),
        ExprKind::Switch(_) | ExprKind::NewArray(_) | ExprKind::ArrayOf(_) => true,
        ExprKind::Object(op) => matches!(**op, ObjectOp::New(_) | ObjectOp::Is(_, _, Some(_))),
        _ => part.assigned().is_some(),
    })
}

/// What these statements return. The last one runs first.
fn value_of(mut pending: Vec<&Stmt>, room: &mut usize) -> Option<Expr> {
    *room = room.checked_sub(1)?;
    let stmt = pending.pop()?;
    match &stmt.kind {
        StmtKind::Return(value) => value.clone(),
        StmtKind::Clause(ClauseKind::Assert, _) => value_of(pending, room),
        StmtKind::Block(all) => {
            pending.extend(all.iter().rev());
            value_of(pending, room)
        }
        StmtKind::Declare(all) => all.iter().rev().try_fold(value_of(pending, room)?, |rest, (local, value)| {
            let (ty, span) = (rest.ty, rest.span);
            Some(Expr::special(Formula::Let(*local, value.clone()?, rest), ty, span))
        }),
        StmtKind::If(condition, yes, no) => {
            let yes = value_of(pending.iter().copied().chain([&**yes]).collect(), room)?;
            let no = value_of(pending.into_iter().chain(no.as_deref()).collect(), room)?;
            let ty = yes.ty;
            Some(Expr::new(
                ExprKind::Conditional(Box::new(condition.clone()), Box::new(yes), Box::new(no)),
                ty,
                stmt.span,
            ))
        }
        _ => None,
    }
}

fn is_result(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Convert(inner) => inner.ty.widens_to(expr.ty) && is_result(inner),
        ExprKind::Formula(formula) => matches!(**formula, Formula::Result),
        _ => false,
    }
}

fn equated_with_result(promise: &Expr) -> Option<Expr> {
    let ExprKind::Binary(op, left, right) = &promise.kind else { return None };
    let value = match op {
        BinaryOp::And => return equated_with_result(left).or_else(|| equated_with_result(right)),
        BinaryOp::Equal | BinaryOp::Equivalent if is_result(left) => right,
        BinaryOp::Equal | BinaryOp::Equivalent if is_result(right) => left,
        _ => return None,
    };
    (!has(value, is_result) && !value.mentions_old()).then(|| (**value).clone())
}
