//! The TOML header of an exercise file.

use crate::generate::Exceptions;
use crate::syntax::{Diagnostic, Span, closest, header};
use serde::{Deserialize, Serialize};
use toml::de::DeTable;

pub const FORMAT_VERSION: u32 = 1;

macro_rules! kinds {
    ($($kind:ident $name:literal $description:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Kind { $(#[serde(rename = $name)] $kind),* }

        impl Kind {
            /// Each with its name in a header, and what it asks.
            pub const ALL: &[(Kind, &str, &str)] = &[$((Kind::$kind, $name, $description)),*];
        }
    };
}

kinds! {
    Output "output" "What is printed",
    Result "result" "What is returned",
    Variables "variables" "The final values",
    Table "table" "Fill in a trace table",
    Next "next" "Predict the next step",
    Count "count" "How often a line runs",
    Order "order" "Order the loops",
    Change "change" "Does a new line change the result",
    Fragments "fragments" "Which fragments give this result",
    Same "same" "What gives the same result",
    Hole "hole" "Which value for ??",
    Relation "relation" "Write the transition relation",
    Precondition "precondition" "Write the weakest precondition",
    Invariant "invariant" "Supply the invariant",
    Dead "dead" "Which line can never run",
    Counterexample "counterexample" "Break the contract",
    Path "path" "Give a path condition",
    Value "value" "Give values in terms of the inputs",
}

impl Kind {
    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn needs_prover(self) -> bool {
        self as usize >= Self::Relation as usize
    }
}

/// Line numbers are those that the student sees.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Header {
    pub version: Option<u32>,
    pub title: Option<String>,
    pub topic: Option<String>,
    pub kind: Option<Kind>,
    /// Markdown.
    pub prompt: String,
    pub hints: Vec<String>,
    pub exceptions: Exceptions,
    pub variables: Vec<String>,
    pub line: Option<u32>,
    pub lines: Vec<u32>,
    pub replacement: Option<String>,
    pub fragments: Vec<String>,
    /// Placeholders, counted from 1 in source order.
    pub holes: Vec<usize>,
    pub choices: bool,
    pub steps: Option<usize>,
    pub post: Option<String>,
    pub suggestions: Option<bool>,
    pub min_steps: Option<usize>,
    pub max_steps: Option<usize>,
}

const KEYS: &str = "version title topic kind prompt hints exceptions variables line lines replacement fragments \
    holes choices steps post suggestions min_steps max_steps input";

fn span_of(range: std::ops::Range<usize>) -> Span {
    Span::new(range.start, range.end)
}

fn toml_problem(error: &toml::de::Error, text: &str) -> Diagnostic {
    let span = error.span().map(span_of).unwrap_or_default();
    let line = text
        .get(..span.start as usize)
        .map_or("", |before| text[before.rfind('\n').map_or(0, |end| end + 1)..].lines().next().unwrap_or(""));
    let hint = match line.chars().find(|c| "“”„‘’\u{a0}–".contains(*c)) {
        Some(stray) => format!(
            "This line has the character `{stray}` (U+{:04X}) from a word processor. \
             Use straight quotes and ordinary spaces.",
            stray as u32
        ),
        None => "Each line is like `title = \"Loops\"`, `line = 4` or `lines = [2, 5]`.".into(),
    };
    Diagnostic::new(span, format!("The header cannot be read: {}", error.message().trim()), hint)
}

fn unknown(word: &str, span: Span, what: &str, known: Vec<&str>) -> Diagnostic {
    let hint = closest(word, known.clone())
        .map_or_else(|| format!("There are: {}.", known.join(", ")), |similar| format!("Did you mean `{similar}`?"));
    Diagnostic::new(span, format!("There is no {what} `{word}`"), hint)
}

pub(super) fn read(source: &str) -> Result<Header, Diagnostic> {
    let Some(header::Header { toml: text, .. }) = header::find(source) else { return Ok(Header::default()) };
    let table = DeTable::parse(&text).map_err(|error| toml_problem(&error, &text))?;
    let value_of =
        |wanted: &str| table.get_ref().iter().find(|(key, _)| key.get_ref() == wanted).map(|(_, value)| value);
    if let Some(version) = value_of("version")
        .filter(|version| text[version.span()].parse().is_ok_and(|number: u32| number > FORMAT_VERSION))
    {
        return Err(Diagnostic::new(
            span_of(version.span()),
            "This exercise is for a newer Tracewright",
            "Update Tracewright to open it.",
        ));
    }
    if let Some(key) = table.get_ref().keys().find(|key| !KEYS.split(' ').any(|known| known == key.get_ref())) {
        return Err(unknown(key.get_ref(), span_of(key.span()), "header key", KEYS.split(' ').collect()));
    }
    let kinds: Vec<&str> = Kind::ALL.iter().map(|kind| kind.1).collect();
    if let Some((word, span)) = value_of("kind")
        .and_then(|kind| Some((kind.get_ref().as_str()?, kind.span())))
        .filter(|(word, _)| !kinds.contains(word))
    {
        return Err(unknown(word, span_of(span), "kind of exercise", kinds));
    }
    let mut header =
        Header::deserialize(toml::de::Deserializer::from(table)).map_err(|error| toml_problem(&error, &text))?;
    [&mut header.prompt]
        .into_iter()
        .chain(&mut header.fragments)
        .chain(&mut header.replacement)
        .for_each(header::dedent);
    Ok(header)
}

/// The keys that are given and that the kind makes no use of, each with a hint.
pub(super) fn idle_keys(header: &Header) -> Vec<(&'static str, String)> {
    use Kind::*;
    const BY_RUNNING: &[Kind] = &[Output, Result, Variables, Table, Next, Count, Order, Change, Fragments, Same, Hole];
    let uses: [(&str, bool, &[Kind]); 13] = [
        ("exceptions", header.exceptions != Exceptions::Never, BY_RUNNING),
        ("min_steps", header.min_steps.is_some(), BY_RUNNING),
        ("max_steps", header.max_steps.is_some(), BY_RUNNING),
        ("variables", !header.variables.is_empty(), &[Variables, Table, Change, Fragments, Same, Hole, Value]),
        ("line", header.line.is_some(), &[Table, Next, Count, Order, Change, Fragments, Same, Hole, Invariant, Path]),
        ("lines", !header.lines.is_empty(), &[Table, Next, Count, Order, Hole]),
        ("replacement", header.replacement.is_some(), &[Change]),
        ("fragments", !header.fragments.is_empty(), &[Fragments, Same]),
        ("holes", !header.holes.is_empty(), &[Same, Hole]),
        ("choices", header.choices, &[Hole]),
        ("steps", header.steps.is_some(), &[Next]),
        ("post", header.post.is_some(), &[Precondition]),
        ("suggestions", header.suggestions.is_some(), &[Invariant]),
    ];
    let kind = header.kind.unwrap_or(Variables);
    let idle = uses.into_iter().filter(|(_, is_given, kinds)| *is_given && !kinds.contains(&kind));
    let mut found: Vec<_> = idle
        .map(|(key, _, kinds)| {
            let names: Vec<&str> = kinds.iter().map(|kind| kind.name()).collect();
            (key, format!("Remove it, or choose a kind that uses it: {}.", names.join(", ")))
        })
        .collect();
    let unused_by_same = match header.fragments.is_empty() {
        true => header.line.map(|_| ("line", "It needs `fragments` to put there.")),
        false => header.holes.first().map(|_| ("holes", "With `fragments`, the question is about those.")),
    };
    found.extend(unused_by_same.filter(|_| kind == Same).map(|(key, hint)| (key, hint.into())));
    found
}

/// From the key to the end of its value.
pub(super) fn place_of(source: &str, wanted: &str) -> Option<Span> {
    let text = header::find(source)?.toml;
    let table = DeTable::parse(&text).ok()?;
    table
        .get_ref()
        .iter()
        .find(|(key, _)| key.get_ref() == wanted)
        .map(|(key, value)| Span::new(key.span().start, value.span().end))
}

/// The source with one key set to a value in JSON's notation, or removed for `null`. All else stays as it is.
pub fn with_key(source: &str, key: &str, value: &serde_json::Value) -> String {
    // TOML reads JSON's strings, numbers and arrays. These two would end the comment, or upset Java.
    let entry = if value.is_null() {
        String::new()
    } else {
        format!("{key} = {value}")
            .replace("\\\\u", "\\U0000005Cu")
            .replace("*/", "*\\U0000002F")
            .replace("\\u0", "\\U00000")
    };
    let (start, end, before) = match (place_of(source, key), header::find(source)) {
        (Some(place), _) => (place.start as usize, place.end as usize, String::new()),
        _ if entry.is_empty() => return source.into(),
        (None, None) => return format!("/*\nversion = {FORMAT_VERSION}\n{entry}\n*/\n{source}"),
        (None, Some(header)) => {
            let end = header.toml.trim_end().len();
            let last_line = source[..end].rsplit('\n').next().unwrap_or("").trim_start();
            let mark = ["// ", "//", "* "]
                .into_iter()
                .find(|mark| last_line.starts_with(mark) || source.trim_start().starts_with(mark));
            (end, end, format!("\n{}", mark.unwrap_or("")))
        }
    };
    format!("{}{before}{entry}{}", &source[..start], &source[end..])
}
