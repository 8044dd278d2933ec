//! Z3 ends the process, with no message, when its memory runs out. This turns that into an ordinary refusal.

use super::{output, refusal};
use crate::solver::NativeZ3;
use std::sync::{Mutex, Once};

/// For standard error and standard output. They are written in advance, since no memory may be left then.
static LAST_WORDS: Mutex<[String; 2]> = Mutex::new([String::new(), String::new()]);

extern "C" fn at_exit() {
    if let Some(words) = LAST_WORDS.try_lock().ok().filter(|_| NativeZ3::is_at_work()) {
        output::print_error(&words[0]);
        output::print(&words[1]);
        // SAFETY: `_exit` has no precondition. Unlike `exit`, it may be called from here.
        unsafe { libc::_exit(super::REFUSED.into()) }
    }
}

pub fn prepare(file: &str, json: bool) {
    static REGISTERED: Once = Once::new();
    // SAFETY: the handler is a plain function that does not unwind.
    REGISTERED.call_once(|| _ = unsafe { libc::atexit(at_exit) });
    let message = format!("Z3 failed: {}", NativeZ3::memory_message());
    let object = if json { refusal::object(file, &message, &[]) } else { String::new() };
    if let Ok(mut words) = LAST_WORDS.lock() {
        *words = [refusal::line(file, &message), object];
    }
}
