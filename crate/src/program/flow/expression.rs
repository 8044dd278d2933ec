//! Flow through expressions.

use super::{Flow, State, Variable};
use crate::program::{Expr, ExprKind, FieldId, LocalId, MethodKind, Nesting, Node, ObjectOp, Type};
use crate::syntax::{
    Span,
    tree::{BinaryOp, UnaryOp},
};

impl Flow<'_> {
    pub(super) fn tracked_field(&self, id: FieldId) -> Option<Variable> {
        let field = &self.program[id];
        let method = self.method?;
        let sets_it = match method.kind {
            MethodKind::ClassInitializer => field.is_static,
            MethodKind::Constructor | MethodKind::ObjectInitializer => !field.is_static,
            _ => false,
        };
        (field.is_final && field.constant.is_none() && sets_it && method.class == field.class)
            .then_some(Variable::Field(id))
    }

    fn variable(&self, expr: &Expr) -> Option<Variable> {
        let this = self.method.and_then(|method| method.this());
        let is_this = |object: &Expr| matches!(object.kind, ExprKind::Local(local) if Some(local) == this);
        match (&expr.kind, expr.object_op()) {
            (ExprKind::Local(local), _) => Some(Variable::Local(*local)),
            (ExprKind::Field(field), _) => self.tracked_field(*field),
            (_, Some(ObjectOp::Field(object, field))) if is_this(object) => self.tracked_field(*field),
            _ => None,
        }
    }

    /// Where a lambda or a local class uses it.
    fn capture(&self, variable: Variable) -> Option<(LocalId, Span)> {
        let Variable::Local(local) = variable else { return None };
        Some((local, *self.captured?.get(&local)?)).filter(|_| !self.program[local].is_final)
    }

    fn gets_one_value(&self, variable: Variable) -> bool {
        self.capture(variable).is_some() || !matches!(variable, Variable::Local(local) if !self.program[local].is_final)
    }

    fn read(&mut self, variable: Variable, span: Span) {
        if !self.state.is_assigned(variable) {
            let title = format!("`{}` might not have a value yet", self.name(variable));
            self.error(span, title, "Give it a value where it is declared, or on every way to this place.");
            self.state.assign(variable);
        }
    }

    fn object_op(&mut self, op: &ObjectOp, span: Span) {
        let program = self.program;
        match op {
            ObjectOp::Is(_, _, Some(variable)) => self.initialize(*variable),
            ObjectOp::Call(call) => {
                self.may_throw(&call.throws, span);
                let callee = &program[call.method];
                match callee.kind {
                    MethodKind::ObjectInitializer => {
                        self.state = self.after_initializers.take().unwrap_or(self.state.clone())
                    }
                    MethodKind::Constructor if self.method.is_some_and(|own| own.class == callee.class) => {
                        self.final_fields().into_iter().for_each(|field| self.assign(Variable::Field(field), span));
                    }
                    _ => {}
                }
            }
            ObjectOp::New(creation) => {
                let class = &program[creation.class];
                creation.constructor.iter().for_each(|constructor| self.may_throw(&program[*constructor].throws, span));
                class.captures.iter().for_each(|(local, _)| self.read(Variable::Local(*local), span));
                let lambda = class.methods.first().filter(|_| class.nesting == Nesting::Lambda);
                lambda.and_then(|id| program[*id].body.as_ref()).into_iter().for_each(|body| {
                    body.walk(&mut |node| match node {
                        Node::Expr(expr) if expr.as_field().is_some() => {
                            self.variable(expr).into_iter().for_each(|field| self.read(field, expr.span))
                        }
                        _ => {}
                    })
                });
            }
            _ => {}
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
        if self.gets_one_value(Variable::Local(local)) {
            self.state.used_up.insert(Variable::Local(local));
        }
    }

    pub(super) fn assigned_twice(&mut self, variable: Variable, span: Span) {
        if let Some((local, used)) = self.capture(variable) {
            return self
                .diagnostics
                .push(self.program.changed_capture(local, used).with_label(span, "it changes here"));
        }
        let title = format!("`{}` is final, and may already have its value", self.name(variable));
        self.error(span, title, "A final variable gets a value only once. Remove `final`, or use another variable.");
    }

    fn assign(&mut self, variable: Variable, span: Span) {
        self.state.assign(variable);
        if self.gets_one_value(variable) {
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
                self.variable(expr).into_iter().for_each(|variable| self.read(variable, expr.span))
            }
            ExprKind::Object(op) => {
                expr.for_each_operand(&mut |operand| self.expression(operand));
                self.variable(expr).into_iter().for_each(|variable| self.read(variable, expr.span));
                self.object_op(op, expr.span);
            }
            ExprKind::Update(update) => {
                expr.for_each_operand(&mut |operand| self.expression(operand));
                if let Some(variable) = self.variable(&update.target).filter(|it| self.capture(*it).is_some()) {
                    self.assigned_twice(variable, expr.span);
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
            let program = self.program;
            let declared =
                program[method].throws.iter().copied().filter(|ty| !program[method].type_parameters.contains(ty));
            self.may_throw(&declared.collect::<Vec<_>>(), expr.span);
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
