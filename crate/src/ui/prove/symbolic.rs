//! The pane in which the student grows a proof tree of symbolic execution, move by move.

use super::{
    proof_tree::{branch, children, details, is_open, outcome, rule_sentence},
    subject::{PAUSE_MS, PaneProps},
};
use crate::api::{Execute, LoopRule, Move, NodeState, TreeNode};
use crate::ui::{
    engine::{Status, use_query},
    widgets::{JobStatus, handler},
};
use yew::prelude::*;

/// Each with the position of its node.
type Moves = Vec<(usize, Move)>;

/// Moves belong to the text on which they were made.
#[derive(Default)]
struct History {
    source: String,
    moves: Moves,
}

/// Makes the buttons that change the moves.
struct Buttons<'a> {
    moves: &'a [(usize, Move)],
    is_busy: bool,
    set: Callback<Moves>,
}

impl Buttons<'_> {
    /// With no moves to lead to, it is only marked as disabled, so that it keeps the focus.
    fn leading_to(&self, label: &str, moves: Option<Moves>) -> Html {
        let moves = moves.filter(|_| !self.is_busy);
        let disabled = moves.is_none().then_some("true");
        let set = self.set.clone();
        let onclick = move |_| {
            if let Some(moves) = &moves {
                set.emit(moves.clone());
            }
        };
        html! { <button type="button" aria-disabled={disabled} {onclick}>{ label }</button> }
    }

    fn adding(&self, label: &str, more: impl IntoIterator<Item = (usize, Move)>) -> Html {
        let longer: Moves = self.moves.iter().copied().chain(more).collect();
        self.leading_to(label, (longer.len() > self.moves.len()).then_some(longer))
    }

    fn undo(&self) -> Html {
        self.leading_to("Undo", self.moves.split_last().map(|(_, earlier)| earlier.to_vec()))
    }

    fn row(&self, nodes: &[TreeNode], chosen: usize) -> Html {
        let step = |rule| is_open(&nodes[chosen]).then_some((chosen, Move::Step(rule)));
        let is_at_loop = nodes[chosen].state == NodeState::Open { at_loop: true };
        let next_label = if is_at_loop { "Use the invariant" } else { "Apply the next rule" };
        html! {
            <div class="row">
                { self.adding(next_label, step(LoopRule::Invariant)) }
                { self.adding("Unwind once", step(LoopRule::Unwind).filter(|_| is_at_loop)) }
                { self.adding("Let it run", open_positions(nodes).map(|position| (position, Move::Finish))) }
                { self.undo() }
            </div>
        }
    }
}

fn open_positions(nodes: &[TreeNode]) -> impl DoubleEndedIterator<Item = usize> {
    (0..nodes.len()).filter(|position| is_open(&nodes[*position]))
}

/// Where the proof goes on: below the last move if it can, or else at the last open node.
fn next_position(nodes: &[TreeNode], last_moved: Option<&TreeNode>) -> usize {
    let mut newest = last_moved.into_iter().flat_map(children).copied();
    let open_child = newest.find(|child| is_open(&nodes[*child]));
    open_child.or_else(|| open_positions(nodes).next_back()).unwrap_or(nodes.len() - 1)
}

#[component]
pub fn Symbolic(PaneProps { subject }: &PaneProps) -> Html {
    let history = use_state(History::default);
    let picked = use_state(|| None::<usize>);
    let source = &subject.source;
    let moves = if history.source == *source { history.moves.clone() } else { Moves::new() };
    let request = Execute { source: source.clone(), language: subject.language, moves: moves.clone() };
    let job = use_query(Some(request), if moves.is_empty() { PAUSE_MS } else { 0 });
    let status = html! { <JobStatus status={job.status()} stop={job.stopper()} /> };
    let buttons = Buttons {
        moves: &moves,
        is_busy: matches!(job.status(), Status::Busy(_)),
        set: handler!(history, picked, source => |moves| {
            history.set(History { source: source.clone(), moves });
            picked.set(None);
        }),
    };
    let Some(nodes) = job.reply_if(|asked| subject.is(&asked.source, asked.language)) else {
        return html! {
            <>
                { status }
                if !moves.is_empty() {
                    <p>{ buttons.undo() }</p>
                }
            </>
        };
    };
    let last_moved = moves.last().and_then(|(position, _)| nodes.get(*position));
    let last_rule = last_moved.and_then(rule_sentence).filter(|_| nodes.iter().any(is_open));
    let chosen = picked.filter(|position| *position < nodes.len()).unwrap_or_else(|| next_position(&nodes, last_moved));
    let pick = handler!(picked => |position| picked.set(Some(position)));
    html! {
        <>
            { buttons.row(&nodes, chosen) }
            <div role="status" class="stack tight">
                if let Some(sentence) = last_rule {
                    <p class="prose">{ sentence }</p>
                }
                { outcome(&nodes) }
            </div>
            <div class="columns">
                <ul class="tree root scrolls" aria-label="Proof tree">{ branch(&nodes, 0, chosen, &pick) }</ul>
                <div class="stack prose">{ details(&nodes[chosen], subject) }</div>
            </div>
            { status }
        </>
    }
}
