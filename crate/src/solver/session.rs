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

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives one reply to everything.
    struct Replying(&'static str);

    impl Solver for Replying {
        fn restart(&mut self) -> Result<(), SolverError> {
            Ok(())
        }

        fn evaluate(&mut self, _: &str) -> Result<String, SolverError> {
            Ok(self.0.into())
        }
    }

    fn is_internal<T>(result: Result<T, SolverError>) -> bool {
        matches!(result, Err(SolverError::Failed(message)) if message.contains("internal error of Tracewright"))
    }

    #[test]
    fn an_answer_after_an_error_is_not_believed() {
        let answer = Session::resume(&mut Replying("(error \"unknown constant\") unsat")).ask("");
        assert_eq!(answer, Err(SolverError::Failed("unknown constant".into())));
    }

    #[test]
    fn a_spent_budget_is_no_error() {
        let answer = Session::resume(&mut Replying("(error \"max. resource limit exceeded\")")).ask("");
        assert_eq!(answer, Ok(Answer::Unknown));
    }

    #[test]
    fn each_term_needs_a_value() {
        let asked = ["x".to_string(), "s".to_string()];
        let values = |reply| Session::resume(&mut Replying(reply)).values(&asked);
        assert_eq!(values("((x (- 3)) (s Text!val!0))"), Ok(vec![Some((-3).into()), None]));
        assert!(is_internal(values("((x 3))")));
    }

    #[test]
    fn work_that_cannot_be_read_is_not_zero() {
        assert_eq!(Session::resume(&mut Replying("(:rlimit 120)")).spent(), Ok(120));
        assert!(is_internal(Session::resume(&mut Replying("unsupported")).spent()));
    }
}
