//! The output, the returned value, or the final variables.

use super::{Asked, Keyed, Setting};
use crate::exercise::unsuitable::Unsuitable;
use crate::exercise::{Field, Form, Kind, Style, aspect::Aspect, reading};
use crate::generate::{Behaviour, Exceptions};
use crate::words::text;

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
    if !matches!(aspect, Aspect::Output { .. }) && values.iter().any(|value| !reading::can_be_typed(value)) {
        return Err(Unsuitable::TooLongToType.into());
    }
    let asks_exception = header.exceptions != Exceptions::Never;
    let (kind, task, fields) = match &aspect {
        Aspect::Output { .. } => {
            let exception = asks_exception.then(|| Field::new(text!("field-exception"), Style::Value));
            (
                Kind::Output,
                text!("question-output").into(),
                [Field::new(text!("field-output"), Style::Printed)].into_iter().chain(exception).collect(),
            )
        }
        Aspect::Result => {
            let method = &setting.subject.program[setting.skeleton.entry].name;
            (
                Kind::Result,
                text!("question-result", method = method),
                vec![Field::new(text!("field-result"), Style::Value)],
            )
        }
        Aspect::Variables(names) => {
            let fields = names.iter().map(|name| Field::new(format!("`{name}` ="), Style::Value)).collect();
            (Kind::Variables, text!("question-variables").to_string(), fields)
        }
    };
    if kind == Kind::Output && behaviour.output.trim().is_empty() && !asks_exception && !setting.is_silent_by_chance {
        return Err(Unsuitable::PrintsNothing.into());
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
    let tip = text!("hint-values");
    Ok(setting.ask(kind, task, Form::Fields(fields), tip, Keyed(key)))
}
