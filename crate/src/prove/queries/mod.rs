//! Questions at a label: Assume, Capture, Verify and Establish.
//!
//! In come a source, a label and a formula; out comes what is true of real runs there. Unlike a verdict, an answer may
//! not take the program's annotations for granted, so a contract counts only once it is proved (`trust.rs`). Start at
//! `inquiry.rs`, then `claims.rs`.

mod capture;
mod claims;
mod inquiry;
mod repair;
mod trust;

pub use capture::{Captured, CapturedQualifiers};
pub use claims::Truth;
pub use inquiry::{Inquiry, viewpoint};
pub(crate) use trust::Trust;
