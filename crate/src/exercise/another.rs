//! Finds a seed for an instance that a student has not seen, or that tests a belief.
//!
//! A seed has to keep drawing what it always drew, so seeds are tried until one draws something new.

use super::Poser;
use crate::error::Error;
use crate::generate::Choice;
use crate::solver::Host;
use crate::words::text;
use std::collections::HashSet;

/// Before it is worth finding out whether anything is left.
const FIRST_TRIES: u64 = 3;
/// For each instance that was seen. The last of n takes n tries on average.
const TRIES_FOR_EACH: u64 = 40;

const TRIES_FOR_A_BELIEF: u64 = 4;

impl Poser<'_> {
    fn first_new(&mut self, seeds: std::ops::Range<u64>, seen: &[u32], host: &mut Host) -> Result<Option<u64>, Error> {
        let mut known: HashSet<Choice> = HashSet::new();
        for seed in seeds {
            host.report(text!("activity-new-instance"), 0, 0);
            let drawn = if known.is_empty() { None } else { self.choices(1, seed, false, host)?.pop() };
            if drawn.is_some_and(|choice| known.contains(&choice)) {
                continue;
            }
            let question = self.pose(seed, host)?.question;
            if !seen.contains(&question.fingerprint()) {
                return Ok(Some(seed));
            }
            known.insert(question.choice);
        }
        Ok(None)
    }

    /// The seed of an instance that someone with the belief of this name gets wrong.
    pub(crate) fn exposing(&mut self, belief: &str, start: u64, host: &mut Host) -> Option<u64> {
        let tries = if self.is_touched_by(belief) { TRIES_FOR_A_BELIEF } else { 0 };
        let mut posed =
            (start..start.saturating_add(tries)).map_while(|seed| Some((seed, self.pose(seed, host).ok()?)));
        posed.find(|(_, posed)| posed.exposes(belief)).map(|(seed, _)| seed)
    }

    /// `seen` are fingerprints. `None` if every instance is among them.
    pub(crate) fn unseen(&mut self, start: u64, seen: &[u32], host: &mut Host) -> Result<Option<u64>, Error> {
        let later = start.saturating_add(FIRST_TRIES);
        if let Some(seed) = self.first_new(start..later, seen, host)? {
            return Ok(Some(seed));
        }
        let mut is_any_left = false;
        self.each(2 * seen.len() + 1, start, host, |posed, _| {
            is_any_left |= !seen.contains(&posed.question.fingerprint());
            Ok(())
        })?;
        let tries = if is_any_left { TRIES_FOR_EACH * (seen.len() as u64 + 1) } else { 0 };
        self.first_new(later..later.saturating_add(tries), seen, host)
    }
}
