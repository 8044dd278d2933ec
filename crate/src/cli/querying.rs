//! `query`.

use super::{
    NEGATIVE, SUCCESS,
    output::{print, print_json},
    terminal::Terminal,
};
use crate::api::{Answer, Failure, Query, QueryResult};
use std::path::Path;

fn is_negative(answer: &Answer) -> bool {
    matches!(answer.outcome(), QueryResult::Fails | QueryResult::Unknown | QueryResult::NoRepair)
}

pub fn query(terminal: &mut Terminal, file: &Path, queries: Vec<String>) -> Result<u8, Failure> {
    let source = terminal.read(file)?;
    let answers = terminal.ask(&Query { source, language: terminal.language(), queries })?;
    if terminal.json {
        print_json(&serde_json::json!({ "answers": answers, "caveats": ["overflow not checked"] }));
    } else {
        for answer in &answers {
            print(&format!("{}\n  {}\n", answer.query, answer.result));
            answer.details().iter().for_each(|(heading, text)| print(&format!("  {heading} {text}\n")));
        }
        print("(overflow not checked)\n");
    }
    Ok(if answers.iter().any(is_negative) { NEGATIVE } else { SUCCESS })
}
