//! The button that stores the whole site for use with no network.

use super::{
    host::message_of,
    widgets::{handler, plain_button},
};
use crate::words::text;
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
        state.set(text!("offline-downloading").into());
        let state = state.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let outcome = keep_offline().await;
            state.set(outcome.map_or_else(|error| message_of(&error), |()| text!("offline-ready").into()));
        });
    });
    html! {
        if can_work_offline() {
            { plain_button(text!("offline-keep"), onclick) }
            <span role="status">{ &*state }</span>
        }
    }
}
