//! The grammar of expressions.

use super::{
    Span, Token,
    grammar::{
        PRIMITIVES, Part, Rule, TYPE_BRACKET, base_type, between, dimensions, fixed, fixed_among, list, name,
        type_arguments, type_name,
    },
    literal::unquote,
    marks::{CAST, LAMBDA},
    tree::{
        BinaryOp, Creation, Delegation, Expr, ExprKind, Item, Literal, Name, TypeArgument, TypeName, TypeTest, UnaryOp,
    },
};
use chumsky::prelude::*;

/// What a single `=` means.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Equals {
    Assigns,
    Compares,
}

/// `extension` parses the primary expressions that hold statements, or that only formulas have.
pub(super) fn expression<'a>(
    extension: Rule<'a, ExprKind>,
    class_body: Option<Rule<'a, Vec<Item>>>,
    equals: Equals,
) -> Rule<'a, Expr> {
    recursive(|expression| {
        let expression: Rule<Expr> = expression.boxed();
        let creation = creation(expression.clone(), class_body);
        let primary = primary(expression.clone(), creation.clone(), extension);
        let operand = prefixed(postfixed(primary, creation, expression.clone()));
        assignment(conditional(binary(operand, equals), expression.clone()), expression)
    })
    .boxed()
}

pub(super) fn arguments<'a>(expression: Rule<'a, Expr>) -> Rule<'a, Vec<Expr>> {
    between("(", list(expression, 0), ")")
}

/// What follows `new` for an object.
fn creation<'a>(expression: Rule<'a, Expr>, class_body: Option<Rule<'a, Vec<Item>>>) -> Rule<'a, Box<Creation>> {
    let body = class_body.map_or_else(|| empty().to(None).boxed(), |body| body.or_not().boxed());
    group((base_type(), arguments(expression), body))
        .map(|(ty, arguments, body)| Box::new(Creation { outer: None, ty, arguments, body }))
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

fn primary<'a>(
    expression: Rule<'a, Expr>,
    creation: Rule<'a, Box<Creation>>,
    extension: Rule<'a, ExprKind>,
) -> Rule<'a, Expr> {
    // The lexer has already refused literals that cannot be unquoted.
    let literal = select! {
        Token::Fixed("null") => Literal::Null,
        Token::Fixed("true") => Literal::Boolean(true),
        Token::Fixed("false") => Literal::Boolean(false),
        Token::Number(text) => Literal::Number(text.into()),
        Token::Char(text) => Literal::Char(unquote(text).ok().and_then(|units| units.first().copied()).unwrap_or(0)),
        Token::Text(text) => Literal::Text(unquote(text).unwrap_or_default()),
    };
    let name_or_call = name().then(arguments(expression.clone()).or_not()).map(|(name, arguments)| match arguments {
        Some(arguments) => ExprKind::Call { receiver: None, name, type_arguments: Vec::new(), arguments },
        None => ExprKind::Name(name.text),
    });
    let sizes = between("[", expression.clone(), "]").repeated().collect::<Vec<_>>();
    let elements = fixed("{").rewind().ignore_then(initializer(expression.clone())).map(Box::new);
    let new_array =
        base_type().then_ignore(fixed("[").rewind()).then(sizes).then(dimensions()).then(elements.or_not()).map(
            |(((base, sizes), unsized_dimensions), elements)| ExprKind::NewArray {
                ty: Box::new(TypeName { dimensions: sizes.len() + unsized_dimensions, ..base }),
                sizes,
                elements,
            },
        );
    let alternatives = choice([
        extension,
        name_or_call.boxed(),
        literal.map(ExprKind::Literal).boxed(),
        between("(", expression, ")").map(|inner| ExprKind::Parenthesized(Box::new(inner))).boxed(),
        fixed("new").ignore_then(new_array.boxed().or(creation.map(ExprKind::New).boxed())).boxed(),
    ]);
    spanned(alternatives.boxed())
}

enum Suffix {
    Member(Name),
    Call(Vec<TypeArgument>, Name, Vec<Expr>),
    Keyword(fn(Box<Expr>) -> ExprKind),
    New(Box<Creation>),
    Reference(Name),
    Delegation(Name, Vec<Expr>),
    Index(Expr),
    Step(BinaryOp),
}

fn step_operator<'a>() -> Rule<'a, BinaryOp> {
    select! { Token::Fixed("++") => BinaryOp::Add, Token::Fixed("--") => BinaryOp::Subtract }.boxed()
}

/// What follows a dot.
fn selector<'a>(creation: Rule<'a, Box<Creation>>, expression: Rule<'a, Expr>) -> Rule<'a, Suffix> {
    let arguments = arguments(expression);
    let member = name().then(arguments.clone().or_not()).map(|(name, arguments)| match arguments {
        Some(arguments) => Suffix::Call(Vec::new(), name, arguments),
        None => Suffix::Member(name),
    });
    let delegation = fixed_among(&["super"]).then(arguments.clone()).map(|(word, all)| Suffix::Delegation(word, all));
    let generic_call = group((type_arguments(), name(), arguments))
        .map(|(types, name, arguments)| Suffix::Call(types, name, arguments));
    let keyword = select! {
        Token::Fixed("this") => Suffix::Keyword(|class| ExprKind::This(Some(class))),
        Token::Fixed("super") => Suffix::Keyword(|class| ExprKind::Super(Some(class))),
        Token::Fixed("class") => Suffix::Keyword(ExprKind::ClassLiteral),
    };
    let inner_object = fixed("new").ignore_then(creation).map(Suffix::New);
    choice([member.boxed(), generic_call.boxed(), delegation.boxed(), keyword.boxed(), inner_object.boxed()]).boxed()
}

fn postfixed<'a>(
    primary: Rule<'a, Expr>,
    creation: Rule<'a, Box<Creation>>,
    expression: Rule<'a, Expr>,
) -> Rule<'a, Expr> {
    let suffix = choice([
        fixed(".").ignore_then(selector(creation, expression.clone())).boxed(),
        fixed("::").ignore_then(name().or(fixed_among(&["new"]))).map(Suffix::Reference).boxed(),
        between("[", expression, "]").map(Suffix::Index).boxed(),
        step_operator().map(Suffix::Step).boxed(),
    ]);
    let apply = |operand: Expr, (suffix, end): (Suffix, Span)| {
        let span = operand.span.to(end);
        let operand = Box::new(operand);
        let kind = match suffix {
            Suffix::Member(name) => ExprKind::Member(operand, name),
            Suffix::Call(type_arguments, name, arguments) => {
                ExprKind::Call { receiver: Some(operand), name, type_arguments, arguments }
            }
            Suffix::Delegation(word, arguments) => {
                ExprKind::Delegation(Box::new(Delegation { outer: Some(*operand), word, arguments }))
            }
            Suffix::Keyword(build) => build(operand),
            Suffix::New(creation) => ExprKind::New(Box::new(Creation { outer: Some(*operand), ..*creation })),
            Suffix::Reference(name) => ExprKind::MethodReference(operand, name),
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
        Token::Fixed("(" | "new" | "null" | "this" | "super" | "true" | "false" | "switch" | "!" | LAMBDA) => (),
    };
    let names_class = class_name.rewind().or(fixed(CAST).ignored());
    let class_cast = between("(", names_class.ignore_then(type_name()).boxed(), ")");
    let prefix = choice([
        unary.map(Prefix::Unary).boxed(),
        step_operator().map(Prefix::Step).boxed(),
        // Numbers in formulas are unbounded anyway.
        group((fixed("("), fixed("\\bigint"), fixed(")"))).map(|_| Prefix::Unary(UnaryOp::Plus)).boxed(),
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

/// Two operators of formulas are others in disguise.
#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Plain(BinaryOp),
    /// `<==`
    FollowsFrom,
    /// `<=!=>`
    Differs,
}

impl Operator {
    fn precedence(self) -> u8 {
        match self {
            Self::Plain(op) => op.precedence(),
            Self::FollowsFrom => BinaryOp::Implies.precedence(),
            Self::Differs => BinaryOp::Equivalent.precedence(),
        }
    }

    fn between(self, left: Expr, right: Expr) -> Expr {
        let span = left.span.to(right.span);
        let binary = |op, a, b| ExprKind::Binary(op, Box::new(a), Box::new(b));
        let kind = match self {
            Self::Plain(op) => binary(op, left, right),
            Self::FollowsFrom => binary(BinaryOp::Implies, right, left),
            Self::Differs => {
                let same = Expr { kind: binary(BinaryOp::Equivalent, left, right), span: span.unseen() };
                ExprKind::Unary(UnaryOp::Not, Box::new(same))
            }
        };
        Expr { kind, span }
    }
}

/// What follows an operand in a chain of operators.
enum Link {
    Operator(Operator, Expr),
    InstanceOf { is_final: bool, ty: TypeName, variable: Option<Name>, span: Span },
}

fn binary<'a>(operand: Rule<'a, Expr>, equals: Equals) -> Rule<'a, Expr> {
    let operator = chumsky::primitive::select(move |token, _| match token {
        Token::Fixed("=") if equals == Equals::Compares => Some(Operator::Plain(BinaryOp::Equal)),
        Token::Fixed(TYPE_BRACKET) => Some(Operator::Plain(BinaryOp::Less)),
        Token::Fixed("<==") => Some(Operator::FollowsFrom),
        Token::Fixed("<=!=>") => Some(Operator::Differs),
        Token::Fixed(symbol) => BinaryOp::from_symbol(symbol).map(Operator::Plain),
        _ => None,
    });
    let operation = operator.then(operand.clone()).map(|(op, operand)| Link::Operator(op, operand));
    let test = group((fixed("instanceof"), fixed("final").or_not(), type_name(), name().or_not())).map_with(
        |(_, word, ty, variable), extra| Link::InstanceOf {
            is_final: word.is_some(),
            ty,
            variable,
            span: extra.span(),
        },
    );
    let rest = operation.or(test).repeated().collect::<Vec<_>>();
    operand.then(rest).map(|(first, rest)| by_precedence(first, rest)).boxed()
}

/// Groups a flat chain. One rule for each level of precedence would need ten times the stack.
fn by_precedence(first: Expr, rest: Vec<Link>) -> Expr {
    let join = |right: Expr, (left, op): (Expr, Operator)| op.between(left, right);
    let mut waiting: Vec<(Expr, Operator)> = Vec::new();
    let mut current = first;
    for link in rest {
        let least = match link {
            Link::Operator(op, _) => op.precedence() + u8::from(op == Operator::Plain(BinaryOp::Implies)),
            Link::InstanceOf { .. } => BinaryOp::Less.precedence(),
        };
        while let Some(left) = waiting.pop_if(|(_, earlier)| earlier.precedence() >= least) {
            current = join(current, left);
        }
        current = match link {
            Link::Operator(op, operand) => {
                waiting.push((current, op));
                operand
            }
            Link::InstanceOf { is_final, ty, variable, span } => Expr {
                span: current.span.to(span),
                kind: ExprKind::InstanceOf(Box::new(TypeTest { value: current, is_final, ty, variable })),
            },
        };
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
