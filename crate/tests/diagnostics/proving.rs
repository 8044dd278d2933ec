//! What the provers refuse.

use super::asking::{deriving, proving, querying, querying_about, report};

/// Methods without contracts, each of which calls the next one `width` times.
fn chain_of_calls(length: usize, width: usize) -> String {
    let method = |n: usize| format!("static void f{n}() {{ {} }}\n", format!("f{}();", n + 1).repeat(width));
    let callers: String = (0..length).map(method).collect();
    format!("{callers}static int count;\nstatic void f{length}() {{ count++; }}")
}

#[test]
fn values() {
    let cases: &[(&str, &str)] = &[
        ("nothing_to_prove", "class A { }"),
        ("placeholder", "int n = INT(list(1, 2));"),
        ("object", "class A { int n; } static int f(A a) { return a.n; }"),
        ("fraction", "static int f(double d) { return (int) d; }"),
        ("library_method", "static int f(int n) { return Integer.bitCount(n); }"),
        ("operator", "static int f(int a, int b) { return a ^ b; }"),
        ("floor_by_a_variable", "static int f(int a, int b) { return Math.floorMod(a, b); }"),
        ("three_lengths", "static void f() { int[][][] cube = new int[1][1][1]; }"),
        ("sum_without_a_range", r"/*@ ensures (\sum int k; k != 0; k) == 0; */ static void f() { }"),
        ("element_of_fractions", "static void f(double[] all) { all[0] = 1; }"),
        ("nameless_library_method", "static String f() { return new Error().getClass().getName(); }"),
    ];
    insta::assert_snapshot!(report(proving, cases));
}

#[test]
fn strings() {
    let cases: &[(&str, &str)] = &[
        ("identity", "static boolean f(String a, String b) { return a == b; }"),
        ("stored_null", "static int f() { String s = null; return s.length(); }"),
        ("from_a_native_method", "static native String read(); static int f() { return read().length(); }"),
        ("fraction_in_a_string", "static int f(String s, double d) { return (s + d).length(); }"),
        ("equal_to_a_number", "static boolean f(String s) { return s.equals(1); }"),
    ];
    insta::assert_snapshot!(report(proving, cases));
}

#[test]
fn statements() {
    let cases: &[(&str, &str)] = &[
        ("stored_exception", "static void f() { try { throw new Error(); } catch (Error e) { throw e; } }"),
        ("assert_with_an_effect", "static void f(int n) { assert n++ > 0; }"),
        ("old_without_a_contract", r"static void g(int n) { /*@ assert \old(n) == n; */ } static void f() { g(1); }"),
        ("dependent_initializer", "class A { static int n = B.n; }\nclass B { static int n = 1; }\nint k = A.n;"),
        ("overflowing_initializer", "class A { static int n = 2147483647; static { n++; } } int k = A.n;"),
        ("endless_initializer", "class A { static int n = 1; static { while (n > 0) { } } } int k = A.n;"),
        ("deep_calls", &chain_of_calls(30, 1)),
        ("many_calls", &chain_of_calls(6, 6)),
    ];
    insta::assert_snapshot!(report(proving, cases));
}

#[test]
fn calculus() {
    let cases: &[(&str, &str)] = &[
        ("jump", "static void f(int n) { while (n > 0) { break; } }"),
        ("condition_with_an_effect", "static void f(int n) { while (n-- > 0) { } }"),
    ];
    insta::assert_snapshot!(report(deriving, cases));
}

#[test]
fn queries() {
    let cases: &[(&str, &str)] = &[("unknown_label", "@there: Verify(n > 0)")];
    insta::assert_snapshot!(report(querying, cases));
}

#[test]
fn queried_programs() {
    let cases: &[(&str, &str)] = &[
        ("caught_assert", "int n = 1; try { assert n > 0 : n; } catch (Error e) { } Label here;"),
        ("failing_initializer", "static int n = 1 / Math.abs(0); static int f() { Label here; return n; }"),
        (
            "string_from_a_recursion",
            "//@ ensures false;\nstatic String f(int k) { return k > 0 ? f(k - 1) : \"\"; }\n\
             int n = f(1).length(); Label here;",
        ),
    ];
    insta::assert_snapshot!(report(querying_about, cases));
}

#[test]
fn jml() {
    let using = |definitions: &str| format!("{definitions} /*@ ensures f(n) > 0; */ static void use(int n) {{ }}");
    let sources = [
        ("undefined", using("/*@ model static int f(int n); */")),
        ("ring", using("/*@ model static int f(int n) { return g(n); } model static int g(int n) { return f(n); } */")),
        ("summed", using(r"/*@ ensures \result == (\sum int k; 0 <= k < n; f(k)); model static int f(int n); */")),
    ];
    let mut cases: Vec<(&str, &str)> = sources.iter().map(|(name, source)| (*name, &**source)).collect();
    cases.extend([
        ("array_result", "/*@ model static int[] f(); */ /*@ ensures f().length > 0; */ static void g() { }"),
        ("filtered_maximum", r"/*@ ensures (\max int k; 0 <= k < 9 && k != 2; k) > 0; */ static void f() { }"),
        ("moving_frame", "static void f(int[] a) { /*@ loop_writes a[i]; */ for (int i = 0; i < 2; i++) a[i] = 0; }"),
        ("unfit_format", r#"static void f(int n) { System.out.printf("%f", n); }"#),
    ]);
    insta::assert_snapshot!(report(proving, &cases));
}
