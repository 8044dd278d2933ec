//! Where a value was written.

use super::{
    Replay,
    bookmark::reachable,
    camera::parts_of,
    follower::{Moment, Notes, Visitor},
    scene::{Spot, ThingKind},
};
use crate::program::library::Builtin;
use crate::run::{Machine, Value, code::Instruction, memory::NEXT_SERIAL};
use std::ops::ControlFlow::{self, Break, Continue};

/// No scene shows a part that lies further on in a set or a map.
const FURTHEST_KEY: usize = 5100;

/// How one part of a thing is found again while the thing changes.
#[derive(Clone)]
enum Key {
    Position(usize),
    /// In a map.
    Name(String),
    /// In a set.
    Element(String),
}

/// Watches one part of a thing, up to a stop.
struct Watcher<'w> {
    id: u32,
    key: &'w Key,
    last_stop: usize,
    thing: Option<Value>,
    content: Option<String>,
    changed_at: Option<usize>,
}

fn content(value: &Value) -> String {
    value.serial().map_or_else(|| value.show(), |id| format!("#{id}"))
}

impl Watcher<'_> {
    /// Whether it differs from the last time.
    fn look(&mut self, machine: &Machine) -> bool {
        if self.thing.is_none() && self.id < NEXT_SERIAL.get() {
            reachable(machine, false, &mut |value| {
                if value.serial() == Some(self.id) {
                    self.thing = Some(value.clone());
                }
            });
        }
        let Some(thing) = &self.thing else { return false };
        let range = if let Key::Position(position) = *self.key { position..position + 1 } else { 0..FURTHEST_KEY };
        let part = parts_of(thing, range, machine.code.program).1.into_iter().find(|part| match self.key {
            Key::Position(position) => part.position == *position,
            Key::Name(name) => part.name == *name,
            Key::Element(element) => content(&part.value) == *element,
        });
        let now = part.map(|part| content(&part.value));
        std::mem::replace(&mut self.content, now) != self.content
    }
}

impl Visitor for Watcher<'_> {
    fn resumed(&mut self, machine: &Machine) {
        self.look(machine);
    }

    fn stop(&mut self, moment: &Moment, notes: &Notes) -> ControlFlow<()> {
        if self.look(moment.machine) {
            self.changed_at = Some(notes.stops);
        }
        if notes.stops < self.last_stop { Continue(()) } else { Break(()) }
    }
}

impl Replay {
    /// The last stop up to `now` at which the spot was written. `None` for a variable that never was.
    pub fn origin(&mut self, spot: Spot, now: usize) -> Option<usize> {
        let writes = &self.timeline.writes;
        let so_far = &writes[..writes.partition_point(|(stop, _)| *stop as usize <= now)];
        let noted = so_far.iter().rfind(|(_, own)| *own == spot).map(|(stop, _)| *stop as usize);
        let Spot::Part(id, position) = spot else { return noted };
        let made = self.stops().partition_point(|stop| stop.next_serial <= id);
        let noted = noted.unwrap_or(made).min(now);
        let Some(key) = self.key_for_watching(id, position, now) else { return Some(noted) };
        Some(self.last_change(id, &key, noted..now).unwrap_or(noted))
    }

    /// `None` where only the program's own code can write.
    fn key_for_watching(&mut self, id: u32, position: u32, now: usize) -> Option<Key> {
        let thing = self.scene(now)?.things.into_iter().find(|thing| thing.id == id)?;
        let slot = thing.slots.into_iter().find(|slot| slot.spot == Some(Spot::Part(id, position)))?;
        let code = self.compiled.borrow_dependent();
        let writes_arrays = |instruction: &Instruction| match instruction {
            Instruction::Library { builtin: builtin @ Builtin::Arrays(_), .. } => builtin.has_effects(),
            _ => false,
        };
        let is_of_the_library =
            || !code.program.classes.iter().any(|it| !it.span.is_in_library() && it.name == thing.ty);
        match thing.kind {
            ThingKind::Map => Some(Key::Name(slot.name)),
            ThingKind::Set => Some(Key::Element(slot.id.map_or(slot.text, |id| format!("#{id}")))),
            ThingKind::Array if !code.program.has_objects() && !code.instructions.iter().any(writes_arrays) => None,
            ThingKind::Object if !is_of_the_library() => None,
            _ => Some(Key::Position(position as usize)),
        }
    }

    /// Goes back from bookmark to bookmark. The range excludes its start, and includes its end.
    fn last_change(&mut self, id: u32, key: &Key, stops: std::ops::Range<usize>) -> Option<usize> {
        // The stop at which a run halts cannot be replayed.
        let halts = self.timeline.last_scene.is_some() && stops.end + 1 == self.stops().len();
        let mut last_stop = stops.end - usize::from(halts && stops.end > 0);
        while last_stop > stops.start {
            let bookmark = self.bookmark_before(last_stop);
            let mut watcher = Watcher { id, key, last_stop, thing: None, content: None, changed_at: None };
            self.play(bookmark, &mut watcher);
            if watcher.changed_at.is_some() {
                return watcher.changed_at.filter(|stop| *stop > stops.start);
            }
            last_stop = self.bookmarks[bookmark].notes.stops.checked_sub(1)?;
        }
        None
    }
}
