//! Settles on the tokens what would take the grammar a long look ahead: which `<` opens type arguments, where a lambda
//! begins, and which names are keywords in their place.

use super::{
    Span,
    Token::{self, Fixed, Identifier},
    grammar::{PRIMITIVES, TYPE_BRACKET},
    lexer::Spanned,
};

/// Stands before a lambda's parameters.
pub(super) const LAMBDA: &str = "λ";
/// Stands after the bracket that opens a cast to a class whose name looks like a variable's.
pub(super) const CAST: &str = "(:";

const MAX_TYPE_DEPTH: i32 = 16;

fn token_at<'a>(tokens: &[Spanned<'a>], at: usize) -> Option<Token<'a>> {
    tokens.get(at).map(|(token, _)| *token)
}

/// The number of tokens from this `<` to its `>`, if only parts of types stand between them.
fn length_of_type_arguments(tokens: &[Spanned]) -> Option<usize> {
    let mut depth = 0;
    let mut has_bounds = false;
    for (at, (token, _)) in tokens.iter().enumerate() {
        has_bounds |= *token == Fixed("extends");
        depth += match *token {
            Fixed("<") => 1,
            Fixed(close @ (">" | ">>" | ">>>")) => -(close.len() as i32),
            Fixed("&") if has_bounds => 0,
            Identifier(_) | Fixed("," | "." | "?" | "[" | "]" | "extends" | "super") => 0,
            Fixed(word) if PRIMITIVES.contains(&word) => 0,
            _ => return None,
        };
        if !(1..=MAX_TYPE_DEPTH).contains(&depth) {
            return (depth == 0).then_some(at + 1);
        }
    }
    None
}

/// The keyword that these tokens start with, although it is no reserved word, and how many tokens it takes.
fn contextual_keyword(tokens: &[Spanned]) -> Option<(&'static str, usize)> {
    let goes_on_to_a_class = |at| {
        let next = token_at(tokens, at);
        matches!(next, Some(Fixed("class" | "interface" | "abstract" | "static" | "public" | "private" | "protected")))
    };
    match [0, 1, 2].map(|at| token_at(tokens, at)) {
        [Some(Identifier("record")), Some(Identifier(_)), Some(Fixed("(" | "<"))] => Some(("record", 1)),
        [Some(Identifier("sealed")), ..] if goes_on_to_a_class(1) => Some(("sealed", 1)),
        [Some(Identifier("non")), Some(Fixed("-")), Some(Identifier("sealed"))] if goes_on_to_a_class(3) => {
            Some(("non-sealed", 3))
        }
        _ => None,
    }
}

/// The positions at which lambdas begin, in order.
fn lambda_starts(tokens: &[Spanned]) -> Vec<usize> {
    let mut starts = Vec::new();
    let mut open = Vec::new();
    let mut last_opening = None;
    let mut in_case_label = false;
    for (at, (token, _)) in tokens.iter().enumerate() {
        match *token {
            Fixed("(") => open.push(at),
            Fixed(")") => last_opening = open.pop(),
            Fixed("case") => in_case_label = true,
            Fixed("->" | ":") if std::mem::take(&mut in_case_label) => {}
            Fixed("->") => match at.checked_sub(1).and_then(|before| token_at(tokens, before)) {
                Some(Identifier(_)) => starts.push(at - 1),
                Some(Fixed(")")) => starts.extend(last_opening),
                _ => {}
            },
            _ => {}
        }
    }
    starts.sort_unstable();
    starts
}

fn lower_case_classes<'a>(tokens: &[Spanned<'a>]) -> Vec<Token<'a>> {
    let declares = |pair: &&[Spanned]| {
        matches!(pair[0].0, Fixed("class" | "interface" | "enum" | "package") | Identifier("record"))
            && matches!(pair[1].0, Identifier(name) if !name.starts_with(char::is_uppercase))
    };
    tokens.windows(2).filter(declares).map(|pair| pair[1].0).collect()
}

pub(super) fn marked<'a>(tokens: &[Spanned<'a>]) -> Vec<Spanned<'a>> {
    let lambdas = lambda_starts(tokens);
    let classes = lower_case_classes(tokens);
    let mut marked = Vec::with_capacity(tokens.len());
    let mut type_arguments_end = 0;
    let mut at = 0;
    while let Some(&(token, span)) = tokens.get(at) {
        if lambdas.binary_search(&at).is_ok() {
            marked.push((Fixed(LAMBDA), span));
        }
        if token == Fixed("<") && at >= type_arguments_end {
            type_arguments_end = at + length_of_type_arguments(&tokens[at..]).unwrap_or(0);
        }
        match (token, contextual_keyword(&tokens[at..])) {
            (_, Some((keyword, length))) => {
                at += length - 1;
                marked.push((Fixed(keyword), span.to(tokens[at].1)));
            }
            (Fixed("<"), _) if at < type_arguments_end => marked.push((Fixed(TYPE_BRACKET), span)),
            (Fixed(">>" | ">>>"), _) if at < type_arguments_end => {
                marked.extend((span.start..span.end).map(|start| (Fixed(">"), Span { start, end: start + 1 })));
            }
            (Fixed("("), _) if is_cast_to(&classes, &tokens[at..]) && !follows_a_word(&marked) => {
                marked.extend([(token, span), (Fixed(CAST), span)]);
            }
            _ => marked.push((token, span)),
        }
        at += 1;
    }
    marked
}

fn follows_a_word(before: &[Spanned]) -> bool {
    matches!(before.last(), Some((Identifier(_) | Fixed("if" | "while" | "for" | LAMBDA), _)))
}

fn is_cast_to(classes: &[Token], tokens: &[Spanned]) -> bool {
    if !token_at(tokens, 1).is_some_and(|name| classes.contains(&name)) {
        return false;
    }
    let is_in_a_type = |token: Token| matches!(token, Identifier(_) | Fixed("." | "[" | "]" | "<" | ">" | "," | "?"));
    let end = 1 + tokens[1..].iter().take_while(|(token, _)| is_in_a_type(*token)).count();
    token_at(tokens, end) == Some(Fixed(")"))
        && matches!(token_at(tokens, end + 1), Some(Identifier(_) | Fixed("(" | "new" | "this" | "super" | "null")))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marks(source: &str) -> String {
        let word = |(token, _): &Spanned| if let Fixed(word) = token { *word } else { "x" };
        marked(&crate::syntax::lexer::tokenize(source).0).iter().map(word).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn a_shift_is_split_only_where_it_closes_type_arguments() {
        assert_eq!(marks("A<B<C>> a"), "x <: x <: x > > x");
        assert_eq!(marks("a < b >> c"), "x < x >> x");
    }

    #[test]
    fn the_arrow_of_a_case_starts_no_lambda() {
        assert_eq!(marks("case A -> (a) -> b"), "case x -> λ ( x ) -> x");
    }
}
