//! The buttons that suggest an invariant or a termination term.

use super::{
    engine::{Job, Status, use_job},
    widgets::{JobStatus, Tone, button, handler, notice, paragraph},
};
use crate::api::{Language, Span, Suggest};
use crate::words::text;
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

#[derive(Clone, Copy, PartialEq)]
enum Annotation {
    Invariant,
    Measure,
}

impl Annotation {
    fn offer(self) -> &'static str {
        match self {
            Self::Invariant => text!("suggest-invariant"),
            Self::Measure => text!("suggest-measure"),
        }
    }

    fn title(self) -> &'static str {
        match self {
            Self::Invariant => text!("suggested-invariant"),
            Self::Measure => text!("suggested-measure"),
        }
    }
}

/// Each annotation has a job of its own, so that both can be read at once.
#[derive(Clone)]
struct Search {
    wanted: Annotation,
    job: Job<Suggest>,
}

fn suggestion_row((line, formula): &(u32, String)) -> Html {
    html! { <p>{ text!("suggested-for-loop", line = line) }{ " " }<code>{ formula }</code></p> }
}

impl Search {
    fn button(&self, Props { source, language, at, taken }: &Props) -> Html {
        let Self { wanted, job } = self;
        let measures = *wanted == Annotation::Measure;
        let request = Suggest { source: source.clone(), language: *language, at: *at, measures };
        let onclick = handler!(job, taken => |_| {
            let taken = taken.clone();
            job.start_then(request.clone(), move |found| {
                if !found.is_empty() {
                    taken.emit(());
                }
            });
        });
        button(wanted.offer(), onclick)
    }

    fn result(&self) -> Option<Html> {
        let found = self.job.reply().filter(|_| self.job.status() == Status::Idle)?;
        if found.is_empty() {
            return Some(notice(Tone::Plain, text!("suggested-nothing"), paragraph(text!("suggested-nothing-reason"))));
        }
        Some(notice(Tone::Plain, self.wanted.title(), found.iter().map(suggestion_row).collect()))
    }

    fn status(&self) -> Html {
        html! { <JobStatus status={self.job.status()} stop={self.job.stopper()} /> }
    }
}

#[component]
pub fn Suggestions(props: &Props) -> Html {
    let invariant = Search { wanted: Annotation::Invariant, job: use_job() };
    let measure = Search { wanted: Annotation::Measure, job: use_job() };
    let searches = [invariant, measure];
    use_effect_with(props.source.clone(), {
        let searches = searches.clone();
        move |_| searches.iter().for_each(|search| search.job.clear())
    });
    html! {
        <div class="stack tight">
            <div class="row small">{ for searches.iter().map(|search| search.button(props)) }</div>
            <div class="stack tight" role="status">{ for searches.iter().filter_map(Search::result) }</div>
            { for searches.iter().map(Search::status) }
        </div>
    }
}
