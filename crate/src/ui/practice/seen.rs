//! Which instances of an exercise were shown, so that "Another one" does not repeat them.

use crate::ui::storage;
use std::collections::BTreeMap;

const KEY: &str = "seen";
/// For each exercise.
const MAX_REMEMBERED: usize = 200;

fn change(name: &str, edit: impl FnOnce(&mut Vec<u32>)) -> Vec<u32> {
    let stored = storage::load(KEY).and_then(|text| serde_json::from_str(&text).ok());
    let mut all: BTreeMap<String, Vec<u32>> = stored.unwrap_or_default();
    let own = all.entry(name.into()).or_default();
    edit(own);
    let own = own.clone();
    storage::save(KEY, &serde_json::to_string(&all).unwrap_or_default());
    own
}

/// Returns all fingerprints, with this one last.
pub fn note(name: &str, fingerprint: u32) -> Vec<u32> {
    change(name, |seen| {
        seen.retain(|other| *other != fingerprint);
        seen.push(fingerprint);
        seen.drain(..seen.len().saturating_sub(MAX_REMEMBERED));
    })
}

pub fn start_over(name: &str) {
    change(name, Vec::clear);
}
