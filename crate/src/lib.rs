//! Tracewright turns one program skeleton into many tracing exercises, checks the answers, and proves programs.
//!
//! Each module uses only those listed before its own group; `docs/architecture.md` has the map.

pub mod syntax;

pub mod program;

pub mod logic;
pub mod run;

pub mod solver;

pub mod generate;
pub mod proof;

pub mod calculus;
pub mod symbolic;
pub mod verify;

pub mod loops;

pub mod analysis;

pub mod exercise;

pub mod export;

pub mod api;

#[cfg(feature = "cli")]
pub mod cli;
#[cfg(feature = "web")]
pub mod ui;
#[cfg(feature = "web")]
pub mod worker;
