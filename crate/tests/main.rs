//! The engine's tests, in one binary so that it is linked once.

mod command_line;
mod diagnostics;
mod generating;
mod instance_text;
mod limits;
mod random_skeletons;
mod stepping;
mod support;
