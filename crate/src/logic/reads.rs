//! Reading an array that has been written, as a choice between values.

use super::{Op, Substitution, Term, Terms};

/// Each write can double the cases.
const MAX_SIZE: u64 = 400;

impl Terms {
    /// `a[i ↦ v][j]` becomes `i = j ? v : a[j]`, wherever that stays small.
    pub(crate) fn with_reads_resolved(&mut self, root: Term) -> Term {
        let mut resolved = Substitution::new();
        for term in self.subterms(&[root], false) {
            if let (Op::Select, &[array, index]) = (self.op(term), self.arguments(term)) {
                let [array, index] = [array, index].map(|part| self.substitute(part, &resolved));
                resolved.extend((self.size(array) <= MAX_SIZE).then(|| (term, self.read(array, index))));
            }
        }
        self.substitute(root, &resolved)
    }

    fn read(&mut self, array: Term, index: Term) -> Term {
        match (self.op(array), self.arguments(array)) {
            (Op::Store, &[earlier, written, value]) => {
                let is_written = self.equal(written, index);
                let otherwise = self.read(earlier, index);
                self.ite(is_written, value, otherwise)
            }
            (Op::Ite, &[condition, yes, no]) => {
                let [yes, no] = [yes, no].map(|side| self.read(side, index));
                self.ite(condition, yes, no)
            }
            _ => self.select(array, index),
        }
    }
}
