//! Compares values, not their spelling.

use super::Style;
use super::likeness::{Detail, Likeness, Wanted};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

#[doc(hidden)]
pub use super::likeness::Match;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reading {
    Integer(BigInt),
    Decimal(f64),
    Truth(bool),
    Null,
    /// With the quote that it had, if any.
    Text(String, Option<char>),
    List(Vec<Reading>),
}

const MAX_DEPTH: usize = 8;
/// The key for the output of a program that prints nothing.
pub(crate) const NOTHING: &str = "(nothing)";
/// The key for the exception of a run that has none.
pub(crate) const NO_EXCEPTION: &str = "none";

/// Undoes what keyboards and word processors do to signs.
pub(crate) fn plain(text: &str) -> String {
    let straight = |c| match c {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '“' | '”' | '„' | '«' | '»' => '"',
        '‘' | '’' | '‚' | '´' => '\'',
        '\u{a0}' | '\u{202f}' | '\u{2009}' => ' ',
        other => other,
    };
    crate::syntax::normalize_newlines(text).chars().filter(|c| *c != '\u{200b}').map(straight).collect()
}

fn number(word: &str) -> Option<Reading> {
    let (sign, digits) =
        word.strip_prefix('-').map_or((1, word.strip_prefix('+').unwrap_or(word)), |digits| (-1, digits));
    let lower = digits.trim_start().to_ascii_lowercase().replace('_', "");
    let whole = lower.strip_suffix('l').unwrap_or(&lower);
    let (radix, whole) = [("0x", 16), ("0b", 2)]
        .into_iter()
        .find_map(|(prefix, radix)| Some((radix, whole.strip_prefix(prefix)?)))
        .unwrap_or((10, whole));
    let integer = BigInt::parse_bytes(whole.as_bytes(), radix).filter(|_| !whole.starts_with(['+', '-']));
    let decimal = || {
        lower.strip_suffix(['f', 'd']).unwrap_or(&lower).parse::<f64>().ok().filter(|_| !lower.starts_with(['+', '-']))
    };
    integer.map(|value| Reading::Integer(value * sign)).or_else(|| Some(Reading::Decimal(decimal()? * f64::from(sign))))
}

/// `line 6` is a natural answer to the question for a line.
pub(super) fn without_the_word_line(answer: &str) -> &str {
    answer.trim().trim_start_matches("line ").trim_start_matches("Line ")
}

/// The text inside quotes at the start, and the rest.
fn quoted(text: &str, quote: char) -> Option<(String, &str)> {
    let mut escaped = false;
    let closes = |(_, c): &(usize, char)| {
        !std::mem::replace(&mut escaped, false) && {
            escaped = *c == '\\';
            *c == quote
        }
    };
    let end = text.char_indices().skip(1).find(closes)?.0 + 1;
    let units = crate::syntax::unquote(&text[..end]).ok()?;
    Some((String::from_utf16_lossy(&units), &text[end..]))
}

/// What an element with no quotes stands for.
type WordReader = fn(&str) -> Reading;

/// The elements up to a closing bracket, and what follows it.
fn elements(mut text: &str, close: Option<char>, depth: usize, read: WordReader) -> Option<(Vec<Reading>, &str)> {
    let mut all = Vec::new();
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || c == ',' || c == ';');
        let (element, rest) = match text.chars().next() {
            next if next == close => return Some((all, text.get(1..).unwrap_or(""))),
            Some(open @ ('[' | '{' | '(')) if depth < MAX_DEPTH => {
                let close = [']', '}', ')']["[{(".find(open)?];
                elements(&text[1..], Some(close), depth + 1, read).map(|(inner, rest)| (Reading::List(inner), rest))?
            }
            Some(quote @ ('"' | '\'')) => {
                quoted(text, quote).map(|(inside, rest)| (Reading::Text(inside, Some(quote)), rest))?
            }
            _ => {
                let (word, rest) = text
                    .split_at(text.find(|c: char| c.is_whitespace() || ",;[]{}()".contains(c)).unwrap_or(text.len()));
                (Some(read(word)).filter(|_| !word.is_empty())?, rest)
            }
        };
        all.push(element);
        text = rest;
    }
}

/// An answer for an array. Its outer brackets may be left out.
fn array_elements(text: &str, read: WordReader) -> Option<Vec<Reading>> {
    let text = text.strip_prefix("new ").and_then(|rest| rest.get(rest.find('{')?..)).unwrap_or(text);
    let all = elements(text, None, 0, read)?.0;
    Some(match &all[..] {
        [Reading::List(inner)] => inner.clone(),
        _ => all,
    })
}

impl Reading {
    fn verbatim(word: &str) -> Self {
        Self::Text(word.into(), None)
    }

    /// Among strings, `01` is no number and `true` no truth value.
    fn word_among_texts(word: &str) -> Self {
        if word == "null" { Self::Null } else { Self::verbatim(word) }
    }

    fn word(word: &str) -> Self {
        let truth = word.to_ascii_lowercase().parse().ok().map(Self::Truth);
        number(word).or(truth).or((word == "null").then_some(Self::Null)).unwrap_or(Self::Text(word.into(), None))
    }

    /// Reads a value as the interpreter shows it.
    pub fn shown(text: &str) -> Self {
        match elements(text, None, 0, Self::word) {
            Some((mut all, _)) if all.len() == 1 => all.remove(0),
            _ => Self::Text(text.into(), None),
        }
    }

    /// Reads an answer as the same kind of value as `self`.
    pub fn alike(&self, answer: &str) -> Result<Self, Wanted> {
        let text = answer.trim();
        match (self, Self::shown(text)) {
            (_, Self::Null) | (Self::Null, _) => Ok(Self::shown(text)),
            (Self::Integer(_) | Self::Decimal(_), _) => {
                let text = without_the_word_line(text);
                // A decimal comma, unless it could separate thousands.
                let with_point = text
                    .split_once(',')
                    .filter(|(_, fraction)| fraction.len() != 3)
                    .map(|(whole, fraction)| format!("{whole}.{fraction}"));
                number(with_point.as_deref().unwrap_or(text)).ok_or(Wanted::Number)
            }
            (Self::Truth(_), read) => matches!(read, Self::Truth(_)).then_some(read).ok_or(Wanted::Truth),
            (Self::Text(..), read @ Self::Text(_, Some(_))) => Ok(read),
            (Self::Text(..), _) => Ok(Self::Text(text.into(), None)),
            (Self::List(own), _) => {
                let read: WordReader = if self.has_text() { Self::word_among_texts } else { Self::word };
                let all = array_elements(text, read).ok_or(Wanted::Array)?;
                let has_numbers = own.iter().any(|element| matches!(element, Self::Integer(_) | Self::Decimal(_)));
                let is_readable = !has_numbers || !all.iter().any(|element| matches!(element, Self::Text(..)));
                is_readable.then_some(Self::List(all)).ok_or(Wanted::Array)
            }
        }
    }

    fn has_text(&self) -> bool {
        match self {
            Self::List(all) => all.iter().any(Self::has_text),
            other => matches!(other, Self::Text(..)),
        }
    }

    fn compare(&self, given: &Self) -> Likeness {
        let as_float = |reading: &Self| match reading {
            Self::Integer(value) => value.to_f64(),
            Self::Decimal(value) => Some(*value),
            _ => None,
        };
        match (self, given) {
            // The only words that are shown with no quotes are about exceptions.
            (Self::Text(own, None), Self::Text(theirs, _)) if is_exception(own) => {
                compare_text(exception_stem(own), exception_stem(theirs))
            }
            (Self::Text(own, None), Self::Text(theirs, _)) if own == NO_EXCEPTION => {
                let is_denial = [NO_EXCEPTION, "no exception"].iter().any(|word| theirs.eq_ignore_ascii_case(word));
                if is_denial { Likeness::Same } else { Likeness::Differs }
            }
            (Self::Text(own, _), Self::Text(theirs, _)) => compare_text(own, theirs),
            (Self::List(own), Self::List(theirs)) if own.len() == theirs.len() => {
                let mut differences = own
                    .iter()
                    .zip(theirs)
                    .map(|(own, theirs)| own.compare(theirs))
                    .filter(|found| *found != Likeness::Same);
                differences.next().map_or(Likeness::Same, |first| {
                    if differences.all(|other| other == first) { first } else { Likeness::Differs }
                })
            }
            (Self::Decimal(_), _) | (_, Self::Decimal(_))
                if as_float(self).zip(as_float(given)).is_some_and(|(a, b)| a == b || a.is_nan() && b.is_nan()) =>
            {
                Likeness::Same
            }
            _ if self == given => Likeness::Same,
            _ => Likeness::Differs,
        }
    }
}

/// Whether a shown value has one spelling that can be asked for: it is whole, and has no object, set or map in it.
pub(super) fn can_be_typed(shown: &str) -> bool {
    !shown.contains('…') && !has_object(shown)
}

pub(super) fn has_object(shown: &str) -> bool {
    crate::syntax::tokenize(shown).0.iter().any(|(token, _)| matches!(token, crate::syntax::Token::Fixed("(" | "{")))
}

pub(crate) fn is_exception(key: &str) -> bool {
    key.ends_with("Exception") || key.ends_with("Error")
}

/// Of all that Java prints for an exception, only the class matters.
fn exception_stem(text: &str) -> &str {
    let report = text.strip_prefix("Exception in thread \"main\"").unwrap_or(text);
    let class = report.split(':').next().unwrap_or(report).trim();
    let name = ["java.lang.", "java.util.", "java.io."]
        .iter()
        .find_map(|package| class.strip_prefix(package))
        .unwrap_or(class);
    name.trim_end_matches("Exception")
}

fn compare_text(expected: &str, given: &str) -> Likeness {
    let without = |text: &str, drop: fn(char) -> bool| text.replace(drop, "");
    let spaceless = |text: &str| without(text, char::is_whitespace);
    match () {
        () if expected == given => Likeness::Same,
        () if expected.to_lowercase() == given.to_lowercase() => Likeness::Nearly(Detail::Case),
        () if without(expected, |c| c == ' ' || c == '\t') == without(given, |c| c == ' ' || c == '\t') => {
            Likeness::Nearly(Detail::Spaces)
        }
        () if spaceless(expected) == spaceless(given) => Likeness::Nearly(Detail::Lines),
        () if spaceless(expected).to_lowercase() == spaceless(given).to_lowercase() => {
            Likeness::Nearly(Detail::CaseAndSpaces)
        }
        () => Likeness::Differs,
    }
}

/// Without what nobody can see: spaces at the ends of lines, and empty lines at both ends.
pub(crate) fn visible(text: &str) -> String {
    text.lines().map(str::trim_end).collect::<Vec<_>>().join("\n").trim_matches('\n').into()
}

/// A tab cannot be typed into a field, and on a screen it looks like some spaces.
fn with_tabs_as_spaces(expected: &str, given: &str) -> bool {
    let blank = |c: char| c == ' ' || c == '\t';
    let mut rest = given;
    for (position, part) in expected.split('\t').enumerate() {
        if position > 0 {
            let Some(after) = rest.strip_prefix(blank) else { return false };
            // Of several tabs in a row, the last takes what the others leave.
            rest = if part.is_empty() { after } else { after.trim_start_matches(blank) };
        }
        let part = if position > 0 { part.trim_start_matches(' ') } else { part };
        let Some(after) = rest.strip_prefix(part) else { return false };
        rest = after;
    }
    rest.is_empty()
}

/// Printed, `3.0` is not `3`, and `007` is not `7`.
fn is_printed_integer(expected: &str, given: &str) -> bool {
    let own = expected.parse::<BigInt>().ok().filter(|own| own.to_string() == expected);
    own.is_some_and(|own| number(given.trim()) == Some(Reading::Integer(own)))
}

/// As `Arrays.deepToString` prints these words.
fn as_java_prints(value: &Reading) -> Option<String> {
    match value {
        Reading::List(all) => {
            let printed: Option<Vec<String>> = all.iter().map(as_java_prints).collect();
            Some(format!("[{}]", printed?.join(", ")))
        }
        Reading::Text(word, None) => Some(word.clone()),
        _ => None,
    }
}

fn has_same_words(expected: &Reading, given: &Reading) -> bool {
    match (expected, given) {
        (Reading::List(own), Reading::List(theirs)) => {
            own.len() == theirs.len() && own.iter().zip(theirs).all(|(own, theirs)| has_same_words(own, theirs))
        }
        (Reading::Text(own, None), Reading::Text(theirs, None)) => own == theirs || is_printed_integer(own, theirs),
        _ => false,
    }
}

/// A separator too many is the usual mistake in a loop that prints a list.
fn has_stray_separator(text: &str) -> bool {
    let is_empty = |part: &str| part.is_empty() || part.starts_with([']', '}', ')']) || part.ends_with(['[', '{', '(']);
    text.split([',', ';']).map(str::trim).any(is_empty)
}

/// Only a line that is just as Java prints an array may be spelt in another way. In any other, each sign counts.
fn is_printed_array(expected: &str, given: &str) -> bool {
    let read = |text: &str| array_elements(text.trim(), Reading::verbatim).map(Reading::List);
    let own = read(expected).filter(|own| as_java_prints(own).is_some_and(|printed| printed == expected));
    !expected.contains(['.', '"', '\''])
        && !has_stray_separator(given)
        && own.zip(read(given)).is_some_and(|(own, theirs)| has_same_words(&own, &theirs))
}

fn compare_printed(expected: &str, given: &str) -> Likeness {
    if expected == NOTHING && given.trim().trim_matches(['(', ')']).eq_ignore_ascii_case("nothing") {
        return Likeness::Same;
    }
    let spells_tabs = expected.contains('\t') && !expected.contains("\\t");
    let given = visible(&if spells_tabs { given.replace("\\t", "\t") } else { given.into() });
    let expected = visible(expected);
    let given = if expected.starts_with([' ', '\t']) { &given } else { given.trim_start() };
    let as_value = |expected, given| is_printed_integer(expected, given) || is_printed_array(expected, given);
    let lines_agree = expected.lines().count() == given.lines().count()
        && expected.lines().zip(given.lines()).all(|(a, b)| with_tabs_as_spaces(a, b) || as_value(a, b));
    if lines_agree { Likeness::Same } else { compare_text(&expected, given) }
}

pub(crate) fn likeness(expected: &str, given: &str, style: Style) -> Likeness {
    let expected = plain(expected);
    let given = plain(given);
    match style {
        Style::Printed if given.trim().is_empty() && !expected.trim().is_empty() => {
            Likeness::Unreadable(Wanted::Output)
        }
        _ if given.trim().is_empty() && !expected.trim().is_empty() => Likeness::Unreadable(Wanted::Anything),
        Style::Printed => compare_printed(&expected, &given),
        _ => {
            let expected = Reading::shown(&expected);
            expected.alike(&given).map_or_else(Likeness::Unreadable, |given| expected.compare(&given))
        }
    }
}

pub(crate) fn is_same(expected: &str, given: &str, style: Style) -> bool {
    likeness(expected, given, style) == Likeness::Same
}

#[doc(hidden)]
pub fn compare(expected: &str, given: &str, style: Style) -> Match {
    likeness(expected, given, style).into()
}
