//! A course → files for Moodle, for a disk, and for paper.
//!
//! In come a course, a format and a seed; out come the bytes of a file. A question bank and an exam hold finished
//! variants, so whatever the page would work out while grading has to be listed beforehand (`item.rs`, `spellings.rs`).
//! The single file and SCORM carry the page itself instead (`bundle.rs`). Start at [`export`].

mod bank;
mod bundle;
mod conventions;
mod gift;
mod html;
mod item;
mod moodle;
mod picture;
mod print;
mod spellings;

pub use bundle::{Site, needs_solver, parts_needed};

use crate::error::Error;
use crate::exercise::{Abilities, Exercise, Kind, Posed, Poser, course::Course};
use crate::solver::{Host, Progress};
use crate::syntax::{Diagnostic, Span};
use conventions::Conventions;
use serde::{Deserialize, Serialize};

pub const MAX_EXPORT_BYTES: usize = 300_000_000;
/// What a Moodle with PHP's default settings takes in one upload.
pub const USUAL_UPLOAD_BYTES: usize = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Format {
    Moodle,
    Gift,
    Scorm,
    Html,
    Print,
}

impl Format {
    /// Whether the export contains the page itself, and makes its instances later.
    pub fn carries_the_site(self) -> bool {
        matches!(self, Self::Scorm | Self::Html)
    }

    /// Whether it is for a question bank, and so can come in parts.
    pub fn can_be_split(self) -> bool {
        matches!(self, Self::Moodle | Self::Gift)
    }

    pub fn extension(self) -> &'static str {
        ["xml", "gift.txt", "zip", "html", "html"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub format: Format,
    /// Of variants for each exercise.
    pub count: usize,
    pub seed: u64,
    /// Whether Moodle shows code as a picture.
    pub pictures: bool,
    /// Whether an exercise that the format cannot carry is left out with a note, instead of refused.
    pub leave_out: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Exported {
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    /// The answer key of a printed exam.
    pub key: Option<String>,
    pub notes: Vec<String>,
    /// The files after the first, of an export in parts.
    pub more_parts: Vec<String>,
}

/// An error, with the position of the exercise that it is about.
pub type Failed = (usize, Error);

/// Why a format cannot carry a question.
type Uncarried = String;

const WAYS_TO_CARRY: &str = "Choose SCORM, which carries every kind. \
    Or tick “Leave out what this format cannot carry”, which on the command line is `--leave-out`.";

fn refusal(title: String, hint: &str) -> Error {
    Diagnostic::new(Span::default(), title, hint).into()
}

/// One exercise's variants.
struct Batch {
    /// Numbered, so that it is unique.
    title: String,
    /// For a question bank, the text before the note on conventions and after it. For paper, the task and its key.
    variants: Vec<[String; 2]>,
    conventions: Conventions,
}

fn batches(
    course: &Course,
    settings: Settings,
    notes: &mut Vec<String>,
    host: &mut Host,
    write: impl Fn(&Posed, &str) -> Result<[String; 2], Uncarried>,
) -> Result<Vec<Batch>, Failed> {
    let mut batches = Vec::new();
    let mut size = 0;
    for (position, file) in course.exercises.iter().enumerate() {
        let failed = |error: Error| (position, error);
        let mut exercise = Exercise::read(&file.name, &file.source).map_err(|problem| failed(problem.into()))?;
        // Moodle cannot run the student's value, so it offers values that were run here.
        exercise.header.choices |= settings.format != Format::Print && exercise.header.kind == Some(Kind::Hole);
        let mut variants = Vec::new();
        let mut conventions = Conventions::default();
        let mut uncarried = None;
        let title = &exercise.title;
        let mut poser = Poser::new(&exercise, Abilities::FULL).map_err(|problems| failed(problems.into()))?;
        let made = poser.each(settings.count, settings.seed, host, |posed, host| {
            let written =
                write(&posed, &format!("{} {}", item::shortened(title), variants.len() + 1)).map_err(|why| {
                    let kind = posed.question.kind.name();
                    let what = format!("“{title}” (kind `{kind}`) cannot be exported in this format: {why}");
                    refusal(uncarried.insert(what).clone(), WAYS_TO_CARRY)
                })?;
            size += written.iter().map(String::len).sum::<usize>();
            if size > MAX_EXPORT_BYTES {
                return Err(refusal(
                    format!("This export is larger than the limit of {MAX_EXPORT_BYTES} bytes"),
                    "Ask for fewer variants.",
                ));
            }
            variants.push(written);
            conventions.add(&posed);
            let done = position * settings.count + variants.len();
            let total = course.exercises.len() * settings.count;
            (host.progress)(Progress { activity: "Exporting".into(), done: done as _, total: total as _ });
            Ok(())
        });
        match (made, uncarried) {
            (Err(_), Some(what)) if settings.leave_out => notes.push(format!("{what}. It is left out.")),
            (made, _) => {
                let made = made.map_err(failed)?;
                notes.extend((made < settings.count).then(|| {
                    format!("For “{title}”, only {made} of {} distinct variants were found.", settings.count)
                }));
                batches.push(Batch { title: format!("{:02} {title}", position + 1), variants, conventions });
            }
        }
    }
    if batches.is_empty() {
        return Err((
            0,
            refusal("This format can carry none of the exercises".into(), "Choose SCORM, which carries every kind."),
        ));
    }
    Ok(batches)
}

/// `site` has the parts that [`parts_needed`] names, for a format that carries the site.
pub fn export(course: &Course, settings: Settings, site: &Site, host: &mut Host) -> Result<Exported, Failed> {
    export_in_parts(course, settings, site, usize::MAX, host)
}

/// The same, but in files of at most `most_bytes` where the format can be split.
pub(crate) fn export_in_parts(
    course: &Course,
    settings: Settings,
    site: &Site,
    most_bytes: usize,
    host: &mut Host,
) -> Result<Exported, Failed> {
    let mut notes = Vec::new();
    let mut key = None;
    let mut more_parts = Vec::new();
    let mut first_part = |bank: bank::Bank| {
        more_parts = bank.files(most_bytes);
        more_parts.remove(0).into()
    };
    let bytes: Vec<u8> = match settings.format {
        Format::Moodle => {
            let write = |posed: &Posed, name: &str| moodle::question(posed, name, settings.pictures);
            first_part(moodle::quiz(&course.title, batches(course, settings, &mut notes, host, write)?))
        }
        Format::Gift => {
            first_part(gift::file(&course.title, batches(course, settings, &mut notes, host, gift::question)?))
        }
        Format::Print => {
            let batches = batches(course, settings, &mut notes, host, |posed, _| Ok(print::task_and_key(posed)))?;
            let [exam, answers] = print::exam_and_key(&course.title, settings, &batches);
            key = Some(answers);
            exam.into()
        }
        Format::Html => bundle::single_file(course, site, false).into(),
        Format::Scorm => bundle::scorm(course, site)
            .map_err(|error| (0, refusal(format!("The package cannot be made: {error}"), "Try again.")))?,
    };
    notes.extend(on_size(settings.format, bytes.len()));
    Ok(Exported { bytes, key, notes, more_parts })
}

fn on_size(format: Format, bytes: usize) -> Option<String> {
    let advice = match format {
        Format::Moodle | Format::Gift => {
            "If yours refuses it, tick “Split into files of at most 2 MB”, which on the command line is `--split`."
        }
        Format::Scorm => "A package cannot be split. If yours refuses it, ask its administrator to raise the limit.",
        Format::Html | Format::Print => return None,
    };
    let size = bytes as f64 / 1e6;
    (bytes > USUAL_UPLOAD_BYTES)
        .then(|| format!("The file has {size:.1} MB, and a Moodle with default settings takes 2 MB. {advice}"))
}
