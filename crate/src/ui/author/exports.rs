//! The form that exports the course, and the downloads that come of it.

use crate::api::{Course, Export, ExportInParts, ExportSettings, Exported, Format, PartsNeeded, USUAL_UPLOAD_BYTES};
use crate::ui::{
    engine::use_job,
    host,
    widgets::{
        JobStatus, Labelled, Tone, checkbox, choice_of, field, handler, mishap, notice, small_print, value_of,
        with_code,
    },
};
use yew::prelude::*;

const FORMATS: Labelled<Format> = &[
    (Format::Moodle, "Moodle XML, for a graded quiz"),
    (Format::Gift, "GIFT"),
    (Format::Scorm, "SCORM 1.2 package"),
    (Format::Html, "One HTML file, for use offline"),
    (Format::Print, "Printable exam and answer key"),
];

const FIRST_SETTINGS: ExportSettings =
    ExportSettings { format: Format::Moodle, count: 100, seed: 1, pictures: false, leave_out: false };

const ONLY_FOR_PRACTICE: &str =
    "Answers are checked in the student's browser, so this is for practice. For a graded exam, use Moodle XML.";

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
    if let Some(key) = &exported.key {
        host::download(&format!("{stem}-key.html"), key.as_bytes());
    }
}

fn number_field(label: &str, value: u64, set: Callback<u64>) -> Html {
    let onchange = set.reform(move |event: Event| value_of(&event).parse().unwrap_or(value));
    field(label, html! { <input type="number" min="1" value={value.to_string()} {onchange} /> })
}

fn settings_form(settings: &UseStateHandle<ExportSettings>, in_parts: &UseStateHandle<bool>) -> Html {
    let current = **settings;
    let set = handler!(settings => |changed| settings.set(changed));
    let set_format = set.reform(move |format| ExportSettings { format, ..current });
    let set_count = set.reform(move |count: u64| ExportSettings { count: count as usize, ..current });
    let set_seed = set.reform(move |seed| ExportSettings { seed, ..current });
    let set_leave_out = set.reform(move |leave_out| ExportSettings { leave_out, ..current });
    let set_pictures = set.reform(move |pictures| ExportSettings { pictures, ..current });
    let set_in_parts = handler!(in_parts => |is_on| in_parts.set(is_on));
    html! {
        <>
            { field("Format", choice_of(FORMATS, current.format, set_format)) }
            if current.format.carries_the_site() {
                { small_print(ONLY_FOR_PRACTICE) }
            } else {
                <div class="row">
                    { number_field("Variants of each", current.count as u64, set_count) }
                    { number_field("Seed", current.seed, set_seed) }
                </div>
            }
            if current.format.can_be_split() {
                { checkbox("Leave out what this format cannot carry", current.leave_out, set_leave_out) }
                { checkbox("Split into files of at most 2 MB", **in_parts, set_in_parts) }
            }
            if current.format == Format::Moodle {
                { checkbox("Show code as a picture", current.pictures, set_pictures) }
            }
        </>
    }
}

fn receipt(exported: &Exported) -> Html {
    let tone = if exported.notes.is_empty() { Tone::Good } else { Tone::Warn };
    let notes = exported.notes.iter().map(|note| html! { <p>{ with_code(note) }</p> });
    notice(tone, "Exported", notes.collect())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub course: Course,
}

#[component]
pub fn Exports(Props { course }: &Props) -> Html {
    let settings = use_state(|| FIRST_SETTINGS);
    let in_parts = use_state(|| false);
    let needs = use_job::<PartsNeeded>();
    let job = use_job::<ExportInParts>();
    let problem = use_state(|| None::<String>);
    let current = *settings;
    let most_bytes = if *in_parts { USUAL_UPLOAD_BYTES } else { usize::MAX };
    let export = handler!(job, course => |site| {
        let title = course.title.clone();
        let request = ExportInParts(Export { course: course.clone(), settings: current, site }, most_bytes);
        job.start_then(request, move |exported| download(exported, &title, current.format));
    });
    let export_with_site = handler!(export, problem => |names: Vec<String>| {
        let export = export.clone();
        let problem = problem.clone();
        wasm_bindgen_futures::spawn_local(async move {
            match host::site_parts(names).await {
                Ok(site) => export.emit(site),
                Err(why) => problem.set(Some(why)),
            }
        });
    });
    let start = handler!(needs, job, course, problem => |_| {
        problem.set(None);
        needs.clear();
        job.clear();
        if current.format.carries_the_site() {
            let export_with_site = export_with_site.clone();
            needs.start_then(PartsNeeded(course.clone()), move |names| export_with_site.emit(names.clone()));
        } else {
            export.emit(Vec::new());
        }
    });
    html! {
        <div class="stack">
            { settings_form(&settings, &in_parts) }
            <p><button type="button" class="primary" onclick={start}>{ "Export the course" }</button></p>
            <JobStatus status={needs.status()} stop={needs.stopper()} />
            <JobStatus status={job.status()} stop={job.stopper()} />
            <div role="status">
                { job.reply().as_deref().map(receipt) }
                { problem.as_deref().map(mishap) }
            </div>
        </div>
    }
}
