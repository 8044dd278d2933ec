//! The grammar of JML's clauses.

use super::{Rules, spanned};
use crate::extent;
use crate::syntax::{
    formula::{assignable, clause},
    grammar::{Rule, between, dotted_name, fixed, fixed_among, list, name, type_name},
    specification::CLAUSE_END,
    tree::*,
};
use chumsky::prelude::*;

fn jml(keyword: Name, clause: Jml) -> StmtKind {
    StmtKind::Jml(Name { text: keyword.text[1..].into(), ..keyword }, Box::new(clause))
}

fn keyed<'a>(keywords: &'static [&'static str], rest: Rule<'a, Jml>) -> Rule<'a, StmtKind> {
    fixed_among(keywords).then(rest).map(|(keyword, clause)| jml(keyword, clause)).boxed()
}

fn no_clause<'a>() -> Rule<'a, Stmt> {
    choice(Vec::<Rule<Stmt>>::new()).boxed()
}

impl<'a> Rules<'a> {
    fn ended(&self, alternatives: Vec<Rule<'a, StmtKind>>) -> Rule<'a, StmtKind> {
        choice(alternatives).or(assignable(self.formula.clone())).then_ignore(fixed(CLAUSE_END)).boxed()
    }

    fn in_contracts(&self) -> Vec<Rule<'a, StmtKind>> {
        let caught = between("(", dotted_name().then(name().or_not()).boxed(), ")");
        let signals = caught.then(self.formula.clone().or_not()).map(|((class, variable), condition)| Jml::Signals {
            class,
            variable,
            condition,
        });
        let classes = fixed("\\nothing").to(Vec::new()).or(list(dotted_name(), 1));
        vec![
            clause(&["@requires", "@ensures"], self.formula.clone()),
            clause(&["@decreases"], self.measure()),
            keyed(&["@signals"], signals.boxed()),
            keyed(&["@signals_only"], classes.map(Jml::SignalsOnly).boxed()),
            keyed(&["@old"], self.specification_variables()),
        ]
    }

    /// Several terms are listed like the elements of an array.
    fn measure(&self) -> Rule<'a, Expr> {
        let joined = |mut terms: Vec<Expr>, span| match terms.pop() {
            Some(only) if terms.is_empty() => only,
            last => Expr { kind: ExprKind::ArrayInitializer(terms.into_iter().chain(last).collect()), span },
        };
        list(self.formula.clone(), 1).map_with(move |terms, extra| joined(terms, extra.span())).boxed()
    }

    fn case_word(&self) -> Rule<'a, StmtKind> {
        let words = fixed_among(&["@also", "@{|", "@|}", "@normal", "@exceptional", "@behavior"]);
        words.map(|word| jml(word, Jml::CaseWord)).boxed()
    }

    pub(super) fn contract_clause(&self) -> Rule<'a, Stmt> {
        if !extent::is_full() {
            return no_clause();
        }
        spanned(self.ended(self.in_contracts()).or(self.case_word()).boxed())
    }

    pub(super) fn any_clause(&self) -> Rule<'a, Stmt> {
        if !extent::is_full() {
            return no_clause();
        }
        let mut all = self.in_contracts();
        all.extend([
            clause(&["@invariant", "@static invariant", "@assert", "@assume"], self.formula.clone()),
            keyed(&["@ghost", "@static ghost"], self.specification_variables()),
            keyed(&["@set"], self.ghost_assignment()),
        ]);
        spanned(self.ended(all).or(self.case_word()).boxed())
    }

    /// In JML, the token for `=` is that for `==`.
    fn specification_variables(&self) -> Rule<'a, Jml> {
        let ty = fixed_among(&["\\bigint"]).map(TypeName::plain).or(type_name());
        let variable = name().then(fixed("==").ignore_then(self.formula.clone()).or_not());
        ty.then(list(variable.boxed(), 1)).map(|(ty, variables)| Jml::Declaration(ty, variables)).boxed()
    }

    fn ghost_assignment(&self) -> Rule<'a, Jml> {
        let with_operand = fixed_among(&["==", "+=", "-=", "*=", "/=", "%="]).then(self.formula.clone());
        let by_one = fixed_among(&["++", "--"]).map(|symbol| {
            let one = Expr { kind: ExprKind::Literal(Literal::Number("1".into())), span: symbol.span };
            (symbol, one)
        });
        let assignment = |(target, (symbol, operand)): (Name, (Name, Expr))| {
            let Some(op) = BinaryOp::from_symbol(&symbol.text[..1]) else { return Jml::Set(target, operand) };
            let span = target.span.to(operand.span);
            let old = target.as_path();
            Jml::Set(target, Expr { kind: ExprKind::Binary(op, Box::new(old), Box::new(operand)), span })
        };
        dotted_name().then(with_operand.or(by_one)).map(assignment).boxed()
    }
}
