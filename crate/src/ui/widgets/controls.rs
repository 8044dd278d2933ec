//! Buttons, fields and lists.

use wasm_bindgen::JsValue;
use yew::prelude::*;

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{ label }</button> }
}

/// One that looks like a link.
pub fn plain_button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="plain" {onclick}>{ label }</button> }
}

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

#[derive(PartialEq, Properties)]
struct ListProps {
    options: Vec<String>,
    chosen: usize,
    choose: Callback<usize>,
}

#[component]
fn List(ListProps { options, chosen, choose }: &ListProps) -> Html {
    let element = use_node_ref();
    // A browser ignores `selected` once the user has chosen.
    use_effect({
        let element = element.clone();
        let chosen = *chosen;
        move || {
            element.cast::<web_sys::HtmlSelectElement>().iter().for_each(|list| list.set_selected_index(chosen as i32))
        }
    });
    let option =
        |(position, label): (usize, &String)| html! { <option value={position.to_string()}>{ label }</option> };
    let choose = choose.clone();
    let onchange = on_value(move |value| choose.emit(value.parse().unwrap_or(0)));
    html! { <select ref={element} {onchange}>{ for options.iter().enumerate().map(option) }</select> }
}

/// A list to choose from. It reports the position of the choice.
pub fn choice<'a>(options: impl IntoIterator<Item = &'a str>, chosen: usize, choose: Callback<usize>) -> Html {
    html! { <List options={options.into_iter().map(String::from).collect::<Vec<_>>()} {chosen} {choose} /> }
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

/// A click that hands over the value.
pub fn sending<T: Clone + 'static>(value: T, to: &Callback<T>) -> Callback<MouseEvent> {
    to.reform(move |_| value.clone())
}

/// Without this as `ondragover`, a browser opens a dropped file in place of the page.
pub fn allow_drop(event: DragEvent) {
    event.prevent_default();
}

/// Whether a field gets a phone's number keyboard.
#[derive(Clone, Copy)]
pub struct NumberKeys(bool);

impl NumberKeys {
    pub fn when(is_a_number: bool) -> Self {
        Self(is_a_number)
    }

    pub fn mode(self) -> Option<&'static str> {
        self.0.then_some("decimal")
    }

    /// Many of these keyboards have no minus, so it stands beside the field.
    pub fn minus(self, text: &str, set: &Callback<String>) -> Option<Html> {
        let negated = text.strip_prefix('-').map_or_else(|| format!("-{text}"), String::from);
        // The field keeps the focus, and the keyboard stays open.
        let onmousedown = |event: MouseEvent| event.prevent_default();
        let label = crate::words::text!("form-minus");
        self.0.then(|| {
            html! {
                <button type="button" class="minus" tabindex="-1" aria-label={label} {onmousedown}
                    onclick={sending(negated, set)}>{ "±" }</button>
            }
        })
    }
}
