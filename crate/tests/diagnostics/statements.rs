//! Statements that are out of place, and flow that javac refuses.

use super::asking::{report, running};

#[test]
fn placement() {
    let cases: &[(&str, &str)] = &[
        ("declaration_as_a_body", "if (true) int n = 1;"),
        ("value_as_a_statement", "int n = 1; n == 2;"),
        ("label_with_a_value", "Label here = 1;"),
        ("for_each_over_a_string", r#"for (char c : "tea") { }"#),
        ("bare_try", "try { }"),
        ("caught_twice", "try { } catch (Exception e) { } catch (RuntimeException e) { }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn jumps() {
    let cases: &[(&str, &str)] = &[
        ("repeated_label", "outer: { outer: { } }"),
        ("unknown_label", "while (true) break outer;"),
        ("outside_a_loop", "continue;"),
        ("continuing_a_block", "outer: { continue outer; }"),
        ("out_of_a_switch_expression", "for (;;) Math.abs(switch (1) { case 0 -> 1; default -> { break; } });"),
        ("out_of_an_annotation", "while (true) { ASSERTBLOCK(); { break; } }"),
        ("return_in_a_static_block", "static { return; }"),
        ("return_without_a_value", "static int f() { return; }"),
        ("return_with_a_value", "static void f() { return 1; }"),
        ("stray_yield", "yield 1;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn switches() {
    let cases: &[(&str, &str)] = &[
        ("no_default", "int n = switch (1) { case 1 -> 2; };"),
        ("long_selector", "switch (1L) { }"),
        ("mixed_forms", "switch (1) { case 1 -> { } case 2: }"),
        ("variable_case", "int n = 1; switch (1) { case n: }"),
        ("statement_after_an_arrow", "switch (1) { default -> return; }"),
        ("repeated_case", "switch (1) { case 1: case 1: }"),
        ("repeated_default", "switch (1) { default: default: }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn flow() {
    let cases: &[(&str, &str)] = &[
        ("unassigned", "int n; n++;"),
        ("final_assigned_twice", "final int n; n = 1; n = 2;"),
        ("final_field_without_a_value", "static final int N;"),
        ("missing_return", "static int f() { }"),
        ("endless_static_block", "static { while (true) { } }"),
        ("unhandled_exception", "static void f() { throw new Exception(); }"),
        ("unreachable", "return; int n = 1;"),
        ("case_without_a_value", "int n = switch (1) { case 1 -> 2; default -> { } };"),
        ("needless_catch", "try { } catch (IOException e) { }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}
