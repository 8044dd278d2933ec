//! Why a request has no reply.

use crate::generate;
use crate::solver::SolverError;
use crate::syntax::{Diagnostic, Lines, Span};
use serde::{Deserialize, Serialize};

/// Lines and columns count from 1; a column counts characters.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub line: u32,
    pub column: u32,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub line: u32,
    pub column: u32,
    pub span: Span,
    pub title: String,
    pub hint: String,
    pub labels: Vec<(Place, String)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Failure {
    /// Bad input, or a limit.
    Input(Vec<Problem>),
    /// Bad input in this formula or query. The places refer to it, and not to the program.
    Formula(String, Vec<Problem>),
    /// Bad input in this exercise of a course.
    Exercise(super::File, Vec<Problem>),
    /// Load Z3 and ask again.
    NeedsSolver,
    /// Ask the full engine.
    NeedsFullEngine,
    /// Not the user's fault.
    Broken(String),
    Stopped,
}

impl Place {
    pub fn of(span: Span, lines: &Lines) -> Self {
        Self { line: lines.line(span.start), column: lines.column(span.start), span }
    }
}

impl Problem {
    pub(super) fn all(diagnostics: impl IntoIterator<Item = Diagnostic>, source: &str) -> Vec<Self> {
        let lines = Lines::new(source);
        let locate = |Diagnostic { span, title, hint, labels }| {
            let Place { line, column, .. } = Place::of(span, &lines);
            let labels = labels.into_iter().map(|(span, text)| (Place::of(span, &lines), text)).collect();
            Self { line, column, span, title, hint, labels }
        };
        diagnostics.into_iter().map(locate).collect()
    }
}

/// Gives the engine's errors their lines and columns.
pub(super) trait Locate<T> {
    fn in_source(self, source: &str) -> Result<T, Failure>;

    fn in_formula(self, text: &str) -> Result<T, Failure>
    where
        Self: Sized,
    {
        self.in_source(text).map_err(|failure| match failure {
            Failure::Input(problems) => Failure::Formula(text.into(), problems),
            other => other,
        })
    }
}

impl<T, E: Into<generate::Error>> Locate<T> for Result<T, E> {
    fn in_source(self, source: &str) -> Result<T, Failure> {
        self.map_err(|error| match error.into() {
            generate::Error::Input(diagnostics) => Failure::Input(Problem::all(diagnostics, source)),
            generate::Error::Solver(SolverError::NotLoaded) => Failure::NeedsSolver,
            generate::Error::Solver(SolverError::Failed(message)) => Failure::Broken(format!("Z3 failed: {message}")),
        })
    }
}

impl Failure {
    /// Says which exercise of a course the problems are in.
    pub(super) fn in_file(self, file: &super::File) -> Self {
        match self {
            Self::Input(problems) => Self::Exercise(file.clone(), problems),
            other => other,
        }
    }
}
