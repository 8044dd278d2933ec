//! The controls for the drafts and their files.

use super::{
    draft::{Draft, Edit, Typed},
    templates::TEMPLATES,
};
use crate::ui::{
    host,
    widgets::{button, choice, field, handler, menu, mishap, value_of},
};
use yew::prelude::*;

fn edit_button(label: &str, disabled: bool, edit: &Callback<Edit>, make: fn() -> Edit) -> Html {
    html! { <button type="button" {disabled} onclick={edit.reform(move |_| make())}>{ label }</button> }
}

fn course_row(draft: &UseReducerHandle<Draft>, edit: &Callback<Edit>, opened: &Callback<host::Opened>) -> Html {
    let courses = &draft.courses;
    let retitle = edit.reform(|event: InputEvent| Edit::Title(value_of(&event)));
    let other_titles = courses.others.iter().map(|course| &*course.title);
    let save = handler!(draft => |_| host::download("course.json", draft.settled().open.to_json().as_bytes()));
    html! {
        <div class="row ends small">
            { field("Course title", html! { <input value={courses.open.title.clone()} oninput={retitle} /> }) }
            if !courses.others.is_empty() {
                { field("Other courses", menu("Switch to…", other_titles, edit.reform(Edit::ShowCourse))) }
            }
            { host::file_button("Open files", opened) }
            { button("Save course", save) }
            { button("New course", edit.reform(|_| Edit::NewCourse)) }
            { button("Remove course", edit.reform(|_| Edit::RemoveCourse)) }
            if !courses.removed.is_empty() {
                { button("Undo removal", edit.reform(|_| Edit::Restore)) }
            }
        </div>
    }
}

fn exercise_row(draft: &UseReducerHandle<Draft>, edit: &Callback<Edit>) -> Html {
    let courses = &draft.courses;
    let names = courses.open.exercises.iter().map(|file| &*file.name);
    let oninput = edit.reform(|event: InputEvent| Edit::Type(Typed::FileName(value_of(&event))));
    let onchange = edit.reform(|_: Event| Edit::Settle);
    let templates = TEMPLATES.iter().map(|template| template.label);
    let save = handler!(draft => |_| {
        let settled = draft.settled();
        host::download(&settled.file().name, settled.file().source.as_bytes());
    });
    html! {
        <div class="row ends small">
            { field("Exercise", choice(names, courses.position, edit.reform(Edit::Show))) }
            { field("File name", html! { <input value={draft.typed_name().to_string()} {oninput} {onchange} /> }) }
            { field("New exercise", menu("From a template…", templates, edit.reform(Edit::FromTemplate))) }
            { button("Save exercise", save) }
            { edit_button("Move up", courses.position == 0, edit, || Edit::MoveUp) }
            { edit_button("Remove", !courses.can_remove_exercise(), edit, || Edit::Remove) }
        </div>
    }
}

pub fn toolbar(draft: &UseReducerHandle<Draft>, edit: &Callback<Edit>, opened: &Callback<host::Opened>) -> Html {
    html! {
        <div class="card stack">
            { course_row(draft, edit, opened) }
            { exercise_row(draft, edit) }
            <div role="status">{ draft.problem.as_deref().map(mishap) }</div>
        </div>
    }
}
