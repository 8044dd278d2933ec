//! The frame of the page, and the choice of view.

use super::{
    engine::Status,
    host,
    offline::Offline,
    practice::Practice,
    route::{Route, use_route},
    widgets::{JobStatus, Tone, handler, notice},
};
use crate::api::Failure;
use yew::prelude::*;

/// Each with its label, and its page of the manual.
const VIEWS: [(&str, &str, &str); 4] = [
    ("practice", "Practise", "students.html"),
    ("prove", "Prove", "proving.html"),
    ("explore", "Explore", "proving.html#queries"),
    ("author", "Author", "teachers.html"),
];

#[component]
fn StudioLoader() -> Html {
    let status = use_state(Status::default);
    let load = handler!(status => |()| {
        status.set(Status::Busy(None));
        let status = status.clone();
        wasm_bindgen_futures::spawn_local(async move {
            status.set(host::load_studio().await.map_or_else(|error| Status::Failed(Failure::Broken(host::message_of(&error))), |()| Status::Idle));
        });
    });
    use_effect_with((), {
        let load = load.clone();
        move |()| load.emit(())
    });
    html! { <JobStatus status={(*status).clone()} stop={|()| Route::to_view("practice").go()} retry={load} /> }
}

#[component]
pub fn App() -> Html {
    let route = use_route();
    // An exported course carries only what practice needs.
    let is_exported = *use_memo((), |()| host::carried_course().is_some());
    let (view, _, help) = VIEWS.into_iter().find(|view| view.0 == route.view && !is_exported).unwrap_or(VIEWS[0]);
    let content = match view {
        _ if route.is_too_new() => notice(
            Tone::Bad,
            "This link is for a newer Tracewright",
            html! { <p>{ "Ask your teacher to update the site." }</p> },
        ),
        "practice" => html! { <Practice route={route.clone()} /> },
        _ => html! { <StudioLoader /> },
    };
    let has_frame = route.get("embed").is_none() && !is_exported;
    // The course stays open on the way through the other views.
    let target = |name: &str| {
        ["course", "c"]
            .iter()
            .fold(Route::to_view(name), |to, key| route.get(key).map_or(to.clone(), |value| to.with(key, value)))
    };
    let link = |(name, label, _): &(&str, &str, &str)| html! { <a href={target(name).href()} aria-current={(*name == view).then_some("page")}>{ *label }</a> };
    // The studio lies between this app and its footer. Inside this app, the two would mix up their events.
    let foot = gloo::utils::document().get_element_by_id("foot").filter(|_| has_frame);
    let footer = html! { <footer class="row"><span>{ "Everything runs in your browser." }</span><a href="NOTICES.txt">{ "Licences" }</a><Offline /></footer> };
    html! {
        <>
            if has_frame {
                <header class="masthead">
                    <div><span class="brand">{ "Tracewright" }</span><nav class="views" aria-label="Views">{ for VIEWS.iter().map(link) }<a href={format!("manual/{help}")} target="_blank">{ "Help" }</a></nav></div>
                </header>
            }
            if view == "practice" || route.is_too_new() { <main>{ content }</main> } else { <div class="loading">{ content }</div> }
            { foot.map(|foot| create_portal(footer, foot)) }
        </>
    }
}
