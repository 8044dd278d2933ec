//! The term that stands for each of the program's variables.

use super::{Lowerer, builders::keeps_its_builder, model};
use crate::logic::{Sort, Term, Variable};
use crate::program::{FieldId, Language, LocalId, Type};
use crate::prove::ir::{Ground, Shown};
use crate::syntax::Span;

impl Lowerer<'_> {
    /// `None` for a type that proofs do not follow.
    pub(super) fn sort_of(&self, ty: Type) -> Option<Sort> {
        if ty == Type::STRING && self.follows_strings { Some(Sort::TEXT) } else { model::sort_in(self.program, ty) }
    }

    pub(super) fn variable_for(&mut self, variable: Variable, ty: Type) -> Option<Term> {
        let sort = self.sort_of(ty)?;
        Some(self.terms.declare(variable, sort))
    }

    pub(super) fn shown_local(&mut self, id: LocalId) -> Option<Shown> {
        let local = &self.program[id];
        let is_a_text = self.follows_strings && local.ty == Type::BUILDER && keeps_its_builder(self.program, id);
        let ty = if is_a_text { Type::STRING } else { self.program.followed_type(local.ty) };
        let is_idle = ty == Type::STRING.array() && !self.program.uses_local(id);
        let term = self.variable_for(Variable::local(&local.name, id), ty).filter(|_| !is_idle)?;
        let has_length = local.ty.is_array() && self.program.language == Language::Commands;
        let length = has_length.then(|| self.terms.declare(Variable::length_of(&local.name, id), Sort::INT));
        Some(Shown { name: local.name.clone(), ty, term, length })
    }

    /// With its class before it, where the method could mean something else by its plain name.
    fn field_name(&mut self, id: FieldId) -> String {
        let program = self.program;
        let name = match self.frames.first() {
            Some(&(method, ..)) => {
                return self.field_names.entry(id).or_insert_with(|| program.field_name_in(id, method)).clone();
            }
            None => program.qualified_name(id),
        };
        // A formula by itself goes with the method that was lowered to the same terms.
        let is_used = |sort| self.terms.is_declared(&Variable::field(&name, id), sort);
        if self.sort_of(program[id].ty).is_some_and(is_used) { name } else { program[id].name.clone() }
    }

    pub(super) fn field_variable(&mut self, id: FieldId) -> Option<Term> {
        // A field's string could be null.
        let ty = Some(self.program[id].ty).filter(|ty| *ty != Type::STRING || !self.follows_strings)?;
        let name = self.field_name(id);
        self.variable_for(Variable::field(&name, id), ty)
    }

    pub(super) fn shown_field(&mut self, id: FieldId) -> Option<Shown> {
        let field = Some(&self.program[id]).filter(|field| field.constant.is_none())?;
        let term = self.field_variable(id)?;
        Some(Shown { name: self.terms.stem(term).into(), ty: self.program.followed_type(field.ty), term, length: None })
    }

    /// Without the `final` fields that the method never uses: it knows nothing about them.
    pub(super) fn visible(&mut self) -> Vec<Shown> {
        let program = self.program;
        let scope = program.scope(self.scope);
        let locals: Vec<Shown> = scope.iter().filter_map(|local| self.shown_local(*local)).collect();
        let mut all = Vec::new();
        for id in program.static_fields() {
            let is_known = !program[id].is_final || self.frames.is_empty() || self.used_fields.contains(&id);
            let Some(mut shown) = self.shown_field(id).filter(|_| is_known) else { continue };
            // A method that is called can hide it too.
            if locals.iter().any(|local| local.name == shown.name) {
                shown.name = program.qualified_name(id);
            }
            all.push(shown);
        }
        all.extend(locals.into_iter().filter(|shown| !shown.name.is_empty()));
        all
    }

    /// Notes that code changes a variable which outlives the method's run, and of which its commands say nothing.
    pub(super) fn leave_out(&mut self, local: LocalId, span: Span) {
        if let [(method, ..)] = self.frames[..]
            && self.program.scope(self.program.outer_scope(method)).contains(&local)
        {
            self.gaps.insert(Ground::Unfollowed(span));
        }
    }
}
