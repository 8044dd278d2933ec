//! Places in a source text.

use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A range of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

/// No source is this long. Code that Java adds unseen lies this far behind the place that it is for.
const UNSEEN: u32 = 1 << 28;

impl Span {
    /// Where each file of the class library begins.
    pub(crate) const LIBRARY: u32 = 2 * UNSEEN;

    pub(crate) fn shifted(self, by: u32) -> Self {
        Self { start: self.start + by, end: self.end + by }
    }

    /// For code that is implied by what stands here.
    pub(crate) fn unseen(self) -> Self {
        if self.is_unseen() { self } else { self.shifted(UNSEEN) }
    }

    /// The place that implies this code, or this place itself.
    pub(crate) fn seen(self) -> Self {
        Self { start: self.start % UNSEEN, end: self.end % UNSEEN }
    }

    /// Whether the code is implied, or is the library's.
    pub(crate) fn is_unseen(self) -> bool {
        self.start >= UNSEEN
    }

    pub(crate) fn is_in_library(self) -> bool {
        self.start >= Self::LIBRARY
    }

    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn to(self, last: Span) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn contains(self, inner: Span) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    pub fn last_byte(self) -> Self {
        Self { start: self.end.saturating_sub(1), end: self.end }
    }

    /// Whether other code stands in its first or its last line.
    pub(crate) fn shares_a_line(self, source: &str) -> bool {
        let before = Self { start: 0, end: self.start }.text(source).rsplit('\n').next().unwrap_or_default();
        let after = source.get(self.end as usize..).and_then(|rest| rest.lines().next()).unwrap_or_default();
        let after = after.split("//").next().unwrap_or_default();
        before.chars().chain(after.chars()).any(|c| !c.is_whitespace() && !"{};".contains(c))
    }

    pub fn text(self, source: &str) -> &str {
        source.get(self.range()).unwrap_or("")
    }
}

impl chumsky::span::Span for Span {
    type Context = ();
    type Offset = u32;

    fn new((): (), range: Range<u32>) -> Self {
        Self { start: range.start.min(range.end), end: range.end }
    }
    fn context(&self) {}
    fn start(&self) -> u32 {
        self.start
    }
    fn end(&self) -> u32 {
        self.end
    }
}

/// Turns byte offsets into lines and columns, both counted from 1.
pub struct Lines<'a> {
    source: &'a str,
    starts: Vec<u32>,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a str) -> Self {
        let after_breaks = source.match_indices('\n').map(|(at, _)| at as u32 + 1);
        Self { source, starts: std::iter::once(0).chain(after_breaks).collect() }
    }

    pub fn line(&self, offset: u32) -> u32 {
        self.starts.partition_point(|&start| start <= offset) as u32
    }

    pub fn column(&self, offset: u32) -> u32 {
        let start = self.starts[self.line(offset) as usize - 1];
        Span { start, end: offset }.text(self.source).chars().count() as u32 + 1
    }

    /// The line without its line break.
    pub fn span(&self, line: u32) -> Option<Span> {
        let start = *self.starts.get((line as usize).checked_sub(1)?)?;
        let end = self.starts.get(line as usize).map_or(self.source.len() as u32, |next| next - 1);
        Some(Span { start, end })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_column_counts_characters_and_a_line_break_ends_its_own_line() {
        let lines = Lines::new("é=1\nx");
        let places = [0, 2, 4, 5, 6].map(|offset| (lines.line(offset), lines.column(offset)));
        assert_eq!(places, [(1, 1), (1, 2), (1, 4), (2, 1), (2, 2)]);
    }

    #[test]
    fn lines_count_from_one_and_the_last_can_be_empty() {
        let source = "ab\n\nc\n";
        let lines = Lines::new(source);
        let texts = [0, 1, 2, 3, 4, 5].map(|line| lines.span(line).map(|span| span.text(source)));
        assert_eq!(texts, [None, Some("ab"), Some(""), Some("c"), Some(""), None]);
    }

    #[test]
    fn a_span_that_does_not_fit_the_source_has_no_text() {
        assert_eq!(Span::new(0, 1).text("é"), "");
        assert_eq!(Span::new(1, 9).text("ab"), "");
    }

    #[test]
    fn braces_and_comments_are_no_code_in_a_line() {
        assert!(!Span::new(2, 5).shares_a_line("{ f(); } // g();\nh();"));
        assert!(Span::new(2, 5).shares_a_line("{ f(); g(); }"));
    }
}
