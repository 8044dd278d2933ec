//! Text that was probably meant as something else than it is read as. None of it is an error.

use super::{Language, Span, Token, header, lexer::tokenize_with_comments, specification};

fn comments(source: &str) -> impl Iterator<Item = Span> {
    tokenize_with_comments(source).0.into_iter().filter(|(token, _)| *token == Token::Comment).map(|(_, span)| span)
}

/// The first word of each line of a comment, and the rest of that line.
fn openings(comment: &str) -> impl Iterator<Item = (&str, &str)> {
    comment.lines().map(|line| {
        let line = line.trim_start_matches(['/', '*', '@', ' ', '\t']).trim_end_matches(['/', '*', '@', ' ']);
        line.split_at(line.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(line.len()))
    })
}

/// Ordinary comments that read like JML, such as `// @ ensures x > 0;`.
pub fn unread_specifications(source: &str) -> Vec<Span> {
    let reads_like_one = |text: &str| {
        let is_marked = text.contains('@');
        // Code that is commented out often has an `assert`.
        openings(text).any(|(word, rest)| {
            specification::is_clause(word) && (is_marked || word != "assert" && rest.ends_with(';'))
        })
    };
    comments(source)
        .filter(|span| super::jml::jml_inside(source, *span).is_none() && reads_like_one(span.text(source)))
        .collect()
}

/// A comment that reads like an exercise's header, and that students would see.
pub fn unread_header(source: &str) -> Option<Span> {
    let header_end = header::find(source).map_or(0, |header| header.span.end);
    let is_entry = |(word, rest): (&str, &str)| {
        ["title", "prompt", "kind", "hints"].contains(&word) && rest.trim_start().starts_with(['=', ':'])
    };
    comments(source).find(|span| span.start >= header_end && openings(span.text(source)).any(is_entry))
}

/// The language of the first two words that can follow each other in only one.
pub fn evident_language(source: &str) -> Option<Language> {
    let (tokens, _) = super::tokenize(source);
    let mut pairs = tokens.windows(2).map(|pair| (pair[0].0, pair[1].0));
    pairs.find_map(|pair| match pair {
        (
            Token::Fixed("static" | "public" | "class"),
            Token::Fixed("int" | "void" | "boolean" | "long" | "static" | "class") | Token::Identifier(_),
        ) => Some(Language::Java),
        (Token::Identifier("requires" | "ensures" | "invariant"), Token::Identifier(_) | Token::Number(_)) => {
            Some(Language::Commands)
        }
        _ => None,
    })
}
