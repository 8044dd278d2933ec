//! The methods of `String` that take a regular expression, for the patterns that Java and `regex-lite` read alike.

use super::{Call, text::part};
use crate::program::{Type, library::PatternFn};
use crate::run::{
    Value,
    ending::{Fault, Outcome, unsupported},
    memory::require_room,
};
use regex_lite::{Captures, Regex};

const HINT: &str =
    "Patterns can have characters, classes such as [a-z], \\d, \\s and \\w, groups, |, ^, $ and repetition.";

const ASCII_CLASSES: [&str; 7] = ["Alpha", "Digit", "Alnum", "Upper", "Lower", "Punct", "Space"];

/// The same pattern for `regex-lite`, or `None` where the two could disagree.
fn translate(pattern: &str, subject: &str) -> Option<String> {
    // Both ignore the case of ASCII letters only.
    let (flags, pattern) = pattern.split_at(if pattern.starts_with("(?i)") { 4 } else { 0 });
    let mut result = flags.to_string();
    let mut chars = pattern.chars().peekable();
    let mut in_class = false;
    let mut groups = Vec::new();
    while let Some(c) = chars.next() {
        match (c, chars.peek().copied()) {
            ('\\', Some(next)) => {
                chars.next();
                match next {
                    'd' | 'D' | 's' | 'S' | 'w' | 'W' | 'n' | 't' | 'r' | 'f' => result.extend(['\\', next]),
                    'x' if chars.clone().take(2).filter(char::is_ascii_hexdigit).count() == 2 => result += "\\x",
                    'A' | 'z' if !in_class => result.extend(['\\', next]),
                    'b' | 'B' if subject.is_ascii() && !in_class => result.extend(['\\', next]),
                    'p' => {
                        let name: String = chars.by_ref().take_while(|c| *c != '}').collect();
                        let name = name.strip_prefix('{').filter(|name| ASCII_CLASSES.contains(name))?.to_lowercase();
                        result += &if in_class { format!("[:{name}:]") } else { format!("[[:{name}:]]") };
                    }
                    _ if next.is_alphanumeric() => return None,
                    _ => result += &format!("\\x{{{:x}}}", next as u32),
                }
            }
            ('[', _) | ('&', Some('&')) | ('-', Some('-')) | ('~', Some('~')) if in_class => return None,
            ('[', Some(']')) => return None,
            ('[' | ']', _) => {
                in_class = c == '[';
                result.push(c);
            }
            _ if in_class => result.push(c),
            ('{', _) if chars.clone().take_while(|c| *c != '}').any(char::is_whitespace) => return None,
            ('*' | '+' | '?' | '}', Some('+' | '*' | '{')) => return None,
            ('(', Some('?')) if chars.clone().nth(1) != Some(':') => return None,
            ('(', _) => {
                groups.push(result.len());
                result.push(c);
            }
            (')', next) => {
                result.push(c);
                let group = &result[groups.pop()?..];
                // The two differ in what a repeated group holds after it has matched nothing.
                if matches!(next, Some('*' | '+' | '{')) && Regex::new(group).ok()?.is_match("") {
                    return None;
                }
            }
            // In Java it also matches before a last line break.
            ('$', _) if subject.ends_with(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']) => return None,
            ('.', _) => result += "[^\\n\\r\\x{85}\\x{2028}\\x{2029}]",
            _ => result.push(c),
        }
    }
    Some(result)
}

/// Unlike `captures_iter`, Java finds an empty match right after another match.
fn all_matches<'t>(regex: &'t Regex, subject: &'t str) -> impl Iterator<Item = Captures<'t>> {
    let mut from = Some(0);
    std::iter::from_fn(move || {
        let captures = regex.captures_at(subject, from?)?;
        let whole = captures.get(0)?;
        from = if whole.is_empty() {
            subject[whole.end()..].chars().next().map(|c| whole.end() + c.len_utf8())
        } else {
            Some(whole.end())
        };
        Some(captures)
    })
}

fn expand(template: &str, captures: &Captures, out: &mut String) -> Option<()> {
    let mut chars = template.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\\' => out.push(chars.next()?),
            '$' => {
                let group = Some(chars.next()?.to_digit(10)? as usize)
                    .filter(|group| *group < captures.len() && captures.len() < 10)?;
                *out += captures.get(group).map_or("", |found| found.as_str());
            }
            _ => out.push(c),
        }
    }
    Some(())
}

pub(super) fn call(function: PatternFn, call: &Call) -> Outcome {
    let this = call.argument(0)?;
    let texts = String::from_utf16(call.text(0)?).ok().zip(String::from_utf16(&call.chars(1)?).ok());
    let compiled = texts.and_then(|(subject, pattern)| {
        let translated = translate(&pattern, &subject)?;
        let regex = Regex::new(&translated).ok()?;
        // An empty match can fall between the halves of a surrogate pair.
        let splits_pairs = regex.is_match("") && subject.chars().any(|c| c.len_utf16() > 1);
        match function {
            PatternFn::Matches => Some((Regex::new(&format!("\\A(?:{translated})\\z")).ok()?, subject)),
            _ => (!splits_pairs).then_some((regex, subject)),
        }
    });
    let Some((regex, subject)) = compiled else { return unsupported("this regular expression", HINT) };
    match function {
        PatternFn::Matches => Ok(Value::boolean(regex.is_match(&subject))),
        PatternFn::Split => split(this, &regex, &subject, call.optional_int(2)?.unwrap_or(0)),
        PatternFn::ReplaceFirst if matches!(call.argument(2)?, Value::Null) => Err(Box::new(Fault::NullPointer)),
        _ if !regex.is_match(&subject) => Ok(this.clone()),
        PatternFn::ReplaceAll | PatternFn::ReplaceFirst => {
            let template = String::from_utf16_lossy(&call.chars(2)?);
            let mut result = String::new();
            let mut done = 0;
            for captures in
                all_matches(&regex, &subject).take(if function == PatternFn::ReplaceAll { usize::MAX } else { 1 })
            {
                let whole = captures.get(0).map_or(0..0, |whole| whole.range());
                require_room(result.len(), 2)?;
                result += &subject[std::mem::replace(&mut done, whole.end)..whole.start];
                if expand(&template, &captures, &mut result).is_none() {
                    return unsupported(
                        "this replacement text",
                        "Write `\\\\$` for a dollar sign, and `$1` for a group.",
                    );
                }
            }
            Ok(Value::built((result + &subject[done..]).encode_utf16().collect()))
        }
    }
}

fn split(this: &Value, regex: &Regex, subject: &str, limit: i32) -> Outcome {
    require_room(subject.len(), 16)?;
    let separators = all_matches(regex, subject).filter_map(|captures| captures.get(0)).filter(|found| found.end() > 0);
    let mut pieces = Vec::new();
    let mut done = 0;
    for separator in separators.take(if limit > 0 { limit as usize - 1 } else { usize::MAX }) {
        pieces.push(&subject[std::mem::replace(&mut done, separator.end())..separator.start()]);
    }
    pieces.push(&subject[done..]);
    while limit == 0 && done > 0 && pieces.pop_if(|last| last.is_empty()).is_some() {}
    let piece = |piece: &&str| part(this, &piece.encode_utf16().collect::<Vec<_>>());
    Ok(Value::array(Type::STRING, pieces.iter().map(piece).collect()))
}

/// The start and the end of the first match from an index on, or `null`.
pub(in crate::run) fn find(call: &Call) -> Outcome {
    let units = call.text(0)?;
    let texts = String::from_utf16(units).ok().zip(String::from_utf16(call.text(1)?).ok());
    let compiled =
        texts.and_then(|(subject, pattern)| Some((Regex::new(&translate(&pattern, &subject)?).ok()?, subject)));
    let start = units.get(..call.int(2)? as usize).and_then(|before| String::from_utf16(before).ok());
    let Some(((regex, subject), before)) = compiled.zip(start) else {
        return unsupported("this regular expression", HINT);
    };
    let index = |offset: usize| Value::int(subject[..offset].encode_utf16().count() as i32);
    let found = regex.find_at(&subject, before.len());
    Ok(found.map_or(Value::Null, |found| Value::array(Type::INT, vec![index(found.start()), index(found.end())])))
}
