//! Classes, enums and records, their members, and the making of objects.

use super::asking::{report, running};

#[test]
fn members() {
    let cases: &[(&str, &str)] = &[
        ("field_of_an_interface", "interface I { private int N = 1; }"),
        ("method_of_an_interface", "interface I { protected void f(); }"),
        ("static_constructor", "class A { static A() { } }"),
        ("misspelt_constructor", "class Box { box() { } }"),
        ("constructor_without_brackets", "class A { A { } }"),
        ("abstract_method_with_a_body", "interface I { void f() { } }"),
        ("abstract_method_without_a_class", "abstract void f(); void main() { }"),
        ("block_in_an_interface", "interface I { static { } }"),
        ("endless_initializer", "class A { { while (true) { } } }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn constructors() {
    let cases: &[(&str, &str)] = &[
        ("object_of_an_interface", "interface I { } new I();"),
        ("object_of_an_abstract_class", "abstract class A { } new A();"),
        ("late_super", "class A { A() { int n = 1; super(); } }"),
        ("circle", "class A { A() { this(); } }"),
        ("missing_super", "class A { A(int n) { } } class B extends A { }"),
        ("unfit_arguments", "class A { A(int n) { } } new A();"),
        ("constructor_with_a_result", "class A { void A(int n) { } } new A(1);"),
        ("field_before_super", "class A { int n; A(int k) { } A() { this(n); } }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn objects() {
    let cases: &[(&str, &str)] = &[
        ("field_in_static_code", "class A { int n; static void f() { n++; } }"),
        ("method_in_static_code", "class A { void f() { } public static void main(String[] args) { f(); } }"),
        ("this_in_static_code", "class A { static Object f() { return this; } }"),
        ("field_through_the_class", "class A { int n; } A.n = 1;"),
        ("library_method_through_the_class", "String.length();"),
        ("static_method_of_an_interface", "interface I { static void f() { } } I it = null; it.f();"),
        ("appending_to_an_object", r#"Object thing = "a"; thing += "b";"#),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn nested() {
    let cases: &[(&str, &str)] = &[
        ("inner_object_in_static_code", "class A { class B { } static void f() { new B(); } }"),
        ("unknown_inner_class", "class A { } new A().new B();"),
        ("needless_outer_object", "class A { } class B extends A { B(A a) { a.super(); } }"),
        ("variable_out_of_reach", "static void f(int n) { record R() { int g() { return n; } } }"),
        ("this_of_another_class", "class A { } class B { Object f() { return A.this; } }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn enums_and_records() {
    let cases: &[(&str, &str)] = &[
        ("generic_enum", "enum Suit<T> { HEARTS }"),
        ("super_in_an_enum", "enum Suit { HEARTS; Suit() { super(); } }"),
        ("static_field_of_an_unfinished_enum", "enum Suit { HEARTS; static int count; Suit() { count++; } }"),
        ("qualified_case", "enum Suit { HEARTS } switch (Suit.HEARTS) { case Suit.HEARTS: }"),
        ("field_of_a_record", "record R() { int n; }"),
        ("hidden_accessor", "record R(int n) { int n() { return n; } }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn resources() {
    let cases: &[(&str, &str)] = &[
        ("two_in_one", r#"try (Scanner a = new Scanner(""), b = new Scanner("")) { }"#),
        ("not_closeable", r#"try (String s = "a") { }"#),
    ];
    insta::assert_snapshot!(report(running, cases));
}
