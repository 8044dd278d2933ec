//! What a student is told about an answer.

use crate::api::{Goal, Graded, Outcome, Purpose, Question, Runnable};
use crate::ui::widgets::{Tone, button, notice, output, paragraph, sending, with_code};
use crate::words::text;
use yew::prelude::*;

pub fn runnable((source, entry): (String, u32), question: &Question) -> Runnable {
    Runnable { source, language: question.language, entry: Some(entry), ..Runnable::default() }
}

/// `step_to` opens a run, and `retest` offers another exercise on the belief of a name.
pub fn feedback(
    graded: &Graded,
    question: &Question,
    step_to: &Callback<(Runnable, Goal)>,
    retest: impl Fn(&str) -> Html,
) -> Html {
    let (tone, title) = match graded.outcome {
        Outcome::Correct => (Tone::Good, text!("outcome-correct").into()),
        Outcome::Wrong if graded.score > 0.0 => {
            (Tone::Bad, text!("outcome-partly", percent = (graded.score * 100.0) as u32))
        }
        Outcome::Wrong => (Tone::Bad, text!("outcome-wrong").into()),
        Outcome::Unreadable => (Tone::Warn, text!("outcome-unreadable").into()),
    };
    let way_to = |label: &str, run: Runnable, goal: Goal| button(label, sending((run, goal), step_to));
    let diagnosis = graded.diagnosis.as_ref().map(|found| {
        let run = found.run.clone().map(|run| runnable(run, question));
        html! {
            <>
                <p><b>{ with_code(&found.assumption) }</b>{ " " }{ with_code(&found.truth) }</p>
                <div class="row">
                    { run.map(|run| way_to(text!("outcome-show-step"), run, Goal::Step(found.step))) }
                    { retest(&found.belief) }
                </div>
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
        html! { <p>{ way_to(text!("outcome-show-run"), run, Goal::Stop(usize::MAX)) }</p> }
    });
    let is_bare = graded.outcome == Outcome::Wrong && graded.messages.is_empty() && diagnosis.is_none();
    let messages = graded.messages.iter().map(|message| html! { <p>{ with_code(message) }</p> });
    let encouragement = is_bare.then(|| paragraph(text!("outcome-try-again")));
    notice(tone, &title, html! { <>{ for messages }{ diagnosis }{ witness }{ encouragement }</> })
}

pub fn solution(question: &Question) -> Html {
    let key = html! { { question.spell_out(&question.solution).join("\n") } };
    let body = html! {
        <>
            { output(text!("solution-label"), key) }
            <p class="small">{ text!("solution-earns-nothing") }</p>
        </>
    };
    notice(Tone::Plain, text!("solution-title"), body)
}
