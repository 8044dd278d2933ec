//! The list of topics with the student's progress, and its export and import.

use super::{keeping, onward};
use crate::api::{
    Entry, OpenedCourse,
    progress::{CourseProgress, Progress},
};
use crate::ui::{
    host,
    route::Route,
    widgets::{button, handler},
};
use crate::words::text;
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

/// Until the first review among these exercises. Zero if one is due.
fn days_to_review(entries: &[&Entry], progress: &CourseProgress) -> Option<u32> {
    let reviews = entries.iter().filter_map(|entry| progress.exercises.get(&entry.file.name)?.habit.review);
    reviews.map(|review| review.due.saturating_sub(host::today())).min()
}

fn review_badge(days: u32) -> Html {
    let label = if days == 0 { text!("topic-due").into() } else { text!("topic-due-later", days = days) };
    html! { <span class={classes!("badge", (days == 0).then_some("warn"))}>{ label }</span> }
}

fn review_button(course: &OpenedCourse, progress: &CourseProgress, route: &Route) -> Option<Html> {
    let due = onward::due(course, progress);
    let first = (*due.first()?).clone();
    let route = route.clone();
    Some(button(&text!("review", count = due.len()), Callback::from(move |_| onward::review_of(&first, &route).go())))
}

#[component]
pub fn Topics(Props { course, progress, position, route, imported }: &Props) -> Html {
    let is_open = use_state(|| false);
    let message = use_state(String::new);
    let is_solved = |entry: &&Entry| progress.exercises.get(&entry.file.name).is_some_and(|record| record.solved > 0);
    let current = &course.entries[*position];
    let close = handler!(is_open => |_| is_open.set(false));
    let item = |entry: &Entry| {
        let (tone, sign, word) = match (days_to_review(&[entry], progress), is_solved(&entry)) {
            (Some(0), _) => ("warn", "↻", text!("entry-due")),
            (_, true) => ("good", "✓", text!("entry-solved")),
            (_, false) => ("", "○", text!("entry-open")),
        };
        let href = route.clone().with("e", &entry.file.name).href();
        html! {
            <li>
                <span class={classes!("sign", tone)} role="img" aria-label={word}>{ sign }</span>
                <a {href} aria-current={(entry == current).then_some("true")} onclick={&close}>{ &entry.title }</a>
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
                <div class="row apart">
                    <h2 class="grow">{ *name }</h2>
                    { days_to_review(&entries, progress).map(review_badge) }
                    <span class="quiet small">{ text!("topic-solved", solved = solved, count = entries.len()) }</span>
                </div>
                <progress aria-label={(*name).clone()} value={solved.to_string()} max={entries.len().to_string()} />
                <ul class="bare">{ for entries.into_iter().map(item) }</ul>
            </section>
        }
    };
    let open = handler!(message, imported => |files| {
        message.set(import(files).err().unwrap_or(text!("progress-imported").into()));
        imported.emit(());
    });
    let export = |_| host::download("tracewright-progress.json", keeping::stored().write().as_bytes());
    let count = course.entries.len();
    let solved = course.entries.iter().filter(is_solved).count();
    let number = position + 1;
    let place = text!("course-position", course = course.title, topic = current.topic, number = number, count = count);
    let toggle = handler!(is_open => |_| is_open.set(!*is_open));
    html! {
        <nav class="stack" aria-label={text!("topics")}>
            <div class="row apart">
                <span class="quiet grow place">{ place }</span>
                { review_button(course, progress, route) }
                <button type="button" aria-expanded={is_open.to_string()} onclick={toggle}>
                    { text!("topics-solved", solved = solved, count = count) }
                </button>
            </div>
            if *is_open {
                <div class="card stack">
                    <div class="topics">{ for topics.iter().map(topic) }</div>
                    if let Some(days @ 1..) = days_to_review(&course.entries.iter().collect::<Vec<_>>(), progress) {
                        <p class="quiet small">{ text!("review-later", days = days) }</p>
                    }
                    if host::scorm_resume().is_none() {
                        <div class="row small">
                            { button(text!("progress-export"), export.into()) }
                            { host::file_button(text!("progress-import"), &open) }
                            <span role="status">{ &*message }</span>
                        </div>
                    }
                </div>
            }
        </nav>
    }
}
