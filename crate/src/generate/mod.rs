//! Skeleton → instances.
//!
//! In come a [`Skeleton`], a seed and a number; out come that many distinct [`Instance`]s, with what is known about the
//! rest. Values are drawn and run first, and Z3 takes over when hits are too rare. Either way a choice of values counts
//! only once the interpreter has run it. Every decision depends on counts and on the seed, so a seed gives the same
//! instances on every machine. Start at `generate_by`, then `judge.rs`.

mod input;
mod instance;
mod judge;
mod pattern;
mod sample;
mod script;
mod search;
mod space;
mod template;
mod unwind;
mod wrapper;

#[doc(hidden)]
pub use crate::error::Error;
pub use crate::run::Random;
pub use instance::{Behaviour, Instance, Skeleton};
pub use judge::{Cause, Exceptions, MAX_CANDIDATE_STEPS};
pub use pattern::Pattern;
pub use script::emit_smt;
pub use space::Choice;

use crate::solver::{Host, SolverError};
use crate::syntax::{Diagnostic, Span};
use judge::Judge;
use sample::Sampler;
use serde::{Deserialize, Serialize};

pub const MAX_INSTANCES: usize = 100_000;

/// Work, in interpreter steps, after which `Auto` judges whether sampling will get there.
const PROBE_WORK: u64 = 20_000_000;
/// The most work for which `Auto` prefers sampling to Z3.
const PATIENT_WORK: u64 = 600_000_000;
/// The most work that sampling ever does.
const MAX_WORK: u64 = 2_000_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Engine {
    #[default]
    Auto,
    Sample,
    Smt,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub wanted: usize,
    pub seed: u64,
    pub engine: Engine,
    pub exceptions: Exceptions,
    /// Whether a small space is tried to its end, for an exact count, once enough instances are found.
    pub count_all: bool,
}

/// How many instances exist.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", content = "value", rename_all = "snake_case")]
pub enum Count {
    Exact(usize),
    Estimate(f64),
    AtLeast(usize),
}

#[derive(Clone, Debug)]
pub struct Generated {
    pub instances: Vec<Instance>,
    /// There are fewer than were wanted, and it was shown that there are no more.
    pub exhausted: bool,
    pub count: Count,
    pub used_solver: bool,
    /// How many choices of values were run.
    pub runs: u64,
    /// What rejected them and how often, most often first.
    pub rejections: Vec<(Cause, Span, u64)>,
    /// Constraints that no values satisfy together, none of which can be left out.
    pub conflict: Vec<(Cause, Span)>,
    pub notes: Vec<Diagnostic>,
}

type Search = fn(&mut Judge, &mut Host) -> Result<search::Outcome, Error>;

pub fn generate(skeleton: &Skeleton, settings: Settings, host: &mut Host) -> Result<Generated, Error> {
    generate_by(search::search, skeleton, settings, host)
}

/// The same instances as [`generate`], or an error where that would ask Z3.
pub fn generate_without_solver(skeleton: &Skeleton, settings: Settings, host: &mut Host) -> Result<Generated, Error> {
    generate_by(|_, _| Err(SolverError::NotLoaded.into()), skeleton, settings, host)
}

fn generate_by(search: Search, skeleton: &Skeleton, settings: Settings, host: &mut Host) -> Result<Generated, Error> {
    if !(1..=MAX_INSTANCES).contains(&settings.wanted) {
        let title = format!("The number of instances must lie between 1 and {MAX_INSTANCES}");
        return Err(
            Diagnostic::new(Span::default(), title, "Ask for fewer, with several seeds if you need more.").into()
        );
    }
    let codes = skeleton.codes();
    let mut judge = Judge::new(skeleton, &codes, settings);
    let mut sampler = Sampler::new(&skeleton.space, settings.seed);
    if settings.engine == Engine::Auto {
        sampler.sample(&mut judge, PROBE_WORK, host)?;
        if sampler.projected_work(&judge) <= PATIENT_WORK as f64 {
            sampler.sample(&mut judge, 2 * PATIENT_WORK, host)?;
        }
    }
    let mut solved = search::Outcome::default();
    if settings.engine != Engine::Sample && !judge.is_satisfied() && !sampler.is_complete() {
        solved = search(&mut judge, host)?;
    }
    if solved.total.is_none() {
        sampler.sample(&mut judge, MAX_WORK, host)?;
    }
    if settings.count_all && !solved.used_solver {
        sampler.count_the_rest(&mut judge)?;
    }
    let runs = judge.runs;
    let rejections = judge.rejections();
    let instances = judge.instances;
    let count = solved.total.map_or_else(|| sampler.count(instances.len()), Count::Exact);
    Ok(Generated {
        exhausted: instances.len() < settings.wanted && count == Count::Exact(instances.len()),
        instances,
        count,
        used_solver: solved.used_solver,
        runs,
        rejections,
        conflict: solved.conflict,
        notes: solved.notes,
    })
}
