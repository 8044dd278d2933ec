//! What a beginner is told. The snapshot shows each source with its rendered messages.
//!
//! Each diagnostic also has a named case in one of the modules, and `coverage` finds any that has none.

mod annotations;
mod asking;
mod chance;
mod classes;
mod coverage;
mod declarations;
mod exercises;
mod expressions;
mod generating;
mod generics;
mod inheritance;
mod internal_errors;
mod lambdas;
mod names;
mod proving;
mod running;
mod statements;
mod syntax;

use crate::support::{ask, problems};
use tracewright::api::{Engine, Generate};
use tracewright::cli::render;

const BAD_PROGRAMS: &[&str] = &[
    "int x = 1\nint y = 2\nint z = 3;",
    "int x = (1 + 2;",
    "int x = 1 + ;",
    "if (1 < 2) {\n    int x = 1;\n",
    "int x = 1;\n}",
    "int x = 1;\nif (x > 0); { x = 2; } else { x = 3; }",
    "int class = 1;",
    "String s = \u{201c}hi\u{201d};",
    "String s = \"hi;\nint x = 1;",
    "char c = 'ab';",
    "int big = 3000000000;",
    "int total = 0;\ntotl++;",
    "for (int i = 0; i < 3; i++) { }\nSystem.out.println(i);",
    "int x = 1;\nint x = 2;",
    "int x = 1;\nif (x = 2) x++;",
    "int x = 2.5;",
    "string s = \"a\";",
    "String s = \"a\";\nint n = s.length;",
    "int[] a = {1};\nSystem.out.println(a);",
    "int x;\nif (Math.abs(1) > 0) x = 1;\nSystem.out.println(x);",
    "final int n = 1;\nn = 2;",
    "static int f(int n) {\n    if (n > 0) return 1;\n}\nf(1);",
    "while (true) { }\nint x = 1;",
    "static void f(int n) { }\nf(1.5);",
    "break;",
    "static void f() { throw new Exception(); }\nf();",
    "java.util.Scanner in = new java.util.Scanner(System.in);\nint n = in.nextInt();",
    "ArrayList<int> all = new ArrayList<>();",
    "int n = 1;\nn++;\nRunnable r = () -> System.out.println(n);",
    "class Point { int x; }\nPoint.x = 1;",
    "System.out.println(Math.random());",
    "static int f() { return 1; }",
    "int x = INT(range(9, 1));",
    "int n = 3;\nint x = INT(range(1, n));",
    "byte b = INT(range(0, 200));",
    "LOOP(range(1, 3));\nint x = 1;",
    "int x = 0;\nASSERT(x++ > 0);",
    "int[] a = INTARRAY(list(3), range(0, 9));\nboolean b = __distinct(a, 3);",
    "int x = INT(1, 9);",
];

#[test]
fn messages_name_the_place_and_give_a_hint() {
    let mut report = String::new();
    for source in BAD_PROGRAMS {
        report += &format!("==== {}\n", source.replace('\n', " ⏎ "));
        for problem in problems(ask(Generate {
            language: Default::default(),
            source: source.to_string(),
            wanted: 1,
            seed: 1,
            engine: Engine::Sample,
        })) {
            report += &render(&problem, "error", "Main.java", source, false);
        }
    }
    insta::assert_snapshot!(report);
}

#[test]
fn no_damaged_program_panics() {
    let source = include_str!("samples/tour.java");
    let cuts: Vec<usize> = source.char_indices().map(|(at, _)| at).collect();
    let mut refused = 0;
    for (start, end) in cuts.iter().zip(&cuts[3..]).step_by(2) {
        for damaged in [source[..*start].to_string(), format!("{}{}", &source[..*start], &source[*end..])] {
            let diagnostics =
                tracewright::program::compile(&damaged, Default::default(), tracewright::api::Purpose::Proving)
                    .err()
                    .unwrap_or_default();
            assert!(
                diagnostics.iter().all(|it| !it.hint.is_empty() && damaged.get(it.span.range()).is_some()),
                "{damaged}"
            );
            refused += diagnostics.len().min(1);
        }
    }
    assert!(refused > cuts.len() / 2);
}
