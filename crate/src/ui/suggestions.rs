//! The buttons that suggest an invariant or a termination term.

use super::{
    engine::{Status, use_job},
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
}

#[component]
pub fn Suggestions(Props { source, language, at }: &Props) -> Html {
    let job = use_job::<Suggest>();
    use_effect_with(source.clone(), {
        let job = job.clone();
        move |_| job.clear()
    });
    let button = |label: &'static str, measures| {
        let request = Suggest { source: source.clone(), language: *language, at: *at, measures };
        html! { <button type="button" onclick={handler!(job => |_| job.start(request.clone()))}>{ label }</button> }
    };
    let found = job.reply().filter(|_| job.status() == Status::Idle).map(|all| match all.is_empty() {
        true => notice(Tone::Plain, "No suggestion", html! { <p>{ "Nothing was found that could be proved." }</p> }),
        false => notice(
            Tone::Plain,
            "Suggestion",
            all.iter()
                .map(|(line, text)| html! { <p>{ format!("For the loop in line {line}: ") }<code>{ text }</code></p> })
                .collect(),
        ),
    });
    html! {
        <div class="stack tight">
            <div class="row small">{ button("Suggest an invariant", false) }{ button("Suggest a termination term", true) }</div>
            <div role="status">{ found }</div>
            <JobStatus status={job.status()} stop={job.stopper()} />
        </div>
    }
}
