//! Names of variables, types and methods that mean nothing here, and calls that fit nothing.

use super::asking::{report, running};

#[test]
fn variables() {
    let cases: &[(&str, &str)] = &[
        ("unknown", "n = 1;"),
        ("misspelt", "int count = 0; cuont++;"),
        ("out_of_scope", "{ int n = 1; } n++;"),
        ("private", "class A { private static int n; } A.n = 1;"),
        ("unknown_field", "class A { } A.n = 1;"),
        ("unknown_constant", "double d = Math.TAU;"),
        ("length_of_a_string", r#"int n = "tea".length;"#),
        ("field_of_a_number", "int n = 1; n = n.size;"),
        ("other_package", "java.time.Instant.now();"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn types() {
    let cases: &[(&str, &str)] = &[
        ("unknown", "Money m;"),
        ("array_of_void", "void[] all;"),
        ("void_variable", "void nothing;"),
        ("many_dimensions", &format!("int{} all;", "[]".repeat(256))),
        ("no_exception", "static void f() throws String { }"),
        ("file", "File notes;"),
        ("reflection", "Method m;"),
        ("window", "JFrame window;"),
        ("date", "LocalDate today;"),
        ("thread", "Thread worker;"),
        ("rest_of_the_library", "BitSet bits;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn calls() {
    let cases: &[(&str, &str)] = &[
        ("unknown_method", "greet();"),
        ("method_without_its_class", "println(1);"),
        ("unknown_method_of_a_class", "class A { } A.f();"),
        ("method_of_a_number", "int n = 1; n.equals(1);"),
        ("reflection", r#""tea".getClass().getMethods();"#),
        ("class_of_a_primitive", "Object type = int.class;"),
        ("ambiguous", "static void f(int a, long b) { } static void f(long a, int b) { } f(1, 1);"),
        ("unfit_for_an_own_method", r#"static void f(int n) { } f("one");"#),
        ("unfit_for_the_library", r#"Math.sqrt("two");"#),
        ("unfit_for_the_library_beside_a_namesake", r#"static void sqrt() { } Math.sqrt("two");"#),
        ("bare_null", "System.out.println(null);"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn library() {
    let cases: &[(&str, &str)] = &[
        ("misspelt_method", r#""tea".lenght();"#),
        ("missing_method", "Math.sinh(1);"),
        ("size_of_an_array", "int[] a = {1}; a.size();"),
        ("missing_method_of_a_builder", "new StringBuilder().capacity();"),
        ("missing_method_of_an_exception", "new Exception().getStackTrace();"),
        ("stream", r#""tea".chars();"#),
        ("deep_text_of_a_row", "Arrays.deepToString(new int[1]);"),
        ("sorting_booleans", "Arrays.sort(new boolean[1]);"),
        ("cause_that_is_not_taken", "new ArithmeticException(new Exception());"),
    ];
    insta::assert_snapshot!(report(running, cases));
}
