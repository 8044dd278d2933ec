//! Reading the student's own variables out of a model.

use super::lower::model;
use crate::logic::{Substitution, Term, Terms, TextOp};
use crate::program::Type;
use crate::run::Datum;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// How many elements of an array are read from a model. The rest repeat the last of them.
const PROBED_ELEMENTS: usize = 8;
const PROBED_ROWS: usize = 4;
const MAX_LENGTH: usize = 100_000;

/// A variable of the source.
#[derive(Clone, Debug, PartialEq)]
pub struct Shown {
    pub name: String,
    pub ty: Type,
    pub term: Term,
    /// For an array of the command language, whose `term` is its elements.
    pub length: Option<Term>,
}

enum Shape {
    Single(Type, usize),
    Text { length: usize, units: Vec<usize> },
    Array { identity: Option<usize>, length: usize, elements: Vec<Shape> },
}

/// The terms whose values make up some variables.
#[derive(Default)]
pub struct Probes {
    pub terms: Vec<Term>,
    variables: Vec<(String, Shape)>,
    lengths: Vec<Term>,
    /// Each with the range in which it is easy to read.
    numbers: Vec<(Term, i32, i32)>,
}

impl Probes {
    /// `state` says what each variable stands for. Returns the positions that [`Self::read`] takes.
    pub fn add(&mut self, terms: &mut Terms, variables: &[Shown], state: &Substitution) -> std::ops::Range<usize> {
        let (first, first_term, first_length, first_number) =
            (self.variables.len(), self.terms.len(), self.lengths.len(), self.numbers.len());
        for Shown { name, ty, term, length } in variables {
            let shape = self.shape(terms, *ty, *term, *length);
            self.variables.push((name.clone(), shape));
        }
        for term in self.terms[first_term..]
            .iter_mut()
            .chain(&mut self.lengths[first_length..])
            .chain(self.numbers[first_number..].iter_mut().map(|(number, ..)| number))
        {
            *term = terms.substitute(*term, state);
        }
        first..self.variables.len()
    }

    fn probe(&mut self, term: Term) -> usize {
        self.terms.push(term);
        self.terms.len() - 1
    }

    fn shape(&mut self, terms: &mut Terms, ty: Type, term: Term, own_length: Option<Term>) -> Shape {
        if ty == Type::STRING {
            let length = terms.length(term);
            self.lengths.push(length);
            let unit = |position: usize| {
                let position = terms.int(position);
                let (unit, inside) = (terms.on_text(TextOp::At, &[term, position]), terms.less(position, length));
                let (least, most) = (' ' as i32, 'z' as i32);
                let padding = terms.int(most);
                let unit = terms.ite(inside, unit, padding);
                self.numbers.push((unit, least, most));
                self.probe(unit)
            };
            return Shape::Text { units: (0..PROBED_ELEMENTS).map(unit).collect(), length: self.probe(length) };
        }
        let Some(element) = ty.element() else {
            self.numbers.extend((!matches!(ty, Type::BOOLEAN | Type::CHAR)).then_some((term, -12, 12)));
            return Shape::Single(ty, self.probe(term));
        };
        let (cells, length) = own_length.map_or_else(|| model::contents(terms, ty, term), |length| (term, length));
        self.lengths.push(length);
        let cell = |position: usize| {
            let position = terms.int(position);
            let cell = terms.select(cells, position);
            self.shape(terms, element, cell, None)
        };
        let elements = (0..if element.is_array() { PROBED_ROWS } else { PROBED_ELEMENTS }).map(cell).collect();
        Shape::Array { identity: own_length.is_none().then(|| self.probe(term)), length: self.probe(length), elements }
    }

    /// A wish for a model that is easy to read: short arrays, and perhaps small numbers.
    pub fn smallness(&self, terms: &mut Terms, numbers_too: bool) -> Term {
        let limits = self.lengths.iter().map(|length| (*length, 0, PROBED_ROWS as i32));
        let limits = limits.chain(self.numbers.iter().filter(|_| numbers_too).copied());
        let bounds: Vec<Term> = limits
            .map(|(term, low, high)| {
                let (low, end) = (terms.int(low), terms.int(high + 1));
                terms.within(low, term, end)
            })
            .collect();
        terms.conjunction(bounds)
    }

    pub fn read(&self, positions: std::ops::Range<usize>, values: &[Option<BigInt>]) -> Vec<(String, Datum)> {
        self.variables[positions].iter().map(|(name, shape)| (name.clone(), datum(shape, values))).collect()
    }
}

fn datum(shape: &Shape, values: &[Option<BigInt>]) -> Datum {
    let value = |at: usize| values.get(at).cloned().flatten().unwrap_or_default();
    match shape {
        Shape::Single(Type::BOOLEAN, at) => Datum::Truth(value(*at) == 1.into()),
        Shape::Text { length, units } => {
            let unit = |position: usize| value(units[position.min(units.len() - 1)]).to_u16().unwrap_or(b'?'.into());
            let length = value(*length).to_usize().unwrap_or(0).min(MAX_LENGTH);
            Datum::Text(String::from_utf16_lossy(&(0..length).map(unit).collect::<Vec<_>>()))
        }
        Shape::Single(_, at) => Datum::number(value(*at)),
        Shape::Array { identity: Some(at), .. } if value(*at) == 0.into() => Datum::Null,
        Shape::Array { identity, length, elements } => {
            let length = value(*length).to_usize().unwrap_or(0).min(if elements.len() == PROBED_ROWS {
                100
            } else {
                MAX_LENGTH
            });
            let elements =
                (0..length).map(|position| datum(&elements[position.min(elements.len() - 1)], values)).collect();
            Datum::Array { identity: identity.and_then(|at| value(at).to_i64()), elements }
        }
    }
}
