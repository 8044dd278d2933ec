//! Finds the TOML header of an exercise in the comment at the start of a file.

use super::{Span, closest, pasted::tidy_toml};

/// A comment with one of these keys, or with a misspelling of one, is a header. Any other is only a comment.
const TELLING_KEYS: [&str; 5] = ["version", "title", "prompt", "topic", "kind"];

pub struct Header {
    /// With the blank lines after it.
    pub span: Span,
    /// The source up to the comment's end with the comment's marks blanked, so that offsets stay the same.
    pub toml: String,
}

pub fn find(source: &str) -> Option<Header> {
    let start = source.len() - source.trim_start().len();
    let text = &source[start..];
    let (length, inside) = if text.starts_with("/*") {
        let inside = text.get(2..text.find("*/")?)?;
        let is_starred =
            inside.lines().skip(1).all(|line| line.trim().is_empty() || line.trim_start().starts_with('*'));
        let blanked = |(number, line): (usize, &str)| {
            if line.trim_start().starts_with('*') && (is_starred || number == 0) {
                line.replacen('*', " ", 1)
            } else {
                line.into()
            }
        };
        (inside.len() + 4, format!("  {}", inside.split_inclusive('\n').enumerate().map(blanked).collect::<String>()))
    } else {
        let lines = text
            .split_inclusive('\n')
            .take_while(|line| line.trim_start().starts_with("//") && !line.trim_start().starts_with("//@"));
        let inside: String = lines.map(|line| line.replacen("//", "  ", 1)).collect();
        (inside.len(), inside)
    };
    let is_telling = |line: &str| {
        line.split_once('=').is_some_and(|(key, _)| key.trim().len() > 3 && closest(key.trim(), TELLING_KEYS).is_some())
    };
    let after = &text[length..];
    let blank_lines = after[..after.len() - after.trim_start().len()].rfind('\n').map_or(0, |last| last + 1);
    inside.lines().any(is_telling).then(|| Header {
        span: Span::new(0, start + length + blank_lines),
        toml: tidy_toml(&format!("{}{inside}", &source[..start])),
    })
}

/// Removes the indentation that all lines share, which a comment often adds.
pub(crate) fn dedent(text: &mut String) {
    let margin = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let shared = text.lines().filter(|line| !line.trim().is_empty()).map(margin).min().unwrap_or(0);
    *text = text.lines().map(|line| line.get(shared..).unwrap_or("")).collect::<Vec<_>>().join("\n").trim_end().into();
}
