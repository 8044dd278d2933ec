//! Verdicts.

mod wording;

use super::{Call, Datum, Failure, Host, Language, Purpose, Runnable, Span, problem::Locate};
use crate::logic::InternalError;
use crate::program::{self, Duty, MethodKind, Program};
use crate::prove::ir::{Cause, Settings};
use crate::prove::methods::flowgraph::FindingKind;
use crate::prove::verdict::{self, Method};
use crate::prove::verdict::{Counterexample, Verdict};
use crate::solver::Prover;
use crate::syntax::{Lines, lookalikes::unread_specifications};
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
    /// What has to hold.
    pub name: String,
    /// What to say about it with this result.
    pub message: String,
    pub line: u32,
    pub span: Span,
    pub result: Verdict,
    /// For `unproved`: a state from which it fails, as pairs of name and value.
    pub state: Vec<(String, String)>,
    /// The line of the loop whose invariant that state satisfies.
    pub loop_line: Option<u32>,
    /// Whether that loop has no invariant but an inferred one.
    pub loop_is_bare: bool,
    pub blame: Option<Blame>,
}

/// What else can be the reason why an obligation is unproved, with the line.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Blame {
    Call(u32),
    Loop(u32),
    Overflow(u32),
    /// The obligation is itself against overflow, and the run that breaks it may just be too long to find.
    LargeValues,
    /// It is about constants.
    Constant,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub kind: FindingKind,
    pub line: u32,
    pub span: Span,
    pub message: String,
    /// What has to be so for the finding to hold. The message has them too.
    pub conditions: Vec<String>,
}

/// An input on which the real run breaks an obligation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refutation {
    pub method: String,
    /// As pairs of name and value.
    pub inputs: Vec<(String, String)>,
    /// What should have held.
    pub breaks: String,
    /// What happens instead.
    pub failure: String,
    /// Whether all that was refuted is an invariant or a termination term, so that the code can still be right.
    pub is_about_proof: bool,
    /// Whether it happens while a class is initialized, with no method called.
    pub is_in_initializer: bool,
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

impl From<InternalError> for Failure {
    fn from(error: InternalError) -> Self {
        Self::Broken(format!("{error}."))
    }
}

impl Refutation {
    pub(super) fn new(found: Counterexample, program: &Program, source: &str, purpose: Purpose) -> Self {
        let Counterexample { method, inputs, duty, span } = found;
        let shown = Datum::describe(&inputs.variables);
        let line = Lines::new(source).line(span.start);
        let run = Runnable {
            source: source.into(),
            language: program.language,
            inputs,
            checked: Some(purpose),
            entry: Some(method.0),
            assertions: true,
        };
        Self {
            method: program[method].name.clone(),
            inputs: shown,
            breaks: duty.name().into(),
            failure: duty.failure().into(),
            is_about_proof: duty.is_a_proof_aid(),
            is_in_initializer: program[method].kind == MethodKind::ClassInitializer,
            line,
            run,
        }
    }
}

impl Obligation {
    fn new(it: &crate::prove::verdict::Obligation, lines: &Lines) -> Self {
        let line = |span: Span| lines.line(span.start);
        let message = match it.verdict {
            Verdict::Verified => it.duty.name(),
            Verdict::Unknown | Verdict::Unproved => it.duty.doubt(),
            Verdict::Refuted => it.duty.failure(),
        };
        let blame = match it.cause {
            _ if it.verdict != Verdict::Unproved => None,
            Some(Cause::Constant) => Some(Blame::Constant),
            _ if it.duty == Duty::NoOverflow => Some(Blame::LargeValues),
            Some(Cause::Call(span)) => Some(Blame::Call(line(span))),
            Some(Cause::Loop(span)) => Some(Blame::Loop(line(span))),
            Some(Cause::Overflow(span)) => Some(Blame::Overflow(line(span))),
            None => None,
        };
        Self {
            name: it.duty.name().into(),
            message: message.into(),
            line: line(it.span),
            span: it.span,
            result: it.verdict,
            state: Datum::describe(&it.state),
            loop_line: it.behind.map(line),
            loop_is_bare: it.is_behind_bare_loop,
            blame,
        }
    }
}

impl Call for Verify {
    type Reply = Verified;

    fn answer(&self, host: &mut Host) -> Result<Verified, Failure> {
        let Self { source, language, method, overflow } = self;
        let program = program::compile_for_verdict(source, *language).in_source(source)?;
        let mut prover = Prover::new(host);
        let lines = Lines::new(source);
        let request = verdict::Request {
            method: *method,
            settings: Settings { overflow: *overflow, ..Settings::default() },
            findings: true,
        };
        let report = verdict::judge(&program, request, &mut prover).in_source(source)?;
        let verdict = report.verdict();
        let line = |span: Span| lines.line(span.start);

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
        caveats.dedup();
        let mut refuted = report.obligations.iter().filter(|it| it.verdict == Verdict::Refuted);
        let is_about_proof = refuted.all(|it| it.duty.is_a_proof_aid());
        Ok(Verified {
            verdict,
            obligations: report.obligations.iter().map(|it| Obligation::new(it, &lines)).collect(),
            counterexample: report.counterexample.map(|found| Refutation {
                is_about_proof,
                ..Refutation::new(found, &program, source, Purpose::Proving)
            }),
            findings: report.findings.iter().map(|it| wording::finding(it, source, &lines)).collect(),
            terminates: verdict == Verdict::Verified && report.unmeasured.is_empty(),
            caveats,
            solver_calls: prover.calls,
            reachability_questions: report.reachability_questions,
        })
    }
}

/// Worked programs, as pairs of file name and text.
pub const EXAMPLES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));
