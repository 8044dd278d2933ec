//! The page.
//!
//! In come the address and what the browser has stored; out come requests to the worker, whose replies are drawn. No
//! view computes anything itself, so the page stays responsive and Stop can end any work. There are two binaries, to
//! keep the first download small: `app.rs` with Practise, and `studio.rs` with the other views. Start at `app.rs`.

mod app;
mod author;
mod engine;
mod explore;
mod host;
mod offline;
mod practice;
mod program_file;
mod prove;
mod route;
mod run;
mod shelf;
mod stepper;
mod storage;
mod studio;
mod suggestions;
mod widgets;

pub fn start() {
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
}

pub fn start_studio() {
    if let Some(root) = gloo::utils::document().get_element_by_id("studio") {
        yew::Renderer::<studio::Studio>::with_root(root).render();
    }
}
