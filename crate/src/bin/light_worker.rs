use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn answer(request: JsValue, on_progress: &js_sys::Function) -> JsValue {
    tracewright::worker::answer_lightly(request, on_progress)
}

fn main() {}
