//! What surrounds the page: files, the parent frame, and a SCORM player. See `www/page/`.

use crate::api::{MAX_COURSE_BYTES, decode};
use crate::words::text;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[wasm_bindgen(js_namespace = tracewright)]
extern "C" {
    pub fn download(name: &str, bytes: &[u8]);
    #[wasm_bindgen(js_name = loadStudio, catch)]
    pub async fn load_studio() -> Result<(), JsValue>;
    /// The course that an exported file carries.
    #[wasm_bindgen(js_name = carriedCourse)]
    pub fn carried_course() -> Option<String>;
    #[wasm_bindgen(js_name = carriedPrompt)]
    pub fn carried_prompt(markdown: &str) -> JsValue;
    #[wasm_bindgen(js_name = fetchBeside, catch)]
    async fn fetch_beside(path: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = sitePart, catch)]
    async fn site_part(name: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = takeFiles)]
    fn take_files(event: &Event, most_bytes: usize) -> js_sys::Promise;
    /// `None` outside a SCORM player.
    #[wasm_bindgen(js_name = scormResume)]
    pub fn scorm_resume() -> Option<String>;
    #[wasm_bindgen(js_name = scormSave)]
    pub fn scorm_save(suspended: &str);
    #[wasm_bindgen(js_name = scormScore)]
    pub fn scorm_score(score: u32);
    #[wasm_bindgen(js_name = bringIntoView)]
    pub fn bring_into_view(element: &web_sys::Element);
    #[wasm_bindgen(js_name = scrollInside)]
    fn scroll_to_first(pane: &web_sys::Element, selector: &str);
    #[wasm_bindgen(js_name = reportScore)]
    pub fn report_score(exercise: &str, seed: &str, score: f64, course_score: f64);
}

/// Scrolls the pane, and never the page, to the first match of each selector in turn.
pub fn scroll_inside(pane: &NodeRef, selectors: &[&str]) {
    if let Some(pane) = pane.cast() {
        selectors.iter().for_each(|selector| scroll_to_first(&pane, selector));
    }
}

/// In days since 1970, by the student's own clock.
pub fn today() -> u32 {
    let minutes = js_sys::Date::now() / 60_000.0 - js_sys::Date::new_0().get_timezone_offset();
    (minutes / (24.0 * 60.0)) as u32
}

pub fn message_of(error: &JsValue) -> String {
    error.dyn_ref::<js_sys::Error>().map_or(text!("failure-unknown").into(), |error| error.message().into())
}

fn text_of(bytes: &JsValue) -> String {
    decode(&js_sys::Uint8Array::new(bytes).to_vec())
}

/// A text file of the site's own origin.
pub async fn fetch_text(path: &str) -> Result<String, String> {
    fetch_beside(path).await.map(|bytes| text_of(&bytes)).map_err(|error| message_of(&error))
}

pub async fn site_parts(names: Vec<String>) -> Result<Vec<(String, String)>, String> {
    let mut parts = Vec::new();
    for name in names {
        let text = site_part(&name).await.map_err(|error| message_of(&error))?;
        parts.push((name, text.as_string().unwrap_or_default()));
    }
    Ok(parts)
}

/// The names and texts of chosen or dropped files, or why they cannot be read.
pub type Opened = Result<Vec<(String, String)>, String>;

pub fn on_files<E: AsRef<Event> + 'static>(open: &Callback<Opened>) -> Callback<E> {
    let open = open.clone();
    Callback::from(move |event: E| {
        let open = open.clone();
        let reading = take_files(event.as_ref(), 4 * MAX_COURSE_BYTES);
        wasm_bindgen_futures::spawn_local(async move {
            let file = |pair: JsValue| {
                let pair = js_sys::Array::from(&pair);
                (pair.get(0).as_string().unwrap_or_default(), text_of(&pair.get(1)))
            };
            let files = wasm_bindgen_futures::JsFuture::from(reading).await;
            open.emit(
                files
                    .map(|files| js_sys::Array::from(&files).iter().map(file).collect())
                    .map_err(|error| message_of(&error)),
            );
        });
    })
}

pub fn file_button(label: &'static str, open: &Callback<Opened>) -> Html {
    let onchange = on_files::<Event>(open);
    html! { <label class="button">{ label }<input type="file" class="unseen" multiple=true {onchange} /></label> }
}
