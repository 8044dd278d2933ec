//! Resolves names and checks types.
//!
//! In comes the syntax tree; out come the typed program and its diagnostics. All members are declared before any body
//! is checked, since Java lets a method use what follows it. An error leaves a node of the type `Error`, which fits
//! everywhere, so that checking goes on and the error has no echoes. Each file adds its part to the one `Checker`.
//! Start at `declarations.rs`, then `statement.rs` and `expression.rs`.

mod calls;
mod commands;
mod conversion;
mod declarations;
mod expression;
mod modifiers;
mod names;
mod numbers;
mod operators;
mod skeleton;
mod specification;
mod statement;
mod switch;

pub use declarations::is_loose_member;

use super::{
    ClassId, Constancy, Expr, ExprKind, FieldId, Language, Local, LocalId, MethodId, Program, Target, Type, Viewpoint,
};
use crate::syntax::{Diagnostic, Span, tree};
use std::collections::HashMap;

const MAX_DIAGNOSTICS: usize = 20;

pub(super) fn lone_formula(
    program: &mut Program,
    written: &tree::Expr,
    ty: Type,
    viewpoint: Viewpoint,
) -> (Expr, Vec<Diagnostic>) {
    let Viewpoint { method, scope, has_past, has_result } = viewpoint;
    let class = program[method].class;
    let result = program[method].result;
    let field_ends = vec![0; program.fields.len()];
    let place = Place { class: Some(class), method: Some(method), scope, ..Place::default() };
    let mut checker =
        Checker { program: std::mem::take(program), place, field_ends, is_loose: true, ..Checker::default() };
    let holes = checker.program.holes.len();
    let formula =
        checker.formula(written, ty, specification::FormulaPlace { has_past, result: has_result.then_some(result) });
    if let Some(hole) = checker.program.holes.split_off(holes).pop() {
        checker.error(hole.span, "A placeholder cannot stand here", "Write a value.");
    }
    *program = checker.program;
    (formula, checker.diagnostics)
}

pub(super) fn check(unit: &tree::Unit, language: Language) -> (Program, Vec<Diagnostic>) {
    let mut checker = Checker { program: Program { language, ..Program::default() }, ..Checker::default() };
    if language == Language::Java {
        checker.unit(unit)
    } else {
        checker.commands(unit)
    }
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
    /// The variables of quantifiers.
    bound: Vec<LocalId>,
    /// In the command language, the variables that are not numbers.
    inferred_types: HashMap<String, Type>,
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
    formula: Option<specification::FormulaPlace>,
    /// The last variable that existed in the state that `old` means. `None` if all of them did.
    past_scope: Option<Option<LocalId>>,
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
        if let Some(earlier) = self.find_local(&name.text).filter(|_| self.program.language == Language::Java) {
            let title = format!("There is already a variable called `{}`", name.text);
            let hint = "To give it a new value, leave out the type. For a second variable, choose another name.";
            let first = self.program[earlier].span;
            self.report(Diagnostic::new(name.span, title, hint).with_label(first, "it is declared here"));
        }
        self.add_local(name, ty, is_final)
    }

    /// A quantifier's variable may hide another.
    fn declare_bound(&mut self, name: &tree::Name, ty: Type) -> LocalId {
        self.add_local(name, ty, false)
    }

    fn add_local(&mut self, name: &tree::Name, ty: Type, is_final: bool) -> LocalId {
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
