//! The trace table: one row for each step.

use super::{Observer, Step, StepKind, Value, to_utf8};
use crate::syntax::{Lines, Span};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// The most steps that a table or the stepper shows.
pub const MAX_TRACE_STEPS: usize = 200_000;
/// The most text in the cells of one table, in bytes.
const MAX_TABLE_BYTES: usize = 32 << 20;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// The names of the variables, in the order in which they first get a value.
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
    /// Whether the run goes on after the last row.
    pub truncated: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub line: u32,
    pub span: Span,
    pub kind: StepKind,
    pub method: String,
    /// 1 in the first method.
    pub depth: usize,
    /// The condition, the selector, the result or the exception.
    pub value: Option<String>,
    /// The value of each column after the step, where the variable is in scope and has one.
    pub cells: Vec<Option<String>>,
    /// What the step printed.
    pub output: String,
}

pub struct Recorder<'s> {
    lines: Lines<'s>,
    table: Table,
    printed: usize,
    bytes: usize,
}

impl<'s> Recorder<'s> {
    pub fn new(source: &'s str) -> Self {
        Self { lines: Lines::new(source), table: Table::default(), printed: 0, bytes: 0 }
    }

    pub fn finish(mut self) -> Table {
        let width = self.table.columns.len();
        self.table.rows.iter_mut().for_each(|row| row.cells.resize(width, None));
        self.table
    }
}

impl Step<'_> {
    /// Whether it is a `return` that can still be changed or cancelled.
    pub(crate) fn is_pending_return(&self) -> bool {
        self.kind == StepKind::Return && self.machine.code.pending_returns.contains(&self.span)
    }

    pub fn shown_value(&self) -> Option<String> {
        (!matches!(self.value, Value::Unset)).then(|| self.value.show())
    }
}

impl Observer for Recorder<'_> {
    fn step(&mut self, step: &Step) -> ControlFlow<()> {
        let Table { columns, rows, truncated } = &mut self.table;
        if rows.len() == MAX_TRACE_STEPS || self.bytes + rows.len() * columns.len() * 8 > MAX_TABLE_BYTES {
            *truncated = true;
            return ControlFlow::Break(());
        }
        let mut cells = vec![None; columns.len()];
        for (name, value) in step.machine.shown_variables(false) {
            let column = columns.iter().position(|known| *known == name).unwrap_or_else(|| {
                columns.push(name);
                cells.push(None);
                columns.len() - 1
            });
            self.bytes += cells[column].insert(value).len();
        }
        let output = step.machine.output();
        let depth = step.machine.depth();
        rows.push(Row {
            line: self.lines.line(step.span.start),
            span: step.span,
            kind: step.kind,
            method: step.machine.method(depth - 1).name.clone(),
            depth,
            value: step.shown_value(),
            cells,
            output: to_utf8(&output[std::mem::replace(&mut self.printed, output.len()).min(output.len())..]),
        });
        ControlFlow::Continue(())
    }
}
