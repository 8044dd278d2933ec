//! The places in an `assignable` clause.

use super::{Checker, specification::FormulaPlace};
use crate::program::*;
use crate::syntax::{
    Span,
    tree::{self, ExprKind as Written, Selector},
};

/// The name with the selectors that pick one thing, and the selectors after those.
fn split(place: &tree::Location) -> (tree::Expr, &[Selector]) {
    let span = place.name.span;
    let mut named = place.name.as_path();
    let mut rest = &place.selectors[..];
    loop {
        let kind = match rest {
            [Selector::Range(index, None), _, ..] => Written::Index(Box::new(named), Box::new(index.clone())),
            [Selector::Field(name), ..] => Written::Member(Box::new(named), name.clone()),
            _ => return (named, rest),
        };
        named = tree::Expr { kind, span };
        rest = &rest[1..];
    }
}

impl Checker {
    /// A loop's list can have local variables, which need no leave to change.
    pub(super) fn locations(&mut self, written: &[tree::Location], are_of_a_loop: bool) -> Vec<Location> {
        let is_a_local = |it: &&tree::Location| it.selectors.is_empty() && self.find_local(&it.name.text).is_some();
        let written: Vec<_> = written.iter().filter(|it| !(are_of_a_loop && is_a_local(it))).collect();
        let outer = self.place.formula.replace(FormulaPlace::default());
        let places = written.into_iter().flat_map(|place| self.location(place)).collect();
        self.place.formula = outer;
        places
    }

    fn location(&mut self, place: &tree::Location) -> Vec<Location> {
        let span = place.name.span;
        let (named, selectors) = match (&*place.name.text, split(place)) {
            ("\\nothing", _) => return Vec::new(),
            ("\\everything", _) => return vec![Location::Everything],
            (_, (named, selectors)) => (self.value(&named), selectors),
        };
        if self.acting_part(&named).is_some() {
            return self.no_place(span);
        }
        let named = self.needed_as(named, Type::OBJECT);
        vec![match (named.object_op(), named.as_field(), selectors, named.ty.dimensions) {
            _ if named.ty.is_error() => return Vec::new(),
            (_, _, [Selector::All | Selector::AllFields], _) if self.program.list_element(named.ty).is_some() => {
                Location::Elements(Expr { ty: Type::LIST, ..named }, None)
            }
            (Some(ObjectOp::Field(object, field)), _, [], _) => Location::Member(object.clone(), *field),
            (_, Some(field), [], _) => Location::Field(field),
            (_, _, [Selector::AllFields], 0) if self.has_objects() && named.ty.is_reference() => {
                let class = self.program.class_of(self.program.erasure(named.ty));
                let fields = class.map(|class| self.program.members_of(class)).unwrap_or_default();
                let unseen = Location::Elements(Expr { ty: Type::UNSEEN_STATE, ..named.clone() }, None);
                return fields
                    .into_iter()
                    .map(|field| Location::Member(named.clone(), field))
                    .chain([unseen])
                    .collect();
            }
            (_, _, [Selector::All], 1..) => Location::Elements(named, None),
            (_, _, [Selector::All, Selector::All], 2..) => Location::Rows(named),
            (_, _, [Selector::Range(first, last)], 1..) => {
                let [first, last] = [first, last.as_ref().unwrap_or(first)]
                    .map(|index| self.formula(index, Type::INTEGER, FormulaPlace::default()));
                Location::Elements(named, Some((first, last)))
            }
            _ => return self.no_place(span),
        }]
    }

    fn no_place(&mut self, span: Span) -> Vec<Location> {
        let hint = "Write a field, `this.*`, `a[*]`, `a[i]`, `a[i..j]`, `g[*][*]` or `\\nothing`.";
        self.error(span, "This is no place that a method can change", hint);
        Vec::new()
    }
}
