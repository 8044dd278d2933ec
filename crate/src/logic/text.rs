//! Strings as terms.

use super::{Op, Sort, Substitution, Term, Terms, TextOp};
use num_traits::ToPrimitive;
use std::rc::Rc;

impl Terms {
    pub fn text(&mut self, units: &[u16]) -> Term {
        self.raw(Op::Text(TextOp::Literal(units.into())), &[], Sort::TEXT)
    }

    /// The arguments, if the term has this operator.
    pub fn as_text(&self, op: TextOp, term: Term) -> &[Term] {
        if *self.op(term) == Op::Text(op) { self.arguments(term) } else { &[] }
    }

    fn units(&self, term: Term) -> Option<Rc<[u16]>> {
        match self.op(term) {
            Op::Text(TextOp::Literal(units)) => Some(units.clone()),
            _ => None,
        }
    }

    pub fn length(&mut self, text: Term) -> Term {
        self.on_text(TextOp::Length, &[text])
    }

    pub fn on_text(&mut self, op: TextOp, arguments: &[Term]) -> Term {
        let sort = if matches!(op, TextOp::Length | TextOp::At) { Sort::INT } else { Sort::TEXT };
        self.folded_text(&op, arguments).unwrap_or_else(|| self.raw(Op::Text(op), arguments, sort))
    }

    fn folded_text(&mut self, op: &TextOp, arguments: &[Term]) -> Option<Term> {
        let index = |terms: &Self, term: Term| terms.as_number(term)?.to_usize();
        let empty = self.text(&[]);
        let known = self.units(*arguments.first()?);
        Some(match (op, arguments) {
            (TextOp::Single, &[unit]) => self.text(&[self.as_number(unit)?.to_u16()?]),
            (TextOp::Join, &[other, only] | &[only, other]) if other == empty => only,
            (TextOp::Length, &[text]) if !self.as_text(TextOp::Single, text).is_empty() => self.int(1),
            (TextOp::Length, _) => self.int(known?.len()),
            (TextOp::At, &[_, at]) => self.int(*known?.get(index(self, at)?)?),
            (TextOp::Part, &[_, from, to]) if from == to => empty,
            (TextOp::Part, &[text, from, to]) if index(self, from) == Some(0) && to == self.length(text) => text,
            (TextOp::Part, &[_, from, to]) => self.text(known?.get(index(self, from)?..index(self, to)?)?),
            _ => return None,
        })
    }

    pub fn has_text(&self, roots: &[Term]) -> bool {
        self.subterms(roots, true).into_iter().any(|term| self.sort(term) == Sort::TEXT)
    }

    /// `0 <= from && from <= to && to <= text.length()`
    pub fn is_range_of(&mut self, text: Term, from: Term, to: Term) -> Term {
        let order = [self.int(0), from, to, self.length(text)];
        let steps: Vec<Term> = order.windows(2).map(|pair| self.less_equal(pair[0], pair[1])).collect();
        self.conjunction(steps)
    }

    /// The condition that no part in the term lies outside its string.
    pub fn parts_are_defined(&mut self, root: Term) -> Term {
        let mut conditions = Vec::new();
        for term in self.subterms(&[root], false) {
            if let &[text, from, to] = self.as_text(TextOp::Part, term) {
                let cases = [self.equal(from, to), self.is_range_of(text, from, to)];
                conditions.push(self.any(cases));
            }
        }
        self.conjunction(conditions)
    }

    /// Works out lengths and characters. The result means the same only where every index is in range.
    pub fn with_parts_resolved(&mut self, root: Term) -> Term {
        let mut resolved = Substitution::new();
        for term in self.subterms(&[root], false) {
            let value = match (self.op(term), self.arguments(term)) {
                (Op::Text(TextOp::Length), &[text]) => self.resolved_length(text, &mut Substitution::new()),
                (Op::Text(TextOp::At), &[part, index]) => {
                    let &[text, from, _] = self.as_text(TextOp::Part, part) else { continue };
                    let index = self.add(from, index);
                    self.on_text(TextOp::At, &[text, index])
                }
                _ => continue,
            };
            let value = self.substitute(value, &resolved);
            resolved.insert(term, value);
        }
        self.substitute(root, &resolved)
    }

    fn resolved_length(&mut self, text: Term, known: &mut Substitution) -> Term {
        if let Some(length) = known.get(&text) {
            return *length;
        }
        let length = match (self.op(text), self.arguments(text)) {
            (Op::Text(TextOp::Part), &[_, from, to]) => self.subtract(to, from),
            (Op::Text(TextOp::Join), &[front, back]) => {
                let [front, back] = [front, back].map(|part| self.resolved_length(part, known));
                self.add(front, back)
            }
            _ => self.length(text),
        };
        known.insert(text, length);
        length
    }
}
