//! What a student is shown. An answer is one text for each field, cell, option or item of the form.

use super::{Kind, markup::Markup};
use crate::generate::Choice;
use crate::syntax::{Language, Span};
use serde::{Deserialize, Serialize};

/// How an answer is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Style {
    /// As a value of the expected kind, however it is spelt.
    #[default]
    Value,
    /// As printed text.
    Printed,
    /// By its kind's own rules.
    Formula,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Field {
    /// Backquotes mark code.
    pub label: String,
    /// What the student is told first.
    pub context: String,
    pub style: Style,
    /// Whether the answer is the number of a line.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub wants_line: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Form {
    Fields(Vec<Field>),
    /// The cells go row by row. One whose solution is empty is not asked.
    Table {
        columns: Vec<String>,
        rows: Vec<String>,
    },
    /// An option is chosen by any text that is not empty.
    Choice {
        options: Vec<String>,
        multiple: bool,
        are_code: bool,
    },
    /// Each item gets its rank, from 1.
    Order(Vec<String>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub title: String,
    pub kind: Kind,
    pub prompt: Vec<Markup>,
    /// In its place, the Markdown that the browser's light engine has no parser for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unread_prompt: Option<String>,
    /// Backquotes mark code.
    pub task: String,
    /// Output or code that belongs to the task.
    pub exhibit: Option<String>,
    pub code: String,
    pub language: Language,
    /// The part of the code that the task is about.
    pub focus: Option<Span>,
    pub form: Form,
    pub hints: Vec<String>,
    /// A right answer.
    pub solution: Vec<String>,
    /// The program to step through, and the method that it starts at.
    pub run: Option<(String, u32)>,
    /// The program for which the student may ask for an invariant.
    pub suggestions: Option<String>,
    /// Identifies the instance, together with the seed.
    pub choice: Choice,
}

impl Field {
    pub fn new(label: impl Into<String>, style: Style) -> Self {
        Self { label: label.into(), style, context: String::new(), wants_line: false }
    }
}

/// Whether a number keyboard can type it.
pub(super) fn is_a_plain_number(key: &str) -> bool {
    !key.is_empty() && key.chars().all(|c| c.is_ascii_digit() || "-.".contains(c))
}

/// FNV-1a. It is stored, so it has to stay the same in every release.
pub(super) fn digest(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

impl Question {
    /// Whether this part of the answer is a number. Output can be anything, whatever it happens to be here.
    pub fn wants_number(&self, position: usize) -> bool {
        let is_a_value = match &self.form {
            Form::Fields(fields) => fields.get(position).is_some_and(|field| field.style == Style::Value),
            _ => true,
        };
        is_a_value && self.solution.get(position).is_some_and(|key| is_a_plain_number(key))
    }

    /// The same for two questions that a student would call the same instance.
    pub fn fingerprint(&self) -> u32 {
        digest(&[&self.code, &self.task, self.exhibit.as_deref().unwrap_or_default()].join("\0"))
    }

    /// An answer in one line for each part, for a solution or an answer key.
    pub fn spell_out(&self, answer: &[String]) -> Vec<String> {
        match &self.form {
            Form::Fields(fields) if fields.len() == 1 => answer.to_vec(),
            Form::Fields(fields) => fields
                .iter()
                .zip(answer)
                .map(|(field, text)| format!("{} {text}", field.label.replace('`', "")))
                .collect(),
            Form::Table { columns, rows } => {
                let cells = |texts: &[String]| {
                    columns
                        .iter()
                        .zip(texts)
                        .filter(|(_, text)| !text.is_empty())
                        .map(|(name, text)| format!("{name} = {text}"))
                        .collect::<Vec<_>>()
                };
                rows.iter()
                    .zip(answer.chunks(columns.len().max(1)))
                    .map(|(row, texts)| format!("{row}: {}", cells(texts).join(", ")))
                    .collect()
            }
            Form::Choice { options, .. } => options
                .iter()
                .zip(answer)
                .filter(|(_, chosen)| !chosen.is_empty())
                .map(|(option, _)| option.clone())
                .collect(),
            Form::Order(items) => {
                let mut ranked: Vec<_> = answer.iter().zip(items).collect();
                ranked.sort();
                ranked.into_iter().map(|(rank, item)| format!("{rank}. {item}")).collect()
            }
        }
    }
}
