//! The proof tree of symbolic execution, which the student grows.

use super::{PAUSE_MS, Subject, calculus::Props};
use crate::api::{Execute, LoopRule, MAX_TREE_NODES, Move, NodeState, TreeNode};
use crate::ui::{
    engine::{Status, use_query},
    widgets::{Code, JobStatus, Tone, facts, formula, handler, notice, one_line, with_code},
};
use yew::prelude::*;

fn label(node: &TreeNode) -> (&'static str, String) {
    match &node.state {
        NodeState::Open { .. } => ("warn", "open".into()),
        NodeState::Expanded(name, ..) => ("", name.clone()),
        NodeState::Infeasible(Some(duty)) => ("good", format!("✓ proved: {duty}")),
        NodeState::Infeasible(None) => ("good", "✓ closed: no input gets here".into()),
        NodeState::Finished => ("good", "✓ the end".into()),
        NodeState::Halted => ("good", "✓ turn done".into()),
        NodeState::Breaks(duty, true) => ("bad", format!("✗ not proved that {duty}")),
        NodeState::Breaks(duty, false) => ("warn", format!("? unknown whether {duty}")),
    }
}

/// A chain of nodes stays in one list. Only a real fork is indented.
fn branch(nodes: &[TreeNode], first: usize, chosen: usize, choose: &Callback<usize>) -> Html {
    let item = |position: usize| {
        let (class, text) = label(&nodes[position]);
        html! {
            <li><button type="button" class="plain" aria-current={(position == chosen).then_some("step")} onclick={choose.reform(move |_| position)}>
                <span class={classes!("rule", class)}>{ text }</span>{ " " }<code>{ one_line(&nodes[position].program[1], 32) }</code>
            </button></li>
        }
    };
    let mut items = Vec::new();
    let mut next = Some(first);
    while let Some(position) = next.take() {
        items.push(item(position));
        if let NodeState::Expanded(.., children) = &nodes[position].state {
            let Some((last, others)) = children.split_last() else { continue };
            items.extend(
                others
                    .iter()
                    .map(|child| html! { <li><ul class="tree">{ branch(nodes, *child, chosen, choose) }</ul></li> }),
            );
            next = Some(*last);
        }
    }
    items.into_iter().collect()
}

fn details(node: &TreeNode, subject: &Subject) -> Html {
    let [before, active, after] = &node.program;
    let update = if node.update.is_empty() {
        html! { { "nothing yet" } }
    } else {
        formula(&node.update)
    };
    let remaining = (!active.is_empty())
        .then(|| ("Still to run", html! { <code>{ before }<mark>{ active }</mark>{ after }</code> }));
    let example = node.example.clone().map(|(inputs, run)| {
        let claim = if node.is_exact { "This input takes this path" } else { "This input fits the path condition, though a real run may take another path" };
        html! { <p>{ with_code(&format!("{claim}: `{}` ", if inputs.is_empty() { "none" } else { &inputs })) }<button type="button" onclick={subject.step_through.reform(move |_| run.clone())}>{ "Step through it" }</button></p> }
    });
    html! {
        <>
            if let NodeState::Expanded(_, sentence, _) = &node.state { <p>{ with_code(sentence) }</p> }
            { facts([("Path condition", formula(&node.path)), ("Update", update)].into_iter().chain(remaining)) }
            { example }
            <Code source={subject.source.clone()} language={subject.language} label="Program with the active statement" focus={node.active} />
        </>
    }
}

fn outcome(nodes: &[TreeNode]) -> Html {
    let count = |wanted: fn(&NodeState) -> bool| nodes.iter().filter(|node| wanted(&node.state)).count();
    let text = |words: &str| html! { <p>{ words }</p> };
    match (
        count(|state| matches!(state, NodeState::Open { .. })),
        count(|state| matches!(state, NodeState::Breaks(..))),
    ) {
        _ if matches!(nodes[0].state, NodeState::Infeasible(_)) => {
            notice(Tone::Warn, "No input meets the precondition", text("So this proof says nothing."))
        }
        (0, 0) => notice(
            Tone::Good,
            "All branches are closed",
            text(
                "The notes beside the verdict above hold for this proof too. A loop that was unwound to its end needed no invariant.",
            ),
        ),
        (0, _) => notice(Tone::Bad, "An obligation is not proved", text("Choose its leaf to see why.")),
        _ if nodes.len() >= MAX_TREE_NODES => notice(
            Tone::Warn,
            &format!("The tree has reached its limit of {MAX_TREE_NODES} nodes"),
            text("Undo, and use the invariant."),
        ),
        (open, _) => text(&format!("Open branches: {open}")),
    }
}

#[component]
pub fn Symbolic(Props { subject }: &Props) -> Html {
    let history = use_state(|| (String::new(), Vec::new()));
    let picked = use_state(|| None);
    // Moves belong to the text on which they were made.
    let moves: Vec<(usize, Move)> = if history.0 == subject.source { history.1.clone() } else { Vec::new() };
    let job = use_query(
        Some(Execute { source: subject.source.clone(), language: subject.language, moves: moves.clone() }),
        if moves.is_empty() { PAUSE_MS } else { 0 },
    );
    let status = html! { <JobStatus status={job.status()} stop={job.stopper()} /> };
    let source = subject.source.clone();
    let is_busy = matches!(job.status(), Status::Busy(_));
    let set = handler!(history, picked => |moves| if !is_busy {
        history.set((source.clone(), moves));
        picked.set(None);
    });
    let button = |label: &'static str, moves: Option<Vec<(usize, Move)>>| {
        let set = set.clone();
        html! { <button type="button" aria-disabled={(moves.is_none() || is_busy).then_some("true")} onclick={move |_| moves.iter().for_each(|moves| set.emit(moves.clone()))}>{ label }</button> }
    };
    let undo = button("Undo", moves.split_last().map(|(_, earlier)| earlier.to_vec()));
    let reply = job.reply_if(|asked| subject.is(&asked.source, asked.language));
    let Some(nodes) = reply else { return html! { <>{ status }if !moves.is_empty() { <p>{ undo }</p> }</> } };
    let open: Vec<usize> =
        (0..nodes.len()).filter(|position| matches!(nodes[*position].state, NodeState::Open { .. })).collect();
    let newest_parent = moves.last().and_then(|(position, _)| nodes.get(*position));
    let newest = newest_parent.and_then(|node| {
        if let NodeState::Expanded(.., children) = &node.state {
            children.iter().find(|child| open.contains(child))
        } else {
            None
        }
    });
    let chosen = picked
        .filter(|position| *position < nodes.len())
        .or(newest.or(open.last()).copied())
        .unwrap_or(nodes.len() - 1);
    let step = |rule| open.contains(&chosen).then(|| [&moves[..], &[(chosen, Move::Step(rule))]].concat());
    let at_loop = nodes[chosen].state == NodeState::Open { at_loop: true };
    let finish = (!open.is_empty())
        .then(|| moves.iter().copied().chain(open.iter().map(|position| (*position, Move::Finish))).collect());
    html! {
        <>
            <div class="row">
                { button(if at_loop { "Use the invariant" } else { "Apply the next rule" }, step(LoopRule::Invariant)) }
                { button("Unwind once", step(LoopRule::Unwind).filter(|_| at_loop)) }
                { button("Let it run", finish) }
                { undo }
            </div>
            <div role="status" class="stack tight">
                if let Some(NodeState::Expanded(_, sentence, _)) = newest_parent.map(|node| &node.state).filter(|_| !open.is_empty()) { <p class="prose">{ with_code(sentence) }</p> }
                { outcome(&nodes) }
            </div>
            <div class="columns">
                <ul class="tree root scrolls" aria-label="Proof tree">{ branch(&nodes, 0, chosen, &handler!(picked => |position| picked.set(Some(position)))) }</ul>
                <div class="stack prose">{ details(&nodes[chosen], subject) }</div>
            </div>
            { status }
        </>
    }
}
