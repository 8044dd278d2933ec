//! The small controls of the studio's views. A choice among fixed things is made by value, and never by position.

use super::widgets::{Tone, choice, notice, tabs};
use yew::prelude::*;

/// The things to choose from, each with its label.
pub type Labelled<T> = &'static [(T, &'static str)];

fn position_of<T: PartialEq>(all: Labelled<T>, chosen: T) -> usize {
    all.iter().position(|(value, _)| *value == chosen).unwrap_or(0)
}

pub fn tabs_of<T: Copy + PartialEq>(all: Labelled<T>, chosen: T, choose: Callback<T>) -> Html {
    let labels: Vec<&str> = all.iter().map(|(_, label)| *label).collect();
    tabs(&labels, position_of(all, chosen), choose.reform(|position: usize| all[position].0))
}

pub fn choice_of<T: Copy + PartialEq>(all: Labelled<T>, chosen: T, choose: Callback<T>) -> Html {
    let labels = all.iter().map(|(_, label)| *label);
    choice(labels, position_of(all, chosen), choose.reform(|position: usize| all[position].0))
}

/// A list that always shows its heading. It reports the position among the entries.
pub fn menu<'a>(heading: &'a str, entries: impl IntoIterator<Item = &'a str>, choose: Callback<usize>) -> Html {
    let choose_entry = Callback::from(move |position: usize| {
        if let Some(entry) = position.checked_sub(1) {
            choose.emit(entry);
        }
    });
    choice([heading].into_iter().chain(entries), 0, choose_entry)
}

/// It reports the new state.
pub fn checkbox(label: &str, checked: bool, set: Callback<bool>) -> Html {
    html! {
        <label class="row">
            <input type="checkbox" {checked} onchange={set.reform(move |_| !checked)} />
            { label }
        </label>
    }
}

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{ label }</button> }
}

/// A click that hands over the value.
pub fn sending<T: Clone + 'static>(value: T, to: &Callback<T>) -> Callback<MouseEvent> {
    to.reform(move |_| value.clone())
}

pub fn small_print(text: &str) -> Html {
    html! { <p class="quiet small">{ text }</p> }
}

pub fn mishap(why: &str) -> Html {
    notice(Tone::Bad, "That did not work", html! { <p>{ why }</p> })
}

/// Without this as `ondragover`, a browser opens a dropped file in place of the page.
pub fn allow_drop(event: DragEvent) {
    event.prevent_default();
}
