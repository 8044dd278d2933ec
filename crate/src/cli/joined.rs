//! Several files that the engine gets as one source.

use crate::api::{Lines, Place, Problem, Span, join_files};

struct Part {
    name: String,
    source: String,
    start: u32,
    first_line: u32,
}

pub struct Joined {
    pub source: String,
    /// At least one.
    parts: Vec<Part>,
}

impl Joined {
    /// Each file has its name and its text.
    pub fn new(files: Vec<(String, String)>) -> Self {
        let (source, starts) = join_files(&files.iter().map(|(_, text)| text.clone()).collect::<Vec<_>>());
        let lines = Lines::new(&source);
        let part = |((name, source), start)| Part { name, source, start, first_line: lines.line(start) };
        Self { parts: files.into_iter().zip(starts).map(part).collect(), source }
    }

    fn part_with(&self, line: u32) -> &Part {
        &self.parts[self.parts.partition_point(|part| part.first_line <= line).saturating_sub(1)]
    }

    pub fn place_of(&self, line: u32) -> (&str, u32) {
        let part = self.part_with(line);
        (&part.name, line + 1 - part.first_line)
    }

    /// A label in another file goes into the hint.
    pub fn locate(&self, problem: &Problem) -> (&str, &str, Problem) {
        let part = self.part_with(problem.line);
        let moved = |span: Span| Span {
            start: span.start.saturating_sub(part.start),
            end: span.end.saturating_sub(part.start),
        };
        let mut own = Problem {
            line: self.place_of(problem.line).1,
            span: moved(problem.span),
            labels: Vec::new(),
            ..problem.clone()
        };
        for (place, text) in &problem.labels {
            let (file, line) = self.place_of(place.line);
            if std::ptr::eq(self.part_with(place.line), part) {
                own.labels.push((Place { line, span: moved(place.span), ..*place }, text.clone()));
            } else {
                own.hint += &format!(" ({file}:{line}: {text})");
            }
        }
        (&part.name, &part.source, own)
    }
}
