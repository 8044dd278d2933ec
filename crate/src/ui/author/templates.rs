//! What a new exercise can start from, and what the editor completes.

use crate::api::File;
use crate::ui::widgets::Completion;

pub struct Template {
    pub label: &'static str,
    name: &'static str,
    source: &'static str,
}

impl Template {
    pub fn file(&self) -> File {
        File { name: self.name.into(), source: self.source.into() }
    }
}

macro_rules! templates {
    ($($label:literal $name:literal,)*) => {
        pub const TEMPLATES: &[Template] = &[
            $(Template { label: $label, name: $name, source: include_str!(concat!("../../../templates/", $name)) }),*
        ];
    };
}

templates! {
    "Output" "output.java",
    "Trace table" "table.java",
    "Fragments" "fragments.java",
    "Missing value" "hole.java",
    "Invariant" "invariant.while",
}

const fn completion(label: &'static str, snippet: &'static str, detail: &'static str) -> Completion {
    Completion { label, snippet, detail }
}

pub const COMPLETIONS: &[Completion] = &[
    completion("INT", "INT(range(${1}, ${9}))", "a whole number"),
    completion("BOOLEAN", "BOOLEAN()", "a truth value"),
    completion("CHAR", "CHAR(range('${a}', '${z}'))", "a character"),
    completion("STRING", "STRING(list(${4}), range('${a}', '${z}'))", "a text: its lengths, its characters"),
    completion("INTARRAY", "INTARRAY(list(${4}), range(${1}, ${9}))", "an array: its lengths, its elements"),
    completion("range", "range(${1}, ${9})", "both ends included"),
    completion("list", "list(${1}, ${2})", "one of these"),
    completion("ASSERT", "ASSERT(${true});", "keeps the instances where this holds"),
    completion("LOOP", "LOOP(range(${2}, ${5}));", "the turns of the next loop"),
];
