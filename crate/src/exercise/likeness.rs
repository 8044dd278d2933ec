//! How an answer compares with its key.

use crate::words::text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Likeness {
    Same,
    Differs,
    /// It differs only in this.
    Nearly(Detail),
    Unreadable(Wanted),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Detail {
    Case,
    Spaces,
    Lines,
    CaseAndSpaces,
}

/// What could have been read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wanted {
    Anything,
    Output,
    Number,
    Truth,
    Array,
}

impl Detail {
    pub fn sentence(self) -> &'static str {
        match self {
            Self::Case => text!("nearly-case"),
            Self::Spaces => text!("nearly-spaces"),
            Self::Lines => text!("nearly-lines"),
            Self::CaseAndSpaces => text!("nearly-case-and-spaces"),
        }
    }
}

impl Wanted {
    pub fn sentence(self) -> &'static str {
        match self {
            Self::Anything => text!("enter-something"),
            Self::Output => text!("enter-output"),
            Self::Number => text!("enter-number"),
            Self::Truth => text!("enter-truth"),
            Self::Array => text!("enter-array"),
        }
    }
}

/// A [`Likeness`] as the first release gave it to Rust callers: with the ends of its sentences.
#[derive(Clone, Debug, PartialEq)]
pub enum Match {
    Same,
    Differs,
    /// It differs only in this.
    Nearly(&'static str),
    /// What could have been read.
    Unreadable(&'static str),
}

impl From<Likeness> for Match {
    fn from(likeness: Likeness) -> Self {
        let after = |start: &str, sentence: &'static str| sentence.trim_start_matches(start).trim_end_matches('.');
        match likeness {
            Likeness::Same => Self::Same,
            Likeness::Differs => Self::Differs,
            Likeness::Nearly(detail) => Self::Nearly(after("Nearly: the only difference is in ", detail.sentence())),
            Likeness::Unreadable(wanted) => Self::Unreadable(after("Please enter ", wanted.sentence())),
        }
    }
}
