//! How answers are typed in Moodle, which compares them letter by letter.
//!
//! All variants of an exercise state the same conventions. Otherwise, those of one would tell about its answer.

use super::{html, item::asks_for_exception};
use crate::exercise::reading::{self, Reading};
use crate::exercise::{Form, Posed, Style};
use std::collections::BTreeSet;

/// In the order in which they are stated.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Convention {
    Output,
    Indentation,
    Tab,
    Integer,
    Decimal,
    Text,
    Exception,
    Array,
    LineBreak,
}

impl Convention {
    fn sentence(self) -> String {
        match self {
            Self::Output => "Type exactly what is printed. If there is no output, type `nothing`.".into(),
            Self::Indentation => "Type `_` for each space at the start of a line.".into(),
            Self::Tab => "Type a tab as `\\t`.".into(),
            Self::Integer => "Write a whole number in digits only.".into(),
            Self::Decimal => "Write a decimal number as Java prints it, with a point.".into(),
            Self::Text => "Write a string or a character as in Java, with its quotes.".into(),
            Self::Exception => "Name an exception by its class, as in `IllegalStateException`.".into(),
            Self::Array => "Write an array like `[1, 2]`, or with rows like `[[1, 2], [3, 4]]`.".into(),
            Self::LineBreak => "Type `\\n` between two lines of output.".into(),
        }
    }

    fn for_value(key: &str) -> Option<Self> {
        match Reading::shown(key) {
            Reading::Integer(_) => Some(Self::Integer),
            Reading::Decimal(_) => Some(Self::Decimal),
            Reading::Text(_, Some(_)) => Some(Self::Text),
            Reading::Text(_, None) => Some(Self::Exception),
            Reading::List(_) => Some(Self::Array),
            Reading::Truth(_) | Reading::Null => None,
        }
    }
}

#[derive(Default)]
pub struct Conventions(BTreeSet<Convention>);

impl Conventions {
    fn add_output(&mut self, key: &str) {
        let seen = reading::visible(key);
        self.0.insert(Convention::Output);
        self.0.extend(seen.lines().any(|line| line.starts_with([' ', '\t'])).then_some(Convention::Indentation));
        self.0.extend(seen.contains('\t').then_some(Convention::Tab));
    }

    pub fn add(&mut self, posed: &Posed) {
        for (position, key) in posed.question.solution.iter().enumerate() {
            match &posed.question.form {
                Form::Fields(fields) if fields[position].style == Style::Printed => self.add_output(key),
                Form::Fields(_) | Form::Table { .. } if !key.is_empty() => self.0.extend(Convention::for_value(key)),
                _ => {}
            }
        }
        self.0.extend(asks_for_exception(posed).then_some(Convention::LineBreak));
    }

    /// As HTML.
    pub fn note(&self) -> String {
        let sentences: Vec<String> = self.0.iter().map(|convention| convention.sentence()).collect();
        match sentences.is_empty() {
            true => String::new(),
            false => format!("<p><small>{}</small></p>", html::with_code(&sentences.join(" "))),
        }
    }
}
