//! Judges a value for a placeholder, by running the program with it.

use super::Task;
use crate::error::Error;
use crate::exercise::{
    Graded, Mark, Question, Style,
    aspect::Aspect,
    reading::{self, Reading},
    subject::Subject,
};
use crate::generate::Skeleton;
use crate::program::Type;
use crate::run::Misconception;
use crate::solver::Host;
use crate::syntax::{quote_char, quote_text};
use crate::words::text;
use num_bigint::BigInt;
use std::rc::Rc;

/// How far an answer key looks to each side of the instance's own value.
const MAX_NEIGHBOURS: i32 = 25;

/// What a value has to bring about.
#[derive(Clone)]
pub(super) enum Goal {
    Result(Aspect, Vec<String>),
    Counts(Vec<u32>, Vec<u64>),
    /// These variables end up equal.
    Agreement(Aspect),
}

impl Goal {
    pub fn is_met(&self, subject: &Subject, belief: Option<Misconception>) -> bool {
        let values = |aspect: &Aspect| aspect.values(&subject.behaviour(belief)?);
        match self {
            Self::Result(aspect, wanted) => values(aspect).as_ref() == Some(wanted),
            Self::Counts(lines, wanted) => subject.counts(lines, belief).as_ref() == Some(wanted),
            Self::Agreement(aspect) => values(aspect)
                .is_some_and(|all| all.windows(2).all(|pair| reading::is_same(&pair[0], &pair[1], Style::Value))),
        }
    }
}

pub(super) fn filled(skeleton: &Skeleton, literals: &[String], holes: &[usize], values: &[String]) -> String {
    let mut literals = literals.to_vec();
    holes.iter().zip(values).for_each(|(hole, value)| literals[*hole].clone_from(value));
    skeleton.fill(&literals)
}

pub(super) struct Gap {
    pub skeleton: Rc<Skeleton>,
    pub literals: Vec<String>,
    pub hole: usize,
    pub goal: Goal,
    /// The instance's own value.
    pub own: Reading,
}

/// A value as an expression of this type.
fn spelt(value: &Reading, ty: Type, in_java: bool) -> Option<String> {
    let units = |text: &str| text.encode_utf16().collect::<Vec<_>>();
    Some(match (value, ty) {
        (Reading::Integer(number), Type::LONG) if in_java => format!("{number}L"),
        (Reading::Integer(number), Type::INT | Type::LONG) => number.to_string(),
        (Reading::Truth(truth), Type::BOOLEAN) => truth.to_string(),
        (Reading::Text(text, _), Type::STRING) => quote_text(&units(text)),
        (Reading::Text(text, _), Type::CHAR) if units(text).len() == 1 => quote_char(units(text)[0]),
        (Reading::List(all), _) => {
            let elements = all
                .iter()
                .map(|element| spelt(element, ty.element()?, in_java))
                .collect::<Option<Vec<_>>>()?
                .join(", ");
            if in_java { format!("new {ty} {{{elements}}}") } else { format!("[{elements}]") }
        }
        _ => return None,
    })
}

impl Gap {
    fn with(&self, answer: &str) -> Result<Subject, String> {
        let ty = self.skeleton.program.holes[self.hole].shape.ty();
        let in_java = self.skeleton.program.language == crate::program::Language::Java;
        let value = self
            .own
            .alike(&reading::plain(answer))
            .ok()
            .filter(|_| !answer.trim().is_empty())
            .and_then(|value| spelt(&value, ty, in_java));
        let source = filled(
            &self.skeleton,
            &self.literals,
            &[self.hole],
            &[value.ok_or_else(|| text!("enter-value", ty = ty.to_string()))?],
        );
        let subject = Subject::varied(&self.skeleton, source)
            .map_err(|problems| text!("value-does-not-compile", problem = problems[0].title))?;
        if subject.refusal().is_some() { Err(text!("value-has-no-sure-result").into()) } else { Ok(subject) }
    }
}

impl Task for Gap {
    fn judge(&self, _: &Question, answer: &[String], _: &mut Host) -> Result<Graded, Error> {
        let subject = match self.with(&answer[0]) {
            Ok(subject) if self.goal.is_met(&subject, None) => return Ok(Graded::whole(Mark::Right, "")),
            Ok(subject) => subject,
            Err(message) => return Ok(Graded::whole(Mark::Unreadable, message)),
        };
        let instead = match &self.goal {
            Goal::Counts(lines, _) => subject
                .counts(lines, None)
                .map(|counts| counts.iter().map(u64::to_string).collect::<Vec<_>>().join(", ")),
            Goal::Result(aspect, _) | Goal::Agreement(aspect) => {
                subject.behaviour(None).and_then(|it| aspect.values(&it)).map(|values| aspect.exhibit(&values))
            }
        };
        let shortened =
            |text: String| text.trim().replace('`', "'").replace('\n', " ⏎ ").chars().take(120).collect::<String>();
        Ok(Graded::whole(
            Mark::Wrong,
            instead
                .map_or(text!("value-does-not-finish").into(), |text| text!("value-gives", result = shortened(text))),
        ))
    }

    fn completed_by(&self, answer: &[String]) -> Option<Subject> {
        self.with(&answer[0]).ok()
    }

    fn alternatives(&self) -> Option<String> {
        let Reading::Integer(own) = &self.own else { return None };
        let is_right = |value: &BigInt| self.with(&value.to_string()).is_ok_and(|it| self.goal.is_met(&it, None));
        let [low, high] = [-1, 1].map(|direction| {
            let neighbours = (1..=MAX_NEIGHBOURS).map(|distance| own + direction * distance);
            neighbours.take_while(is_right).last().unwrap_or(own.clone())
        });
        (low != high).then(|| text!("paper-right-values", low = low.to_string(), high = high.to_string()))
    }

    fn explains(&self, _: &Question, answer: &[String], _: &Graded, belief: Misconception) -> bool {
        self.with(&answer[0]).is_ok_and(|subject| self.goal.is_met(&subject, Some(belief)))
    }
}
