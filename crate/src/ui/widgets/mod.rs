//! Components and helpers that several views share. All text is set as text, never as markup.

mod code;
mod editor;
mod notices;

pub use code::Code;
pub use editor::{Completion, Editor, Note};
pub use notices::{JobStatus, Tone, notice, problem_notice, with_code};

use wasm_bindgen::JsValue;
use yew::prelude::*;

/// A callback that owns clones of the named variables.
macro_rules! handler {
    ($($captured:ident),* => |$argument:pat_param| $body:expr) => {{
        $(let $captured = $captured.clone();)*
        yew::Callback::from(move |$argument| $body)
    }};
}
pub(crate) use handler;

/// The value of the input, text area or list that an event comes from.
pub fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &JsValue::from_str("value")).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

pub fn on_value<E: AsRef<Event> + 'static>(set: impl Fn(String) + 'static) -> Callback<E> {
    Callback::from(move |event: E| set(value_of(event.as_ref())))
}

pub fn field(label: &str, control: Html) -> Html {
    html! { <label class="field"><span>{ label }</span>{ control }</label> }
}

/// A list to choose from. It reports the position of the choice.
pub fn choice<'a>(options: impl IntoIterator<Item = &'a str>, chosen: usize, choose: Callback<usize>) -> Html {
    let option = |(position, label): (usize, &str)| html! { <option value={position.to_string()} selected={position == chosen}>{ label }</option> };
    let onchange = on_value(move |value| choose.emit(value.parse().unwrap_or(0)));
    html! { <select {onchange}>{ for options.into_iter().enumerate().map(option) }</select> }
}

/// What a program printed.
pub fn output(label: &'static str, content: Html) -> Html {
    html! { <pre class="output" tabindex="0" role="group" aria-label={label}>{ content }</pre> }
}

/// Short enough to read out, and to put in a link.
pub fn random_seed() -> u64 {
    (js_sys::Math::random() * 1e6) as u64
}

/// Keeps the browser from loading another page.
pub fn submitted(event: &SubmitEvent) {
    event.prevent_default();
}
