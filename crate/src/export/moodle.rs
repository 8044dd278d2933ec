//! Moodle XML. Text is escaped and never put in CDATA, so `]]>` is nothing special.

use super::{
    Batch, Uncarried,
    html::{self, escaped},
    item::{self, Blank, Item},
    picture,
};
use crate::exercise::Posed;
use base64::{Engine, engine::general_purpose::STANDARD};

fn answer(fraction: &str, format: &str, text: &str, feedback: &str, more: &str) -> String {
    let (text, feedback) = (escaped(text), escaped(feedback));
    format!(
        "<answer fraction=\"{fraction}\" format=\"{format}\"><text>{text}</text><feedback format=\"html\"><text>{feedback}</text></feedback>{more}</answer>\n"
    )
}

fn typed(blank: &Blank) -> String {
    let tolerance = if blank.is_number { "<tolerance>0</tolerance>" } else { "" };
    let one = |fraction, text: &str, feedback: &str| {
        answer(fraction, "moodle_auto_format", &Blank::pattern(text), feedback, tolerance)
    };
    blank
        .right
        .iter()
        .map(|text| one("100", text, ""))
        .chain(blank.wrong.iter().map(|(text, feedback)| one("0", text, feedback)))
        .collect()
}

pub fn question(posed: &Posed, name: &str, as_picture: bool) -> Result<String, Uncarried> {
    let (kind, below, body) = match item::item(posed)? {
        Item::Typed(blank) if blank.is_number => ("numerical", item::lead_in(posed), typed(&blank)),
        Item::Typed(blank) => ("shortanswer", item::lead_in(posed), format!("<usecase>1</usecase>\n{}", typed(&blank))),
        Item::Cloze(fields) => ("cloze", fields, String::new()),
        Item::Choice { offers, single } => {
            let answers: String =
                offers.iter().map(|it| answer(&it.fraction, "html", &it.html, &it.feedback, "")).collect();
            (
                "multichoice",
                String::new(),
                format!(
                    "<single>{single}</single><shuffleanswers>true</shuffleanswers><answernumbering>abc</answernumbering>\n{answers}"
                ),
            )
        }
    };
    let listing = html::numbered(&posed.question.code);
    let (code, file) = match as_picture {
        true => (
            "<p><img src=\"@@PLUGINFILE@@/code.png\" alt=\"The program\"></p>".into(),
            format!(
                "<file name=\"code.png\" path=\"/\" encoding=\"base64\">{}</file>",
                STANDARD.encode(picture::png(&listing)?)
            ),
        ),
        false => (html::preformatted(&listing), String::new()),
    };
    let (name, text) = (escaped(&escaped(name)), escaped(&(html::statement(&posed.question, &code) + &below)));
    Ok(format!(
        "<question type=\"{kind}\">\n<name><text>{name}</text></name>\n<questiontext format=\"html\"><text>{text}</text>{file}</questiontext>\n{body}</question>\n"
    ))
}

pub fn quiz(title: &str, batches: Vec<Batch<[String; 1]>>) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    for batch in batches {
        xml += &format!(
            "<question type=\"category\"><category><text>{}</text></category></question>\n",
            escaped(&item::category(title, &batch.title))
        );
        xml.extend(batch.variants.into_iter().flatten());
    }
    xml + "</quiz>\n"
}
