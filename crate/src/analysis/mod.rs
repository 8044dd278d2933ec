//! Verdicts on whole programs, and answers to questions about them.

mod capture;
mod claims;
mod infer;
mod repair;
mod suggest;
mod trust;
mod unwinding;
mod verdict;

pub use capture::Captured;
pub use claims::{Inquiry, Truth, viewpoint};
pub use suggest::{suggest_invariants, suggest_measures};
pub use verdict::{Method, Report, Request, judge};
