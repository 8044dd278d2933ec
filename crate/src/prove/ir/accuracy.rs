//! How far a derived formula can be believed, and what it rests on.
//!
//! A [`Qualified`] gives up its formula only together with that, or where it is exact. So whatever prints a formula,
//! or makes a key of it, has to deal with the difference.

use crate::logic::Term;
use crate::syntax::{Lines, Span};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Accuracy {
    /// It holds in just the cases that it describes.
    #[default]
    Exact,
    /// It holds in all of them, and perhaps in others.
    Necessary,
    /// It holds only in those, but perhaps not in all.
    Sufficient,
}

/// Something that stands in for code, is taken for granted, or is left out. A span is that of its loop or its call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ground {
    Invariant(Span),
    NoInvariant(Span),
    SafeTurns(Span),
    Measure(Span),
    NoMeasure(Span),
    TurnsEnd(Span),
    Contract(Span),
    /// A recursive call with no contract, or with one that is not verified.
    OpaqueCall(Span),
    SafeCall(Span),
    CallEnds(Span),
    CallMayNotEnd(Span),
    NativeCall(Span),
    Assumption(Span),
    Unfollowed(Span),
    PartlyKnown(Span),
    Initializer(Span),
    NoClosedForm,
    ChangedArrays,
    Precondition,
    NoNull,
    NoOverflow,
}

pub type Grounds = BTreeSet<Ground>;

impl Ground {
    /// Whether it costs precision, and is not only a condition.
    fn is_lossy(self) -> bool {
        !matches!(
            self,
            Self::NativeCall(_) | Self::Assumption(_) | Self::Precondition | Self::NoNull | Self::NoOverflow
        )
    }

    /// Whether it could be false, and is not only too little.
    fn is_unproved(self) -> bool {
        matches!(
            self,
            Self::Invariant(_)
                | Self::SafeTurns(_)
                | Self::Measure(_)
                | Self::TurnsEnd(_)
                | Self::Contract(_)
                | Self::SafeCall(_)
                | Self::CallEnds(_)
        )
    }

    pub(crate) fn span(self) -> Option<Span> {
        match self {
            Self::Invariant(span)
            | Self::NoInvariant(span)
            | Self::SafeTurns(span)
            | Self::Measure(span)
            | Self::NoMeasure(span)
            | Self::TurnsEnd(span)
            | Self::SafeCall(span)
            | Self::Contract(span)
            | Self::OpaqueCall(span)
            | Self::CallEnds(span)
            | Self::CallMayNotEnd(span)
            | Self::NativeCall(span)
            | Self::Assumption(span)
            | Self::Unfollowed(span)
            | Self::PartlyKnown(span)
            | Self::Initializer(span) => Some(span),
            Self::NoClosedForm | Self::ChangedArrays | Self::Precondition | Self::NoNull | Self::NoOverflow => None,
        }
    }

    /// What has to be so, if the ground is no more than a condition.
    pub(crate) fn condition(self, lines: &Lines) -> Option<String> {
        Some(match self {
            Self::Precondition => "the precondition holds".into(),
            Self::Assumption(span) => format!("the assumption in line {} holds", lines.line(span.start)),
            Self::NativeCall(span) => {
                format!("the native method in line {} keeps its contract", lines.line(span.start))
            }
            Self::NoNull => "no input is null".into(),
            Self::NoOverflow => "no number overflows".into(),
            _ => return None,
        })
    }

    pub(crate) fn sentence(self, lines: &Lines) -> String {
        let line = self.span().map_or(0, |span| lines.line(span.start));
        match self {
            Self::Invariant(_) => format!("The loop in line {line} is known by its invariant, which is taken as true."),
            Self::NoInvariant(_) => {
                format!("The loop in line {line} has no invariant, so what it computes is not known.")
            }
            Self::SafeTurns(_) => format!("It is taken for granted that no turn of the loop in line {line} fails."),
            Self::Measure(_) => format!("The `decreases` of the loop in line {line} is taken as true."),
            Self::NoMeasure(_) => format!("The loop in line {line} has no `decreases`."),
            Self::TurnsEnd(_) => format!("It is taken for granted that each turn of the loop in line {line} ends."),
            Self::SafeCall(_) => format!("It is taken for granted that the call in line {line} does not fail."),
            Self::Contract(_) => format!("The call in line {line} is known by its contract, which is taken as true."),
            Self::OpaqueCall(_) => format!("What the recursive call in line {line} does is not known."),
            Self::CallEnds(_) => format!("The call in line {line} is taken to end, as each `decreases` in it claims."),
            Self::CallMayNotEnd(_) => {
                format!("The call in line {line} leads to a loop or a recursion that has no `decreases`.")
            }
            Self::NativeCall(_) => format!("The native method in line {line} may do all that its contract allows."),
            Self::PartlyKnown(_) => format!("A value in line {line} is only partly known to proofs."),
            Self::Unfollowed(_) => {
                format!("A variable in line {line} is left out, since proofs do not follow its type.")
            }
            Self::Initializer(_) => {
                format!("The initializer in line {line} was not seen to end normally.")
            }
            Self::NoClosedForm => "No formula was found for a part of what the code does.".into(),
            Self::ChangedArrays => "Arrays that change are left out.".into(),
            Self::Assumption(_) | Self::Precondition | Self::NoNull | Self::NoOverflow => {
                format!("It is taken for granted that {}.", self.condition(lines).unwrap_or_default())
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Qualified {
    formula: Term,
    accuracy: Accuracy,
    grounds: Grounds,
}

/// What a reader has to be told together with a formula.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Qualifier {
    pub accuracy: Accuracy,
    /// Whole sentences.
    pub rests_on: Vec<String>,
}

impl Qualifier {
    /// All of it in words. There are none for an exact formula that rests on nothing.
    pub fn sentences(&self) -> Vec<&str> {
        let accuracy = match self.accuracy {
            Accuracy::Exact => None,
            Accuracy::Necessary => Some("An approximation: it may allow more than the code does."),
            Accuracy::Sufficient => Some("An approximation: it may ask for more than is needed."),
        };
        accuracy.into_iter().chain(self.rests_on.iter().map(String::as_str)).collect()
    }
}

impl Qualified {
    /// For a formula that lost precision makes weaker, such as a relation.
    pub(crate) fn covering(formula: Term, grounds: Grounds) -> Self {
        Self::new(formula, grounds, Term::FALSE, Accuracy::Necessary)
    }

    /// For a formula that lost precision makes stronger, such as a precondition.
    pub(crate) fn ensuring(formula: Term, grounds: Grounds) -> Self {
        Self::new(formula, grounds, Term::TRUE, Accuracy::Sufficient)
    }

    /// Nothing lies beyond `extreme`, so lost precision cannot have led to it.
    fn new(formula: Term, grounds: Grounds, extreme: Term, otherwise: Accuracy) -> Self {
        let is_harmless = |ground: &Ground| if formula == extreme { !ground.is_unproved() } else { !ground.is_lossy() };
        let is_exact = grounds.iter().all(is_harmless);
        Self { formula, accuracy: if is_exact { Accuracy::Exact } else { otherwise }, grounds }
    }

    /// With an equivalent formula, such as a more readable one.
    pub(crate) fn rewritten<E>(self, rewrite: impl FnOnce(Term) -> Result<Term, E>) -> Result<Self, E> {
        let formula = rewrite(self.formula)?;
        Ok(match self.accuracy {
            Accuracy::Exact => Self { formula, ..self },
            Accuracy::Necessary => Self::covering(formula, self.grounds),
            Accuracy::Sufficient => Self::ensuring(formula, self.grounds),
        })
    }

    /// For a reader who cannot speak of the variables that proofs do not follow.
    pub(crate) fn about_what_is_followed(mut self) -> Self {
        self.grounds.retain(|ground| !matches!(ground, Ground::Unfollowed(_)));
        self
    }

    /// The formula if nothing stands in for code in it, or else the first thing that does.
    pub fn exact(&self) -> Result<Term, Ground> {
        self.grounds.iter().find(|ground| ground.is_lossy()).map_or(Ok(self.formula), |ground| Err(*ground))
    }

    pub fn worded(&self, lines: &Lines, show: impl FnOnce(Term) -> String) -> (String, Qualifier) {
        let mut rests_on: Vec<String> = self.grounds.iter().map(|ground| ground.sentence(lines)).collect();
        rests_on.dedup();
        (show(self.formula), Qualifier { accuracy: self.accuracy, rests_on })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::{Sort, Terms};

    fn some_formula() -> Term {
        Terms::default().variable("p", Sort::BOOL)
    }

    #[test]
    fn a_condition_costs_no_precision() {
        let formula = Qualified::covering(some_formula(), [Ground::Precondition, Ground::NoOverflow].into());
        assert_eq!(formula.accuracy, Accuracy::Exact);
        assert_eq!(formula.exact(), Ok(some_formula()));
    }

    #[test]
    fn a_stand_in_withholds_the_formula() {
        let ground = Ground::NoInvariant(Span::default());
        let relation = Qualified::covering(some_formula(), [ground].into());
        assert_eq!(relation.accuracy, Accuracy::Necessary);
        assert_eq!(relation.exact(), Err(ground));
        assert_eq!(Qualified::ensuring(some_formula(), [ground].into()).accuracy, Accuracy::Sufficient);
    }

    #[test]
    fn an_extreme_is_exact_unless_it_rests_on_something_unproved() {
        let rewritten_to_false = |ground: Ground| {
            let relation = Qualified::covering(some_formula(), [ground].into());
            relation.rewritten(|_| Ok::<_, ()>(Term::FALSE)).unwrap().accuracy
        };
        assert_eq!(rewritten_to_false(Ground::NoInvariant(Span::default())), Accuracy::Exact);
        assert_eq!(rewritten_to_false(Ground::Invariant(Span::default())), Accuracy::Necessary);
    }
}
