//! The first run: it lists the stops, the writes and the loops, and leaves the bookmarks.

use super::{
    bookmark::Bookmark,
    camera,
    follower::{LoopMark, Moment, Notes, Visitor},
    scene::{Event, Scene, Spot},
};
use crate::program::Duty;
use crate::run::{
    Ending, Machine, Observer, Step, Value, Watched,
    formulas::Explanation,
    memory::{self, NEXT_SERIAL},
    snapshot::Outline,
};
use crate::syntax::{Diagnostic, Span};
use std::ops::ControlFlow::{self, Continue};

/// The fewest instructions between two bookmarks.
const LEAST_SPACING: u64 = 40_000;
/// So many instructions take about as long as the copy of one value.
const COST_OF_A_COPY: u64 = 4;
/// The values in all bookmarks. Beyond these, every other one is dropped.
const MAX_KEPT_VALUES: usize = 4_000_000;
/// A loop can turn for ever with no step.
const MAX_MARKS: usize = 1_000_000;

#[derive(Clone, Copy, Debug)]
pub struct Stop {
    pub event: Event,
    pub span: Span,
    pub depth: usize,
    /// The innermost loop that is under way, or else the last one.
    pub(super) loop_run: Option<u32>,
    pub(super) next_serial: u32,
}

/// How the run ends.
#[derive(Clone, Debug)]
pub enum Finale {
    /// With what the first method returned.
    Finished(Option<String>),
    Exited(i32),
    /// The exception as Java prints it.
    Crashed(String, Span),
    Waiting,
    /// There are more steps than the stepper shows.
    GoesOn,
    Refused(Diagnostic),
    Broken {
        duty: Duty,
        span: Span,
        earlier: Option<String>,
        has_old_parameter: bool,
    },
    /// The inputs do not meet a precondition or an assumption.
    RuledOut(Span),
    /// The annotations take too long to check.
    Unchecked,
}

/// One loop, from its start to its end.
pub(super) struct LoopRun {
    pub span: Span,
    pub depth: usize,
    pub outer: Option<u32>,
    /// For each turn and for the end: the number of its mark, and the stop after that.
    pub marks: Vec<(u32, u32)>,
    pub has_ended: bool,
}

pub(super) struct Timeline {
    pub stops: Vec<Stop>,
    /// Each with its stop.
    pub writes: Vec<(u32, Spot)>,
    pub loops: Vec<LoopRun>,
    pub outline: Outline,
    pub finale: Finale,
    /// That of a [`Event::Halt`], which no replay has to wait for.
    pub last_scene: Option<Scene>,
}

pub(super) struct Surveyor {
    timeline: Timeline,
    bookmarks: Vec<Bookmark>,
    open_loops: Vec<u32>,
    last_loop: Option<u32>,
    spacing: u64,
    /// In instructions.
    next_bookmark: u64,
}

impl Surveyor {
    pub fn new(start: Bookmark, leaves_bookmarks: bool) -> Self {
        let timeline = Timeline {
            stops: Vec::new(),
            writes: Vec::new(),
            loops: Vec::new(),
            outline: Outline::default(),
            finale: Finale::GoesOn,
            last_scene: None,
        };
        Self {
            timeline,
            bookmarks: vec![start],
            open_loops: Vec::new(),
            last_loop: None,
            spacing: LEAST_SPACING,
            next_bookmark: if leaves_bookmarks { LEAST_SPACING } else { u64::MAX },
        }
    }

    /// A `return`, a labelled jump or an exception leaves a loop with no mark.
    fn close_loops_outside(&mut self, span: Span, depth: usize) {
        let loops = &self.timeline.loops;
        let is_left = |run: &LoopRun| run.depth > depth || run.depth == depth && !run.span.contains(span);
        while let Some(left) = self.open_loops.pop_if(|run| is_left(&loops[*run as usize])) {
            self.last_loop = Some(left);
        }
    }

    fn record(&mut self, &Moment { event, span, depth, .. }: &Moment, notes: &Notes) {
        self.close_loops_outside(span, depth);
        let loop_run = self.open_loops.last().copied().or(self.last_loop);
        self.timeline.stops.push(Stop { event, span, depth, loop_run, next_serial: NEXT_SERIAL.get() });
        self.timeline.writes.extend(notes.written.iter().map(|spot| (notes.stops as u32, *spot)));
    }

    fn finale(&self, machine: &Machine, ending: &Ending, watched: &Watched, why: &Explanation) -> Finale {
        if let Some(refusal) = ending.refusal() {
            return Finale::Refused(refusal);
        }
        match (ending, watched.broken, watched.ruled_out_by) {
            (Ending::Finished(Value::Unset), ..) => Finale::Finished(None),
            (Ending::Finished(value), ..) => Finale::Finished(Some(value.show())),
            (Ending::Exited(status), ..) => Finale::Exited(*status),
            (Ending::Uncaught(thrown), ..) => Finale::Crashed(thrown.describe(), thrown.span),
            (_, Some((duty, span)), _) => {
                Finale::Broken { duty, span, earlier: why.earlier.clone(), has_old_parameter: why.has_old_parameter }
            }
            (.., Some(span)) => Finale::RuledOut(span),
            _ if machine.is_waiting() => Finale::Waiting,
            _ if self.timeline.outline.truncated => Finale::GoesOn,
            _ => Finale::Unchecked,
        }
    }

    pub fn finish(
        mut self,
        machine: &Machine,
        notes: &Notes,
        ending: &Ending,
        watched: &Watched,
        explanation: Explanation,
    ) -> (Timeline, Vec<Bookmark>) {
        let finale = self.finale(machine, ending, watched, &explanation);
        let Explanation { culprit, parts, .. } = explanation;
        let ends_with_step =
            matches!(finale, Finale::Finished(_) | Finale::Crashed(..) | Finale::GoesOn) && notes.stops > 0;
        if !ends_with_step {
            let span = match finale {
                Finale::Broken { span, .. } | Finale::RuledOut(span) => culprit.unwrap_or(span),
                _ => machine.current_span(),
            };
            let moment = Moment { event: Event::Halt, span, value: &Value::Unset, depth: machine.depth(), machine };
            self.record(&Moment { span: machine.current_span(), ..moment }, notes);
            let mut scene = camera::scene(&moment, notes);
            if culprit.is_some() {
                scene.parts = parts;
            }
            self.timeline.stops[notes.stops].span = span;
            self.timeline.last_scene = Some(scene);
        }
        let Timeline { stops, outline, .. } = &mut self.timeline;
        let steps: Vec<usize> = (0..stops.len()).filter(|stop| matches!(stops[*stop].event, Event::Step(_))).collect();
        for call in &mut outline.calls {
            call.first_step = steps[call.first_step];
            call.last_step = steps[call.last_step];
        }
        (Timeline { finale, ..self.timeline }, self.bookmarks)
    }
}

impl Visitor for Surveyor {
    fn stop(&mut self, moment: &Moment, notes: &Notes) -> ControlFlow<()> {
        let Moment { event, span, value, depth, machine } = *moment;
        let outline = &mut self.timeline.outline;
        if let Event::Step(kind) = event {
            let step = Step { kind, span, value, machine };
            outline.step(&step)?;
            if let Some(result) = outline.result_at(depth).filter(|_| step.is_pending_return()) {
                *result = None;
            }
        }
        self.record(moment, notes);
        Continue(())
    }

    fn settled(&mut self, value: &Value, depth: usize) {
        if let Some(result) = self.timeline.outline.result_at(depth).filter(|_| !matches!(value, Value::Unset)) {
            *result = Some(value.show());
        }
    }

    fn mark(&mut self, mark: LoopMark, notes: &Notes, machine: &Machine) -> ControlFlow<()> {
        if notes.marks >= MAX_MARKS {
            return Continue(());
        }
        let span = machine.current_span();
        let depth = machine.depth();
        self.close_loops_outside(span, depth);
        let loops = &mut self.timeline.loops;
        let is_this = |run: &LoopRun| run.span == span && run.depth == depth;
        if mark == LoopMark::Begins {
            self.open_loops.pop_if(|run| is_this(&loops[*run as usize]));
            let outer = self.open_loops.last().copied();
            self.open_loops.push(loops.len() as u32);
            loops.push(LoopRun { span, depth, outer, marks: Vec::new(), has_ended: false });
        } else if let Some(run) = self.open_loops.last().map(|run| &mut loops[*run as usize]).filter(|run| is_this(run))
        {
            run.marks.push((notes.marks as u32, notes.stops as u32));
            if mark == LoopMark::Ends {
                run.has_ended = true;
                self.last_loop = self.open_loops.pop();
            }
        }
        Continue(())
    }

    fn passed(&mut self, notes: &Notes, machine: &Machine) {
        if machine.steps_taken() < self.next_bookmark {
            return;
        }
        if self.next_bookmark == LEAST_SPACING {
            // Bookmarks keep garbage alive, which the run must not be charged for.
            memory::grant(2 * MAX_KEPT_VALUES * size_of::<Value>());
        }
        let bookmark = Bookmark::of(machine, notes);
        let size = bookmark.size;
        let kept = |all: &[Bookmark]| all.iter().map(|bookmark| bookmark.size).sum::<usize>();
        if kept(&self.bookmarks) + size > MAX_KEPT_VALUES {
            let mut is_kept = false;
            self.bookmarks.retain(|_| {
                is_kept = !is_kept;
                is_kept
            });
            self.spacing = self.spacing.saturating_mul(2);
        }
        self.next_bookmark = machine.steps_taken().saturating_add(self.spacing.max(COST_OF_A_COPY * size as u64));
        if kept(&self.bookmarks) + size <= MAX_KEPT_VALUES {
            self.bookmarks.push(bookmark);
        }
    }
}
