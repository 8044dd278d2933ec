//! Literals, operators and conversions whose types do not fit.

use super::asking::{report, running};

#[test]
fn numbers() {
    let cases: &[(&str, &str)] = &[
        ("malformed", "int n = 2nd;"),
        ("hexadecimal_fraction", "double d = 0x1p3;"),
        ("beyond_float", "float f = 1e39f;"),
        ("bad_octal", "int month = 09;"),
        ("beyond_int", "int n = 2147483648;"),
        ("beyond_long", "long n = 9223372036854775808L;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn operators() {
    let cases: &[(&str, &str)] = &[
        ("not_on_a_number", "boolean b = !1;"),
        ("complement_of_a_fraction", "int n = ~1.5;"),
        ("minus_on_a_boolean", "int n = -true;"),
        ("unfit_operands", "int n = true + 1;"),
        ("step_on_a_string", r#"String s = "a"; s++;"#),
        ("long_constant", &format!("final String s = \"{}\"; String t = s + s;", "a".repeat(40_000))),
        ("assigning_a_length", "int[] a = {1}; a.length = 2;"),
        ("assigning_a_value", "1 = 2;"),
        ("assigning_a_final", "final int n = 1; n++;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn conversions() {
    let cases: &[(&str, &str)] = &[
        ("lossy", "int n = 1L;"),
        ("no_value", "static void f() { } int n = f();"),
        ("cast_of_a_wrapper", "int n = (int) Double.valueOf(1);"),
        ("impossible_cast", r#"int n = (int) "1";"#),
        ("missing_cast", r#"Object thing = "a"; String s = thing;"#),
        ("unrelated_branches", "int n = true ? 1 : false;"),
        ("var_of_null", "var nothing = null;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn arrays() {
    let cases: &[(&str, &str)] = &[
        ("index_into_a_string", r#"char c = "tea"[0];"#),
        ("elements_without_a_type", "var a = {1, 2};"),
        ("elements_for_a_number", "int n = {1};"),
        ("length_and_elements", "int[] a = new int[1] {1};"),
    ];
    insta::assert_snapshot!(report(running, cases));
}
