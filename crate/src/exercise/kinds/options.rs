//! Questions about other code in the place of one line. Each option is judged by running it.

use super::{Ask, Asked, Keyed, Setting, tick};
use crate::exercise::unsuitable::Unsuitable;
use crate::exercise::{Form, Kind, aspect::Aspect, subject::Subject};
use crate::run::Misconception;
use crate::syntax::{Diagnostic, Span};
use crate::words::{text, with_remarks};

/// Moodle has fractions for up to ten right options.
const MAX_FRAGMENTS: usize = 9;

fn replaced_line(setting: &Setting) -> Result<(u32, Span), Diagnostic> {
    let line = setting.exercise.header.line.ok_or_else(|| {
        setting.exercise.problem(
            "kind",
            "This kind needs the key `line`",
            "Name the line that is replaced, as in `line = 4`.",
        )
    })?;
    Ok((
        line,
        setting
            .subject
            .line(line)
            .filter(|_| setting.subject.statement_in(line).is_some())
            .ok_or_else(|| setting.no_such_line(line))?,
    ))
}

fn version(setting: &Setting, line: Span, code: &str, key: &str) -> Result<Subject, Diagnostic> {
    let version = Subject::varied(setting.skeleton, setting.subject.with_line(line, code));
    let version = version.map_err(|problems| {
        setting.exercise.problem(
            key,
            format!("With `{code}`, the program does not compile"),
            format!("{}.", problems[0].title),
        )
    })?;
    if version.program.holes.is_empty() {
        if let Some(Diagnostic { title, hint, .. }) = version.refusal() {
            let title_here = format!("With `{code}`, the program has no sure result");
            return Err(setting.exercise.problem(key, title_here, format!("{title}. {hint}")));
        }
        Ok(version)
    } else {
        Err(setting.exercise.problem(key, "A fragment cannot have a placeholder", "Use a variable of the program."))
    }
}

/// A version that is cut short may be endless or only slow, and one that throws has more on the screen than its output.
/// So the task has to say how they count.
pub(super) fn on_odd_runs<'s>(task: &str, versions: impl IntoIterator<Item = &'s Subject>, aspect: &Aspect) -> String {
    let runs: Vec<_> = versions.into_iter().map(|version| version.behaviour(None)).collect();
    let is_cut_short = runs.iter().any(Option::is_none);
    let hides_exception = matches!(aspect, Aspect::Output { with_exception: false, .. })
        && runs.iter().flatten().any(|run| run.exception.is_some());
    with_remarks(task, &[(is_cut_short, text!("remark-long-run")), (hides_exception, text!("remark-exception-report"))])
}

pub(super) fn change(setting: &Setting) -> Asked {
    let (number, line) = replaced_line(setting)?;
    let missing = || {
        setting.exercise.problem(
            "kind",
            "This kind needs the key `replacement`",
            "Give the new line, as in `replacement = \"i++;\"`.",
        )
    };
    let code = setting.exercise.header.replacement.as_ref().ok_or_else(missing)?;
    let original = setting.subject.clone();
    let changed = version(setting, line, code, "replacement")?;
    let aspect = setting.steady_aspect();
    setting.result(&aspect)?;
    let task = text!("question-change", aspect = aspect.key(), names = aspect.names(), line = number);
    let task = on_odd_runs(&task, [&changed], &aspect);
    let key = move |belief| {
        let differs =
            aspect.values(&original.behaviour(belief)?) != changed.behaviour(belief).and_then(|it| aspect.values(&it));
        Some(vec![tick(differs), tick(!differs)])
    };
    let form = Form::Choice {
        options: vec![text!("option-changes").into(), text!("option-stays").into()],
        multiple: false,
        are_code: false,
    };
    Ok(Ask {
        exhibit: Some(code.clone()),
        focus: Some(line),
        ..setting.ask(Kind::Change, task, form, text!("hint-versions"), Keyed(key))
    })
}

/// With `Kind::Fragments` the line is hidden and is one of the options, and the result is given instead.
pub(super) fn fragments(setting: &mut Setting, kind: Kind) -> Asked {
    let (number, line) = replaced_line(setting)?;
    let aspect = setting.aspect();
    let original = setting.subject.clone();
    let aspect = if kind == Kind::Fragments { aspect.as_seen() } else { aspect };
    let mut options = setting.exercise.header.fragments.clone();
    if !(1..=MAX_FRAGMENTS).contains(&options.len()) {
        return Err(setting
            .exercise
            .problem(
                "fragments",
                format!("This kind needs between 1 and {MAX_FRAGMENTS} `fragments`"),
                "Write them like `fragments = [\"i++;\", \"i += 2;\"]`.",
            )
            .into());
    }
    let own = line.text(&original.source).trim_end().to_string();
    options.extend((kind == Kind::Fragments && !options.contains(&own)).then_some(own));
    setting.random.shuffle(&mut options);
    let versions =
        options.iter().map(|code| version(setting, line, code, "fragments")).collect::<Result<Vec<_>, _>>()?;
    let result = setting.result(&aspect)?;
    let exhibit = aspect.exhibit(&result);
    let task = match kind {
        Kind::Fragments => text!("question-fragments", aspect = aspect.key()),
        _ => text!("question-same-fragments", aspect = aspect.key(), names = aspect.names(), line = number),
    };
    let task = on_odd_runs(&task, &versions, &aspect);
    let code = original.with_line(line, "??");
    let key = move |belief: Option<Misconception>| {
        let wanted =
            if kind == Kind::Fragments { result.clone() } else { aspect.values(&original.behaviour(belief)?)? };
        Some(
            versions
                .iter()
                .map(|version| {
                    tick(version.behaviour(belief).and_then(|it| aspect.values(&it)).as_ref() == Some(&wanted))
                })
                .collect(),
        )
    };
    let form = Form::Choice { options, multiple: true, are_code: true };
    let ask = setting.ask(kind, task, form, text!("hint-versions"), Keyed(key));
    if ask.solution.iter().all(String::is_empty) || !ask.solution.iter().any(String::is_empty) {
        return Err(Unsuitable::OneSidedFragments.into());
    }
    Ok(match kind {
        Kind::Fragments => {
            Ask { exhibit: Some(exhibit), code, focus: Some(Span { end: line.start + 2, ..line }), ..ask }
        }
        _ => Ask { focus: Some(line), ..ask },
    })
}
