//! The program of the Run view. One that comes from a link lives in the address, so it never replaces the student's
//! own, and several frames on a page do not share one.

use crate::api::{File, Givens, Language, Prepare};
use crate::ui::{
    host,
    program_file::{ProgramFile, use_program_file},
    route::{LINK_VERSION, Route},
    shelf::Kept,
    storage::use_stored,
    widgets::{button, handler, small_print},
};
use crate::words::text;
use gloo::{events::EventListener, timers::callback::Timeout, utils::window};
use std::{cell::RefCell, rc::Rc};
use yew::prelude::*;

/// Browsers limit how often the address may change.
const ADDRESS_PAUSE_MS: u32 = 200;
const FIRST_PROGRAM: &str = include_str!("../../../templates/first-run.java");

/// What the address says, with the changes that have been made since it was opened.
#[derive(Clone, PartialEq)]
struct Visit {
    route: Route,
    /// The address as this visit found it or last wrote it.
    written: Rc<RefCell<Route>>,
    linked: Option<Prepare>,
    /// From 1. Without one, the editor is open.
    step: Option<usize>,
}

#[derive(Clone)]
pub struct Document {
    pub program: Prepare,
    /// The step at which the stepper opens, from 1.
    pub step: Option<usize>,
    pub is_linked: bool,
    pub is_link_damaged: bool,
    /// An edit, which also closes the stepper.
    pub set: Callback<Prepare>,
    /// The same for input that the run has asked for.
    pub amend: Callback<Prepare>,
    route: Route,
    written: Rc<RefCell<Route>>,
    file: ProgramFile,
    set_own_givens: Callback<Givens>,
}

impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        self.program == other.program
            && self.step == other.step
            && self.route == other.route
            && self.amend == other.amend
    }
}

impl Visit {
    fn current() -> Self {
        let route = Route::current();
        let step = route.get("step").map(|step| step.parse().unwrap_or(1));
        let written = Rc::new(RefCell::new(route.clone()));
        Self { linked: route.get("p").and_then(Prepare::from_link), step, route, written }
    }
}

#[hook]
pub fn use_document() -> Document {
    let file = use_program_file("run", FIRST_PROGRAM, Language::Java).joining_files();
    let (givens, set_givens) = use_stored("run.givens".into(), "");
    let set_own_givens = set_givens.reform(|givens: Givens| serde_json::to_string(&givens).unwrap_or_default());
    let visit = use_state(|| Rc::new(Visit::current()));
    use_effect_with((), {
        let visit = visit.setter();
        move |()| {
            let listener = EventListener::new(&window(), "hashchange", move |_| visit.set(Rc::new(Visit::current())));
            move || drop(listener)
        }
    });
    let own = Prepare {
        source: file.source.clone(),
        language: file.language,
        givens: serde_json::from_str(&givens).unwrap_or_default(),
    };
    let change = handler!(visit, file, set_own_givens => |(program, step): (Prepare, Option<usize>)| {
        let linked = visit.linked.is_some().then(|| program.clone());
        if linked.is_none() {
            file.edit.emit(program.source);
            file.set_language.emit(program.language);
            set_own_givens.emit(program.givens);
        }
        visit.set(Rc::new(Visit { linked, step, route: visit.route.clone(), written: visit.written.clone() }));
    });
    let step = visit.step;
    let document = Document {
        program: visit.linked.clone().unwrap_or(own),
        step,
        is_linked: visit.linked.is_some(),
        is_link_damaged: visit.linked.is_none() && visit.route.get("p").is_some(),
        set: change.reform(|program| (program, None)),
        amend: change.reform(move |program| (program, step)),
        route: visit.route.clone(),
        written: visit.written.clone(),
        file,
        set_own_givens,
    };
    use_effect_with((*visit).clone(), {
        let document = document.clone();
        move |visit| {
            let timer = visit.step.is_none().then(|| document.keep_in_address(None));
            move || drop(timer)
        }
    });
    document
}

impl Document {
    fn address(&self, program: &Prepare, step: Option<usize>) -> Route {
        let route = self.route.clone().without("p").without("step");
        let route = if self.is_linked { route.with("p", program.to_link()).with("v", LINK_VERSION) } else { route };
        step.map_or(route.clone(), |step| route.with("step", step))
    }

    /// It happens a moment later, unless the timer is dropped.
    pub fn keep_in_address(&self, step: Option<usize>) -> Timeout {
        let document = self.clone();
        Timeout::new(ADDRESS_PAUSE_MS, move || {
            // A new address is there before its event is.
            let is_own_address = Route::current() == *document.written.borrow();
            if is_own_address && !document.is_link_damaged {
                document.address(&document.program, step).replace();
                document.written.replace(Route::current());
            }
        })
    }

    /// Opens the stepper, with an entry in the history.
    pub fn start(&self, program: Prepare) {
        self.address(&program, None).replace();
        self.set.emit(program.clone());
        self.address(&program, Some(1)).go();
    }

    pub fn edit(&self) {
        self.address(&self.program, None).go();
    }

    pub fn is_in_a_frame(&self) -> bool {
        self.route.get("embed").is_some()
    }

    /// For anyone, whatever their own program is.
    pub fn shared(&self, packed: &str, step: usize) -> Route {
        Route::to_view(&self.route.view).with("p", packed).with("step", step)
    }

    fn leave_link(&self) {
        self.route.clone().without("p").without("step").go();
    }

    /// A dropped file becomes the student's own program.
    pub fn on_drop(&self) -> Callback<DragEvent> {
        let document = self.clone();
        Callback::from(move |event: DragEvent| {
            let has_files = js_sys::Reflect::get(&event, &"dataTransfer".into())
                .and_then(|transfer| js_sys::Reflect::get(&transfer, &"files".into()))
                .is_ok_and(|files| js_sys::Array::from(&files).length() > 0);
            document.file.on_drop().emit(event);
            if has_files {
                document.leave_link();
            }
        })
    }

    pub fn language_offer(&self) -> Option<Html> {
        self.file.language_offer().filter(|_| !self.is_linked)
    }

    pub fn controls(&self) -> Html {
        if !self.is_linked {
            return self.file.controls();
        }
        let Prepare { source, language, givens } = self.program.clone();
        let file = File { name: format!("program.{}", language.extension()), source };
        let document = self.clone();
        let save = handler!(file => |_| host::download(&file.name, file.source.as_bytes()));
        let leave = handler!(document => |_| document.leave_link());
        let keep = Callback::from(move |_| {
            document.file.replace.emit(Kept { file: file.clone(), is_from_example: false });
            document.set_own_givens.emit(givens.clone());
            document.leave_link();
        });
        html! {
            <>
                <div class="row small">
                    { button(text!("run-save"), save) }
                    if !self.is_in_a_frame() {
                        { button(text!("run-linked-keep"), keep) }
                        { button(text!("run-linked-leave"), leave) }
                    }
                </div>
                if !self.is_in_a_frame() { { small_print(text!("run-linked")) } }
            </>
        }
    }
}
