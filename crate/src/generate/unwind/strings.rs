//! Strings as a length and a bounded row of characters, which keeps the encoding within bit-vectors.

use super::{
    Flow, Unwinder,
    state::{Symbolic, Text},
};
use crate::logic::{Op, Term};
use crate::program::{ExceptionClass, Scalar, Type};
use crate::syntax::Span;
use std::rc::Rc;

const MAX_LENGTH: usize = 1000;

impl Unwinder<'_> {
    pub(super) fn literal_text(&mut self, length: Term, chars: Vec<Term>) -> Symbolic {
        Symbolic::Text(Rc::new(Text { is_null: Term::FALSE, length, chars, identity: Some(self.int(0)) }))
    }

    pub(super) fn constant_text(&mut self, units: &[u16]) -> Symbolic {
        let length = self.int(units.len() as i64);
        let chars = units.iter().map(|unit| self.int(*unit)).collect();
        self.literal_text(length, chars)
    }

    pub(super) fn word(&mut self, word: &str) -> Symbolic {
        self.constant_text(&word.encode_utf16().collect::<Vec<_>>())
    }

    /// A string of which it is not known whether it is the same object as another.
    pub(super) fn some_text(&self, length: Term, mut chars: Vec<Term>) -> Symbolic {
        chars.truncate(self.terms.interval(length).high.max(0) as usize);
        Symbolic::Text(Rc::new(Text { is_null: Term::FALSE, length, chars, identity: None }))
    }

    pub(super) fn with_identity(&mut self, text: Symbolic, is_constant: bool) -> Symbolic {
        let Symbolic::Text(text) = text else { return text };
        self.objects += 1;
        let identity = Some(self.int(if is_constant { 0 } else { self.objects as i64 }));
        Symbolic::Text(Rc::new(Text { identity, ..(*text).clone() }))
    }

    pub(super) fn text(&mut self, value: &Symbolic) -> Flow<Rc<Text>> {
        match value {
            Symbolic::Text(text) => Ok(text.clone()),
            Symbolic::Null => {
                let zero = self.int(0);
                Ok(Rc::new(Text { is_null: Term::TRUE, length: zero, chars: Vec::new(), identity: Some(zero) }))
            }
            other => other.unusable(),
        }
    }

    /// The string that a method is called on, or needs.
    pub(super) fn existing_text(&mut self, value: &Symbolic, span: Span) -> Flow<Rc<Text>> {
        let text = self.text(value)?;
        let exists = self.terms.not(text.is_null);
        self.throw_unless(exists, ExceptionClass::NullPointer, span)?;
        Ok(text)
    }

    pub(super) fn choose_text(&mut self, condition: Term, yes: &Symbolic, no: &Symbolic) -> Symbolic {
        let (Ok(yes), Ok(no)) = (self.text(yes), self.text(no)) else { return Symbolic::Null };
        let char_at = |at: usize| match (yes.chars.get(at), no.chars.get(at)) {
            (Some(a), Some(b)) => Some(self.terms.ite(condition, *a, *b)),
            (a, b) => a.or(b).copied(),
        };
        Symbolic::Text(Rc::new(Text {
            chars: (0..).map_while(char_at).collect(),
            is_null: self.terms.ite(condition, yes.is_null, no.is_null),
            length: self.terms.ite(condition, yes.length, no.length),
            identity: yes.identity.zip(no.identity).map(|(a, b)| self.terms.ite(condition, a, b)),
        }))
    }

    /// `chars[index]`, where the index is in range.
    pub(super) fn char_at(&mut self, chars: &[Term], index: Term) -> Term {
        let mut positions = self.reach(index, chars.len()).rev();
        let last = positions.next().map_or_else(|| self.int(0), |position| chars[position]);
        positions.fold(last, |later, position| {
            let here = self.is_at(index, position);
            self.terms.ite(here, chars[position], later)
        })
    }

    pub(super) fn is_below(&mut self, position: usize, length: Term) -> Term {
        let position = self.int(position as i64);
        self.terms.less(position, length)
    }

    /// Both values come from [`Self::as_text`].
    pub(super) fn concat(&mut self, left: &Symbolic, right: &Symbolic, span: Span) -> Symbolic {
        let (a, b) = match (left, right) {
            (Symbolic::Text(a), Symbolic::Text(b)) if a.chars.len() + b.chars.len() <= MAX_LENGTH => (a, b),
            (opaque @ Symbolic::Opaque(..), _) | (_, opaque @ Symbolic::Opaque(..)) => return opaque.clone(),
            _ => return Symbolic::Opaque("so long a string", span),
        };
        self.effort += a.chars.len() / 8;
        let shortest = self.terms.interval(a.length).low.clamp(0, a.chars.len() as i128) as usize;
        let mut chars = a.chars[..shortest].to_vec();
        for position in shortest..a.chars.len() + b.chars.len() {
            let index = self.int(position as i64);
            let in_left = self.is_below(position, a.length);
            let offset = self.terms.subtract(index, a.length);
            let from_right = self.char_at(&b.chars, offset);
            chars.push(a.chars.get(position).map_or(from_right, |own| self.terms.ite(in_left, *own, from_right)));
        }
        let length = self.terms.add(a.length, b.length);
        self.some_text(length, chars)
    }

    /// `String.valueOf`
    pub(super) fn as_text(&mut self, value: &Symbolic, ty: Type, span: Span) -> Symbolic {
        match (value, ty) {
            (Symbolic::Opaque(..), _) => value.clone(),
            _ if !self.reads_strings || ty == Type::OBJECT || ty.is_array() => Symbolic::Opaque("this text", span),
            (Symbolic::Term(truth), Type::BOOLEAN) => {
                let yes = self.word("true");
                let no = self.word("false");
                self.choose(*truth, &yes, &no)
            }
            (Symbolic::Term(unit), Type::CHAR) => {
                let one = self.int(1);
                self.some_text(one, vec![*unit])
            }
            (Symbolic::Term(number), _) => self.decimal(*number, span),
            (Symbolic::Text(text), _) => {
                let null = self.word("null");
                let own = self.some_text(text.length, text.chars.clone());
                self.choose(text.is_null, &null, &own)
            }
            _ => self.word("null"),
        }
    }

    fn decimal(&mut self, number: Term, span: Span) -> Symbolic {
        let interval = self.terms.interval(number);
        if let Some(known) = interval.single() {
            return self.word(&Scalar::Long(known as i64).show());
        }
        let zero = self.terms.number_like(0, number);
        let ten = self.terms.number_like(10, number);
        let negative = self.terms.less(number, zero);
        let minus = self.word("-");
        let nothing = self.word("");
        let mut text = self.choose(negative, &minus, &nothing);
        for place in (0..=interval.low.abs().max(interval.high.abs()).ilog10()).rev() {
            let unit = self.terms.number_like(10i64.pow(place), number);
            let leading = self.terms.arithmetic(Op::Divide, number, unit);
            let signed = self.terms.arithmetic(Op::Remainder, leading, ten);
            let signed = self.terms.java_convert(signed, Type::INT);
            let origin = self.int(b'0');
            let one = self.int(1);
            let below = self.terms.subtract(origin, signed);
            let above = self.terms.add(origin, signed);
            let digit = vec![self.terms.ite(negative, below, above)];
            let shown = if place == 0 { Term::TRUE } else { self.terms.unequal(leading, zero) };
            let piece = self.choose(shown, &self.some_text(one, digit), &nothing);
            text = self.concat(&text, &piece, span);
        }
        text
    }

    /// Whether `part` stands in `text` at `offset`.
    pub(super) fn stands_at(&mut self, text: &Text, offset: Term, part: &Text) -> Term {
        let zero = self.int(0);
        let room = self.terms.subtract(text.length, part.length);
        let mut conditions = vec![self.terms.less_equal(zero, offset), self.terms.less_equal(offset, room)];
        for (position, wanted) in part.chars.iter().enumerate() {
            let counts = self.is_below(position, part.length);
            let index = self.int(position as i64);
            let index = self.terms.add(offset, index);
            let found = self.char_at(&text.chars, index);
            let same = self.terms.equal(found, *wanted);
            conditions.push(self.terms.implies(counts, same));
        }
        self.terms.all(conditions)
    }

    /// Two nulls are equal too.
    pub(super) fn equal_texts(&mut self, a: &Text, b: &Text) -> Term {
        let zero = self.int(0);
        let same_length = self.terms.equal(a.length, b.length);
        let same_chars = self.stands_at(a, zero, b);
        let exists = self.terms.not(b.is_null);
        let same = self.terms.all([exists, same_length, same_chars]);
        self.terms.ite(a.is_null, b.is_null, same)
    }

    /// `==`
    pub(super) fn same_text(&mut self, a: &Symbolic, b: &Symbolic, span: Span) -> Flow {
        let a = self.text(a)?;
        let b = self.text(b)?;
        let equal = self.equal_texts(&a, &b);
        Ok(match a.identity.zip(b.identity) {
            _ if a.is_null == Term::TRUE || b.is_null == Term::TRUE => Symbolic::Term(equal),
            Some((one, other)) => {
                let same_origin = self.terms.equal(one, other);
                let same_origin = self.terms.or(a.is_null, same_origin);
                Symbolic::Term(self.terms.and(equal, same_origin))
            }
            None => Symbolic::Opaque("`==` on a string that a method has made", span),
        })
    }
}
