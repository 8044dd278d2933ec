//! The frame of the page, and the choice of view.

use super::{
    author::Author,
    host,
    practice::Practice,
    prove::Prove,
    route::Route,
    widgets::{Tone, notice},
};
use gloo::{events::EventListener, utils::window};
use yew::prelude::*;

const VIEWS: [(&str, &str); 3] = [("practice", "Practise"), ("prove", "Prove"), ("author", "Author")];

#[component]
pub fn App() -> Html {
    let route = use_state_eq(Route::current);
    use_effect_with((), {
        let route = route.setter();
        move |()| {
            let listener = EventListener::new(&window(), "hashchange", move |_| route.set(Route::current()));
            move || drop(listener)
        }
    });
    // An exported course carries only what practice needs.
    let is_exported = *use_memo((), |()| host::carried_course().is_some());
    let view = VIEWS.iter().map(|view| view.0).find(|view| *view == route.view && !is_exported).unwrap_or(VIEWS[0].0);
    let content = match view {
        _ if route.is_too_new() => notice(
            Tone::Bad,
            "This link is for a newer Tracewright",
            html! { <p>{ "Ask your teacher to update the site." }</p> },
        ),
        "author" => html! { <Author /> },
        "prove" => html! { <Prove /> },
        _ => html! { <Practice route={(*route).clone()} /> },
    };
    if route.get("embed").is_some() || is_exported {
        return html! { <main>{ content }</main> };
    }
    // The course stays open on the way through the other views.
    let target = |name: &str| {
        ["course", "c"]
            .iter()
            .fold(Route::to_view(name), |to, key| route.get(key).map_or(to.clone(), |value| to.with(key, value)))
    };
    let link = |(name, label): &(&str, &str)| html! { <a href={target(name).href()} aria-current={(*name == view).then_some("page")}>{ *label }</a> };
    html! {
        <>
            <header class="masthead">
                <div><span class="brand">{ "Tracewright" }</span><nav class="views" aria-label="Views">{ for VIEWS.iter().map(link) }</nav></div>
            </header>
            <main>{ content }</main>
            <footer class="row"><span>{ "Everything runs in your browser." }</span><a href="NOTICES.txt">{ "Licences" }</a><super::offline::Offline /></footer>
        </>
    }
}
