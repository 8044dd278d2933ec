//! The Deliver pane: exports, links, the snippet for embedding, and the last warnings.

use super::{PAUSE_MS, exports::Exports};
use crate::api::{Course, File, Problem, Review, Share};
use crate::ui::{
    engine::use_query,
    route::Route,
    widgets::{CopyButton, JobStatus, Labelled, Tone, choice_of, field, handler, notice, with_code},
};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Course,
    Exercise,
}

const EXTENTS: Labelled<Extent> = &[(Extent::Course, "The whole course"), (Extent::Exercise, "This exercise")];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub course: Course,
    pub file: File,
}

#[derive(PartialEq, Properties)]
struct WarningsProps {
    course: Course,
}

fn warning_row((name, warning): &(String, Problem)) -> Html {
    html! {
        <li>
            <b>{ name }</b>{ ": " }
            { with_code(&warning.title) }{ ". " }
            { with_code(&warning.hint) }
        </li>
    }
}

/// What `check` would warn of, in all exercises of the course.
#[component]
fn Warnings(WarningsProps { course }: &WarningsProps) -> Html {
    let job = use_query(Some(Review(course.clone())), PAUSE_MS);
    let found = job.reply_if(|asked| asked.0 == *course).unwrap_or_default();
    let list = html! { <ul class="stack tight bare">{ for found.iter().map(warning_row) }</ul> };
    html! {
        <>
            if !found.is_empty() {
                { notice(Tone::Warn, "Before students get this", list) }
            }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}

fn copy_buttons(packed_course: &str) -> Html {
    let route = Route::to_view("practice").with("c", packed_course);
    let address = route.clone().with("embed", 1).link().replace('&', "&amp;").replace('"', "%22");
    let looks = r#"title="Tracewright exercise" width="100%" height="640" style="border: 0""#;
    html! {
        <div class="row">
            <CopyButton label="Copy link" text={route.link()} />
            <CopyButton label="Embed" text={format!(r#"<iframe src="{address}" {looks}></iframe>"#)} />
        </div>
    }
}

#[component]
fn Links(Props { course, file }: &Props) -> Html {
    let extent = use_state(|| Extent::Course);
    let shared = match *extent {
        Extent::Course => course.clone(),
        Extent::Exercise => Course::new(course.title.clone(), vec![file.clone()]),
    };
    let job = use_query(Some(Share(shared)), 0);
    html! {
        <div class="stack">
            { field("Link or embed", choice_of(EXTENTS, *extent, handler!(extent => |chosen| extent.set(chosen)))) }
            { job.reply().map(|packed| copy_buttons(&packed)) }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </div>
    }
}

#[component]
pub fn Deliver(Props { course, file }: &Props) -> Html {
    html! {
        <div class="stack">
            <Exports course={course.clone()} />
            <Links course={course.clone()} file={file.clone()} />
            <Warnings course={course.clone()} />
        </div>
    }
}
