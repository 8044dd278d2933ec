//! The kinds of obligation, and the words for them.

use super::ExceptionClass;
use crate::words::{kept, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Duty {
    Precondition,
    Postcondition,
    InvariantOnEntry,
    InvariantKept,
    InferredOnEntry,
    InferredKept,
    MeasureBounded,
    MeasureDecreases,
    Assertion,
    Divisor,
    Index,
    Size,
    NotNull,
    NoNullPassed,
    NoException,
    NoOverflow,
    Assignable,
    Query,
    Signals,
    ClassInvariant,
    ClassInvariantAtCall,
    ClassInvariantInLoop,
    FieldNotNull,
    ResultNotNull,
    Cast,
}

impl Duty {
    /// The duty that an exception from the JVM breaks.
    pub fn against(class: ExceptionClass) -> Self {
        match class {
            ExceptionClass::Arithmetic => Self::Divisor,
            ExceptionClass::ArrayIndexOutOfBounds | ExceptionClass::StringIndexOutOfBounds => Self::Index,
            ExceptionClass::NegativeArraySize => Self::Size,
            ExceptionClass::NullPointer => Self::NotNull,
            ExceptionClass::ClassCast => Self::Cast,
            _ => Self::NoException,
        }
    }

    /// By which the catalogue selects.
    fn key(self) -> &'static str {
        match self {
            Self::Precondition => "precondition",
            Self::Postcondition => "postcondition",
            Self::InvariantOnEntry => "invariant-on-entry",
            Self::InvariantKept => "invariant-kept",
            Self::InferredOnEntry => "inferred-on-entry",
            Self::InferredKept => "inferred-kept",
            Self::MeasureBounded => "measure-bounded",
            Self::MeasureDecreases => "measure-decreases",
            Self::Assertion => "assertion",
            Self::Divisor => "divisor",
            Self::Index => "index",
            Self::Size => "size",
            Self::NotNull => "not-null",
            Self::NoNullPassed => "no-null-passed",
            Self::NoException => "no-exception",
            Self::NoOverflow => "no-overflow",
            Self::Assignable => "assignable",
            Self::Query => "query",
            Self::Signals => "signals",
            Self::ClassInvariant => "class-invariant",
            Self::ClassInvariantAtCall => "class-invariant-at-call",
            Self::ClassInvariantInLoop => "class-invariant-in-loop",
            Self::FieldNotNull => "field-not-null",
            Self::ResultNotNull => "result-not-null",
            Self::Cast => "cast",
        }
    }

    pub fn name(self) -> &'static str {
        kept(text!("duty-kept", duty = self.key()))
    }

    /// What has happened if it is broken.
    pub(crate) fn failure(self) -> &'static str {
        kept(text!("duty-broken", duty = self.key()))
    }

    /// What may happen if it is not proved.
    pub(crate) fn doubt(self) -> &'static str {
        kept(text!("duty-doubted", duty = self.key()))
    }

    /// Whether Java throws where it is broken. After any other, a real run goes on.
    pub(crate) fn ends_the_run(self) -> bool {
        matches!(self, Self::Divisor | Self::Index | Self::Size | Self::NotNull | Self::NoException | Self::Cast)
    }

    /// Whether it is about an annotation that only serves the proof, so that the code can be right without it.
    pub(crate) fn is_a_proof_aid(self) -> bool {
        self.is_about_invariants() || matches!(self, Self::MeasureBounded | Self::MeasureDecreases)
    }

    pub(crate) fn is_about_invariants(self) -> bool {
        matches!(self, Self::InvariantOnEntry | Self::InvariantKept | Self::InferredOnEntry | Self::InferredKept)
    }
}
