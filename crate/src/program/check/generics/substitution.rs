//! Puts arguments in for type parameters.

use crate::program::{ClassId, Type, check::Checker, generics::Generic};

impl Checker {
    pub(in crate::program::check) fn applied(&mut self, class: ClassId, arguments: Vec<Type>) -> Type {
        match arguments.is_empty() {
            true => self.program[class].ty,
            false => self.program.generics.shared(Generic::Applied(class, arguments)),
        }
    }

    /// The type of `this`.
    pub(in crate::program::check) fn own_type(&mut self, class: ClassId) -> Type {
        self.applied(class, self.program[class].type_parameters.clone())
    }

    /// The upper and the lower bound of a wildcard.
    pub(in crate::program::check) fn wildcard_bounds(&self, ty: Type) -> Option<(Type, Option<Type>)> {
        if let Generic::Wildcard { upper, lower } = self.program.generics.get(ty)? {
            Some((*upper, *lower))
        } else {
            None
        }
    }

    pub(in crate::program::check) fn upper_bound(&self, ty: Type) -> Type {
        self.wildcard_bounds(ty).map_or(ty, |(upper, _)| upper)
    }

    pub(in crate::program::check) fn lower_bound(&self, ty: Type) -> Option<Type> {
        self.wildcard_bounds(ty).map_or(Some(ty), |(_, lower)| lower)
    }

    pub(in crate::program::check) fn wildcard(&mut self, upper: Type, lower: Option<Type>) -> Type {
        let upper = self.upper_bound(upper);
        let lower = lower.and_then(|lower| self.lower_bound(lower));
        self.program.generics.shared(Generic::Wildcard { upper, lower })
    }

    pub(super) fn replaced(&mut self, ty: Type, replace: &dyn Fn(&Self, Type) -> Option<Type>) -> Type {
        let element = Type::of(ty.base);
        let Some(generic) = self.program.generics.get(element) else { return ty };
        if let Some(replacement) = replace(self, element) {
            return replacement.with_more_dimensions(ty.dimensions);
        }
        let generic = generic.clone();
        let mut all = |types: Vec<Type>| types.into_iter().map(|ty| self.replaced(ty, replace)).collect::<Vec<_>>();
        let changed = match generic {
            Generic::Applied(class, arguments) => Generic::Applied(class, all(arguments)),
            Generic::Intersection(parts) => Generic::Intersection(all(parts)),
            Generic::Wildcard { upper, lower } => {
                let bounds = all([upper].into_iter().chain(lower).collect());
                return self.wildcard(bounds[0], bounds.get(1).copied());
            }
            Generic::Variable { .. } | Generic::Unknown => return ty,
        };
        self.program.generics.shared(changed).with_more_dimensions(ty.dimensions)
    }

    pub(in crate::program::check) fn substitute(&mut self, ty: Type, parameters: &[Type], arguments: &[Type]) -> Type {
        if parameters.is_empty() {
            return ty;
        }
        self.replaced(ty, &|_, part| arguments.get(parameters.iter().position(|it| *it == part)?).copied())
    }

    /// Whether the class has type parameters, and this type leaves them out.
    pub(in crate::program::check) fn is_raw(&self, ty: Type) -> bool {
        self.program.generics.get(ty).is_none()
            && self.program.class_of(ty).is_some_and(|class| !self.program[class].type_parameters.is_empty())
    }

    /// What a type from the declaration of `owner`'s class is for `owner`.
    pub(in crate::program::check) fn as_member(&mut self, owner: Type, ty: Type) -> Type {
        let Some(Generic::Applied(class, arguments)) = self.program.generics.get(owner).cloned() else {
            return if self.is_raw(owner) { self.program.erasure(ty) } else { ty };
        };
        self.substitute(ty, &self.program[class].type_parameters.clone(), &arguments)
    }

    /// The supertype that has this class.
    pub(in crate::program::check) fn as_super(&mut self, mut ty: Type, class: ClassId) -> Option<Type> {
        loop {
            let program = &self.program;
            let Some(own) = program.class_of(ty) else {
                if ty.is_array() {
                    return Some(program[class].ty).filter(|ancestor| program.is_a(ty, *ancestor));
                }
                let bounds = program.generics.bounds(ty).to_vec();
                return bounds.into_iter().find_map(|bound| self.as_super(bound, class));
            };
            if own == class {
                return Some(ty);
            }
            let leads_there =
                |parent: &&Type| program.class_of(**parent).is_some_and(|it| program.is_subclass(it, class));
            let parent = *program[own].supertypes.iter().find(leads_there)?;
            ty = self.as_member(ty, parent);
        }
    }

    /// The type through which a value has the members of this class.
    pub(in crate::program::check) fn view(&mut self, ty: Type, class: ClassId) -> Type {
        if self.program[class].type_parameters.is_empty() {
            return self.program[class].ty;
        }
        let captured = self.capture(ty);
        let found = self.as_super(captured, class).unwrap_or(self.program[class].ty);
        self.capture(found)
    }

    /// Gives each wildcard a type of its own, of which only the bounds are known.
    pub(in crate::program::check) fn capture(&mut self, ty: Type) -> Type {
        let Some(Generic::Applied(class, written)) = self.program.generics.get(ty).cloned() else { return ty };
        if written.iter().all(|argument| self.wildcard_bounds(*argument).is_none()) {
            return ty;
        }
        let mut arguments = written.clone();
        for argument in &mut arguments {
            if self.wildcard_bounds(*argument).is_some() {
                *argument = self.program.generics.variable(&self.program.type_name(*argument));
            }
        }
        let parameters = self.program[class].type_parameters.clone();
        for ((wildcard, variable), parameter) in written.iter().zip(&arguments).zip(&parameters) {
            let Some((upper, lower)) = self.wildcard_bounds(*wildcard) else { continue };
            let mut bounds = vec![upper];
            for declared in self.program.generics.bounds(*parameter).to_vec() {
                bounds.push(self.substitute(declared, &parameters, &arguments));
            }
            let bounds = self.narrowest(bounds);
            self.program.generics.bound(*variable, bounds, lower);
        }
        self.applied(class, arguments)
    }

    /// The nearest type that a program could have written, for `var`.
    pub(in crate::program::check) fn denotable(&mut self, ty: Type) -> Type {
        let captured = |checker: &Self, part: Type| match checker.program.generics.get(part)? {
            Generic::Variable { name, bounds, lower } if name.starts_with('?') => Some((*bounds.first()?, *lower)),
            _ => None,
        };
        if let Some((upper, _)) = captured(self, ty) {
            return upper;
        }
        let Some(Generic::Applied(class, mut arguments)) = self.program.generics.get(ty).cloned() else { return ty };
        for argument in &mut arguments {
            if let Some((upper, lower)) = captured(self, *argument) {
                *argument = self.wildcard(upper, lower);
            }
        }
        self.applied(class, arguments)
    }

    /// Whether a run can tell all of this type.
    pub(in crate::program::check) fn is_reifiable(&self, ty: Type) -> bool {
        match self.program.generics.get(Type::of(ty.base)) {
            Some(Generic::Applied(_, all)) => {
                all.iter().all(|it| self.wildcard_bounds(*it) == Some((Type::OBJECT, None)))
            }
            other => other.is_none(),
        }
    }
}
