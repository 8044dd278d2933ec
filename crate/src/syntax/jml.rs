//! JML comments → the tokens of their clauses, modifiers and model methods.

use super::{
    Diagnostic, Span,
    Token::{self, Fixed, Identifier},
    lexer::{Spanned, formula_tokens, in_java},
    specification::{self, CLAUSE_END, QUANTIFIER_PART, QUANTIFIERS, mark_words, word},
};

pub(super) const PURE: &str = "@pure";
pub(super) const MODEL: &str = "@model";
pub(super) const HELPER: &str = "@helper";
pub(super) const NULLABLE: &str = "@nullable";
pub(super) const NON_NULL: &str = "@non_null";

/// Beyond those of the command language. Inside a formula, these are ordinary names.
const CLAUSES: &[(&str, &str)] = &[
    ("pre", "@requires"),
    ("post", "@ensures"),
    ("assigns", "@assignable"),
    ("writes", "@assignable"),
    ("modifiable", "@assignable"),
    ("loop_writes", "@assignable"),
    ("loop_assigns", "@assignable"),
    ("loop_modifies", "@assignable"),
    ("maintains", "@invariant"),
    ("loop_decreases", "@decreases"),
    ("signals", "@signals"),
    ("exsures", "@signals"),
    ("signals_only", "@signals_only"),
    ("old", "@old"),
    ("\\old", "@old"),
    ("ghost", "@ghost"),
    ("set", "@set"),
];

/// The words that divide a contract into cases. No semicolon follows them.
const CASE_WORDS: &[(&str, &str)] = &[
    ("also", "@also"),
    ("{|", "@{|"),
    ("|}", "@|}"),
    ("normal_behavior", "@normal"),
    ("normal_behaviour", "@normal"),
    ("exceptional_behavior", "@exceptional"),
    ("exceptional_behaviour", "@exceptional"),
    ("behavior", "@behavior"),
    ("behaviour", "@behavior"),
];

/// They become modifiers of Java.
const MARKS: &[(&str, &str)] = &[
    ("pure", PURE),
    ("strictly_pure", PURE),
    ("spec_pure", PURE),
    ("function", PURE),
    ("helper", HELPER),
    ("nullable", NULLABLE),
    ("nullable_by_default", NULLABLE),
    ("non_null", NON_NULL),
    ("non_null_by_default", NON_NULL),
];
/// They change nothing here.
const NOISE: &[&str] = &["public", "protected", "private", "spec_public", "spec_protected", "instance"];
/// The clauses that `static` can stand before, and what they are then.
const STATIC_CLAUSES: &[(&str, &str)] = &[("invariant", "@static invariant"), ("ghost", "@static ghost")];
/// Elsewhere, formulas take these for names.
const JAVA_WORDS: &[&str] = &["instanceof", "byte", "short"];

fn look_up(table: &[(&str, &'static str)], word: &str) -> Option<Token<'static>> {
    table.iter().find(|row| row.0 == word).map(|row| Fixed(row.1))
}

fn clause(token: Token) -> Option<Token<'static>> {
    specification::clause(token).or_else(|| look_up(CLAUSES, word(token)))
}

/// The text inside a comment that is JML. `//@Override` is not.
pub(super) fn jml_inside(source: &str, comment: Span) -> Option<Span> {
    let text = comment.text(source);
    let inside = text.strip_prefix("//@").or_else(|| text.strip_prefix("/*@")?.strip_suffix("*/"))?;
    let first = inside.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or("");
    let is_a_word_of_jml = clause(Identifier(first)).or(look_up(CASE_WORDS, first)).is_some() || is_modifier(first);
    (first.is_empty() || is_a_word_of_jml)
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
        diagnostics.extend(translate(&std::mem::take(&mut run), source, &mut result).err());
        result.extend(token);
    }
    result
}

fn translate<'a>(run: &[Spanned<'a>], source: &str, result: &mut Vec<Spanned<'a>>) -> Result<(), Diagnostic> {
    let in_jml =
        |&(token, span): &Spanned<'a>| (if JAVA_WORDS.contains(&word(token)) { in_java(token) } else { token }, span);
    let mut marked: Vec<Spanned> = run.iter().map(in_jml).collect();
    mark_words(&mut marked, true);
    let mut marks = Vec::new();
    let mut at = 0;
    while let Some(&(token, span)) = marked.get(at) {
        let modifiers = run[at..].iter().map(|(token, _)| word(*token)).take_while(|word| is_modifier(word));
        let end = at + modifiers.clone().count();
        let is_static = modifiers.clone().any(|word| word == "static");
        let static_clause =
            run.get(end).and_then(|(next, _)| look_up(STATIC_CLAUSES, word(*next))).filter(|_| is_static);
        at += if modifiers.clone().any(|word| word == "model") {
            marks.clear();
            model_method(&run[at..], result)?
        } else if let Some(keyword) = static_clause {
            end - at + whole_clause(keyword, &marked[end..], result)?
        } else if let Some(keyword) = clause(token) {
            whole_clause(keyword, &marked[at..], result)?
        } else if let Some(word) = look_up(CASE_WORDS, word(token)) {
            result.push((word, span));
            1
        } else if let Some(mark) = look_up(MARKS, word(token)) {
            marks.push((mark, span));
            1
        } else if NOISE.contains(&word(token)) {
            1
        } else {
            let span = marked.get(end).map_or(span, |(_, span)| *span);
            let what = format!("JML's `{}`", span.text(source));
            return Err(Diagnostic::unsupported(span, &what, "The manual lists the clauses that it knows, under JML."));
        };
    }
    let place = before_result_type(result);
    result.splice(place..place, marks);
    Ok(())
}

fn is_modifier(word: &str) -> bool {
    NOISE.contains(&word) || look_up(MARKS, word).is_some() || ["static", "model"].contains(&word)
}

/// A mark can stand between a type and the name after it, where Java has no modifier.
fn before_result_type(tokens: &[Spanned]) -> usize {
    let end = tokens.iter().rposition(|(token, _)| !matches!(token, Fixed("[" | "]")));
    let is_a_type = |at: &usize| {
        let ends_annotation = *at > 0 && tokens[at - 1].0 == Fixed("@");
        let token = tokens[*at].0;
        matches!(token, Identifier(_)) && !ends_annotation
            || token == Fixed("void")
            || super::grammar::PRIMITIVES.contains(&word(token))
    };
    end.filter(is_a_type).unwrap_or(tokens.len())
}

fn unfinished(last: Span) -> Diagnostic {
    Diagnostic::new(last, "A semicolon is missing after this", "End the clause with `;`.")
}

/// A model method is Java that only formulas can call. Returns how many tokens it has.
fn model_method<'a>(run: &[Spanned<'a>], result: &mut Vec<Spanned<'a>>) -> Result<usize, Diagnostic> {
    let mut depth = 0;
    let ends_it = |(token, _): &Spanned| {
        depth += i32::from(*token == Fixed("{")) - i32::from(*token == Fixed("}"));
        depth == 0 && matches!(token, Fixed(";" | "}"))
    };
    let end = run.iter().position(ends_it).ok_or_else(|| unfinished(run[run.len() - 1].1))?;
    let start = run[0].1;
    if !run[..end].iter().any(|(token, _)| *token == Fixed("(")) {
        return Err(Diagnostic::unsupported(start.to(run[end].1), "a model field", "Write a model method instead."));
    }
    result.push((Fixed(MODEL), start));
    result.extend((run[end].0 == Fixed(";")).then_some((Fixed("native"), start)));
    let modifiers = run.iter().take_while(|(token, _)| is_modifier(word(*token))).count();
    let is_static = |(token, _): &&Spanned| word(*token) == "static";
    let kept = run[..modifiers].iter().filter(is_static).chain(&run[modifiers..=end]);
    result.extend(kept.map(|(token, span)| (in_java(*token), *span)));
    Ok(end + 1)
}

/// From its keyword to its semicolon. Returns how many tokens it has.
fn whole_clause<'a>(
    keyword: Token<'a>,
    run: &[Spanned<'a>],
    result: &mut Vec<Spanned<'a>>,
) -> Result<usize, Diagnostic> {
    result.push((keyword, run[0].1));
    // A quantifier with no brackets around it can still have a range.
    let mut parts_left = 0;
    for (at, &(token, span)) in run.iter().enumerate().skip(1) {
        let before = run[at - 1];
        match token {
            _ if specification::clause(token).is_some() => return Err(unfinished(before.1)),
            Fixed(";") if parts_left > 0 && can_be_a_formula(&run[at + 1..]) => {
                parts_left -= 1;
                result.push((Fixed(QUANTIFIER_PART), span));
            }
            Fixed(";") => {
                result.push((Fixed(CLAUSE_END), span));
                return Ok(at + 1);
            }
            _ => {
                parts_left += i32::from(before.0 != Fixed("(") && QUANTIFIERS.contains(&word(token)));
                result.push((token, span));
            }
        }
    }
    Err(unfinished(run[run.len() - 1].1))
}

/// Whether what follows a semicolon is a quantifier's body, and not the next clause.
fn can_be_a_formula(rest: &[Spanned]) -> bool {
    let Some(&(first, _)) = rest.first() else { return false };
    let second = rest.get(1).map(|(token, _)| *token);
    let is_used_as_a_name = match second {
        Some(Fixed("[" | "." | ";" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "&&" | "||" | "==>" | "<==>")) => true,
        Some(Fixed("+" | "*" | "/" | "%")) => true,
        Some(Fixed("(")) => first == Fixed("\\old"),
        Some(Identifier(_)) => first == Fixed("\\old"),
        _ => false,
    };
    let starts_something = clause(first).or(look_up(CASE_WORDS, word(first))).is_some() || is_modifier(word(first));
    specification::clause(first).is_none() && (is_used_as_a_name || !starts_something)
}
