//! Finds the words of diagnostics in the source, and demands that the snapshot of some case has them.
//!
//! Titles are put together in too many ways to follow, so in most files every phrase counts as a part of one, unless it
//! is a hint or is listed here. A new way of writing a diagnostic then fails this test, and does not slip past it.

use super::asking::NOTHING_SAID;
use regex_lite::Regex;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
enum Scan {
    EveryPhrase,
    /// Only what is handed to a function that makes a diagnostic, for files that have much other text.
    Arguments,
    Nothing,
}

/// Below `crate/src`. The first row that fits a file counts.
const SCANS: &[(&str, Scan)] = &[
    // The words of verdicts and of feedback.
    ("program/duty.rs", Scan::Nothing),
    ("run/misconception.rs", Scan::Nothing),
    // It has the JVM's words for a failed cast.
    ("run/objects/names.rs", Scan::Nothing),
    // They write Java and SMT-LIB.
    ("generate/script.rs", Scan::Nothing),
    ("generate/template.rs", Scan::Nothing),
    ("generate/wrapper.rs", Scan::Nothing),
    // It writes the Java of the members that records and enums imply.
    ("program/check/classes/implied.rs", Scan::Arguments),
    // It has the messages of Java's exceptions.
    ("run/library", Scan::Arguments),
    ("syntax", Scan::EveryPhrase),
    ("program", Scan::EveryPhrase),
    ("run", Scan::EveryPhrase),
    ("generate", Scan::EveryPhrase),
    ("prove", Scan::Arguments),
    ("exercise/header.rs", Scan::Arguments),
    ("exercise/course.rs", Scan::Arguments),
];

/// How the phrases begin that need no case.
const EXEMPT: &[&str] = &[
    // Lists of words.
    "abstract assert boolean",
    "if else while",
    // Java's own texts.
    "Index {index} out of bounds",
    "class {from} cannot be cast",
    "{from} and {to} are in module",
    // Names, and the showing of values.
    "new ",
    "static initializer",
    "the same {} as",
    "another object",
    "static ghost",
    // Java that is put around a placeholder of the input.
    "var x = {written};",
    // Only a mistake in Tracewright's own library leads to it.
    "Tracewright has a mistake in its class",
    // A failure of the solver, which has no place in the source.
    "Z3 gave a value outside",
    // A part of a hint, and the reason for an `expect`.
    "STRING(list(",
    "`recursive` calls",
    // Only a run that checks contracts ends so, and no candidate for an instance is one.
    "this overflows",
    // Limits of the provers that are too dear to reach in a test.
    "Working out this function takes more",
    "This method's flowgraph has more",
    // Last resorts of the lowering. No program is known that gets past the refusals before them.
    "this result",
    "this object",
    "a variable of type",
];

/// Phrases that start with a capital, but are only the subject of a title.
const SUBJECTS: &[&str] = &["The field `{}`", "The inner class `{}`", "The method `{}`"];

fn files(path: &Path) -> Vec<PathBuf> {
    std::fs::read_dir(path)
        .map_or_else(|_| vec![path.into()], |entries| entries.flat_map(|entry| files(&entry.unwrap().path())).collect())
}

fn snapshots() -> Vec<(PathBuf, String)> {
    let all = files(Path::new("crate/tests/diagnostics/snapshots")).into_iter();
    let accepted = all.filter(|file| file.extension().is_some_and(|extension| extension == "snap"));
    accepted.map(|file| (file.clone(), std::fs::read_to_string(file).unwrap())).collect()
}

/// The string literals of a file without its tests, each with the code before it and after it.
fn literals(code: &str) -> Vec<(&str, String, &str)> {
    let tests = Regex::new(r"#\[cfg\((all\()?test\b").unwrap().find(code);
    let code = &code[..tests.map_or(code.len(), |tests| tests.start())];
    let token = Regex::new(r#"(?s)//[^\n]*|'(?:\\.|[^\\'])'|"((?:\\.|[^"\\])*)""#).unwrap();
    let escape = Regex::new(r#"\\\n\s*|\\(["\\])"#).unwrap();
    let found = token.captures_iter(code).filter_map(|captures| captures.get(1));
    found
        .map(|it| (&code[..it.start() - 1], escape.replace_all(it.as_str(), "$1").into(), &code[it.end() + 1..]))
        .collect()
}

/// The titles, the labels and the pieces of them that a file has, with `{…}` where something is filled in.
fn phrases(code: &str, scan: Scan) -> Vec<String> {
    let two_words = Regex::new(r"^[\w`{].* .*\w|^\w+ ").unwrap();
    let lower_case_word = Regex::new(r"(^| )[a-z]+( |$)").unwrap();
    let hint_follows = Regex::new(r#"^\)?,\s*("[A-Z][^"]* [^"]*\."|OBJECTS)"#).unwrap();
    let makers = r"(unsupported|beyond_proofs|whole)\(|(Diagnostic::new|problem)\(\s*[^,]+,|let title =";
    let handed_over = Regex::new(&format!(r"({makers})\s*(&?format!\(\s*)?$")).unwrap();
    let is_phrase = |(before, text, after): &(&str, String, &str)| {
        let is_hint = text.ends_with(['.', '?']);
        let statement = before.rsplit(';').next().unwrap();
        let is_prose = two_words.is_match(text) && lower_case_word.is_match(text);
        let stands_before_a_hint = text.starts_with(char::is_lowercase) && hint_follows.is_match(after);
        !is_hint && (handed_over.is_match(statement) || scan == Scan::EveryPhrase && (is_prose || stands_before_a_hint))
    };
    literals(code).into_iter().filter(is_phrase).map(|(_, text, _)| text).collect()
}

fn all_phrases() -> Vec<(PathBuf, String)> {
    let root = Path::new("crate/src");
    let mut found = Vec::new();
    for file in files(root) {
        let row = SCANS.iter().find(|(path, _)| file.starts_with(root.join(path)));
        if let Some((_, scan)) = row.filter(|(_, scan)| *scan != Scan::Nothing) {
            let code = std::fs::read_to_string(&file).unwrap();
            found.extend(phrases(&code, *scan).into_iter().map(|phrase| (file.clone(), phrase)));
        }
    }
    found
}

/// A phrase that starts with a capital is a whole line, unless it is a subject. Any other can be a part of one.
fn is_said(phrase: &str, lines: &[&str]) -> bool {
    let gap = Regex::new(r"\{[^{}`]*\}").unwrap();
    let pattern = gap.split(phrase).map(regex_lite::escape).collect::<Vec<_>>().join(".*");
    let is_whole = phrase.starts_with(char::is_uppercase) && !SUBJECTS.contains(&phrase);
    let pattern = Regex::new(&if is_whole { format!("^(hint: )?{pattern}$") } else { pattern }).unwrap();
    lines.iter().any(|line| pattern.is_match(line))
}

#[test]
fn every_diagnostic_has_a_case() {
    let snapshots = snapshots();
    let said: Vec<&str> =
        snapshots.iter().flat_map(|(_, text)| text.lines()).filter_map(|line| line.strip_prefix(" > ")).collect();
    let mut phrases = all_phrases();
    assert!(phrases.len() > 250, "the scan has found only {} phrases", phrases.len());
    phrases.retain(|(_, phrase)| !EXEMPT.iter().any(|start| phrase.starts_with(start)) && !is_said(phrase, &said));
    let missing: Vec<String> = phrases.iter().map(|(file, phrase)| format!("{}: {phrase}", file.display())).collect();
    assert!(missing.is_empty(), "these need a case, or a row in EXEMPT:\n{}", missing.join("\n"));
}

#[test]
fn every_case_has_a_diagnostic() {
    for (file, text) in snapshots() {
        assert!(!text.contains(NOTHING_SAID), "{}", file.display());
    }
}

#[test]
fn the_scan_tells_titles_from_other_text() {
    let code = r#"
        // "Only a comment"
        if c == '"' { self.error(span, format!("`{name}` is \"odd\""), "Make it even."); }
        let refused = ("lambdas", "Write a method.");
        unsupported(
            "the moon", hint);
    "#;
    assert_eq!(phrases(code, Scan::EveryPhrase), ["`{name}` is \"odd\"", "lambdas", "the moon"]);
    assert_eq!(phrases(code, Scan::Arguments), ["the moon"]);
    assert!(is_said("There is no `{name}`", &["There is no `n`"]));
    assert!(!is_said("There is no `{name}`", &["There is no `n` here"]));
}
