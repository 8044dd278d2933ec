//! The Prove view: an editor that checks while the student types.
//!
//! In comes a program; out come its verdict, marks in the editor, and four panes that show how the proof goes. The
//! verdict and each pane ask the worker for themselves, so a slow or refused one does not hold up the others, and each
//! shows a reply only while that is about the text in the editor. They share nothing but a [`Subject`]. Start at
//! [`Prove`] below, then `verdict.rs` and `panes.rs`.

mod calculus;
mod graph;
mod panes;
mod pipeline;
mod proof_tree;
mod subject;
mod symbolic;
mod texts;
mod verdict;

use super::{
    engine::{Job, Status, use_query},
    program_file::{ProgramFile, use_program_file},
    route::{LINK_VERSION, Route},
    shelf::Kept,
    stepper::Stepper,
    storage,
    suggestions::Suggestions,
    widgets::{Editor, JobStatus, Labelled, Note, allow_drop, button, checkbox, choice, choice_of, field, handler},
};
use crate::api::{EXAMPLES, Failure, File, Givens, Goal, Language, Method, Prepare, Span, Steppable, Verify};
use std::rc::Rc;
use subject::{PAUSE_MS, Subject};
use yew::prelude::*;

const LANGUAGES: Labelled<Language> = &[(Language::Commands, "Command language"), (Language::Java, "Java")];
const METHODS: Labelled<Method> = &[
    (Method::Auto, "Automatic"),
    (Method::Calculus, "Calculus"),
    (Method::Wp, "wp"),
    (Method::Sp, "sp"),
    (Method::Symbolic, "Symbolic"),
];

fn example(position: usize) -> Kept {
    let (name, source) = EXAMPLES[position];
    Kept { file: File { name: name.into(), source: source.into() }, is_from_example: true }
}

/// Its first entry leads back to the user's own text.
fn example_list(file: &ProgramFile) -> Html {
    let names = ["Your own"].into_iter().chain(EXAMPLES.iter().map(|(name, _)| *name));
    let shown = EXAMPLES.iter().position(|(_, source)| *source == file.source);
    let load = handler!(file => |position: usize| {
        let chosen = position.checked_sub(1).map(example).or_else(|| file.shelf.own().cloned());
        if let Some(chosen) = chosen {
            file.replace.emit(chosen);
        }
    });
    choice(names, shown.map_or(0, |position| position + 1), load)
}

fn run_link(file: &ProgramFile) -> Html {
    let givens = Givens { checks_annotations: true, ..Givens::default() };
    let program = Prepare { source: file.source.clone(), language: file.language, givens };
    let open = Callback::from(move |_| Route::to_view("run").with("p", program.to_link()).with("v", LINK_VERSION).go());
    button("Run this program", open)
}

fn heading(file: &ProgramFile, method: &UseStateHandle<Method>) -> Html {
    html! {
        <div class="row apart ends">
            <h1>{ "Prove a program" }</h1>
            <div class="row ends">
                { run_link(file) }
                { field("Example", example_list(file)) }
                { field("Language", choice_of(LANGUAGES, file.language, file.set_language.clone())) }
                { field("Method", choice_of(METHODS, **method, handler!(method => |chosen| method.set(chosen)))) }
            </div>
        </div>
    }
}

fn is_refused(job: &Job<Verify>) -> bool {
    matches!(job.status(), Status::Failed(Failure::Input(_)))
}

fn verdict_card(job: &Job<Verify>, request: &Verify, subject: &Subject, file: &ProgramFile) -> Html {
    let reply = job.reply_if(|asked| asked == request);
    let is_busy = matches!(job.status(), Status::Busy(_));
    let summary = match &reply {
        Some(reply) => Some(verdict::summary(reply, subject)),
        None => is_busy.then(verdict::pending),
    };
    let retry = handler!(job, request => |()| job.start(request.clone()));
    html! {
        <section class="card stack" aria-label="Verdict" aria-busy={is_busy.to_string()}>
            <div class="stack" role="status">{ summary }</div>
            { is_refused(job).then(|| file.language_offer()).flatten() }
            <JobStatus status={job.status()} stop={job.stopper()} {retry} reveal={subject.reveal.clone()} />
            { reply.map(|reply| verdict::obligations(&reply, subject)) }
            <Suggestions source={subject.source.clone()} language={subject.language} at={subject.selection} />
        </section>
    }
}

#[component]
pub fn Prove() -> Html {
    let file = use_program_file("prove", texts::FIRST_PROGRAM, Language::Commands);
    let language = file.language;
    let method = use_state(|| Method::Auto);
    let overflow = use_state(|| false);
    let selection = use_state_eq(Span::default);
    let revealed = use_state(|| None::<Rc<Span>>);
    let run = use_state(|| None::<Steppable>);
    let request = Verify { source: file.source.clone(), language, method: *method, overflow: *overflow };
    let job = use_query(Some(request.clone()), PAUSE_MS);
    use_effect_with(file.source.clone(), {
        let revealed = revealed.setter();
        let run = run.setter();
        move |_| {
            revealed.set(None);
            run.set(None);
        }
    });
    let subject = Subject {
        source: file.source.clone(),
        language,
        selection: *selection,
        reveal: handler!(revealed, selection => |span| {
            revealed.set(Some(Rc::new(span)));
            selection.set(span);
        }),
        step_through: handler!(run => |it| run.set(Some(it))),
    };
    let reply = job.reply_if(|asked| *asked == request);
    let notes = match job.status() {
        Status::Failed(Failure::Input(problems)) => problems.iter().map(Note::error).collect(),
        _ => reply.as_deref().map(verdict::notes).unwrap_or_default(),
    };
    let mut marks = reply.as_deref().map(verdict::dead_code).unwrap_or_default();
    marks.extend(revealed.iter().map(|span| (**span, "focus")));
    html! {
        <div class="stack" ondragover={allow_drop} ondrop={file.on_drop()}>
            { heading(&file, &method) }
            { storage::warning("Your program is not kept") }
            <div class="columns">
                <div class="stack tight">
                    <Editor
                        key={language.extension()}
                        text={file.source.clone()}
                        {language}
                        label="Program"
                        {notes}
                        {marks}
                        completions={texts::COMPLETIONS}
                        reveal={(*revealed).clone()}
                        onchange={file.edit.clone()}
                        onselect={handler!(selection => |span| selection.set(span))}
                    />
                    <div class="row apart small" key="below">
                        <span class="quiet">{ "Write && || ! ==> <= forall, or ∧ ∨ ¬ ⇒ ≤ ∀." }</span>
                        if language == Language::Java {
                            { checkbox("Check overflow", *overflow, handler!(overflow => |is_on| overflow.set(is_on))) }
                        }
                    </div>
                    <div class="stack tight" key="file">{ file.controls() }</div>
                </div>
                { verdict_card(&job, &request, &subject, &file) }
            </div>
            if let Some(at) = (*run).clone() {
                <Stepper {at} start={Goal::Stop(usize::MAX)} takes_focus=true />
            }
            <panes::Panes subject={subject.clone()} is_refused={is_refused(&job)} />
        </div>
    }
}
