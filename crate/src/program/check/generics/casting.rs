//! Whether a value of one reference type could also be one of another.

use crate::program::{ClassId, Type, check::Checker, generics::Generic};

impl Checker {
    pub(in crate::program::check) fn is_castable(&mut self, from: Type, to: Type) -> bool {
        if self.is_subtype(from, to) || self.is_subtype(to, from) {
            return true;
        }
        for (variable, other) in [(from, to), (to, from)] {
            let bounds = self.program.generics.bounds(variable).to_vec();
            if !bounds.is_empty() {
                return bounds.into_iter().all(|bound| self.is_castable(bound, other));
            }
        }
        if let Some((own, other)) = from.element().zip(to.element()) {
            return own.is_reference() && other.is_reference() && self.is_castable(own, other);
        }
        let Some((own, other)) = self.program.class_of(from).zip(self.program.class_of(to)) else { return false };
        self.can_share_objects(own, other)
            && self.program.ancestors(own).into_iter().all(|class| !self.differ_in_arguments(from, to, class))
    }

    fn can_share_objects(&self, one: ClassId, other: ClassId) -> bool {
        let program = &self.program;
        if program.is_subclass(one, other) || program.is_subclass(other, one) {
            return true;
        }
        if program[one].is_final
            || program[other].is_final
            || !(program[one].is_interface() || program[other].is_interface())
        {
            return false;
        }
        let Some((sealed, second)) = [(one, other), (other, one)].into_iter().find(|pair| self.is_sealed(pair.0))
        else {
            return true;
        };
        self.subclasses(sealed).into_iter().any(|subclass| self.can_share_objects(subclass, second))
    }

    fn differ_in_arguments(&mut self, one: Type, other: Type, class: ClassId) -> bool {
        let [own, others] = [one, other].map(|ty| {
            let found = self.as_super(ty, class).unwrap_or(Type::OBJECT);
            self.program.generics.arguments(found).to_vec()
        });
        own.into_iter().zip(others).any(|(a, b)| self.are_distinct(a, b))
    }

    fn has_variables(&self, ty: Type) -> bool {
        match self.program.generics.get(Type::of(ty.base)) {
            Some(Generic::Applied(_, arguments)) => arguments.iter().any(|argument| self.has_variables(*argument)),
            other => other.is_some(),
        }
    }

    /// Whether two type arguments surely stand for different types.
    fn are_distinct(&mut self, one: Type, other: Type) -> bool {
        let (open, fixed) = match (self.has_variables(one), self.has_variables(other)) {
            (false, false) => return !self.is_same(one, other),
            (true, true) => return !self.is_castable(self.program.erasure(one), self.program.erasure(other)),
            (true, false) => (one, other),
            (false, true) => (other, one),
        };
        let lower = self.wildcard_bounds(open).and_then(|(_, lower)| lower).filter(|it| !self.has_variables(*it));
        !self.program.is_a(fixed, open) || lower.is_some_and(|lower| !self.program.is_a(lower, fixed))
    }

    /// Whether a run can test all that the second type says beyond the first.
    pub(in crate::program::check) fn is_checkable(&mut self, from: Type, to: Type) -> bool {
        if self.is_reifiable(to) || self.is_subtype(from, to) {
            return true;
        }
        let Some((Generic::Applied(class, arguments), source)) =
            self.program.generics.get(to).cloned().zip(self.program.class_of(from))
        else {
            return false;
        };
        let own = self.own_type(class);
        let passed_up = self.as_super(own, source).map(|it| self.program.generics.arguments(it).to_vec());
        let is_implied = |(parameter, argument): (&Type, &Type)| {
            self.wildcard_bounds(*argument) == Some((Type::OBJECT, None))
                || passed_up.as_ref().is_some_and(|all| all.contains(parameter))
        };
        let are_implied = self.program[class].type_parameters.iter().zip(&arguments).all(is_implied);
        let is_exact = self.program.generics.arguments(from).iter().all(|it| self.wildcard_bounds(*it).is_none());
        are_implied && !self.is_raw(from) && (is_exact || arguments == self.program.generics.arguments(from))
    }
}
