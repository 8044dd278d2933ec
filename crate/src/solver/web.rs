//! z3.wasm, which the worker's script loads and offers as a global.

use super::{Solver, SolverError};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = tracewrightZ3)]
extern "C" {
    #[wasm_bindgen(js_name = isLoaded)]
    fn is_loaded() -> bool;
    #[wasm_bindgen(catch)]
    fn restart() -> Result<(), JsValue>;
    #[wasm_bindgen(catch)]
    fn evaluate(script: &str) -> Result<String, JsValue>;
}

pub struct WebZ3;

fn failure(error: JsValue) -> SolverError {
    SolverError::Failed(error.dyn_ref::<js_sys::Error>().map_or("Z3 stopped".into(), |error| error.message().into()))
}

impl Solver for WebZ3 {
    fn restart(&mut self) -> Result<(), SolverError> {
        if is_loaded() { restart().map_err(failure) } else { Err(SolverError::NotLoaded) }
    }

    fn evaluate(&mut self, script: &str) -> Result<String, SolverError> {
        evaluate(script).map_err(failure)
    }
}
