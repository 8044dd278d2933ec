//! A form for the header. The text stays the one source of truth.

use super::draft::{Edit, HeaderEntry, Typed};
use crate::api::{Header, Kind, ReadHeader};
use crate::ui::{
    engine::use_query,
    widgets::{JobStatus, checkbox, choice, field, handler, value_of},
};
use serde_json::{Value, json};
use yew::prelude::*;

/// What a field takes.
#[derive(Clone, Copy, PartialEq)]
enum Content {
    Text,
    Number,
    Numbers,
    Words,
    Lines,
}

impl Content {
    /// The value for the header, or what to tell the author. A value of another type would make the header unreadable.
    fn read(self, text: &str) -> Result<Value, &'static str> {
        let number = |word: &str| word.trim().parse::<u32>().map(Value::from);
        let words = text.split([',', ' ']).filter(|word| !word.is_empty());
        match self {
            _ if text.trim().is_empty() => Ok(Value::Null),
            Self::Text => Ok(json!(text)),
            Self::Number => number(text).map_err(|_| "Type a whole number, such as 3."),
            Self::Numbers => {
                let numbers: Result<Value, _> = words.map(number).collect();
                numbers.map_err(|_| "Type whole numbers, such as 3, 4, 5.")
            }
            Self::Words => Ok(words.collect()),
            Self::Lines => Ok(text.lines().filter(|line| !line.trim().is_empty()).collect()),
        }
    }
}

#[derive(PartialEq, Properties)]
struct TextBoxProps {
    label: String,
    value: String,
    rows: usize,
    content: Content,
    ontype: Callback<String>,
    onleave: Callback<()>,
}

/// Keeps what is being typed while the header around it is read again.
#[component]
fn TextBox(TextBoxProps { label, value, rows, content, ontype, onleave }: &TextBoxProps) -> Html {
    let typed = use_state(|| value.clone());
    use_effect_with(value.clone(), {
        let typed = typed.setter();
        move |value| typed.set(value.clone())
    });
    let oninput = handler!(typed, ontype => |event: InputEvent| {
        typed.set(value_of(&event));
        ontype.emit(value_of(&event));
    });
    let onchange = onleave.reform(|_: Event| ());
    let value = (*typed).clone();
    let problem = content.read(&value).err();
    let control = html! {
        if *rows > 1 {
            <textarea rows={rows.to_string()} {value} {oninput} {onchange} />
        } else {
            <input {value} {oninput} {onchange} aria-invalid={problem.map(|_| "true")} />
        }
    };
    html! {
        <div class="stack tight">
            { field(label, control) }
            if let Some(problem) = problem {
                <p class="small" role="alert">{ problem }</p>
            }
        </div>
    }
}

fn joined<T: ToString>(all: impl IntoIterator<Item = T>, separator: &str) -> String {
    all.into_iter().map(|it| it.to_string()).collect::<Vec<_>>().join(separator)
}

/// Makes the fields, each for one key of the header.
struct Fields<'a> {
    edit: &'a Callback<Edit>,
}

impl Fields<'_> {
    fn typed(&self, label: &str, key: &'static str, value: String, rows: usize, content: Content) -> Html {
        let ontype = self.edit.reform(move |text: String| match content.read(&text) {
            Ok(value) => Edit::Type(Typed::Header(HeaderEntry { key, value })),
            Err(_) => Edit::Withdraw(key),
        });
        let onleave = self.edit.reform(|()| Edit::Settle);
        html! { <TextBox label={label.to_string()} {value} {rows} {content} {ontype} {onleave} /> }
    }

    fn text(&self, label: &str, key: &'static str, text: Option<&str>, rows: usize) -> Html {
        self.typed(label, key, text.unwrap_or_default().into(), rows, Content::Text)
    }

    fn number(&self, label: &str, key: &'static str, number: Option<impl ToString>) -> Html {
        self.typed(label, key, joined(number, ""), 1, Content::Number)
    }

    fn numbers(&self, label: &str, key: &'static str, numbers: &[impl std::fmt::Display]) -> Html {
        self.typed(label, key, joined(numbers, ", "), 1, Content::Numbers)
    }

    fn words(&self, label: &str, key: &'static str, words: &[String]) -> Html {
        self.typed(label, key, words.join(", "), 1, Content::Words)
    }

    fn lines(&self, label: &str, key: &'static str, lines: &[String], rows: usize) -> Html {
        self.typed(label, key, lines.join("\n"), rows, Content::Lines)
    }

    fn switch(&self, label: &str, key: &'static str, is_on: bool) -> Html {
        let set = self.edit.reform(move |is_on: bool| Edit::Header(HeaderEntry { key, value: json!(is_on) }));
        checkbox(label, is_on, set)
    }

    fn kind(&self, kind: Option<Kind>) -> Html {
        let descriptions = Kind::ALL.iter().map(|(_, _, description)| *description);
        let options = ["By the program's result"].into_iter().chain(descriptions);
        let choose = self.edit.reform(|position: usize| {
            let kind = position.checked_sub(1).map(|position| Kind::ALL[position].0);
            Edit::Header(HeaderEntry { key: "kind", value: json!(kind) })
        });
        field("Question", choice(options, kind.map_or(0, |kind| kind as usize + 1), choose))
    }
}

fn form(header: &Header, fields: &Fields) -> Html {
    let is = |kinds: &[Kind]| header.kind.is_some_and(|kind| kinds.contains(&kind));
    let has_short_fragments = header.fragments.iter().all(|code| !code.contains('\n'));
    html! {
        <div class="stack">
            { fields.text("Title", "title", header.title.as_deref(), 1) }
            { fields.text("Topic", "topic", header.topic.as_deref(), 1) }
            { fields.kind(header.kind) }
            { fields.text("Prompt (Markdown)", "prompt", Some(&header.prompt), 3) }
            { fields.lines("Hints, one in each line", "hints", &header.hints, 2) }
            if is(&[Kind::Change, Kind::Fragments, Kind::Same]) {
                { fields.number("The line that is replaced", "line", header.line) }
            }
            if is(&[Kind::Table, Kind::Next, Kind::Count, Kind::Order, Kind::Hole]) {
                { fields.numbers("Lines to ask about", "lines", &header.lines) }
            }
            if is(&[Kind::Path]) {
                { fields.number("The line to ask about", "line", header.line) }
            }
            if is(&[Kind::Value]) {
                { fields.words("Variables to ask for", "variables", &header.variables) }
            }
            if is(&[Kind::Change]) {
                { fields.text("Replacement", "replacement", header.replacement.as_deref(), 2) }
            }
            if is(&[Kind::Fragments, Kind::Same]) && has_short_fragments {
                { fields.lines("Fragments, one in each line", "fragments", &header.fragments, 4) }
            }
            if is(&[Kind::Hole, Kind::Same]) {
                { fields.numbers("Placeholders to ask for, counted from 1", "holes", &header.holes) }
            }
            if is(&[Kind::Hole]) {
                { fields.switch("Offer values to choose from", "choices", header.choices) }
            }
            if is(&[Kind::Invariant]) {
                { fields.switch("Offer suggestions", "suggestions", header.suggestions != Some(false)) }
            }
            if is(&[Kind::Precondition]) {
                { fields.text("Postcondition", "post", header.post.as_deref(), 1) }
            }
            if !header.kind.is_some_and(Kind::needs_prover) {
                { fields.words("Variables to ask for", "variables", &header.variables) }
                <div class="row">
                    { fields.number("Fewest steps of a run", "min_steps", header.min_steps) }
                    { fields.number("Most steps of a run", "max_steps", header.max_steps) }
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: String,
    pub edit: Callback<Edit>,
}

#[component]
pub fn HeaderForm(Props { source, edit }: &Props) -> Html {
    let reading = use_query(Some(ReadHeader(source.clone())), 0);
    // On a touch screen, the form can go while a field still has the focus, and then no `change` comes.
    use_effect_with((), {
        let edit = edit.clone();
        move |()| move || edit.emit(Edit::Settle)
    });
    match reading.reply() {
        Some(header) => form(&header, &Fields { edit }),
        None => html! { <JobStatus status={reading.status()} stop={reading.stopper()} /> },
    }
}
