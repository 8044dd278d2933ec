//! Validates an exercise by using it.

use super::{Abilities, Exercise, Form, Kind, Outcome, Posed, Poser, reading::Reading};
use crate::generate::{Count, Error};
use crate::solver::Host;
use crate::syntax::{Diagnostic, lookalikes::unread_header};
use std::collections::HashSet;

const TRIED: usize = 24;
/// Proofs are slow. So few say nothing about how the answers vary.
const TRIED_PROOFS: usize = 3;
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

pub fn check(exercise: &Exercise, host: &mut Host) -> Result<Checked, Error> {
    let mut poser = Poser::new(exercise, Abilities::FULL)?;
    let wanted = if poser.needs_solver { TRIED_PROOFS } else { TRIED };
    let (mut answers, mut kind, mut longest, mut is_fallible) = (HashSet::new(), Kind::Output, 0, false);
    let made = poser.each(wanted, 1, host, |posed, host| {
        let graded = posed.grade(&posed.question.solution, host)?;
        if graded.outcome != Outcome::Correct {
            return Err(exercise
                .problem("kind", "The exercise's own solution is not accepted", graded.messages.join(" "))
                .into());
        }
        for answer in posed.spoilt_answers() {
            is_fallible = is_fallible || posed.grade(&answer, host)?.outcome == Outcome::Wrong;
        }
        answers.insert((
            posed.question.spell_out(&posed.question.solution),
            posed.question.exhibit.clone().filter(|_| posed.question.kind == Kind::Hole),
        ));
        (kind, longest) = (posed.question.kind, longest.max(posed.steps()));
        Ok(())
    })?;
    if !is_fallible {
        return Err(exercise
            .problem(
                "kind",
                "No wrong answer to this exercise was found",
                "Ask about something that the result depends on.",
            )
            .into());
    }
    let too_few = if made < wanted {
        Some(made)
    } else if let Some(Count::Exact(count)) = poser.count {
        Some(count)
    } else {
        None
    };
    let warnings = [
        too_few.filter(|count| *count < ENOUGH_INSTANCES.min(wanted)).map(|count| {
            (
                format!(
                    "There {} only {count} instance{}",
                    if count == 1 { "is" } else { "are" },
                    if count == 1 { "" } else { "s" }
                ),
                "Add placeholders, or widen their ranges.",
            )
        }),
        (made > 1 && answers.len() == 1 && !kind.needs_prover()).then(|| {
            (
                format!("All {made} instances that were tried have the same answer"),
                "Let a placeholder influence the answer, so that it cannot be passed on.",
            )
        }),
        (longest > MOST_STEPS_ON_PAPER && kind != Kind::Hole).then(|| {
            (
                format!("A run takes {longest} steps"),
                "That is long to trace on paper. Set `max_steps`, or use smaller ranges.",
            )
        }),
    ];
    let stray_header = unread_header(&exercise.source).map(|span| {
        let hint = "A header is the very first comment of the file, and its lines are like `title = \"Loops\"`.";
        Diagnostic::new(span, "This looks like a header, but students see it as a comment", hint)
    });
    let warnings = warnings.into_iter().flatten().map(|(title, hint)| exercise.problem("title", title, hint));
    Ok(Checked { kind, warnings: stray_header.into_iter().chain(warnings).collect() })
}
