//! Resolves names and checks types. An error leaves a node of the type `Error`, which silences its echoes.

mod calls;
mod conversion;
mod declarations;
mod expression;
mod names;
mod numbers;
mod operators;
mod skeleton;
mod statement;
mod switch;

pub use declarations::is_loose_member;

use super::{ClassId, Constancy, Expr, ExprKind, FieldId, Local, LocalId, MethodId, Program, Target, Type};
use crate::syntax::{Diagnostic, Span, tree};
use std::collections::HashMap;

const MAX_DIAGNOSTICS: usize = 20;

pub(super) fn check(unit: &tree::Unit) -> (Program, Vec<Diagnostic>) {
    let mut checker = Checker::default();
    checker.unit(unit);
    checker.program.holes.sort_by_key(|hole| hole.span);
    checker.program.erasures.sort_by_key(|erasure| erasure.span);
    (checker.program, checker.diagnostics)
}

#[derive(Default)]
struct Checker<'t> {
    program: Program,
    diagnostics: Vec<Diagnostic>,
    imports: Vec<names::Import>,
    /// Loose code needs no imports.
    is_loose: bool,
    /// The initializers of final fields that have not yet been tried as constants.
    pending_constants: HashMap<FieldId, &'t tree::Expr>,
    constant_depth: usize,
    /// Where the declaration of each field ends.
    field_ends: Vec<u32>,
    local_constants: HashMap<LocalId, Constancy>,
    targets: u32,
    place: Place,
}

/// Where in the program the checker is.
#[derive(Default)]
struct Place {
    class: Option<ClassId>,
    method: Option<MethodId>,
    /// The variable that was declared last and is still in scope.
    scope: Option<LocalId>,
    /// The statements that a jump could refer to, innermost last.
    enclosing: Vec<Enclosing>,
    /// Inside an annotation: the first variable that belongs to it.
    annotation: Option<LocalId>,
}

#[derive(Clone, PartialEq)]
enum Enclosing {
    Loop(Target, Vec<String>),
    Switch(Target),
    SwitchExpression(Target),
    Label(Target, String),
    Annotation,
}

impl Checker<'_> {
    fn report(&mut self, diagnostic: Diagnostic) -> Expr {
        let span = diagnostic.span;
        if self.diagnostics.len() < MAX_DIAGNOSTICS {
            self.diagnostics.push(diagnostic);
        }
        invalid(span)
    }

    fn error(&mut self, span: Span, title: impl Into<String>, hint: impl Into<String>) -> Expr {
        self.report(Diagnostic::new(span, title, hint))
    }

    fn new_target(&mut self) -> Target {
        self.targets += 1;
        Target(self.targets)
    }

    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let scope = self.place.scope;
        let result = inside(self);
        self.place.scope = scope;
        result
    }

    fn enclosed<T>(&mut self, by: Enclosing, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.place.enclosing.push(by);
        let result = self.scoped(inside);
        self.place.enclosing.pop();
        result
    }

    fn declare(&mut self, name: &tree::Name, ty: Type, is_final: bool) -> LocalId {
        if let Some(earlier) = self.find_local(&name.text) {
            let title = format!("There is already a variable called `{}`", name.text);
            let hint = "To give it a new value, leave out the type. For a second variable, choose another name.";
            let first = self.program[earlier].span;
            self.report(Diagnostic::new(name.span, title, hint).with_label(first, "it is declared here"));
        }
        let slot = self.place.method.map_or(0, |method| {
            let slots = &mut self.program.methods[method.index()].slots;
            *slots += 1;
            *slots - 1
        });
        let id = LocalId(self.program.locals.len() as u32);
        let previous = self.place.scope.replace(id);
        self.program.locals.push(Local { name: name.text.clone(), span: name.span, ty, slot, previous, is_final });
        id
    }
}

fn invalid(span: Span) -> Expr {
    Expr::new(ExprKind::Null, Type::ERROR, span)
}

/// The type with its article, for messages.
fn a(ty: Type) -> String {
    let name = ty.to_string();
    match ty {
        Type::NULL => "`null`".into(),
        _ if name.starts_with(['i', 'A', 'E', 'I', 'O', 'U']) => format!("an `{name}`"),
        _ => format!("a `{name}`"),
    }
}
