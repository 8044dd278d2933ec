//! The one program of a view: it is stored, and can be opened from a file, saved, or replaced with a way back.

use super::{
    host,
    shelf::{Kept, Shelf},
    storage::use_stored,
    widgets::{Tone, choice, handler, notice, one_line},
};
use crate::api::{File, Language, evident_language, tidy_pasted};
use yew::prelude::*;

#[derive(Clone)]
pub struct ProgramFile {
    pub source: String,
    pub language: Language,
    pub edit: Callback<String>,
    pub set_language: Callback<Language>,
    /// Replaces the text, and offers a way back.
    pub replace: Callback<Kept>,
    pub shelf: Shelf,
    problem: Option<String>,
    opened: Callback<host::Opened>,
}

#[hook]
pub fn use_program_file(view: &'static str, first: &'static str, language: Language) -> ProgramFile {
    let (source, edit) = use_stored(format!("{view}.source"), first);
    let (extension, set_extension) = use_stored(format!("{view}.extension"), language.extension());
    let (shelf, set_shelf) = use_stored(format!("{view}.replaced"), "");
    let shelf = Shelf::read(&shelf);
    let problem = use_state(|| None);
    let name = format!("program.{extension}");
    let open = File { name: name.clone(), source: source.clone() };
    let set_language = set_extension.reform(|language: Language| language.extension().into());
    let replace = handler!(edit, set_language, shelf, problem => |new: Kept| {
        set_shelf.emit(shelf.exchanged(&open, &new).write());
        problem.set(None);
        set_language.emit(Language::of_file(&new.file.name));
        edit.emit(new.file.source);
    });
    let opened = handler!(replace, problem => |files: host::Opened| match files.as_deref() {
        Ok([]) => {}
        Ok([(name, text)]) => {
            replace.emit(Kept { file: File { name: name.clone(), source: tidy_pasted(text) }, is_from_example: false })
        }
        Ok(_) => problem.set(Some("Open one file at a time here.".into())),
        Err(message) => problem.set(Some(message.clone())),
    });
    let problem = (*problem).clone();
    ProgramFile { source, language: Language::of_file(&name), edit, set_language, replace, shelf, problem, opened }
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

    fn ways_back(&self) -> Option<Html> {
        let latest = self.shelf.kept.first()?.clone();
        let kept = self.shelf.kept.clone();
        let label = |it: &Kept| format!("{} ({} lines)", one_line(&it.file.source, 32), it.file.source.lines().count());
        let labels: Vec<String> = ["Earlier texts…".into()].into_iter().chain(kept.iter().map(label)).collect();
        let has_several = kept.len() > 1;
        let replace = self.replace.clone();
        let choose = Callback::from(move |position: usize| {
            kept.get(position.wrapping_sub(1)).into_iter().for_each(|it| replace.emit(it.clone()))
        });
        Some(html! {
            <>
                <button type="button" class="plain" onclick={self.replace.reform(move |_| latest.clone())}>{ "Back to the earlier text" }</button>
                if has_several {
                    <label><span class="unseen">{ "Earlier texts" }</span>{ choice(labels.iter().map(String::as_str), 0, choose) }</label>
                }
            </>
        })
    }

    pub fn controls(&self) -> Html {
        let name = format!("program.{}", self.language.extension());
        let source = self.source.clone();
        html! {
            <>
                <div class="row small">
                    { host::file_button("Open a file", &self.opened) }
                    <button type="button" onclick={move |_| host::download(&name, source.as_bytes())}>{ "Save" }</button>
                    { self.ways_back() }
                </div>
                <div role="status">{ self.problem.as_ref().map(|problem| notice(Tone::Bad, "That did not work", html! { <p>{ problem }</p> })) }</div>
            </>
        }
    }
}
