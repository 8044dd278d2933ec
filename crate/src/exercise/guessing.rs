//! How easily a question is guessed, and so how many right answers its tick takes.

use super::{Form, Question, Style};
use crate::syntax::{Token, tokenize, unquote};

/// Guessing a whole row of right answers works no more than once in so many tries, but for a choice between two.
const ODDS_OF_A_ROW: u32 = 25;
const MAX_ROW: u32 = 4;
/// With more pieces than this, to put them in order is work.
const MAX_GUESSED_PIECES: u32 = 3;

/// The strings, characters and names of constants in the code.
fn stated_words(code: &str) -> Vec<String> {
    let word = |token| match token {
        Token::Text(quoted) | Token::Char(quoted) => Some(String::from_utf16_lossy(&unquote(quoted).ok()?)),
        Token::Identifier(name) if !name.contains(char::is_lowercase) => Some(name.into()),
        _ => None,
    };
    let words = tokenize(code).0.into_iter().filter_map(|(token, _)| word(token));
    words.map(|word| word.trim().to_string()).filter(|word| !word.is_empty()).collect()
}

/// Whether the text is at most so many of the words, and spaces.
fn is_made_of(text: &str, words: &[String], pieces: u32) -> bool {
    let text = text.trim();
    let goes_on = |word: &String| text.strip_prefix(word).is_some_and(|rest| is_made_of(rest, words, pieces - 1));
    text.is_empty() || pieces > 0 && words.iter().any(goes_on)
}

/// For a key that only picks among what the code states: its words, and `true` or `false`.
fn stated_options(key: &str, words: &[String]) -> Option<u32> {
    let key = key.trim().trim_matches(['"', '\'']);
    let truths = |line: &str| (line.matches("true").count() + line.matches("false").count()) as u32;
    let has_only_truths = |line: &str| is_made_of(&line.replace("true", "").replace("false", ""), words, 1);
    match truths(key) {
        0 => is_made_of(key, words, MAX_GUESSED_PIECES).then_some((words.len() as u32).max(2)),
        count => key.lines().all(has_only_truths).then_some(2_u32.saturating_pow(count)),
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
