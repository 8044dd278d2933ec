//! What JML says about classes: invariants, ghost fields, where `null` may be, and the contracts that methods inherit.

use super::{Checker, Place, conversion::convert, operators::operation, specification::FormulaPlace};
use crate::program::*;
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, BinaryOp, ItemKind, StmtKind as Written},
};
use std::rc::Rc;

impl Checker {
    /// That a reference is not null, and nor are its elements, as far as `counts` says of their type.
    pub(super) fn is_not_null(&mut self, value: Expr, counts: fn(Type) -> bool, span: Span) -> Expr {
        let truth = |op, left, right| operation(op, left, right, Type::BOOLEAN, span);
        let exists = truth(BinaryOp::NotEqual, value.clone(), Expr::new(ExprKind::Null, Type::NULL, span));
        let Some(ty) = value.ty.element().filter(|ty| ty.is_reference() && counts(*ty)) else { return exists };
        let variable = self.declare_bound(&tree::Name { text: "k".into(), span: span.unseen() }, Type::INTEGER);
        self.bound.push(variable);
        let index = self.local(variable, span.unseen());
        let length = Expr::new(ExprKind::Length(Box::new(value.clone())), Type::INT, span.unseen());
        let [zero, length] = [Expr::scalar(Scalar::Int(0), span), length].map(|it| convert(it, Type::INTEGER));
        let range = truth(
            BinaryOp::And,
            truth(BinaryOp::LessEqual, zero, index.clone()),
            truth(BinaryOp::Less, index.clone(), length),
        );
        let element = Expr::new(ExprKind::Element(Box::new(value), Box::new(index)), ty, span.unseen());
        let body = self.is_not_null(element, counts, span);
        let each = Quantified { quantifier: Quantifier::Forall, variables: vec![variable], range: Some(range), body };
        truth(BinaryOp::And, exists, Expr::special(Formula::Quantified(each), Type::BOOLEAN, span))
    }

    /// Only a check with objects knows of a reference that may be null.
    pub(super) fn is_nullable(&mut self, modifiers: &tree::Modifiers, class: ClassId) -> bool {
        let mut around = std::iter::successors(Some(class), |class| self.program[*class].outer);
        let mark = modifiers.nullable.or_else(|| around.find_map(|class| self.written(class).modifiers.nullable));
        mark.into_iter().for_each(|span| self.suspect_objects(span));
        mark.is_some() && !modifiers.is_non_null
    }

    fn invariant_place(&mut self, class: ClassId, is_static: bool, span: Span) -> Option<LocalId> {
        self.place = Place { class: Some(class), has_object: !is_static, ..Place::default() };
        let ty = self.own_type(class);
        self.place.this = (!is_static).then(|| self.add_local(&tree::Name { text: "this".into(), span }, ty, true));
        self.place.this
    }

    fn add_invariant(&mut self, invariant: ClassInvariant) {
        self.program.class_contracts_mut().into_iter().for_each(|all| all.invariants.push(Rc::new(invariant.clone())));
    }

    /// Those that are written, and those that say that a field is not null.
    pub(super) fn class_invariants(&mut self, class: ClassId) {
        for item in &self.written(class).members {
            let ItemKind::Statement(tree::Stmt { kind: Written::Clause(keyword, written), .. }) = &item.kind else {
                continue;
            };
            let this = self.invariant_place(class, keyword.text != "invariant", written.span.unseen());
            let formula = self.formula(written, Type::BOOLEAN, FormulaPlace::default());
            self.add_invariant(ClassInvariant { class, this, formula, non_null: None });
        }
        for field in self.program[class].fields.clone() {
            let Field { ty, span, is_static, .. } = self.program[field];
            let is_nullable = self.program.is_nullable(field);
            if ty.is_reference() && !is_static && !is_nullable && self.program[field].constant.is_none() {
                let Some(this) = self.invariant_place(class, false, span.unseen()) else { continue };
                let value =
                    ObjectOp::Field(self.local(this, span.unseen()), field).typed(self.program.followed_type(ty), span);
                let formula = self.is_not_null(value, Type::is_array, span.seen());
                self.add_invariant(ClassInvariant { class, this: Some(this), formula, non_null: Some(field) });
            }
        }
    }

    /// A ghost field is a field like any other, which only `set` can change.
    pub(super) fn as_ghost_fields(&mut self, keyword: &tree::Name, clause: &tree::Jml) -> Option<tree::Declaration> {
        let (tree::Jml::Declaration(ty, variables), "ghost" | "static ghost") = (clause, &*keyword.text) else {
            return None;
        };
        let mut ty = ty.clone();
        if ty.name.text == "\\bigint" {
            self.report(Diagnostic::unsupported(ty.name.span, "a ghost field of this type", "Make it a `long`."));
            ty.name.text = "long".into();
        }
        let keywords = (keyword.text != "ghost").then(|| tree::Name { text: "static".into(), span: keyword.span });
        let declarator = |(name, value): &(tree::Name, Option<tree::Expr>)| tree::Declarator {
            name: name.clone(),
            dimensions: 0,
            value: value.clone(),
        };
        Some(tree::Declaration {
            modifiers: tree::Modifiers { keywords: keywords.into_iter().collect(), ..tree::Modifiers::default() },
            ty,
            variables: variables.iter().map(declarator).collect(),
        })
    }

    pub(super) fn forbid_ghost_field(&mut self, field: FieldId, span: Span) {
        if self.ghost_fields.contains(&field) && !self.is_in_specification() {
            self.forbid_in_code(&self.program[field].name.clone(), span);
        }
    }

    /// Only the program's own, and only for a proof.
    fn overridden_by(&mut self, id: MethodId) -> Vec<MethodId> {
        let (class, name, kind) = (self.program[id].class, self.program[id].name.clone(), self.program[id].kind);
        if !self.program.proves_objects() || self.program[id].is_static() || kind != MethodKind::Declared {
            return Vec::new();
        }
        let mut others = self.all_methods(class, &name, false);
        others.retain(|other| self.program[*other].class != class && !self.program[*other].span.is_in_library());
        others.retain(|other| self.have_same_signature(class, id, *other));
        others
    }

    pub(super) fn is_pure(&mut self, id: MethodId) -> bool {
        let is_marked = |checker: &Self, id: MethodId| {
            let method = &checker.program[id];
            let is_in_pure_class = || !method.is_static() && checker.written(method.class).modifiers.is_pure;
            let is_written =
                |it: &Rc<tree::Method>| it.modifiers.is_pure || it.modifiers.is_model || is_in_pure_class();
            let reads_component = method.span.is_unseen()
                && checker.program[method.class].fields.iter().any(|it| checker.program[*it].name == method.name);
            let is_accessor = reads_component && checker.program.proves_objects() && !method.span.is_in_library();
            method.contract.is_pure || is_accessor || checker.bodies.get(&id).is_some_and(is_written)
        };
        self.program.proves_objects() && (self.program.is_list_query(id) || self.program.is_box_query(id))
            || is_marked(self, id)
            || self.overridden_by(id).into_iter().any(|other| is_marked(self, other))
    }

    /// With all that it inherits.
    pub(super) fn method_contract(&mut self, id: MethodId, written: &tree::Method) -> Contract {
        let Method { class, result, .. } = self.program[id];
        let throws = self.program[id].throws.clone();
        if written.name.span.is_in_library() || !crate::extent::is_full() {
            return Contract::default();
        }
        let parameters = self.program[id].written_parameters().to_vec();
        let own = self.cases(&written.contract, result, &throws);
        let mut may_return_null = self.is_nullable(&written.modifiers, class);
        let mut nullable_parameters = self.nullable_among(&parameters, written, class);
        let mut inherited = Vec::new();
        for other in self.overridden_by(id) {
            let Some(upper) = self.bodies.get(&other).cloned() else { continue };
            let Method { class: home, span, .. } = self.program[other];
            let throws = self.program[other].throws.clone();
            let names = upper.parameters.iter().map(|parameter| parameter.name.text.clone());
            let renamed = names.zip(parameters.iter().copied()).collect();
            let place = Place { class: Some(home), scope: self.place.this, renamed, ..self.place.clone() };
            inherited.push((self.at(place, |checker| checker.inherited_cases(&upper, result, &throws)), span));
            may_return_null &= self.is_nullable(&upper.modifiers, home);
            nullable_parameters.extend(self.nullable_among(&parameters, &upper, home));
        }
        let is_equals = written.name.text == "equals" && self.parameter_types(id) == [Type::OBJECT];
        nullable_parameters.extend(parameters.iter().filter(|_| is_equals));
        let is_helper = written.modifiers.is_helper;
        Contract { is_helper, may_return_null, nullable_parameters, ..own.with_inherited(inherited) }
    }

    /// Names have to mean what they mean in the superclass, so `this` has its type there.
    fn inherited_cases(&mut self, upper: &tree::Method, result: Type, throws: &[Type]) -> super::contracts::Cases {
        let Some((this, home)) = self.place.this.zip(self.place.class) else { return Default::default() };
        let upper_type = self.own_type(home);
        let own_type = std::mem::replace(&mut self.program.locals[this.index()].ty, upper_type);
        let cases = self.cases(&upper.contract, result, throws);
        self.program.locals[this.index()].ty = own_type;
        cases
    }

    fn nullable_among(&mut self, parameters: &[LocalId], written: &tree::Method, class: ClassId) -> Vec<LocalId> {
        let both = parameters.iter().zip(&written.parameters);
        both.filter(|(_, written)| self.is_nullable(&written.modifiers, class)).map(|(local, _)| *local).collect()
    }

    /// A method can implement an interface that only a subclass names. It has then not been given that contract.
    pub(super) fn forbid_uninherited_contracts(&mut self) {
        let program = &self.program;
        let own = program.classes.iter().filter(|class| !class.is_in_library());
        let mut calls = own.flat_map(|class| class.dispatch.iter().map(move |pair| (class.span, pair)));
        let found = calls.find(|(_, (called, chosen))| {
            let [called, chosen] = [called, chosen].map(|id| &program[*id]);
            !called.span.is_in_library() && !program.is_subclass(chosen.class, called.class)
        });
        if let Some((span, (called, _))) = found {
            let hint = format!("Override `{}` in this class.", program[*called].name);
            self.report(Diagnostic::unsupported(
                span,
                "proofs where an inherited method implements an interface",
                hint,
            ));
        }
    }
}
