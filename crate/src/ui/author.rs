//! A skeleton, and its instances.

use super::{
    engine::{Status, use_job},
    practice::FIRST_EXERCISE,
    widgets::{
        Code, Completion, Editor, JobStatus, Note, Tone, choice, field, handler, notice, on_value, output,
        problem_notice,
    },
};
use crate::api::{Engine, Failure, Generate, Instance, Instances, Obstacle};
use std::rc::Rc;
use yew::prelude::*;

const ENGINES: [(Engine, &str); 3] =
    [(Engine::Auto, "Automatic"), (Engine::Sample, "Only sampling"), (Engine::Smt, "Z3")];
const SHOWN_INSTANCES: usize = 20;
const COMPLETIONS: &[Completion] =
    &[Completion { label: "INT", snippet: "INT(range(${1}, ${9}))", detail: "a whole number" }];

fn instances(reply: &Instances) -> Html {
    let obstacle = |obstacle: &Obstacle| html! { <p>{ format!("Line {}: {}", obstacle.line, obstacle.reason) }</p> };
    let instance = |instance: &Instance| html! { <><Code source={instance.source.clone()} />{ output("Output", html! { { &instance.output } }) }</> };
    let reasons: Html = reply.rejections.iter().filter(|_| reply.instances.is_empty()).map(obstacle).collect();
    html! {
        <>
            { notice(if reply.instances.is_empty() { Tone::Warn } else { Tone::Plain }, &reply.summary(), reasons) }
            { for reply.notes.iter().map(|note| problem_notice(note, Tone::Warn, None)) }
            { for reply.instances.iter().take(SHOWN_INSTANCES).map(instance) }
        </>
    }
}

#[component]
pub fn Author() -> Html {
    let (source, wanted, engine) = (use_state(|| FIRST_EXERCISE.to_string()), use_state(|| 5), use_state(|| 0));
    let (job, reveal) = (use_job::<Generate>(), use_state(|| None));
    let generate = handler!(job, source, wanted, engine => |_| {
        job.start(Generate { source: (*source).clone(), language: Default::default(), wanted: *wanted, seed: 1, engine: ENGINES[*engine].0 });
    });
    let notes = match job.status() {
        Status::Failed(Failure::Input(problems)) => problems.iter().map(Note::error).collect(),
        _ => Vec::new(),
    };
    let count = wanted.setter();
    html! {
        <div class="stack">
            <h1>{ "Write a skeleton" }</h1>
            <div class="columns">
                <div class="stack">
                    <Editor text={(*source).clone()} language={crate::api::Language::Java} label="Skeleton" completions={COMPLETIONS} {notes} reveal={(*reveal).clone()}
                        onchange={handler!(source => |text| source.set(text))} />
                    <div class="row ends">
                        { field("Instances", html! { <input type="number" min="1" value={wanted.to_string()}
                            oninput={on_value::<InputEvent>(move |text| count.set(text.parse().unwrap_or(1)))} /> }) }
                        { field("Engine", choice(ENGINES.map(|engine| engine.1), *engine, handler!(engine => |at| engine.set(at)))) }
                        <button class="primary" onclick={generate}>{ "Generate" }</button>
                    </div>
                </div>
                <div class="stack">
                    <JobStatus status={job.status()} stop={job.stopper()} reveal={handler!(reveal => |span| reveal.set(Some(Rc::new(span))))} />
                    { job.reply().map(|reply| instances(&reply)) }
                </div>
            </div>
        </div>
    }
}
