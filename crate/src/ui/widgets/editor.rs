//! The editor. CodeMirror is loaded when one is first shown; until then, and if that fails, a text area serves.

use super::{code::class_of, on_value};
use crate::api::{Language, Problem, Span, highlight};
use serde::Serialize;
use std::{cell::RefCell, rc::Rc};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = tracewright, js_name = loadEditor, catch)]
    async fn load_editor() -> Result<(), JsValue>;

    type View;
    #[wasm_bindgen(js_name = tracewrightEditor)]
    fn create(parent: &web_sys::Element, settings: JsValue, highlight: &JsValue, on_update: &JsValue) -> View;
    #[wasm_bindgen(method, js_name = setText)]
    fn set_text(this: &View, text: &str);
    #[wasm_bindgen(method)]
    fn annotate(this: &View, notes: JsValue, marks: JsValue);
    #[wasm_bindgen(method)]
    fn reveal(this: &View, position: u32);
    #[wasm_bindgen(method)]
    fn destroy(this: &View);
}

#[derive(PartialEq, Serialize)]
pub struct Completion {
    pub label: &'static str,
    pub snippet: &'static str,
    pub detail: &'static str,
}

/// An underlined place with a mark in the gutter.
#[derive(Clone, PartialEq)]
pub struct Note {
    pub span: Span,
    /// `error`, `warning` or `info`.
    pub severity: &'static str,
    pub message: String,
}

impl Note {
    pub fn error(problem: &Problem) -> Self {
        Self { span: problem.span, severity: "error", message: format!("{}. {}", problem.title, problem.hint) }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
    /// It is read once, so give the editor a `key` that changes with it.
    pub language: Language,
    pub label: &'static str,
    pub onchange: Callback<String>,
    #[prop_or_default]
    pub onselect: Callback<Span>,
    #[prop_or_default]
    pub notes: Vec<Note>,
    /// Spans with a CSS class.
    #[prop_or_default]
    pub marks: Vec<(Span, &'static str)>,
    #[prop_or_default]
    pub completions: &'static [Completion],
    /// The cursor goes there whenever this is another `Rc`.
    #[prop_or_default]
    pub reveal: Option<Rc<Span>>,
}

/// The UTF-16 offset of each byte offset.
struct Offsets(Vec<u32>);

impl Offsets {
    fn new(text: &str) -> Self {
        let mut offsets = vec![0];
        for c in text.chars() {
            let before = offsets[offsets.len() - 1];
            offsets.extend(std::iter::repeat_n(before, c.len_utf8() - 1).chain([before + c.len_utf16() as u32]));
        }
        Self(offsets)
    }

    fn units(&self, byte: u32) -> u32 {
        self.0[(byte as usize).min(self.0.len() - 1)]
    }

    fn byte(&self, units: u32) -> u32 {
        self.0.partition_point(|offset| *offset < units).min(self.0.len() - 1) as u32
    }

    fn marks(&self, marks: impl Iterator<Item = (Span, &'static str)>) -> JsValue {
        #[derive(Serialize)]
        struct Mark {
            from: u32,
            to: u32,
            class: &'static str,
        }
        plain(
            &marks
                .map(|(span, class)| Mark { from: self.units(span.start), to: self.units(span.end), class })
                .collect::<Vec<_>>(),
        )
    }

    fn notes(&self, notes: &[Note]) -> JsValue {
        let note = |Note { span, severity, message }: &Note| {
            let from = self.units(span.start);
            let to = self.units(span.end);
            serde_json::json!({ "from": from, "to": to, "severity": severity, "message": message })
        };
        plain(&notes.iter().map(note).collect::<Vec<_>>())
    }
}

fn plain(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or_default()
}

/// What the editor's own events need to know of the latest render.
#[derive(Default)]
struct Shared {
    onchange: Callback<String>,
    onselect: Callback<Span>,
    text: String,
}

fn mount(parent: &web_sys::Element, props: &Props, shared: Rc<RefCell<Shared>>) -> View {
    let language = props.language;
    let colours = Closure::<dyn Fn(String) -> JsValue>::new(move |text: String| {
        Offsets::new(&text).marks(highlight(&text, language).into_iter().map(|(span, colour)| (span, class_of(colour))))
    });
    let on_update = Closure::<dyn Fn(String, u32, u32)>::new(move |text: String, from, to| {
        let offsets = Offsets::new(&text);
        let changed = std::mem::replace(&mut shared.borrow_mut().text, text.clone()) != text;
        let onchange = shared.borrow().onchange.clone();
        let onselect = shared.borrow().onselect.clone();
        if changed {
            onchange.emit(text);
        }
        onselect.emit(Span { start: offsets.byte(from), end: offsets.byte(to) });
    });
    let settings = serde_json::json!({ "text": *props.text, "label": props.label, "completions": props.completions });
    create(parent, plain(&settings), &colours.into_js_value(), &on_update.into_js_value())
}

struct Mounted(View);

impl Drop for Mounted {
    fn drop(&mut self) {
        self.0.destroy();
    }
}

#[component]
pub fn Editor(props: &Props) -> Html {
    let parent = use_node_ref();
    let loaded = use_state(|| false);
    let view = use_mut_ref(|| None::<Mounted>);
    let shared = use_mut_ref(Shared::default);
    let onchange = props.onchange.reform(|text: String| crate::api::tidy_pasted(&text));
    shared.borrow_mut().onchange = onchange.clone();
    shared.borrow_mut().onselect = props.onselect.clone();
    use_effect_with((), {
        let loaded = loaded.setter();
        move |()| wasm_bindgen_futures::spawn_local(async move { loaded.set(load_editor().await.is_ok()) })
    });
    if let Some(element) = parent.cast().filter(|_| *loaded && view.borrow().is_none()) {
        view.replace(Some(Mounted(mount(&element, props, shared.clone()))));
    }
    use_effect_with((*loaded, props.text.clone(), props.notes.clone(), props.marks.clone()), {
        let view = view.clone();
        move |(_, text, notes, marks)| {
            shared.borrow_mut().text = text.to_string();
            if let Some(Mounted(view)) = &*view.borrow() {
                let offsets = Offsets::new(text);
                view.set_text(text);
                view.annotate(offsets.notes(notes), offsets.marks(marks.iter().copied()));
            }
        }
    });
    use_effect_with(props.reveal.as_ref().map(|span| Rc::as_ptr(span).addr()), {
        let text = props.text.clone();
        let place = props.reveal.clone();
        move |_| {
            if let Some((Mounted(view), place)) = view.borrow().as_ref().zip(place) {
                view.reveal(Offsets::new(&text).units(place.start));
            }
        }
    });
    html! {
        <div class="stack">
            <div class="editor" ref={parent} hidden={!*loaded} />
            if !*loaded {
                <textarea class="editor" aria-label={props.label} spellcheck="false" value={&props.text}
                    oninput={on_value::<InputEvent>(move |text| onchange.emit(text))} />
            }
        </div>
    }
}
