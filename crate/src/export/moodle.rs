//! Moodle XML. Text is escaped and never put in CDATA, so `]]>` is nothing special.

use super::{
    Batch, Uncarried,
    bank::Bank,
    html::{self, escaped},
    item::{self, Blank, Item},
    picture,
};
use crate::exercise::Posed;
use crate::words::text;
use base64::{Engine, engine::general_purpose::STANDARD};

fn answer(fraction: &str, format: &str, text: &str, feedback: &str) -> String {
    let feedback = match feedback {
        "" => String::new(),
        _ => format!("<feedback format=\"html\"><text>{}</text></feedback>", escaped(feedback)),
    };
    format!("<answer fraction=\"{fraction}\" format=\"{format}\"><text>{}</text>{feedback}</answer>\n", escaped(text))
}

fn typed(blank: &Blank) -> String {
    let right = blank.right.iter().map(|text| answer("100", "moodle_auto_format", text, ""));
    right.chain(blank.wrong.iter().map(|(text, feedback)| answer("0", "moodle_auto_format", text, feedback))).collect()
}

pub fn question(posed: &Posed, name: &str, as_picture: bool) -> Result<[String; 2], Uncarried> {
    let (kind, below, body) = match item::item(posed)? {
        Item::Typed(blank) => ("shortanswer", item::lead_in(posed), format!("<usecase>1</usecase>\n{}", typed(&blank))),
        Item::Cloze(fields) => ("cloze", fields, String::new()),
        Item::Choice { offers, single } => {
            let answers: String =
                offers.iter().map(|it| answer(&it.fraction, "html", &it.html, &it.feedback)).collect();
            (
                "multichoice",
                String::new(),
                format!(
                    "<single>{single}</single><shuffleanswers>true</shuffleanswers>\
                     <answernumbering>abc</answernumbering>\n{answers}"
                ),
            )
        }
    };
    let listing = html::numbered(&posed.question.code);
    let (code, file) = match as_picture {
        true => (
            format!("<p><img src=\"@@PLUGINFILE@@/code.png\" alt=\"{}\"></p>", html::text(text!("quiz-picture"))),
            format!(
                "<file name=\"code.png\" path=\"/\" encoding=\"base64\">{}</file>",
                STANDARD.encode(picture::png(&listing)?)
            ),
        ),
        false => (html::preformatted(&listing), String::new()),
    };
    let name = escaped(&item::name(name));
    let statement = escaped(&html::statement(&posed.question, &code));
    let head = format!("<question type=\"{kind}\">\n<name><text>{name}</text></name>\n");
    Ok([
        format!("{head}<questiontext format=\"html\"><text>{statement}"),
        format!("{}</text>{file}</questiontext>\n{body}</question>\n", escaped(&below)),
    ])
}

pub fn quiz(title: &str, batches: Vec<Batch>) -> Bank {
    let category = |batch: &str| {
        let path = escaped(&item::category(title, batch));
        format!("<question type=\"category\"><category><text>{path}</text></category></question>\n")
    };
    Bank::new(["<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n", "</quiz>\n"], batches, category, escaped)
}
