//! A course: exercise files under one title, as a JSON file or inside a link.

use crate::syntax::{Diagnostic, Lines, Span, closest, tidy_pasted};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub const COURSE_VERSION: u32 = 1;
/// For a course file, and for a link's course once it is unpacked.
pub const MAX_COURSE_BYTES: usize = 2_000_000;
/// For the part of a link that carries a course.
pub const MAX_LINK_LENGTH: usize = 60_000;
pub const MAX_EXERCISES: usize = 500;

const LIBRARY: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/exercises.rs"));

macro_rules! retired {
    ($($name:literal => $successor:literal,)*) => {
        /// Each with its name, that of its successor, and its text.
        const RETIRED: &[(&str, &str, &str)] = &[$(($name, $successor, include_str!(concat!("../../retired/", $name)))),*];
    };
}

retired! {
    "busiest-line.java" => "three-counters.java",
    "rows-and-columns.java" => "ways-through-a-grid.java",
    "wrapping-around.java" => "after-opening.java",
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct File {
    /// Identifies the exercise in links and in saved progress. Its ending gives the language.
    pub name: String,
    pub source: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Course {
    pub version: u32,
    /// Saved progress belongs to it.
    pub title: String,
    pub exercises: Vec<File>,
}

fn problem(span: Span, title: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
    Diagnostic::new(span, title, hint)
}

fn unknown_key(object: &Value, known: &[&str], text: &str) -> Option<Diagnostic> {
    let key = object.as_object()?.keys().find(|key| !known.contains(&key.as_str()))?;
    let place = text.find(&format!("\"{key}\"")).map(|at| Span::new(at, at + key.len() + 2)).unwrap_or_default();
    let hint = closest(key, known.iter().copied())
        .map_or_else(|| format!("There are: {}.", known.join(", ")), |similar| format!("Did you mean `{similar}`?"));
    Some(problem(place, format!("A course has no key `{key}` here"), hint))
}

impl Course {
    pub fn new(title: impl Into<String>, exercises: Vec<File>) -> Self {
        Self { version: COURSE_VERSION, title: title.into(), exercises }
    }

    /// The files' numbers only give the order, so that an exercise keeps its name when others are added.
    pub fn library() -> Self {
        let file = |(name, source): &(&str, &str)| File {
            name: name.split_once('-').map_or(*name, |(_, rest)| rest).into(),
            source: source.to_string(),
        };
        Self::new("Tracewright library", LIBRARY.iter().map(file).collect())
    }

    /// The exercises that have left the library, each with the name of its successor. Their links and ticks stay good.
    pub(crate) fn retired_from_library() -> Vec<(File, &'static str)> {
        RETIRED
            .iter()
            .map(|(name, successor, source)| (File { name: name.to_string(), source: source.to_string() }, *successor))
            .collect()
    }

    /// Gives the file another name if its own is taken.
    pub fn add(&mut self, file: File) {
        let numbered = (2..).map(|number| format!("{number}-{}", file.name));
        let name = [file.name.clone()]
            .into_iter()
            .chain(numbered)
            .find(|name| self.exercises.iter().all(|other| other.name != *name));
        self.exercises.push(File { name: name.unwrap_or_default(), source: file.source });
    }

    /// A problem is told at its place in the text as it was given.
    pub fn from_json(text: &str) -> Result<Self, Diagnostic> {
        let tidied = || Self::read(&tidy_pasted(text)).ok();
        Self::read(text).or_else(|problem| (text.len() <= MAX_COURSE_BYTES).then(tidied).flatten().ok_or(problem))
    }

    fn read(text: &str) -> Result<Self, Diagnostic> {
        let whole = |title: String, hint: &str| problem(Span::default(), title, hint);
        if text.len() > MAX_COURSE_BYTES {
            return Err(whole(
                format!("This course is larger than the limit of {MAX_COURSE_BYTES} bytes"),
                "Split it.",
            ));
        }
        let unreadable = |error: serde_json::Error| {
            let line = Lines::new(text).span(error.line() as u32).unwrap_or_default();
            let hint = match line.text(text).chars().find(|c| "“”„\u{a0}".contains(*c)) {
                Some(stray) => format!(
                    "This line has the character `{stray}` from a word processor. \
                     Use straight quotes and ordinary spaces."
                ),
                None => "A course is a JSON file as the Author view saves it.".into(),
            };
            problem(line, format!("This course cannot be read: {error}"), hint)
        };
        let value: Value = serde_json::from_str(text).map_err(unreadable)?;
        if value["version"].as_u64().is_some_and(|version| version > COURSE_VERSION.into()) {
            return Err(whole("This course is for a newer Tracewright".into(), "Update Tracewright to open it."));
        }
        let mut files = value["exercises"].as_array().into_iter().flatten();
        let unknown = unknown_key(&value, &["version", "title", "exercises"], text)
            .or_else(|| files.find_map(|file| unknown_key(file, &["name", "source"], text)));
        let mut course: Self = unknown.map_or_else(|| serde_json::from_str(text).map_err(unreadable), Err)?;
        if !(1..=MAX_EXERCISES).contains(&course.exercises.len()) {
            return Err(whole(
                format!("A course has between 1 and {MAX_EXERCISES} exercises"),
                "Add one, or split the course.",
            ));
        }
        course.exercises.iter_mut().for_each(|file| file.source = crate::syntax::normalize_newlines(&file.source));
        match course
            .exercises
            .iter()
            .enumerate()
            .find(|(at, file)| course.exercises[..*at].iter().any(|earlier| earlier.name == file.name))
        {
            Some((_, file)) => Err(whole(
                format!("Two exercises are called `{}`", file.name),
                "Progress is kept by name, so rename one.",
            )),
            None => Ok(course),
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    /// Deflated JSON in URL-safe base64.
    pub fn to_link(&self) -> Result<String, Diagnostic> {
        let packed = pack(&serde_json::to_vec(self).unwrap_or_default());
        if packed.len() > MAX_LINK_LENGTH { Err(too_long_for_a_link()) } else { Ok(packed) }
    }

    pub fn from_link(packed: &str) -> Result<Self, Diagnostic> {
        if packed.len() > MAX_LINK_LENGTH {
            return Err(too_long_for_a_link());
        }
        Self::from_json(&unpack(packed)?)
    }
}

pub(crate) fn pack(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(bytes, 9))
}

pub(crate) fn unpack(packed: &str) -> Result<String, Diagnostic> {
    use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
    let damaged = || problem(Span::default(), "This link is damaged", "It may have been cut short. Copy all of it.");
    match decompress_to_vec_with_limit(&URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?, MAX_COURSE_BYTES) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| damaged()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(problem(
            Span::default(),
            format!("Unpacked, this link is larger than the limit of {MAX_COURSE_BYTES} bytes"),
            "Ask for a smaller course.",
        )),
        Err(_) => Err(damaged()),
    }
}

fn too_long_for_a_link() -> Diagnostic {
    problem(
        Span::default(),
        format!("This course exceeds a link's limit of {MAX_LINK_LENGTH} characters"),
        "Put the course file beside the site instead.",
    )
}
