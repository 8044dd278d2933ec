//! Components and helpers that several views share.
//!
//! In come plain values and callbacks; out come nodes. All text is set as text and never as markup, so nothing that a
//! user wrote can act on the page. A piece with no state of its own is a function, not a component. Start at
//! `controls.rs`.

mod choices;
mod code;
mod controls;
mod editor;
mod notices;
mod text;

pub use choices::{Labelled, choice_of, menu, tabs_of};
pub use code::Code;
pub use controls::{
    NumberKeys, allow_drop, button, checkbox, choice, field, on_value, plain_button, sending, value_of,
};
pub use editor::{Completion, Editor, Note};
pub use notices::{JobStatus, Tone, mishap, notice, paragraph, problem_notice, with_code};
pub use text::{CopyButton, facts, formula, line_link, markup, one_line, small_print, tabs};

use yew::prelude::*;

/// A callback that owns clones of the named variables.
macro_rules! handler {
    ($($captured:ident),* => |$argument:tt $(: $type:ty)?| $body:expr) => {{
        $(let $captured = $captured.clone();)*
        yew::Callback::from(move |$argument $(: $type)?| $body)
    }};
}
pub(crate) use handler;

/// What a program printed.
pub fn output(label: &'static str, content: Html) -> Html {
    html! { <pre class="output" tabindex="0" role="group" aria-label={label}>{ content }</pre> }
}

/// Short enough to read out, and to put in a link.
pub fn random_seed() -> u64 {
    (js_sys::Math::random() * 1e6) as u64
}
