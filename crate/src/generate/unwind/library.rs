//! The library methods that the encoding knows. The result of any other is opaque.

use super::{
    Flow, Unwinder, flawed, inexpressible,
    state::{Symbolic, Text},
};
use crate::logic::{Interval, Op, Term};
use crate::program::{
    ExceptionClass, Expr, Type,
    library::{ArrayFn, Builtin, CharFn, MathFn, NumberFn, SkeletonFn, SystemFn, TextFn},
};
use crate::run::Flaw;
use crate::syntax::{Span, tree::BinaryOp};

struct Call<'a> {
    values: &'a [Symbolic],
    types: Vec<Type>,
    result: Type,
    span: Span,
}

impl Call<'_> {
    fn value(&self, position: usize) -> Flow<&Symbolic> {
        self.values.get(position).map_or(flawed(Flaw::MissingArgument), Ok)
    }

    fn first_type(&self) -> Flow<Type> {
        self.types.first().copied().map_or(flawed(Flaw::MissingArgument), Ok)
    }
}

/// `None` where the encoding does not know the method.
type Known = Flow<Option<Symbolic>>;

fn known(term: Term) -> Known {
    Ok(Some(Symbolic::Term(term)))
}

impl<'p> Unwinder<'p> {
    pub(super) fn library(&mut self, builtin: Builtin, arguments: &'p [Expr], whole: &Expr) -> Flow {
        let values = self.evaluate_all(arguments)?;
        let span = whole.span;
        let call = Call {
            values: &values,
            types: arguments.iter().map(|argument| argument.ty).collect(),
            result: whole.ty,
            span,
        };
        let opaque = values.iter().find(|value| value.is_opaque());
        let result = match builtin {
            Builtin::System(function) => self.system(function, &call)?,
            _ if opaque.is_some() => None,
            Builtin::Skeleton(SkeletonFn::Implies) => {
                Some(Symbolic::Term(self.terms.implies(call.value(0)?.term()?, call.value(1)?.term()?)))
            }
            Builtin::Skeleton(SkeletonFn::Distinct) => self.distinct(&call)?,
            Builtin::Math(function) => self.math(function, &call)?,
            Builtin::Character(function) => self.character(function, call.value(0)?.term()?).map(Symbolic::Term),
            Builtin::Number(NumberFn::Show) | Builtin::Text(TextFn::ValueOf) if values.len() == 1 => {
                let text = self.as_text(call.value(0)?, call.first_type()?, span);
                Some(self.text(&text).map_or(text, |text| self.some_text(text.length, text.chars.clone())))
            }
            Builtin::Text(function)
                if !matches!(function, TextFn::New | TextFn::Format) && call.first_type()? == Type::STRING =>
            {
                self.string(function, &call)?
            }
            Builtin::Arrays(function) => self.array_method(function, &call)?,
            _ => None,
        };
        let never_throws =
            matches!(builtin, Builtin::Exception(_)) || whole.ty.is_floating() && matches!(builtin, Builtin::Math(_));
        let changes_arrays = matches!(builtin, Builtin::Arrays(_)) && builtin.has_effects();
        match result {
            Some(result) => Ok(result),
            None if changes_arrays
                || builtin == Builtin::System(SystemFn::Exit)
                || (self.catching && !never_throws) =>
            {
                inexpressible(&format!("`{}` here", builtin.name()), span)
            }
            None => Ok(opaque.cloned().unwrap_or(Symbolic::Opaque("the result of this library method", span))),
        }
    }

    fn system(&mut self, function: SystemFn, call: &Call) -> Known {
        match function {
            SystemFn::Output => return Ok(Some(self.state.output.clone())),
            SystemFn::LineSeparator => return Ok(Some(self.word("\n"))),
            SystemFn::Exit | SystemFn::ErrPrintf => return Ok(None),
            SystemFn::Printf => {
                self.state.output = Symbolic::Opaque("what `printf` prints", call.span);
                return Ok(None);
            }
            SystemFn::Print | SystemFn::Println if self.reads_output => {
                let line_end = (function == SystemFn::Println).then(|| (self.word("\n"), Type::STRING));
                for (value, ty) in call.values.iter().cloned().zip(call.types.iter().copied()).chain(line_end) {
                    let before = self.state.output.clone();
                    let added = self.as_text(&value, ty, call.span);
                    self.state.output = self.concat(&before, &added, call.span);
                }
            }
            _ => {}
        }
        Ok(Some(Symbolic::Unset))
    }

    fn equal_elements(&mut self, a: &Symbolic, b: &Symbolic) -> Flow<Term> {
        if let (Symbolic::Term(a), Symbolic::Term(b)) = (a, b) {
            return Ok(self.terms.equal(*a, *b));
        }
        let a = self.text(a)?;
        let b = self.text(b)?;
        Ok(self.equal_texts(&a, &b))
    }

    fn distinct(&mut self, call: &Call) -> Known {
        let (length, cells) = self.elements(call.value(0)?, call.span)?;
        let count = call.value(1)?.term()?;
        let enough = self.terms.less_equal(count, length);
        self.throw_unless(enough, ExceptionClass::ArrayIndexOutOfBounds, call.span)?;
        let mut all = Term::TRUE;
        for (position, cell) in cells.iter().enumerate() {
            let repeats = cells[..position]
                .iter()
                .map(|earlier| self.nested(call.span, |it| it.equal_elements(earlier, cell)))
                .collect::<Flow<Vec<_>>>()?;
            let repeated = self.terms.any(repeats);
            let counts = self.is_below(position, count);
            let broken = self.terms.and(counts, repeated);
            all = self.terms.ite(broken, Term::FALSE, all);
        }
        known(all)
    }

    fn math(&mut self, function: MathFn, call: &Call) -> Known {
        let a = call.value(0)?.term()?;
        let b = call.value(call.values.len() - 1)?.term()?;
        let b = self.terms.java_convert(b, call.first_type()?);
        let zero = self.terms.number_like(0, a);
        let is_negative = self.terms.less(a, zero);
        let a_is_less = self.terms.less(a, b);
        let result = match function {
            MathFn::Abs => {
                let negated = self.terms.negate(a);
                self.terms.ite(is_negative, negated, a)
            }
            MathFn::Max => self.terms.ite(a_is_less, b, a),
            MathFn::Min => self.terms.ite(a_is_less, a, b),
            MathFn::Sum => self.terms.add(a, b),
            MathFn::FloorDiv | MathFn::FloorMod => {
                let defined = self.terms.java_defined(BinaryOp::Divide, b);
                self.throw_unless(defined, ExceptionClass::Arithmetic, call.span)?;
                let quotient = self.terms.arithmetic(Op::Divide, a, b);
                let rest = self.terms.arithmetic(Op::Remainder, a, b);
                let inexact = self.terms.unequal(rest, zero);
                let divisor_negative = self.terms.less(b, zero);
                let signs_differ = self.terms.unequal(is_negative, divisor_negative);
                let rounds_down = self.terms.and(inexact, signs_differ);
                let (truncated, correction) =
                    if function == MathFn::FloorDiv { (quotient, self.terms.number_like(-1, a)) } else { (rest, b) };
                let corrected = self.terms.add(truncated, correction);
                self.terms.ite(rounds_down, corrected, truncated)
            }
            _ => return Ok(None),
        };
        known(self.terms.java_convert(result, call.result))
    }

    /// Only for characters that are sure to be ASCII.
    fn character(&mut self, function: CharFn, code: Term) -> Option<Term> {
        if !self.terms.interval(code).lies_in(Interval::new(0, 127)) {
            return None;
        }
        let [digit, upper, lower] = [(b'0', b'9'), (b'A', b'Z'), (b'a', b'z')].map(|(first, last)| {
            let first = self.int(first);
            let end = self.int(last + 1);
            self.terms.within(first, code, end)
        });
        let case_bit = self.int(32);
        let other_case = self.terms.arithmetic(Op::BitXor, code, case_bit);
        Some(match function {
            CharFn::IsDigit => digit,
            CharFn::IsUpperCase => upper,
            CharFn::IsLowerCase => lower,
            CharFn::IsLetter | CharFn::IsAlphabetic => self.terms.or(upper, lower),
            CharFn::IsLetterOrDigit => self.terms.any([digit, upper, lower]),
            CharFn::ToUpperCase => self.terms.ite(lower, other_case, code),
            CharFn::ToLowerCase => self.terms.ite(upper, other_case, code),
            _ => return None,
        })
    }

    fn string(&mut self, function: TextFn, call: &Call) -> Known {
        let text = self.existing_text(call.value(0)?, call.span)?;
        let zero = self.int(0);
        let span = call.span;
        let in_bounds = |it: &mut Self, holds| it.throw_unless(holds, ExceptionClass::StringIndexOutOfBounds, span);
        match (function, &call.types[1..]) {
            (TextFn::Itself, _) => Ok(Some(call.value(0)?.clone())),
            (TextFn::Length, _) => known(text.length),
            (TextFn::IsEmpty, _) => known(self.terms.equal(text.length, zero)),
            (TextFn::CharAt, _) => {
                let index = call.value(1)?.term()?;
                let inside = self.terms.within(zero, index, text.length);
                in_bounds(self, inside)?;
                known(self.char_at(&text.chars, index))
            }
            (TextFn::Substring, _) => {
                let begin = call.value(1)?.term()?;
                let end = call.values.get(2).map_or(Ok(text.length), Symbolic::term)?;
                let ordered =
                    [(zero, begin), (begin, end), (end, text.length)].map(|(a, b)| self.terms.less_equal(a, b));
                let inside = self.terms.all(ordered);
                in_bounds(self, inside)?;
                let shifted = |position: usize| {
                    let position = self.int(position as i64);
                    let index = self.terms.add(begin, position);
                    self.char_at(&text.chars, index)
                };
                let chars = (0..text.chars.len()).map(shifted).collect();
                let length = self.terms.subtract(end, begin);
                Ok(Some(self.some_text(length, chars)))
            }
            (TextFn::ToUpperCase | TextFn::ToLowerCase, _) => {
                let change = if function == TextFn::ToUpperCase { CharFn::ToUpperCase } else { CharFn::ToLowerCase };
                let chars: Option<_> = text.chars.iter().map(|code| self.character(change, *code)).collect();
                Ok(chars.map(|chars| self.some_text(text.length, chars)))
            }
            (TextFn::ToCharArray, _) => {
                Ok(Some(self.allocate(text.length, text.chars.iter().copied().map(Symbolic::Term).collect())))
            }
            (TextFn::Replace, [Type::CHAR, _]) => {
                let old = call.value(1)?.term()?;
                let new = call.value(2)?.term()?;
                let replaced = |code: &Term| {
                    let hit = self.terms.equal(*code, old);
                    self.terms.ite(hit, new, *code)
                };
                let chars = text.chars.iter().map(replaced).collect();
                Ok(Some(self.some_text(text.length, chars)))
            }
            (TextFn::Equals, [Type::STRING | Type::NULL]) => {
                known(self.equal_elements(call.value(0)?, call.value(1)?)?)
            }
            (TextFn::IndexOf | TextFn::LastIndexOf, [Type::INT]) => {
                let code = call.value(1)?.term()?;
                let one = self.int(1);
                let is_one_unit = self.terms.interval(code).high <= 0xffff;
                let wanted = Text { is_null: Term::FALSE, length: one, chars: vec![code], identity: None };
                Ok(is_one_unit.then(|| Symbolic::Term(self.position(&text, &wanted, function == TextFn::IndexOf))))
            }
            (_, [Type::STRING]) => self.two_strings(function, &text, call),
            _ => Ok(None),
        }
    }

    fn two_strings(&mut self, function: TextFn, text: &Text, call: &Call) -> Known {
        use TextFn::*;
        if !matches!(function, IndexOf | LastIndexOf | Contains | StartsWith | EndsWith | Concat | CompareTo) {
            return Ok(None);
        }
        let other = self.existing_text(call.value(1)?, call.span)?;
        let zero = self.int(0);
        let surplus = self.terms.subtract(text.length, other.length);
        known(match function {
            Concat => return Ok(Some(self.concat(call.value(0)?, call.value(1)?, call.span))),
            StartsWith => self.stands_at(text, zero, &other),
            EndsWith => self.stands_at(text, surplus, &other),
            CompareTo => {
                text.chars.iter().zip(&other.chars).enumerate().rev().fold(surplus, |later, (position, (a, b))| {
                    let conditions = [
                        self.is_below(position, text.length),
                        self.is_below(position, other.length),
                        self.terms.unequal(*a, *b),
                    ];
                    let decides = self.terms.all(conditions);
                    let difference = self.terms.subtract(*a, *b);
                    self.terms.ite(decides, difference, later)
                })
            }
            Contains => {
                let position = self.position(text, &other, true);
                self.terms.less_equal(zero, position)
            }
            _ => self.position(text, &other, function == IndexOf),
        })
    }

    fn position(&mut self, text: &Text, wanted: &Text, first: bool) -> Term {
        let last = text.chars.len();
        let mut found = self.int(-1);
        for step in 0..=last {
            let offset = self.int(if first { last - step } else { step } as i64);
            let matches = self.stands_at(text, offset, wanted);
            found = self.terms.ite(matches, offset, found);
        }
        found
    }

    fn array_method(&mut self, function: ArrayFn, call: &Call) -> Known {
        let array = call.value(0)?;
        let span = call.span;
        let Some(element) = call.first_type()?.element().filter(|element| !element.is_floating()) else {
            return Ok(None);
        };
        // These methods take null without throwing.
        if matches!(function, ArrayFn::Show | ArrayFn::Equals) {
            let exist = call.values.iter().map(|array| self.is_non_null(array)).collect::<Flow<Vec<_>>>()?;
            if self.terms.all(exist) != Term::TRUE || element.is_array() {
                return Ok(None);
            }
        }
        Ok(Some(match (function, call.values.len()) {
            (ArrayFn::Clone, _) => {
                let (length, cells) = self.elements(array, span)?;
                self.allocate(length, cells)
            }
            (ArrayFn::Fill, 2) => {
                let cells = self.elements(array, span)?.1;
                self.overwrite(array, std::iter::repeat_n(call.value(1)?.clone(), cells.len()))?
            }
            (ArrayFn::Sort, 1) if element.is_integral() => {
                let sorted = self.sorted(array, span)?;
                self.overwrite(array, sorted.into_iter().map(Symbolic::Term))?
            }
            (ArrayFn::Equals, _) => {
                let (length, own) = self.elements(array, span)?;
                let (their_length, theirs) = self.elements(call.value(1)?, span)?;
                let mut all = self.terms.equal(length, their_length);
                for (position, (a, b)) in own.iter().zip(&theirs).enumerate() {
                    let counts = self.is_below(position, length);
                    let same = self.equal_elements(a, b)?;
                    let fits = self.terms.implies(counts, same);
                    all = self.terms.and(all, fits);
                }
                Symbolic::Term(all)
            }
            (ArrayFn::Show, _) if self.reads_output => {
                let (length, cells) = self.elements(array, span)?;
                let mut text = self.word("[");
                for (position, cell) in cells.iter().enumerate() {
                    let separator = self.word(if position == 0 { "" } else { ", " });
                    let counts = self.is_below(position, length);
                    let piece = self.join_texts((&separator, Type::STRING), (cell, element), span);
                    let longer = self.concat(&text, &piece, span);
                    text = self.choose(counts, &longer, &text);
                }
                let close = self.word("]");
                self.concat(&text, &close, span)
            }
            _ => return Ok(None),
        }))
    }

    fn overwrite(&mut self, array: &Symbolic, values: impl Iterator<Item = Symbolic>) -> Flow {
        for (position, value) in values.enumerate() {
            let index = self.int(position as i64);
            self.poke(array, index, &value)?;
        }
        Ok(Symbolic::Unset)
    }

    /// A sorting network.
    fn sorted(&mut self, array: &Symbolic, span: Span) -> Flow<Vec<Term>> {
        let (length, cells) = self.elements(array, span)?;
        let mut cells = cells.iter().map(Symbolic::term).collect::<Flow<Vec<_>>>()?;
        for right in (1..cells.len()).flat_map(|last| (1..=last).rev()) {
            let a = cells[right - 1];
            let b = cells[right];
            let conditions = [self.is_below(right, length), self.nested(span, |it| Ok(it.terms.less(b, a)))?];
            let swaps = self.terms.all(conditions);
            cells[right - 1] = self.terms.ite(swaps, b, a);
            cells[right] = self.terms.ite(swaps, a, b);
        }
        Ok(cells)
    }
}
