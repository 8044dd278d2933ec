//! What holds of Java's memory in every run, and has to be said again once a part of it has been forgotten.

use super::{Lowerer, Lowering, effects::Area, model, writes};
use crate::logic::{Sort, Term};
use crate::program::{ClassId, FieldId, Ownership, Type};
use crate::syntax::Span;
use std::collections::BTreeSet;

impl Lowerer<'_> {
    /// From this reference on, there are no objects but those of these classes.
    pub(super) fn note_made_since(&mut self, first: Term, made: &BTreeSet<ClassId>, span: Span) {
        let invariants = self.own_contract().map(|it| it.invariants.clone()).unwrap_or_default();
        if invariants.iter().any(|it| it.this.is_some()) || self.own_contract().is_some_and(|it| it.is_helper) {
            let any = model::any_reference(self.terms);
            let next = model::next(self.terms);
            let is_new = self.terms.within(first, any, next);
            let is_another = self.is_one_of(any, self.program.own_classes().filter(|class| !made.contains(class)));
            let both = self.terms.and(is_new, is_another);
            let neither = self.terms.not(both);
            self.assume(neither, span);
        }
    }

    /// The fields of objects that the method can come upon.
    fn used_members(&self) -> Vec<FieldId> {
        self.members.iter().copied().filter(|field| self.is_followed(self.program[*field].ty)).collect()
    }

    /// That an array or an object has this field of this object as its only home.
    fn is_at_home(&mut self, value: Term, object: Term, field: FieldId) -> Term {
        let number = self.terms.int(field.0);
        let [holder, home] = ["holder", "home"].map(|table| model::looked_up(self.terms, table, value));
        let facts = [self.terms.equal(holder, object), self.terms.equal(home, number)];
        let is_home = self.terms.conjunction(facts);
        let is_null = self.is_null(value);
        self.terms.or(is_null, is_home)
    }

    /// For a value that is not in a hidden field.
    pub(super) fn is_not_hidden(&mut self, value: Term, ty: Type) -> Term {
        let program = self.program;
        let is_hidden =
            |field: &FieldId| program.ownership(*field) == Some(Ownership::Hidden) && program[*field].ty == ty;
        let mut facts = Vec::new();
        for field in self.used_members().into_iter().filter(is_hidden) {
            let number = self.terms.int(field.0);
            let home = model::looked_up(self.terms, "home", value);
            facts.push(self.terms.unequal(home, number));
        }
        self.terms.conjunction(facts)
    }

    /// Every reference in a field or an element is to something that exists, and that has the right class.
    /// Without objects, that is said only of the rows that have just been forgotten.
    pub(super) fn describe_heap(
        &mut self,
        forgotten: &[Area],
        result: Option<(Term, Type)>,
        span: Span,
    ) -> Lowering<()> {
        let program = self.program;
        let at_hand = if program.proves_objects() { self.at_hand(result) } else { Vec::new() };
        let mut facts = Vec::new();
        for field in
            self.used_members().into_iter().filter(|field| self.is_reference(program[*field].ty)).collect::<Vec<_>>()
        {
            facts.extend(self.for_each_object(program[field].class, &at_hand, |it, object| {
                Ok(it.has_a_reference_in(object, field))
            })?);
        }
        facts.extend(
            at_hand
                .into_iter()
                .filter(|(_, ty)| program.list_element(*ty).is_some())
                .map(|(list, _)| self.has_a_size(list)),
        );
        let is_described =
            |ty: &Type| program.proves_objects() || forgotten.iter().any(|it| it.array_type() == Some(*ty));
        // It never matters when a string was made.
        for ty in
            writes::array_types(program).into_iter().filter(is_described).filter(|ty| ty.base != Type::STRING.base)
        {
            facts.extend(self.have_references_in_their_cells(ty));
        }
        facts.into_iter().for_each(|fact| self.assume(fact, span));
        Ok(())
    }

    fn has_a_reference_in(&mut self, object: Term, field: FieldId) -> Term {
        let ty = self.program[field].ty;
        let Some(value) = self.member_value(object, field) else { return Term::TRUE };
        let home = match self.program.ownership(field) {
            Some(_) => self.is_at_home(value, object, field),
            None => self.is_not_hidden(value, ty),
        };
        let facts = [self.any_value_of(value, ty, true), home];
        let fact = self.terms.conjunction(facts);
        let exists = self.exists(object);
        self.terms.entails(exists, fact)
    }

    fn have_references_in_their_cells(&mut self, ty: Type) -> Option<Term> {
        let element =
            ty.element().filter(|it| self.is_reference(*it) && self.is_followed(ty) && ty.base != Type::LIST.base)?;
        let [r, k] = ["r", "k"].map(|name| self.terms.fresh(name, Sort::INT));
        let cells = model::contents(self.terms, ty, r).0;
        let cell = self.terms.select(cells, k);
        let fact = self.any_value_of(cell, element, true);
        let exists = self.exists(r);
        let each = self.terms.entails(exists, fact);
        Some(self.terms.forall(&[r, k], each))
    }

    /// The numbers in an input object lie within their types, as inputs do.
    pub(super) fn describe_fields(&mut self, object: Term, ty: Type, depth: usize, span: Span) {
        let program = self.program;
        let can_have = |field: &FieldId| {
            program.possible_classes(program[*field].class).into_iter().any(|own| program.is_a(program[own].ty, ty))
        };
        for field in self.used_members().into_iter().filter(can_have).filter(|_| model::is_object(program, ty)) {
            let Some(value) = self.member_value(object, field) else { continue };
            let fits =
                program[field].ty.bounds().map_or(Term::TRUE, |bounds| model::between(self.terms, value, bounds));
            self.assume(fits, span);
            if depth > 0 {
                self.describe_fields(value, program[field].ty, depth - 1, span);
            }
        }
    }
}
