//! The one program of a view: it is stored, and can be opened from a file, saved, or replaced with a way back.

use super::{
    host,
    shelf::{Kept, Shelf},
    storage::use_stored,
    widgets::{Tone, button, handler, menu, mishap, notice, one_line, sending},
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
    /// Several Java files that are opened together become one text.
    pub fn joining_files(self) -> Self {
        let join = |files: Vec<(String, String)>| {
            let are_java = files.len() > 1 && files.iter().all(|(name, _)| name.to_lowercase().ends_with(".java"));
            let texts: Vec<&str> = files.iter().map(|(_, text)| text.trim_end()).collect();
            if are_java { vec![(files[0].0.clone(), texts.join("\n\n") + "\n")] } else { files }
        };
        Self { opened: self.opened.reform(move |files: host::Opened| files.map(join)), ..self }
    }

    pub fn on_drop(&self) -> Callback<DragEvent> {
        host::on_files(&self.opened)
    }

    /// For a text that cannot be read in the chosen language, and looks like the other.
    pub fn language_offer(&self) -> Option<Html> {
        let other = evident_language(&self.source).filter(|evident| *evident != self.language)?;
        let name = if other == Language::Java { "Java" } else { "the command language" };
        let switch = button(&format!("Read it as {name}"), sending(other, &self.set_language));
        Some(notice(Tone::Warn, &format!("This looks like {name}"), html! { <p>{ switch }</p> }))
    }

    fn earlier_texts(&self) -> Html {
        let describe = |Kept { file, .. }: &Kept| {
            format!("{} ({} lines)", one_line(&file.source, 32), file.source.lines().count())
        };
        let kept = self.shelf.kept.clone();
        let labels: Vec<String> = kept.iter().map(describe).collect();
        let choose = self.replace.reform(move |position: usize| kept[position].clone());
        html! {
            <label>
                <span class="unseen">{ "Earlier texts" }</span>
                { menu("Earlier texts…", labels.iter().map(String::as_str), choose) }
            </label>
        }
    }

    fn ways_back(&self) -> Option<Html> {
        let go_back = sending(self.shelf.kept.first()?.clone(), &self.replace);
        Some(html! {
            <>
                <button type="button" class="plain" onclick={go_back}>{ "Back to the earlier text" }</button>
                if self.shelf.kept.len() > 1 {
                    { self.earlier_texts() }
                }
            </>
        })
    }

    pub fn controls(&self) -> Html {
        let name = format!("program.{}", self.language.extension());
        let source = self.source.clone();
        let save = Callback::from(move |_| host::download(&name, source.as_bytes()));
        html! {
            <>
                <div class="row small">
                    { host::file_button("Open a file", &self.opened) }
                    { button("Save", save) }
                    { self.ways_back() }
                </div>
                <div role="status">{ self.problem.as_deref().map(mishap) }</div>
            </>
        }
    }
}
