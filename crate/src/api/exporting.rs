//! Exports of a course.

use super::{Call, Course, Failure, Host, problem::Locate};
use crate::export::{self, Exported, Failed, Settings};
use crate::extent;
use serde::{Deserialize, Serialize};

fn locate((position, error): Failed, course: &Course) -> Failure {
    let Some(file) = course.exercises.get(position) else {
        return Failure::Broken("The course has no exercise.".into());
    };
    Err::<(), _>(error).in_source(&file.source).err().map_or(Failure::Stopped, |failure| failure.in_file(file))
}

/// The names of the site's parts that an export of this course has to carry.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PartsNeeded(pub Course);

impl Call for PartsNeeded {
    type Reply = Vec<String>;

    fn answer(&self, host: &mut Host) -> Result<Vec<String>, Failure> {
        let (needs_solver, has_objects) = extent::watching(|| export::needs_solver(&self.0, host));
        let parts = export::parts_needed(needs_solver.map_err(|failed| locate(failed, &self.0))?);
        Ok(parts.iter().map(|name| if has_objects && *name == "light" { "full" } else { name }.to_string()).collect())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub course: Course,
    pub settings: Settings,
    /// The parts that [`PartsNeeded`] names, each with its text.
    pub site: Vec<(String, String)>,
}

impl Export {
    fn within(&self, most_bytes: usize, host: &mut Host) -> Result<Exported, Failure> {
        if self.settings.format.carries_the_site() {
            // The exported page has to be able to open it.
            Course::from_json(&self.course.to_json()).in_source("")?;
        }
        let settings = Settings { count: self.settings.count.clamp(1, super::MAX_INSTANCES), ..self.settings };
        export::export_in_parts(&self.course, settings, &self.site, most_bytes, host)
            .map_err(|failed| locate(failed, &self.course))
    }
}

impl Call for Export {
    type Reply = Exported;

    fn answer(&self, host: &mut Host) -> Result<Exported, Failure> {
        self.within(usize::MAX, host)
    }
}

/// An export in files of at most this many bytes, where its format can be split.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExportInParts(pub Export, pub usize);

impl Call for ExportInParts {
    type Reply = Exported;

    fn answer(&self, host: &mut Host) -> Result<Exported, Failure> {
        self.0.within(self.1, host)
    }
}
