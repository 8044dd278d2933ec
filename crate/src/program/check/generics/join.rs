//! The nearest type above several, and the nearest below.

use crate::program::{ClassId, Type, check::Checker, generics::Generic};

/// `Integer` and `String` are both `Comparable` to something that is `Comparable` to something, and so on.
const MAX_NESTING: u32 = 2;

impl Checker {
    /// Of reference types.
    pub(in crate::program::check) fn join(&mut self, types: &[Type]) -> Type {
        self.join_within(types, MAX_NESTING)
    }

    fn join_within(&mut self, types: &[Type], room: u32) -> Type {
        for widest in types {
            if types.iter().all(|ty| self.is_subtype(*ty, *widest)) {
                return *widest;
            }
        }
        let types: Vec<Type> = types.iter().copied().filter(|ty| *ty != Type::NULL).collect();
        let elements: Option<Vec<Type>> = types.iter().map(|ty| ty.element().filter(|it| it.is_reference())).collect();
        if let Some(elements) = elements {
            return self.join_within(&elements, room).array();
        }
        let mut shared: Vec<ClassId> = self.classes_behind(types[0]);
        shared = shared.into_iter().flat_map(|class| self.program.ancestors(class)).collect();
        shared.retain(|class| types.iter().all(|ty| self.as_super(*ty, *class).is_some()));
        let nearest = self.narrowest(shared.into_iter().map(|class| self.program[class].ty).collect());
        let parts = nearest.into_iter().map(|class| self.with_joined_arguments(class, &types, room)).collect();
        self.intersection(parts)
    }

    fn with_joined_arguments(&mut self, raw: Type, types: &[Type], room: u32) -> Type {
        let Some(class) = self.program.class_of(raw) else { return raw };
        let views: Vec<Type> = types.iter().filter_map(|ty| self.as_super(*ty, class)).collect();
        let mut arguments = Vec::new();
        for position in 0..self.program[class].type_parameters.len() {
            let argument = |view: &Type| self.program.generics.arguments(*view).get(position).copied();
            let Some(all) = views.iter().map(argument).collect::<Option<Vec<Type>>>() else { return raw };
            if all.iter().all(|it| *it == all[0]) {
                arguments.push(all[0]);
                continue;
            }
            let uppers: Vec<Type> = all.into_iter().map(|it| self.upper_bound(it)).collect();
            let upper = if room == 0 { Type::OBJECT } else { self.join_within(&uppers, room - 1) };
            arguments.push(self.wildcard(upper, None));
        }
        self.applied(class, arguments)
    }

    /// The classes whose members a value of this type has.
    pub(in crate::program::check) fn classes_behind(&self, ty: Type) -> Vec<ClassId> {
        let own = self.program.class_of(if ty.is_array() { Type::OBJECT } else { ty });
        own.into_iter().chain(self.program.generics.bounds(ty).iter().flat_map(|it| self.classes_behind(*it))).collect()
    }

    fn is_an_interface(&self, ty: Type) -> bool {
        self.program.class_of(ty).is_some_and(|class| self.program[class].is_interface())
    }

    /// Without the classes that another one implies, and with interfaces last.
    pub(super) fn narrowest(&self, types: Vec<Type>) -> Vec<Type> {
        let implies = |one: Type, other: Type| {
            one == other || self.program.generics.bounds(other).is_empty() && self.program.is_a(one, other)
        };
        let mut kept: Vec<Type> = Vec::new();
        for ty in types {
            if !kept.iter().any(|earlier| implies(*earlier, ty)) {
                kept.retain(|earlier| !implies(ty, *earlier));
                kept.push(ty);
            }
        }
        kept.sort_by_key(|ty| self.is_an_interface(*ty));
        kept
    }

    fn intersection(&mut self, parts: Vec<Type>) -> Type {
        match parts[..] {
            [] => Type::OBJECT,
            [only] => only,
            _ => self.program.generics.shared(Generic::Intersection(parts)),
        }
    }

    /// `None` for two classes that no class can both extend.
    pub(super) fn meet(&mut self, types: Vec<Type>) -> Option<Type> {
        for least in &types {
            if types.iter().all(|ty| self.is_subtype(*least, *ty)) {
                return Some(*least);
            }
        }
        let parts = self.narrowest(types);
        parts.iter().skip(1).all(|part| self.is_an_interface(*part)).then(|| self.intersection(parts))
    }
}
