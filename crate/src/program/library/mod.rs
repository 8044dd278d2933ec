//! The part of Java's library that programs may use: names and signatures. `run::library` has the behaviour.
//!
//! In come a home and a name; out come the overloads, each with the [`Builtin`] that a call of it becomes. One table
//! makes both the enums and the entries, so no method can have a signature without a variant, and no variant can go
//! without an arm in the interpreter. Start at `table.rs`.

mod constants;
mod home;
mod signature;
mod table;

pub use constants::constant;
pub(crate) use home::Home;
pub use home::{BUILT_IN, CLASSES, ON_ARRAY, ON_BUILDER, ON_EXCEPTION, ON_STRING};
pub use signature::Signature;
pub use table::*;

use super::Type;
use signature::Overload;

/// One name under which a program can call a method.
pub struct Entry {
    /// The name of its home.
    pub owner: &'static str,
    pub name: &'static str,
    pub builtin: Builtin,
    home: Home,
    patterns: &'static [Overload],
}

impl Entry {
    /// All overloads, given the type that `T` stands for.
    pub fn overloads(&self, element: Type) -> Vec<Signature> {
        self.patterns.iter().flat_map(|overload| overload.signatures(element)).collect()
    }
}

impl Home {
    pub fn entries(self) -> impl Iterator<Item = &'static Entry> {
        ENTRIES.iter().filter(move |entry| entry.home == self)
    }

    pub fn has_method(self, name: &str) -> bool {
        self.entries().any(|entry| entry.name == name)
    }
}

impl Builtin {
    pub fn has_effects(self) -> bool {
        match self {
            Self::System(function) => !matches!(function, SystemFn::Output | SystemFn::LineSeparator),
            Self::Builder(function) => {
                !matches!(function, BuilderFn::New | BuilderFn::CharAt | BuilderFn::Substring | BuilderFn::ToString)
            }
            Self::Arrays(function) => matches!(function, ArrayFn::Fill | ArrayFn::Sort | ArrayFn::Copy),
            Self::Native(_) => true,
            _ => false,
        }
    }

    /// These need large tables.
    pub(crate) fn needs_full_engine(self) -> bool {
        use MathFn::*;
        matches!(
            self,
            Self::Pattern(_)
                | Self::Math(Pow | Exp | Log | Log10 | Sin | Cos | Tan | Asin | Acos | Atan | Atan2 | Cbrt | Hypot)
        )
    }

    /// The name as a program writes it.
    pub fn name(self) -> &'static str {
        ENTRIES.iter().find(|entry| entry.builtin == self).map_or("a library method", |entry| entry.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With `T` as `long`.
    fn overloads(home: Home, name: &str) -> Vec<String> {
        let show = |signature: Signature| {
            let parameters: Vec<String> = signature.parameters.iter().map(Type::to_string).collect();
            let dots = if signature.variadic { "..." } else { "" };
            format!("{}{dots} -> {}", parameters.join(", "), signature.result)
        };
        let named = home.entries().filter(|entry| entry.name == name);
        named.flat_map(|entry| entry.overloads(Type::LONG)).map(show).collect()
    }

    #[test]
    fn a_family_of_types_makes_an_overload_for_each() {
        assert_eq!(overloads(Home::Math, "abs"), ["int -> int", "long -> long", "float -> float", "double -> double"]);
        assert_eq!(
            overloads(Home::OnString, "replace"),
            ["char, char -> String", "String, String -> String", "StringBuilder, StringBuilder -> String"]
        );
    }

    #[test]
    fn the_element_type_comes_from_the_call() {
        assert_eq!(overloads(Home::Arrays, "copyOf"), ["long[], int -> long[]"]);
    }

    #[test]
    fn a_variadic_parameter_is_an_array() {
        assert_eq!(overloads(Home::String, "join"), ["String, String[]... -> String"]);
    }

    #[test]
    fn no_pattern_is_lost_and_no_two_overloads_take_the_same() {
        let mut seen = std::collections::HashSet::new();
        for entry in ENTRIES {
            let name = format!("{}.{}", entry.owner, entry.name);
            assert!(entry.patterns.iter().all(|overload| overload.signatures(Type::INT).next().is_some()), "{name}");
            for signature in entry.overloads(Type::INT) {
                assert!(seen.insert((name.clone(), signature.parameters)), "{name}");
            }
        }
    }
}
