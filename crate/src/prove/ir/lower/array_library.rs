//! The library's methods that fill, copy, sort and search arrays that have no rows.

use super::{Lowerer, Lowering, beyond_proofs, effects::Area, model};
use crate::logic::{Atom, Sort, Term};
use crate::program::{
    ExceptionClass::{ArrayIndexOutOfBounds, IllegalArgument, NegativeArraySize},
    Expr, Type,
    library::{ArrayFn, Builtin},
};
use crate::prove::ir::{Ground, Kind};
use crate::syntax::Span;

/// The elements from a first index to before a last one.
#[derive(Clone, Copy)]
struct Stretch {
    ty: Type,
    reference: Term,
    from: Term,
    to: Term,
}

impl Lowerer<'_> {
    /// `None` for one that gives no value.
    pub(super) fn array_method(&mut self, function: ArrayFn, arguments: &[Expr], span: Span) -> Lowering<Option<Term>> {
        let refusal = || beyond_proofs(&format!("`{}`", Builtin::Arrays(function).name()), span);
        let is_plain = |ty: &Type| self.is_followed(*ty) && ty.dimensions == 1 && !self.has_unknown_strings(*ty);
        let Some(ty) = arguments.first().map(|it| it.ty).filter(is_plain).filter(|_| !self.formula.is_open) else {
            return refusal();
        };
        let erased = |ty| self.program.erasure(ty);
        let is_element = |it: &Expr| !it.ty.is_array() && self.program.is_a(it.ty, ty.element().unwrap_or(ty));
        let has_one_type =
            arguments.iter().all(|it| erased(it.ty) == erased(ty) || it.ty.is_primitive() || is_element(it))
                && (!matches!(function, ArrayFn::Sort | ArrayFn::BinarySearch)
                    || ty.element().is_some_and(Type::is_primitive));
        let values = arguments.iter().map(|it| self.held_value(it, true)).collect::<Lowering<Vec<_>>>()?;
        let zero = self.terms.int(0);
        let length = model::contents(self.terms, ty, values[0]).1;
        let stretch = |from, to| Stretch { ty, reference: values[0], from, to };
        match (function, &values[1..]) {
            _ if !has_one_type => return refusal(),
            (ArrayFn::Fill, &[value]) => self.fill(stretch(zero, length), value, span),
            (ArrayFn::Fill, &[from, to, value]) => self.fill(stretch(from, to), value, span),
            (ArrayFn::Sort, &[]) => self.sort(stretch(zero, length), span),
            (ArrayFn::Sort, &[from, to]) => self.sort(stretch(from, to), span),
            (ArrayFn::Copy, &[from, target, at, count]) => {
                let ends = [from, at].map(|start| self.terms.add(start, count));
                self.copy_over(stretch(from, ends[0]), Stretch { ty, reference: target, from: at, to: ends[1] }, span)
            }
            (ArrayFn::BinarySearch, &[key]) => return Ok(Some(self.search(stretch(zero, length), key, span))),
            (ArrayFn::BinarySearch, &[from, to, key]) => return Ok(Some(self.search(stretch(from, to), key, span))),
            (ArrayFn::Clone, &[]) => return Ok(Some(self.copy_of(stretch(zero, length), span))),
            (ArrayFn::CopyOf, &[size]) => {
                let fits = self.terms.less_equal(zero, size);
                self.guard_against(fits, NegativeArraySize, span);
                return Ok(Some(self.copy_of(stretch(zero, size), span)));
            }
            (ArrayFn::CopyOfRange, &[from, to]) => {
                let is_ordered = self.terms.less_equal(from, to);
                self.guard_against(is_ordered, IllegalArgument, span);
                return Ok(Some(self.copy_of(stretch(from, to), span)));
            }
            _ => return refusal(),
        }
        Ok(None)
    }

    fn check_inside(&mut self, Stretch { ty, reference, from, to }: Stretch, span: Span) {
        let zero = self.terms.int(0);
        let length = model::contents(self.terms, ty, reference).1;
        let bounds =
            [self.terms.less_equal(zero, from), self.terms.less_equal(from, to), self.terms.less_equal(to, length)];
        let inside = self.terms.conjunction(bounds);
        self.guard_against(inside, ArrayIndexOutOfBounds, span);
    }

    fn check_range(&mut self, stretch: Stretch, span: Span) {
        self.check_not_null(stretch.reference, span);
        let is_ordered = self.terms.less_equal(stretch.from, stretch.to);
        self.guard_against(is_ordered, IllegalArgument, span);
        self.check_inside(stretch, span);
    }

    fn assume_in(&mut self, [from, to]: [Term; 2], span: Span, fact: impl FnOnce(&mut Self, Term) -> Term) {
        let k = self.terms.fresh("k", Sort::INT);
        let inside = self.terms.within(from, k, to);
        let fact = fact(self, k);
        let each = self.terms.entails(inside, fact);
        let all = self.terms.forall(&[k], each);
        self.assume(all, span);
    }

    fn any_table(&mut self, sort: Sort, span: Span) -> Term {
        let table = self.temporary("elements", sort);
        self.emit(Kind::Havoc(vec![table]), span);
        table
    }

    fn held_cells(&mut self, stretch: Stretch, span: Span) -> Term {
        let cells = model::contents(self.terms, stretch.ty, stretch.reference).0;
        self.hold(cells, span)
    }

    /// Gives the elements any values. Returns all elements of the array, as they were and as they are.
    fn overwrite(&mut self, stretch: Stretch, span: Span) -> [Term; 2] {
        let Stretch { ty, reference, from, to } = stretch;
        let one = self.terms.int(1);
        let last = self.terms.subtract(to, one);
        self.stay_within_allowed(&[Area::Elements(ty, reference, Some((from, last)))], span);
        let before = self.held_cells(stretch, span);
        let after = self.any_table(self.terms.sort(before), span);
        let k = self.terms.fresh("k", Sort::INT);
        let [old, new] = [before, after].map(|cells| self.terms.select(cells, k));
        let either = [self.terms.within(from, k, to), self.terms.equal(new, old)];
        let either = self.terms.any(either);
        let others_stay = self.terms.forall(&[k], either);
        self.assume(others_stay, span);
        let heap = model::heap(self.terms, ty);
        let changed = self.terms.store(heap, reference, after);
        self.emit(Kind::Assign(heap, changed), span);
        [before, after]
    }

    fn fill(&mut self, stretch: Stretch, value: Term, span: Span) {
        self.check_range(stretch, span);
        let [_, after] = self.overwrite(stretch, span);
        self.assume_in([stretch.from, stretch.to], span, |it, k| {
            let cell = it.terms.select(after, k);
            it.terms.equal(cell, value)
        });
    }

    fn sort(&mut self, stretch: Stretch, span: Span) {
        self.check_range(stretch, span);
        let Stretch { from, to, .. } = stretch;
        let [before, after] = self.overwrite(stretch, span);
        // Where each element has come from, and where each has gone.
        let [source, target] = [(); 2].map(|()| self.any_table(Sort::INT.array(Atom::Int), span));
        for (own, other, there, back) in [(after, before, source, target), (before, after, target, source)] {
            self.assume_in([from, to], span, |it, k| {
                let partner = it.terms.select(there, k);
                let [a, b, again] = [(own, k), (other, partner), (back, partner)].map(|(t, i)| it.terms.select(t, i));
                let facts = [it.terms.within(from, partner, to), it.terms.equal(a, b), it.terms.equal(again, k)];
                it.terms.conjunction(facts)
            });
        }
        let is_sorted = self.is_sorted(after, from, to);
        self.assume(is_sorted, span);
    }

    fn is_sorted(&mut self, cells: Term, from: Term, to: Term) -> Term {
        let [i, j] = ["i", "j"].map(|name| self.terms.fresh(name, Sort::INT));
        let [earlier, later] = [i, j].map(|index| self.terms.select(cells, index));
        let inside = [self.terms.less_equal(from, i), self.terms.within(i, j, to)];
        let inside = self.terms.conjunction(inside);
        let in_order = self.terms.less_equal(earlier, later);
        let each = self.terms.entails(inside, in_order);
        self.terms.forall(&[i, j], each)
    }

    /// Java leaves open which of several equal elements it finds, and what it misses if they are not in order.
    fn search(&mut self, stretch: Stretch, key: Term, span: Span) -> Term {
        self.check_range(stretch, span);
        let Stretch { ty, reference, from, to } = stretch;
        let cells = model::contents(self.terms, ty, reference).0;
        let result = self.any_table(Sort::INT, span);
        self.gaps.insert(Ground::PartlyKnown(span));
        let minus_one = self.terms.int(-1);
        let gap = self.terms.subtract(minus_one, result);
        let k = self.terms.fresh("k", Sort::INT);
        let [found, cell] = [result, k].map(|index| self.terms.select(cells, index));
        let hit = [self.terms.within(from, result, to), self.terms.equal(found, key)];
        let [is_before, is_less, is_greater] = [(k, gap), (cell, key), (key, cell)].map(|(a, b)| self.terms.less(a, b));
        let is_on_its_side = self.terms.ite(is_before, is_less, is_greater);
        let inside = self.terms.within(from, k, to);
        let each = self.terms.entails(inside, is_on_its_side);
        let divides = self.terms.forall(&[k], each);
        let is_sorted = self.is_sorted(cells, from, to);
        let miss =
            [self.terms.less_equal(from, gap), self.terms.less_equal(gap, to), self.terms.entails(is_sorted, divides)];
        let either = [self.terms.conjunction(hit), self.terms.conjunction(miss)];
        let fact = self.terms.any(either);
        self.assume(fact, span);
        result
    }

    fn copy_over(&mut self, source: Stretch, target: Stretch, span: Span) {
        [source, target].into_iter().for_each(|stretch| self.check_not_null(stretch.reference, span));
        [source, target].into_iter().for_each(|stretch| self.check_inside(stretch, span));
        let copied = self.held_cells(source, span);
        let [_, after] = self.overwrite(target, span);
        self.assume_in([target.from, target.to], span, |it, k| {
            let offset = it.terms.subtract(k, target.from);
            let index = it.terms.add(offset, source.from);
            let [new, old] = [it.terms.select(after, k), it.terms.select(copied, index)];
            it.terms.equal(new, old)
        });
    }

    /// What lies past the array's end is zero in the copy.
    fn copy_of(&mut self, source: Stretch, span: Span) -> Term {
        let Stretch { ty, reference, from, to } = source;
        self.check_not_null(reference, span);
        self.check_inside(Stretch { to: from, ..source }, span);
        let (cells, length) = model::contents(self.terms, ty, reference);
        let zero = self.terms.int(0);
        let one = self.terms.int(1);
        let size = self.terms.subtract(to, from);
        let copy = self.allocate(one, span);
        let made = self.is_array(copy, ty, None, size);
        self.assume(made, span);
        let blank = if ty.element() == Some(Type::BOOLEAN) { Term::FALSE } else { zero };
        self.assume_in([zero, size], span, |it, k| {
            let index = it.terms.add(k, from);
            let exists = it.terms.less(index, length);
            let original = it.terms.select(cells, index);
            let value = it.terms.ite(exists, original, blank);
            let own_cells = model::contents(it.terms, ty, copy).0;
            let own = it.terms.select(own_cells, k);
            it.terms.equal(own, value)
        });
        copy
    }
}
