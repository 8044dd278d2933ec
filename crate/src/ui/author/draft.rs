//! The state of the Author view, and each edit to it.

use super::{
    courses::{Courses, fresh_course},
    keeping,
    templates::TEMPLATES,
};
use crate::api::{Course, EditHeader, File, tidy_pasted};
use crate::ui::host;
use std::{borrow::Cow, rc::Rc};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Draft {
    pub courses: Courses,
    /// Changes when another file is shown, so that the editor's undo stays within one file.
    pub generation: usize,
    pub problem: Option<String>,
    /// The field that is being typed. Half an entry may not be usable, so the open file gets it only at the end. It is
    /// stored at once, and any other edit settles it, so it cannot reach another exercise.
    unsettled: Option<Typed>,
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
pub enum Typed {
    Header(HeaderEntry),
    FileName(String),
}

impl Typed {
    /// Tells the fields apart. That of the file's name has none.
    fn key(&self) -> Option<&'static str> {
        match self {
            Self::Header(entry) => Some(entry.key),
            Self::FileName(_) => None,
        }
    }

    /// Returns why it was refused, if it was.
    fn write_into(&self, courses: &mut Courses) -> Option<String> {
        match self {
            Self::Header(entry) => {
                entry.write_into(courses.file_mut());
                None
            }
            Self::FileName(name) => courses.rename_exercise(name.clone()).err(),
        }
    }
}

pub enum Edit {
    /// Another tab has changed the drafts.
    Reload,
    NewCourse,
    ShowCourse(usize),
    RemoveCourse,
    Source(String),
    Header(HeaderEntry),
    /// A keystroke in a field.
    Type(Typed),
    /// The field for this key of the header now holds no value, so its earlier keystrokes do not count either.
    Withdraw(&'static str),
    /// The field is left.
    Settle,
    Title(String),
    Show(usize),
    FromTemplate(usize),
    Open(host::Opened),
    MoveUp,
    Remove,
    Restore,
}

impl Draft {
    pub fn stored() -> Self {
        Self { courses: keeping::load(), generation: 0, problem: None, unsettled: None }
    }

    /// The courses with all that has been typed.
    pub fn settled(&self) -> Cow<'_, Courses> {
        let mut courses = Cow::Borrowed(&self.courses);
        if let Some(typed) = &self.unsettled {
            typed.write_into(courses.to_mut());
        }
        courses
    }

    /// The open file's name, as far as it has been typed.
    pub fn typed_name(&self) -> &str {
        match &self.unsettled {
            Some(Typed::FileName(name)) => name,
            _ => &self.courses.file().name,
        }
    }

    fn settle(&mut self) {
        if let Some(typed) = self.unsettled.take() {
            self.problem = typed.write_into(&mut self.courses);
        }
    }

    /// Forgets what was typed in this field, and settles any other.
    fn start_over(&mut self, key: Option<&'static str>) {
        self.unsettled = self.unsettled.take().filter(|earlier| earlier.key() != key);
        self.settle();
    }

    /// For a change within the open course that leaves the same exercise open.
    fn staying(&mut self) -> &mut Courses {
        self.settle();
        &mut self.courses
    }

    /// For a change after which another exercise is open.
    fn leaving(&mut self) -> &mut Courses {
        self.generation += 1;
        self.staying()
    }

    /// An exercise is added to the open course. A course is opened beside it.
    fn open(&mut self, files: host::Opened) -> Result<(), String> {
        for (name, source) in files? {
            if !name.to_lowercase().ends_with(".json") {
                self.leaving().add(File { name, source: tidy_pasted(&source) });
                continue;
            }
            let course =
                Course::from_json(&source).map_err(|problem| format!("{name}: {}. {}", problem.title, problem.hint))?;
            self.leaving().turn_to(course);
        }
        Ok(())
    }

    fn apply(&mut self, edit: Edit) {
        match edit {
            Edit::Reload => {
                let position = self.courses.position;
                // What was being typed is among what is stored.
                self.unsettled = None;
                self.courses = keeping::load();
                self.courses.show(position);
            }
            Edit::NewCourse => self.leaving().turn_to(fresh_course()),
            Edit::ShowCourse(position) => {
                if let Some(course) = self.courses.others.get(position).cloned() {
                    self.leaving().turn_to(course);
                }
            }
            Edit::RemoveCourse => self.leaving().remove_course(),
            Edit::Source(source) => {
                // The editor's text does not have the entry yet, so that comes second.
                self.courses.file_mut().source = source;
                self.settle();
            }
            Edit::Header(entry) => entry.write_into(self.staying().file_mut()),
            Edit::Type(typed) => {
                self.start_over(typed.key());
                self.unsettled = Some(typed);
            }
            Edit::Withdraw(key) => self.start_over(Some(key)),
            Edit::Settle => self.settle(),
            Edit::Title(title) => self.staying().open.title = title,
            Edit::Show(position) => self.leaving().show(position),
            Edit::FromTemplate(position) => self.leaving().add(TEMPLATES[position].file()),
            Edit::Open(files) => self.problem = self.open(files).err(),
            Edit::MoveUp => self.staying().move_exercise_up(),
            Edit::Remove => self.leaving().remove_exercise(),
            Edit::Restore => self.leaving().undo_removal(),
        }
    }
}

impl Reducible for Draft {
    type Action = Edit;

    fn reduce(self: Rc<Self>, edit: Edit) -> Rc<Self> {
        if matches!(edit, Edit::Settle) && self.unsettled.is_none() {
            return self;
        }
        let is_own = !matches!(edit, Edit::Reload);
        let mut draft = Self { problem: None, ..(*self).clone() };
        draft.apply(edit);
        if is_own {
            keeping::store(&draft.settled(), &self.settled());
        }
        Rc::new(draft)
    }
}
