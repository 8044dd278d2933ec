//! Names, types and flow checks → the one typed program that everything else reads.
//!
//! In comes a text; out comes a [`Program`] in which every name is resolved and every conversion is explicit, or the
//! diagnostics that say why there is none. Whatever javac refuses is refused here, so the interpreter and the provers
//! can rely on the types. Constants are folded by the same [`Scalar`] operators that a run uses, so the two cannot
//! disagree. A text is checked without objects first, which is quick and needs no class library, and again with them
//! if it turns out to use any. Start at `typed.rs`, then [`compile`] and `check/mod.rs`.

mod check;
mod class_contracts;
mod classes;
mod contract;
pub mod decimal;
mod duty;
mod exceptions;
mod flow;
mod generics;
pub(crate) mod input_note;
pub mod library;
mod number_lists;
mod object_ops;
mod ownership;
mod placeholder;
mod prelude;
mod scalar;
mod statics;
mod typed;
mod types;
mod uses;
mod visit;
mod wrapping;

pub use crate::syntax::Language;
pub use check::is_loose_member;
pub(crate) use check::{complete_compact_file, library_package_of};
pub(crate) use class_contracts::{ClassContracts, ClassInvariant, OTHER_OBJECT, unnamed_exception};
pub use classes::Class;
pub(crate) use classes::{Access, Hook, Nesting};
pub use contract::*;
pub use duty::Duty;
pub use exceptions::ExceptionClass;
pub use generics::GenericId;
pub use object_ops::{Creation, ObjectCall, ObjectOp};
pub(crate) use ownership::Ownership;
pub(crate) use placeholder::InputPiece;
pub use placeholder::{Domain, Hole, Shape};
pub use scalar::{Constant, Scalar};
pub use typed::*;
pub use types::{Base, Type};
pub use visit::Node;

use crate::extent;
use crate::syntax::{self, Diagnostic, Span, tree};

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
    compile_with(source, language, purpose, purpose == Purpose::Running)
}

/// For a verdict and its counterexample, which alone among proofs can be about objects.
pub fn compile_for_verdict(source: &str, language: Language) -> Result<Program, Vec<Diagnostic>> {
    compile_with(source, language, Purpose::Proving, true)
}

fn compile_with(
    source: &str,
    language: Language,
    purpose: Purpose,
    allows_objects: bool,
) -> Result<Program, Vec<Diagnostic>> {
    let parsed = syntax::parse(source, language, purpose != Purpose::Running);
    if !parsed.diagnostics.is_empty() {
        return Err(parsed.diagnostics);
    }
    let mut program = match check::check(&parsed.unit, language, None) {
        check::Checked { object_use: Some(span), .. } if allows_objects => with_objects(&parsed.unit, span, purpose)?,
        check::Checked { object_use: Some(span), diagnostics, .. } => {
            let code = syntax::parse(source, language, false).unit;
            let Some(span) = check::check(&code, language, None).object_use else {
                return Err(in_order(if diagnostics.is_empty() { vec![beyond_proofs(span)] } else { diagnostics }));
            };
            with_objects(&code, span, Purpose::Running)?;
            return Err(vec![beyond_proofs(span)]);
        }
        plain => with_flow_checked(plain, purpose)?,
    };
    program.input = input_note::find(source).map(InputPiece::Text).into_iter().collect();
    Ok(program)
}

fn with_objects(unit: &tree::Unit, first_use: Span, purpose: Purpose) -> Result<Program, Vec<Diagnostic>> {
    if !extent::ask_for_full() {
        return Err(vec![beyond_proofs(first_use)]);
    }
    let contracts = (purpose == Purpose::Proving).then(ClassContracts::default);
    let objects = classes::Objects { first_use, contracts, ..classes::Objects::default() };
    let mut program = with_flow_checked(check::check(unit, Language::Java, Some(objects)), purpose)?;
    if program.proves_objects() {
        program.complete_class_contracts();
    }
    Ok(program)
}

fn beyond_proofs(span: Span) -> Diagnostic {
    let hint =
        "Such a program can be run, traced and verified. This needs static methods on numbers, arrays and strings.";
    Diagnostic::unsupported(span, "objects, collections or input for this task", hint)
}

fn with_flow_checked(checked: check::Checked, purpose: Purpose) -> Result<Program, Vec<Diagnostic>> {
    let check::Checked { mut program, mut diagnostics, .. } = checked;
    if diagnostics.is_empty() && program.language == Language::Java {
        (diagnostics, program.unassigned_inputs) = flow::check(&program, purpose == Purpose::Querying);
    }
    if diagnostics.is_empty() { Ok(program) } else { Err(in_order(diagnostics)) }
}

/// Each points into the user's text.
fn in_order(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    for diagnostic in &mut diagnostics {
        if let Some((class, line)) = prelude::locate(diagnostic.span) {
            let title = format!("Tracewright has a mistake in its class {class}, line {line}: {}", diagnostic.title);
            let hint = "Your program is not at fault. Please report this, together with the program.";
            *diagnostic = Diagnostic::new(Span::default(), title, hint);
        }
        diagnostic.span = diagnostic.span.seen();
        diagnostic.labels.retain(|(span, _)| !span.is_unseen());
    }
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    diagnostics.dedup();
    diagnostics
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_whole_class_library_is_valid_java() {
        let problems = with_flow_checked(check::whole_library(), Purpose::Running).err().unwrap_or_default();
        let titles: Vec<&str> = problems.iter().map(|problem| &*problem.title).collect();
        assert!(titles.is_empty(), "{}", titles.join("\n"));
    }
}
