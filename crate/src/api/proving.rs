//! Verdicts.

use super::{Call, Datum, Failure, Host, Language, Purpose, Runnable, Span, problem::Locate};
use crate::analysis::{self, Method};
use crate::program::{self, Node, Program, Stmt, StmtKind};
use crate::proof::{Counterexample, Settings, Verdict};
use crate::run::listed;
use crate::solver::Prover;
use crate::syntax::{Lines, lookalikes::unread_specifications};
use crate::verify::FindingKind;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Verify {
    pub source: String,
    pub language: Language,
    pub method: Method,
    pub overflow: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Obligation {
    pub name: String,
    pub line: u32,
    pub span: Span,
    pub result: Verdict,
    /// For `unproved`: a state from which it fails, as pairs of name and value.
    pub state: Vec<(String, String)>,
    /// The line of the loop whose invariant that state satisfies.
    pub loop_line: Option<u32>,
    /// Whether that loop has no invariant but an inferred one.
    pub loop_is_bare: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub kind: FindingKind,
    pub line: u32,
    pub span: Span,
    pub message: String,
}

/// An input on which the real run breaks an obligation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refutation {
    pub method: String,
    /// As pairs of name and value.
    pub inputs: Vec<(String, String)>,
    pub breaks: String,
    pub line: u32,
    /// For the stepper.
    pub run: Runnable,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verified {
    pub verdict: Verdict,
    pub obligations: Vec<Obligation>,
    pub counterexample: Option<Refutation>,
    pub findings: Vec<Finding>,
    /// Whether the verdict is `verified` and covers termination.
    pub terminates: bool,
    /// What the verdict does not cover. They belong wherever it is shown.
    pub caveats: Vec<String>,
    /// The questions that were not answered from memory.
    pub solver_calls: usize,
    /// Those of the search for dead code, and those that asking about each node would take.
    pub reachability_questions: [usize; 2],
}

impl Refutation {
    pub(super) fn new(found: Counterexample, program: &Program, source: &str, purpose: Purpose) -> Self {
        let Counterexample { method, inputs, duty, span } = found;
        let (shown, line) = (Datum::describe(&inputs.variables), Lines::new(source).line(span.start));
        let run = Runnable {
            source: source.into(),
            language: program.language,
            inputs,
            checked: Some(purpose),
            entry: Some(method.0),
            assertions: true,
        };
        Self { method: program[method].name.clone(), inputs: shown, breaks: duty.name().into(), line, run }
    }

    /// As in `x = 1, y = 2`.
    pub fn describe_inputs(&self) -> String {
        if self.inputs.is_empty() { "no input".into() } else { listed(&self.inputs) }
    }
}

impl Obligation {
    /// Why it is not proved, for a student.
    pub fn explanation(&self) -> Option<String> {
        let state =
            if self.state.is_empty() { "some state".into() } else { format!("the state {}", listed(&self.state)) };
        match (self.result, self.loop_line) {
            (Verdict::Unproved, Some(line)) if self.loop_is_bare => Some(format!(
                "The loop in line {line} has no invariant, and what was inferred allows {state}. From there this fails. \
                 Write an invariant that rules it out."
            )),
            (Verdict::Unproved, Some(line)) => Some(format!(
                "The invariant of the loop in line {line} allows {state}, and from there this fails. That is the cause. \
                 If the loop never has that state, add to the invariant what rules it out."
            )),
            (Verdict::Unproved, None) => Some(format!(
                "This fails in {state}, which nothing that is known here rules out. A contract may promise too little."
            )),
            (Verdict::Unknown, _) => Some(
                "The solver ran out of its budget. An `assert` of a simpler step before this place can help.".into(),
            ),
            _ => None,
        }
    }
}

impl Verdict {
    pub fn word(self) -> &'static str {
        match self {
            Self::Verified => "verified",
            Self::Unknown => "unknown",
            Self::Unproved => "unproved",
            Self::Refuted => "refuted",
        }
    }
}

fn describe(finding: &crate::verify::Finding) -> String {
    match (finding.kind, finding.duty) {
        (FindingKind::Dead, _) => "No run gets here.".into(),
        (FindingKind::Doomed, duty) => {
            format!("In every run that gets here, it is false that {}.", duty.map_or("this works", |duty| duty.name()))
        }
        (FindingKind::Inconsistent, _) => {
            "This contradicts itself or what is known here, so anything after it counts as proved.".into()
        }
    }
}

impl Call for Verify {
    type Reply = Verified;

    fn answer(&self, host: &mut Host) -> Result<Verified, Failure> {
        let Self { source, language, method, overflow } = self;
        let program = program::compile(source, *language, Purpose::Proving).in_source(source)?;
        let (mut prover, lines) = (Prover::new(host), Lines::new(source));
        let request = analysis::Request {
            method: *method,
            settings: Settings { overflow: *overflow, ..Settings::default() },
            findings: true,
        };
        let report = analysis::judge(&program, request, &mut prover).in_source(source)?;
        let (verdict, line) = (report.verdict(), |span: Span| lines.line(span.start));

        let contradictions = report.findings.iter().filter(|finding| finding.kind == FindingKind::Inconsistent);
        let mut caveats: Vec<String> = contradictions
            .map(|it| format!("line {} is contradictory, so what follows it holds only vacuously", line(it.span)))
            .collect();
        caveats.extend(report.obligations.is_empty().then(|| "there was nothing to prove".into()));
        caveats.extend(unread_specifications(source).into_iter().filter(|_| *language == Language::Java).map(|span| {
            format!(
                "line {} is an ordinary comment and was not checked, since it does not start with `//@`",
                line(span)
            )
        }));
        caveats.extend((*language == Language::Java && !overflow).then(|| "overflow not checked".into()));
        caveats.extend(
            report
                .unmeasured
                .iter()
                .map(|span| format!("termination not checked in line {}, which has no `decreases`", line(*span))),
        );
        let is_bare = |own: Span| {
            program.any(|node| matches!(node, Node::Stmt(Stmt { kind: StmtKind::Loop(repeat), span }) if *span == own && repeat.invariants.is_empty()))
        };
        let obligation = |it: &crate::proof::Obligation| Obligation {
            name: it.duty.name().into(),
            line: line(it.span),
            span: it.span,
            result: it.verdict,
            state: Datum::describe(&it.state),
            loop_line: it.behind.map(line),
            loop_is_bare: it.behind.is_some_and(is_bare),
        };
        Ok(Verified {
            verdict,
            obligations: report.obligations.iter().map(obligation).collect(),
            counterexample: report
                .counterexample
                .map(|found| Refutation::new(found, &program, source, Purpose::Proving)),
            findings: report
                .findings
                .iter()
                .map(|it| Finding { kind: it.kind, line: line(it.span), span: it.span, message: describe(it) })
                .collect(),
            terminates: verdict == Verdict::Verified && report.unmeasured.is_empty(),
            caveats,
            solver_calls: prover.calls,
            reachability_questions: report.reachability_questions,
        })
    }
}

/// Worked programs, as pairs of file name and text.
pub const EXAMPLES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));
