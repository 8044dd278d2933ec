//! The Explore view: code with labels, and a log of questions and answers.
//!
//! In come a program and a question at one of its labels; out comes an entry of the log, from which a failing run can
//! be stepped through or a repair applied. The worker remembers nothing, so each request repeats the log's assumptions
//! before the new question, and each entry keeps the text that it is about. Start at [`Explore`] below, then `log.rs`.

mod labels;
mod log;
mod verb;

use super::{
    engine::use_job,
    program_file::{ProgramFile, use_program_file},
    stepper::Stepper,
    storage,
    widgets::{Editor, JobStatus, allow_drop, button, choice, choice_of, field, handler, value_of},
};
use crate::api::{Goal, Language, Query, Span, Steppable};
use labels::{labels, unused_label, with_label};
use log::Entry;
use std::rc::Rc;
use verb::{VERBS, Verb};
use yew::prelude::*;

const FIRST_PROGRAM: &str = "\
static void grow(int n, int x) {
    Label Start;
    int i = 0;
    while (i != n) {
        x = 3 * x + 2;
        i++;
    }
    Label End;
}
";

/// The question that is being put together.
struct Question {
    label: UseStateHandle<String>,
    verb: UseStateHandle<Verb>,
    formula: UseStateHandle<String>,
}

impl Question {
    /// That of the last label, if the chosen one is not in the text.
    fn position_among(&self, labels: &[&str]) -> usize {
        labels.iter().position(|label| *label == *self.label).unwrap_or(labels.len().saturating_sub(1))
    }

    fn query(&self, labels: &[&str]) -> String {
        let label = labels.get(self.position_among(labels)).unwrap_or(&"L1");
        self.verb.query(label, &self.formula)
    }

    fn fields(&self, labels: &[&str]) -> Html {
        let Self { label, verb, formula } = self;
        let names: Vec<String> = labels.iter().map(|name| name.to_string()).collect();
        let set_label = handler!(label => |position: usize| {
            label.set(names.get(position).cloned().unwrap_or_default());
        });
        let oninput = handler!(formula => |event: InputEvent| formula.set(value_of(&event)));
        let formula_box = html! { <input class="mono" autocapitalize="off" value={(**formula).clone()} {oninput} /> };
        html! {
            <>
                { field("At", choice(labels.iter().copied(), self.position_among(labels), set_label)) }
                { field("Question", choice_of(VERBS, **verb, handler!(verb => |chosen| verb.set(chosen)))) }
                <div class="grow">
                    if verb.takes_formula() {
                        { field("Formula", formula_box) }
                    }
                </div>
            </>
        }
    }
}

fn program_column(file: &ProgramFile, cursor: &UseStateHandle<Span>, label: &UseStateHandle<String>) -> Html {
    let set_label = handler!(file, cursor, label => |_| {
        let name = unused_label(&file.source);
        file.edit.emit(with_label(&file.source, &name, *cursor));
        label.set(name);
    });
    html! {
        <div class="stack tight">
            <Editor
                key={file.language.extension()}
                text={file.source.clone()}
                language={file.language}
                label="Program"
                onchange={file.edit.clone()}
                onselect={handler!(cursor => |span| cursor.set(span))}
            />
            <div class="row small" key="label">
                <span class="quiet">{ "Click a line, then:" }</span>
                { button("Set a label before it", set_label) }
            </div>
            <div class="stack tight" key="file">{ file.controls() }</div>
        </div>
    }
}

#[component]
pub fn Explore() -> Html {
    let file = use_program_file("explore", FIRST_PROGRAM, Language::Java);
    let cursor = use_state_eq(Span::default);
    let label = use_state(String::new);
    let verb = use_state(|| Verb::Capture);
    let formula = use_state(String::new);
    let question = Question { label, verb, formula };
    let job = use_job::<Query>();
    let log = use_state(Vec::<Entry>::new);
    let run = use_state(|| None::<Steppable>);
    let labels = labels(&file.source);
    let mut queries = log::assumptions(&log, &labels);
    queries.push(question.query(&labels));
    let request = Query { source: file.source.clone(), language: file.language, queries };
    let ask = handler!(job, log => |event: MouseEvent| {
        event.prevent_default();
        let log = log.clone();
        let source = Rc::<str>::from(&*request.source);
        job.start_then(request.clone(), move |answers| {
            let newest = answers.last().map(|answer| Entry { source: source.clone(), answer: answer.clone() });
            log.set(log.iter().cloned().chain(newest).collect());
        });
    });
    let clear = handler!(log => |_| log.set(Vec::new()));
    let step_through = handler!(run => |it| run.set(Some(it)));
    html! {
        <div class="stack" ondragover={allow_drop} ondrop={file.on_drop()}>
            <h1>{ "Ask a program" }</h1>
            { storage::warning("Your program is not kept") }
            <div class="columns">
                { program_column(&file, &cursor, &question.label) }
                <form class="card stack">
                    <div class="row ends">
                        { question.fields(&labels) }
                        <button class="primary" onclick={ask}>{ "Ask" }</button>
                    </div>
                    <p class="quiet small">
                        { question.verb.explanation() }
                        { " \\old(x) is the first value of x. Overflow is not checked." }
                    </p>
                    { file.language_offer() }
                    <JobStatus status={job.status()} stop={job.stopper()} />
                    <ul class="stack tight bare" aria-label="Answers" aria-live="polite">
                        { for log.iter().rev().map(|entry| entry.view(&file.source, &file.edit, &step_through)) }
                    </ul>
                    if !log.is_empty() {
                        <p>{ button("Clear the log and its assumptions", clear) }</p>
                    }
                </form>
            </div>
            if let Some(at) = (*run).clone() {
                <Stepper {at} start={Goal::Stop(usize::MAX)} takes_focus=true />
            }
        </div>
    }
}
