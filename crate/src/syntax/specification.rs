//! The tokens of formulas: in JML comments, in the command language, and by themselves.
//!
//! A clause's keyword becomes a token that starts with `@`, and so does the semicolon that ends a JML clause or that
//! separates the parts of a quantifier. So no formula can ever be taken for code.

use super::{
    Diagnostic, Span,
    Token::{self, Fixed, Identifier},
    lexer::{Spanned, formula_tokens},
};

pub(super) const CLAUSE_END: &str = "@;";
pub(super) const QUANTIFIER_PART: &str = "@|";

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

/// JML's words that change nothing here.
const NOISE: &[&str] = &["public", "private", "normal_behavior", "normal_behaviour", "pure", "spec_public", "non_null"];

fn word<'a>(token: Token<'a>) -> &'a str {
    match token {
        Identifier(word) => word,
        Fixed(word) => word,
        _ => "",
    }
}

fn clause(token: Token) -> Option<Token<'static>> {
    CLAUSES.iter().find(|row| row.0 == word(token)).map(|row| Fixed(row.1))
}

pub(super) fn is_clause(word: &str) -> bool {
    clause(Identifier(word)).is_some()
}

/// Marks `old`, `var` and the quantifiers where a name follows them, and gives each quantifier's `;` its meaning.
fn mark_words(tokens: &mut [Spanned], in_jml: bool) {
    let mut depth = 0;
    let mut in_quantifier_head = false;
    for at in 0..tokens.len() {
        let next = tokens.get(at + 1).map(|(token, _)| *token);
        let name_follows = matches!(next, Some(Identifier(_) | Fixed("int" | "long" | "boolean")));
        let marked = match tokens[at].0 {
            Identifier("old") if name_follows || (!in_jml && next == Some(Fixed("("))) => "\\old",
            Identifier("var") if name_follows || next == Some(Fixed("\\result")) => "\\var",
            Identifier("forall") if name_follows => "\\forall",
            Identifier("exists") if name_follows => "\\exists",
            Identifier("then") if !in_jml => "then",
            Fixed("=") if in_jml => "==",
            Fixed(";" | "::" | ".") if in_quantifier_head => ":",
            Fixed(";") if depth > 0 => QUANTIFIER_PART,
            Fixed(other) => other,
            _ => continue,
        };
        depth += i32::from(marked == "(") - i32::from(marked == ")");
        in_quantifier_head =
            matches!(marked, "\\forall" | "\\exists" | "\\sum" | "\\num_of") || (in_quantifier_head && marked != ":");
        tokens[at].0 = Fixed(marked);
    }
}

/// The text inside a comment that is JML. `//@Override` is not.
pub(super) fn jml_inside(source: &str, comment: Span) -> Option<Span> {
    let text = comment.text(source);
    let inside = text.strip_prefix("//@").or_else(|| text.strip_prefix("/*@")?.strip_suffix("*/"))?;
    let first = inside.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or("");
    (first.is_empty() || is_clause(first))
        .then(|| Span::new(comment.start as usize + 3, comment.start as usize + 3 + inside.len()))
}

/// Replaces each run of JML comments by its tokens, and drops the other comments.
pub(super) fn with_jml<'a>(
    source: &'a str,
    tokens: Vec<Spanned<'a>>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Spanned<'a>> {
    let mut result = Vec::new();
    let mut run = Vec::new();
    for token in tokens.into_iter().map(Some).chain([None]) {
        if let Some((Token::Comment, span)) = token {
            let inside = jml_inside(source, span).map(|inside| formula_tokens(source, inside, diagnostics));
            run.extend(inside.into_iter().flatten().filter(|(token, _)| !matches!(token, Fixed("@") | Token::Comment)));
            continue;
        }
        mark_words(&mut run, true);
        match clauses(std::mem::take(&mut run), source) {
            Ok(clauses) => result.extend(clauses),
            Err(diagnostic) => diagnostics.push(diagnostic),
        }
        result.extend(token);
    }
    result
}

fn clauses<'a>(run: Vec<Spanned<'a>>, source: &str) -> Result<Vec<Spanned<'a>>, Diagnostic> {
    let mut result = Vec::<Spanned>::new();
    let mut is_open = false;
    let mut parts_left = 0;
    let unfinished = |result: &[Spanned]| {
        Diagnostic::new(
            result.last().map(|last| last.1).unwrap_or_default(),
            "A semicolon is missing after this",
            "End the clause with `;`.",
        )
    };
    for (at, &(token, span)) in run.iter().enumerate() {
        let goes_on = parts_left > 0 && run.get(at + 1).is_some_and(|(next, _)| clause(*next).is_none());
        let marked = match (is_open, clause(token), token) {
            (false, None, _) if NOISE.contains(&word(token)) => continue,
            (false, None, _) => {
                let hint =
                    "The clauses are requires, ensures, assignable, loop_invariant, decreases, assert and assume.";
                return Err(Diagnostic::unsupported(
                    span,
                    &format!("a JML clause that starts with `{}`", span.text(source)),
                    hint,
                ));
            }
            (false, Some(keyword), _) => keyword,
            (true, Some(_), _) => return Err(unfinished(&result)),
            (true, None, Fixed(";")) => Fixed(if goes_on { QUANTIFIER_PART } else { CLAUSE_END }),
            (true, None, _) => token,
        };
        // A quantifier with no brackets around it can still have a range.
        let is_bare = result.last().is_some_and(|(before, _)| *before != Fixed("("));
        parts_left += i32::from(is_bare && matches!(token, Fixed("\\forall" | "\\exists")))
            - i32::from(token == Fixed(";") && goes_on);
        is_open = marked != Fixed(CLAUSE_END);
        parts_left *= i32::from(is_open);
        result.push((marked, span));
    }
    if is_open { Err(unfinished(&result)) } else { Ok(result) }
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
        in_quantifier_head =
            matches!(token, Fixed("\\forall" | "\\exists" | "\\sum")) || (in_quantifier_head && token != Fixed(":"));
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
