//! What a student is told about an answer.

use crate::api::{Graded, Outcome, Purpose, Question, Runnable};
use crate::ui::widgets::{Tone, notice, output, with_code};
use yew::prelude::*;

pub fn runnable((source, entry): (String, u32), question: &Question) -> Runnable {
    Runnable { source, language: question.language, entry: Some(entry), ..Runnable::default() }
}

/// `step_to` opens a run at a step.
pub fn feedback(graded: &Graded, question: &Question, step_to: &Callback<(Runnable, usize)>) -> Html {
    let (tone, title) = match graded.outcome {
        Outcome::Correct => (Tone::Good, "Correct".into()),
        Outcome::Wrong if graded.score > 0.0 => {
            (Tone::Bad, format!("Not yet: {} % is right", (graded.score * 100.0) as u32))
        }
        Outcome::Wrong => (Tone::Bad, "Not yet".into()),
        Outcome::Unreadable => (Tone::Warn, "This does not count as an attempt".into()),
    };
    let button = |label: &'static str, run: Runnable, step: usize| html! { <p><button type="button" onclick={step_to.reform(move |_| (run.clone(), step))}>{ label }</button></p> };
    let diagnosis = graded.diagnosis.as_ref().map(|found| {
        html! {
            <>
                <p><b>{ with_code(&found.assumption) }</b>{ " " }{ with_code(&found.truth) }</p>
                { found.run.clone().map(|run| button("Show the step where it matters", runnable(run, question), found.step)) }
            </>
        }
    });
    let witness = graded.witness.clone().map(|(source, entry, inputs)| {
        let run = Runnable {
            source,
            language: question.language,
            inputs,
            checked: Some(Purpose::Proving),
            entry: Some(entry),
            assertions: true,
        };
        button("Step through this run", run, usize::MAX)
    });
    let is_bare = graded.outcome == Outcome::Wrong && graded.messages.is_empty() && diagnosis.is_none();
    let messages = graded.messages.iter().map(|message| html! { <p>{ with_code(message) }</p> });
    notice(
        tone,
        &title,
        html! { <>{ for messages }{ diagnosis }{ witness }if is_bare { <p>{ "Go through it once more, or take a hint." }</p> }</> },
    )
}

pub fn solution(question: &Question) -> Html {
    let text = html! { { question.spell_out(&question.solution).join("\n") } };
    notice(
        Tone::Plain,
        "A solution",
        html! { <>{ output("Solution", text) }<p class="small">{ "Solve another one to earn the tick." }</p></> },
    )
}
