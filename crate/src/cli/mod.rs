//! The command line.
//!
//! In come arguments and files; out come text or JSON, and an exit status. Each command builds a request of `api` and
//! prints its reply, so the terminal and the page cannot disagree. Start at `arguments.rs`, then `running.rs`.

mod arguments;
mod checking;
mod exporting;
mod files;
mod generating;
mod joined;
mod keyboard;
mod out_of_memory;
mod output;
mod proving;
mod querying;
mod refusal;
mod running;
mod terminal;

use arguments::{Arguments, Command};
use clap::Parser;
use std::process::ExitCode;
use terminal::Terminal;

pub use terminal::render;

/// Done, or holds.
const SUCCESS: u8 = 0;
/// An uncaught exception, no instance, or no proof.
const NEGATIVE: u8 = 1;
/// Bad input, or a limit.
const REFUSED: u8 = 2;

/// Ample for the deepest nesting that the parser admits.
const STACK_BYTES: usize = 256 << 20;

pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let engine = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || execute(arguments));
    ExitCode::from(engine.ok().and_then(|thread| thread.join().ok()).unwrap_or(REFUSED))
}

fn execute(Arguments { command, json }: Arguments) -> u8 {
    let mut terminal = Terminal::new(json);
    let status = match command {
        Command::Run(program) => running::run(&mut terminal, &program),
        Command::Trace(program) => running::trace(&mut terminal, &program),
        Command::Derive(options) => proving::derive(&mut terminal, &options),
        Command::Verify(options) => proving::verify(&mut terminal, &options),
        Command::Check { paths } => checking::check(&mut terminal, &paths),
        Command::Export(options) => exporting::export(&mut terminal, &options),
        Command::Query { file, queries } => querying::query(&mut terminal, &file, queries),
        Command::Generate(options) => generating::generate(&mut terminal, &options),
    };
    status.unwrap_or_else(|failure| terminal.refuse(&failure))
}
