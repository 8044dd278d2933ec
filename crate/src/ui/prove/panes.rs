//! The tabs below the editor, each with another way to look at the proof.

use super::{
    calculus::{Selection, Tree},
    pipeline::Stages,
    subject::Subject,
    symbolic::Symbolic,
};
use crate::api::{Execute, Failure};
use crate::ui::{
    engine::{Status, use_query},
    widgets::{Labelled, handler, tabs_of},
};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Pane {
    Selection,
    Derivation,
    Pipeline,
    Symbolic,
}

const PANES: Labelled<Pane> = &[
    (Pane::Selection, "Selected command"),
    (Pane::Derivation, "Derivation"),
    (Pane::Pipeline, "Pipeline"),
    (Pane::Symbolic, "Symbolic execution"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub subject: Subject,
    /// Whether the verdict has refused the program.
    pub is_refused: bool,
}

/// A refusal can be that of one method alone. Symbolic execution starts on any program that can be read, so asking for
/// the root of its tree tells the two apart.
#[hook]
fn use_is_unreadable(subject: &Subject, is_refused: bool) -> bool {
    let root = || Execute { source: subject.source.clone(), language: subject.language, moves: Vec::new() };
    let job = use_query(is_refused.then(root), 0);
    is_refused && matches!(job.status(), Status::Failed(Failure::Input(_)))
}

#[component]
pub fn Panes(Props { subject, is_refused }: &Props) -> Html {
    let pane = use_state(|| Pane::Selection);
    let is_unreadable = use_is_unreadable(subject, *is_refused);
    let subject = subject.clone();
    let content = match *pane {
        _ if is_unreadable => html! { <p class="quiet">{ "This appears once the program can be read." }</p> },
        Pane::Selection => html! { <Selection {subject} /> },
        Pane::Derivation => html! { <Tree {subject} /> },
        Pane::Pipeline => html! { <Stages {subject} /> },
        Pane::Symbolic => html! { <Symbolic {subject} /> },
    };
    html! {
        <section class="card stack">
            { tabs_of(PANES, *pane, handler!(pane => |chosen| pane.set(chosen))) }
            { content }
        </section>
    }
}
