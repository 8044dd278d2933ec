//! Supertypes, overriding, and tests of an object's class.

use super::asking::{report, running};

#[test]
fn headers() {
    let cases: &[(&str, &str)] = &[
        ("two_superclasses", "class A { } class B { } class C extends A, B { }"),
        ("extending_an_interface", "interface I { } class A extends I { }"),
        ("implementing_a_class", "class A { } class B implements A { }"),
        ("circle", "class A extends B { } class B extends A { }"),
        ("repeated_interface", "interface I { } class A implements I, I { }"),
        ("final_superclass", "final class A { } class B extends A { }"),
        ("not_permitted", "sealed class A permits B { } final class B extends A { } final class C extends A { }"),
        ("open_below_sealed", "sealed class A { } class B extends A { }"),
        ("sealed_without_subclasses", "sealed class A { }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn overriding() {
    let cases: &[(&str, &str)] = &[
        ("missing_method", "interface I { void f(); } class A implements I { }"),
        (
            "two_defaults",
            "interface I { default void f() { } } interface J { default void f() { } } class A implements I, J { }",
        ),
        ("static_over_instance", "class A { void f() { } } class B extends A { static void f() { } }"),
        ("final_method", "class A { final void f() { } } class B extends A { void f() { } }"),
        ("less_visible", r#"class A { String toString() { return "a"; } }"#),
        (
            "less_visible_than_protected",
            "class A { protected void f() { } } class B extends A { private void f() { } }",
        ),
        ("other_result", "class A { void f() { } } class B extends A { int f() { return 1; } }"),
        ("new_exception", "class A { void f() { } } class B extends A { void f() throws Exception { } }"),
        ("method_of_a_collection", "class A extends java.util.ArrayList<String> { public int size() { return 0; } }"),
        (
            "same_erasure",
            "class A { void f(Comparable<Long> c) { } } class B extends A { void f(Comparable<A> c) { } }",
        ),
        ("nothing_to_override", "class A { @Override public boolean equals(A other) { return true; } }"),
        ("default_for_a_method_of_object", r#"interface I { default String toString() { return "a"; } }"#),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn inherited_members() {
    let cases: &[(&str, &str)] = &[
        (
            "abstract_super_method",
            "abstract class A { abstract void f(); } class B extends A { void f() { super.f(); } }",
        ),
        ("super_in_an_interface", "interface I { default void f() { super.toString(); } }"),
        ("bare_super", "class A { Object f() { return super; } }"),
        (
            "ambiguous_field",
            "interface I { int N = 1; } interface J { int N = 2; } class A implements I, J { int k = N; }",
        ),
        ("protected_method", "class A { } new A().clone();"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn instance_tests() {
    let cases: &[(&str, &str)] = &[
        ("primitive", "boolean b = 1 instanceof Integer;"),
        ("impossible", r#"boolean b = "a" instanceof Integer;"#),
        ("type_arguments", "Object all = null; boolean b = all instanceof List<String>;"),
        ("certain_pattern", r#"boolean b = "a" instanceof String s;"#),
    ];
    insta::assert_snapshot!(report(running, cases));
}
