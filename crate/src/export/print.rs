//! A printable exam, and its answer key as a document of its own.

use super::{Batch, Settings, html};
use crate::exercise::{Form, Posed, Style};
use crate::words::text;

const STYLE: &str = "body{font:11pt/1.4 system-ui,sans-serif;max-width:46rem;margin:auto}\
    h1{font-size:15pt}h2{font-size:12pt}\
    .sheet{break-after:page}section{break-inside:avoid}pre{white-space:pre-wrap;margin:.4em 0}\
    table{border-collapse:collapse}\
    td,th{border:1px solid #555;padding:.3em .6em;font-weight:400}td{min-width:4em}\
    .option{display:flex;gap:.6em;align-items:baseline}\
    .blank{display:inline-block;min-width:14em;border-bottom:1px solid #555}.box{height:7em;border:1px solid #555}";
const POLICY: &str =
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">";
const BLANK: &str = "<span class=\"blank\"></span>";

pub fn task_and_key(posed: &Posed) -> [String; 2] {
    let question = &posed.question;
    let room = match &question.form {
        Form::Fields(fields) => {
            let room = |style| {
                if style == Style::Value { format!("{BLANK}</p>") } else { "</p><div class=\"box\"></div>".into() }
            };
            fields
                .iter()
                .map(|it| {
                    format!("<p>{} {} {}", html::with_code(&it.context), html::with_code(&it.label), room(it.style))
                })
                .collect()
        }
        Form::Table { columns, rows } => {
            html::table(columns, rows, |position| if question.solution[position].is_empty() { "–" } else { "" }.into())
        }
        Form::Choice { options, .. } => options
            .iter()
            .map(|option| format!("<div class=\"option\">☐{}</div>", html::preformatted(option)))
            .collect(),
        Form::Order(items) => items.iter().map(|item| format!("<p>{}: {BLANK}</p>", html::text(item))).collect(),
    };
    let has_others = matches!(question.form, Form::Fields(_))
        && (question.kind == crate::exercise::Kind::Hole || question.kind.needs_prover());
    let key = html::preformatted(&question.spell_out(&question.solution).join("\n"));
    [
        html::statement(question, &html::preformatted(&html::numbered(&question.code))) + &room,
        if has_others {
            let others = format!("{} {}", posed.alternatives().unwrap_or_default(), text!("paper-other-answers"));
            format!("{key}<p>{}</p>", html::text(&others))
        } else {
            key
        },
    ]
}

/// One of the two documents.
struct Document {
    title: String,
    class: &'static str,
    /// What follows the heading of each variant, as HTML.
    opening: String,
    /// The position of its share in what [`task_and_key`] gives.
    share: usize,
}

impl Document {
    /// An exercise with too few variants repeats them.
    fn sheet(&self, variant: usize, batches: &[Batch]) -> String {
        let section = |batch: &Batch| {
            let body = &batch.variants[variant % batch.variants.len()][self.share];
            format!("<section><h2>{}</h2>{body}</section>\n", html::text(&batch.title))
        };
        let sections: String = batches.iter().map(section).collect();
        let heading = html::text(&text!("paper-variant", title = self.title, number = variant + 1));
        format!("<div class=\"{}\"><h1>{heading}</h1>{}\n{sections}</div>\n", self.class, self.opening)
    }

    fn write(&self, count: usize, batches: &[Batch]) -> String {
        let language = html::text(text!("language"));
        let title = html::text(&self.title);
        let sheets: String = (0..count).map(|variant| self.sheet(variant, batches)).collect();
        let head = format!("<meta charset=\"utf-8\">{POLICY}<title>{title}</title><style>{STYLE}</style>");
        format!("<!doctype html>\n<html lang=\"{language}\">{head}\n{sheets}</html>\n")
    }
}

pub fn exam_and_key(title: &str, settings: Settings, batches: &[Batch]) -> [String; 2] {
    let name = format!("<p>{} {BLANK}</p>", html::text(text!("paper-name")));
    let exam = Document { title: title.into(), class: "sheet", opening: name, share: 0 };
    let key = Document { title: text!("paper-key", title = title), class: "key", opening: String::new(), share: 1 };
    [exam, key].map(|document| document.write(settings.count, batches))
}
