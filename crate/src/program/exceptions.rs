//! The standard exception classes.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum ExceptionClass {
    Throwable,
    Exception,
    Error,
    Runtime,
    Arithmetic,
    IndexOutOfBounds,
    ArrayIndexOutOfBounds,
    StringIndexOutOfBounds,
    NegativeArraySize,
    NullPointer,
    IllegalArgument,
    NumberFormat,
    IllegalState,
    UnsupportedOperation,
    ClassCast,
    Interrupted,
    Io,
    FileNotFound,
    NoSuchElement,
    InputMismatch,
    Assertion,
    StackOverflow,
    InInitializer,
    NoClassDefinition,
    IllegalFormat,
    IllegalFormatConversion,
    MissingFormatArgument,
    UnknownFormatConversion,
    ArrayStore,
    /// In proofs, these stand for the program's own classes that extend `Exception`.
    OwnChecked1,
    OwnChecked2,
    OwnChecked3,
    OwnChecked4,
    /// And these for those that extend `RuntimeException`.
    OwnUnchecked1,
    OwnUnchecked2,
    OwnUnchecked3,
    OwnUnchecked4,
}

use ExceptionClass::*;

/// Each class with its package, its name and its parent, in the order of the enum.
const CLASSES: &[(ExceptionClass, &str, &str, Option<ExceptionClass>)] = &[
    (Throwable, "java.lang", "Throwable", None),
    (Exception, "java.lang", "Exception", Some(Throwable)),
    (Error, "java.lang", "Error", Some(Throwable)),
    (Runtime, "java.lang", "RuntimeException", Some(Exception)),
    (Arithmetic, "java.lang", "ArithmeticException", Some(Runtime)),
    (IndexOutOfBounds, "java.lang", "IndexOutOfBoundsException", Some(Runtime)),
    (ArrayIndexOutOfBounds, "java.lang", "ArrayIndexOutOfBoundsException", Some(IndexOutOfBounds)),
    (StringIndexOutOfBounds, "java.lang", "StringIndexOutOfBoundsException", Some(IndexOutOfBounds)),
    (NegativeArraySize, "java.lang", "NegativeArraySizeException", Some(Runtime)),
    (NullPointer, "java.lang", "NullPointerException", Some(Runtime)),
    (IllegalArgument, "java.lang", "IllegalArgumentException", Some(Runtime)),
    (NumberFormat, "java.lang", "NumberFormatException", Some(IllegalArgument)),
    (IllegalState, "java.lang", "IllegalStateException", Some(Runtime)),
    (UnsupportedOperation, "java.lang", "UnsupportedOperationException", Some(Runtime)),
    (ClassCast, "java.lang", "ClassCastException", Some(Runtime)),
    (Interrupted, "java.lang", "InterruptedException", Some(Exception)),
    (Io, "java.io", "IOException", Some(Exception)),
    (FileNotFound, "java.io", "FileNotFoundException", Some(Io)),
    (NoSuchElement, "java.util", "NoSuchElementException", Some(Runtime)),
    (InputMismatch, "java.util", "InputMismatchException", Some(NoSuchElement)),
    (Assertion, "java.lang", "AssertionError", Some(Error)),
    (StackOverflow, "java.lang", "StackOverflowError", Some(Error)),
    (InInitializer, "java.lang", "ExceptionInInitializerError", Some(Error)),
    (NoClassDefinition, "java.lang", "NoClassDefFoundError", Some(Error)),
    (IllegalFormat, "java.util", "IllegalFormatException", Some(IllegalArgument)),
    (IllegalFormatConversion, "java.util", "IllegalFormatConversionException", Some(IllegalFormat)),
    (MissingFormatArgument, "java.util", "MissingFormatArgumentException", Some(IllegalFormat)),
    (UnknownFormatConversion, "java.util", "UnknownFormatConversionException", Some(IllegalFormat)),
    (ArrayStore, "java.lang", "ArrayStoreException", Some(Runtime)),
    (OwnChecked1, "", "", Some(Exception)),
    (OwnChecked2, "", "", Some(Exception)),
    (OwnChecked3, "", "", Some(Exception)),
    (OwnChecked4, "", "", Some(Exception)),
    (OwnUnchecked1, "", "", Some(Runtime)),
    (OwnUnchecked2, "", "", Some(Runtime)),
    (OwnUnchecked3, "", "", Some(Runtime)),
    (OwnUnchecked4, "", "", Some(Runtime)),
];

impl ExceptionClass {
    pub fn named(name: &str) -> Option<Self> {
        CLASSES[..OwnChecked1 as usize].iter().find(|row| row.2 == name).map(|row| row.0)
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        CLASSES[..OwnChecked1 as usize].iter().map(|row| row.2)
    }

    /// Those that can stand for the program's own subclasses of this one.
    pub(super) fn stand_ins(self) -> impl Iterator<Item = Self> {
        CLASSES[OwnChecked1 as usize..].iter().filter(move |row| row.3 == Some(self)).map(|row| row.0)
    }

    pub fn package(self) -> &'static str {
        CLASSES[self as usize].1
    }

    pub fn name(self) -> &'static str {
        CLASSES[self as usize].2
    }

    pub fn qualified_name(self) -> String {
        format!("{}.{}", self.package(), self.name())
    }

    fn ancestors(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |class| CLASSES[*class as usize].3)
    }

    pub fn is_a(self, ancestor: Self) -> bool {
        self.ancestors().any(|class| class == ancestor)
    }

    pub fn common_ancestor(self, other: Self) -> Self {
        self.ancestors().find(|ancestor| other.is_a(*ancestor)).unwrap_or(Throwable)
    }

    /// Whether a method must catch or declare it.
    pub fn is_checked(self) -> bool {
        !self.is_a(Runtime) && !self.is_a(Error)
    }

    /// The others have constructors with special meanings.
    pub fn can_be_constructed(self) -> bool {
        self < InInitializer
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_is_in_the_order_of_the_enum() {
        assert!(CLASSES.iter().enumerate().all(|(position, row)| row.0 as usize == position));
    }

    #[test]
    fn a_class_comes_after_its_parent() {
        assert!(CLASSES.iter().all(|row| row.3 < Some(row.0)));
    }

    #[test]
    fn ancestors_decide_what_is_common_and_what_is_checked() {
        assert_eq!(NumberFormat.common_ancestor(Arithmetic), Runtime);
        assert_eq!([FileNotFound, NumberFormat, Assertion].map(ExceptionClass::is_checked), [true, false, false]);
    }
}
