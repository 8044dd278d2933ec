//! Headers, `check`, courses, and saved progress.

use crate::support::{ask, exercise, grade, problems};
use tracewright::api::progress::{CourseProgress, Progress, Record};
use tracewright::api::{
    Check, Course, CourseOrigin, EditHeader, Failure, File, Kind, OpenCourse, Pose, ReadHeader, Share,
};

#[test]
fn the_library_uses_every_kind() {
    let entries = ask(OpenCourse(CourseOrigin::Library)).unwrap().entries;
    assert!(entries.len() >= 40);
    for (kind, name, _) in Kind::ALL {
        assert!(entries.iter().any(|entry| entry.kind == Some(*kind)), "{name}");
    }
}

#[test]
fn check_warns_of_one_answer_and_of_few_instances() {
    let warnings = |code| ask(Check(File { name: "bare.java".into(), source: String::from(code) })).unwrap().warnings;
    assert!(warnings("int x = INT(range(1, 99)); System.out.println(x - x);")[0].title.contains("same answer"));
    assert!(warnings("System.out.println(INT(range(1, 3)));")[0].title.contains("only 3 instances"));
    assert_eq!(warnings("System.out.println(INT(range(1, 99)));"), []);
}

#[test]
fn a_faulty_header_is_explained() {
    for (header, hint) in [
        ("titel = \"x\"", "Did you mean `title`?"),
        ("kind = \"tabel\"", "Did you mean `table`?"),
        ("title = “x", "U+201C"),
    ] {
        let problem = problems(ask(Check(exercise(header, "int x = 1;")))).remove(0);
        assert!(problem.hint.contains(hint) && problem.line == 3, "{problem:?}");
    }
}

#[test]
fn the_student_does_not_see_the_header() {
    assert_eq!(
        ask(Pose { file: exercise("title = \"Secret\"", "int x = 1;\n"), seed: 1 }).unwrap().code,
        "int x = 1;\n"
    );
}

#[test]
fn an_edited_header_reads_back() {
    let title = "a */ \"b\" \\u0041 \n ü";
    for source in ["int x = 1;", "// title = \"old\"\nint x = 1;", "/*\n * topic = \"t\"\n */\nint x = 1;"] {
        let edited = ask(EditHeader {
            source: source.into(),
            entries: vec![("title".into(), serde_json::json!(title).to_string())],
        })
        .unwrap();
        assert_eq!(ask(ReadHeader(edited.clone())).unwrap().title.as_deref(), Some(title), "{edited}");
        assert_eq!(
            ask(Pose { file: File { name: "a.java".into(), source: edited }, seed: 1 }).unwrap().code,
            "int x = 1;"
        );
    }
}

#[test]
fn a_link_carries_a_course() {
    let course = Course::new("Größen", vec![exercise("", "int x = 1;")]);
    let link = course.to_link().unwrap();
    assert_eq!(Course::from_link(&link).unwrap(), course);
    assert!(Course::from_link(&link[..link.len() / 2]).unwrap_err().title.contains("damaged"));
}

#[test]
fn only_readable_answers_are_attempts() {
    let file = exercise("", "int x = 1;");
    let mut record = Record::default();
    ["?", "2", "1", "1"].iter().for_each(|answer| record.note(&grade(&file, &[answer])));
    assert_eq!((record.attempts, record.solved, record.best), (2, 1, 100));
}

#[test]
fn an_import_loses_nothing() {
    let with = |name: &str, best| {
        let exercises = [(name.into(), Record { best, ..Record::default() })].into();
        Progress {
            courses: [("c".into(), CourseProgress { exercises, ..CourseProgress::default() })].into(),
            ..Progress::default()
        }
    };
    let mut progress = with("a", 80);
    [with("a", 20), with("b", 100)]
        .into_iter()
        .for_each(|other| progress.merge(Progress::read(&other.write()).unwrap()));
    assert_eq!(progress.courses["c"].score(&["a", "b"]), 90);
    assert!(Progress::read("{\"version\": 99}").unwrap_err().contains("newer"));
}

#[test]
fn check_warns_of_a_header_that_is_not_read() {
    for header in ["// Week 1\n/*\nkind = \"table\"\n*/", "/*\ntitle: \"Hello\"\n*/"] {
        let file = File { name: "a.java".into(), source: format!("{header}\nint x = INT(range(1, 99));") };
        assert!(ask(Check(file)).unwrap().warnings[0].title.contains("looks like a header"), "{header}");
    }
}

#[test]
fn a_broken_exercise_gets_no_link() {
    let refused = ask(Share(Course::new("c", vec![exercise("", "int x = 1")])));
    assert!(matches!(refused, Err(Failure::Exercise(file, _)) if file.name == "test.java"));
}
