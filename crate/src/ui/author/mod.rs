//! The Author view: a draft course, the open exercise, and what becomes of it.
//!
//! In come a teacher's keystrokes and files; out go stored drafts, downloads and links. Each change is an [`Edit`] to
//! the one [`Draft`], which is stored at once, so no control holds work that a reload or a change of exercise could
//! lose. An exercise's text is its one source of truth: the panes are derived from it, and the header's form writes
//! into it. Start at [`Author`] below, then `draft.rs`, `courses.rs` and `keeping.rs`. The other files are its parts.

mod courses;
mod deliver;
mod draft;
mod exports;
mod header;
mod keeping;
mod templates;
mod toolbar;
mod variants;

use super::{
    engine::{Job, Status, use_job},
    host,
    practice::{Change, ExerciseView},
    storage,
    widgets::{Editor, JobStatus, Labelled, Note, Tone, allow_drop, handler, problem_notice, tabs_of},
};
use crate::api::{Check, Failure, File, Language, progress::Record};
use draft::{Draft, Edit};
use std::rc::Rc;
use yew::prelude::*;

/// How long typing has to pause before the text is checked.
const PAUSE_MS: u32 = 400;

#[derive(Clone, Copy, PartialEq)]
enum Pane {
    Preview,
    Variants,
    Header,
    Deliver,
}

const PANES: Labelled<Pane> =
    &[(Pane::Preview, "Preview"), (Pane::Variants, "Variants"), (Pane::Header, "Header"), (Pane::Deliver, "Deliver")];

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
    html! {
        <div class="preview">
            <ExerciseView file={file.clone()} record={record.borrow().clone()} {change} />
        </div>
    }
}

/// The check of the open exercise.
struct Checking {
    job: Job<Check>,
    retry: Callback<()>,
    /// The panes get only a text that has passed the check, so that one Stop is enough.
    passed: Option<File>,
}

#[hook]
fn use_checking(file: &File) -> Checking {
    let job = use_job::<Check>();
    let last_passed = use_state(|| None::<File>);
    let check = handler!(job, last_passed, file => |()| {
        let last_passed = last_passed.clone();
        let asked = file.clone();
        job.start_then(Check(file.clone()), move |_| last_passed.set(Some(asked.clone())));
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
    let has_failed = matches!(job.status(), Status::Failed(_));
    let passed = (*last_passed).clone().filter(|_| !has_failed);
    Checking { job, retry: check, passed }
}

impl Checking {
    fn notes(&self) -> Vec<Note> {
        match self.job.status() {
            Status::Failed(Failure::Input(problems)) => problems.iter().map(Note::error).collect(),
            _ => Vec::new(),
        }
    }

    fn warnings(&self) -> Option<Html> {
        let reply = self.job.reply()?;
        Some(reply.warnings.iter().map(|warning| problem_notice(warning, Tone::Warn, None)).collect())
    }
}

fn pane_content(pane: Pane, draft: &Draft, passed: Option<File>, edit: &Callback<Edit>) -> Html {
    let open = draft.courses.file();
    match (pane, passed) {
        (Pane::Header, _) => html! {
            <header::HeaderForm key={draft.generation} source={open.source.clone()} edit={edit.clone()} />
        },
        (Pane::Deliver, _) => html! { <deliver::Deliver course={draft.courses.open.clone()} file={open.clone()} /> },
        (_, None) => html! { <p class="quiet">{ "This appears once the exercise has passed its check." }</p> },
        (Pane::Preview, Some(file)) => html! { <Preview key={file.source.clone()} file={file.clone()} /> },
        (Pane::Variants, Some(file)) => html! { <variants::Variants {file} /> },
    }
}

#[component]
pub fn Author() -> Html {
    let draft = use_reducer(Draft::stored);
    let pane = use_state(|| Pane::Preview);
    let revealed = use_state(|| None);
    let edit = handler!(draft => |edit: Edit| draft.dispatch(edit));
    storage::use_other_tabs(edit.reform(|()| Edit::Reload));
    let file = draft.courses.file();
    let checking = use_checking(file);
    let language = Language::of_file(&file.name);
    let opened = edit.reform(Edit::Open);
    html! {
        <div class="stack" ondragover={allow_drop} ondrop={host::on_files::<DragEvent>(&opened)}>
            <h1>{ "Write exercises" }</h1>
            { storage::warning("Drafts are not kept") }
            { toolbar::toolbar(&draft, &edit, &opened) }
            <div class="columns">
                <div class="stack">
                    <Editor
                        key={format!("{} {}", draft.generation, language.extension())}
                        text={file.source.clone()}
                        {language}
                        label="Skeleton"
                        completions={templates::COMPLETIONS}
                        notes={checking.notes()}
                        reveal={(*revealed).clone()}
                        onchange={edit.reform(Edit::Source)}
                    />
                    <div key="status" class="stack tight">
                        <JobStatus
                            status={checking.job.status()}
                            stop={checking.job.stopper()}
                            retry={checking.retry.clone()}
                            reveal={handler!(revealed => |span| revealed.set(Some(Rc::new(span))))}
                        />
                        { checking.warnings() }
                    </div>
                </div>
                <section class="card stack">
                    { tabs_of(PANES, *pane, handler!(pane => |chosen| pane.set(chosen))) }
                    <div>{ pane_content(*pane, &draft, checking.passed.clone(), &edit) }</div>
                </section>
            </div>
        </div>
    }
}
