//! The term that stands for each of the program's variables.

use super::{Lowerer, model};
use crate::logic::{Sort, Term};
use crate::program::{Expr, ExprKind, FieldId, Language, LocalId, Node, Type};
use crate::proof::Shown;

/// Whether an array is made on the spot, with all its rows.
fn has_no_null(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::NewArray(sizes) => sizes.len() == usize::from(value.ty.dimensions),
        ExprKind::ArrayOf(elements) => elements.iter().all(has_no_null),
        _ => value.ty.is_primitive(),
    }
}

impl Lowerer<'_> {
    /// Whether this is a `final` field that its class may have given null, so that no caller can prevent that.
    pub(super) fn may_be_born_null(&mut self, variable: Term) -> bool {
        let program = self.program;
        let mut fields = (0..program.fields.len() as u32).map(FieldId);
        let Some(field) = fields.find(|id| self.field_variable(*id) == Some(variable)) else { return false };
        let is_doubtful = |node: Node| {
            matches!(node, Node::Expr(Expr { kind: ExprKind::Assign(target, value), .. })
                if matches!(target.kind, ExprKind::Field(own) if own == field) && !has_no_null(value))
        };
        self.may_be_null && program[field].is_final && program[field].ty.is_array() && program.any(is_doubtful)
    }

    /// `None` for a type that proofs do not follow.
    pub(super) fn sort_of(&self, ty: Type) -> Option<Sort> {
        if ty == Type::STRING && self.follows_strings {
            Some(Sort::TEXT)
        } else {
            model::sort(ty, self.program.language)
        }
    }

    pub(super) fn variable_for(&mut self, name: &str, distinction: &str, ty: Type) -> Option<Term> {
        let sort = self.sort_of(ty)?;
        Some(self.terms.variable(&format!("{}#{distinction}", if name.is_empty() { "each" } else { name }), sort))
    }

    pub(super) fn shown_local(&mut self, id: LocalId) -> Option<Shown> {
        let local = &self.program[id];
        let term = self.variable_for(&local.name, &id.0.to_string(), local.ty)?;
        let has_length = local.ty.is_array() && self.program.language == Language::Commands;
        let length = has_length.then(|| self.terms.variable(&format!("{}.length#{}", local.name, id.0), Sort::INT));
        Some(Shown { name: local.name.clone(), ty: local.ty, term, length })
    }

    pub(super) fn field_variable(&mut self, id: FieldId) -> Option<Term> {
        // A field's string could be null.
        let field = Some(&self.program[id]).filter(|field| field.ty != Type::STRING)?;
        self.variable_for(&field.name, &format!("field{}", id.0), field.ty)
    }

    pub(super) fn shown_fields(&mut self) -> Vec<Shown> {
        let changeable = self.program.fields.iter().zip(0..).filter(|(field, _)| field.constant.is_none());
        changeable
            .filter_map(|(field, id)| {
                Some(Shown {
                    name: field.name.clone(),
                    ty: field.ty,
                    term: self.field_variable(FieldId(id))?,
                    length: None,
                })
            })
            .collect()
    }

    pub(super) fn visible(&mut self) -> Vec<Shown> {
        let locals: Vec<Shown> =
            self.program.scope(self.scope).into_iter().filter_map(|local| self.shown_local(local)).collect();
        self.shown_fields().into_iter().chain(locals).filter(|shown| !shown.name.is_empty()).collect()
    }
}
