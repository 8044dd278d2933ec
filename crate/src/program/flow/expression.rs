//! Flow through expressions.

use super::{Flow, State, Variable};
use crate::program::{Expr, ExprKind, FieldId, LocalId, Type};
use crate::syntax::{
    Span,
    tree::{BinaryOp, UnaryOp},
};

impl Flow<'_> {
    pub(super) fn tracked_field(&self, id: FieldId) -> Option<Variable> {
        let field = &self.program[id];
        (field.is_final && field.constant.is_none() && self.initializing == Some(field.class))
            .then_some(Variable::Field(id))
    }

    fn variable(&self, expr: &Expr) -> Option<Variable> {
        match expr.kind {
            ExprKind::Local(local) => Some(Variable::Local(local)),
            ExprKind::Field(field) => self.tracked_field(field),
            _ => None,
        }
    }

    fn name(&self, variable: Variable) -> &str {
        match variable {
            Variable::Local(local) => &self.program[local].name,
            Variable::Field(field) => &self.program[field].name,
        }
    }

    pub(super) fn initialize(&mut self, local: LocalId) {
        self.state.assign(Variable::Local(local));
        if self.program[local].is_final {
            self.state.used_up.insert(Variable::Local(local));
        }
    }

    pub(super) fn assigned_twice(&mut self, variable: Variable, span: Span) {
        let title = format!("`{}` is final, and may already have its value", self.name(variable));
        self.error(span, title, "A final variable gets a value only once. Remove `final`, or use another variable.");
    }

    fn assign(&mut self, variable: Variable, span: Span) {
        self.state.assign(variable);
        if !matches!(variable, Variable::Local(local) if !self.program[local].is_final) {
            self.final_assignments.push((variable, span));
            if !self.state.used_up.insert(variable) {
                self.assigned_twice(variable, span);
            }
        }
    }

    pub(super) fn expression(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Local(local) if self.possible_inputs.contains(local) => {
                self.inputs.extend((!self.state.is_assigned(Variable::Local(*local))).then_some(*local));
            }
            ExprKind::Formula(formula) if matches!(**formula, crate::program::Formula::Old(_)) => {}
            ExprKind::Local(_) | ExprKind::Field(_) => {
                if let Some(variable) = self.variable(expr).filter(|variable| !self.state.is_assigned(*variable)) {
                    let title = format!("`{}` might not have a value yet", self.name(variable));
                    self.error(
                        expr.span,
                        title,
                        "Give it a value where it is declared, or on every way to this place.",
                    );
                    self.state.assign(variable);
                }
            }
            ExprKind::Assign(target, value) => {
                target.for_each_operand(&mut |operand| self.expression(operand));
                self.expression(value);
                if let Some(variable) = self.variable(target) {
                    self.assign(variable, target.span);
                }
            }
            ExprKind::Binary(BinaryOp::And | BinaryOp::Or, ..) => {
                let otherwise = self.condition(expr);
                self.state.join(&otherwise);
            }
            ExprKind::Conditional(condition, yes, no) => {
                let otherwise = self.condition(condition);
                self.expression(yes);
                let after_yes = std::mem::replace(&mut self.state, otherwise);
                self.expression(no);
                self.state.join(&after_yes);
            }
            ExprKind::Switch(switch) => self.switch(switch, Some(expr.span)),
            _ => expr.for_each_operand(&mut |operand| self.expression(operand)),
        }
        if let ExprKind::Call(method, _) = expr.kind {
            let checked = self.program[method].throws.iter().filter(|class| class.is_checked());
            self.thrown.extend(checked.map(|class| (*class, expr.span)));
        }
    }

    /// Leaves the state in which `expr` is true, and returns the one in which it is false.
    pub(super) fn condition(&mut self, expr: &Expr) -> State {
        match &expr.kind {
            _ if expr.is_always(true) => self.state.ruled_out(),
            _ if expr.is_always(false) => {
                let when_true = self.state.ruled_out();
                std::mem::replace(&mut self.state, when_true)
            }
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let when_false = self.condition(operand);
                std::mem::replace(&mut self.state, when_false)
            }
            ExprKind::Binary(BinaryOp::And, left, right) => {
                let mut when_false = self.condition(left);
                when_false.join(&self.condition(right));
                when_false
            }
            ExprKind::Binary(BinaryOp::Or, left, right) => {
                let left_false = self.condition(left);
                let left_true = std::mem::replace(&mut self.state, left_false);
                let when_false = self.condition(right);
                self.state.join(&left_true);
                when_false
            }
            ExprKind::Conditional(condition, yes, no) if expr.ty == Type::BOOLEAN => {
                let otherwise = self.condition(condition);
                let mut when_false = self.condition(yes);
                let yes_true = std::mem::replace(&mut self.state, otherwise);
                when_false.join(&self.condition(no));
                self.state.join(&yes_true);
                when_false
            }
            _ => {
                self.expression(expr);
                self.state.clone()
            }
        }
    }
}
