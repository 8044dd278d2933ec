//! What a loop computes, where nobody has said so.
//!
//! In comes a lowered method; out come closed forms for a loop's variables, the number of its turns, and candidates for
//! invariants. No one technique covers a textbook's loops, so there are several: recurrences and a table of known
//! patterns, equations fitted to sampled runs, hints in the text, and Z3's Horn engine. Each may guess wrongly, since a
//! closed form counts only after an induction, and the verdict proves each candidate. Start at `walker.rs` for closed
//! forms, and at `guess.rs` for candidates.

mod form;
mod from_text;
mod guess;
mod horn;
mod modular;
mod recognisers;
mod recurrence;
mod turns;
mod walker;

pub use form::Form;
pub use from_text::suggested_by_the_text;
pub use guess::Samples;
pub use horn::horn_invariants;
pub use walker::{Arrival, Solved, State, Walker};
