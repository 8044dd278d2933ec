//! The buttons under an answer.

use super::{onward::Onward, seen};
use crate::api::{Another, Pose, Question, progress::Record};
use crate::ui::widgets::{JobStatus, button, handler, one_line, plain_button, random_seed};
use crate::ui::{engine::use_job, host};
use crate::words::text;
use yew::prelude::*;

/// A reply comes late, so it changes the record as that is then.
pub type Change = Box<dyn FnOnce(&mut Record)>;

pub fn changing<T: 'static>(change: &Callback<Change>, apply: impl Fn(&mut Record) + Copy + 'static) -> Callback<T> {
    change.reform(move |_| Box::new(apply) as Change)
}

/// A button that is not on offer keeps its room, so that no other one moves under the finger.
pub fn help_buttons(record: &Record, question: &Question, change: &Callback<Change>) -> Html {
    let is_open = !record.is_solved && !record.saw_solution;
    let has_more_hints = record.hints < question.hints.len();
    let button = |label: &str, is_offered: bool, apply: fn(&mut Record)| {
        let onclick = changing(change, apply);
        html! { <button type="button" class={(!is_offered).then_some("absent")} {onclick}>{ label }</button> }
    };
    html! {
        <>
            { button(text!("sheet-hint"), is_open && has_more_hints, |record| record.hints += 1) }
            { button(text!("sheet-show-solution"), is_open && !has_more_hints, |record| record.give_up(host::today())) }
        </>
    }
}

pub fn ways_back(record: &Record, change: &Callback<Change>) -> Html {
    let has_several = record.begun_elsewhere().count() > 1;
    let way = |earlier: &Record| {
        let seed = earlier.seed;
        let onclick = changing(change, move |record| *record = record.with_linked_seed(seed));
        let label = match has_several {
            true => text!("sheet-answered-instance", answer = one_line(&earlier.answer.join(" "), 20)),
            false => text!("sheet-other-instance").into(),
        };
        html! { <p>{ plain_button(&label, onclick) }</p> }
    };
    record.begun_elsewhere().map(way).collect()
}

/// What draws an instance that the student has not seen, and the status of that work.
#[hook]
pub fn use_another(
    pose: &Pose,
    question: &Question,
    is_current: bool,
    change: &Callback<Change>,
) -> (Callback<()>, Html) {
    let drawing = use_job::<Another>();
    let fingerprint = question.fingerprint();
    use_effect_with((pose.file.name.clone(), fingerprint), |(name, fingerprint)| drop(seen::note(name, *fingerprint)));
    let another = handler!(drawing, change, pose => |()| if is_current {
        let name = pose.file.name.clone();
        let pose = Pose { seed: random_seed(), ..pose.clone() };
        let request = Another { pose, seen: seen::note(&name, fingerprint) };
        let change = change.clone();
        drawing.start_then(request, move |&drawn| {
            if drawn.starts_over {
                seen::start_over(&name);
            }
            change.emit(Box::new(move |record| *record = record.with_linked_seed(drawn.seed)));
        });
    });
    let status = html! { <JobStatus status={drawing.status()} stop={drawing.stopper()} retry={another.clone()} /> };
    (another, status)
}

/// The main one stays the same element, so that it keeps the focus.
fn main_and_another(label: &str, main: &Callback<()>, another: Option<&Callback<()>>) -> Html {
    let onclick = handler!(main => |event: MouseEvent| {
        event.prevent_default();
        // The second half of a double click on Check would go on at once.
        if event.detail() < 2 {
            main.emit(());
        }
    });
    html! {
        <>
            <button class="primary" {onclick}>{ label }</button>
            { another.map(|another| button(text!("sheet-another"), another.reform(|_| ()))) }
        </>
    }
}

pub fn buttons_before_correct(check: &Callback<()>, another: &Callback<()>) -> Html {
    main_and_another(text!("sheet-check"), check, Some(another))
}

/// The way on leads to another instance for as long as this exercise is not done.
pub fn buttons_after_correct(record: &Record, onward: Option<&Onward>, another: &Callback<()>) -> Html {
    let is_done = record.solved > 0 && !record.saw_solution && !record.habit.is_due(host::today());
    match onward.and_then(|it| it.next.clone()).filter(|_| is_done) {
        Some((label, route)) => main_and_another(label, &Callback::from(move |()| route.go()), Some(another)),
        None => main_and_another(text!("sheet-another"), another, None),
    }
}
