//! What a method of proof hands to the verdict.

use super::GoalId;
use crate::logic::{Substitution, Term};

/// One way in which a goal could fail.
pub struct Case {
    pub goal: GoalId,
    /// Can hold exactly if it fails in this way. Each input's variable stands for its first value.
    pub fails: Term,
    /// What the variables stand for: at the head of the loop `behind`, or else at the goal.
    pub state: Substitution,
    /// A loop that every way to this failure goes through.
    pub behind: Option<usize>,
    /// The variables that nothing reads any more, and whose values `fails` has therefore lost track of.
    pub forgotten: Vec<Term>,
}
