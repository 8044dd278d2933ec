//! The grammar of what formulas have beyond expressions, and of the clauses that hold them.

use super::{
    expression::{Equals, expression},
    grammar::{PRIMITIVES, Rule, between, dotted_name, fixed, fixed_among, list, name},
    specification::{QUANTIFIER_PART, QUANTIFIERS},
    tree::{Expr, ExprKind, Location, Name, Quantified, Selector, StmtKind},
};
use chumsky::prelude::*;

const FUNCTIONS: &[&str] =
    &["\\pow", "\\fact", "\\fib", "\\gcd", "\\abs", "\\min", "\\max", "\\div", "\\mod", "\\fresh", "\\nonnullelements"];

pub(super) fn formula_primary<'a>(inner: Rule<'a, Expr>) -> Rule<'a, ExprKind> {
    let first = name().map(|name| Expr { kind: ExprKind::Name(name.text), span: name.span });
    // `old Shop.stock` is about the field, and `old a.length` about the array.
    let field = fixed(".").ignore_then(name()).filter(|name| name.text != "length").then_ignore(fixed("(").not());
    let variable = first.foldl(field.repeated(), |owner: Expr, field: Name| Expr {
        span: owner.span.to(field.span),
        kind: ExprKind::Member(Box::new(owner), field),
    });
    let bracketed = between("(", inner.clone(), ")")
        .map_with(|inner, extra| Expr { kind: ExprKind::Parenthesized(Box::new(inner)), span: extra.span() });
    let quantified = group((
        fixed_among(QUANTIFIERS),
        fixed_among(PRIMITIVES).or(fixed_among(&["\\bigint"])).or(name().then_ignore(name().rewind())).or_not(),
        list(name(), 1).then_ignore(fixed(":")),
        inner.clone(),
        fixed(QUANTIFIER_PART).ignore_then(inner.clone()).or_not(),
    ))
    .map(|(word, ty, variables, first, second)| {
        let (range, body) = match second {
            Some(body) => (Some(first), body),
            None => (None, first),
        };
        ExprKind::Quantified(Box::new(Quantified { word, ty, variables, range, body }))
    });
    let function = fixed_among(FUNCTIONS)
        .then(between("(", list(inner.clone(), 0), ")"))
        .map(|(name, arguments)| ExprKind::Call { receiver: None, name, type_arguments: Vec::new(), arguments });
    let part = |word| fixed(word).ignore_then(inner.clone()).map(Box::new);
    choice([
        fixed("\\var").or_not().then(fixed("\\result")).map(|_| ExprKind::Result).boxed(),
        fixed("\\old").ignore_then(variable.clone().or(bracketed)).map(|inner| ExprKind::Old(Box::new(inner))).boxed(),
        fixed("\\var").ignore_then(variable).map(|inner| ExprKind::Now(Box::new(inner))).boxed(),
        fixed("\\count").map(|_| ExprKind::Name("\\count".into())).boxed(),
        quantified.boxed(),
        function.boxed(),
        group((part("if"), part("then"), part("else")))
            .map(|(condition, yes, no)| ExprKind::Conditional(condition, yes, no))
            .boxed(),
        between("[", list(inner, 0), "]").map(ExprKind::ArrayInitializer).boxed(),
    ])
    .boxed()
}

/// An expression with no statement inside.
pub(super) fn formula<'a>(equals: Equals) -> Rule<'a, Expr> {
    recursive(|inner| expression(formula_primary(inner.boxed()), None, equals)).boxed()
}

/// One of these clauses, without what ends it.
pub(super) fn clause<'a>(keywords: &'static [&'static str], formula: Rule<'a, Expr>) -> Rule<'a, StmtKind> {
    fixed_among(keywords)
        .then(formula)
        .map(|(keyword, formula)| StmtKind::Clause(Name { text: keyword.text[1..].into(), ..keyword }, formula))
        .boxed()
}

pub(super) fn assignable<'a>(formula: Rule<'a, Expr>) -> Rule<'a, StmtKind> {
    let range = formula
        .clone()
        .then(fixed("..").ignore_then(formula).or_not())
        .map(|(first, last)| Selector::Range(first, last));
    let selector = between("[", fixed("*").to(Selector::All).or(range).boxed(), "]");
    let selector =
        selector.or(fixed(".").ignore_then(fixed("*").to(Selector::AllFields).or(name().map(Selector::Field))));
    let path = fixed_among(&["\\nothing", "\\everything"]).or(dotted_name());
    let location = path.then(selector.repeated().collect()).map(|(name, selectors)| Location { name, selectors });
    fixed("@assignable").ignore_then(list(location.boxed(), 1)).map(StmtKind::Assignable).boxed()
}
