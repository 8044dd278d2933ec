//! What a loop computes: closed forms for its variables, the number of its turns, and guesses at invariants.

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
