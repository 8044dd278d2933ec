//! The stepper's buttons, slider and keys.

use crate::api::{Goal, Sequel, Sight};
use crate::ui::widgets::on_value;
use crate::words::text;
use yew::prelude::*;

pub struct Controls<'c> {
    /// The stop that is shown, or on its way.
    pub stop: usize,
    pub sight: &'c Sight,
    pub go: &'c Callback<Goal>,
}

/// A button, with the key that does the same.
struct Action {
    label: &'static str,
    key: &'static str,
    goal: Goal,
    is_possible: bool,
}

impl Controls<'_> {
    fn actions(&self) -> [Action; 6] {
        let last = self.sight.last_stop;
        let is_in_a_call = self.sight.scene.frames.len() > 1;
        let back = |label, key, stop| Action { label, key, goal: Goal::Stop(stop), is_possible: self.stop > 0 };
        let on = |label, key, goal| Action { label, key, goal, is_possible: self.stop < last };
        [
            back(text!("stepper-start"), "Home", 0),
            back(text!("stepper-back"), "ArrowLeft", self.stop.saturating_sub(1)),
            on(text!("stepper-next"), "ArrowRight", Goal::Stop(self.stop + 1)),
            on(text!("stepper-over"), "O", Goal::Over),
            Action { is_possible: self.stop < last && is_in_a_call, ..on(text!("stepper-out"), "U", Goal::Out) },
            on(text!("stepper-end"), "End", Goal::Stop(last)),
        ]
    }

    /// They work anywhere in the stepper, but not in a field.
    pub fn keys(&self) -> Callback<KeyboardEvent> {
        let actions = self.actions();
        let go = self.go.clone();
        Callback::from(move |event: KeyboardEvent| {
            let is_in_a_field =
                event.target_unchecked_into::<web_sys::Element>().matches("input, textarea") == Ok(true);
            let is_plain = !(is_in_a_field || event.alt_key() || event.ctrl_key() || event.meta_key());
            if let Some(action) = actions.iter().find(|it| is_plain && it.key.eq_ignore_ascii_case(&event.key())) {
                event.prevent_default();
                if action.is_possible {
                    go.emit(action.goal);
                }
            }
        })
    }

    fn position(&self) -> String {
        let step = self.sight.stop + 1;
        let steps = self.sight.last_stop + 1;
        match self.sight.sequel {
            Sequel::Withheld => text!("stepper-position-for-you", step = step, steps = steps),
            Sequel::GoesOn | Sequel::WantsInput => text!("stepper-position-goes-on", step = step, steps = steps),
            _ => text!("stepper-position", step = step, steps = steps),
        }
    }

    pub fn view(&self) -> Html {
        // `aria-disabled` keeps the focus on a button that has reached the end.
        let button = |Action { label, key, goal, is_possible }| {
            let onclick = is_possible.then(|| self.go.reform(move |_| goal));
            let class = (key == "ArrowRight").then_some("primary");
            let disabled = (!is_possible).then_some("true");
            html! {
                <button type="button" {class} aria-keyshortcuts={key} aria-disabled={disabled} {onclick}>
                    { label }
                </button>
            }
        };
        let go = self.go.clone();
        let oninput = on_value::<InputEvent>(move |value| go.emit(Goal::Stop(value.parse().unwrap_or(0))));
        html! {
            <div class="controls">
                <div class="buttons">{ for self.actions().map(button) }</div>
                <input type="range" class="grow" aria-label={text!("stepper-slider")} aria-valuetext={self.position()}
                    min="0" max={self.sight.last_stop.to_string()} value={self.stop.to_string()} {oninput} />
                <span class="quiet small position">{ self.position() }</span>
            </div>
        }
    }
}

pub fn help() -> Html {
    html! {
        <p class="quiet help">
            <span class="legend was-read">{ text!("memory-legend-read") }</span>
            <span class="legend changed">{ text!("memory-legend-written") }</span>
            <span>{ text!("stepper-help-clicks") }</span>
            <span class="keys">{ text!("stepper-help-keys") }</span>
        </p>
    }
}
