//! Tracewright turns one program skeleton into many tracing exercises, checks the answers, and proves programs.
//!
//! Each module uses only those listed before its own group; `docs/architecture.md` has the map.

mod extent;
pub mod syntax;
mod words;

pub mod program;

pub mod logic;
pub mod run;

pub mod solver;

mod error;

pub mod generate;
mod prove;

pub mod exercise;

pub mod export;

pub mod api;

#[cfg(any(feature = "web", test))]
mod diagram;

mod former_paths;
#[doc(hidden)]
pub use former_paths::*;

#[cfg(feature = "cli")]
pub mod cli;
#[cfg(feature = "web")]
pub mod ui;
#[cfg(feature = "web")]
pub mod worker;
