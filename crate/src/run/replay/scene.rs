//! What the stepper shows at one stop.

use crate::run::StepKind;
use crate::syntax::Span;
use serde::{Deserialize, Serialize};

/// Why the stepper stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Event {
    /// A step of the trace.
    Step(StepKind),
    /// The arguments are worked out, and the method has not begun.
    Calling,
    /// A call has given its value.
    Back,
    /// The run gets no further than here.
    Halt,
}

/// A place that holds a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Spot {
    /// By its address on the stack.
    Variable(u32),
    /// The id of a thing, and a position in it.
    Part(u32, u32),
}

/// Where a field leads that can hold an object like its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Link {
    Onward,
    /// As `previous` or `parent`.
    Backward,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Slot {
    /// A variable's name, an index or a key.
    pub name: String,
    /// Empty where there is a target.
    pub text: String,
    /// The id of the thing that it refers to.
    pub target: Option<u32>,
    /// The same, also where that thing is only written out as text.
    #[serde(skip)]
    pub(crate) id: Option<u32>,
    pub link: Option<Link>,
    /// The value that a call gives has none.
    pub spot: Option<Spot>,
    pub is_read: bool,
    pub is_written: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ThingKind {
    #[default]
    Array,
    Object,
    List,
    Set,
    Map,
}

/// An array or an object.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Thing {
    /// The same at every stop. An older thing has a smaller one.
    pub id: u32,
    pub kind: ThingKind,
    pub ty: String,
    pub length: usize,
    /// Of a long thing, only some are shown, from this position on.
    pub first: usize,
    pub slots: Vec<Slot>,
    /// The variables that are used as its indices, with their values. These go up to its length.
    pub pointers: Vec<(String, usize)>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub method: String,
    /// 1 for the first method.
    pub depth: usize,
    pub slots: Vec<Slot>,
    /// What it returns, or what has just come back to it.
    pub result: Option<Slot>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub event: Event,
    pub span: Span,
    /// The condition, the selector, the result or the exception. Before a call, the call with its arguments.
    pub value: Option<String>,
    /// Whether it is a `return` after which a `finally` block or a `close()` still runs.
    pub is_pending: bool,
    pub statics: Vec<Slot>,
    /// Outermost first. Of a deep stack, only the first frame and the last ones.
    pub frames: Vec<Frame>,
    pub things: Vec<Thing>,
    /// Of all the program's variables, so that the frames keep their width through the run.
    pub longest_name: usize,
    /// The parts of the step's expressions with their values, in the order of evaluation.
    pub parts: Vec<(Span, String)>,
    /// The end of the output before this stop, and what has been added since.
    pub output: (String, String),
    pub error_output: String,
}
