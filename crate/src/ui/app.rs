//! The frame of the page, and the choice of view.

use super::{
    engine::Status,
    host,
    offline::Offline,
    practice::Practice,
    route::{Route, use_route},
    widgets::{JobStatus, Tone, handler, notice, paragraph},
};
use crate::api::Failure;
use crate::words::text;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum View {
    Practice,
    Run,
    Prove,
    Explore,
    Author,
}

impl View {
    const ALL: [Self; 5] = [Self::Practice, Self::Run, Self::Prove, Self::Explore, Self::Author];

    /// In an address.
    fn name(self) -> &'static str {
        match self {
            Self::Practice => "practice",
            Self::Run => "run",
            Self::Prove => "prove",
            Self::Explore => "explore",
            Self::Author => "author",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Practice => text!("view-practice"),
            Self::Run => text!("view-run"),
            Self::Prove => text!("view-prove"),
            Self::Explore => text!("view-explore"),
            Self::Author => text!("view-author"),
        }
    }

    fn help(self) -> &'static str {
        match self {
            Self::Practice => "manual/students.html",
            Self::Run => "manual/stepping.html",
            Self::Prove => "manual/proving.html",
            Self::Explore => "manual/proving.html#queries",
            Self::Author => "manual/teachers.html",
        }
    }
}

#[component]
fn StudioLoader() -> Html {
    let status = use_state(Status::default);
    let load = handler!(status => |()| {
        status.set(Status::Busy(None));
        let status = status.clone();
        wasm_bindgen_futures::spawn_local(async move {
            status.set(match host::load_studio().await {
                Ok(()) => Status::Idle,
                Err(error) => Status::Failed(Failure::Broken(host::message_of(&error))),
            });
        });
    });
    use_effect_with((), {
        let load = load.clone();
        move |()| load.emit(())
    });
    let stop = |()| Route::to_view(View::Practice.name()).go();
    html! { <JobStatus status={(*status).clone()} {stop} retry={load} /> }
}

fn masthead(route: &Route, open: View) -> Html {
    let link = |view: View| {
        // The course stays open on the way through the other views.
        let carry = |to: Route, key: &&str| route.get(key).map_or(to.clone(), |value| to.with(key, value));
        let target = ["course", "c"].iter().fold(Route::to_view(view.name()), carry);
        html! { <a href={target.href()} aria-current={(view == open).then_some("page")}>{ view.label() }</a> }
    };
    html! {
        <header class="masthead">
            <div>
                <span class="brand">{ "Tracewright" }</span>
                <nav class="views" aria-label={text!("view-list")}>
                    { for View::ALL.map(link) }
                    <a href={open.help()} target="_blank">{ text!("view-help") }</a>
                </nav>
            </div>
        </header>
    }
}

fn footer() -> Html {
    html! {
        <footer class="row">
            <span>{ text!("page-is-local") }</span>
            <a href="NOTICES.txt">{ text!("page-licences") }</a>
            <Offline />
        </footer>
    }
}

#[component]
pub fn App() -> Html {
    let route = use_route();
    // An exported course carries only what practice needs.
    let is_exported = *use_memo((), |()| host::carried_course().is_some());
    let view = View::ALL.into_iter().find(|view| view.name() == route.view && !is_exported).unwrap_or(View::Practice);
    let content = match view {
        _ if route.is_too_new() => {
            let refusal = notice(Tone::Bad, text!("link-too-new"), paragraph(text!("link-too-new-advice")));
            html! { <main>{ refusal }</main> }
        }
        View::Practice => html! { <main><Practice route={route.clone()} /></main> },
        _ => html! { <div class="loading"><StudioLoader /></div> },
    };
    let has_frame = route.get("embed").is_none() && !is_exported;
    // The studio lies between this app and its footer. Inside this app, the two would mix up their events.
    let foot = gloo::utils::document().get_element_by_id("foot").filter(|_| has_frame);
    html! {
        <>
            if has_frame { { masthead(&route, view) } }
            { content }
            { foot.map(|foot| create_portal(footer(), foot)) }
        </>
    }
}
