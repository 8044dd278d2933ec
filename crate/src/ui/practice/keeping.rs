//! Where progress is kept: in the browser, or else in the SCORM player that shows the page.

use crate::api::{
    OpenedCourse,
    progress::{CourseProgress, Progress, Record},
};
use crate::ui::{host, storage};
use std::cell::RefCell;

const KEY: &str = "progress";

pub fn stored() -> Progress {
    storage::load(KEY).and_then(|text| Progress::read(&text).ok()).unwrap_or_default()
}

/// Reads again before it writes, so that another tab's work stays.
pub fn change_stored(change: impl FnOnce(&mut Progress)) {
    if let Some(unreadable) = storage::load(KEY).filter(|text| Progress::read(text).is_err()) {
        storage::save("progress.unreadable", &unreadable);
    }
    let mut progress = stored();
    change(&mut progress);
    storage::save(KEY, &progress.write());
}

pub struct Keeper {
    title: String,
    names: Vec<String>,
    /// The name of each retired exercise, and that of its successor.
    successions: Vec<(String, String)>,
    progress: RefCell<CourseProgress>,
    is_in_player: bool,
}

impl Keeper {
    pub fn new(course: &OpenedCourse) -> Self {
        let names = course.entries.iter().map(|entry| entry.file.name.clone()).collect();
        let suspended = host::scorm_resume();
        let keeper = Self {
            title: course.title.clone(),
            names,
            successions: course.retired.iter().map(|(old, new)| (old.file.name.clone(), new.clone())).collect(),
            progress: RefCell::default(),
            is_in_player: suspended.is_some(),
        };
        match suspended {
            Some(text) => *keeper.progress.borrow_mut() = CourseProgress::resume(&text, &keeper.names()),
            None => keeper.reload(),
        }
        keeper
    }

    fn names(&self) -> Vec<&str> {
        self.names.iter().map(String::as_str).collect()
    }

    /// There, a shared computer's storage must not leak one student's score to the next.
    pub fn is_in_player(&self) -> bool {
        self.is_in_player
    }

    pub fn reload(&self) {
        if !self.is_in_player {
            self.progress.replace(stored().courses.remove(&self.title).unwrap_or_default());
        }
    }

    pub fn progress(&self) -> CourseProgress {
        self.progress.borrow().clone()
    }

    /// The progress, with what a retired exercise has earned counted for its successor too.
    pub fn achievements(&self) -> CourseProgress {
        let mut progress = self.progress();
        for (old, new) in &self.successions {
            let Some(&Record { solved, best, .. }) = progress.exercises.get(old) else { continue };
            let heir = progress.exercises.entry(new.clone()).or_default();
            heir.solved = heir.solved.max(solved);
            heir.best = heir.best.max(best);
        }
        progress
    }

    pub fn score(&self) -> u32 {
        self.achievements().score(&self.names())
    }

    pub fn note(&self, name: &str, record: Record) {
        let enter = |course: &mut CourseProgress| {
            let (solved, best) = course.exercises.get(name).map_or((0, 0), |earlier| (earlier.solved, earlier.best));
            course.exercises.insert(
                name.into(),
                Record { solved: solved.max(record.solved), best: best.max(record.best), ..record.clone() },
            );
            course.current = name.into();
        };
        enter(&mut self.progress.borrow_mut());
        if self.is_in_player {
            host::scorm_save(&self.progress.borrow().suspend(&self.names()));
        } else {
            change_stored(|progress| enter(progress.courses.entry(self.title.clone()).or_default()));
        }
    }
}
