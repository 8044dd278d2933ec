//! The flowgraph, its passive form, and the two verification conditions.

use super::{
    graph::graph,
    subject::{PAUSE_MS, PaneProps},
};
use crate::api::{self, GraphNode, Pipeline};
use crate::ui::{
    engine::use_query,
    widgets::{JobStatus, Labelled, handler, small_print, tabs_of},
};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Flowgraph,
    Passive,
    Wp,
    Sp,
}

const STAGES: Labelled<Stage> =
    &[(Stage::Flowgraph, "Flowgraph"), (Stage::Passive, "Passive form"), (Stage::Wp, "wp"), (Stage::Sp, "sp")];

impl Stage {
    fn explanation(self) -> &'static str {
        match self {
            Self::Flowgraph => {
                "Only assume, assert and assignment are left. \
                 Each loop is cut at its invariant, so all arrows point down."
            }
            Self::Passive => {
                "Each assignment writes a new version, x@1, x@2, …, and so becomes an assumption. \
                 Copies even out the versions where ways join."
            }
            Self::Wp => {
                "From the last node back: what must hold before a node so that no assertion fails. \
                 The program is correct if wp0 always holds."
            }
            Self::Sp => {
                "From the first node on: what is known after a node. \
                 Each assertion has to follow from what is known before it."
            }
        }
    }

    fn nodes(self, reply: &api::Stages) -> &[GraphNode] {
        match self {
            Self::Flowgraph => &reply.flowgraph,
            Self::Passive => &reply.passive,
            Self::Wp => &reply.wp,
            Self::Sp => &reply.sp,
        }
    }
}

#[component]
pub fn Stages(PaneProps { subject }: &PaneProps) -> Html {
    let request = Pipeline { source: subject.source.clone(), language: subject.language, at: Some(subject.selection) };
    let job = use_query(Some(request), PAUSE_MS);
    let stage = use_state(|| Stage::Flowgraph);
    html! {
        <>
            { tabs_of(STAGES, *stage, handler!(stage => |chosen| stage.set(chosen))) }
            { small_print(stage.explanation()) }
            if let Some(reply) = job.reply_if(|asked| subject.is(&asked.source, asked.language)) {
                { graph(stage.nodes(&reply), subject) }
                if reply.is_cut_short {
                    { small_print("The rest is not shown.") }
                }
            }
            <JobStatus status={job.status()} stop={job.stopper()} />
        </>
    }
}
