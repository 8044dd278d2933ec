//! The file at hand, its problems, and the progress line.

use super::output::{print, print_error};
use super::{joined::Joined, refusal};
use crate::api::{self, Call, Failure, Host, MAX_SOURCE_BYTES, Problem, Progress, Ran, Span};
use crate::solver::{Cache, NativeZ3};
use ariadne::{CharSet, Config, IndexType, Label, Report, ReportKind, Source};
use indicatif::ProgressBar;
use std::{
    io::{IsTerminal, Read},
    path::{Path, PathBuf},
};

pub struct Terminal {
    pub json: bool,
    solver: NativeZ3,
    cache: Cache,
    /// The file that was read last, which problems refer to.
    name: String,
    source: String,
    /// Where the problems refer to several files at once.
    joined: Option<Joined>,
}

/// A problem with a file as a whole.
pub fn file_problem(title: String, hint: &str) -> Failure {
    Failure::Input(vec![Problem {
        line: 1,
        column: 1,
        span: Span::default(),
        title,
        hint: hint.into(),
        labels: Vec::new(),
    }])
}

impl Terminal {
    pub fn new(json: bool) -> Self {
        Self {
            json,
            solver: NativeZ3::default(),
            cache: Cache::default(),
            name: String::new(),
            source: String::new(),
            joined: None,
        }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn language(&self) -> api::Language {
        api::Language::of_file(&self.name)
    }

    pub fn read(&mut self, path: &Path) -> Result<String, Failure> {
        self.name = path.display().to_string();
        self.source = String::new();
        let mut bytes = Vec::new();
        // Enough to exceed the limit in any encoding.
        let most = 4 * MAX_SOURCE_BYTES.max(api::MAX_COURSE_BYTES) as u64 + 16;
        std::fs::File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)).map_err(|error| {
            file_problem(format!("This file cannot be read: {error}"), "Check its name and its folder.")
        })?;
        self.source = api::decode(&bytes);
        if !self.name.to_lowercase().ends_with(".json") {
            self.source = api::tidy_pasted(&self.source);
        }
        Ok(self.source.clone())
    }

    /// The files of one program, as one source.
    pub fn read_together(&mut self, paths: &[PathBuf]) -> Result<String, Failure> {
        let mut files = Vec::new();
        for path in paths {
            let source = self.read(path)?;
            if paths.len() == 1 {
                return Ok(source);
            }
            if self.language() != api::Language::Java {
                return Err(file_problem("Only Java files can be run together".into(), "Give this one by itself."));
            }
            files.push((self.name.clone(), source));
        }
        Ok(self.joined.insert(Joined::new(files)).source.clone())
    }

    pub fn has_several_files(&self) -> bool {
        self.joined.is_some()
    }

    /// The file that a line of the source lies in, and its number there.
    pub fn place_of(&self, line: u32) -> (&str, u32) {
        self.joined.as_ref().map_or((&self.name, line), |joined| joined.place_of(line))
    }

    /// As JSON. With several files, it gets the key `file`, and its `line` counts in there.
    pub fn with_its_file(&self, value: &impl serde::Serialize, line: u32) -> serde_json::Value {
        let mut json = serde_json::json!(value);
        if let Some((file, line)) = self.joined.as_ref().map(|joined| joined.place_of(line)) {
            json["file"] = file.into();
            json["line"] = line.into();
        }
        json
    }

    /// As JSON. With several files, `file` says where the exception or the refusal is.
    pub fn in_own_files(&self, ran: &Ran) -> impl serde::Serialize {
        #[derive(serde::Serialize)]
        struct Located {
            #[serde(flatten)]
            ran: Ran,
            #[serde(skip_serializing_if = "Option::is_none")]
            file: Option<String>,
        }
        let mut ran = ran.clone();
        let line = ran.exception.as_ref().map(|(_, line)| *line).or(ran.refusal.as_ref().map(|problem| problem.line));
        let file = line.filter(|_| self.has_several_files()).map(|line| self.place_of(line).0.into());
        ran.exception.iter_mut().for_each(|(_, line)| *line = self.place_of(*line).1);
        ran.refusal = ran.refusal.map(|problem| self.locate(&problem).2);
        Located { ran, file }
    }

    /// The name and the text of the problem's file, and the problem with its places in there.
    fn locate(&self, problem: &Problem) -> (&str, &str, Problem) {
        self.joined
            .as_ref()
            .map_or_else(|| (&*self.name, &*self.source, problem.clone()), |joined| joined.locate(problem))
    }

    /// Makes problems refer to this text.
    pub fn turn_to(&mut self, name: &str, source: &str) {
        self.name = name.into();
        self.source = source.into();
    }

    pub fn ask<C: Call>(&mut self, call: &C) -> Result<C::Reply, Failure> {
        let line = ProgressBar::new_spinner();
        let progress = |Progress { activity, done, total }| {
            line.set_message(if total > 0 { format!("{activity}: {done} of {total}") } else { activity });
        };
        super::out_of_memory::prepare(&self.name, self.json);
        let reply = call.answer(&mut Host { solver: &mut self.solver, progress: &progress, cache: &mut self.cache });
        line.finish_and_clear();
        reply
    }

    pub fn show(&self, problem: &Problem, is_error: bool) {
        let colour = std::io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
        let (name, source, problem) = self.locate(problem);
        print_error(&render(&problem, if is_error { "error" } else { "note" }, name, source, colour));
    }

    /// Reports a failure, and returns the exit status.
    pub fn refuse(&mut self, failure: &Failure) -> u8 {
        if let Failure::Formula(text, _) = failure {
            self.name = "formula".into();
            self.source = text.clone();
        }
        if let Failure::Exercise(file, _) = failure {
            self.turn_to(&file.name, &file.source);
        }
        let (message, problems) = match failure {
            Failure::Input(problems) | Failure::Formula(_, problems) | Failure::Exercise(_, problems) => {
                (problems.first().map(|first| first.title.clone()).unwrap_or_default(), &problems[..])
            }
            Failure::Broken(message) => (message.clone(), &[][..]),
            Failure::NeedsSolver | Failure::NeedsFullEngine | Failure::Stopped => {
                ("Z3 is not available".into(), &[][..])
            }
        };
        problems.iter().for_each(|problem| self.show(problem, true));
        if problems.is_empty() {
            print_error(&refusal::line(&self.name, &message));
        }
        if self.json {
            let name = problems.first().map_or(&*self.name, |first| self.locate(first).0);
            let located = problems.iter().map(|problem| self.with_its_file(&self.locate(problem).2, problem.line));
            print(&refusal::object(name, &message, &located.collect::<Vec<_>>()));
        }
        super::REFUSED
    }
}

/// A longer line is not quoted, since it would fill the screen.
const MAX_QUOTED_LINE: usize = 400;

/// `FILE:LINE:COLUMN: kind: title`, the source with its marks, and the hint.
pub fn render(problem: &Problem, kind: &str, name: &str, source: &str, colour: bool) -> String {
    let mut text = format!("{name}:{}:{}: {kind}: {}\n", problem.line, problem.column, problem.title);
    let first_line = |span: Span| {
        let length = span.text(source).lines().next().map_or(0, str::len);
        span.start as usize..span.start as usize + length
    };
    let is_short = |line: u32| source.lines().nth(line as usize - 1).is_some_and(|line| line.len() <= MAX_QUOTED_LINE);
    if !first_line(problem.span).is_empty() && is_short(problem.line) {
        let config = Config::new().with_color(colour).with_index_type(IndexType::Byte).with_char_set(CharSet::Unicode);
        let others = problem.labels.iter().filter(|(place, _)| is_short(place.line));
        let mut labels: Vec<_> =
            others.map(|(place, text)| (place.span, &**text)).chain([(problem.span, "here")]).collect();
        labels.sort();
        let report = Report::build(ReportKind::Error, (name, first_line(problem.span)))
            .with_config(config)
            .with_labels(labels.into_iter().map(|(span, text)| Label::new((name, first_line(span))).with_message(text)))
            .finish();
        let mut drawn = Vec::new();
        if report.write((name, Source::from(source)), &mut drawn).is_ok() {
            // Its own heading and file name would repeat the first line.
            text.extend(String::from_utf8_lossy(&drawn).lines().skip(3).map(|line| format!("{}\n", line.trim_end())));
        }
    }
    text + &format!("  hint: {}\n", problem.hint)
}
