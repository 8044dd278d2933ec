//! Asking the engine, with the native Z3.

use std::path::{Path, PathBuf};
use tracewright::api::{Call, Engine, Failure, Generate, Host, Instances, Problem, Ran, Run, Runnable};
use tracewright::api::{File, Grade, Graded, Language, Method, Pose, Verified, Verify};
use tracewright::logic::Terms;
use tracewright::program::{self, Program};
use tracewright::proof::{self, Lowered};
use tracewright::solver::{NativeZ3, Prover};

pub fn ask<C: Call>(call: C) -> Result<C::Reply, Failure> {
    call.answer(&mut Host { solver: &mut NativeZ3::default(), progress: &|_| {}, cache: &mut Default::default() })
}

#[track_caller]
pub fn run(source: &str) -> Ran {
    ask(Run(Runnable::new(source))).unwrap_or_else(|failure| panic!("{failure:?} in\n{source}"))
}

#[track_caller]
pub fn generate(source: &str, wanted: usize, seed: u64, engine: Engine) -> Instances {
    ask(Generate { language: Default::default(), source: source.into(), wanted, seed, engine })
        .unwrap_or_else(|failure| panic!("{failure:?} in\n{source}"))
}

#[track_caller]
pub fn problems<T: std::fmt::Debug>(outcome: Result<T, Failure>) -> Vec<Problem> {
    match outcome {
        Err(Failure::Input(problems)) => problems,
        other => panic!("expected problems, got {other:?}"),
    }
}

/// The values of each instance as JSON, sorted.
pub fn value_set(reply: &Instances) -> Vec<String> {
    let mut values: Vec<_> = reply.instances.iter().map(|it| serde_json::to_string(&it.values).unwrap()).collect();
    values.sort();
    values
}

#[track_caller]
pub fn verify(source: &str, language: Language, method: Method) -> Verified {
    ask(Verify { source: source.into(), language, method, overflow: false })
        .unwrap_or_else(|failure| panic!("{failure:?} in\n{source}"))
}

/// Gives a test a prover of its own.
pub fn with_prover<T>(test: impl FnOnce(&mut Prover) -> T) -> T {
    test(&mut Prover::new(&mut Host {
        solver: &mut NativeZ3::default(),
        progress: &|_| {},
        cache: &mut Default::default(),
    }))
}

/// `TRACEWRIGHT_CASES` asks the property tests for a longer run.
pub fn cases(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("TRACEWRIGHT_CASES").ok().and_then(|count| count.parse().ok()).unwrap_or(usual)
}

/// An exercise file with this header.
pub fn exercise(header: &str, code: &str) -> File {
    File { name: "test.java".into(), source: format!("/*\nversion = 1\n{header}\n*/\n{code}") }
}

#[track_caller]
pub fn grade(file: &File, answer: &[&str]) -> Graded {
    let pose = Pose { file: file.clone(), seed: 1 };
    let choice = ask(pose.clone()).unwrap_or_else(|failure| panic!("{failure:?} in\n{}", file.source)).choice;
    ask(Grade { pose, choice, answer: answer.iter().map(|text| text.to_string()).collect() }).unwrap()
}

/// The last method of a Java program, as commands.
#[track_caller]
pub fn lowered(source: &str) -> (Program, Lowered, Terms) {
    let program = program::compile(source, Language::Java, program::Purpose::Proving)
        .unwrap_or_else(|problems| panic!("{problems:?} in\n{source}"));
    let mut terms = Terms::default();
    let lowered =
        proof::lower(&program, *proof::methods_to_prove(&program).last().unwrap(), Default::default(), &mut terms)
            .unwrap();
    (program, lowered, terms)
}

/// All files below a folder.
pub fn sources(path: &Path) -> Vec<PathBuf> {
    std::fs::read_dir(path).map_or_else(
        |_| vec![path.into()],
        |entries| entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
    )
}
