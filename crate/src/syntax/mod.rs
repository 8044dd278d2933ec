//! Text → tree with spans.
//!
//! In comes Java, the command language or a lone formula; out comes a [`tree::Unit`] or an expression, with a
//! [`Diagnostic`] for each part that was skipped. All three share one tree, so nothing later needs to know how a thing
//! was spelt. Parsing never panics: what lies outside the subset is named, and nesting is bounded, on the tokens before
//! the grammar sees them. Start at [`parse`], then `tree.rs` and `java.rs`.

mod commands;
mod decode;
mod diagnostic;
mod expression;
mod formula;
mod grammar;
pub mod header;
mod highlight;
mod java;
mod jml;
mod lexer;
mod literal;
pub mod lookalikes;
mod marks;
mod nesting;
mod operators;
mod parse_error;
mod pasted;
mod span;
mod specification;
pub mod tree;
mod unsupported;

pub use decode::{decode, normalize_newlines};
pub use diagnostic::{Diagnostic, closest};
pub use highlight::{Highlight, highlight};
pub use lexer::{Token, tokenize};
pub use literal::{quote_char, quote_text};
pub(crate) use literal::{unquote, unquote_input};
pub use nesting::MAX_NESTING;
pub use pasted::tidy_pasted;
pub use span::{Lines, Span};
pub(crate) use specification::{MAXIMUM, MINIMUM};

use chumsky::{Parser, input::Input};

/// A comment that stands between two files in a text that was joined from several.
pub(crate) const FILE_BREAK: &str = "\n/*\u{1c}*/\n";

/// The longest program, in bytes.
pub const MAX_SOURCE_BYTES: usize = 200_000;

/// A tree, and what was wrong with the text. The tree lacks the parts that the diagnostics name.
pub struct Parsed {
    pub unit: tree::Unit,
    pub diagnostics: Vec<Diagnostic>,
}

/// How a text is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Language {
    /// Classes, loose methods or loose statements.
    #[default]
    Java,
    /// The command language of `.while` files.
    Commands,
}

impl Language {
    pub fn of_file(name: &str) -> Self {
        if name.to_lowercase().ends_with(".while") { Self::Commands } else { Self::Java }
    }

    pub fn extension(self) -> &'static str {
        if self == Self::Commands { "while" } else { "java" }
    }
}

fn run<'a, T>(
    rule: &grammar::Rule<'a, T>,
    tokens: &'a [lexer::Spanned<'a>],
    source: &str,
    mut diagnostics: Vec<Diagnostic>,
) -> (Option<T>, Vec<Diagnostic>) {
    diagnostics.extend(nesting::too_deep(tokens));
    if !diagnostics.is_empty() {
        return (None, diagnostics);
    }
    let end = tokens.last().map_or(0, |(_, span)| span.end);
    let (tree, errors) = rule.parse(tokens.split_token_span(Span { start: end, end })).into_output_errors();
    (tree, parse_error::explain_all(&errors, tokens, source))
}

fn too_long(source: &str) -> Option<Diagnostic> {
    let title = format!("This text is longer than the limit of {MAX_SOURCE_BYTES} bytes");
    (source.len() > MAX_SOURCE_BYTES)
        .then(|| Diagnostic::new(Span::default(), title, "Split it into smaller programs."))
}

/// Without `with_jml`, Java's comments are only comments.
pub fn parse(source: &str, language: Language, with_jml: bool) -> Parsed {
    let mut diagnostics: Vec<Diagnostic> = too_long(source).into_iter().collect();
    let mut unit = tree::Unit::default();
    let tokens = match language {
        _ if !diagnostics.is_empty() => Vec::new(),
        Language::Commands => specification::command_tokens(source, &mut diagnostics),
        Language::Java => {
            let (mut tokens, problems) = lexer::tokenize_with_comments(source);
            specification::mark_embedded(&mut tokens);
            let is_break = |span: &Span| span.text(source) == FILE_BREAK.trim();
            unit.file_starts = tokens.iter().map(|(_, span)| *span).filter(is_break).map(|span| span.end).collect();
            let code: Vec<_> = tokens.iter().copied().filter(|(token, _)| *token != Token::Comment).collect();
            diagnostics.extend(problems.into_iter().chain(unsupported::find(&code)));
            let is_jml =
                |(token, span): &(Token, Span)| *token == Token::Comment && jml::jml_inside(source, *span).is_some();
            let reads_jml = with_jml && tokens.iter().any(is_jml) && crate::extent::ask_for_full();
            marks::marked(&if reads_jml { jml::with_jml(source, tokens, &mut diagnostics) } else { code })
        }
    };
    if !diagnostics.is_empty() {
        diagnostics.extend(nesting::too_deep(&tokens));
        return Parsed { unit, diagnostics };
    }
    let rule = if language == Language::Java { java::items() } else { commands::items() };
    let file_of = |span: Span| unit.file_starts.partition_point(|start| *start <= span.start);
    let no_file = tokens.is_empty().then_some(&tokens[..]);
    for file in tokens.chunk_by(|one, next| file_of(one.1) == file_of(next.1)).chain(no_file) {
        let (items, problems) = run(&rule, file, source, Vec::new());
        unit.items.extend(items.unwrap_or_default());
        diagnostics.extend(problems);
    }
    Parsed { unit, diagnostics }
}

/// Java that no user has written, with the span that `place` gives for each token.
pub(crate) fn parse_unseen(source: &str, place: impl Fn(Span) -> Span) -> Result<Vec<tree::Item>, Vec<Diagnostic>> {
    let (tokens, diagnostics) = lexer::tokenize(source);
    let tokens: Vec<_> = marks::marked(&tokens).into_iter().map(|(token, span)| (token, place(span))).collect();
    match run(&java::items(), &tokens, source, diagnostics) {
        (Some(items), diagnostics) if diagnostics.is_empty() => Ok(items),
        (_, diagnostics) => Err(diagnostics),
    }
}

/// A formula by itself, as a student or a query writes it.
pub fn parse_formula(source: &str) -> Result<tree::Expr, Vec<Diagnostic>> {
    let mut diagnostics: Vec<Diagnostic> = too_long(source).into_iter().collect();
    let tokens =
        if diagnostics.is_empty() { specification::lone_formula_tokens(source, &mut diagnostics) } else { Vec::new() };
    match run(&formula::formula(expression::Equals::Compares), &tokens, source, diagnostics) {
        (Some(formula), diagnostics) if diagnostics.is_empty() => Ok(formula),
        (_, diagnostics) => Err(diagnostics),
    }
}
