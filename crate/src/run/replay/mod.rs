//! A run that the stepper can go back and forth in.
//!
//! In come a program and its inputs; out comes the [`Scene`] at any stop. The program runs once to list its stops, and
//! leaves bookmarks on the way: copies of the machine's state. Any stop is then reached by running on from the bookmark
//! before it, so a jump is quick however long the run is. Start at [`Replay`], then `follower.rs`.

mod bookmark;
mod camera;
mod follower;
mod indices;
mod origin;
mod scene;
mod timeline;
mod turns;

pub use scene::{Event, Frame, Link, Scene, Slot, Spot, Thing, ThingKind};
pub use timeline::{Finale, Stop};
pub use turns::{Turn, Turns};

use super::{
    Code, Console, Inputs, Machine, Misconception, Monitor, Observer, Options, compile::compile_for_stepper,
    memory::NEXT_SERIAL, objects::Heap, snapshot::Outline,
};
use crate::program::{MethodId, Program};
use bookmark::Bookmark;
use camera::Photographer;
use follower::{Follower, Notes, Visitor};
use timeline::{Surveyor, Timeline};

/// A mistaken run is often endless.
const MAX_MISTAKEN_STEPS: u64 = 2_000_000;

self_cell::self_cell!(
    struct Compiled {
        owner: Program,
        #[covariant]
        dependent: Code,
    }
);

/// All that decides a run, but for the program.
#[derive(Clone)]
pub struct Setup {
    pub entry: MethodId,
    pub options: Options,
    pub inputs: Inputs,
    pub console: Console,
}

pub struct Replay {
    compiled: Compiled,
    setup: Setup,
    timeline: Timeline,
    /// In the order of the run. The first is its start.
    bookmarks: Vec<Bookmark>,
    /// It knows the bookmarks' objects, so it passes from one machine to the next.
    heap: Heap,
    /// The output and the error output of the whole run.
    printed: [Vec<u16>; 2],
}

impl Setup {
    /// One run with the stepper's steps, as Java has it or as someone with this belief would.
    pub fn observe(&self, program: &Program, belief: Option<Misconception>, observer: &mut dyn Observer) {
        let code = compile_for_stepper(program, self.entry, Options { misconception: belief, ..self.options });
        let mut machine = Machine::new(&code);
        machine.connect(self.console.clone());
        if belief.is_some() {
            machine.step_limit = MAX_MISTAKEN_STEPS;
        }
        machine.run(&mut Monitor::new(&self.inputs, observer));
    }
}

impl Replay {
    pub fn new(program: Program, setup: Setup) -> Self {
        let compiled = Compiled::new(program, |program| compile_for_stepper(program, setup.entry, setup.options));
        let mut machine = Machine::new(compiled.borrow_dependent());
        machine.connect(setup.console.clone());
        NEXT_SERIAL.set(0);
        machine.begin();
        // What the monitor remembers is in no bookmark, so a checked run is always repeated from its start.
        let mut surveyor = Surveyor::new(Bookmark::of(&machine, &Notes::default()), !setup.options.contracts);
        let mut follower = Follower { notes: Notes::default(), visitor: &mut surveyor };
        let mut monitor = Monitor::new(&setup.inputs, &mut follower);
        monitor.explanation = Some(Default::default());
        let ending = machine.go_on(&mut monitor);
        let watched = monitor.conclude(&ending);
        let explanation = monitor.explanation.take().unwrap_or_default();
        let notes = follower.notes;
        let (timeline, bookmarks) = surveyor.finish(&machine, &notes, &ending, &watched, explanation);
        let heap = std::mem::take(&mut machine.heap);
        let printed = [machine.streams.output, machine.streams.errors];
        Self { compiled, setup, timeline, bookmarks, heap, printed }
    }

    /// There is at least one.
    pub fn stops(&self) -> &[Stop] {
        &self.timeline.stops
    }

    pub fn finale(&self) -> &Finale {
        &self.timeline.finale
    }

    /// Its steps are counted as stops.
    pub fn outline(&self) -> &Outline {
        &self.timeline.outline
    }

    /// `None` beyond the last stop.
    pub fn scene(&mut self, stop: usize) -> Option<Scene> {
        if let Some(last) = self.timeline.last_scene.as_ref().filter(|_| stop + 1 == self.stops().len()) {
            return Some(last.clone());
        }
        let mut photographer = Photographer::new(stop);
        // The stop before it shows what has changed.
        self.play(self.bookmark_before(stop.saturating_sub(1)), &mut photographer);
        photographer.scene
    }

    /// The position of the last bookmark from which a run gets to this stop.
    fn bookmark_before(&self, stop: usize) -> usize {
        self.bookmarks.partition_point(|bookmark| bookmark.notes.stops <= stop).saturating_sub(1)
    }

    /// Runs on from a bookmark, until the visitor has seen enough.
    fn play(&mut self, bookmark: usize, visitor: &mut dyn Visitor) {
        let bookmark = &self.bookmarks[bookmark];
        let mut machine = Machine::new(self.compiled.borrow_dependent());
        machine.heap = std::mem::take(&mut self.heap);
        bookmark.restore(&mut machine, &self.printed);
        visitor.resumed(&machine);
        let mut follower = Follower { notes: bookmark.notes.clone(), visitor };
        machine.go_on(&mut Monitor::new(&self.setup.inputs, &mut follower));
        self.heap = std::mem::take(&mut machine.heap);
    }
}
