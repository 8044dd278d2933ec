//! Broken assumptions of Tracewright's own. The checker rules them out, so no program is to blame for one.

use crate::syntax::{Diagnostic, Span};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Flaw {
    WrongKind,
    MissingValue,
    MissingArgument,
    /// A construct has reached code that has no rule for it.
    Unforeseen,
}

impl Flaw {
    pub fn diagnostic(self, span: Span) -> Diagnostic {
        let what = match self {
            Self::WrongKind => "a value is of the wrong kind",
            Self::MissingValue => "a value is missing",
            Self::MissingArgument => "an argument is missing",
            Self::Unforeseen => "it has no rule for this",
        };
        let hint = "Your program is not at fault. Please report this, together with the program.";
        Diagnostic::new(span, format!("Tracewright has made a mistake here: {what}"), hint)
    }
}
