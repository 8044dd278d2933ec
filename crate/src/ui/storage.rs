//! The browser's storage, which can be missing, blocked or full. What it refuses is kept until the page closes.

use super::widgets::{Tone, handler, notice, paragraph};
use crate::words::text;
use std::{
    cell::{Cell, RefCell},
    collections::HashMap,
};
use yew::prelude::*;

thread_local! {
    static UNSAVED: RefCell<HashMap<String, String>> = RefCell::default();
    static HAS_FAILED: Cell<bool> = const { Cell::new(false) };
}

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}

pub fn load(key: &str) -> Option<String> {
    UNSAVED
        .with_borrow(|unsaved| unsaved.get(key).cloned())
        .or_else(|| storage()?.get_item(&format!("tracewright.{key}")).ok()?)
}

pub fn save(key: &str, text: &str) {
    let is_saved = storage().is_some_and(|storage| storage.set_item(&format!("tracewright.{key}"), text).is_ok());
    HAS_FAILED.set(!is_saved);
    UNSAVED.with_borrow_mut(
        |unsaved| if is_saved { unsaved.remove(key) } else { unsaved.insert(key.into(), text.into()) },
    );
}

pub fn is_working() -> bool {
    storage().is_some() && !HAS_FAILED.get()
}

/// Calls back when another tab has stored something, so that this one does not go on to overwrite it.
#[hook]
pub fn use_other_tabs(changed: Callback<()>) {
    use_effect_with((), move |()| {
        let listener = gloo::events::EventListener::new(&gloo::utils::window(), "storage", move |_| changed.emit(()));
        move || drop(listener)
    });
}

/// A text that survives a reload, and its setter.
#[hook]
pub fn use_stored(key: String, initial: &'static str) -> (String, Callback<String>) {
    let text = use_state_eq(|| load(&key).unwrap_or_else(|| initial.into()));
    use_other_tabs(handler!(text, key => |()| load(&key).into_iter().for_each(|stored| text.set(stored))));
    let set = handler!(text => |new: String| {
        save(&key, &new);
        text.set(new);
    });
    ((*text).clone(), set)
}

/// `title` says what is not kept.
pub fn warning(title: &str) -> Html {
    html! { if !is_working() { { notice(Tone::Warn, title, paragraph(text!("storage-not-working"))) } } }
}
