//! The two output streams.

use serde::Serialize;
use std::io::Write;

/// A reader that has gone away, as `head` does, is no error.
pub fn print(text: &str) {
    let _ = std::io::stdout().lock().write_all(text.as_bytes()).and_then(|()| std::io::stdout().flush());
}

pub fn print_error(text: &str) {
    let _ = std::io::stderr().lock().write_all(text.as_bytes());
}

pub fn print_note(text: &str) {
    print_error(&format!("note: {text}\n"));
}

/// For each option, whether it was given to no effect. `reason` completes the sentence.
pub fn note_idle_options(options: &[(&str, bool)], reason: &str) {
    for (name, _) in options.iter().filter(|(_, is_idle)| *is_idle) {
        print_note(&format!("`{name}` has no effect {reason}."));
    }
}

pub fn print_json(value: &impl Serialize) {
    print(&(serde_json::to_string(value).unwrap_or_default() + "\n"));
}
