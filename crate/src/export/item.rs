//! A question in the terms of Moodle's question types.

use super::{Uncarried, html};
use crate::exercise::{Distractor, Form, Posed, Style};

const MAX_LINES: usize = 60;
/// Moodle compares numbers as floating point, with a relative tolerance of 10⁻¹⁴.
const MAX_DIGITS: usize = 12;

/// One typed answer.
pub struct Blank {
    pub is_number: bool,
    /// The spellings of the right answer.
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

fn is_number(text: &str) -> bool {
    text.len() <= MAX_DIGITS && text.parse::<i64>().is_ok_and(|number| number.to_string() == text)
}

fn spellings(value: &str, style: Style) -> Vec<String> {
    let mut all = vec![value.trim().to_string()];
    let inside = |open, close| value.strip_prefix(open)?.strip_suffix(close).filter(|_| style == Style::Value);
    if let Some(bare) = inside('"', '"')
        .or(inside('\'', '\''))
        .filter(|bare| !bare.is_empty() && bare.trim() == *bare && !bare.contains('\\'))
    {
        all.push(bare.into());
    }
    if let Some(elements) =
        inside('[', ']').filter(|elements| !elements.is_empty() && !elements.contains(['"', '\'', '[']))
    {
        all.extend(
            [elements.into(), elements.replace(", ", ",")]
                .iter()
                .flat_map(|list| [format!("[{list}]"), format!("{{{list}}}"), list.clone()]),
        );
        all.push(elements.replace(", ", " "));
    }
    let mut seen = std::collections::HashSet::new();
    all.retain(|spelling| seen.insert(spelling.clone()));
    all
}

/// `mistaken` gives a distractor's text for this blank.
fn blank(
    expected: &str,
    style: Style,
    distractors: &[Distractor],
    mistaken: impl Fn(&Distractor) -> Option<&str>,
) -> Blank {
    let (right, mut wrong) = (spellings(expected, style), Vec::<(String, String)>::new());
    let is_number = is_number(&right[0]);
    for (distractor, text) in distractors.iter().filter_map(|it| Some((it, mistaken(it)?.trim()))) {
        let fits =
            !is_number || text.parse::<f64>().is_ok_and(|number| number.is_finite() && Ok(number) != right[0].parse());
        let is_new = !right.iter().chain(wrong.iter().map(|(known, _)| known)).any(|known| known == text);
        wrong.extend(
            (fits && is_new && !text.is_empty() && !text.contains('\n'))
                .then(|| (text.into(), html::with_code(&distractor.feedback))),
        );
    }
    Blank { is_number, right, wrong }
}

impl Blank {
    /// An answer as Moodle's pattern, in which `*` would match anything.
    pub fn pattern(text: &str) -> String {
        text.replace('*', "\\*")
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
        let answer = |text: &str| if self.is_number { format!("{text}:0") } else { protected(&Self::pattern(text)) };
        let right = self.right.iter().map(|text| format!("={}", answer(text)));
        let wrong = self.wrong.iter().map(|(text, feedback)| format!("%0%{}#{}", answer(text), protected(feedback)));
        format!(
            "{{1:{}:{}}}",
            if self.is_number { "NUMERICAL" } else { "SHORTANSWER_C" },
            right.chain(wrong).collect::<Vec<_>>().join("~")
        )
    }
}

/// The only fractions that the importer accepts for 1/1 to 1/10.
const SHARES: [&str; 10] = ["100", "50", "33.33333", "25", "20", "16.66667", "14.28571", "12.5", "11.11111", "10"];

fn choice(options: &[String], key: &[String], multiple: bool, are_code: bool, distractors: &[Distractor]) -> Item {
    let right = key.iter().filter(|tick| !tick.is_empty()).count();
    let share = |count: usize| SHARES[count.clamp(1, SHARES.len()) - 1];
    let offer = |(position, option): (usize, &String)| Offer {
        html: if are_code { html::preformatted(option) } else { html::text(option) },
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

fn lines(output: &str, position: usize, distractors: &[Distractor]) -> Result<String, Uncarried> {
    let line = |(number, text): (usize, &str)| match text.trim() {
        "" => "<br>(an empty line)".into(),
        _ => format!(
            "<br>{}",
            blank(text, Style::Printed, distractors, |it| it.answer[position].lines().nth(number)).cloze()
        ),
    };
    match output.trim_end().lines().count() {
        0 => Ok("(nothing)".into()),
        1..=MAX_LINES => Ok(output.trim_end().lines().enumerate().map(line).collect()),
        _ => Err(format!("it prints more than {MAX_LINES} lines")),
    }
}

pub fn item(posed: &Posed) -> Result<Item, Uncarried> {
    let (question, key, distractors) = (&posed.question, &posed.question.solution, posed.distractors());
    if question.kind.needs_prover() {
        return Err("Moodle cannot grade it, since that needs a proof or a run".into());
    }
    if key.iter().any(|text| text.replace("\r\n", "\n").contains(|c: char| c.is_control() && !"\n\t".contains(c))) {
        return Err("its answer has a control character, which nobody can type".into());
    }
    let at = |position: usize, style| blank(&key[position], style, &distractors, |it| Some(&it.answer[position]));
    let is_one_line = |text: &str| text.trim().lines().count() == 1;
    Ok(match &question.form {
        Form::Fields(fields) if fields.len() == 1 && is_one_line(&key[0]) => Item::Typed(at(0, fields[0].style)),
        Form::Fields(fields) => {
            let field = |(position, field): (usize, &crate::exercise::Field)| {
                let blanks = if is_one_line(&key[position]) {
                    at(position, field.style).cloze()
                } else {
                    lines(&key[position], position, &distractors)?
                };
                Ok(format!("<p>{} {} {blanks}</p>", html::with_code(&field.context), html::with_code(&field.label)))
            };
            Item::Cloze(fields.iter().enumerate().map(field).collect::<Result<_, Uncarried>>()?)
        }
        Form::Table { columns, rows } => Item::Cloze(html::table(columns, rows, |position| {
            if key[position].is_empty() { "–".into() } else { at(position, Style::Value).cloze() }
        })),
        Form::Order(items) => Item::Cloze(
            items
                .iter()
                .enumerate()
                .map(|(position, item)| format!("<p>{} {}</p>", at(position, Style::Value).cloze(), html::text(item)))
                .collect(),
        ),
        Form::Choice { options, multiple, are_code } => choice(options, key, *multiple, *are_code, &distractors),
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

/// A slash would start a subcategory.
pub fn category(course: &str, exercise: &str) -> String {
    let name = |text: &str| html::escaped(&text.split_whitespace().collect::<Vec<_>>().join(" ")).replace('/', "//");
    // The spaces, which Moodle trims, keep a name's own slash apart from the separator.
    let apart = |name: String| if name.starts_with('/') || name.ends_with('/') { format!(" {name} ") } else { name };
    format!(
        "$course$/top/{}/{}",
        apart(name(if course.trim().is_empty() { "Tracewright" } else { course })),
        apart(name(exercise))
    )
}
