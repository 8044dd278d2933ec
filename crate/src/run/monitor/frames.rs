//! Checks that only assignable places differ from what they were.

use super::{Moment, Monitor};
use crate::program::{Duty, Location, Method};
use crate::run::{Object, Value, formulas::Evaluator};
use crate::syntax::Span;
use std::{
    ops::ControlFlow::{self, Continue},
    rc::Rc,
};

impl Monitor<'_> {
    pub(super) fn check_method_frames(&mut self, moment: Moment, method: &Method) -> ControlFlow<()> {
        for (case, places) in method.contract.frames() {
            let held_on_entry = |it: &mut Evaluator| {
                it.in_past = true;
                case.map_or(Some(true), |case| it.truth(case))
            };
            if self.evaluate(moment, held_on_entry) == Some(true) {
                self.check_frame(moment, places, method.span)?;
            }
        }
        Continue(())
    }

    pub(super) fn check_frame(&mut self, moment: Moment, places: &[Location], span: Span) -> ControlFlow<()> {
        let Some(past) = moment.past else { return Continue(()) };
        let fields = past.fields.iter().zip(&moment.machine.stack).enumerate();
        let fields = fields.filter(|(index, _)| !moment.machine.code.program.fields[*index].span.is_unseen());
        let mut holds = fields.filter(|(_, (before, now))| differ(before, now)).all(|(index, _)| {
            places.iter().any(|place| {
                matches!(place, Location::Everything)
                    || matches!(place, Location::Field(field) if field.index() == index)
            })
        });
        let mut behind_lists = Vec::new();
        for (list, fields) in past.objects.iter().filter(|(object, _)| object.class.is_in_library) {
            behind_lists.extend(fields.iter().filter_map(Value::identity));
            holds &= self.evaluate(moment, |it| Some(is_list_kept(it, list, places))) != Some(false);
        }
        for (array, before) in past.arrays.iter().filter(|(array, _)| !behind_lists.contains(&Rc::as_ptr(array).addr()))
        {
            self.work += before.len() as u64 / 4;
            let changed: Vec<usize> =
                (0..before.len()).filter(|index| differ(&before[*index], &array.cells.borrow()[*index])).collect();
            let array = Value::Array(array.clone());
            holds &= changed.into_iter().all(|index| {
                places.iter().any(|place| self.evaluate(moment, |it| covers(it, place, &array, index)) != Some(false))
            });
        }
        let program = moment.machine.code.program;
        let is_old = |object: &Rc<Object>| past.newborn.as_ref().is_none_or(|it| !Rc::ptr_eq(it, object));
        for (object, before) in past.objects.iter().filter(|(object, _)| is_old(object) && !object.class.is_in_library)
        {
            let now = object.fields.borrow().clone();
            for slot in (0..now.len()).filter(|slot| differ(&before[*slot], &now[*slot])) {
                let covers = |it: &mut Evaluator, place: &Location| match place {
                    Location::Member(own, field) if object.class.slot_of(&program[*field]) == Some(slot) => {
                        it.in_past = true;
                        it.value(own)?.is_identical(&Value::Object(object.clone())).ok()
                    }
                    _ => Some(matches!(place, Location::Everything)),
                };
                holds &= places.iter().any(|place| self.evaluate(moment, |it| covers(it, place)) != Some(false));
            }
        }
        self.demand(Some(holds), Duty::Assignable, span)
    }
}

/// Or else it is among the places.
fn is_list_kept(evaluator: &mut Evaluator, list: &Rc<Object>, places: &[Location]) -> bool {
    let now = evaluator.numbers_in(list);
    evaluator.in_past = true;
    let whole = Value::Object(list.clone());
    now == evaluator.numbers_in(list) || places.iter().any(|place| covers(evaluator, place, &whole, 0) != Some(false))
}

fn differ(before: &Value, now: &Value) -> bool {
    match (before, now) {
        (Value::Scalar(a), Value::Scalar(b)) => !a.ty().is_floating() && a != b,
        (Value::Array(_) | Value::Null | Value::Object(_), _) => !before.is_identical(now).unwrap_or(true),
        _ => false,
    }
}

/// Whether a place, as it was on entry, has this element.
fn covers(evaluator: &mut Evaluator, place: &Location, array: &Value, index: usize) -> Option<bool> {
    evaluator.in_past = true;
    Some(match place {
        Location::Everything => true,
        Location::Field(_) | Location::Member(..) => false,
        Location::Elements(own, range) => {
            let range = range.as_ref().map(|(first, last)| Some(evaluator.number(first)?..=evaluator.number(last)?));
            evaluator.value(own)?.is_identical(array).ok()?
                && range.map_or(Some(true), |range| Some(range?.contains(&index.into())))?
        }
        Location::Rows(own) => evaluator
            .value(own)
            .and_then(|rows| evaluator.cells(&rows))?
            .iter()
            .any(|row| row.is_identical(array).unwrap_or(false)),
    })
}
