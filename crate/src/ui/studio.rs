//! The views for proving and authoring. They are a binary of their own, which a first visit does not download.

use super::{author::Author, explore::Explore, prove::Prove, route::use_route};
use yew::prelude::*;

#[component]
pub fn Studio() -> Html {
    match &*use_route().view {
        "author" => html! { <Author /> },
        "explore" => html! { <Explore /> },
        "prove" => html! { <Prove /> },
        _ => Html::default(),
    }
}
