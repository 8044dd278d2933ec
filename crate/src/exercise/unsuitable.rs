//! Why an instance does not suit its exercise's question. These words are for the teacher.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Unsuitable {
    TooLongToType,
    KeyFails,
    PrintsNothing,
    ThrowsFirst,
    RunTooLong,
    RunOutsideBand,
    ExerciseChanged,
    NoTable,
    NothingToPredict,
    EqualCounts,
    OneSidedFragments,
    OneSidedValues,
}

impl Unsuitable {
    /// Whether nobody means to lose instances for this reason.
    pub fn is_surprising(self) -> bool {
        use Unsuitable::*;
        matches!(self, TooLongToType | KeyFails | PrintsNothing | ThrowsFirst | RunTooLong)
    }

    pub fn sentence(self) -> &'static str {
        match self {
            Self::TooLongToType => {
                "A value is too long to be typed in, or is an object, a set or a map. \
                 Name the variables to ask for in `variables`."
            }
            Self::KeyFails => "The exercise's own solution is not accepted.",
            Self::PrintsNothing => "The program prints nothing.",
            Self::ThrowsFirst => "The program throws an exception before it has a result.",
            Self::RunTooLong => "The runs are too long.",
            Self::RunOutsideBand => "No run has a length between `min_steps` and `max_steps`.",
            Self::ExerciseChanged => "The exercise has changed.",
            Self::NoTable => "A table has between 1 and 30 rows, in which something changes. Choose them with `lines`.",
            Self::NothingToPredict => "The run has no test, jump or assignment to ask about.",
            Self::EqualCounts => "Two of the loops run equally often.",
            Self::OneSidedFragments => "Some of the fragments must be right and some wrong.",
            Self::OneSidedValues => "Some values must be right and some wrong. Choose other `holes`, or other ranges.",
        }
    }
}
