//! What is wrong with a text, where, and what to do about it.

use super::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub span: Span,
    pub title: String,
    pub hint: String,
    /// Other places that explain this one.
    pub labels: Vec<(Span, String)>,
}

impl Diagnostic {
    pub fn new(span: Span, title: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { span, title: title.into(), hint: hint.into(), labels: Vec::new() }
    }

    /// For valid Java that lies outside the subset.
    pub fn unsupported(span: Span, what: &str, hint: impl Into<String>) -> Self {
        Self::new(span, format!("Tracewright does not support {what}"), hint)
    }

    pub fn with_label(mut self, span: Span, text: impl Into<String>) -> Self {
        self.labels.push((span, text.into()));
        self
    }
}

/// The candidate that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let tolerated = (word.chars().count() / 3).min(2);
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= 4 && candidate.len() < 64)
        .map(|candidate| (strsim::damerau_levenshtein(&word, &candidate.to_lowercase()), candidate))
        .filter(|(distance, _)| *distance <= tolerated)
        .min()
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_longer_word_can_be_further_off() {
        assert_eq!(closest("lenght", ["width", "length"]), Some("length"));
        assert_eq!(closest("string", ["String"]), Some("String"));
        assert_eq!(closest("j", ["i"]), None);
    }
}
