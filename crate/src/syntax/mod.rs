//! Text → tree with spans. Parsing never panics and always yields a tree, with diagnostics for what was skipped.

mod decode;
mod diagnostic;
mod expression;
mod grammar;
mod highlight;
mod java;
mod lexer;
mod literal;
mod nesting;
mod parse_error;
mod span;
pub mod tree;
mod unsupported;

pub use decode::{decode, normalize_newlines};
pub use diagnostic::{Diagnostic, closest};
pub use highlight::{Highlight, highlight};
pub use lexer::{Token, tokenize};
pub use literal::{quote_char, quote_text};
pub use nesting::MAX_NESTING;
pub use span::{Lines, Span};

use chumsky::{Parser, input::Input};

/// The longest program, in bytes.
pub const MAX_SOURCE_BYTES: usize = 200_000;

/// A tree, and what was wrong with the text. The tree lacks the parts that the diagnostics name.
pub struct Parsed {
    pub unit: tree::Unit,
    pub diagnostics: Vec<Diagnostic>,
}

/// Parses Java: classes, loose methods or loose statements.
pub fn parse(source: &str) -> Parsed {
    let refuse = |diagnostics| Parsed { unit: tree::Unit::default(), diagnostics };
    if source.len() > MAX_SOURCE_BYTES {
        return refuse(vec![Diagnostic::new(
            Span::default(),
            format!("This program is longer than the limit of {MAX_SOURCE_BYTES} bytes"),
            "Split it into smaller programs.",
        )]);
    }
    let (tokens, mut diagnostics) = tokenize(source);
    diagnostics.extend(unsupported::find(&tokens).or_else(|| nesting::too_deep(&tokens)));
    if !diagnostics.is_empty() {
        return refuse(diagnostics);
    }
    let end = tokens.last().map_or(0, |(_, span)| span.end);
    let input = tokens.as_slice().split_token_span(Span { start: end, end });
    let (items, errors) = java::items().parse(input).into_output_errors();
    Parsed {
        unit: tree::Unit { items: items.unwrap_or_default() },
        diagnostics: parse_error::explain_all(&errors, &tokens, source),
    }
}
