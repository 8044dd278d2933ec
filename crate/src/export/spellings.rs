//! The usual ways to type a right answer. Moodle compares letter by letter, so each has to be listed.
//!
//! A spelling is listed only if the page accepts it too.

use crate::exercise::{
    Style,
    reading::{self, NO_EXCEPTION, NOTHING, Reading},
};
use crate::program::ExceptionClass;

/// What is typed for a space that starts a line, since Moodle trims an answer.
pub const INDENT: char = '_';

/// As Moodle's pattern, in which `*` matches anything.
pub fn pattern(text: &str) -> String {
    text.replace('*', "\\*")
}

/// With the quotes and the minus that a phone's keyboard makes.
fn typographic(text: &str) -> String {
    let mut is_inside = false;
    let curled = |c: char| match c {
        '"' => {
            is_inside = !is_inside;
            if is_inside { '“' } else { '”' }
        }
        '\'' => '’',
        other => other,
    };
    text.chars().map(curled).collect()
}

fn integer(number: &str) -> Vec<String> {
    let signed = number.strip_prefix('-').map_or(format!("+{number}"), |digits| format!("−{digits}"));
    vec![signed, format!("{number}.0")]
}

fn decimal(shown: &str, value: f64) -> Vec<String> {
    let mut all = vec![value.to_string(), shown.replace('.', ","), format!("{shown}0"), shown.replace('-', "−")];
    all.extend(shown.strip_prefix("0.").map(|fraction| format!(".{fraction}")));
    all.extend(shown.contains('E').then(|| shown.to_lowercase()));
    all.retain(|spelling| spelling.len() <= shown.len() + 12);
    all
}

#[derive(Clone, Copy)]
struct ListStyle {
    brackets: [&'static str; 2],
    /// Between plain values, and between rows.
    separators: [&'static str; 2],
    is_bare: bool,
}

fn list(value: &Reading, style: ListStyle) -> String {
    match value {
        Reading::List(all) => {
            let separator = style.separators[usize::from(matches!(all.first(), Some(Reading::List(_))))];
            let elements: Vec<String> = all.iter().map(|element| list(element, style)).collect();
            format!("{}{}{}", style.brackets[0], elements.join(separator), style.brackets[1])
        }
        Reading::Text(text, Some(quote)) if !style.is_bare => format!("{quote}{text}{quote}"),
        Reading::Text(text, _) => text.clone(),
        Reading::Decimal(number) if style.is_bare => number.to_string(),
        Reading::Decimal(number) => format!("{number:?}"),
        Reading::Integer(number) => number.to_string(),
        Reading::Truth(truth) => truth.to_string(),
        Reading::Null => "null".into(),
    }
}

fn lists(value: &Reading) -> Vec<String> {
    let mut all = Vec::new();
    for is_bare in [false, true] {
        for separators in [[", ", ", "], [",", ","], [",", ", "], [" ", " "]] {
            for brackets in [["[", "]"], ["{", "}"], ["", ""]] {
                all.push(list(value, ListStyle { brackets, separators, is_bare }));
            }
        }
        all.push(list(value, ListStyle { brackets: ["{ ", " }"], separators: [", "; 2], is_bare }));
    }
    all
}

fn exception(name: &str) -> Vec<String> {
    let full = ExceptionClass::named(name).map_or_else(|| format!("java.lang.{name}"), |class| class.qualified_name());
    vec![full.clone(), format!("Exception in thread \"main\" {full}"), name.trim_end_matches("Exception").into()]
}

fn values(key: &str, is_line: bool) -> Vec<String> {
    match Reading::shown(key) {
        Reading::Integer(_) if is_line => [integer(key), vec![format!("line {key}"), format!("Line {key}")]].concat(),
        Reading::Integer(_) => integer(key),
        Reading::Decimal(value) => decimal(key, value),
        Reading::Truth(_) => vec![key[..1].to_uppercase() + &key[1..], key.to_uppercase()],
        Reading::Text(text, Some(_)) => {
            vec![text.clone(), format!("\"{text}\""), format!("'{text}'"), format!("“{text}”"), format!("‘{text}’")]
        }
        Reading::Text(..) if key == NO_EXCEPTION => {
            ["None", "NONE", "no exception", "No exception"].map(String::from).into()
        }
        Reading::Text(..) if reading::is_exception(key) => exception(key),
        array @ Reading::List(_) => lists(&array),
        Reading::Text(..) | Reading::Null => Vec::new(),
    }
}

fn with_tab_stops(line: &str, width: usize) -> String {
    line.chars().fold(String::new(), |text, c| match c {
        '\t' => format!("{text}{}", " ".repeat(width - text.chars().count() % width)),
        _ => format!("{text}{c}"),
    })
}

/// For one printed line. The first has `\t` for each tab.
fn printed(line: &str) -> Vec<String> {
    let seen = line.trim_end();
    let mut all = vec![seen.replace('\t', "\\t"), line.trim_end_matches(' ').replace('\t', "\\t")];
    if seen.contains('\t') {
        all.extend([1, 2, 3, 4].map(|count| seen.replace('\t', &" ".repeat(count))));
        all.extend([seen.into(), with_tab_stops(seen, 4), with_tab_stops(seen, 8)]);
        // Moodle would trim it.
        all.retain(|text| !text.starts_with('\t'));
    }
    all.extend([typographic(seen), reading::plain(seen)].into_iter().filter(|_| !seen.contains('\t')));
    match Reading::shown(seen) {
        _ if seen == NOTHING => {
            all.extend(["nothing", "Nothing", "NOTHING", "(Nothing)", "(NOTHING)"].map(String::from))
        }
        Reading::Integer(_) => all.extend(integer(seen)),
        array @ Reading::List(_) => all.extend(lists(&array)),
        _ => {}
    }
    all
}

/// How the spaces that start a line are typed.
pub fn with_indentation_marked(line: &str) -> String {
    let rest = line.trim_start_matches(' ');
    format!("{}{rest}", String::from(INDENT).repeat(line.len() - rest.len()))
}

/// How several lines are typed into one field.
pub fn in_one_line(output: &str) -> String {
    let seen = reading::visible(output).replace('\t', "\\t");
    seen.lines().map(with_indentation_marked).collect::<Vec<_>>().join("\\n")
}

/// With and without each thing that nobody can see: spaces at the ends of lines, and empty lines at either end.
fn lookalikes(output: &str) -> Vec<String> {
    let trimmed = output.split('\n').map(str::trim_end).collect::<Vec<_>>().join("\n");
    let mut all = Vec::new();
    for lines in [&trimmed, output] {
        for text in [lines.trim_start_matches('\n'), lines] {
            let unended = text.trim_end_matches('\n');
            all.extend([text.trim_end().into(), unended.into(), format!("{unended}\n"), text.into()]);
        }
    }
    all
}

/// Moodle's patterns for a whole output in one field.
pub fn whole_output_patterns(output: &str) -> Vec<String> {
    let texts = lookalikes(output);
    let mut all = Vec::new();
    for tab in ["\\t", " ", "  ", "   ", "    "] {
        for text in &texts {
            let lines = text.split('\n').map(|line| with_indentation_marked(&line.replace('\t', tab)));
            let typed = pattern(lines.collect::<Vec<_>>().join("\\n").trim_end());
            all.extend((!all.contains(&typed)).then_some(typed));
        }
    }
    all
}

/// Moodle's patterns for a right answer of one line. `is_line` says that it can be the number of a line.
pub fn right_patterns(key: &str, style: Style, is_line: bool) -> Vec<String> {
    let mut all =
        if style == Style::Printed { printed(key) } else { [vec![key.into()], values(key, is_line)].concat() };
    let is_typable = |text: &str| !text.trim().is_empty() && !text.contains(['\n', '\r']);
    all.retain(|text| is_typable(text) && reading::is_same(key, text, style));
    let typed = |text: &String| {
        pattern(&if style == Style::Printed { with_indentation_marked(text) } else { text.trim().into() })
    };
    let mut patterns: Vec<String> = all.iter().map(typed).collect();
    if style == Style::Value && reading::is_exception(key) {
        // Whatever message follows.
        patterns.extend(all.iter().filter(|text| text.ends_with(key)).map(|text| format!("{}:*", pattern(text))));
    }
    let mut seen = std::collections::HashSet::new();
    patterns.retain(|pattern| seen.insert(pattern.clone()));
    patterns
}
