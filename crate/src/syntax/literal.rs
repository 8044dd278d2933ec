//! Character and text literals, read and written.

type Problem = (&'static str, &'static str);

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Program,
    /// May also have `\/`, so that every string of JSON is read as JSON reads it.
    Input,
}

/// The UTF-16 units of a literal that has its quotes around it.
pub(crate) fn unquote(literal: &str) -> Result<Vec<u16>, Problem> {
    if disruptive_unicode_escape(literal).is_some() {
        return Err((
            "This `\\u` code is incomplete, or would change how Java reads the quotes",
            "Write four hexadecimal digits after `\\u`. For a line break or a quote, write `\\n` or `\\\"`.",
        ));
    }
    match literal.strip_prefix("\"\"\"").and_then(|rest| rest.strip_suffix("\"\"\"")) {
        Some(block) => unescape(&strip_indentation(block)?, Origin::Program),
        None => unescape(literal.get(1..literal.len() - 1).unwrap_or(""), Origin::Program),
    }
}

/// A string in double quotes that is given as a value. No compiler sees it, so a `\u` code can stand for anything.
pub(crate) fn unquote_input(literal: &str) -> Option<String> {
    let inside = literal.strip_prefix('"')?.strip_suffix('"')?;
    String::from_utf16(&unescape(inside, Origin::Input).ok()?).ok()
}

/// Java replaces `\uXXXX` before it reads anything else. Finds one that is malformed or is itself syntax.
pub(super) fn disruptive_unicode_escape(text: &str) -> Option<usize> {
    let mut chars = text.char_indices();
    while let Some((at, c)) = chars.next() {
        if c == '\\' && chars.next().is_some_and(|(_, next)| next == 'u') {
            let digits = text[at + 1..].trim_start_matches('u').get(..4).filter(|digits| !digits.starts_with('+'));
            let code = digits.and_then(|digits| u16::from_str_radix(digits, 16).ok());
            let syntax: &[u8] = if text.starts_with('/') { b"\n\r*/" } else { b"\n\r\"'\\" };
            if code.is_none_or(|code| syntax.iter().any(|byte| u16::from(*byte) == code)) {
                return Some(at);
            }
        }
    }
    None
}

fn strip_indentation(block: &str) -> Result<String, Problem> {
    let Some((_, body)) = block.split_once('\n').filter(|(first, _)| first.trim().is_empty()) else {
        return Err(("A text block starts on a new line", "Put a line break after the opening `\"\"\"`."));
    };
    let lines: Vec<&str> = body.split('\n').collect();
    let blank = |c: char| c.is_ascii_whitespace();
    let counted = lines.iter().enumerate().filter(|(at, line)| !line.chars().all(blank) || at + 1 == lines.len());
    let margin = counted.map(|(_, line)| line.len() - line.trim_start_matches(blank).len()).min().unwrap_or(0);
    let stripped = lines.iter().map(|line| line.get(margin..).unwrap_or("").trim_end_matches(blank));
    Ok(stripped.collect::<Vec<_>>().join("\n"))
}

fn unescape(text: &str, origin: Origin) -> Result<Vec<u16>, Problem> {
    const UNKNOWN: Problem = (
        "A backslash here is followed by something that Java does not know",
        "For a backslash itself write `\\\\`. Other common forms are `\\n`, `\\t` and `\\\"`.",
    );
    let mut units = Vec::new();
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        // In a program, the lexer has found the closing quote, and a text block can hold others.
        if c == '"' && origin == Origin::Input {
            return Err(UNKNOWN);
        }
        if c != '\\' {
            units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
            continue;
        }
        units.push(match chars.next().ok_or(UNKNOWN)? {
            '\n' => continue,
            'n' => 10,
            't' => 9,
            'b' => 8,
            'r' => 13,
            'f' => 12,
            's' => 32,
            same @ ('"' | '\'' | '\\') => same as u16,
            '/' if origin == Origin::Input => b'/'.into(),
            'u' => {
                while chars.next_if_eq(&'u').is_some() {}
                let code = (0..4).try_fold(0, |code, _| Some(code * 16 + chars.next()?.to_digit(16)?));
                code.ok_or(UNKNOWN)? as u16
            }
            first @ '0'..='7' => {
                let more =
                    std::iter::from_fn(|| chars.next_if(|c| c.is_digit(8))).take(if first < '4' { 2 } else { 1 });
                more.fold(first as u16 - 48, |code, digit| code * 8 + digit as u16 - 48)
            }
            _ => return Err(UNKNOWN),
        });
    }
    Ok(units)
}

pub fn quote_text(units: &[u16]) -> String {
    quote(units, '"')
}

pub fn quote_char(unit: u16) -> String {
    quote(&[unit], '\'')
}

fn quote(units: &[u16], mark: char) -> String {
    let mut text = String::from(mark);
    for decoded in char::decode_utf16(units.iter().copied()) {
        match decoded {
            Ok('\n') => text.push_str("\\n"),
            Ok('\t') => text.push_str("\\t"),
            Ok('\r') => text.push_str("\\r"),
            Ok(c) if c == mark || c == '\\' => text.extend(['\\', c]),
            Ok(c) if c.is_control() || (c.is_whitespace() && c != ' ') => text += &format!("\\u{:04x}", c as u32),
            Ok(c) => text.push(c),
            Err(lone) => text += &format!("\\u{:04x}", lone.unpaired_surrogate()),
        }
    }
    text.push(mark);
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(literal: &str) -> Option<String> {
        unquote(literal).ok().map(|units| String::from_utf16_lossy(&units))
    }

    #[test]
    fn an_octal_escape_stays_below_256() {
        assert_eq!(read(r#""\0\101\377\400""#).unwrap(), "\0Aÿ 0");
    }

    #[test]
    fn a_unicode_escape_can_repeat_its_u_but_cannot_be_syntax() {
        assert_eq!(read(r#""\uuu0041""#).unwrap(), "A");
        assert_eq!(read(r#""\\u0022""#).unwrap(), r"\u0022");
        for refused in [r#""\u0022""#, r#""\u000a""#, r#""\u41""#, r#""\u+041""#] {
            assert_eq!(read(refused), None, "{refused}");
        }
    }

    #[test]
    fn only_an_input_can_escape_a_slash() {
        assert_eq!(read(r#""\/""#), None);
        assert_eq!(unquote_input(r#""\/""#).unwrap(), "/");
    }

    #[test]
    fn a_text_block_loses_its_margin_and_its_escaped_line_breaks() {
        assert_eq!(read("\"\"\"\n    a \"b\"  \n      c\\\n    d\n  \"\"\"").unwrap(), "  a \"b\"\n    c  d\n");
    }

    #[test]
    fn every_unit_is_read_as_it_was_written() {
        for unit in 0..=u16::MAX {
            assert_eq!(unquote(&quote_char(unit)), Ok(vec![unit]));
            assert_eq!(unquote(&quote_text(&[unit, unit])), Ok(vec![unit, unit]));
        }
    }
}
