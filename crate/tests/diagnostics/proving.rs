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
        ("fraction", "static int f(double d) { return (int) d; }"),
        ("library_method", "static int f(int n) { return Integer.bitCount(n); }"),
        ("code_point", "static boolean f(int c) { return Character.isDigit(c); }"),
        ("given_builder", "static int f(StringBuilder b) { return b.length(); }"),
        ("builder_with_room", "static int f(int n) { StringBuilder b = new StringBuilder(n); return b.length(); }"),
        ("word_in_a_formula", "/*@ requires all[0].isEmpty(); */ static void f(String[] all) { }"),
        ("changed_words", r#"static int f(String[] all) { all[0] = "a"; return all[0].length(); }"#),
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
        ("several_terms", "static void f(int m, int n) { /*@ decreases m, n; */ while (n > 0) n--; }"),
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
        ("undefined", using("static native int g(); static /*@ pure */ int f(int n) { n++; return g(); }")),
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

#[test]
fn objects() {
    let cases: &[(&str, &str)] = &[
        ("library_class", "static void f() { new Random(); }"),
        ("library_method", "class A { int f() { return hashCode(); } }"),
        ("printed_object", "class A { void f() { System.out.println(this); } }"),
        ("enum", "enum E { A } static boolean f(E e) { return e == E.A; }"),
        ("field_of_fractions", "class A { double d; void f() { d += 1; } }"),
        ("test_for_an_array", "class A { boolean f(Object o) { return o instanceof int[]; } }"),
        ("covariant_array", "class A { Object[] f(A[] all) { return all; } }"),
        ("lambda", "class A { void f() { Runnable r = () -> { }; } }"),
        ("local_class", "class A { void f() { class B { } } }"),
        ("static_through_an_object", "class A { static int n; void f() { this.n = 1; } }"),
        ("box", "class A { int f(Integer n) { return n; } }"),
        ("counting_in_a_box", "class A { void f(Integer n) { n++; } }"),
        ("box_of_another_kind", "static long f(List<Integer> all) { return all.get(0).longValue(); }"),
        ("box_from_a_list", "static boolean f(List<Integer> all) { return all.get(0) == all.get(1); }"),
        ("list_method", "static int f(List<Integer> all) { return all.indexOf(1); }"),
        ("copied_list", "static void f(List<Integer> all) { List<Integer> copy = new ArrayList<>(all); }"),
        ("list_as_an_object", "static void f(List<Integer> all) { Object o = all; }"),
        ("builder_method", "class A { void f() { StringBuilder b = new StringBuilder(); b.setLength(2); } }"),
        ("string_method", "class A { String f(String s) { return s.trim(); } }"),
        ("switch_on_a_string", r#"class A { void f(String s) { switch (s) { case "a": } } }"#),
        ("joined_in_a_formula", r#"class A { /*@ requires s.equals(s + "a"); */ void f(String s) { } }"#),
        ("overridden_helper", "class A { /*@ helper */ void f() { } } class B extends A { void f() { } }"),
        (
            "inherited_implementation",
            "interface I { void f(); } class A { public void f() { } } class B extends A implements I { }",
        ),
        (
            "foreign_static_invariant",
            "class A { static int n; } class B { /*@ static invariant A.n > 0; */ static void f() { } }",
        ),
        (
            "distant_exception",
            "class E extends Exception { } class F extends E { } static void f() { try { throw new F(); } catch (F e) { } }",
        ),
        (
            "looking_into_an_exception",
            "class E extends Exception { int n; } /*@ signals (E e) e.n > 0; */ static void f() { }",
        ),
        ("super_in_a_formula", "class A { int n; /*@ requires super.n > 0; */ void f() { } }"),
        ("unbounded_ghost_field", r"class A { /*@ ghost \bigint n; */ }"),
        ("ghost_with_an_effect", "class A { /*@ ghost int n = f(); */ int f() { return 1; } }"),
        ("elements_of_a_number", r"class A { /*@ requires \nonnullelements(n); */ void f(int n) { } }"),
    ];
    insta::assert_snapshot!(report(proving, cases));
}

#[test]
fn quantifiers_in_skeletons() {
    let cases: &[(&str, &str)] = &[
        ("no_bound", r"ASSERT(\forall int k; k > 0; k != 0);"),
        ("other_type", r"ASSERT(\forall long k; 0 < k < 3; k != 0);"),
        ("outside_an_annotation", r"boolean b = (\forall int k; 0 < k < 3; k != 0);"),
    ];
    insta::assert_snapshot!(report(proving, cases));
}
