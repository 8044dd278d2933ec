//! A skeleton's text with gaps for the values and without its annotations.

use crate::program::{Erasure, Language, Program, Scalar};
use crate::run::Value;
use crate::syntax::{Span, quote_text};

#[derive(Clone)]
pub(super) enum Piece {
    Text(String),
    Hole(usize),
    /// What the function makes of the literal for this placeholder.
    Filled(usize, fn(&str) -> String),
}

/// Replaces a span. An edit that lies inside an earlier one is ignored.
pub(super) type Edit = (Span, Piece);

#[derive(Default)]
pub(super) struct Template {
    pieces: Vec<Piece>,
}

/// The edits that turn a skeleton into an instance, in source order.
pub(super) fn instance_edits(source: &str, program: &Program) -> Vec<Edit> {
    let mut merged: Vec<Erasure> = Vec::new();
    for erasure in &program.erasures {
        let gap = |last: &Erasure| Span { start: last.span.end, end: erasure.span.start }.text(source);
        match merged.last_mut() {
            Some(last) if !last.is_body && !erasure.is_body && gap(last).chars().all(is_blank) => {
                last.span.end = erasure.span.end
            }
            _ => merged.push(*erasure),
        }
    }
    let erase = |erasure: &Erasure| match erasure.is_body {
        true => (erasure.span, Piece::Text("{ }".into())),
        false => (with_its_space(source, erasure.span), Piece::Text(String::new())),
    };
    let holes = program.holes.iter().enumerate().map(|(index, hole)| (hole.span, Piece::Hole(index)));
    let mut edits: Vec<Edit> = merged.iter().map(erase).chain(holes).collect();
    edits.sort_by_key(|(span, _)| span.start);
    edits
}

fn is_blank(c: char) -> bool {
    c == ' ' || c == '\t'
}

/// Widens a span that is to be removed, so that it leaves no empty line and no stray blanks.
pub(super) fn with_its_space(source: &str, span: Span) -> Span {
    let before = source[..span.start as usize].trim_end_matches(is_blank);
    let after = source[span.end as usize..].trim_start_matches(is_blank);
    let start = before.len();
    let end = source.len() - after.len();
    match (before.is_empty() || before.ends_with('\n'), after.is_empty() || after.starts_with('\n')) {
        (true, true) => Span::new(start, source.len().min(end + 1)),
        (false, true) => Span::new(start, end),
        (_, false) => Span::new(span.start as usize, end),
    }
}

impl Template {
    pub fn push(&mut self, text: &str) {
        match self.pieces.last_mut() {
            Some(Piece::Text(last)) => last.push_str(text),
            _ => self.pieces.push(Piece::Text(text.into())),
        }
    }

    pub fn push_piece(&mut self, piece: Piece) {
        self.pieces.push(piece);
    }

    /// With exactly one line break.
    pub fn end_line(&mut self) {
        if let Some(Piece::Text(last)) = self.pieces.last_mut() {
            last.truncate(last.trim_end().len());
        }
        self.push("\n");
    }

    /// Appends a part of the source with the edits that start in it. `indent` goes before each of its lines.
    pub fn append(&mut self, source: &str, part: Span, edits: &[Edit], indent: &str) {
        let mut done = part.start;
        let mut at_line_start = true;
        let mut copy = |template: &mut Self, text: &str, hole_follows: bool| {
            for line in text.split_inclusive('\n').chain(hole_follows.then_some("")) {
                if at_line_start && line != "\n" {
                    template.push(indent);
                }
                template.push(line);
                at_line_start = line.ends_with('\n');
            }
        };
        for (span, piece) in edits
            .iter()
            .filter(|(span, _)| (span.end > part.start || span.start == part.start) && span.start < part.end)
        {
            if span.start >= done || done == part.start {
                copy(
                    self,
                    Span { start: done, end: span.start.max(done) }.text(source),
                    matches!(piece, Piece::Hole(_)),
                );
                match piece {
                    Piece::Text(text) => copy(self, text, false),
                    Piece::Hole(_) | Piece::Filled(..) => self.push_piece(piece.clone()),
                }
                done = span.end;
            }
        }
        copy(self, Span { start: done, end: part.end.max(done) }.text(source), false);
    }

    pub fn fill(&self, literals: &[String]) -> String {
        let mut text = String::new();
        for piece in &self.pieces {
            match piece {
                Piece::Text(part) => text += part,
                // `x--4` would be a decrement.
                Piece::Hole(index) if text.ends_with('-') && literals[*index].starts_with('-') => {
                    text.extend(["(", &literals[*index], ")"])
                }
                Piece::Hole(index) => text += &literals[*index],
                Piece::Filled(index, write) => text += &write(&literals[*index]),
            }
        }
        text
    }
}

/// The expression for a placeholder's value.
pub(super) fn literal(value: &Value, language: Language) -> String {
    match value {
        _ if language == Language::Commands => initializer(value).replace('{', "[").replace('}', "]").replace('L', ""),
        Value::Array(array) => format!("new {}[] {}", array.element, initializer(value)),
        _ => initializer(value),
    }
}

fn initializer(value: &Value) -> String {
    match value {
        Value::Array(array) => {
            format!("{{{}}}", array.cells.borrow().iter().map(initializer).collect::<Vec<_>>().join(", "))
        }
        Value::Text(text) => quote_text(&text.units),
        Value::Scalar(Scalar::Long(value)) => format!("{value}L"),
        _ => value.show(),
    }
}
