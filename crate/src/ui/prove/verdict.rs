//! The verdict, its obligations, and their marks in the editor.

use super::Subject;
use crate::api::{Blame, FindingKind, Obligation, Refutation, Span, Verdict, Verified};
use crate::ui::widgets::{Note, Tone, line_link, notice, with_code};
use yew::prelude::*;

/// The gutter's notes, and the dead code.
pub fn annotations(reply: &Verified) -> (Vec<Note>, Vec<(Span, &'static str)>) {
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
    let dead = reply.findings.iter().filter(|it| it.kind == FindingKind::Dead).map(|it| (it.span, "dead"));
    (open.chain(findings).collect(), dead.collect())
}

/// Stands where the verdict was, so that none is seen beside a text that it is not about.
pub fn pending() -> Html {
    notice(Tone::Plain, "Checking…", html! { <p>{ "There is no verdict on this text yet." }</p> })
}

pub fn summary(reply: &Verified, subject: &Subject) -> Html {
    let is_vacuous = reply.findings.iter().any(|finding| finding.kind == FindingKind::Inconsistent);
    let is_about_overflow = reply
        .obligations
        .iter()
        .any(|it| matches!(it.blame, Some(Blame::Overflow(_) | Blame::LargeValues | Blame::Constant)));
    let (tone, title, meaning) = match reply.verdict {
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
    };
    let refutation = reply.counterexample.as_ref().map(|found| {
        let run = found.run.clone();
        let occasion = match (found.is_in_initializer, found.inputs.is_empty()) {
            (true, _) => found.initialization(),
            (false, true) => "When it runs".into(),
            (false, false) => format!("With `{}`", found.describe_inputs()),
        };
        html! {
            <>
                <p>{ with_code(&format!("{occasion}: in line {}, {}.", found.line, found.failure)) }</p>
                <p><button type="button" onclick={subject.step_through.reform(move |_| run.clone())}>{ "Step through this run" }</button></p>
            </>
        }
    });
    let caveats =
        reply.caveats.iter().map(|caveat| html! { <p class="small">{ "Note: " }{ with_code(caveat) }{ "." }</p> });
    notice(tone, title, html! { <><p>{ with_code(meaning) }</p>{ refutation }{ for caveats }</> })
}

pub fn obligations(reply: &Verified, subject: &Subject) -> Html {
    let row = |it: &Obligation| {
        let (class, sign, word) = match it.result {
            Verdict::Verified => ("good", "✓", "proved"),
            Verdict::Refuted => ("bad", "✗", "refuted"),
            other => ("warn", "?", other.word()),
        };
        html! {
            <li class={class}>
                <span class="sign" aria-hidden="true">{ sign }</span>
                <div>
                    { line_link(it.line, it.span, &subject.reveal) }{ format!(": {} ", it.message) }<span class="quiet">{ format!("({word})") }</span>
                    { it.explanation().filter(|_| reply.counterexample.is_none()).map(|text| html! { <p class="small">{ with_code(&text) }</p> }) }
                </div>
            </li>
        }
    };
    let finding = |it: &crate::api::Finding| {
        html! { <li class="warn"><span class="sign" aria-hidden="true">{ "!" }</span><div>{ line_link(it.line, it.span, &subject.reveal) }{ ": " }{ with_code(&it.message) }</div></li> }
    };
    let (proved, open): (Vec<_>, Vec<_>) = reply.obligations.iter().partition(|it| it.result == Verdict::Verified);
    html! { <ul class="checks bare">{ for open.into_iter().map(row) }{ for reply.findings.iter().map(finding) }{ for proved.into_iter().map(row) }</ul> }
}
