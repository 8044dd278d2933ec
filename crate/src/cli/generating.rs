//! `generate`.

use super::{
    NEGATIVE, SUCCESS,
    arguments::Generating,
    output::{note_idle_options, print, print_error, print_json},
    terminal::Terminal,
};
use crate::api::{EmitSmt, Failure, Generate, Instance, Instances};

pub fn generate(terminal: &mut Terminal, options: &Generating) -> Result<u8, Failure> {
    let source = terminal.read(&options.file)?;
    if options.emit_smt {
        note_idle_options(&options.batch.options(), "with `--emit-smt`");
        let smt = terminal.ask(&EmitSmt { source, language: terminal.language() })?;
        if terminal.json {
            print_json(&serde_json::json!({ "smt": smt }))
        } else {
            print(&smt)
        }
        return Ok(SUCCESS);
    }
    let wanted = options.batch.count as usize;
    let reply = terminal.ask(&Generate {
        source,
        language: terminal.language(),
        wanted,
        seed: options.batch.seed,
        engine: options.engine.into(),
    })?;
    if terminal.json {
        print_json(&reply);
    } else {
        print(
            &reply.instances.iter().zip(1..).map(|(instance, number)| describe(instance, number)).collect::<String>(),
        );
        print(&format!("{}\n", reply.summary()));
    }
    reply.notes.iter().for_each(|note| terminal.show(note, false));
    if reply.instances.len() < wanted {
        explain_shortage(terminal.name(), &reply);
    }
    Ok(if reply.instances.is_empty() { NEGATIVE } else { SUCCESS })
}

fn describe(instance: &Instance, number: usize) -> String {
    let mut text = format!("// ---- instance {number} ----\n{}\n", instance.source.trim_end());
    text.extend(instance.output.lines().map(|line| format!("// prints: {line}\n")));
    text.extend(instance.result.iter().map(|result| format!("// returns: {result}\n")));
    if instance.output.is_empty() && instance.result.is_none() {
        text.extend(instance.variables.iter().map(|(name, value)| format!("// ends with: {name} = {value}\n")));
    }
    text + "\n"
}

fn explain_shortage(name: &str, reply: &Instances) {
    for obstacle in &reply.rejections {
        let runs = obstacle.runs.unwrap_or(0);
        print_error(&format!("{name}:{}: {} in {runs} of {} runs\n", obstacle.line, obstacle.reason, reply.runs));
    }
    if !reply.conflict.is_empty() {
        print_error("Z3 proved that, whatever the values are, one of these happens:\n");
    }
    reply.conflict.iter().for_each(|obstacle| print_error(&format!("{name}:{}: {}\n", obstacle.line, obstacle.reason)));
}
