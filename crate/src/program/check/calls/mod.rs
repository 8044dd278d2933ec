//! Calls, `new` and lambdas: all that chooses among overloads, or takes its type from its place.
//!
//! In comes an expression; out comes an [`Argument`], which may still be open, and then the typed expression once its
//! place is known. An overload is chosen without looking into any lambda, so each piece of code is checked only once.
//! Start at `lookup.rs`, then `overloads.rs` and `completion.rs`.

mod completion;
mod creation;
mod lambdas;
mod lookup;
mod overloads;
mod references;
mod refusals;

use crate::program::{
    Expr, FieldId, LocalId, MethodId, Type,
    library::{Builtin, Home, Signature},
};
use crate::syntax::{Span, tree};

/// An expression whose place is not known yet.
pub(super) enum Argument<'w> {
    Done(Expr),
    /// Its overload is chosen, but its place can still add to its type arguments.
    Call(Box<Invocation<'w>>),
    /// A `?:` with objects as its branches.
    Choice(Box<Expr>, Box<[Argument<'w>; 2]>, Span),
    Function(Box<Function<'w>>),
}

pub(super) struct Function<'w> {
    form: FunctionForm<'w>,
    scope: Option<LocalId>,
    span: Span,
}

enum FunctionForm<'w> {
    Lambda(&'w tree::Lambda),
    Method(Site, &'w tree::Name),
    Constructor(Type),
}

/// What stands before the dot of a call.
#[derive(Clone)]
struct Site {
    via: Via,
    /// The type whose methods can be meant, if any that are not built in can.
    ty: Option<Type>,
    homes: Vec<Home>,
}

#[derive(Clone)]
enum Via {
    Class,
    /// Nothing: the method is one of a class around the call.
    Level(super::scopes::Level),
    Object(Expr),
    Super(Expr),
}

#[derive(Clone, Copy, PartialEq)]
enum Callee {
    Method(MethodId),
    BuiltIn { builtin: Builtin, takes_object: bool },
}

/// One overload, with the types that it has at a site.
#[derive(Clone)]
struct Candidate {
    callee: Callee,
    signature: Signature,
    /// Each with its bounds.
    type_parameters: Vec<(Type, Vec<Type>)>,
    throws: Vec<Type>,
}

/// A candidate that takes the arguments. Its types can have unknowns.
struct Fit {
    callee: Callee,
    /// One for each argument.
    expected: Vec<Type>,
    /// The array for the last arguments, and how many come before them.
    spread: Option<(Type, usize)>,
    result: Type,
    throws: Vec<Type>,
    unknowns: Vec<Type>,
}

/// What `new` makes.
pub(super) struct Made<'w> {
    ty: Type,
    is_diamond: bool,
    outer: Option<Expr>,
    body: Option<&'w [tree::Item]>,
    presets: Vec<(FieldId, Expr)>,
}

impl Made<'_> {
    pub fn of(ty: Type) -> Self {
        Self { ty, is_diamond: false, outer: None, body: None, presets: Vec::new() }
    }
}

enum Purpose<'w> {
    Member(Via),
    New(Made<'w>),
    /// `this(…)` or `super(…)`, with the arguments that are not written.
    Delegation(Vec<Expr>),
}

pub(super) struct Invocation<'w> {
    purpose: Purpose<'w>,
    fit: Fit,
    arguments: Vec<Argument<'w>>,
    name: tree::Name,
    span: Span,
}
