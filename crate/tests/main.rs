//! The engine's tests, in one binary so that it is linked once.

mod calculus;
mod command_line;
mod diagnostics;
mod examples;
mod exercise_files;
mod exports;
mod generating;
mod grading;
mod grammar;
mod instance_text;
mod limits;
mod loops;
mod misconceptions;
mod random_programs;
mod random_skeletons;
mod stepping;
mod support;
mod symbolic;
mod verifier;
