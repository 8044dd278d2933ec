//! The part of Java's library that programs may use: names and signatures. `run` has the behaviour.
//!
//! A signature is `parameters > result`; `;` separates overloads. `N` stands for each of `int`, `long`, `float` and
//! `double`, `T` for the element type of the first argument, and `Chars` for `String` and `StringBuilder`.

use super::{Constant, Scalar, Type};

/// The owners of the methods that are called on a value.
pub const ON_STRING: &str = "a String";
pub const ON_BUILDER: &str = "a StringBuilder";
pub const ON_ARRAY: &str = "an array";
pub const ON_EXCEPTION: &str = "an exception";
/// The owner of constructors and of the skeleton language's helpers.
pub const BUILT_IN: &str = "";

pub struct Entry {
    pub owner: &'static str,
    pub name: &'static str,
    pub builtin: Builtin,
    signatures: &'static str,
}

macro_rules! library {
    ($($group:ident($functions:ident) {
        $($function:ident $(= $owner:tt . $name:literal $signatures:literal)*,)*
    })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Builtin { $($group($functions)),* }

        $(#[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $functions { $($function),* })*

        pub const ENTRIES: &[Entry] = &[$($($(Entry {
            owner: $owner,
            name: $name,
            builtin: Builtin::$group($functions::$function),
            signatures: $signatures,
        },)*)*)*];
    };
}

library! {
    System(SystemFn) {
        Print = "System.out"."print" "Object > void; char[] > void",
        Println = "System.out"."println" "> void; Object > void; char[] > void",
        Printf = "System.out"."printf" "String, Object... > void" = "System.out"."format" "String, Object... > void",
        ErrPrint = "System.err"."print" "Object > void; char[] > void",
        ErrPrintln = "System.err"."println" "> void; Object > void; char[] > void",
        ErrPrintf = "System.err"."printf" "String, Object... > void" = "System.err"."format" "String, Object... > void",
        Flush = "System.out"."flush" "> void" = "System.err"."flush" "> void",
        Exit = "System"."exit" "int > void",
        LineSeparator = "System"."lineSeparator" "> String",
        PrintStackTrace = ON_EXCEPTION."printStackTrace" "> void",
        Output,
    }
    Skeleton(SkeletonFn) {
        Distinct = BUILT_IN."__distinct" "T[], int > boolean",
        Implies = BUILT_IN."__impl" "boolean, boolean > boolean",
    }
    Exception(ExceptionFn) {
        New = BUILT_IN."new Exception" "> Throwable; String > Throwable"
            = BUILT_IN."new AssertionError" "> Throwable; Object > Throwable; String, Throwable > Throwable"
            = BUILT_IN."new IndexOutOfBoundsException" "> Throwable; String > Throwable; int > Throwable",
        NewWithCause = BUILT_IN."new Exception" "Throwable > Throwable; String, Throwable > Throwable",
        Message = ON_EXCEPTION."getMessage" "> String" = ON_EXCEPTION."getLocalizedMessage" "> String",
        Cause = ON_EXCEPTION."getCause" "> Throwable",
        Describe = ON_EXCEPTION."toString" "> String",
        ClassName,
        SimpleClassName,
    }
    Math(MathFn) {
        Abs = "Math"."abs" "N > N",
        Max = "Math"."max" "N, N > N" = "Integer"."max" "int, int > int" = "Long"."max" "long, long > long"
            = "Double"."max" "double, double > double",
        Min = "Math"."min" "N, N > N" = "Integer"."min" "int, int > int" = "Long"."min" "long, long > long"
            = "Double"."min" "double, double > double",
        Sum = "Integer"."sum" "int, int > int" = "Long"."sum" "long, long > long"
            = "Double"."sum" "double, double > double",
        Signum = "Math"."signum" "float > float; double > double" = "Integer"."signum" "int > int"
            = "Long"."signum" "long > int",
        Round = "Math"."round" "float > int; double > long",
        FloorDiv = "Math"."floorDiv" "int, int > int; long, long > long",
        FloorMod = "Math"."floorMod" "int, int > int; long, int > int; long, long > long",
        AddExact = "Math"."addExact" "int, int > int; long, long > long",
        SubtractExact = "Math"."subtractExact" "int, int > int; long, long > long",
        MultiplyExact = "Math"."multiplyExact" "int, int > int; long, long > long",
        ToIntExact = "Math"."toIntExact" "long > int",
        Floor = "Math"."floor" "double > double",
        Ceil = "Math"."ceil" "double > double",
        Rint = "Math"."rint" "double > double",
        Sqrt = "Math"."sqrt" "double > double",
        Cbrt = "Math"."cbrt" "double > double",
        Pow = "Math"."pow" "double, double > double",
        Hypot = "Math"."hypot" "double, double > double",
        Exp = "Math"."exp" "double > double",
        Log = "Math"."log" "double > double",
        Log10 = "Math"."log10" "double > double",
        Sin = "Math"."sin" "double > double",
        Cos = "Math"."cos" "double > double",
        Tan = "Math"."tan" "double > double",
        Asin = "Math"."asin" "double > double",
        Acos = "Math"."acos" "double > double",
        Atan = "Math"."atan" "double > double",
        Atan2 = "Math"."atan2" "double, double > double",
        ToRadians = "Math"."toRadians" "double > double",
        ToDegrees = "Math"."toDegrees" "double > double",
    }
    Number(NumberFn) {
        Parse = "Integer"."parseInt" "String > int; String, int > int"
            = "Long"."parseLong" "String > long; String, int > long" = "Double"."parseDouble" "String > double"
            = "Short"."parseShort" "String > short; String, int > short"
            = "Byte"."parseByte" "String > byte; String, int > byte"
            = "Float"."parseFloat" "String > float" = "Boolean"."parseBoolean" "String > boolean",
        Box = "Integer"."valueOf" "int > int; String > int; String, int > int"
            = "Long"."valueOf" "long > long; String > long" = "Double"."valueOf" "double > double; String > double"
            = "Float"."valueOf" "float > float; String > float"
            = "Character"."valueOf" "char > char" = "Boolean"."valueOf" "boolean > boolean; String > boolean",
        Show = "Integer"."toString" "int > String; int, int > String"
            = "Long"."toString" "long > String; long, int > String" = "Double"."toString" "double > String"
            = "Float"."toString" "float > String" = "Boolean"."toString" "boolean > String"
            = "Character"."toString" "char > String" = "Short"."toString" "short > String"
            = "Byte"."toString" "byte > String",
        Binary = "Integer"."toBinaryString" "int > String" = "Long"."toBinaryString" "long > String",
        Octal = "Integer"."toOctalString" "int > String" = "Long"."toOctalString" "long > String",
        Hex = "Integer"."toHexString" "int > String" = "Long"."toHexString" "long > String",
        Compare = "Integer"."compare" "int, int > int" = "Long"."compare" "long, long > int"
            = "Double"."compare" "double, double > int" = "Float"."compare" "float, float > int"
            = "Character"."compare" "char, char > int" = "Boolean"."compare" "boolean, boolean > int",
        BitCount = "Integer"."bitCount" "int > int" = "Long"."bitCount" "long > int",
        LeadingZeros = "Integer"."numberOfLeadingZeros" "int > int" = "Long"."numberOfLeadingZeros" "long > int",
        TrailingZeros = "Integer"."numberOfTrailingZeros" "int > int" = "Long"."numberOfTrailingZeros" "long > int",
        HighestOneBit = "Integer"."highestOneBit" "int > int" = "Long"."highestOneBit" "long > long",
        LowestOneBit = "Integer"."lowestOneBit" "int > int" = "Long"."lowestOneBit" "long > long",
        Reverse = "Integer"."reverse" "int > int" = "Long"."reverse" "long > long",
        IsNaN = "Double"."isNaN" "double > boolean" = "Float"."isNaN" "float > boolean",
        IsInfinite = "Double"."isInfinite" "double > boolean" = "Float"."isInfinite" "float > boolean",
        IsFinite = "Double"."isFinite" "double > boolean" = "Float"."isFinite" "float > boolean",
    }
    Character(CharFn) {
        IsDigit = "Character"."isDigit" "int > boolean",
        IsLetter = "Character"."isLetter" "int > boolean",
        IsLetterOrDigit = "Character"."isLetterOrDigit" "int > boolean",
        IsAlphabetic = "Character"."isAlphabetic" "int > boolean",
        IsUpperCase = "Character"."isUpperCase" "int > boolean",
        IsLowerCase = "Character"."isLowerCase" "int > boolean",
        IsWhitespace = "Character"."isWhitespace" "int > boolean",
        IsSpaceChar = "Character"."isSpaceChar" "int > boolean",
        ToUpperCase = "Character"."toUpperCase" "char > char; int > int",
        ToLowerCase = "Character"."toLowerCase" "char > char; int > int",
        NumericValue = "Character"."getNumericValue" "int > int",
        Digit = "Character"."digit" "int, int > int",
        ForDigit = "Character"."forDigit" "int, int > char",
        FromCodePoint = "Character"."toString" "int > String",
    }
    Text(TextFn) {
        New = BUILT_IN."new String" "> String; Chars > String; char[] > String; char[], int, int > String"
            = "String"."copyValueOf" "char[] > String" = "String"."valueOf" "char[] > String; char[], int, int > String",
        ValueOf = "String"."valueOf" "Object > String",
        Format = "String"."format" "String, Object... > String" = ON_STRING."formatted" "Object... > String",
        Join = "String"."join" "String, String... > String",
        Length = ON_STRING."length" "> int" = ON_BUILDER."length" "> int",
        IsEmpty = ON_STRING."isEmpty" "> boolean" = ON_BUILDER."isEmpty" "> boolean",
        IsBlank = ON_STRING."isBlank" "> boolean",
        CharAt = ON_STRING."charAt" "int > char",
        CodePointAt = ON_STRING."codePointAt" "int > int",
        Substring = ON_STRING."substring" "int > String; int, int > String",
        IndexOf = ON_STRING."indexOf" "int > int; int, int > int; String > int; String, int > int"
            = ON_BUILDER."indexOf" "String > int; String, int > int",
        LastIndexOf = ON_STRING."lastIndexOf" "int > int; int, int > int; String > int; String, int > int"
            = ON_BUILDER."lastIndexOf" "String > int; String, int > int",
        Contains = ON_STRING."contains" "Chars > boolean",
        StartsWith = ON_STRING."startsWith" "String > boolean; String, int > boolean",
        EndsWith = ON_STRING."endsWith" "String > boolean",
        Equals = ON_STRING."equals" "Object > boolean",
        ContentEquals = ON_STRING."contentEquals" "Chars > boolean",
        EqualsIgnoreCase = ON_STRING."equalsIgnoreCase" "String > boolean",
        CompareTo = ON_STRING."compareTo" "String > int" = ON_BUILDER."compareTo" "StringBuilder > int",
        CompareToIgnoreCase = ON_STRING."compareToIgnoreCase" "String > int",
        ToUpperCase = ON_STRING."toUpperCase" "> String",
        ToLowerCase = ON_STRING."toLowerCase" "> String",
        Trim = ON_STRING."trim" "> String",
        Strip = ON_STRING."strip" "> String",
        StripLeading = ON_STRING."stripLeading" "> String",
        StripTrailing = ON_STRING."stripTrailing" "> String",
        Concat = ON_STRING."concat" "String > String",
        Repeat = ON_STRING."repeat" "int > String",
        Replace = ON_STRING."replace" "char, char > String; Chars, Chars > String",
        ToCharArray = ON_STRING."toCharArray" "> char[]",
        HashCode = ON_STRING."hashCode" "> int",
        Intern = ON_STRING."intern" "> String",
        Itself = ON_STRING."toString" "> String",
    }
    Pattern(PatternFn) {
        Split = ON_STRING."split" "String > String[]; String, int > String[]",
        Matches = ON_STRING."matches" "String > boolean",
        ReplaceAll = ON_STRING."replaceAll" "String, String > String",
        ReplaceFirst = ON_STRING."replaceFirst" "String, String > String",
    }
    Builder(BuilderFn) {
        New = BUILT_IN."new StringBuilder" "> StringBuilder; int > StringBuilder; Chars > StringBuilder",
        Append = ON_BUILDER."append" "Object > StringBuilder",
        AppendChars = ON_BUILDER."append" "char[] > StringBuilder",
        Insert = ON_BUILDER."insert" "int, Object > StringBuilder",
        InsertChars = ON_BUILDER."insert" "int, char[] > StringBuilder",
        Delete = ON_BUILDER."delete" "int, int > StringBuilder",
        DeleteCharAt = ON_BUILDER."deleteCharAt" "int > StringBuilder",
        Replace = ON_BUILDER."replace" "int, int, String > StringBuilder",
        Reverse = ON_BUILDER."reverse" "> StringBuilder",
        SetCharAt = ON_BUILDER."setCharAt" "int, char > void",
        SetLength = ON_BUILDER."setLength" "int > void",
        CharAt = ON_BUILDER."charAt" "int > char",
        Substring = ON_BUILDER."substring" "int > String; int, int > String",
        ToString = ON_BUILDER."toString" "> String",
    }
    Arrays(ArrayFn) {
        Show = "Arrays"."toString" "T[] > String",
        DeepShow = "Arrays"."deepToString" "T[] > String",
        Equals = "Arrays"."equals" "T[], T[] > boolean",
        DeepEquals = "Arrays"."deepEquals" "T[], T[] > boolean",
        Fill = "Arrays"."fill" "T[], T > void; T[], int, int, T > void",
        Sort = "Arrays"."sort" "T[] > void; T[], int, int > void",
        BinarySearch = "Arrays"."binarySearch" "T[], T > int",
        CopyOf = "Arrays"."copyOf" "T[], int > T[]",
        CopyOfRange = "Arrays"."copyOfRange" "T[], int, int > T[]",
        Copy = "System"."arraycopy" "T[], int, T[], int, int > void",
        Clone = ON_ARRAY."clone" "> T[]",
        Identical = ON_ARRAY."equals" "T[] > boolean" = ON_BUILDER."equals" "Object > boolean",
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
            _ => false,
        }
    }

    /// The name as a program writes it.
    pub fn name(self) -> &'static str {
        ENTRIES.iter().find(|entry| entry.builtin == self).map_or("a library method", |entry| entry.name)
    }
}

#[derive(Clone, Debug)]
pub struct Signature {
    /// A variadic parameter has its array type.
    pub parameters: Vec<Type>,
    pub variadic: bool,
    pub result: Type,
}

impl Entry {
    /// All overloads, given the type that `T` stands for.
    pub fn overloads(&self, element: Type) -> Vec<Signature> {
        let mut texts: Vec<String> = Vec::new();
        for text in self.signatures.split(';') {
            if text.contains('N') {
                texts.extend(["int", "long", "float", "double"].map(|number| text.replace('N', number)));
            } else if text.contains("Chars") {
                texts.extend(["String", "StringBuilder"].map(|chars| text.replace("Chars", chars)));
            } else {
                texts.push(text.into());
            }
        }
        let read = |word: &str| {
            let stem = word.trim().trim_end_matches(['[', ']', '.']);
            let ty = if stem == "T" { element } else { Type::named(stem).unwrap_or(Type::OBJECT) };
            if stem == word.trim() { ty } else { ty.array() }
        };
        let signature = |text: &String| {
            let (parameters, result) = text.split_once('>')?;
            Some(Signature {
                parameters: parameters.split(',').filter(|word| !word.trim().is_empty()).map(read).collect(),
                variadic: parameters.contains("..."),
                result: read(result),
            })
        };
        texts.iter().filter_map(signature).collect()
    }
}

/// The library's classes with their packages.
pub const CLASSES: &[(&str, &str)] = &[
    ("System", "java.lang"),
    ("Math", "java.lang"),
    ("String", "java.lang"),
    ("Integer", "java.lang"),
    ("Long", "java.lang"),
    ("Double", "java.lang"),
    ("Float", "java.lang"),
    ("Short", "java.lang"),
    ("Byte", "java.lang"),
    ("Character", "java.lang"),
    ("Boolean", "java.lang"),
    ("Arrays", "java.util"),
];

pub fn constant(owner: &str, name: &str) -> Option<Constant> {
    let ty = match owner {
        "Integer" => Type::INT,
        "Character" => Type::CHAR,
        _ => Type::named(&owner.to_lowercase()).unwrap_or(Type::VOID),
    };
    let bits = || match ty {
        Type::FLOAT => Some(32),
        Type::DOUBLE => Some(64),
        _ => ty.bounds().map(|(low, high)| high.abs_diff(low).count_ones() as i32),
    };
    Some(Constant::Scalar(match (ty, name) {
        (Type::DOUBLE, "MAX_VALUE") => Scalar::Double(f64::MAX),
        (Type::DOUBLE, "MIN_VALUE") => Scalar::Double(f64::from_bits(1)),
        (Type::FLOAT, "MAX_VALUE") => Scalar::Float(f32::MAX),
        (Type::FLOAT, "MIN_VALUE") => Scalar::Float(f32::from_bits(1)),
        (Type::DOUBLE | Type::FLOAT, "NaN") => Scalar::Double(f64::NAN).convert(ty),
        (Type::DOUBLE | Type::FLOAT, "POSITIVE_INFINITY") => Scalar::Double(f64::INFINITY).convert(ty),
        (Type::DOUBLE | Type::FLOAT, "NEGATIVE_INFINITY") => Scalar::Double(f64::NEG_INFINITY).convert(ty),
        (_, "MIN_VALUE") => Scalar::Long(ty.bounds()?.0).convert(ty),
        (_, "MAX_VALUE") => Scalar::Long(ty.bounds()?.1).convert(ty),
        (_, "SIZE") => Scalar::Int(bits()?),
        (_, "BYTES") => Scalar::Int(bits()? / 8),
        (_, "PI") if owner == "Math" => Scalar::Double(std::f64::consts::PI),
        (_, "E") if owner == "Math" => Scalar::Double(std::f64::consts::E),
        _ => return None,
    }))
}
