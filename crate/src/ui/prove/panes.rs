//! The tabs below the editor, each with another way to look at the proof.

use super::{
    calculus::{Selection, Tree},
    pipeline::Stages,
    subject::Subject,
    symbolic::Symbolic,
};
use crate::ui::{
    controls::{Labelled, tabs_of},
    widgets::handler,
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

#[component]
pub fn Panes(Props { subject, is_refused }: &Props) -> Html {
    let pane = use_state(|| Pane::Selection);
    let is_unreadable = *is_refused;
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
