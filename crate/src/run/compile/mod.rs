//! The typed program → instructions.
//!
//! In come a program, the method to start at and [`Options`]; out comes [`Code`], which can be run any number of times.
//! Steps, annotations and misconceptions are instructions that are emitted only when they are asked for, so the plain
//! runs of sampling pay nothing for them. Start at [`compile`], then `statement.rs`.

mod assignment;
mod expression;
mod mistaken;
mod mistaken_objects;
mod objects;
mod statement;

use super::{
    Flaw, Misconception, Value,
    code::{Address, Checkpoint, Code, Detail, Function, Instruction, Note, ObjectInstruction, Place, Slot, StepKind},
    objects::Classes,
    rigour::Rigour,
};
use crate::program::{ClassId, Language, LocalId, Method, MethodId, MethodKind, OTHER_OBJECT, Program, Target, Type};
use crate::syntax::Span;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Whether a skeleton's annotations are checked. Without them, the code is that of an instance.
    pub constraints: bool,
    /// As `java -ea`.
    pub assertions: bool,
    /// Whether an observer is told of each step.
    pub trace: bool,
    /// Whether an observer is asked for inputs, and gets to check the contracts. An overflow then ends the run.
    pub contracts: bool,
    /// Bends the semantics to this belief.
    pub misconception: Option<Misconception>,
}

impl Options {
    pub fn watched() -> Self {
        Self { contracts: true, assertions: true, ..Self::default() }
    }
}

pub fn compile(program: &Program, entry: MethodId, options: Options) -> Code<'_> {
    compile_with(program, entry, options, false)
}

/// The code has the steps of a trace, and tells what they read and write. Its first method can have parameters.
pub(super) fn compile_for_stepper(program: &Program, entry: MethodId, options: Options) -> Code<'_> {
    compile_with(program, entry, Options { trace: true, ..options }, true)
}

fn compile_with(program: &Program, entry: MethodId, options: Options, takes_notes: bool) -> Code<'_> {
    if options.contracts {
        crate::extent::need_full();
    }
    let code = Code {
        program,
        entry,
        instructions: Vec::new(),
        places: Vec::new(),
        functions: Vec::new(),
        classes: Classes::of(program, options.misconception),
        misconception: options.misconception,
        rigour: Rigour::of(program, options),
        constants: vec![Value::Unset; 1 + mistaken::scratch_slots(options)],
        domains: Vec::new(),
        checkpoints: Vec::new(),
        inputs: Vec::new(),
        pending_returns: Vec::new(),
        needs_past: options.contracts && program.speaks_of_the_past(),
    };
    let mut compiler =
        Compiler { program, options, takes_notes, code, labels: Vec::new(), method: MethodState::default() };
    for (index, method) in program.methods.iter().enumerate() {
        // No steps are shown there, and no belief bends it.
        let in_the_dark = Options { trace: false, misconception: None, ..options };
        compiler.options = if method.span.is_unseen() { in_the_dark } else { options };
        let function = compiler.function(method, MethodId(index as u32), index == entry.index());
        compiler.code.functions.push(function);
    }
    compiler.resolve_labels()
}

/// Stands for an address until all code is laid out.
#[derive(Clone, Copy)]
struct Label(u32);

struct Compiler<'p> {
    program: &'p Program,
    options: Options,
    takes_notes: bool,
    code: Code<'p>,
    labels: Vec<Address>,
    method: MethodState,
}

#[derive(Default)]
struct MethodState {
    function: Function,
    id: Option<MethodId>,
    class: Option<ClassId>,
    next_slot: u32,
    scope: Option<LocalId>,
    /// What a jump has to leave, innermost last.
    enclosing: Vec<Enclosing>,
}

/// Where the results of a switch go, and as what.
#[derive(Clone, Copy)]
struct Yielding {
    to: Slot,
    ty: Type,
    is_passed: bool,
}

#[derive(Clone, Copy)]
enum Enclosing {
    /// `result` is where a switch expression wants its value.
    Breakable {
        target: Target,
        exit: Label,
        result: Option<Yielding>,
    },
    Continuable {
        target: Target,
        next: Label,
    },
    Finally {
        link: Slot,
        block: Label,
    },
}

impl<'p> Compiler<'p> {
    fn function(&mut self, method: &'p Method, id: MethodId, is_entry: bool) -> Function {
        let function = Function {
            start: self.here(),
            call_start: self.here(),
            parameters: method.parameters.len() as u32,
            frame_size: method.slots,
            recursion_bound: method.recursion_bound.filter(|_| self.options.constraints),
            handlers: Vec::new(),
            is_shown: !method.span.is_unseen() || is_entry,
            captured: Vec::new(),
        };
        let scope = method.parameters.last().copied();
        self.method = MethodState { function, id: Some(id), scope, next_slot: method.slots, ..Default::default() };
        if is_entry {
            self.prepare_entry(method);
        }
        self.checkpoint(Checkpoint::Enter, self.nothing(), method.span);
        self.method.class = Some(method.class);
        match &method.body {
            Some(body) => {
                let is_called =
                    matches!(method.kind, MethodKind::Declared | MethodKind::Constructor | MethodKind::Lambda);
                if self.program.has_objects() {
                    self.begin_object_method(method);
                }
                if is_called {
                    self.step(StepKind::Call, self.nothing(), method.span);
                }
                let start = self.here();
                self.method_body(body);
                if is_called && !is_entry {
                    self.step(StepKind::Return, self.nothing(), body.span.last_byte());
                }
                self.leave_method(self.nothing(), body.span.last_byte());
                if self.options.contracts && !method.contract.may_throw.is_empty() {
                    let thrown = self.temporary();
                    self.handle_since(start, thrown);
                    self.checkpoint(Checkpoint::Escape, thrown, method.span);
                    self.emit(Instruction::Rethrow(thrown), method.span);
                }
            }
            None if self.options.contracts => {
                let to = self.temporary();
                self.emit(Instruction::Choose { to, ty: method.result }, method.span);
                self.leave_method(to, method.span);
            }
            None => self.emit(Instruction::NativeMethod, method.span),
        }
        std::mem::take(&mut self.method.function)
    }

    /// A call of the first method skips this, and so keeps its arguments.
    fn prepare_entry(&mut self, method: &'p Method) {
        if self.options.contracts {
            let others = self.program.initialized_before(self.code.entry);
            others.into_iter().for_each(|class| self.initialize_class(class, method.span));
        }
        if method.kind == MethodKind::ClassInitializer {
            // Its body runs as it does at any first use of the class.
            self.ask_for_inputs(method);
            self.initialize_class(method.class, method.span);
            self.emit(Instruction::Return(self.nothing()), method.span);
        } else {
            self.initialize_class(method.class, method.span);
            self.ask_for_inputs(method);
        }
        if self.program.proves_objects() {
            let unnamed = self.temporary();
            self.input(unnamed, OTHER_OBJECT, Type::OBJECT, method.span.unseen());
            if method.kind == MethodKind::Constructor {
                self.on_objects(ObjectInstruction::New { class: method.class, to: Slot::local(0) }, method.span);
            }
        }
        if let Some(object) = self.program.objects.as_ref().and_then(|objects| objects.entry_object.as_ref()) {
            self.value_into(object, Slot::local(0));
        }
        self.method.function.call_start = self.here();
    }

    fn ask_for_inputs(&mut self, method: &'p Method) {
        let program = self.program;
        let entry = self.code.entry;
        if !self.options.contracts && !self.takes_notes && program.language == Language::Java {
            return;
        }
        // A local that is an input is asked for again where it is declared. Here it gets the value that `\old` sees.
        let inputs = if self.options.contracts { program.checked_inputs_of(entry) } else { program.inputs_of(entry) };
        for local in
            inputs.into_iter().filter(|local| method.parameters.contains(local) || program.language == Language::Java)
        {
            self.input(self.variable(local), &program[local].name, program[local].ty, method.span);
        }
        let has_input_fields = self.options.contracts || program.language == Language::Commands;
        for field in program.input_fields(entry).into_iter().filter(|_| has_input_fields) {
            let name = program.field_name_in(field, entry);
            self.input(Slot::global(field.index()), &name, program[field].ty, method.span);
        }
    }

    fn input(&mut self, to: Slot, name: &str, ty: Type, span: Span) {
        self.code.inputs.push((name.into(), ty));
        self.emit(Instruction::Input { to, index: self.code.inputs.len() as u32 - 1 }, span);
        self.note_write(Place::Variable(to), span);
    }

    fn note(&mut self, detail: Detail, span: Span) {
        if self.takes_notes && !span.is_unseen() {
            self.emit(Instruction::Note(Note(detail)), span);
        }
    }

    /// A record's accessor has no steps, and still reads.
    fn note_read(&mut self, place: Place, span: Span) {
        let is_implied = span.is_unseen() && !span.is_in_library() && matches!(place, Place::Field { .. });
        if self.takes_notes && (self.options.trace && !span.is_unseen() || is_implied) {
            self.emit(Instruction::Note(Note(Detail::Read(place))), span);
        }
    }

    /// Also in code that is only implied, such as a record's constructor.
    fn note_write(&mut self, place: Place, span: Span) {
        if self.takes_notes && !span.is_in_library() {
            self.emit(Instruction::Note(Note(Detail::Written(place))), span);
        }
    }

    fn checkpoint(&mut self, checkpoint: Checkpoint<'p>, value: Slot, span: Span) {
        let is_wanted = match checkpoint {
            Checkpoint::Begin => self.options.trace && (self.takes_notes || !self.options.contracts),
            Checkpoint::TurnStart(_) => self.options.trace || self.options.contracts,
            _ => self.options.contracts,
        };
        // A constructor that is only implied can be the first method, and is then shown.
        let is_first =
            self.method.id == Some(self.code.entry) && matches!(checkpoint, Checkpoint::Enter | Checkpoint::Exit);
        if is_wanted && (!span.is_unseen() || is_first) {
            self.code.checkpoints.push(checkpoint);
            self.emit(Instruction::Checkpoint { index: self.code.checkpoints.len() as u32 - 1, value }, span);
        }
    }

    fn leave_method(&mut self, result: Slot, span: Span) {
        self.checkpoint(Checkpoint::Exit, result, span);
        self.hand_back_parameters(span);
        self.emit(Instruction::Return(result), span);
    }

    fn here(&self) -> Address {
        self.code.instructions.len() as Address
    }

    fn emit(&mut self, instruction: Instruction, span: Span) {
        self.code.instructions.push(instruction);
        self.code.places.push((span, self.method.scope));
    }

    /// Ends any run that gets here. The slot stands for the value that could not be worked out.
    fn flawed(&mut self, flaw: Flaw, span: Span) -> Slot {
        self.emit(Instruction::Flawed(flaw), span);
        self.nothing()
    }

    fn step(&mut self, kind: StepKind, value: Slot, span: Span) {
        if self.options.trace && !span.is_unseen() {
            self.emit(Instruction::Step { kind, value }, span);
        }
    }

    fn label(&mut self) -> Label {
        self.labels.push(0);
        Label(self.labels.len() as u32 - 1)
    }

    fn place(&mut self, label: Label) {
        self.labels[label.0 as usize] = self.here();
    }

    fn jump(&mut self, to: Label, span: Span) {
        self.emit(Instruction::Jump(to.0), span);
    }

    fn resolve_labels(mut self) -> Code<'p> {
        for instruction in &mut self.code.instructions {
            if let Instruction::Jump(target)
            | Instruction::Branch { target, .. }
            | Instruction::Compare { target, .. }
            | Instruction::Catches { target, .. }
            | Instruction::Detour { target, .. } = instruction
            {
                *target = self.labels[*target as usize];
            }
        }
        self.code
    }

    /// `count` slots in a row, which are free again after the current statement.
    fn temporaries(&mut self, count: u32) -> Slot {
        let method = &mut self.method;
        method.next_slot += count;
        method.function.frame_size = method.function.frame_size.max(method.next_slot);
        Slot::local(method.next_slot - count)
    }

    fn temporary(&mut self) -> Slot {
        self.temporaries(1)
    }

    fn variable(&self, local: LocalId) -> Slot {
        let copy = self.method.function.captured.iter().find(|(captured, _)| *captured == local);
        copy.map_or(Slot::local(self.program[local].slot), |(_, slot)| *slot)
    }

    fn nothing(&self) -> Slot {
        Slot::global(self.program.fields.len() + self.program.holes.len())
    }

    fn constant(&mut self, value: Value) -> Slot {
        self.code.constants.push(value);
        self.nothing().plus(self.code.constants.len() as u32 - 1)
    }

    fn initialize_class(&mut self, class: ClassId, span: Span) {
        match self.program[class].initializer {
            _ if self.method.class == Some(class) => {}
            Some(_) => self.emit(Instruction::InitializeClass(class), span),
            None if self.program.has_objects() => self.initialize_ancestors(class, span),
            None => {}
        }
    }
}
