//! How a proof tree of symbolic execution is shown: its branches, one node in full, and how far the proof is.

use super::subject::Subject;
use crate::api::{MAX_TREE_NODES, NodeState, TreeNode};
use crate::ui::widgets::{Code, Tone, button, facts, formula, notice, one_line, sending, with_code};
use yew::prelude::*;

pub fn is_open(node: &TreeNode) -> bool {
    matches!(node.state, NodeState::Open { .. })
}

pub fn children(node: &TreeNode) -> &[usize] {
    match &node.state {
        NodeState::Expanded(.., children) => children,
        _ => &[],
    }
}

/// What the rule that was applied to the node does.
pub fn rule_sentence(node: &TreeNode) -> Option<Html> {
    match &node.state {
        NodeState::Expanded(_, sentence, _) => Some(with_code(sentence)),
        _ => None,
    }
}

fn label(node: &TreeNode) -> (Tone, String) {
    match &node.state {
        NodeState::Open { .. } => (Tone::Warn, "open".into()),
        NodeState::Expanded(name, ..) => (Tone::Plain, name.clone()),
        NodeState::Infeasible(Some(duty)) => (Tone::Good, format!("✓ proved: {duty}")),
        NodeState::Infeasible(None) => (Tone::Good, "✓ closed: no input gets here".into()),
        NodeState::Finished => (Tone::Good, "✓ the end".into()),
        NodeState::Halted => (Tone::Good, "✓ turn done".into()),
        NodeState::Breaks(duty, true) => (Tone::Bad, format!("✗ not proved that {duty}")),
        NodeState::Breaks(duty, false) => (Tone::Warn, format!("? unknown whether {duty}")),
    }
}

fn item(node: &TreeNode, is_chosen: bool, onclick: Callback<MouseEvent>) -> Html {
    let (tone, text) = label(node);
    let [_, active, _] = &node.program;
    html! {
        <li>
            <button type="button" class="plain" aria-current={is_chosen.then_some("step")} {onclick}>
                <span class={classes!("rule", tone.class())}>{ text }</span>{ " " }
                <code>{ one_line(active, 32) }</code>
            </button>
        </li>
    }
}

/// A chain of nodes stays in one list. Only a real fork is indented.
pub fn branch(nodes: &[TreeNode], first: usize, chosen: usize, choose: &Callback<usize>) -> Html {
    let fork = |child: &usize| html! { <li><ul class="tree">{ branch(nodes, *child, chosen, choose) }</ul></li> };
    let mut items = Vec::new();
    let mut position = first;
    loop {
        let node = &nodes[position];
        items.push(item(node, position == chosen, sending(position, choose)));
        let Some((last, others)) = children(node).split_last() else { break };
        items.extend(others.iter().map(fork));
        position = *last;
    }
    items.into_iter().collect()
}

fn example(node: &TreeNode, subject: &Subject) -> Option<Html> {
    let (inputs, run) = node.example.as_ref()?;
    let inputs = if inputs.is_empty() { "none" } else { inputs };
    let claim = match node.is_exact {
        true => "This input takes this path",
        false => "This input fits the path condition, though a real run may take another path",
    };
    Some(html! {
        <p>
            { with_code(&format!("{claim}: `{inputs}` ")) }
            { button("Step through it", sending(crate::api::Steppable::new(run.clone()), &subject.step_through)) }
        </p>
    })
}

pub fn details(node: &TreeNode, subject: &Subject) -> Html {
    let [before, active, after] = &node.program;
    let update = if node.update.is_empty() { Html::from("nothing yet") } else { formula(&node.update) };
    let mut rows = vec![("Path condition", formula(&node.path)), ("Update", update)];
    if !active.is_empty() {
        rows.push(("Still to run", html! { <code>{ before }<mark>{ active }</mark>{ after }</code> }));
    }
    html! {
        <>
            if let Some(sentence) = rule_sentence(node) {
                <p>{ sentence }</p>
            }
            { facts(rows.into_iter()) }
            { example(node, subject) }
            <Code
                source={subject.source.clone()}
                language={subject.language}
                label="Program with the active statement"
                focus={node.active}
            />
        </>
    }
}

pub fn outcome(nodes: &[TreeNode]) -> Html {
    let text = |words: &str| html! { <p>{ words }</p> };
    let open = nodes.iter().filter(|node| is_open(node)).count();
    let is_broken = nodes.iter().any(|node| matches!(node.state, NodeState::Breaks(..)));
    if matches!(nodes[0].state, NodeState::Infeasible(_)) {
        notice(Tone::Warn, "No input meets the precondition", text("So this proof says nothing."))
    } else if open == 0 && is_broken {
        notice(Tone::Bad, "An obligation is not proved", text("Choose its leaf to see why."))
    } else if open == 0 {
        let caveat = "The notes beside the verdict above hold for this proof too. \
            A loop that was unwound to its end needed no invariant.";
        notice(Tone::Good, "All branches are closed", text(caveat))
    } else if nodes.len() >= MAX_TREE_NODES {
        let title = format!("The tree has reached its limit of {MAX_TREE_NODES} nodes");
        notice(Tone::Warn, &title, text("Undo, and use the invariant."))
    } else {
        text(&format!("Open branches: {open}"))
    }
}
