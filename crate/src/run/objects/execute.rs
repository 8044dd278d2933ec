//! The instructions on objects, but for reading and writing a field.

use super::{Boxed, exceptions::raised, names};
use crate::program::{ExceptionClass, Type};
use crate::run::{
    Flaw, Machine, Value,
    code::{ObjectInstruction, Slot},
    ending::{Outcome, flawed},
    hot_loop::index_into,
    memory::require_room,
};

impl Machine<'_> {
    pub(in crate::run) fn execute_on_objects(&mut self, instruction: ObjectInstruction, base: usize) -> Outcome<()> {
        let at = |slot: Slot| slot.address(base);
        let code = self.code;
        let (to, value) = match instruction {
            ObjectInstruction::Dispatch { selector, to, first } => {
                let object = &self.stack[at(first)];
                let class = code.classes.layout_of(object).ok_or_else(|| code.rigour.not_an_object(object))?;
                return match selector.and_then(|selector| *class.methods.get(selector as usize)?) {
                    Some(method) => self.push_frame(method, at(first), Some(at(to))),
                    None => flawed(Flaw::WrongKind),
                };
            }
            ObjectInstruction::NonNull(slot) => {
                let value = &self.stack[at(slot)];
                return code.classes.layout_of(value).map(drop).ok_or_else(|| code.rigour.not_an_object(value));
            }
            ObjectInstruction::Cast { test, from } => return self.cast(&self.stack[at(from)], test),
            ObjectInstruction::Store { array, index, from } => {
                let index = code.rigour.int(&self.stack[at(index)])?;
                return self.store_checked(&self.stack[at(array)].clone(), index, self.stack[at(from)].clone());
            }
            ObjectInstruction::Is { test, to, from } => {
                (to, Value::boolean(code.classes.passes(code.program, &self.stack[at(from)], test)))
            }
            ObjectInstruction::Box { is_new, to, from } => {
                let value = code.rigour.scalar(&self.stack[at(from)])?;
                let is_cached = !is_new && Boxed::is_cached(value);
                self.heap.boxes += u32::from(!is_cached);
                (to, Value::Boxed(Boxed::new(value, if is_cached { Boxed::CACHED } else { self.heap.boxes })))
            }
            ObjectInstruction::Unbox { to, from } => match &self.stack[at(from)] {
                Value::Boxed(boxed) => (to, Value::Scalar(boxed.value())),
                other => return Err(code.rigour.not_an_object(other)),
            },
            ObjectInstruction::New { class, to } => {
                self.collect_if_due();
                require_room(0, 0)?;
                (to, Value::Object(self.heap.blank(code.classes.layout(class))))
            }
            ObjectInstruction::CopyAll(slot) => {
                let (copy, work) = self.heap.copy_all(&self.stack[at(slot)]);
                self.spend(work);
                (slot, copy)
            }
        };
        self.stack[at(to)] = value;
        Ok(())
    }

    pub(in crate::run) fn collect_if_due(&mut self) {
        // A monitor keeps earlier states, which the collector cannot see.
        if !self.code.needs_past && self.heap.wants_collection() {
            let kept = self.saved.iter().flat_map(|saved| saved.values());
            let roots = self.stack.iter().cloned().chain(kept).chain(self.console.addressed()).collect();
            let work = self.heap.collect(roots);
            self.spend(work / 8);
        }
    }

    fn cast(&self, value: &Value, test: u32) -> Outcome<()> {
        let code = self.code;
        match code.classes.type_of(value) {
            Some(own) if !code.classes.passes(code.program, value, test) => {
                let message = names::failed_cast(code.program, own, code.classes.tested_type(test));
                raised(ExceptionClass::ClassCast, message.map(|text| self.named_after_file(text)))
            }
            _ => Ok(()),
        }
    }

    fn fits(&self, value: &Value, element: Type) -> bool {
        element == Type::OBJECT
            || self.code.classes.type_of(value).is_none_or(|own| self.code.program.is_a(own, element))
    }

    /// An array of a subclass can stand in a variable of its superclass, and still takes only its own elements.
    fn store_checked(&mut self, target: &Value, index: i32, value: Value) -> Outcome<()> {
        let Value::Array(array) = target else { return Err(self.code.rigour.not_an_object(target)) };
        let index = index_into(array.cells.borrow().len(), index)?;
        if !self.fits(&value, array.element) {
            let own = self.code.classes.type_of(&value);
            let name = own.and_then(|own| names::binary_name(self.code.program, own));
            return raised(ExceptionClass::ArrayStore, name.map(|name| self.named_after_file(name)));
        }
        if matches!(value, Value::Array(_)) && !array.element.is_array() {
            self.heap.watch(array);
        }
        let old = std::mem::replace(&mut array.cells.borrow_mut()[index], value);
        drop(old);
        Ok(())
    }

    /// For `System.arraycopy`: how many elements it can copy before one does not fit. `None` if all do.
    pub(in crate::run) fn fitting_elements(&self, arguments: &[Value]) -> Option<i32> {
        let [Value::Array(source), from, Value::Array(target), to, count] = arguments else { return None };
        let range =
            |start: &Value| Some(usize::try_from(start.to_int()).ok()?).zip(usize::try_from(count.to_int()).ok());
        let (from, count) = range(from).filter(|_| !self.code.program.is_a(source.element, target.element))?;
        range(to).filter(|(to, count)| to + count <= target.cells.borrow().len())?;
        let cells = source.cells.borrow();
        cells.get(from..from + count)?.iter().position(|cell| !self.fits(cell, target.element)).map(|at| at as i32)
    }
}
