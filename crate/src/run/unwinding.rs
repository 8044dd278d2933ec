//! What follows when an instruction is interrupted: an exception looks for its handler, or the run ends.

use super::{
    Machine, Observer, StepKind, Thrown, Value,
    code::{Handler, Instruction},
    ending::{Ending, Fault},
    machine::Frame,
    saved::ClassState,
};
use crate::program::{ExceptionClass, Hook, MethodKind};
use crate::syntax::Diagnostic;
use std::rc::Rc;

/// Making an exception costs about as much as this many instructions.
const COST_OF_AN_EXCEPTION: usize = 50;

impl<'c> Machine<'c> {
    /// `None` if the run goes on.
    pub(super) fn handle(&mut self, fault: Fault, observer: &mut dyn Observer) -> Option<Ending> {
        let span = self.current_span();
        let fresh = |class, message| Thrown::new(class, message, None, span);
        let thrown = match fault {
            Fault::Raise(class, message) => fresh(class, Value::string(&message)),
            Fault::RaiseUnworded(class) => fresh(class, Value::Unset),
            Fault::NullPointer => fresh(ExceptionClass::NullPointer, Value::Unset),
            Fault::Throw(thrown) => thrown,
            Fault::Limit(limit) => return Some(Ending::Limit(limit, span)),
            Fault::Unsupported(what, hint) => {
                return Some(Ending::Unsupported(Diagnostic::unsupported(span, &what, hint)));
            }
            Fault::Internal(flaw) => return Some(Ending::Unsupported(flaw.diagnostic(span))),
            Fault::End(ending) => return Some(ending),
        };
        let thrown = self.completed(thrown);
        self.spend(COST_OF_AN_EXCEPTION);
        if self.is_a_step(&thrown) {
            self.announced = if self.code.program.has_objects() { thrown.value() } else { Value::Unset };
            if self.notify(StepKind::Throw, &thrown.value(), observer).is_err() {
                return Some(Ending::Stopped);
            }
        }
        let uncaught = self.unwind(thrown)?;
        self.report_uncaught(uncaught)
    }

    fn completed(&mut self, thrown: Rc<Thrown>) -> Rc<Thrown> {
        if self.code.program.has_objects() { self.with_object(thrown) } else { thrown }
    }

    fn handler_in(&self, frame: &Frame) -> Option<&'c Handler> {
        let handlers = &self.code.functions[frame.method.index()].handlers;
        handlers.iter().find(|handler| handler.covers.contains(&(frame.resume as u32 - 1)))
    }

    /// What the library throws is a step once it comes out of there.
    fn is_a_step(&self, thrown: &Rc<Thrown>) -> bool {
        let is_hidden = |frame: &&Frame| !self.code.functions[frame.method.index()].is_shown;
        let at = self.top().resume - 1;
        if is_hidden(&&self.top()) {
            let stays_hidden = self.frames.iter().rev().take_while(is_hidden).any(|it| self.handler_in(it).is_some());
            return !stays_hidden && thrown.value().identity() != self.announced.identity();
        }
        match self.code.instructions[at] {
            Instruction::Rethrow(_) => false,
            Instruction::Throw(_) => !self.code.places[at].0.is_unseen(),
            _ => true,
        }
    }

    /// Goes to the handler of an exception, or returns it if there is none.
    fn unwind(&mut self, mut thrown: Rc<Thrown>) -> Option<Rc<Thrown>> {
        loop {
            let frame = self.top();
            if let Some(handler) = self.handler_in(&frame) {
                self.stack[handler.thrown.address(frame.base)] = thrown.value();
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
                    let span = thrown.span;
                    thrown =
                        self.completed(Thrown::new(ExceptionClass::InInitializer, Value::Null, Some(thrown), span));
                }
            }
            self.pop_frame();
        }
    }

    /// Java asks the exception for its text, and that can be the program's own code. The library then ends the run.
    fn report_uncaught(&mut self, thrown: Rc<Thrown>) -> Option<Ending> {
        let Some(reporter) = self.code.program.hook(Hook::Uncaught) else { return Some(Ending::Uncaught(thrown)) };
        self.stack.push(thrown.value());
        self.push_frame(reporter, self.stack.len() - 1, None).err().map(|_| Ending::Uncaught(thrown))
    }
}
