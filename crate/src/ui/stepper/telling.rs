//! What is said about a step: its caption, its parts, and its place among the calls.

use crate::api::{CallView, Lines, Outline, Snapshot, Span, StepKind};
use crate::ui::widgets::one_line;
use crate::words::text;
use yew::prelude::*;

const MAX_QUOTED_CODE: usize = 120;
const MAX_INDENTATION: usize = 24;

pub fn caption(snapshot: &Snapshot, source: &str) -> String {
    let line = Lines::new(source).line(snapshot.span.start);
    let code = one_line(snapshot.span.text(source), MAX_QUOTED_CODE).replace('`', "'");
    let method = snapshot.frames.last().map_or("", |frame| &frame.method);
    match (snapshot.kind, snapshot.value.as_ref().map(|value| value.replace('`', "'"))) {
        (StepKind::Condition, Some(value)) => text!("step-condition", line = line, code = code, value = value),
        (StepKind::Selection, Some(value)) => text!("step-selection", line = line, value = value),
        (StepKind::Call, _) => text!("step-call", line = line, method = method),
        (StepKind::Return, Some(value)) => text!("step-return", line = line, method = method, value = value),
        (StepKind::Return, None) => text!("step-end", line = line, method = method),
        (StepKind::Throw, Some(exception)) => text!("step-throw", line = line, code = code, exception = exception),
        (StepKind::Catch, Some(exception)) => text!("step-catch", line = line, exception = exception),
        _ => text!("step-statement", line = line, code = code),
    }
}

/// `last` is the index of the last step that may be seen.
pub fn position(outline: &Outline, index: usize, last: usize) -> String {
    let step = index + 1;
    let steps = last + 1;
    if steps < outline.steps {
        text!("stepper-position-for-you", step = step, steps = steps)
    } else if outline.truncated {
        text!("stepper-position-goes-on", step = step, steps = steps)
    } else {
        text!("stepper-position", step = step, steps = steps)
    }
}

pub fn parts(snapshot: &Snapshot, source: &str) -> Html {
    let part = |(span, value): &(Span, String)| {
        html! { <li class="mono">{ span.text(source) }{ " → " }<b>{ value }</b></li> }
    };
    html! {
        if !snapshot.parts.is_empty() {
            <div class="stack tight">
                <h3>{ text!("stepper-parts") }</h3>
                <ol class="parts bare">{ for snapshot.parts.iter().map(part) }</ol>
            </div>
        }
    }
}

pub fn call_tree(outline: &Outline, index: usize, last: usize, go: &Callback<usize>) -> Html {
    let outermost = outline.calls.first().map_or(0, |first| first.depth);
    let row = |call: &CallView| {
        let first = call.first_step;
        let is_open = (call.first_step..=call.last_step).contains(&index);
        let style = format!("padding-left: {}em", call.depth.saturating_sub(outermost).min(MAX_INDENTATION));
        let onclick = go.reform(move |_| first);
        let result = call.result.as_ref().filter(|_| call.last_step <= index);
        html! {
            <li class={classes!("mono", is_open.then_some("open"))} {style}>
                <button type="button" class="plain" aria-current={is_open.then_some("step")} {onclick}>
                    { &call.text }
                </button>
                { result.map(|result| format!(" → {result}")) }
            </li>
        }
    };
    let begun = outline.calls.iter().filter(|call| call.first_step <= last);
    html! {
        if outline.calls.len() > 1 {
            <details open=true>
                <summary class="caption">{ text!("stepper-call-tree") }</summary>
                <ol class="calls bare scrolls">{ for begun.map(row) }</ol>
                if outline.more_calls > 0 {
                    <p class="quiet small">{ text!("stepper-more-calls", count = outline.more_calls) }</p>
                }
            </details>
        }
    }
}
