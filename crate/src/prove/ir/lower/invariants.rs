//! Class invariants.
//!
//! An invariant is shown for `this`, and for one reference about which nothing is known. That covers every object, also
//! one that is written through an alias. It is assumed for the objects at hand, and with a quantifier for the rest.

use super::{Lowerer, Lowering, model};
use crate::logic::{Sort, Term};
use crate::program::{
    ClassId, ClassInvariant, Contract, Duty, FieldId, LocalId, MethodId, MethodKind, Node, OTHER_OBJECT, ObjectOp, Type,
};
use crate::prove::ir::{Kind, Role, Shown};
use crate::syntax::Span;
use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

type Invariants = [Rc<ClassInvariant>];

impl Lowerer<'_> {
    pub(super) fn own_contract(&self) -> Option<&Contract> {
        Some(&self.program[self.frames.first()?.0].contract)
    }

    fn own_object(&mut self) -> Option<Term> {
        let this = self.program[self.frames.first()?.0].this()?;
        self.shown_local(this).map(|shown| shown.term)
    }

    pub(super) fn is_nullable_input(&mut self, input: Term) -> bool {
        let program = self.program;
        let parameters = self.own_contract().map(|it| it.nullable_parameters.clone()).unwrap_or_default();
        parameters.into_iter().any(|local| self.shown_local(local).is_some_and(|shown| shown.term == input))
            || program
                .static_fields()
                .any(|field| program.is_nullable(field) && self.field_variable(field) == Some(input))
    }

    pub(super) fn exists(&mut self, reference: Term) -> Term {
        let one = self.terms.int(1);
        let next = model::next(self.terms);
        self.terms.within(one, reference, next)
    }

    /// If the reference is to an object of the invariant's class.
    fn holds_of(&mut self, invariant: &ClassInvariant, object: Term) -> Lowering {
        let Some(this) = invariant.this else { return self.formula(&invariant.formula) };
        // Proofs never read such a field.
        if invariant.non_null.is_some_and(|field| !self.is_followed(self.program[field].ty)) {
            return Ok(Term::TRUE);
        }
        self.bindings.insert(this, object);
        let holds = self.formula(&invariant.formula)?;
        // A pure method is translated once, for all places.
        let is_finished =
            self.unfinished.filter(|_| !self.definitions.is_translating()).map_or(Term::TRUE, |(own, is_in_reach)| {
                let is_another = self.terms.unequal(object, own);
                self.terms.or(is_another, is_in_reach)
            });
        let premises = [self.exists(object), self.is_instance(object, self.program[invariant.class].ty), is_finished];
        let premise = self.terms.conjunction(premises);
        Ok(self.terms.entails(premise, holds))
    }

    /// `exempt` says where they need not hold of `this`.
    pub(super) fn show_invariants(&mut self, all: &Invariants, exempt: Term, duty: Duty, span: Span) -> Lowering<()> {
        let any = model::any_reference(self.terms);
        let own = self.own_object();
        let is_own = own.map_or(Term::FALSE, |own| self.terms.equal(any, own));
        for invariant in all {
            let duty = if invariant.non_null.is_some() { Duty::FieldNotNull } else { duty };
            let subjects = match invariant.this {
                Some(_) => own.map(|own| (own, exempt)).into_iter().chain([(any, is_own)]).collect(),
                None => vec![(any, Term::FALSE)],
            };
            for (object, is_exempt) in subjects {
                let holds = self.holds_of(invariant, object)?;
                let holds = self.terms.or(is_exempt, holds);
                self.oblige(holds, duty, span);
            }
        }
        Ok(())
    }

    /// In a constructor that keeps its object to itself: that object, and whether this callee gets it all the same.
    pub(super) fn unfinished_object(&mut self, callee: MethodId) -> Option<(Term, Term)> {
        let proved = self.frames.first()?.0;
        let is_kept = self.program[proved].kind == MethodKind::Constructor && !self.program.may_hand_out_this(proved);
        let own = self.own_object().filter(|_| is_kept)?;
        let receiver = self.program[callee].this().and_then(|this| self.bindings.get(&this).copied());
        Some((own, receiver.map_or(Term::FALSE, |receiver| self.terms.equal(receiver, own))))
    }

    pub(super) fn invariants_at_call(&mut self, callee: &Contract, span: Span) -> Lowering<()> {
        self.needed.extend(callee.invariants.iter().cloned());
        self.show_invariants(&callee.invariants, Term::FALSE, Duty::ClassInvariantAtCall, span)
    }

    /// Whether a field or an element can hold an object of the class, so that a method can come upon more of them.
    fn can_be_stored(&self, class: ClassId) -> bool {
        let program = self.program;
        let fields = program.fields.iter().filter(|field| !field.span.is_in_library()).map(|field| field.ty);
        let arrays = program
            .locals
            .iter()
            .filter(|local| local.ty.is_array() && !local.span.is_in_library())
            .map(|local| local.ty);
        let results =
            program.methods.iter().filter(|it| it.result.is_array() && !it.span.is_in_library()).map(|it| it.result);
        let holds_it = |ty: Type| {
            program.possible_classes(class).into_iter().any(|own| program.is_a(program[own].ty, Type::of(ty.base)))
        };
        // What is stored as an `Object` can be looked into only after a cast.
        let casts = |node: Node| matches!(node, Node::Expr(it) if !it.ty.is_array() && matches!(it.object_op(), Some(ObjectOp::Cast(_) | ObjectOp::ImpliedCast(_) | ObjectOp::Is(..))));
        let can_be_seen = |ty: &Type| program.erasure(Type::of(ty.base)) != Type::OBJECT || program.any(casts);
        fields.chain(arrays).chain(results).filter(can_be_seen).any(holds_it)
    }

    /// The values that variables have here, or that a call gets or gives.
    pub(super) fn at_hand(&mut self, result: Option<(Term, Type)>) -> Vec<(Term, Type)> {
        let program = self.program;
        let mut all: Vec<(Term, Type)> =
            self.visible().into_iter().map(|shown| (shown.term, shown.ty)).chain(result).collect();
        all.extend(self.own_object().map(|own| (own, Type::OBJECT)));
        let is_parameter =
            |local: &LocalId| program[*local].method.is_some_and(|id| program[id].parameters.contains(local));
        let passed: BTreeMap<LocalId, Term> = self
            .bindings
            .iter()
            .filter(|(local, _)| is_parameter(local))
            .map(|(local, term)| (*local, *term))
            .collect();
        all.extend(passed.into_iter().map(|(local, term)| (term, program[local].ty)));
        all.push((model::any_reference(self.terms), Type::OBJECT));
        all
    }

    /// Something about each object of a class: about those at hand, and about all if a method can get to others.
    pub(super) fn for_each_object(
        &mut self,
        class: ClassId,
        at_hand: &[(Term, Type)],
        mut fact: impl FnMut(&mut Self, Term) -> Lowering,
    ) -> Lowering<BTreeSet<Term>> {
        let program = self.program;
        let classes = program.possible_classes(class).into_iter().chain([class]);
        let can_be_it =
            |ty: Type| model::is_object(program, ty) && classes.clone().any(|own| program.is_a(program[own].ty, ty));
        let objects: BTreeSet<Term> = at_hand.iter().filter(|(_, ty)| can_be_it(*ty)).map(|it| it.0).collect();
        let mut facts = objects.into_iter().map(|object| fact(self, object)).collect::<Lowering<BTreeSet<_>>>()?;
        if self.can_be_stored(class) {
            let r = self.terms.fresh("r", Sort::INT);
            let each = fact(self, r)?;
            facts.insert(self.terms.forall(&[r], each));
        }
        Ok(facts)
    }

    pub(super) fn assume_invariants(
        &mut self,
        all: &Invariants,
        result: Option<(Term, Type)>,
        span: Span,
    ) -> Lowering<()> {
        let at_hand = if all.is_empty() { Vec::new() } else { self.at_hand(result) };
        for invariant in all {
            self.instances_of(invariant, &at_hand)?.into_iter().for_each(|fact| self.assume(fact, span));
        }
        Ok(())
    }

    /// That it holds of these, and of all that a method can get to from them.
    pub(super) fn instances_of(
        &mut self,
        invariant: &ClassInvariant,
        at_hand: &[(Term, Type)],
    ) -> Lowering<BTreeSet<Term>> {
        match invariant.this {
            Some(_) => self.for_each_object(invariant.class, at_hand, |it, object| it.holds_of(invariant, object)),
            None => Ok([self.formula(&invariant.formula)?].into()),
        }
    }

    /// What is known of objects when the method starts. Returns the input that stands for any other object.
    pub(super) fn enter_with_objects(&mut self, id: MethodId, inputs: &[Shown], span: Span) -> Lowering<Option<Shown>> {
        let program = self.program;
        let method = &program[id];
        let mut invariants = method.contract.invariants.clone();
        if program.starts_afresh(id) {
            return self.show_invariants(&invariants, Term::FALSE, Duty::ClassInvariantAtCall, span).map(|()| None);
        }
        if method.kind == MethodKind::ClassInitializer {
            invariants.retain(|it| it.this.is_none() && it.class != method.class);
        }
        self.describe_heap(&[], None, span)?;
        for input in inputs {
            let is_parameter =
                method.parameters.iter().any(|local| self.shown_local(*local).is_some_and(|it| it.term == input.term));
            let is_whole = is_parameter
                && input.ty.element().is_some_and(|it| model::is_object(program, it))
                && !self.is_nullable_input(input.term);
            let facts = [
                self.is_not_hidden(input.term, input.ty),
                if is_whole { self.has_no_null(input.term, input.ty, true) } else { Term::TRUE },
            ];
            facts.into_iter().for_each(|fact| self.assume(fact, span));
            self.describe_fields(input.term, input.ty, 1, span);
        }
        if let Some(own) = self.own_object().filter(|_| method.kind == MethodKind::Constructor) {
            let next = model::next(self.terms);
            self.emit(Kind::Assign(own, next), span);
            self.describe_blank(own, method.class, span);
        }
        for invariant in &invariants {
            let ((), facts) =
                self.apart(|it| it.assume_invariants(std::slice::from_ref(invariant), None, invariant.formula.span))?;
            self.out.extend(facts.into_iter().map(|fact| fact.with_role(Role::Stated)));
        }
        let other =
            Shown { name: OTHER_OBJECT.into(), ty: Type::OBJECT, term: model::any_reference(self.terms), length: None };
        Ok(invariants.iter().any(|it| it.this.is_some()).then_some(other))
    }

    pub(super) fn leave_with_objects(&mut self, id: MethodId, has_thrown: Term, span: Span) -> Lowering<()> {
        let method = &self.program[id];
        if let Some(result) =
            self.formula.result.filter(|_| self.is_reference(method.result) && !method.contract.may_return_null)
        {
            let zero = self.terms.int(0);
            let exists = self.terms.unequal(result, zero);
            let holds = self.terms.or(has_thrown, exists);
            self.oblige(holds, Duty::ResultNotNull, span);
        }
        // Nobody gets an object whose constructor throws.
        let is_lost = method.kind == MethodKind::Constructor && !self.program.may_hand_out_this(id);
        self.show_invariants(
            &method.contract.invariants,
            if is_lost { has_thrown } else { Term::FALSE },
            Duty::ClassInvariant,
            span,
        )
    }

    /// Of those that the calls since this position need, and of those about these fields: what the method keeps.
    pub(super) fn invariants_for_loop(&self, first_need: usize, forgotten: &[FieldId]) -> Vec<Rc<ClassInvariant>> {
        let is_wanted = |invariant: &&Rc<ClassInvariant>| {
            let members = self.program.used_in_formula(&invariant.formula).members;
            self.needed[first_need..].iter().any(|it| Rc::ptr_eq(it, invariant))
                || forgotten.iter().any(|it| members.contains(it))
        };
        self.own_contract().iter().flat_map(|contract| &contract.invariants).filter(is_wanted).cloned().collect()
    }
}
