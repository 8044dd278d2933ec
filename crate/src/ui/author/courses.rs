//! The courses that are being written, and the way back to what was removed from them.

use super::templates::TEMPLATES;
use crate::api::{Course, File};
use serde::{Deserialize, Serialize};

const MAX_REMOVED: usize = 50;

#[derive(Clone, PartialEq)]
pub struct Courses {
    /// It has at least one exercise.
    pub open: Course,
    /// That of the open exercise.
    pub position: usize,
    pub others: Vec<Course>,
    /// The latest last.
    pub removed: Vec<Removed>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Removed {
    Exercise {
        file: File,
        position: usize,
        /// The course that it was in, while that is not the open one.
        home: Option<Course>,
    },
    Course(Course),
}

pub fn fresh_course() -> Course {
    Course::new("My course", vec![TEMPLATES[0].file()])
}

impl Courses {
    pub fn file(&self) -> &File {
        &self.open.exercises[self.position]
    }

    pub fn file_mut(&mut self) -> &mut File {
        &mut self.open.exercises[self.position]
    }

    pub fn show(&mut self, position: usize) {
        self.position = position.min(self.open.exercises.len() - 1);
    }

    pub fn add(&mut self, file: File) {
        self.open.add(file);
        self.show(usize::MAX);
    }

    pub fn rename_exercise(&mut self, name: String) -> Result<(), String> {
        if name != self.file().name && self.open.exercises.iter().any(|file| file.name == name) {
            return Err(format!("There already is a file {name}."));
        }
        self.file_mut().name = name;
        Ok(())
    }

    pub fn move_exercise_up(&mut self) {
        let above = self.position.saturating_sub(1);
        self.open.exercises.swap(self.position, above);
        self.position = above;
    }

    /// The open course joins the others, unless it is untouched.
    pub fn turn_to(&mut self, course: Course) {
        self.others.retain(|other| *other != course);
        let earlier = self.swap_in(course);
        if earlier != fresh_course() && earlier != self.open {
            self.others.push(earlier);
        }
    }

    pub fn can_remove_exercise(&self) -> bool {
        self.open.exercises.len() > 1
    }

    pub fn remove_exercise(&mut self) {
        if self.can_remove_exercise() {
            let position = self.position;
            let file = self.open.exercises.remove(position);
            self.remember(Removed::Exercise { file, position, home: None });
            self.show(position);
        }
    }

    pub fn remove_course(&mut self) {
        let next = self.others.pop().unwrap_or_else(fresh_course);
        let gone = self.swap_in(next);
        self.remember(Removed::Course(gone));
    }

    pub fn undo_removal(&mut self) {
        match self.removed.pop() {
            None => {}
            Some(Removed::Course(course)) => self.turn_to(course),
            Some(Removed::Exercise { file, position, home }) => {
                if let Some(course) = home {
                    self.turn_to(course);
                }
                self.open.add(file);
                self.show(position);
                self.open.exercises[self.position..].rotate_right(1);
            }
        }
    }

    fn remember(&mut self, removed: Removed) {
        self.removed.push(removed);
        self.removed.drain(..self.removed.len().saturating_sub(MAX_REMOVED));
    }

    /// Returns the course that was open.
    fn swap_in(&mut self, course: Course) -> Course {
        for removed in &mut self.removed {
            if let Removed::Exercise { home, .. } = removed {
                *home = home.take().or_else(|| Some(self.open.clone())).filter(|own| *own != course);
            }
        }
        self.position = 0;
        std::mem::replace(&mut self.open, course)
    }
}
