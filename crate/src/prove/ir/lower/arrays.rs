//! Arrays: references into a heap in Java, and values in the command language.

use super::{Lowerer, Lowering, beyond_proofs, model};
use crate::logic::{Atom, Op, Sort, Term, TextOp};
use crate::program::{Duty, ExceptionClass, Expr, ExprKind, Formula, Language, Node, Type};
use crate::prove::ir::{Ground, Kind, Shown};
use crate::syntax::Span;

pub(super) struct Opened {
    /// The reference in Java; the elements in the command language.
    pub value: Term,
    pub length: Term,
}

pub(super) struct Place {
    array: Opened,
    ty: Type,
    index: Term,
    span: Span,
}

impl Lowerer<'_> {
    fn in_java(&self) -> bool {
        self.program.language == Language::Java
    }

    /// Of such an array, only the length is followed. It has no null, since it can only be an input that never changes.
    pub(super) fn has_unknown_strings(&self, array: Type) -> bool {
        array == Type::STRING.array() && !self.program.proves_objects()
    }

    /// `unchecked` leaves the test for null to the caller.
    pub(super) fn open_array(&mut self, array: &Expr, unchecked: bool) -> Lowering<Opened> {
        if self.in_java() {
            let value = self.value(array)?;
            if !unchecked {
                self.check_not_null(value, array.span);
            }
            return Ok(Opened { value, length: model::contents(self.terms, array.ty, value).1 });
        }
        match &array.kind {
            ExprKind::Local(local) => {
                let length = self.shown_local(*local).and_then(|shown| shown.length).map(|length| self.read(length));
                let value = self.value(array)?;
                let length = length.unwrap_or_else(|| {
                    self.terms.note_internal_error("an array of the command language has no length");
                    self.terms.int(0)
                });
                Ok(Opened { value, length })
            }
            ExprKind::Formula(formula) => match &**formula {
                Formula::Old(inner) => self.earlier(|it| it.open_array(inner, unchecked)),
                Formula::Now(inner) => self.in_tense(false, |it| it.open_array(inner, unchecked)),
                _ => beyond_proofs("this array", array.span),
            },
            ExprKind::ArrayOf(elements) => {
                Ok(Opened { value: self.listed(Type::INT, elements)?, length: self.terms.int(elements.len()) })
            }
            _ => beyond_proofs("this array", array.span),
        }
    }

    fn zeros(&mut self, element: Type) -> Term {
        let zero = if element == Type::BOOLEAN { Term::FALSE } else { self.terms.int(0) };
        self.terms.raw(Op::Filled, &[zero], self.terms.sort(zero).array(Atom::Int))
    }

    fn listed(&mut self, element: Type, elements: &[Expr]) -> Lowering {
        // An element costs the solver about as much as five statements.
        self.emitted += 5 * elements.len();
        let values = self.values(elements)?;
        let zeros = self.zeros(element);
        Ok(values.into_iter().enumerate().fold(zeros, |cells, (position, value)| {
            let position = self.terms.int(position);
            self.terms.store(cells, position, value)
        }))
    }

    pub(super) fn equal_arrays(&mut self, left: &Expr, right: &Expr) -> Lowering {
        let a = self.open_array(left, true)?;
        let b = self.open_array(right, true)?;
        let k = self.terms.fresh("k", Sort::INT);
        let zero = self.terms.int(0);
        let inside = self.terms.within(zero, k, a.length);
        let x = self.terms.select(a.value, k);
        let y = self.terms.select(b.value, k);
        let same = self.terms.equal(x, y);
        let everywhere = self.terms.entails(inside, same);
        let both = [self.terms.equal(a.length, b.length), self.terms.forall(&[k], everywhere)];
        Ok(self.terms.conjunction(both))
    }

    pub(super) fn copy_array(&mut self, target: &Expr, value: &Expr, span: Span) -> Lowering {
        let to = self.open_array(target, true)?;
        let from = self.open_array(value, true)?;
        self.emit(Kind::Assign(to.value, from.value), span);
        self.emit(Kind::Assign(to.length, from.length), span);
        Ok(to.value)
    }

    pub(super) fn check_not_null(&mut self, reference: Term, span: Span) {
        if self.may_be_null && self.in_java() {
            let zero = self.terms.int(0);
            let exists = self.terms.unequal(reference, zero);
            self.guard_against(exists, ExceptionClass::NullPointer, span);
        }
    }

    pub(super) fn locate(&mut self, array: &Expr, index: &Expr, effects_follow: bool, span: Span) -> Lowering<Place> {
        let mut opened = self.open_array(array, true)?;
        if effects_follow || index.acts() {
            let value = self.hold(opened.value, span);
            opened = Opened { value, length: model::contents(self.terms, array.ty, value).1 };
        }
        Ok(Place { array: opened, ty: array.ty, index: self.held_value(index, effects_follow)?, span })
    }

    pub(super) fn check_place(&mut self, place: &Place) {
        self.check_not_null(place.array.value, place.span);
        let zero = self.terms.int(0);
        let inside = self.terms.within(zero, place.index, place.array.length);
        self.guard_against(inside, ExceptionClass::ArrayIndexOutOfBounds, place.span);
    }

    fn cells(&mut self, place: &Place) -> Term {
        if !self.in_java() {
            return place.array.value;
        }
        let heap = model::heap(self.terms, place.ty);
        let heap = self.read(heap);
        self.terms.select(heap, place.array.value)
    }

    pub(super) fn load(&mut self, place: &Place) -> Term {
        self.check_place(place);
        let cells = self.cells(place);
        let value = self.terms.select(cells, place.index);
        let element = self.element_type(place.ty);
        let known = self.any_value_of(value, element, self.may_be_null);
        self.assume(known, place.span);
        value
    }

    pub(super) fn element(&mut self, array: &Expr, index: &Expr, span: Span) -> Lowering {
        let place = self.locate(array, index, false, span)?;
        if !self.has_unknown_strings(array.ty) {
            return Ok(self.load(&place));
        }
        if self.formula.is_open {
            return beyond_proofs("the strings in an array in a formula", span);
        }
        self.check_place(&place);
        let word = self.temporary("word", Sort::TEXT);
        self.emit(Kind::Havoc(vec![word]), span);
        self.gaps.insert(Ground::PartlyKnown(span));
        Ok(word)
    }

    /// Returns a term for the stored value that is right after the store.
    pub(super) fn store(&mut self, place: &Place, value: Term, span: Span) -> Term {
        let cells = self.cells(place);
        if !self.in_java() {
            let changed = self.terms.store(cells, place.index, value);
            self.emit(Kind::Assign(cells, changed), span);
            return value;
        }
        let heap = model::heap(self.terms, place.ty);
        let value = if self.terms.mentions(value, &[heap]) { self.hold(value, span) } else { value };
        if let Some(allowed) = self.may_write(place.ty, place.array.value, place.index) {
            self.oblige(allowed, Duty::Assignable, place.span);
        }
        let changed = self.terms.store(cells, place.index, value);
        let changed = self.terms.store(heap, place.array.value, changed);
        self.emit(Kind::Assign(heap, changed), span);
        value
    }

    /// What holds of every value of this type that the program can have.
    pub(super) fn any_value_of(&mut self, value: Term, ty: Type, may_be_null: bool) -> Term {
        if model::is_object(self.program, ty) {
            return self.any_object_of(value, ty, may_be_null);
        }
        if self.program.list_element(ty).is_some() {
            let facts = [self.any_value_of(value, Type::LIST, may_be_null), self.has_a_size(value)];
            return self.terms.conjunction(facts);
        }
        if !ty.is_array() || !self.in_java() {
            return self.range_of(value, ty);
        }
        let least = self.terms.int(i32::from(!may_be_null));
        let next = model::next(self.terms);
        let length = model::contents(self.terms, ty, value).1;
        let facts = [self.terms.within(least, value, next), model::between(self.terms, length, (0, i32::MAX.into()))];
        self.terms.conjunction(facts)
    }

    /// Inputs have their types' ranges, and no reference among them is null.
    pub(super) fn describe_inputs(&mut self, inputs: &[Shown], span: Span) {
        let zero = self.terms.int(0);
        let next = model::next(self.terms);
        if self.in_java() && self.has_references() {
            let positive = self.terms.less(zero, next);
            self.assume(positive, span);
        }
        for Shown { ty, term, length, .. } in inputs {
            let fact = match length {
                Some(length) => self.terms.less_equal(zero, *length),
                None if self.is_nullable_input(*term) && self.is_reference(*ty) => self.any_value_of(*term, *ty, true),
                None => self.input_fact(*term, *ty),
            };
            self.assume(fact, span);
        }
    }

    pub(super) fn input_fact(&mut self, value: Term, ty: Type) -> Term {
        if model::is_object(self.program, ty) {
            return self.any_object_of(value, ty, false);
        }
        if self.program.list_element(ty).is_some() {
            return self.any_value_of(value, ty, false);
        }
        let Some(element) = ty.element() else {
            return ty.bounds().map_or(Term::TRUE, |bounds| model::between(self.terms, value, bounds));
        };
        let own = self.any_value_of(value, ty, false);
        if !element.is_array() {
            return own;
        }
        let k = self.terms.fresh("k", Sort::INT);
        let zero = self.terms.int(0);
        let (cells, length) = model::contents(self.terms, ty, value);
        let inside = self.terms.within(zero, k, length);
        let row = self.terms.select(cells, k);
        let fact = self.input_fact(row, element);
        let each = self.terms.entails(inside, fact);
        let rows = self.terms.forall(&[k], each);
        self.terms.and(own, rows)
    }

    pub(super) fn has_references(&self) -> bool {
        let is_an_array = |node: Node| matches!(node, Node::Expr(expr) if expr.ty.is_array());
        self.program.proves_objects() || self.program.any(is_an_array)
    }

    /// Makes `count` arrays, and returns the first.
    pub(super) fn allocate(&mut self, count: Term, span: Span) -> Term {
        let first = self.take_references(count, span);
        self.note_made_since(first, &Default::default(), span);
        first
    }

    pub(super) fn take_references(&mut self, count: Term, span: Span) -> Term {
        let next = model::next(self.terms);
        let first = self.hold(next, span);
        let after = self.terms.add(next, count);
        self.emit(Kind::Assign(next, after), span);
        first
    }

    pub(super) fn is_array(&mut self, reference: Term, ty: Type, cells: Option<Term>, length: Term) -> Term {
        let (own_cells, own_length) = model::contents(self.terms, ty, reference);
        let facts = [self.terms.equal(own_length, length), self.terms.equal(own_cells, cells.unwrap_or(own_cells))];
        self.terms.conjunction(facts)
    }

    pub(super) fn array_of(&mut self, ty: Type, elements: &[Expr], span: Span) -> Lowering {
        let element = self.element_type(ty);
        let cells = self.listed(element, elements)?;
        let length = self.terms.int(elements.len());
        Ok(self.array_with(ty, Some(cells), length, span))
    }

    pub(super) fn array_with(&mut self, ty: Type, cells: Option<Term>, length: Term, span: Span) -> Term {
        let one = self.terms.int(1);
        let reference = self.allocate(one, span);
        let made = self.is_array(reference, ty, cells, length);
        self.assume(made, span);
        reference
    }

    /// `text.toCharArray()`
    pub(super) fn characters_of(&mut self, text: Term, span: Span) -> Term {
        let ty = Type::CHAR.array();
        let k = self.terms.fresh("k", Sort::INT);
        let zero = self.terms.int(0);
        let one = self.terms.int(1);
        let reference = self.allocate(one, span);
        let length = self.terms.length(text);
        let cells = model::contents(self.terms, ty, reference).0;
        let cell = self.terms.select(cells, k);
        let unit = self.terms.on_text(TextOp::At, &[text, k]);
        let inside = self.terms.within(zero, k, length);
        let same = self.terms.equal(cell, unit);
        let each = self.terms.entails(inside, same);
        let facts = [self.is_array(reference, ty, None, length), self.terms.forall(&[k], each)];
        facts.into_iter().for_each(|fact| self.assume(fact, span));
        reference
    }

    pub(super) fn new_array(&mut self, ty: Type, sizes: &[Expr], span: Span) -> Lowering {
        let sizes = self.values(sizes)?;
        let zero = self.terms.int(0);
        let one = self.terms.int(1);
        let element = self.element_type(ty);
        for size in &sizes {
            let fits = self.terms.less_equal(zero, *size);
            self.guard_against(fits, ExceptionClass::NegativeArraySize, span);
        }
        let (rows, columns) = match sizes[..] {
            [length] => {
                let reference = self.allocate(one, span);
                let zeros = self.zeros(element);
                let made = self.is_array(reference, ty, Some(zeros), length);
                self.assume(made, span);
                return Ok(reference);
            }
            [rows, columns] => (rows, columns),
            _ => return beyond_proofs("making an array with more than two lengths", span),
        };
        // The rows follow the array itself.
        let count = self.terms.add(rows, one);
        let reference = self.allocate(count, span);
        let k = self.terms.fresh("k", Sort::INT);
        let cell = self.element_type(element);
        let zeros = self.zeros(cell);
        let cells = model::contents(self.terms, ty, reference).0;
        let inside = self.terms.within(zero, k, rows);
        let first_row = self.terms.add(reference, one);
        let row = self.terms.select(cells, k);
        let own = self.terms.add(first_row, k);
        let facts = [self.terms.equal(row, own), self.is_array(row, element, Some(zeros), columns)];
        let fact = self.terms.conjunction(facts);
        let each = self.terms.entails(inside, fact);
        let facts = [self.is_array(reference, ty, None, rows), self.terms.forall(&[k], each)];
        facts.into_iter().for_each(|fact| self.assume(fact, span));
        Ok(reference)
    }
}
