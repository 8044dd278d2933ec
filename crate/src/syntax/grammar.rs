//! Small parsers that the rest of the grammar is made of.

use super::{
    Span, Token,
    lexer::Spanned,
    tree::{Name, TypeName},
};
use chumsky::{error::RichPattern, input::MappedInput, prelude::*};

pub(super) type Tokens<'a> = MappedInput<'a, Token<'a>, Span, &'a [Spanned<'a>]>;
pub(super) type Error<'a> = Rich<'a, Token<'a>, Span>;
/// Boxing every rule keeps compile times and the size of the WebAssembly down.
pub(super) type Rule<'a, T> = Boxed<'a, 'a, Tokens<'a>, T, extra::Err<Error<'a>>>;

pub(super) const PRIMITIVES: &[&str] = &["int", "boolean", "char", "double", "long", "float", "byte", "short", "void"];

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

pub(super) fn type_name<'a>() -> Rule<'a, TypeName> {
    let base = fixed_among(PRIMITIVES).or(dotted_name()).labelled(Part::Type.label());
    base.then(dimensions()).map(|(name, dimensions)| TypeName { name, dimensions }).boxed()
}

pub(super) fn between<'a, T: 'a>(open: &'static str, inside: Rule<'a, T>, close: &'static str) -> Rule<'a, T> {
    inside.delimited_by(fixed(open), fixed(close)).boxed()
}

pub(super) fn list<'a, T: 'a>(element: Rule<'a, T>, at_least: usize) -> Rule<'a, Vec<T>> {
    element.separated_by(fixed(",")).at_least(at_least).collect().boxed()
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
