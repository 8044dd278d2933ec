//! The courses in the browser's storage. Each part has a key of its own, so a keystroke writes only the open course.

use super::courses::{Courses, Removed, fresh_course};
use crate::api::Course;
use crate::ui::storage;

#[derive(Clone, Copy)]
enum Part {
    Others,
    Open,
    Position,
    Removed,
}

impl Part {
    /// In the order in which they claim room.
    const ALL: [Self; 4] = [Self::Others, Self::Open, Self::Position, Self::Removed];

    fn key(self) -> &'static str {
        match self {
            Self::Others => "author.others",
            Self::Open => "author.course",
            Self::Position => "author.position",
            Self::Removed => "author.removed",
        }
    }

    fn is_due(self, now: &Courses, before: &Courses) -> bool {
        match self {
            Self::Others => now.others != before.others,
            Self::Open => now.open != before.open,
            // Each tab has its own, and the one that was last edited counts.
            Self::Position => true,
            Self::Removed => now.removed != before.removed,
        }
    }

    fn text(self, courses: &Courses) -> String {
        match self {
            Self::Others => serde_json::to_string(&courses.others).unwrap_or_default(),
            Self::Open => courses.open.to_json(),
            Self::Position => courses.position.to_string(),
            Self::Removed => serde_json::to_string(&courses.removed).unwrap_or_default(),
        }
    }

    /// What cannot be read is kept apart, since the next edit would overwrite it.
    fn read<T: serde::de::DeserializeOwned>(self) -> Option<T> {
        let text = storage::load(self.key())?;
        let keep_apart = |_: &_| storage::save(&format!("{}.unreadable", self.key()), &text);
        serde_json::from_str(&text).inspect_err(keep_apart).ok()
    }
}

fn is_usable(course: &Course) -> bool {
    !course.exercises.is_empty()
}

fn can_come_back(removed: &Removed) -> bool {
    match removed {
        Removed::Course(course) => is_usable(course),
        Removed::Exercise { home, .. } => home.iter().all(is_usable),
    }
}

pub fn load() -> Courses {
    let open = Part::Open.read().filter(is_usable).unwrap_or_else(fresh_course);
    let others: Vec<Course> = Part::Others.read().unwrap_or_default();
    let removed: Vec<Removed> = Part::Removed.read().unwrap_or_default();
    let mut courses = Courses {
        open,
        position: 0,
        others: others.into_iter().filter(is_usable).collect(),
        removed: removed.into_iter().filter(can_come_back).collect(),
    };
    courses.show(Part::Position.read().unwrap_or(0));
    courses
}

/// Returns the parts that the storage has refused.
fn write(courses: &Courses, parts: impl IntoIterator<Item = Part>) -> Vec<Part> {
    let is_refused = |part: &Part| {
        storage::save(part.key(), &part.text(courses));
        !storage::is_working()
    };
    parts.into_iter().filter(is_refused).collect()
}

pub fn store(now: &Courses, before: &Courses) {
    let is_behind = !storage::is_working();
    let due = Part::ALL.into_iter().filter(|part| is_behind || part.is_due(now, before));
    if write(now, due).is_empty() {
        return;
    }
    // What was removed must not crowd out what is being written.
    storage::save(Part::Removed.key(), "[]");
    let refused = write(now, Part::ALL);
    // A later part may have made room. If not, the page warns, since it goes by the last attempt.
    write(now, refused);
}
