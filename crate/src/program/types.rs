//! Types and the relations between them.

use super::{ClassId, ExceptionClass, GenericId};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    Void,
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
    /// The mathematical integers, of formulas and of the command language.
    Integer,
    String,
    Builder,
    Exception(ExceptionClass),
    Null,
    /// In a program without objects, and as a parameter of a built-in method: any value that can be printed.
    Object,
    /// Any other class, without type arguments. Only its program knows its name.
    Class(ClassId),
    Generic(GenericId),
    /// Stands where an error was already reported, and fits everywhere.
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    pub base: Base,
    pub dimensions: u8,
}

const NAMES: &[(&str, Base)] = &[
    ("void", Base::Void),
    ("boolean", Base::Boolean),
    ("byte", Base::Byte),
    ("short", Base::Short),
    ("char", Base::Char),
    ("int", Base::Int),
    ("long", Base::Long),
    ("float", Base::Float),
    ("double", Base::Double),
    ("String", Base::String),
    ("StringBuilder", Base::Builder),
];

impl Type {
    pub const VOID: Self = Self::of(Base::Void);
    pub const BOOLEAN: Self = Self::of(Base::Boolean);
    pub const BYTE: Self = Self::of(Base::Byte);
    pub const SHORT: Self = Self::of(Base::Short);
    pub const CHAR: Self = Self::of(Base::Char);
    pub const INT: Self = Self::of(Base::Int);
    pub const LONG: Self = Self::of(Base::Long);
    pub const FLOAT: Self = Self::of(Base::Float);
    pub const DOUBLE: Self = Self::of(Base::Double);
    pub const INTEGER: Self = Self::of(Base::Integer);
    pub const STRING: Self = Self::of(Base::String);
    pub const BUILDER: Self = Self::of(Base::Builder);
    pub const NULL: Self = Self::of(Base::Null);
    pub const OBJECT: Self = Self::of(Base::Object);
    /// In a proof, a list of numbers lies in memory like an array of this type, which no program has.
    pub(crate) const LIST: Self = Self { base: Base::Null, dimensions: 1 };
    /// In a proof, its heap stands for what a method with no body can read, such as the fields of a missing subclass.
    pub(crate) const UNSEEN_STATE: Self = Self { base: Base::Null, dimensions: 2 };
    pub const ERROR: Self = Self::of(Base::Error);

    pub const fn of(base: Base) -> Self {
        Self { base, dimensions: 0 }
    }

    /// Tells the lists of such numbers from all arrays and other lists, where inputs are made.
    pub(crate) fn list_of(element: Self) -> Self {
        Self { dimensions: u8::MAX, ..element }
    }

    pub fn named(name: &str) -> Option<Self> {
        let simple = NAMES.iter().find(|row| row.0 == name).map(|row| row.1);
        simple.or_else(|| ExceptionClass::named(name).map(Base::Exception)).map(Self::of)
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        NAMES.iter().map(|row| row.0).chain(ExceptionClass::names())
    }

    pub fn array(self) -> Self {
        if self.is_error() { self } else { Self { dimensions: self.dimensions.saturating_add(1), ..self } }
    }

    pub(crate) fn with_more_dimensions(self, more: u8) -> Self {
        (0..more).fold(self, |ty, _| ty.array())
    }

    pub fn element(self) -> Option<Self> {
        Some(Self { dimensions: self.dimensions.checked_sub(1)?, ..self })
    }

    pub fn is_array(self) -> bool {
        self.dimensions > 0
    }

    pub fn is_error(self) -> bool {
        self.base == Base::Error
    }

    pub fn is_integral(self) -> bool {
        matches!(self, Self::BYTE | Self::SHORT | Self::CHAR | Self::INT | Self::LONG | Self::INTEGER)
    }

    pub fn is_floating(self) -> bool {
        matches!(self, Self::FLOAT | Self::DOUBLE)
    }

    pub fn is_numeric(self) -> bool {
        self.is_integral() || self.is_floating()
    }

    pub fn is_primitive(self) -> bool {
        self.is_numeric() || self == Self::BOOLEAN
    }

    pub fn is_reference(self) -> bool {
        !self.is_primitive() && self != Self::VOID
    }

    pub fn exception(self) -> Option<ExceptionClass> {
        match self {
            Self { base: Base::Exception(class), dimensions: 0 } => Some(class),
            _ => None,
        }
    }

    /// The least and the greatest value of an integral type.
    pub fn bounds(self) -> Option<(i64, i64)> {
        Some(match self {
            Self::BYTE => (i8::MIN.into(), i8::MAX.into()),
            Self::SHORT => (i16::MIN.into(), i16::MAX.into()),
            Self::CHAR => (0, u16::MAX.into()),
            Self::INT => (i32::MIN.into(), i32::MAX.into()),
            Self::LONG => (i64::MIN, i64::MAX),
            _ => return None,
        })
    }

    fn rank(self) -> u8 {
        match self {
            Self::BYTE => 1,
            Self::SHORT | Self::CHAR => 2,
            Self::INT => 3,
            Self::LONG => 4,
            Self::INTEGER => 5,
            Self::FLOAT => 6,
            _ => 7,
        }
    }

    /// The type in which Java calculates with these two numeric types.
    pub fn promoted_with(self, other: Self) -> Self {
        [self, other].into_iter().fold(Self::INT, |best, next| if next.rank() > best.rank() { next } else { best })
    }

    pub fn promoted(self) -> Self {
        self.promoted_with(self)
    }

    /// Whether a value converts with no cast.
    pub fn widens_to(self, target: Self) -> bool {
        if self == target || self.is_error() || target.is_error() {
            return true;
        }
        match (self.exception(), target.exception()) {
            (Some(class), Some(ancestor)) => class.is_a(ancestor),
            _ if target == Self::OBJECT => self != Self::VOID,
            _ if self == Self::NULL => target.is_reference(),
            _ => self.is_numeric() && target.is_numeric() && target != Self::CHAR && self.rank() < target.rank(),
        }
    }
}

impl From<ExceptionClass> for Type {
    fn from(class: ExceptionClass) -> Self {
        Self::of(Base::Exception(class))
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self.base {
            Base::Exception(class) => class.name(),
            Base::Null => "null",
            Base::Integer => "int",
            Base::Object | Base::Class(_) | Base::Generic(_) => "Object",
            base => NAMES.iter().find(|row| row.1 == base).map_or("unknown", |row| row.0),
        })?;
        f.write_str(&"[]".repeat(self.dimensions.into()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_widens_to_char_and_char_not_to_short() {
        assert!(!Type::BYTE.widens_to(Type::CHAR));
        assert!(!Type::CHAR.widens_to(Type::SHORT));
        assert!(Type::CHAR.widens_to(Type::INT));
        assert!(Type::LONG.widens_to(Type::FLOAT));
    }

    #[test]
    fn an_array_takes_null_but_no_array_of_narrower_elements() {
        assert!(Type::NULL.widens_to(Type::INT.array()));
        assert!(!Type::INT.array().widens_to(Type::LONG.array()));
    }

    #[test]
    fn arithmetic_is_done_in_int_at_least() {
        assert_eq!(Type::BYTE.promoted_with(Type::CHAR), Type::INT);
        assert_eq!(Type::LONG.promoted_with(Type::FLOAT), Type::FLOAT);
    }
}
