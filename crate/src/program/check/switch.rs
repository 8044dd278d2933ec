//! `switch`, as a statement and as an expression.

use super::{Checker, Enclosing, conversion::convert};
use crate::program::{Case, ClassId, Constancy, Expr, ExprKind, Scalar, Stmt, StmtKind, Switch, Target, Type};
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, ClassKind, StmtKind as Written},
};

impl Checker {
    pub(super) fn switch_statement(&mut self, written: &tree::Switch) -> StmtKind {
        StmtKind::Switch(self.switch(written, false, None))
    }

    /// `wanted` is the type that it is assigned to.
    pub(super) fn switch_expression(&mut self, written: &tree::Switch, wanted: Option<Type>, span: Span) -> Expr {
        if self.place.method.is_none() {
            // Only being tried as a constant, which a switch never is.
            return super::invalid(span);
        }
        let switch = self.switch(written, true, wanted);
        let results = switch.results();
        let labels: usize = switch.cases.iter().map(|case| case.labels.len()).sum();
        let names_all =
            self.enum_of(switch.selector.ty).is_some_and(|class| self.program[class].constants.len() == labels);
        if results.is_empty() || !(names_all || switch.cases.iter().any(|case| case.labels.is_empty())) {
            let hint = "Give it a `default`, and a value in each case.";
            return self.error(written.selector.span, "This switch does not give a value in every case", hint);
        }
        let ty = self.common_type(&results, span);
        // Java's choice of a type for such an inner switch depends on where the outer one stands.
        let is_mixed = |result: &&Expr| match &result.kind {
            ExprKind::Switch(inner) => inner.results().iter().any(|it| it.ty != result.ty),
            _ => false,
        };
        if ty == Type::OBJECT && !self.has_objects() && results.iter().any(is_mixed) {
            return self.with_objects(span, |_| super::invalid(span));
        }
        Expr::new(ExprKind::Switch(switch), ty, span)
    }

    pub(super) fn yield_statement(&mut self, value: &tree::Expr, span: Span) -> StmtKind {
        let barrier = |it: &&Enclosing| matches!(it, Enclosing::SwitchExpression(_) | Enclosing::Annotation);
        match self.place.enclosing.iter().rfind(barrier) {
            Some(&Enclosing::SwitchExpression(target)) => StmtKind::Yield(target, self.result(value, target)),
            _ => StmtKind::Expression(self.error(
                span,
                "`yield` must be inside a switch that gives a value",
                "Use `break` or `return`.",
            )),
        }
    }

    fn result(&mut self, written: &tree::Expr, target: Target) -> Expr {
        if let Some(wanted) = self.wanted_results.get(&target) {
            return self.value_of_type(written, *wanted);
        }
        let argument = self.argument(written);
        self.settled(argument)
    }

    fn enum_of(&self, ty: Type) -> Option<ClassId> {
        self.program.class_of(self.program.erasure(ty)).filter(|class| self.program[*class].kind == ClassKind::Enum)
    }

    fn switch(&mut self, written: &tree::Switch, gives_value: bool, wanted: Option<Type>) -> Box<Switch> {
        let selector = self.value(&written.selector);
        let ty = Some(self.program.erasure(selector.ty)).filter(|ty| *ty != Type::NULL).unwrap_or(Type::OBJECT);
        let mut selector = self.unbox(Expr { ty, ..selector });
        if !selector.ty.widens_to(Type::INT) && ty != Type::STRING && self.enum_of(ty).is_none() {
            let title = format!("A switch cannot choose by {}", self.a(ty));
            let hint = "It needs an `int`, a `char`, a `String` or an enum. Use `if` instead.";
            selector = self.error(selector.span, title, hint);
        }
        let target = self.new_target();
        self.wanted_results.extend(wanted.map(|wanted| (target, wanted)));
        let enclosing = if gives_value { Enclosing::SwitchExpression(target) } else { Enclosing::Switch(target) };
        let ty = if selector.ty.is_error() { Type::ERROR } else { ty };
        let cases = self.enclosed(enclosing, |checker| {
            let case = |case: &tree::Case| {
                if case.arrow != written.cases[0].arrow {
                    checker.error(case.head, "This switch mixes `:` and `->`", "Use the same form in all its cases.");
                }
                let labels = case.labels.iter().map(|label| checker.case_label(label, ty)).collect();
                let body = checker.case_body(case, gives_value.then_some(target));
                Case { labels, falls_through: !case.arrow, head: case.head, body }
            };
            written.cases.iter().map(case).collect::<Vec<_>>()
        });
        self.forbid_repeated_labels(&cases);
        Box::new(Switch { in_brackets: false, is_passed: false, target, selector: convert(selector, Type::INT), cases })
    }

    fn case_label(&mut self, written: &tree::Expr, ty: Type) -> Expr {
        if let Some(class) = self.enum_of(ty) {
            return self.enum_label(written, class);
        }
        if ty.is_error() {
            return super::invalid(written.span);
        }
        let mut label = self.value(written);
        if ty == self.program.boxed(Type::INT) && ty != Type::INT && label.ty != Type::INT {
            label = self.assign_to(label, ty);
        }
        let label = self.assign_to(label, self.program.unboxed(ty));
        self.program.values_affect_typing |= label.constancy == Constancy::PerInstance;
        if label.constancy == Constancy::Variable && !label.ty.is_error() {
            return self.error(
                label.span,
                "A case needs a constant",
                "Write a literal, or a `final` variable that is set to one.",
            );
        }
        convert(label, Type::INT)
    }

    /// The constant's position.
    fn enum_label(&mut self, written: &tree::Expr, class: ClassId) -> Expr {
        self.ensure_members(class);
        let names: Vec<&str> = self.program[class].constants.iter().map(|field| &*self.program[*field].name).collect();
        match names.iter().position(|name| matches!(&written.kind, tree::ExprKind::Name(own) if own == name)) {
            Some(position) => Expr::scalar(Scalar::Int(position as i32), written.span),
            None => {
                let title = format!("This is not the bare name of a constant of `{}`", self.program[class].name);
                self.error(written.span, title, format!("There are: {}.", names.join(", ")))
            }
        }
    }

    fn case_body(&mut self, case: &tree::Case, yields_to: Option<Target>) -> Vec<Stmt> {
        let [only] = &case.body[..] else { return self.statements(&case.body) };
        match (&only.kind, yields_to) {
            _ if !case.arrow => self.statements(&case.body),
            (Written::Expression(value), Some(target)) => {
                vec![Stmt { kind: StmtKind::Yield(target, self.result(value, target)), span: only.span }]
            }
            (Written::Expression(_) | Written::Block(_) | Written::Throw(_), _) => vec![self.body(only)],
            _ => {
                self.error(only.span, "This statement cannot follow `->` directly", "Put braces around it.");
                Vec::new()
            }
        }
    }

    fn forbid_repeated_labels(&mut self, cases: &[Case]) {
        let mut seen = std::collections::HashMap::new();
        for case in cases {
            let default = case.labels.is_empty().then_some((None, case.head));
            let values = case.labels.iter().filter_map(|label| Some((Some(label.constant()?.show()), label.span)));
            for (value, span) in values.chain(default) {
                if let Some(first) = seen.insert(value, span) {
                    let repeated = Diagnostic::new(span, "This switch already has this case", "Remove one of the two.");
                    self.report(repeated.with_label(first, "here it is"));
                }
            }
        }
    }
}
