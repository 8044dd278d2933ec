//! The types that generics bring. A [`Type`] names one by its number, so that it stays small and can be copied.

use super::{Base, ClassId, Program, Type};
use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GenericId(u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Generic {
    /// The arguments of an inner class begin with those of the class around it.
    Applied(ClassId, Vec<Type>),
    Wildcard {
        upper: Type,
        lower: Option<Type>,
    },
    Intersection(Vec<Type>),
    /// A type parameter, or the one type that a wildcard stands for in some value.
    Variable {
        name: String,
        bounds: Vec<Type>,
        lower: Option<Type>,
    },
    /// A type argument that is being inferred.
    Unknown,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Generics {
    all: Vec<Generic>,
    shared: HashMap<Generic, Type>,
}

impl Generics {
    /// A type that equals no other.
    pub fn fresh(&mut self, generic: Generic) -> Type {
        self.all.push(generic);
        Type::of(Base::Generic(GenericId(self.all.len() as u32 - 1)))
    }

    /// The same type for the same parts.
    pub fn shared(&mut self, generic: Generic) -> Type {
        if let Some(known) = self.shared.get(&generic) {
            return *known;
        }
        let ty = self.fresh(generic.clone());
        self.shared.insert(generic, ty);
        ty
    }

    pub fn variable(&mut self, name: &str) -> Type {
        self.fresh(Generic::Variable { name: name.into(), bounds: vec![Type::OBJECT], lower: None })
    }

    /// Bounds come second, since they can name their variable.
    pub fn bound(&mut self, variable: Type, upper: Vec<Type>, least: Option<Type>) {
        if let Base::Generic(id) = variable.base
            && let Generic::Variable { bounds, lower, .. } = &mut self.all[id.0 as usize]
        {
            *bounds = upper;
            *lower = least;
        }
    }

    /// `None` for an array too.
    pub fn get(&self, ty: Type) -> Option<&Generic> {
        match ty {
            Type { base: Base::Generic(id), dimensions: 0 } => self.all.get(id.0 as usize),
            _ => None,
        }
    }

    /// Empty for a class without arguments.
    pub fn arguments(&self, ty: Type) -> &[Type] {
        if let Some(Generic::Applied(_, arguments)) = self.get(ty) { arguments } else { &[] }
    }

    /// The types that stand in for one that is no class.
    pub fn bounds(&self, ty: Type) -> &[Type] {
        match self.get(ty) {
            Some(Generic::Variable { bounds, .. } | Generic::Intersection(bounds)) => bounds,
            Some(Generic::Wildcard { upper, .. }) => std::slice::from_ref(upper),
            _ => &[],
        }
    }
}

impl Program {
    /// The type that a run knows.
    pub(crate) fn erasure(&self, ty: Type) -> Type {
        let element = Type::of(ty.base);
        let erased = match self.generics.get(element) {
            None => return ty,
            Some(Generic::Applied(class, _)) => self[*class].ty,
            Some(_) => self.generics.bounds(element).first().map_or(Type::OBJECT, |bound| self.erasure(*bound)),
        };
        erased.with_more_dimensions(ty.dimensions)
    }

    /// As a program writes it.
    pub(crate) fn type_name(&self, ty: Type) -> String {
        let all =
            |types: &[Type], between| types.iter().map(|it| self.type_name(*it)).collect::<Vec<_>>().join(between);
        let element = match (ty.base, self.generics.get(Type::of(ty.base))) {
            (Base::Class(class), _) => self[class].name.clone(),
            (_, None) => return ty.to_string(),
            (_, Some(Generic::Applied(class, arguments))) => match arguments.get(self[*class].outer_parameters..) {
                Some(own @ [_, ..]) => format!("{}<{}>", self[*class].name, all(own, ", ")),
                _ => self[*class].name.clone(),
            },
            (_, Some(Generic::Wildcard { lower: Some(lower), .. })) => ["? super", &self.type_name(*lower)].join(" "),
            (_, Some(Generic::Wildcard { upper: Type::OBJECT, .. } | Generic::Unknown)) => "?".into(),
            (_, Some(Generic::Wildcard { upper, .. })) => ["? extends", &self.type_name(*upper)].join(" "),
            (_, Some(Generic::Intersection(parts))) => {
                all(&parts.iter().map(|part| self.erasure(*part)).collect::<Vec<_>>(), " & ")
            }
            (_, Some(Generic::Variable { name, .. })) => name.clone(),
        };
        element + &"[]".repeat(ty.dimensions.into())
    }
}
