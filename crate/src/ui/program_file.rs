//! The one program of a view: it is stored, and can be opened from a file, saved, or replaced with a way back.

use super::{
    host,
    storage::use_stored,
    widgets::{Tone, handler, notice},
};
use crate::api::{File, Language, evident_language, tidy_pasted};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

#[derive(Clone)]
pub struct ProgramFile {
    pub source: String,
    pub language: Language,
    pub edit: Callback<String>,
    pub set_language: Callback<Language>,
    /// Replaces the text, and offers a way back.
    pub replace: Callback<File>,
    pub earlier: Option<File>,
    problem: Option<String>,
    opened: Callback<host::Opened>,
}

/// What was there before something else came in.
#[derive(Serialize, Deserialize)]
struct Replaced {
    earlier: File,
    /// While this is untouched, it may go: looking through the examples must not push out the user's own text.
    arrived: Option<String>,
}

#[hook]
pub fn use_program_file(view: &'static str, first: &'static str, language: Language) -> ProgramFile {
    let (source, edit) = use_stored(format!("{view}.source"), first);
    let (extension, set_extension) = use_stored(format!("{view}.extension"), language.extension());
    let ((replaced, set_replaced), problem) = (use_stored(format!("{view}.replaced"), ""), use_state(|| None));
    let replaced = serde_json::from_str::<Replaced>(&replaced).ok();
    let name = format!("program.{extension}");
    let (earlier, own) = match replaced {
        Some(Replaced { earlier, arrived }) if arrived.as_ref() == Some(&source) => (Some(earlier.clone()), earlier),
        other => (other.map(|it| it.earlier), File { name: name.clone(), source: source.clone() }),
    };
    let set_language = set_extension.reform(|language: Language| language.extension().into());
    let replace = handler!(edit, set_language, earlier, problem => |file: File| {
        let arrived = (earlier.as_ref() != Some(&file)).then(|| file.source.clone());
        let kept = (own != file).then(|| serde_json::to_string(&Replaced { earlier: own.clone(), arrived }).ok());
        set_replaced.emit(kept.flatten().unwrap_or_default());
        problem.set(None);
        set_language.emit(Language::of_file(&file.name));
        edit.emit(file.source);
    });
    let opened = handler!(replace, problem => |files: host::Opened| match files.as_deref() {
        Ok([]) => {}
        Ok([(name, text)]) => replace.emit(File { name: name.clone(), source: tidy_pasted(text) }),
        Ok(_) => problem.set(Some("Open one file at a time here.".into())),
        Err(message) => problem.set(Some(message.clone())),
    });
    let problem = (*problem).clone();
    ProgramFile { source, language: Language::of_file(&name), edit, set_language, replace, earlier, problem, opened }
}

impl ProgramFile {
    pub fn on_drop(&self) -> Callback<DragEvent> {
        host::on_files(&self.opened)
    }

    /// For a text that cannot be read in the chosen language, and looks like the other.
    pub fn language_offer(&self) -> Option<Html> {
        let other = evident_language(&self.source).filter(|evident| *evident != self.language)?;
        let name = if other == Language::Java { "Java" } else { "the command language" };
        let button = html! { <p><button type="button" onclick={self.set_language.reform(move |_| other)}>{ format!("Read it as {name}") }</button></p> };
        Some(notice(Tone::Warn, &format!("This looks like {name}"), button))
    }

    pub fn controls(&self) -> Html {
        let (name, source) = (format!("program.{}", self.language.extension()), self.source.clone());
        html! {
            <>
                <div class="row small">
                    { host::file_button("Open a file", &self.opened) }
                    <button type="button" onclick={move |_| host::download(&name, source.as_bytes())}>{ "Save" }</button>
                    if let Some(earlier) = self.earlier.clone() {
                        <button type="button" class="plain" onclick={self.replace.reform(move |_| earlier.clone())}>{ "Back to the earlier text" }</button>
                    }
                </div>
                <div role="status">{ self.problem.as_ref().map(|problem| notice(Tone::Bad, "That did not work", html! { <p>{ problem }</p> })) }</div>
            </>
        }
    }
}
