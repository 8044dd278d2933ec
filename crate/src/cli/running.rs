//! `run` and `trace`.

use super::{
    REFUSED, SUCCESS,
    arguments::Program,
    keyboard,
    output::{note_idle_options, print, print_error, print_json},
    terminal::{Terminal, file_problem},
};
use crate::api::{
    Compile, Console, Failure, Inputs, Language, Ran, Row, RunWith, Runnable, StepKind, Table, TraceWith,
};

/// A wider cell does not widen its column.
const MAX_COLUMN_WIDTH: usize = 40;

fn read(terminal: &mut Terminal, program: &Program) -> Result<Runnable, Failure> {
    let source = terminal.read_together(&program.files)?;
    let inputs = Inputs { variables: program.input.clone(), ..Inputs::default() };
    Ok(Runnable {
        language: terminal.language(),
        inputs,
        assertions: program.enable_assertions,
        ..Runnable::new(source)
    })
}

/// Prints what goes to standard error, and returns the exit status.
fn conclude(terminal: &Terminal, ran: &Ran) -> u8 {
    for name in &ran.ignored_inputs {
        let reason = match terminal.language() {
            Language::Java => "on a Java program, since only the command language has inputs".into(),
            Language::Commands => format!("here, since the program has no input `{name}`"),
        };
        note_idle_options(&[(&format!("--input {name}"), true)], &reason);
    }
    print_error(&ran.error_output);
    if let Some((exception, line)) = &ran.exception {
        let (file, line) = terminal.place_of(*line);
        print_error(&format!("Exception in thread \"main\" {exception}\n\tat {file}:{line}\n"));
    }
    ran.refusal.iter().for_each(|problem| terminal.show(problem, true));
    if ran.refusal.is_some() { REFUSED } else { ran.status as u8 }
}

fn read_more(console: &mut Console) -> Result<(), Failure> {
    let too_much = || file_problem("The input is longer than the limit of 16 MB".into(), "Give the program less.");
    keyboard::read_more(console).then_some(()).ok_or_else(too_much)
}

fn only_check(terminal: &mut Terminal, runnable: Runnable) -> Result<u8, Failure> {
    terminal.ask(&Compile(runnable))?;
    if terminal.json {
        print_json(&serde_json::json!({ "valid": true }));
    }
    Ok(SUCCESS)
}

pub fn run(terminal: &mut Terminal, program: &Program) -> Result<u8, Failure> {
    let mut request = RunWith(read(terminal, program)?, keyboard::console(program));
    if program.check_only {
        return only_check(terminal, request.0);
    }
    let mut printed = 0;
    let ran = loop {
        let ran = terminal.ask(&request)?;
        if !terminal.json {
            print(ran.output.get(std::mem::replace(&mut printed, ran.output.len())..).unwrap_or_default());
        }
        if !ran.is_waiting {
            break ran;
        }
        read_more(&mut request.1)?;
    };
    match (terminal.json, request.0.language) {
        (true, _) => print_json(&terminal.in_own_files(&ran)),
        (false, Language::Java) => {}
        (false, Language::Commands) => {
            ran.variables.iter().for_each(|(name, value)| print(&format!("{name} = {value}\n")))
        }
    }
    Ok(conclude(terminal, &ran))
}

pub fn trace(terminal: &mut Terminal, program: &Program) -> Result<u8, Failure> {
    let mut request = TraceWith(read(terminal, program)?, keyboard::console(program));
    if program.check_only {
        return only_check(terminal, request.0);
    }
    let mut traced = terminal.ask(&request)?;
    while traced.ran.is_waiting {
        read_more(&mut request.1)?;
        traced = terminal.ask(&request)?;
    }
    let Table { columns, rows, truncated } = &traced.table;
    if terminal.json {
        let rows: Vec<_> = rows.iter().map(|row| terminal.with_its_file(row, row.line)).collect();
        let run = terminal.in_own_files(&traced.ran);
        print_json(&serde_json::json!({ "columns": columns, "rows": rows, "truncated": truncated, "run": run }));
    } else {
        print(&draw(&traced.table, &request.0.source, terminal));
    }
    if *truncated {
        let (name, line) = terminal.place_of(rows.last().map_or(1, |row| row.line));
        print_error(&format!(
            "{name}:{line}:1: error: The trace was stopped here, at its limit, after {} steps\n",
            rows.len()
        ));
        print_error("  hint: Look for an endless loop, or use smaller numbers.\n");
        return Ok(REFUSED);
    }
    Ok(conclude(terminal, &traced.ran))
}

fn describe(row: &Row, source: &str) -> String {
    let code = row.span.text(source).split_whitespace().collect::<Vec<_>>().join(" ");
    let what = match (row.kind, &row.value) {
        (StepKind::Call, _) => format!("call {}", row.method),
        (StepKind::Return, None) => format!("return from {}", row.method),
        (StepKind::Throw, Some(exception)) => format!("{code} throws {exception}"),
        (StepKind::Catch, _) => format!("catch ({code})"),
        (_, Some(value)) => format!("{code} → {value}"),
        (_, None) => code,
    };
    format!("{}{what}", "  ".repeat((row.depth - 1).min(10)))
}

fn draw(table: &Table, source: &str, terminal: &Terminal) -> String {
    let header =
        ["line", "step"].into_iter().map(String::from).chain(table.columns.iter().cloned()).chain(["output".into()]);
    let cells = |row: &Row| {
        let printed = if row.output.is_empty() { String::new() } else { format!("{:?}", row.output) };
        let values = row.cells.iter().map(|cell| cell.clone().unwrap_or_default());
        let (file, line) = terminal.place_of(row.line);
        let line = if terminal.has_several_files() { format!("{file}:{line}") } else { line.to_string() };
        [line, describe(row, source)].into_iter().chain(values).chain([printed]).collect()
    };
    let lines: Vec<Vec<String>> = std::iter::once(header.collect()).chain(table.rows.iter().map(cells)).collect();
    let width =
        |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0).min(MAX_COLUMN_WIDTH);
    let widths: Vec<usize> = (0..table.columns.len() + 3).map(width).collect();
    let padded = |line: &Vec<String>| {
        let cells: Vec<String> = line.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        format!("{}\n", cells.join(" | ").trim_end())
    };
    lines.iter().map(padded).collect()
}
