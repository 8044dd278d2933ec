//! Takes the scene from a machine that has stopped.

use super::{
    follower::{Moment, Notes, Visitor},
    indices,
    scene::{Event, Frame, Link, Scene, Slot, Spot, Thing, ThingKind},
};
use crate::extent;
use crate::program::{Program, Type};
use crate::run::{Machine, Object, Step, StepKind, Value, objects::Contents, snapshot::is_drawn, to_utf8};
use std::ops::ControlFlow::{self, Break, Continue};

/// What lies beyond these is abbreviated.
const SHOWN_FRAMES: usize = 12;
const SHOWN_THINGS: usize = 40;
const SHOWN_CELLS: usize = 100;
const SHOWN_ROWS: usize = 20;
const SHOWN_OUTPUT: usize = 4000;
/// A collection is read from its start, so a part that lies further on is not shown.
const FURTHEST_IN_A_COLLECTION: usize = 5000;
/// How the names of fields begin that lead back in a list or a tree.
const BACKWARD_NAMES: [&str; 8] = ["prev", "pred", "parent", "back", "before", "vor", "vater", "eltern"];

struct Camera<'c> {
    program: &'c Program,
    notes: &'c Notes,
    /// The id of a thing, the name of a variable that is used as its index, and that variable's value.
    pointers: Vec<(u32, String, usize)>,
    /// Those that get a box.
    found: Vec<Value>,
}

/// One part of a thing.
pub(super) struct Part {
    pub name: String,
    pub position: usize,
    pub value: Value,
    link: Option<Link>,
}

fn link(object: &Object, name: &str, ty: Type, program: &Program) -> Option<Link> {
    let is_own = program.class_of(ty).is_some_and(|class| !program[class].span.is_in_library());
    let is_backward = BACKWARD_NAMES.iter().any(|start| name.to_ascii_lowercase().starts_with(start));
    (is_own && program.is_a(object.class.ty, program.erasure(ty))).then_some(if is_backward {
        Link::Backward
    } else {
        Link::Onward
    })
}

fn fields(object: &Object, all: Vec<(String, Value)>, program: &Program) -> Vec<Part> {
    let mut slots = object.class.fields.iter().enumerate().filter(|(_, field)| field.is_shown);
    let part = |(order, (name, value)): (usize, (String, Value))| match slots.next() {
        Some((position, field)) => Part { link: link(object, &name, field.ty, program), name, position, value },
        None => Part { name, position: order, value, link: None },
    };
    all.into_iter().enumerate().map(part).collect()
}

/// The kind of a thing, and its parts in a range. An object gives all its fields.
pub(super) fn parts_of(thing: &Value, range: std::ops::Range<usize>, program: &Program) -> (ThingKind, Vec<Part>) {
    let numbered = |(value, position): (Value, usize)| Part { name: position.to_string(), position, value, link: None };
    let first = range.start;
    match thing {
        Value::Array(array) => {
            let cells = array.cells.borrow();
            (ThingKind::Array, cells.iter().skip(first).cloned().zip(range).map(numbered).collect())
        }
        Value::Object(object) if extent::is_full() => match object.contents(range.end) {
            Contents::Elements(all) => {
                let is_unordered = object.class.is_a_set || object.class.name == "PriorityQueue";
                let kind = if is_unordered { ThingKind::Set } else { ThingKind::List };
                (kind, all.into_iter().skip(first).zip(range).map(numbered).collect())
            }
            Contents::Entries(all) => {
                let entry = |((key, value), position): ((Value, Value), usize)| Part {
                    name: key.show(),
                    position,
                    value,
                    link: None,
                };
                (ThingKind::Map, all.into_iter().skip(first).zip(range).map(entry).collect())
            }
            Contents::Fields(all) => (ThingKind::Object, fields(object, all, program)),
            Contents::Like(builder) => parts_of(&builder, range, program),
            _ => (ThingKind::Object, Vec::new()),
        },
        Value::Builder(builder) => {
            let value = Value::text(builder.units.borrow().clone());
            (ThingKind::Object, vec![Part { name: String::new(), position: 0, value, link: None }])
        }
        _ => (ThingKind::Object, Vec::new()),
    }
}

/// A builder has one, so that two names for it do not look like two strings.
fn has_a_box(value: &Value) -> bool {
    match value {
        Value::Object(object) if extent::is_full() && matches!(object.contents(0), Contents::Like(_)) => true,
        _ => is_drawn(value) || matches!(value, Value::Builder(_)),
    }
}

impl Camera<'_> {
    fn slot(&mut self, name: String, value: &Value, spot: Option<Spot>) -> Slot {
        let is_found = |found: &[Value]| found.iter().any(|known| known.serial() == value.serial());
        if !is_found(&self.found) && self.found.len() < SHOWN_THINGS && has_a_box(value) {
            self.found.push(value.clone());
        }
        let target = value.serial().filter(|_| is_found(&self.found));
        let is_in = |spots: &[Spot]| spot.is_some_and(|spot| spots.contains(&spot));
        Slot {
            name,
            text: if target.is_some() { String::new() } else { value.show() },
            target,
            id: value.serial(),
            link: None,
            spot,
            is_read: is_in(&self.notes.read),
            is_written: is_in(&self.notes.written),
        }
    }

    /// The position in a long thing that has to be in view. An index is often just past the cell of interest.
    fn focus(&self, id: u32) -> usize {
        let inside = |spot: &Spot| match *spot {
            Spot::Part(owner, position) if owner == id => Some(position as usize),
            _ => None,
        };
        let touched = self.notes.written.iter().chain(&self.notes.read).find_map(inside);
        let pointed =
            || self.pointers.iter().find(|(owner, ..)| *owner == id).map(|(.., position)| position.saturating_sub(1));
        touched.or_else(pointed).unwrap_or(0)
    }

    fn thing(&mut self, value: &Value) -> Thing {
        let id = value.serial().unwrap_or(0);
        let (ty, length, reach) = match value {
            Value::Array(array) => (self.program.type_name(array.element.array()), Some(value.size()), usize::MAX),
            Value::Object(object) if extent::is_full() => {
                (object.class.name.clone(), object.count(), FURTHEST_IN_A_COLLECTION)
            }
            Value::Builder(_) => (self.program.type_name(Type::BUILDER), None, 0),
            _ => return Thing::default(),
        };
        let has_rows = value.as_array().is_some_and(|array| array.element.is_array());
        let room = if has_rows { SHOWN_ROWS } else { SHOWN_CELLS };
        let first = self.focus(id).min(length.unwrap_or(0).saturating_sub(1)).min(reach) / room * room;
        let (kind, parts) = parts_of(value, first..first + room, self.program);
        let first = if kind == ThingKind::Object { 0 } else { first };
        let length = length.filter(|_| kind != ThingKind::Object).unwrap_or(parts.len());
        let own = self.pointers.iter().filter(|(owner, _, position)| *owner == id && *position <= length);
        let pointers = own.map(|(_, name, position)| (name.clone(), *position)).collect();
        let slot = |Part { name, position, value, link }| Slot {
            link,
            ..self.slot(name, &value, Some(Spot::Part(id, position as u32)))
        };
        Thing { id, kind, ty, length, first, pointers, slots: parts.into_iter().map(slot).collect() }
    }

    fn frame(&mut self, machine: &Machine, number: usize) -> Frame {
        let program = self.program;
        let method = machine.method(number);
        let is_no_words = |(id, address): &(_, usize)| {
            let is_words = number == 0 && method.parameters == [*id] && program[*id].ty == Type::STRING.array();
            is_words && machine.stack[*address].size() == 0
        };
        let variables = machine.addresses(number).into_iter().filter(|variable| !is_no_words(variable));
        let slot = |(id, address): (crate::program::LocalId, usize)| {
            self.slot(program[id].name.clone(), &machine.stack[address], Some(Spot::Variable(address as u32)))
        };
        Frame { method: method.name.clone(), depth: number + 1, slots: variables.map(slot).collect(), result: None }
    }

    fn statics(&mut self, machine: &Machine) -> Vec<Slot> {
        let address = |value: &Value| machine.field_values().iter().position(|own| std::ptr::eq(own, value));
        let slot = |(name, field): (String, crate::run::Variable)| {
            self.slot(name, field.value, address(field.value).map(|address| Spot::Variable(address as u32)))
        };
        machine.fields().into_iter().map(slot).collect()
    }
}

fn longest_name(program: &Program) -> usize {
    let locals = program.locals.iter().map(|local| (&local.name, local.span));
    let statics = program.fields.iter().filter(|field| field.is_static).map(|field| (&field.name, field.span));
    locals.chain(statics).filter(|(_, span)| !span.is_unseen()).map(|(name, _)| name.chars().count()).max().unwrap_or(0)
}

pub(super) fn scene(&Moment { event, span, value, depth, machine }: &Moment, notes: &Notes) -> Scene {
    let pointers = indices::pointers(machine, depth - 1);
    let mut camera = Camera { program: machine.code.program, notes, pointers, found: Vec::new() };
    let has_value = !matches!(value, Value::Unset);
    let is_pending = matches!(event, Event::Step(kind) if Step { kind, span, value, machine }.is_pending_return());
    let is_result = has_value && !is_pending && matches!(event, Event::Back | Event::Step(StepKind::Return));
    let result = is_result.then(|| camera.slot(String::new(), value, None));
    // Where not all things get a box, those of the innermost frame come first.
    let shown = (0..depth).rev().filter(|frame| *frame == 0 || frame + SHOWN_FRAMES > depth);
    let mut frames: Vec<Frame> = shown.map(|number| camera.frame(machine, number)).collect();
    frames[0].result = result;
    frames.reverse();
    let statics = camera.statics(machine);
    let mut things = Vec::new();
    while let Some(value) = camera.found.get(things.len()).cloned() {
        things.push(camera.thing(&value));
    }
    let (earlier, added) = machine.output().split_at(notes.printed.min(machine.output().len()));
    let tail = |units: &[u16]| to_utf8(&units[units.len().saturating_sub(SHOWN_OUTPUT)..]);
    Scene {
        event,
        span,
        value: if event == Event::Calling {
            Some(machine.call_text(depth))
        } else {
            has_value.then(|| value.show_briefly())
        },
        is_pending,
        statics,
        frames,
        things,
        longest_name: longest_name(machine.code.program),
        parts: notes.parts_at(depth).iter().map(|(_, span, value)| (*span, value.show())).collect(),
        output: (tail(earlier), tail(added)),
        error_output: tail(machine.error_output()),
    }
}

/// The library writes with no note, so that shows only in what differs.
fn mark_differences(now: &mut Scene, before: &Scene) {
    let is_same = |one: &Slot, other: &Slot| one.id == other.id && (one.id.is_some() || one.text == other.text);
    for thing in &mut now.things {
        let Some(earlier) = before.things.iter().find(|it| it.id == thing.id && it.first == thing.first) else {
            continue;
        };
        for slot in &mut thing.slots {
            let mut counterparts =
                earlier.slots.iter().filter(|it| thing.kind == ThingKind::Set || it.name == slot.name);
            slot.is_written |= !counterparts.any(|it| is_same(it, slot));
        }
    }
}

/// Stops a replay at one stop.
pub(super) struct Photographer {
    wanted: usize,
    before: Option<Scene>,
    pub scene: Option<Scene>,
}

impl Photographer {
    pub fn new(wanted: usize) -> Self {
        Self { wanted, before: None, scene: None }
    }
}

impl Visitor for Photographer {
    fn stop(&mut self, moment: &Moment, notes: &Notes) -> ControlFlow<()> {
        if notes.stops + 1 == self.wanted {
            self.before = Some(scene(moment, notes));
        }
        if notes.stops < self.wanted {
            return Continue(());
        }
        let mut now = scene(moment, notes);
        if let Some(before) = self.before.take() {
            mark_differences(&mut now, &before);
            // An `assert` has worked out its condition one step before it throws.
            let is_its_test = before.event == Event::Step(StepKind::Condition) && now.span.contains(before.span);
            if now.event == Event::Step(StepKind::Throw) && is_its_test {
                now.parts.splice(..0, before.parts);
            }
        }
        self.scene = Some(now);
        Break(())
    }
}
