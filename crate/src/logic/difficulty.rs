//! How hard a formula's arithmetic is.

use super::{Op, Sort, Term, Terms};
use std::collections::HashMap;

impl Terms {
    /// Linear arithmetic and arrays, with no quantifier and no function.
    pub fn is_linear(&self, roots: &[Term]) -> bool {
        self.subterms(roots, true).into_iter().all(|term| {
            let is_number = |position: usize| self.as_number(self.arguments(term)[position]).is_some();
            match self.op(term) {
                Op::Multiply => is_number(0) || is_number(1),
                Op::Divide | Op::Remainder | Op::FloorDivide | Op::Modulo => is_number(1),
                Op::Forall | Op::Exists => false,
                _ if self.is_function(term) => false,
                _ => self.sort(term) != Sort::TEXT,
            }
        })
    }

    /// The highest degree in the formula, once each variable is replaced by what an equation gives it.
    pub fn degree(&self, formula: Term) -> u64 {
        let mut degrees: HashMap<Term, u64> = HashMap::new();
        for term in self.subterms(&[formula], true) {
            let highest = self.arguments(term).iter().map(|argument| degrees[argument]).max().unwrap_or(0);
            let degree = match (self.op(term), self.arguments(term)) {
                (Op::Variable(_), _) => 1,
                (Op::Multiply, [a, b]) => degrees[a].saturating_add(degrees[b]),
                (Op::Equal, &[variable, _]) if self.name(variable).is_some() => {
                    degrees.insert(variable, highest);
                    highest
                }
                _ => highest,
            };
            degrees.insert(term, degree);
        }
        degrees[&formula]
    }
}
