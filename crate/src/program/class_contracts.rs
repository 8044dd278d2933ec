//! What a proof knows about classes: which objects a variable can hold, and which invariants each method has to keep.
//!
//! The program is taken as whole, so an object is of one of its classes. A method relies on the invariants of all
//! objects of the classes that it deals with, and has to leave them true. Its callers show them before each call. A
//! method that knows nothing of a class owes it nothing, and a caller that does know it has to account for the call.

use super::{
    ClassId, ExceptionClass, Expr, ExprKind, FieldId, LocalId, Location, MethodId, MethodKind, Node, ObjectOp,
    Ownership, Program, Type,
};
use crate::syntax::{Diagnostic, Span};
use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

/// The name of an input that no variable holds: an object whose invariant the method breaks from afar.
pub(crate) const OTHER_OBJECT: &str = "another object";

#[derive(Clone, Debug)]
pub(crate) struct ClassInvariant {
    pub class: ClassId,
    /// `None` in a static one.
    pub this: Option<LocalId>,
    pub formula: Expr,
    /// For the one that is implied by a field without `nullable`.
    pub non_null: Option<FieldId>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct ClassContracts {
    pub invariants: Vec<Rc<ClassInvariant>>,
    pub nullable_fields: Vec<FieldId>,
    pub ownership: BTreeMap<FieldId, Ownership>,
}

pub(crate) fn unnamed_exception(span: Span) -> Diagnostic {
    let hint = "A proof can name a class only if it is one of the first four that extend `Exception`, or `RuntimeException`, directly.";
    Diagnostic::unsupported(span, "this exception class in a proof", hint)
}

impl Program {
    #[inline(always)]
    pub(crate) fn class_contracts(&self) -> Option<&ClassContracts> {
        self.objects.as_ref().filter(|_| self.has_objects())?.contracts.as_ref()
    }

    pub(super) fn class_contracts_mut(&mut self) -> Option<&mut ClassContracts> {
        self.objects.as_mut()?.contracts.as_mut()
    }

    #[inline(always)]
    pub(crate) fn proves_objects(&self) -> bool {
        self.class_contracts().is_some()
    }

    pub(crate) fn has_unimplemented_method(&self) -> bool {
        let mut methods = self.methods.iter().zip((0..).map(MethodId));
        methods.any(|(method, id)| method.is_abstract && !method.span.is_in_library() && self.overriders(id).is_empty())
    }

    pub(crate) fn is_nullable(&self, field: FieldId) -> bool {
        self.class_contracts().is_some_and(|all| all.nullable_fields.contains(&field))
    }

    pub(crate) fn ownership(&self, field: FieldId) -> Option<Ownership> {
        self.class_contracts()?.ownership.get(&field).copied()
    }

    pub(crate) fn own_classes(&self) -> impl Iterator<Item = ClassId> {
        self.class_ids().filter(|class| !self[*class].is_in_library())
    }

    /// The fields that each of its objects has, without constants and the library's.
    pub(crate) fn members_of(&self, class: ClassId) -> Vec<FieldId> {
        let all = self.ancestors(class).into_iter().rev().flat_map(|ancestor| self[ancestor].fields.clone());
        all.filter(|id| !self[*id].is_static && self[*id].constant.is_none() && !self[*id].span.is_in_library())
            .collect()
    }

    /// The classes of the objects that count as one of this class. An abstract one stands in for missing subclasses.
    pub(crate) fn possible_classes(&self, class: ClassId) -> Vec<ClassId> {
        let below = |class| self.own_classes().filter(move |own| self.is_subclass(*own, class));
        below(class).filter(|own| !self[*own].is_abstract || below(*own).all(|it| self[it].is_abstract)).collect()
    }

    pub(crate) fn implementation(&self, class: ClassId, called: MethodId) -> MethodId {
        self[class].dispatch.iter().find(|(own, _)| *own == called).map_or(called, |(_, chosen)| *chosen)
    }

    /// The other methods that a call of this one can run.
    pub(crate) fn overriders(&self, called: MethodId) -> BTreeSet<MethodId> {
        let classes = self.own_classes().filter(|_| self.proves_objects() && !self[called].is_static());
        classes.map(|class| self.implementation(class, called)).filter(|chosen| *chosen != called).collect()
    }

    /// `None` for a class that proofs do not tell from its superclass.
    pub(crate) fn exception_class(&self, ty: Type) -> Option<ExceptionClass> {
        ty.exception().or_else(|| {
            let class = self.class_of(ty).filter(|class| !self[*class].is_in_library())?;
            let parent = self.superclass(class)?;
            let position =
                self.own_classes().filter(|own| self.superclass(*own) == Some(parent)).position(|own| own == class)?;
            self[parent].ty.exception()?.stand_ins().nth(position)
        })
    }

    /// The nearest class that proofs know.
    pub(crate) fn thrown_class(&self, ty: Type) -> Option<ExceptionClass> {
        let ancestors =
            || self.ancestors(self.class_of(ty)?).into_iter().find_map(|it| self.exception_class(self[it].ty));
        ty.exception().or_else(ancestors)
    }

    /// Whether anything can get hold of the method's object through it.
    pub(crate) fn may_hand_out_this(&self, method: MethodId) -> bool {
        let mut pending = vec![method];
        let mut seen = BTreeSet::new();
        let mut uses = 0;
        while let Some(id) = pending.pop().filter(|_| uses == 0) {
            let is_this = |expr: &Expr| matches!(expr.kind, ExprKind::Local(local) if Some(local) == self[id].this());
            let body = self[id].body.iter().filter(|_| !self[id].span.is_in_library() && seen.insert(id));
            body.for_each(|body| {
                body.walk(&mut |node| match node {
                    Node::Expr(expr) if is_this(expr) => uses += 1,
                    Node::Expr(expr) => match expr.object_op() {
                        Some(ObjectOp::Field(object, _)) if is_this(object) => uses -= 1,
                        Some(ObjectOp::Call(call)) if call.arguments.first().is_some_and(is_this) => {
                            uses -= 1;
                            pending.extend(self.overriders(call.method).into_iter().chain([call.method]));
                        }
                        _ => {}
                    },
                    Node::Stmt(_) => {}
                })
            });
        }
        uses != 0
    }

    pub(super) fn complete_class_contracts(&mut self) {
        let ownership = self.ownership_of_fields();
        self.class_contracts_mut().into_iter().for_each(|all| all.ownership = ownership.clone());
        let all = self.class_contracts().map(|all| all.invariants.clone()).unwrap_or_default();
        let methods: Vec<MethodId> =
            (0..self.methods.len() as u32).map(MethodId).filter(|id| !self[*id].span.is_in_library()).collect();
        let mut concerned: BTreeMap<MethodId, BTreeSet<usize>> =
            methods.iter().map(|id| (*id, self.concerned_by(*id, &all))).collect();
        let mut links: Vec<(MethodId, MethodId)> = Vec::new();
        for id in methods.iter().copied() {
            links.extend(self.used_by(self.run_parts(id)).methods.into_iter().map(|callee| (id, callee)));
            links.extend(self.overriders(id).into_iter().map(|lower| (lower, id)));
        }
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (to, from) in &links {
                let more = concerned.get(from).cloned().unwrap_or_default();
                concerned.entry(*to).and_modify(|own| more.into_iter().for_each(|it| has_grown |= own.insert(it)));
            }
        }
        let constructors = methods.iter().copied().filter(|id| self[*id].kind == MethodKind::Constructor);
        let in_construction = self.used_by(constructors).methods;
        for (id, positions) in concerned {
            let uses = self.used_by([id]);
            // A helper can be called before a field has its value, and can be what gives it one.
            let is_kept_by_helper = |field: FieldId| {
                !in_construction.contains(&id)
                    || uses.members.contains(&field) && !uses.assigned_members.contains(&field)
            };
            let is_helper = self[id].contract.is_helper;
            let own = positions.into_iter().map(|position| all[position].clone());
            self.methods[id.index()].contract.invariants =
                own.filter(|it| !is_helper || it.non_null.is_some_and(is_kept_by_helper)).collect();
        }
    }

    /// The positions of the invariants that the method or one that it calls deals with.
    fn concerned_by(&self, id: MethodId, all: &[Rc<ClassInvariant>]) -> BTreeSet<usize> {
        let method = &self[id];
        let uses = self.used_by([id]);
        let types = method.parameters.iter().map(|local| self[*local].ty).chain([method.result]);
        let named = types.filter_map(|ty| self.class_of(self.erasure(Type::of(ty.base))));
        let used = uses.members.iter().map(|field| self[*field].class).chain(uses.made.iter().copied());
        let seen: BTreeSet<ClassId> = named.chain(used).filter(|class| !self[*class].is_in_library()).collect();
        let frames = method.contract.frames().into_iter().flat_map(|(_, places)| places);
        let is_unlimited = frames.into_iter().any(|place| matches!(place, Location::Everything))
            || method.is_abstract && method.contract.frames().is_empty() && self.overriders(id).is_empty();
        let is_concerned = |invariant: &ClassInvariant| {
            let is_related = |class: &ClassId| {
                self.possible_classes(*class).into_iter().any(|it| self.is_subclass(it, invariant.class))
            };
            let is_own = match invariant.this {
                Some(_) => seen.iter().any(is_related),
                None => self[invariant.class].initializer == Some(id),
            };
            is_unlimited || is_own || !self.used_in_formula(&invariant.formula).fields.is_disjoint(&uses.fields)
        };
        (0..all.len()).filter(|position| is_concerned(&all[*position])).collect()
    }
}
