//! Messages: problems, failures, and progress with its Stop button.

use super::{button, plain_button};
use crate::api::{Failure, Problem, Progress, Span};
use crate::ui::engine::Status;
use crate::words::text;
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

/// Of text in which a backquote means nothing.
pub fn paragraph(text: &str) -> Html {
    html! { <p>{ text }</p> }
}

pub fn notice(tone: Tone, title: &str, body: Html) -> Html {
    html! { <div class={classes!("notice", tone.class())}><strong>{ with_code(title) }</strong>{ body }</div> }
}

/// With `reveal`, the place is a button that leads to it.
pub fn problem_notice(problem: &Problem, tone: Tone, reveal: Option<&Callback<Span>>) -> Html {
    let place = |line: u32, column: u32, span: Span| {
        let text = text!("place-column", line = line, column = column);
        match reveal {
            Some(reveal) => plain_button(&text, reveal.reform(move |_| span)),
            None => html! { { text } },
        }
    };
    let labels = problem
        .labels
        .iter()
        .map(|(at, text)| html! { <p class="small">{ place(at.line, at.column, at.span) }{ ": " }{ text }</p> });
    let has_place = problem.span != Span::default();
    let body = html! {
        <>
            <p>
                if has_place { { place(problem.line, problem.column, problem.span) }{ ": " } }
                { with_code(&problem.hint) }
            </p>
            { for labels }
        </>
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
    let content = match status {
        Status::Busy(progress) if *is_slow => under_way(progress.as_ref(), stop),
        Status::Idle | Status::Busy(_) => Html::default(),
        Status::Failed(failure) => failure_notice(failure, retry.as_ref(), reveal.as_ref()),
    };
    html! { <div class="stack tight" role="status">{ content }</div> }
}

fn under_way(progress: Option<&Progress>, stop: &Callback<()>) -> Html {
    let counted = progress.filter(|progress| progress.total > 0 && progress.done > 0);
    let activity = progress.map_or(text!("activity-working"), |progress| &progress.activity);
    html! {
        <div class="row">
            <span>{ activity }{ "…" }</span>
            <progress class="grow" aria-label={text!("work-progress")} key={counted.is_some().to_string()}
                value={counted.map(|it| it.done.to_string())} max={counted.map(|it| it.total.to_string())} />
            { button(text!("work-stop"), stop.reform(|_| ())) }
        </div>
    }
}

fn failure_notice(failure: &Failure, retry: Option<&Callback<()>>, reveal: Option<&Callback<Span>>) -> Html {
    let again = retry.map(|retry| html! { <p>{ button(text!("work-again"), retry.reform(|_| ())) }</p> });
    let all = |problems: &[Problem], reveal| -> Html {
        problems.iter().map(|problem| problem_notice(problem, Tone::Bad, reveal)).collect()
    };
    match failure {
        Failure::Input(problems) => all(problems, reveal),
        Failure::Formula(_, problems) => all(problems, None),
        Failure::Exercise(file, problems) => {
            html! { <>{ paragraph(&text!("place-file", name = file.name)) }{ all(problems, None) }</> }
        }
        Failure::Broken(message) => {
            notice(Tone::Bad, text!("work-failed"), html! { <>{ paragraph(message) }{ again }</> })
        }
        Failure::Stopped | Failure::NeedsSolver | Failure::NeedsFullEngine => {
            notice(Tone::Plain, text!("work-stopped"), again.unwrap_or_default())
        }
    }
}

pub fn mishap(why: &str) -> Html {
    notice(Tone::Bad, text!("work-failed"), html! { <p>{ why }</p> })
}
