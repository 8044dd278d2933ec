//! How Moodle reads an export and marks an answer.
//!
//! A short answer is trimmed and compared letter by letter, with `*` for anything; the first answer that matches counts.
//! A numerical one loses its spaces and commas, and whatever follows its number.

use regex_lite::Regex;
use roxmltree::{Document, Node};

struct Field {
    is_numerical: bool,
    has_case: bool,
    /// Each with its share of the mark.
    answers: Vec<(String, f64)>,
}

pub struct MoodleQuestion {
    pub category: String,
    pub kind: String,
    pub html: String,
    fields: Vec<Field>,
}

fn matches_pattern(pattern: &str, response: &str, has_case: bool) -> bool {
    let pieces = pattern
        .replace("\\*", "\0")
        .split('*')
        .map(|it| regex_lite::escape(&it.replace('\0', "*")))
        .collect::<Vec<_>>();
    Regex::new(&format!("{}^{}$", if has_case { "" } else { "(?i)" }, pieces.join(".*")))
        .unwrap()
        .is_match(response.trim())
}

fn leading_number(response: &str) -> Option<f64> {
    let squeezed = response.replace([' ', ','], "");
    Regex::new(r"^[+-]?(\d+\.?\d*|\.\d+)").unwrap().find(&squeezed)?.as_str().parse().ok()
}

impl Field {
    fn mark(&self, response: &str) -> f64 {
        let fits = |(key, _): &&(String, f64)| match self.is_numerical {
            true => leading_number(response).is_some_and(|number| leading_number(key) == Some(number)),
            false => matches_pattern(key.trim(), response, self.has_case),
        };
        self.answers.iter().find(fits).map_or(0.0, |(_, share)| *share)
    }
}

impl MoodleQuestion {
    pub fn field_count(&self) -> usize {
        self.fields.len()
    }

    /// How wide each Cloze field is drawn, before Moodle's random addition.
    pub fn widths(&self) -> Vec<usize> {
        self.fields
            .iter()
            .map(|field| field.answers.iter().map(|(key, _)| key.chars().count().min(60)).max().unwrap())
            .collect()
    }

    /// From 0 to 1. For multiple choice, a text that is not empty ticks its option.
    pub fn mark(&self, answer: &[String]) -> f64 {
        if self.kind == "multichoice" {
            let ticked = self.fields[0].answers.iter().zip(answer).filter(|(_, tick)| !tick.is_empty());
            return ticked.map(|((_, share), _)| share).sum::<f64>().clamp(0.0, 1.0);
        }
        self.fields.iter().zip(answer).map(|(field, response)| field.mark(response)).sum::<f64>()
            / self.fields.len() as f64
    }
}

/// Up to the first of `ends` that is neither escaped nor a part of an entity.
fn until<'t>(text: &'t str, ends: &str) -> (&'t str, &'t str) {
    let is_end = |(at, c): &(usize, char)| ends.contains(*c) && !text[..*at].ends_with(['\\', '&']);
    text.split_at(text.char_indices().find(is_end).unwrap().0)
}

fn cloze_fields(html: &str) -> Vec<Field> {
    let field = |start: regex_lite::Captures| {
        let mut rest = &html[start.get(0).unwrap().end() - 1..];
        let mut answers = Vec::new();
        while !rest.starts_with('}') {
            let (share, after) =
                rest[1..].strip_prefix('=').map_or_else(|| (0.0, &rest[1 + "%0%".len()..]), |it| (1.0, it));
            let (key, after) = until(after, "~#}");
            let key = Document::parse(&format!("<a>{key}</a>")).unwrap().root_element().text().unwrap().to_string();
            answers.push((key.replace("\\}", "}").replace("\\#", "#"), share));
            rest = until(after, "~}").1;
        }
        Field { is_numerical: &start[1] == "NUMERICAL", has_case: start[1].ends_with("_C"), answers }
    };
    Regex::new(r"\{1:([A-Z_]+):").unwrap().captures_iter(html).map(field).collect()
}

fn text_in(node: Node, tag: &str) -> Option<String> {
    let inner = node.children().find(|child| child.has_tag_name(tag))?;
    Some(inner.descendants().find_map(|it| it.is_text().then(|| it.text())?).unwrap_or_default().into())
}

pub fn import(xml: &str) -> Vec<MoodleQuestion> {
    let document = Document::parse(xml).unwrap();
    let mut category = None;
    let mut questions = Vec::new();
    for node in document.root_element().children().filter(Node::is_element) {
        let kind = node.attribute("type").unwrap().to_string();
        let Some(html) = text_in(node, "questiontext") else {
            category = text_in(node, "category");
            continue;
        };
        let answer = |it: Node| {
            (text_in(it, "text").unwrap(), it.attribute("fraction").unwrap().parse::<f64>().unwrap() / 100.0)
        };
        let own = Field {
            is_numerical: kind == "numerical",
            has_case: text_in(node, "usecase").as_deref() == Some("1"),
            answers: node.children().filter(|child| child.has_tag_name("answer")).map(answer).collect(),
        };
        let fields = if kind == "cloze" { cloze_fields(&html) } else { vec![own] };
        questions.push(MoodleQuestion { category: category.clone().unwrap(), kind, html, fields });
    }
    questions
}
