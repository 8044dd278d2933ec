//! The course that is being written, and the controls for its files.

use super::templates::TEMPLATES;
use crate::api::{Course, File};
use crate::ui::{
    host, storage,
    widgets::{Tone, choice, field, notice, on_value},
};
use std::rc::Rc;
use yew::prelude::*;

const KEY: &str = "author.course";

#[derive(Clone, PartialEq)]
pub struct Draft {
    /// It has at least one exercise.
    pub course: Course,
    position: usize,
    /// Changes when another file is shown, so that the editor's undo stays within one file.
    pub generation: usize,
    removed: Vec<File>,
    problem: Option<String>,
}

pub enum Edit {
    Source(String),
    Name(String),
    Title(String),
    Show(usize),
    FromTemplate(usize),
    Open(host::Opened),
    MoveUp,
    Remove,
    Restore,
}

fn template(position: usize) -> File {
    let (_, name, source) = TEMPLATES[position];
    File { name: name.into(), source: source.into() }
}

impl Draft {
    fn fresh() -> Course {
        Course::new("My course", vec![template(0)])
    }

    pub fn stored() -> Self {
        let stored = storage::load(KEY).and_then(|text| serde_json::from_str::<Course>(&text).ok());
        let course = stored.filter(|course| !course.exercises.is_empty()).unwrap_or_else(Self::fresh);
        let position = storage::load("author.position")
            .and_then(|text| text.parse().ok())
            .unwrap_or(0)
            .min(course.exercises.len() - 1);
        Self { course, position, generation: 0, removed: Vec::new(), problem: None }
    }

    pub fn file(&self) -> &File {
        &self.course.exercises[self.position]
    }

    fn show(&mut self, position: usize) {
        (self.position, self.generation) = (position.min(self.course.exercises.len() - 1), self.generation + 1);
    }

    fn add(&mut self, file: File) {
        self.course.add(file);
        self.show(usize::MAX);
    }

    /// Adds to what is there. Only an untouched draft gives way.
    fn open(&mut self, files: host::Opened) -> Result<(), String> {
        for (name, source) in files? {
            if !name.to_lowercase().ends_with(".json") {
                self.add(File { name, source: crate::api::tidy_pasted(&source) });
                continue;
            }
            let course =
                Course::from_json(&source).map_err(|problem| format!("{name}: {}. {}", problem.title, problem.hint))?;
            if self.course == Self::fresh() {
                self.course = Course::new(course.title, Vec::new());
            }
            course.exercises.into_iter().for_each(|file| self.add(file));
        }
        Ok(())
    }
}

impl Reducible for Draft {
    type Action = Edit;

    fn reduce(self: Rc<Self>, edit: Edit) -> Rc<Self> {
        let mut draft = Self { problem: None, ..Rc::unwrap_or_clone(self) };
        let (position, exercises) = (draft.position, &mut draft.course.exercises);
        match edit {
            Edit::Source(source) => exercises[position].source = source,
            Edit::Name(name) if exercises.iter().any(|file| file.name == name) => {
                draft.problem = Some(format!("There already is a file {name}."))
            }
            Edit::Name(name) => exercises[position].name = name,
            Edit::Title(title) => draft.course.title = title,
            Edit::Show(other) => draft.show(other),
            Edit::FromTemplate(number) => {
                number.checked_sub(1).into_iter().for_each(|number| draft.add(template(number)))
            }
            Edit::Open(files) => draft.problem = draft.open(files).err(),
            Edit::MoveUp => {
                draft.position = position.saturating_sub(1);
                exercises.swap(position, draft.position);
            }
            Edit::Remove if exercises.len() == 1 => {}
            Edit::Remove => {
                draft.removed.push(exercises.remove(position));
                draft.show(position);
            }
            Edit::Restore => draft.removed.pop().into_iter().for_each(|file| draft.add(file)),
        }
        storage::save(KEY, &draft.course.to_json());
        storage::save("author.position", &draft.position.to_string());
        Rc::new(draft)
    }
}

pub fn toolbar(draft: &Draft, edit: &Callback<Edit>, opened: &Callback<host::Opened>) -> Html {
    let text = |value: &str, make: fn(String) -> Edit| {
        let edit = edit.clone();
        html! { <input value={value.to_string()} onchange={on_value::<Event>(move |text| edit.emit(make(text)))} /> }
    };
    let button = |label: &'static str, disabled: bool, make: fn() -> Edit| html! { <button type="button" {disabled} onclick={edit.reform(move |_| make())}>{ label }</button> };
    let (file, course) = (draft.file().clone(), draft.course.clone());
    html! {
        <div class="card stack">
            <div class="row ends">
                { field("Course title", text(&course.title, Edit::Title)) }
                { field("Exercise", choice(course.exercises.iter().map(|file| &*file.name), draft.position, edit.reform(Edit::Show))) }
                { field("File name", text(&file.name, Edit::Name)) }
                { field("New exercise", choice(["From a template…"].into_iter().chain(TEMPLATES.iter().map(|it| it.0)), 0, edit.reform(Edit::FromTemplate))) }
            </div>
            <div class="row small">
                { host::file_button("Open files", opened) }
                <button type="button" onclick={move |_| host::download(&file.name, file.source.as_bytes())}>{ "Save exercise" }</button>
                <button type="button" onclick={move |_| host::download("course.json", course.to_json().as_bytes())}>{ "Save course" }</button>
                { button("Move up", draft.position == 0, || Edit::MoveUp) }
                { button("Remove", draft.course.exercises.len() == 1, || Edit::Remove) }
                if !draft.removed.is_empty() { { button("Undo removal", false, || Edit::Restore) } }
                <span class="quiet">{ "You can also drop files here." }</span>
            </div>
            <div role="status">{ draft.problem.as_ref().map(|problem| notice(Tone::Bad, "That did not work", html! { <p>{ problem }</p> })) }</div>
        </div>
    }
}
