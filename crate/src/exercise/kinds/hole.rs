//! Questions about other values for the placeholders. Each value is judged by running it.

use super::{
    Ask, Asked, Keyed, Setting,
    gap::{Gap, Goal, filled},
    options::on_odd_runs,
    tick,
};
use crate::exercise::unsuitable::Unsuitable;
use crate::exercise::{Field, Form, Kind, Style, reading::Reading, subject::Subject};
use crate::syntax::{Diagnostic, Span};
use crate::words::{all_of, text};
use std::rc::Rc;

const OPTIONS: usize = 4;
/// How many other values are tried in the search for right and wrong options.
const DRAWS: usize = 24;
const GAP: &str = "??";

/// The positions of the placeholders that the header names, or `default`.
fn chosen_holes(setting: &Setting, default: std::ops::Range<usize>) -> Result<Vec<usize>, Diagnostic> {
    let named = &setting.exercise.header.holes;
    let count = setting.literals.len();
    if count == 0 || named.iter().any(|number| !(1..=count).contains(number)) {
        return Err(setting.exercise.problem(
            "holes",
            format!("This skeleton has {count} placeholders"),
            "`holes` counts them from 1, in source order.",
        ));
    }
    let mut holes: Vec<usize> =
        if named.is_empty() { default.collect() } else { named.iter().map(|number| number - 1).collect() };
    holes.sort_unstable();
    holes.dedup();
    Ok(holes)
}

fn with_gaps(setting: &Setting, holes: &[usize]) -> (String, Option<Span>) {
    let code = filled(setting.skeleton, &setting.literals, holes, &vec![GAP.into(); holes.len()]);
    let at = code.bytes().zip(setting.subject.source.bytes()).take_while(|(a, b)| a == b).count();
    (code, (holes.len() == 1).then(|| Span::new(at, at + GAP.len())))
}

/// A choice among values, of which some meet the goal and some do not. `with_own` offers the instance's own too.
fn choose_among(setting: &mut Setting, kind: Kind, task: String, holes: &[usize], goal: Goal, with_own: bool) -> Asked {
    let own: Vec<String> = holes.iter().map(|hole| setting.literals[*hole].clone()).collect();
    let mut seen = vec![own.clone()];
    let mut found = [Vec::new(), Vec::new()];
    found[usize::from(goal.is_met(&setting.subject, None))].extend(with_own.then(|| (own, setting.subject.clone())));
    for _ in 0..DRAWS {
        let literals = setting
            .skeleton
            .values(&setting.skeleton.draw(&mut setting.random))
            .map(|values| setting.skeleton.literals(&values))
            .unwrap_or_default();
        let values: Vec<String> = holes.iter().filter_map(|hole| literals.get(*hole).cloned()).collect();
        if found.iter().all(|side| !side.is_empty()) && found[0].len() + found[1].len() >= OPTIONS {
            break;
        }
        if !seen.contains(&values) {
            seen.push(values.clone());
            let Ok(subject) =
                Subject::varied(setting.skeleton, filled(setting.skeleton, &setting.literals, holes, &values))
            else {
                continue;
            };
            let is_met = goal.is_met(&subject, None);
            // A run that is cut short has not been shown to be wrong.
            if !is_met && subject.behaviour(None).is_none() {
                continue;
            }
            let side = &mut found[usize::from(is_met)];
            side.extend((side.len() < OPTIONS - 1).then(|| (values, Rc::new(subject))));
        }
    }
    if found.iter().any(Vec::is_empty) {
        return Err(Unsuitable::OneSidedValues.into());
    }
    let mut options: Vec<_> = found.into_iter().flatten().collect();
    setting.random.shuffle(&mut options);
    let form = Form::Choice {
        options: options.iter().map(|(values, _)| values.join(",  ")).collect(),
        multiple: true,
        are_code: true,
    };
    let task = match &goal {
        Goal::Result(aspect, _) => on_odd_runs(&task, options.iter().map(|(_, subject)| &**subject), aspect),
        _ => task,
    };
    let key = move |belief| Some(options.iter().map(|(_, subject)| tick(goal.is_met(subject, belief))).collect());
    let (code, focus) = with_gaps(setting, holes);
    Ok(Ask { code, focus, ..setting.ask(kind, task, form, text!("hint-choose-values"), Keyed(key)) })
}

pub(super) fn same_result(setting: &mut Setting) -> Asked {
    let holes = chosen_holes(setting, 0..setting.literals.len())?;
    let aspect = setting.aspect();
    let result = setting.result(&aspect)?;
    match &setting.exercise.header.variables[..] {
        names @ [_, _, ..] => {
            let names = all_of(names.iter().map(|name| format!("`{name}`")));
            let task = text!("question-agreeing-values", gaps = holes.len(), names = names);
            choose_among(setting, Kind::Same, task, &holes, Goal::Agreement(aspect), true)
        }
        _ => {
            let own = holes.iter().map(|hole| &*setting.literals[*hole]).collect::<Vec<_>>().join(",  ");
            let task = text!("question-same-values", gaps = holes.len(), aspect = aspect.key(), names = aspect.names());
            choose_among(setting, Kind::Same, task, &holes, Goal::Result(aspect, result), false)
                .map(|ask| Ask { exhibit: Some(own), ..ask })
        }
    }
}

pub(super) fn ask(setting: &mut Setting) -> Asked {
    let holes = chosen_holes(setting, 0..1)?;
    let lines = setting.lines()?;
    let aspect = setting.aspect().as_seen();
    let is_choice = setting.exercise.header.choices || holes.len() > 1;
    let (goal, task, exhibit) = match setting.subject.counts(&lines, None).filter(|counts| !counts.is_empty()) {
        Some(counts) => {
            let goal = |(line, count): (&u32, &u64)| {
                text!("goal-count", is_loop = setting.subject.is_loop_in(*line), line = line, count = count)
            };
            let goals = all_of(lines.iter().zip(&counts).map(goal));
            let task = match is_choice {
                true => text!("question-values-for-counts", goals = goals),
                false => text!("question-value-for-counts", goals = goals),
            };
            (Goal::Counts(lines, counts), task, None)
        }
        None => {
            let result = setting.result(&aspect)?;
            let exhibit = aspect.exhibit(&result);
            let task = match is_choice {
                true => text!("question-values-for-result", aspect = aspect.key()),
                false => text!("question-value-for-result", aspect = aspect.key()),
            };
            (Goal::Result(aspect, result), task, Some(exhibit))
        }
    };
    if is_choice {
        return choose_among(setting, Kind::Hole, task, &holes, goal, true).map(|ask| Ask { exhibit, ..ask });
    }
    let own = setting.literals[holes[0]].clone();
    let (code, focus) = with_gaps(setting, &holes);
    let value = own.strip_prefix("new ").and_then(|rest| rest.get(rest.find('{')?..)).unwrap_or(&own);
    let gap = Gap {
        skeleton: setting.skeleton.clone(),
        literals: setting.literals.clone(),
        hole: holes[0],
        goal,
        own: Reading::shown(value),
    };
    let form = Form::Fields(vec![Field::new("`??` =", Style::Value)]);
    let tip = text!("hint-find-value");
    Ok(Ask { code, focus, exhibit, solution: vec![value.into()], ..setting.ask(Kind::Hole, task, form, tip, gap) })
}
