//! Text that cannot be read as tokens or as a tree, and Java that lies outside the subset.

use super::asking::{annotated, commands, report, running};

#[test]
fn characters() {
    let cases: &[(&str, &str)] = &[
        ("unclosed_comment", "int n = 1; /* one"),
        ("code_in_a_comment", r"// C:\users"),
        ("code_outside_quotes", r"int \u0061 = 1;"),
        ("unclosed_text", r#"String word = "tea;"#),
        ("long_char", "char c = 'no';"),
        ("code_for_a_quote", r#"String word = "\u0022";"#),
        ("text_block_in_one_line", r#"String word = """tea""";"#),
        ("unknown_escape", r#"String path = "a\d";"#),
        ("stray_character", "int n = 1 # 2;"),
        ("curly_quote", "String word = “tea;"),
        ("accent", "char c = ´a;"),
        ("dash", "int n = 3; n–;"),
        ("mathematical_sign", "boolean b = 1 ≤ 2;"),
        ("invisible_character", "int\u{200b} n = 1;"),
        ("special_space", "int\u{a0}n = 1;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn limits() {
    let cases: &[(&str, &str)] = &[("long_text", &" ".repeat(200_001)), ("deep_nesting", &"(".repeat(101))];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn grammar() {
    let cases: &[(&str, &str)] = &[
        ("missing_semicolon", "int n = 1\nn++;"),
        ("missing_brace", "while (true) {"),
        ("extra_brace", "int n = 1; }"),
        ("else_without_if", "int n = 1; else n = 2;"),
        ("operator_first", "* 2;"),
        ("missing_bracket", "int n = (1 + 2;"),
        ("missing_square_bracket", "int[] a = {1}; a[0 = 2;"),
        ("missing_value", "int n = ;"),
        ("early_end", "int n ="),
        ("reserved_word_as_name", "for (int new : a) { }"),
        ("missing_type", "static void f(int a, 2) { }"),
        ("missing_symbol", "do { } until (true);"),
        ("word_for_and", "boolean b = true and false;"),
        ("word_for_or", "boolean b = true or false;"),
        ("question_marks", "int n = ??;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn command_grammar() {
    let cases: &[(&str, &str)] = &[("unfinished_command", "n = 1 +")];
    insta::assert_snapshot!(report(commands, cases));
}

#[test]
fn jml() {
    let cases: &[(&str, &str)] = &[
        ("unknown_clause", "//@ diverges true;\nstatic void f() { }"),
        ("unfinished_clause", "//@ requires true\nstatic void f() { }"),
    ];
    insta::assert_snapshot!(report(annotated, cases));
}

#[test]
fn outside_the_subset() {
    let cases: &[(&str, &str)] = &[
        ("synchronized", "static synchronized void f() { }"),
        ("own_annotation", "@interface Note { }"),
        ("pattern_in_a_switch", "Object thing = 1; switch (thing) { case String s -> { } }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}
