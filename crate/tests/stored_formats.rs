//! What users have stored keeps opening. The samples are frozen: a new format version adds a folder.

use crate::support::ask;
use tracewright::api::progress::{CourseProgress, Progress};
use tracewright::api::{Course, Kind, Pose};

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
