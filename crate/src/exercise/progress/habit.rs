//! What is known of a student across instances: right answers in a row, and when an exercise should come back.

use super::Record;
use crate::exercise::{Graded, Outcome};
use serde::{Deserialize, Serialize};

/// In days: from a mistake to the first review, and from that to the second.
const GAPS: [u32; 2] = [2, 7];
const MAX_TRIED: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Review {
    /// In days since 1970.
    pub due: u32,
    /// How many reviews have been passed since the last mistake.
    pub passed: u8,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Habit {
    /// How many instances in a row were right at the first attempt.
    pub streak: u32,
    /// The latest seeds that have had their first attempt. Going back to one gives no second.
    pub tried: Vec<u64>,
    pub review: Option<Review>,
}

impl Habit {
    pub(super) fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    pub fn is_due(&self, today: u32) -> bool {
        self.review.is_some_and(|review| review.due <= today)
    }

    fn slip(&mut self, today: u32) {
        self.streak = 0;
        self.review = Some(Review { due: today.saturating_add(GAPS[0]), passed: 0 });
    }

    fn pass_review(&mut self, today: u32) {
        let Some(review) = self.review.filter(|_| self.is_due(today)) else { return };
        let passed = review.passed.saturating_add(1);
        self.review = GAPS.get(usize::from(passed)).map(|gap| Review { due: today.saturating_add(*gap), passed });
    }
}

impl Record {
    /// Like [`Self::note`]. Where `needed` is more than 1, the tick takes so many first attempts in a row.
    pub fn note_on(&mut self, today: u32, graded: &Graded, needed: u32) {
        if graded.outcome == Outcome::Unreadable || self.is_solved {
            return;
        }
        let has_had_help = self.saw_solution || self.took_suggestion;
        let is_first = self.attempts == 0 && !has_had_help && !self.habit.tried.contains(&self.seed);
        if needed > 1 {
            self.note_attempt(graded);
            self.habit.tried.extend(is_first.then_some(self.seed));
            self.habit.tried.drain(..self.habit.tried.len().saturating_sub(MAX_TRIED));
        } else {
            self.note(graded);
        }
        if !self.is_solved {
            self.habit.slip(today);
        }
        if !is_first {
            return;
        }
        let streak = self.habit.streak.saturating_add(self.is_solved.into());
        if needed > 1 {
            let share = if self.is_solved { f64::from(streak.min(needed)) } else { graded.score };
            self.best = self.best.max((100.0 * share) as u32 / needed);
            self.solved = self.solved.saturating_add((streak >= needed).into());
            // The next review takes a row of its own.
            self.habit.streak = if streak >= needed { 0 } else { streak };
        }
        if self.is_solved && streak >= needed {
            self.habit.pass_review(today);
        }
    }

    /// The student asks for the solution.
    pub fn give_up(&mut self, today: u32) {
        self.saw_solution = true;
        self.habit.slip(today);
    }
}
