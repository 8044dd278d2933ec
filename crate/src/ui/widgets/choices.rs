//! Choices among fixed things, made by value and never by position.

use super::{controls::choice, text::tabs};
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
