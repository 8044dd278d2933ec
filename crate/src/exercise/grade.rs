//! The marks of an answer, and the plain way to give them: part by part against the key.

use super::likeness::Likeness;
use super::{Form, Style, reading};
use crate::run::{Inputs, Misconception};
use crate::words::text;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    Right,
    Wrong,
    /// Not the right value, but the right next step from the student's own earlier ones.
    Follows,
    Unreadable,
    /// Not asked, or not marked by itself.
    Blank,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    Correct,
    Wrong,
    /// It could not be read or judged, and costs no attempt.
    Unreadable,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagnosis {
    pub assumption: String,
    pub truth: String,
    /// The index of the first step at which the real run and the imagined one differ.
    pub step: usize,
    /// The source and the method of the real run. There is none where it would show a hidden value.
    pub run: Option<(String, u32)>,
    /// The same for the same belief in any program.
    #[serde(default)]
    pub belief: String,
}

impl Diagnosis {
    pub(super) fn of(belief: Misconception, step: usize, run: Option<(String, u32)>) -> Self {
        let (assumption, truth) = belief.sentences();
        Self { assumption: assumption.into(), truth: truth.into(), step, run, belief: belief.name() }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Graded {
    pub outcome: Outcome,
    /// From 0 to 1.
    pub score: f64,
    pub marks: Vec<Mark>,
    /// Backquotes mark code.
    pub messages: Vec<String>,
    pub diagnosis: Option<Diagnosis>,
    /// A run with annotations that shows the point: its source, its method and its inputs.
    pub witness: Option<(String, u32, Inputs)>,
}

/// The answer that a mistaken belief leads to.
#[derive(Clone, Debug)]
pub struct Distractor {
    pub answer: Vec<String>,
    pub feedback: String,
}

impl Graded {
    pub(super) fn of(marks: Vec<Mark>, messages: Vec<String>) -> Self {
        let count = |wanted: &[Mark]| marks.iter().filter(|mark| wanted.contains(mark)).count();
        let credited = count(&[Mark::Right, Mark::Follows]);
        let wrong = count(&[Mark::Wrong]);
        let (outcome, score) = match (count(&[Mark::Unreadable]), wrong) {
            (0, 0) => (Outcome::Correct, 1.0),
            (0, _) => (Outcome::Wrong, credited as f64 / (credited + wrong) as f64),
            _ => (Outcome::Unreadable, 0.0),
        };
        // Marks beside an unreadable part would be a free attempt.
        let shown =
            |mark: Mark| if outcome == Outcome::Unreadable && mark != Mark::Unreadable { Mark::Blank } else { mark };
        Self { outcome, score, marks: marks.into_iter().map(shown).collect(), messages, diagnosis: None, witness: None }
    }

    pub(super) fn whole(mark: Mark, message: impl Into<String>) -> Self {
        Self::of(vec![mark], Some(message.into()).into_iter().filter(|message: &String| !message.is_empty()).collect())
    }
}

fn likeness_of_part(form: &Form, position: usize, expected: &str, given: &str, parts: usize) -> Option<Likeness> {
    let style = match form {
        Form::Choice { .. } if expected.is_empty() == given.is_empty() => return Some(Likeness::Same),
        Form::Choice { .. } => return Some(Likeness::Differs),
        Form::Table { .. } if expected.is_empty() => return None,
        Form::Fields(fields) => fields.get(position).map_or(Style::Value, |field| field.style),
        Form::Table { .. } | Form::Order(_) => Style::Value,
    };
    // Beside other fields, an empty one for the output is an answer.
    let is_silence = style == Style::Printed && parts > 1 && given.trim().is_empty();
    Some(reading::likeness(expected, if is_silence { reading::NOTHING } else { given }, style))
}

/// Each request once, with the first part that it is about.
pub(super) fn named_requests(form: &Form, requests: &[(usize, &str)]) -> Vec<String> {
    let named = |&(position, request): &(usize, &str)| {
        let more = requests.iter().filter(|(_, other)| *other == request).count() - 1;
        match form {
            Form::Table { columns, rows } => {
                let column = &columns[position % columns.len()];
                text!("in-cell", column = column, row = rows[position / columns.len()], more = more, request = request)
            }
            Form::Fields(fields) if fields.len() > 1 => {
                let label = fields[position].label.trim_end_matches([':', '=', ' ']);
                text!("in-field", number = position + 1, label = label, more = more, request = request)
            }
            Form::Order(items) => {
                text!("in-field", number = position + 1, label = items[position], more = more, request = request)
            }
            _ => request.into(),
        }
    };
    let is_first = |(at, (_, request)): &(usize, &(usize, &str))| requests[..*at].iter().all(|(_, it)| it != request);
    requests.iter().enumerate().filter(is_first).map(|(_, request)| named(request)).collect()
}

/// Marks each part against its key.
pub(super) fn by_parts(form: &Form, key: &[String], answer: &[String]) -> Graded {
    let mut marks = Vec::new();
    let mut near_misses = Vec::new();
    let mut requests = Vec::new();
    for (position, (expected, given)) in key.iter().zip(answer).enumerate() {
        marks.push(match likeness_of_part(form, position, expected, given, key.len()) {
            None => Mark::Blank,
            Some(Likeness::Same) => Mark::Right,
            Some(Likeness::Differs) => Mark::Wrong,
            Some(Likeness::Nearly(detail)) => {
                near_misses.push(detail.sentence().into());
                Mark::Wrong
            }
            Some(Likeness::Unreadable(wanted)) => {
                requests.push((position, wanted.sentence()));
                Mark::Unreadable
            }
        });
    }
    // Beside an unreadable part, they would be a free attempt.
    let messages = if requests.is_empty() { near_misses } else { named_requests(form, &requests) };
    let mut graded = match form {
        Form::Choice { .. } if answer.iter().all(String::is_empty) => {
            return Graded::whole(Mark::Unreadable, text!("enter-option"));
        }
        Form::Order(_)
            if !marks.contains(&Mark::Unreadable) && (1..answer.len()).any(|at| answer[..at].contains(&answer[at])) =>
        {
            return Graded::whole(Mark::Unreadable, text!("enter-ranks"));
        }
        _ => Graded::of(marks, messages),
    };
    graded.messages.dedup();
    if let Form::Choice { multiple, .. } = form {
        // Marks on the options would give the answer away, and ticking everything must not pay.
        let wrong = graded.marks.drain(..).filter(|mark| *mark == Mark::Wrong).count();
        graded.score = share_of_ticks(key, answer);
        graded
            .messages
            .extend((*multiple && wrong > 0).then(|| text!("options-misjudged", wrong = wrong, all = key.len())));
    }
    graded
}

/// As in Moodle: the share of the right options that are ticked, less that of the wrong ones.
fn share_of_ticks(key: &[String], answer: &[String]) -> f64 {
    let share = |is_right: bool| {
        let options = || key.iter().zip(answer).filter(|(tick, _)| tick.is_empty() != is_right);
        options().filter(|(_, given)| !given.is_empty()).count() as f64 / options().count().max(1) as f64
    };
    (share(true) - share(false)).max(0.0)
}
