//! The output, the returned value, or the final variables.

use super::{Asked, Keyed, Setting, Unfit};
use crate::exercise::{Field, Form, Kind, Style, aspect::Aspect, reading};
use crate::generate::{Behaviour, Exceptions};

/// The stepper abbreviates a longer value, so it cannot be an answer.
const ABBREVIATION: char = '…';

pub(in crate::exercise) const PRINTS_NOTHING: &str = "The program prints nothing.";
pub(in crate::exercise) const TOO_LONG_TO_TYPE: &str =
    "A value is too long to be typed in. Name the variables to ask for in `variables`.";

pub(super) fn ask(setting: &Setting, kind: Option<Kind>) -> Asked {
    let header = &setting.exercise.header;
    let behaviour = &setting.behaviour;
    let aspect = match kind {
        Some(Kind::Output) => Aspect::output(header),
        Some(Kind::Result) => Aspect::Result,
        Some(_) => Aspect::of(header, &Behaviour { variables: behaviour.variables.clone(), ..Behaviour::default() }),
        None => setting.steady_aspect(),
    };
    let values = setting.result(&aspect)?;
    if !matches!(aspect, Aspect::Output { .. }) && values.iter().any(|value| value.contains(ABBREVIATION)) {
        return Err(Unfit::Instance(TOO_LONG_TO_TYPE));
    }
    let asks_exception = header.exceptions != Exceptions::Never;
    let (kind, task, fields) = match &aspect {
        Aspect::Output { .. } => {
            let exception = asks_exception.then(|| Field::new("The exception that ends it, or `none`:", Style::Value));
            (
                Kind::Output,
                "What does this program print?".into(),
                [Field::new("Output:", Style::Printed)].into_iter().chain(exception).collect(),
            )
        }
        Aspect::Result => {
            let method = &setting.subject.program[setting.skeleton.entry].name;
            (Kind::Result, format!("What does `{method}()` return?"), vec![Field::new("Result:", Style::Value)])
        }
        Aspect::Variables(names) => {
            let fields = names.iter().map(|name| Field::new(format!("`{name}` ="), Style::Value)).collect();
            (Kind::Variables, "Which values do these variables have at the end?".to_string(), fields)
        }
    };
    if kind == Kind::Output && behaviour.output.trim().is_empty() && !asks_exception && !setting.is_silent_by_chance {
        return Err(Unfit::Instance(PRINTS_NOTHING));
    }
    let subject = setting.subject.clone();
    let key = move |belief| {
        let behaviour = subject.behaviour(belief)?;
        match aspect {
            Aspect::Output { .. } => {
                let output =
                    if behaviour.output.trim().is_empty() { reading::NOTHING.into() } else { behaviour.output };
                let exception = asks_exception.then(|| behaviour.exception.unwrap_or(reading::NO_EXCEPTION.into()));
                Some([output].into_iter().chain(exception).collect())
            }
            _ => aspect.values(&behaviour),
        }
    };
    let tip = "Make a table with a column for each variable, and write a new row whenever one changes.";
    Ok(setting.ask(kind, task, Form::Fields(fields), tip, Keyed(key)))
}
