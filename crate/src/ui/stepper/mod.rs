//! Stepping forward and back through a run.
//!
//! In comes a program with its inputs; out come the code, the memory and the output at one stop. The page keeps only
//! the last move, and the worker says where that leads, so a long run costs the page nothing. Start at [`Stepper`].

mod controls;
mod details;
mod memory;
mod telling;

use super::{
    engine::use_query,
    widgets::{Code, JobStatus, handler},
};
use crate::api::{Extra, Goal, Look, Sight, Steppable};
use crate::words::text;
use controls::Controls;
use memory::Memory;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub at: Steppable,
    #[prop_or(Goal::Stop(0))]
    pub start: Goal,
    /// The last step of the trace that may be seen.
    #[prop_or_default]
    pub until: Option<usize>,
    /// For a stepper that a click elsewhere has opened.
    #[prop_or_default]
    pub takes_focus: bool,
    #[prop_or(Extra::Nothing)]
    pub first_extra: Extra,
    #[prop_or_default]
    pub on_sight: Callback<Rc<Sight>>,
    /// In place of running to a clicked line.
    #[prop_or_default]
    pub on_line: Option<Callback<u32>>,
    /// Shown under what is said about the step.
    #[prop_or_default]
    pub children: Html,
}

/// The latest one, with the run and the start that it was made in.
#[derive(Clone, PartialEq)]
struct Move {
    opening: Rc<(Steppable, Goal)>,
    from: usize,
    goal: Goal,
}

#[component]
pub fn Stepper(Props { at, start, until, takes_focus, first_extra, on_sight, on_line, children }: &Props) -> Html {
    let opening = use_memo((at.clone(), *start), Clone::clone);
    let moved = use_state(|| None::<Move>);
    let extra = use_state(|| *first_extra);
    let latest = moved.as_ref().filter(|it| Rc::ptr_eq(&it.opening, &opening));
    let (from, goal) = latest.map_or((0, *start), |it| (it.from, it.goal));
    let request = Look { at: at.clone(), until: *until, from, goal, extra: *extra };
    let job = use_query(Some(request.clone()), 0);
    let sight = job.reply_if(|asked| asked.at.run.source == at.run.source);
    let is_answered = job.reply_if(|asked| *asked == request).is_some();
    use_effect_with(sight.clone().filter(|_| is_answered), {
        let on_sight = on_sight.clone();
        move |sight| sight.iter().for_each(|sight| on_sight.emit(sight.clone()))
    });
    let frame = use_node_ref();
    use_effect_with((opening.clone(), *takes_focus && sight.is_some()), {
        let frame = frame.clone();
        move |(_, wanted)| drop(frame.cast::<web_sys::HtmlElement>().filter(|_| *wanted).map(|frame| frame.focus()))
    });
    use_effect_with((sight.as_ref().map(|it| it.stop), frame.clone()), {
        let has_moved = latest.is_some();
        move |(_, frame)| {
            // The cell that had the focus can be gone.
            let is_lost = gloo::utils::document().active_element().is_none_or(|it| it.tag_name() == "BODY");
            drop(frame.cast::<web_sys::HtmlElement>().filter(|_| has_moved && is_lost).map(|frame| frame.focus()))
        }
    });
    let retry = handler!(job, request => |()| job.start(request.clone()));
    let status = html! { <JobStatus status={job.status()} stop={job.stopper()} {retry} /> };
    let Some(sight) = sight else {
        return html! { <section class="card stack"><h2>{ text!("stepper-title") }</h2>{ status }</section> };
    };

    let shown = sight.stop;
    let go = handler!(moved, opening => |goal| moved.set(Some(Move { opening: opening.clone(), from: shown, goal })));
    // Keys can come faster than replies.
    let stop = if let Goal::Stop(stop) = goal { stop.min(sight.last_stop) } else { shown };
    let controls = Controls { stop, sight: &sight, go: &go };
    let source = &at.run.source;
    let class = classes!("card", "stepper", (*extra != Extra::Nothing).then_some("has-tall-details"));
    let on_line = on_line.clone().unwrap_or_else(|| go.reform(Goal::Line));
    html! {
        <section {class} tabindex="-1" ref={frame} onkeydown={controls.keys()}>
            <h2 class="unseen">{ text!("stepper-title") }</h2>
            { controls.view() }
            <div class="stack tight said">
                { telling::view(&sight, &at.run, Some(goal).filter(|_| is_answered)) }
                { children.clone() }
                { status }
            </div>
            <Code source={source.clone()} language={at.run.language} label={text!("stepper-program")}
                focus={sight.scene.span} {on_line} />
            <Memory sight={sight.clone()} on_spot={go.reform(Goal::Origin)} />
            <details::Printed sight={sight.clone()} />
            <details::Details sight={sight.clone()} source={source.clone()} pane={*extra}
                choose={handler!(extra => |it| extra.set(it))} go={go.reform(Goal::Stop)} />
            { controls::help() }
        </section>
    }
}
