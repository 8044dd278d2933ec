//! The relation of the selected command, and the tree of rule applications.

use super::{PAUSE_MS, Subject};
use crate::api::{Conclusion, Derive, Lines, Step};
use crate::ui::{
    engine::use_query,
    widgets::{CopyButton, JobStatus, facts, formula, handler, line_link, one_line},
};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub subject: Subject,
}

fn request(subject: &Subject, with_tree: bool) -> Derive {
    Derive {
        source: subject.source.clone(),
        language: subject.language,
        selection: Some(subject.selection),
        with_tree,
        ..Derive::default()
    }
}

#[component]
pub fn Selection(Props { subject }: &Props) -> Html {
    let job = use_query(Some(request(subject, false)), PAUSE_MS);
    let selected = job.reply().and_then(|reply| reply.selected.clone()).map(|selected| {
        let Conclusion { frame, relation, side_condition, termination, .. } = &selected.conclusion;
        let (before, after) = selected.known.clone().unwrap_or_default();
        let frame = if frame.is_empty() { "nothing".into() } else { frame.join(", ") };
        let rows = [("Known before", &before), ("Changes", &frame), ("Relation", relation), ("Safe if", side_condition), ("Ends if", termination), ("Known after", &after)];
        html! { <><p><code>{ one_line(selected.span.text(&subject.source), 90) }</code></p>{ facts(rows.into_iter().filter(|row| !row.1.is_empty()).map(|(name, text)| (name, formula(text)))) }</> }
    });
    html! {
        <>
            <p class="quiet small">{ "Put the cursor into a command. In a relation, old x is the value before the command, and var x the value after it." }</p>
            { selected }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}

fn node(step: &Step, subject: &Subject, lines: &Lines, raw: bool, depth: usize) -> Html {
    let Conclusion { frame, relation, side_condition, termination, obligations } =
        if raw { &step.raw } else { &step.simple };
    let extras = [("h", side_condition), ("↓", termination)].into_iter().filter(|(_, text)| *text != "true");
    let own = obligations.iter().filter(|_| step.rule == "loop").map(|goal| ("g", goal));
    let head = html! { <><span class="rule">{ &step.rule }</span>{ " " }<code>{ one_line(step.span.text(&subject.source), 48) }</code></> };
    let body = html! {
        <div class="judgement">
            <span class="small">{ line_link(lines.line(step.span.start), step.span, &subject.reveal) }{ " " }</span>
            { "[ " }{ formula(relation) }{ " ]" }<sup>{ format!("{{{}}}", frame.join(", ")) }</sup>
            { for extras.chain(own).map(|(name, text)| html! { <p><span class="quiet">{ format!("{name}: ") }</span>{ formula(text) }</p> }) }
        </div>
    };
    html! {
        <li>
            if step.premises.is_empty() { { head }{ body } } else {
                <details open={depth < 2}>
                    <summary>{ head }</summary>
                    { body }
                    <ul class="tree">{ for step.premises.iter().map(|premise| node(premise, subject, lines, raw, depth + 1)) }</ul>
                </details>
            }
        </li>
    }
}

#[component]
pub fn Tree(Props { subject }: &Props) -> Html {
    let (job, raw) = (use_query(Some(request(subject, true)), PAUSE_MS), use_state(|| false));
    let (reply, lines) = (job.reply(), Lines::new(&subject.source));
    html! {
        <>
            <div class="row apart">
                <label class="row"><input type="checkbox" checked={*raw} onchange={handler!(raw => |_| raw.set(!*raw))} />{ "Show the formulas as the rules give them" }</label>
                { reply.as_ref().and_then(|reply| reply.latex.clone()).map(|text| html! { <CopyButton label="Copy as LaTeX" {text} /> }) }
            </div>
            <p class="quiet small">{ "Each rule gives [relation] with the variables that can change, the side condition h, the termination condition ↓, and for a loop its obligations g." }</p>
            <ul class="tree root">{ reply.as_ref().and_then(|reply| reply.tree.as_ref()).map(|tree| node(tree, subject, &lines, *raw, 0)) }</ul>
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}
