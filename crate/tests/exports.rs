//! Moodle XML is read back by an XML parser, and its fields by Moodle's own rules.

use crate::moodle_model;
use crate::support::{ask, exercise};
use roxmltree::{Document, Node};
use tracewright::api::{Course, Export, ExportInParts, ExportSettings, Exported, Failure, File, Format};

const AWKWARD: &str = "]]> * } # ~ </script> {1:SA:=x} größe &";
const MOODLE: ExportSettings =
    ExportSettings { format: Format::Moodle, count: 3, seed: 1, pictures: false, leave_out: false };

fn export(exercises: Vec<File>, settings: ExportSettings) -> Result<Exported, Failure> {
    ask(Export { course: Course::new("A/B", exercises), settings, site: Vec::new() })
}

fn text_of(file: File, settings: ExportSettings) -> String {
    String::from_utf8(export(vec![file], settings).unwrap().bytes).unwrap()
}

fn all<'d>(node: Node<'d, 'd>, tag: &'static str) -> Vec<Node<'d, 'd>> {
    node.descendants().filter(|inner| inner.has_tag_name(tag)).collect()
}

fn text<'d>(node: Node<'d, 'd>) -> &'d str {
    all(node, "text")[0].text().unwrap_or("")
}

#[test]
fn awkward_text_survives() {
    let code = format!("int x = 1;\n\nif (x > 0) {{\n    System.out.println(\"{AWKWARD}\");\n}}");
    let xml = text_of(exercise(&format!("title = \"{AWKWARD}\""), &code), MOODLE);
    let document = Document::parse(&xml).unwrap();
    let [category, question] = all(document.root(), "question")[..] else { panic!("{xml}") };
    assert!(text(category).starts_with("$course$/top/A//B/01 ]]&gt; * } # ~ &lt;//script&gt;"));
    assert_eq!((question.attribute("type"), all(question, "usecase")[0].text()), (Some("shortanswer"), Some("1")));
    assert_eq!(text(all(question, "answer")[0]), AWKWARD.replace('*', "\\*"));
    let html = format!("<div>{}</div>", text(all(question, "questiontext")[0]));
    assert!(!html.contains('{'));
    let listing = all(Document::parse(&html).unwrap().root(), "span")[0].text().unwrap().to_string();
    assert_eq!(listing.lines().map(|line| &line[3..]).collect::<Vec<_>>().join("\n"), code);
}

#[test]
fn several_lines_and_tables_become_cloze() {
    let lines = exercise("", &format!("System.out.println(\"{AWKWARD}\\n\\n-5\");"));
    let table = exercise("kind = \"table\"", "int n = 5;\nwhile (n > 1) n /= 2;");
    for (file, expected) in [(lines, vec![AWKWARD, "-5"]), (table, vec!["5", "2", "1"])] {
        let question = moodle_model::import(&text_of(file, MOODLE)).remove(0);
        let answer: Vec<String> = expected.into_iter().map(String::from).collect();
        assert_eq!((&*question.kind, question.field_count(), question.mark(&answer)), ("cloze", answer.len(), 1.0));
    }
}

#[test]
fn fractions_are_those_that_moodle_accepts() {
    for (right, fraction) in [(3, "33.33333"), (7, "14.28571")] {
        let fragments: Vec<String> =
            (0..right).map(|n| format!("x += {} - {n};", n + 1)).chain(["x--;".into(), "x = 0;".into()]).collect();
        let xml = text_of(
            exercise(&format!("kind = \"same\"\nline = 2\nfragments = {fragments:?}"), "int x = 4;\nx++;"),
            MOODLE,
        );
        let document = Document::parse(&xml).unwrap();
        let count = |wanted| {
            all(document.root(), "answer").iter().filter(|answer| answer.attribute("fraction") == Some(wanted)).count()
        };
        assert_eq!((count(fraction), count("-50")), (right, 2));
    }
}

#[test]
fn variants_differ_and_wrong_answers_have_feedback() {
    let xml = text_of(exercise("", "int a = INT(list(7, 9, 11));\nSystem.out.println(a / 2 * 2);"), MOODLE);
    let document = Document::parse(&xml).unwrap();
    let pair = |question: &Node| {
        let first =
            |fraction| all(*question, "answer").into_iter().find(|it| it.attribute("fraction") == Some(fraction));
        ["100", "0"].map(|fraction| text(first(fraction).unwrap())).join(" ")
    };
    let mut answers: Vec<String> = all(document.root(), "question")[1..].iter().map(pair).collect();
    answers.sort();
    assert_eq!(answers, ["10 11", "6 7", "8 9"]);
    assert!(text(all(document.root(), "feedback")[0]).contains("keeps the fraction"));
}

#[test]
fn a_picture_replaces_the_code() {
    let xml = text_of(
        exercise("", "int secret = 1;\nSystem.out.println(secret);"),
        ExportSettings { pictures: true, ..MOODLE },
    );
    assert!(!xml.contains("secret") && xml.contains("encoding=\"base64\">iVBORw0KGgo"));
}

#[test]
fn what_moodle_cannot_grade_is_refused_by_name_or_left_out() {
    let library = Course::library().exercises;
    let Err(Failure::Exercise(_, problems)) = export(library.clone(), MOODLE) else { panic!() };
    assert!(problems[0].title.contains("(kind `relation`)"), "{problems:?}");
    let exported = export(library.clone(), ExportSettings { leave_out: true, ..MOODLE }).unwrap();
    let xml = String::from_utf8(exported.bytes).unwrap();
    assert_eq!(all(Document::parse(&xml).unwrap().root(), "category").len() + exported.notes.len(), library.len());
}

#[test]
fn an_exam_keeps_its_answers_apart() {
    let file = exercise("title = \"<b>\"", "System.out.println(INT(range(100, 999)) * 1001);");
    let Exported { bytes, key, .. } = export(vec![file], ExportSettings { format: Format::Print, ..MOODLE }).unwrap();
    let exam = String::from_utf8(bytes).unwrap();
    let key = key.unwrap();
    let shown = regex_lite::Regex::new(r"println\((\d+) ").unwrap();
    let answers: Vec<String> = shown.captures_iter(&exam).map(|found| found[1].repeat(2)).collect();
    assert!(answers.len() == 3 && !exam.contains("<b>") && exam.contains("variant 3"));
    assert!(
        answers
            .iter()
            .zip(key.split("variant").skip(1))
            .all(|(answer, sheet)| sheet.contains(answer) && !exam.contains(answer))
    );
}

#[test]
fn a_printed_hole_has_distinct_questions_and_a_range_of_answers() {
    let file = exercise("kind = \"hole\"", "int n = INT(range(20, 29));\nSystem.out.println(n / 5);");
    let exported = export(vec![file], ExportSettings { format: Format::Print, count: 5, ..MOODLE }).unwrap();
    assert!(exported.notes[0].contains("only 2 of 5"), "{:?}", exported.notes);
    assert!(exported.key.unwrap().contains("from 20 to 24"));
}

#[test]
fn names_fit_into_moodle() {
    for title in ["x".repeat(400), "<&>".repeat(90), "a\\\\nb".into()] {
        let file = exercise(&format!("title = \"{title}\""), "System.out.println(1);");
        let xml = String::from_utf8(
            ask(Export { course: Course::new(title, vec![file.clone()]), settings: MOODLE, site: Vec::new() })
                .unwrap()
                .bytes,
        )
        .unwrap();
        let document = Document::parse(&xml).unwrap();
        let names = text(all(document.root(), "category")[0]).split('/').chain([text(all(document.root(), "name")[0])]);
        names.for_each(|name| assert!(name.chars().count() <= 255, "{name}"));
        let gift = text_of(file, ExportSettings { format: Format::Gift, ..MOODLE });
        assert!(!gift.lines().next().unwrap().contains('\\'), "{gift}");
    }
}

#[test]
fn code_is_kept_from_moodles_filters() {
    let file = exercise(
        "kind = \"next\"\nprompt = \"See `f(y)`.\"",
        "int n = INT(range(2, 9));\nn = -(n);\nn = Math.max(1, (n));",
    );
    let question = moodle_model::import(&text_of(file, MOODLE)).remove(0);
    let filtered =
        regex_lite::Regex::new("(?s)<span class=\"nolink\">.*?</span>").unwrap().replace_all(&question.html, "");
    assert!(question.html.contains("(n)") && !filtered.contains("(n)") && !filtered.contains("(y)"), "{filtered}");
}

#[test]
fn a_large_export_says_so_and_can_be_split() {
    let code = format!("System.out.println(INT(range(1, 999))); // {}", "long ".repeat(2000));
    let files = ["a.java", "b.java"].map(|name| File { name: name.into(), source: code.clone() });
    let request = Export {
        course: Course::new("c", files.into()),
        settings: ExportSettings { count: 250, ..MOODLE },
        site: Vec::new(),
    };
    let whole = ask(request.clone()).unwrap();
    assert!(whole.notes[0].contains("--split"), "{:?}", whole.notes);

    let split = ask(ExportInParts(request, 2_000_000)).unwrap();
    let parts: Vec<String> = [String::from_utf8(split.bytes).unwrap()].into_iter().chain(split.more_parts).collect();
    assert!(split.notes.is_empty() && parts.len() == 3 && parts.iter().all(|part| part.len() <= 2_000_000));
    let questions =
        |xml: &str| moodle_model::import(xml).into_iter().map(|it| (it.category, it.html)).collect::<Vec<_>>();
    assert!(parts.iter().flat_map(|part| questions(part)).eq(questions(&String::from_utf8(whole.bytes).unwrap())));
}
