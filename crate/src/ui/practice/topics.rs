//! The list of topics with the student's progress, and its export and import.

use super::keeping;
use crate::api::{
    Entry, OpenedCourse,
    progress::{CourseProgress, Progress},
};
use crate::ui::{host, route::Route, widgets::handler};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub course: Rc<OpenedCourse>,
    pub progress: CourseProgress,
    pub position: usize,
    pub route: Route,
    pub imported: Callback<()>,
}

fn import(files: host::Opened) -> Result<(), String> {
    for (_, text) in files? {
        let other = Progress::read(&text)?;
        keeping::change_stored(|progress| progress.merge(other));
    }
    Ok(())
}

#[component]
pub fn Topics(Props { course, progress, position, route, imported }: &Props) -> Html {
    let is_open = use_state(|| false);
    let message = use_state(String::new);
    let is_solved = |entry: &&Entry| progress.exercises.get(&entry.file.name).is_some_and(|record| record.solved > 0);
    let current = &course.entries[*position];
    let item = |entry: &Entry| {
        html! {
            <li>
                <span class="sign" role="img" aria-label={if is_solved(&entry) { "solved" } else { "open" }}>{ if is_solved(&entry) { "✓" } else { "○" } }</span>
                <a href={route.clone().with("e", &entry.file.name).href()} aria-current={(entry == current).then_some("true")}
                    onclick={handler!(is_open => |_| is_open.set(false))}>{ &entry.title }</a>
            </li>
        }
    };
    let mut topics: Vec<&String> = Vec::new();
    course.entries.iter().for_each(|entry| topics.extend((!topics.contains(&&entry.topic)).then_some(&entry.topic)));
    let topic = |name: &&String| {
        let entries: Vec<&Entry> = course.entries.iter().filter(|entry| entry.topic == **name).collect();
        let solved = entries.iter().copied().filter(is_solved).count();
        html! {
            <section class="stack tight">
                <div class="row apart"><h2>{ *name }</h2><span class="quiet small">{ format!("{solved} of {}", entries.len()) }</span></div>
                <progress aria-label={(*name).clone()} value={solved.to_string()} max={entries.len().to_string()} />
                <ul class="bare">{ for entries.into_iter().map(item) }</ul>
            </section>
        }
    };
    let open = handler!(message, imported => |files| {
        message.set(import(files).err().unwrap_or("Imported.".into()));
        imported.emit(());
    });
    let export = |_| host::download("tracewright-progress.json", keeping::stored().write().as_bytes());
    html! {
        <nav class="stack" aria-label="Topics">
            <div class="row apart">
                <span class="quiet">{ format!("{} › {} · exercise {} of {}", course.title, current.topic, position + 1, course.entries.len()) }</span>
                <button type="button" aria-expanded={is_open.to_string()} onclick={handler!(is_open => |_| is_open.set(!*is_open))}>
                    { format!("Topics: {} of {} solved", course.entries.iter().filter(is_solved).count(), course.entries.len()) }
                </button>
            </div>
            if *is_open {
                <div class="card stack">
                    <div class="topics">{ for topics.iter().map(topic) }</div>
                    if host::scorm_resume().is_none() {
                        <div class="row small">
                            <button type="button" onclick={export}>{ "Export progress" }</button>
                            { host::file_button("Import progress", &open) }
                            <span role="status">{ &*message }</span>
                        </div>
                    }
                </div>
            }
        </nav>
    }
}
