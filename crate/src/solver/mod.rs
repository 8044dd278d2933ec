//! The solver, behind SMT-LIB text.
//!
//! In comes a formula; out comes a [`Found`]: it is impossible, it has this model, or neither is known. Text is all
//! that z3-sys and z3.wasm have in common, so a [`Solver`] only evaluates scripts and both builds ask the same
//! questions. Budgets count Z3's work and not the time, so an answer can be cached and is the same on every machine. A
//! model is believed only once its functions have their true values (`confirm.rs`). Start at `prover.rs`.

mod cache;
mod confirm;
mod found;
#[cfg(feature = "cli")]
mod native;
mod prover;
mod read;
mod reply;
mod session;
mod tactics;
#[cfg(feature = "web")]
mod web;

pub use cache::Cache;
pub use found::Found;
#[cfg(feature = "cli")]
pub use native::NativeZ3;
pub use prover::Prover;
pub use read::read_term;
pub use reply::Sexp;
pub use session::{Answer, Session};
pub use tactics::{Effort, PROOF_BUDGET};
#[cfg(feature = "web")]
pub use web::WebZ3;

use crate::logic::InternalError;
use serde::{Deserialize, Serialize};
use std::time::Instant;

#[derive(Clone, Debug, PartialEq)]
pub enum SolverError {
    /// The host has to load Z3 and ask again.
    NotLoaded,
    Failed(String),
}

/// Callers that go on after a refused input do not go on after this. The text follows "Z3 failed:".
impl From<InternalError> for SolverError {
    fn from(InternalError(what): InternalError) -> Self {
        Self::Failed(format!("its work was stopped by an internal error of Tracewright: {what}."))
    }
}

pub trait Solver {
    /// Forgets all declarations, assertions and options.
    fn restart(&mut self) -> Result<(), SolverError>;

    /// Executes commands and returns what they print.
    fn evaluate(&mut self, script: &str) -> Result<String, SolverError>;

    /// The time, for the last resort against a try that ignores its budget. z3.wasm has no timers, and so no clock.
    fn now(&self) -> Option<Instant> {
        (!cfg!(target_arch = "wasm32")).then(Instant::now)
    }
}

/// How far a long task has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub activity: String,
    pub done: usize,
    /// 0 if it is not known.
    pub total: usize,
}

/// All that the engine needs from the outside world.
pub struct Host<'h> {
    pub solver: &'h mut dyn Solver,
    pub progress: &'h dyn Fn(Progress),
    /// Kept from one request to the next. It changes no result, only the time.
    pub cache: &'h mut Cache,
}

impl Host<'_> {
    pub fn report(&self, activity: &str, done: usize, total: usize) {
        (self.progress)(Progress { activity: activity.into(), done, total });
    }
}
