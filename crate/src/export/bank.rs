//! Questions in categories, as one file for a question bank or as several.

use super::Batch;

pub struct Bank {
    /// What each file starts and ends with.
    frame: [&'static str; 2],
    /// The text that opens each category, and its questions.
    categories: Vec<(String, Vec<String>)>,
}

impl Bank {
    /// `opening` starts a category with this title, and `protected` writes HTML in the format.
    pub(super) fn new(
        frame: [&'static str; 2],
        batches: Vec<Batch>,
        opening: impl Fn(&str) -> String,
        protected: fn(&str) -> String,
    ) -> Self {
        let category = |batch: Batch| {
            let note = protected(&batch.conventions.note());
            (opening(&batch.title), batch.variants.into_iter().map(|halves| halves.join(&note)).collect())
        };
        Self { frame, categories: batches.into_iter().map(category).collect() }
    }

    /// Each can be imported by itself. One is larger than `most_bytes` only if it has a single question.
    pub fn files(self, most_bytes: usize) -> Vec<String> {
        let [start, end] = self.frame;
        let mut files = Vec::new();
        let mut body = String::new();
        for (opening, questions) in self.categories {
            let mut is_opened = false;
            for question in questions {
                let added = question.len() + if is_opened { 0 } else { opening.len() };
                if !body.is_empty() && start.len() + body.len() + added + end.len() > most_bytes {
                    files.push(std::mem::take(&mut body));
                    is_opened = false;
                }
                if !std::mem::replace(&mut is_opened, true) {
                    body += &opening;
                }
                body += &question;
            }
        }
        files.into_iter().chain([body]).map(|body| format!("{start}{body}{end}")).collect()
    }
}
