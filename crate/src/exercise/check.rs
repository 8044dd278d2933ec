//! Validates an exercise by using it.

use super::{Abilities, Exercise, Form, Kind, Outcome, Posed, Poser, Tally, header, reading::Reading};
use crate::error::Error;
use crate::generate::Count;
use crate::solver::Host;
use crate::syntax::{Diagnostic, lookalikes::unread_header};

const TRIED: usize = 100;
/// Where the instances need Z3.
const TRIED_SLOWLY: usize = 24;
const TRIED_PROOFS: usize = 12;
const ENOUGH_INSTANCES: usize = 20;
const MOST_STEPS_ON_PAPER: usize = 400;

pub struct Checked {
    pub kind: Kind,
    pub warnings: Vec<Diagnostic>,
}

impl Posed {
    /// Answers of which at least one has to be wrong.
    pub fn spoilt_answers(&self) -> Vec<Vec<String>> {
        let solution = &self.question.solution;
        let Some(at) = solution.iter().position(|text| !text.is_empty()) else { return vec![vec!["x".into()]] };
        let with = |text: String| [&solution[..at], &[text], &solution[at + 1..]].concat();
        match (&self.question.form, Reading::shown(&solution[at])) {
            (Form::Choice { .. }, _) => {
                vec![solution.iter().map(|chosen| if chosen.is_empty() { "x".into() } else { String::new() }).collect()]
            }
            (Form::Order(_), _) => vec![[&solution[1..], &solution[..1]].concat()],
            (_, Reading::Integer(value)) => [1, -1, 7, -50, 1000]
                .into_iter()
                .map(|offset| with((&value + num_bigint::BigInt::from(offset)).to_string()))
                .collect(),
            (_, Reading::Truth(truth)) => vec![with((!truth).to_string())],
            (_, Reading::List(all)) => ["[]", "[0]", "[1, 2]"][usize::from(all.is_empty())..]
                .iter()
                .map(|text| with(text.to_string()))
                .collect(),
            _ => ["false", "true", "-987.5", "-987", "#"].map(|text| with(text.into())).into(),
        }
    }
}

/// What trying the instances has shown.
struct Trial<'e> {
    poser: Poser<'e>,
    tally: Tally,
    kind: Kind,
    wanted: usize,
    made: usize,
    is_fallible: bool,
}

impl<'e> Trial<'e> {
    fn of(exercise: &'e Exercise, wanted: usize, host: &mut Host) -> Result<Self, Error> {
        let mut poser = Poser::new(exercise, Abilities::FULL)?;
        let mut tally = Tally::default();
        let mut kind = Kind::Output;
        let mut is_fallible = false;
        let made = poser.each(wanted, 1, host, |posed, host| {
            for answer in posed.spoilt_answers() {
                is_fallible = is_fallible || posed.grade(&answer, host)?.outcome == Outcome::Wrong;
            }
            kind = posed.question.kind;
            tally.add(posed);
            Ok(())
        })?;
        Ok(Self { poser, tally, kind, wanted, made, is_fallible })
    }

    /// With as many instances as can be had quickly.
    fn thorough(exercise: &'e Exercise, host: &mut Host) -> Result<Self, Error> {
        let is_proof = exercise.header.kind.is_some_and(Kind::needs_prover);
        let first = Self::of(exercise, if is_proof { TRIED_PROOFS } else { TRIED_SLOWLY }, host)?;
        let is_slow = first.poser.needs_solver || first.tally.longest_run() > MOST_STEPS_ON_PAPER;
        // Among a few, one answer can be the most frequent by chance.
        let is_enough = first.made < first.wanted || is_slow && !(is_proof && first.tally.one_answer(host)?.is_some());
        if is_enough { Ok(first) } else { Self::of(exercise, TRIED, host) }
    }

    fn too_few(&self) -> Option<Diagnostic> {
        let count = match self.poser.count {
            _ if self.made < self.wanted => self.made,
            Some(Count::Exact(count)) => count,
            _ => return None,
        };
        let title = match count {
            1 => "There is only 1 instance".into(),
            _ => format!("There are only {count} instances"),
        };
        let warning = self.poser.exercise.problem("title", title, "Add placeholders, or widen their ranges.");
        (count < ENOUGH_INSTANCES.min(self.wanted)).then_some(warning)
    }

    fn too_long(&self) -> Option<Diagnostic> {
        let longest = self.tally.longest_run();
        let hint = "That is long to trace on paper. Set `max_steps`, or use smaller ranges.";
        let warning = self.poser.exercise.problem("title", format!("A run takes {longest} steps"), hint);
        (longest > MOST_STEPS_ON_PAPER && self.kind != Kind::Hole).then_some(warning)
    }

    fn warnings(&self, host: &mut Host) -> Result<Vec<Diagnostic>, Error> {
        let exercise = self.poser.exercise;
        let stray_header = unread_header(&exercise.source).map(|span| {
            let hint = "A header is the very first comment of the file, and its lines are like `title = \"Loops\"`.";
            Diagnostic::new(span, "This looks like a header, but students see it as a comment", hint)
        });
        let idle_keys = header::idle_keys(&exercise.header)
            .into_iter()
            .map(|(key, hint)| exercise.problem(key, format!("The key `{key}` has no effect in this exercise"), hint));
        let about_text = stray_header.into_iter().chain(idle_keys).chain(self.too_few());
        Ok(about_text.chain(self.tally.warnings(&self.poser, host)?).chain(self.too_long()).collect())
    }
}

/// What a teacher should know before students get the exercise.
pub(crate) fn warnings(exercise: &Exercise, host: &mut Host) -> Result<Vec<Diagnostic>, Error> {
    Trial::thorough(exercise, host)?.warnings(host)
}

pub fn check(exercise: &Exercise, host: &mut Host) -> Result<Checked, Error> {
    let trial = Trial::thorough(exercise, host)?;
    if let Some(problem) = &trial.poser.failed_key {
        return Err(problem.clone().into());
    }
    if !trial.is_fallible {
        let hint = "Ask about something that the result depends on.";
        return Err(exercise.problem("kind", "No wrong answer to this exercise was found", hint).into());
    }
    Ok(Checked { kind: trial.kind, warnings: trial.warnings(host)? })
}
