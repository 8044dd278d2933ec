//! Going back and forth in a run.

use super::{Call, CallView, Console, Failure, Host, Problem, Runnable};
use crate::extent;
use crate::program::MethodId;
use crate::run::replay::{Event, Finale, Replay, Scene, Setup, Spot, Stop, Turns};
use crate::syntax::Lines;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

/// A run, with all that decides it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Steppable {
    pub run: Runnable,
    pub console: Console,
}

/// The stepper stops at each step of the trace, before each call, and where a call has given its value.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Goal {
    /// A number beyond the end means the last one.
    Stop(usize),
    /// Counted as in a trace.
    Step(usize),
    /// Past the calls that begin here.
    Over,
    /// To the caller.
    Out,
    /// The next stop in this line, or else the first.
    Line(u32),
    /// Back to where the value was written.
    Origin(Spot),
}

/// What is wanted beside the scene.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Extra {
    Nothing,
    Turns,
    Calls,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Look {
    pub at: Steppable,
    /// The last step of the trace that may be seen.
    pub until: Option<usize>,
    /// The stop from which the goal is meant.
    pub from: usize,
    pub goal: Goal,
    pub extra: Extra,
}

/// What follows the last stop.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Sequel {
    /// With what the first method returned.
    Finished(Option<String>),
    Exited(i32),
    /// The exception as Java prints it, and its line.
    Crashed(String, u32),
    WantsInput,
    /// There are more steps than the stepper takes.
    GoesOn,
    /// There are more steps than `until` allows.
    Withheld,
    Refused(Problem),
    /// An annotation is false.
    Broken {
        line: u32,
        failure: String,
        /// What a termination term was before.
        earlier: Option<String>,
        /// Whether a postcondition has a parameter that the method has changed.
        has_old_parameter: bool,
    },
    /// The inputs do not meet the precondition or the assumption in this line.
    RuledOut(u32),
    /// The annotations take too long to check.
    Unchecked,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sight {
    pub stop: usize,
    pub last_stop: usize,
    /// How many steps of the trace there are up to here.
    pub steps: usize,
    /// If not, this is the stop that it was asked from.
    pub is_goal_found: bool,
    pub scene: Scene,
    pub sequel: Sequel,
    pub turns: Vec<Turns>,
    /// Their steps are counted as stops.
    pub calls: Vec<CallView>,
    pub more_calls: usize,
}

thread_local!(static LATEST: RefCell<Option<(Steppable, Replay)>> = const { RefCell::new(None) });

impl Steppable {
    pub fn new(run: Runnable) -> Self {
        Self { run, ..Self::default() }
    }

    pub(super) fn setup(&self, entry: MethodId) -> Setup {
        Setup { entry, options: self.run.options(), inputs: self.run.inputs.clone(), console: self.console.clone() }
    }
}

fn sequel(finale: &Finale, source: &str) -> Sequel {
    let line = |span: &super::Span| Lines::new(source).line(span.start);
    match finale {
        Finale::Finished(result) => Sequel::Finished(result.clone()),
        Finale::Exited(status) => Sequel::Exited(*status),
        Finale::Crashed(exception, span) => Sequel::Crashed(exception.clone(), line(span)),
        Finale::Waiting => Sequel::WantsInput,
        Finale::GoesOn => Sequel::GoesOn,
        Finale::Refused(why) => Problem::all([why.clone()], source).pop().map_or(Sequel::GoesOn, Sequel::Refused),
        Finale::Broken { duty, span, earlier, has_old_parameter } => Sequel::Broken {
            line: line(span),
            failure: duty.failure().into(),
            earlier: earlier.clone(),
            has_old_parameter: *has_old_parameter,
        },
        Finale::RuledOut(span) => Sequel::RuledOut(line(span)),
        Finale::Unchecked => Sequel::Unchecked,
    }
}

fn is_a_step(stop: &Stop) -> bool {
    matches!(stop.event, Event::Step(_))
}

fn stop_of_step(stops: &[Stop], step: usize) -> usize {
    (0..stops.len()).filter(|stop| is_a_step(&stops[*stop])).nth(step).unwrap_or(stops.len() - 1)
}

impl Look {
    fn destination(&self, replay: &mut Replay, from: usize, last: usize) -> Option<usize> {
        let stops = &replay.stops()[..=last];
        let here = stops[from];
        let first_after = |wanted: &dyn Fn(&Stop) -> bool| (from + 1..=last).find(|stop| wanted(&stops[*stop]));
        Some(match self.goal {
            Goal::Stop(stop) => stop.min(last),
            Goal::Step(step) => stop_of_step(stops, step),
            Goal::Over => {
                let ends_it = |stop: &Stop| match stop.event {
                    Event::Calling => false,
                    Event::Back => here.event == Event::Calling,
                    Event::Step(_) | Event::Halt => true,
                };
                first_after(&|stop| stop.depth < here.depth || stop.depth == here.depth && ends_it(stop))
                    .unwrap_or(last)
            }
            Goal::Out => first_after(&|stop| stop.depth < here.depth).unwrap_or(last),
            Goal::Line(line) => {
                let line = Lines::new(&self.at.run.source).span(line)?;
                let begins_there = |stop: &Stop| (line.start..=line.end).contains(&stop.span.start);
                let is_simple = |stop: &Stop| stop.event != Event::Step(super::StepKind::Call);
                let goes_through =
                    |stop: &Stop| is_simple(stop) && (stop.span.start..stop.span.end).contains(&line.start);
                let search =
                    |wanted: &dyn Fn(&Stop) -> bool| first_after(wanted).or_else(|| stops.iter().position(wanted));
                search(&begins_there).or_else(|| search(&goes_through))?
            }
            Goal::Origin(spot) => replay.origin(spot, from)?,
        })
    }

    fn sight(&self, replay: &mut Replay) -> Option<Sight> {
        let all = replay.stops().len();
        let last_stop = self.until.map_or(all - 1, |step| stop_of_step(replay.stops(), step));
        let from = self.from.min(last_stop);
        let destination = self.destination(replay, from, last_stop);
        let stop = destination.unwrap_or(from);
        let outline = replay.outline();
        let begun = outline.calls.iter().filter(|call| self.extra == Extra::Calls && call.first_step <= last_stop);
        let so_far = |call: &CallView| CallView {
            result: call.result.clone().filter(|_| call.last_step <= stop),
            ..call.clone()
        };
        let is_withheld = last_stop + 1 < all;
        Some(Sight {
            stop,
            last_stop,
            steps: replay.stops()[..=stop].iter().filter(|stop| is_a_step(stop)).count(),
            is_goal_found: destination.is_some(),
            sequel: if is_withheld { Sequel::Withheld } else { sequel(replay.finale(), &self.at.run.source) },
            calls: begun.map(so_far).collect(),
            more_calls: if is_withheld { 0 } else { outline.more_calls },
            turns: if self.extra == Extra::Turns { replay.turns(stop) } else { Vec::new() },
            scene: replay.scene(stop)?,
        })
    }
}

impl Call for Look {
    type Reply = Sight;

    /// The latest run is kept, so that only the first look at it takes as long as the run does.
    fn answer(&self, _: &mut Host) -> Result<Sight, Failure> {
        let kept = LATEST.take().filter(|(at, _)| *at == self.at).map(|(_, replay)| replay);
        let (replay, needs_full) = extent::watching(|| match kept {
            Some(replay) => Ok(replay),
            None => self.at.run.compiled().map(|(program, entry)| Replay::new(program, self.at.setup(entry))),
        });
        let mut replay = replay?;
        let sight = self.sight(&mut replay);
        // What the light engine has left out is missing from the run.
        LATEST.set((extent::is_full() || !needs_full).then(|| (self.at.clone(), replay)));
        sight.ok_or_else(|| Failure::Broken("A run went another way when it was repeated.".into()))
    }
}

impl From<&super::Lesson> for Steppable {
    fn from(lesson: &super::Lesson) -> Self {
        let has_inputs = !lesson.inputs.variables.is_empty();
        Self::new(Runnable {
            language: lesson.language,
            inputs: lesson.inputs.clone(),
            checked: has_inputs.then_some(super::Purpose::Proving),
            // A lone method with a contract has no `main`.
            entry: (has_inputs && lesson.language == super::Language::Java).then_some(0),
            ..Runnable::new(&*lesson.source)
        })
    }
}
