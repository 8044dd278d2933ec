//! Names the parts of Java that lie outside the subset, before the parser can stumble over them.

use super::{
    Diagnostic,
    Token::{Fixed, Identifier},
    lexer::Spanned,
};

pub(super) fn find(tokens: &[Spanned]) -> Option<Diagnostic> {
    tokens.iter().enumerate().find_map(|(at, (token, span))| {
        let ahead = |distance: usize| tokens.get(at + distance).map(|(token, _)| *token);
        let (what, hint) = match (*token, ahead(1), ahead(2)) {
            (Fixed("synchronized" | "volatile"), ..) => ("threads", "Remove this keyword."),
            (Fixed("@"), Some(Fixed("interface")), _) => ("annotations of your own", "Write a comment instead."),
            (Fixed("case"), Some(Identifier(_)), Some(Identifier(_))) => {
                ("patterns in a switch", "They came after Java 17. Use `if` and `instanceof`.")
            }
            _ => return None,
        };
        Some(Diagnostic::unsupported(*span, what, hint))
    })
}
