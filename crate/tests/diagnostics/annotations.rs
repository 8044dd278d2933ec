//! Placeholders, a skeleton's annotations, and formulas that are written wrongly.

use super::asking::{annotated, commands, querying, report, running};

#[test]
fn placeholders() {
    let cases: &[(&str, &str)] = &[
        ("wrong_count", "int n = INT();"),
        ("wrong_count_for_a_string", "String s = STRING();"),
        ("no_domain", "int n = INT(5);"),
        ("bare_range", "int n = range(1, 2);"),
        ("empty_range", "int n = INT(range(2, 1));"),
        ("variable_bound", "int top = 5; int n = INT(range(1, top));"),
        ("range_of_strings", r#"String s = STRING(range("a", "b"));"#),
        ("negative_length", "int[] a = INTARRAY(list(-1), list(0));"),
        ("many_elements", "int[][] grid = INT2DARRAY(list(40), list(40), list(0));"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn skeletons() {
    let cases: &[(&str, &str)] = &[
        ("helper_in_code", "String s = __out;"),
        ("two_conditions", "ASSERT(true, true);"),
        ("block_missing", "ASSERTBLOCK(); int n = 1;"),
        ("loop_missing", "LOOP(list(1)); int n = 1;"),
        ("two_counts", "LOOP(list(1)); LOOP(list(2)); while (true) { }"),
        ("annotation_as_a_value", "boolean b = ASSERT(true);"),
        ("changing_the_program", "int n = 0; ASSERT(++n > 0);"),
        ("negative_depth", "@REC(-1) static void f() { }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn formulas() {
    let cases: &[(&str, &str)] = &[
        ("call", "static boolean f() { return true; } /*@ assert f(); */"),
        ("old_in_a_precondition", r"/*@ requires \old(n) > 0; */ static void f(int n) { }"),
        ("old_of_a_local", r"int n = 1; /*@ assert \old(n) > 0; */"),
        ("result_of_void", r"/*@ ensures \result > 0; */ static void f() { }"),
        ("quantifier_over_objects", r"/*@ assert (\forall String s; true); */"),
        ("creation", "/*@ assert new int[1].length > 0; */"),
        ("hidden_function", "static int fact(int n) { return 1; } /*@ assert fact(1) == 1; */"),
        ("function_with_too_few", "/*@ assert pow(2) > 0; */"),
        ("misplaced_clause", "static void f() { /*@ requires true; */ }"),
        ("second_measure", "/*@ decreases n; decreases n; */ static void f(int n) { }"),
        ("assignable_parameter", "/*@ assignable n; */ static void f(int n) { }"),
    ];
    insta::assert_snapshot!(report(annotated, cases));
}

#[test]
fn command_formulas() {
    let cases: &[(&str, &str)] = &[
        ("old_in_code", "n = old n"),
        ("complement", "n = 1; n = ~n"),
        ("shift", "n = 1; n = n << 1"),
        ("cast", "n = 1; n = (long) n"),
    ];
    insta::assert_snapshot!(report(commands, cases));
}

#[test]
fn queries() {
    let cases: &[(&str, &str)] = &[("placeholder", "@here: Verify(n > INT(list(1)))")];
    insta::assert_snapshot!(report(querying, cases));
}

#[test]
fn jml() {
    let cases: &[(&str, &str)] = &[
        ("unknown_word", r"/*@ ensures \typeof(n) == 1; */ static void f(int n) { }"),
        ("unknown_clause", "/*@ diverges true; */ static void f() { }"),
        ("fraction", "/*@ requires n > 2.5; */ static void f(int n) { }"),
        ("bare_result", "/*@ ensures result > 0; */ static int f() { return 1; }"),
        ("static_invariant", "class A { static int n; /*@ public static invariant n > 0; */ }"),
        ("model_field", "class A { /*@ model int n; */ }"),
        ("ghost_array", "/*@ ghost int[] all; */"),
        ("ghost_in_code", "/*@ ghost int n = 1; */ int m = n;"),
        ("model_in_code", "/*@ model static int f(); */ static int g() { return f(); }"),
        ("set_of_a_variable", "int n = 1; /*@ set n = 2; */"),
        ("count_outside_a_loop", r"/*@ assert \count > 0; */"),
        ("fresh_number", r"/*@ ensures \fresh(n); */ static void f(int n) { }"),
        ("open_cases", "/*@ {| requires true; */ static void f() { }"),
        ("two_lists", "/*@ signals_only Exception; signals_only Exception; */ static void f() { }"),
        ("signalled_error", "/*@ signals_only AssertionError; */ static void f() { }"),
        ("old_without_a_value", "/*@ old int n; */ static void f() { }"),
    ];
    insta::assert_snapshot!(report(annotated, cases));
}
