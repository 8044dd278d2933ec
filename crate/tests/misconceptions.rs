//! Each mistaken belief is recognised from the answer that it leads to.

use crate::support::{ask, exercise, grade};
use tracewright::api::{Course, Grade, Outcome, Pose, Runnable, StepTo};

/// A program that prints `r`, the right answer, the mistaken one, and words of the diagnosis.
const CASES: &[(&str, &str, &str, &str)] = &[
    ("int a = 7; double r = a / 2;", "3.0", "3.5", "keeps the fraction"),
    ("int a = 7; int r = a / 2 * 2;", "6", "7", "keeps the fraction"),
    ("int i = 3; int r = i++ * 10;", "30", "40", "`i++` gives the new"),
    ("int i = 3; int r = ++i * 10;", "40", "30", "`++i` gives the old"),
    ("int r = 0; if (r < 5) r += 1; else if (r < 9) r += 10;", "1", "11", "each `else if`"),
    ("int r = 0; if (r > 5 && (r += 4) > 0) r = 9;", "0", "4", "both sides"),
    ("int[] a = {1}; int[] b = a; b[0] = 5; int r = a[0];", "5", "1", "copies it"),
    ("static void f(int[] b) { b[0] = 5; }\nint[] a = {1}; f(a); int r = a[0];", "5", "1", "copies it"),
    ("static void f(int n) { n = 9; }\nint r = 1; f(r);", "1", "9", "caller's variable"),
    ("int r = 1; switch (r) { case 1: r += 10; case 2: r += 100; }", "111", "11", "ends by itself"),
    (
        "int r = 0; for (int i = 0; i < 3; i++) { r += 10; if (r == 10) continue; r += i; }",
        "33",
        "43",
        "skips the update",
    ),
    (
        "int r = 0; for (int i = 0; i < 3; i++) for (int j = 0; j < 3; j++) { if (j == 1) break; r += 7; }",
        "21",
        "7",
        "leaves all loops",
    ),
    ("int[] a = {4, 5, 6}; int r = a[1];", "5", "4", "indices start at 1"),
    ("char r = \"abc\".charAt(1);", "b", "a", "indices start at 1"),
    ("int r = 9; do r += 5; while (r < 3);", "14", "9", "tests first"),
    ("int a = -7; int r = a % 3;", "-1", "2", "never negative"),
    ("String a = \"x\"; a += \"y\"; boolean r = a == \"xy\";", "false", "true", "compares the characters"),
    ("int r = 0; for (int i = 1; i < 4; i++) r += i;", "6", "10", "one more time"),
    ("int r = 0; for (int i = 1; i < 5; i++) r += i;", "10", "6", "a loop "),
    ("class Box { int n; }\nBox a = new Box(); Box b = a; b.n = 5; int r = a.n;", "5", "0", "an object copies it"),
    (
        "class Box { int n; }\nstatic void renew(Box b) { b = new Box(); b.n = 9; }\n\
         Box a = new Box(); renew(a); int r = a.n;",
        "0",
        "9",
        "refer to another object",
    ),
    (
        "class A { int f() { return 1; } }\nclass B extends A { int f() { return 2; } }\n\
         A a = new B(); int r = a.f();",
        "2",
        "1",
        "which method runs",
    ),
    ("class A { int n = 1; }\nclass B extends A { int n = 2; }\nA a = new B(); int r = a.n;", "1", "2", "which field"),
    (
        "static int f(Object o) { return 1; }\nstatic int f(String s) { return 2; }\nObject o = \"x\"; int r = f(o);",
        "1",
        "2",
        "different parameters",
    ),
    (
        "class C { static int n; void up() { n++; } }\nC a = new C(), b = new C(); a.up(); b.up(); int r = b.n;",
        "2",
        "1",
        "its own static field",
    ),
    ("record P(int x) { }\nboolean r = new P(1) == new P(1);", "false", "true", "contents of two objects"),
    ("String r = \"abc\"; r.toUpperCase();", "abc", "ABC", "changes that string"),
    ("var all = new ArrayList<>(List.of(4, 5, 6)); all.remove(0); int r = all.get(1);", "6", "5", "leaves a gap"),
    ("var all = new ArrayList<>(List.of(2, 7, 8)); all.remove(2); int r = all.get(0);", "2", "7", "removes that value"),
];

#[test]
fn each_is_diagnosed() {
    for (code, right, mistaken, words) in CASES {
        let file = exercise("", &format!("{code}\nSystem.out.println(r);"));
        let diagnosis = grade(&file, &[mistaken]).diagnosis.unwrap_or_else(|| panic!("none for {code}"));
        assert!(diagnosis.assumption.contains(words), "{code}: {diagnosis:?}");
        let graded = grade(&file, &[right]);
        assert_eq!((graded.outcome, graded.diagnosis), (Outcome::Correct, None), "{code}");
        assert_eq!(grade(&file, &["987654"]).diagnosis, None, "{code}");
    }
}

#[test]
fn the_step_is_where_the_runs_part() {
    let code = "int a = 8;\nint b = a / 2;\nint c = a / 3 * 3;\nSystem.out.println(c);";
    let step = grade(&exercise("", code), &["8"]).diagnosis.unwrap().step;
    let snapshot = ask(StepTo(Runnable::new(code), step)).unwrap().unwrap();
    assert_eq!(snapshot.span.text(code), "int c = a / 3 * 3;");
}

#[test]
fn no_right_answer_in_the_library_is_diagnosed() {
    for (file, seed) in Course::library().exercises.iter().flat_map(|file| (0..3).map(move |seed| (file, seed))) {
        let pose = Pose { file: file.clone(), seed };
        let question = ask(pose.clone()).unwrap();
        let graded = ask(Grade { pose, choice: question.choice, answer: question.solution }).unwrap();
        assert_eq!((graded.outcome, graded.diagnosis), (Outcome::Correct, None), "{}", file.name);
    }
}
