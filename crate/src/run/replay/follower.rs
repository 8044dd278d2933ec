//! Turns what the machine tells into stops, and remembers what has happened since the last one.

use super::scene::{Event, Spot};
use crate::run::{
    Machine, Observer, Step, StepKind, Value,
    code::{Detail, Note, Place},
};
use crate::syntax::Span;
use std::ops::ControlFlow::{self, Continue};

/// For one step.
const MAX_PARTS: usize = 40;
const MAX_TOUCHES: usize = 200;

#[derive(Clone, Default)]
pub(super) struct Notes {
    /// How many stops lie behind.
    pub stops: usize,
    /// How many turns have begun, and loops ended.
    pub marks: usize,
    /// The length of the output at the last stop.
    pub printed: usize,
    pub read: Vec<Spot>,
    pub written: Vec<Spot>,
    /// What each frame has worked out since its last step, with the frame's depth. Outer frames come first.
    pub parts: Vec<(usize, Span, Value)>,
    /// The depths and the places of calls whose methods have returned. A `finally` block can still be running there.
    returning_to: Vec<(usize, Span)>,
}

pub(super) struct Moment<'m> {
    pub event: Event,
    pub span: Span,
    pub value: &'m Value,
    /// Before a call, the machine has one frame more than this.
    pub depth: usize,
    pub machine: &'m Machine<'m>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum LoopMark {
    Begins,
    Turn,
    Ends,
}

pub(super) trait Visitor {
    /// The machine has been set to a bookmark.
    fn resumed(&mut self, _: &Machine) {}

    fn stop(&mut self, _: &Moment, _: &Notes) -> ControlFlow<()>;

    fn mark(&mut self, _: LoopMark, _: &Notes, _: &Machine) -> ControlFlow<()> {
        Continue(())
    }

    /// The method at this depth returns, after its `finally` blocks.
    fn settled(&mut self, _result: &Value, _depth: usize) {}

    /// A step is over, and the run could go on from a copy of this state.
    fn passed(&mut self, _: &Notes, _: &Machine) {}
}

pub(super) struct Follower<'v> {
    pub notes: Notes,
    pub visitor: &'v mut dyn Visitor,
}

fn spot_of(place: Place, machine: &Machine) -> Option<Spot> {
    let base = machine.top().base;
    let value = |slot: crate::run::code::Slot| &machine.stack[slot.address(base)];
    Some(match place {
        Place::Variable(slot) => Spot::Variable(slot.address(base) as u32),
        Place::Element { array, index, .. } => Spot::Part(value(array).serial()?, value(index).to_int() as u32),
        Place::Field { object, field } => Spot::Part(value(object).serial()?, field),
    })
}

fn add(spots: &mut Vec<Spot>, spot: Option<Spot>) {
    spots.extend(spot.filter(|_| spots.len() < MAX_TOUCHES));
}

impl Notes {
    /// Of the frame at this depth.
    pub fn parts_at(&self, depth: usize) -> &[(usize, Span, Value)] {
        let outer = self.parts.partition_point(|(own, ..)| *own < depth);
        &self.parts[outer..self.parts.partition_point(|(own, ..)| *own <= depth)]
    }

    fn forget_parts_from(&mut self, depth: usize) {
        self.parts.truncate(self.parts.partition_point(|(own, ..)| *own < depth));
    }
}

impl Follower<'_> {
    fn stop(&mut self, moment: &Moment) -> ControlFlow<()> {
        self.visitor.stop(moment, &self.notes)?;
        let notes = &mut self.notes;
        notes.stops += 1;
        notes.printed = moment.machine.output().len();
        notes.read.clear();
        notes.written.clear();
        notes.returning_to.retain(|(depth, _)| *depth < moment.depth);
        Continue(())
    }

    fn part(&mut self, value: &Value, machine: &Machine) -> ControlFlow<()> {
        let depth = machine.depth();
        let span = machine.current_span();
        self.notes.forget_parts_from(depth + 1);
        // An array or an object can still change, and it is drawn anyway.
        if self.notes.parts_at(depth).len() < MAX_PARTS && (value.identity().is_none() || value.is_an_enum_constant()) {
            self.notes.parts.push((depth, span, value.clone()));
        }
        match self.notes.returning_to.contains(&(depth, span)) {
            true => self.stop(&Moment { event: Event::Back, span, value, depth, machine }),
            false => Continue(()),
        }
    }

    fn mark(&mut self, mark: LoopMark, machine: &Machine) -> ControlFlow<()> {
        self.visitor.mark(mark, &self.notes, machine)?;
        self.notes.marks += usize::from(mark != LoopMark::Begins);
        Continue(())
    }
}

impl Observer for Follower<'_> {
    fn step(&mut self, &Step { kind, span, value, machine }: &Step) -> ControlFlow<()> {
        let depth = machine.depth();
        let caller = (depth > 1).then(|| (depth - 1, machine.position(depth - 2)));
        if kind == StepKind::Call {
            self.notes.forget_parts_from(depth);
            // A call that is only implied has no place in the text.
            if let Some((depth, span)) = caller.filter(|(_, site)| site.start < site.end) {
                self.stop(&Moment { event: Event::Calling, span, value, depth, machine })?;
            }
            let parameters = machine.addresses(depth - 1).into_iter();
            self.notes.written.extend(parameters.map(|(_, address)| Spot::Variable(address as u32)));
        }
        self.stop(&Moment { event: Event::Step(kind), span, value, depth, machine })?;
        self.notes.forget_parts_from(depth);
        self.notes.returning_to.extend(caller.filter(|_| kind == StepKind::Return));
        // An exception is told of while the machine looks for its handler.
        if kind != StepKind::Throw {
            self.visitor.passed(&self.notes, machine);
        }
        Continue(())
    }

    fn note(&mut self, Note(detail): Note, machine: &Machine) -> ControlFlow<()> {
        match detail {
            Detail::Part(slot) => self.part(&machine.stack[slot.address(machine.top().base)], machine)?,
            Detail::Read(place) => add(&mut self.notes.read, spot_of(place, machine)),
            Detail::Written(place) => add(&mut self.notes.written, spot_of(place, machine)),
            Detail::Settled(slot) => {
                self.visitor.settled(&machine.stack[slot.address(machine.top().base)], machine.depth())
            }
            Detail::LoopBegins => self.mark(LoopMark::Begins, machine)?,
            Detail::TurnBegins => self.mark(LoopMark::Turn, machine)?,
            Detail::LoopEnds => self.mark(LoopMark::Ends, machine)?,
        }
        Continue(())
    }
}
