//! The one program of a view: it is stored, and can be opened from a file, saved, or replaced with a way back.

use super::{
    host,
    storage::use_stored,
    widgets::{Tone, handler, notice},
};
use crate::api::{File, Language, tidy_pasted};
use yew::prelude::*;

#[derive(Clone)]
pub struct ProgramFile {
    pub source: String,
    pub language: Language,
    pub edit: Callback<String>,
    pub set_language: Callback<Language>,
    /// Replaces the text, and offers a way back.
    pub replace: Callback<File>,
    earlier: Option<File>,
    problem: Option<String>,
    opened: Callback<host::Opened>,
}

/// `keys` are those of the text and of its file's ending in the storage.
#[hook]
pub fn use_program_file(keys: [&'static str; 2], first: &'static str, language: Language) -> ProgramFile {
    let (source, edit) = use_stored(keys[0], first);
    let (extension, set_extension) = use_stored(keys[1], language.extension());
    let (earlier, problem) = (use_state(|| None::<File>), use_state(|| None));
    // What came in last. Looking through several examples must not push out the user's own text.
    let arrived = use_mut_ref(|| None::<String>);
    let name = format!("program.{extension}");
    let set_language = set_extension.reform(|language: Language| language.extension().into());
    let replace = handler!(edit, set_language, earlier, problem, source, name => |file: File| {
        let is_way_back = earlier.as_ref() == Some(&file);
        if arrived.replace((!is_way_back).then(|| file.source.clone())).as_ref() != Some(&source) {
            earlier.set(Some(File { name: name.clone(), source: source.clone() }));
        } else if is_way_back {
            earlier.set(None);
        }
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
    let (earlier, problem) = ((*earlier).clone(), (*problem).clone());
    ProgramFile { source, language: Language::of_file(&name), edit, set_language, replace, earlier, problem, opened }
}

impl ProgramFile {
    pub fn on_drop(&self) -> Callback<DragEvent> {
        host::on_files(&self.opened)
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
