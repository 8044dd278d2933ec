//! The buttons that suggest an invariant or a termination term.

use super::{
    engine::{Job, Status, use_job},
    widgets::{JobStatus, Tone, handler, notice},
};
use crate::api::{Language, Span, Suggest};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: String,
    pub language: Language,
    #[prop_or_default]
    pub at: Option<Span>,
    #[prop_or_default]
    pub taken: Callback<()>,
}

#[component]
pub fn Suggestions(Props { source, language, at, taken }: &Props) -> Html {
    // Each has a job of its own, so that both can be read at once.
    let jobs = [(use_job::<Suggest>(), "an invariant"), (use_job::<Suggest>(), "a termination term")];
    use_effect_with(source.clone(), {
        let jobs = jobs.clone();
        move |_| jobs.iter().for_each(|(job, _)| job.clear())
    });
    let button = |((job, what), measures): (&(Job<Suggest>, &str), bool)| {
        let request = Suggest { source: source.clone(), language: *language, at: *at, measures };
        let onclick = handler!(job, taken => |_| {
            let taken = taken.clone();
            job.start_then(request.clone(), move |found| if !found.is_empty() { taken.emit(()) })
        });
        html! { <button type="button" {onclick}>{ format!("Suggest {what}") }</button> }
    };
    let found = |(job, what): &(Job<Suggest>, &str)| {
        let row = |(line, text): &(u32, String)| html! { <p>{ format!("For the loop in line {line}: ") }<code>{ text }</code></p> };
        job.reply().filter(|_| job.status() == Status::Idle).map(|all| match all.is_empty() {
            true => {
                notice(Tone::Plain, "No suggestion", html! { <p>{ "Nothing was found that could be proved." }</p> })
            }
            false => notice(Tone::Plain, &format!("Try this as {what}"), all.iter().map(row).collect()),
        })
    };
    html! {
        <div class="stack tight">
            <div class="row small">{ for jobs.iter().zip([false, true]).map(button) }</div>
            <div class="stack tight" role="status">{ for jobs.iter().filter_map(found) }</div>
            { for jobs.iter().map(|(job, _)| html! { <JobStatus status={job.status()} stop={job.stopper()} /> }) }
        </div>
    }
}
