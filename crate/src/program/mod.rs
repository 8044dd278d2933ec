//! Names, types and flow checks → the one typed program that everything else reads.
//!
//! In comes a text; out comes a [`Program`] in which every name is resolved and every conversion is explicit, or the
//! diagnostics that say why there is none. Whatever javac refuses is refused here, so the interpreter and the provers
//! can rely on the types. Constants are folded by the same [`Scalar`] operators that a run uses, so the two cannot
//! disagree. Start at `typed.rs`, then [`compile`] and `check/mod.rs`.

mod check;
mod contract;
pub mod decimal;
mod duty;
mod exceptions;
mod flow;
pub mod library;
mod placeholder;
mod scalar;
mod statics;
mod typed;
mod types;
mod uses;
mod visit;
mod wrapping;

pub use crate::syntax::Language;
pub use check::is_loose_member;
pub use contract::*;
pub use duty::Duty;
pub use exceptions::ExceptionClass;
pub use placeholder::{Domain, Hole, Shape};
pub use scalar::{Constant, Scalar};
pub use typed::*;
pub use types::{Base, Type};
pub use visit::Node;

use crate::syntax::{self, Diagnostic};

/// What a program is read for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Purpose {
    #[default]
    Running,
    /// JML comments count.
    Proving,
    /// Besides, a local that is read before it is assigned is an input.
    Querying,
}

/// Parses and checks a program or a skeleton. The diagnostics are in source order.
pub fn compile(source: &str, language: Language, purpose: Purpose) -> Result<Program, Vec<Diagnostic>> {
    let parsed = syntax::parse(source, language, purpose != Purpose::Running);
    if !parsed.diagnostics.is_empty() {
        return Err(parsed.diagnostics);
    }
    let (mut program, mut diagnostics) = check::check(&parsed.unit, language);
    if diagnostics.is_empty() && language == Language::Java {
        (diagnostics, program.unassigned_inputs) = flow::check(&program, purpose == Purpose::Querying);
    }
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    diagnostics.dedup();
    if diagnostics.is_empty() { Ok(program) } else { Err(diagnostics) }
}

/// Where a formula that stands by itself is read.
#[derive(Clone, Copy, Debug)]
pub struct Viewpoint {
    pub method: MethodId,
    /// The last variable in scope.
    pub scope: Option<LocalId>,
    /// Whether it may use `old`.
    pub has_past: bool,
    /// Whether it may use `\result`.
    pub has_result: bool,
}

impl Program {
    /// Checks a formula of the type `boolean` or [`Type::INTEGER`]. Spans refer to `text`.
    pub fn formula(&mut self, text: &str, ty: Type, viewpoint: Viewpoint) -> Result<Expr, Vec<Diagnostic>> {
        let (formula, diagnostics) = check::lone_formula(self, &syntax::parse_formula(text)?, ty, viewpoint);
        if diagnostics.is_empty() { Ok(formula) } else { Err(diagnostics) }
    }
}
