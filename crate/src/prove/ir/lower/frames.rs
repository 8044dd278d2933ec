//! `assignable` clauses: each write has to be allowed by all those around it.

use super::{Lowerer, Lowering, effects::Area, model};
use crate::logic::{Sort, Term};
use crate::program::{Contract, Duty, FieldId, Location, Type};
use crate::syntax::Span;

#[derive(Clone)]
pub(super) struct Frame {
    applies: Term,
    pub areas: Vec<Area>,
    /// Arrays from this reference on are new, and so can be written. `None` stands for that at the method's start.
    first_new: Option<Term>,
}

impl Frame {
    /// All terms by which it names its places.
    pub fn terms(&self) -> Vec<Term> {
        let of_area = |area: &Area| match *area {
            Area::Elements(_, array, Some((first, last))) => vec![array, first, last],
            Area::Elements(_, only, None) | Area::Member(_, Some(only)) => vec![only],
            Area::Rows(_, cells, length) => vec![cells, length],
            _ => Vec::new(),
        };
        self.areas.iter().flat_map(of_area).collect()
    }
}

impl Lowerer<'_> {
    /// In terms of the state at the call.
    pub(super) fn frames_of(&mut self, contract: &Contract) -> Lowering<Vec<Frame>> {
        let frame = |(case, places): (Option<_>, _)| {
            self.earlier(|lowerer| {
                let applies = case.map_or(Ok(Term::TRUE), |case| lowerer.formula(case))?;
                Ok(Frame { applies, areas: lowerer.areas(places)?, first_new: None })
            })
        };
        contract.frames().into_iter().map(frame).collect()
    }

    /// For code that begins here.
    pub(super) fn frame_from_here(&mut self, places: &[Location], span: Span) -> Lowering<Frame> {
        let next = model::next(self.terms);
        let first_new = self.has_references().then(|| self.hold(next, span));
        Ok(Frame { applies: Term::TRUE, areas: self.areas(places)?, first_new })
    }

    fn allows(&mut self, frame: &Frame, ty: Type, reference: Term, index: Term) -> Term {
        let areas = [&frame.areas[..], &[Area::NewArrays(ty)]].concat();
        let next = model::next(self.terms);
        let first_new = frame.first_new.unwrap_or_else(|| self.earlier(|lowerer| lowerer.read(next)));
        let lies_in = self.lies_in(&areas, ty, reference, index, first_new);
        self.terms.entails(frame.applies, lies_in)
    }

    /// Whether the code here may write this element. `None` if no clause restricts it.
    pub(super) fn may_write(&mut self, ty: Type, reference: Term, index: Term) -> Option<Term> {
        let all: Vec<Term> =
            self.allowed.clone().iter().map(|frame| self.allows(frame, ty, reference, index)).collect();
        (!all.is_empty()).then(|| self.terms.conjunction(all))
    }

    /// `None` stands for all objects.
    fn allows_member(&mut self, frame: &Frame, field: FieldId, object: Option<Term>) -> Term {
        let next = model::next(self.terms);
        let first_new = frame.first_new.unwrap_or_else(|| self.earlier(|lowerer| lowerer.read(next)));
        let mut cases: Vec<Term> = object.iter().map(|object| self.terms.less_equal(first_new, *object)).collect();
        for area in &frame.areas {
            match (*area, object) {
                (Area::Member(own, None), _) if own == field => cases.push(Term::TRUE),
                (Area::Member(own, Some(named)), Some(object)) if own == field => {
                    cases.push(self.terms.equal(named, object))
                }
                _ => {}
            }
        }
        let lies_in = self.terms.any(cases);
        self.terms.entails(frame.applies, lies_in)
    }

    pub(super) fn write_member(&mut self, field: FieldId, object: Option<Term>, span: Span) {
        let all: Vec<Term> =
            self.allowed.clone().iter().map(|frame| self.allows_member(frame, field, object)).collect();
        if !all.is_empty() {
            let is_allowed = self.terms.conjunction(all);
            // Null has no fields.
            let is_null = object.map_or(Term::FALSE, |object| self.is_null(object));
            let holds = self.terms.or(is_null, is_allowed);
            self.oblige(holds, Duty::Assignable, span);
        }
    }

    pub(super) fn write_field(&mut self, field: FieldId, span: Span) {
        let lacking = self.allowed.iter().filter(|frame| !frame.areas.iter().any(|area| area.has_field(field)));
        let cases: Vec<Term> = lacking.map(|frame| frame.applies).collect();
        if !cases.is_empty() {
            let is_forbidden = self.terms.any(cases);
            let holds = self.terms.not(is_forbidden);
            self.oblige(holds, Duty::Assignable, span);
        }
    }

    /// Of what a call with several cases can change at all, what each case leaves as it was.
    pub(super) fn kept_in_each_case(&mut self, contract: &Contract, changed: &[Area]) -> Lowering<Vec<Term>> {
        let mut facts = Vec::new();
        for frame in if contract.case_frames.is_empty() { Vec::new() } else { self.frames_of(contract)? } {
            for area in changed {
                facts.extend(self.kept_outside(&frame, area));
            }
        }
        Ok(facts)
    }

    fn member_kept(&mut self, frame: &Frame, field: FieldId) -> Option<Term> {
        let r = self.terms.fresh("r", Sort::INT);
        let now = self.member_value(r, field)?;
        let before = self.earlier(|lowerer| lowerer.member_value(r, field))?;
        let either = [self.allows_member(frame, field, Some(r)), self.terms.equal(now, before)];
        let either = self.terms.any(either);
        Some(self.terms.forall(&[r], either))
    }

    fn kept_outside(&mut self, frame: &Frame, changed: &Area) -> Option<Term> {
        if let Area::Field(field) = *changed {
            let now = self.field_variable(field).filter(|_| !frame.areas.iter().any(|area| area.has_field(field)))?;
            let before = self.earlier(|lowerer| lowerer.read(now));
            let is_kept = self.terms.equal(now, before);
            return Some(self.terms.entails(frame.applies, is_kept));
        }
        if let Area::Member(field, _) = *changed {
            return self.member_kept(frame, field);
        }
        let ty = changed.array_type()?;
        let heap = model::heap(self.terms, ty);
        let r = self.terms.fresh("r", Sort::INT);
        let i = self.terms.fresh("i", Sort::INT);
        let [now, before] = [heap, self.earlier(|lowerer| lowerer.read(heap))].map(|heap| {
            let cells = self.terms.select(heap, r);
            self.terms.select(cells, i)
        });
        let may_change = self.allows(frame, ty, r, i);
        let is_kept = self.terms.equal(now, before);
        let either = self.terms.or(may_change, is_kept);
        Some(self.terms.forall(&[r, i], either))
    }
}
