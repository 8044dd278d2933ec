//! The part of a run's behaviour that an exercise calls its result.

use super::{Exercise, Header, reading};
use crate::generate::{Behaviour, Exceptions};
use crate::syntax::Diagnostic;
use crate::words::text;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Aspect {
    Output {
        /// Whether the exception that ends the run belongs to it.
        with_exception: bool,
        /// Whether it is without the spaces and line ends that nobody can see.
        as_seen: bool,
    },
    Result,
    Variables(Vec<String>),
}

impl Aspect {
    pub fn output(header: &Header) -> Self {
        Self::Output { with_exception: header.exceptions != Exceptions::Never, as_seen: false }
    }

    /// For a result that the student is shown.
    pub fn as_seen(&self) -> Self {
        match *self {
            Self::Output { with_exception, .. } => Self::Output { with_exception, as_seen: true },
            _ => self.clone(),
        }
    }

    pub fn of(header: &Header, behaviour: &Behaviour) -> Self {
        match () {
            () if !header.variables.is_empty() => Self::Variables(header.variables.clone()),
            () if !behaviour.output.is_empty() || behaviour.exception.is_some() => Self::output(header),
            () if behaviour.result.is_some() => Self::Result,
            () => {
                let simple = behaviour.variables.iter().filter(|(_, value)| !reading::has_object(value));
                Self::Variables(simple.map(|(name, _)| name.clone()).collect())
            }
        }
    }

    /// `None` where the run has no such result.
    pub fn values(&self, behaviour: &Behaviour) -> Option<Vec<String>> {
        match self {
            Self::Output { with_exception, as_seen } => {
                let output = if *as_seen { reading::visible(&behaviour.output) } else { behaviour.output.clone() };
                Some([output].into_iter().chain(behaviour.exception.clone().filter(|_| *with_exception)).collect())
            }
            Self::Result => Some(vec![behaviour.result.clone()?]),
            Self::Variables(names) => names
                .iter()
                .map(|name| behaviour.variables.iter().find(|(own, _)| own == name).map(|(_, value)| value.clone()))
                .collect(),
        }
    }

    pub fn require_values(&self, behaviour: &Behaviour, exercise: &Exercise) -> Result<Vec<String>, Diagnostic> {
        self.values(behaviour).filter(|values| !values.is_empty()).ok_or_else(|| {
            let names: Vec<&str> = behaviour.variables.iter().map(|(name, _)| &**name).collect();
            match self {
                Self::Variables(wanted) if !wanted.is_empty() => exercise.problem(
                    "variables",
                    "One of these variables has no value at the end",
                    format!("At the end there are: {}.", names.join(", ")),
                ),
                _ => exercise.problem(
                    "kind",
                    "This program has no result to ask for",
                    "Let it print something, set a variable, or return a value from its `@MAIN` method.",
                ),
            }
        })
    }

    /// The result as a student is shown it.
    pub fn exhibit(&self, values: &[String]) -> String {
        match self {
            Self::Output { .. } => {
                let seen = |part: &String| match part.trim_end() {
                    "" => reading::NOTHING.to_string(),
                    text => text.to_string(),
                };
                let thrown =
                    |output: String, exception: String| text!("exhibit-throws", output = output, exception = exception);
                values.iter().map(seen).reduce(thrown).unwrap_or_default()
            }
            Self::Result => values.concat(),
            Self::Variables(names) => {
                let lines = names.iter().zip(values).map(|(name, value)| format!("{name} = {value}"));
                lines.collect::<Vec<_>>().join("\n")
            }
        }
    }

    /// By which the catalogue selects.
    pub fn key(&self) -> &'static str {
        match self {
            Self::Output { with_exception: false, .. } => "output",
            Self::Output { with_exception: true, .. } => "outcome",
            Self::Result => "result",
            Self::Variables(_) => "variables",
        }
    }

    /// Its variables, if it has any, marked as code.
    pub fn names(&self) -> String {
        if let Self::Variables(names) = self { format!("`{}`", names.join("`, `")) } else { String::new() }
    }
}
