//! What a teacher asks about an exercise file.

use super::{Call, Failure, File, Header, Host, Kind, Problem, Progress, problem::Locate};
use crate::exercise::{self, Abilities, Exercise, Poser};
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
}

impl Call for Inspect {
    type Reply = Inspected;

    fn answer(&self, host: &mut Host) -> Result<Inspected, Failure> {
        let File { name, source } = &self.file;
        let (exercise, mut variants) = (Exercise::read(name, source).in_source(source)?, Vec::new());
        let mut poser = Poser::new(&exercise, Abilities::FULL).in_source(source)?;
        let made = poser.each(self.wanted, 1, host, |posed, host| {
            let answer = posed.question.spell_out(&posed.question.solution).join("\n");
            variants.push(Variant { steps: posed.steps(), values: posed.literals, answer });
            (host.progress)(Progress {
                activity: "Making variants".into(),
                done: variants.len() as _,
                total: self.wanted as _,
            });
            Ok(())
        });
        made.in_source(source).map(|_| Inspected { variants })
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

impl Call for EditHeader {
    type Reply = String;

    fn answer(&self, _: &mut Host) -> Result<String, Failure> {
        let set = |source: String, (key, value): &(String, String)| {
            exercise::with_key(&source, key, &serde_json::from_str(value).unwrap_or_default())
        };
        Ok(self.entries.iter().fold(self.source.clone(), set))
    }
}
