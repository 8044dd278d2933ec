//! GIFT. Each question is one line, since the format drops blank lines, comments and indentation.

use super::{
    Batch, Uncarried, html,
    item::{self, Blank, Item},
};
use crate::exercise::Posed;

fn protected(text: &str) -> String {
    let backslash = |character: char| "\\:#={}~".contains(character).then_some('\\');
    text.chars().flat_map(|character| backslash(character).into_iter().chain([character])).collect()
}

/// Entities keep line ends and runs of spaces.
fn markup(html: &str) -> String {
    protected(&html.replace('\n', "&#10;").replace("  ", " &#32;"))
}

fn feedback(html: &str) -> String {
    if html.is_empty() { String::new() } else { format!("#{}", markup(html)) }
}

/// GIFT would read these as a matching question, or as the name of a text format.
fn is_misread(answer: &str) -> bool {
    answer.contains("->") || ["[html]", "[plain]", "[moodle]", "[markdown]"].iter().any(|name| answer.starts_with(name))
}

fn typed(blank: &Blank) -> Result<String, Uncarried> {
    if blank.right.iter().any(|answer| is_misread(answer)) {
        return Err("GIFT has no way to write its answer, but Moodle XML has".into());
    }
    let answer = |text: &str| if blank.is_number { format!("{text}:0") } else { protected(&Blank::pattern(text)) };
    let right = blank.right.iter().map(|text| format!("=%100%{}", answer(text)));
    let wrong = blank
        .wrong
        .iter()
        .filter(|(text, _)| !is_misread(text))
        .map(|(text, why)| format!("=%0%{}{}", answer(text), feedback(why)));
    Ok(format!("{}{}", if blank.is_number { "#" } else { "" }, right.chain(wrong).collect::<Vec<_>>().join(" ")))
}

pub fn question(posed: &Posed, name: &str) -> Result<String, Uncarried> {
    let answers = match item::item(posed)? {
        Item::Typed(blank) => typed(&blank)?,
        Item::Cloze(_) => return Err("GIFT has no question with several fields, but Moodle XML has".into()),
        Item::Choice { offers, single } => {
            let sign = |fraction: &str| if single && fraction == "100" { "=".into() } else { format!("~%{fraction}%") };
            offers
                .iter()
                .map(|it| format!("{}{}{}", sign(&it.fraction), markup(&it.html), feedback(&it.feedback)))
                .collect::<Vec<_>>()
                .join(" ")
        }
    };
    let text = html::statement(&posed.question, &html::preformatted(&html::numbered(&posed.question.code)))
        + &item::lead_in(posed);
    Ok(format!("::{}::[html]{} {{{answers}}}\n\n", protected(&html::escaped(name).replace('\n', " ")), markup(&text)))
}

pub fn file(title: &str, batches: Vec<Batch<[String; 1]>>) -> String {
    let with_category = |batch: Batch<[String; 1]>| {
        [format!("$CATEGORY: {}\n\n", item::category(title, &batch.title))]
            .into_iter()
            .chain(batch.variants.into_iter().flatten())
    };
    batches.into_iter().flat_map(with_category).collect()
}
