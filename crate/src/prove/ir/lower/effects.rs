//! What methods and loops can change, so that everything else is known to stay.

use super::{Lowerer, Lowering, model};
use crate::logic::{Sort, Term};
use crate::program::library::{ArrayFn, Builtin};
use crate::program::{Expr, ExprKind, FieldId, LocalId, Location, MethodId, Node, Program, Stmt, StmtKind, Type};
use crate::prove::ir::Kind;
use crate::syntax::Span;
use std::collections::BTreeSet;

/// Where the reference to a written array comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Root {
    Local(LocalId),
    Field(FieldId),
    /// It was made by the code in question.
    New,
    Unknown,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Writes {
    pub locals: BTreeSet<LocalId>,
    pub fields: BTreeSet<FieldId>,
    pub arrays: Vec<(Type, Root)>,
}

/// Places that can be written.
#[derive(Clone, Copy)]
pub(super) enum Area {
    Field(FieldId),
    /// Of one array: all elements, or those from one index to another.
    Elements(Type, Term, Option<(Term, Term)>),
    /// All elements of the rows of an array of this type, which has these cells and this length.
    Rows(Type, Term, Term),
    AllArrays(Type),
    NewArrays(Type),
}

impl Area {
    pub fn has_field(&self, field: FieldId) -> bool {
        matches!(self, Self::Field(own) if *own == field)
    }

    pub fn array_type(&self) -> Option<Type> {
        match self {
            Self::Field(_) => None,
            Self::Elements(ty, ..) | Self::Rows(ty, ..) | Self::AllArrays(ty) | Self::NewArrays(ty) => Some(*ty),
        }
    }
}

pub(super) fn callees(program: &Program, caller: MethodId) -> Vec<MethodId> {
    let mut found = Vec::new();
    let mut note = |node: Node| {
        if let Node::Expr(Expr { kind: ExprKind::Call(callee, _), .. }) = node {
            found.push(*callee);
        }
    };
    program[caller].body.iter().for_each(|body| body.walk(&mut note));
    found
}

pub(super) fn can_reach(program: &Program, from: MethodId, to: MethodId) -> bool {
    let mut seen = BTreeSet::new();
    let mut pending = callees(program, from);
    while let Some(method) = pending.pop() {
        if seen.insert(method) {
            pending.extend(callees(program, method));
        }
    }
    seen.contains(&to)
}

/// Whether a call is known by the contract. A recursive method that has none promises nothing.
pub(super) fn is_modular(program: &Program, id: MethodId) -> bool {
    program[id].contract.is_given() || program[id].body.is_none() || can_reach(program, id, id)
}

fn root(array: &Expr) -> Root {
    match array.kind {
        ExprKind::Local(local) => Root::Local(local),
        ExprKind::Field(field) => Root::Field(field),
        ExprKind::NewArray(_)
        | ExprKind::ArrayOf(_)
        | ExprKind::Library(Builtin::Arrays(ArrayFn::CopyOf | ArrayFn::CopyOfRange | ArrayFn::Clone), _) => Root::New,
        _ => Root::Unknown,
    }
}

fn array_types(program: &Program) -> Vec<Type> {
    let declared = program.locals.iter().map(|local| local.ty).chain(program.fields.iter().map(|field| field.ty));
    let all = declared
        .chain(program.methods.iter().map(|method| method.result))
        .flat_map(|ty| std::iter::successors(Some(ty), |ty| ty.element()));
    all.filter(|ty| ty.is_array()).fold(Vec::new(), |mut distinct, ty| {
        distinct.extend((!distinct.contains(&ty)).then_some(ty));
        distinct
    })
}

impl Writes {
    fn add_array(&mut self, ty: Type, root: Root) {
        self.arrays.extend((!self.arrays.contains(&(ty, root))).then_some((ty, root)));
    }

    /// What a piece of code writes. Roots are those that keep their value throughout.
    pub fn of<'p>(program: &Program, summaries: &[Writes], walk: impl FnOnce(&mut dyn FnMut(Node<'p>))) -> Self {
        let mut writes = Self::default();
        let mut declared = BTreeSet::new();
        let mut not_new = BTreeSet::new();
        walk(&mut |node| match node {
            Node::Stmt(Stmt { kind: StmtKind::Declare(all), .. }) => {
                declared.extend(all.iter().map(|(local, _)| *local));
                not_new.extend(
                    all.iter()
                        .filter(|(_, value)| value.as_ref().is_some_and(|value| root(value) != Root::New))
                        .map(|(local, _)| *local),
                );
            }
            Node::Expr(Expr { kind: ExprKind::Call(callee, arguments), .. }) => {
                writes.fields.extend(&summaries[callee.index()].fields);
                for (ty, own) in &summaries[callee.index()].arrays {
                    let passed =
                        program[*callee].parameters.iter().position(|parameter| *own == Root::Local(*parameter));
                    writes.add_array(*ty, passed.map_or(*own, |position| root(&arguments[position])));
                }
            }
            Node::Expr(Expr { kind: ExprKind::Library(Builtin::Arrays(function), arguments), .. }) => {
                let written = match function {
                    ArrayFn::Fill | ArrayFn::Sort => arguments.first(),
                    ArrayFn::Copy => arguments.get(2),
                    _ => None,
                };
                written.into_iter().for_each(|array| writes.add_array(array.ty, root(array)));
            }
            Node::Expr(expr) => match expr.assigned().map(|target| &target.kind) {
                Some(ExprKind::Element(array, _)) => writes.add_array(array.ty, root(array)),
                Some(ExprKind::Field(field)) => drop(writes.fields.insert(*field)),
                Some(ExprKind::Local(local)) => {
                    writes.locals.insert(*local);
                    not_new.extend(
                        (!matches!(&expr.kind, ExprKind::Assign(_, value) if root(value) == Root::New))
                            .then_some(*local),
                    );
                }
                _ => {}
            },
            Node::Stmt(_) => {}
        });
        for (ty, root) in std::mem::take(&mut writes.arrays) {
            let stable = match root {
                Root::Local(local) if declared.contains(&local) && !not_new.contains(&local) => Root::New,
                Root::Local(local) if declared.contains(&local) || writes.locals.contains(&local) => Root::Unknown,
                Root::Field(field) if writes.fields.contains(&field) => Root::Unknown,
                stable => stable,
            };
            writes.add_array(ty, stable);
        }
        writes
    }

    fn add_declared(&mut self, program: &Program, places: &[Location]) {
        for place in places {
            match place {
                Location::Field(field) => drop(self.fields.insert(*field)),
                Location::Elements(array, _) => self.add_array(array.ty, root(array)),
                Location::Rows(array) => self.add_array(array.ty.element().unwrap_or(array.ty), Root::Unknown),
                Location::Everything => {
                    self.fields.extend(
                        (0..program.fields.len() as u32).map(FieldId).filter(|field| !program[*field].is_final),
                    );
                    array_types(program).into_iter().for_each(|ty| self.add_array(ty, Root::Unknown));
                }
            }
        }
    }
}

/// What each method writes, or says that it may write.
pub(super) fn summaries(program: &Program) -> Vec<Writes> {
    let mut summaries = vec![Writes::default(); program.methods.len()];
    loop {
        let before = summaries.clone();
        for (summary, method) in summaries.iter_mut().zip(&program.methods) {
            let mut writes = Writes::of(program, &before, |visit| method.body.iter().for_each(|body| body.walk(visit)));
            method.contract.frames().into_iter().for_each(|(_, places)| writes.add_declared(program, places));
            writes.arrays.into_iter().for_each(|(ty, root)| summary.add_array(ty, root));
            summary.fields.extend(writes.fields);
            summary.locals = writes.locals;
        }
        if summaries == before {
            return summaries;
        }
    }
}

impl Lowerer<'_> {
    /// The areas of an `assignable` clause.
    pub(super) fn areas(&mut self, places: &[Location]) -> Lowering<Vec<Area>> {
        let mut areas = Vec::new();
        for place in places {
            match place {
                Location::Elements(array, range) => {
                    let range = range
                        .as_ref()
                        .map(|(first, last)| Ok((self.formula(first)?, self.formula(last)?)))
                        .transpose()?;
                    areas.push(Area::Elements(array.ty, self.formula(array)?, range));
                }
                Location::Rows(array) => {
                    let reference = self.formula(array)?;
                    let heap = model::heap(self.terms, array.ty);
                    let heap = self.read(heap);
                    let length = model::contents(self.terms, array.ty, reference).1;
                    areas.push(Area::Rows(self.element_type(array.ty), self.terms.select(heap, reference), length));
                }
                Location::Field(_) | Location::Everything => {
                    let mut writes = Writes::default();
                    writes.add_declared(self.program, std::slice::from_ref(place));
                    areas.extend(self.written_areas(&writes));
                }
            }
        }
        Ok(areas)
    }

    pub(super) fn written_areas(&mut self, writes: &Writes) -> Vec<Area> {
        let mut areas: Vec<Area> = writes.fields.iter().map(|field| Area::Field(*field)).collect();
        for &(ty, root) in writes.arrays.iter().filter(|(ty, _)| model::sort(*ty, self.program.language).is_some()) {
            let reference = match root {
                Root::Local(local) => {
                    self.bindings.get(&local).copied().or_else(|| self.shown_local(local).map(|shown| shown.term))
                }
                Root::Field(field) => self.field_variable(field),
                Root::New | Root::Unknown => None,
            };
            let unnamed = if root == Root::New { Area::NewArrays(ty) } else { Area::AllArrays(ty) };
            areas.push(reference.map_or(unnamed, |reference| Area::Elements(ty, reference, None)));
        }
        areas
    }

    /// Whether an element lies in one of the areas. Arrays from `first_new` on count as new.
    pub(super) fn lies_in(&mut self, areas: &[Area], ty: Type, reference: Term, index: Term, first_new: Term) -> Term {
        let inside = |area: &Area| match *area {
            Area::Elements(_, own, range) => {
                let bounds = range
                    .map(|(first, last)| [self.terms.less_equal(first, index), self.terms.less_equal(index, last)]);
                let same = self.terms.equal(reference, own);
                self.terms.conjunction([same].into_iter().chain(bounds.into_iter().flatten()))
            }
            Area::Rows(_, cells, length) => {
                let k = self.terms.fresh("k", Sort::INT);
                let zero = self.terms.int(0);
                let row = self.terms.select(cells, k);
                let facts = [self.terms.within(zero, k, length), self.terms.equal(row, reference)];
                let is_row = self.terms.conjunction(facts);
                self.terms.exists(&[k], is_row)
            }
            Area::NewArrays(_) => self.terms.less_equal(first_new, reference),
            Area::AllArrays(_) | Area::Field(_) => Term::TRUE,
        };
        let cases: Vec<Term> = areas.iter().filter(|area| area.array_type() == Some(ty)).map(inside).collect();
        self.terms.any(cases)
    }

    /// Gives the array elements in these areas any values. It has to come before `next` or a field changes.
    pub(super) fn forget_elements(&mut self, areas: &[Area], span: Span) {
        let mut changes = Vec::new();
        for ty in areas.iter().filter_map(Area::array_type) {
            let heap = model::heap(self.terms, ty);
            if changes.iter().any(|(changed, _)| *changed == heap) {
                continue;
            }
            let own = areas.iter().filter(|area| area.array_type() == Some(ty));
            let named: Option<Vec<Term>> = own
                .map(|area| if let Area::Elements(_, reference, None) = area { Some(*reference) } else { None })
                .collect();
            let sort = self.terms.sort(heap);
            let after = match named {
                Some(references) => references.into_iter().fold(heap, |heap, reference| {
                    let cells = self.temporary("elements", sort.element());
                    self.emit(Kind::Havoc(vec![cells]), span);
                    self.terms.store(heap, reference, cells)
                }),
                None => {
                    let after = self.terms.fresh_heap(sort);
                    self.temporaries.push(after);
                    self.emit(Kind::Havoc(vec![after]), span);
                    let r = self.terms.fresh("r", Sort::INT);
                    let i = self.terms.fresh("i", Sort::INT);
                    let next = model::next(self.terms);
                    let [new, old] = [after, heap].map(|heap| {
                        let cells = self.terms.select(heap, r);
                        self.terms.select(cells, i)
                    });
                    let may_change = self.lies_in(areas, ty, r, i, next);
                    let same = self.terms.equal(new, old);
                    let kept = self.terms.or(may_change, same);
                    let frame = self.terms.forall(&[r, i], kept);
                    self.assume(frame, span);
                    after
                }
            };
            // One heap can name the arrays of another, so all are worked out before any changes.
            changes.push((heap, after));
        }
        if changes.len() > 1 {
            changes = changes.into_iter().map(|(heap, after)| (heap, self.hold(after, span))).collect();
        }
        changes.into_iter().for_each(|(heap, after)| self.emit(Kind::Assign(heap, after), span));
    }

    /// Lets any number of arrays have been made.
    pub(super) fn forget_allocations(&mut self, span: Span) {
        let next = model::next(self.terms);
        let before = self.hold(next, span);
        self.emit(Kind::Havoc(vec![next]), span);
        let grown = self.terms.less_equal(before, next);
        self.assume(grown, span);
    }
}
