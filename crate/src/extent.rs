//! Whether this engine is the full one. The light one, which a first visit downloads, lacks what is large and is not
//! needed at first: objects, JML, checked runs, regular expressions, `Math.pow` and its kin, and most of Markdown.
//!
//! No code of the light binary sets the flag. So its optimizer takes the flag for a constant, and drops all that lies
//! behind [`is_full`], the class library included.

use std::{
    cell::Cell,
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

static IS_FULL: AtomicBool = AtomicBool::new(!cfg!(target_family = "wasm"));

thread_local!(static WAS_NEEDED: Cell<bool> = const { Cell::new(false) });

pub(crate) fn become_full() {
    IS_FULL.store(true, Relaxed);
}

#[inline(always)]
pub(crate) fn is_full() -> bool {
    !cfg!(target_family = "wasm") || IS_FULL.load(Relaxed)
}

/// Says that only the full engine can go on from here.
pub(crate) fn need_full() {
    WAS_NEEDED.set(true);
}

/// The same, and whether this is that engine.
#[inline(always)]
pub(crate) fn ask_for_full() -> bool {
    need_full();
    is_full()
}

/// The result, and whether any part of the work needed the full engine. An error on the way cannot hide that.
pub(crate) fn watching<T>(work: impl FnOnce() -> T) -> (T, bool) {
    let earlier = WAS_NEEDED.replace(false);
    let result = work();
    let was_needed = WAS_NEEDED.get();
    WAS_NEEDED.set(earlier || was_needed);
    (result, was_needed)
}
