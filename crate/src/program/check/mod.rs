//! Resolves names and checks types.
//!
//! In comes the syntax tree; out come the typed program and its diagnostics. All members are declared before any body
//! is checked, since Java lets a method use what follows it. An error leaves a node of the type `Error`, which fits
//! everywhere, so that checking goes on and the error has no echoes. Each file adds its part to the one `Checker`.
//! Start at `classes/mod.rs`, then `statement.rs` and `expression.rs`.

mod attempts;
mod boxing;
mod calls;
mod class_clauses;
mod classes;
mod commands;
mod contracts;
mod conversion;
mod expression;
mod for_each;
mod generics;
mod ghosts;
mod imports;
mod locations;
mod modifiers;
mod names;
mod numbers;
mod operators;
mod patterns;
mod quantifier_loops;
mod scopes;
mod skeleton;
mod specification;
mod statement;
mod switch;
mod written_types;

pub use classes::is_loose_member;
pub(crate) use classes::{complete_compact_file, library_package_of};

use super::{
    ClassId, Constancy, Expr, ExprKind, FieldId, Language, Local, LocalId, MethodId, Program, Target, Type, Viewpoint,
    classes::Objects,
};
use crate::syntax::{Diagnostic, Span, tree};
use std::{collections::HashMap, rc::Rc};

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
    let mut checker = Checker {
        program: std::mem::take(program),
        place,
        field_ends,
        is_loose: true,
        is_a_lone_formula: true,
        ..Checker::default()
    };
    let holes = checker.program.holes.len();
    let formula =
        checker.formula(written, ty, specification::FormulaPlace { has_past, result: has_result.then_some(result) });
    if let Some(hole) = checker.program.holes.split_off(holes).pop() {
        checker.error(hole.span, "A placeholder cannot stand here", "Write a value.");
    }
    *program = checker.program;
    (formula, checker.diagnostics)
}

pub(super) struct Checked {
    pub program: Program,
    pub diagnostics: Vec<Diagnostic>,
    /// A place that only a check with objects can judge. The rest of the result then does not count.
    pub object_use: Option<Span>,
}

pub(super) fn check(unit: &tree::Unit, language: Language, objects: Option<Objects>) -> Checked {
    let mut checker = Checker { program: Program { language, objects, ..Program::default() }, ..Checker::default() };
    if language == Language::Java {
        checker.unit(unit)
    } else {
        checker.commands(unit)
    }
    checker.program.holes.sort_by_key(|hole| hole.span);
    checker.program.erasures.sort_by_key(|erasure| erasure.span);
    Checked { program: checker.program, diagnostics: checker.diagnostics, object_use: checker.object_use }
}

#[cfg(test)]
pub(super) fn whole_library() -> Checked {
    let program = Program { objects: Some(Objects::default()), ..Program::default() };
    let mut checker = Checker { program, ..Checker::default() };
    checker.check_whole_library();
    Checked { program: checker.program, diagnostics: checker.diagnostics, object_use: None }
}

#[derive(Default)]
struct Checker {
    program: Program,
    diagnostics: Vec<Diagnostic>,
    object_use: Option<Span>,
    imports: Vec<imports::Import>,
    packages: Vec<tree::Name>,
    file_starts: Vec<u32>,
    /// Loose code needs no imports.
    is_loose: bool,
    /// By the numbers of the classes.
    sources: Vec<classes::Source>,
    bodies: HashMap<MethodId, Rc<tree::Method>>,
    /// The classes of the library that are loaded.
    library: HashMap<String, ClassId>,
    /// Where each local or anonymous class stands.
    surroundings: HashMap<ClassId, Place>,
    functional_methods: HashMap<ClassId, Option<MethodId>>,
    inference: generics::Inference,
    /// Types with arguments. Their bounds can be checked only once all classes have their supertypes.
    applied_types: Vec<(Type, Span)>,
    /// The initializers of final fields that have not yet been tried as constants.
    pending_constants: HashMap<FieldId, tree::Expr>,
    constant_depth: usize,
    /// Where the declaration of each field ends.
    field_ends: Vec<u32>,
    local_constants: HashMap<LocalId, Constancy>,
    /// A pattern's variable comes into scope in several places, each time under a new number.
    pattern_variables: HashMap<LocalId, LocalId>,
    targets: u32,
    /// What the results of a switch are assigned to, where that is known beforehand.
    wanted_results: HashMap<Target, Type>,
    /// The variables of quantifiers.
    bound: Vec<LocalId>,
    ghosts: Vec<LocalId>,
    ghost_fields: Vec<FieldId>,
    /// In an answer or a query, `^` is more likely meant as a power.
    is_a_lone_formula: bool,
    /// In the command language, the variables that are not numbers.
    inferred_types: HashMap<String, Type>,
    place: Place,
}

/// Where in the program the checker is.
#[derive(Clone, Default)]
struct Place {
    /// In a lambda, this is still the class around it, but the method is the lambda's own.
    class: Option<ClassId>,
    method: Option<MethodId>,
    /// Whether the code is not static.
    has_object: bool,
    this: Option<LocalId>,
    /// In the arguments of `this(…)` or `super(…)`.
    is_before_super: bool,
    is_in_header: bool,
    /// In the initializer of a field, or in a block of a class.
    initializes: bool,
    cannot_return: bool,
    /// The variable that was declared last and is still in scope.
    scope: Option<LocalId>,
    /// The type parameters of the method, and the local classes in scope.
    types: Vec<(String, Type)>,
    /// The statements that a jump could refer to, innermost last.
    enclosing: Vec<Enclosing>,
    /// Inside an annotation: the first variable that belongs to it.
    annotation: Option<LocalId>,
    formula: Option<specification::FormulaPlace>,
    /// The last variable that existed in the state that `old` means. `None` if all of them did.
    past_scope: Option<Option<LocalId>>,
    old_declarations: Vec<(String, Expr)>,
    /// In an inherited contract: the parameters, by the names that they have there.
    renamed: Vec<(String, LocalId)>,
    /// In a `set`, and in the initializer of a ghost field.
    is_ghost_code: bool,
    /// In one that a skeleton's annotation has.
    is_in_quantifier: bool,
    /// The number of turns that the innermost loop has done: a for-each loop's index, or else a ghost.
    turn_counter: Option<LocalId>,
    /// In the clauses of a loop that can be given that ghost.
    may_count_turns: bool,
}

#[derive(Clone, PartialEq)]
enum Enclosing {
    Loop(Target, Vec<String>),
    Switch(Target),
    SwitchExpression(Target),
    Label(Target, String),
    Annotation,
}

impl Checker {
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

    #[inline(always)]
    fn has_objects(&self) -> bool {
        self.program.has_objects()
    }

    /// What stands here is wrong without objects, but may be right with them.
    fn suspect_objects(&mut self, span: Span) {
        if !self.has_objects() && self.program.language == Language::Java {
            self.object_use.get_or_insert(span);
        }
    }

    /// Whether this is inside a comment, where all members are in sight.
    fn is_in_specification(&self) -> bool {
        self.program.proves_objects() && (self.place.formula.is_some() || self.place.is_ghost_code)
    }

    /// Checks what only a program with objects can have.
    fn with_objects(&mut self, span: Span, check: impl FnOnce(&mut Self) -> Expr) -> Expr {
        if self.has_objects() {
            return check(self);
        }
        self.suspect_objects(span);
        self.report(super::beyond_proofs(span))
    }

    /// The type with its article, for messages.
    fn a(&self, ty: Type) -> String {
        let name = self.program.type_name(ty);
        match ty {
            Type::NULL => "`null`".into(),
            _ if name.starts_with(['i', 'A', 'E', 'I', 'O', 'U']) => format!("an `{name}`"),
            _ => format!("a `{name}`"),
        }
    }

    fn new_target(&mut self) -> Target {
        self.targets += 1;
        Target(self.targets)
    }

    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let scope = self.place.scope;
        let types = self.place.types.len();
        let result = inside(self);
        self.place.scope = scope;
        self.place.types.truncate(types);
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
        let method = self.place.method;
        let tree::Name { text: name, span } = name.clone();
        self.program.locals.push(Local { name, span, ty, slot, previous, method, is_final });
        id
    }
}

fn invalid(span: Span) -> Expr {
    Expr::new(ExprKind::Null, Type::ERROR, span)
}
