//! Whatever a user can type or open gives a result or an error, and no panic.
#![no_main]

use tracewright::api::{self, Course, Language, Purpose, Style, progress::Progress};
use tracewright::{exercise, program, syntax};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [parser, rest @ ..] = bytes else { return };
    let text = &api::decode(rest);
    match parser % 8 {
        0 => drop(program::compile(&api::tidy_pasted(text), Language::Java, Purpose::Proving)),
        1 => drop(program::compile(text, Language::Commands, Purpose::Running)),
        2 => drop(syntax::parse_formula(text)),
        3 => drop(exercise::Exercise::read("a.java", &exercise::with_key(text, "title", &"x".into()))),
        4 => {
            for (key, style) in ["1", "1.5", "'c'", "\"s\"", "[[1], []]", text]
                .into_iter()
                .flat_map(|key| [(key, Style::Value), (key, Style::Printed)])
            {
                exercise::reading::compare(key, text, style);
            }
        }
        5 => drop(Course::from_json(text)),
        6 => drop(Course::from_link(text.trim())),
        _ => drop(Progress::read(text)),
    }
});
