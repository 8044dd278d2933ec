//! Supplying a loop's invariant and termination term. The file has a solution, which the student does not see.

use super::{Studied, Trouble, undecided, unreadable};
use crate::error::Error;
use crate::exercise::{
    Exercise, Field, Form, Graded, Kind, Mark, Question, Style,
    grade::named_requests,
    kinds::{Ask, Task},
};
use crate::program::{self, Purpose};
use crate::prove::verdict::Verdict;
use crate::prove::verdict::{self, Counterexample, Replayer, Request};
use crate::run::{Datum, listed};
use crate::solver::{Host, Prover};
use crate::syntax::{Lines, Span, parse_formula};
use crate::words::text;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Clause {
    Invariant,
    Measure,
}

impl Clause {
    fn label(self, line: u32) -> String {
        match self {
            Self::Invariant => text!("field-invariant", line = line),
            Self::Measure => text!("field-measure", line = line),
        }
    }
}

struct Annotations {
    source: String,
    /// In source order.
    gaps: Vec<Span>,
}

impl Annotations {
    fn filled(&self, texts: impl Iterator<Item = String>) -> String {
        let mut result = String::new();
        let mut done = 0;
        for (gap, text) in self.gaps.iter().zip(texts) {
            result.extend([&self.source[std::mem::replace(&mut done, gap.end as usize)..gap.start as usize], &text]);
        }
        result + &self.source[done..]
    }
}

impl Task for Annotations {
    fn judge(&self, question: &Question, answer: &[String], host: &mut Host) -> Result<Graded, Error> {
        let texts: Vec<String> = answer
            .iter()
            .map(|text| text.split_whitespace().collect::<Vec<_>>().join(" ").trim_end_matches(';').into())
            .collect();
        if let Some(position) = texts.iter().position(String::is_empty) {
            let request = named_requests(&question.form, &[(position, text!("enter-formula"))]);
            return Ok(Graded::whole(Mark::Unreadable, request.concat()));
        }
        for text in &texts {
            // A whole formula with no comment in it cannot reach beyond its gap.
            if ["//", "/*", "*/"].iter().any(|mark| text.contains(mark)) {
                return Ok(Graded::whole(Mark::Unreadable, text!("enter-formulas")));
            }
            if let Err(problems) = parse_formula(text) {
                return Ok(unreadable(&problems));
            }
        }
        let source = self.filled(texts.iter().map(|text| format!("({text})")));
        let judge = |program: program::Program| {
            let mut report = verdict::judge(&program, Request::default(), &mut Prover::new(host))?;
            let smaller = |found: Counterexample| {
                Replayer::new(&program, found.method, Default::default()).with_small_numbers(found)
            };
            report.counterexample = report.counterexample.map(smaller);
            Ok::<_, Error>(report)
        };
        let report =
            match program::compile(&source, question.language, Purpose::Proving).map_err(Error::from).and_then(judge) {
                Err(Error::Input(problems)) => return Ok(unreadable(&problems)),
                other => other?,
            };
        let lines = Lines::new(&source);
        let open = report.obligations.iter().filter(|it| it.verdict != Verdict::Verified);
        let message = |it: &crate::prove::verdict::Obligation| {
            let line = lines.line(it.span.start);
            let name = it.duty.name();
            let state = listed(&Datum::describe(&it.state));
            let shown_run =
                report.counterexample.as_ref().filter(|found| (found.duty, found.span) == (it.duty, it.span));
            let inputs = shown_run.map(|found| listed(&Datum::describe(&found.inputs.variables))).unwrap_or_default();
            match it.verdict {
                Verdict::Refuted if !inputs.is_empty() => {
                    text!("duty-refuted-with", line = line, inputs = inputs, failure = it.duty.failure())
                }
                Verdict::Refuted => text!("duty-refuted", line = line, failure = it.duty.failure()),
                _ if state.is_empty() => text!("duty-not-shown", line = line, duty = name),
                _ => text!("duty-does-not-follow", line = line, duty = name, state = state),
            }
        };
        Ok(match report.verdict() {
            Verdict::Verified => Graded::whole(Mark::Right, text!("all-proved")),
            Verdict::Unknown => undecided(),
            _ => Graded {
                messages: open.map(message).collect(),
                marks: Vec::new(),
                witness: report.counterexample.clone().map(|found| (source.clone(), found.method.0, found.inputs)),
                ..Graded::whole(Mark::Wrong, "")
            },
        })
    }
}

pub(super) fn ask(exercise: &Exercise, source: String, Studied { lowered, .. }: Studied) -> Result<Ask, Trouble> {
    let lines = Lines::new(&source);
    let is_asked = |span: Span| exercise.header.line.is_none_or(|line| lines.line(span.start) == line);
    let mut gaps: Vec<(Span, Clause)> = Vec::new();
    for repeat in lowered.loops.iter().filter(|repeat| is_asked(repeat.span)) {
        gaps.extend(
            repeat
                .invariants
                .iter()
                .map(|it| (it.span, Clause::Invariant))
                .chain(repeat.measure.iter().map(|it| (it.span, Clause::Measure))),
        );
    }
    gaps.sort();
    gaps.dedup();
    if gaps.is_empty() {
        return Err(Trouble::InHeader(exercise.problem(
            "kind",
            "There is no annotated loop to ask about",
            "Write the solution into the file: the student sees `??` in its place.",
        )));
    }
    let solution = gaps.iter().map(|(span, _)| span.text(&source).into()).collect();
    let judge = Annotations { gaps: gaps.iter().map(|(span, _)| *span).collect(), source: source.clone() };
    let code = judge.filled(std::iter::repeat("??".into()));
    let gap_lines: Vec<u32> = code.match_indices("??").map(|(at, _)| Lines::new(&code).line(at as u32)).collect();
    let fields =
        gaps.iter().zip(gap_lines).map(|((_, clause), line)| Field::new(clause.label(line), Style::Formula)).collect();
    Ok(Ask {
        kind: Kind::Invariant,
        task: text!("question-invariant").into(),
        exhibit: None,
        code,
        focus: None,
        form: Form::Fields(fields),
        tip: text!("hint-invariant"),
        solution,
        judge: Box::new(judge),
    })
}
