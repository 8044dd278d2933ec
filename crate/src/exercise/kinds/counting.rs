//! How often lines and loops run.

use super::{Asked, Keyed, Setting, Unfit};
use crate::exercise::{Field, Form, Kind, Style};
use crate::program::StmtKind;
use crate::syntax::Diagnostic;

const TIP: &str = "Write down the values that the loop's condition is tested with, until it is false.";

/// The header's lines, or else those of all loops.
fn counted_lines(setting: &Setting, least: usize) -> Result<Vec<u32>, Diagnostic> {
    let mut lines = setting.lines()?;
    if lines.is_empty() {
        lines.extend(setting.subject.loops().iter().map(|(span, _)| setting.subject.line_of(*span)));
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

pub(super) fn subject_of(setting: &Setting, line: u32) -> String {
    match setting.subject.statement_in(line).map(|stmt| &stmt.kind) {
        Some(StmtKind::Loop(_)) => format!("the body of the loop in line {line}"),
        _ => format!("line {line}"),
    }
}

fn capitalized(text: String) -> String {
    text[..1].to_uppercase() + &text[1..]
}

pub(super) fn count(setting: &Setting) -> Asked {
    let lines = counted_lines(setting, 1)?;
    let subject = setting.subject.clone();
    let fields = lines
        .iter()
        .map(|line| Field::new(format!("{}:", capitalized(subject_of(setting, *line))), Style::Value))
        .collect();
    let key = move |belief| Some(subject.counts(&lines, belief)?.iter().map(u64::to_string).collect());
    Ok(setting.ask(Kind::Count, "How many times does this run, in all?", Form::Fields(fields), TIP, Keyed(key)))
}

pub(super) fn order(setting: &Setting) -> Asked {
    let lines = counted_lines(setting, 2)?;
    let subject = setting.subject.clone();
    let items = lines.iter().map(|line| capitalized(subject_of(setting, *line))).collect();
    let key = move |belief| {
        let counts = subject.counts(&lines, belief)?;
        let rank = |own: &u64| {
            (counts.iter().filter(|other| *other == own).count() == 1)
                .then(|| counts.iter().filter(|other| *other <= own).count().to_string())
        };
        counts.iter().map(rank).collect()
    };
    let ask = setting.ask(
        Kind::Order,
        "Order these by how often they run: 1 is the least often.",
        Form::Order(items),
        TIP,
        Keyed(key),
    );
    if ask.solution.is_empty() { Err(Unfit::Instance("Two of the loops run equally often.")) } else { Ok(ask) }
}
