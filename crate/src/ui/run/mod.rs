//! The Run view: a student's own program in the editor, and then in the stepper.
//!
//! In comes a program, from the browser's storage or from a link; out comes its run, with a link to each step. The
//! address says whether the editor or the stepper is open, so Back and a reload do what they should. Start at
//! [`RunView`], then `document.rs`.

mod document;
mod givens;
mod quiz;
mod watching;

use super::{
    engine::{Status, use_query},
    storage,
    widgets::{Editor, JobStatus, Note, Tone, allow_drop, choice, field, handler, notice, paragraph, random_seed},
};
use crate::api::{Failure, Givens, Language, Prepare, Span};
use crate::words::text;
use document::{Document, use_document};
use std::rc::Rc;
use watching::Watching;
use yew::prelude::*;

const PAUSE_MS: u32 = 250;
const LANGUAGES: [Language; 2] = [Language::Java, Language::Commands];

fn heading(document: &Document) -> Html {
    let program = document.program.clone();
    let chosen = LANGUAGES.iter().position(|it| *it == program.language).unwrap_or(0);
    let choose = document.set.reform(move |it: usize| Prepare { language: LANGUAGES[it], ..program.clone() });
    html! {
        <div class="row apart ends">
            <h1>{ text!("run-title") }</h1>
            { field(text!("run-language"), choice([text!("run-java"), text!("run-commands")], chosen, choose)) }
        </div>
    }
}

#[component]
pub fn RunView() -> Html {
    let document = use_document();
    let program = document.program.clone();
    let revealed = use_state(|| None::<Rc<Span>>);
    let job = use_query(Some(program.clone()), if document.step.is_some() { 0 } else { PAUSE_MS });
    let prepared = job.reply_if(|asked| asked.source == program.source && asked.language == program.language);
    let is_same_run = |asked: &Prepare| asked.source == program.source && asked.givens.seed == program.givens.seed;
    let watched = job.reply_if(is_same_run).and_then(|it| it.run.clone()).zip(document.step);
    let notes = match job.status() {
        Status::Failed(Failure::Input(problems)) => problems.iter().map(Note::error).collect(),
        _ => Vec::new(),
    };
    let is_refused = !notes.is_empty();
    let set_source = document.set.reform({
        let program = program.clone();
        move |source| Prepare { source, ..program.clone() }
    });
    let set_givens = document.set.reform({
        let program = program.clone();
        move |givens| Prepare { givens, ..program.clone() }
    });
    let start = handler!(document => |event: MouseEvent| {
        event.prevent_default();
        let givens = Givens { seed: random_seed() as u32, ..document.program.givens.clone() };
        document.start(Prepare { givens, ..document.program.clone() });
    });
    let retry = handler!(job, program => |()| job.start(program.clone()));
    let reveal = handler!(revealed => |span| revealed.set(Some(Rc::new(span))));
    html! {
        <div class="stack" ondragover={allow_drop} ondrop={document.on_drop()}>
            if let Some((at, step)) = watched.clone() { <Watching {at} {step} document={document.clone()} /> }
            // The editor stays, so that its undo does.
            <div class={classes!("stack", watched.is_some().then_some("put-away"))} key="editing">
                { heading(&document) }
                if document.is_link_damaged {
                    { notice(Tone::Bad, text!("run-link-damaged"), paragraph(text!("run-link-damaged-advice"))) }
                }
                if !document.is_linked { { storage::warning(text!("run-not-kept")) } }
                <div class="columns wide-first">
                    <div class="stack tight">
                        <Editor key={program.language.extension()} text={program.source.clone()} {notes}
                            language={program.language} label={text!("sheet-program")}
                            reveal={(*revealed).clone()} onchange={set_source} />
                        <div class="stack tight" key="file">{ document.controls() }</div>
                    </div>
                    <form class="card stack">
                        <p><button class="primary" onclick={start}>{ text!("run-step") }</button></p>
                        { is_refused.then(|| document.language_offer()).flatten() }
                        <JobStatus status={job.status()} stop={job.stopper()} {retry} {reveal} />
                        { givens::view(&program, prepared.as_deref(), &set_givens) }
                    </form>
                </div>
            </div>
        </div>
    }
}
