//! Predicting the next line or value, at the steps that matter.

use super::{Asked, Keyed, Setting};
use crate::exercise::unsuitable::Unsuitable;
use crate::exercise::{Field, Form, Kind, Style, subject::Moment};
use crate::run::StepKind;
use crate::words::text;

const USUAL_STEPS: usize = 3;

/// What is asked about the step at an index: the line after it, or a variable's new value.
#[derive(Clone)]
pub(in crate::exercise) struct Prediction {
    pub index: usize,
    pub variable: Option<String>,
    /// From 1 to 4.
    pub interest: u32,
}

pub(in crate::exercise) fn prediction(moments: &[Moment], index: usize, source: &str) -> Option<Prediction> {
    let before = &moments[index.checked_sub(1)?];
    let now = &moments[index];
    // After a call or a switch inside this step, the state before it is no longer known.
    let is_inside = before.span != now.span && (now.span.start..now.span.end).contains(&before.span.start);
    if is_inside || before.depth != now.depth {
        return None;
    }
    let earlier = moments[..index].iter().rfind(|other| other.span == now.span);
    let code = now.span.text(source);
    let jumps = matches!(now.kind, StepKind::Condition | StepKind::Selection)
        || code.starts_with("break")
        || code.starts_with("continue");
    if jumps && moments.get(index + 1).is_some_and(|next| next.line != now.line || now.kind == StepKind::Statement) {
        // Only a line that has the next step and begins next is beyond dispute.
        let next = &moments[index + 1];
        let is_brace = next.span.text(source) == "}";
        if is_brace || next.kind == StepKind::Call || next.begun.is_some_and(|line| line != next.line) {
            return None;
        }
        // A test that turns out differently from last time is where readers slip.
        let interest = if earlier.is_some_and(|earlier| earlier.value != now.value) {
            4
        } else if earlier.is_none() {
            3
        } else {
            1
        };
        return Some(Prediction { index, variable: None, interest })
            .filter(|_| before.variables == now.variables || now.kind == StepKind::Condition);
    }
    let mut changed = now.variables.iter().filter(|(name, value)| {
        before.get(name).is_some_and(|old| old != value) && crate::exercise::reading::can_be_typed(value)
    });
    let is_trivial = code.trim_end_matches(';').len() <= 4;
    let (name, _) = changed.next().filter(|_| now.kind == StepKind::Statement && !is_trivial)?;
    Some(Prediction { index, variable: Some(name.clone()), interest: if earlier.is_none() { 3 } else { 2 } })
}

pub(super) fn ask(setting: &mut Setting) -> Asked {
    let subject = setting.subject.clone();
    let lines = setting.lines()?;
    let moments = subject.moments(None);
    let mut candidates: Vec<Prediction> =
        (0..moments.len()).filter_map(|index| prediction(&moments, index, &subject.source)).collect();
    candidates.retain(|it| lines.is_empty() || lines.contains(&moments[it.index].line));
    setting.random.shuffle(&mut candidates);
    candidates.sort_by_key(|it| std::cmp::Reverse(it.interest));
    let mut chosen: Vec<Prediction> = Vec::new();
    for candidate in candidates {
        // The state that is given for one step would be the answer for the step before it.
        let is_apart = chosen.iter().all(|other| other.index.abs_diff(candidate.index) > 1);
        chosen.extend(
            (is_apart && chosen.len() < setting.exercise.header.steps.unwrap_or(USUAL_STEPS)).then_some(candidate),
        );
    }
    chosen.sort_by_key(|it| it.index);
    let field = |it: &Prediction| {
        let now = &moments[it.index];
        let before = &moments[it.index - 1];
        let code = now.span.text(&subject.source).split_whitespace().collect::<Vec<_>>().join(" ").replace('`', "'");
        let label = match &it.variable {
            Some(name) => text!("next-value", name = name),
            None => text!("next-line").into(),
        };
        let context = match before.variables.is_empty() {
            true => text!("next-moment", line = now.line, code = code),
            false => text!("next-moment-with-state", line = now.line, code = code, state = before.describe()),
        };
        Field { context, wants_line: it.variable.is_none(), ..Field::new(label, Style::Value) }
    };
    let fields: Vec<Field> = chosen.iter().map(field).collect();
    if fields.is_empty() {
        return Err(Unsuitable::NothingToPredict.into());
    }
    let key = move |belief| {
        let imagined = subject.moments(belief);
        let answer = |it: &Prediction| {
            // A belief shows only in a step that it starts from the same state.
            let run = if imagined.get(it.index - 1) == moments.get(it.index - 1) { &imagined } else { &moments };
            match &it.variable {
                Some(name) => run.get(it.index)?.get(name).cloned(),
                None => Some(run.get(it.index + 1)?.line.to_string()),
            }
        };
        chosen.iter().map(answer).collect()
    };
    let tip = text!("hint-next");
    Ok(setting.ask(Kind::Next, text!("question-next"), Form::Fields(fields), tip, Keyed(key)))
}
