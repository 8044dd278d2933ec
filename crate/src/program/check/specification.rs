//! Formulas and the clauses that hold them. In a formula, arithmetic is that of the mathematical integers.

use super::{Checker, conversion::convert, invalid};
use crate::program::*;
use crate::syntax::{
    Diagnostic, MAXIMUM, MINIMUM, Span,
    tree::{self, BinaryOp, ExprKind as Written},
};

/// What a formula may speak of.
#[derive(Clone, Copy, Default)]
pub(super) struct FormulaPlace {
    pub has_past: bool,
    pub result: Option<Type>,
}

pub(super) const WITH_PAST: FormulaPlace = FormulaPlace { has_past: true, result: None };

impl Checker {
    pub(super) fn is_mathematical(&self) -> bool {
        self.place.formula.is_some() || self.program.language == Language::Commands
    }

    pub(super) fn is_in_jml(&self) -> bool {
        self.place.formula.is_some() && self.program.language == Language::Java && !self.is_a_lone_formula
    }

    /// `ty` is `boolean`, or the unbounded integers.
    pub(super) fn formula(&mut self, written: &tree::Expr, ty: Type, place: FormulaPlace) -> Expr {
        let outer = self.place.formula.replace(place);
        let formula = self.value_of_type(written, ty);
        self.place.formula = outer;
        match self.acting_part(&formula) {
            Some(span) => self.error(
                span,
                "A formula cannot change anything, or call a method that is not pure",
                "It can use pow, fact, fib, gcd, abs, min and max, and a method with `/*@ pure @*/` before it.",
            ),
            None => Expr { span: written.span, ..formula },
        }
    }

    pub(super) fn acting_part(&mut self, formula: &Expr) -> Option<Span> {
        let mut acting = None;
        formula.walk(&mut |node| {
            let Node::Expr(expr) = node else { return };
            let acts = match (&expr.kind, expr.object_op()) {
                (ExprKind::Call(method, _), _) | (_, Some(ObjectOp::Call(ObjectCall { method, .. }))) => {
                    !self.is_pure(*method)
                }
                (ExprKind::Switch(_) | ExprKind::NewArray(_), _) => true,
                (_, Some(op)) => matches!(op, ObjectOp::New(_) | ObjectOp::Is(_, _, Some(_))),
                _ => expr.assigned().is_some(),
            };
            acting = acts.then_some(expr.span).or(acting);
        });
        acting
    }

    pub(super) fn is_abbreviation(&self, name: &str) -> bool {
        self.place.old_declarations.iter().any(|(own, _)| own == name)
            || self.place.renamed.iter().any(|(own, _)| own == name)
    }

    /// The names that only formulas know: those of `old` declarations, and `\count`.
    pub(super) fn abbreviation(&mut self, name: &str, span: Span) -> Option<Expr> {
        let place = self.place.formula?;
        if self.find_local(name).is_some() {
            return None;
        }
        if name == "super" {
            return Some(self.report(Diagnostic::unsupported(
                span,
                "`super` in a formula",
                "Say it in terms of the fields.",
            )));
        }
        if name == "\\count" {
            if self.place.turn_counter.is_none() && self.place.may_count_turns {
                let scope = self.place.scope;
                self.place.turn_counter =
                    Some(self.declare_bound(&tree::Name { text: name.into(), span }, Type::INTEGER));
                self.place.scope = scope;
            }
            let counted = self.place.turn_counter.map(|counter| self.local(counter, span));
            return Some(counted.unwrap_or_else(|| {
                let what = "`\\count` and `\\index` in this place";
                self.report(Diagnostic::unsupported(
                    span,
                    what,
                    "They can stand in the clauses of a `for` or a `while`.",
                ))
            }));
        }
        if let Some((_, parameter)) = self.place.renamed.iter().find(|(own, _)| own == name) {
            return Some(self.local(*parameter, span));
        }
        let value = self.place.old_declarations.iter().rfind(|(own, _)| own == name)?.1.clone();
        let ty = value.ty;
        // A precondition is itself read in the earlier state, where it is the premise of a promise.
        Some(if place.has_past { Expr::special(Formula::Old(value), ty, span) } else { Expr { span, ..value } })
    }

    fn fresh(&mut self, arrays: &[tree::Expr], span: Span) -> Expr {
        let array = match arrays {
            [only] => self.value(only),
            _ => Expr::scalar(Scalar::Int(0), span),
        };
        let has_past = self.place.formula.is_some_and(|place| place.has_past);
        let is_made = array.ty.is_reference() && ![Type::STRING, Type::NULL].contains(&array.ty);
        let is_allowed = is_made && has_past && self.program.language == Language::Java;
        if !array.ty.is_error() && !is_allowed {
            return self.error(
                span,
                "`\\fresh` cannot stand here",
                "It is for one array or object, in Java, after the call.",
            );
        }
        Expr::special(Formula::Fresh(array), Type::BOOLEAN, span)
    }

    fn non_null_elements(&mut self, arrays: &[tree::Expr], span: Span) -> Expr {
        let array = arrays.first().filter(|_| arrays.len() == 1).map(|only| self.value(only));
        match array {
            Some(array) if array.ty.is_error() => array,
            Some(array) if array.ty.is_array() => self.scoped(|checker| checker.is_not_null(array, |_| true, span)),
            _ => self.error(span, "`\\nonnullelements` needs one array", "Write it like `\\nonnullelements(a)`."),
        }
    }

    pub(super) fn formula_part(&mut self, written: &tree::Expr) -> Expr {
        let span = written.span;
        let Some(place) = self.place.formula else {
            if let (Written::Quantified(quantified), Some(_)) = (&written.kind, self.place.annotation) {
                return self.scoped(|checker| checker.quantifier_as_code(quantified, span));
            }
            return self.error(
                span,
                "This can stand only in a formula",
                "Use it after requires, ensures, invariant or assert.",
            );
        };
        match &written.kind {
            Written::Old(_) if !place.has_past => {
                self.error(span, "There is no earlier state here", "Leave out `old`.")
            }
            Written::Old(inner) => {
                let inner = self.value(inner);
                self.forbid_young_variables(&inner);
                Expr::special(Formula::Old(inner.clone()), inner.ty, span)
            }
            Written::Now(inner) => {
                let inner = self.value(inner);
                Expr::special(Formula::Now(inner.clone()), inner.ty, span)
            }
            Written::Quantified(quantified) => self.scoped(|checker| checker.quantified(quantified, span)),
            _ => match place.result.filter(|ty| *ty != Type::VOID) {
                Some(ty) => Expr::special(Formula::Result, ty, span),
                None => self.error(
                    span,
                    "There is no result here",
                    "`\\result` belongs in the `ensures` of a method that returns a value.",
                ),
            },
        }
    }

    /// A local has no value at the start of its method.
    fn forbid_young_variables(&mut self, old: &Expr) {
        let Some(start) = self.place.past_scope else { return };
        let existing = self.program.scope(start);
        let mut young = None;
        old.walk(&mut |node| match node {
            Node::Expr(Expr { kind: ExprKind::Formula(it), span, ty, .. })
                if matches!(**it, Formula::Result) && ty.is_reference() && self.has_objects() =>
            {
                young = Some(*span)
            }
            Node::Expr(Expr { kind: ExprKind::Local(local), span, .. })
                if !existing.contains(local) && !self.bound.contains(local) =>
            {
                young = Some(*span)
            }
            _ => {}
        });
        if let Some(span) = young.filter(|_| !old.ty.is_error()) {
            self.error(
                span,
                "This variable did not exist in the earlier state",
                "For an element of the earlier array at a current index, write `old a[i]`.",
            );
        }
    }

    /// `old a[i]` is the earlier array at the current index.
    pub(super) fn old_element(
        &mut self,
        array: &tree::Expr,
        checked: Expr,
        index: Expr,
        span: Span,
    ) -> Result<Expr, Box<(Expr, Expr)>> {
        let root = std::iter::successors(Some(array), |row| {
            if let Written::Index(outer, _) = &row.kind { Some(outer) } else { None }
        })
        .last();
        let is_prefix = match root.map(|root| &root.kind) {
            Some(Written::Old(inner)) => matches!(inner.kind, Written::Name(_) | Written::Member(..)),
            _ => false,
        };
        match (&checked.kind, checked.ty.element()) {
            (ExprKind::Formula(formula), Some(ty)) if is_prefix => {
                let index = Expr::special(Formula::Now(index.clone()), index.ty, index.span);
                let element = ExprKind::Element(Box::new(formula.operands()[0].clone()), Box::new(index));
                Ok(Expr::special(Formula::Old(Expr::new(element, ty, span)), ty, span))
            }
            _ => Err(Box::new((checked, index))),
        }
    }

    fn quantified(&mut self, written: &tree::Quantified, span: Span) -> Expr {
        let named = written.ty.as_ref().and_then(|ty| Type::named(&ty.text)).unwrap_or(Type::INT);
        if let Some(name) = written.ty.as_ref().filter(|it| {
            it.text != "\\bigint" && !Type::named(&it.text).is_some_and(|ty| ty.is_integral() || ty == Type::BOOLEAN)
        }) {
            return self.report(Diagnostic::unsupported(name.span, "a quantifier over this type", "Use `int`."));
        }
        let ty = if named == Type::BOOLEAN { named } else { Type::INTEGER };
        let variables: Vec<LocalId> = written.variables.iter().map(|name| self.declare_bound(name, ty)).collect();
        self.bound.extend(&variables);
        let mut range = written.range.as_ref().map(|range| self.condition(range));
        for (variable, (low, high)) in
            variables.iter().filter_map(|it| Some((*it, named.bounds().filter(|_| named.promoted() != named)?)))
        {
            let number = |value| Expr::scalar(Scalar::Long(value), span.unseen());
            for (left, right) in [
                (number(low), self.local(variable, span.unseen())),
                (self.local(variable, span.unseen()), number(high)),
            ] {
                let bound = self.binary(BinaryOp::LessEqual, left, right, span.unseen());
                range =
                    Some(range.map_or(bound.clone(), |range| self.binary(BinaryOp::And, range, bound, span.unseen())));
            }
        }
        let (quantifier, body) = match &*written.word.text {
            "\\forall" => (Quantifier::Forall, self.condition(&written.body)),
            "\\exists" => (Quantifier::Exists, self.condition(&written.body)),
            "\\sum" => (Quantifier::Sum, self.value_of_type(&written.body, Type::INTEGER)),
            "\\product" => (Quantifier::Product, self.value_of_type(&written.body, Type::INTEGER)),
            MAXIMUM => (Quantifier::Max, self.value_of_type(&written.body, Type::INTEGER)),
            MINIMUM => (Quantifier::Min, self.value_of_type(&written.body, Type::INTEGER)),
            _ => {
                let [one, zero] = [1, 0].map(|number| convert(Expr::scalar(Scalar::Int(number), span), Type::INTEGER));
                let counted = self.condition(&written.body);
                (Quantifier::Sum, self.conditional(counted, one, zero, span))
            }
        };
        let ty =
            if matches!(quantifier, Quantifier::Forall | Quantifier::Exists) { Type::BOOLEAN } else { Type::INTEGER };
        Expr::special(Formula::Quantified(Quantified { quantifier, variables, range, body }), ty, span)
    }

    /// The methods of the program that a plain call with this many arguments can mean.
    fn own_methods(&self, name: &str, count: usize) -> Vec<MethodId> {
        let mut own =
            self.class_with_method(name).map(|class| self.all_methods(class, name, false)).unwrap_or_default();
        own.retain(|id| self.program[*id].variadic || self.program[*id].written_parameters().len() == count);
        own
    }

    /// In a formula, `pow` and its kin are the mathematical functions, unless a method has their name.
    /// `\pow` always is.
    pub(super) fn mathematical_call(
        &mut self,
        receiver: Option<&tree::Expr>,
        name: &tree::Name,
        arguments: &[tree::Expr],
        span: Span,
    ) -> Option<Expr> {
        let on_math = receiver.is_none_or(|receiver| {
            matches!(&receiver.kind, Written::Name(class) if class == "Math")
                && matches!(&*name.text, "abs" | "min" | "max")
        });
        if name.text == "\\fresh" {
            return Some(self.fresh(arguments, span));
        }
        if name.text == "\\nonnullelements" {
            return Some(self.non_null_elements(arguments, span));
        }
        let plain = name.text.trim_start_matches('\\');
        let (function, count) = Function::named(plain).filter(|_| on_math && self.place.formula.is_some())?;
        let own = if receiver.is_none() { self.own_methods(&name.text, arguments.len()) } else { Vec::new() };
        if own.iter().any(|method| self.is_pure(*method)) {
            return None;
        }
        if !own.is_empty() {
            let title = format!("Here `{plain}` is the program's own method, and a formula can call only a pure one");
            return Some(self.error(span, title, format!("For the mathematical function, write `\\{plain}(…)`.")));
        }
        if arguments.len() != count {
            return Some(self.error(
                span,
                format!("`{}` takes {count} argument{}", name.text, if count == 1 { "" } else { "s" }),
                "Check the brackets and commas.",
            ));
        }
        let arguments: Vec<Expr> =
            arguments.iter().map(|argument| self.value_of_type(argument, Type::INTEGER)).collect();
        Some(if arguments.iter().any(|it| it.ty.is_error()) {
            invalid(span)
        } else {
            Expr::special(Formula::Function(function, arguments), Type::INTEGER, span)
        })
    }

    /// In a formula, `a <= b < c` means `a <= b && b < c`.
    pub(super) fn chained(&mut self, op: BinaryOp, left: &tree::Expr, right: &tree::Expr, span: Span) -> Option<Expr> {
        let Written::Binary(first, _, middle) = &left.kind else { return None };
        ((self.place.formula.is_some() || self.place.is_in_quantifier) && op.is_ordering() && first.is_ordering()).then(
            || {
                let earlier = self.value(left);
                let middle = self.value(middle);
                let right = self.value(right);
                let later = self.binary(op, middle, right, span);
                self.binary(BinaryOp::And, earlier, later, span)
            },
        )
    }

    /// `assert` and `assume`. Any other clause is out of place among statements.
    pub(super) fn clause(&mut self, keyword: &str, formula: Option<&tree::Expr>, span: Span) -> StmtKind {
        match (keyword, formula) {
            ("assert", Some(formula)) => {
                StmtKind::Clause(ClauseKind::Assert, self.formula(formula, Type::BOOLEAN, WITH_PAST))
            }
            ("assume", Some(formula)) => {
                StmtKind::Clause(ClauseKind::Assume, self.formula(formula, Type::BOOLEAN, WITH_PAST))
            }
            _ => {
                let hint = match self.program.language {
                    Language::Java => {
                        "A contract stands directly before its method, and an invariant directly before its loop."
                    }
                    Language::Commands => {
                        "`requires` and `ensures` stand at the top, and `invariant` after the condition of a `while`."
                    }
                };
                StmtKind::Expression(self.error(span, format!("`{keyword}` cannot stand here"), hint))
            }
        }
    }

    /// Only one `decreases` is allowed.
    pub(super) fn measure(
        &mut self,
        written: &tree::Expr,
        earlier: &Option<Expr>,
        place: FormulaPlace,
    ) -> Option<Expr> {
        if earlier.is_some() {
            self.error(written.span, "There is already a `decreases` here", "Combine the two terms into one.");
        }
        Some(match &written.kind {
            Written::ArrayInitializer(all) if self.program.language == Language::Java && !all.is_empty() => {
                let terms = all.iter().map(|term| self.formula(term, Type::INTEGER, place)).collect();
                Expr::new(ExprKind::ArrayOf(terms), Type::INTEGER.array(), written.span)
            }
            _ => self.formula(written, Type::INTEGER, place),
        })
    }
}
