//! Small parsers that the rest of the grammar is made of.

use super::{
    Span, Token,
    lexer::Spanned,
    tree::{Name, TypeArgument, TypeName},
};
use chumsky::{error::RichPattern, input::MappedInput, prelude::*};

pub(super) type Tokens<'a> = MappedInput<'a, Token<'a>, Span, &'a [Spanned<'a>]>;
pub(super) type Error<'a> = Rich<'a, Token<'a>, Span>;
/// Boxing every rule keeps compile times and the size of the WebAssembly down.
pub(super) type Rule<'a, T> = Boxed<'a, 'a, Tokens<'a>, T, extra::Err<Error<'a>>>;

pub(super) const PRIMITIVES: &[&str] = &["int", "boolean", "char", "double", "long", "float", "byte", "short", "void"];

/// Stands for a `<` that is closed like a bracket. It can still be an operator, as in `f(a < b, c > d)`.
pub(super) const TYPE_BRACKET: &str = "<:";

/// A part of the grammar that an error names as a whole, and not by the tokens that can start it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    Statement,
    Value,
    Name,
    Type,
}

impl Part {
    /// The parser keeps labels as text. No reader sees these.
    pub fn label(self) -> &'static str {
        match self {
            Self::Statement => "Statement",
            Self::Value => "Value",
            Self::Name => "Name",
            Self::Type => "Type",
        }
    }

    pub fn is_expected_by(self, error: &Error) -> bool {
        error.expected().any(|pattern| matches!(pattern, RichPattern::Label(label) if label == self.label()))
    }
}

pub(super) fn fixed<'a>(text: &'static str) -> Rule<'a, Span> {
    just(Token::Fixed(text)).to_span().boxed()
}

/// Any of these keywords or symbols.
pub(super) fn fixed_among<'a>(texts: &'static [&'static str]) -> Rule<'a, Name> {
    select! { Token::Fixed(text) = e if texts.contains(&text) => Name { text: text.into(), span: e.span() } }.boxed()
}

pub(super) fn name<'a>() -> Rule<'a, Name> {
    select! { Token::Identifier(text) = e => Name { text: text.into(), span: e.span() } }
        .labelled(Part::Name.label())
        .boxed()
}

pub(super) fn dotted_name<'a>() -> Rule<'a, Name> {
    name()
        .foldl(fixed(".").ignore_then(name()).repeated(), |mut path, last| {
            path.text.extend([".", &last.text]);
            Name { span: path.span.to(last.span), ..path }
        })
        .boxed()
}

pub(super) fn dimensions<'a>() -> Rule<'a, usize> {
    fixed("[").then(fixed("]")).repeated().count().boxed()
}

fn arguments_of<'a>(type_name: Rule<'a, TypeName>) -> Rule<'a, Vec<TypeArgument>> {
    let bounded = |word| fixed("?").then(fixed(word)).ignore_then(type_name.clone()).boxed();
    let argument = choice([
        bounded("extends").map(TypeArgument::Extends).boxed(),
        bounded("super").map(TypeArgument::Super).boxed(),
        fixed("?").map(TypeArgument::Any).boxed(),
        type_name.clone().map(TypeArgument::Exactly).boxed(),
    ]);
    between(TYPE_BRACKET, list(argument.boxed(), 0), ">")
}

pub(super) fn type_arguments<'a>() -> Rule<'a, Vec<TypeArgument>> {
    arguments_of(type_name())
}

fn without_brackets<'a>(arguments: Rule<'a, Vec<TypeArgument>>) -> Rule<'a, TypeName> {
    let part = name().then(arguments.or_not()).map(|(name, arguments)| TypeName { name, arguments, dimensions: 0 });
    let part = part.boxed();
    let join = |mut outer: TypeName, inner: TypeName| {
        outer.name.text.extend([".", &inner.name.text]);
        outer.name.span = outer.name.span.to(inner.name.span);
        if let Some(arguments) = inner.arguments {
            outer.arguments.get_or_insert_default().extend(arguments);
        }
        outer
    };
    let class = part.clone().foldl(fixed(".").ignore_then(part).repeated(), join);
    fixed_among(PRIMITIVES).map(TypeName::plain).or(class).labelled(Part::Type.label()).boxed()
}

/// A type that is no array.
pub(super) fn base_type<'a>() -> Rule<'a, TypeName> {
    without_brackets(type_arguments())
}

pub(super) fn type_name<'a>() -> Rule<'a, TypeName> {
    recursive(|type_name| {
        let base = without_brackets(arguments_of(type_name.boxed()));
        base.then(dimensions()).map(|(base, dimensions)| TypeName { dimensions, ..base })
    })
    .boxed()
}

pub(super) fn between<'a, T: 'a>(open: &'static str, inside: Rule<'a, T>, close: &'static str) -> Rule<'a, T> {
    inside.delimited_by(fixed(open), fixed(close)).boxed()
}

pub(super) fn list<'a, T: 'a>(element: Rule<'a, T>, at_least: usize) -> Rule<'a, Vec<T>> {
    element.separated_by(fixed(",")).at_least(at_least).collect().boxed()
}

pub(super) fn terminated<'a, T: 'a>(rule: Rule<'a, T>) -> Rule<'a, T> {
    rule.then_ignore(fixed(";")).boxed()
}

/// Nothing, or this word and a list.
pub(super) fn list_after<'a, T: 'a>(word: &'static str, element: Rule<'a, T>) -> Rule<'a, Vec<T>> {
    fixed(word).ignore_then(list(element, 1)).or_not().map(Option::unwrap_or_default).boxed()
}

/// Any number of elements. A broken one is reported and skipped, up to its `;` or the end of its block.
pub(super) fn sequence<'a, T: 'a>(element: Rule<'a, T>) -> Rule<'a, Vec<T>> {
    let skip = custom(|input: &mut chumsky::input::InputRef<'a, '_, Tokens<'a>, extra::Err<Error<'a>>>| {
        let start = input.cursor();
        let mut braces = 0usize;
        let mut skipped = false;
        let mut in_for_header = false;
        let mut value_ended = false;
        while let Some(token) = input.peek() {
            let ends_sequence = matches!(token, Token::Fixed("}" | "case" | "default"));
            let is_primitive = matches!(token, Token::Fixed(word) if PRIMITIVES.contains(&word));
            let starts_statement = is_primitive || matches!(token, Token::Fixed("if" | "for" | "return"));
            if braces == 0 && (ends_sequence || (value_ended && starts_statement)) {
                break;
            }
            input.skip();
            skipped = true;
            value_ended = !matches!(token, Token::Fixed(_));
            match token {
                Token::Fixed("for") => in_for_header = true,
                Token::Fixed("{") => braces += 1,
                Token::Fixed("}") => braces -= 1,
                _ => {}
            }
            let ended = token == Token::Fixed("}") || (token == Token::Fixed(";") && !in_for_header);
            let goes_on = matches!(input.peek(), Some(Token::Fixed("else" | "catch" | "finally")));
            if braces == 0 && ended && !goes_on {
                break;
            }
        }
        if skipped { Ok(None) } else { Err(Rich::custom(input.span_since(&start), "")) }
    });
    let recovering = element.map(Some).recover_with(via_parser(skip));
    recovering.repeated().collect::<Vec<_>>().map(|elements| elements.into_iter().flatten().collect()).boxed()
}
