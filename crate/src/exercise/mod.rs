//! Exercises: their files, their questions, grading and feedback.
//!
//! In come an exercise file and a seed; out come a [`Question`] and, for an answer, a [`Graded`]. Nothing is kept
//! between the two: the question is posed again from its choice of values, so the page can store a few numbers and a
//! stopped worker loses nothing. No question leaves before its own key has been graded as right. Start at `pose.rs`.

mod another;
mod aspect;
mod check;
pub mod course;
mod fairness;
mod grade;
mod guessing;
mod halfway;
mod header;
pub(crate) mod input_values;
mod kinds;
pub(crate) mod lessons;
mod likeness;
pub mod markup;
mod pose;
mod posed;
pub mod progress;
mod question;
pub(crate) mod quiz;
pub mod reading;
mod subject;
mod unsuitable;

pub(crate) use check::warnings;
pub use check::{Checked, check};
pub(crate) use fairness::Tally;
pub use grade::{Diagnosis, Distractor, Graded, Mark, Outcome};
pub use header::{FORMAT_VERSION, Header, Kind, with_key};
pub use pose::{Abilities, Poser};
pub use posed::Posed;
pub use question::{Field, Form, Question, Style};

use crate::syntax::{Diagnostic, Language};

pub struct Exercise {
    pub source: String,
    pub language: Language,
    pub header: Header,
    pub title: String,
}

impl Exercise {
    /// The file's name gives the language, and the title if the header has none.
    pub fn read(name: &str, source: &str) -> Result<Self, Diagnostic> {
        let header = header::read(source)?;
        let file = name.rsplit(['/', '\\']).next().unwrap_or(name);
        let title = header
            .title
            .clone()
            .unwrap_or_else(|| file.rsplit_once('.').map_or(file, |(stem, _)| stem).replace(['-', '_'], " "));
        Ok(Self { source: source.into(), language: Language::of_file(name), header, title })
    }

    /// A problem with a key of the header, or with its absence.
    fn problem(&self, key: &str, title: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        Diagnostic::new(header::place_of(&self.source, key).unwrap_or_default(), title, hint)
    }
}
