//! The flowgraph, its passive form, and the two verification conditions.

use super::{PAUSE_MS, Subject, calculus::Props};
use crate::api::{GraphNode, Lines, Pipeline};
use crate::ui::{
    engine::use_query,
    widgets::{JobStatus, formula, handler, line_link, one_line, tabs},
};
use yew::prelude::*;

const ROW: usize = 34;
const LANE: usize = 14;

const STAGES: [(&str, &str); 4] = [
    (
        "Flowgraph",
        "Only assume, assert and assignment are left. Each loop is cut at its invariant, so all arrows point down.",
    ),
    (
        "Passive form",
        "Each assignment writes a new version, x@1, x@2, …, and so becomes an assumption. Copies even out the versions where ways join.",
    ),
    (
        "wp",
        "From the last node back: what must hold before a node so that no assertion fails. The program is correct if wp0 always holds.",
    ),
    (
        "sp",
        "From the first node on: what is known after a node. Each assertion has to follow from what is known before it.",
    ),
];

/// An edge that skips rows bends out to the left, beyond the shorter ones that it passes.
fn arrows(nodes: &[GraphNode]) -> Html {
    let mut edges: Vec<(usize, usize)> =
        nodes.iter().enumerate().flat_map(|(to, node)| node.predecessors.iter().map(move |from| (*from, to))).collect();
    let mut lanes = vec![0; edges.len()];
    for length in 2..nodes.len() {
        for (own, (from, to)) in edges.iter().enumerate().filter(|(_, (from, to))| to - from == length) {
            lanes[own] = 1 + edges
                .iter()
                .zip(&lanes)
                .filter(|((a, b), _)| a < to && b > from)
                .map(|(_, lane)| *lane)
                .max()
                .unwrap_or(0);
        }
    }
    let x = LANE * (lanes.iter().max().unwrap_or(&0) + 1);
    let y = |row: usize| row * ROW + ROW / 2;
    let edge = |((from, to), lane): ((usize, usize), usize)| {
        let way = format!("M{x} {} h-{} V{}", y(from), lane * LANE, y(to) - if lane == 0 { 7 } else { 0 });
        let end = format!("H{} l-4 -4 m4 4 l-4 4", x - 7);
        html! { <path d={way + if lane == 0 { " l-4 -4 m4 4 l4 -4" } else { &end }} /> }
    };
    html! {
        <svg width={(x + LANE).to_string()} height={(nodes.len() * ROW).to_string()} aria-hidden="true">
            { for edges.drain(..).zip(lanes).map(edge) }
            { for (0..nodes.len()).map(|row| html! { <circle cx={x.to_string()} cy={y(row).to_string()} r="5" /> }) }
        </svg>
    }
}

fn graph(nodes: &[GraphNode], subject: &Subject) -> Html {
    let lines = Lines::new(&subject.source);
    let row = |(number, node): (usize, &GraphNode)| {
        let is_selected = node.span.start <= subject.selection.start
            && subject.selection.end <= node.span.end
            && !node.predecessors.is_empty();
        html! {
            <li class={is_selected.then_some("selected")}>
                <span class="quiet small">{ number }<span class="unseen">{ format!(", after {:?}", node.predecessors) }</span></span>
                <span class="small">{ line_link(lines.line(node.span.start), node.span, &subject.reveal) }</span>
                <span>{ formula(&one_line(&node.text, 300)) }</span>
            </li>
        }
    };
    html! { <div class="graph scrolls">{ arrows(nodes) }<ol class="bare">{ for nodes.iter().enumerate().map(row) }</ol></div> }
}

#[component]
pub fn Stages(Props { subject }: &Props) -> Html {
    let job = use_query(
        Some(Pipeline { source: subject.source.clone(), language: subject.language, at: Some(subject.selection) }),
        PAUSE_MS,
    );
    let stage = use_state(|| 0);
    html! {
        <>
            { tabs(&STAGES.map(|it| it.0), *stage, handler!(stage => |at| stage.set(at))) }
            <p class="quiet small">{ STAGES[*stage].1 }</p>
            if let Some(reply) = job.reply_if(|asked| subject.is(&asked.source, asked.language)) {
                { graph([&reply.flowgraph, &reply.passive, &reply.wp, &reply.sp][*stage], subject) }
                if reply.is_cut_short { <p class="quiet small">{ "The rest is not shown." }</p> }
            }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}
