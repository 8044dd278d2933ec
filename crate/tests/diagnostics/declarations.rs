//! Files, classes, fields and methods that are declared wrongly.

use super::asking::{report, running};
use tracewright::api::join_files;

#[test]
fn files() {
    let cases: &[(&str, &str)] = &[
        ("second_public_class", &join_files(&["public class A { } public class B { }".into(), "class C { }".into()]).0),
        ("late_import", "int n = 1; import java.util.Arrays;"),
        ("misspelt_import", "import java.util.Arays;"),
        ("foreign_import", "import shop.Till;"),
        ("import_of_a_package", "import java.util;"),
        ("import_in_lower_case", "import java.util.scanner;"),
        ("list_of_two_packages", "import java.awt.*; import java.util.*; class A { List<String> all; }"),
        ("missing_import", "class A { static void f(int[] a) { Arrays.sort(a); } }"),
        ("no_start", "static void f() { }"),
        ("two_starts", "@MAIN static void f() { } int n = 1;"),
        ("private_main", "class A { private static void main(String[] args) { } }"),
        ("start_with_parameters", "@MAIN static void f(int n) { }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn modifiers() {
    let cases: &[(&str, &str)] = &[
        ("before_a_class", "private class A { }"),
        ("before_a_field", "static native int n;"),
        ("before_a_method", "public private static void f() { }"),
        ("before_a_parameter", "static void f(static int n) { }"),
        ("before_a_local", "public int n = 1;"),
        ("before_an_exception", "try { } catch (static Exception e) { }"),
        ("misplaced_annotation", "@MAIN static int n;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn members() {
    let cases: &[(&str, &str)] = &[
        ("repeated_class", "class A { } class A { }"),
        ("statement_in_a_class", "class A { System.out.println(); }"),
        ("repeated_field", "static int n; static int n;"),
        ("method_without_a_body", "static void f();"),
        ("early_variadic_parameter", "static void f(int... all, int n) { }"),
        ("repeated_method", "static void f(int a) { } static void f(int b) { }"),
        ("repeated_variable", "int n = 1; long n = 2;"),
        ("field_before_its_declaration", "static int a = b; static int b = 1;"),
        ("chain_of_constants", &(0..10).map(|n| format!("static final int C{n} = C{};\n", n + 1)).collect::<String>()),
    ];
    insta::assert_snapshot!(report(running, cases));
}
