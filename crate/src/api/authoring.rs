//! What a teacher asks about an exercise file.

use super::{Call, Course, Failure, File, Header, Host, Kind, Problem, Progress, problem::Locate};
use crate::exercise::{self, Abilities, Exercise, Poser, Tally};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Check(pub File);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Checked {
    pub kind: Kind,
    pub warnings: Vec<Problem>,
}

impl Call for Check {
    type Reply = Checked;

    fn answer(&self, host: &mut Host) -> Result<Checked, Failure> {
        let File { name, source } = &self.0;
        let checked = exercise::check(&Exercise::read(name, source).in_source(source)?, host).in_source(source)?;
        Ok(Checked { kind: checked.kind, warnings: Problem::all(checked.warnings, source) })
    }
}

/// The warnings of [`Check`] for a whole course. An exercise that does not work has none.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Review(pub Course);

impl Call for Review {
    /// Each with the name of its file.
    type Reply = Vec<(String, Problem)>;

    fn answer(&self, host: &mut Host) -> Result<Self::Reply, Failure> {
        let mut found = Vec::new();
        for (done, File { name, source }) in self.0.exercises.iter().enumerate() {
            host.report("Comparing the variants", done, self.0.exercises.len());
            let Ok(exercise) = Exercise::read(name, source) else { continue };
            let warnings = match exercise::warnings(&exercise, host).in_source(source) {
                Err(Failure::Input(_)) => continue,
                warnings => warnings?,
            };
            found.extend(Problem::all(warnings, source).into_iter().map(|warning| (name.clone(), warning)));
        }
        Ok(found)
    }
}

/// Makes variants, to compare their answers and lengths.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inspect {
    pub file: File,
    pub wanted: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Variant {
    /// Of the placeholders.
    pub values: Vec<String>,
    pub answer: String,
    pub steps: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inspected {
    pub variants: Vec<Variant>,
    /// About how they differ.
    pub warnings: Vec<Problem>,
}

impl Call for Inspect {
    type Reply = Inspected;

    fn answer(&self, host: &mut Host) -> Result<Inspected, Failure> {
        let File { name, source } = &self.file;
        let exercise = Exercise::read(name, source).in_source(source)?;
        let mut variants = Vec::new();
        let mut poser = Poser::new(&exercise, Abilities::FULL).in_source(source)?;
        let mut tally = Tally::default();
        let made = poser.each(self.wanted, 1, host, |posed, host| {
            let answer = posed.question.spell_out(&posed.question.solution).join("\n");
            variants.push(Variant { values: posed.literals.clone(), answer, steps: tally.add(posed) });
            (host.progress)(Progress {
                activity: "Making variants".into(),
                done: variants.len() as _,
                total: self.wanted as _,
            });
            Ok(())
        });
        let warnings = made.and_then(|_| tally.warnings(&poser, host)).in_source(source)?;
        Ok(Inspected { variants, warnings: Problem::all(warnings, source) })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadHeader(pub String);

impl Call for ReadHeader {
    type Reply = Header;

    fn answer(&self, _: &mut Host) -> Result<Header, Failure> {
        Ok(Exercise::read("", &self.0).in_source(&self.0)?.header)
    }
}

/// Gives the source with these keys of its header set. Each value is JSON, and `null` removes its key.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EditHeader {
    pub source: String,
    pub entries: Vec<(String, String)>,
}

impl EditHeader {
    /// It needs no worker, so an edit cannot come too late.
    pub fn applied(&self) -> String {
        let set = |source: String, (key, value): &(String, String)| {
            exercise::with_key(&source, key, &serde_json::from_str(value).unwrap_or_default())
        };
        self.entries.iter().fold(self.source.clone(), set)
    }
}

impl Call for EditHeader {
    type Reply = String;

    fn answer(&self, _: &mut Host) -> Result<String, Failure> {
        Ok(self.applied())
    }
}
