//! The places that a call or a loop can change, and how a proof forgets their values and keeps all others.

use super::{
    Lowerer, Lowering, model,
    writes::{Root, Writes, has_unseen_state},
};
use crate::logic::{Sort, Term};
use crate::program::{ClassId, FieldId, Location, Type};
use crate::prove::ir::Kind;
use crate::syntax::Span;
use std::collections::BTreeSet;

/// Places that can be written.
#[derive(Clone, Copy)]
pub(super) enum Area {
    Field(FieldId),
    /// A field of one object, or of all.
    Member(FieldId, Option<Term>),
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
            Self::Field(_) | Self::Member(..) => None,
            Self::Elements(ty, ..) | Self::Rows(ty, ..) | Self::AllArrays(ty) | Self::NewArrays(ty) => {
                Some(model::heap_type(*ty))
            }
        }
    }
}

impl Lowerer<'_> {
    /// The areas of an `assignable` clause.
    pub(super) fn areas(&mut self, places: &[Location]) -> Lowering<Vec<Area>> {
        let mut areas = Vec::new();
        for place in places {
            match place {
                Location::Elements(array, _) if array.ty == Type::UNSEEN_STATE && !has_unseen_state(self.program) => {}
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
                Location::Member(object, field) => areas.push(Area::Member(*field, Some(self.formula(object)?))),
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
        for &(ty, root) in writes.arrays.iter().filter(|(ty, _)| model::sort_in(self.program, *ty).is_some()) {
            let unnamed = if root == Root::New { Area::NewArrays(ty) } else { Area::AllArrays(ty) };
            areas.push(self.reference_at(root).map_or(unnamed, |reference| Area::Elements(ty, reference, None)));
        }
        // The fields of objects that are not yet made are unknown anyway.
        let members = writes.members.iter().filter(|(_, root)| *root != Root::New);
        areas.extend(members.map(|&(field, root)| Area::Member(field, self.reference_at(root))));
        areas
    }

    fn reference_at(&mut self, root: Root) -> Option<Term> {
        match root {
            Root::Local(local) => {
                self.bindings.get(&local).copied().or_else(|| self.shown_local(local).map(|shown| shown.term))
            }
            Root::Field(field) => self.field_variable(field),
            Root::Member(local, first, second) => {
                let start = self.reference_at(Root::Local(local))?;
                [first].into_iter().chain(second).try_fold(start, |object, field| self.member_value(object, field))
            }
            Root::New | Root::Unknown => None,
        }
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
            Area::AllArrays(_) | Area::Field(_) | Area::Member(..) => Term::TRUE,
        };
        let cases: Vec<Term> =
            areas.iter().filter(|area| area.array_type() == Some(model::heap_type(ty))).map(inside).collect();
        self.terms.any(cases)
    }

    /// What the fields of objects are once those in these areas have any values.
    fn forgotten_members(&mut self, areas: &[Area], span: Span) -> Vec<(Term, Term)> {
        let mut changes = std::collections::BTreeMap::new();
        for area in areas {
            let Area::Member(field, object) = *area else { continue };
            let Some(all) = model::member(self.terms, self.program, field) else { continue };
            let sort = self.terms.sort(all);
            let unknown =
                self.temporary(&self.program[field].name, if object.is_some() { sort.element() } else { sort });
            self.emit(Kind::Havoc(vec![unknown]), span);
            let so_far = changes.get(&all).copied().unwrap_or(all);
            changes.insert(all, object.map_or(unknown, |object| self.terms.store(so_far, object, unknown)));
            let in_range = object.map_or(Term::TRUE, |_| self.range_of(unknown, self.program[field].ty));
            self.assume(in_range, span);
        }
        changes.into_iter().collect()
    }

    /// Gives the elements and the objects' fields in these areas any values. It has to come before `next` or a static
    /// field changes.
    pub(super) fn forget_elements(&mut self, areas: &[Area], span: Span) {
        let mut changes = self.forgotten_members(areas, span);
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

    /// Lets any number of arrays have been made, and of objects of these classes.
    pub(super) fn forget_allocations(&mut self, made: &BTreeSet<ClassId>, span: Span) {
        let next = model::next(self.terms);
        let before = self.hold(next, span);
        self.emit(Kind::Havoc(vec![next]), span);
        let grown = self.terms.less_equal(before, next);
        self.assume(grown, span);
        self.note_made_since(before, made, span);
    }
}
