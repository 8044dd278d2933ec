//! Where a library method belongs: what a call has before its dot.

/// The names of the homes whose methods are called on a value, as messages have them.
pub const ON_STRING: &str = "a String";
pub const ON_BUILDER: &str = "a StringBuilder";
pub const ON_ARRAY: &str = "an array";
pub const ON_EXCEPTION: &str = "an exception";
/// The owner of constructors and of the skeleton language's helpers.
pub const BUILT_IN: &str = "";

macro_rules! homes {
    (classes { $($class:ident in $package:literal,)* } others { $($other:ident = $name:expr,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Home { $($class,)* $($other,)* }

        /// The library's classes with their packages.
        pub const CLASSES: &[(&str, &str)] = &[$((stringify!($class), $package)),*];

        impl Home {
            /// The class with this simple name, and its package.
            pub fn of_class(name: &str) -> Option<(Self, &'static str)> {
                match name {
                    $(stringify!($class) => Some((Self::$class, $package)),)*
                    _ => None,
                }
            }

            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$class => stringify!($class),)*
                    $(Self::$other => $name,)*
                }
            }
        }
    };
}

homes! {
    classes {
        System in "java.lang",
        Math in "java.lang",
        String in "java.lang",
        Integer in "java.lang",
        Long in "java.lang",
        Double in "java.lang",
        Float in "java.lang",
        Short in "java.lang",
        Byte in "java.lang",
        Character in "java.lang",
        Boolean in "java.lang",
        Arrays in "java.util",
    }
    others {
        SystemOut = "System.out",
        SystemErr = "System.err",
        OnString = ON_STRING,
        OnBuilder = ON_BUILDER,
        OnArray = ON_ARRAY,
        OnException = ON_EXCEPTION,
        BuiltIn = BUILT_IN,
        Native = "Native",
    }
}
