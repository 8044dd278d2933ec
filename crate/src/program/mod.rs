//! Names, types and flow checks → the one typed program that everything else reads.

mod check;
pub mod decimal;
mod exceptions;
mod flow;
pub mod library;
mod placeholder;
mod scalar;
mod typed;
mod types;
mod visit;

pub use check::is_loose_member;
pub use exceptions::ExceptionClass;
pub use placeholder::{Domain, Hole, Shape};
pub use scalar::{Constant, Scalar};
pub use typed::*;
pub use types::{Base, Type};
pub use visit::Node;

use crate::syntax::{self, Diagnostic};

/// Parses and checks a Java program or skeleton. The diagnostics are in source order.
pub fn compile(source: &str) -> Result<Program, Vec<Diagnostic>> {
    let parsed = syntax::parse(source);
    if !parsed.diagnostics.is_empty() {
        return Err(parsed.diagnostics);
    }
    let (program, mut diagnostics) = check::check(&parsed.unit);
    if diagnostics.is_empty() {
        diagnostics = flow::check(&program);
    }
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    diagnostics.dedup();
    if diagnostics.is_empty() { Ok(program) } else { Err(diagnostics) }
}
