//! Asking the worker from a component.

use crate::api::{Failure, Progress, Routed};
use crate::worker::{content_of, from_js, to_js, variant};
use serde::{Serialize, de::DeserializeOwned};
use std::{cell::RefCell, rc::Rc};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

type Listener = Closure<dyn Fn(JsValue)>;

#[wasm_bindgen(js_namespace = tracewright)]
extern "C" {
    fn ask(request: JsValue, on_progress: &Listener, on_done: &Listener) -> js_sys::Function;
}

/// A request that is under way. Dropping it cancels the request.
struct Pending {
    cancel: js_sys::Function,
    at_once: bool,
    _listeners: [Listener; 2],
}

impl Drop for Pending {
    fn drop(&mut self) {
        let _ = self.cancel.call1(&JsValue::NULL, &self.at_once.into());
    }
}

#[derive(Clone, Default, PartialEq)]
pub enum Status {
    #[default]
    Idle,
    Busy(Option<Progress>),
    Failed(Failure),
}

struct Answered<C: Routed> {
    call: C,
    reply: Rc<C::Reply>,
}

/// One request at a time. A new one cancels the one before.
pub struct Job<C: Routed> {
    status: UseStateHandle<Status>,
    reply: UseStateHandle<Option<Answered<C>>>,
    pending: Rc<RefCell<Option<Pending>>>,
}

impl<C: Routed> Clone for Job<C> {
    fn clone(&self) -> Self {
        Self { status: self.status.clone(), reply: self.reply.clone(), pending: self.pending.clone() }
    }
}

fn reply_in<C: Routed<Reply: DeserializeOwned>>(outcome: &JsValue) -> Result<C::Reply, Failure> {
    match content_of("Ok", outcome) {
        Some(reply) => from_js(content_of(C::NAME, &reply).unwrap_or_default()),
        None => Err(from_js(content_of("Err", outcome).unwrap_or_default())?),
    }
}

impl<C: Routed<Reply: DeserializeOwned> + Serialize + Clone + 'static> Job<C> {
    pub fn status(&self) -> Status {
        (*self.status).clone()
    }

    /// The last reply stays while the next request is under way.
    pub fn reply(&self) -> Option<Rc<C::Reply>> {
        self.reply_if(|_| true)
    }

    /// The last reply, if the request that it answers still fits.
    pub fn reply_if(&self, fits: impl Fn(&C) -> bool) -> Option<Rc<C::Reply>> {
        self.reply.as_ref().filter(|it| fits(&it.call)).map(|it| it.reply.clone())
    }

    pub fn start(&self, call: C) {
        self.start_then(call, |_| {});
    }

    pub fn start_then(&self, call: C, then: impl Fn(&C::Reply) + 'static) {
        let status = self.status.setter();
        let reply = self.reply.setter();
        status.set(Status::Busy(None));
        let on_progress = Listener::new({
            let status = status.clone();
            move |progress| status.set(Status::Busy(serde_wasm_bindgen::from_value(progress).ok()))
        });
        let request = variant(C::NAME, &to_js(&call));
        let on_done = Listener::new(move |outcome| {
            let outcome = reply_in::<C>(&outcome);
            status.set(outcome.as_ref().err().cloned().map_or(Status::Idle, Status::Failed));
            let answer = outcome.ok().map(Rc::new);
            reply.set(answer.clone().map(|reply| Answered { call: call.clone(), reply }));
            answer.iter().for_each(|answer| then(answer));
        });
        self.pending.take();
        let cancel = ask(request, &on_progress, &on_done);
        self.pending.replace(Some(Pending { cancel, at_once: false, _listeners: [on_progress, on_done] }));
    }

    pub fn clear(&self) {
        self.pending.take();
        self.status.set(Status::Idle);
        self.reply.set(None);
    }

    /// For a Stop button: ends the worker.
    pub fn stopper(&self) -> Callback<()> {
        let job = self.clone();
        Callback::from(move |()| {
            job.pending.borrow_mut().iter_mut().for_each(|pending| pending.at_once = true);
            job.clear();
            job.status.set(Status::Failed(Failure::Stopped));
        })
    }
}

#[hook]
pub fn use_job<C>() -> Job<C>
where
    C: Routed + 'static,
{
    Job { status: use_state(Status::default), reply: use_state(|| None), pending: use_mut_ref(|| None) }
}

/// Asks whenever the request changes, once it has stayed the same for `delay_ms`.
#[hook]
pub fn use_query<C>(call: Option<C>, delay_ms: u32) -> Job<C>
where
    C: Routed<Reply: DeserializeOwned> + Serialize + Clone + PartialEq + 'static,
{
    let job = use_job::<C>();
    use_effect_with(call, {
        let job = job.clone();
        move |call| {
            let timer = match call.clone() {
                None => {
                    job.clear();
                    None
                }
                Some(call) if delay_ms == 0 => {
                    job.start(call);
                    None
                }
                Some(call) => {
                    job.pending.take();
                    job.status.set(Status::Busy(None));
                    Some(gloo::timers::callback::Timeout::new(delay_ms, move || job.start(call)))
                }
            };
            move || drop(timer)
        }
    });
    job
}
