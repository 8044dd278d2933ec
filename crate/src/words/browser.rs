//! The catalogue of the page or the worker around this binary. See `www/words.js`.

use super::Argument;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = tracewrightText)]
    fn text(name: &str, values: &JsValue) -> String;
}

pub fn format(name: &str, arguments: &[(&str, Argument)]) -> String {
    let values = js_sys::Object::new();
    for (key, argument) in arguments {
        let value = match *argument {
            Argument::Text(text) => JsValue::from_str(text),
            Argument::Number(number) => JsValue::from_f64(number),
        };
        _ = js_sys::Reflect::set(&values, &JsValue::from_str(key), &value);
    }
    text(name, &values)
}
