//! Classes of tokens for syntax colouring.

use super::{Span, Token, lexer::tokenize_with_comments};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Highlight {
    Keyword,
    Number,
    Text,
    Comment,
    /// A placeholder or another word of the skeleton language.
    Annotation,
}

const SKELETON_WORDS: &str = "INT CHAR BOOLEAN STRING INTARRAY INT2DARRAY STRINGARRAY ASSERT ASSERTBLOCK LOOP INVARIANT \
    MAIN REC __distinct __impl __out";

/// The pieces of `source` that are not plain, in order. Broken text is coloured as far as it can be.
pub fn highlight(source: &str) -> Vec<(Span, Highlight)> {
    let classify = |token| match token {
        Token::Fixed(word) if word.starts_with(char::is_alphabetic) => Some(Highlight::Keyword),
        Token::Identifier("var" | "yield") => Some(Highlight::Keyword),
        Token::Identifier(word) if SKELETON_WORDS.split(' ').any(|known| known == word) => Some(Highlight::Annotation),
        Token::Fixed("@") => Some(Highlight::Annotation),
        Token::Number(_) => Some(Highlight::Number),
        Token::Char(_) | Token::Text(_) => Some(Highlight::Text),
        Token::Comment => Some(Highlight::Comment),
        Token::Fixed(_) | Token::Identifier(_) => None,
    };
    let (tokens, _) = tokenize_with_comments(source);
    tokens.into_iter().filter_map(|(token, span)| Some((span, classify(token)?))).collect()
}
