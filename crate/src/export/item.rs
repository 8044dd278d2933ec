//! A question in the terms of Moodle's question types.

use super::{Uncarried, html, spellings};
use crate::exercise::{Distractor, Field, Form, Kind, Posed, Style, reading};
use crate::words::text;

const MAX_LINES: usize = 60;
/// Moodle makes a Cloze field as wide as its longest answer, up to this.
const WIDEST_FIELD: usize = 60;
/// Moodle stores 255 characters of a name. A number follows the title.
const MAX_TITLE: usize = 200;

/// One typed answer. It is always a short answer, since Moodle's numerical type ignores whatever follows a number.
pub struct Blank {
    /// Moodle's patterns for the right answer.
    pub right: Vec<String>,
    /// Each with its feedback in HTML.
    pub wrong: Vec<(String, String)>,
}

pub struct Offer {
    pub html: String,
    /// In per cent, as Moodle's importer spells it.
    pub fraction: String,
    pub feedback: String,
}

pub enum Item {
    Typed(Blank),
    Choice {
        offers: Vec<Offer>,
        single: bool,
    },
    /// HTML with Cloze fields.
    Cloze(String),
}

impl Blank {
    /// `mistaken` gives the pattern of a distractor's text for this blank.
    fn new(right: Vec<String>, distractors: &[Distractor], mistaken: impl Fn(&Distractor) -> Option<String>) -> Self {
        let mut wrong = Vec::<(String, String)>::new();
        for distractor in distractors {
            let Some(text) = mistaken(distractor).filter(|text| !text.trim().is_empty()) else { continue };
            let is_new = !right.iter().chain(wrong.iter().map(|(known, _)| known)).any(|known| *known == text);
            wrong.extend(is_new.then(|| (text, html::with_code(&distractor.feedback))));
        }
        Self { right, wrong }
    }

    /// As wide as can be, so that its width says nothing about the answer.
    fn widened(mut self) -> Self {
        self.wrong.push((".".repeat(WIDEST_FIELD), String::new()));
        self
    }

    /// Moodle decodes entities in a field, and then drops the backslash before `}` and `#`.
    fn cloze(&self) -> String {
        let protected = |text: &str| -> String {
            let one = |character: char| match character {
                '}' | '#' => format!("\\{character}"),
                '~' | '&' | '\\' | '{' | '<' | '>' | '"' => format!("&#{};", character as u32),
                _ => character.into(),
            };
            text.chars().map(one).collect()
        };
        let right = self.right.iter().map(|text| format!("={}", protected(text)));
        let wrong = self.wrong.iter().map(|(text, feedback)| match feedback.is_empty() {
            true => format!("%0%{}", protected(text)),
            false => format!("%0%{}#{}", protected(text), protected(feedback)),
        });
        format!("{{1:SHORTANSWER_C:{}}}", right.chain(wrong).collect::<Vec<_>>().join("~"))
    }
}

/// The only fractions that the importer accepts for 1/1 to 1/10.
const SHARES: [&str; 10] = ["100", "50", "33.33333", "25", "20", "16.66667", "14.28571", "12.5", "11.11111", "10"];

fn choice(options: &[String], key: &[String], multiple: bool, are_code: bool, distractors: &[Distractor]) -> Item {
    let right = key.iter().filter(|tick| !tick.is_empty()).count();
    let share = |count: usize| SHARES[count.clamp(1, SHARES.len()) - 1];
    let offer = |(position, option): (usize, &String)| Offer {
        html: if are_code { html::preformatted(option) } else { html::unfiltered(option) },
        fraction: match (key[position].is_empty(), multiple) {
            (false, _) => share(right).into(),
            // Ticking everything earns nothing.
            (true, true) => format!("-{}", share(key.len() - right)),
            (true, false) => "0".into(),
        },
        feedback: distractors
            .iter()
            .find(|it| key[position].is_empty() && !it.answer[position].is_empty())
            .map(|it| html::with_code(&it.feedback))
            .unwrap_or_default(),
    };
    Item::Choice { offers: options.iter().enumerate().map(offer).collect(), single: !multiple }
}

/// Makes the blanks of one question.
struct Blanks<'b> {
    posed: &'b Posed,
    distractors: Vec<Distractor>,
}

impl Blanks<'_> {
    fn key(&self, position: usize) -> &str {
        &self.posed.question.solution[position]
    }

    fn value(&self, position: usize) -> Blank {
        let right = spellings::right_patterns(self.key(position), Style::Value, self.posed.question.kind == Kind::Next);
        Blank::new(right, &self.distractors, |it| Some(spellings::pattern(it.answer[position].trim())))
    }

    /// All of an output in one field.
    fn output(&self, position: usize) -> Blank {
        let typed = |output: &str| spellings::pattern(&spellings::in_one_line(output));
        let key = self.key(position);
        let mut right = match key.lines().filter(|line| !line.trim().is_empty()).collect::<Vec<_>>()[..] {
            [line] => spellings::right_patterns(line, Style::Printed, false),
            _ => Vec::new(),
        };
        if key != reading::NOTHING && asks_for_exception(self.posed) {
            for pattern in spellings::whole_output_patterns(key) {
                right.extend((!right.contains(&pattern)).then_some(pattern));
            }
        }
        Blank::new(right, &self.distractors, |it| Some(typed(&it.answer[position])))
    }

    fn line_by_line(&self, position: usize) -> Result<String, Uncarried> {
        let lines =
            |output: &'_ str| output.trim_end_matches(['\n', '\r']).lines().map(String::from).collect::<Vec<_>>();
        let mut own = lines(self.key(position));
        own.truncate(self.key(position).trim_end().lines().count());
        if own.len() > MAX_LINES {
            return Err(format!("it prints more than {MAX_LINES} lines"));
        }
        let field = |(number, text): (usize, &String)| {
            if text.trim().is_empty() {
                return format!("<br>{}", html::text(text!("quiz-empty-line")));
            }
            let mistaken = |it: &Distractor| {
                Some(spellings::pattern(&spellings::in_one_line(lines(&it.answer[position]).get(number)?)))
            };
            let right = spellings::right_patterns(text, Style::Printed, false);
            format!("<br>{}", Blank::new(right, &self.distractors, mistaken).cloze())
        };
        Ok(own.iter().enumerate().map(field).collect())
    }

    fn field(&self, position: usize, field: &Field) -> Result<String, Uncarried> {
        let blanks = match (field.style, asks_for_exception(self.posed)) {
            // With a field for each line, their number would tell whether it throws.
            (Style::Printed, true) => self.output(position).widened().cloze(),
            (Style::Printed, false) => self.line_by_line(position)?,
            (_, true) => self.value(position).widened().cloze(),
            (_, false) => self.value(position).cloze(),
        };
        Ok(format!("<p>{} {} {blanks}</p>", html::with_code(&field.context), html::with_code(&field.label)))
    }
}

pub fn asks_for_exception(posed: &Posed) -> bool {
    posed.question.kind == Kind::Output && posed.question.solution.len() > 1
}

pub fn item(posed: &Posed) -> Result<Item, Uncarried> {
    let question = &posed.question;
    let key = &question.solution;
    if question.kind.needs_prover() {
        return Err("Moodle cannot grade it, since that needs a proof or a run".into());
    }
    if key.iter().any(|text| text.replace("\r\n", "\n").contains(|c: char| c.is_control() && !"\n\t".contains(c))) {
        return Err("its answer has a control character, which nobody can type".into());
    }
    let blanks = Blanks { posed, distractors: posed.distractors() };
    Ok(match &question.form {
        Form::Fields(fields) => match &fields[..] {
            [only] if only.style != Style::Printed => Item::Typed(blanks.value(0)),
            [_] if key[0].trim().lines().count() == 1 => Item::Typed(blanks.output(0)),
            _ => {
                let all = fields.iter().enumerate().map(|(position, field)| blanks.field(position, field));
                Item::Cloze(all.collect::<Result<_, _>>()?)
            }
        },
        Form::Table { columns, rows } => Item::Cloze(html::table(columns, rows, |position| {
            if key[position].is_empty() { "–".into() } else { blanks.value(position).cloze() }
        })),
        Form::Order(items) => {
            let row = |(position, item): (usize, &String)| {
                format!("<p>{} {}</p>", blanks.value(position).cloze(), html::text(item))
            };
            Item::Cloze(items.iter().enumerate().map(row).collect())
        }
        Form::Choice { options, multiple, are_code } => choice(options, key, *multiple, *are_code, &blanks.distractors),
    })
}

/// What stands before the one field of a typed answer.
pub fn lead_in(posed: &Posed) -> String {
    let Form::Fields(fields) = &posed.question.form else { return String::new() };
    fields
        .iter()
        .map(|field| format!("<p>{} {}</p>", html::with_code(&field.context), html::with_code(&field.label)))
        .collect()
}

/// In one line, and short enough for Moodle once it is escaped.
pub fn shortened(title: &str) -> String {
    let words = title.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut room = MAX_TITLE;
    let fits = |c: &char| room.checked_sub(name(&c.to_string()).len()).map(|left| room = left).is_some();
    let kept: String = words.chars().take_while(fits).collect();
    if kept.len() < words.len() { kept + "…" } else { kept }
}

/// A name is HTML. GIFT's importer would take a backslash in one for an escape.
pub fn name(text: &str) -> String {
    html::escaped(text).replace('\\', "&#92;")
}

/// A slash would start a subcategory.
pub fn category(course: &str, exercise: &str) -> String {
    let name = |text: &str| name(&shortened(text)).replace('/', "//");
    // The spaces, which Moodle trims, keep a name's own slash apart from the separator.
    let apart = |name: String| if name.starts_with('/') || name.ends_with('/') { format!(" {name} ") } else { name };
    format!(
        "$course$/top/{}/{}",
        apart(name(if course.trim().is_empty() { "Tracewright" } else { course })),
        apart(name(exercise))
    )
}
