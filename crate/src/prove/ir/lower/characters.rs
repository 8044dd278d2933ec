//! `Character`'s tests and changes of case. Each is the interpreter's own table, for all 65,536 characters.

use super::{Lowerer, Lowering, beyond_proofs, model};
use crate::logic::{Op, Signature, Term};
use crate::program::{
    Expr, ExprKind, Type,
    library::{Builtin, CharFn},
};
use crate::run::character_property;

const ASCII: i64 = 128;

impl Lowerer<'_> {
    /// Each row has the first character of a stretch, and the value for all in it.
    fn looked_up_in(&mut self, rows: &[(u16, Term)], character: Term) -> Term {
        let (lower, upper) = rows.split_at(rows.len() / 2);
        if lower.is_empty() {
            return upper[0].1;
        }
        let border = self.terms.int(upper[0].0);
        let is_lower = self.terms.less(character, border);
        let [lower, upper] = [lower, upper].map(|half| self.looked_up_in(half, character));
        self.terms.ite(is_lower, lower, upper)
    }

    pub(super) fn on_character(&mut self, function: CharFn, arguments: &[Expr], whole: &Expr) -> Lowering {
        let is_char =
            |it: &Expr| it.ty == Type::CHAR || matches!(&it.kind, ExprKind::Convert(inner) if inner.ty == Type::CHAR);
        let takes_char =
            |it: &&Expr| (is_char(it) || self.formula.is_open) && character_property(function, 0).is_some();
        let Some(argument) = arguments.first().filter(takes_char) else {
            return beyond_proofs(&format!("this use of `{}`", Builtin::Character(function).name()), whole.span);
        };
        let character = self.value(argument)?;
        let known = self.in_table(function, character, whole.ty == Type::BOOLEAN);
        if is_char(argument) {
            return Ok(known);
        }
        // Java reads a greater number as a code point, which the table lacks.
        let name = Builtin::Character(function).name().to_string();
        let signature = Signature { name, id: u32::MAX - function as u32, written: 1 };
        let unknown = self.terms.raw(Op::Unspecified(signature.into()), &[character], self.terms.sort(known));
        let is_in_table = model::between(self.terms, character, (0, u16::MAX.into()));
        Ok(self.terms.ite(is_in_table, known, unknown))
    }

    fn in_table(&mut self, function: CharFn, character: Term, is_a_test: bool) -> Term {
        let entry = |unit: u16| {
            (unit, character_property(function, unit).unwrap_or(0) - if is_a_test { 0 } else { unit.into() })
        };
        let mut stretches: Vec<(u16, i32)> = (0..=u16::MAX).map(entry).collect();
        stretches.dedup_by_key(|(_, value)| *value);
        if is_a_test {
            let ends = stretches.iter().skip(1).map(|(next, _)| i64::from(*next) - 1).chain([u16::MAX.into()]);
            let passing = stretches.iter().zip(ends).filter(|((_, value), _)| *value == 1);
            let (ascii, others): (Vec<_>, Vec<_>) =
                passing.map(|((first, _), last)| (i64::from(*first), last)).partition(|(first, _)| *first < ASCII);
            let [ascii, others] = [ascii, others].map(|ranges| {
                let cases: Vec<Term> =
                    ranges.into_iter().map(|range| model::between(self.terms, character, range)).collect();
                self.terms.any(cases)
            });
            // Most proofs never get past this test. No stretch that passes lies across it.
            let end = self.terms.int(ASCII);
            let is_ascii = self.terms.less(character, end);
            return self.terms.ite(is_ascii, ascii, others);
        }
        let rows: Vec<(u16, Term)> = stretches.into_iter().map(|(first, step)| (first, self.terms.int(step))).collect();
        let found = self.looked_up_in(&rows, character);
        self.terms.add(character, found)
    }
}
