//! Lambdas and method references that fit nothing.

use super::asking::{report, running};

#[test]
fn functions() {
    let cases: &[(&str, &str)] = &[
        ("no_target", "var f = () -> 1;"),
        ("no_interface", "int n = () -> 1;"),
        ("wrong_parameters", "Runnable r = n -> { };"),
        ("unfit_argument", "static void f(int n) { } f(() -> 1);"),
        ("ambiguous", "static void f(Function<Long, Long> g) { } static void f(ToIntFunction<Long> g) { } f(n -> 1);"),
        ("broken_promise", "@FunctionalInterface interface I { }"),
        ("changed_outside", "int n = 1; n++; Runnable r = () -> System.out.println(n);"),
        ("changed_inside", "int n = 1; Runnable r = () -> n++;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}

#[test]
fn references() {
    let cases: &[(&str, &str)] = &[
        ("static_method_of_an_object", "class A { static void f() { } } Runnable r = new A()::f;"),
        ("static_or_not", "Function<Integer, String> f = Integer::toString;"),
        ("array_without_a_length", "Supplier<int[]> f = int[]::new;"),
    ];
    insta::assert_snapshot!(report(running, cases));
}
