//! Classes of tokens for syntax colouring.

use super::{Language, Span, Token, lexer::tokenize_with_comments, specification::command_tokens};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Highlight {
    Keyword,
    Number,
    Text,
    Comment,
    /// A placeholder or another word of the skeleton language.
    Annotation,
}

const SKELETON_WORDS: &str = "INT CHAR BOOLEAN STRING INTARRAY INT2DARRAY STRINGARRAY ASSERT ASSERTBLOCK LOOP \
    INVARIANT MAIN REC __distinct __impl __out";

/// The pieces of `source` that are not plain, in order. Broken text is coloured as far as it can be.
pub fn highlight(source: &str, language: Language) -> Vec<(Span, Highlight)> {
    let classify = |token| match token {
        Token::Fixed(word) if word.starts_with(char::is_alphabetic) => Some(Highlight::Keyword),
        Token::Identifier("var" | "yield") | Token::Fixed("\\var") => Some(Highlight::Keyword),
        Token::Fixed(word) if word.len() > 2 && word.starts_with(['@', '\\']) => Some(Highlight::Annotation),
        Token::Identifier(word) if SKELETON_WORDS.split(' ').any(|known| known == word) => Some(Highlight::Annotation),
        Token::Fixed("@") => Some(Highlight::Annotation),
        Token::Number(_) => Some(Highlight::Number),
        Token::Char(_) | Token::Text(_) => Some(Highlight::Text),
        Token::Comment => Some(Highlight::Comment),
        Token::Fixed(_) | Token::Identifier(_) => None,
    };
    let (mut tokens, _) = tokenize_with_comments(source);
    if language == Language::Commands {
        tokens.retain(|(token, _)| *token == Token::Comment);
        tokens.extend(command_tokens(source, &mut Vec::new()));
        tokens.sort_by_key(|(_, span)| *span);
    }
    let is_jml = |span: Span| span.text(source).get(2..3) == Some("@");
    let colour = |(token, span)| {
        Some((span, if token == Token::Comment && is_jml(span) { Highlight::Annotation } else { classify(token)? }))
    };
    tokens.into_iter().filter_map(colour).collect()
}
