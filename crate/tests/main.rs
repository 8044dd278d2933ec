//! The engine's tests, in one binary so that it is linked once.

mod calculus;
mod command_line;
mod diagnostics;
mod examples;
mod generating;
mod grammar;
mod instance_text;
mod limits;
mod random_skeletons;
mod stepping;
mod support;
