//! A verdict in words for a student.

use super::{Blame, Finding, Obligation, Refutation};
use crate::program::Duty;
use crate::prove::methods::flowgraph::{self, FindingKind};
use crate::prove::verdict::Verdict;
use crate::run::listed;
use crate::syntax::Lines;

const MAX_QUOTED: usize = 40;

impl Verdict {
    pub fn word(self) -> &'static str {
        match self {
            Self::Verified => "verified",
            Self::Unknown => "unknown",
            Self::Unproved => "unproved",
            Self::Refuted => "refuted",
        }
    }
}

impl Refutation {
    /// As in `x = 1, y = 2`.
    pub fn describe_inputs(&self) -> String {
        if self.inputs.is_empty() { "no input".into() } else { listed(&self.inputs) }
    }

    /// As in "When the class is initialized with n = 0".
    pub(crate) fn initialization(&self) -> String {
        let given = if self.inputs.is_empty() { String::new() } else { format!(" with {}", listed(&self.inputs)) };
        format!("When the class is initialized{given}")
    }

    /// What the run shows about the program as a whole.
    pub fn meaning(&self) -> &'static str {
        match self.is_about_proof {
            true => "An annotation of the proof is false in a real run. The code itself may still be right.",
            false if self.is_in_initializer && self.inputs.is_empty() => {
                "The program goes wrong before any method of the class can run."
            }
            false => "There is a real run in which the program goes wrong.",
        }
    }
}

impl Obligation {
    /// Why it is not proved, for a student.
    pub fn explanation(&self) -> Option<String> {
        match self.result {
            Verdict::Unproved => Some(self.why_unproved()),
            Verdict::Unknown => Some(
                "The solver could not decide this. An `assert` of a simpler step before this place can help.".into(),
            ),
            Verdict::Verified | Verdict::Refuted => None,
        }
    }

    fn why_unproved(&self) -> String {
        let state =
            if self.state.is_empty() { "some state".into() } else { format!("the state {}", listed(&self.state)) };
        let allowed = match self.loop_line {
            Some(line) if self.loop_is_bare => {
                format!("The loop in line {line} has no invariant, and what was inferred allows {state}")
            }
            Some(line) => format!("The invariant of the loop in line {line} allows {state}"),
            None => format!("Nothing that is known here rules out {state}"),
        };
        match (self.blame, self.loop_line) {
            (Some(Blame::Constant), _) => {
                "These constants give a result that is too large for its type. To calculate with `long`, write `L` \
                 after the first."
                    .into()
            }
            (Some(Blame::LargeValues), _) => {
                let place = self.loop_line.map_or(String::new(), |line| format!(" at the loop in line {line}"));
                let also = if self.loop_line.is_some() { ", and keep the bounds in the invariant" } else { "" };
                format!(
                    "From {state}{place}, the result can be too large for its type. No such run was found, but a long \
                     one may well exist. Bound the inputs in `requires`{also}."
                )
            }
            (Some(Blame::Overflow(line)), _) => format!(
                "This fails from {state}. A real run with such inputs overflows in line {line}, and the numbers of \
                 the proof do not. Bound the inputs in `requires`, and check for overflow."
            ),
            (Some(Blame::Call(line)), _) => format!(
                "{allowed}, and then this can fail. Of the call in line {line}, only its contract is known, and that \
                 may promise too little."
            ),
            (Some(Blame::Loop(line)), _) => format!(
                "{allowed}, and then this can fail. Of the loop in line {line}, only its invariant is known, and that \
                 may say too little."
            ),
            (None, Some(_)) if self.loop_is_bare => {
                format!("{allowed}. From there this fails. Write an invariant that rules it out.")
            }
            (None, Some(_)) => format!(
                "{allowed}, and from there this fails. That is the cause. If the loop never has that state, add to \
                 the invariant what rules it out."
            ),
            (None, None) => format!("{allowed}, and in it this fails. A contract may promise too little."),
        }
    }
}

fn quoted(code: &str) -> String {
    let words = code.split_whitespace().collect::<Vec<_>>().join(" ").replace('`', "'");
    let rest = if words.chars().count() > MAX_QUOTED { "…" } else { "" };
    format!("`{}{rest}`", words.chars().take(MAX_QUOTED).collect::<String>())
}

pub(super) fn finding(found: &flowgraph::Finding, source: &str, lines: &Lines) -> Finding {
    let flowgraph::Finding { kind, span, duty, .. } = *found;
    let claim = match kind {
        FindingKind::Dead if span.shares_a_line(source) => format!("No run gets to {}", quoted(span.text(source))),
        FindingKind::Dead => "No run gets here".into(),
        FindingKind::Doomed => format!("In every run that gets here, {}", duty.map_or("this fails", Duty::failure)),
        FindingKind::Inconsistent => {
            "This contradicts itself or what is known here, so anything after it counts as proved".into()
        }
    };
    let conditions: Vec<String> = found.grounds.iter().filter_map(|ground| ground.condition(lines)).collect();
    let message = match conditions.is_empty() {
        true => format!("{claim}."),
        false => format!("{claim}, as long as {}.", conditions.join(" and ")),
    };
    Finding { kind, line: lines.line(span.start), span, message, conditions }
}
