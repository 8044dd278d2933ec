//! Reading the student's own variables out of a model.

use super::lower::model;
use crate::logic::{Substitution, Term, Terms, TextOp};
use crate::program::{FieldId, Program, Type};
use crate::run::Datum;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// How many elements of an array are read from a model. The rest repeat the last of them.
const PROBED_ELEMENTS: usize = 8;
const PROBED_ROWS: usize = 4;
/// How many objects inside one another are read.
const PROBED_DEPTH: usize = 3;
/// Beyond this many terms, only the objects that variables hold are.
const MAX_NESTED_PROBES: usize = 300;
const MAX_ROWS: usize = 100;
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
    Text {
        length: usize,
        units: Vec<usize>,
    },
    /// The identity is a reference, and the position of the array's type in [`Probes::array_types`].
    Array {
        identity: Option<(usize, usize)>,
        length: usize,
        elements: Vec<Shape>,
    },
    Object {
        reference: usize,
        class: usize,
        /// Each class that it can have: its number, its name, and its fields.
        classes: Vec<(u32, String, Vec<FieldId>)>,
        /// `None` where it lies too deep to be read.
        fields: Option<Vec<(FieldId, String, Shape)>>,
    },
    /// A string in an array, of which nothing is known.
    Word,
    /// A string that is an object. Its characters are made up.
    Named {
        reference: usize,
        length: usize,
    },
}

struct Number {
    term: Term,
    /// Where it is easy to read.
    easy: Option<(i64, i64)>,
    /// Of its type.
    possible: Option<(i64, i64)>,
}

/// What a model may be asked to be like. All but the last keep each number within its type.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wish {
    Small,
    Short,
    /// No array is longer than what is read of it.
    Whole,
    Typed,
    Any,
}

/// The terms whose values make up some variables.
#[derive(Default)]
pub struct Probes {
    pub terms: Vec<Term>,
    variables: Vec<(String, Shape)>,
    /// Each with the number of elements that are read.
    lengths: Vec<(Term, usize)>,
    numbers: Vec<Number>,
    /// Arrays of different types are different, even where a model gives them one reference.
    array_types: Vec<Type>,
}

impl Probes {
    /// `state` says what each variable stands for. Returns the positions that [`Self::read`] takes.
    pub fn add(&mut self, terms: &mut Terms, variables: &[Shown], state: &Substitution) -> std::ops::Range<usize> {
        self.add_in(None, terms, variables, state)
    }

    /// Objects can be read only with their program.
    pub(crate) fn add_in(
        &mut self,
        program: Option<&Program>,
        terms: &mut Terms,
        variables: &[Shown],
        state: &Substitution,
    ) -> std::ops::Range<usize> {
        let first = self.variables.len();
        let first_term = self.terms.len();
        let first_length = self.lengths.len();
        let first_number = self.numbers.len();
        for Shown { name, ty, term, length } in variables {
            let shape = self.shape(program.map(|program| (program, 0)), terms, *ty, *term, *length);
            self.variables.push((name.clone(), shape));
        }
        for term in self.terms[first_term..]
            .iter_mut()
            .chain(self.lengths[first_length..].iter_mut().map(|(length, _)| length))
            .chain(self.numbers[first_number..].iter_mut().map(|number| &mut number.term))
        {
            *term = terms.substitute(*term, state);
        }
        first..self.variables.len()
    }

    fn probe(&mut self, term: Term) -> usize {
        self.terms.push(term);
        self.terms.len() - 1
    }

    fn object_shape(&mut self, (program, depth): (&Program, usize), terms: &mut Terms, ty: Type, term: Term) -> Shape {
        if ty == Type::STRING {
            let length = model::text_length(terms, term);
            self.lengths.push((length, PROBED_ELEMENTS));
            return Shape::Named { reference: self.probe(term), length: self.probe(length) };
        }
        let possible = program.class_of(ty).map(|class| program.possible_classes(class)).unwrap_or_default();
        let classes: Vec<_> =
            possible.into_iter().map(|id| (id.0, program[id].binary_name.clone(), program.members_of(id))).collect();
        let all: std::collections::BTreeSet<FieldId> = classes.iter().flat_map(|class| class.2.clone()).collect();
        let is_read = depth == 0 || all.is_empty() || depth < PROBED_DEPTH && self.terms.len() < MAX_NESTED_PROBES;
        let field = |id: FieldId| {
            let values = model::member(terms, program, id)?;
            let value = terms.select(values, term);
            Some((
                id,
                program[id].name.clone(),
                self.shape(Some((program, depth + 1)), terms, program.followed_type(program[id].ty), value, None),
            ))
        };
        let fields = is_read.then(|| all.into_iter().filter_map(field).collect());
        let class = model::class_of(terms, term);
        Shape::Object { reference: self.probe(term), class: self.probe(class), classes, fields }
    }

    /// With the program comes how many objects lie around the value.
    fn shape(
        &mut self,
        within: Option<(&Program, usize)>,
        terms: &mut Terms,
        ty: Type,
        term: Term,
        own_length: Option<Term>,
    ) -> Shape {
        if let Some(within) = within.filter(|(program, _)| model::is_object(program, ty)) {
            return self.object_shape(within, terms, ty, term);
        }
        if ty == Type::STRING {
            let length = terms.length(term);
            self.lengths.push((length, PROBED_ELEMENTS));
            let unit = |position: usize| {
                let position = terms.int(position);
                let unit = terms.on_text(TextOp::At, &[term, position]);
                let inside = terms.less(position, length);
                let least = ' ' as i64;
                let most = 'z' as i64;
                let padding = terms.int(most);
                let unit = terms.ite(inside, unit, padding);
                self.numbers.push(Number { term: unit, easy: Some((least, most)), possible: None });
                self.probe(unit)
            };
            return Shape::Text { units: (0..PROBED_ELEMENTS).map(unit).collect(), length: self.probe(length) };
        }
        let in_list = within.and_then(|(program, _)| program.list_element(ty));
        let Some(element) = ty.element().or(in_list) else {
            let easy = (!matches!(ty, Type::BOOLEAN | Type::CHAR)).then_some((-12, 12));
            self.numbers.push(Number { term, easy, possible: ty.bounds() });
            return Shape::Single(ty, self.probe(term));
        };
        let ty = if in_list.is_some() { Type::LIST } else { ty };
        let (cells, length) = match own_length {
            _ if in_list.is_some() => model::list_contents(terms, term),
            Some(length) => (term, length),
            None => model::contents(terms, ty, term),
        };
        let has_unknown_strings =
            element == Type::STRING && within.is_none_or(|(program, _)| !program.proves_objects());
        let count = if element.is_reference() { PROBED_ROWS } else { PROBED_ELEMENTS };
        self.lengths.push((length, count));
        let cell = |position: usize| {
            let position = terms.int(position);
            let cell = terms.select(cells, position);
            if has_unknown_strings { Shape::Word } else { self.shape(within, terms, element, cell, None) }
        };
        let elements = (0..count).map(cell).collect();
        if !self.array_types.contains(&ty) {
            self.array_types.push(ty);
        }
        let kind = self.array_types.iter().take_while(|other| **other != ty).count();
        let identity = own_length.is_none().then(|| (self.probe(term), kind));
        Shape::Array { identity, length: self.probe(length), elements }
    }

    /// A wish for a model that is easy to read: short arrays, and perhaps small numbers.
    pub fn smallness(&self, terms: &mut Terms, numbers_too: bool) -> Term {
        self.wish(terms, if numbers_too { Wish::Small } else { Wish::Short })
    }

    pub(super) fn wish(&self, terms: &mut Terms, wish: Wish) -> Term {
        let length = |&(length, probed): &(Term, usize)| match wish {
            Wish::Small | Wish::Short => Some((length, (0, PROBED_ROWS as i64))),
            Wish::Whole => Some((length, (0, probed as i64))),
            Wish::Typed | Wish::Any => None,
        };
        let number = |number: &Number| match wish {
            Wish::Small => Some((number.term, number.easy.or(number.possible)?)),
            Wish::Short | Wish::Whole | Wish::Typed => Some((number.term, number.possible?)),
            Wish::Any => None,
        };
        let limits = self.lengths.iter().filter_map(length).chain(self.numbers.iter().filter_map(number));
        let bounds: Vec<Term> = limits.map(|(term, bounds)| model::between(terms, term, bounds)).collect();
        terms.conjunction(bounds)
    }

    /// Like [`Self::read`], but it makes nothing up: of what is too long to be read whole, it gives only the length.
    pub(super) fn read_known(
        &self,
        positions: std::ops::Range<usize>,
        values: &[Option<BigInt>],
    ) -> Vec<(String, Datum)> {
        let known = |(name, shape): &(String, Shape)| match shape {
            _ if is_whole(shape, values) => Some((name.clone(), self.datum(shape, values))),
            Shape::Text { length, .. } => Some((format!("{name}.length()"), Datum::number(values[*length].clone()?))),
            Shape::Array { length, .. } => Some((format!("{name}.length"), Datum::number(values[*length].clone()?))),
            Shape::Single(..) | Shape::Word | Shape::Object { .. } | Shape::Named { .. } => None,
        };
        self.variables[positions].iter().filter_map(known).collect()
    }

    pub fn read(&self, positions: std::ops::Range<usize>, values: &[Option<BigInt>]) -> Vec<(String, Datum)> {
        self.variables[positions].iter().map(|(name, shape)| (name.clone(), self.datum(shape, values))).collect()
    }

    fn datum(&self, shape: &Shape, values: &[Option<BigInt>]) -> Datum {
        let value = |at: usize| values.get(at).cloned().flatten().unwrap_or_default();
        match shape {
            Shape::Single(Type::BOOLEAN, at) => Datum::Truth(value(*at) == 1.into()),
            Shape::Text { length, units } => {
                let unit =
                    |position: usize| value(units[position.min(units.len() - 1)]).to_u16().unwrap_or(b'?'.into());
                let length = value(*length).to_usize().unwrap_or(0).min(MAX_LENGTH);
                Datum::Text(String::from_utf16_lossy(&(0..length).map(unit).collect::<Vec<_>>()))
            }
            Shape::Single(_, at) => Datum::number(value(*at)),
            Shape::Word => Datum::Text(String::new()),
            Shape::Object { reference, .. } | Shape::Named { reference, .. } if value(*reference) <= 0.into() => {
                Datum::Null
            }
            Shape::Named { length, .. } => {
                Datum::Text("a".repeat(value(*length).to_usize().unwrap_or(0).min(MAX_LENGTH)))
            }
            Shape::Object { reference, class, classes, fields } => {
                let own = classes.iter().find(|own| value(*class) == own.0.into());
                let has = |(id, ..): &&(FieldId, String, Shape)| own.is_some_and(|own| own.2.contains(id));
                Datum::Object {
                    class: own.map_or("java.lang.Object".into(), |own| own.1.clone()),
                    identity: value(*reference).to_i64().unwrap_or(0),
                    fields: fields
                        .iter()
                        .flatten()
                        .filter(has)
                        .map(|(_, name, shape)| (name.clone(), self.datum(shape, values)))
                        .collect(),
                }
            }
            Shape::Array { identity: Some((at, _)), .. } if value(*at) == 0.into() => Datum::Null,
            Shape::Array { identity, length, elements } => {
                let most = if elements.len() == PROBED_ROWS { MAX_ROWS } else { MAX_LENGTH };
                let length = value(*length).to_usize().unwrap_or(0).min(most);
                let element = |position: usize| self.datum(&elements[position.min(elements.len() - 1)], values);
                let identity = identity.and_then(|(at, kind)| {
                    let sign = if self.array_types[kind] == Type::LIST { -1 } else { 1 };
                    ((value(at) * self.array_types.len() + kind) * BigInt::from(sign)).to_i64()
                });
                Datum::Array { identity, elements: (0..length).map(element).collect() }
            }
        }
    }
}

/// Whether the model has given all of the value.
fn is_whole(shape: &Shape, values: &[Option<BigInt>]) -> bool {
    let count = |at: usize| values.get(at)?.as_ref()?.to_usize();
    match shape {
        Shape::Single(_, at) => values.get(*at).is_some_and(Option::is_some),
        Shape::Word => false,
        Shape::Text { length, units } => count(*length).is_some_and(|length| length <= units.len()),
        Shape::Array { identity: Some((at, _)), .. }
        | Shape::Object { reference: at, .. }
        | Shape::Named { reference: at, .. }
            if count(*at) == Some(0) =>
        {
            true
        }
        Shape::Named { length, .. } => count(*length).is_some_and(|length| length <= PROBED_ELEMENTS),
        Shape::Object { fields, .. } => fields.iter().flatten().all(|(_, _, field)| is_whole(field, values)),
        Shape::Array { length, elements, .. } => {
            let present = count(*length).and_then(|length| elements.get(..length));
            present.is_some_and(|all| all.iter().all(|element| is_whole(element, values)))
        }
    }
}
