//! The short lesson and the worked example with which each topic of the library opens.

use crate::run::{Datum, Inputs};
use crate::syntax::Language;
use crate::words::text;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub topic: String,
    /// A paragraph in each line. Backquotes mark code.
    pub text: String,
    /// What to look for in the example.
    pub advice: String,
    pub source: String,
    pub language: Language,
    /// An example that has any is run with its annotations checked.
    pub inputs: Inputs,
    /// Whether the example opens with the table of its loop.
    pub shows_turns: bool,
}

macro_rules! example {
    ($name:literal) => {
        ($name, include_str!(concat!("../../lessons/", $name)))
    };
}

fn lesson(topic: &str, text: &str, advice: &str, (name, source): (&str, &str)) -> Lesson {
    Lesson {
        topic: topic.into(),
        text: text.into(),
        advice: advice.into(),
        source: source.into(),
        language: Language::of_file(name),
        inputs: Inputs::default(),
        shows_turns: false,
    }
}

impl Lesson {
    fn with_turns(self) -> Self {
        Self { shows_turns: true, ..self }
    }

    fn given(mut self, values: &[(&str, i32)]) -> Self {
        self.inputs.variables = values.iter().map(|(name, value)| (name.to_string(), Datum::number(*value))).collect();
        self
    }
}

pub(crate) fn all() -> Vec<Lesson> {
    vec![
        lesson("Assignment", text!("lesson-assignment"), text!("example-assignment"), example!("assignment.java")),
        lesson("Expressions", text!("lesson-expressions"), text!("example-expressions"), example!("expressions.java")),
        lesson("Decisions", text!("lesson-decisions"), text!("example-decisions"), example!("decisions.java")),
        lesson("Loops", text!("lesson-loops"), text!("example-loops"), example!("loops.java")).with_turns(),
        lesson("Jumps", text!("lesson-jumps"), text!("example-jumps"), example!("jumps.java")),
        lesson("Arrays", text!("lesson-arrays"), text!("example-arrays"), example!("arrays.java")),
        lesson("Strings", text!("lesson-strings"), text!("example-strings"), example!("strings.java")),
        lesson("Methods", text!("lesson-methods"), text!("example-methods"), example!("methods.java")),
        lesson("Recursion", text!("lesson-recursion"), text!("example-recursion"), example!("recursion.java")),
        lesson("Exceptions", text!("lesson-exceptions"), text!("example-exceptions"), example!("exceptions.java")),
        lesson("References", text!("lesson-references"), text!("example-references"), example!("references.java")),
        lesson("Classes", text!("lesson-classes"), text!("example-classes"), example!("classes.java")),
        lesson("Inheritance", text!("lesson-inheritance"), text!("example-inheritance"), example!("inheritance.java")),
        lesson("Equality", text!("lesson-equality"), text!("example-equality"), example!("equality.java")),
        lesson("Lists", text!("lesson-lists"), text!("example-lists"), example!("lists.java")),
        lesson("Maps", text!("lesson-maps"), text!("example-maps"), example!("maps.java")),
        lesson(
            "Linked nodes",
            text!("lesson-linked-nodes"),
            text!("example-linked-nodes"),
            example!("linked-nodes.java"),
        ),
        lesson("Input", text!("lesson-input"), text!("example-input"), example!("input.java")),
        lesson("Relations", text!("lesson-relations"), text!("example-relations"), example!("relations.while"))
            .given(&[("x", 3), ("y", 2)]),
        lesson("Invariants", text!("lesson-invariants"), text!("example-invariants"), example!("invariants.while"))
            .given(&[("n", 4)])
            .with_turns(),
        lesson("Paths", text!("lesson-paths"), text!("example-paths"), example!("paths.java")),
        lesson("Contracts", text!("lesson-contracts"), text!("example-contracts"), example!("contracts.java"))
            .given(&[("a", 3), ("b", 2)]),
    ]
}
