//! The questions that were asked, with their answers.

use crate::api::{Answer, QueryResult, Steppable};
use crate::ui::widgets::{Tone, button, facts, sending, with_code};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone)]
pub struct Entry {
    /// The text that was asked about.
    pub source: Rc<str>,
    pub answer: Answer,
}

/// The queries that make or cancel an assumption at one of these labels.
pub fn assumptions(log: &[Entry], labels: &[&str]) -> Vec<String> {
    let is_assumption = |answer: &&Answer| matches!(answer.outcome(), QueryResult::Assumed | QueryResult::Cancelled);
    let has_label = |answer: &&Answer| labels.iter().any(|label| answer.query.starts_with(&format!("@{label}:")));
    let answers = log.iter().map(|entry| &entry.answer);
    answers.filter(is_assumption).filter(has_label).map(|answer| answer.query.clone()).collect()
}

fn tone(result: QueryResult) -> Tone {
    match result {
        QueryResult::Holds | QueryResult::Exact | QueryResult::Repaired => Tone::Good,
        QueryResult::Fails => Tone::Bad,
        QueryResult::Assumed | QueryResult::Cancelled => Tone::Plain,
        QueryResult::Approximation | QueryResult::Unreachable | QueryResult::Unknown | QueryResult::NoRepair => {
            Tone::Warn
        }
    }
}

fn detail(heading: &str, text: &str) -> Html {
    match heading == Answer::NOTE {
        true => html! { <span class="small">{ with_code(text) }</span> },
        false => html! { <span class="mono">{ text }</span> },
    }
}

impl Entry {
    pub fn view(&self, current_source: &str, apply: &Callback<String>, step_through: &Callback<Steppable>) -> Html {
        let answer = &self.answer;
        let is_current = *self.source == *current_source;
        let details = answer.details().into_iter().map(|(heading, text)| (heading, detail(heading, &text)));
        let repair = answer.source.clone().filter(|_| is_current && !answer.diff.is_empty());
        html! {
            <li class={classes!("notice", tone(answer.outcome()).class())}>
                <p>
                    <code>{ &answer.query }</code>{ " " }
                    <b>{ &answer.result }</b>
                    if !is_current {
                        <span class="small">{ " (for an earlier text)" }</span>
                    }
                </p>
                { facts(details) }
                if let Some(found) = &answer.counterexample {
                    <p>{ button("Step through this run", sending(Steppable::new(found.run.clone()), step_through)) }</p>
                }
                if let Some(repaired) = repair {
                    <p>{ button("Apply this repair", sending(repaired, apply)) }</p>
                }
            </li>
        }
    }
}
