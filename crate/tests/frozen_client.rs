//! A program that was written against `api` of the first release. It is never edited: if it breaks, so do users'.

use tracewright::api::{
    Call, Course, Engine, Export, ExportSettings, Failure, File, Format, Generate, Grade, Host, Language, Method,
    Outcome, Pose, Run, Runnable, Verdict, Verify,
};
use tracewright::solver::{Cache, NativeZ3};

const SKELETON: &str = "int n = INT(range(3, 9));\nSystem.out.println(n * n);";

fn ask<C: Call>(call: C) -> Result<C::Reply, Failure> {
    call.answer(&mut Host { solver: &mut NativeZ3::default(), progress: &|_| {}, cache: &mut Cache::default() })
}

#[test]
fn it_generates_and_runs() {
    let request =
        Generate { language: Language::Java, source: SKELETON.into(), wanted: 9, seed: 1, engine: Engine::Auto };
    assert_eq!(ask(request).unwrap().instances.len(), 7);
    let runnable = Runnable {
        source: "System.out.print(7 / 2);".into(),
        language: Language::Java,
        inputs: Default::default(),
        checked: None,
        entry: None,
        assertions: false,
    };
    assert_eq!(ask(Run(runnable)).unwrap().output, "3");
    match ask(Run(Runnable::new("int x = y;"))) {
        Err(Failure::Input(problems)) => assert_eq!((problems[0].line, problems[0].column), (1, 9)),
        other => panic!("{other:?}"),
    }
}

#[test]
fn it_poses_grades_and_exports() {
    let file = File { name: "square.java".into(), source: SKELETON.into() };
    let pose = Pose { file: file.clone(), seed: 4 };
    let question = ask(pose.clone()).unwrap();
    let graded = ask(Grade { pose, choice: question.choice, answer: question.solution }).unwrap();
    assert_eq!(graded.outcome, Outcome::Correct);
    let settings = ExportSettings { format: Format::Moodle, count: 2, seed: 1, pictures: false, leave_out: false };
    let exported = ask(Export { course: Course::new("Squares", vec![file]), settings, site: Vec::new() }).unwrap();
    assert!(exported.bytes.starts_with(b"<?xml"));
}

#[test]
fn it_verifies() {
    let source = "//@ ensures \\result > n;\nstatic int next(int n) { return n + 1; }".into();
    let verified =
        ask(Verify { source, language: Language::Java, method: Method::default(), overflow: false }).unwrap();
    assert_eq!(verified.verdict, Verdict::Verified);
}

#[test]
fn it_names_the_other_modules() {
    use tracewright::{analysis, calculus, generate, loops, proof, symbolic, verify};
    let mut studied = proof::Studied::new("x = x + 1", Language::Commands).unwrap();
    let derived: Result<calculus::Derivation, _> = calculus::derive(&studied.lowered, &mut studied.terms);
    assert!(derived.is_ok());
    let _: Option<(generate::Error, analysis::Report, loops::State, symbolic::LoopRule, verify::Flowgraph)> = None;
    assert_eq!(tracewright::run::Misconception::IndicesFromOne.describe().0, "that indices start at 1");
    let nearly = tracewright::exercise::reading::compare("ab", "a b", tracewright::api::Style::Printed);
    assert_eq!(nearly, tracewright::exercise::reading::Match::Nearly("the spaces"));
}
