//! The ways in which a run ends, and its limits.

use super::{Flaw, Thrown, Value};
use crate::program::ExceptionClass;
use crate::syntax::{Diagnostic, Span};
use std::rc::Rc;

/// Elementary operations in one run.
pub const MAX_STEPS: u64 = 500_000_000;
pub const MAX_CALL_DEPTH: usize = 12_000;
/// For all strings, arrays and variables that exist at one time. An array element takes 16 bytes.
pub const MAX_MEMORY_BYTES: usize = 128 << 20;
/// In characters.
pub const MAX_OUTPUT: usize = 1_000_000;

#[derive(Clone, Debug)]
pub enum Ending {
    /// With what the first method returned.
    Finished(Value),
    Uncaught(Rc<Thrown>),
    Exited(i32),
    /// The run breaks the annotation at this span.
    Rejected(Reason, Span),
    Limit(Limit, Span),
    /// The program reached something whose behaviour Tracewright cannot vouch for, or Tracewright has made a mistake.
    Unsupported(Diagnostic),
    /// The observer has seen enough.
    Stopped,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    Constraint,
    Turns,
    Recursion,
    Summary,
    /// Only where contracts are checked.
    Overflow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Limit {
    Steps(u64),
    CallDepth,
    Memory,
    Output,
    Digits,
}

impl Limit {
    pub fn describe(self) -> String {
        match self {
            Self::Steps(steps) => format!("the limit of {steps} steps"),
            Self::CallDepth => format!("the limit of {MAX_CALL_DEPTH} calls inside one another"),
            Self::Memory => format!("the memory limit of {} MB", MAX_MEMORY_BYTES >> 20),
            Self::Digits => format!("the limit of {} bits in one number", super::MAX_INTEGER_BITS),
            Self::Output => format!("the limit of {MAX_OUTPUT} printed characters"),
        }
    }
}

impl Ending {
    /// Why the run has no result, if that is Tracewright's doing and not the program's.
    pub fn refusal(&self) -> Option<Diagnostic> {
        match self {
            Self::Limit(limit, span) => {
                let hint = match limit {
                    Limit::Steps(_) | Limit::Output | Limit::Digits => {
                        "Look for a loop whose condition never becomes false."
                    }
                    Limit::CallDepth => "Look for a recursion that never reaches its base case.",
                    Limit::Memory => "Use smaller arrays and strings, or fewer objects.",
                };
                Some(Diagnostic::new(*span, format!("The run was stopped here, at {}", limit.describe()), hint))
            }
            Self::Unsupported(diagnostic) => Some(diagnostic.clone()),
            _ => None,
        }
    }
}

/// What interrupts an instruction. The machine adds the place.
#[derive(Debug)]
pub(super) enum Fault {
    Raise(ExceptionClass, String),
    /// Its message names variables as the compiler numbered them, so Tracewright has none.
    NullPointer,
    /// Its message names a class that the JDK has under another name.
    RaiseUnworded(ExceptionClass),
    Throw(Rc<Thrown>),
    Limit(Limit),
    Unsupported(String, &'static str),
    /// No `catch` and no `finally` sees it.
    Internal(Flaw),
    End(Ending),
}

pub(super) type Outcome<T = Value> = Result<T, Box<Fault>>;

pub(super) fn raise<T>(class: ExceptionClass, message: impl Into<String>) -> Outcome<T> {
    Err(Box::new(Fault::Raise(class, message.into())))
}

pub(super) fn unsupported<T>(what: impl Into<String>, hint: &'static str) -> Outcome<T> {
    Err(Box::new(Fault::Unsupported(what.into(), hint)))
}

#[cold]
pub(super) fn flawed<T>(flaw: Flaw) -> Outcome<T> {
    Err(Box::new(Fault::Internal(flaw)))
}
