//! Stepping forward and back through a run.

mod memory;

use super::{
    engine::{Status, use_query},
    widgets::{Code, JobStatus, handler, on_value, one_line, output, with_code},
};
use crate::api::{Lines, Outline, Runnable, Snapshot, StepKind, StepTo, Survey};
use memory::Memory;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Runnable,
    /// The index of the step to show first. A number beyond the end shows the last one.
    #[prop_or_default]
    pub start: usize,
    /// The index of the last step that may be seen.
    #[prop_or_default]
    pub until: Option<usize>,
    /// For a stepper that a click elsewhere has opened.
    #[prop_or_default]
    pub takes_focus: bool,
}

fn tell(snapshot: &Snapshot, source: &str) -> String {
    let line = Lines::new(source).line(snapshot.span.start);
    let code = one_line(snapshot.span.text(source), 120).replace('`', "'");
    let method = snapshot.frames.last().map_or("", |frame| &frame.method);
    let what = match (snapshot.kind, snapshot.value.as_ref().map(|value| value.replace('`', "'"))) {
        (StepKind::Condition, Some(value)) => format!("`{code}` is {value}."),
        (StepKind::Selection, Some(value)) => format!("the switch chooses by `{value}`."),
        (StepKind::Call, _) => format!("`{method}` begins."),
        (StepKind::Return, Some(value)) => format!("`{method}` returns `{value}`."),
        (StepKind::Return, None) => format!("`{method}` ends."),
        (StepKind::Throw, Some(exception)) => format!("`{code}` throws {exception}."),
        (StepKind::Catch, Some(exception)) => format!("the {exception} is caught."),
        _ => format!("`{code}` has run."),
    };
    format!("Line {line}: {what}")
}

fn parts(snapshot: &Snapshot, source: &str) -> Html {
    let part = |(span, value): &(crate::api::Span, String)| html! { <li class="mono">{ span.text(source) }{ " → " }<b>{ value }</b></li> };
    html! {
        if !snapshot.parts.is_empty() {
            <div class="stack tight">
                <h3>{ "Worked out in this order" }</h3>
                <ol class="parts bare">{ for snapshot.parts.iter().map(part) }</ol>
            </div>
        }
    }
}

fn call_tree(outline: &Outline, index: usize, last: usize, go: &Callback<usize>) -> Html {
    let outermost = outline.calls.first().map_or(0, |first| first.depth);
    let call = |call: &crate::api::CallView| {
        let first = call.first_step;
        let open = (call.first_step..=call.last_step).contains(&index);
        html! {
            <li class={classes!("mono", open.then_some("open"))} style={format!("padding-left: {}em", call.depth.saturating_sub(outermost).min(24))}>
                <button type="button" class="plain" aria-current={open.then_some("step")} onclick={go.reform(move |_| first)}>{ &call.text }</button>
                if let Some(result) = call.result.as_ref().filter(|_| call.last_step <= index) { { format!(" → {result}") } }
            </li>
        }
    };
    html! {
        if outline.calls.len() > 1 {
            <details open=true>
                <summary class="caption">{ "Call tree" }</summary>
                <ol class="calls bare scrolls">{ for outline.calls.iter().filter(|call| call.first_step <= last).map(call) }</ol>
                if outline.more_calls > 0 { <p class="quiet small">{ format!("and {} more calls", outline.more_calls) }</p> }
            </details>
        }
    }
}

#[component]
pub fn Stepper(Props { run, start, until, takes_focus }: &Props) -> Html {
    let wanted = use_state_eq(|| *start);
    use_effect_with((run.clone(), *start), {
        let wanted = wanted.setter();
        move |(_, start)| wanted.set(*start)
    });
    let survey = use_query(Some(Survey(run.clone())), 0);
    let outline = survey.reply().filter(|_| survey.status() == Status::Idle);
    let last =
        outline.as_ref().and_then(|outline| outline.steps.checked_sub(1)).map(|last| last.min(until.unwrap_or(last)));
    let index = (*wanted).min(last.unwrap_or(0));
    let photo = use_query(last.map(|_| StepTo(run.clone(), index)), 0);
    let frame = use_node_ref();
    use_effect_with((run.clone(), *start, *takes_focus && photo.reply().is_some()), {
        let frame = frame.clone();
        move |(.., wanted)| drop(frame.cast::<web_sys::HtmlElement>().filter(|_| *wanted).map(|frame| frame.focus()))
    });
    let status = html! { <JobStatus status={if outline.is_some() { photo.status() } else { survey.status() }} stop={survey.stopper()} /> };
    let (Some(outline), Some(last), Some(snapshot)) = (outline, last, photo.reply().and_then(|reply| (*reply).clone()))
    else {
        return html! { <section class="card stack"><h2>{ "Step through the run" }</h2>{ status }</section> };
    };

    let go = handler!(wanted => |step| wanted.set(step));
    // `aria-disabled` keeps the focus on a button that has reached the end.
    let button = |label: &'static str, step: usize, class: Option<&'static str>| {
        html! { <button type="button" {class} aria-disabled={(step == index).then_some("true")} onclick={go.reform(move |_| step)}>{ label }</button> }
    };
    let position = format!(
        "Step {} of {}{}",
        snapshot.index + 1,
        last + 1,
        if last + 1 < outline.steps {
            " (the rest is for you to trace)"
        } else if outline.truncated {
            " (the run goes on)"
        } else {
            ""
        }
    );
    html! {
        <section class="card stack stepper" tabindex="-1" ref={frame}>
            <div class="row apart"><h2>{ "Step through the run" }</h2><span class="quiet position">{ &position }</span></div>
            <div class="row">
                { button("Start", 0, None) }
                { button("Back", index.saturating_sub(1), None) }
                { button("Next", last.min(index + 1), Some("primary")) }
                { button("End", last, None) }
                <input type="range" class="grow" aria-label="Step" aria-valuetext={position} min="0" max={last.to_string()} value={index.to_string()}
                    oninput={on_value::<InputEvent>(move |value| wanted.set(value.parse().unwrap_or(0)))} />
            </div>
            <div class="columns">
                <div class="stack">
                    <Code source={run.source.clone()} language={run.language} label="Program at this step" focus={snapshot.span} />
                    { call_tree(&outline, snapshot.index, last, &go) }
                </div>
                <div class="stack">
                    <p class="notice told" aria-live="polite"><span>{ with_code(&tell(&snapshot, &run.source)) }</span></p>
                    <Memory snapshot={snapshot.clone()} />
                    <div class="stack tight">
                        <h3>{ "Output" }</h3>
                        { output("Output so far", html! { <>{ &snapshot.output.0 }<mark>{ &snapshot.output.1 }</mark></> }) }
                    </div>
                    { parts(&snapshot, &run.source) }
                    { status }
                </div>
            </div>
        </section>
    }
}
