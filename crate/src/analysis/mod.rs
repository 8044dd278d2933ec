//! Whole programs: the verdict from any method of proof, and the answers to queries.

mod verdict;

pub use verdict::{Method, Report, Request, judge};
