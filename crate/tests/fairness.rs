//! Warnings about variants, options that do nothing, and drawing an instance that is new.

use crate::command_line::tracewright;
use crate::support::{ask, exercise};
use std::collections::BTreeSet;
use tracewright::api::{Another, Check, Course, CourseOrigin, File, Inspect, OpenCourse, Pose, Problem, Review};

fn titles(warnings: impl IntoIterator<Item = Problem>) -> String {
    warnings.into_iter().map(|warning| warning.title + "\n").collect()
}

#[test]
fn check_variants_and_deliver_warn_alike() {
    for (header, code, words) in [
        ("", "System.out.println(INT(range(1, 60)) > 50);", "The answer `false` is right for"),
        (
            "kind = \"same\"\nline = 2\nfragments = [\"k -= 1;\", \"k += -1;\", \"k++;\"]",
            "int k = INT(range(1, 50));\nk--;",
            "the same answer",
        ),
        ("kind = \"hole\"", "int k = INT(range(31, 90));\nSystem.out.println(k > INT(range(5, 30)));", "is right for"),
        ("", "int s = 0;\nfor (int k = INT(range(1, 30)); k > 0; k--) s += k;", "The work differs widely"),
        ("", "System.out.println(INT(range(1, 99)) * 0.1);", "cannot be worked out by hand"),
        (
            "kind = \"output\"",
            "int k = INT(range(1, 99));\nif (k > 30) System.out.println(k);",
            "instances are left out",
        ),
        ("", "int k = INT(range(1, 99)), half;\nif (k > 50) half = k / 2;", "not the same for all variants"),
    ] {
        let file = exercise(header, code);
        let checked = titles(ask(Check(file.clone())).unwrap().warnings);
        let inspected = titles(ask(Inspect { file: file.clone(), wanted: 100 }).unwrap().warnings);
        let reviewed =
            titles(ask(Review(Course::new("c", vec![file]))).unwrap().into_iter().map(|(_, warning)| warning));
        assert!(
            [&checked, &inspected, &reviewed].iter().all(|all| all.contains(words)),
            "{code}\n{checked}{inspected}{reviewed}"
        );
    }
    for fair in ["System.out.println(INT(range(1, 60)) % 2 == 0);", "System.out.println(INT(range(1, 99)) / 8.0);"] {
        assert_eq!(titles(ask(Check(exercise("", fair))).unwrap().warnings), "");
    }
}

#[test]
fn no_answer_to_the_library_or_a_template_can_be_passed_on() {
    let template = |entry: std::io::Result<std::fs::DirEntry>| {
        let path = entry.unwrap().path();
        File { name: path.display().to_string(), source: std::fs::read_to_string(path).unwrap() }
    };
    let mut course = Course::library();
    course.exercises.extend(std::fs::read_dir("crate/templates").unwrap().map(template));
    let mut warnings = ask(Review(course)).unwrap();
    warnings.retain(|(_, warning)| warning.hint.contains("passed on"));
    assert_eq!(warnings, []);
}

#[test]
fn a_retired_exercise_is_off_the_list_and_has_a_successor_on_it() {
    let library = ask(OpenCourse(CourseOrigin::Library)).unwrap();
    let is_listed = |name: &str| library.entries.iter().any(|entry| entry.file.name == name);
    assert!(!library.retired.is_empty());
    for (old, successor) in &library.retired {
        assert!(!is_listed(&old.file.name) && is_listed(successor) && ask(Check(old.file.clone())).is_ok(), "{old:?}");
    }
}

#[test]
fn an_option_that_does_nothing_is_named() {
    let idle = exercise("kind = \"output\"\nchoices = true\nsteps = 2", "System.out.println(INT(range(1, 99)));");
    let warnings = titles(ask(Check(idle.clone())).unwrap().warnings);
    assert!(warnings.contains("`choices` has no effect") && warnings.contains("`steps` has no effect"), "{warnings}");
    for (words, name, source, note) in [
        ("run A.java --input n=3", "A.java", "int n = 1;", "`--input n` has no effect"),
        ("run a.while --input n=3 --input m=1", "a.while", "k = n", "`--input m` has no effect"),
        ("export A.java --format gift --pictures -o out", "A.java", &idle.source, "`--pictures` has no effect"),
        ("export A.java --format gift -o out", "A.java", &idle.source, "`choices` has no effect"),
    ] {
        let done = tracewright(words, name, source);
        assert!(
            done.status == 0 && done.errors.contains(note) && !done.errors.contains("`--input n` has no effect here"),
            "{}",
            done.errors
        );
    }
}

#[test]
fn another_one_is_new_until_all_were_seen() {
    for (header, code, count) in [
        ("", "System.out.println(INT(range(1, 12)));", 12),
        ("kind = \"hole\"", "System.out.println(INT(range(10, 29)) / 5);", 4),
        ("kind = \"output\"", "int k = INT(range(1, 9));\nif (k > 4) System.out.println(k);", 5),
    ] {
        let file = exercise(header, code);
        let mut seen = Vec::new();
        for turn in 0..=count {
            let drawn = ask(Another { pose: Pose { file: file.clone(), seed: 7 }, seen: seen.clone() }).unwrap();
            let fingerprint = ask(Pose { file: file.clone(), seed: drawn.seed }).unwrap().fingerprint();
            assert!(drawn.starts_over == (turn == count) && seen.last() != Some(&fingerprint), "{code}");
            seen.push(fingerprint);
        }
        assert_eq!(seen.iter().collect::<BTreeSet<_>>().len(), count, "{code}");
    }
}

#[test]
fn a_variant_that_throws_before_it_has_a_result_is_left_out() {
    let code = "@MAIN static int f() { return INT(range(5, 50)) / INT(range(0, 2)); }";
    let file = exercise("kind = \"result\"\nexceptions = \"allowed\"", code);
    assert!((0..20).all(|seed| ask(Pose { file: file.clone(), seed }).is_ok()));
    assert!(titles(ask(Check(file)).unwrap().warnings).contains("instances are left out"));
}

#[test]
fn a_change_is_about_the_output_in_silent_variants_too() {
    let code = "int k = INT(range(1, 40));\nif (k > 20) System.out.println(k);";
    let file = exercise("kind = \"change\"\nline = 2\nreplacement = \"if (k > 9) System.out.println(k);\"", code);
    assert!((0..20).all(|seed| ask(Pose { file: file.clone(), seed }).unwrap().task.contains("the output")));
    let warnings = titles(ask(Check(exercise("kind = \"hole\"", code))).unwrap().warnings);
    assert!(warnings.contains("not the same for all variants"), "{warnings}");
}

#[test]
fn each_instance_that_was_begun_or_given_away_is_kept() {
    use tracewright::api::progress::Record;
    let typed = |record: Record, text: &str| Record { answer: vec![text.into()], ..record };
    let first = typed(Record::default().with_seed(1), "one");
    let second = typed(first.with_linked_seed(2), "two");
    let third = Record { saw_solution: true, ..second.with_linked_seed(3) };
    let back = third.with_linked_seed(4).with_linked_seed(1);
    assert_eq!(back.answer, ["one"]);
    assert_eq!(back.with_linked_seed(2).answer, ["two"]);
    assert!(back.with_linked_seed(3).saw_solution);
}
