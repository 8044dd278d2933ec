//! The courses that are being written. One of them is open.

use super::templates::TEMPLATES;
use crate::api::{Course, EditHeader, File};
use crate::ui::{host, storage};
use std::rc::Rc;
use yew::prelude::*;

const KEY: &str = "author.course";
const OTHERS_KEY: &str = "author.others";

#[derive(Clone, PartialEq)]
pub struct Draft {
    /// It has at least one exercise.
    pub course: Course,
    pub others: Vec<Course>,
    pub position: usize,
    /// Changes when another file is shown, so that the editor's undo stays within one file.
    pub generation: usize,
    pub removed: Vec<Removed>,
    pub problem: Option<String>,
    /// The header field that is being typed. Half an entry may not be readable, so the open text gets it only at the
    /// end. It is stored at once, and any other edit begins by settling it, so it cannot reach another exercise.
    unsettled: Option<HeaderEntry>,
}

#[derive(Clone, PartialEq)]
pub struct HeaderEntry {
    pub key: &'static str,
    /// `null` removes the key.
    pub value: serde_json::Value,
}

impl HeaderEntry {
    fn write_into(&self, file: &mut File) {
        let entries = vec![(self.key.into(), self.value.to_string())];
        file.source = EditHeader { source: file.source.clone(), entries }.applied();
    }
}

#[derive(Clone, PartialEq)]
pub enum Removed {
    Exercise {
        file: File,
        position: usize,
        /// The course that it was in, while that is not the open one.
        home: Option<Course>,
    },
    Course(Course),
}

pub enum Edit {
    /// Another tab has changed the drafts.
    Reload,
    NewCourse,
    ShowCourse(usize),
    RemoveCourse,
    Source(String),
    Header(HeaderEntry),
    /// A keystroke in a field of the header.
    TypeInHeader(HeaderEntry),
    /// That field is left.
    Settle,
    Name(String),
    Title(String),
    Show(usize),
    FromTemplate(usize),
    Open(host::Opened),
    MoveUp,
    Remove,
    Restore,
}

fn template(position: usize) -> File {
    let (_, name, source) = TEMPLATES[position];
    File { name: name.into(), source: source.into() }
}

/// What cannot be read is kept apart, since the next edit would overwrite it.
fn read<T: serde::de::DeserializeOwned>(key: &str) -> Option<T> {
    let text = storage::load(key)?;
    serde_json::from_str(&text).inspect_err(|_| storage::save(&format!("{key}.unreadable"), &text)).ok()
}

impl Draft {
    fn fresh() -> Course {
        Course::new("My course", vec![template(0)])
    }

    fn is_usable(course: &Course) -> bool {
        !course.exercises.is_empty()
    }

    pub fn stored() -> Self {
        let course = read(KEY).filter(Self::is_usable).unwrap_or_else(Self::fresh);
        let others = read::<Vec<Course>>(OTHERS_KEY).into_iter().flatten().filter(Self::is_usable).collect();
        let position = storage::load("author.position")
            .and_then(|text| text.parse().ok())
            .unwrap_or(0)
            .min(course.exercises.len() - 1);
        Self { course, others, position, generation: 0, removed: Vec::new(), problem: None, unsettled: None }
    }

    /// The open course, with all that has been typed.
    pub fn settled_course(&self) -> Course {
        let mut course = self.course.clone();
        if let Some(entry) = &self.unsettled {
            entry.write_into(&mut course.exercises[self.position]);
        }
        course
    }

    fn settle(&mut self) {
        if let Some(entry) = self.unsettled.take() {
            entry.write_into(&mut self.course.exercises[self.position]);
        }
    }

    pub fn file(&self) -> &File {
        &self.course.exercises[self.position]
    }

    fn show(&mut self, position: usize) {
        self.position = position.min(self.course.exercises.len() - 1);
        self.generation = self.generation + 1;
    }

    fn add(&mut self, file: File) {
        self.course.add(file);
        self.show(usize::MAX);
    }

    /// Returns the course that was open.
    fn swap_in(&mut self, course: Course) -> Course {
        for removed in &mut self.removed {
            if let Removed::Exercise { home, .. } = removed {
                *home = home.take().or_else(|| Some(self.course.clone())).filter(|own| *own != course);
            }
        }
        std::mem::replace(&mut self.course, course)
    }

    fn restore(&mut self, removed: Removed) {
        match removed {
            Removed::Course(course) => self.turn_to(course),
            Removed::Exercise { file, position, home } => {
                home.into_iter().for_each(|course| self.turn_to(course));
                self.course.add(file);
                let position = position.min(self.course.exercises.len() - 1);
                self.course.exercises[position..].rotate_right(1);
                self.show(position);
            }
        }
    }

    /// The open course joins the others, unless it is untouched.
    fn turn_to(&mut self, course: Course) {
        self.others.retain(|other| *other != course);
        let earlier = self.swap_in(course);
        self.others.extend((earlier != Self::fresh() && earlier != self.course).then_some(earlier));
        self.show(0);
    }

    /// An exercise is added to the open course. A course is opened beside it.
    fn open(&mut self, files: host::Opened) -> Result<(), String> {
        for (name, source) in files? {
            if !name.to_lowercase().ends_with(".json") {
                self.add(File { name, source: crate::api::tidy_pasted(&source) });
                continue;
            }
            let course =
                Course::from_json(&source).map_err(|problem| format!("{name}: {}. {}", problem.title, problem.hint))?;
            self.turn_to(course);
        }
        Ok(())
    }
}

impl Reducible for Draft {
    type Action = Edit;

    fn reduce(self: Rc<Self>, edit: Edit) -> Rc<Self> {
        if matches!(edit, Edit::Settle) && self.unsettled.is_none() {
            return self;
        }
        let mut draft = Self { problem: None, ..Rc::unwrap_or_clone(self) };
        match &edit {
            Edit::TypeInHeader(entry) if draft.unsettled.as_ref().is_some_and(|it| it.key == entry.key) => {}
            // The editor's text does not have the entry yet.
            Edit::Source(_) => {}
            _ => draft.settle(),
        }
        let position = draft.position;
        let exercises = &mut draft.course.exercises;
        match edit {
            Edit::Reload => {
                let Self { course, others, .. } = Self::stored();
                let position = position.min(course.exercises.len() - 1);
                return Rc::new(Self { course, others, position, ..draft });
            }
            Edit::NewCourse => draft.turn_to(Self::fresh()),
            Edit::ShowCourse(other) => draft.others.get(other).cloned().into_iter().for_each(|it| draft.turn_to(it)),
            Edit::RemoveCourse => {
                let next = draft.others.pop().unwrap_or_else(Self::fresh);
                let gone = draft.swap_in(next);
                draft.removed.push(Removed::Course(gone));
                draft.show(0);
            }
            Edit::Source(source) => exercises[position].source = source,
            Edit::Header(entry) => entry.write_into(&mut exercises[position]),
            Edit::TypeInHeader(entry) => draft.unsettled = Some(entry),
            Edit::Settle => {}
            Edit::Name(name) if exercises.iter().any(|file| file.name == name) => {
                draft.problem = Some(format!("There already is a file {name}."))
            }
            Edit::Name(name) => exercises[position].name = name,
            Edit::Title(title) => draft.course.title = title,
            Edit::Show(other) => draft.show(other),
            Edit::FromTemplate(number) => {
                number.checked_sub(1).into_iter().for_each(|number| draft.add(template(number)))
            }
            Edit::Open(files) => draft.problem = draft.open(files).err(),
            Edit::MoveUp => {
                draft.position = position.saturating_sub(1);
                exercises.swap(position, draft.position);
            }
            Edit::Remove if exercises.len() == 1 => {}
            Edit::Remove => {
                draft.removed.push(Removed::Exercise { file: exercises.remove(position), position, home: None });
                draft.show(position);
            }
            Edit::Restore => draft.removed.pop().into_iter().for_each(|removed| draft.restore(removed)),
        }
        storage::save(OTHERS_KEY, &serde_json::to_string(&draft.others).unwrap_or_default());
        storage::save(KEY, &draft.settled_course().to_json());
        storage::save("author.position", &draft.position.to_string());
        Rc::new(draft)
    }
}
