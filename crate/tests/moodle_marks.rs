//! An answer gets the same mark in Moodle as in the page.

use crate::moodle_model::{MoodleQuestion, import};
use crate::support::{ask, exercise, with_prover};
use tracewright::api::{Course, Export, ExportSettings, File, Form, Format, Kind, Outcome, Style};
use tracewright::exercise::{Abilities, Exercise, Posed, Poser};

const VARIANTS: usize = 6;

/// Each variant as the page and as Moodle have it.
fn variants(file: &File) -> Vec<(Posed, MoodleQuestion)> {
    let settings =
        ExportSettings { format: Format::Moodle, count: VARIANTS, seed: 1, pictures: false, leave_out: false };
    let exported = ask(Export { course: Course::new("c", vec![file.clone()]), settings, site: Vec::new() }).unwrap();
    let mut exercise = Exercise::read(&file.name, &file.source).unwrap();
    exercise.header.choices |= exercise.header.kind == Some(Kind::Hole);
    let mut posed = Vec::new();
    let mut poser = Poser::new(&exercise, Abilities::FULL).unwrap();
    with_prover(|prover| {
        let made = poser.each(VARIANTS, 1, prover.host, |it, _| {
            posed.push(it);
            Ok(())
        });
        made.unwrap()
    });
    posed.into_iter().zip(import(&String::from_utf8(exported.bytes).unwrap())).collect()
}

/// Ways in which students write this value, right or wrong.
fn rewritings(key: &str) -> Vec<String> {
    let bare = key.replace(['"', '\''], "");
    let mut all = vec![key.into(), format!(" {key} "), key.to_uppercase(), bare.clone(), "1".into(), "x".into()];
    if let Ok(number) = key.parse::<i64>() {
        all.extend([".0", ".5", "/2", " or 7", " apples"].map(|tail| format!("{number}{tail}")));
        all.extend([number + 1, -number - 1].map(|other| other.to_string()));
        all.extend([key.replace('-', "−"), format!("{number:+}")]);
    } else if let Ok(number) = key.parse::<f64>() {
        all.extend([number.to_string(), number.trunc().to_string(), format!("{key}0"), (number + 0.5).to_string()]);
    }
    if key.starts_with('[') {
        for list in [key, &bare, &key.replace(".0", "")] {
            let tight = list.replace(", ", ",");
            all.extend([list.into(), tight.replace("],[", "], ["), tight.replace('[', "{").replace(']', "}"), tight]);
            all.extend([list.replace('[', "{").replace(']', "}"), list.replace(',', ""), list.replace(['[', ']'], "")]);
            all.push(list.replacen(']', ", 0]", 1));
        }
    }
    if key.ends_with("Exception") {
        let report = format!("Exception in thread \"main\" java.lang.{key}: / by zero");
        all.extend([format!("java.lang.{key}"), format!("java.lang.{key}: / by zero"), format!("{key}: 5"), report]);
        all.extend(["Exception", "RuntimeException", "none"].map(String::from));
    }
    all
}

fn output_rewritings(key: &str) -> Vec<String> {
    let seen = key.trim_end();
    let by_line = |change: fn(&str) -> String| seen.lines().map(change).collect::<Vec<_>>().join("\n");
    let mut all = vec![key.into(), by_line(|line| line.trim().into()), by_line(|line| format!("{line}!"))];
    all.extend(["\\t", " ", "    ", ""].map(|tab| seen.replace('\t', tab)));
    all.extend([seen.to_uppercase(), seen.replace(' ', ""), "nothing".into(), "7".into()]);
    if !seen.contains(['\n', '\t']) && !seen.starts_with(' ') {
        all.extend(rewritings(seen));
    }
    all
}

/// An answer for the page, as a student types it who follows the instructions of Moodle's question.
fn for_moodle(posed: &Posed, moodle: &MoodleQuestion, answer: &[String]) -> Vec<String> {
    let as_told = |line: &str| {
        let rest = line.trim_start_matches(' ');
        let indentation = if moodle.html.contains("at the start of a line") { line.len() - rest.len() } else { 0 };
        format!("{}{}", "_".repeat(indentation), rest.replace('\t', "\\t"))
    };
    match &posed.question.form {
        Form::Fields(fields) if fields[0].style == Style::Printed => {
            let lines = answer[0].lines().filter(|line| !line.trim().is_empty()).map(as_told);
            match moodle.html.contains("between two lines") {
                true => vec![lines.collect::<Vec<_>>().join("\\n"), answer[1].clone()],
                false => lines.collect(),
            }
        }
        Form::Table { .. } => answer
            .iter()
            .zip(&posed.question.solution)
            .filter(|(_, key)| !key.is_empty())
            .map(|it| it.0.clone())
            .collect(),
        _ => answer.to_vec(),
    }
}

fn answers(posed: &Posed) -> Vec<Vec<String>> {
    let key = &posed.question.solution;
    let texts = |position: usize| match &posed.question.form {
        Form::Choice { multiple: true, .. } => vec![String::new(), "x".into()],
        Form::Choice { .. } | Form::Order(_) => Vec::new(),
        Form::Fields(fields) if fields[position].style == Style::Printed => output_rewritings(&key[position]),
        _ if key[position].is_empty() => Vec::new(),
        _ => rewritings(&key[position]),
    };
    let changed = |position: usize| {
        texts(position).into_iter().map(move |text| [&key[..position], &[text], &key[position + 1..]].concat())
    };
    let mistaken = posed.distractors().into_iter().map(|it| it.answer);
    [key.clone()]
        .into_iter()
        .chain((0..key.len().min(6)).flat_map(changed))
        .chain(mistaken)
        .chain(posed.spoilt_answers())
        .collect()
}

/// Returns how many right and wrong answers were compared.
fn compare(file: &File) -> [usize; 2] {
    let mut counts = [0, 0];
    for (posed, moodle) in variants(file) {
        // Moodle gives credit for each line of an output, and none for cells that follow from a mistake.
        let has_own_partial_credit =
            matches!(posed.question.form, Form::Table { .. }) || posed.question.solution.len() < moodle.field_count();
        for answer in answers(&posed) {
            let typed = for_moodle(&posed, &moodle, &answer);
            // Moodle has no room for a line too many.
            if typed.len() > moodle.field_count() && moodle.kind != "multichoice" {
                continue;
            }
            let page = with_prover(|prover| posed.grade(&answer, prover.host)).unwrap();
            let mark = moodle.mark(&typed);
            let context = format!("{answer:?} for {:?} in {}\n{}", posed.question.solution, file.source, moodle.html);
            assert_eq!(page.outcome == Outcome::Correct, mark > 0.999, "{context}");
            if page.outcome == Outcome::Wrong && !has_own_partial_credit {
                assert!((page.score - mark).abs() < 0.001, "{} and {mark}: {context}", page.score);
            }
            counts[usize::from(page.outcome != Outcome::Correct)] += 1;
        }
    }
    counts
}

#[test]
fn in_the_library() {
    let is_exportable =
        |file: &File| !Exercise::read(&file.name, &file.source).unwrap().header.kind.is_some_and(Kind::needs_prover);
    for file in Course::library().exercises.into_iter().filter(is_exportable) {
        assert!(compare(&file).iter().all(|count| *count > 0), "{}", file.name);
    }
}

#[test]
fn in_each_kind_of_answer() {
    for (header, code) in [
        ("", "System.out.println(INT(range(-9, 90)) / 3);"),
        ("", "System.out.println(INT(range(1, 9)) / 2.0);"),
        ("", "System.out.println(java.util.Arrays.toString(INTARRAY(list(3), range(1, 9))));"),
        ("", "System.out.println(\"[\" + INT(range(1, 9)) + \", 2, ]\");"),
        ("", "String[] w = {\"0\" + INT(range(1, 9)), \"true\", \"1.5\"};"),
        ("", "int[][] m = {{INT(range(1, 9))}, {7, 8}};"),
        ("", "String[] w = {STRING(list(\"ab\", \"cd\")), \"e\"}; char[] c = {'p', 'q'};"),
        ("", "double d = INT(range(1, 9)) / 2.0; double[] both = {d, 2}; boolean big = d > 2;"),
        ("", "String s = \"n\" + INT(range(1, 9)); char c = CHAR(range('a', 'f'));"),
        ("exceptions = \"always\"", "int zero = 0; System.out.println(INT(range(1, 9)) / zero);"),
        (
            "exceptions = \"allowed\"",
            "for (int k = INT(range(0, 2)); k < 3; k++) System.out.println(6 / (k - INT(range(0, 2))));",
        ),
        ("", "System.out.println(\"   #\\n  #\" + INT(range(1, 9)) + \"\\n#*#\");"),
        ("", "System.out.printf(\"%4d\", INT(range(1, 99)));"),
        ("", "for (int k = 1; k < 3; k++) System.out.print(k * INT(range(2, 9)) + \"\\t\");"),
        ("", "System.out.println(\"a\\tb\\n\\tc\" + INT(range(1, 9)));"),
        ("", "int t = INT(range(1, 9)); if (t > 4) System.out.println(t);"),
        ("kind = \"next\"", "int n = INT(range(-9, -2));\nif (n < 0)\nn = Math.abs(n);\nn = n * 3;"),
    ] {
        assert!(compare(&exercise(header, code)).iter().all(|count| *count > 0), "{code}");
    }
}

#[test]
fn in_the_acceptance_cases_where_there_are_any() {
    let names = "printed-int grid-variable strings-variable double-variable exception emoticon-next indent TabOutput exception-giveaway";
    for name in names.split(' ').map(|name| format!("{name}.java")) {
        let Ok(source) = std::fs::read_to_string(format!("../shared/wanted/{name}")) else { continue };
        assert!(compare(&File { name, source }).iter().all(|count| *count > 0));
    }
}

#[test]
fn what_is_plainly_wrong_earns_nothing_and_usual_spellings_earn_all() {
    let mark = |header: &str, code: &str, answer: &[&str]| {
        variants(&exercise(header, code))[0].1.mark(&answer.iter().map(|it| it.to_string()).collect::<Vec<_>>())
    };
    for wrong in ["4.0", "4/2", "4 or 5", "4,"] {
        assert_eq!(mark("", "System.out.println(9 / 2);", &[wrong]), 0.0, "{wrong}");
    }
    assert_eq!(mark("", "System.out.println(\"[1, 2, ]\");", &["[1, 2]"]), 0.0);
    assert_eq!(mark("", "System.out.println(\" o\\n  o\");", &["o", "o"]), 0.0);
    assert_eq!(
        mark(
            "",
            "int[][] m = {{1, 2}, {3}}; String[] w = {\"p\", \"q\"}; double d = 4;",
            &["[[1,2],[3]]", "[p, q]", "4"]
        ),
        1.0
    );
    assert_eq!(
        mark("exceptions = \"always\"", "int z = 0; z /= z;", &["nothing", "java.lang.ArithmeticException: / by zero"]),
        1.0
    );
}

#[test]
fn the_form_does_not_tell_whether_a_variant_throws() {
    let code = "int d = INT(range(0, 2));\nSystem.out.println(8 / d);\nSystem.out.println(8 / (d - 1));";
    let forms = variants(&exercise("exceptions = \"allowed\"", code));
    let fields = regex_lite::Regex::new(r"(?s)\{1:.*?\}|<pre>.*?</pre>").unwrap();
    let seen: Vec<_> =
        forms.iter().map(|(_, it)| (fields.replace_all(&it.html, "").to_string(), it.widths())).collect();
    assert!(seen.len() == 3 && seen.iter().all(|form| *form == seen[0]), "{seen:#?}");
}

#[test]
fn a_whole_output_in_one_field_may_be_typed_exactly() {
    for (printed, typed) in [
        (r"1 2 \n3 4 \n", r"1 2 \n3 4"),
        (r"1 2 \n3 4 \n", r"1 2 \n3 4 \n"),
        (r"\n5\n6", r"\n5\n6"),
        (r"\n5\n", r"\n5"),
        (r"7\t8\n9", r"7  8\n9"),
        (r"\na \n3\n", r"\na\n3"),
        (r"\na \n3\n", r"\na\n3\n"),
        (r"\na \n3\n", r"a \n3"),
        (r"a \n3\n\n", r"a\n3\n\n"),
    ] {
        let file = exercise("exceptions = \"allowed\"", &format!("System.out.print(\"{printed}\");"));
        assert_eq!(variants(&file)[0].1.mark(&[typed.into(), "none".into()]), 1.0, "{typed}");
    }
}

#[test]
fn the_format_note_is_the_same_for_all_variants() {
    for (header, code) in [
        ("exceptions = \"allowed\"", "System.out.println(8 / INT(range(0, 2)) + \"\\t!\");"),
        ("", "String s = INT(range(0, 2)) == 1 ? null : \"s\";"),
        ("", "System.out.println(INT(range(0, 2)) == 1 ? \" in\" : \"out\");"),
    ] {
        let note = |html: &str| Some(html.split_once("<small>")?.1.split_once("</small>")?.0.to_string());
        let notes: Vec<_> = variants(&exercise(header, code)).iter().map(|(_, it)| note(&it.html)).collect();
        assert!(notes.len() == 3 && notes.iter().all(|it| it.is_some() && *it == notes[0]), "{notes:#?}");
    }
}

#[test]
fn in_a_printed_array_a_whole_number_has_no_point() {
    let file = exercise("", "System.out.println(java.util.Arrays.toString(new int[] {7 / 2, 1}));");
    assert_eq!(crate::support::grade(&file, &["[3.0, 1.0]"]).outcome, Outcome::Wrong);
}
