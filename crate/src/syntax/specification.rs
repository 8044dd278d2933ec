//! The tokens of formulas and clauses, in the command language and by themselves. JML builds on them.
//!
//! A clause's keyword becomes a token that starts with `@`, and so does the semicolon that ends a JML clause or that
//! separates the parts of a quantifier. So no formula can ever be taken for code.

use super::{
    Diagnostic, Span,
    Token::{self, Fixed, Identifier},
    lexer::{EMBEDDED, Spanned, formula_tokens},
};

pub(super) const CLAUSE_END: &str = "@;";
pub(super) const QUANTIFIER_PART: &str = "@|";
/// With a bracket after them, `\max` and `\min` are functions.
pub(crate) const MAXIMUM: &str = "@max";
pub(crate) const MINIMUM: &str = "@min";
pub(super) const QUANTIFIERS: &[&str] = &["\\forall", "\\exists", "\\sum", "\\num_of", "\\product", MAXIMUM, MINIMUM];

const CLAUSES: &[(&str, &str)] = &[
    ("requires", "@requires"),
    ("ensures", "@ensures"),
    ("assignable", "@assignable"),
    ("modifies", "@assignable"),
    ("invariant", "@invariant"),
    ("loop_invariant", "@invariant"),
    ("maintaining", "@invariant"),
    ("decreases", "@decreases"),
    ("decreasing", "@decreases"),
    ("measured_by", "@decreases"),
    ("assert", "@assert"),
    ("assume", "@assume"),
];

pub(super) fn word<'a>(token: Token<'a>) -> &'a str {
    match token {
        Identifier(word) => word,
        Fixed(word) => word,
        _ => "",
    }
}

pub(super) fn clause(token: Token) -> Option<Token<'static>> {
    CLAUSES.iter().find(|row| row.0 == word(token)).map(|row| Fixed(row.1))
}

pub(super) fn is_clause(word: &str) -> bool {
    clause(Identifier(word)).is_some()
}

/// Marks `old`, `var` and the quantifiers where a name follows them, and gives each quantifier's `;` its meaning.
pub(super) fn mark_words(tokens: &mut [Spanned], in_jml: bool) {
    let mut depth = 0;
    let mut in_quantifier_head = false;
    for at in 0..tokens.len() {
        let next = tokens.get(at + 1).map(|(token, _)| *token);
        let name_follows = matches!(
            next,
            Some(Identifier(_) | Fixed("int" | "long" | "boolean" | "char" | "byte" | "short" | "\\bigint"))
        );
        let marked = match tokens[at].0 {
            Identifier("old") if name_follows || (!in_jml && next == Some(Fixed("("))) => "\\old",
            Identifier("var") if name_follows || next == Some(Fixed("\\result")) => "\\var",
            Identifier("forall") if name_follows => "\\forall",
            Identifier("exists") if name_follows => "\\exists",
            Fixed("\\max") if name_follows => MAXIMUM,
            Fixed("\\min") if name_follows => MINIMUM,
            Identifier("then") if !in_jml => "then",
            Fixed("=") if in_jml => "==",
            Fixed(";" | "::" | ".") if in_quantifier_head => ":",
            Fixed(";") if depth > 0 => QUANTIFIER_PART,
            Fixed(other) => other,
            _ => continue,
        };
        depth += i32::from(marked == "(") - i32::from(marked == ")");
        in_quantifier_head = QUANTIFIERS.contains(&marked) || (in_quantifier_head && marked != ":");
        tokens[at].0 = Fixed(marked);
    }
}

/// Marks the words of each quantifier that stands in Java code.
pub(super) fn mark_embedded(tokens: &mut [Spanned]) {
    for start in 1..tokens.len() {
        if tokens[start].0 != Fixed(EMBEDDED) {
            continue;
        }
        let mut depth = 0;
        let is_inside = |(token, _): &&Spanned| {
            depth += i32::from(*token == Fixed("(")) - i32::from(*token == Fixed(")"));
            depth > 0
        };
        let length = tokens[start - 1..].iter().take_while(is_inside).count();
        mark_words(&mut tokens[start - 1..][..length], true);
    }
}

/// The tokens of the command language, with a `;` after every command.
pub(super) fn command_tokens<'a>(source: &'a str, diagnostics: &mut Vec<Diagnostic>) -> Vec<Spanned<'a>> {
    let mut tokens = formula_tokens(source, Span::new(0, source.len()), diagnostics);
    tokens.retain(|(token, _)| *token != Token::Comment);
    mark_words(&mut tokens, false);
    let mut result: Vec<Spanned> = Vec::new();
    for (at, &(token, span)) in tokens.iter().enumerate() {
        let next = tokens.get(at + 1).map(|(token, _)| *token);
        if token == Fixed(";") && next == Some(Fixed("else")) {
            continue;
        }
        result.push((clause(token).unwrap_or(token), span));
        let is_last = matches!(next, None | Some(Fixed("}"))) && !matches!(token, Fixed(";" | "{"));
        if is_last || (token == Fixed("}") && !matches!(next, Some(Fixed(";" | "else")))) {
            result.push((Fixed(";"), Span { start: span.end, end: span.end }));
        }
    }
    result
}

/// The tokens of a formula by itself. Where it has primes, `x'` is `var x` and a bare `x` is `old x`.
pub(super) fn lone_formula_tokens<'a>(source: &'a str, diagnostics: &mut Vec<Diagnostic>) -> Vec<Spanned<'a>> {
    let mut tokens = formula_tokens(source, Span::new(0, source.len()), diagnostics);
    tokens.retain(|(token, _)| *token != Token::Comment);
    tokens.pop_if(|(last, _)| *last == Fixed(";"));
    mark_words(&mut tokens, false);
    let has_primes = tokens.iter().any(|(token, _)| *token == Fixed("'"));
    let mut result = Vec::<Spanned>::new();
    let mut in_quantifier_head = false;
    for (at, &(token, span)) in tokens.iter().enumerate() {
        let before = result.last().map(|last| last.0);
        let next = tokens.get(at + 1).map(|next| next.0);
        in_quantifier_head = QUANTIFIERS.contains(&word(token)) || (in_quantifier_head && token != Fixed(":"));
        let is_variable = matches!(token, Identifier(_))
            && next != Some(Fixed("("))
            && !matches!(before, Some(Fixed("." | "\\old" | "\\var")));
        if has_primes && is_variable && !in_quantifier_head {
            result.push((Fixed(if next == Some(Fixed("'")) { "\\var" } else { "\\old" }), span));
        }
        result.extend(
            (token != Fixed("'")).then_some((if token == Fixed(";") { Fixed(QUANTIFIER_PART) } else { token }, span)),
        );
    }
    result
}
