//! How answers are typed in Moodle, which compares them letter by letter.
//!
//! All variants of an exercise state the same conventions. Otherwise, those of one would tell about its answer.

use super::{html, item::asks_for_exception};
use crate::exercise::reading::{self, Reading};
use crate::exercise::{Form, Posed, Style};
use crate::words::text;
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
    fn sentence(self) -> &'static str {
        match self {
            Self::Output => text!("typing-output"),
            Self::Indentation => text!("typing-indentation"),
            Self::Tab => text!("typing-tab"),
            Self::Integer => text!("typing-integer"),
            Self::Decimal => text!("typing-decimal"),
            Self::Text => text!("typing-text"),
            Self::Exception => text!("typing-exception"),
            Self::Array => text!("typing-array"),
            Self::LineBreak => text!("typing-line-break"),
        }
    }

    fn for_value(key: &str) -> Option<Self> {
        match Reading::shown(key) {
            Reading::Integer(_) => Some(Self::Integer),
            Reading::Decimal(_) => Some(Self::Decimal),
            Reading::Text(_, Some(_)) => Some(Self::Text),
            // The constant of an enum is written in capitals.
            Reading::Text(word, None) => word.contains(char::is_lowercase).then_some(Self::Exception),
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
        let sentences: Vec<&str> = self.0.iter().map(|convention| convention.sentence()).collect();
        match sentences.is_empty() {
            true => String::new(),
            false => format!("<p><small>{}</small></p>", html::with_code(&sentences.join(" "))),
        }
    }
}
