//! Signatures: as the table has them, with patterns for types, and as the checker compares them with a call.

use crate::program::Type;

#[derive(Clone, Debug)]
pub struct Signature {
    /// A variadic parameter has its array type.
    pub parameters: Vec<Type>,
    pub variadic: bool,
    pub result: Type,
}

#[derive(Clone, Copy)]
pub(super) enum TypePattern {
    Exactly(Type),
    /// Makes one signature for each of these types. All such patterns of an overload stand for the same one.
    EachOf(&'static [Type]),
    /// The element type of the first array among the arguments.
    Element,
    ArrayOf(&'static TypePattern),
}

pub(super) struct Overload {
    pub parameters: &'static [TypePattern],
    pub variadic: bool,
    pub result: TypePattern,
}

impl TypePattern {
    fn alternatives(self) -> usize {
        match self {
            Self::EachOf(types) => types.len(),
            Self::ArrayOf(inner) => inner.alternatives(),
            Self::Exactly(_) | Self::Element => 1,
        }
    }

    fn resolve(self, alternative: usize, element: Type) -> Option<Type> {
        match self {
            Self::Exactly(ty) => Some(ty),
            Self::EachOf(types) => types.get(alternative).copied(),
            Self::Element => Some(element),
            Self::ArrayOf(inner) => inner.resolve(alternative, element).map(Type::array),
        }
    }
}

impl Overload {
    pub fn signatures(&self, element: Type) -> impl Iterator<Item = Signature> {
        let count = self.parameters.iter().map(|parameter| parameter.alternatives()).max().unwrap_or(1);
        (0..count).filter_map(move |alternative| {
            let resolve = |pattern: &TypePattern| pattern.resolve(alternative, element);
            Some(Signature {
                parameters: self.parameters.iter().map(resolve).collect::<Option<_>>()?,
                variadic: self.variadic,
                result: resolve(&self.result)?,
            })
        })
    }
}
