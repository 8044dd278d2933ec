//! Keys for programs in which a line and a step are not the same thing.

use crate::support::{ask, exercise};
use tracewright::api::{Form, Pose, Question};

#[track_caller]
fn question(header: &str, code: &str) -> Question {
    ask(Pose { file: exercise(header, code), seed: 1 }).unwrap()
}

#[test]
fn a_line_counts_when_it_begins() {
    let code = "int s = 0;\nfor (int i = 0; i < 4; i++) {\nint t;\ntry {\ns += 6 / i;\nassert s > 0;\n} catch (ArithmeticException e) { }\n}\nfor (int k : new int[3]) s++;";
    assert_eq!(question("kind = \"count\"\nlines = [2, 3, 4, 5, 6, 9]", code).solution, ["4", "4", "4", "4", "3", "3"]);
}

#[test]
fn no_prediction_is_about_the_inside_of_a_step() {
    let code = "static int twice(int x) { return 2 * x; }\nint x = 5, y = 1;\nif (x > 2)\nx = twice(x);\nif (twice(x - 4) > 3)\ny = 2;\n\
        x = switch (y++) { case 1 -> 4; default -> y + 1; };\nif (y > 0) {\nint t;\ny = y * 7;\n}";
    let Question { form: Form::Fields(fields), solution, .. } =
        question("kind = \"next\"\nsteps = 9\nlines = [3, 4, 5, 7, 8, 10]", code)
    else {
        panic!()
    };
    assert_eq!(solution, ["21"], "{fields:?}");
}

#[test]
fn a_row_names_its_statement_where_a_line_has_several() {
    let Form::Table { rows, .. } = question("kind = \"table\"", "int x = 5, y = 0;\nx++; y = x * 2;\ny--;").form else {
        panic!()
    };
    assert_eq!(rows, ["After “x++;” in line 2", "After “y = x * 2;” in line 2", "After line 3"]);
}

#[test]
fn a_task_says_how_a_run_counts_that_is_cut_short() {
    let task = |turns: u32| {
        let header =
            format!("kind = \"change\"\nline = 2\nreplacement = \"for (long i = 0; i < {turns}; i++) s = 1;\"");
        question(&header, "int s = 0;\ns = 1;").task
    };
    assert!(task(30_000_000).contains("millions of steps") && !task(30).contains("millions"));
}

#[test]
fn variables_agree_by_value() {
    let Question { form: Form::Choice { options, .. }, solution, .. } = question(
        "kind = \"same\"\nvariables = [\"a\", \"b\"]",
        "int x = INT(range(0, 9)), a = x / 2;\ndouble b = x / 2.0;",
    ) else {
        panic!()
    };
    for (option, tick) in options.iter().zip(solution) {
        assert_eq!(option.parse::<u32>().unwrap() % 2 == 0, !tick.is_empty(), "{option}");
    }
}

#[test]
fn an_exception_after_the_output_does_not_change_the_output() {
    let header = "kind = \"change\"\nline = 3\nreplacement = \"k = 1 / (k - k);\"";
    let code = "int k = 4;\nSystem.out.println(k);\nk--;";
    assert_eq!(question(header, code).solution, ["", "x"]);
    let counted = question(&format!("{header}\nexceptions = \"allowed\""), code);
    assert!(counted.solution == ["x", ""] && counted.task.contains("any exception"), "{counted:?}");
}

#[test]
fn a_fragment_is_judged_by_the_output_that_is_shown() {
    let header = "kind = \"fragments\"\nline = 1\nfragments = [\"System.out.print(4);\", \"System.out.print(5);\"]";
    assert_eq!(question(header, "System.out.println(4);").solution.iter().filter(|tick| !tick.is_empty()).count(), 2);
}

#[test]
fn with_no_header_all_variants_are_asked_the_same() {
    let file = exercise("", "int t = INT(range(1, 9));\nif (t > 5) System.out.println(t);");
    let all: Vec<Question> = (0..12).map(|seed| ask(Pose { file: file.clone(), seed }).unwrap()).collect();
    assert!(
        all.iter().all(|it| it.task == "What does this program print?")
            && all.iter().any(|it| it.solution == ["(nothing)"])
    );
    assert!(question("", "int t = INT(range(1, 9));\nif (t > 50) System.out.println(t);").task.contains("variables"));
}
