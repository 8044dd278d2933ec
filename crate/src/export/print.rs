//! A printable exam, and its answer key as a document of its own.

use super::{Batch, Settings, html};
use crate::exercise::{Form, Posed, Style};

const STYLE: &str = "body{font:11pt/1.4 system-ui,sans-serif;max-width:46rem;margin:auto}h1{font-size:15pt}h2{font-size:12pt}\
    .sheet{break-after:page}section{break-inside:avoid}pre{white-space:pre-wrap;margin:.4em 0}table{border-collapse:collapse}\
    td,th{border:1px solid #555;padding:.3em .6em;font-weight:400}td{min-width:4em}.option{display:flex;gap:.6em;align-items:baseline}\
    .blank{display:inline-block;min-width:14em;border-bottom:1px solid #555}.box{height:7em;border:1px solid #555}";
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
            format!("{key}<p>{} Other answers can be right too.</p>", posed.alternatives().unwrap_or_default())
        } else {
            key
        },
    ]
}

/// An exercise with too few variants repeats them.
pub fn exam_and_key(title: &str, settings: Settings, batches: &[Batch]) -> [String; 2] {
    let title = html::text(title);
    [(0, "", "sheet"), (1, ": answer key", "key")].map(|(part, suffix, class)| {
        let sheet = |variant: usize| {
            let section = |batch: &Batch| format!("<section><h2>{}</h2>{}</section>\n", html::text(&batch.title), batch.variants[variant % batch.variants.len()][part]);
            let name = if part == 0 { format!("<p>Name: {BLANK}</p>") } else { String::new() };
            format!("<div class=\"{class}\"><h1>{title}{suffix}, variant {}</h1>{name}\n{}</div>\n", variant + 1, batches.iter().map(section).collect::<String>())
        };
        let policy = "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">";
        let sheets: String = (0..settings.count).map(sheet).collect();
        format!("<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\">{policy}<title>{title}{suffix}</title><style>{STYLE}</style>\n{sheets}</html>\n")
    })
}
