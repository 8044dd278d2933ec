//! The page.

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
