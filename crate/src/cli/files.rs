//! Collects the exercises that paths stand for.

use super::terminal::{Terminal, file_problem};
use crate::api::{CourseOrigin, Failure, File, OpenCourse};
use std::path::{Path, PathBuf};

/// A link that leads back to its own folder must not be followed for ever.
const MAX_FOLDER_DEPTH: usize = 8;

pub struct Found {
    /// As messages name it.
    pub path: String,
    pub file: File,
}

fn ends_in(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}

fn files_under(path: &Path, depth: usize) -> Vec<PathBuf> {
    let Ok(entries) = std::fs::read_dir(path) else { return vec![path.into()] };
    let visible = entries
        .flatten()
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
        .map(|entry| entry.path());
    let mut inside: Vec<_> = visible
        .filter(|path| if path.is_dir() { depth < MAX_FOLDER_DEPTH } else { ends_in(path, &["java", "while"]) })
        .collect();
    inside.sort();
    inside.iter().flat_map(|path| files_under(path, depth + 1)).collect()
}

/// At least one exercise, and the title of the last course among the paths.
pub fn exercises(terminal: &mut Terminal, paths: &[PathBuf]) -> Result<(Vec<Found>, Option<String>), Failure> {
    let mut found = Vec::new();
    let mut title = None;
    for given in paths {
        let files = files_under(given, 0);
        if files.is_empty() {
            terminal.turn_to(&given.display().to_string(), "");
            return Err(file_problem(
                "This folder has no exercise".into(),
                "Exercise files end in `.java` or `.while`.",
            ));
        }
        for path in files {
            let source = terminal.read(&path)?;
            let shown = path.display().to_string();
            if ends_in(&path, &["json"]) {
                let course = terminal.ask(&OpenCourse(CourseOrigin::Json(source)))?;
                found.extend(
                    course
                        .entries
                        .into_iter()
                        .map(|entry| Found { path: format!("{shown}/{}", entry.file.name), file: entry.file }),
                );
                title = Some(course.title);
            } else {
                found.push(Found {
                    path: shown,
                    file: File { name: path.file_name().unwrap_or_default().to_string_lossy().into(), source },
                });
            }
        }
    }
    Ok((found, title))
}
