//! The Explore view: code with labels, and a log of questions and answers.

use super::{
    engine::use_job,
    program_file::use_program_file,
    stepper::Stepper,
    storage,
    widgets::{Editor, JobStatus, choice, facts, field, handler, on_value, with_code},
};
use crate::api::{Answer, Language, Lines, Query, Runnable, Span};
use std::rc::Rc;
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

const VERBS: [(&str, &str); 4] = [
    ("Capture", "When is this place reached, and what holds there?"),
    ("Verify", "Does the formula hold at every arrival?"),
    ("Assume", "Take the formula for granted from now on. An empty one cancels that."),
    ("Establish", "Find a small change that makes the formula hold."),
];

/// The names of points and of parts, as far as a glance tells.
fn labels(source: &str) -> Vec<&str> {
    let is_name =
        |name: &&str| !name.is_empty() && *name != "default" && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    let points = source.split("Label ").skip(1).filter_map(|rest| rest.split(';').next());
    points
        .chain(source.lines().filter_map(|line| Some(line.split_once(':')?.0)))
        .map(str::trim)
        .filter(is_name)
        .collect()
}

/// The new text, and the name of the new label.
fn with_label(source: &str, at: Span) -> (String, String) {
    let lines = Lines::new(source);
    let line = lines.span(lines.line(at.start)).unwrap_or_default();
    let name =
        (1..).map(|number| format!("L{number}")).find(|name| !labels(source).contains(&&**name)).unwrap_or_default();
    let text = line.text(source);
    let indentation = format!(
        "{}{}",
        &text[..text.len() - text.trim_start().len()],
        if text.trim_start().starts_with('}') { "    " } else { "" }
    );
    let (before, after) = source.split_at(line.start as usize);
    (format!("{before}{indentation}Label {name};\n{after}"), name)
}

fn detail(heading: &str, text: &str) -> Html {
    match heading == Answer::NOTE {
        true => html! { <span class="small">{ with_code(text) }</span> },
        false => html! { <span class="mono">{ text }</span> },
    }
}

fn entry(answer: &Answer, is_current: bool, apply: &Callback<String>, step_through: &Callback<Runnable>) -> Html {
    let tone = match &*answer.result {
        "true" | "exact" | "repaired" => "good",
        "false" => "bad",
        "assumed" | "cancelled" => "",
        _ => "warn",
    };
    html! {
        <li class={classes!("notice", tone)}>
            <p><code>{ &answer.query }</code>{ " " }<b>{ &answer.result }</b>if !is_current { <span class="small">{ " (for an earlier text)" }</span> }</p>
            { facts(answer.details().into_iter().map(|(heading, text)| (heading, detail(heading, &text)))) }
            { answer.counterexample.clone().map(|found| html! { <p><button type="button" onclick={step_through.reform(move |_| found.run.clone())}>{ "Step through this run" }</button></p> }) }
            { answer.source.clone().filter(|_| is_current && !answer.diff.is_empty()).map(|text| html! { <p><button type="button" onclick={apply.reform(move |_| text.clone())}>{ "Apply this repair" }</button></p> }) }
        </li>
    }
}

#[component]
pub fn Explore() -> Html {
    let file = use_program_file("explore", FIRST_PROGRAM, Language::Java);
    let source = file.source.clone();
    let language = file.language;
    let set_source = file.edit.clone();
    let cursor = use_state_eq(Span::default);
    let label = use_state(String::new);
    let verb = use_state(|| 0);
    let formula = use_state(String::new);
    let job = use_job::<Query>();
    let log = use_state(Vec::<(Rc<str>, Answer)>::new);
    let run = use_state(|| None::<Runnable>);
    let names = labels(&source);
    let chosen = names.iter().position(|name| *name == *label).unwrap_or(names.len().saturating_sub(1));
    let owned_names: Vec<String> = names.iter().map(|name| name.to_string()).collect();
    let choose_label = handler!(label => |at: usize| label.set(owned_names.get(at).cloned().unwrap_or_default()));
    let query = format!(
        "@{}: {}({})",
        names.get(chosen).unwrap_or(&"L1"),
        VERBS[*verb].0,
        if *verb == 0 { "" } else { &formula }
    );
    let is_standing = |answer: &&Answer| {
        ["assumed", "cancelled"].contains(&&*answer.result)
            && names.iter().any(|name| answer.query.starts_with(&format!("@{name}:")))
    };
    let queries: Vec<String> = log
        .iter()
        .map(|(_, answer)| answer)
        .filter(is_standing)
        .map(|answer| answer.query.clone())
        .chain([query])
        .collect();
    let ask = handler!(job, log, source => |event: MouseEvent| {
        event.prevent_default();
        let log = log.clone();
        let asked = Rc::<str>::from(&*source);
        job.start_then(Query { source: source.clone(), language, queries: queries.clone() }, move |answers| {
            log.set(log.iter().cloned().chain(answers.last().map(|answer| (asked.clone(), answer.clone()))).collect());
        });
    });
    let (labelled, new_label) = with_label(&source, *cursor);
    let set_label = handler!(set_source, label => |_| {
        set_source.emit(labelled.clone());
        label.set(new_label.clone());
    });
    let typed = formula.setter();
    let step_through = handler!(run => |it| run.set(Some(it)));
    html! {
        <div class="stack" ondragover={|event: DragEvent| event.prevent_default()} ondrop={file.on_drop()}>
            <h1>{ "Ask a program" }</h1>
            { storage::warning("Your program is") }
            <div class="columns">
                <div class="stack tight">
                    <Editor key={language.extension()} text={source.clone()} {language} label="Program" onchange={set_source.clone()} onselect={handler!(cursor => |span| cursor.set(span))} />
                    <div class="row small" key="label">
                        <span class="quiet">{ "Click a line, then:" }</span>
                        <button type="button" onclick={set_label}>{ "Set a label before it" }</button>
                    </div>
                    <div class="stack tight" key="file">{ file.controls() }</div>
                </div>
                <form class="card stack">
                    <div class="row ends">
                        { field("At", choice(names.iter().copied(), chosen, choose_label)) }
                        { field("Question", choice(VERBS.map(|it| it.0), *verb, handler!(verb => |at| verb.set(at)))) }
                        <div class="grow">if *verb > 0 {
                            { field("Formula", html! { <input class="mono" autocapitalize="off" value={(*formula).clone()} oninput={on_value::<InputEvent>(move |text| typed.set(text))} /> }) }
                        }</div>
                        <button class="primary" onclick={ask}>{ "Ask" }</button>
                    </div>
                    <p class="quiet small">{ VERBS[*verb].1 }{ " \\old(x) is the first value of x. Overflow is not checked." }</p>
                    { file.language_offer() }
                    <JobStatus status={job.status()} stop={job.stopper()} />
                    <ul class="stack tight bare" aria-label="Answers" aria-live="polite">
                        { for log.iter().rev().map(|(asked, answer)| entry(answer, **asked == source, &set_source, &step_through)) }
                    </ul>
                    if !log.is_empty() { <p><button type="button" onclick={handler!(log => |_| log.set(Vec::new()))}>{ "Clear the log and its assumptions" }</button></p> }
                </form>
            </div>
            if let Some(run) = (*run).clone() { <Stepper {run} start={usize::MAX} takes_focus=true /> }
        </div>
    }
}
