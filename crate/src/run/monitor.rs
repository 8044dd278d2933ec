//! Gives a run its inputs, and checks its annotations as it goes.

mod frames;
mod objects;

use super::{
    Ending, Inputs, Machine, Observer, Reason, Step, Thrown, Value, Workshop,
    code::{Checkpoint, Note},
    formulas::{Evaluator, Explanation},
    inputs::Supply,
    saved::Saved,
};
use crate::program::{ClauseKind, Duty, ExceptionClass, Expr, Language, LocalId, Loop, Method, Target, Type};
use crate::syntax::Span;
use num_bigint::BigInt;
use num_traits::Signed;
use std::{
    collections::{BTreeSet, HashMap},
    ops::ControlFlow::{self, Break, Continue},
    rc::Rc,
};

/// For the formulas of one run.
const MAX_WORK: u64 = 20_000_000;

/// What came of a run.
#[derive(Clone, Debug, Default)]
pub struct Watched {
    pub broken: Option<(Duty, Span)>,
    /// The labels that it got to, with its assumptions intact.
    pub reached: BTreeSet<String>,
    pub made_choices: bool,
    /// The precondition or assumption that it was not known to meet.
    pub ruled_out_by: Option<Span>,
    /// Whether the first method returned.
    pub is_finished: bool,
    /// Whether an annotation had no value, so that it counts neither as kept nor as broken.
    pub is_undecided: bool,
}

/// The state at its first test, and its terms at the latest one.
type LoopNotes = (Option<Rc<Saved>>, Option<Vec<BigInt>>);

fn is_bounded(measure: &[BigInt]) -> bool {
    !measure.iter().any(BigInt::is_negative)
}

#[derive(Default)]
struct FrameNotes {
    start: Option<Rc<Saved>>,
    measure: Option<Vec<BigInt>>,
    /// For each loop that has been tested.
    loops: HashMap<Target, LoopNotes>,
    parts: HashMap<String, Rc<Saved>>,
    /// For each loop under way that has an `assignable`: the state before it.
    before_loops: HashMap<Target, Rc<Saved>>,
    ghosts: Vec<(LocalId, Value)>,
}

pub struct Monitor<'m> {
    supply: Supply<'m>,
    inner: &'m mut dyn Observer,
    frames: Vec<FrameNotes>,
    watched: Watched,
    work: u64,
    /// Whether the first method has thrown what its contract allows.
    has_signalled: bool,
    /// Whether an annotation of this kind is checked.
    pub(crate) counts: fn(Duty) -> bool,
    /// Where this is not `None`, it gets the parts of the annotation that ends the run.
    pub(super) explanation: Option<Explanation>,
}

/// The moment at which formulas are evaluated.
#[derive(Clone, Copy)]
struct Moment<'a> {
    machine: &'a Machine<'a>,
    past: Option<&'a Saved>,
    result: Option<&'a Value>,
}

impl<'m> Monitor<'m> {
    pub fn new(inputs: &'m Inputs, inner: &'m mut dyn Observer) -> Self {
        Self {
            supply: Supply::new(inputs),
            inner,
            frames: Vec::new(),
            watched: Watched::default(),
            work: 0,
            has_signalled: false,
            counts: |_| true,
            explanation: None,
        }
    }

    /// In steps.
    pub fn work(&self) -> u64 {
        4 * self.work
    }

    pub fn conclude(&self, ending: &Ending) -> Watched {
        let broken = match ending {
            Ending::Uncaught(thrown) if !self.has_signalled => Some((duty_broken_by(thrown), thrown.span)),
            Ending::Rejected(Reason::Overflow, span) => Some((Duty::NoOverflow, *span)),
            _ => self.watched.broken,
        };
        let is_finished = matches!(ending, Ending::Finished(_));
        Watched { broken, is_finished, made_choices: self.supply.choices_made > 0, ..self.watched.clone() }
    }

    fn evaluate<T>(
        &mut self,
        Moment { machine, past, result }: Moment,
        ask: impl FnOnce(&mut Evaluator) -> Option<T>,
    ) -> Option<T> {
        let parameters_are_old = result.is_some() && machine.code.program.language == Language::Java;
        let mut evaluator = Evaluator {
            program: machine.code.program,
            fields: machine.field_values(),
            locals: &machine.stack[machine.top().base..],
            past,
            result: result.unwrap_or(&Value::Unset),
            parameters_are_old,
            work: 0,
            in_past: false,
            bound: Vec::new(),
            given: self.frames.get(machine.depth() - 1).map(|notes| notes.ghosts.clone()).unwrap_or_default(),
        };
        let answer = ask(&mut evaluator);
        self.watched.is_undecided |= answer.is_none();
        self.work += evaluator.work;
        answer
    }

    fn demand(&mut self, holds: Option<bool>, duty: Duty, span: Span) -> ControlFlow<()> {
        let holds = holds.filter(|_| (self.counts)(duty));
        if holds == Some(false) {
            self.watched.broken = Some((duty, span));
        }
        if holds == Some(false) || self.work > MAX_WORK { Break(()) } else { Continue(()) }
    }

    /// A formula that is undefined breaks nothing.
    fn check(&mut self, moment: Moment, formula: &Expr, duty: Duty, span: Span) -> ControlFlow<()> {
        let holds = self.evaluate(moment, |it| it.truth(formula));
        self.demand_of(moment, formula, holds, duty, span)
    }

    fn demand_of(
        &mut self,
        moment: Moment,
        formula: &Expr,
        holds: Option<bool>,
        duty: Duty,
        span: Span,
    ) -> ControlFlow<()> {
        let flow = self.demand(holds, duty, span);
        if self.watched.broken.is_some() {
            self.explain(moment, formula);
        }
        flow
    }

    fn explain(&mut self, moment: Moment, formula: &Expr) {
        if self.explanation.is_some() {
            self.explanation = self.evaluate(moment, |it| Some(it.explain(formula)));
        }
    }

    /// That a termination term is less than it was.
    fn demand_descent(
        &mut self,
        moment: Moment,
        measure: &Expr,
        [before, now]: [&[BigInt]; 2],
        span: Span,
    ) -> ControlFlow<()> {
        let flow = self.demand_of(moment, measure, Some(now < before), Duty::MeasureDecreases, span);
        if let Some(explanation) = self.explanation.as_mut().filter(|_| flow.is_break()) {
            explanation.earlier = Some(before.iter().map(BigInt::to_string).collect::<Vec<_>>().join(", "));
        }
        flow
    }

    /// A run in which this is not known to hold shows nothing.
    fn assume(&mut self, moment: Moment, formula: &Expr) -> ControlFlow<()> {
        if self.evaluate(moment, |it| it.truth(formula)) == Some(true) {
            return Continue(());
        }
        self.watched.ruled_out_by = Some(formula.span);
        self.explain(moment, formula);
        Break(())
    }

    fn photograph(&mut self, machine: &Machine) -> Rc<Saved> {
        let inputs: Vec<Value> = self.supply.objects.values().cloned().collect();
        let (saved, work) = machine.photograph_with(&inputs);
        let saved = Saved { newborn: objects::newborn(machine), ..saved };
        self.work += work as u64 / 4;
        Rc::new(saved)
    }

    fn enter(&mut self, machine: &Machine) -> ControlFlow<()> {
        let depth = machine.depth();
        self.frames.resize_with(depth - 1, FrameNotes::default);
        let now = Moment { machine, past: None, result: None };
        let method = machine.method(depth - 1);
        let site = machine.position(depth.saturating_sub(2));
        if machine.code.program.proves_objects() {
            self.enter_with_objects(now, method, site)?;
        }
        for condition in &method.contract.requires {
            if depth == 1 {
                self.assume(now, condition)?
            } else {
                self.check(now, condition, Duty::Precondition, site)?
            }
        }
        let measure =
            method.contract.decreases.as_ref().and_then(|measure| self.evaluate(now, |it| it.measure(measure)));
        let is_recursive = depth > 1 && std::ptr::eq(machine.method(depth - 2), method);
        let outer = self.frames.last().filter(|_| is_recursive).and_then(|caller| caller.measure.clone());
        if let (Some(outer), Some(inner), Some(term)) = (outer, &measure, &method.contract.decreases) {
            self.demand(Some(is_bounded(&outer)), Duty::MeasureBounded, site)?;
            self.demand_descent(now, term, [&outer, inner], site)?;
        }
        let start = machine.code.needs_past.then(|| self.photograph(machine));
        self.frames.push(FrameNotes { start, measure, ..FrameNotes::default() });
        Continue(())
    }

    fn exit(&mut self, moment: Moment, method: &Method) -> ControlFlow<()> {
        for condition in &method.contract.ensures {
            if method.body.is_none() {
                self.assume(moment, condition)?
            } else {
                self.check(moment, condition, Duty::Postcondition, condition.span)?
            }
        }
        self.check_method_frames(moment, method)?;
        self.leave_with_objects(moment, method)
    }

    /// An exception that the contract does not know is left to end the run.
    fn escape(&mut self, moment: Moment, method: &Method, thrown: &Value) -> ControlFlow<()> {
        let class = match thrown {
            Value::Exception(thrown) => thrown
                .object
                .as_ref()
                .map_or(Some(thrown.class), |it| moment.machine.code.program.thrown_class(it.class.ty)),
            Value::Object(object) => moment.machine.code.program.thrown_class(object.class.ty),
            _ => None,
        };
        let Some(class) = class.filter(|class| method.contract.can_throw(*class)) else { return Continue(()) };
        let mut conditions = method.contract.conditions_for(class);
        conditions.try_for_each(|condition| self.check(moment, condition, Duty::Signals, condition.span))?;
        self.has_signalled = moment.machine.depth() == 1;
        self.check_method_frames(moment, method)?;
        self.leave_by_exception(moment, method)
    }

    fn enter_loop(&mut self, machine: &Machine, repeat: &Loop) {
        let before = repeat.frame.as_ref().map(|_| (repeat.target, self.photograph(machine)));
        let notes = &mut self.frames[machine.depth() - 1];
        notes.loops.remove(&repeat.target);
        notes.before_loops.extend(before);
    }

    fn set(&mut self, moment: Moment, ghost: LocalId, formula: &Expr) {
        let value = self.evaluate(moment, |it| it.value(formula)).unwrap_or_default();
        let ghosts = &mut self.frames[moment.machine.depth() - 1].ghosts;
        ghosts.retain(|(own, _)| *own != ghost);
        ghosts.push((ghost, value));
    }

    fn test_loop(&mut self, moment: Moment, repeat: &Loop) -> ControlFlow<()> {
        let machine = moment.machine;
        let frame = moment.machine.depth() - 1;
        if let Some((own, before)) =
            repeat.frame.as_ref().zip(self.frames[frame].before_loops.get(&repeat.target).cloned())
        {
            self.check_frame(Moment { past: Some(&before), ..moment }, &own.places, own.span)?;
        }
        let strict = machine.code.program.language == Language::Commands;
        let (duty, (entry, before)) = match self.frames[frame].loops.remove(&repeat.target) {
            Some(notes) => (Duty::InvariantKept, notes),
            None => {
                (Duty::InvariantOnEntry, ((strict && machine.code.needs_past).then(|| self.photograph(machine)), None))
            }
        };
        let moment = Moment { past: entry.as_deref().or(moment.past), ..moment };
        repeat.invariants.iter().try_for_each(|invariant| self.check(moment, invariant, duty, invariant.span))?;
        let now =
            repeat.decreases.as_ref().and_then(|term| Some((self.evaluate(moment, |it| it.measure(term))?, term)));
        if let Some((now, term)) = &now {
            self.demand_of(moment, term, Some(!strict || is_bounded(now)), Duty::MeasureBounded, term.span)?;
            before.map_or(Continue(()), |before| self.demand_descent(moment, term, [&before, now], term.span))?;
        }
        self.frames[frame].loops.insert(repeat.target, (entry, now.map(|(now, _)| now)));
        Continue(())
    }

    /// What queries have attached to a label: first the assumptions, then the claims.
    fn probes(&mut self, moment: Moment, label: &str, span: Span) -> ControlFlow<()> {
        let probes = &moment.machine.code.program.probes;
        let of_kind = |kind| probes.iter().filter(move |probe| probe.label == label && probe.kind == kind);
        of_kind(ClauseKind::Assume).try_for_each(|probe| self.assume(moment, &probe.formula))?;
        if !self.watched.reached.contains(label) {
            self.watched.reached.insert(label.into());
        }
        of_kind(ClauseKind::Assert).try_for_each(|probe| self.check(moment, &probe.formula, Duty::Query, span))
    }
}

fn duty_broken_by(thrown: &Thrown) -> Duty {
    match (thrown.class, &thrown.cause) {
        (ExceptionClass::Assertion, _) => Duty::Assertion,
        (ExceptionClass::InInitializer, Some(cause)) => duty_broken_by(cause),
        (class, _) => Duty::against(class),
    }
}

impl Observer for Monitor<'_> {
    fn step(&mut self, step: &Step) -> ControlFlow<()> {
        self.inner.step(step)
    }

    fn evaluated(&mut self, span: Span, value: &Value, depth: usize) {
        self.inner.evaluated(span, value, depth);
    }

    fn note(&mut self, note: Note, machine: &Machine) -> ControlFlow<()> {
        self.inner.note(note, machine)
    }

    fn interfere(&mut self, machine: &mut Machine) {
        self.inner.interfere(machine);
    }

    fn input(&mut self, name: &str, ty: Type) -> Option<Value> {
        self.supply.input(name, ty)
    }

    fn input_with_objects(&mut self, name: &str, ty: Type, workshop: &mut Workshop) -> Option<Value> {
        if crate::extent::is_full() { self.supply.input_with_objects(name, ty, workshop) } else { None }
    }

    fn choose(&mut self, ty: Type) -> Value {
        self.supply.choose(ty)
    }

    fn checkpoint(&mut self, checkpoint: &Checkpoint, value: &Value, machine: &Machine) -> ControlFlow<()> {
        let frame = machine.depth() - 1;
        self.frames.resize_with(self.frames.len().max(frame + 1), FrameNotes::default);
        let start = self.frames[frame].start.clone();
        let span = machine.position(frame);
        let moment = Moment { machine, past: start.as_deref(), result: None };
        match *checkpoint {
            Checkpoint::Begin => self.inner.checkpoint(checkpoint, value, machine)?,
            _ if !crate::extent::is_full() => {}
            Checkpoint::Enter => self.enter(machine)?,
            Checkpoint::Exit => self.exit(Moment { result: Some(value), ..moment }, machine.method(frame))?,
            Checkpoint::Escape => {
                self.escape(Moment { result: Some(&Value::Unset), ..moment }, machine.method(frame), value)?
            }
            Checkpoint::LoopEntry(repeat) => self.enter_loop(machine, repeat),
            Checkpoint::LoopTest(repeat) => self.test_loop(moment, repeat)?,
            Checkpoint::TurnStart(repeat) => {
                let bounded = self.frames[frame]
                    .loops
                    .get(&repeat.target)
                    .and_then(|(_, measure)| Some(is_bounded(measure.as_ref()?)));
                match &repeat.decreases {
                    Some(term) => self.demand_of(moment, term, bounded, Duty::MeasureBounded, term.span)?,
                    None => self.demand(bounded, Duty::MeasureBounded, span)?,
                }
            }
            Checkpoint::Clause(ClauseKind::Assert, formula) => self.check(moment, formula, Duty::Assertion, span)?,
            Checkpoint::Clause(ClauseKind::Assume, formula) => self.assume(moment, formula)?,
            Checkpoint::Clause(ClauseKind::Set(ghost), formula) => self.set(moment, ghost, formula),
            Checkpoint::Point(label) => self.probes(moment, label, span)?,
            Checkpoint::PartStart(label) => {
                let start = self.photograph(machine);
                self.frames[frame].parts.insert(label.into(), start);
            }
            Checkpoint::PartEnd(label) => {
                let start = self.frames[frame].parts.remove(label);
                self.probes(Moment { past: start.as_deref(), ..moment }, label, span)?;
            }
        }
        Continue(())
    }
}
