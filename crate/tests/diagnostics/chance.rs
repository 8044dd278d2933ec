//! Skeletons whose answer would depend on chance, or on input that they do not give.

use super::asking::{report, sampling};

#[test]
fn chance() {
    let cases: &[(&str, &str)] = &[
        ("random_number", "System.out.println(Math.random());"),
        ("clock", "System.out.println(System.nanoTime());"),
        ("address", "System.out.println(new int[1]);"),
        ("order", "System.out.println(Set.of(1, 2, 3));"),
        (
            "arrival",
            "/*\nversion = 1\ninput = \"1\"\n*/ new Scanner(System.in).next(); new Scanner(System.in).hasNext();",
        ),
    ];
    insta::assert_snapshot!(report(sampling, cases));
}

#[test]
fn input() {
    let cases: &[(&str, &str)] = &[
        ("missing", "int n = new Scanner(System.in).nextInt();"),
        ("no_text", "/*\nversion = 1\ninput = 5\n*/ int n = 1;"),
    ];
    insta::assert_snapshot!(report(sampling, cases));
}
