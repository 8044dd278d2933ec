//! Finding a line that never runs.

use super::{Studied, Trouble, report};
use crate::error::Error;
use crate::exercise::{
    Exercise, Field, Form, Graded, Kind, Mark, Question, Style,
    kinds::{Ask, Task},
    reading,
};
use crate::program::{Duty, Node, Program, Stmt, StmtKind};
use crate::prove::ir::Ground;
use crate::prove::methods::flowgraph::FindingKind;
use crate::prove::queries::{Inquiry, Truth};
use crate::prove::verdict::{Report, Verdict};
use crate::run::{Datum, listed};
use crate::solver::{Host, Prover};
use crate::syntax::{Diagnostic, Lines};
use crate::words::{text, with_remarks};

const LABEL: &str = "LineInQuestion";

struct DeadLines {
    program: Program,
    /// Those that were found. There can be others.
    known: Vec<u32>,
}

impl DeadLines {
    /// The code with a label before the first statement of the line.
    fn labelled(&self, code: &str, line: u32) -> Option<String> {
        let lines = Lines::new(code);
        let mut first: Option<&Stmt> = None;
        self.program.walk(&mut |node| match node {
            Node::Stmt(stmt) if lines.line(stmt.span.start) == line && !matches!(stmt.kind, StmtKind::Block(_)) => {
                first = first.filter(|known| known.span.start <= stmt.span.start).or(Some(stmt))
            }
            _ => {}
        });
        let Stmt { kind, span } = first?;
        let before = &code[..span.start as usize];
        let after = &code[span.end as usize..];
        Some(match kind {
            StmtKind::Declare(_) => format!("{before}Label {LABEL}; {}{after}", span.text(code)),
            _ => format!("{before}{{ Label {LABEL}; {} }}{after}", span.text(code)),
        })
    }
}

impl Task for DeadLines {
    fn judge(&self, question: &Question, answer: &[String], host: &mut Host) -> Result<Graded, Error> {
        let Ok(line) = reading::without_the_word_line(&answer[0]).parse::<u32>() else {
            return Ok(Graded::whole(Mark::Unreadable, text!("enter-line")));
        };
        if self.known.contains(&line) {
            return Ok(Graded::whole(Mark::Right, ""));
        }
        let Some(source) = self.labelled(&question.code, line) else {
            return Ok(Graded::whole(Mark::Wrong, text!("line-has-no-statement", line = line)));
        };
        let inquiry = Inquiry { source, language: question.language, assumptions: Vec::new() };
        Ok(match inquiry.verify(LABEL, "false", &mut Prover::new(host)) {
            Ok(Truth::Unreachable | Truth::Holds) => Graded::whole(Mark::Right, ""),
            Ok(Truth::Fails(found)) if found.inputs.variables.is_empty() => {
                Graded::whole(Mark::Wrong, text!("line-runs", line = line))
            }
            Ok(Truth::Fails(found)) => {
                let inputs = listed(&Datum::describe(&found.inputs.variables));
                Graded::whole(Mark::Wrong, text!("line-runs-with", inputs = inputs, line = line))
            }
            Ok(Truth::Unknown) | Err(Error::Input(_)) => Graded::whole(Mark::Unreadable, text!("line-undecided")),
            Err(error) => return Err(error),
        })
    }
}

pub(super) fn ask(exercise: &Exercise, source: String, studied: Studied, host: &mut Host) -> Result<Ask, Trouble> {
    let lines = Lines::new(&source);
    let Report { findings: mut dead, obligations, .. } = report(&studied, host)?;
    dead.retain(|finding| finding.kind == FindingKind::Dead);
    let Some(first) = dead.first() else {
        return Err(Trouble::InHeader(exercise.problem(
            "kind",
            "No line was shown to be dead",
            "Every instance needs a branch whose conditions contradict each other. \
             An annotation counts only if it is proved.",
        )));
    };
    let rests_on = |wanted: fn(&Ground) -> bool| dead.iter().flat_map(|finding| &finding.grounds).any(wanted);
    let improper_call = obligations.iter().find(|it| it.duty == Duty::Precondition && it.verdict != Verdict::Verified);
    if let Some(call) = improper_call.filter(|_| rests_on(|ground| *ground == Ground::Precondition)) {
        let hint = "A line that is dead under a precondition may then run. Let each call meet it.";
        return Err(Diagnostic::new(call.span, "This call may break its method's precondition", hint).into());
    }
    let shares_line = dead.iter().any(|finding| finding.span.shares_a_line(&source));
    let is_restricted = rests_on(|ground| matches!(ground, Ground::Precondition | Ground::Assumption(_)));
    let task = text!("question-dead", shares_line = shares_line, is_restricted = is_restricted);
    let task = with_remarks(&task, &[(rests_on(|ground| *ground == Ground::NoNull), text!("remark-no-null"))]);
    let known = dead.iter().flat_map(|it| lines.line(it.span.start)..=lines.line(it.span.last_byte().start)).collect();
    Ok(Ask {
        kind: Kind::Dead,
        task,
        exhibit: None,
        focus: None,
        form: Form::Fields(vec![Field { wants_line: true, ..Field::new(text!("field-line"), Style::Value) }]),
        tip: text!("hint-dead"),
        solution: vec![lines.line(first.span.start).to_string()],
        judge: Box::new(DeadLines { program: studied.program, known }),
        code: source,
    })
}
