//! `check`.

use super::{
    NEGATIVE, SUCCESS, files,
    output::{print, print_json},
    terminal::Terminal,
};
use crate::api::{Check, Failure};
use serde_json::json;
use std::path::PathBuf;

pub fn check(terminal: &mut Terminal, paths: &[PathBuf]) -> Result<u8, Failure> {
    let mut reports = Vec::new();
    let mut faulty = 0;
    for files::Found { path, file } in files::exercises(terminal, paths)?.0 {
        terminal.turn_to(&path, &file.source);
        let (kind, problems) = match terminal.ask(&Check(file)) {
            Ok(checked) => (Some(checked.kind.name()), checked.warnings),
            Err(Failure::Input(problems)) => (None, problems),
            Err(other) => return Err(other),
        };
        problems.iter().for_each(|problem| terminal.show(problem, kind.is_none()));
        if !terminal.json {
            print(&kind.map_or_else(|| format!("FAULTY  {path}\n"), |kind| format!("ok      {path} ({kind})\n")));
        }
        faulty += usize::from(kind.is_none());
        let (warnings, errors) = if kind.is_some() { (problems, Vec::new()) } else { (Vec::new(), problems) };
        reports.push(
            json!({ "file": path, "kind": kind, "ok": kind.is_some(), "warnings": warnings, "diagnostics": errors }),
        );
    }
    if terminal.json {
        print_json(&json!({ "exercises": reports }));
    } else {
        print(&format!("{} of {} ready\n", reports.len() - faulty, reports.len()));
    }
    Ok(if faulty == 0 { SUCCESS } else { NEGATIVE })
}
