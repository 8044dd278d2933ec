//! Runs compiled code: calls, exceptions, allocation and observers.

use super::{
    Checkpoint, Code, Flaw, Step, StepKind, Thrown, Value,
    code::{Instruction, Slot},
    ending::{Ending, Fault, Limit, MAX_CALL_DEPTH, MAX_STEPS, Outcome, Reason, flawed, unsupported},
    hot_loop::run_simple,
    library::{self, Streams},
    memory::require_room,
    saved::{ClassState, Saved},
    unbounded,
    value::Pooled,
};
use crate::program::{ClassId, ExceptionClass, MethodId, MethodKind, Type};
use crate::syntax::{Diagnostic, Span};
use std::{ops::ControlFlow, rc::Rc};

/// Watches code that was compiled for tracing.
pub trait Observer {
    fn step(&mut self, step: &Step) -> ControlFlow<()>;

    /// A part of the coming step has been evaluated, in the frame at this depth.
    fn evaluated(&mut self, _span: Span, _value: &Value, _depth: usize) {}

    fn checkpoint(&mut self, _: &Checkpoint, _result: &Value, _: &Machine) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// May change the variables after a step.
    fn interfere(&mut self, _: &mut Machine) {}

    /// The first value of an input. Without one, it is zero or empty.
    fn input(&mut self, _name: &str, _: Type) -> Option<Value> {
        None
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
}

/// Runs one compiled program any number of times. After a run it still holds the output and the final variables.
pub struct Machine<'c> {
    pub(super) code: &'c Code<'c>,
    pub(super) stack: Vec<Value>,
    pub(super) frames: Vec<Frame>,
    pub(super) classes: Vec<ClassState>,
    pub(super) streams: Streams,
    pub(super) saved: Vec<Saved>,
    /// How many frames each method has.
    active: Vec<u32>,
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

    /// A `main` gets no words from the command line.
    pub fn run(&mut self, observer: &mut dyn Observer) -> Ending {
        let program = self.code.program;
        let takes_words =
            matches!(program[self.code.entry].parameters[..], [only] if program[only].ty == Type::STRING.array());
        self.reset(takes_words.then(|| Value::array(Type::STRING, Vec::new())));
        loop {
            let Err(fault) = self.execute(observer);
            let span = self.current_span();
            let fresh = |class, message| Thrown::new(class, message, None, span);
            let is_step = !matches!(self.code.instructions[self.top().resume - 1], Instruction::Rethrow(_));
            let thrown = match *fault {
                Fault::Raise(class, message) => fresh(class, Value::string(&message)),
                Fault::NullPointer => fresh(ExceptionClass::NullPointer, Value::Unset),
                Fault::Throw(thrown) => thrown,
                Fault::Limit(limit) => return Ending::Limit(limit, span),
                Fault::Unsupported(what, hint) => {
                    return Ending::Unsupported(Diagnostic::unsupported(span, &what, hint));
                }
                Fault::Internal(flaw) => return Ending::Unsupported(flaw.diagnostic(span)),
                Fault::End(ending) => return ending,
            };
            // Making an exception costs about as much as this many instructions.
            self.steps_left -= 50;
            if is_step && self.notify(StepKind::Throw, &Value::Exception(thrown.clone()), observer).is_err() {
                return Ending::Stopped;
            }
            if let Some(uncaught) = self.unwind(thrown) {
                return Ending::Uncaught(uncaught);
            }
        }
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
        self.frames.push(Frame { method: entry, base, resume: function.start as usize, result: None });
        self.classes.fill(ClassState::Untouched);
        self.active.fill(0);
        self.active[entry.index()] = 1;
        self.streams.output.clear();
        self.streams.errors.clear();
        self.saved.clear();
        self.steps_left = self.step_limit as i64;
    }

    /// There is a frame from the start of a run on: the first one is never popped.
    pub(super) fn top(&self) -> Frame {
        self.frames[self.frames.len() - 1]
    }

    fn set_resume(&mut self, resume: usize) {
        let top = self.frames.len() - 1;
        self.frames[top].resume = resume;
    }

    fn current_span(&self) -> Span {
        self.code.places[self.top().resume - 1].0
    }

    fn notify(&self, kind: StepKind, value: &Value, observer: &mut dyn Observer) -> Outcome<()> {
        match observer.step(&Step { kind, span: self.current_span(), value, machine: self }) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Box::new(Fault::End(Ending::Stopped))),
        }
    }

    /// Goes to the handler of an exception, or returns it if there is none.
    fn unwind(&mut self, mut thrown: Rc<Thrown>) -> Option<Rc<Thrown>> {
        loop {
            let frame = self.top();
            let handlers = &self.code.functions[frame.method.index()].handlers;
            if let Some(handler) = handlers.iter().find(|handler| handler.covers.contains(&(frame.resume as u32 - 1))) {
                self.stack[handler.thrown.address(frame.base)] = Value::Exception(thrown);
                self.set_resume(handler.target as usize);
                return None;
            }
            if self.frames.len() == 1 {
                return Some(thrown);
            }
            let method = &self.code.program[frame.method];
            if method.kind == MethodKind::ClassInitializer {
                self.classes[method.class.index()] = ClassState::Failed;
                if !thrown.class.is_a(ExceptionClass::Error) {
                    thrown = Thrown::new(ExceptionClass::InInitializer, Value::Null, Some(thrown.clone()), thrown.span);
                }
            }
            self.pop_frame();
        }
    }

    #[inline(always)]
    fn pop_frame(&mut self) {
        if let Some(frame) = self.frames.pop() {
            self.active[frame.method.index()] -= 1;
            self.stack.truncate(frame.base);
        }
    }

    /// `first` is where the arguments lie on the stack.
    #[inline(always)]
    fn push_frame(&mut self, method: MethodId, first: usize, result: Option<usize>) -> Outcome<()> {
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
        self.frames.push(Frame { method, base, resume: function.call_start as usize, result });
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
                let blank = || ty.element().map_or(Value::initial(ty), |element| Value::array(element, Vec::new()));
                let kept =
                    || Some(self.stack[at(to)].clone()).filter(|value| at(to) < base && !matches!(value, Value::Null));
                (to, observer.input(name, ty).or_else(kept).unwrap_or_else(blank))
            }
            Instruction::Mistaken { op, ty, to, left, right } => {
                let Some(belief) = self.code.misconception else { return flawed(Flaw::Unforeseen) };
                (to, Value::Scalar(belief.operate(op, ty, &self.stack[at(left)], &self.stack[at(right)])?))
            }
            Instruction::Choose { to, ty } => (to, observer.choose(ty)),
            Instruction::DeepCopy { to, from } => (to, self.stack[at(from)].deep_copy()),
            Instruction::NewArray { ty, to, first, count } => {
                let (array, cells) = library::new_array(ty, &self.stack[row(first, count)], rigour)?;
                self.steps_left -= cells as i64;
                (to, array)
            }
            Instruction::ArrayOf { ty, to, first, count } => {
                let Some(element) = ty.element() else { return flawed(Flaw::WrongKind) };
                (to, Value::array(element, self.stack[row(first, count)].to_vec()))
            }
            Instruction::Library { builtin, ty, to, first, count } => {
                let span = self.current_span();
                let arguments = &self.stack[row(first, count.into())];
                let constants = self.code.program.fields.len()..self.frames[0].base;
                let live = self.stack[..constants.start].iter().chain(&self.stack[constants.end..]);
                let call = library::Call { arguments, result: ty, span, rigour };
                self.steps_left -= library::cost(builtin, arguments) as i64;
                (to, library::call(builtin, &call, &mut self.streams, live)?)
            }
            _ => return self.execute_control(instruction, base, observer),
        };
        if !matches!(value, Value::Builder(_)) {
            self.steps_left -= value.size() as i64 / 8;
        }
        self.stack[at(to)] = value;
        require_room(0, 0)
    }

    fn execute_control(&mut self, instruction: Instruction, base: usize, observer: &mut dyn Observer) -> Outcome<()> {
        match instruction {
            Instruction::InitializeClass(class) => self.initialize(class)?,
            Instruction::Throw(slot) | Instruction::Rethrow(slot) => {
                return Err(match &self.stack[slot.address(base)] {
                    Value::Exception(thrown) => Box::new(Fault::Throw(thrown.clone())),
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
                observer.evaluated(self.current_span(), &self.stack[slot.address(base)], self.frames.len())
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
