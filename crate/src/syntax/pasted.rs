//! Undoes what slides and PDFs do to code, where only one reading is possible. The lexer names the rest.

/// Removes numbers that count up by one at the start of every line.
fn without_line_numbers(source: &str) -> Option<String> {
    let mut expected = None::<u32>;
    let mut lines = Vec::new();
    for line in source.trim_end().lines() {
        let text = line.trim_start();
        let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
        let number: u32 =
            text[..text.len() - rest.len()].parse().ok().filter(|number| expected.is_none_or(|own| own == *number))?;
        expected = number.checked_add(1);
        let rest = rest.strip_prefix(['.', ':', '|']).unwrap_or(rest);
        lines.push(if rest.is_empty() { rest } else { rest.strip_prefix(char::is_whitespace)? });
    }
    (lines.len() > 1).then(|| lines.join("\n") + "\n")
}

/// The length of the comment or the literal that starts here.
fn protected(text: &str, follows_a_name: bool) -> Option<usize> {
    let until = |from: usize, end: &str| text[from..].find(end).map_or(text.len(), |at| from + at + end.len());
    match text.as_bytes() {
        [b'/', b'/', ..] => Some(until(2, "\n")),
        [b'/', b'*', ..] => Some(until(2, "*/")),
        [b'\'', ..] if follows_a_name => None,
        [quote @ (b'"' | b'\''), ..] => {
            let (delimiter, mut at) =
                if text.starts_with("\"\"\"") { (&b"\"\"\""[..], 3) } else { (std::slice::from_ref(quote), 1) };
            while at < text.len()
                && !text.as_bytes()[at..].starts_with(delimiter)
                && (delimiter.len() == 3 || text.as_bytes()[at] != b'\n')
            {
                at += if text.as_bytes()[at] == b'\\' { 2 } else { 1 };
            }
            Some((at + delimiter.len()).min(text.len()))
        }
        _ => None,
    }
}

/// A literal in curly quotes that closes in its line: its length, and the same in straight ones.
fn straightened(text: &str) -> Option<(usize, String)> {
    let (marks, quote) =
        [(['“', '”', '„'], '"'), (['‘', '’', '‚'], '\'')].into_iter().find(|(marks, _)| text.starts_with(*marks))?;
    let width = marks[0].len_utf8();
    let inside = &text[width..][..text[width..].find(marks)?];
    (!inside.contains([quote, '\n'])).then(|| (inside.len() + 2 * width, format!("{quote}{inside}{quote}")))
}

/// Leaves a text that Java accepts as it is, but for invisible characters in names.
pub fn tidy_pasted(source: &str) -> String {
    let numberless = without_line_numbers(source);
    let mut rest = numberless.as_deref().unwrap_or(source);
    let mut tidy = String::new();
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let kept = protected(
            rest,
            tidy.ends_with(char::is_alphanumeric) && !tidy.ends_with("case") && !tidy.ends_with("return"),
        );
        let (length, text) =
            kept.map(|length| (length, rest[..length].into())).or_else(|| straightened(rest)).unwrap_or_else(|| {
                let replacement = match first {
                    '\u{200b}' | '\u{feff}' | '\u{ad}' => String::new(),
                    '−' | '‐' | '‑' => "-".into(),
                    // Elsewhere, a dash may have been `--`.
                    '–' if after.starts_with(|c: char| c.is_ascii_digit())
                        || (after.starts_with(char::is_whitespace) && tidy.ends_with(' ')) =>
                    {
                        "-".into()
                    }
                    'ﬁ' => "fi".into(),
                    'ﬂ' => "fl".into(),
                    _ if first.is_whitespace() && !first.is_ascii() => " ".into(),
                    _ => first.into(),
                };
                (first.len_utf8(), replacement)
            });
        tidy += &text;
        rest = &rest[length..];
    }
    tidy
}

/// The same care for a header's TOML. Each byte stays at its offset, since a curly quote is as long as `"""`.
pub(super) fn tidy_toml(source: &str) -> String {
    let mut rest = source;
    let mut tidy = String::new();
    while let Some(first) = rest.chars().next() {
        let text = match (protected_in_toml(rest), straightened(rest)) {
            (Some(length), _) => rest[..length].into(),
            (_, Some((_, literal))) => format!("{0}{literal}{0}", literal[..1].repeat(2)),
            _ if first.is_whitespace() && !first.is_ascii() => " ".repeat(first.len_utf8()),
            _ => String::from(first),
        };
        rest = &rest[text.len()..];
        tidy += &text;
    }
    tidy
}

/// The length of the comment or the string that starts here.
fn protected_in_toml(text: &str) -> Option<usize> {
    if text.starts_with('"') {
        return protected(text, false);
    }
    let (start, end) =
        [("#", "\n"), ("'''", "'''"), ("'", "'")].into_iter().find(|(start, _)| text.starts_with(start))?;
    Some(text[start.len()..].find(end).map_or(text.len(), |at| start.len() + at + end.len()))
}
