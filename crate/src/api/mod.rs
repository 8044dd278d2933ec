//! Typed requests and replies: all that the command line and the page may call, and the interface for Rust programs.
//!
//! In comes a request, which is a plain value with [`Call`]; out comes its reply, or a [`Failure`] with lines and
//! columns. A request carries everything that it needs, so a worker that was stopped loses nothing. Callers build
//! requests, so these never gain a field: a new need gets a new request. Start at `running.rs`.

mod authoring;
mod deriving;
mod executing;
mod exporting;
mod generating;
mod pipeline;
mod practising;
mod preparing;
mod problem;
mod proving;
mod query_result;
mod querying;
mod quizzing;
mod running;
mod stepping;

pub use crate::exercise::{
    Diagnosis, Field, Form, Graded, Header, Kind, Mark, Outcome, Question, Style,
    course::{Course, File, MAX_COURSE_BYTES, MAX_LINK_LENGTH},
    lessons::Lesson,
    markup::{self, Markup},
    progress,
    quiz::{QuizQuestion, Sought, Upcoming},
};
pub use crate::export::{Exported, Format, Settings as ExportSettings, USUAL_UPLOAD_BYTES};
pub use crate::generate::{Count, Engine, MAX_INSTANCES};
pub use crate::program::Purpose;
pub use crate::prove::ir::{Accuracy, Qualifier};
pub use crate::prove::methods::flowgraph::FindingKind;
pub use crate::prove::methods::symbolic::LoopRule;
pub use crate::prove::verdict::Method;
pub use crate::prove::verdict::Verdict;
pub use crate::run::{
    Console, Datum, Inputs, StepKind, listed,
    replay::{Event, Frame, Link, Scene, Slot, Spot, Thing, ThingKind, Turn, Turns},
    snapshot::{ArrayView, CallView, Cell, FrameView, Outline, Shape, Snapshot},
    trace::{Row, Table},
};
pub use crate::solver::{Host, Progress};
pub use crate::syntax::{
    Highlight, Language, Lines, MAX_SOURCE_BYTES, Span, decode, highlight, lookalikes::evident_language,
    normalize_newlines, tidy_pasted,
};
pub use authoring::{Check, Checked, EditHeader, Inspect, Inspected, ReadHeader, Review, Variant};
pub use deriving::{Conclusion, Derive, Derived, Qualifiers, Selected, Step};
pub use executing::{Execute, MAX_TREE_NODES, Move, NodeState, TreeNode};
pub use exporting::{Export, ExportInParts, PartsNeeded};
pub use generating::{EmitSmt, Generate, Instance, Instances, Obstacle};
pub use pipeline::{GraphNode, Pipeline, Stages};
pub use practising::{
    Another, CourseOrigin, Drawn, Entry, Grade, OpenCourse, OpenedCourse, Pose, ReadMarkdown, Retest, Share,
};
pub use preparing::{Givens, Needed, Prepare, Prepared};
pub use problem::{Failure, Place, Problem};
pub use proving::{Blame, EXAMPLES, Finding, Obligation, Refutation, Verified, Verify};
pub use query_result::QueryResult;
pub use querying::{Answer, Query, Suggest};
pub use quizzing::{AskNext, Predict, Predicted};
pub use running::{Compile, Ran, Run, RunWith, Runnable, StepTo, Survey, Trace, TraceWith, Traced, join_files};
pub use stepping::{Extra, Goal, Look, Sequel, Sight, Steppable};

use crate::extent;
use serde::{Deserialize, Serialize};

/// A request, with the type of its reply.
pub trait Call {
    type Reply;

    fn answer(&self, host: &mut Host) -> Result<Self::Reply, Failure>;

    /// What the light engine does. It is all that a first visit downloads.
    fn answer_lightly(&self, _: &mut Host) -> Result<Self::Reply, Failure> {
        Err(Failure::NeedsFullEngine)
    }
}

macro_rules! requests {
    ($($name:ident by $light:ident),*) => {
        /// Any request, for the way from the page to the worker.
        #[derive(Clone, Debug, Serialize, Deserialize)]
        pub enum Request { $($name($name)),* }

        #[derive(Clone, Debug, Serialize, Deserialize)]
        pub enum Reply { $($name(Box<<$name as Call>::Reply>)),* }

        impl Request {
            pub fn answer(&self, host: &mut Host) -> Result<Reply, Failure> {
                extent::become_full();
                match self { $(Self::$name(call) => Ok(Reply::$name(Box::new(call.answer(host)?)))),* }
            }

            pub fn answer_lightly(&self, host: &mut Host) -> Result<Reply, Failure> {
                let (reply, needs_full) = extent::watching(|| {
                    match self { $(Self::$name(call) => Ok(Reply::$name(Box::new(call.$light(host)?)))),* }
                });
                if needs_full { Err(Failure::NeedsFullEngine) } else { reply }
            }
        }

        $(impl Routed for $name {
            const NAME: &str = stringify!($name);

            fn into_request(self) -> Request {
                Request::$name(self)
            }

            fn from_reply(reply: Reply) -> Option<Self::Reply> {
                if let Reply::$name(reply) = reply { Some(*reply) } else { None }
            }
        })*
    };
}

/// A request that can travel as a [`Request`].
pub trait Routed: Call {
    /// Of its variant in [`Request`] and in [`Reply`].
    const NAME: &str;

    fn into_request(self) -> Request;
    fn from_reply(reply: Reply) -> Option<Self::Reply>;
}

// Each with the method by which the light engine answers it.
requests!(
    Run by answer_lightly,
    Trace by answer_lightly,
    Survey by answer,
    StepTo by answer,
    OpenCourse by answer,
    Share by answer_lightly,
    Pose by answer_lightly,
    Grade by answer_lightly,
    Generate by answer_lightly,
    EmitSmt by answer_lightly,
    Derive by answer_lightly,
    Verify by answer_lightly,
    Execute by answer_lightly,
    Pipeline by answer_lightly,
    Query by answer_lightly,
    Suggest by answer_lightly,
    Check by answer_lightly,
    PartsNeeded by answer_lightly,
    Export by answer_lightly,
    Inspect by answer_lightly,
    ReadHeader by answer_lightly,
    EditHeader by answer_lightly,
    Another by answer_lightly,
    Review by answer_lightly,
    ExportInParts by answer_lightly,
    RunWith by answer_lightly,
    TraceWith by answer_lightly,
    Compile by answer_lightly,
    Look by answer,
    Retest by answer,
    ReadMarkdown by answer_lightly,
    Prepare by answer_lightly,
    AskNext by answer_lightly,
    Predict by answer_lightly
);
