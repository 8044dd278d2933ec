//! GIFT. Each question is one line, since the format drops blank lines, comments and indentation.

use super::{
    Batch, Uncarried,
    bank::Bank,
    html,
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
    if blank.right.first().is_none_or(|answer| is_misread(answer)) {
        return Err("GIFT has no way to write its answer, but Moodle XML has".into());
    }
    let right = blank.right.iter().filter(|text| !is_misread(text)).map(|text| format!("=%100%{}", protected(text)));
    let wrong = blank.wrong.iter().filter(|(text, _)| !is_misread(text));
    let wrong = wrong.map(|(text, why)| format!("=%0%{}{}", protected(text), feedback(why)));
    Ok(right.chain(wrong).collect::<Vec<_>>().join(" "))
}

pub fn question(posed: &Posed, name: &str) -> Result<[String; 2], Uncarried> {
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
    let text = html::statement(&posed.question, &html::preformatted(&html::numbered(&posed.question.code)));
    Ok([
        format!("::{}::[html]{}", protected(&item::name(name)), markup(&text)),
        format!("{} {{{answers}}}\n\n", markup(&item::lead_in(posed))),
    ])
}

pub fn file(title: &str, batches: Vec<Batch>) -> Bank {
    Bank::new(["", ""], batches, |batch| format!("$CATEGORY: {}\n\n", item::category(title, batch)), markup)
}
