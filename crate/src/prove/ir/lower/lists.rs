//! Lists of numbers, by what their methods promise. No box is followed: a number goes in, and a number comes out.

use super::{Lowerer, Lowering, beyond_proofs, effects::Area, model};
use crate::logic::{Sort, Term};
use crate::program::{
    Creation, Duty,
    ExceptionClass::{IllegalArgument, IndexOutOfBounds},
    Expr, ExprKind, Formula, Loop, LoopKind, ObjectCall, ObjectOp, StmtKind, Type,
};
use crate::prove::ir::Kind;
use crate::syntax::Span;

impl Lowerer<'_> {
    fn list_now(&mut self, list: Term) -> (Term, Term) {
        let heap = model::heap(self.terms, Type::LIST);
        let heap = self.read(heap);
        let cells = self.terms.select(heap, list);
        let size_index = model::size_index(self.terms);
        (cells, self.terms.select(cells, size_index))
    }

    pub(super) fn has_a_size(&mut self, list: Term) -> Term {
        let size = model::list_contents(self.terms, list).1;
        model::between(self.terms, size, (0, i32::MAX.into()))
    }

    pub(super) fn new_list(&mut self, creation: &Creation, span: Span) -> Lowering {
        let zero = self.terms.int(0);
        match &creation.arguments[..] {
            [] => {}
            [room] if room.ty == Type::INT => {
                let room = self.value(room)?;
                let fits = self.terms.less_equal(zero, room);
                self.guard_against(fits, IllegalArgument, span);
            }
            _ => return beyond_proofs("making a list from another", span),
        }
        let list = self.array_with(Type::LIST, None, zero, span);
        let size = self.list_now(list).1;
        let is_empty = self.terms.equal(size, zero);
        self.assume(is_empty, span);
        Ok(list)
    }

    /// The number in a box that is made on the spot, or that comes straight out of a list.
    pub(super) fn number_in(&mut self, boxed: &Expr) -> Lowering {
        if let ExprKind::Formula(formula) = &boxed.kind
            && let Formula::Old(inner) | Formula::Now(inner) = &**formula
        {
            return self.in_tense(matches!(**formula, Formula::Old(_)), |it| it.number_in(inner));
        }
        match boxed.object_op() {
            Some(ObjectOp::Box { value, .. }) => self.value(value),
            Some(ObjectOp::ImpliedCast(inner)) => self.number_in(inner),
            Some(ObjectOp::Call(call)) if self.program.is_on_number_list(call) => self.list_call(call, boxed.span),
            _ => beyond_proofs(
                &format!("the value in an object of type `{}`", self.program.type_name(boxed.ty)),
                boxed.span,
            ),
        }
    }

    /// `intValue`, `longValue` or `equals`.
    pub(super) fn box_query(&mut self, call: &ObjectCall, whole: &Expr) -> Lowering {
        let unboxed = |it: &Expr| self.program.unboxed(it.ty);
        match &call.arguments[..] {
            [only] if unboxed(only) == whole.ty => self.number_in(only),
            [one, other] if unboxed(one) == unboxed(other) => {
                let first = self.number_in(one)?;
                let first = self.hold(first, whole.span);
                self.number_in(other).map(|second| self.terms.equal(first, second))
            }
            _ => beyond_proofs("this use of a box", whole.span),
        }
    }

    pub(super) fn note_walked_list(&mut self, written: &Loop) {
        let Some(StmtKind::Declare(all)) =
            written.init.first().map(|it| &it.kind).filter(|_| written.kind == LoopKind::ForEach)
        else {
            return;
        };
        let held = all
            .first()
            .map(|(local, _)| *local)
            .filter(|local| self.program.list_element(self.program[*local].ty).is_some());
        let list = held.and_then(|local| self.shown_local(local));
        self.walked_lists.extend(list.map(|shown| shown.term));
    }

    /// A for-each loop throws if its list grows or shrinks.
    pub(super) fn spare_walked_lists(&mut self, changed: &Area, span: Span) {
        for walked in self.walked_lists.clone().into_iter().filter(|_| changed.array_type() == Some(Type::LIST)) {
            let is_another =
                if let Area::Elements(_, list, _) = *changed { self.terms.unequal(list, walked) } else { Term::FALSE };
            self.oblige(is_another, Duty::NoException, span);
        }
    }

    fn set_list(&mut self, list: Term, cells: Term, size: Option<Term>, span: Span) {
        let size_index = model::size_index(self.terms);
        if let Some(allowed) = self.may_write(Type::LIST, list, size_index) {
            self.oblige(allowed, Duty::Assignable, span);
        }
        size.iter().for_each(|_| self.spare_walked_lists(&Area::Elements(Type::LIST, list, None), span));
        let cells = size.map_or(cells, |size| self.terms.store(cells, size_index, size));
        let heap = model::heap(self.terms, Type::LIST);
        let changed = self.terms.store(heap, list, cells);
        self.emit(Kind::Assign(heap, changed), span);
    }

    fn any_cells_like(&mut self, cells: Term, span: Span) -> Term {
        let after = self.temporary("elements", self.terms.sort(cells));
        self.emit(Kind::Havoc(vec![after]), span);
        after
    }

    /// The same cells up to the new size, but that each from `index` on has the value of the one `step` further.
    fn moved(&mut self, cells: Term, [index, step, size]: [Term; 3], span: Span) -> Term {
        let after = self.any_cells_like(cells, span);
        let k = self.terms.fresh("k", Sort::INT);
        let further = self.terms.add(k, step);
        let stays = self.terms.less(k, index);
        let source = self.terms.ite(stays, k, further);
        let [new, old] = [self.terms.select(after, k), self.terms.select(cells, source)];
        let same = self.terms.equal(new, old);
        let zero = self.terms.int(0);
        let is_inside = self.terms.within(zero, k, size);
        let kept = self.terms.entails(is_inside, same);
        let all = self.terms.forall(&[k], kept);
        self.assume(all, span);
        after
    }

    fn element_of_list(&mut self, list: Term, index: Term, ty: Type, span: Span) -> Term {
        let (cells, size) = self.list_now(list);
        let zero = self.terms.int(0);
        let inside = self.terms.within(zero, index, size);
        self.guard_against(inside, IndexOutOfBounds, span);
        let element = self.terms.select(cells, index);
        let fits = self.range_of(element, ty);
        self.assume(fits, span);
        self.hold(element, span)
    }

    /// An element comes as its number, and a method without a result gives `true`.
    pub(super) fn list_call(&mut self, call: &ObjectCall, span: Span) -> Lowering {
        let program = self.program;
        let name = &*program[call.method].name;
        let refusal = || beyond_proofs(&format!("this use of a list's `{name}`"), span);
        let Some((receiver, rest)) = call.arguments.split_first() else { return refusal() };
        let ty = program.list_element(receiver.ty).unwrap_or(Type::INT);
        let list = self.held_value(receiver, rest.iter().any(Expr::acts))?;
        let mut values = Vec::new();
        for argument in rest {
            let value = if argument.ty.is_primitive() { self.value(argument)? } else { self.number_in(argument)? };
            values.push(self.hold(value, span));
        }
        self.check_not_null(list, span);
        let has_a_size = self.has_a_size(list);
        self.assume(has_a_size, span);
        let (cells, size) = self.list_now(list);
        let [minus_one, zero, one] = [-1, 0, 1].map(|number| self.terms.int(number));
        let longer = self.terms.add(size, one);
        match (name, &values[..]) {
            ("size", []) => return Ok(size),
            ("isEmpty", []) => return Ok(self.terms.less_equal(size, zero)),
            ("get", &[index]) => return Ok(self.element_of_list(list, index, ty, span)),
            ("contains", &[number]) if program.unboxed(rest[0].ty) == ty => {
                let k = self.terms.fresh("k", Sort::INT);
                let cell = self.terms.select(cells, k);
                let facts = [self.terms.within(zero, k, size), self.terms.equal(cell, number)];
                let is_there = self.terms.conjunction(facts);
                return Ok(self.terms.exists(&[k], is_there));
            }
            ("set", &[index, number]) => {
                let old = self.element_of_list(list, index, ty, span);
                let changed = self.terms.store(cells, index, number);
                self.set_list(list, changed, None, span);
                return Ok(old);
            }
            ("remove", &[index]) if rest[0].ty.is_primitive() => {
                let old = self.element_of_list(list, index, ty, span);
                let shorter = self.terms.subtract(size, one);
                let closed = self.moved(cells, [index, one, shorter], span);
                self.set_list(list, closed, Some(shorter), span);
                return Ok(old);
            }
            ("add", &[number]) => {
                let changed = self.terms.store(cells, size, number);
                self.set_list(list, changed, Some(longer), span);
            }
            ("add", &[index, number]) => {
                let inside = self.terms.within(zero, index, longer);
                self.guard_against(inside, IndexOutOfBounds, span);
                let opened = self.moved(cells, [index, minus_one, longer], span);
                let changed = self.terms.store(opened, index, number);
                self.set_list(list, changed, Some(longer), span);
            }
            ("clear", []) => {
                let unknown = self.any_cells_like(cells, span);
                self.set_list(list, unknown, Some(zero), span);
            }
            _ => return refusal(),
        }
        Ok(Term::TRUE)
    }
}
