//! A variable's value after any number of turns.

use crate::logic::{Polynomial, Sort, Substitution, Term, Terms};
use num_rational::BigRational;

/// Where `given` holds, the variable's value after `n` turns times `over` is `value`. A variable in these terms means
/// its value on entry.
#[derive(Clone, Copy, Debug)]
pub struct Form {
    pub variable: Term,
    pub value: Term,
    pub over: Term,
    pub given: Term,
}

impl Form {
    pub(super) fn of(variable: Term, value: &Polynomial, terms: &mut Terms) -> Self {
        let over = value.denominator();
        let value = value.clone().scaled(&BigRational::from_integer(over.clone())).to_term(terms);
        Self { variable, value, over: terms.int(over), given: Term::TRUE }
    }

    pub fn substituted(self, replacements: &Substitution, terms: &mut Terms) -> Self {
        let [value, over, given] = [self.value, self.over, self.given].map(|term| terms.substitute(term, replacements));
        Self { value, over, given, ..self }
    }

    /// The invariant relation between the entry and a value `now`.
    pub fn relation(self, now: Term, terms: &mut Terms) -> Term {
        let scaled = if terms.sort(now) == Sort::INT { terms.multiply(self.over, now) } else { now };
        let both = [terms.equal(scaled, self.value), terms.parts_are_defined(self.value)];
        let equation = terms.all(both);
        terms.implies(self.given, equation)
    }

    pub fn polynomial(self, terms: &Terms) -> Option<Polynomial> {
        let over = terms.as_number(self.over).filter(|_| self.given == Term::TRUE)?;
        Some(Polynomial::of(terms, self.value).scaled(&BigRational::new(1.into(), over.clone())))
    }
}
