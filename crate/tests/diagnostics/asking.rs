//! The ways of asking that lead to diagnostics, and how the snapshots show them.

use crate::support::ask;
use tracewright::api::{
    Call, Course, EmitSmt, Engine, Failure, Generate, Host, Instances, Language, Method, Obstacle, Problem, Purpose,
    Query, Run, Runnable, Verify,
};
use tracewright::exercise::Exercise;
use tracewright::program;
use tracewright::solver::{Solver, SolverError};
use tracewright::syntax::{Diagnostic, Span};

/// The text that the places are in, and what is said about it.
type Said = (String, Vec<Diagnostic>);

/// Each case with its source and all that is said about it. What is said has a `>` before it.
pub fn report(way: fn(&str) -> Said, cases: &[(&str, &str)]) -> String {
    let mut report = String::new();
    for (name, source) in cases {
        let (text, diagnostics) = way(source);
        report += format!("== {name}: {}", shortened(source)).trim_end();
        report += "\n";
        if diagnostics.is_empty() {
            report += NOTHING_SAID;
        }
        report.extend(diagnostics.iter().map(|diagnostic| shown(diagnostic, &text)));
    }
    report
}

pub const NOTHING_SAID: &str = "   no diagnostic\n";

fn shortened(text: &str) -> String {
    let line = text.trim().replace('\n', " ⏎ ");
    if line.chars().count() > 100 { line.chars().take(99).chain(['…']).collect() } else { line }
}

pub fn shown(diagnostic: &Diagnostic, text: &str) -> String {
    let place = |span: Span| format!("   at {} `{}`\n", span.start, shortened(span.text(text)));
    let mut lines = format!(" > {}\n{}", diagnostic.title, place(diagnostic.span));
    for (span, label) in &diagnostic.labels {
        lines += &format!(" > {label}\n{}", place(*span));
    }
    if !diagnostic.hint.is_empty() {
        lines += &format!(" > hint: {}\n", diagnostic.hint);
    }
    lines
}

fn diagnostic(problem: Problem) -> Diagnostic {
    let labels = problem.labels.into_iter().map(|(place, label)| (place.span, label)).collect();
    Diagnostic { span: problem.span, title: problem.title, hint: problem.hint, labels }
}

/// `remarks` picks them from a reply that is no failure.
fn said<T>(source: &str, reply: Result<T, Failure>, remarks: fn(T) -> Vec<Diagnostic>) -> Said {
    match reply {
        Ok(reply) => (source.into(), remarks(reply)),
        Err(Failure::Input(problems)) => (source.into(), problems.into_iter().map(diagnostic).collect()),
        Err(Failure::Formula(text, problems)) => (text, problems.into_iter().map(diagnostic).collect()),
        Err(other) => panic!("{other:?} in\n{source}"),
    }
}

fn no_remarks<T>(_: T) -> Vec<Diagnostic> {
    Vec::new()
}

fn run(source: &str, language: Language) -> Said {
    let reply = ask(Run(Runnable { language, ..Runnable::new(source) }));
    said(source, reply, |ran| ran.refusal.into_iter().map(diagnostic).collect())
}

pub fn running(source: &str) -> Said {
    run(source, Language::Java)
}

pub fn commands(source: &str) -> Said {
    run(source, Language::Commands)
}

/// Checks Java together with its JML.
pub fn annotated(source: &str) -> Said {
    (source.into(), program::compile(source, Language::Java, Purpose::Proving).err().unwrap_or_default())
}

fn request(source: &str, engine: Engine) -> Generate {
    Generate { source: source.into(), language: Language::Java, wanted: 200, seed: 1, engine }
}

fn rejections(reply: Instances) -> Vec<Diagnostic> {
    let rejection = |obstacle: Obstacle| Diagnostic::new(obstacle.span, obstacle.reason, "");
    reply.rejections.into_iter().map(rejection).collect()
}

fn notes(reply: Instances) -> Vec<Diagnostic> {
    reply.notes.into_iter().map(diagnostic).collect()
}

pub fn sampling(source: &str) -> Said {
    said(source, ask(request(source, Engine::Sample)), rejections)
}

pub fn sampling_commands(source: &str) -> Said {
    said(source, ask(Generate { language: Language::Commands, ..request(source, Engine::Sample) }), rejections)
}

pub fn asking_for_none(source: &str) -> Said {
    said(source, ask(Generate { wanted: 0, ..request(source, Engine::Sample) }), rejections)
}

pub fn encoding(source: &str) -> Said {
    said(source, ask(EmitSmt { source: source.into(), language: Language::Java }), no_remarks)
}

pub fn encoding_commands(source: &str) -> Said {
    said(source, ask(EmitSmt { source: source.into(), language: Language::Commands }), no_remarks)
}

pub fn solving(source: &str) -> Said {
    said(source, ask(request(source, Engine::Smt)), notes)
}

/// Gives one answer to every question, where Z3 would take minutes to use up a budget. Its only value is 1.
struct Stubborn(&'static str);

impl Solver for Stubborn {
    fn restart(&mut self) -> Result<(), SolverError> {
        Ok(())
    }

    fn evaluate(&mut self, script: &str) -> Result<String, SolverError> {
        let reply = match script.split(' ').next() {
            Some("(get-value") => "((cell #x00000001))",
            Some("(get-info") => "(:rlimit 0)",
            _ => self.0,
        };
        Ok(reply.into())
    }
}

fn solve_stubbornly(source: &str, answer: &'static str) -> Said {
    let mut host = Host { solver: &mut Stubborn(answer), progress: &|_| {}, cache: &mut Default::default() };
    said(source, request(source, Engine::Smt).answer(&mut host), notes)
}

pub fn solving_in_vain(source: &str) -> Said {
    solve_stubbornly(source, "unknown")
}

pub fn solving_carelessly(source: &str) -> Said {
    solve_stubbornly(source, "sat")
}

fn verify(source: &str, method: Method) -> Said {
    said(source, ask(Verify { source: source.into(), language: Language::Java, method, overflow: false }), no_remarks)
}

pub fn proving(source: &str) -> Said {
    verify(source, Method::Auto)
}

pub fn deriving(source: &str) -> Said {
    verify(source, Method::Calculus)
}

fn query(source: &str, query: &str) -> Said {
    let request = Query { source: source.into(), language: Language::Java, queries: vec![query.into()] };
    said(source, ask(request), no_remarks)
}

/// Asks about a program that has the variable `n` and the label `here`.
pub fn querying(text: &str) -> Said {
    query("int n = 1; Label here;", text)
}

/// The source must have the variable `n` and the label `here`.
pub fn querying_about(source: &str) -> Said {
    query(source, "@here: Verify(n > 0)")
}

pub fn reading_a_header(header: &str) -> Said {
    let source = format!("/*\n{header}\n*/\nint n = 1;");
    let problem = Exercise::read("test.java", &source).err();
    (source, problem.into_iter().collect())
}

pub fn reading_a_course(json: &str) -> Said {
    (json.into(), Course::from_json(json).err().into_iter().collect())
}

pub fn reading_a_link(link: &str) -> Said {
    (link.into(), Course::from_link(link).err().into_iter().collect())
}
