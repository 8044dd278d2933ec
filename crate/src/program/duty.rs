//! The kinds of obligation, and the words for them.

use super::ExceptionClass;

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
}

impl Duty {
    /// The duty that an exception from the JVM breaks.
    pub fn against(class: ExceptionClass) -> Self {
        match class {
            ExceptionClass::Arithmetic => Self::Divisor,
            ExceptionClass::ArrayIndexOutOfBounds | ExceptionClass::StringIndexOutOfBounds => Self::Index,
            ExceptionClass::NegativeArraySize => Self::Size,
            ExceptionClass::NullPointer => Self::NotNull,
            _ => Self::NoException,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Precondition => "the call meets the precondition",
            Self::Postcondition => "the postcondition holds",
            Self::InvariantOnEntry => "the invariant holds on entry",
            Self::InvariantKept => "the body keeps the invariant",
            Self::InferredOnEntry => "the inferred invariant holds on entry",
            Self::InferredKept => "the body keeps the inferred invariant",
            Self::MeasureBounded => "the term is not negative",
            Self::MeasureDecreases => "the term decreases",
            Self::Assertion => "the assertion holds",
            Self::Divisor => "the divisor is not zero",
            Self::Index => "the index is in range",
            Self::Size => "the array's length is not negative",
            Self::NotNull => "the array is not null",
            Self::NoNullPassed => "the call hands over no null",
            Self::NoException => "no exception escapes",
            Self::NoOverflow => "the result fits its type",
            Self::Assignable => "only assignable places change",
            Self::Query => "the condition holds",
        }
    }

    /// What has happened if it is broken, and what may happen if it is not proved.
    fn failures(self) -> (&'static str, &'static str) {
        match self {
            Self::Precondition => ("the call breaks the precondition", "the call may break the precondition"),
            Self::Postcondition => ("the postcondition is false", "the postcondition may be false"),
            Self::InvariantOnEntry => ("the invariant is false on entry", "the invariant may be false on entry"),
            Self::InvariantKept => ("the invariant is false after a turn", "the invariant may be false after a turn"),
            Self::InferredOnEntry => {
                ("the inferred invariant is false on entry", "the inferred invariant may be false on entry")
            }
            Self::InferredKept => {
                ("the inferred invariant is false after a turn", "the inferred invariant may be false after a turn")
            }
            Self::MeasureBounded => ("the termination term is negative", "the termination term may be negative"),
            Self::MeasureDecreases => {
                ("the termination term does not decrease", "the termination term may fail to decrease")
            }
            Self::Assertion => ("the assertion is false", "the assertion may be false"),
            Self::Divisor => ("the divisor is zero", "the divisor may be zero"),
            Self::Index => ("the index is out of range", "the index may be out of range"),
            Self::Size => ("the array's length is negative", "the array's length may be negative"),
            Self::NotNull => ("the reference is null", "the array may be null"),
            Self::NoNullPassed => ("the call hands over null", "the call may hand over null"),
            Self::NoException => ("an exception escapes", "an exception may escape"),
            Self::NoOverflow => ("the result overflows", "the result may overflow"),
            Self::Assignable => ("a place that is not assignable changes", "a place that is not assignable may change"),
            Self::Query => ("the condition is false", "the condition may be false"),
        }
    }

    pub(crate) fn failure(self) -> &'static str {
        self.failures().0
    }

    pub(crate) fn doubt(self) -> &'static str {
        self.failures().1
    }

    /// Whether Java throws where it is broken. After any other, a real run goes on.
    pub(crate) fn ends_the_run(self) -> bool {
        matches!(self, Self::Divisor | Self::Index | Self::Size | Self::NotNull | Self::NoException)
    }

    /// Whether it is about an annotation that only serves the proof, so that the code can be right without it.
    pub(crate) fn is_a_proof_aid(self) -> bool {
        self.is_about_invariants() || matches!(self, Self::MeasureBounded | Self::MeasureDecreases)
    }

    pub(crate) fn is_about_invariants(self) -> bool {
        matches!(self, Self::InvariantOnEntry | Self::InvariantKept | Self::InferredOnEntry | Self::InferredKept)
    }
}
