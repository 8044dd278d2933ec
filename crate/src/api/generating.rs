//! Making instances of a skeleton.

use super::{Call, Count, Engine, Failure, Host, Problem, Span, problem::Locate};
use crate::generate::{self, Cause, Settings, Skeleton};
use crate::syntax::{Language, Lines};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Generate {
    pub source: String,
    #[serde(default)]
    pub language: Language,
    pub wanted: usize,
    pub seed: u64,
    pub engine: Engine,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Instance {
    /// The placeholders' values in source order.
    pub values: Vec<serde_json::Value>,
    /// What the student sees.
    pub source: String,
    /// A `public class Main` that prints `output`.
    pub java: String,
    pub output: String,
    /// What a `@MAIN` method returns.
    pub result: Option<String>,
    /// The final values of the variables, as pairs of name and value.
    pub variables: Vec<(String, String)>,
}

/// A reason why values were no instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Obstacle {
    pub line: u32,
    pub span: Span,
    pub reason: String,
    /// How many runs it rejected. `None` in a conflict.
    pub runs: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Instances {
    pub instances: Vec<Instance>,
    /// There are fewer than were wanted, and it was shown that there are no more.
    pub exhausted: bool,
    pub count: Count,
    pub used_solver: bool,
    /// How many choices of values were run.
    pub runs: u64,
    pub rejections: Vec<Obstacle>,
    /// Where there is no instance: one of these always happens.
    pub conflict: Vec<Obstacle>,
    pub notes: Vec<Problem>,
    /// The method that an instance starts at.
    pub entry: u32,
}

impl Instances {
    /// How many there are, in one sentence that claims no more than was shown.
    pub fn summary(&self) -> String {
        let found = self.instances.len();
        let made = format!("{found} instance{}", if found == 1 { "" } else { "s" });
        match self.count {
            Count::Exact(0) => "This skeleton has no instance.".into(),
            _ if found == 0 => "No instance was found within the budget. There may still be some.".into(),
            Count::Exact(total) if total == found => format!("{made}. There are no more."),
            Count::Exact(total) => format!("{made}, of exactly {total}."),
            Count::Estimate(total) if total < 1e7 => {
                format!("{made}, of an estimated {}.", two_digits(total).max(found as f64))
            }
            Count::Estimate(total) => format!("{made}, of an estimated {total:.1e}."),
            Count::AtLeast(_) => format!("{made}. There may be more."),
        }
    }
}

fn two_digits(value: f64) -> f64 {
    format!("{value:.1e}").parse().unwrap_or(value)
}

impl Call for Generate {
    type Reply = Instances;

    fn answer(&self, host: &mut Host) -> Result<Instances, Failure> {
        let Self { source, language, wanted, seed, engine } = self.clone();
        let skeleton = Skeleton::new(&source, language).in_source(&source)?;
        let exceptions =
            crate::exercise::Exercise::read("", &source).map(|it| it.header.exceptions).unwrap_or_default();
        let settings = Settings { wanted, seed, engine, exceptions, count_all: true };
        let generated = generate::generate(&skeleton, settings, host).in_source(&source)?;
        let lines = Lines::new(&source);
        let obstacle = |cause: Cause, span: Span, runs| Obstacle {
            line: lines.line(span.start),
            span,
            reason: cause.describe(),
            runs,
        };
        let instance = |generate::Instance { values, source, java, behaviour, .. }| {
            let generate::Behaviour { output, result, variables, .. } = behaviour;
            Instance { values, source, java, output, result, variables }
        };
        Ok(Instances {
            instances: generated.instances.into_iter().map(instance).collect(),
            exhausted: generated.exhausted,
            count: generated.count,
            used_solver: generated.used_solver,
            runs: generated.runs,
            rejections: generated
                .rejections
                .into_iter()
                .map(|(cause, span, runs)| obstacle(cause, span, Some(runs)))
                .collect(),
            conflict: generated.conflict.into_iter().map(|(cause, span)| obstacle(cause, span, None)).collect(),
            notes: Problem::all(generated.notes, &source),
            entry: skeleton.entry.0,
        })
    }
}

/// The encoding of a skeleton as an SMT-LIB script.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EmitSmt {
    pub source: String,
    pub language: Language,
}

impl Call for EmitSmt {
    type Reply = String;

    fn answer(&self, _: &mut Host) -> Result<String, Failure> {
        let skeleton = Skeleton::new(&self.source, self.language).in_source(&self.source)?;
        generate::emit_smt(&skeleton).in_source(&self.source)
    }
}
