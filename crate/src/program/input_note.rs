//! The comment at the end of an instance that says what is typed. So the input goes wherever the code goes.

pub(crate) const HEADING: &str = "// Input:\n";
pub(crate) const LINE_START: &str = "//   ";

/// Each line with its line break.
pub(super) fn find(source: &str) -> Option<String> {
    let (_, note) = source.rsplit_once(&format!("\n{HEADING}"))?;
    let typed = |line: &str| Some(format!("{}\n", line.strip_prefix(LINE_START).or((line == "//").then_some(""))?));
    note.trim_end_matches('\n').lines().map(typed).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_note_at_the_very_end_counts() {
        assert_eq!(find("f();\n// Input:\n//   1  2\n//\n//    x\n").as_deref(), Some("1  2\n\n x\n"));
        assert_eq!(find("f();\n// Input:\n//   1\ng();"), None);
    }
}
