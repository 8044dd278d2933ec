//! The grammar of the command language. It gives the same tree as Java's.

use super::{
    Token,
    expression::Equals,
    formula::{clause, formula},
    grammar::{Part, Rule, between, fixed, fixed_among, list, name, sequence},
    tree::*,
};
use chumsky::prelude::*;

fn spanned<'a>(kind: Rule<'a, StmtKind>) -> Rule<'a, Stmt> {
    kind.map_with(|kind, extra| Stmt { kind, span: extra.span() }).boxed()
}

/// An annotation's span has its `;`, so that an instance loses that too.
fn terminated<'a>(command: Rule<'a, Stmt>) -> Rule<'a, Vec<Stmt>> {
    let is_annotation =
        |stmt: &Stmt| matches!(&stmt.kind, StmtKind::Expression(call) if call.as_plain_call().is_some());
    sequence(
        command
            .then(fixed(";"))
            .map(move |(stmt, end)| if is_annotation(&stmt) { Stmt { span: stmt.span.to(end), ..stmt } } else { stmt })
            .boxed(),
    )
}

pub(super) fn items<'a>() -> Rule<'a, Vec<Item>> {
    let condition = formula(Equals::Compares);
    let value = formula(Equals::Assigns);
    let command = recursive(|command| {
        let command: Rule<Stmt> = command.boxed();
        let body = command.clone().map(Box::new);
        let declaration = fixed_among(&["\\var"]).then(list(name(), 1)).map(|(word, names)| {
            let variables = names.into_iter().map(|name| Declarator { name, dimensions: 0, value: None }).collect();
            StmtKind::Declaration(Box::new(Declaration {
                modifiers: Modifiers::default(),
                ty: TypeName::plain(word),
                variables,
            }))
        });
        let conditional = group((
            fixed("if").ignore_then(condition.clone()).then_ignore(fixed("then").or_not()),
            body.clone(),
            fixed("else").ignore_then(body.clone()).or_not(),
        ))
        .map(|(condition, yes, no)| StmtKind::If(condition, yes, no));
        let more_follows = fixed(";").then(fixed_among(&["@invariant", "@decreases", "{"]).rewind());
        let notes = spanned(clause(&["@invariant", "@decreases"], condition.clone()))
            .then_ignore(more_follows.or_not())
            .repeated()
            .collect();
        let repeat = group((fixed("while").ignore_then(condition.clone()), notes, body))
            .map(|(condition, notes, body)| StmtKind::While(condition, body, notes));
        let alternatives = choice([
            between("{", terminated(command), "}").map(StmtKind::Block).boxed(),
            declaration.boxed(),
            conditional.boxed(),
            repeat.boxed(),
            clause(&["@requires", "@ensures", "@assert", "@assume"], condition),
            just(Token::Identifier("skip")).to(StmtKind::Empty).boxed(),
            select! { Token::Identifier(_) => () }.rewind().ignore_then(value).map(StmtKind::Expression).boxed(),
        ]);
        spanned(alternatives.labelled(Part::Statement.label()).boxed())
    });
    let item = |stmt: Stmt| Item { span: stmt.span, kind: ItemKind::Statement(stmt) };
    terminated(command.boxed()).map(move |all| all.into_iter().map(item).collect()).boxed()
}
