//! The engine's side of the Web Worker.
//!
//! In comes a request as a JavaScript value; out go progress and the reply. The engine is a parameter, so that the
//! light binary links none of the provers. Only the solver's answers are kept between requests. Start at [`answer`];
//! the other side is `www/worker/main.js`.

use crate::api::{Failure, Host, Progress, Reply, Request};
use crate::solver::{Cache, WebZ3};
use serde::Serialize;
use wasm_bindgen::prelude::*;

thread_local!(static CACHE: std::cell::RefCell<Cache> = Default::default());

/// 64-bit numbers travel as BigInt, so that no seed and no `long` loses digits.
pub fn to_js(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    value.serialize(&serializer).unwrap_or(JsValue::NULL)
}

/// Takes a [`Request`], and gives a `Result<Reply, Failure>`.
pub fn answer(
    engine: impl Fn(&Request, &mut Host) -> Result<Reply, Failure>,
    request: JsValue,
    on_progress: &js_sys::Function,
) -> JsValue {
    let progress = |progress: Progress| drop(on_progress.call1(&JsValue::NULL, &to_js(&progress)));
    let outcome: Result<Reply, Failure> = serde_wasm_bindgen::from_value::<Request>(request)
        .map_err(|error| Failure::Broken(error.to_string()))
        .and_then(|request| {
            CACHE
                .with_borrow_mut(|cache| engine(&request, &mut Host { solver: &mut WebZ3, progress: &progress, cache }))
        });
    to_js(&outcome)
}
