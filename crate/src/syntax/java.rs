//! The grammar of Java's statements, and of the expressions that only Java has.

mod clauses;
mod members;

use super::{
    Token,
    expression::{Equals, arguments, expression, initializer},
    formula::formula,
    grammar::{
        PRIMITIVES, Part, Rule, between, dimensions, dotted_name, fixed, fixed_among, list, name, sequence, terminated,
        type_name,
    },
    marks::LAMBDA,
    tree::*,
};
use chumsky::prelude::*;

/// The rules that refer to one another.
#[derive(Clone)]
struct Rules<'a> {
    expression: Rule<'a, Expr>,
    statement: Rule<'a, Stmt>,
    item: Rule<'a, Item>,
    formula: Rule<'a, Expr>,
}

pub(super) fn items<'a>() -> Rule<'a, Vec<Item>> {
    let formula = formula(Equals::Compares);
    let item = recursive(|item| {
        let item: Rule<Item> = item.boxed();
        let mut built = None;
        let statement = recursive(|statement| {
            let statement: Rule<Stmt> = statement.boxed();
            let with = |expression| Rules {
                expression,
                statement: statement.clone(),
                item: item.clone(),
                formula: formula.clone(),
            };
            let expression = recursive(|inner| {
                let rules = with(inner.boxed());
                expression(rules.primary(), Some(rules.class_body()), Equals::Assigns)
            });
            built.insert(with(expression.boxed())).any_statement()
        });
        Rules { statement: statement.boxed(), ..built.expect("`recursive` calls its closure at once") }.any_item()
    });
    sequence(item.boxed())
}

fn spanned<'a>(kind: Rule<'a, StmtKind>) -> Rule<'a, Stmt> {
    kind.map_with(|kind, extra| Stmt { kind, span: extra.span() }).boxed()
}

impl<'a> Rules<'a> {
    fn primary(&self) -> Rule<'a, ExprKind> {
        let own_object = fixed_among(&["this", "super"]).then(arguments(self.expression.clone()).or_not());
        let own_object = own_object.map(|(word, arguments)| match arguments {
            Some(arguments) => ExprKind::Delegation(Box::new(Delegation { outer: None, word, arguments })),
            None if word.text == "this" => ExprKind::This(None),
            None => ExprKind::Super(None),
        });
        let is_no_value =
            |ty: &TypeName| ty.dimensions > 0 || ty.arguments.is_some() || PRIMITIVES.contains(&&*ty.name.text);
        let after_a_type = fixed("::").or(fixed(".").then_ignore(fixed("class")));
        // Only a look ahead, which must not shape the message for a value that is missing.
        let is_a_type = type_name().filter(is_no_value).then(after_a_type).not().not();
        choice([
            self.switch().map(ExprKind::Switch).boxed(),
            own_object.boxed(),
            fixed(super::lexer::EMBEDDED).ignore_then(self.formula.clone()).map(|quantifier| quantifier.kind).boxed(),
            self.lambda().map(ExprKind::Lambda).boxed(),
            is_a_type.ignore_then(type_name()).map(ExprKind::Type).boxed(),
        ])
        .boxed()
    }

    fn lambda(&self) -> Rule<'a, Box<Lambda>> {
        let untyped = name().map(|name| LambdaParameter { modifiers: Modifiers::default(), ty: None, name }).boxed();
        let typed = self.parameter().map(|Parameter { modifiers, ty, name, .. }| LambdaParameter {
            modifiers,
            ty: Some(ty),
            name,
        });
        let parameters =
            between("(", list(typed.or(untyped.clone()).boxed(), 0), ")").or(untyped.map(|only| vec![only]));
        let body = self.block().or(spanned(self.expression.clone().map(StmtKind::Expression).boxed()));
        group((fixed(LAMBDA), parameters.boxed(), fixed("->"), body.boxed()))
            .map(|(_, parameters, _, body)| Box::new(Lambda { parameters, body }))
            .boxed()
    }

    fn block(&self) -> Rule<'a, Stmt> {
        spanned(between("{", sequence(self.statement.clone()), "}").map(StmtKind::Block).boxed())
    }

    /// JML before a body is a comment to Java, so it must not be taken for the body.
    fn body(&self) -> Rule<'a, Box<Stmt>> {
        let with_clauses = |(mut all, stmt): (Vec<Stmt>, Stmt)| {
            let Some(span) = all.first().map(|first| first.span.to(stmt.span)) else { return Box::new(stmt) };
            all.push(stmt);
            Box::new(Stmt { kind: StmtKind::Block(all), span })
        };
        self.any_clause().repeated().collect().then(self.statement.clone()).map(with_clauses).boxed()
    }

    fn condition(&self) -> Rule<'a, Expr> {
        between("(", self.expression.clone(), ")")
    }

    fn any_statement(&self) -> Rule<'a, Stmt> {
        let conditional = fixed("if")
            .ignore_then(self.condition())
            .then(self.body())
            .then(fixed("else").ignore_then(self.body()).or_not())
            .map(|((condition, yes), no)| StmtKind::If(condition, yes, no));
        // A loop's clauses can stand on either side of its label.
        let labelled =
            group((name().then_ignore(fixed(":")), self.any_clause().repeated().collect::<Vec<_>>(), self.body())).map(
                |(label, mut clauses, body)| {
                    let span = label.span.to(body.span);
                    let kind = StmtKind::Labelled(label, body);
                    if clauses.is_empty() {
                        return kind;
                    }
                    clauses.push(Stmt { kind, span });
                    StmtKind::Block(clauses)
                },
            );
        let alternatives = choice([
            between("{", sequence(self.statement.clone()), "}").map(StmtKind::Block).boxed(),
            fixed(";").map(|_| StmtKind::Empty).boxed(),
            conditional.boxed(),
            self.any_loop(),
            self.switch().map(StmtKind::Switch).boxed(),
            self.attempt(),
            terminated(self.jump()),
            labelled.boxed(),
            self.any_clause().map(|clause| clause.kind).boxed(),
            self.class().map(StmtKind::Class).boxed(),
            terminated(self.declaration().map(StmtKind::Declaration).boxed()),
            // A second try at a broken switch would take exponential time in nested ones.
            terminated(fixed("switch").not().ignore_then(self.expression.clone()).map(StmtKind::Expression).boxed()),
        ]);
        spanned(alternatives.labelled(Part::Statement.label()).boxed())
    }

    fn declaration(&self) -> Rule<'a, Box<Declaration>> {
        let value = fixed("=").ignore_then(initializer(self.expression.clone())).or_not();
        let declarator = group((name(), dimensions(), value))
            .map(|(name, dimensions, value)| Declarator { name, dimensions, value })
            .boxed();
        group((self.modifiers(), type_name(), list(declarator, 1)))
            .map(|(modifiers, ty, variables)| Box::new(Declaration { modifiers, ty, variables }))
            .boxed()
    }

    fn any_loop(&self) -> Rule<'a, StmtKind> {
        let expression = self.expression.clone();
        let while_loop = fixed("while").ignore_then(self.condition()).then(self.body());
        let do_loop = fixed("do").ignore_then(self.body()).then_ignore(fixed("while")).then(self.condition());
        let expressions = list(spanned(expression.clone().map(StmtKind::Expression).boxed()), 0);
        let declaration = spanned(self.declaration().map(StmtKind::Declaration).boxed()).map(|only| vec![only]);
        let counting = group((
            terminated(declaration.or(expressions.clone()).boxed()),
            terminated(expression.clone().or_not().boxed()),
            expressions.then_ignore(fixed(")")).boxed(),
            self.body(),
        ));
        let element =
            group((self.modifiers(), type_name(), name(), dimensions())).map(|(modifiers, ty, name, dimensions)| {
                Box::new(Declaration { modifiers, ty, variables: vec![Declarator { name, dimensions, value: None }] })
            });
        let each = group((element.boxed(), between(":", expression, ")"), self.body()));
        let for_loop = choice([
            each.map(|(variable, array, body)| StmtKind::ForEach { variable, array, body }).boxed(),
            counting.map(|(init, condition, update, body)| StmtKind::For { init, condition, update, body }).boxed(),
        ]);
        choice([
            while_loop.map(|(condition, body)| StmtKind::While(condition, body, Vec::new())).boxed(),
            terminated(do_loop.map(|(body, condition)| StmtKind::Do(body, condition)).boxed()),
            fixed("for").then(fixed("(")).ignore_then(for_loop).boxed(),
        ])
        .boxed()
    }

    fn jump(&self) -> Rule<'a, StmtKind> {
        let expression = self.expression.clone();
        let message = fixed(":").ignore_then(expression.clone()).or_not();
        choice([
            fixed("break").ignore_then(name().or_not()).map(StmtKind::Break).boxed(),
            fixed("continue").ignore_then(name().or_not()).map(StmtKind::Continue).boxed(),
            fixed("return").ignore_then(expression.clone().or_not()).map(StmtKind::Return).boxed(),
            fixed("throw").ignore_then(expression.clone()).map(StmtKind::Throw).boxed(),
            just(Token::Identifier("yield")).ignore_then(expression.clone()).map(StmtKind::Yield).boxed(),
            fixed("assert").ignore_then(expression).then(message).map(|(c, text)| StmtKind::Assert(c, text)).boxed(),
        ])
        .boxed()
    }

    fn attempt(&self) -> Rule<'a, StmtKind> {
        let classes = dotted_name().separated_by(fixed("|")).at_least(1).collect();
        let catch = fixed("catch")
            .ignore_then(between("(", group((self.modifiers(), classes, name())).boxed(), ")"))
            .then(self.block())
            .map(|((modifiers, classes, name), body)| Catch { modifiers, classes, name, body });
        let resource =
            self.declaration().map(StmtKind::Declaration).or(self.expression.clone().map(StmtKind::Expression));
        let resources = spanned(resource.boxed()).separated_by(fixed(";")).at_least(1).allow_trailing().collect();
        fixed("try")
            .ignore_then(between("(", resources.boxed(), ")").or_not().map(Option::unwrap_or_default))
            .then(self.block().map(Box::new))
            .then(catch.repeated().collect())
            .then(fixed("finally").ignore_then(self.block().map(Box::new)).or_not())
            .map(|(((resources, body), catches), finally)| StmtKind::Try { resources, body, catches, finally })
            .boxed()
    }

    fn switch(&self) -> Rule<'a, Box<Switch>> {
        let labels = fixed("case").ignore_then(list(self.expression.clone(), 1)).or(fixed("default").to(Vec::new()));
        let head = labels.map_with(|labels, extra| (labels, extra.span()));
        // After an arrow, a switch is a value.
        let value = spanned(terminated(self.expression.clone()).map(StmtKind::Expression).boxed());
        let body = choice([
            fixed("->").then(fixed("switch").rewind()).ignore_then(value).map(|only| (true, vec![only])).boxed(),
            fixed("->").ignore_then(self.statement.clone()).map(|only| (true, vec![only])).boxed(),
            fixed(":").ignore_then(sequence(self.statement.clone())).map(|body| (false, body)).boxed(),
        ]);
        let case = head.then(body).map(|((labels, head), (arrow, body))| Case { labels, arrow, head, body });
        fixed("switch")
            .ignore_then(self.condition())
            .then(between("{", case.repeated().collect().boxed(), "}"))
            .map(|(selector, cases)| Box::new(Switch { selector, cases }))
            .boxed()
    }
}
