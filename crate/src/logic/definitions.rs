//! Recursive functions that a program defines. A term carries its definition, so it means the same in any store.

use super::{Op, Substitution, Term, Terms};

/// How many calls are unfolded to work out one value.
const MAX_UNFOLDED: usize = 60;

impl Terms {
    /// The body, for these arguments. `None` for a call inside its own definition.
    pub(super) fn unfolded(&mut self, call: Term) -> Option<Term> {
        let arguments = self.arguments(call).to_vec();
        let (variables, body) = self.binding(Some(arguments[0]).filter(|it| *self.op(*it) == Op::Lambda)?);
        Some(self.substitute(body, &variables.into_iter().zip(arguments).collect::<Substitution>()))
    }

    /// The variables by which the definitions in these terms call themselves.
    pub(super) fn own_names(&self, all: impl Iterator<Item = Term>) -> Vec<Term> {
        let calls = all.filter(|term| matches!(self.op(*term), Op::Defined(_)));
        calls.map(|call| self.arguments(call)[0]).filter(|first| self.name(*first).is_some()).collect()
    }

    /// Without any call, if the arguments lead to the end of the recursion soon.
    pub(super) fn fully_unfolded(&mut self, mut value: Term) -> Option<Term> {
        for _ in 0..MAX_UNFOLDED {
            let is_call = |term: &Term| matches!(self.op(*term), Op::Defined(_));
            let Some(call) = self.subterms(&[value], false).into_iter().find(is_call) else { return Some(value) };
            let body = self.unfolded(call)?;
            value = self.replace(value, call, body);
        }
        None
    }
}
