//! A flowgraph as a list of its nodes, with the arrows to the left of it.

use super::subject::Subject;
use crate::api::{GraphNode, Lines};
use crate::ui::widgets::{formula, line_link, one_line};
use yew::prelude::*;

const ROW_HEIGHT: usize = 34;
const LANE_WIDTH: usize = 14;
/// Between the tip of an arrow and the middle of its node.
const GAP: usize = 7;

#[derive(Clone, Copy)]
struct Edge {
    from: usize,
    to: usize,
    /// Counted leftwards from the nodes, which are in lane 0.
    lane: usize,
}

/// An edge that skips rows bends out to the left, beyond the shorter ones that it passes.
fn edges(nodes: &[GraphNode]) -> Vec<Edge> {
    let mut edges = Vec::new();
    for (to, node) in nodes.iter().enumerate() {
        edges.extend(node.predecessors.iter().map(|&from| Edge { from, to, lane: 0 }));
    }
    for length in 2..nodes.len() {
        for own in 0..edges.len() {
            let Edge { from, to, .. } = edges[own];
            if to - from == length {
                let passed = edges.iter().filter(|other| other.from < to && other.to > from);
                edges[own].lane = 1 + passed.map(|other| other.lane).max().unwrap_or(0);
            }
        }
    }
    edges
}

fn middle_of(row: usize) -> usize {
    row * ROW_HEIGHT + ROW_HEIGHT / 2
}

/// `x` is where the nodes are.
fn arrow(Edge { from, to, lane }: Edge, x: usize) -> Html {
    let start = format!("M{x} {} h-{}", middle_of(from), lane * LANE_WIDTH);
    let path = match lane {
        0 => format!("{start} V{} l-4 -4 m4 4 l4 -4", middle_of(to) - GAP),
        _ => format!("{start} V{}H{} l-4 -4 m4 4 l-4 4", middle_of(to), x - GAP),
    };
    html! { <path d={path} /> }
}

fn arrows(nodes: &[GraphNode]) -> Html {
    let edges = edges(nodes);
    let lanes = 1 + edges.iter().map(|edge| edge.lane).max().unwrap_or(0);
    let x = lanes * LANE_WIDTH;
    let dot = |row| html! { <circle cx={x.to_string()} cy={middle_of(row).to_string()} r="5" /> };
    html! {
        <svg width={(x + LANE_WIDTH).to_string()} height={(nodes.len() * ROW_HEIGHT).to_string()} aria-hidden="true">
            { for edges.into_iter().map(|edge| arrow(edge, x)) }
            { for (0..nodes.len()).map(dot) }
        </svg>
    }
}

fn row(number: usize, node: &GraphNode, subject: &Subject, lines: &Lines) -> Html {
    let is_around_selection = node.span.start <= subject.selection.start && subject.selection.end <= node.span.end;
    let is_selected = is_around_selection && !node.predecessors.is_empty();
    html! {
        <li class={is_selected.then_some("selected")}>
            <span class="quiet small">
                { number }
                <span class="unseen">{ format!(", after {:?}", node.predecessors) }</span>
            </span>
            <span class="small">{ line_link(lines.line(node.span.start), node.span, &subject.reveal) }</span>
            <span>{ formula(&one_line(&node.text, 300)) }</span>
        </li>
    }
}

pub fn graph(nodes: &[GraphNode], subject: &Subject) -> Html {
    let lines = Lines::new(&subject.source);
    let rows = nodes.iter().enumerate().map(|(number, node)| row(number, node, subject, &lines));
    html! {
        <div class="graph scrolls">
            { arrows(nodes) }
            <ol class="bare">{ for rows }</ol>
        </div>
    }
}
