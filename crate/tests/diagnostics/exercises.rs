//! Headers and courses that cannot be read.

use super::asking::{reading_a_course, reading_a_header, reading_a_link, report};
use tracewright::api::{Course, File};

#[test]
fn headers() {
    let cases: &[(&str, &str)] = &[
        ("broken_toml", "title = Loops"),
        ("newer_version", "version = 99"),
        ("unknown_key", "title = \"Loops\"\ncolour = \"red\""),
        ("unknown_kind", r#"kind = "essay""#),
    ];
    insta::assert_snapshot!(report(reading_a_header, cases));
}

#[test]
fn courses() {
    let cases: &[(&str, &str)] = &[
        ("broken_json", r#"{"title":"#),
        ("newer_version", r#"{"version": 99}"#),
        ("unknown_key", r#"{"titel": "Loops"}"#),
        ("no_exercises", r#"{"version": 1, "title": "Loops", "exercises": []}"#),
        ("same_name", &Course::new("Loops", vec![File::default(); 2]).to_json()),
        ("large", &" ".repeat(2_000_001)),
    ];
    insta::assert_snapshot!(report(reading_a_course, cases));
}

#[test]
fn links() {
    let cases: &[(&str, &str)] = &[
        ("damaged", "abc"),
        ("long", &"a".repeat(60_001)),
        ("large_when_unpacked", &Course::new("a".repeat(2_000_001), Vec::new()).to_link().unwrap()),
    ];
    insta::assert_snapshot!(report(reading_a_link, cases));
}
