//! An exercise to trace.

use super::{
    engine::use_query,
    stepper::Stepper,
    widgets::{Code, JobStatus, Tone, field, handler, notice, on_value, random_seed, submitted},
};
use crate::api::{Engine, Generate, Runnable};
use yew::prelude::*;

pub const FIRST_EXERCISE: &str = include_str!("../../../exercises/first.java");

#[component]
pub fn Practice() -> Html {
    let (seed, answer, verdict) = (use_state(random_seed), use_state(String::new), use_state(|| None::<bool>));
    let job = use_query(
        Some(Generate {
            source: FIRST_EXERCISE.into(),
            language: Default::default(),
            wanted: 1,
            seed: *seed,
            engine: Engine::Auto,
        }),
        0,
    );
    let status = html! { <JobStatus status={job.status()} stop={job.stopper()} /> };
    let Some(instance) = job.reply().and_then(|reply| reply.instances.first().cloned()) else { return status };
    let expected = instance.output.clone();
    let onsubmit = handler!(answer, verdict => |event| {
        submitted(&event);
        verdict.set(Some(answer.trim() == expected.trim()));
    });
    let another = handler!(seed, answer, verdict => |_| {
        seed.set(random_seed());
        answer.set(String::new());
        verdict.set(None);
    });
    let typed = answer.setter();
    html! {
        <div class="stack">
            <h1>{ "A loop with a condition" }</h1>
            <div class="columns">
                <Code source={instance.source.clone()} />
                <form class="card stack" {onsubmit}>
                    { field("What does this program print?", html! {
                        <input class="mono" autocomplete="off" value={(*answer).clone()} oninput={on_value::<InputEvent>(move |text| typed.set(text))} />
                    }) }
                    <div class="row">
                        <button class="primary">{ "Check" }</button>
                        <button type="button" onclick={another}>{ "Another one" }</button>
                    </div>
                    <div role="status">{ verdict.map(|right| match right {
                        true => notice(Tone::Good, "Correct", Html::default()),
                        false => notice(Tone::Bad, "Not yet", html! { <p>{ "Step through the run, and try again." }</p> }),
                    }) }</div>
                    { status }
                </form>
            </div>
            if verdict.is_some() { <Stepper run={Runnable::new(instance.source)} /> }
        </div>
    }
}
