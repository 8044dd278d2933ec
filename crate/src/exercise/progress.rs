//! What a student has done, as it is kept in the browser, in a file, and in a SCORM player.

mod habit;
mod suspended;

pub use habit::{Habit, Review};

use super::{Graded, Outcome};
use crate::words::text;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

pub const PROGRESS_VERSION: u32 = 1;
/// Of instances, for each exercise.
const MAX_SET_ASIDE: usize = 20;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    /// Of the instance that is open.
    pub seed: u64,
    pub answer: Vec<String>,
    pub attempts: u32,
    pub hints: usize,
    pub saw_solution: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub took_suggestion: bool,
    pub is_solved: bool,
    /// How many instances were solved.
    pub solved: u32,
    /// The best score, in per cent.
    pub best: u32,
    #[serde(skip_serializing_if = "Habit::is_blank")]
    pub habit: Habit,
    /// Work that was under way when a link led to another instance. It holds the work before it in turn.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub set_aside: Option<Box<Record>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CourseProgress {
    /// The exercise that was open last.
    pub current: String,
    pub exercises: BTreeMap<String, Record>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub version: u32,
    /// By their titles.
    pub courses: BTreeMap<String, CourseProgress>,
}

impl Default for Progress {
    fn default() -> Self {
        Self { version: PROGRESS_VERSION, courses: BTreeMap::new() }
    }
}

impl Record {
    /// A fresh start on another instance.
    pub fn with_seed(&self, seed: u64) -> Self {
        Self { seed, solved: self.solved, best: self.best, habit: self.habit.clone(), ..Self::default() }
    }

    fn is_begun(&self) -> bool {
        !self.is_solved && self.answer.iter().any(|text| !text.is_empty())
    }

    /// The latest first.
    fn earlier(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(self.set_aside.as_deref(), |record| record.set_aside.as_deref())
    }

    /// The other instances that have an unfinished answer, the latest first.
    pub fn begun_elsewhere(&self) -> impl Iterator<Item = &Self> {
        self.earlier().filter(|record| record.is_begun())
    }

    /// The same for a link, which must neither cost a half-typed answer nor forget that a solution was seen.
    pub fn with_linked_seed(&self, seed: u64) -> Self {
        let is_worth_keeping = self.is_begun() || self.saw_solution || self.took_suggestion;
        let all = || is_worth_keeping.then_some(self).into_iter().chain(self.earlier());
        let others: Vec<&Self> = all().filter(|record| record.seed != seed).take(MAX_SET_ASIDE).collect();
        let linked =
            |set_aside, record: &Self| Some(Box::new(Self { set_aside, habit: Habit::default(), ..record.clone() }));
        let set_aside = others.into_iter().rfold(None, linked);
        let opened = all().find(|record| record.seed == seed).cloned().unwrap_or_else(|| self.with_seed(seed));
        Self { solved: self.solved, best: self.best, habit: self.habit.clone(), set_aside, ..opened }
    }

    /// An instance whose solution was shown or suggested earns nothing.
    pub fn note(&mut self, graded: &Graded) {
        if self.note_attempt(graded) && !self.saw_solution && !self.took_suggestion {
            self.solved = self.solved.saturating_add(self.is_solved.into());
            self.best = self.best.max((graded.score * 100.0) as u32);
        }
    }

    /// Whether it counts as one.
    fn note_attempt(&mut self, graded: &Graded) -> bool {
        let counts = graded.outcome != Outcome::Unreadable && !self.is_solved;
        if counts {
            self.attempts = self.attempts.saturating_add(1);
            self.is_solved = graded.outcome == Outcome::Correct;
        }
        counts
    }
}

impl Progress {
    pub fn read(text: &str) -> Result<Self, String> {
        let value: serde_json::Value = serde_json::from_str(text.trim_start_matches('\u{feff}')).unwrap_or_default();
        if value["version"].as_u64().is_some_and(|version| version > PROGRESS_VERSION.into()) {
            return Err(text!("progress-too-new").into());
        }
        serde_json::from_value(value).map_err(|_| text!("progress-unreadable").into())
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Loses no achievement of either side.
    pub fn merge(&mut self, other: Self) {
        for (title, course) in other.courses {
            let own = self
                .courses
                .entry(title)
                .or_insert_with(|| CourseProgress { current: course.current, exercises: BTreeMap::new() });
            for (name, theirs) in course.exercises {
                let record = own.exercises.entry(name).or_insert_with(|| theirs.clone());
                record.solved = record.solved.max(theirs.solved);
                record.best = record.best.max(theirs.best);
                record.habit.review = record.habit.review.or(theirs.habit.review);
            }
        }
    }
}

impl CourseProgress {
    /// The mean of the best scores, in per cent.
    pub fn score(&self, names: &[&str]) -> u32 {
        names.iter().filter_map(|name| self.exercises.get(*name)).map(|record| record.best.min(100)).sum::<u32>()
            / names.len().max(1) as u32
    }
}
