//! Names the parts of Java that lie outside the subset, before the parser can stumble over them.

use super::{
    Diagnostic,
    Token::{self, Fixed, Identifier},
    lexer::Spanned,
};

const OBJECTS: &str =
    "Tracewright runs programs without objects: static methods, primitive values, strings and arrays.";

pub(super) fn find(tokens: &[Spanned]) -> Option<Diagnostic> {
    let mut in_case_label = false;
    let mut class_names = Vec::new();
    for (at, (token, span)) in tokens.iter().enumerate() {
        let ahead = |distance: usize| tokens.get(at + distance).map(|(token, _)| *token);
        let before = at.checked_sub(1).map(|previous| tokens[previous].0);
        let (what, hint) = match *token {
            Fixed("case" | "default") => {
                in_case_label = true;
                continue;
            }
            Fixed("->" | ":") if std::mem::take(&mut in_case_label) => continue,
            Fixed("->") => ("lambdas", "Write a static method and call it."),
            Fixed("::") => ("method references (lambdas)", "Write a static method and call it."),
            Fixed("this" | "super" | "instanceof") => ("objects", OBJECTS),
            Fixed("extends" | "implements" | "abstract") => ("inheritance (objects)", OBJECTS),
            Fixed("interface") => ("interfaces (objects)", OBJECTS),
            Fixed("enum") => ("enums (objects)", "Use `static final int` constants."),
            Fixed("synchronized" | "volatile") => ("threads", "Remove this keyword."),
            Fixed("try") if ahead(1) == Some(Fixed("(")) => ("try with resources (objects)", OBJECTS),
            Fixed("class") if before == Some(Fixed(".")) => ("class literals (objects)", OBJECTS),
            Fixed("<") if matches!(before, Some(Fixed("static" | "public" | "private"))) => ("generics", OBJECTS),
            Identifier("record") if matches!((ahead(1), ahead(2)), (Some(Identifier(_)), Some(Fixed("(")))) => {
                ("records (objects)", OBJECTS)
            }
            Identifier(name) if starts_type_arguments(name, &tokens[at + 1..]) => {
                ("generics and collections", "Use an array.")
            }
            Identifier(name) if before == Some(Fixed("class")) => {
                class_names.push(name);
                continue;
            }
            Identifier(name) if class_names.last() == Some(&name) && ahead(1) == Some(Fixed("(")) => match before {
                Some(Fixed("{" | "}" | ";" | "public" | "private")) => ("constructors (objects)", OBJECTS),
                _ => continue,
            },
            _ => continue,
        };
        return Some(Diagnostic::unsupported(*span, what, hint));
    }
    None
}

/// Tells `List<String>` from `N < limit`.
fn starts_type_arguments(name: &str, rest: &[Spanned]) -> bool {
    let class_like = name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
    if !class_like || rest.first().map(|(token, _)| *token) != Some(Fixed("<")) {
        return false;
    }
    let mut depth = 0;
    for (token, _) in rest.iter().take(64) {
        depth += match *token {
            Fixed("<") => 1,
            Fixed(close @ (">" | ">>" | ">>>")) => -(close.len() as i32),
            Token::Identifier(_) | Fixed("," | "." | "?" | "[" | "]" | "int" | "char" | "double" | "extends") => 0,
            _ => return false,
        };
        if depth <= 0 {
            return depth == 0;
        }
    }
    false
}
