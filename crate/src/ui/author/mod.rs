//! The Author view: a draft course, the open exercise, and what becomes of it.

mod courses;
mod deliver;
mod draft;
mod header;
mod keeping;
mod templates;
mod toolbar;
mod variants;

use super::{
    engine::{Status, use_job},
    host,
    practice::{Change, ExerciseView},
    storage,
    widgets::{Editor, JobStatus, Note, Tone, handler, problem_notice, tabs},
};
use crate::api::{Check, Failure, File, Language, progress::Record};
use draft::{Draft, Edit};
use std::rc::Rc;
use yew::prelude::*;

const PAUSE_MS: u32 = 400;

#[derive(PartialEq, Properties)]
struct PreviewProps {
    file: File,
}

#[component]
fn Preview(PreviewProps { file }: &PreviewProps) -> Html {
    let record = use_mut_ref(|| Record::default().with_seed(1));
    let redraw = use_force_update();
    let change = handler!(record => |change: Change| {
        change(&mut record.borrow_mut());
        redraw.force_update();
    });
    html! { <div class="preview"><ExerciseView file={file.clone()} record={record.borrow().clone()} {change} /></div> }
}

#[component]
pub fn Author() -> Html {
    let draft = use_reducer(Draft::stored);
    let tab = use_state(|| 0);
    let revealed = use_state(|| None);
    let file = draft.courses.file().clone();
    let edit = handler!(draft => |edit: Edit| draft.dispatch(edit));
    storage::use_other_tabs(edit.reform(|()| Edit::Reload));
    // The panes get only a text that has passed the check, so that one Stop is enough.
    let job = use_job::<Check>();
    let checked = use_state(|| None::<File>);
    let check = handler!(job, checked, file => |()| {
        let checked = checked.clone();
        let passed = file.clone();
        job.start_then(Check(file.clone()), move |_| checked.set(Some(passed.clone())));
    });
    use_effect_with(file.clone(), {
        let check = check.clone();
        let job = job.clone();
        move |_| {
            job.clear();
            let timer = gloo::timers::callback::Timeout::new(PAUSE_MS, move || check.emit(()));
            move || drop(timer)
        }
    });
    let notes = match job.status() {
        Status::Failed(Failure::Input(problems)) => problems.iter().map(Note::error).collect(),
        _ => Vec::new(),
    };
    let language = Language::of_file(&file.name);
    let usable = (*checked).clone().filter(|_| !matches!(job.status(), Status::Failed(_)));
    let pane = match (*tab, usable) {
        (2, _) => {
            html! { <header::HeaderForm key={draft.generation} source={file.source.clone()} edit={edit.clone()} /> }
        }
        (3, _) => html! { <deliver::Deliver course={draft.courses.open.clone()} file={file.clone()} /> },
        (_, None) => html! { <p class="quiet">{ "This appears once the exercise has passed its check." }</p> },
        (0, Some(file)) => html! { <Preview key={file.source.clone()} file={file.clone()} /> },
        (_, Some(file)) => html! { <variants::Variants {file} /> },
    };
    let warnings = job
        .reply()
        .map(|reply| reply.warnings.iter().map(|warning| problem_notice(warning, Tone::Warn, None)).collect::<Html>());
    let opened = edit.reform(Edit::Open);
    html! {
        <div class="stack" ondragover={|event: DragEvent| event.prevent_default()} ondrop={host::on_files::<DragEvent>(&opened)}>
            <h1>{ "Write exercises" }</h1>
            { storage::warning("Drafts are") }
            { toolbar::toolbar(&draft, &edit, &opened) }
            <div class="columns">
                <div class="stack">
                    <Editor key={format!("{} {}", draft.generation, language.extension())} text={file.source.clone()} {language} label="Skeleton"
                        completions={templates::COMPLETIONS} {notes} reveal={(*revealed).clone()} onchange={edit.reform(Edit::Source)} />
                    <div key="status" class="stack tight">
                        <JobStatus status={job.status()} stop={job.stopper()} retry={check} reveal={handler!(revealed => |span| revealed.set(Some(Rc::new(span))))} />
                        { warnings }
                    </div>
                </div>
                <section class="card stack">
                    { tabs(&["Preview", "Variants", "Header", "Deliver"], *tab, handler!(tab => |at| tab.set(at))) }
                    <div>{ pane }</div>
                </section>
            </div>
        </div>
    }
}
