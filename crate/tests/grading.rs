//! Answers are compared as values.

use crate::support::{ask, exercise, grade};
use tracewright::api::{File, Mark, Outcome, Outcome::*, Pose};

#[track_caller]
fn check(file: &File, cases: &[(Outcome, &[&str])]) {
    for (outcome, answers) in cases {
        answers.iter().for_each(|answer| assert_eq!(grade(file, &[answer]).outcome, *outcome, "{answer:?}"));
    }
}

#[test]
fn spelling_does_not_matter() {
    check(
        &exercise("", "int x = 15;"),
        &[
            (Correct, &["15", "0x0F", " 15 ", "+15", "15\n"]),
            (Wrong, &["14", "-15"]),
            (Unreadable, &["", "fifteen", "1 5"]),
        ],
    );
    check(&exercise("", "int x = -3;"), &[(Correct, &["−3", "–3"]), (Wrong, &["3"])]);
    check(
        &exercise("", "int[] a = {1, 2};"),
        &[(Correct, &["[1, 2]", "{1,2}", "1 2"]), (Wrong, &["2 1", "[1]"]), (Unreadable, &["[1, x]"])],
    );
    check(&exercise("", "String s = \"a b\";"), &[(Correct, &["\"a b\"", "“a b”", "a b"]), (Wrong, &["ab", "A b"])]);
    check(&exercise("", "System.out.println(\"it's -1\");"), &[(Correct, &["it's -1\n", "it’s −1", "it's -1\r\n"])]);
}

#[test]
fn case_and_spaces_are_named() {
    let file = exercise("", "System.out.println(\"Ab  c\");");
    for (answer, word) in [("ab  c", "case"), ("Ab c", "spac")] {
        let graded = grade(&file, &[answer]);
        assert_eq!(graded.outcome, Wrong);
        assert!(graded.messages.concat().contains(word), "{graded:?}");
    }
}

#[test]
fn a_table_does_not_punish_what_follows() {
    let file = exercise("kind = \"table\"", "int s = 1;\nfor (int i = 0; i < 3; i++) {\n  s *= 2;\n}");
    assert_eq!(ask(Pose { file: file.clone(), seed: 1 }).unwrap().solution, ["1", "0", "2", "1", "4", "2", "8", "3"]);
    let graded = grade(&file, &["1", "0", "3", "1", "6", "2", "13", "3"]);
    assert_eq!([graded.marks[2], graded.marks[4], graded.marks[6]], [Mark::Wrong, Mark::Follows, Mark::Wrong]);
    assert_eq!(graded.score, 0.75);
    assert!(graded.messages[0].contains("`s` in the row “Line 2, test 2”"), "{graded:?}");
}

#[test]
fn any_value_that_works_fills_a_hole() {
    let file = exercise("kind = \"hole\"", "int x = INT(list(7));\nSystem.out.println(x / 3);");
    check(
        &file,
        &[(Correct, &["6", "7", "8"]), (Wrong, &["9"]), (Unreadable, &["x", "1); System.exit(0", "99999999999"])],
    );
}

#[test]
fn formulas_are_compared_by_meaning() {
    let commands = |header, code| File { name: "test.while".into(), ..exercise(header, code) };
    let relation = commands("kind = \"relation\"", "x = x + 1; x = 2 * x");
    check(
        &relation,
        &[
            (Correct, &["x == 2 * old x + 2", "x - 2 = old x + old x"]),
            (Wrong, &["x == 2 * old x + 1", "true"]),
            (Unreadable, &["x ==", "y == 1"]),
        ],
    );
    assert!(grade(&relation, &["x == old x"]).messages.concat().contains("x = "));
    check(
        &commands("kind = \"precondition\"\npost = \"x > 4\"", "x = x + 1"),
        &[(Correct, &["x >= 4", "3 < x"]), (Wrong, &["x > 4", "false"])],
    );
}

#[test]
fn natural_spellings_of_lines_and_exceptions() {
    use tracewright::exercise::reading::{Match, compare};
    let same = |key, answer| compare(key, answer, tracewright::api::Style::Value) == Match::Same;
    assert!(same("6", "line 6") && same("ArithmeticException", "java.lang.Arithmetic"));
    assert!(!same("ArithmeticException", "Exception") && !same("\"ArithmeticException\"", "Arithmetic"));
}

#[test]
fn a_diagnosis_runs_the_students_value_and_not_the_hidden_one() {
    let file = exercise("kind = \"hole\"", "int n = INT(list(28));\nSystem.out.println(n + 3 / 2 * 2);");
    let (source, _) = grade(&file, &["27"]).diagnosis.unwrap().run.unwrap();
    assert!(source.contains("n = 27"), "{source}");
}

#[test]
fn a_wrong_counterexample_is_told_why() {
    let file =
        exercise("kind = \"counterexample\"", "//@ requires n > 0;\nstatic int f(int n) { return 6 / (n - 2); }");
    assert!(grade(&file, &["-1"]).messages[0].contains("does not meet the condition in line 1"));
    assert!(grade(&file, &["5"]).messages[0].contains("keeps the contract"));
}

#[test]
fn an_exception_can_be_named_as_java_prints_it() {
    let file = exercise("exceptions = \"always\"", "int z = 0; z /= z;");
    for report in
        ["java.lang.ArithmeticException: / by zero", "Exception in thread \"main\" java.lang.ArithmeticException"]
    {
        assert_eq!(grade(&file, &["", report]).outcome, Correct, "{report}");
    }
    assert_eq!(grade(&file, &["nothing", "java.lang.Exception: ArithmeticException"]).outcome, Wrong);
    // Otherwise an empty field would show for free that something is printed.
    assert_eq!(
        grade(&exercise("exceptions = \"allowed\"", "System.out.println(1);"), &["", "None"]).marks,
        [Mark::Wrong, Mark::Right]
    );
}

#[test]
fn a_tab_can_be_typed() {
    check(
        &exercise("", "System.out.println(\"1\\t\\t2\\t3\\t\");"),
        &[
            (Correct, &["1\\t\\t2\\t3", "1\\t\\t2\\t3\\t", "1  2 3", "1        2    3", "1\t\t2\t3"]),
            (Wrong, &["123", "1\\t2\\t3", "1  23"]),
        ],
    );
}

fn printing(line: &str) -> File {
    exercise("", &format!("System.out.println({line:?});"))
}

#[test]
fn printed_brackets_are_an_array_only_as_java_prints_one() {
    for (printed, wrong) in [
        ("[1, 2, ]", "[1, 2]"),
        ("[007]", "7"),
        ("[1 2]", "[1, 2]"),
        ("[1,2]", "[1, 2]"),
        ("[1; 2]", "1 2"),
        ("[True]", "[true]"),
        ("[a b, c]", "[a, b, c]"),
        ("[(1, 2)]", "[[1, 2]]"),
        ("[{a=1}]", "[[a=1]]"),
        ("{a=1}", "[a=1]"),
    ] {
        check(&printing(printed), &[(Correct, &[printed]), (Wrong, &[wrong])]);
    }
}

#[test]
fn a_printed_array_has_just_its_elements() {
    check(
        &printing("[1, 2]"),
        &[(Correct, &["{1,2}", "1 2", "[ 1, 2 ]"]), (Wrong, &["[1, 2, ]", "[, 1, 2]", "[1,, 2]", "1, 2,"])],
    );
    check(&printing("[a, true]"), &[(Correct, &["[a,true]"]), (Wrong, &["[a, TRUE]", "[\"a\", true]"])]);
    check(&printing("[[1], []]"), &[(Correct, &["{{1},{}}"]), (Wrong, &["[[1], [,]]"])]);
}

#[test]
fn the_elements_of_a_string_array_are_text_without_quotes_too() {
    for (declaration, right, wrong) in [
        (r#"String[] w = {"01", "10"};"#, "[01, 10]", "[1, 10]"),
        (r#"String[] w = {"1", "10"};"#, "[1, 10]", "[01, 10]"),
        (r#"String[] w = {"true", "1.5"};"#, "[true, 1.5]", "[true, 1.50]"),
        (r#"String[][] w = {{null}, {"1f", "NaN"}};"#, "[[null], [1f, NaN]]", "[[null], [1, NaN]]"),
        ("char[] c = {'1', '2'};", "[1, 2]", "[+1, 2]"),
    ] {
        check(&exercise("", declaration), &[(Correct, &[right]), (Wrong, &[wrong])]);
    }
}
