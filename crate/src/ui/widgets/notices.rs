//! Messages: problems, failures, and progress with its Stop button.

use super::handler;
use crate::api::{Failure, Problem, Span};
use crate::ui::engine::Status;
use yew::prelude::*;

/// Work that ends sooner shows no progress, which would only flicker.
const PATIENCE_MS: u32 = 300;

#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Plain,
    Good,
    Warn,
    Bad,
}

impl Tone {
    pub fn class(self) -> Option<&'static str> {
        match self {
            Self::Plain => None,
            Self::Good => Some("good"),
            Self::Warn => Some("warn"),
            Self::Bad => Some("bad"),
        }
    }
}

/// Sets what stands between backquotes as code.
pub fn with_code(text: &str) -> Html {
    let part = |(position, part): (usize, &str)| {
        if position % 2 == 1 {
            html! { <code>{ part }</code> }
        } else {
            html! { { part } }
        }
    };
    text.split('`').enumerate().map(part).collect()
}

pub fn notice(tone: Tone, title: &str, body: Html) -> Html {
    html! { <div class={classes!("notice", tone.class())}><strong>{ with_code(title) }</strong>{ body }</div> }
}

/// With `reveal`, the place is a button that leads to it.
pub fn problem_notice(problem: &Problem, tone: Tone, reveal: Option<&Callback<Span>>) -> Html {
    let place = |line: u32, column: u32, span: Span| {
        let text = format!("Line {line}, column {column}");
        match reveal {
            Some(reveal) => {
                html! { <button type="button" class="plain" onclick={reveal.reform(move |_| span)}>{ text }</button> }
            }
            None => html! { { text } },
        }
    };
    let labels = problem
        .labels
        .iter()
        .map(|(at, text)| html! { <p class="small">{ place(at.line, at.column, at.span) }{ ": " }{ text }</p> });
    let has_place = problem.span != Span::default();
    let body = html! {
        <><p>if has_place { { place(problem.line, problem.column, problem.span) }{ ": " } }{ with_code(&problem.hint) }</p>{ for labels }</>
    };
    notice(tone, &problem.title, body)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub status: Status,
    pub stop: Callback<()>,
    /// Offered after a Stop, and after a failure that is not the text's fault.
    #[prop_or_default]
    pub retry: Option<Callback<()>>,
    #[prop_or_default]
    pub reveal: Option<Callback<Span>>,
}

#[component]
pub fn JobStatus(Props { status, stop, retry, reveal }: &Props) -> Html {
    let is_slow = use_state_eq(|| false);
    use_effect_with(matches!(status, Status::Busy(_)), {
        let is_slow = is_slow.setter();
        move |busy| {
            is_slow.set(false);
            let timer = busy.then(|| gloo::timers::callback::Timeout::new(PATIENCE_MS, move || is_slow.set(true)));
            move || drop(timer)
        }
    });
    let again = retry
        .as_ref()
        .map(|retry| html! { <p><button type="button" onclick={retry.reform(|_| ())}>{ "Try again" }</button></p> });
    let content = match status {
        Status::Busy(progress) if *is_slow => {
            let counted = progress.as_ref().filter(|progress| progress.total > 0 && progress.done > 0);
            let activity = progress.as_ref().map_or("Working", |progress| &progress.activity);
            html! {
                <div class="row">
                    <span>{ activity }{ "…" }</span>
                    <progress class="grow" aria-label="Progress" key={counted.is_some().to_string()}
                        value={counted.map(|it| it.done.to_string())} max={counted.map(|it| it.total.to_string())} />
                    <button type="button" onclick={handler!(stop => |_| stop.emit(()))}>{ "Stop" }</button>
                </div>
            }
        }
        Status::Idle | Status::Busy(_) => Html::default(),
        Status::Failed(Failure::Input(problems)) => {
            problems.iter().map(|problem| problem_notice(problem, Tone::Bad, reveal.as_ref())).collect()
        }
        Status::Failed(Failure::Formula(_, problems)) => {
            problems.iter().map(|problem| problem_notice(problem, Tone::Bad, None)).collect()
        }
        Status::Failed(Failure::Exercise(file, problems)) => {
            html! { <><p>{ format!("In {}:", file.name) }</p>{ for problems.iter().map(|problem| problem_notice(problem, Tone::Bad, None)) }</> }
        }
        Status::Failed(Failure::Broken(message)) => {
            notice(Tone::Bad, "That did not work", html! { <><p>{ message }</p>{ again }</> })
        }
        Status::Failed(Failure::Stopped | Failure::NeedsSolver | Failure::NeedsFullEngine) => {
            notice(Tone::Plain, "Stopped", again.unwrap_or_default())
        }
    };
    html! { <div class="stack tight" role="status">{ content }</div> }
}
