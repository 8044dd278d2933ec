//! Why the engine has no answer.

use crate::solver::SolverError;
use crate::syntax::Diagnostic;

#[derive(Debug)]
pub enum Error {
    Input(Vec<Diagnostic>),
    Solver(SolverError),
}

impl From<SolverError> for Error {
    fn from(error: SolverError) -> Self {
        Self::Solver(error)
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Input(vec![diagnostic])
    }
}

impl From<Vec<Diagnostic>> for Error {
    fn from(diagnostics: Vec<Diagnostic>) -> Self {
        Self::Input(diagnostics)
    }
}
