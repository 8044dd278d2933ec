//! `switch`, as a statement and as an expression.

use super::{Checker, Enclosing, a, conversion::convert};
use crate::program::{Case, Constancy, Expr, ExprKind, Stmt, StmtKind, Switch, Target, Type};
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, StmtKind as Written},
};

impl Checker<'_> {
    pub(super) fn switch_statement(&mut self, written: &tree::Switch) -> StmtKind {
        StmtKind::Switch(self.switch(written, false))
    }

    pub(super) fn switch_expression(&mut self, written: &tree::Switch, span: Span) -> Expr {
        if self.place.method.is_none() {
            // Only being tried as a constant, which a switch never is.
            return super::invalid(span);
        }
        let switch = self.switch(written, true);
        let results = switch.results();
        if results.is_empty() || !switch.cases.iter().any(|case| case.labels.is_empty()) {
            let hint = "Give it a `default`, and a value in each case.";
            return self.error(written.selector.span, "This switch does not give a value in every case", hint);
        }
        let ty = self.common_type(&results, span);
        // Java's choice of a type for such an inner switch depends on where the outer one stands.
        let is_mixed = |result: &&Expr| match &result.kind {
            ExprKind::Switch(inner) => inner.results().iter().any(|it| it.ty != result.ty),
            _ => false,
        };
        if ty == Type::OBJECT && results.iter().any(is_mixed) {
            let what = "nested switches with results of so many types";
            return self.report(Diagnostic::unsupported(span, what, "Give all branches the same type."));
        }
        Expr::new(ExprKind::Switch(switch), ty, span)
    }

    pub(super) fn yield_statement(&mut self, value: &tree::Expr, span: Span) -> StmtKind {
        let value = self.value(value);
        let barrier = |it: &&Enclosing| matches!(it, Enclosing::SwitchExpression(_) | Enclosing::Annotation);
        match self.place.enclosing.iter().rfind(barrier) {
            Some(Enclosing::SwitchExpression(target)) => StmtKind::Yield(*target, value),
            _ => StmtKind::Expression(self.error(
                span,
                "`yield` must be inside a switch that gives a value",
                "Use `break` or `return`.",
            )),
        }
    }

    fn switch(&mut self, written: &tree::Switch, gives_value: bool) -> Box<Switch> {
        let mut selector = self.value(&written.selector);
        if !selector.ty.widens_to(Type::INT) && selector.ty != Type::STRING {
            let title = format!("A switch cannot choose by {}", a(selector.ty));
            selector = self.error(selector.span, title, "It needs an `int`, a `char` or a `String`. Use `if` instead.");
        }
        let target = self.new_target();
        let enclosing = if gives_value { Enclosing::SwitchExpression(target) } else { Enclosing::Switch(target) };
        let ty = selector.ty;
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
        let label = self.value_of_type(written, ty);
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

    fn case_body(&mut self, case: &tree::Case, yields_to: Option<Target>) -> Vec<Stmt> {
        let [only] = &case.body[..] else { return self.statements(&case.body) };
        match (&only.kind, yields_to) {
            _ if !case.arrow => self.statements(&case.body),
            (Written::Expression(value), Some(target)) => {
                vec![Stmt { kind: StmtKind::Yield(target, self.value(value)), span: only.span }]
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
