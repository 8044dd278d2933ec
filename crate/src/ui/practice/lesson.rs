//! The lesson that opens a topic, with its worked example.

use crate::api::{Extra, Lesson, OpenedCourse, Steppable, progress::CourseProgress};
use crate::ui::widgets::{button, handler, with_code};
use crate::ui::{stepper::Stepper, storage};
use crate::words::text;
use yew::prelude::*;

/// The topics whose lessons were closed, one in a line.
const KEY: &str = "lessons";

fn was_closed(topic: &str) -> bool {
    storage::load(KEY).is_some_and(|topics| topics.lines().any(|line| line == topic))
}

fn note_closed(topic: &str) {
    if !was_closed(topic) {
        storage::save(KEY, &format!("{}{topic}\n", storage::load(KEY).unwrap_or_default()));
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    lesson: Lesson,
    close: Callback<MouseEvent>,
}

#[component]
fn LessonCard(Props { lesson, close }: &Props) -> Html {
    let shows_example = use_state(|| false);
    let title = text!("lesson-title", topic = lesson.topic);
    let show = handler!(shows_example => |_| shows_example.set(true));
    let first_extra = if lesson.shows_turns { Extra::Turns } else { Extra::Nothing };
    html! {
        <section class="stack tight" aria-label={title.clone()}>
            <div class="card stack tight lesson">
                <h2>{ title }</h2>
                <div class="prose">{ for lesson.text.lines().map(|line| html! { <p>{ with_code(line) }</p> }) }</div>
                if !*shows_example {
                    <div class="row">
                        { button(text!("lesson-show-example"), show) }
                        { button(text!("lesson-skip"), close.clone()) }
                    </div>
                }
            </div>
            if *shows_example {
                <Stepper at={Steppable::from(lesson)} {first_extra} takes_focus=true>
                    <div class="row apart">
                        <p class="prose grow"><b>{ with_code(&lesson.advice) }</b></p>
                        { button(text!("lesson-done"), close.clone()) }
                    </div>
                </Stepper>
            }
        </section>
    }
}

/// Gives the lesson of this exercise's topic if it is open, or else the button that opens it. With `may_open`, it opens
/// by itself for a student who has not yet answered anything in the topic.
#[hook]
pub fn use_lesson(
    course: &OpenedCourse,
    progress: &CourseProgress,
    position: usize,
    may_open: bool,
) -> (Option<Html>, Option<Html>) {
    let topic = course.entries[position].topic.clone();
    // Decided once for each exercise, so that nothing moves when an answer is checked.
    let opens_itself = use_memo(position, |_| {
        let own = course.entries.iter().filter(|entry| entry.topic == topic);
        let mut records = own.filter_map(|entry| progress.exercises.get(&entry.file.name));
        may_open
            && !was_closed(&topic)
            && records.all(|it| it.attempts == 0 && it.best == 0 && it.habit.review.is_none())
    });
    let chosen = use_state(|| None::<(usize, bool)>);
    let is_open = chosen.filter(|(own, _)| *own == position).map_or(*opens_itself, |(_, is_open)| is_open);
    let Some(lesson) = course.lessons.iter().find(|lesson| lesson.topic == topic).cloned() else { return (None, None) };
    let open = handler!(chosen => |_| chosen.set(Some((position, true))));
    let close = handler!(chosen, topic => |_| {
        note_closed(&topic);
        chosen.set(Some((position, false)));
    });
    match is_open {
        true => (Some(html! { <div><LessonCard key={topic} {lesson} {close} /></div> }), None),
        false => (None, Some(button(text!("lesson-open"), open))),
    }
}
