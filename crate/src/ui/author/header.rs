//! A form for the header. The text stays the one source of truth.

use super::draft::{Edit, HeaderEntry};
use crate::api::{Kind, ReadHeader};
use crate::ui::{
    engine::use_query,
    widgets::{JobStatus, choice, field, on_value},
};
use serde_json::{Value, json};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: String,
    pub edit: Callback<Edit>,
}

/// How a control's text becomes a value.
type Reader = fn(&str) -> Value;

const TEXT: Reader = |text| json!(text);
const NUMBER: Reader = |text| text.trim().parse::<u32>().map_or(json!(text), Value::from);
const WORDS: Reader = |text| text.split([',', ' ']).filter(|word| !word.is_empty()).map(NUMBER).collect();
const LINES: Reader = |text| text.lines().filter(|line| !line.trim().is_empty()).collect();

#[derive(PartialEq, Properties)]
struct EntryProps {
    value: String,
    rows: usize,
    set: Callback<String>,
    settle: Callback<()>,
}

/// Keeps what is being typed while the header around it is read again.
#[component]
fn Entry(EntryProps { value, rows, set, settle }: &EntryProps) -> Html {
    let typed = use_state(|| value.clone());
    let setter = typed.setter();
    use_effect_with(value.clone(), {
        let setter = setter.clone();
        move |value| setter.set(value.clone())
    });
    let set = set.clone();
    let oninput = on_value::<InputEvent>(move |text| {
        setter.set(text.clone());
        set.emit(text);
    });
    let onchange = settle.reform(|_: Event| ());
    let value = (*typed).clone();
    html! { if *rows > 1 { <textarea rows={rows.to_string()} {value} {oninput} {onchange} /> } else { <input {value} {oninput} {onchange} /> } }
}

fn joined<T: ToString>(all: impl IntoIterator<Item = T>, separator: &str) -> String {
    all.into_iter().map(|it| it.to_string()).collect::<Vec<_>>().join(separator)
}

#[component]
pub fn HeaderForm(Props { source, edit }: &Props) -> Html {
    let reading = use_query(Some(ReadHeader(source.clone())), 0);
    let set = edit.reform(|(key, value): (&'static str, Value)| Edit::Header(HeaderEntry { key, value }));
    let settle = edit.reform(|()| Edit::Settle);
    // On a touch screen, the form can go while a field still has the focus, and then no `change` comes.
    use_effect_with((), {
        let settle = settle.clone();
        move |()| move || settle.emit(())
    });
    let Some(header) = reading.reply() else {
        return html! { <JobStatus status={reading.status()} stop={reading.stopper()} /> };
    };
    let entry = |label, key: &'static str, value: String, rows: usize, read: Reader| {
        let set = edit.reform(move |text: String| {
            let value = if text.trim().is_empty() { Value::Null } else { read(&text) };
            Edit::TypeInHeader(HeaderEntry { key, value })
        });
        field(label, html! { <Entry {value} {rows} {set} settle={settle.clone()} /> })
    };
    let is = |kinds: &[Kind]| header.kind.is_some_and(|kind| kinds.contains(&kind));
    let kinds = ["By the program's result"].into_iter().chain(Kind::ALL.iter().map(|kind| kind.2));
    let choose_kind =
        set.reform(|at: usize| ("kind", at.checked_sub(1).map_or(Value::Null, |at| json!(Kind::ALL[at].1))));
    let offers_choices = header.choices;
    let suggests = header.suggestions != Some(false);
    html! {
        <div class="stack">
            { entry("Title", "title", joined(&header.title, ""), 1, TEXT) }
            { entry("Topic", "topic", joined(&header.topic, ""), 1, TEXT) }
            { field("Question", choice(kinds, header.kind.map_or(0, |kind| kind as usize + 1), choose_kind)) }
            { entry("Prompt (Markdown)", "prompt", header.prompt.clone(), 3, TEXT) }
            { entry("Hints, one in each line", "hints", joined(&header.hints, "\n"), 2, LINES) }
            if is(&[Kind::Change, Kind::Fragments, Kind::Same]) { { entry("The line that is replaced", "line", joined(header.line, ""), 1, NUMBER) } }
            if is(&[Kind::Table, Kind::Next, Kind::Count, Kind::Order, Kind::Hole]) { { entry("Lines to ask about", "lines", joined(&header.lines, ", "), 1, WORDS) } }
            if is(&[Kind::Path]) { { entry("The line to ask about", "line", joined(header.line, ""), 1, NUMBER) } }
            if is(&[Kind::Value]) { { entry("Variables to ask for", "variables", joined(&header.variables, ", "), 1, WORDS) } }
            if is(&[Kind::Change]) { { entry("Replacement", "replacement", joined(&header.replacement, ""), 2, TEXT) } }
            if is(&[Kind::Fragments, Kind::Same]) && header.fragments.iter().all(|code| !code.contains('\n')) {
                { entry("Fragments, one in each line", "fragments", joined(&header.fragments, "\n"), 4, LINES) }
            }
            if is(&[Kind::Hole, Kind::Same]) { { entry("Placeholders to ask for, counted from 1", "holes", joined(&header.holes, ", "), 1, WORDS) } }
            if is(&[Kind::Hole]) {
                <label class="row"><input type="checkbox" checked={offers_choices} onchange={set.reform(move |_| ("choices", json!(!offers_choices)))} />{ "Offer values to choose from" }</label>
            }
            if is(&[Kind::Invariant]) {
                <label class="row"><input type="checkbox" checked={suggests} onchange={set.reform(move |_| ("suggestions", json!(!suggests)))} />{ "Offer suggestions" }</label>
            }
            if is(&[Kind::Precondition]) { { entry("Postcondition", "post", joined(&header.post, ""), 1, TEXT) } }
            if !header.kind.is_some_and(Kind::needs_prover) {
                { entry("Variables to ask for", "variables", joined(&header.variables, ", "), 1, WORDS) }
                <div class="row">
                    { entry("Fewest steps of a run", "min_steps", joined(header.min_steps, ""), 1, NUMBER) }
                    { entry("Most steps of a run", "max_steps", joined(header.max_steps, ""), 1, NUMBER) }
                </div>
            }
        </div>
    }
}
