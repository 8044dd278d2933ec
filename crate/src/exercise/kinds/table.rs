//! Filling in a trace table. A cell that follows from the student's own earlier mistake is not a second mistake.

use super::{Asked, Setting, Task};
use crate::error::Error;
use crate::exercise::unsuitable::Unsuitable;
use crate::exercise::{
    Form, Graded, Kind, Mark, Outcome, Question, Style,
    grade::by_parts,
    reading::{self, Reading},
    subject::{Moment, Subject},
};
use crate::program::{Scalar, Stmt, StmtKind, Type};
use crate::run::{Machine, Misconception, Observer, Step, StepKind, Value};
use crate::solver::Host;
use crate::syntax::{Lines, Span};
use crate::words::text;
use num_traits::ToPrimitive;
use std::{ops::ControlFlow, rc::Rc};

const MAX_ROWS: usize = 30;

struct Table {
    subject: Rc<Subject>,
    /// The steps after which there is a row.
    checkpoints: Vec<Span>,
    columns: Vec<String>,
}

/// Collects the rows. It can go on after each row with the values that a student wrote there.
struct Rows<'r> {
    table: &'r Table,
    lines: Lines<'r>,
    rows: Vec<Moment>,
    written: &'r [String],
    is_at_row: bool,
}

impl Observer for Rows<'_> {
    fn step(&mut self, step: &Step) -> ControlFlow<()> {
        self.is_at_row = step.kind != StepKind::Throw && self.table.checkpoints.contains(&step.span);
        self.rows.extend(self.is_at_row.then(|| Moment::of(step, &self.lines)));
        if self.rows.len() > MAX_ROWS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn interfere(&mut self, machine: &mut Machine) {
        let row = self
            .written
            .chunks(self.table.columns.len())
            .nth(self.rows.len().wrapping_sub(1))
            .filter(|_| self.is_at_row);
        for (name, text) in self.table.columns.iter().zip(row.unwrap_or_default()) {
            let Some(variable) = machine.variable_mut(name) else { continue };
            if let Ok(written) = Reading::shown(&variable.show()).alike(&reading::plain(text)) {
                overwrite(variable, &written);
            }
        }
    }
}

/// An array is changed in place, so that its aliases change too.
fn overwrite(variable: &mut Value, written: &Reading) {
    let scalar = match (&*variable, written) {
        (Value::Array(array), Reading::List(all)) => {
            return array.cells.borrow_mut().iter_mut().zip(all).for_each(|(cell, own)| overwrite(cell, own));
        }
        (Value::Text(text), Reading::Text(own, _)) if !own.encode_utf16().eq(text.units.iter().copied()) => {
            return *variable = Value::string(own);
        }
        (_, Reading::Integer(number)) => number.to_i64().map(Scalar::Long),
        (_, Reading::Decimal(number)) => Some(Scalar::Double(*number)),
        (_, Reading::Truth(truth)) => Some(Scalar::Boolean(*truth)),
        (_, Reading::Text(own, _)) => own.encode_utf16().next().map(Scalar::Char),
        _ => None,
    };
    if let Some((ty, scalar)) = variable
        .scalar()
        .map(Scalar::ty)
        .zip(scalar)
        .filter(|(ty, scalar)| (*ty == Type::BOOLEAN) == (scalar.ty() == Type::BOOLEAN))
    {
        *variable = Value::Scalar(scalar.convert(ty));
    }
}

impl Table {
    fn rows(&self, belief: Option<Misconception>, written: &[String]) -> Vec<Moment> {
        let mut rows =
            Rows { table: self, lines: Lines::new(&self.subject.source), rows: Vec::new(), written, is_at_row: false };
        self.subject.observe(belief, &mut rows);
        rows.rows
    }

    fn cells(&self, rows: &[Moment]) -> Vec<String> {
        rows.iter().flat_map(|row| self.columns.iter().map(|name| row.get(name).cloned().unwrap_or_default())).collect()
    }
}

impl Task for Table {
    fn key(&self, belief: Option<Misconception>) -> Option<Vec<String>> {
        Some(self.cells(&self.rows(belief, &[])))
    }

    fn judge(&self, question: &Question, answer: &[String], _: &mut Host) -> Result<Graded, Error> {
        let Graded { mut marks, mut messages, outcome, .. } = by_parts(&question.form, &question.solution, answer);
        let (Some(first), Form::Table { rows, columns }, Outcome::Wrong) =
            (marks.iter().position(|mark| *mark == Mark::Wrong), &question.form, outcome)
        else {
            return Ok(Graded::of(marks, messages));
        };
        let real = self.rows(None, &[]);
        let continued = self.rows(None, answer);
        let in_step = real.iter().zip(&continued).take_while(|(one, other)| one.span == other.span).count();
        for (position, own) in self.cells(&continued[..in_step]).iter().enumerate().skip(first + 1) {
            if marks[position] == Mark::Wrong && reading::is_same(own, &answer[position], Style::Value) {
                marks[position] = Mark::Follows;
            }
        }
        let column = &columns[first % columns.len()];
        let row = &rows[first / columns.len()];
        messages.insert(0, text!("first-wrong-cell", column = column, row = row));
        messages.extend(marks.contains(&Mark::Follows).then(|| text!("cells-follow").into()));
        Ok(Graded::of(marks, messages))
    }

    /// The belief has to fit up to the end of the first wrong row.
    fn explains(&self, question: &Question, answer: &[String], graded: &Graded, belief: Misconception) -> bool {
        let first_wrong = graded.marks.iter().position(|mark| *mark == Mark::Wrong).unwrap_or(0);
        let end = (first_wrong / self.columns.len() + 1) * self.columns.len();
        let key = self.key(Some(belief)).unwrap_or_default();
        key.len() >= end
            && by_parts(&question.form, &key[..end], &answer[..end]).outcome == Outcome::Correct
            && !key[first_wrong].is_empty()
    }
}

/// The test of a loop or an `if`, and otherwise the statement itself.
fn checkpoint(stmt: &Stmt) -> Option<Span> {
    match &stmt.kind {
        StmtKind::Loop(repeat) => {
            repeat.bind.as_ref().map(|bind| bind.span).or(repeat.condition.as_ref().map(|condition| condition.span))
        }
        StmtKind::If(condition, ..) => Some(condition.span),
        StmtKind::Switch(switch) => Some(switch.selector.span),
        _ => Some(stmt.span),
    }
}

fn labels(rows: &[Moment], statements: &[&Stmt], source: &str) -> Vec<String> {
    let lines = Lines::new(source);
    let label = |(position, row): (usize, &Moment)| {
        let time = rows[..=position].iter().filter(|other| other.span == row.span).count();
        let times = rows.iter().filter(|other| other.span == row.span).count();
        let shares_line = |stmt: &&Stmt| {
            let is_around = stmt.span.start <= row.span.start && row.span.end <= stmt.span.end;
            !is_around && lines.line(stmt.span.start) == row.line
        };
        if row.kind == StepKind::Condition {
            text!("row-test", line = row.line, time = time)
        } else if statements.iter().any(shares_line) {
            text!("row-statement", code = row.span.text(source), line = row.line, time = time, times = times)
        } else {
            text!("row-line", line = row.line, time = time, times = times)
        }
    };
    rows.iter().enumerate().map(label).collect()
}

pub(super) fn ask(setting: &Setting) -> Asked {
    let subject = &setting.subject;
    let statements = setting.subject.statements();
    let mut checkpoints: Vec<Span> =
        setting.lines()?.iter().filter_map(|line| checkpoint(subject.statement_in(*line)?)).collect();
    if checkpoints.is_empty() {
        let first_loop =
            statements.iter().find(|stmt| matches!(stmt.kind, StmtKind::Loop(_))).and_then(|stmt| checkpoint(stmt));
        let assignments = statements
            .iter()
            .filter(|stmt| matches!(&stmt.kind, StmtKind::Expression(expr) if expr.assigned().is_some()));
        checkpoints = first_loop.map_or_else(|| assignments.map(|stmt| stmt.span).collect(), |test| vec![test]);
    }
    let mut table = Table { subject: subject.clone(), checkpoints, columns: vec![String::new()] };
    let rows = table.rows(None, &[]);
    table.columns = setting.exercise.header.variables.clone();
    if let Some(missing) =
        table.columns.iter().find(|name| !rows.is_empty() && rows.iter().all(|row| row.get(name).is_none()))
    {
        return Err(setting
            .exercise
            .problem(
                "variables",
                format!("`{missing}` has a value in no row"),
                "Check its spelling, and where it is in scope.",
            )
            .into());
    }
    if table.columns.is_empty() {
        let target = |stmt: &&Stmt| match &stmt.kind {
            StmtKind::Expression(expr) => expr.assigned().map(|target| target.span.text(&subject.source)),
            _ => None,
        };
        let assigned = |name: &String| statements.iter().filter_map(target).any(|target| target == name);
        for (name, value) in
            rows.iter().flat_map(|row| &row.variables).filter(|(_, value)| !crate::exercise::reading::has_object(value))
        {
            let changes = assigned(name) || rows.iter().any(|row| row.get(name).is_some_and(|other| other != value));
            table.columns.extend((changes && !table.columns.contains(name)).then(|| name.clone()));
        }
    }
    if rows.len() > MAX_ROWS
        || table.columns.is_empty()
        || rows.is_empty()
        || table.cells(&rows).iter().any(|cell| !crate::exercise::reading::can_be_typed(cell))
    {
        return Err(Unsuitable::NoTable.into());
    }
    let form = Form::Table { columns: table.columns.clone(), rows: labels(&rows, &statements, &subject.source) };
    let tip = text!("hint-table");
    Ok(setting.ask(Kind::Table, text!("question-table"), form, tip, table))
}
