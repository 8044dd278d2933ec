//! The values of a formula's parts, which show why it is false.

use super::{Evaluator, conjuncts};
use crate::program::{Expr, ExprKind, Formula, Node, Quantified, Quantifier};
use crate::run::Value;
use crate::syntax::Span;

#[derive(Clone, Debug, Default)]
pub(in crate::run) struct Explanation {
    /// The first conjunct that is false, or else the whole.
    pub culprit: Option<Span>,
    /// Each after its own parts.
    pub parts: Vec<(Span, String)>,
    /// What a termination term was at its last test.
    pub earlier: Option<String>,
    /// Whether it has a parameter that the method has changed, and means the value on entry.
    pub has_old_parameter: bool,
}

impl Evaluator<'_> {
    pub(in crate::run) fn explain(&mut self, formula: &Expr) -> Explanation {
        let mut all = Vec::new();
        conjuncts(formula, &mut all);
        let culprit = all.into_iter().find(|conjunct| self.truth(conjunct) == Some(false)).unwrap_or(formula);
        let mut parts = Vec::new();
        self.list_parts(formula, &mut parts);
        let mut has_old_parameter = false;
        formula.walk(&mut |node| {
            let Node::Expr(Expr { kind: ExprKind::Local(local), .. }) = node else { return };
            let slot = self.program[*local].slot as usize;
            let both = self.past.and_then(|past| past.locals.get(slot)).zip(self.locals.get(slot));
            let is_parameter = self.program.methods.iter().any(|method| method.parameters.contains(local));
            has_old_parameter |=
                self.parameters_are_old && is_parameter && both.is_some_and(|(old, now)| old.show() != now.show());
        });
        Explanation { culprit: Some(culprit.span), parts, earlier: None, has_old_parameter }
    }

    fn list_parts(&mut self, expr: &Expr, parts: &mut Vec<(Span, String)>) {
        // Each part is worked out anew, and may take as long as the whole.
        self.work = 0;
        match &expr.kind {
            _ if expr.constant().is_some() && !matches!(expr.kind, ExprKind::Local(_) | ExprKind::Field(_)) => return,
            ExprKind::Null => return,
            ExprKind::Convert(inner) if inner.span == expr.span => return self.list_parts(inner, parts),
            ExprKind::Formula(formula) => match &**formula {
                Formula::Quantified(quantified) => self.list_deciding_case(quantified, parts),
                Formula::Function(_, arguments) => arguments.iter().for_each(|it| self.list_parts(it, parts)),
                // Their own parts would read as values of the other time.
                Formula::Old(_) | Formula::Now(_) | Formula::Result | Formula::Fresh(_) | Formula::Let(..) => {}
            },
            _ => expr.for_each_operand(&mut |operand| self.list_parts(operand, parts)),
        }
        // Arrays and objects are drawn anyway.
        let value = self.value(expr).filter(|value| !matches!(value, Value::Array(_) | Value::Object(_)));
        parts.extend(value.filter(|_| !expr.span.is_unseen()).map(|value| (expr.span, value.show())));
    }

    /// The values for which a `forall` fails or an `exists` holds.
    fn list_deciding_case(&mut self, quantified: &Quantified, parts: &mut Vec<(Span, String)>) {
        let first = self.bound.len();
        self.bound.extend(quantified.variables.iter().map(|variable| (*variable, None)));
        let has_cases = matches!(quantified.quantifier, Quantifier::Forall | Quantifier::Exists);
        let truth = has_cases.then(|| self.quantify(quantified, first)).flatten().map(|value| value.is_true());
        if let (Quantifier::Forall, Some(false)) | (Quantifier::Exists, Some(true)) = (quantified.quantifier, truth) {
            for (variable, value) in &self.bound[first..] {
                parts.extend(value.map(|value| (self.program[*variable].span, value.to_string())));
            }
            self.list_parts(&quantified.body, parts);
        }
        self.bound.truncate(first);
    }
}
