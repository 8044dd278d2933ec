//! If all neighbours in a range are in order, then so are any two in it. That takes induction, which the solver lacks.

use super::{Op, Polynomial, Sort, Term, Terms};

impl Terms {
    /// With each index in one form, so that `a[k - 1 + 1]` is `a[k]`.
    fn with_plain_indices(&mut self, term: Term) -> Term {
        match (self.op(term), self.arguments(term)) {
            (Op::Select, &[cells, index]) => {
                let [cells, index] = [self.with_plain_indices(cells), self.shifted(index, 0)];
                self.select(cells, index)
            }
            _ => term,
        }
    }

    fn at_index(&mut self, term: Term, variable: Term, index: Term) -> Term {
        let moved = self.replace(term, variable, index);
        self.with_plain_indices(moved)
    }

    /// Whether what holds of two values of the variable holds of all between them.
    fn is_a_bound_on(&mut self, condition: Term, variable: Term) -> bool {
        match (self.op(condition), self.arguments(condition)) {
            (Op::Less | Op::LessEqual, &[a, b])
                if self.sort(a) == Sort::INT && self.mentions(condition, &[variable]) =>
            {
                let difference = Polynomial::of(self, a) - Polynomial::of(self, b);
                let rests = [difference.clone() - Polynomial::atom(variable), difference + Polynomial::atom(variable)];
                rests.iter().any(|rest| !rest.mentions(self, &[variable]))
            }
            _ => !self.mentions(condition, &[variable]),
        }
    }

    /// For `∀k: range ⇒ f(k) R f(k + 1)`, or the mirror of that, where R is `<`, `≤` or `=`.
    pub(super) fn chain_lemma(&mut self, whole: Term) -> Option<Term> {
        let (variables, mut body) = Some(self.binding(whole)).filter(|_| *self.op(whole) == Op::Forall)?;
        let &[k] = &variables[..] else { return None };
        let mut conditions = Vec::new();
        loop {
            let (premise, rest) = match (self.op(body), self.arguments(body)) {
                (Op::Implies, &[premise, rest]) => (premise, rest),
                (Op::Or, &[excluded, rest]) => (self.not(excluded), rest),
                _ => break,
            };
            conditions.extend(self.conjuncts(premise));
            body = rest;
        }
        let (op @ (Op::Less | Op::LessEqual | Op::Equal), &[left, right]) =
            (self.op(body).clone(), self.arguments(body))
        else {
            return None;
        };
        if self.sort(k) != Sort::INT
            || !self.mentions(left, &[k])
            || !conditions.iter().all(|it| self.is_a_bound_on(*it, k))
        {
            return None;
        }
        let next = self.shifted(k, 1);
        let rises = self.at_index(left, k, next) == self.with_plain_indices(right);
        let falls = self.at_index(right, k, next) == self.with_plain_indices(left);
        let earlier = (rises || falls).then_some(if rises { left } else { right })?;
        // The solver finds instances by plain indices, so `a[k - 1]` becomes `a[i]`.
        let offset = match (self.op(earlier), self.arguments(earlier)) {
            (Op::Select, &[_, index]) => Polynomial::of(self, index) - Polynomial::atom(k),
            _ => Polynomial::default(),
        };
        let offset = if offset.mentions(self, &[k]) { Polynomial::default() } else { offset };
        let [i, j] = ["i", "j"].map(|name| self.fresh(name, Sort::INT));
        let [first, end] = [i, j].map(|index| (Polynomial::atom(index) - offset.clone()).to_term(self));
        let last = self.shifted(end, -1);
        let range = self.conjunction(conditions);
        let premises = [self.less(i, j), self.replace(range, k, first), self.replace(range, k, last)];
        let premise = self.conjunction(premises);
        let [one, other] = [first, end].map(|index| self.at_index(earlier, k, index));
        let in_order = self.apply(op, &if rises { [one, other] } else { [other, one] }, Sort::BOOL);
        let each = self.entails(premise, in_order);
        let all = self.forall(&[i, j], each);
        Some(self.entails(whole, all))
    }
}
