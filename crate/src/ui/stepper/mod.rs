//! Stepping forward and back through a run.
//!
//! In comes a program with its inputs; out come the code, the memory and the output after one step. Nothing is
//! recorded: the worker runs again up to the wanted step, so a long run costs no memory. Start at [`Stepper`].

mod memory;
mod telling;

use super::{
    engine::{Status, use_query},
    widgets::{Code, JobStatus, handler, on_value, output, with_code},
};
use crate::api::{Runnable, Snapshot, StepTo, Survey};
use crate::words::text;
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
    let status = if outline.is_some() { photo.status() } else { survey.status() };
    let status = html! { <JobStatus {status} stop={survey.stopper()} /> };
    let title = html! { <h2>{ text!("stepper-title") }</h2> };
    let snapshot = photo.reply().and_then(|reply| (*reply).clone());
    let (Some(outline), Some(last), Some(snapshot)) = (outline, last, snapshot) else {
        return html! { <section class="card stack">{ title }{ status }</section> };
    };

    let go = handler!(wanted => |step| wanted.set(step));
    let position = telling::position(&outline, snapshot.index, last);
    let label = text!("stepper-program");
    html! {
        <section class="card stack stepper" tabindex="-1" ref={frame}>
            <div class="row apart">{ title }<span class="quiet position">{ &position }</span></div>
            { controls(index, last, position, &go) }
            <div class="columns">
                <div class="stack">
                    <Code source={run.source.clone()} language={run.language} {label} focus={snapshot.span} />
                    { telling::call_tree(&outline, snapshot.index, last, &go) }
                </div>
                <div class="stack">
                    <p class="notice told" aria-live="polite">
                        <span>{ with_code(&telling::caption(&snapshot, &run.source)) }</span>
                    </p>
                    <Memory snapshot={snapshot.clone()} />
                    { printed(&snapshot) }
                    { telling::parts(&snapshot, &run.source) }
                    { status }
                </div>
            </div>
        </section>
    }
}

fn controls(index: usize, last: usize, position: String, go: &Callback<usize>) -> Html {
    // `aria-disabled` keeps the focus on a button that has reached the end.
    let button = |label: &'static str, step: usize, class: Option<&'static str>| {
        let onclick = go.reform(move |_| step);
        html! {
            <button type="button" {class} aria-disabled={(step == index).then_some("true")} {onclick}>{ label }</button>
        }
    };
    let slide = go.clone();
    let oninput = on_value::<InputEvent>(move |value| slide.emit(value.parse().unwrap_or(0)));
    html! {
        <div class="row">
            { button(text!("stepper-start"), 0, None) }
            { button(text!("stepper-back"), index.saturating_sub(1), None) }
            { button(text!("stepper-next"), last.min(index + 1), Some("primary")) }
            { button(text!("stepper-end"), last, None) }
            <input type="range" class="grow" aria-label={text!("stepper-slider")} aria-valuetext={position}
                min="0" max={last.to_string()} value={index.to_string()} {oninput} />
        </div>
    }
}

fn printed(snapshot: &Snapshot) -> Html {
    let (earlier, added) = &snapshot.output;
    html! {
        <div class="stack tight">
            <h3>{ text!("stepper-output") }</h3>
            { output(text!("stepper-output-so-far"), html! { <>{ earlier }<mark>{ added }</mark></> }) }
        </div>
    }
}
