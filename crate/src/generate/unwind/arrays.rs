//! Arrays on the symbolic heap. A reference names the objects that it can be, which keeps aliasing exact.

use super::{
    Flow, Unwinder, flawed, inexpressible,
    state::{Content, Object, Symbolic},
};
use crate::logic::{Atom, Op, Sort, Term};
use crate::program::{ExceptionClass, Type};
use crate::run::Flaw;
use crate::syntax::Span;
use std::{collections::BTreeMap, ops::Range, rc::Rc};

/// An array that can be longer is left to the solver's theory of arrays.
const MAX_CELLS: i128 = 256;

impl Symbolic {
    pub(super) fn targets(&self) -> Flow<Rc<BTreeMap<usize, Term>>> {
        match self {
            Self::Reference(targets) => Ok(targets.clone()),
            Self::Null => Ok(Rc::default()),
            Self::Opaque(..) | Self::Unset => self.unusable(),
            Self::Term(_) | Self::Text(_) => flawed(Flaw::WrongKind),
        }
    }
}

impl Unwinder<'_> {
    fn add_object(&mut self, length: Term, content: Content) -> Symbolic {
        self.objects += 1;
        self.state.heap.insert(self.objects, Rc::new(Object { length, content }));
        Symbolic::Reference(Rc::new(BTreeMap::from([(self.objects, Term::TRUE)])))
    }

    pub(super) fn allocate(&mut self, length: Term, cells: Vec<Symbolic>) -> Symbolic {
        self.effort += cells.len();
        self.add_object(length, Content::Cells(cells))
    }

    pub(super) fn new_array(&mut self, ty: Type, sizes: &[Term], span: Span) -> Flow {
        let zero = self.int(0);
        for size in sizes {
            let fits = self.terms.less_equal(zero, *size);
            self.throw_unless(fits, ExceptionClass::NegativeArraySize, span)?;
        }
        self.filled_array(ty, sizes, span)
    }

    fn filled_array(&mut self, ty: Type, sizes: &[Term], span: Span) -> Flow {
        let (Some(element), [length, inner @ ..]) = (ty.element(), sizes) else { return Ok(self.initial(ty, span)) };
        let most = self.terms.interval(*length).high;
        if most <= MAX_CELLS {
            let cells = (0..most)
                .map(|_| self.nested(span, |it| it.filled_array(element, inner, span)))
                .collect::<Flow<_>>()?;
            return Ok(self.allocate(*length, cells));
        }
        let (Some(sort), Symbolic::Term(zero)) = (Sort::exact(element), self.initial(element, span)) else {
            return inexpressible(&format!("a `{ty}` that can have more than {MAX_CELLS} elements"), span);
        };
        self.uses_arrays = true;
        let table = self.terms.raw(Op::Filled, &[zero], sort.array(Atom::Bits(32)));
        Ok(self.add_object(*length, Content::Table(table)))
    }

    /// The positions below `count` that an index can be.
    pub(super) fn reach(&self, index: Term, count: usize) -> Range<usize> {
        let interval = self.terms.interval(index);
        interval.low.clamp(0, count as i128) as usize..(interval.high + 1).clamp(0, count as i128) as usize
    }

    pub(super) fn is_at(&mut self, index: Term, position: usize) -> Term {
        let position = self.int(position as i64);
        self.terms.equal(index, position)
    }

    /// `values[index]`, where the index is in range.
    pub(super) fn pick(&mut self, values: &[Symbolic], index: Term) -> Symbolic {
        self.reach(index, values.len()).rev().fold(Symbolic::Unset, |later, position| {
            let here = self.is_at(index, position);
            self.choose(here, &values[position], &later)
        })
    }

    /// Merges what `read` gives for each object that the reference can be.
    fn read_objects(&mut self, array: &Symbolic, mut read: impl FnMut(&mut Self, &Object) -> Symbolic) -> Flow {
        let mut value = Symbolic::Unset;
        for (id, guard) in array.targets()?.iter() {
            let Some(object) = self.state.heap.get(id).cloned() else { return flawed(Flaw::MissingValue) };
            let own = read(self, &object);
            value = self.choose(*guard, &own, &value);
        }
        Ok(value)
    }

    pub(super) fn is_non_null(&mut self, array: &Symbolic) -> Flow<Term> {
        Ok(self.terms.any(array.targets()?.values().copied()))
    }

    pub(super) fn length(&mut self, array: &Symbolic, span: Span) -> Flow<Term> {
        let exists = self.is_non_null(array)?;
        self.throw_unless(exists, ExceptionClass::NullPointer, span)?;
        self.read_objects(array, |_, object| Symbolic::Term(object.length))?.term()
    }

    fn check_index(&mut self, array: &Symbolic, index: Term, span: Span) -> Flow<()> {
        let zero = self.int(0);
        let length = self.length(array, span)?;
        let inside = self.terms.within(zero, index, length);
        self.throw_unless(inside, ExceptionClass::ArrayIndexOutOfBounds, span)
    }

    pub(super) fn load(&mut self, array: &Symbolic, index: Term, span: Span) -> Flow {
        self.check_index(array, index, span)?;
        match self.peek(array, index)? {
            // No cell is in reach, so every run has thrown.
            Symbolic::Unset => self.die(),
            value => Ok(value),
        }
    }

    fn peek(&mut self, array: &Symbolic, index: Term) -> Flow {
        self.read_objects(array, |unwinder, object| match &object.content {
            Content::Cells(cells) => unwinder.pick(cells, index),
            Content::Table(table) => Symbolic::Term(unwinder.terms.select(*table, index)),
        })
    }

    /// The length, and as many elements as it can reach.
    pub(super) fn elements(&mut self, array: &Symbolic, span: Span) -> Flow<(Term, Vec<Symbolic>)> {
        let length = self.length(array, span)?;
        let most = self.terms.interval(length).high as i64;
        if most > 1000 {
            return inexpressible("this method on so long an array", span);
        }
        let element = |position| {
            let index = self.int(position);
            self.peek(array, index)
        };
        Ok((length, (0..most).map(element).collect::<Flow<_>>()?))
    }

    pub(super) fn store(&mut self, array: &Symbolic, index: Term, value: &Symbolic, span: Span) -> Flow<()> {
        self.check_index(array, index, span)?;
        self.poke(array, index, value)
    }

    /// Writes nothing where the index is out of range.
    pub(super) fn poke(&mut self, array: &Symbolic, index: Term, value: &Symbolic) -> Flow<()> {
        for (id, guard) in array.targets()?.iter() {
            let Some(mut object) = self.state.heap.remove(id) else { return flawed(Flaw::MissingValue) };
            match &mut Rc::make_mut(&mut object).content {
                Content::Cells(cells) => {
                    for position in self.reach(index, cells.len()) {
                        let here = self.is_at(index, position);
                        let written = self.terms.and(*guard, here);
                        cells[position] = self.choose(written, value, &cells[position]);
                    }
                }
                Content::Table(table) => {
                    let written = self.terms.store(*table, index, value.term()?);
                    *table = self.terms.ite(*guard, written, *table);
                }
            }
            self.state.heap.insert(*id, object);
        }
        Ok(())
    }

    pub(super) fn same_array(&mut self, a: &Symbolic, b: &Symbolic) -> Flow<Term> {
        let one = self.is_non_null(a)?;
        let other = self.is_non_null(b)?;
        let either = self.terms.or(one, other);
        let mut same = self.terms.not(either);
        let theirs = b.targets()?;
        for (id, guard) in a.targets()?.iter() {
            let both = self.terms.and(*guard, theirs.get(id).copied().unwrap_or(Term::FALSE));
            same = self.terms.or(same, both);
        }
        Ok(same)
    }
}
