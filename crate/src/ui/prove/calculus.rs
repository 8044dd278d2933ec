//! The relation of the selected command, and the tree of rule applications.

use super::subject::{PAUSE_MS, PaneProps, Subject};
use crate::api::{Accuracy, Conclusion, Derive, Derived, Lines, Qualifier, Selected, Step};
use crate::ui::{
    engine::use_query,
    widgets::{CopyButton, JobStatus, checkbox, facts, formula, handler, line_link, one_line, small_print, with_code},
};
use yew::prelude::*;

const SELECTION_HELP: &str = "Put the cursor into a command. \
    In a relation, old x is the value before the command, and var x the value after it.";
const TREE_HELP: &str = "Each rule gives [relation] with the variables that can change, the side condition h, \
    the termination condition ↓, and for a loop its obligations g.";
/// The levels of the tree that are unfolded at first.
const OPEN_LEVELS: usize = 2;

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
pub fn Selection(PaneProps { subject }: &PaneProps) -> Html {
    let job = use_query(Some(request(subject, false)), PAUSE_MS);
    let reply = job.reply_if(|asked| subject.is(&asked.source, asked.language));
    let selected = reply.and_then(|reply| Some(selection(reply.selected.as_ref()?, &reply, subject)));
    html! {
        <>
            { small_print(SELECTION_HELP) }
            { selected }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}

fn named(name: &str, content: Html) -> Html {
    html! { <div><span class="quiet">{ format!("{name}: ") }</span>{ content }</div> }
}

/// `None` for one that says nothing.
fn condition(name: &str, text: &str, qualifier: &Qualifier) -> Option<Html> {
    let is_trivial = text == "true" && qualifier.accuracy == Accuracy::Exact;
    (!is_trivial).then(|| named(name, qualified(text, qualifier)))
}

/// What all nodes of a tree are drawn with.
struct Drawing<'a> {
    subject: &'a Subject,
    lines: Lines<'a>,
    is_raw: bool,
}

impl Drawing<'_> {
    fn head(&self, step: &Step) -> Html {
        html! {
            <>
                <span class="rule">{ &step.rule }</span>{ " " }
                <code>{ one_line(step.span.text(&self.subject.source), 48) }</code>
            </>
        }
    }

    fn judgement(&self, step: &Step) -> Html {
        let Conclusion { frame, relation, side_condition, termination, obligations, qualifiers } =
            if self.is_raw { &step.raw } else { &step.simple };
        let place = line_link(self.lines.line(step.span.start), step.span, &self.subject.reveal);
        html! {
            <div class="judgement">
                <span class="small">{ place }{ " " }</span>
                { "[ " }{ formula(relation) }{ " ]" }
                <sup>{ format!("{{{}}}", frame.join(", ")) }</sup>
                { remark(&qualifiers.relation.sentences()) }
                { condition("h", side_condition, &qualifiers.side_condition) }
                { condition("↓", termination, &qualifiers.termination) }
                if step.is_loop() {
                    { for obligations.iter().map(|goal| named("g", formula(goal))) }
                }
            </div>
        }
    }

    fn node(&self, step: &Step, depth: usize) -> Html {
        let premises = step.premises.iter().map(|premise| self.node(premise, depth + 1));
        html! {
            <li>
                if step.premises.is_empty() {
                    { self.head(step) }
                    { self.judgement(step) }
                } else {
                    <details open={depth < OPEN_LEVELS}>
                        <summary>{ self.head(step) }</summary>
                        { self.judgement(step) }
                        <ul class="tree">{ for premises }</ul>
                    </details>
                }
            </li>
        }
    }
}

#[component]
pub fn Tree(PaneProps { subject }: &PaneProps) -> Html {
    let job = use_query(Some(request(subject, true)), PAUSE_MS);
    let is_raw = use_state(|| false);
    let set_raw = handler!(is_raw => |is_on| is_raw.set(is_on));
    let reply = job.reply_if(|asked| subject.is(&asked.source, asked.language));
    let latex = reply.as_ref().and_then(|reply| reply.latex.clone());
    let root = reply.as_ref().and_then(|reply| reply.tree.as_ref());
    let drawing = Drawing { subject, lines: Lines::new(&subject.source), is_raw: *is_raw };
    html! {
        <>
            <div class="row apart">
                { checkbox("Show the formulas as the rules give them", *is_raw, set_raw) }
                if let Some(text) = latex {
                    <CopyButton label="Copy as LaTeX" {text} />
                }
            </div>
            { small_print(TREE_HELP) }
            <ul class="tree root">{ root.map(|root| drawing.node(root, 0)) }</ul>
            { reply.as_ref().map(|reply| remark(&reply.notes)) }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}
