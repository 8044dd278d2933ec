//! The relation of the selected command, and the tree of rule applications.

use super::{PAUSE_MS, Subject};
use crate::api::{Accuracy, Conclusion, Derive, Derived, Lines, Qualifier, Selected, Step};
use crate::ui::{
    engine::use_query,
    widgets::{CopyButton, JobStatus, facts, formula, handler, line_link, one_line, with_code},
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

fn remark(sentences: &[impl AsRef<str>]) -> Html {
    let text = sentences.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(" ");
    html! { if !text.is_empty() { <p class="remark quiet small">{ with_code(&text) }</p> } }
}

fn qualified(text: &str, qualifier: &Qualifier) -> Html {
    html! { <>{ formula(text) }{ remark(&qualifier.sentences()) }</> }
}

fn selection(selected: &Selected, reply: &Derived, subject: &Subject) -> Html {
    let Conclusion { frame, relation, side_condition, termination, obligations, qualifiers } = &selected.conclusion;
    let frame = if frame.is_empty() { "nothing".into() } else { frame.join(", ") };
    let mut rows = Vec::new();
    rows.extend(selected.known.as_ref().map(|(before, _)| ("Known before", formula(before))));
    rows.extend([
        ("Changes", formula(&frame)),
        ("Relation", qualified(relation, &qualifiers.relation)),
        ("Safe if", qualified(side_condition, &qualifiers.side_condition)),
        ("Ends if", qualified(termination, &qualifiers.termination)),
    ]);
    if let Some((_, after)) = &selected.known {
        rows.push(("Known after", html! { <>{ formula(after) }{ remark(&selected.known_rests_on) }</> }));
    }
    html! {
        <>
            <p><code>{ one_line(selected.span.text(&subject.source), 90) }</code></p>
            { facts(rows.into_iter()) }
            if !obligations.is_empty() {
                <details>
                    <summary>{ "What its loops leave to be shown" }</summary>
                    { for obligations.iter().map(|goal| html! { <p>{ formula(goal) }</p> }) }
                </details>
            }
            { remark(&reply.notes) }
        </>
    }
}

#[component]
pub fn Selection(Props { subject }: &Props) -> Html {
    let job = use_query(Some(request(subject, false)), PAUSE_MS);
    let reply = job.reply_if(|asked| subject.is(&asked.source, asked.language));
    let selected = reply.and_then(|reply| Some(selection(reply.selected.as_ref()?, &reply, subject)));
    html! {
        <>
            <p class="quiet small">{ "Put the cursor into a command. In a relation, old x is the value before the command, and var x the value after it." }</p>
            { selected }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}

fn node(step: &Step, subject: &Subject, lines: &Lines, raw: bool, depth: usize) -> Html {
    let Conclusion { frame, relation, side_condition, termination, obligations, qualifiers } =
        if raw { &step.raw } else { &step.simple };
    let conditions = [("h", side_condition, &qualifiers.side_condition), ("↓", termination, &qualifiers.termination)];
    let extras = conditions
        .into_iter()
        .filter(|(_, text, qualifier)| *text != "true" || qualifier.accuracy != Accuracy::Exact)
        .map(|(name, text, qualifier)| (name, qualified(text, qualifier)));
    let own = obligations.iter().filter(|_| step.rule == "loop").map(|goal| ("g", formula(goal)));
    let head = html! { <><span class="rule">{ &step.rule }</span>{ " " }<code>{ one_line(step.span.text(&subject.source), 48) }</code></> };
    let body = html! {
        <div class="judgement">
            <span class="small">{ line_link(lines.line(step.span.start), step.span, &subject.reveal) }{ " " }</span>
            { "[ " }{ formula(relation) }{ " ]" }<sup>{ format!("{{{}}}", frame.join(", ")) }</sup>
            { remark(&qualifiers.relation.sentences()) }
            { for extras.chain(own).map(|(name, shown)| html! { <div><span class="quiet">{ format!("{name}: ") }</span>{ shown }</div> }) }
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
    let job = use_query(Some(request(subject, true)), PAUSE_MS);
    let raw = use_state(|| false);
    let reply = job.reply_if(|asked| subject.is(&asked.source, asked.language));
    let lines = Lines::new(&subject.source);
    html! {
        <>
            <div class="row apart">
                <label class="row"><input type="checkbox" checked={*raw} onchange={handler!(raw => |_| raw.set(!*raw))} />{ "Show the formulas as the rules give them" }</label>
                { reply.as_ref().and_then(|reply| reply.latex.clone()).map(|text| html! { <CopyButton label="Copy as LaTeX" {text} /> }) }
            </div>
            <p class="quiet small">{ "Each rule gives [relation] with the variables that can change, the side condition h, the termination condition ↓, and for a loop its obligations g." }</p>
            <ul class="tree root">{ reply.as_ref().and_then(|reply| reply.tree.as_ref()).map(|tree| node(tree, subject, &lines, *raw, 0)) }</ul>
            { reply.as_ref().map(|reply| remark(&reply.notes)) }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}
