//! The verdict, its obligations, and their marks in the editor.

use super::subject::Subject;
use crate::api::{Blame, Finding, FindingKind, Obligation, Refutation, Span, Steppable, Verdict, Verified};
use crate::ui::widgets::{Note, Tone, button, line_link, notice, sending, with_code};
use yew::prelude::*;

/// For the editor's gutter.
pub fn notes(reply: &Verified) -> Vec<Note> {
    let open = reply.obligations.iter().filter(|it| it.result != Verdict::Verified).map(|it| Note {
        span: it.span,
        severity: if it.result == Verdict::Refuted { "error" } else { "warning" },
        message: format!("{}: {}", it.result.word(), it.message),
    });
    let findings = reply.findings.iter().map(|it| Note {
        span: it.span,
        severity: if it.kind == FindingKind::Dead { "info" } else { "warning" },
        message: it.message.clone(),
    });
    open.chain(findings).collect()
}

/// As marks for the editor.
pub fn dead_code(reply: &Verified) -> Vec<(Span, &'static str)> {
    reply.findings.iter().filter(|it| it.kind == FindingKind::Dead).map(|it| (it.span, "dead")).collect()
}

/// Stands where the verdict was, so that none is seen beside a text that it is not about.
pub fn pending() -> Html {
    notice(Tone::Plain, "Checking…", html! { <p>{ "There is no verdict on this text yet." }</p> })
}

/// The tone, the title, and what the verdict means.
fn headline(reply: &Verified) -> (Tone, &'static str, &'static str) {
    let is_vacuous = reply.findings.iter().any(|finding| finding.kind == FindingKind::Inconsistent);
    let is_about_overflow = reply
        .obligations
        .iter()
        .any(|it| matches!(it.blame, Some(Blame::Overflow(_) | Blame::LargeValues | Blame::Constant)));
    match reply.verdict {
        Verdict::Verified if is_vacuous => {
            (Tone::Warn, "Verified, but only vacuously", "No run meets the assumptions, so the proof says nothing.")
        }
        Verdict::Verified if reply.obligations.is_empty() => (
            Tone::Warn,
            "Nothing to prove",
            "This program claims nothing, and has no step that can fail. Add an `ensures` or an `assert`.",
        ),
        Verdict::Verified if reply.terminates => {
            (Tone::Good, "Verified", "Every obligation is proved, and the program always ends.")
        }
        Verdict::Verified => (Tone::Good, "Verified", "Every obligation is proved."),
        Verdict::Refuted => (Tone::Bad, "Refuted", reply.counterexample.as_ref().map_or("", Refutation::meaning)),
        Verdict::Unproved if is_about_overflow => {
            (Tone::Warn, "Unproved", "No failing run was found, but an overflow is not ruled out.")
        }
        Verdict::Unproved => {
            (Tone::Warn, "Unproved", "No failing run was found, so an annotation is probably too weak.")
        }
        Verdict::Unknown => {
            (Tone::Warn, "Unknown", "The solver could not decide this. The program may be right or wrong.")
        }
    }
}

fn refutation(found: &Refutation, subject: &Subject) -> Html {
    let occasion = if found.is_in_initializer {
        found.initialization()
    } else if found.inputs.is_empty() {
        "When it runs".into()
    } else {
        format!("With `{}`", found.describe_inputs())
    };
    let step_through = sending(Steppable::new(found.run.clone()), &subject.step_through);
    html! {
        <>
            <p>{ with_code(&format!("{occasion}: in line {}, {}.", found.line, found.failure)) }</p>
            <p>{ button("Step through this run", step_through) }</p>
        </>
    }
}

pub fn summary(reply: &Verified, subject: &Subject) -> Html {
    let (tone, title, meaning) = headline(reply);
    let caveat = |text: &String| html! { <p class="small">{ "Note: " }{ with_code(text) }{ "." }</p> };
    let body = html! {
        <>
            <p>{ with_code(meaning) }</p>
            { reply.counterexample.as_ref().map(|found| refutation(found, subject)) }
            { for reply.caveats.iter().map(caveat) }
        </>
    };
    notice(tone, title, body)
}

fn signed_row(tone: Tone, sign: &str, content: Html) -> Html {
    html! {
        <li class={tone.class()}>
            <span class="sign" aria-hidden="true">{ sign }</span>
            <div>{ content }</div>
        </li>
    }
}

fn obligation_row(obligation: &Obligation, reply: &Verified, subject: &Subject) -> Html {
    let (tone, sign, word) = match obligation.result {
        Verdict::Verified => (Tone::Good, "✓", "proved"),
        Verdict::Refuted => (Tone::Bad, "✗", "refuted"),
        other => (Tone::Warn, "?", other.word()),
    };
    let explanation = obligation.explanation().filter(|_| reply.counterexample.is_none());
    let content = html! {
        <>
            { line_link(obligation.line, obligation.span, &subject.reveal) }
            { format!(": {} ", obligation.message) }
            <span class="quiet">{ format!("({word})") }</span>
            if let Some(text) = explanation {
                <p class="small">{ with_code(&text) }</p>
            }
        </>
    };
    signed_row(tone, sign, content)
}

fn finding_row(finding: &Finding, subject: &Subject) -> Html {
    let place = line_link(finding.line, finding.span, &subject.reveal);
    signed_row(Tone::Warn, "!", html! { <>{ place }{ ": " }{ with_code(&finding.message) }</> })
}

pub fn obligations(reply: &Verified, subject: &Subject) -> Html {
    let row = |obligation| obligation_row(obligation, reply, subject);
    let (proved, open): (Vec<_>, Vec<_>) = reply.obligations.iter().partition(|it| it.result == Verdict::Verified);
    html! {
        <ul class="checks bare">
            { for open.into_iter().map(row) }
            { for reply.findings.iter().map(|finding| finding_row(finding, subject)) }
            { for proved.into_iter().map(row) }
        </ul>
    }
}
