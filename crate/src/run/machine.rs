//! Runs compiled code: calls, exceptions, allocation and observers.

use super::{
    Checkpoint, Code, Flaw, Step, StepKind, Thrown, Value,
    code::{Instruction, Note, Slot},
    console::ConsoleState,
    ending::{Ending, Fault, Limit, MAX_CALL_DEPTH, MAX_STEPS, Outcome, Reason, flawed, unsupported},
    hot_loop::run_simple,
    library::{self, Streams},
    memory::{require_room, with_all_the_room},
    objects::{Heap, Workshop},
    saved::{ClassState, Saved},
    unbounded,
    value::Pooled,
};
use crate::program::{
    ClassId, ExceptionClass, MethodId, Type,
    library::{ArrayFn, Builtin},
};
use crate::syntax::Span;
use std::ops::ControlFlow;

/// Watches code that was compiled for tracing.
pub trait Observer {
    fn step(&mut self, step: &Step) -> ControlFlow<()>;

    /// A part of the coming step has been evaluated, in the frame at this depth.
    fn evaluated(&mut self, _span: Span, _value: &Value, _depth: usize) {}

    fn checkpoint(&mut self, _: &Checkpoint, _result: &Value, _: &Machine) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// Only code for the stepper has these.
    #[doc(hidden)]
    fn note(&mut self, _: Note, _: &Machine) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// May change the variables after a step.
    fn interfere(&mut self, _: &mut Machine) {}

    /// The first value of an input. Without one, it is zero or empty.
    fn input(&mut self, _name: &str, _: Type) -> Option<Value> {
        None
    }

    /// The same, in a proof's program with objects.
    #[doc(hidden)]
    fn input_with_objects(&mut self, name: &str, ty: Type, _: &mut Workshop) -> Option<Value> {
        self.input(name, ty)
    }

    /// What a native method returns.
    fn choose(&mut self, ty: Type) -> Value {
        Value::initial(ty)
    }
}

impl Observer for () {
    fn step(&mut self, _: &Step) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub method: MethodId,
    pub base: usize,
    /// The next instruction, while a call is under way or the machine has stopped.
    pub resume: usize,
    /// Where on the stack the result goes.
    result: Option<usize>,
    /// How many frames up to this one an observer sees.
    pub shown_depth: u32,
}

/// Runs one compiled program any number of times. After a run it still holds the output and the final variables.
pub struct Machine<'c> {
    pub(super) code: &'c Code<'c>,
    pub(super) stack: Vec<Value>,
    pub(super) frames: Vec<Frame>,
    pub(super) classes: Vec<ClassState>,
    pub(super) streams: Streams,
    pub(super) saved: Vec<Saved>,
    pub(super) heap: Heap,
    pub(super) console: ConsoleState,
    /// The exception that an observer has last been told of.
    pub(super) announced: Value,
    /// How many frames each method has.
    pub(super) active: Vec<u32>,
    pub step_limit: u64,
    steps_left: i64,
}

impl<'c> Machine<'c> {
    pub fn new(code: &'c Code<'c>) -> Self {
        let mut stack = vec![Value::Unset; code.program.fields.len() + code.program.holes.len()];
        stack.extend_from_slice(&code.constants);
        Self {
            code,
            stack,
            frames: Vec::new(),
            classes: vec![ClassState::Untouched; code.program.classes.len()],
            streams: Streams::default(),
            saved: Vec::new(),
            heap: Heap::default(),
            console: ConsoleState::default(),
            announced: Value::Unset,
            active: vec![0; code.functions.len()],
            step_limit: MAX_STEPS,
            steps_left: 0,
        }
    }

    /// The values of the placeholders, for the next runs.
    pub fn holes(&mut self) -> &mut [Value] {
        &mut self.stack[self.code.program.fields.len()..][..self.code.program.holes.len()]
    }

    /// Java holds back the first half of a surrogate pair until more is printed.
    pub fn output(&self) -> &[u16] {
        match &self.streams.output[..] {
            [printed @ .., 0xd800..0xdc00] | printed => printed,
        }
    }

    pub fn error_output(&self) -> &[u16] {
        &self.streams.errors
    }

    pub fn steps_taken(&self) -> u64 {
        (self.step_limit as i64 - self.steps_left) as u64
    }

    pub(super) fn spend(&mut self, steps: usize) {
        self.steps_left -= steps as i64;
    }

    /// Without a console, a `main` gets no arguments.
    pub fn run(&mut self, observer: &mut dyn Observer) -> Ending {
        self.begin();
        self.go_on(observer)
    }

    /// Makes the state from which a run starts.
    pub(super) fn begin(&mut self) {
        let program = self.code.program;
        let takes_words =
            matches!(program[self.code.entry].parameters[..], [only] if program[only].ty == Type::STRING.array());
        let words = self.console.given.iter().flat_map(|console| &console.arguments).map(|word| Value::string(word));
        self.reset(takes_words.then(|| Value::array(Type::STRING, words.collect())));
    }

    pub(super) fn go_on(&mut self, observer: &mut dyn Observer) -> Ending {
        self.steps_left = self.step_limit as i64;
        let ending = with_all_the_room(|| {
            loop {
                let Err(fault) = self.execute(observer);
                if let Some(ending) = self.handle(*fault, observer) {
                    break ending;
                }
            }
        });
        self.console.objection().map_or(ending, Ending::Unsupported)
    }

    fn reset(&mut self, arguments: impl IntoIterator<Item = Value>) {
        let program = self.code.program;
        let entry = self.code.entry;
        let base = program.fields.len() + program.holes.len() + self.code.constants.len();
        self.stack.iter_mut().zip(&program.fields).for_each(|(slot, field)| *slot = Value::initial(field.ty));
        self.stack.truncate(base);
        self.stack.extend(arguments);
        let function = &self.code.functions[entry.index()];
        self.stack.resize_with(base + function.frame_size as usize, Value::default);
        self.frames.clear();
        self.frames.push(Frame { method: entry, base, resume: function.start as usize, result: None, shown_depth: 1 });
        self.classes.fill(ClassState::Untouched);
        self.active.fill(0);
        self.active[entry.index()] = 1;
        self.streams.output.clear();
        self.streams.errors.clear();
        self.streams.is_output_closed = false;
        self.saved.clear();
        if program.has_objects() {
            self.announced = Value::Unset;
            self.console.reset();
            self.heap.clear();
        }
    }

    /// There is a frame from the start of a run on: the first one is never popped.
    pub(super) fn top(&self) -> Frame {
        self.frames[self.frames.len() - 1]
    }

    pub(super) fn set_resume(&mut self, resume: usize) {
        let top = self.frames.len() - 1;
        self.frames[top].resume = resume;
    }

    /// In the library, this is the place of the call that has led there.
    pub(super) fn current_span(&self) -> Span {
        self.position(self.depth() - 1)
    }

    pub(super) fn notify(&self, kind: StepKind, value: &Value, observer: &mut dyn Observer) -> Outcome<()> {
        match observer.step(&Step { kind, span: self.current_span(), value, machine: self }) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Box::new(Fault::End(Ending::Stopped))),
        }
    }

    #[inline(always)]
    pub(super) fn pop_frame(&mut self) {
        if let Some(frame) = self.frames.pop() {
            self.active[frame.method.index()] -= 1;
            self.stack.truncate(frame.base);
        }
    }

    /// `first` is where the arguments lie on the stack.
    #[inline(always)]
    pub(super) fn push_frame(&mut self, method: MethodId, first: usize, result: Option<usize>) -> Outcome<()> {
        let function = &self.code.functions[method.index()];
        match function.recursion_bound {
            Some((bound, span)) if self.active[method.index()] > bound => {
                return Err(Box::new(Fault::End(Ending::Rejected(Reason::Recursion, span))));
            }
            _ if self.frames.len() >= MAX_CALL_DEPTH => return Err(Box::new(Fault::Limit(Limit::CallDepth))),
            _ => require_room(self.stack.len(), size_of::<Value>())?,
        }
        let base = self.stack.len();
        self.stack.resize_with(base + function.frame_size as usize, Value::default);
        for offset in 0..function.parameters as usize {
            self.stack.swap(first + offset, base + offset);
        }
        self.active[method.index()] += 1;
        let shown_depth = self.top().shown_depth + u32::from(function.is_shown);
        self.frames.push(Frame { method, base, resume: function.call_start as usize, result, shown_depth });
        Ok(())
    }

    /// Runs until something interrupts, the end of the program included.
    fn execute(&mut self, observer: &mut dyn Observer) -> Outcome<std::convert::Infallible> {
        loop {
            let Frame { base, resume: mut next, .. } = self.top();
            let stopped = run_simple(self.code, &mut self.stack, base, &mut next, &mut self.steps_left);
            self.set_resume(next);
            stopped?;
            if self.steps_left < 0 {
                return Err(Box::new(Fault::Limit(Limit::Steps(self.step_limit))));
            }
            match self.code.instructions[next - 1] {
                Instruction::Call { method, to, first } => {
                    self.push_frame(method, first.address(base), Some(to.address(base)))?
                }
                Instruction::Return(from) => {
                    let value = self.stack[from.address(base)].clone();
                    if self.frames.len() == 1 {
                        return Err(Box::new(Fault::End(Ending::Finished(value))));
                    }
                    if let Some(result) = self.top().result {
                        self.stack[result] = value;
                    }
                    self.pop_frame();
                }
                Instruction::Note(note) => {
                    // A run that is watched must reach the limit no sooner than it has to.
                    self.steps_left += 1;
                    if observer.note(note, self).is_break() {
                        return Err(Box::new(Fault::End(Ending::Stopped)));
                    }
                }
                Instruction::Object(instruction) if crate::extent::is_full() => {
                    self.execute_on_objects(instruction, base)?
                }
                other => self.execute_rare(other, base, observer)?,
            }
        }
    }

    fn execute_rare(&mut self, instruction: Instruction, base: usize, observer: &mut dyn Observer) -> Outcome<()> {
        let at = |slot: Slot| slot.address(base);
        let rigour = self.code.rigour;
        let row = |first: Slot, count: u32| at(first)..at(first) + count as usize;
        let (to, value) = match instruction {
            Instruction::Concat { to, left, right } => {
                let mut units = rigour.assigned(&self.stack[at(left)])?.written()?;
                rigour.assigned(&self.stack[at(right)])?.write(&mut units)?;
                (to, Value::text(units))
            }
            Instruction::Pool(slot) => (slot, Value::text_in(self.stack[at(slot)].written()?, Pooled::Yes)),
            Instruction::Unbounded { op, to, left, right } => {
                let result = unbounded::operate(op, &self.stack[at(left)], &self.stack[at(right)], rigour)?;
                self.steps_left -= unbounded::cost(&result);
                (to, result)
            }
            Instruction::Input { to, index } => {
                let (ref name, ty) = self.code.inputs[index as usize];
                let given = match self.code.program.proves_objects() {
                    true => {
                        let workshop = &mut Workshop {
                            program: self.code.program,
                            classes: &self.code.classes,
                            heap: &mut self.heap,
                        };
                        observer.input_with_objects(name, ty, workshop)
                    }
                    false => observer.input(name, ty),
                };
                let blank = || ty.element().map_or(Value::initial(ty), |element| Value::array(element, Vec::new()));
                let kept = || {
                    Some(self.stack[at(to)].clone()).filter(|value| {
                        (at(to) < base || ty == Type::STRING.array()) && !matches!(value, Value::Null | Value::Unset)
                    })
                };
                (to, given.or_else(kept).unwrap_or_else(blank))
            }
            Instruction::Mistaken { op, ty, to, left, right } => {
                let Some(belief) = self.code.misconception else { return flawed(Flaw::Unforeseen) };
                (to, Value::Scalar(belief.operate(op, ty, &self.stack[at(left)], &self.stack[at(right)])?))
            }
            Instruction::Choose { to, ty } => (to, observer.choose(ty)),
            Instruction::DeepCopy { to, from } => (to, self.stack[at(from)].deep_copy()),
            Instruction::NewArray { ty, to, first, count } => {
                if self.code.program.has_objects() {
                    self.collect_if_due();
                }
                let (array, cells) = library::new_array(ty, &self.stack[row(first, count)], rigour)?;
                self.steps_left -= cells as i64;
                (to, array)
            }
            Instruction::ArrayOf { ty, to, first, count } => {
                let Some(element) = ty.element() else { return flawed(Flaw::WrongKind) };
                (to, Value::array(element, self.stack[row(first, count)].to_vec()))
            }
            Instruction::Library { builtin, ty, to, first, count } => {
                (to, self.call_library(builtin, ty, row(first, count.into()))?)
            }
            _ => return self.execute_control(instruction, base, observer),
        };
        if !matches!(value, Value::Builder(_)) {
            self.steps_left -= value.size() as i64 / 8;
        }
        self.stack[at(to)] = value;
        require_room(0, 0)
    }

    fn call_library(&mut self, builtin: Builtin, result: Type, row: std::ops::Range<usize>) -> Outcome {
        let span = self.current_span();
        let rigour = self.code.rigour;
        let mut is_cut_short = false;
        match builtin {
            _ if !self.code.program.has_objects() => {}
            Builtin::Native(function) => {
                let arguments = self.stack[row].to_vec();
                return self.native(function, &library::Call { arguments: &arguments, result, span, rigour });
            }
            Builtin::Arrays(ArrayFn::Copy) => {
                if let Some(count) = self.fitting_elements(&self.stack[row.clone()]) {
                    self.stack[row.end - 1] = Value::int(count);
                    is_cut_short = true;
                }
            }
            _ => {}
        }
        let arguments = &self.stack[row];
        let constants = self.code.program.fields.len()..self.frames[0].base;
        let live = self.stack[..constants.start].iter().chain(&self.stack[constants.end..]);
        self.steps_left -= match self.code.program.has_objects() {
            true => library::cost_with_objects(builtin, arguments),
            false => library::cost(builtin, arguments),
        } as i64;
        let value =
            library::call(builtin, &library::Call { arguments, result, span, rigour }, &mut self.streams, live)?;
        if is_cut_short { Err(Box::new(Fault::RaiseUnworded(ExceptionClass::ArrayStore))) } else { Ok(value) }
    }

    fn execute_control(&mut self, instruction: Instruction, base: usize, observer: &mut dyn Observer) -> Outcome<()> {
        match instruction {
            Instruction::InitializeClass(class) => self.initialize(class)?,
            Instruction::Throw(slot) | Instruction::Rethrow(slot) => {
                return Err(match &self.stack[slot.address(base)] {
                    Value::Exception(thrown) => Box::new(Fault::Throw(thrown.clone())),
                    Value::Object(object) if crate::extent::is_full() => {
                        Box::new(object.thrown(None).map_or(Fault::Internal(Flaw::WrongKind), Fault::Throw))
                    }
                    other => self.code.rigour.not_an_object(other),
                });
            }
            Instruction::Reject(reason) => {
                return Err(Box::new(Fault::End(Ending::Rejected(reason, self.current_span()))));
            }
            Instruction::Save => self.steps_left -= self.save() as i64,
            Instruction::RefuseOverflow { op, left, right } => {
                if unbounded::overflows(op, &self.stack[left.address(base)], &self.stack[right.address(base)]) {
                    return Err(Box::new(Fault::End(Ending::Rejected(Reason::Overflow, self.current_span()))));
                }
            }
            Instruction::Checkpoint { index, value } => {
                if observer
                    .checkpoint(&self.code.checkpoints[index as usize], &self.stack[value.address(base)], self)
                    .is_break()
                {
                    return Err(Box::new(Fault::End(Ending::Stopped)));
                }
            }
            Instruction::Restore => self.restore()?,
            Instruction::Mark(slot) => self.steps_left -= self.mark(slot.address(base)) as i64,
            Instruction::Rewind(slot) => self.rewind(slot.address(base))?,
            Instruction::Step { kind, value } => {
                self.notify(kind, &self.stack[value.address(base)], observer)?;
                observer.interfere(self);
            }
            Instruction::Evaluated(slot) => {
                observer.evaluated(self.current_span(), &self.stack[slot.address(base)], self.depth())
            }
            Instruction::NativeMethod => return unsupported("running a native method", "Give the method a body."),
            Instruction::Flawed(flaw) => return flawed(flaw),
            _ => return flawed(Flaw::Unforeseen),
        }
        Ok(())
    }

    fn initialize(&mut self, class: ClassId) -> Outcome<()> {
        match (self.classes[class.index()], self.code.program[class].initializer) {
            (ClassState::Untouched, Some(initializer)) => {
                self.classes[class.index()] = ClassState::Initialized;
                self.push_frame(initializer, 0, None)
            }
            (ClassState::Failed, _) => {
                let thrown = Thrown::new(ExceptionClass::NoClassDefinition, Value::Unset, None, self.current_span());
                Err(Box::new(Fault::Throw(thrown)))
            }
            _ => Ok(()),
        }
    }
}
