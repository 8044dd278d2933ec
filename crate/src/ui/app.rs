//! The frame of the page, and the choice of view.

use super::{author::Author, practice::Practice};
use gloo::{events::EventListener, utils::window};
use yew::prelude::*;

const VIEWS: [(&str, &str); 3] = [("practice", "Practise"), ("prove", "Prove"), ("author", "Author")];

fn current_view() -> &'static str {
    let hash = window().location().hash().unwrap_or_default();
    VIEWS
        .iter()
        .map(|view| view.0)
        .find(|view| hash.trim_start_matches(['#', '/']).starts_with(view))
        .unwrap_or(VIEWS[0].0)
}

#[component]
pub fn App() -> Html {
    let view = use_state_eq(current_view);
    use_effect_with((), {
        let view = view.setter();
        move |()| {
            let listener = EventListener::new(&window(), "hashchange", move |_| view.set(current_view()));
            move || drop(listener)
        }
    });
    let link = |(name, label): &(&str, &str)| html! { <a href={format!("#/{name}")} aria-current={(*name == *view).then_some("page")}>{ *label }</a> };
    html! {
        <>
            <header class="masthead">
                <div><span class="brand">{ "Tracewright" }</span><nav class="views" aria-label="Views">{ for VIEWS.iter().map(link) }</nav></div>
            </header>
            <main>if *view == "author" { <Author /> } else if *view == "prove" { <super::prove::Prove /> } else { <Practice /> }</main>
            <footer>{ "Everything runs in your browser. " }<a href="NOTICES.txt">{ "Licences" }</a></footer>
        </>
    }
}
