//! Files as people save and paste them give the clean file's result.

use crate::support::{ask, exercise};
use std::process::Command;
use tracewright::api::{Course, EditHeader, ReadHeader, tidy_pasted};

const CLEAN: &str = "// „kept“ – as it is\nint größe = 7 - 2;\nif (größe > -1) {\n    System.out.println(\"a – €\" + 'b' + größe);\n}\n";

#[test]
fn encodings_and_line_ends() {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{CLEAN}").encode_utf16().flat_map(bytes).collect();
    let windows = |c: char| {
        [('„', 0x84), ('“', 0x93), ('–', 0x96), ('€', 0x80)].iter().find(|it| it.0 == c).map_or(c as u8, |it| it.1)
    };
    let numbered: String = CLEAN.lines().zip(9..).map(|(line, number)| format!("{number:2}  {line}\n")).collect();
    let variants: [Vec<u8>; 11] = [
        [b"// \xe4\n", CLEAN.as_bytes()].concat(),
        format!("\u{feff}{CLEAN}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        CLEAN.chars().map(windows).collect(),
        CLEAN.replace('\n', "\r\n").into(),
        CLEAN.replace('\n', "\r").into(),
        CLEAN.replace("    ", "\t").trim_end().into(),
        CLEAN.replace("    ", "\u{a0}\u{a0}").replace("7 - 2", "7\u{a0}– 2").replace("-1", "−1").into(),
        CLEAN.replace("\"a – €\"", "“a – €”").replace("'b'", "‘b’").into(),
        numbered.into(),
    ];
    let folder = tempfile::Builder::new().prefix("Übung 1 ").tempdir().unwrap();
    for (number, bytes) in variants.iter().enumerate() {
        let file = folder.path().join("Größe.JAVA");
        std::fs::write(&file, bytes).unwrap();
        let output = Command::new(env!("CARGO_BIN_EXE_tracewright")).arg("run").arg(&file).output().unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stdout), "a – €b5\n", "{number}: {output:?}");
    }
}

#[test]
fn what_is_valid_or_ambiguous_is_left_alone() {
    for text in [
        CLEAN,
        "i–;",
        "x = –y;",
        "s = “open;",
        "s = \"“\\\"\u{a0}”\"; c = '“';",
        "s = \"\"\"\n “a”\n\"\"\";",
        "1 +\n3;",
        "s = \"\\é",
    ] {
        assert_eq!(tidy_pasted(text), text);
    }
}

#[test]
fn headers_and_courses_from_a_word_processor() {
    let source =
        exercise("title\u{a0}= „Größen“\nhints = [‘a’, \"“kept”\"] # it’s fine\ntopic = “Loops”", "int x = 1;").source;
    let edited =
        ask(EditHeader { source, entries: vec![("topic".into(), "\"New\"".into()), ("line".into(), "1".into())] });
    let header = ask(ReadHeader(edited.unwrap())).unwrap();
    assert_eq!((header.title.as_deref(), header.topic.as_deref()), (Some("Größen"), Some("New")));
    assert_eq!(header.hints, ["a", "“kept”"]);

    let course = Course::new("Week 1", vec![exercise("", "int x = 1;")]);
    let pasted = course.to_json().replace("  ", "\u{a0}\u{a0}").replace("\"Week 1\"", "“Week 1”");
    assert_eq!(Course::from_json(&pasted).unwrap(), course);
}
