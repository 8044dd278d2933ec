//! Progress as a SCORM player keeps it.
//!
//! Version 2 is `[2, open exercise, scores, its record]`. An exercise is known by a digest of its name, since the names
//! of a large course would not fit. The scores are one text, with a digest and a score for each exercise that has one.
//! A fifth part has the days of the reviews in the same way, where there are any and there is room.
//! Version 1 had the position of the open exercise, and a list of scores by position.

use super::{CourseProgress, Record, Review};
use crate::exercise::question::digest;
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde::Deserialize;

const VERSION: u32 = 2;
/// SCORM 1.2's room for `suspend_data`.
const MAX_LENGTH: usize = 4096;
/// Stands before the digest of an exercise that the package does not have. It may come back.
const ABSENT: char = '\0';

#[derive(Deserialize)]
#[serde(untagged)]
enum Stored {
    ByName(u32, u32, String, Option<Record>),
    WithReviews(u32, u32, String, Option<Record>, String),
    ByPosition(u32, usize, Vec<u32>, Option<Record>),
}

fn digest_of(name: &str) -> u32 {
    name.strip_prefix(ABSENT).and_then(|known| known.parse().ok()).unwrap_or_else(|| digest(name))
}

impl CourseProgress {
    pub fn suspend(&self, names: &[&str]) -> String {
        let write = |with_absent: bool, open: Option<Record>| {
            let is_kept =
                |(name, record): &(&String, &Record)| record.best > 0 && (with_absent || names.contains(&&***name));
            let entry = |(name, record): (&String, &Record)| {
                digest_of(name).to_be_bytes().into_iter().chain([record.best.min(100) as u8])
            };
            let scores: Vec<u8> = self.exercises.iter().filter(is_kept).flat_map(entry).collect();
            let text = serde_json::to_string(&(VERSION, digest(&self.current), URL_SAFE_NO_PAD.encode(scores), open));
            text.ok().filter(|text| text.len() <= MAX_LENGTH)
        };
        let open = self.exercises.get(&self.current).cloned();
        let unanswered = open.clone().map(|record| Record { answer: Vec::new(), set_aside: None, ..record });
        let alone = open.clone().map(|record| Record { set_aside: None, ..record });
        let with_reviews = |text: String| {
            let entry = |(name, record): (&String, &Record)| {
                let Review { due, passed } = record.habit.review?;
                Some(digest_of(name).to_be_bytes().into_iter().chain((due as u16).to_be_bytes()).chain([passed]))
            };
            let reviews: Vec<u8> = self.exercises.iter().filter_map(entry).flatten().collect();
            let longer = format!("{},\"{}\"]", text.trim_end_matches(']'), URL_SAFE_NO_PAD.encode(&reviews));
            if reviews.is_empty() || longer.len() > MAX_LENGTH { text } else { longer }
        };
        write(true, open)
            .or_else(|| write(true, alone))
            .or_else(|| write(true, unanswered.clone()))
            .or_else(|| write(false, unanswered))
            .map(with_reviews)
            .unwrap_or_default()
    }

    pub fn resume(text: &str, names: &[&str]) -> Self {
        let named = |wanted: u32| {
            let present = names.iter().find(|name| digest(name) == wanted);
            present.map_or_else(|| format!("{ABSENT}{wanted}"), |name| name.to_string())
        };
        let stored = serde_json::from_str(text);
        let reviews = match &stored {
            Ok(Stored::WithReviews(.., reviews)) => URL_SAFE_NO_PAD.decode(reviews).unwrap_or_default(),
            _ => Vec::new(),
        };
        let (current, scores, open): (Option<String>, Vec<(String, u32)>, _) = match stored {
            Ok(
                Stored::ByName(VERSION, current, scores, open) | Stored::WithReviews(VERSION, current, scores, open, _),
            ) => {
                let bytes = URL_SAFE_NO_PAD.decode(scores).unwrap_or_default();
                let entry = |&[a, b, c, d, best]: &[u8; 5]| (named(u32::from_be_bytes([a, b, c, d])), best.into());
                let current = Some(named(current)).filter(|name| !name.starts_with(ABSENT));
                (current, bytes.as_chunks().0.iter().map(entry).collect(), open)
            }
            Ok(Stored::ByPosition(1, position, scores, open)) => {
                let names = || names.iter().map(|name| name.to_string());
                (names().nth(position), names().zip(scores).collect(), open)
            }
            _ => return Self::default(),
        };
        let record =
            |(name, best): (String, u32)| (name, Record { best, solved: (best == 100).into(), ..Record::default() });
        let earned = scores.into_iter().filter(|(_, best)| *best > 0).map(record);
        let exercises = earned.chain(current.clone().zip(open)).collect();
        let mut progress = Self { exercises, current: current.unwrap_or_default() };
        for &[a, b, c, d, high, low, passed] in reviews.as_chunks().0 {
            let record = progress.exercises.entry(named(u32::from_be_bytes([a, b, c, d]))).or_default();
            record.habit.review = Some(Review { due: u16::from_be_bytes([high, low]).into(), passed });
        }
        progress
    }
}
