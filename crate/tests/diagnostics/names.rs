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
        ("own_class", "class Box { } Box b;"),
        ("array_of_void", "void[] all;"),
        ("void_variable", "void nothing;"),
        ("many_dimensions", &format!("int{} all;", "[]".repeat(256))),
        ("no_exception", "static void f() throws String { }"),
        ("scanner", "Scanner in;"),
        ("random", "Random dice;"),
        ("collection", "ArrayList all;"),
        ("wrapper", "Integer n;"),
        ("object", "Object thing;"),
        ("thread", "Thread worker;"),
        ("locale", "Locale here;"),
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
        ("method_of_a_wrapper", "Integer.valueOf(1).intValue();"),
        ("class_of_a_string", r#""tea".getClass().getName();"#),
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
        ("random_number", "Math.random();"),
        ("clock", "System.nanoTime();"),
        ("stream", r#""tea".chars();"#),
        ("shallow_text_of_rows", "Arrays.toString(new int[1][1]);"),
        ("deep_text_of_a_row", "Arrays.deepToString(new int[1]);"),
        ("sorting_booleans", "Arrays.sort(new boolean[1]);"),
        ("special_exception", "new ExceptionInInitializerError();"),
        ("cause_that_is_not_taken", "new ArithmeticException(new Exception());"),
    ];
    insta::assert_snapshot!(report(running, cases));
}
