//! What the verdict and the panes are about.

use crate::api::{Language, Span, Steppable};
use yew::prelude::*;

/// How long typing has to pause before the text is checked.
pub const PAUSE_MS: u32 = 250;

/// The program, and how the panes beside it can point into it.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub source: String,
    pub language: Language,
    pub selection: Span,
    pub reveal: Callback<Span>,
    /// Opens a run in the stepper.
    pub step_through: Callback<Steppable>,
}

impl Subject {
    pub fn is(&self, source: &str, language: Language) -> bool {
        self.source == source && self.language == language
    }
}

#[derive(PartialEq, Properties)]
pub struct PaneProps {
    pub subject: Subject,
}
