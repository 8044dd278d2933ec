//! What is said about a stop, and about the end of the run.

use crate::api::{Datum, Event, Goal, Lines, Runnable, Scene, Sequel, Sight, StepKind, listed};
use crate::ui::widgets::{Tone, one_line, with_code};
use crate::words::text;
use yew::prelude::*;

const MAX_QUOTED: usize = 90;

fn quoted(text: &str) -> String {
    let shown =
        if text.chars().count() > MAX_QUOTED || text.contains('\n') { one_line(text, MAX_QUOTED) } else { text.into() };
    shown.replace('`', "'")
}

fn caption(scene: &Scene, source: &str) -> Option<String> {
    let line = Lines::new(source).line(scene.span.start);
    let code = quoted(scene.span.text(source));
    let method = scene.frames.last().map_or("", |frame| &frame.method);
    Some(match (scene.event, scene.value.as_deref().map(quoted)) {
        (Event::Halt, _) => return None,
        (Event::Calling, Some(call)) => text!("step-calling", line = line, call = call),
        (Event::Back, Some(value)) => text!("step-back", line = line, code = code, value = value),
        (Event::Step(StepKind::Condition), Some(value)) => {
            text!("step-condition", line = line, code = code, value = value)
        }
        (Event::Step(StepKind::Selection), Some(value)) => text!("step-selection", line = line, value = value),
        (Event::Step(StepKind::Call), _) => text!("step-call", line = line, method = method),
        (Event::Step(StepKind::Return), Some(value)) if scene.is_pending => {
            text!("step-pending-return", line = line, method = method, value = value)
        }
        (Event::Step(StepKind::Return), None) if scene.is_pending => {
            text!("step-pending-end", line = line, method = method)
        }
        (Event::Step(StepKind::Return), Some(value)) => {
            text!("step-return", line = line, method = method, value = value)
        }
        (Event::Step(StepKind::Return), None) => text!("step-end", line = line, method = method),
        (Event::Step(StepKind::Throw), Some(exception)) => {
            text!("step-throw", line = line, code = code, exception = exception)
        }
        (Event::Step(StepKind::Catch), Some(exception)) => text!("step-catch", line = line, exception = exception),
        _ => text!("step-statement", line = line, code = code),
    })
}

/// The value that the marked part of an annotation has.
fn marked_value(scene: &Scene, source: &str) -> Option<String> {
    let (span, value) = scene.parts.iter().rfind(|(span, _)| *span == scene.span)?;
    Some(text!("sequel-part", code = quoted(span.text(source)), value = value))
}

fn sequel(Sight { sequel, scene, .. }: &Sight, source: &str) -> (Tone, Vec<String>) {
    let (tone, sentence) = match sequel {
        Sequel::Finished(None) => (Tone::Plain, text!("sequel-finished").into()),
        Sequel::Finished(Some(value)) => (Tone::Plain, text!("sequel-result", value = quoted(value))),
        Sequel::Exited(status) => (Tone::Plain, text!("sequel-exited", status = status.to_string())),
        Sequel::Crashed(exception, line) => {
            (Tone::Bad, text!("sequel-crashed", exception = one_line(exception, 300).replace('`', "'"), line = line))
        }
        Sequel::WantsInput => (Tone::Warn, text!("sequel-wants-input").into()),
        Sequel::GoesOn => (Tone::Warn, text!("sequel-goes-on").into()),
        Sequel::Withheld => return (Tone::Plain, Vec::new()),
        Sequel::Refused(it) => (Tone::Bad, text!("sequel-refused", line = it.line, title = it.title, hint = it.hint)),
        Sequel::Broken { line, failure, .. } => (Tone::Bad, text!("sequel-broken", line = line, failure = failure)),
        Sequel::RuledOut(line) => (Tone::Warn, text!("sequel-ruled-out", line = line)),
        Sequel::Unchecked => (Tone::Warn, text!("sequel-unchecked").into()),
    };
    let is_about_annotation = matches!(sequel, Sequel::Broken { .. } | Sequel::RuledOut(_));
    let earlier = match sequel {
        Sequel::Broken { earlier: Some(value), .. } => Some(text!("sequel-earlier", value = value)),
        Sequel::Broken { has_old_parameter: true, .. } => Some(text!("sequel-old-parameter").into()),
        _ => None,
    };
    let part = marked_value(scene, source).filter(|_| is_about_annotation);
    (tone, [sentence].into_iter().chain(part).chain(earlier).collect())
}

/// `goal` is how the student has got here.
pub fn view(sight: &Sight, run: &Runnable, goal: Option<Goal>) -> Html {
    let is_last = sight.stop == sight.last_stop;
    let (tone, ending) = if is_last { sequel(sight, &run.source) } else { (Tone::Plain, Vec::new()) };
    let remark = match (goal, sight.is_goal_found) {
        (Some(Goal::Line(line)), false) => Some(text!("stepper-line-not-found", line = line)),
        (Some(Goal::Origin(_)), false) => Some(text!("stepper-never-written").into()),
        (Some(Goal::Origin(_)), true) => Some(text!("stepper-written-here").into()),
        _ => None,
    };
    let inputs = listed(&Datum::describe(&run.inputs.variables)).replace('`', "'");
    let given = (!inputs.is_empty() && (is_last || sight.stop == 0)).then(|| text!("stepper-inputs", inputs = inputs));
    let sentences: Vec<String> =
        remark.into_iter().chain(caption(&sight.scene, &run.source)).chain(ending).chain(given).collect();
    let class = classes!("notice", "told", tone.class());
    html! { <p {class} aria-live="polite"><span>{ with_code(&sentences.join(" ")) }</span></p> }
}
