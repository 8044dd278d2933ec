//! The engine's side of the Web Worker.
//!
//! In comes a request as a JavaScript value; out go progress and the reply. The engine is a parameter, so that the
//! light binary links none of the provers. Only the solver's answers are kept between requests. Start at [`answer`];
//! the other side is `www/worker/main.js`.

use crate::api::{
    Another, Call, Failure, Grade, Host, Look, OpenCourse, Pose, Progress, Reply, Request, Retest, Routed,
};
use crate::extent;
use crate::solver::{Cache, WebZ3};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

thread_local!(static CACHE: std::cell::RefCell<Cache> = Default::default());

/// 64-bit numbers travel as BigInt, so that no seed and no `long` loses digits.
pub fn to_js(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    value.serialize(&serializer).unwrap_or(JsValue::NULL)
}

/// The shape of an enum's variant, with no code for the other variants.
pub(crate) fn variant(name: &str, content: &JsValue) -> JsValue {
    let object = js_sys::Object::new();
    _ = js_sys::Reflect::set(&object, &name.into(), content);
    object.into()
}

/// `None` if it is another variant.
pub(crate) fn content_of(name: &str, variant: &JsValue) -> Option<JsValue> {
    let is_it = js_sys::Reflect::has(variant, &name.into()).ok()?;
    js_sys::Reflect::get(variant, &name.into()).ok().filter(|_| is_it)
}

pub(crate) fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, Failure> {
    serde_wasm_bindgen::from_value(value).map_err(|error| Failure::Broken(error.to_string()))
}

fn with_host(on_progress: &js_sys::Function, work: &dyn Fn(&mut Host) -> Result<JsValue, Failure>) -> JsValue {
    let progress = |progress: Progress| drop(on_progress.call1(&JsValue::NULL, &to_js(&progress)));
    match CACHE.with_borrow_mut(|cache| work(&mut Host { solver: &mut WebZ3, progress: &progress, cache })) {
        Ok(reply) => variant("Ok", &reply),
        Err(failure) => variant("Err", &to_js(&failure)),
    }
}

/// Takes a [`Request`], and gives a `Result<Reply, Failure>`.
pub fn answer(
    engine: impl Fn(&Request, &mut Host) -> Result<Reply, Failure>,
    request: JsValue,
    on_progress: &js_sys::Function,
) -> JsValue {
    with_host(on_progress, &|host| Ok(to_js(&engine(&from_js(request.clone())?, host)?)))
}

/// `None` if the request is of another type.
fn if_it_is<C: Routed<Reply: Serialize> + DeserializeOwned>(
    request: &JsValue,
    answer: impl FnOnce(&C) -> Result<C::Reply, Failure>,
) -> Option<Result<JsValue, Failure>> {
    let call = from_js(content_of(C::NAME, request)?);
    Some(call.and_then(|call| answer(&call)).map(|reply| variant(C::NAME, &to_js(&reply))))
}

/// The same for the requests of Practise alone, which keeps the others out of the first download.
pub fn answer_lightly(request: JsValue, on_progress: &js_sys::Function) -> JsValue {
    with_host(on_progress, &|host| {
        let (reply, needs_full) = extent::watching(|| {
            if_it_is(&request, |call: &OpenCourse| call.answer(host))
                .or_else(|| if_it_is(&request, |call: &Pose| call.answer_lightly(host)))
                .or_else(|| if_it_is(&request, |call: &Grade| call.answer_lightly(host)))
                .or_else(|| if_it_is(&request, |call: &Another| call.answer_lightly(host)))
                .or_else(|| if_it_is(&request, |call: &Retest| call.answer(host)))
                .or_else(|| if_it_is(&request, |call: &Look| call.answer(host)))
        });
        reply.filter(|_| !needs_full).unwrap_or(Err(Failure::NeedsFullEngine))
    })
}
