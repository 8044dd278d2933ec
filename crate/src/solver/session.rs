//! One conversation with the solver.

use super::{Sexp, Solver, SolverError};
use crate::logic::InternalError;
use num_bigint::BigInt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Sat,
    Unsat,
    /// The budget ran out, or the solver gave up.
    Unknown,
}

pub struct Session<'s> {
    solver: &'s mut dyn Solver,
}

impl<'s> Session<'s> {
    /// `budget` bounds each check in Z3's resource units, which do not depend on the clock.
    pub fn start(solver: &'s mut dyn Solver, logic: Option<&str>, budget: u32) -> Result<Self, SolverError> {
        // A limit that is set before a `push` would bound the sum of all checks inside it.
        let mut session = Self::start_without_scope(solver, logic, 0)?;
        // `push` selects the incremental solver. The other one starts timers, which z3.wasm cannot do here.
        session.send(&format!("(push)(set-option :rlimit {budget})"))?;
        Ok(session)
    }

    pub(super) fn start_without_scope(
        solver: &'s mut dyn Solver,
        logic: Option<&str>,
        budget: u32,
    ) -> Result<Self, SolverError> {
        solver.restart()?;
        let mut session = Self { solver };
        let logic = logic.map(|logic| format!("(set-logic {logic})")).unwrap_or_default();
        session.send(&format!("(set-option :rlimit {budget}){logic}"))?;
        Ok(session)
    }

    pub(super) fn resume(solver: &'s mut dyn Solver) -> Self {
        Self { solver }
    }

    pub(super) fn now(&self) -> Option<std::time::Instant> {
        self.solver.now()
    }

    /// Any error ends the conversation: a command that was skipped could turn `sat` into a wrong answer.
    pub fn send(&mut self, script: &str) -> Result<Vec<Sexp>, SolverError> {
        let replies = Sexp::parse_all(&self.solver.evaluate(script)?);
        match replies.iter().map(Sexp::items).find(|items| items.first().and_then(Sexp::atom) == Some("error")) {
            Some(error) => Err(SolverError::Failed(error.last().and_then(Sexp::atom).unwrap_or("error").into())),
            None => Ok(replies),
        }
    }

    pub fn check(&mut self, assumptions: &[String]) -> Result<Answer, SolverError> {
        self.ask(&format!("(check-sat-assuming ({}))", assumptions.join(" ")))
    }

    /// Sends commands that end in one check.
    pub fn ask(&mut self, script: &str) -> Result<Answer, SolverError> {
        match self.send(script) {
            Ok(replies) => Ok(match replies.last().and_then(Sexp::atom) {
                Some("sat") => Answer::Sat,
                Some("unsat") => Answer::Unsat,
                _ => Answer::Unknown,
            }),
            Err(SolverError::Failed(message))
                if ["resource limit", "canceled", "timeout"].iter().any(|cause| message.contains(cause)) =>
            {
                Ok(Answer::Unknown)
            }
            Err(error) => Err(error),
        }
    }

    /// The values of these terms in the last model. A value that is no number is `None`.
    pub fn values(&mut self, terms: &[String]) -> Result<Vec<Option<BigInt>>, SolverError> {
        if terms.is_empty() {
            return Ok(Vec::new());
        }
        let replies = self.send(&format!("(get-value ({}))", terms.join(" ")))?;
        let pairs = replies.first().map_or(&[][..], Sexp::items);
        if pairs.len() != terms.len() {
            return Err(InternalError("the values of a model could not be read").into());
        }
        Ok(pairs.iter().map(|pair| pair.items().last()?.number()).collect())
    }

    /// The resource units that the conversation has used.
    pub fn spent(&mut self) -> Result<u64, SolverError> {
        let replies = self.send("(get-info :rlimit)")?;
        let units = replies.first().and_then(|reply| reply.items().last()?.atom()?.parse().ok());
        Ok(units.ok_or(InternalError("the count of Z3's work could not be read"))?)
    }
}
