//! The keys of the kinds that need a proof are exact, or the exercise is refused.

use crate::support::{ask, exercise, grade, problems};
use tracewright::api::{Check, Course, Export, ExportSettings, File, Format, Outcome, Outcome::*, Pose, Question};

#[track_caller]
fn question(file: &File) -> Question {
    ask(Pose { file: file.clone(), seed: 1 }).unwrap()
}

#[track_caller]
fn assert_outcomes(file: &File, cases: &[(&[&str], Outcome)]) {
    for (answer, outcome) in cases {
        let graded = grade(file, answer);
        assert_eq!(graded.outcome, *outcome, "{answer:?}: {graded:?}");
    }
}

fn commands(header: &str, code: &str) -> File {
    File { name: "test.while".into(), ..exercise(header, code) }
}

#[test]
fn a_call_counts_by_its_body() {
    let methods = "//@ ensures \\result > k;\nstatic int up(int k) { return k + 4; }\nstatic int f(int told) { return up(told); }";
    let precondition = exercise("kind = \"precondition\"\npost = \"\\\\result > 10 && told > 0\"", methods);
    assert_outcomes(&precondition, &[(&["told > 6"], Correct), (&["told >= 10"], Wrong)]);
    assert_outcomes(
        &exercise("kind = \"relation\"", methods),
        &[(&["\\result == told + 4"], Correct), (&["\\result > told"], Wrong)],
    );
    assert_outcomes(&exercise("kind = \"value\"", methods), &[(&["told + 4"], Correct)]);
    let recursive = exercise("kind = \"relation\"", "static int f(int k) { return k <= 0 ? 0 : f(k - 1); }");
    assert!(problems(ask(Check(recursive)))[0].title.contains("No exact answer"));
}

#[test]
fn the_relation_of_a_loop_is_what_it_computes() {
    let counting = commands("kind = \"relation\"", "while (k != 0) { k = k - 1; s = s + 3 }");
    let right = "k == 0 && s == old s + 3 * old k";
    assert_outcomes(
        &counting,
        &[(&[right], Correct), (&[&format!("old k >= 0 && {right}")], Correct), (&["k == 0"], Wrong)],
    );
    let wild = commands("kind = \"relation\"", "while (k > 9) k = k * k % 7");
    assert!(problems(ask(Check(wild)))[0].hint.contains("loop"));
    let dividing = commands("kind = \"relation\"", "q = 6 / d");
    assert_outcomes(&dividing, &[(&["old d != 0 && q == 6 / old d"], Correct), (&["q == 6 / old d"], Correct)]);
}

#[test]
fn a_dead_line_is_dead_in_real_runs() {
    let hidden =
        "static void f(int n) {\n//@ loop_invariant k < 5;\nfor (int k = 0; k < n; k++)\nif (k == 7)\nreturn;\n}";
    assert!(problems(ask(Check(exercise("kind = \"dead\"", hidden))))[0].title.contains("No line"));
    let wrapping = exercise("kind = \"dead\"", "static void f(int n) {\nif (n + 5 < n)\nn = 0;\n}");
    assert!(question(&wrapping).task.contains("no number overflows"));
    // The second is dead too, though only the turns of the loop show that.
    let two = "static void f(int n) {\nif (n > 1 && n < 0)\nn = 0;\nint s = 0;\nfor (int k = 0; k < 3; k++)\nif (s++ > 5)\nn = 1;\nif (n == 77)\nn = 2;\n}";
    let two = exercise("kind = \"dead\"", two);
    assert_outcomes(&two, &[(&["3"], Correct), (&["7"], Correct), (&["9"], Wrong), (&["10"], Wrong)]);
    assert!(grade(&two, &["9"]).messages[0].contains("n = 77"));
}

#[test]
fn a_counterexample_can_be_typed() {
    let shared = "//@ requires p.length > 0 && q.length > 0 && q[0] == 0;\nstatic int f(int[] p, int[] q) { p[0] = 3; return 1 / (q[0] - 3); }";
    let shared = exercise("kind = \"counterexample\"", shared);
    assert_eq!(question(&shared).solution[1], "p");
    assert_outcomes(
        &shared,
        &[(&["[0]", "p"], Correct), (&["q", "[0]"], Correct), (&["[0]", "[0]"], Wrong), (&["q", "p"], Unreadable)],
    );
    let letter = exercise("kind = \"counterexample\"", "static int f(char c, int k) { return (k + k) / (c - 'q'); }");
    assert_outcomes(
        &letter,
        &[(&["'q'", "1"], Correct), (&["r", "2000000000"], Unreadable), (&["q", "5000000000"], Unreadable)],
    );
}

#[test]
fn a_value_that_depends_on_sharing_has_a_key_that_can_be_typed() {
    let file = exercise(
        "kind = \"value\"",
        "//@ requires p.length > 1 && q.length > 1;\nstatic int f(int[] p, int[] q) { q[1] = 5; return p[1]; }",
    );
    assert!(!question(&file).solution[0].contains("heap"));
    assert_outcomes(&file, &[(&["p == q ? 5 : p[1]"], Correct), (&["p[1]"], Wrong)]);
}

#[test]
fn nothing_is_posed_or_exported_whose_key_fails() {
    let weak =
        "requires n >= 0;\nensures s == n;\ns = 0;\nwhile (s < n) invariant s >= INT(range(-9, 0)) { s = s + 1 }";
    let file = commands("kind = \"invariant\"", weak);
    assert!(problems(ask(Pose { file: file.clone(), seed: 1 }))[0].title.contains("own solution is not accepted"));
    let settings = ExportSettings { format: Format::Print, count: 2, seed: 1, pictures: false, leave_out: false };
    assert!(ask(Export { course: Course::new("c", vec![file]), settings, site: Vec::new() }).is_err());
}
