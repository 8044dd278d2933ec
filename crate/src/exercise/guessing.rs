//! How easily a question is guessed, and so how many right answers its tick takes.

use super::{Form, Question, Style};
use crate::syntax::{Token, tokenize, unquote};

/// Guessing a whole row of right answers works no more than once in so many tries, but for a choice between two.
const ODDS_OF_A_ROW: u32 = 25;
const MAX_ROW: u32 = 4;
/// With more pieces than this, to put them in order is work.
const MAX_GUESSED_PIECES: u32 = 3;

/// What stands between the conversions of a format, and between `true` and `false`.
fn fixed_parts(text: &str) -> Vec<String> {
    let without_conversion =
        |part: &str| part.trim_start_matches(|c: char| !c.is_alphabetic()).chars().skip(1).collect::<String>();
    let mut parts = text.split('%');
    let parts: Vec<String> = parts.next().map(String::from).into_iter().chain(parts.map(without_conversion)).collect();
    parts.iter().flat_map(|part| between_truths(part)).map(String::from).collect()
}

fn between_truths(text: &str) -> impl Iterator<Item = &str> {
    text.split("true").flat_map(|part| part.split("false"))
}

/// The strings, characters and names of constants in the code.
fn stated_words(code: &str) -> Vec<String> {
    let tokens = tokenize(code).0;
    let mut words = Vec::new();
    for (at, (token, _)) in tokens.iter().enumerate() {
        let follows_a_dot = at > 0 && tokens[at - 1].0 == Token::Fixed(".");
        match *token {
            Token::Text(quoted) | Token::Char(quoted) => {
                let text = String::from_utf16_lossy(&unquote(quoted).unwrap_or_default());
                let parts = fixed_parts(&text);
                words.extend((!parts.contains(&text)).then_some(text).into_iter().chain(parts));
            }
            Token::Identifier(name)
                if !name.contains(char::is_lowercase) || follows_a_dot && name.starts_with(char::is_uppercase) =>
            {
                words.push(name.into())
            }
            _ => {}
        }
    }
    words.iter().map(|word| word.trim().to_string()).filter(|word| !word.is_empty()).collect()
}

/// Whether the text is at most so many of the words, and spaces.
fn is_made_of(text: &str, words: &[String], pieces: u32) -> bool {
    let text = text.trim();
    let goes_on = |word: &String| text.strip_prefix(word).is_some_and(|rest| is_made_of(rest, words, pieces - 1));
    text.is_empty() || pieces > 0 && words.iter().any(goes_on)
}

/// For a key that only picks among what the code states: its words, and `true` or `false`.
fn stated_options(key: &str, words: &[String]) -> Option<u32> {
    let is_stated = |text: &str, pieces| {
        [text, text.trim().trim_matches(['"', '\''])].iter().any(|it| is_made_of(it, words, pieces))
    };
    let is_a_label = |part: &str| is_stated(part, 1) || part.trim_matches(['[', ']', ',', ' ']).is_empty();
    match between_truths(key).count() as u32 - 1 {
        0 => is_stated(key, MAX_GUESSED_PIECES).then_some((words.len() as u32).max(2)),
        truths => key.lines().flat_map(between_truths).all(is_a_label).then_some(2_u32.saturating_pow(truths)),
    }
}

fn product(counts: impl Iterator<Item = Option<u32>>) -> Option<u32> {
    counts.collect::<Option<Vec<u32>>>().map(|counts| counts.into_iter().fold(1, u32::saturating_mul))
}

impl Question {
    /// How many answers a guess is one of. `None` where they are too many to try.
    fn options(&self) -> Option<u32> {
        let words = stated_words(&self.code);
        match &self.form {
            Form::Choice { options, multiple: true, .. } => Some(2_u32.saturating_pow(options.len() as u32) - 1),
            Form::Choice { options, .. } => Some(options.len() as u32),
            Form::Order(items) => product((1..=items.len() as u32).map(Some)),
            Form::Fields(fields) if fields.iter().any(|field| field.style == Style::Formula) => None,
            // The lines of one run depend on one another, and most instances take the same few ways.
            Form::Fields(fields) if fields.iter().all(|field| field.wants_line) => Some(2),
            Form::Fields(fields) => product(
                fields
                    .iter()
                    .zip(&self.solution)
                    .map(|(field, key)| if field.wants_line { Some(2) } else { stated_options(key, &words) }),
            ),
            Form::Table { .. } => {
                product(self.solution.iter().filter(|key| !key.is_empty()).map(|key| stated_options(key, &words)))
            }
        }
    }

    /// How many instances in a row have to be right at the first attempt, for the tick. With 1, any attempt counts.
    pub fn needed_in_a_row(&self) -> u32 {
        let enough = |options: u32| (2..MAX_ROW).find(|count| options.saturating_pow(*count) >= ODDS_OF_A_ROW);
        // With no placeholder, the same question would come again and again.
        self.options()
            .filter(|options| *options > 1 && !self.choice.is_empty())
            .map_or(1, |options| enough(options).unwrap_or(MAX_ROW))
    }
}
