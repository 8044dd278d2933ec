//! The engine's tests, in one binary so that it is linked once.

mod answer_keys;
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
mod layers;
mod limits;
mod loops;
mod manual;
mod misconceptions;
mod random_programs;
mod random_skeletons;
mod saved_files;
mod stepping;
mod stored_formats;
mod strings;
mod support;
mod symbolic;
mod verifier;
