//! Finding what is wrong: a line that never runs, or an input that breaks a contract.

use super::{Studied, Trouble};
use crate::analysis::{self, Report, Request};
use crate::exercise::{
    Exercise, Field, Form, Graded, Kind, Mark, Question, Style,
    kinds::{Ask, Task},
    reading::{self, Reading},
};
use crate::generate::Error;
use crate::proof::Replayer;
use crate::run::{Datum, Inputs};
use crate::solver::{Host, Prover};
use crate::syntax::Lines;
use crate::verify::FindingKind;

fn report(studied: &Studied, host: &mut Host) -> Result<Report, Error> {
    analysis::judge(&studied.program, Request { findings: true, ..Request::default() }, &mut Prover::new(host))
}

struct DeadLines(Vec<u32>);

impl Task for DeadLines {
    fn judge(&self, _: &Question, answer: &[String], _: &mut Host) -> Result<Graded, Error> {
        Ok(match reading::without_the_word_line(&answer[0]).parse() {
            Ok(line) if self.0.contains(&line) => Graded::whole(Mark::Right, ""),
            Ok(_) => {
                Graded::whole(Mark::Wrong, "Collect the conditions on the way to that line. They can all hold at once.")
            }
            Err(_) => Graded::whole(Mark::Unreadable, "Please enter the number of a line."),
        })
    }
}

pub(super) fn dead_line(exercise: &Exercise, source: String, host: &mut Host) -> Result<Ask, Trouble> {
    let (findings, lines) = (report(&Studied::new(&source, exercise.language)?, host)?.findings, Lines::new(&source));
    let dead = findings.iter().filter(|finding| finding.kind == FindingKind::Dead);
    let dead: Vec<u32> =
        dead.flat_map(|finding| lines.line(finding.span.start)..=lines.line(finding.span.end)).collect();
    let Some(first) = dead.first() else {
        return Err(Trouble::InHeader(exercise.problem(
            "kind",
            "No line was shown to be dead",
            "Every instance needs a branch whose conditions contradict each other.",
        )));
    };
    Ok(Ask {
        kind: Kind::Dead,
        task: "Which line can never run, whatever the input is?".into(),
        exhibit: None,
        focus: None,
        form: Form::Fields(vec![Field::new("Line:", Style::Value)]),
        tip: "For each branch, write down what is known there: the precondition and every test on the way.",
        solution: vec![first.to_string()],
        judge: Box::new(DeadLines(dead)),
        code: source,
    })
}

fn datum(reading: Reading) -> Option<Datum> {
    Some(match reading {
        Reading::Integer(number) => Datum::number(number),
        Reading::Text(text, _) => Datum::Text(text),
        Reading::Truth(truth) => Datum::Truth(truth),
        Reading::List(all) => {
            Datum::Array { identity: None, elements: all.into_iter().map(datum).collect::<Option<_>>()? }
        }
        _ => return None,
    })
}

struct Breaking(Studied);

impl Task for Breaking {
    fn judge(&self, question: &Question, answer: &[String], _: &mut Host) -> Result<Graded, Error> {
        let (Studied { program, lowered, .. }, mut inputs) = (&self.0, Inputs::default());
        for ((input, text), example) in lowered.inputs.iter().zip(answer).zip(&question.solution) {
            let read = Reading::shown(example)
                .alike(&reading::plain(text))
                .ok()
                .filter(|_| !text.trim().is_empty())
                .and_then(datum);
            let Some(value) = read.filter(|value| value.fits(input.ty)) else {
                return Ok(Graded::whole(
                    Mark::Unreadable,
                    format!("Please enter a value of the type `{}` for `{}`.", input.ty, input.name),
                ));
            };
            inputs.variables.push((input.name.clone(), value));
        }
        let replayer = Replayer::new(program, lowered.method, Default::default());
        let graded = match replayer.replay(&inputs) {
            Some(found) => Graded::whole(
                Mark::Right,
                format!(
                    "Then, in line {}, {}.",
                    Lines::new(&question.code).line(found.span.start),
                    found.duty.failure()
                ),
            ),
            None => Graded::whole(
                Mark::Wrong,
                match replayer.ruled_out_by(&inputs) {
                    Some(span) => {
                        format!(
                            "This input does not meet the condition in line {}.",
                            Lines::new(&question.code).line(span.start)
                        )
                    }
                    None => "This input meets the precondition, but the run keeps the contract.".into(),
                },
            ),
        };
        Ok(Graded { witness: Some((question.code.clone(), lowered.method.0, inputs)), marks: Vec::new(), ..graded })
    }
}

pub(super) fn counterexample(exercise: &Exercise, source: String, host: &mut Host) -> Result<Ask, Trouble> {
    let studied = Studied::new(&source, exercise.language)?;
    let found = report(&studied, host)?
        .counterexample
        .filter(|found| found.method == studied.lowered.method && !found.inputs.variables.is_empty());
    let Some(found) = found else {
        return Err(Trouble::InHeader(exercise.problem(
            "kind",
            "No input that breaks the contract was found",
            "Every instance needs a fault that some input brings out.",
        )));
    };
    Ok(Ask {
        kind: Kind::Counterexample,
        task: "Find an input that meets the precondition, and on which this code goes wrong.".into(),
        exhibit: None,
        code: source,
        focus: None,
        form: Form::Fields(
            found.inputs.variables.iter().map(|(name, _)| Field::new(format!("`{name}` ="), Style::Value)).collect(),
        ),
        tip: "Try the edges: zero, negative numbers, equal values, and the shortest arrays.",
        solution: found.inputs.variables.iter().map(|(_, value)| value.to_string()).collect(),
        judge: Box::new(Breaking(studied)),
    })
}
