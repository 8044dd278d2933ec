//! Strings in a program with objects. There they are references, since fields hold them and they can be null.

use super::{Lowerer, Lowering, beyond_proofs, model};
use crate::logic::{Atom, Sort, Term, Variable};
use crate::program::{
    ExceptionClass, Expr, Type,
    library::{Builtin, TextFn},
};
use crate::syntax::Span;

/// Beyond this length, only the length of a literal is known.
const MAX_KNOWN_CHARACTERS: usize = 40;

impl Lowerer<'_> {
    pub(super) fn literal_string(&mut self, units: &[u16]) -> Term {
        let position = self.literals.iter().take_while(|known| **known != units).count();
        self.literals.extend((position == self.literals.len()).then(|| units.to_vec()));
        self.terms.declare(Variable::fixed("literal", position), Sort::INT)
    }

    /// They all exist from the start.
    pub(super) fn describe_literals(&mut self, span: Span) {
        for (position, units) in self.literals.clone().into_iter().enumerate() {
            let string = self.literal_string(&units);
            let mut known = vec![
                (model::text_of(self.terms, string), position),
                (model::text_length(self.terms, string), units.len()),
            ];
            let is_spelled_out = self.reads_characters && units.len() <= MAX_KNOWN_CHARACTERS;
            for (index, unit) in units.iter().enumerate().filter(|_| is_spelled_out) {
                let index = self.terms.int(index);
                known.push((self.character(string, index), usize::from(*unit)));
            }
            let mut facts = vec![self.any_object_of(string, Type::STRING, false)];
            for (term, number) in known {
                let number = self.terms.int(number);
                facts.push(self.terms.equal(term, number));
            }
            facts.into_iter().for_each(|fact| self.assume(fact, span));
        }
    }

    fn character(&mut self, string: Term, index: Term) -> Term {
        let table = self.terms.declare(Variable::fixed("characters", 0), Sort::INT.array(Atom::Int).array(Atom::Int));
        let text = model::text_of(self.terms, string);
        let characters = self.terms.select(table, text);
        self.terms.select(characters, index)
    }

    pub(super) fn on_string_object(&mut self, function: TextFn, arguments: &[Expr], whole: &Expr) -> Lowering {
        let span = whole.span;
        let is_known = matches!(function, TextFn::Length | TextFn::IsEmpty | TextFn::Equals | TextFn::CharAt);
        if !is_known || arguments.first().is_none_or(|receiver| receiver.ty != Type::STRING) {
            return beyond_proofs(&format!("`{}` in a program with objects", Builtin::Text(function).name()), span);
        }
        let values = self.values(arguments)?;
        let string = values[0];
        self.check_not_null(string, span);
        let zero = self.terms.int(0);
        let length = model::text_length(self.terms, string);
        let fits = model::between(self.terms, length, (0, i32::MAX.into()));
        self.assume(fits, span);
        Ok(match (function, &values[1..]) {
            (TextFn::Equals, &[other]) => {
                let [own, others] = [string, other].map(|it| model::text_of(self.terms, it));
                let facts = [
                    self.terms.unequal(other, zero),
                    self.is_instance(other, Type::STRING),
                    self.terms.equal(own, others),
                ];
                self.terms.conjunction(facts)
            }
            (TextFn::CharAt, &[index]) => {
                self.reads_characters = true;
                let inside = self.terms.within(zero, index, length);
                self.guard_against(inside, ExceptionClass::StringIndexOutOfBounds, span);
                let character = self.character(string, index);
                let fits = self.range_of(character, Type::CHAR);
                self.assume(fits, span);
                character
            }
            (TextFn::IsEmpty, _) => self.terms.less_equal(length, zero),
            _ => length,
        })
    }
}
