//! A table of the variables at each turn of a loop.

use super::{
    Replay,
    follower::{LoopMark, Moment, Notes, Visitor},
};
use crate::run::{Machine, Value};
use crate::syntax::Span;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow::{self, Break, Continue};

/// The latest ones.
const SHOWN_TURNS: usize = 20;
/// The innermost loop, and the one around it.
const SHOWN_LOOPS: usize = 2;
/// Of a loop whose turns are long, only as many are shown as lie within so many bookmarks' reach.
const MAX_REPLAYS: usize = 5;
const LONG_VALUE: usize = 11;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    /// From 1. `None` is the state after the loop.
    pub number: Option<usize>,
    /// The first stop in it.
    pub stop: usize,
    pub cells: Vec<Option<String>>,
}

/// The values as each turn begins.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turns {
    pub span: Span,
    /// The variables that change. Until there are two rows to tell by, all of them.
    pub columns: Vec<String>,
    pub rows: Vec<Turn>,
}

type State = Vec<(String, String)>;

/// An object is there under its own name too, since its variable can be `null` in another turn.
fn state(machine: &Machine) -> State {
    let mut state = machine.shown_variables(false);
    for (name, value) in machine.visible() {
        if let (Value::Object(object), false) = (value, state.iter().any(|(own, _)| *own == name)) {
            state.push((name, format!("{}(…)", object.class.name)));
        }
    }
    state
}

/// Collects the states at some marks, which are in the order of the run.
struct Collector<'c> {
    wanted: &'c [usize],
    states: Vec<State>,
}

impl Visitor for Collector<'_> {
    fn stop(&mut self, _: &Moment, _: &Notes) -> ControlFlow<()> {
        Continue(())
    }

    fn mark(&mut self, mark: LoopMark, notes: &Notes, machine: &Machine) -> ControlFlow<()> {
        if mark != LoopMark::Begins && self.wanted.get(self.states.len()) == Some(&notes.marks) {
            self.states.push(state(machine));
        }
        if self.states.len() < self.wanted.len() { Continue(()) } else { Break(()) }
    }
}

fn columns(states: &[State]) -> Vec<String> {
    let all = states.first().into_iter().flatten();
    let changes = |variable: &&(String, String)| states.iter().any(|state| !state.contains(variable));
    let shows_all = !all.clone().any(|variable| changes(&variable));
    let mut names: Vec<String> = all.filter(|it| shows_all || changes(it)).map(|(name, _)| name.clone()).collect();
    let is_later = |name: &String| states.first().is_some_and(|first| first.iter().all(|(own, _)| own != name));
    for (name, _) in states.iter().flatten() {
        if is_later(name) && !names.contains(name) {
            names.push(name.clone());
        }
    }
    // An array would push the counters out of sight.
    let is_long = |name: &String| states.iter().flatten().any(|(own, value)| own == name && value.len() > LONG_VALUE);
    let (long, short): (Vec<_>, Vec<_>) = names.into_iter().partition(is_long);
    [short, long].concat()
}

impl Replay {
    /// For the loops that are under way at this stop, or else for the last one. No row tells of what is still to come.
    pub fn turns(&mut self, stop: usize) -> Vec<Turns> {
        let innermost = self.stops().get(stop).and_then(|stop| stop.loop_run);
        let runs = std::iter::successors(innermost, |run| self.timeline.loops[*run as usize].outer);
        let runs: Vec<u32> = runs.take(SHOWN_LOOPS).collect();
        runs.into_iter().map(|run| self.table(run as usize, stop)).filter(|table| !table.rows.is_empty()).collect()
    }

    fn table(&mut self, run: usize, stop: usize) -> Turns {
        let run = &self.timeline.loops[run];
        let span = run.span;
        let turns = run.marks.len() - usize::from(run.has_ended);
        // A loop's end follows its last stop with nothing in between, and a turn can begin with an assignment.
        let begun = run.marks[..turns].partition_point(|(_, next)| *next as usize <= stop);
        let is_over = run.has_ended && begun == turns && run.marks[turns].1 as usize <= stop + 1;
        let end = begun + usize::from(is_over);
        let first = end.saturating_sub(SHOWN_TURNS);
        let marks = run.marks[first..end].to_vec();
        let states = self.states_at(&marks.iter().map(|(mark, _)| *mark as usize).collect::<Vec<_>>());
        let columns = columns(&states);
        let row = |(state, (position, (_, next))): (&State, (usize, &(u32, u32)))| Turn {
            number: (position < turns).then_some(position + 1),
            stop: (*next as usize).min(stop),
            cells: columns
                .iter()
                .map(|name| state.iter().find(|(own, _)| own == name).map(|it| it.1.clone()))
                .collect(),
        };
        let shown = (first..end).zip(&marks).skip(marks.len() - states.len());
        let rows = states.iter().zip(shown).map(row).collect();
        Turns { span, columns, rows }
    }

    /// The states at the last ones of these marks.
    fn states_at(&mut self, mut marks: &[usize]) -> Vec<State> {
        let mut states = Vec::new();
        for _ in 0..MAX_REPLAYS {
            let Some(last) = marks.last() else { break };
            let bookmark = self.bookmarks.partition_point(|bookmark| bookmark.notes.marks <= *last) - 1;
            let (earlier, wanted) =
                marks.split_at(marks.partition_point(|it| *it < self.bookmarks[bookmark].notes.marks));
            let mut collector = Collector { wanted, states: Vec::new() };
            self.play(bookmark, &mut collector);
            states.splice(..0, collector.states);
            marks = earlier;
        }
        states
    }
}
