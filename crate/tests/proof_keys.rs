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

#[test]
fn the_task_says_that_small_types_wrap() {
    for code in ["static int f(byte b) { b -= 9; return b; }", "static int f(int k) { return (short) k; }"] {
        let task = question(&exercise("kind = \"value\"", code)).task;
        assert!(task.contains("wraps around") && !task.contains("no number overflows"), "{task}");
    }
    let widening = question(&exercise("kind = \"value\"", "static int f(char c) { char z = 48; return c - z; }"));
    assert!(widening.task.contains("no number overflows"));
}

#[test]
fn a_dead_line_does_not_rest_on_a_precondition_that_a_call_breaks() {
    let helper = "//@ requires k > 3;\nstatic int g(int k) {\nif (k == 0)\nreturn 1;\nreturn 2;\n}\n";
    let with_call =
        |call: &str| exercise("kind = \"dead\"", &format!("{helper}static int f(int n) {{ return {call}; }}"));
    assert!(problems(ask(Check(with_call("g(n)"))))[0].title.contains("precondition"));
    assert!(question(&with_call("g(8)")).task.contains("Each method can be called by itself"));
}

#[test]
fn a_precondition_is_compared_where_its_postcondition_has_a_value() {
    let reading = exercise("kind = \"precondition\"\npost = \"v[k] == 4\"", "static void f(int[] v, int k) { k--; }");
    let guarded = "k >= 1 && k <= v.length && v[k - 1] == 4";
    assert_outcomes(&reading, &[(&[guarded], Correct), (&["v[k - 1] == 4"], Correct), (&["v[k] == 4"], Wrong)]);
    let dividing =
        |post: &str| exercise(&format!("kind = \"precondition\"\npost = \"{post}\""), "static void f(int d) { d++; }");
    assert_outcomes(&dividing("12 / d > 5"), &[(&["d == 0 || d == 1"], Correct), (&["d == 1"], Wrong)]);
    // Here it has a value for 0 too.
    assert_outcomes(
        &dividing("d == 0 || 12 / d > 5"),
        &[(&["d == 0 || d == 1"], Wrong), (&["d >= -1 && d <= 1"], Correct)],
    );
}

#[test]
fn a_digit_for_a_character_is_that_character() {
    let file =
        exercise("kind = \"counterexample\"", "//@ ensures \\result;\nstatic boolean f(char c) { return c != '4'; }");
    assert_outcomes(&file, &[(&["4"], Correct), (&["'4'"], Correct), (&["52"], Correct), (&["5"], Wrong)]);
}

#[test]
fn of_several_methods_the_task_names_one() {
    let two = "static int up(int k) { return k + 1; }\nstatic int down(int k) { return k - 1; }";
    assert!(question(&exercise("kind = \"value\"", two)).task.contains("`down`"));
}

#[test]
fn a_relation_that_cannot_be_typed_is_refused_for_that() {
    let storing = exercise("kind = \"relation\"", "static void f(int[] v) { v[1] = 2; }");
    assert!(problems(ask(Check(storing)))[0].hint.contains("cells"));
}

#[track_caller]
fn assert_task_says(header: &str, code: &str, words: &str) {
    let task = question(&exercise(header, code)).task;
    assert!(task.contains(words), "{task}");
}

#[test]
fn the_task_says_whatever_wraps() {
    let value = "kind = \"value\"";
    assert_task_says(value, "static int f(long x) { return (int) x; }", "smaller type");
    assert_task_says(value, "static int f(int k, long x) { k += x; return k; }", "smaller type");
    assert_task_says(
        "kind = \"path\"\nline = 3",
        "static void f(long x) {\nif ((int) x > 0)\nx = 0;\n}",
        "smaller type",
    );
    assert_task_says(value, "static int f(int x) { char c = (char) 70000; return c + x; }", "`char`");
    assert_task_says(value, "static int f(int x) { return 2147483647 + 1 + x; }", "constants alone");
    assert_task_says(value, "static int f(int x) { return (3 << 31) + x; }", "constants alone");
    let fitting = "static long f(int x) { byte b = (byte) (3 << 2); x++; return (long) x + b + (int) 5L; }";
    assert!(question(&exercise(value, fitting)).task.ends_with("b`. Assume that no number overflows."));
}

#[test]
fn the_task_tells_a_method_from_its_helpers_and_namesakes() {
    let calling =
        "static int f(int x) {\nif (x > 3)\nreturn 0;\nreturn x + 1;\n}\nstatic int g(int x) { return f(x - 1); }";
    assert_task_says("kind = \"relation\"", calling, "about `g`");
    assert_task_says("kind = \"path\"\nline = 3", calling, "inputs are those of `g`");
    let overloaded = "static int f(int x) { return x; }\nstatic int f(int x, long[] y) { return -x; }";
    assert_task_says("kind = \"value\"", overloaded, "about `f(int, long[])`");
    let classes = "class A { static int f(int x) { return x; } }\nclass B { static int f(int x) { return -x; } }";
    assert_task_says("kind = \"value\"", classes, "about `B.f`");
}

#[test]
fn the_task_says_which_inputs_of_a_precondition_do_not_count() {
    let task = |post: &str| question(&commands(&format!("kind = \"precondition\"\npost = {post:?}"), "x = x - 2")).task;
    assert!(task("10 / x > 1").contains("has no value"));
    for post in ["x / 2 > 1", "x > 0 && 10 / x > 1"] {
        assert!(!task(post).contains("has no value"), "{post}");
    }
}

#[test]
fn a_precondition_that_true_would_pass_for_is_refused() {
    let header = "kind = \"precondition\"\npost = \"a[i] == 0\"";
    let guarded = "static void f(int[] a, int i) { i = i + 1; if (i >= 0 && i < a.length) a[i] = 0; }";
    assert!(problems(ask(Check(exercise(header, guarded))))[0].title.contains("`true`"));
    assert_outcomes(&commands("kind = \"precondition\"\npost = \"x > 0\"", "x = 1"), &[(&["true"], Correct)]);
}

#[test]
fn the_task_says_that_a_helper_can_be_called_by_itself() {
    let helper = "static int f(int x) {\nif (x > 3)\nreturn 0;\nreturn 1;\n}\n";
    let caller = "static int g(int x) {\nif (x < x)\nreturn 7;\nreturn f(2);\n}";
    let file = exercise("kind = \"dead\"", &format!("{helper}{caller}"));
    assert!(question(&file).task.contains("Each method can be called by itself"));
    assert_outcomes(&file, &[(&["8"], Correct), (&["3"], Wrong)]);
}
