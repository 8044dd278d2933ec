//! Commands and options.

use crate::api::{Engine, MAX_INSTANCES};
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;

/// Generates, runs and proves small programs for teaching.
///
/// Exit status 0: done, or holds. 1: a negative result. 2: bad input, or a limit.
#[derive(Parser)]
#[command(name = "tracewright", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Print one JSON object
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run a program and print what Java would print
    Run(Program),
    /// Print the trace table of a program
    Trace(Program),
    /// Make distinct instances of a skeleton
    Generate(Generating),
}

#[derive(Args)]
pub struct Program {
    pub file: PathBuf,
    /// Check `assert` statements, as `java -ea` does
    #[arg(long, visible_alias = "ea")]
    pub enable_assertions: bool,
}

#[derive(Args)]
pub struct Batch {
    /// How many instances to make, at most
    #[arg(short = 'n', long = "count", default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..=MAX_INSTANCES as i64))]
    pub count: u32,
    /// The same seed gives the same instances on every machine
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
}

#[derive(Args)]
pub struct Generating {
    pub file: PathBuf,
    #[command(flatten)]
    pub batch: Batch,
    #[arg(long, value_enum, default_value_t = EngineName::Auto)]
    pub engine: EngineName,
    /// Print the encoding for Z3 instead of instances
    #[arg(long)]
    pub emit_smt: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum EngineName {
    /// Try values, and ask Z3 when instances are too rare
    Auto,
    /// Only try values
    Sample,
    /// Ask Z3, unless the skeleton cannot be encoded
    Smt,
}

impl From<EngineName> for Engine {
    fn from(name: EngineName) -> Self {
        match name {
            EngineName::Auto => Self::Auto,
            EngineName::Sample => Self::Sample,
            EngineName::Smt => Self::Smt,
        }
    }
}
