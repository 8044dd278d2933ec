//! One method of a text, ready to be reasoned about.

use super::{Lowered, Reading, Settings, lower, methods_to_prove};
use crate::logic::Terms;
use crate::program::{self, Language, MethodId, Program, Purpose};
use crate::syntax::{Diagnostic, Span};

pub struct Studied {
    pub program: Program,
    pub lowered: Lowered,
    pub terms: Terms,
}

impl Studied {
    /// Takes the entry, or else the last method that stands by itself.
    pub fn new(source: &str, language: Language) -> Result<Self, Vec<Diagnostic>> {
        Self::at(source, language, None)
    }

    /// Prefers the method around this place.
    pub fn at(source: &str, language: Language, place: Option<Span>) -> Result<Self, Vec<Diagnostic>> {
        let program = program::compile(source, language, Purpose::Proving)?;
        let methods = methods_to_prove(&program);
        let surrounds = |id: &&MethodId| {
            program[**id]
                .body
                .as_ref()
                .zip(place)
                .is_some_and(|(body, place)| (body.span.start..body.span.end).contains(&place.start))
        };
        let method = methods
            .iter()
            .find(surrounds)
            .or(program.entry.as_ref())
            .or(methods.last())
            .map_or_else(|| program.require_entry(), |id| Ok(*id));
        method.and_then(|method| Self::of(program, method)).map_err(|problem| vec![problem])
    }

    pub fn of(program: Program, method: MethodId) -> Result<Self, Diagnostic> {
        Self::with_reading(program, method, Reading::Proof)
    }

    pub fn with_reading(program: Program, method: MethodId, reading: Reading) -> Result<Self, Diagnostic> {
        let mut terms = Terms::default();
        let settings = Settings { reading, ..Settings::default() };
        Ok(Self { lowered: lower(&program, method, settings, &mut terms)?, program, terms })
    }
}
