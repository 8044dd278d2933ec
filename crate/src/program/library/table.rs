//! Every library method, with the names and the overloads under which a program can call it.
//!
//! A row is `Function = Home."name" (parameters -> result) …`, with a further `= …` for each other name. The words for
//! types are those of `type_pattern!`, and any other does not compile. A row without `=` has no name of its own: the
//! checker recognises its use.

use super::{
    Entry, Home,
    signature::{Overload, TypePattern},
};
use crate::program::{Base, ExceptionClass, Type};

macro_rules! type_pattern {
    (void) => {
        TypePattern::Exactly(Type::VOID)
    };
    (boolean) => {
        TypePattern::Exactly(Type::BOOLEAN)
    };
    (byte) => {
        TypePattern::Exactly(Type::BYTE)
    };
    (short) => {
        TypePattern::Exactly(Type::SHORT)
    };
    (char) => {
        TypePattern::Exactly(Type::CHAR)
    };
    (int) => {
        TypePattern::Exactly(Type::INT)
    };
    (long) => {
        TypePattern::Exactly(Type::LONG)
    };
    (float) => {
        TypePattern::Exactly(Type::FLOAT)
    };
    (double) => {
        TypePattern::Exactly(Type::DOUBLE)
    };
    (String) => {
        TypePattern::Exactly(Type::STRING)
    };
    (StringBuilder) => {
        TypePattern::Exactly(Type::BUILDER)
    };
    (Object) => {
        TypePattern::Exactly(Type::OBJECT)
    };
    (Throwable) => {
        TypePattern::Exactly(Type::of(Base::Exception(ExceptionClass::Throwable)))
    };
    (N) => {
        TypePattern::EachOf(&[Type::INT, Type::LONG, Type::FLOAT, Type::DOUBLE])
    };
    (Chars) => {
        TypePattern::EachOf(&[Type::STRING, Type::BUILDER])
    };
    (T) => {
        TypePattern::Element
    };
    ($element:ident[]) => {
        TypePattern::ArrayOf(&type_pattern!($element))
    };
}

/// Takes one parameter at a time, and gathers those that it has read in the square brackets.
macro_rules! overload {
    ([$($read:expr,)*] -> $($result:tt)+) => {
        Overload { parameters: &[$($read),*], variadic: false, result: type_pattern!($($result)+) }
    };
    ([$($read:expr,)*] $last:ident... -> $($result:tt)+) => {
        Overload { variadic: true, ..overload!([$($read,)*] $last[] -> $($result)+) }
    };
    ([$($read:expr,)*] , $($rest:tt)+) => { overload!([$($read,)*] $($rest)+) };
    ([$($read:expr,)*] $next:ident[] $($rest:tt)+) => { overload!([$($read,)* type_pattern!($next[]),] $($rest)+) };
    ([$($read:expr,)*] $next:ident $($rest:tt)+) => { overload!([$($read,)* type_pattern!($next),] $($rest)+) };
}

macro_rules! library {
    ($($group:ident($functions:ident) {
        $($function:ident $(= $home:ident . $name:literal $(($($overload:tt)+))+)*,)*
    })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Builtin { $($group($functions)),* }

        $(#[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $functions { $($function),* })*

        pub const ENTRIES: &[Entry] = &[$($($(Entry {
            owner: Home::$home.name(),
            name: $name,
            builtin: Builtin::$group($functions::$function),
            home: Home::$home,
            patterns: &[$(overload!([] $($overload)+)),+],
        },)*)*)*];
    };
}

library! {
    System(SystemFn) {
        Print = SystemOut."print" (Object -> void) (char[] -> void),
        Println = SystemOut."println" (-> void) (Object -> void) (char[] -> void),
        Printf = SystemOut."printf" (String, Object... -> void)
            = SystemOut."format" (String, Object... -> void),
        ErrPrint = SystemErr."print" (Object -> void) (char[] -> void),
        ErrPrintln = SystemErr."println" (-> void) (Object -> void) (char[] -> void),
        ErrPrintf = SystemErr."printf" (String, Object... -> void)
            = SystemErr."format" (String, Object... -> void),
        Flush = SystemOut."flush" (-> void)
            = SystemErr."flush" (-> void),
        Exit = System."exit" (int -> void),
        LineSeparator = System."lineSeparator" (-> String),
        PrintStackTrace = OnException."printStackTrace" (-> void),
        Output,
    }
    Skeleton(SkeletonFn) {
        Distinct = BuiltIn."__distinct" (T[], int -> boolean),
        Implies = BuiltIn."__impl" (boolean, boolean -> boolean),
    }
    Native(NativeFn) {
        Refuse = Native."refuse" (String -> void),
        Seed = Native."seed" (-> long),
        Clock = Native."clock" (-> long),
        Address = Native."address" (Object -> int),
        Unordered = Native."unordered" (-> void),
        SecondReader = Native."secondReader" (-> void),
        Chances = Native."chances" (-> int),
        Forget = Native."forget" (int -> void),
        Read = Native."read" (-> String),
        CloseOutput = Native."closeOutput" (-> void),
        Find = Native."find" (String, String, int -> int[]),
        Bits = Native."bits" (float -> int) (double -> long),
        FromBits = Native."fromBits" (long -> double),
        ClassName = Native."className" (Object -> String),
        SimpleClassName = Native."simpleClassName" (Object -> String),
        Duplicate = Native."duplicate" (Object -> Object),
        Place = Native."place" (-> long),
        Uncaught = Native."uncaught" (Object, String -> void),
        PieceArgument = Native."pieceArgument" (String, int -> int),
        FormatPiece = Native."formatPiece" (String, Object[], int -> String),
    }
    Exception(ExceptionFn) {
        New = BuiltIn."new Exception" (-> Throwable) (String -> Throwable)
            = BuiltIn."new AssertionError" (-> Throwable) (Object -> Throwable) (String, Throwable -> Throwable)
            = BuiltIn."new IndexOutOfBoundsException" (-> Throwable) (String -> Throwable) (int -> Throwable),
        NewWithCause = BuiltIn."new Exception" (Throwable -> Throwable) (String, Throwable -> Throwable),
        Message = OnException."getMessage" (-> String)
            = OnException."getLocalizedMessage" (-> String),
        Cause = OnException."getCause" (-> Throwable),
        Describe = OnException."toString" (-> String),
        ClassName,
        SimpleClassName,
    }
    Math(MathFn) {
        Abs = Math."abs" (N -> N),
        Max = Math."max" (N, N -> N)
            = Integer."max" (int, int -> int)
            = Long."max" (long, long -> long)
            = Double."max" (double, double -> double),
        Min = Math."min" (N, N -> N)
            = Integer."min" (int, int -> int)
            = Long."min" (long, long -> long)
            = Double."min" (double, double -> double),
        Sum = Integer."sum" (int, int -> int)
            = Long."sum" (long, long -> long)
            = Double."sum" (double, double -> double),
        Signum = Math."signum" (float -> float) (double -> double)
            = Integer."signum" (int -> int)
            = Long."signum" (long -> int),
        Round = Math."round" (float -> int) (double -> long),
        FloorDiv = Math."floorDiv" (int, int -> int) (long, long -> long),
        FloorMod = Math."floorMod" (int, int -> int) (long, int -> int) (long, long -> long),
        AddExact = Math."addExact" (int, int -> int) (long, long -> long),
        SubtractExact = Math."subtractExact" (int, int -> int) (long, long -> long),
        MultiplyExact = Math."multiplyExact" (int, int -> int) (long, long -> long),
        ToIntExact = Math."toIntExact" (long -> int),
        Floor = Math."floor" (double -> double),
        Ceil = Math."ceil" (double -> double),
        Rint = Math."rint" (double -> double),
        Sqrt = Math."sqrt" (double -> double),
        Cbrt = Math."cbrt" (double -> double),
        Pow = Math."pow" (double, double -> double),
        Hypot = Math."hypot" (double, double -> double),
        Exp = Math."exp" (double -> double),
        Log = Math."log" (double -> double),
        Log10 = Math."log10" (double -> double),
        Sin = Math."sin" (double -> double),
        Cos = Math."cos" (double -> double),
        Tan = Math."tan" (double -> double),
        Asin = Math."asin" (double -> double),
        Acos = Math."acos" (double -> double),
        Atan = Math."atan" (double -> double),
        Atan2 = Math."atan2" (double, double -> double),
        ToRadians = Math."toRadians" (double -> double),
        ToDegrees = Math."toDegrees" (double -> double),
    }
    Number(NumberFn) {
        Parse = Integer."parseInt" (String -> int) (String, int -> int)
            = Long."parseLong" (String -> long) (String, int -> long)
            = Double."parseDouble" (String -> double)
            = Short."parseShort" (String -> short) (String, int -> short)
            = Byte."parseByte" (String -> byte) (String, int -> byte)
            = Float."parseFloat" (String -> float)
            = Boolean."parseBoolean" (String -> boolean),
        Box = Integer."valueOf" (int -> int) (String -> int) (String, int -> int)
            = Long."valueOf" (long -> long) (String -> long)
            = Double."valueOf" (double -> double) (String -> double)
            = Float."valueOf" (float -> float) (String -> float)
            = Character."valueOf" (char -> char)
            = Boolean."valueOf" (boolean -> boolean) (String -> boolean),
        Show = Integer."toString" (int -> String) (int, int -> String)
            = Long."toString" (long -> String) (long, int -> String)
            = Double."toString" (double -> String)
            = Float."toString" (float -> String)
            = Boolean."toString" (boolean -> String)
            = Character."toString" (char -> String)
            = Short."toString" (short -> String)
            = Byte."toString" (byte -> String),
        Binary = Integer."toBinaryString" (int -> String)
            = Long."toBinaryString" (long -> String),
        Octal = Integer."toOctalString" (int -> String)
            = Long."toOctalString" (long -> String),
        Hex = Integer."toHexString" (int -> String)
            = Long."toHexString" (long -> String),
        Compare = Integer."compare" (int, int -> int)
            = Long."compare" (long, long -> int)
            = Double."compare" (double, double -> int)
            = Float."compare" (float, float -> int)
            = Character."compare" (char, char -> int)
            = Boolean."compare" (boolean, boolean -> int),
        BitCount = Integer."bitCount" (int -> int)
            = Long."bitCount" (long -> int),
        LeadingZeros = Integer."numberOfLeadingZeros" (int -> int)
            = Long."numberOfLeadingZeros" (long -> int),
        TrailingZeros = Integer."numberOfTrailingZeros" (int -> int)
            = Long."numberOfTrailingZeros" (long -> int),
        HighestOneBit = Integer."highestOneBit" (int -> int)
            = Long."highestOneBit" (long -> long),
        LowestOneBit = Integer."lowestOneBit" (int -> int)
            = Long."lowestOneBit" (long -> long),
        Reverse = Integer."reverse" (int -> int)
            = Long."reverse" (long -> long),
        IsNaN = Double."isNaN" (double -> boolean)
            = Float."isNaN" (float -> boolean),
        IsInfinite = Double."isInfinite" (double -> boolean)
            = Float."isInfinite" (float -> boolean),
        IsFinite = Double."isFinite" (double -> boolean)
            = Float."isFinite" (float -> boolean),
    }
    Character(CharFn) {
        IsDigit = Character."isDigit" (int -> boolean),
        IsLetter = Character."isLetter" (int -> boolean),
        IsLetterOrDigit = Character."isLetterOrDigit" (int -> boolean),
        IsAlphabetic = Character."isAlphabetic" (int -> boolean),
        IsUpperCase = Character."isUpperCase" (int -> boolean),
        IsLowerCase = Character."isLowerCase" (int -> boolean),
        IsWhitespace = Character."isWhitespace" (int -> boolean),
        IsSpaceChar = Character."isSpaceChar" (int -> boolean),
        ToUpperCase = Character."toUpperCase" (char -> char) (int -> int),
        ToLowerCase = Character."toLowerCase" (char -> char) (int -> int),
        NumericValue = Character."getNumericValue" (int -> int),
        Digit = Character."digit" (int, int -> int),
        ForDigit = Character."forDigit" (int, int -> char),
        FromCodePoint = Character."toString" (int -> String),
    }
    Text(TextFn) {
        New = BuiltIn."new String" (-> String) (Chars -> String) (char[] -> String) (char[], int, int -> String)
            = String."copyValueOf" (char[] -> String)
            = String."valueOf" (char[] -> String) (char[], int, int -> String),
        ValueOf = String."valueOf" (Object -> String),
        Format = String."format" (String, Object... -> String)
            = OnString."formatted" (Object... -> String),
        Join = String."join" (String, String... -> String),
        Length = OnString."length" (-> int)
            = OnBuilder."length" (-> int),
        IsEmpty = OnString."isEmpty" (-> boolean)
            = OnBuilder."isEmpty" (-> boolean),
        IsBlank = OnString."isBlank" (-> boolean),
        CharAt = OnString."charAt" (int -> char),
        CodePointAt = OnString."codePointAt" (int -> int),
        Substring = OnString."substring" (int -> String) (int, int -> String),
        IndexOf = OnString."indexOf" (int -> int) (int, int -> int) (String -> int) (String, int -> int)
            = OnBuilder."indexOf" (String -> int) (String, int -> int),
        LastIndexOf = OnString."lastIndexOf" (int -> int) (int, int -> int) (String -> int) (String, int -> int)
            = OnBuilder."lastIndexOf" (String -> int) (String, int -> int),
        Contains = OnString."contains" (Chars -> boolean),
        StartsWith = OnString."startsWith" (String -> boolean) (String, int -> boolean),
        EndsWith = OnString."endsWith" (String -> boolean),
        Equals = OnString."equals" (Object -> boolean),
        ContentEquals = OnString."contentEquals" (Chars -> boolean),
        EqualsIgnoreCase = OnString."equalsIgnoreCase" (String -> boolean),
        CompareTo = OnString."compareTo" (String -> int)
            = OnBuilder."compareTo" (StringBuilder -> int),
        CompareToIgnoreCase = OnString."compareToIgnoreCase" (String -> int),
        ToUpperCase = OnString."toUpperCase" (-> String),
        ToLowerCase = OnString."toLowerCase" (-> String),
        Trim = OnString."trim" (-> String),
        Strip = OnString."strip" (-> String),
        StripLeading = OnString."stripLeading" (-> String),
        StripTrailing = OnString."stripTrailing" (-> String),
        Concat = OnString."concat" (String -> String),
        Repeat = OnString."repeat" (int -> String),
        Replace = OnString."replace" (char, char -> String) (Chars, Chars -> String),
        ToCharArray = OnString."toCharArray" (-> char[]),
        HashCode = OnString."hashCode" (-> int),
        Intern = OnString."intern" (-> String),
        Itself = OnString."toString" (-> String),
    }
    Pattern(PatternFn) {
        Split = OnString."split" (String -> String[]) (String, int -> String[]),
        Matches = OnString."matches" (String -> boolean),
        ReplaceAll = OnString."replaceAll" (String, String -> String),
        ReplaceFirst = OnString."replaceFirst" (String, String -> String),
    }
    Builder(BuilderFn) {
        New = BuiltIn."new StringBuilder" (-> StringBuilder) (int -> StringBuilder) (Chars -> StringBuilder),
        Append = OnBuilder."append" (Object -> StringBuilder),
        AppendChars = OnBuilder."append" (char[] -> StringBuilder),
        Insert = OnBuilder."insert" (int, Object -> StringBuilder),
        InsertChars = OnBuilder."insert" (int, char[] -> StringBuilder),
        Delete = OnBuilder."delete" (int, int -> StringBuilder),
        DeleteCharAt = OnBuilder."deleteCharAt" (int -> StringBuilder),
        Replace = OnBuilder."replace" (int, int, String -> StringBuilder),
        Reverse = OnBuilder."reverse" (-> StringBuilder),
        SetCharAt = OnBuilder."setCharAt" (int, char -> void),
        SetLength = OnBuilder."setLength" (int -> void),
        CharAt = OnBuilder."charAt" (int -> char),
        Substring = OnBuilder."substring" (int -> String) (int, int -> String),
        ToString = OnBuilder."toString" (-> String),
    }
    Arrays(ArrayFn) {
        Show = Arrays."toString" (T[] -> String),
        DeepShow = Arrays."deepToString" (T[] -> String),
        Equals = Arrays."equals" (T[], T[] -> boolean),
        DeepEquals = Arrays."deepEquals" (T[], T[] -> boolean),
        Fill = Arrays."fill" (T[], T -> void) (T[], int, int, T -> void),
        Sort = Arrays."sort" (T[] -> void) (T[], int, int -> void),
        BinarySearch = Arrays."binarySearch" (T[], T -> int),
        CopyOf = Arrays."copyOf" (T[], int -> T[]),
        CopyOfRange = Arrays."copyOfRange" (T[], int, int -> T[]),
        Copy = System."arraycopy" (T[], int, T[], int, int -> void),
        Clone = OnArray."clone" (-> T[]),
        Identical = OnArray."equals" (T[] -> boolean)
            = OnBuilder."equals" (Object -> boolean),
    }
}
