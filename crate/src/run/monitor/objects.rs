//! Checks class invariants and where `null` may be, at the calls at which a proof asks for them.

use super::{Moment, Monitor};
use crate::program::{ClassInvariant, Duty, FieldId, Method, MethodKind, Ownership, Program};
use crate::run::{Machine, Object, Value, formulas::Evaluator, saved::Saved};
use crate::syntax::Span;
use std::{
    ops::ControlFlow::{self, Break, Continue},
    rc::Rc,
};

/// The object that the frame so many below the innermost one constructs.
fn constructed(machine: &Machine, below: usize) -> Option<Rc<Object>> {
    let frame = machine.frames.iter().rev().nth(below)?;
    match machine.stack.get(frame.base) {
        Some(Value::Object(object)) if machine.code.program[frame.method].kind == MethodKind::Constructor => {
            Some(object.clone())
        }
        _ => None,
    }
}

pub(super) fn newborn(machine: &Machine) -> Option<Rc<Object>> {
    constructed(machine, 0)
}

/// Whether the innermost frame is for a `this(…)` or a `super(…)`.
fn is_delegated(machine: &Machine) -> bool {
    constructed(machine, 0).zip(constructed(machine, 1)).is_some_and(|(own, outer)| Rc::ptr_eq(&own, &outer))
}

fn has_null(value: &Value) -> bool {
    match value {
        Value::Array(array) => array.element.is_reference() && array.cells.borrow().iter().any(has_null),
        other => matches!(other, Value::Null),
    }
}

/// Whether inputs share what the program never lets anything share.
fn shares_too_much(program: &Program, state: &Saved, parameters: &[Value]) -> bool {
    let elsewhere = state.fields.iter().chain(parameters).chain(state.arrays.iter().flat_map(|(_, cells)| cells));
    let mut holders: Vec<(usize, Option<Ownership>)> =
        elsewhere.filter_map(|value| Some((value.identity()?, None))).collect();
    for (object, values) in &state.objects {
        let fields: Vec<FieldId> =
            program.class_of(object.class.ty).map(|class| program.members_of(class)).unwrap_or_default();
        let held = |field: FieldId| {
            Some((values[object.class.slot_of(&program[field])?].identity()?, program.ownership(field)))
        };
        holders.extend(fields.into_iter().filter_map(held));
    }
    holders.sort();
    holders
        .windows(2)
        .any(|pair| pair[0].0 == pair[1].0 && (pair[0].1.is_some() || pair[1].1 == Some(Ownership::Hidden)))
}

impl Monitor<'_> {
    /// The first invariant that is not known to hold, if any, with its object. One that is false comes first.
    fn doubtful<'i>(
        &mut self,
        moment: Moment,
        method: &'i Method,
        with_newborn: bool,
    ) -> Option<(&'i ClassInvariant, Value, Option<bool>)> {
        let machine = moment.machine;
        let unfinished = newborn(machine).filter(|_| !with_newborn);
        let variables = machine.stack[machine.top().base..].iter().take(method.slots as usize);
        let roots =
            machine.field_values().iter().chain(variables).chain(moment.result).chain(self.supply.objects.values());
        let mut objects = reachable(roots.cloned().collect(), &mut self.work);
        objects.retain(|object| unfinished.as_ref().is_none_or(|it| !Rc::ptr_eq(it, object)));
        let mut undecided = None;
        for invariant in &method.contract.invariants {
            let own = objects
                .iter()
                .filter(|object| invariant.this.is_some() && object.class.ancestors.contains(&invariant.class));
            for subject in own.cloned().map(Value::Object).chain(invariant.this.is_none().then_some(Value::Unset)) {
                match self.evaluate(moment, |it| about(it, invariant, &subject).truth(&invariant.formula)) {
                    Some(true) => {}
                    Some(false) => return Some((invariant, subject, Some(false))),
                    None => undecided = Some((&**invariant, subject, None)),
                }
            }
        }
        undecided
    }

    fn check_invariants(
        &mut self,
        moment: Moment,
        method: &Method,
        with_newborn: bool,
        duty: Duty,
        span: Span,
    ) -> ControlFlow<()> {
        if method.contract.invariants.is_empty() {
            return Continue(());
        }
        let Some((invariant, subject, holds)) = self.doubtful(moment, method, with_newborn) else {
            return self.demand(None, duty, span);
        };
        let flow = self.demand(holds, if invariant.non_null.is_some() { Duty::FieldNotNull } else { duty }, span);
        if self.watched.broken.is_some() && self.explanation.is_some() {
            self.explanation =
                self.evaluate(moment, |it| Some(about(it, invariant, &subject).explain(&invariant.formula)));
        }
        flow
    }

    /// A run shows nothing unless its inputs are ones that the proof allows.
    fn assume_of_inputs(&mut self, moment: Moment, method: &Method, passes_null: bool) -> ControlFlow<()> {
        let machine = moment.machine;
        let program = machine.code.program;
        let state = self.photograph(machine);
        let inputs = program.input_fields(machine.code.entry);
        let finds_null = inputs
            .into_iter()
            .any(|field| matches!(state.fields[field.index()], Value::Null) && !program.is_nullable(field));
        let is_impossible =
            passes_null || finds_null || shares_too_much(program, &state, &state.locals[..method.parameters.len()]);
        self.watched.ruled_out_by = match is_impossible {
            true => Some(method.span.seen()),
            false => self.doubtful(moment, method, false).map(|(invariant, ..)| invariant.formula.span),
        };
        if self.watched.ruled_out_by.is_some() { Break(()) } else { Continue(()) }
    }

    pub(super) fn enter_with_objects(&mut self, moment: Moment, method: &Method, site: Span) -> ControlFlow<()> {
        let machine = moment.machine;
        let program = machine.code.program;
        let is_first = machine.frames.len() == 1;
        let mut passed = method.parameters.iter().zip(&machine.stack[machine.top().base..]);
        let passes_null =
            passed.any(|(local, value)| !method.contract.nullable_parameters.contains(local) && has_null(value));
        match () {
            () if method.kind == MethodKind::ClassInitializer => Continue(()),
            () if is_first && program.starts_afresh(machine.code.entry) => {
                self.check_invariants(moment, method, false, Duty::ClassInvariantAtCall, method.span)
            }
            () if is_first => self.assume_of_inputs(moment, method, passes_null),
            () if !method.contract.is_given() => Continue(()),
            () => {
                self.demand(Some(!passes_null), Duty::NoNullPassed, site)?;
                if is_delegated(machine) {
                    Continue(())
                } else {
                    self.check_invariants(moment, method, false, Duty::ClassInvariantAtCall, site)
                }
            }
        }
    }

    fn is_proved_by_itself(machine: &Machine, method: &Method) -> bool {
        let stands_alone = machine.frames.len() == 1 || method.kind == MethodKind::ClassInitializer;
        machine.code.program.proves_objects()
            && method.body.is_some()
            && (stands_alone || method.contract.is_given() && !is_delegated(machine))
    }

    pub(super) fn leave_with_objects(&mut self, moment: Moment, method: &Method) -> ControlFlow<()> {
        if !Self::is_proved_by_itself(moment.machine, method) {
            return Continue(());
        }
        let is_null = matches!(moment.result, Some(Value::Null));
        self.demand(Some(!is_null || method.contract.may_return_null), Duty::ResultNotNull, method.span.seen())?;
        self.check_invariants(moment, method, true, Duty::ClassInvariant, method.span.seen())
    }

    pub(super) fn leave_by_exception(&mut self, moment: Moment, method: &Method) -> ControlFlow<()> {
        match Self::is_proved_by_itself(moment.machine, method) {
            true => self.check_invariants(moment, method, false, Duty::ClassInvariant, method.span.seen()),
            false => Continue(()),
        }
    }
}

fn about<'a, 'e>(
    evaluator: &'a mut Evaluator<'e>,
    invariant: &ClassInvariant,
    subject: &Value,
) -> &'a mut Evaluator<'e> {
    evaluator.given.extend(invariant.this.map(|this| (this, subject.clone())));
    evaluator
}

fn reachable(mut pending: Vec<Value>, work: &mut u64) -> Vec<Rc<Object>> {
    let mut seen = std::collections::HashSet::new();
    let mut found = Vec::new();
    while let Some(value) = pending.pop() {
        *work += 1;
        match &value {
            _ if !value.identity().is_some_and(|identity| seen.insert(identity)) => {}
            Value::Object(object) => {
                pending.extend(object.fields.borrow().iter().cloned());
                found.push(object.clone());
            }
            Value::Array(array) if array.element.is_reference() => pending.extend(array.cells.borrow().iter().cloned()),
            _ => {}
        }
    }
    found
}
