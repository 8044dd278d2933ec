//! Small pieces of formatted text.

use super::{button, handler, plain_button};
use crate::api::Span;
use crate::words::text;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[wasm_bindgen(js_namespace = tracewright)]
extern "C" {
    #[wasm_bindgen(js_name = copyText, catch)]
    async fn write_to_clipboard(text: &str) -> Result<(), JsValue>;
}

pub fn one_line(text: &str, most: usize) -> String {
    let line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if line.chars().count() > most { line.chars().take(most - 1).chain(['…']).collect() } else { line }
}

/// Sets variables in italics, and the calculus's own words upright.
pub fn formula(text: &str) -> Html {
    let word = |word: &str| match word.trim() {
        "old" | "var" | "if" | "then" | "else" | "true" | "false" => html! { <span class="word">{ word }</span> },
        _ if word.contains(char::is_alphabetic) => html! { <i>{ word }</i> },
        _ => html! { { word } },
    };
    let mut start = 0;
    let boundaries = text
        .char_indices()
        .zip(text.chars().skip(1))
        .filter(|((_, this), next)| this.is_alphanumeric() != next.is_alphanumeric());
    let ends = boundaries.map(|((at, this), _)| at + this.len_utf8()).chain([text.len()]);
    let words = ends.map(|end| word(&text[std::mem::replace(&mut start, end)..end]));
    html! { <span class="formula">{ for words }</span> }
}

pub fn facts<'a>(rows: impl Iterator<Item = (&'a str, Html)>) -> Html {
    let row = |(name, value): (&str, Html)| html! { <><dt>{ name }</dt><dd>{ value }</dd></> };
    html! { <dl class="facts">{ for rows.map(row) }</dl> }
}

pub fn line_link(line: u32, span: Span, reveal: &Callback<Span>) -> Html {
    plain_button(&text!("place-line", line = line), reveal.reform(move |_| span))
}

pub fn tabs(labels: &[&'static str], chosen: usize, choose: Callback<usize>) -> Html {
    let tab = |(position, label): (usize, &&'static str)| {
        let onclick = choose.reform(move |_| position);
        html! { <button type="button" aria-pressed={(position == chosen).to_string()} {onclick}>{ *label }</button> }
    };
    html! { <div class="tabs">{ for labels.iter().enumerate().map(tab) }</div> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub text: String,
}

/// Where the clipboard is off limits, as in many frames, it shows the text instead.
#[component]
pub fn CopyButton(Props { label, text }: &Props) -> Html {
    let copied = use_state(|| None::<(String, bool)>);
    let onclick = handler!(copied, text => |_| {
        let copied = copied.clone();
        let text = text.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let is_copied = write_to_clipboard(&text).await.is_ok();
            copied.set(Some((text, is_copied)));
        });
    });
    let outcome = copied.as_ref().filter(|(earlier, _)| earlier == text).map(|(_, is_copied)| *is_copied);
    let said = outcome.map(|is_copied| if is_copied { text!("copy-done") } else { text!("copy-by-hand") });
    html! {
        <span class="row">
            { button(label, onclick) }
            <span role="status" class="quiet small">{ said }</span>
            if outcome == Some(false) {
                <textarea class="mono grow" readonly=true aria-label={text!("copy-field")} value={text.clone()} />
            }
        </span>
    }
}

pub fn markup(all: &[crate::api::Markup]) -> Html {
    use crate::api::Markup;
    let one = |it: &Markup| match it {
        Markup::Text(text) => html! { { text } },
        Markup::Element(element, inside) => html! { <@{element.tag()}>{ markup(inside) }</@> },
        Markup::Link(address, inside) => {
            html! { <a href={address.clone()} target="_blank" rel="noopener noreferrer">{ markup(inside) }</a> }
        }
    };
    all.iter().map(one).collect()
}

pub fn small_print(text: &str) -> Html {
    html! { <p class="quiet small">{ text }</p> }
}
