//! Whether one type is a subtype of another, or the same.

use super::inference::Relation;
use crate::program::{Type, check::Checker, generics::Generic};

/// Declarations can make a question about subtypes grow for ever.
const MAX_DEPTH: u32 = 48;

impl Checker {
    fn deeper(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        self.inference.depth += 1;
        let holds = self.inference.depth < MAX_DEPTH && test(self);
        self.inference.depth -= 1;
        holds
    }

    pub(in crate::program::check) fn is_subtype(&mut self, ty: Type, of: Type) -> bool {
        if !self.has_objects() || ty.is_primitive() && of.is_primitive() {
            return ty.widens_to(of);
        }
        if ty == of || ty.is_error() || of.is_error() {
            return true;
        }
        ty.is_reference() && of.is_reference() && self.deeper(|checker| checker.is_reference_subtype(ty, of))
    }

    fn is_reference_subtype(&mut self, ty: Type, of: Type) -> bool {
        if ty == Type::NULL || of == Type::OBJECT {
            return true;
        }
        if self.is_unknown(ty) || self.is_unknown(of) {
            return self.relate(ty, Relation::Below, of);
        }
        match self.program.generics.get(of).cloned() {
            Some(Generic::Intersection(parts)) => return parts.into_iter().all(|part| self.is_subtype(ty, part)),
            Some(Generic::Variable { lower: Some(lower), .. }) if self.succeeds(|it| it.is_subtype(ty, lower)) => {
                return true;
            }
            _ => {}
        }
        if let Some(element) = ty.element() {
            return match of.element() {
                Some(other) => element.is_reference() && self.is_subtype(element, other),
                None => self.program.class_of(of).is_some() && self.program.is_a(ty, of),
            };
        }
        let Some(class) = self.program.class_of(of).filter(|_| self.program.class_of(ty).is_some()) else {
            let bounds = self.program.generics.bounds(ty).to_vec();
            return bounds.into_iter().any(|bound| self.succeeds(|it| it.is_subtype(bound, of)));
        };
        let wanted = self.program.generics.arguments(of).to_vec();
        let ty = if wanted.is_empty() || !self.is_proper(ty) { ty } else { self.capture(ty) };
        let Some(found) = self.as_super(ty, class) else { return false };
        let arguments = self.program.generics.arguments(found).to_vec();
        wanted.len() <= arguments.len() && wanted.into_iter().zip(arguments).all(|(it, own)| self.contains(it, own))
    }

    fn contains(&mut self, wanted: Type, argument: Type) -> bool {
        let Some((upper, lower)) = self.wildcard_bounds(wanted) else { return self.is_same(argument, wanted) };
        self.is_subtype(self.upper_bound(argument), upper)
            && lower.is_none_or(|lower| self.lower_bound(argument).is_some_and(|own| self.is_subtype(lower, own)))
    }

    pub(in crate::program::check) fn is_same(&mut self, one: Type, other: Type) -> bool {
        one == other || one.is_error() || other.is_error() || self.deeper(|checker| checker.have_same_parts(one, other))
    }

    fn have_same_parts(&mut self, one: Type, other: Type) -> bool {
        match (self.wildcard_bounds(one), self.wildcard_bounds(other)) {
            (Some((a, None)), Some((b, None))) | (Some((_, Some(a))), Some((_, Some(b)))) => return self.is_same(a, b),
            (None, None) => {}
            _ => return false,
        }
        if self.is_unknown(one) || self.is_unknown(other) {
            return one.is_reference() && other.is_reference() && self.relate(one, Relation::Same, other);
        }
        if let Some((a, b)) = one.element().zip(other.element()) {
            return self.is_same(a, b);
        }
        match [one, other].map(|ty| self.program.generics.get(ty).cloned()) {
            [Some(Generic::Applied(class, own)), Some(Generic::Applied(other_class, others))] => {
                class == other_class && own.into_iter().zip(others).all(|(a, b)| self.is_same(a, b))
            }
            _ => false,
        }
    }

    /// Whether the one type leaves out the arguments that the other asks for. Java lets that pass with a warning.
    pub(in crate::program::check) fn is_raw_for(&mut self, ty: Type, of: Type) -> bool {
        let Some(&Generic::Applied(class, _)) = self.program.generics.get(Type::of(of.base)) else { return false };
        ty.dimensions == of.dimensions && self.as_super(Type::of(ty.base), class).is_some_and(|it| self.is_raw(it))
    }

    pub(in crate::program::check) fn is_unchecked_subtype(&mut self, ty: Type, of: Type) -> bool {
        self.has_objects() && self.is_raw_for(ty, of) || self.is_subtype(ty, of)
    }
}
