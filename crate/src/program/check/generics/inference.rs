//! The bounds of the type arguments that a program leaves out, and the choice of a type for each.

use crate::program::{Type, check::Checker, generics::Generic};
use std::collections::HashMap;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Relation {
    Below,
    Same,
    Above,
}

/// No real program comes near this, and recursive bounds could go on for ever.
const MAX_BOUNDS: usize = 200;

#[derive(Default)]
pub(in crate::program::check) struct Inference {
    bounds: HashMap<Type, Vec<(Relation, Type)>>,
    /// The unknown of each bound, in order, so that a try can be taken back.
    trail: Vec<Type>,
    resolving: Vec<Type>,
    pub(super) depth: u32,
}

impl Checker {
    pub(in crate::program::check) fn is_unknown(&self, ty: Type) -> bool {
        self.program.generics.get(ty) == Some(&Generic::Unknown)
    }

    pub(in crate::program::check) fn unknowns_in(&self, ty: Type) -> Vec<Type> {
        let element = Type::of(ty.base);
        let parts = match self.program.generics.get(element) {
            Some(Generic::Unknown) => return vec![element],
            Some(Generic::Applied(_, parts) | Generic::Intersection(parts)) => parts.clone(),
            Some(Generic::Wildcard { upper, lower }) => vec![lower.unwrap_or(*upper)],
            _ => Vec::new(),
        };
        parts.into_iter().flat_map(|part| self.unknowns_in(part)).collect()
    }

    pub(in crate::program::check) fn is_proper(&self, ty: Type) -> bool {
        self.unknowns_in(ty).is_empty()
    }

    /// One for each of these parameters, which come with their bounds.
    pub(in crate::program::check) fn unknowns_for(&mut self, parameters: &[(Type, Vec<Type>)]) -> Vec<Type> {
        let variables: Vec<Type> = parameters.iter().map(|(variable, _)| *variable).collect();
        let unknowns: Vec<Type> = variables.iter().map(|_| self.program.generics.fresh(Generic::Unknown)).collect();
        for ((_, bounds), unknown) in parameters.iter().zip(&unknowns) {
            for bound in bounds {
                let bound = self.substitute(*bound, &variables, &unknowns);
                self.is_subtype(*unknown, bound);
            }
        }
        unknowns
    }

    fn take_back(&mut self, length: usize) {
        for unknown in self.inference.trail.split_off(length) {
            self.inference.bounds.get_mut(&unknown).and_then(Vec::pop);
        }
    }

    /// The bounds that the test adds stay only if it holds.
    pub(in crate::program::check) fn succeeds(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let length = self.inference.trail.len();
        let holds = test(self);
        if !holds {
            self.take_back(length);
        }
        holds
    }

    /// The bounds that the test adds never stay.
    pub(in crate::program::check) fn would_succeed(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let length = self.inference.trail.len();
        let holds = test(self);
        self.take_back(length);
        holds
    }

    fn bounds_of(&self, unknown: Type) -> &[(Relation, Type)] {
        self.inference.bounds.get(&unknown).map_or(&[], Vec::as_slice)
    }

    fn note(&mut self, unknown: Type, relation: Relation, ty: Type) {
        self.inference.bounds.entry(unknown).or_default().push((relation, ty));
        self.inference.trail.push(unknown);
    }

    /// At least one of the two is an unknown.
    pub(super) fn relate(&mut self, one: Type, relation: Relation, other: Type) -> bool {
        let converse = if relation == Relation::Same { relation } else { Relation::Above };
        (!self.is_unknown(one) || self.add_bound(one, relation, other))
            && (!self.is_unknown(other) || self.add_bound(other, converse, one))
    }

    fn add_bound(&mut self, unknown: Type, relation: Relation, ty: Type) -> bool {
        use Relation::*;
        let earlier = self.bounds_of(unknown).to_vec();
        if earlier.contains(&(relation, ty)) {
            return true;
        }
        self.note(unknown, relation, ty);
        earlier.len() < MAX_BOUNDS
            && earlier.into_iter().all(|(other_relation, other)| match (relation, other_relation) {
                (Same, Same) => self.is_same(ty, other),
                (Above, Above) => true,
                (Below, Below) => self.agree_on_arguments(ty, other),
                (Above, _) | (_, Below) => self.is_unchecked_subtype(ty, other),
                (Below, _) | (_, Above) => self.is_unchecked_subtype(other, ty),
            })
    }

    /// One type has only one list of arguments for a class, by whichever way it is reached.
    fn agree_on_arguments(&mut self, one: Type, other: Type) -> bool {
        let Some((own, others)) = self.program.class_of(one).zip(self.program.class_of(other)) else { return true };
        let mut shared = self.program.ancestors(own);
        shared.retain(|class| {
            !self.program[*class].type_parameters.is_empty() && self.program.is_subclass(others, *class)
        });
        shared.into_iter().all(|class| {
            let [a, b] = [one, other].map(|ty| {
                let found = self.as_super(ty, class).unwrap_or(ty);
                self.program.generics.arguments(found).to_vec()
            });
            a.into_iter()
                .zip(b)
                .all(|(a, b)| self.wildcard_bounds(a).or(self.wildcard_bounds(b)).is_some() || self.is_same(a, b))
        })
    }

    fn solution(&self, unknown: Type) -> Option<Type> {
        let bounds = self.bounds_of(unknown).iter();
        bounds.filter(|(relation, ty)| *relation == Relation::Same && self.is_proper(*ty)).map(|(_, ty)| *ty).next()
    }

    /// With the unknowns filled in that have a type by now.
    pub(in crate::program::check) fn so_far(&mut self, ty: Type) -> Type {
        self.replaced(ty, &|checker, part| checker.solution(part))
    }

    fn bounds_so_far(&mut self, unknown: Type, wanted: Relation) -> Vec<Type> {
        let bounds = self.bounds_of(unknown).to_vec().into_iter();
        bounds.filter(|(relation, _)| *relation == wanted).map(|(_, ty)| self.so_far(ty)).collect()
    }

    fn proper_bounds(&mut self, unknown: Type, wanted: Relation) -> Vec<Type> {
        let mut bounds = self.bounds_so_far(unknown, wanted);
        bounds.retain(|ty| self.is_proper(*ty));
        bounds
    }

    /// Whether any type that has no unknowns bounds it.
    pub(in crate::program::check) fn is_anchored(&self, unknown: Type) -> bool {
        self.bounds_of(unknown).iter().any(|(_, ty)| self.is_proper(*ty))
    }

    pub(in crate::program::check) fn is_bounded_by_a_box(&self, unknown: Type) -> bool {
        self.bounds_of(unknown).iter().any(|(_, ty)| self.program.unboxed(*ty).is_primitive())
    }

    /// Gives all its unknowns their types. `None` if one of them can have none.
    pub(in crate::program::check) fn resolved(&mut self, ty: Type) -> Option<Type> {
        let are_solved = self.unknowns_in(ty).into_iter().all(|unknown| self.resolve(unknown));
        Some(self.so_far(ty)).filter(|_| are_solved)
    }

    fn resolve(&mut self, unknown: Type) -> bool {
        if self.solution(unknown).is_some() || self.inference.resolving.contains(&unknown) {
            return true;
        }
        self.inference.resolving.push(unknown);
        let is_solved = self.pick_type(unknown);
        self.inference.resolving.pop();
        is_solved
    }

    fn pick_type(&mut self, unknown: Type) -> bool {
        for relation in [Relation::Same, Relation::Above, Relation::Below] {
            for bound in self.bounds_so_far(unknown, relation) {
                // Another unknown has passed on its own bounds, but for those from the same side.
                let matters = !self.is_unknown(bound) || relation == Relation::Below && self.is_anchored(bound);
                if matters && self.resolved(bound).is_none() {
                    return false;
                }
            }
            let proper = self.proper_bounds(unknown, relation);
            match (self.solution(unknown), relation, proper.first()) {
                (Some(_), ..) => return true,
                (_, Relation::Same, Some(same)) => return self.is_same(unknown, *same),
                (_, Relation::Above, Some(_)) => {
                    let least = self.join(&proper);
                    return self.is_same(unknown, least);
                }
                _ => {}
            }
        }
        let proper = self.proper_bounds(unknown, Relation::Below);
        let greatest = self.meet(proper);
        greatest.is_some_and(|greatest| self.succeeds(|it| it.is_same(unknown, greatest)) || self.invent_type(unknown))
    }

    /// For bounds that name the unknown itself, as in `T extends Comparable<T>`.
    fn invent_type(&mut self, unknown: Type) -> bool {
        let mut bounds = self.bounds_so_far(unknown, Relation::Below);
        if !bounds.iter().any(|bound| self.unknowns_in(*bound).contains(&unknown)) {
            return false;
        }
        let variable = self.program.generics.variable("?");
        bounds = bounds.into_iter().map(|bound| self.substitute(bound, &[unknown], &[variable])).collect();
        bounds.retain(|bound| self.is_proper(*bound));
        let bounds = self.narrowest(bounds);
        self.program.generics.bound(variable, bounds, None);
        self.note(unknown, Relation::Same, variable);
        true
    }
}
