//! The part of the address after `#`: a view, and its parameters.

use gloo::{events::EventListener, utils::window};
use js_sys::{decode_uri_component, encode_uri_component};
use wasm_bindgen::JsValue;
use yew::prelude::*;

pub const LINK_VERSION: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Route {
    pub view: String,
    parameters: Vec<(String, String)>,
}

impl Route {
    pub fn to_view(view: &str) -> Self {
        Self { view: view.into(), parameters: Vec::new() }
    }

    pub fn current() -> Self {
        let hash = window().location().hash().unwrap_or_default();
        let path = hash.trim_start_matches(['#', '/']);
        let (view, query) = path.split_once('?').unwrap_or((path, ""));
        let decoded = |text: &str| decode_uri_component(text).map_or_else(|_| text.into(), String::from);
        let parameters = query.split('&').filter_map(|pair| pair.split_once('='));
        Self { view: view.into(), parameters: parameters.map(|(key, value)| (key.into(), decoded(value))).collect() }
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.parameters.iter().find(|(own, _)| own == key).map(|(_, value)| &**value)
    }

    pub fn without(mut self, key: &str) -> Self {
        self.parameters.retain(|(own, _)| own != key);
        self
    }

    pub fn with(self, key: &str, value: impl ToString) -> Self {
        let mut route = self.without(key);
        route.parameters.push((key.into(), value.to_string()));
        route
    }

    pub fn is_too_new(&self) -> bool {
        self.get("v").and_then(|version| version.parse::<u32>().ok()).is_some_and(|version| version > LINK_VERSION)
    }

    pub fn href(&self) -> String {
        let pairs: Vec<String> =
            self.parameters.iter().map(|(key, value)| format!("{key}={}", encode_uri_component(value))).collect();
        format!("#/{}{}{}", self.view, if pairs.is_empty() { "" } else { "?" }, pairs.join("&"))
    }

    /// The whole address, to pass on.
    pub fn link(self) -> String {
        let address = window().location().href().unwrap_or_default();
        format!("{}{}", address.split('#').next().unwrap_or(""), self.with("v", LINK_VERSION).href())
    }

    /// Changes the address with no new entry in the history, and with no event.
    pub fn replace(&self) {
        let address = window().location().href().unwrap_or_default();
        let address = format!("{}{}", address.split('#').next().unwrap_or(""), self.href());
        let _ =
            window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
    }

    pub fn go(&self) {
        let _ = window().location().set_hash(&self.href());
    }
}

#[hook]
pub fn use_route() -> Route {
    let route = use_state_eq(Route::current);
    use_effect_with((), {
        let route = route.setter();
        move |()| {
            let listener = EventListener::new(&window(), "hashchange", move |_| route.set(Route::current()));
            move || drop(listener)
        }
    });
    (*route).clone()
}
