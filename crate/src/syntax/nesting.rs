//! Bounds the height of the tree before it is built, so that no later walk can overflow the stack.

use super::{Diagnostic, Token, lexer::Spanned, marks::LAMBDA};

/// The most brackets inside one another. Other nesting is counted in fractions of a bracket.
pub const MAX_NESTING: usize = 100;
const BRACKET: usize = 8;
const KEYWORD: usize = 3;
const OPERATOR: usize = 1;

/// The inside of one pair of brackets.
#[derive(Default)]
struct Level {
    /// The weight of the current statement or list element, without what it has in brackets.
    own: usize,
    tallest_child: usize,
    tallest_finished: usize,
    open_do_loops: usize,
}

impl Level {
    fn height(&self) -> usize {
        self.tallest_finished.max(self.own + self.tallest_child)
    }
}

pub(super) fn too_deep(tokens: &[Spanned]) -> Option<Diagnostic> {
    let mut outer: Vec<Level> = Vec::new();
    let mut outer_weight = 0;
    let mut level = Level::default();
    for (at, (token, span)) in tokens.iter().enumerate() {
        let Token::Fixed(symbol) = *token else { continue };
        let weight = match symbol {
            "(" | "[" | "{" => {
                level.own += usize::from(symbol == "[");
                outer_weight += level.own + BRACKET;
                outer.push(std::mem::take(&mut level));
                0
            }
            ")" | "]" | "}" => {
                if let Some(parent) = outer.pop() {
                    let child = std::mem::replace(&mut level, parent);
                    outer_weight -= level.own + BRACKET;
                    level.tallest_child = level.tallest_child.max(child.height() + BRACKET);
                }
                0
            }
            "if" | "while" | "for" | "do" | "?" | ":" | "=" => KEYWORD,
            "\\forall" | "\\exists" | "\\sum" | "\\num_of" | LAMBDA => BRACKET,
            "==" | "!=" | "<=" | ">=" => OPERATOR,
            _ if symbol.ends_with('=') => KEYWORD,
            ";" | "," | "else" | "true" | "false" | "null" => 0,
            _ => OPERATOR,
        };
        level.own += weight;
        level.open_do_loops += usize::from(symbol == "do");
        if outer_weight + level.own + level.tallest_child > MAX_NESTING * BRACKET {
            return Some(Diagnostic::new(
                *span,
                format!("This is nested more deeply than the limit of {MAX_NESTING} levels"),
                "Split the expression or the statement, with variables or methods for its parts.",
            ));
        }
        let next = tokens.get(at + 1).map(|(token, _)| *token);
        let statement_ends = match next {
            _ if !matches!(symbol, ";" | "}" | "@;") => false,
            Some(Token::Fixed("while")) if level.open_do_loops > 0 => {
                level.open_do_loops -= 1;
                false
            }
            Some(Token::Fixed("else" | "catch" | "finally")) => false,
            // A brace can also end an array or a switch in the middle of an expression.
            Some(Token::Fixed(next)) => {
                symbol != "}" || next.starts_with('@') || next.starts_with(char::is_alphabetic) || next == "{"
            }
            _ => true,
        };
        if statement_ends {
            level = Level { tallest_finished: level.height(), open_do_loops: level.open_do_loops, ..Level::default() };
        } else if symbol == "," && is_list(tokens, at, &level) {
            level = Level { tallest_finished: level.height(), ..Level::default() };
        }
    }
    None
}

/// A comma separates siblings, unless a statement that nests (`if (c) int a, b`) is still open around it.
fn is_list(tokens: &[Spanned], comma: usize, level: &Level) -> bool {
    let statement = tokens[..comma].iter().rev().take_while(|(token, _)| !matches!(token, Token::Fixed("," | ";")));
    level.open_do_loops == 0
        && !statement.into_iter().any(|(token, _)| matches!(token, Token::Fixed("if" | "while" | "for" | "else")))
}
