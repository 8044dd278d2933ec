//! The texts that an example or a file has replaced. None that the user has typed into is dropped.

use crate::api::File;
use serde::{Deserialize, Serialize};

const MAX_KEPT: usize = 50;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Kept {
    pub file: File,
    /// Whether it began as an example.
    pub is_from_example: bool,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Shelf {
    /// The latest first.
    pub kept: Vec<Kept>,
    /// The example or file as it came. An untouched example may go, so that looking through them does not fill
    /// the shelf.
    arrived: Option<String>,
    is_from_example: bool,
}

/// What version 1 stored: one earlier text.
#[derive(Deserialize)]
struct Replaced {
    earlier: File,
    arrived: Option<String>,
}

impl Shelf {
    pub fn read(text: &str) -> Self {
        let migrated = |Replaced { earlier, arrived }| Self {
            kept: vec![Kept { file: earlier, is_from_example: false }],
            is_from_example: arrived.is_some(),
            arrived,
        };
        serde_json::from_str(text).or_else(|_| serde_json::from_str(text).map(migrated)).unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// After `new` has taken the place of `open`.
    pub fn exchanged(&self, open: &File, new: &Kept) -> Self {
        let own = Kept { file: open.clone(), is_from_example: self.is_from_example };
        let mut kept: Vec<Kept> = self.kept.iter().filter(|it| it.file != *open).cloned().collect();
        let is_untouched = self.arrived.as_ref() == Some(&open.source);
        match (is_untouched, self.is_from_example) {
            _ if open.source.trim().is_empty() => {}
            (true, true) => {}
            // An opened file is on the disk too, so what was typed comes before it.
            (true, false) => kept.push(own),
            (false, _) => kept.insert(0, own),
        }
        kept.retain(|it| it.file != new.file);
        kept.truncate(MAX_KEPT);
        Self {
            kept,
            arrived: (!self.kept.contains(new)).then(|| new.file.source.clone()),
            is_from_example: new.is_from_example,
        }
    }

    /// The latest text that did not begin as an example, or else the latest of all.
    pub fn own(&self) -> Option<&Kept> {
        self.kept.iter().find(|it| !it.is_from_example).or(self.kept.first())
    }
}
