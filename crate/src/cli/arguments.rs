//! Commands and options.

use crate::api::{Datum, Engine, Format, MAX_INSTANCES, Method};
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
    /// Derive the transition relation and the termination condition
    Derive(Deriving),
    /// Prove a program against its annotations
    Verify(Verifying),
    /// Ask about a label, as in "@L1: Verify(x > 0)"; also Assume, Capture and Establish
    Query {
        file: PathBuf,
        #[arg(required = true)]
        queries: Vec<String>,
    },
    /// Write exercises as a quiz, a package, one HTML file, or an exam
    Export(Exporting),
    /// Try out exercise files, courses, or folders of exercise files
    Check {
        #[arg(required = true)]
        paths: Vec<PathBuf>,
    },
}

#[derive(Args)]
pub struct Program {
    /// One file, or all the Java files of a program
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The arguments for `main`
    #[arg(last = true, value_name = "ARGUMENT")]
    pub arguments: Vec<String>,
    /// Only say whether the program is valid, and do not run it
    #[arg(long)]
    pub check_only: bool,
    /// Check `assert` statements, as `java -ea` does
    #[arg(long, visible_alias = "ea")]
    pub enable_assertions: bool,
    /// The value of an input of the command language, such as `n=5` or `a=[3,1,2]`
    #[arg(long, value_name = "NAME=VALUE", value_parser = input)]
    pub input: Vec<(String, Datum)>,
}

fn input(text: &str) -> Result<(String, Datum), &'static str> {
    let parsed = text.split_once('=').and_then(|(name, value)| Some((name.trim().into(), Datum::parse(value)?)));
    parsed.ok_or("write a name, `=`, and a number, `true`, `false`, a text in double quotes or a list such as [1,2]")
}

#[derive(Args)]
pub struct Batch {
    /// How many instances to make, at most
    #[arg(short = 'n', long = "count", default_value_t = Batch::USUAL.count)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=MAX_INSTANCES as i64))]
    pub count: u32,
    /// The same seed gives the same instances on every machine
    #[arg(long, default_value_t = Batch::USUAL.seed)]
    pub seed: u64,
}

impl Batch {
    const USUAL: Self = Self { count: 5, seed: 1 };

    /// Each option, and whether it was given another value than the usual one.
    pub fn options(&self) -> [(&'static str, bool); 2] {
        [("-n", self.count != Self::USUAL.count), ("--seed", self.seed != Self::USUAL.seed)]
    }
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

#[derive(Args)]
pub struct Deriving {
    pub file: PathBuf,
    /// Say whether this formula is equivalent to the relation
    #[arg(long, value_name = "FORMULA", allow_hyphen_values = true)]
    pub compare: Option<String>,
    /// The Java method to derive, if there are several
    #[arg(long, value_name = "METHOD")]
    pub of: Option<String>,
    /// Show the formulas as the rules give them, not simplified
    #[arg(long)]
    pub raw: bool,
    /// Show each application of a rule
    #[arg(long)]
    pub tree: bool,
    /// Print the derivation as LaTeX
    #[arg(long)]
    pub latex: bool,
}

#[derive(Args)]
pub struct Verifying {
    pub file: PathBuf,
    /// Also prove that no `int` or `long` overflows
    #[arg(long)]
    pub overflow: bool,
    #[arg(long, value_enum, default_value_t = MethodName::Auto)]
    pub method: MethodName,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum MethodName {
    /// The calculus for the command language, and sp for Java; then wp for what is still unknown
    Auto,
    /// Transition relations
    Calculus,
    /// The weakest precondition of the passive flowgraph
    Wp,
    /// Its strongest postcondition
    Sp,
    /// Symbolic execution, path by path
    Symbolic,
}

impl From<MethodName> for Method {
    fn from(name: MethodName) -> Self {
        match name {
            MethodName::Auto => Self::Auto,
            MethodName::Calculus => Self::Calculus,
            MethodName::Wp => Self::Wp,
            MethodName::Sp => Self::Sp,
            MethodName::Symbolic => Self::Symbolic,
        }
    }
}

#[derive(Args)]
pub struct Exporting {
    /// Exercise files, courses, or folders of exercise files
    #[arg(required = true)]
    pub paths: Vec<PathBuf>,
    #[arg(long, value_enum)]
    pub format: FormatName,
    #[command(flatten)]
    pub batch: Batch,
    /// The file to write. A printed exam's answer key goes beside it, as NAME-key.html
    #[arg(short, long)]
    pub output: PathBuf,
    /// The course's title, if not that of its file
    #[arg(long)]
    pub title: Option<String>,
    /// Show code as a picture, in Moodle XML
    #[arg(long)]
    pub pictures: bool,
    /// Write Moodle XML or GIFT as NAME-1, NAME-2, … if it is larger than the 2 MB that Moodle takes by default
    #[arg(long)]
    pub split: bool,
    /// Leave out the exercises that the format cannot carry
    #[arg(long)]
    pub leave_out: bool,
    /// The folder of the built site, for html and scorm
    #[arg(long, value_name = "FOLDER")]
    pub site: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    /// Moodle XML, for a graded quiz
    Moodle,
    /// GIFT, for questions with one answer
    Gift,
    /// A SCORM 1.2 package
    Scorm,
    /// One HTML file that works with no network
    Html,
    /// A printable exam and its answer key
    Print,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Moodle => Self::Moodle,
            FormatName::Gift => Self::Gift,
            FormatName::Scorm => Self::Scorm,
            FormatName::Html => Self::Html,
            FormatName::Print => Self::Print,
        }
    }
}
