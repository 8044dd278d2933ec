//! The button that stores the whole site for use with no network.

use super::{host::message_of, widgets::handler};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[wasm_bindgen(js_namespace = tracewright)]
extern "C" {
    #[wasm_bindgen(js_name = canWorkOffline)]
    fn can_work_offline() -> bool;
    #[wasm_bindgen(js_name = keepOffline, catch)]
    async fn keep_offline() -> Result<(), JsValue>;
}

#[component]
pub fn Offline() -> Html {
    let state = use_state(String::new);
    let onclick = handler!(state => |_| {
        state.set("Downloading…".into());
        let state = state.clone();
        wasm_bindgen_futures::spawn_local(async move {
            state.set(keep_offline().await.map_or_else(|error| message_of(&error), |()| "Ready for use with no network.".into()));
        });
    });
    html! { if can_work_offline() { <button type="button" class="plain" {onclick}>{ "Make available offline" }</button><span role="status">{ &*state }</span> } }
}
