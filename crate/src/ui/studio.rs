//! The views for running, proving and authoring. They are a binary of their own, which a first visit does not download.

use super::{author::Author, explore::Explore, prove::Prove, route::use_route, run::RunView};
use yew::prelude::*;

#[component]
pub fn Studio() -> Html {
    let route = use_route();
    match &*route.view {
        _ if route.is_too_new() => Html::default(),
        "author" => html! { <main><Author /></main> },
        "explore" => html! { <main><Explore /></main> },
        "run" => html! { <main><RunView /></main> },
        "prove" => html! { <main><Prove /></main> },
        _ => Html::default(),
    }
}
