//! Finding an input that breaks a contract.

use super::{Studied, Trouble, report};
use crate::error::Error;
use crate::exercise::{
    Exercise, Field, Form, Graded, Kind, Mark, Question, Style,
    input_values::{read, written},
    kinds::{Ask, Task},
    reading,
};
use crate::program::Duty;
use crate::prove::ir::Shown;
use crate::prove::verdict::Replayer;
use crate::run::{Datum, Inputs, Watched};
use crate::solver::Host;
use crate::syntax::Lines;
use crate::words::{text, with_remarks};

const MAX_STEPS: u64 = 20_000_000;

/// Whether two inputs can be one array. The command language has no such thing.
fn can_be_one(input: &Shown, other: &Shown) -> bool {
    input.ty.is_array() && input.ty == other.ty && input.length.is_none() && input.name != other.name
}

struct Breaking(Studied);

impl Breaking {
    /// An array can be given as the name of another input.
    fn inputs(&self, answer: &[String]) -> Result<Inputs, &Shown> {
        let asked = &self.0.lowered.inputs;
        let texts: Vec<String> = answer.iter().map(|text| reading::plain(text).trim().into()).collect();
        let mut inputs = Inputs::default();
        for (own, input) in asked.iter().enumerate() {
            let is_named =
                |other: &Shown| can_be_one(input, other) && texts[own].rsplit(' ').next() == Some(&other.name);
            let origin = asked.iter().position(is_named).unwrap_or(own);
            let mut value = read(&texts[origin], input.ty).ok_or(input)?;
            if let Datum::Array { identity, .. } = &mut value {
                *identity = input.length.is_none().then_some(origin as i64 + 1);
            }
            inputs.variables.push((input.name.clone(), value));
        }
        Ok(inputs)
    }
}

fn verdict(watched: &Watched, lines: &Lines) -> (Mark, String) {
    match (watched.broken, watched.ruled_out_by) {
        (Some((Duty::NoOverflow, span)), _) => {
            (Mark::Unreadable, text!("input-overflows", line = lines.line(span.start)))
        }
        (Some((duty, span)), _) => {
            (Mark::Right, text!("input-breaks", line = lines.line(span.start), failure = duty.failure()))
        }
        (None, Some(span)) => (Mark::Wrong, text!("input-ruled-out", line = lines.line(span.start))),
        (None, None) if !watched.is_finished || watched.made_choices => {
            (Mark::Unreadable, text!("input-not-followed").into())
        }
        (None, None) => (Mark::Wrong, text!("input-keeps-contract").into()),
    }
}

impl Task for Breaking {
    fn judge(&self, question: &Question, answer: &[String], _: &mut Host) -> Result<Graded, Error> {
        let Studied { program, lowered, .. } = &self.0;
        let inputs = match self.inputs(answer) {
            Ok(inputs) => inputs,
            Err(Shown { ty, name, .. }) => {
                return Ok(Graded::whole(Mark::Unreadable, text!("enter-input", ty = ty.to_string(), name = name)));
            }
        };
        let watched = Replayer::new(program, lowered.method, Default::default()).watch(&inputs, MAX_STEPS).0;
        let (mark, message) = verdict(&watched, &Lines::new(&question.code));
        let witness = Some((question.code.clone(), lowered.method.0, inputs));
        Ok(Graded { witness, marks: Vec::new(), ..Graded::whole(mark, message) })
    }
}

pub(super) fn ask(exercise: &Exercise, source: String, studied: Studied, host: &mut Host) -> Result<Ask, Trouble> {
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
    let asked = &studied.lowered.inputs;
    let given = || asked.iter().zip(found.inputs.variables.iter().map(|(_, value)| value));
    let key = |(position, (input, value)): (usize, (&Shown, &Datum))| {
        let is_shared = matches!(value, Datum::Array { identity: Some(_), .. });
        let same = given().take(position).find(|(other, own)| is_shared && can_be_one(input, other) && *own == value);
        same.map_or_else(|| written(value, input.ty), |(other, _)| other.name.clone())
    };
    let can_share = asked.iter().any(|input| asked.iter().any(|other| can_be_one(input, other)));
    Ok(Ask {
        kind: Kind::Counterexample,
        task: with_remarks(text!("question-counterexample"), &[(can_share, text!("remark-shared-array"))]),
        exhibit: None,
        code: source,
        focus: None,
        form: Form::Fields(asked.iter().map(|input| Field::new(format!("`{}` =", input.name), Style::Value)).collect()),
        tip: text!("hint-counterexample"),
        solution: given().enumerate().map(key).collect(),
        judge: Box::new(Breaking(studied)),
    })
}
