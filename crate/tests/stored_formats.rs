//! What users have stored keeps opening. The samples are frozen: a new format version adds a folder.

use crate::support::ask;
use tracewright::api::progress::{CourseProgress, Progress, Record};
use tracewright::api::{Course, CourseOrigin, Kind, OpenCourse, Pose};

#[test]
fn version_1_of_exercises_courses_and_links() {
    let course = Course::from_json(include_str!("samples/version-1/course.json")).unwrap();
    assert_eq!(Course::from_link(include_str!("samples/version-1/link.txt").trim()).unwrap(), course);
    assert_eq!(course.exercises[0].source, include_str!("samples/version-1/exercise.java"));
    // A link's seed has to keep giving its instance.
    let question = ask(Pose { file: course.exercises[0].clone(), seed: 42 }).unwrap();
    assert_eq!((&*question.title, question.kind, &*question.hints[0]), ("Größer", Kind::Table, "Halve it."));
    assert!(question.code.starts_with("int n = 20;"), "{}", question.code);
}

#[test]
fn version_1_of_progress() {
    let text = include_str!("samples/version-1/progress.json");
    let progress = Progress::read(text).unwrap();
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&progress.write()), json(text));
    assert_eq!(
        CourseProgress::resume(include_str!("samples/version-1/suspended.txt"), &["halving.java"]),
        progress.courses["Week 1"]
    );
}

#[test]
fn version_2_of_scorm_data_goes_by_name() {
    let frozen = include_str!("samples/version-2/suspended.txt").trim();
    let progress =
        Progress::read(include_str!("samples/version-1/progress.json")).unwrap().courses.remove("Week 1").unwrap();
    assert_eq!(progress.suspend(&["halving.java"]), frozen);
    assert_eq!(CourseProgress::resume(frozen, &["new.java", "halving.java"]), progress);

    // A package without the exercise keeps its score for the next one that has it.
    let meanwhile = CourseProgress::resume(frozen, &["new.java"]);
    assert_eq!(meanwhile.score(&["new.java"]), 0);
    assert_eq!(
        CourseProgress::resume(&meanwhile.suspend(&["new.java"]), &["halving.java"]).score(&["halving.java"]),
        100
    );
}

#[test]
fn the_scores_of_the_largest_course_fit_into_a_player() {
    let names: Vec<String> = (0..500).map(|number| format!("a-long-name-for-exercise-{number}.java")).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let record = Record { best: 100, answer: vec!["x".repeat(5000)], ..Record::default() };
    let exercises = names.iter().map(|name| (name.to_string(), record.clone())).collect();
    let text = CourseProgress { current: names[7].into(), exercises }.suspend(&names);
    assert!(text.len() <= 4096 && CourseProgress::resume(&text, &names).score(&names) == 100);
}

/// One line for each exercise of version 1's library: its name, and what three seeds drew there.
#[test]
fn seeds_draw_what_they_drew() {
    let library = ask(OpenCourse(CourseOrigin::Library)).unwrap();
    let files: Vec<_> =
        library.entries.into_iter().chain(library.retired.into_iter().map(|it| it.0)).map(|it| it.file).collect();
    for line in include_str!("samples/version-1/draws.txt").lines() {
        let (name, drawn) = line.split_once(' ').unwrap();
        let file = files.iter().find(|file| file.name == name).unwrap_or_else(|| panic!("{name} is gone"));
        let now = [1, 7, 424_242].map(|seed| ask(Pose { file: file.clone(), seed }).unwrap().choice);
        assert_eq!(format!("{now:?}"), drawn, "{name}");
    }
}
