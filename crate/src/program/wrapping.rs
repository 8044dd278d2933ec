//! Constant expressions that overflow. The compiler works them out, so no run sees that happen.

use super::{Expr, ExprKind, Node, Program};
use crate::syntax::{
    Span,
    tree::{BinaryOp, UnaryOp},
};

fn whole_number(expr: &Expr) -> Option<i128> {
    Some(expr.constant()?.scalar().filter(|_| expr.ty.is_integral())?.to_i64().into())
}

fn wraps_around(expr: &Expr) -> Option<bool> {
    let exact = match &expr.kind {
        ExprKind::Unary(UnaryOp::Negate, operand) => -whole_number(operand)?,
        ExprKind::Binary(op, left, right) => {
            let a = whole_number(left)?;
            let b = whole_number(right)?;
            match op {
                BinaryOp::Add => a + b,
                BinaryOp::Subtract => a - b,
                BinaryOp::Multiply => a * b,
                BinaryOp::Divide => a.checked_div(b)?,
                _ => return None,
            }
        }
        _ => return None,
    };
    Some(exact != whole_number(expr)?)
}

impl Program {
    /// The calculations that wrap around in this constant, and in the constant fields that it uses.
    pub(crate) fn wrapping_parts(&self, constant: &Expr) -> Vec<Span> {
        let mut found = Vec::new();
        let mut fields = Vec::new();
        let mut pending = vec![constant];
        while let Some(next) = pending.pop() {
            next.walk(&mut |node| match node {
                Node::Expr(&Expr { kind: ExprKind::Field(field), .. }) if !fields.contains(&field) => {
                    fields.push(field);
                    pending.extend(&self[field].constant);
                }
                Node::Expr(expr) if wraps_around(expr) == Some(true) => found.push(expr.span),
                _ => {}
            });
        }
        found
    }

    pub(crate) fn is_a_wrapping_constant(&self, span: Span) -> bool {
        let is_it =
            |node: Node| matches!(node, Node::Expr(expr) if expr.span == span && wraps_around(expr) == Some(true));
        let mut constants = self.fields.iter().flat_map(|field| &field.constant);
        self.any(is_it) || constants.any(|constant| self.wrapping_parts(constant).contains(&span))
    }
}
