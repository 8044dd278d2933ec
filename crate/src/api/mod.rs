//! Typed requests and replies: all that the command line and the page may call.
//!
//! A request carries everything that it needs, so a worker that was stopped loses nothing.

mod generating;
mod problem;
mod running;

pub use crate::generate::{Count, Engine, MAX_INSTANCES};
pub use crate::run::{
    StepKind,
    snapshot::{ArrayView, CallView, Cell, FrameView, Outline, Snapshot},
    trace::{Row, Table},
};
pub use crate::solver::{Host, Progress};
pub use crate::syntax::{Highlight, Lines, MAX_SOURCE_BYTES, Span, decode, highlight, normalize_newlines};
pub use generating::{EmitSmt, Generate, Instance, Instances, Obstacle};
pub use problem::{Failure, Place, Problem};
pub use running::{Ran, Run, Runnable, StepTo, Survey, Trace, Traced};

use serde::{Deserialize, Serialize};

/// A request, with the type of its reply.
pub trait Call {
    type Reply;

    fn answer(&self, host: &mut Host) -> Result<Self::Reply, Failure>;
}

macro_rules! requests {
    ($($name:ident),*) => {
        /// Any request, for the way from the page to the worker.
        #[derive(Clone, Debug, Serialize, Deserialize)]
        pub enum Request { $($name($name)),* }

        #[derive(Clone, Debug, Serialize, Deserialize)]
        pub enum Reply { $($name(Box<<$name as Call>::Reply>)),* }

        impl Request {
            pub fn answer(&self, host: &mut Host) -> Result<Reply, Failure> {
                match self { $(Self::$name(call) => Ok(Reply::$name(Box::new(call.answer(host)?)))),* }
            }
        }

        $(impl Routed for $name {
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
    fn into_request(self) -> Request;
    fn from_reply(reply: Reply) -> Option<Self::Reply>;
}

requests!(Run, Trace, Survey, StepTo, Generate, EmitSmt);
