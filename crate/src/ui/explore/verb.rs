//! The four things that can be asked at a label.

use crate::ui::widgets::Labelled;

#[derive(Clone, Copy, PartialEq)]
pub enum Verb {
    Capture,
    Verify,
    Assume,
    Establish,
}

pub const VERBS: Labelled<Verb> =
    &[Verb::Capture.labelled(), Verb::Verify.labelled(), Verb::Assume.labelled(), Verb::Establish.labelled()];

impl Verb {
    /// As it is written in a query.
    const fn name(self) -> &'static str {
        match self {
            Self::Capture => "Capture",
            Self::Verify => "Verify",
            Self::Assume => "Assume",
            Self::Establish => "Establish",
        }
    }

    const fn labelled(self) -> (Self, &'static str) {
        (self, self.name())
    }

    pub fn explanation(self) -> &'static str {
        match self {
            Self::Capture => "When is this place reached, and what holds there?",
            Self::Verify => "Does the formula hold at every arrival?",
            Self::Assume => "Take the formula for granted from now on. An empty one cancels that.",
            Self::Establish => "Find a small change that makes the formula hold.",
        }
    }

    pub fn takes_formula(self) -> bool {
        self != Self::Capture
    }

    pub fn query(self, label: &str, formula: &str) -> String {
        let argument = if self.takes_formula() { formula } else { "" };
        format!("@{label}: {}({argument})", self.name())
    }
}
