//! A text with placeholders, whether or not it can be run.

use super::{
    Choice, Random, input,
    space::Space,
    template::{self, Edit, Piece, Template},
};
use crate::program::{self, Language, Program, Purpose};
use crate::run::Value;
use crate::syntax::{Diagnostic, Span, header};

pub struct Pattern {
    pub source: String,
    pub program: Program,
    pub(super) space: Space,
    /// What turns the source into an instance.
    pub(super) edits: Vec<Edit>,
    shown: Template,
    /// Whether its header says what is typed.
    pub(super) has_input: bool,
}

impl Pattern {
    pub fn new(source: &str, language: Language, purpose: Purpose) -> Result<Self, Vec<Diagnostic>> {
        let mut program = program::compile(source, language, purpose)?;
        let has_input =
            purpose == Purpose::Running && language == Language::Java && input::add_to(&mut program, source)?;
        // An exercise's header can give the answer away.
        let header = header::find(source).map(|header| (header.span, Piece::Text(String::new())));
        let edits: Vec<Edit> = header.into_iter().chain(template::instance_edits(source, &program)).collect();
        let mut shown = Template::default();
        shown.append(source, Span::new(0, source.len()), &edits, "");
        if has_input {
            input::append_note(&mut shown, &program);
        }
        Ok(Self { source: source.into(), space: Space::new(&program.holes), program, edits, shown, has_input })
    }

    /// `None` if the choice is not one of this pattern's.
    pub fn values(&self, choice: &[i64]) -> Option<Vec<Value>> {
        self.space.contains(choice).then(|| self.space.holes.iter().map(|hole| hole.value(choice)).collect())
    }

    pub fn literals(&self, values: &[Value]) -> Vec<String> {
        values.iter().map(|value| template::literal(value, self.program.language)).collect()
    }

    /// The text with these expressions for the placeholders.
    pub fn fill(&self, literals: &[String]) -> String {
        self.shown.fill(literals)
    }

    /// Any choice, with no regard to the annotations.
    pub fn draw(&self, random: &mut Random) -> Choice {
        let mut choice = self.space.first_choice();
        self.space.draw(random, &mut choice);
        choice
    }
}
