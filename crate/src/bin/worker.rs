use wasm_bindgen::prelude::*;

// Exported here and not in the library, so that the page's binary does not contain the engine.
#[wasm_bindgen]
pub fn answer(request: JsValue, on_progress: &js_sys::Function) -> JsValue {
    tracewright::worker::answer(tracewright::api::Request::answer, request, on_progress)
}

fn main() {}
