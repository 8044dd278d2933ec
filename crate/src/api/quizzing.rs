//! Predicting the steps of any run.

use super::{Call, Failure, Graded, Host, Steppable, Upcoming};
use crate::exercise::quiz::Quiz;
use serde::{Deserialize, Serialize};

/// The first question on a step from this one on. Steps are counted as in a trace.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AskNext(pub Steppable, pub usize);

/// An answer to the question on this step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Predict {
    pub at: Steppable,
    pub step: usize,
    pub answer: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Predicted {
    pub graded: Graded,
    pub truth: String,
}

fn with_quiz<T>(at: &Steppable, ask: impl FnOnce(&Quiz) -> T) -> Result<T, Failure> {
    let (program, entry) = at.run.compiled()?;
    Ok(ask(&Quiz::new(&program, &at.run.source, &at.setup(entry))))
}

impl Call for AskNext {
    type Reply = Upcoming;

    fn answer(&self, _: &mut Host) -> Result<Upcoming, Failure> {
        with_quiz(&self.0, |quiz| quiz.next_from(self.1))
    }
}

impl Call for Predict {
    type Reply = Predicted;

    fn answer(&self, _: &mut Host) -> Result<Predicted, Failure> {
        let marked = with_quiz(&self.at, |quiz| quiz.grade(self.step, &self.answer))?;
        let (graded, truth) = marked.ok_or_else(|| Failure::Broken("Nothing is asked at this step.".into()))?;
        Ok(Predicted { graded, truth })
    }
}
