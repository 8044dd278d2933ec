//! Exports, links, and the snippet for embedding.

use crate::api::{
    Course, Export, ExportInParts, ExportSettings, Exported, File, Format, PartsNeeded, Problem, Review, Share,
    USUAL_UPLOAD_BYTES,
};
use crate::ui::{
    engine::{use_job, use_query},
    host,
    route::Route,
    widgets::{CopyButton, JobStatus, Tone, choice, field, handler, notice, on_value, with_code},
};
use yew::prelude::*;

const FORMATS: [(Format, &str); 5] = [
    (Format::Moodle, "Moodle XML, for a graded quiz"),
    (Format::Gift, "GIFT"),
    (Format::Scorm, "SCORM 1.2 package"),
    (Format::Html, "One HTML file, for use offline"),
    (Format::Print, "Printable exam and answer key"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub course: Course,
    pub file: File,
}

fn download(exported: &Exported, title: &str, format: Format) {
    let stem: String = title.chars().take(80).map(|c| if c.is_alphanumeric() { c } else { '-' }).collect();
    let parts = [&exported.bytes[..]].into_iter().chain(exported.more_parts.iter().map(String::as_bytes));
    for (bytes, number) in parts.zip(1..) {
        let suffix = match format {
            Format::Print => "-exam".into(),
            _ if exported.more_parts.is_empty() => String::new(),
            _ => format!("-{number}"),
        };
        host::download(&format!("{stem}{suffix}.{}", format.extension()), bytes);
    }
    exported.key.iter().for_each(|key| host::download(&format!("{stem}-key.html"), key.as_bytes()));
}

/// What `check` would warn of, in all exercises of the course.
#[component]
fn Warnings(Props { course, .. }: &Props) -> Html {
    let job = use_query(Some(Review(course.clone())), super::PAUSE_MS);
    let found = job.reply_if(|asked| asked.0 == *course).unwrap_or_default();
    let row = |(name, warning): &(String, Problem)| {
        html! { <li><b>{ name }</b>{ ": " }{ with_code(&warning.title) }{ ". " }{ with_code(&warning.hint) }</li> }
    };
    html! {
        <>
            if !found.is_empty() { { notice(Tone::Warn, "Before students get this", html! { <ul class="stack tight bare">{ for found.iter().map(row) }</ul> }) } }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}

#[component]
fn Exports(Props { course, .. }: &Props) -> Html {
    let settings =
        use_state(|| ExportSettings { format: Format::Moodle, count: 100, seed: 1, pictures: false, leave_out: false });
    let needs = use_job::<PartsNeeded>();
    let job = use_job::<ExportInParts>();
    let problem = use_state(|| None);
    let in_parts = use_state(|| false);
    let current = *settings;
    let most_bytes = if *in_parts { USUAL_UPLOAD_BYTES } else { usize::MAX };
    let export = handler!(job, course => |site| {
        let title = course.title.clone();
        let request = ExportInParts(Export { course: course.clone(), settings: current, site }, most_bytes);
        job.start_then(request, move |exported| download(exported, &title, current.format));
    });
    let start = handler!(needs, job, course, problem => |()| {
        let export = export.clone();
        let problem = problem.clone();
        problem.set(None);
        needs.clear();
        job.clear();
        if !current.format.carries_the_site() {
            return export.emit(Vec::new());
        }
        needs.start_then(PartsNeeded(course.clone()), move |names| {
            let export = export.clone();
            let problem = problem.clone();
            let names = names.clone();
            wasm_bindgen_futures::spawn_local(async move { host::site_parts(names).await.map_or_else(|why| problem.set(Some(why)), |site| export.emit(site)) });
        });
    });
    let number = |label, value: u64, with: fn(ExportSettings, u64) -> ExportSettings| {
        let settings = settings.clone();
        field(
            label,
            html! { <input type="number" min="1" value={value.to_string()} onchange={on_value::<Event>(move |text| settings.set(with(current, text.parse().unwrap_or(value))))} /> },
        )
    };
    let switch = |label: &'static str, checked: bool, toggled: ExportSettings| {
        html! { <label class="row"><input type="checkbox" {checked} onchange={handler!(settings => |_| settings.set(toggled))} />{ label }</label> }
    };
    let notes = |notes: &[String]| notes.iter().map(|note| html! { <p>{ with_code(note) }</p> }).collect();
    html! {
        <div class="stack">
            { field("Format", choice(FORMATS.map(|it| it.1), current.format as usize, handler!(settings => |at: usize| settings.set(ExportSettings { format: FORMATS[at].0, ..current })))) }
            if current.format.carries_the_site() {
                <p class="quiet small">{ "Answers are checked in the student's browser, so this is for practice. For a graded exam, use Moodle XML." }</p>
            } else {
                <div class="row">
                    { number("Variants of each", current.count as u64, |it, count| ExportSettings { count: count as usize, ..it }) }
                    { number("Seed", current.seed, |it, seed| ExportSettings { seed, ..it }) }
                </div>
            }
            if current.format.can_be_split() {
                { switch("Leave out what this format cannot carry", current.leave_out, ExportSettings { leave_out: !current.leave_out, ..current }) }
                <label class="row"><input type="checkbox" checked={*in_parts} onchange={handler!(in_parts => |_| in_parts.set(!*in_parts))} />{ "Split into files of at most 2 MB" }</label>
            }
            if current.format == Format::Moodle { { switch("Show code as a picture", current.pictures, ExportSettings { pictures: !current.pictures, ..current }) } }
            <p><button type="button" class="primary" onclick={start.reform(|_| ())}>{ "Export the course" }</button></p>
            <JobStatus status={needs.status()} stop={needs.stopper()} />
            <JobStatus status={job.status()} stop={job.stopper()} />
            <div role="status">
                { job.reply().map(|reply| notice(if reply.notes.is_empty() { Tone::Good } else { Tone::Warn }, "Exported", notes(&reply.notes))) }
                { problem.as_ref().map(|why| notice(Tone::Bad, "That did not work", html! { <p>{ why }</p> })) }
            </div>
        </div>
    }
}

#[component]
fn Links(Props { course, file }: &Props) -> Html {
    let is_whole = use_state(|| true);
    let shared = if *is_whole { course.clone() } else { Course::new(course.title.clone(), vec![file.clone()]) };
    let job = use_query(Some(Share(shared)), 0);
    let buttons = |packed: &str| {
        let route = Route::to_view("practice").with("c", packed);
        let address = route.clone().with("embed", 1).link().replace('&', "&amp;").replace('"', "%22");
        let snippet = format!(
            "<iframe src=\"{address}\" title=\"Tracewright exercise\" width=\"100%\" height=\"640\" style=\"border: 0\"></iframe>"
        );
        html! { <div class="row"><CopyButton label="Copy link" text={route.link()} /><CopyButton label="Embed" text={snippet} /></div> }
    };
    html! {
        <div class="stack">
            { field("Link or embed", choice(["The whole course", "This exercise"], usize::from(!*is_whole), handler!(is_whole => |at: usize| is_whole.set(at == 0)))) }
            { job.reply().map(|packed| buttons(&packed)) }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </div>
    }
}

#[component]
pub fn Deliver(Props { course, file }: &Props) -> Html {
    html! { <div class="stack"><Exports course={course.clone()} file={file.clone()} /><Links course={course.clone()} file={file.clone()} /><Warnings course={course.clone()} file={file.clone()} /></div> }
}
