//! The parser's errors, in words for a beginner.

use super::{
    Diagnostic, Span, Token,
    grammar::{Error, Part},
    lexer::Spanned,
};
use chumsky::error::RichPattern;

/// Later errors are mostly echoes of the first ones.
const MAX_REPORTED: usize = 8;

pub(super) fn explain_all(errors: &[Error], tokens: &[Spanned], source: &str) -> Vec<Diagnostic> {
    let mut diagnostics: Vec<_> = errors.iter().take(MAX_REPORTED).map(|e| explain(e, tokens, source)).collect();
    diagnostics.sort_by_key(|diagnostic| diagnostic.span);
    diagnostics.dedup_by_key(|diagnostic| diagnostic.span);
    diagnostics
}

fn explain(error: &Error, tokens: &[Spanned], source: &str) -> Diagnostic {
    let at = tokens.partition_point(|(_, span)| span.start < error.span().start);
    let found = tokens.get(at).copied();
    let previous = at.checked_sub(1).map(|before| tokens[before].1);
    let expects = |symbol: &'static str| {
        error.expected().any(|pattern| matches!(pattern, RichPattern::Token(token) if **token == Token::Fixed(symbol)))
    };
    let wants_value = Part::Value.is_expected_by(error);
    let wants_statement = Part::Statement.is_expected_by(error);
    let here = found.map(|(_, span)| span).or(previous).unwrap_or_default();
    let what = found.map_or("the end of the program".into(), |(_, span)| match span.text(source) {
        "" => "the end of the command".into(),
        text => format!("`{}`", shorten(text)),
    });
    let line_ended = previous.is_some_and(|before| {
        found.is_none() || Span { start: before.end, end: here.start }.text(source).contains('\n')
    });
    let after_previous = previous.unwrap_or(here);
    let found = found.map(|(token, _)| token);

    if let Some(hint) = meant(found, tokens.get(at + 1).map(|(token, _)| *token)).filter(|_| !line_ended || wants_value)
    {
        return Diagnostic::new(here, format!("Did not expect {what} here"), hint);
    }
    if expects(";") && !wants_statement && (line_ended || found == Some(Token::Fixed("}"))) {
        return Diagnostic::new(after_previous, "A semicolon is missing after this", "End the statement with `;`.");
    }
    if found.is_none() && expects("}") {
        let opening = unclosed(&tokens[..at], "{", "}").unwrap_or(here);
        return Diagnostic::new(here, "A closing brace is missing", "Every `{` needs its `}`. Check the indentation.")
            .with_label(opening, "this block is still open at the end");
    }
    if wants_statement {
        let (title, hint) = match found {
            Some(Token::Fixed("}")) => ("There is no block for this `}` to close".into(), "Remove it, or add its `{`."),
            Some(Token::Fixed("else")) => (
                "This `else` has no `if`".into(),
                "Check for a `;` right after the `if (…)`, and put braces around several statements.",
            ),
            _ => (format!("A statement cannot start with {what}"), "Check for a missing or an extra bracket or `;`."),
        };
        return Diagnostic::new(here, title, hint);
    }
    for (open, close) in [("(", ")"), ("[", "]")] {
        let could_go_on = wants_value && !matches!(found, Some(Token::Fixed(";" | "{")));
        if let Some(opening) = unclosed(&tokens[..at], open, close).filter(|_| expects(close) && !could_go_on) {
            let span = if line_ended { after_previous } else { here };
            let hint = format!("Close the bracket with `{close}`, or check for a missing operator or comma.");
            return Diagnostic::new(span, format!("Expected `{close}` before {what}"), hint)
                .with_label(opening, "the bracket opens here");
        }
    }
    let part = [Part::Value, Part::Name, Part::Type].into_iter().find(|part| part.is_expected_by(error));
    let symbol = [";", "{", ":", "while", "(", "case", "}", "=", "["].into_iter().find(|symbol| expects(symbol));
    let hint = match (part, found) {
        (Some(Part::Name), Some(Token::Fixed(word))) if word.starts_with(char::is_alphabetic) => {
            format!("`{word}` is a reserved word, so it cannot be a name.")
        }
        (Some(Part::Value), _) => "A value is a number, a variable, a call or a calculation with them.".into(),
        _ => "Check for a missing or an extra symbol just before this place.".into(),
    };
    let title = match part.map(|part| describe(part).to_string()).or(symbol.map(|symbol| format!("`{symbol}`"))) {
        Some(wanted) => format!("Expected {wanted} here, but found {what}"),
        None => format!("Did not expect {what} here"),
    };
    Diagnostic::new(here, title, hint)
}

fn describe(part: Part) -> &'static str {
    match part {
        Part::Statement => "a statement",
        Part::Value => "a value",
        Part::Name => "a name",
        Part::Type => "a type",
    }
}

/// For what people write who know it from elsewhere.
fn meant(found: Option<Token>, next: Option<Token>) -> Option<&'static str> {
    Some(match (found?, next) {
        (Token::Identifier("and" | "AND"), _) => "Write `&&` for “and”.",
        (Token::Identifier("or" | "OR"), _) => "Write `||` for “or”.",
        (Token::Fixed("?"), Some(Token::Fixed("?"))) => {
            "Write a placeholder here, such as `INT(range(1, 9))`. With `kind = \"hole\"`, students see it as `??`."
        }
        _ => return None,
    })
}

/// The innermost bracket of this kind that is still open after `tokens`.
fn unclosed(tokens: &[Spanned], open: &'static str, close: &'static str) -> Option<Span> {
    let mut depth = 0;
    tokens.iter().rev().find_map(|(token, span)| {
        depth += i32::from(*token == Token::Fixed(close)) - i32::from(*token == Token::Fixed(open));
        (depth < 0).then_some(*span)
    })
}

fn shorten(text: &str) -> String {
    if text.chars().count() <= 30 { text.into() } else { text.chars().take(29).chain(['…']).collect() }
}
