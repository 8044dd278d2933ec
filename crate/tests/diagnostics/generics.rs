//! Type parameters and type arguments that do not fit.

use super::asking::{report, running};

#[test]
fn declarations() {
    let cases: &[(&str, &str)] = &[
        ("generic_exception", "class Oops<T> extends Exception { }"),
        (
            "two_sets_of_arguments",
            "interface I<T> { } class A implements I<String> { } class B extends A implements I<Long> { }",
        ),
        ("parameter_in_static_code", "class Box<T> { static T content; }"),
        ("class_as_a_second_bound", "class Box<T extends Number & String> { }"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn uses() {
    let cases: &[(&str, &str)] = &[
        ("too_few_arguments", "Map<String> ages;"),
        ("primitive_argument", "List<int> all;"),
        ("argument_out_of_bounds", "class Box<T extends Number> { } Box<String> box;"),
        ("too_many_for_a_method", "static <T> void f() { } List.<String, String>of();"),
        ("generic_array", "class Box<T> { T[] all = new T[1]; }"),
        ("caught_parameter", "static <T extends Exception> void f() { try { } catch (T e) { } }"),
        ("no_solution", "static <T extends Number> T f() { return null; } String s = f();"),
        ("sorting_without_an_order", "class A { } Collections.sort(new ArrayList<A>());"),
    ];
    insta::assert_snapshot!(report(running, cases));
}
