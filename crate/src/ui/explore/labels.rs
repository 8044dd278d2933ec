//! Finding and setting labels in a text, which need not be a readable program yet.

use crate::api::{Lines, Span};

fn is_name(word: &str) -> bool {
    !word.is_empty() && word != "default" && word.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// The names of points and of parts, as far as a glance tells.
pub fn labels(source: &str) -> Vec<&str> {
    let points = source.split("Label ").skip(1).filter_map(|rest| rest.split(';').next());
    let parts = source.lines().filter_map(|line| Some(line.split_once(':')?.0));
    points.chain(parts).map(str::trim).filter(|word| is_name(word)).collect()
}

pub fn unused_label(source: &str) -> String {
    let used = labels(source);
    (1..).map(|number| format!("L{number}")).find(|name| !used.contains(&name.as_str())).unwrap_or_default()
}

/// The text with a label before the line of `at`.
pub fn with_label(source: &str, name: &str, at: Span) -> String {
    let lines = Lines::new(source);
    let line = lines.span(lines.line(at.start)).unwrap_or_default();
    let text = line.text(source);
    let code = text.trim_start();
    let margin = &text[..text.len() - code.len()];
    let within_block = if code.starts_with('}') { "    " } else { "" };
    let (before, after) = source.split_at(line.start as usize);
    format!("{before}{margin}{within_block}Label {name};\n{after}")
}
