//! Verdicts on whole programs, and answers to questions about them.

mod bounded;
mod capture;
mod claims;
mod findings;
mod infer;
mod repair;
mod report;
mod suggest;
mod trust;
mod unwinding;
mod verdict;

pub use capture::{Captured, CapturedQualifiers};
pub use claims::{Inquiry, Truth, viewpoint};
pub use report::Report;
pub use suggest::{suggest_invariants, suggest_measures};
pub use verdict::{Method, Request, judge};
