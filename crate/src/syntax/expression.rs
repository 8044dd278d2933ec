//! The grammar of expressions.

use super::{
    Span, Token,
    grammar::{PRIMITIVES, Part, Rule, between, dimensions, dotted_name, fixed, fixed_among, list, name, type_name},
    literal::unquote,
    tree::{BinaryOp, Expr, ExprKind, Literal, Name, TypeName, UnaryOp},
};
use chumsky::prelude::*;

/// What a single `=` means.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Equals {
    Assigns,
    Compares,
}

/// `extension` parses the primary expressions that hold statements, or that only formulas have.
pub(super) fn expression<'a>(extension: Rule<'a, ExprKind>, equals: Equals) -> Rule<'a, Expr> {
    recursive(|expression| {
        let expression: Rule<Expr> = expression.boxed();
        let operand = prefixed(postfixed(primary(expression.clone(), extension), expression.clone()));
        assignment(conditional(binary(operand, equals), expression.clone()), expression)
    })
    .boxed()
}

/// An expression, or `{…}` where an array's type is known.
pub(super) fn initializer<'a>(expression: Rule<'a, Expr>) -> Rule<'a, Expr> {
    recursive(|initializer| {
        let elements = initializer.separated_by(fixed(",")).allow_trailing().collect().boxed();
        let elements = fixed_among(&[","]).map(|_| Vec::new()).or(elements).boxed();
        spanned(between("{", elements, "}").map(ExprKind::ArrayInitializer).boxed())
            .or(expression)
            .labelled(Part::Value.label())
    })
    .boxed()
}

fn spanned<'a>(kind: Rule<'a, ExprKind>) -> Rule<'a, Expr> {
    kind.map_with(|kind, extra| Expr { kind, span: extra.span() }).boxed()
}

fn primary<'a>(expression: Rule<'a, Expr>, extension: Rule<'a, ExprKind>) -> Rule<'a, Expr> {
    // The lexer has already refused literals that cannot be unquoted.
    let literal = select! {
        Token::Fixed("null") => Literal::Null,
        Token::Fixed("true") => Literal::Boolean(true),
        Token::Fixed("false") => Literal::Boolean(false),
        Token::Number(text) => Literal::Number(text.into()),
        Token::Char(text) => Literal::Char(unquote(text).ok().and_then(|units| units.first().copied()).unwrap_or(0)),
        Token::Text(text) => Literal::Text(unquote(text).unwrap_or_default()),
    };
    let arguments = between("(", list(expression.clone(), 0), ")");
    let name_or_call = name().then(arguments.clone().or_not()).map(|(name, arguments)| match arguments {
        Some(arguments) => ExprKind::Call { receiver: None, name, arguments },
        None => ExprKind::Name(name.text),
    });
    let sizes = between("[", expression.clone(), "]").repeated().collect::<Vec<_>>();
    let elements = fixed("{").rewind().ignore_then(initializer(expression.clone())).map(Box::new);
    let new_array = fixed_among(PRIMITIVES)
        .or(dotted_name())
        .labelled(Part::Type.label())
        .then_ignore(fixed("[").rewind())
        .then(sizes)
        .then(dimensions())
        .then(elements.or_not())
        .map(|(((name, sizes), unsized_dimensions), elements)| ExprKind::NewArray {
            ty: TypeName { name, dimensions: sizes.len() + unsized_dimensions },
            sizes,
            elements,
        });
    let new_object = dotted_name().then(arguments).map(|(class, arguments)| ExprKind::New(class, arguments));
    let alternatives = choice([
        extension,
        name_or_call.boxed(),
        literal.map(ExprKind::Literal).boxed(),
        between("(", expression, ")").map(|inner| ExprKind::Parenthesized(Box::new(inner))).boxed(),
        fixed("new").ignore_then(new_array.boxed().or(new_object.boxed())).boxed(),
    ]);
    spanned(alternatives.boxed())
}

enum Suffix {
    Member(Name, Option<Vec<Expr>>),
    Index(Expr),
    Step(BinaryOp),
}

fn step_operator<'a>() -> Rule<'a, BinaryOp> {
    select! { Token::Fixed("++") => BinaryOp::Add, Token::Fixed("--") => BinaryOp::Subtract }.boxed()
}

fn postfixed<'a>(primary: Rule<'a, Expr>, expression: Rule<'a, Expr>) -> Rule<'a, Expr> {
    let arguments = between("(", list(expression.clone(), 0), ")");
    let suffix = choice([
        fixed(".").ignore_then(name()).then(arguments.or_not()).map(|(name, call)| Suffix::Member(name, call)).boxed(),
        between("[", expression, "]").map(Suffix::Index).boxed(),
        step_operator().map(Suffix::Step).boxed(),
    ]);
    let apply = |operand: Expr, (suffix, end): (Suffix, Span)| {
        let span = operand.span.to(end);
        let operand = Box::new(operand);
        let kind = match suffix {
            Suffix::Member(name, None) => ExprKind::Member(operand, name),
            Suffix::Member(name, Some(arguments)) => ExprKind::Call { receiver: Some(operand), name, arguments },
            Suffix::Index(index) => ExprKind::Index(operand, Box::new(index)),
            Suffix::Step(op) => ExprKind::Step { op, prefix: false, target: operand },
        };
        Expr { kind, span }
    };
    primary.foldl(suffix.map_with(|suffix, extra| (suffix, extra.span())).repeated(), apply).boxed()
}

enum Prefix {
    Unary(UnaryOp),
    Step(BinaryOp),
    Cast(TypeName),
}

fn prefixed<'a>(operand: Rule<'a, Expr>) -> Rule<'a, Expr> {
    let unary = select! {
        Token::Fixed("+") => UnaryOp::Plus,
        Token::Fixed("-") => UnaryOp::Negate,
        Token::Fixed("!") => UnaryOp::Not,
        Token::Fixed("~") => UnaryOp::Complement,
    };
    let primitive_cast = fixed_among(PRIMITIVES).rewind().ignore_then(type_name());
    // `(a) - b` is no cast, and `(a) b` at the end of a statement is more likely a missing semicolon.
    let class_name =
        select! { Token::Identifier(name) if name.starts_with(char::is_uppercase) || name == "java" => () };
    let starts_operand = select! {
        Token::Identifier(_) => (),
        Token::Text(_) => (),
        Token::Number(_) => (),
        Token::Char(_) => (),
        Token::Fixed("(" | "new" | "null") => (),
    };
    let class_cast = between("(", class_name.rewind().ignore_then(type_name()).boxed(), ")");
    let prefix = choice([
        unary.map(Prefix::Unary).boxed(),
        step_operator().map(Prefix::Step).boxed(),
        between("(", primitive_cast.boxed(), ")").map(Prefix::Cast).boxed(),
        class_cast.then_ignore(starts_operand.rewind()).map(Prefix::Cast).boxed(),
    ]);
    let apply = |(prefix, start): (Prefix, Span), operand: Expr| {
        let span = start.to(operand.span);
        let operand = Box::new(operand);
        let kind = match prefix {
            Prefix::Unary(op) => ExprKind::Unary(op, operand),
            Prefix::Step(op) => ExprKind::Step { op, prefix: true, target: operand },
            Prefix::Cast(ty) => ExprKind::Cast(ty, operand),
        };
        Expr { kind, span }
    };
    let prefixes = prefix.map_with(|prefix, extra| (prefix, extra.span())).repeated();
    prefixes.foldr(operand.labelled(Part::Value.label()), apply).labelled(Part::Value.label()).boxed()
}

fn binary<'a>(operand: Rule<'a, Expr>, equals: Equals) -> Rule<'a, Expr> {
    let operator = chumsky::primitive::select(move |token, _| match token {
        Token::Fixed("=") if equals == Equals::Compares => Some(BinaryOp::Equal),
        Token::Fixed(symbol) => BinaryOp::from_symbol(symbol),
        _ => None,
    });
    let rest = operator.then(operand.clone()).repeated().collect::<Vec<_>>();
    operand.then(rest).map(|(first, rest)| by_precedence(first, rest)).boxed()
}

/// Groups a flat chain. One rule for each level of precedence would need ten times the stack.
fn by_precedence(first: Expr, rest: Vec<(BinaryOp, Expr)>) -> Expr {
    let join = |right: Expr, (left, op): (Expr, BinaryOp)| Expr {
        span: left.span.to(right.span),
        kind: ExprKind::Binary(op, Box::new(left), Box::new(right)),
    };
    let mut waiting: Vec<(Expr, BinaryOp)> = Vec::new();
    let mut current = first;
    for (op, operand) in rest {
        while let Some(left) =
            waiting.pop_if(|(_, earlier)| earlier.precedence() >= op.precedence() + u8::from(op == BinaryOp::Implies))
        {
            current = join(current, left);
        }
        waiting.push((current, op));
        current = operand;
    }
    waiting.into_iter().rev().fold(current, join)
}

fn conditional<'a>(operand: Rule<'a, Expr>, expression: Rule<'a, Expr>) -> Rule<'a, Expr> {
    recursive(|conditional| {
        let branches = between("?", expression, ":").then(conditional);
        operand.then(branches.or_not()).map(|(condition, branches): (Expr, Option<(Expr, Expr)>)| match branches {
            Some((yes, no)) => Expr {
                span: condition.span.to(no.span),
                kind: ExprKind::Conditional(Box::new(condition), Box::new(yes), Box::new(no)),
            },
            None => condition,
        })
    })
    .boxed()
}

fn assignment<'a>(operand: Rule<'a, Expr>, expression: Rule<'a, Expr>) -> Rule<'a, Expr> {
    let operator = fixed_among(&["=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>="])
        .map(|symbol| BinaryOp::from_symbol(symbol.text.trim_end_matches('=')));
    let build = |(target, assigned): (Expr, Option<(Option<BinaryOp>, Expr)>)| match assigned {
        Some((op, value)) => {
            Expr { span: target.span.to(value.span), kind: ExprKind::Assign(op, Box::new(target), Box::new(value)) }
        }
        None => target,
    };
    operand.then(operator.then(expression).or_not()).map(build).boxed()
}
