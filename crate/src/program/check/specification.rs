//! Formulas and the clauses that hold them. In a formula, arithmetic is that of the mathematical integers.

use super::{Checker, conversion::convert, invalid};
use crate::program::*;
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, BinaryOp, ExprKind as Written, Selector},
};

/// What a formula may speak of.
#[derive(Clone, Copy, Default)]
pub(super) struct FormulaPlace {
    pub has_past: bool,
    pub result: Option<Type>,
}

pub(super) const WITH_PAST: FormulaPlace = FormulaPlace { has_past: true, result: None };

fn special(formula: Formula, ty: Type, span: Span) -> Expr {
    Expr::new(ExprKind::Formula(Box::new(formula)), ty, span)
}

impl Checker {
    pub(super) fn is_mathematical(&self) -> bool {
        self.place.formula.is_some() || self.program.language == Language::Commands
    }

    /// `ty` is `boolean`, or the unbounded integers.
    pub(super) fn formula(&mut self, written: &tree::Expr, ty: Type, place: FormulaPlace) -> Expr {
        let outer = self.place.formula.replace(place);
        let formula = self.value_of_type(written, ty);
        self.place.formula = outer;
        let mut acting = None;
        formula.walk(&mut |node| match node {
            Node::Expr(expr)
                if expr.assigned().is_some()
                    || matches!(expr.kind, ExprKind::Call(..) | ExprKind::Switch(_) | ExprKind::NewArray(_)) =>
            {
                acting = Some(expr.span)
            }
            _ => {}
        });
        match acting {
            Some(span) => self.error(
                span,
                "A formula cannot call a method or change anything",
                "It can use pow, fact, fib, gcd, abs, min and max.",
            ),
            None => Expr { span: written.span, ..formula },
        }
    }

    pub(super) fn formula_part(&mut self, written: &tree::Expr) -> Expr {
        let span = written.span;
        let Some(place) = self.place.formula else {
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
                special(Formula::Old(inner.clone()), inner.ty, span)
            }
            Written::Now(inner) => {
                let inner = self.value(inner);
                special(Formula::Now(inner.clone()), inner.ty, span)
            }
            Written::Quantified(quantified) => self.scoped(|checker| checker.quantified(quantified, span)),
            _ => match place.result.filter(|ty| *ty != Type::VOID) {
                Some(ty) => special(Formula::Result, ty, span),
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
                let index = special(Formula::Now(index.clone()), index.ty, index.span);
                let element = ExprKind::Element(Box::new(formula.operands()[0].clone()), Box::new(index));
                Ok(special(Formula::Old(Expr::new(element, ty, span)), ty, span))
            }
            _ => Err(Box::new((checked, index))),
        }
    }

    fn quantified(&mut self, written: &tree::Quantified, span: Span) -> Expr {
        let ty = match written.ty.as_ref().map(|ty| (&*ty.text, ty.span)) {
            None | Some(("int" | "long", _)) => Type::INTEGER,
            Some((_, span)) => {
                return self.report(Diagnostic::unsupported(span, "a quantifier over this type", "Use `int`."));
            }
        };
        let variables: Vec<LocalId> = written.variables.iter().map(|name| self.declare_bound(name, ty)).collect();
        self.bound.extend(&variables);
        let range = written.range.as_ref().map(|range| self.condition(range));
        let (quantifier, body) = match &*written.word.text {
            "\\forall" => (Quantifier::Forall, self.condition(&written.body)),
            "\\exists" => (Quantifier::Exists, self.condition(&written.body)),
            "\\sum" => (Quantifier::Sum, self.value_of_type(&written.body, Type::INTEGER)),
            _ => {
                let [one, zero] = [1, 0].map(|number| convert(Expr::scalar(Scalar::Int(number), span), Type::INTEGER));
                let counted = self.condition(&written.body);
                (Quantifier::Sum, self.conditional(counted, one, zero, span))
            }
        };
        let ty = if quantifier == Quantifier::Sum { Type::INTEGER } else { Type::BOOLEAN };
        special(Formula::Quantified(Quantified { quantifier, variables, range, body }), ty, span)
    }

    /// Whether a plain call with this many arguments means a method of the program.
    fn calls_own_method(&self, name: &str, count: usize) -> bool {
        let own = self.class_with_method(name).map(|class| self.all_methods(class, name, false)).unwrap_or_default();
        own.into_iter().any(|id| self.program[id].variadic || self.program[id].parameters.len() == count)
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
        let plain = name.text.trim_start_matches('\\');
        let (function, count) = Function::named(plain).filter(|_| on_math && self.place.formula.is_some())?;
        if receiver.is_none() && self.calls_own_method(&name.text, arguments.len()) {
            let title = format!("Here `{plain}` is the program's own method, and a formula cannot call a method");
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
            special(Formula::Function(function, arguments), Type::INTEGER, span)
        })
    }

    /// In a formula, `a <= b < c` means `a <= b && b < c`.
    pub(super) fn chained(&mut self, op: BinaryOp, left: &tree::Expr, right: &tree::Expr, span: Span) -> Option<Expr> {
        let Written::Binary(first, _, middle) = &left.kind else { return None };
        (self.place.formula.is_some() && op.is_ordering() && first.is_ordering()).then(|| {
            let earlier = self.value(left);
            let middle = self.value(middle);
            let right = self.value(right);
            let later = self.binary(op, middle, right, span);
            self.binary(BinaryOp::And, earlier, later, span)
        })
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
        Some(self.formula(written, Type::INTEGER, place))
    }

    pub(super) fn contract<'c>(&mut self, clauses: impl IntoIterator<Item = &'c tree::Stmt>, result: Type) -> Contract {
        let mut contract = Contract::default();
        for clause in clauses {
            match &clause.kind {
                tree::StmtKind::Clause(keyword, formula) => match &*keyword.text {
                    "requires" => contract.requires.push(self.formula(formula, Type::BOOLEAN, FormulaPlace::default())),
                    "ensures" => contract.ensures.push(self.formula(
                        formula,
                        Type::BOOLEAN,
                        FormulaPlace { has_past: true, result: Some(result) },
                    )),
                    _ => contract.decreases = self.measure(formula, &contract.decreases, FormulaPlace::default()),
                },
                tree::StmtKind::Assignable(places) => {
                    let places: Vec<Location> = places.iter().filter_map(|place| self.location(place)).collect();
                    contract.assignable.get_or_insert_default().extend(places);
                }
                _ => {}
            }
        }
        contract
    }

    fn location(&mut self, tree::Location { name, selectors }: &tree::Location) -> Option<Location> {
        let named = match (&*name.text, name.text.split_once('.')) {
            ("\\nothing", _) => return None,
            ("\\everything", _) => return Some(Location::Everything),
            (_, Some((class, field))) => {
                let class = tree::Expr { kind: Written::Name(class.into()), span: name.span };
                self.member(&class, &tree::Name { text: field.into(), span: name.span }, name.span)
            }
            (simple, None) => self.name(simple, name.span),
        };
        match (&named.kind, &selectors[..], named.ty.dimensions) {
            _ if named.ty.is_error() => None,
            (ExprKind::Field(field), [], _) => Some(Location::Field(*field)),
            (_, [Selector::All], 1..) => Some(Location::Elements(named, None)),
            (_, [Selector::All, Selector::All], 2..) => Some(Location::Rows(named)),
            (_, [Selector::Range(first, last)], 1..) => {
                let [first, last] = [first, last.as_ref().unwrap_or(first)]
                    .map(|index| self.formula(index, Type::INTEGER, FormulaPlace::default()));
                Some(Location::Elements(named, Some((first, last))))
            }
            _ => {
                self.error(
                    name.span,
                    "This is no place that a method can change",
                    "Write a static field, `a[*]`, `a[i]`, `a[i..j]`, `g[*][*]` or `\\nothing`.",
                );
                None
            }
        }
    }
}
