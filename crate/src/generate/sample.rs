//! Finds instances by trying values: every choice in a random order if there are few, and otherwise random draws.

use super::{Choice, Count, Random, judge::Judge, space::Space};
use crate::solver::Host;
use crate::syntax::Diagnostic;
use crate::words::text;

/// A space with no more choices is tried without repetition, and so can be tried to its end.
const MAX_ENUMERATED: u64 = 1 << 22;
/// The work that an exact count may add.
const COUNTING_WORK: u64 = 3_000_000;
const WORK_BETWEEN_REPORTS: u64 = 10_000_000;

pub(super) struct Sampler<'s> {
    space: &'s Space,
    random: Random,
    choice: Choice,
    /// A shuffle in progress. A position holds its rank xor itself, so that zeros are the unshuffled order.
    order: Option<Vec<u32>>,
    tried: u64,
    hits: u64,
    work: u64,
}

impl<'s> Sampler<'s> {
    pub fn new(space: &'s Space, seed: u64) -> Self {
        let order = space.size().filter(|size| *size <= MAX_ENUMERATED).map(|size| vec![0; size as usize]);
        Self { space, random: Random::new(seed, 0), choice: space.first_choice(), order, tried: 0, hits: 0, work: 0 }
    }

    fn untried(&self) -> Option<u64> {
        self.order.as_ref().map(|order| order.len() as u64 - self.tried)
    }

    pub fn is_complete(&self) -> bool {
        self.untried() == Some(0)
    }

    fn try_next(&mut self, judge: &mut Judge) -> Result<(), Diagnostic> {
        match &mut self.order {
            Some(order) => {
                let first = self.tried as usize;
                let picked = first + self.random.index(order.len() - first);
                let rank = order[picked] ^ picked as u32;
                order[picked] = order[first] ^ first as u32 ^ picked as u32;
                self.space.unrank(rank, &mut self.choice);
            }
            None => self.space.draw(&mut self.random, &mut self.choice),
        }
        let before = judge.work;
        self.hits += u64::from(judge.offer(&self.choice)?);
        self.tried += 1;
        self.work += judge.work - before;
        Ok(())
    }

    /// Goes on until there are enough instances, no choices are left, or the work in all reaches `most_work`.
    pub fn sample(&mut self, judge: &mut Judge, most_work: u64, host: &Host) -> Result<(), Diagnostic> {
        let mut next_report = self.work + WORK_BETWEEN_REPORTS;
        while !judge.is_satisfied() && !self.is_complete() && self.work < most_work {
            self.try_next(judge)?;
            if self.work >= next_report {
                next_report = self.work + WORK_BETWEEN_REPORTS;
                host.report(text!("activity-trying-values"), judge.instances.len(), judge.settings.wanted);
            }
        }
        Ok(())
    }

    /// The work that is likely still needed.
    pub fn projected_work(&self, judge: &Judge) -> f64 {
        let to_find = judge.missing() as f64 / judge.instances.len() as f64 * self.tried as f64;
        to_find.min(self.untried().map_or(f64::INFINITY, |untried| untried as f64)) * self.work_per_run()
    }

    fn work_per_run(&self) -> f64 {
        self.work as f64 / self.tried.max(1) as f64
    }

    pub fn count_the_rest(&mut self, judge: &mut Judge) -> Result<(), Diagnostic> {
        let most_work = self.work + COUNTING_WORK;
        // The first runs are dear, since their instances are read again, so a few more set the price.
        let first_work = self.work;
        let first_tried = self.tried;
        while self.untried().is_some_and(|untried| untried > 0) && self.work < most_work {
            self.try_next(judge)?;
            let price = (self.work - first_work) / (self.tried - first_tried);
            if self.tried - first_tried == 256 && self.untried().unwrap_or(0) * price > COUNTING_WORK {
                break;
            }
        }
        Ok(())
    }

    pub fn count(&self, found: usize) -> Count {
        let estimate = self.hits as f64 / self.tried as f64 * self.space.magnitude;
        match self.hits {
            hits if self.is_complete() => Count::Exact(hits as usize),
            1.. if estimate.is_finite() => Count::Estimate(estimate.round().max(found as f64)),
            _ => Count::AtLeast(found),
        }
    }
}
