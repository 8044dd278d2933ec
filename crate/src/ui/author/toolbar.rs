//! The controls for the drafts and their files.

use super::{
    draft::{Draft, Edit},
    templates::TEMPLATES,
};
use crate::ui::{
    host,
    widgets::{Tone, choice, field, notice, on_value},
};
use yew::prelude::*;

pub fn toolbar(draft: &Draft, edit: &Callback<Edit>, opened: &Callback<host::Opened>) -> Html {
    let rename = edit.reform(Edit::Name);
    let retitle = edit.reform(Edit::Title);
    let button = |label: &'static str, disabled: bool, make: fn() -> Edit| html! { <button type="button" {disabled} onclick={edit.reform(move |_| make())}>{ label }</button> };
    let settled = draft.settled();
    let file = settled.file().clone();
    let course = &draft.courses.open;
    let json = settled.open.to_json();
    html! {
        <div class="card stack">
            <div class="row ends small">
                { field("Course title", html! { <input value={course.title.clone()} oninput={on_value::<InputEvent>(move |text| retitle.emit(text))} /> }) }
                if !draft.courses.others.is_empty() {
                    { field("Other courses", choice(["Switch to…"].into_iter().chain(draft.courses.others.iter().map(|it| &*it.title)), 0, edit.reform(|at: usize| Edit::ShowCourse(at.wrapping_sub(1))))) }
                }
                { host::file_button("Open files", opened) }
                <button type="button" onclick={move |_| host::download("course.json", json.as_bytes())}>{ "Save course" }</button>
                { button("New course", false, || Edit::NewCourse) }
                { button("Remove course", false, || Edit::RemoveCourse) }
                if !draft.courses.removed.is_empty() { { button("Undo removal", false, || Edit::Restore) } }
            </div>
            <div class="row ends small">
                { field("Exercise", choice(course.exercises.iter().map(|file| &*file.name), draft.courses.position, edit.reform(Edit::Show))) }
                { field("File name", html! { <input value={file.name.clone()} onchange={on_value::<Event>(move |text| rename.emit(text))} /> }) }
                { field("New exercise", choice(["From a template…"].into_iter().chain(TEMPLATES.iter().map(|it| it.label)), 0, edit.reform(|at: usize| Edit::FromTemplate(at.saturating_sub(1))))) }
                <button type="button" onclick={move |_| host::download(&file.name, file.source.as_bytes())}>{ "Save exercise" }</button>
                { button("Move up", draft.courses.position == 0, || Edit::MoveUp) }
                { button("Remove", course.exercises.len() == 1, || Edit::Remove) }
            </div>
            <div role="status">{ draft.problem.as_ref().map(|problem| notice(Tone::Bad, "That did not work", html! { <p>{ problem }</p> })) }</div>
        </div>
    }
}
