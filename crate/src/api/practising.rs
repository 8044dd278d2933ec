//! A course, its questions, and the grading of answers.

use super::{Call, Course, Failure, File, Graded, Host, Kind, Lesson, Markup, Question, markup, problem::Locate};
use crate::exercise::{Abilities, Exercise, Poser, lessons};
use crate::words::text;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum CourseOrigin {
    Library,
    Json(String),
    Link(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenCourse(pub CourseOrigin);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub file: File,
    pub title: String,
    pub topic: String,
    pub kind: Option<Kind>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenedCourse {
    pub title: String,
    /// There is at least one.
    pub entries: Vec<Entry>,
    /// Exercises that only their links still open, each with the name of its successor.
    pub retired: Vec<(Entry, String)>,
    #[serde(default)]
    pub lessons: Vec<Lesson>,
}

impl Call for OpenCourse {
    type Reply = OpenedCourse;

    fn answer(&self, _: &mut Host) -> Result<OpenedCourse, Failure> {
        let course = match &self.0 {
            CourseOrigin::Library => Course::library(),
            CourseOrigin::Json(text) => Course::from_json(text).in_source(text)?,
            CourseOrigin::Link(packed) => Course::from_link(packed).in_source("")?,
        };
        // A faulty header is reported when its exercise is opened, so that the others stay usable.
        let entry = |file: File| match Exercise::read(&file.name, &file.source) {
            Ok(Exercise { title, header, .. }) => {
                Entry { file, title, topic: header.topic.unwrap_or(text!("topic-default").into()), kind: header.kind }
            }
            Err(_) => Entry { title: file.name.clone(), file, topic: text!("topic-default").into(), kind: None },
        };
        let retired = if self.0 == CourseOrigin::Library { Course::retired_from_library() } else { Vec::new() };
        Ok(OpenedCourse {
            title: course.title,
            lessons: if self.0 == CourseOrigin::Library { lessons::all() } else { Vec::new() },
            entries: course.exercises.into_iter().map(entry).collect(),
            retired: retired.into_iter().map(|(file, successor)| (entry(file), successor.into())).collect(),
        })
    }
}

/// Packs a course for a link, unless one of its exercises cannot be read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Share(pub Course);

impl Call for Share {
    type Reply = String;

    fn answer(&self, _: &mut Host) -> Result<String, Failure> {
        for file in &self.0.exercises {
            let exercise = Exercise::read(&file.name, &file.source).map_err(|problem| vec![problem]);
            exercise
                .and_then(|it| Poser::new(&it, Abilities::FULL).map(drop))
                .in_source(&file.source)
                .map_err(|it| it.in_file(file))?;
        }
        self.0.to_link().in_source("")
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pose {
    pub file: File,
    pub seed: u64,
}

impl Pose {
    fn with(&self, abilities: Abilities, host: &mut Host) -> Result<Question, Failure> {
        let File { name, source } = &self.file;
        let exercise = Exercise::read(name, source).in_source(source)?;
        let posed = Poser::new(&exercise, abilities).in_source(source)?.pose(self.seed, host).in_source(source)?;
        Ok(posed.with_halfway_hint().question)
    }
}

impl Call for Pose {
    type Reply = Question;

    fn answer(&self, host: &mut Host) -> Result<Question, Failure> {
        self.with(Abilities::FULL, host)
    }

    fn answer_lightly(&self, host: &mut Host) -> Result<Question, Failure> {
        self.with(Abilities::LIGHT, host)
    }
}

/// For [`Question::unread_prompt`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadMarkdown(pub String);

impl Call for ReadMarkdown {
    type Reply = Vec<Markup>;

    fn answer(&self, _: &mut Host) -> Result<Vec<Markup>, Failure> {
        Ok(markup::parse(&self.0))
    }
}

/// Looks for an instance that is new to the student, with seeds from that of `pose` on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Another {
    pub pose: Pose,
    /// The fingerprints of the questions so far, with the open one last.
    pub seen: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drawn {
    pub seed: u64,
    /// All were seen. Then it is any but the open one, if there is another.
    pub starts_over: bool,
}

impl Another {
    fn with(&self, abilities: Abilities, host: &mut Host) -> Result<Drawn, Failure> {
        let Pose { file: File { name, source }, seed } = &self.pose;
        let exercise = Exercise::read(name, source).in_source(source)?;
        let mut poser = Poser::new(&exercise, abilities).in_source(source)?;
        if let Some(seed) = poser.unseen(*seed, &self.seen, host).in_source(source)? {
            return Ok(Drawn { seed, starts_over: false });
        }
        let open = &self.seen[self.seen.len().saturating_sub(1)..];
        let other = if self.seen.len() > 1 { poser.unseen(*seed, open, host).in_source(source)? } else { None };
        Ok(Drawn { seed: other.unwrap_or(*seed), starts_over: true })
    }
}

impl Call for Another {
    type Reply = Drawn;

    fn answer(&self, host: &mut Host) -> Result<Drawn, Failure> {
        self.with(Abilities::FULL, host)
    }

    fn answer_lightly(&self, host: &mut Host) -> Result<Drawn, Failure> {
        self.with(Abilities::LIGHT, host)
    }
}

/// Looks for an instance that tests a belief, in the first of these files that has one. It never asks Z3.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Retest {
    pub files: Vec<File>,
    /// As in a [`super::Diagnosis`].
    pub belief: String,
    pub seed: u64,
}

impl Call for Retest {
    /// The file's name, and the seed.
    type Reply = Option<(String, u64)>;

    fn answer(&self, host: &mut Host) -> Result<Self::Reply, Failure> {
        let found = |file: &File| {
            let exercise = Exercise::read(&file.name, &file.source).ok()?;
            let seed = Poser::new(&exercise, Abilities::LIGHT).ok()?.exposing(&self.belief, self.seed, host)?;
            Some((file.name.clone(), seed))
        };
        Ok(self.files.iter().find_map(found))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grade {
    pub pose: Pose,
    /// The question's own, which saves finding the instance again.
    pub choice: Vec<i64>,
    pub answer: Vec<String>,
}

impl Grade {
    fn with(&self, abilities: Abilities, host: &mut Host) -> Result<Graded, Failure> {
        let File { name, source } = &self.pose.file;
        let exercise = Exercise::read(name, source).in_source(source)?;
        let poser = Poser::new(&exercise, abilities).in_source(source)?;
        let posed = poser.on(self.choice.clone(), self.pose.seed, host).in_source(source)?;
        posed.map_err(|why| Failure::Broken(why.into()))?.grade(&self.answer, host).in_source(source)
    }
}

impl Call for Grade {
    type Reply = Graded;

    fn answer(&self, host: &mut Host) -> Result<Graded, Failure> {
        self.with(Abilities::FULL, host)
    }

    fn answer_lightly(&self, host: &mut Host) -> Result<Graded, Failure> {
        self.with(Abilities::LIGHT, host)
    }
}
