//! How often lines and loops run.

use super::{Asked, Keyed, Setting};
use crate::exercise::unsuitable::Unsuitable;
use crate::exercise::{Field, Form, Kind, Style};
use crate::syntax::{Diagnostic, Lines};
use crate::words::text;

/// The header's lines, or else those of all loops.
fn counted_lines(setting: &Setting, least: usize) -> Result<Vec<u32>, Diagnostic> {
    let mut lines = setting.lines()?;
    if lines.is_empty() {
        let index = Lines::new(&setting.subject.source);
        lines.extend(setting.subject.loops().iter().map(|(span, _)| index.line(span.start)));
        lines.dedup();
    }
    if lines.len() < least {
        return Err(setting.exercise.problem(
            "kind",
            "There is too little to count here",
            "Add a loop, or name the lines, as in `lines = [3, 5]`.",
        ));
    }
    Ok(lines)
}

fn counted(setting: &Setting, line: u32) -> String {
    text!("counted", is_loop = setting.subject.is_loop_in(line), line = line)
}

pub(super) fn count(setting: &Setting) -> Asked {
    let lines = counted_lines(setting, 1)?;
    let subject = setting.subject.clone();
    let fields = lines
        .iter()
        .map(|line| Field::new(text!("field-named", name = counted(setting, *line)), Style::Value))
        .collect();
    let key = move |belief| Some(subject.counts(&lines, belief)?.iter().map(u64::to_string).collect());
    Ok(setting.ask(Kind::Count, text!("question-count"), Form::Fields(fields), text!("hint-count"), Keyed(key)))
}

pub(super) fn order(setting: &Setting) -> Asked {
    let lines = counted_lines(setting, 2)?;
    let subject = setting.subject.clone();
    let items = lines.iter().map(|line| counted(setting, *line)).collect();
    let key = move |belief| {
        let counts = subject.counts(&lines, belief)?;
        let rank = |own: &u64| {
            (counts.iter().filter(|other| *other == own).count() == 1)
                .then(|| counts.iter().filter(|other| *other <= own).count().to_string())
        };
        counts.iter().map(rank).collect()
    };
    let ask = setting.ask(Kind::Order, text!("question-order"), Form::Order(items), text!("hint-count"), Keyed(key));
    if ask.solution.is_empty() { Err(Unsuitable::EqualCounts.into()) } else { Ok(ask) }
}
