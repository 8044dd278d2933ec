//! Instructions for what only objects have.

use super::{Compiler, Label};
use crate::program::{
    ClassId, Creation, Expr, ExprKind, FieldId, Method, MethodId, MethodKind, Nesting, Node, ObjectCall, ObjectOp,
    Stmt, StmtKind, Switch, Type,
};
use crate::run::code::{Instruction, ObjectInstruction, Place, Slot};
use crate::syntax::Span;

impl<'p> Compiler<'p> {
    pub(super) fn on_objects(&mut self, instruction: ObjectInstruction, span: Span) {
        self.emit(Instruction::Object(instruction), span);
    }

    /// A run that asks for a field which has no slot ends as an internal error.
    pub(super) fn slot_of(&self, field: FieldId) -> u32 {
        self.code.classes.slot(field).unwrap_or(u32::MAX)
    }

    pub(super) fn begin_object_method(&mut self, method: &'p Method) {
        let program = self.program;
        let span = method.span;
        if method.kind == MethodKind::ClassInitializer {
            self.initialize_ancestors(method.class, span);
        }
        for parameter in method.written_parameters().iter().filter(|_| method.checks_arguments) {
            self.cast(self.variable(*parameter), Type::OBJECT, program[*parameter].ty, span);
        }
        for (local, field) in program[method.class].captures.iter().filter(|_| !method.is_static()) {
            let to = self.temporary();
            self.emit(Instruction::GetField { to, object: Slot::local(0), field: self.slot_of(*field) }, span);
            self.method.function.captured.push((*local, to));
        }
    }

    /// The superclass, and then the interfaces that have code for its objects.
    pub(super) fn initialize_ancestors(&mut self, class: ClassId, span: Span) {
        let program = self.program;
        let mut chain = Vec::new();
        for next in
            std::iter::successors(Some(class), |it| program.superclass(*it)).filter(|_| !program[class].is_interface())
        {
            if next != class && program[next].initializer.is_some() {
                self.initialize_class(next, span);
                break;
            }
            chain.push(next);
        }
        let mut interfaces = Vec::new();
        chain.into_iter().rev().for_each(|class| self.gather_interfaces(class, &mut interfaces));
        let has_code =
            |id: &ClassId| program[*id].methods.iter().any(|it| !program[*it].is_static() && !program[*it].is_abstract);
        interfaces.into_iter().filter(has_code).for_each(|interface| self.initialize_class(interface, span));
    }

    /// Each after those that it extends.
    fn gather_interfaces(&self, class: ClassId, found: &mut Vec<ClassId>) {
        for interface in self.program[class].supertypes.iter().skip(1).filter_map(|ty| self.program.class_of(*ty)) {
            if !found.contains(&interface) {
                self.gather_interfaces(interface, found);
                found.push(interface);
            }
        }
    }

    fn cast(&mut self, from: Slot, known: Type, wanted: Type, span: Span) {
        if wanted.is_reference() && !self.program.is_a(known, wanted) {
            let test = self.code.classes.test_for(self.program, wanted);
            self.on_objects(ObjectInstruction::Cast { test, from }, span);
        }
    }

    /// A generic field can hold a box of another class.
    pub(super) fn unbox(&mut self, from: Slot, ty: Type, to: Slot, span: Span) {
        self.cast(from, Type::OBJECT, self.program.boxed(ty), span);
        self.on_objects(ObjectInstruction::Unbox { to, from }, span);
    }

    pub(super) fn jump_if_instance(&mut self, from: Slot, ty: Type, when: bool, target: Label, span: Span) {
        let condition = self.temporary();
        let test = self.code.classes.test_for(self.program, ty);
        self.on_objects(ObjectInstruction::Is { test, to: condition, from }, span);
        self.emit(Instruction::Branch { when, condition, target: target.0 }, span);
    }

    /// javac 17 has one table for all enums that an outermost class switches on. Filling it sets them all up, the last
    /// one first, before the first selector is evaluated.
    pub(super) fn initialize_switched_enums(&mut self, switch: &Switch) {
        let program = self.program;
        let enum_of = |it: &Switch| program.class_of(it.selector.ty).filter(|_| it.selector.ty != Type::STRING);
        let span = switch.selector.span;
        let Some(own) = self.method.class.filter(|_| enum_of(switch).is_some() && !span.is_in_library()) else {
            return;
        };
        let outermost = |class: ClassId| std::iter::successors(Some(class), |it| program[*it].outer).last();
        let neighbours = program.methods.iter().filter(|method| outermost(method.class) == outermost(own));
        let mut switches = Vec::new();
        for method in neighbours {
            let mut note = |switch: &'p Switch, span: Span| {
                // javac gets to an inner switch before the outer one, and to lambdas last, from the end.
                let end = i64::from(span.end);
                let order =
                    if method.kind == MethodKind::Lambda { (1, -i64::from(method.span.end), end) } else { (0, 0, end) };
                switches.push((order, switch));
            };
            method.body.iter().for_each(|body| {
                body.walk(&mut |node| match node {
                    Node::Stmt(Stmt { kind: StmtKind::Switch(it), span }) => note(it, *span),
                    Node::Expr(Expr { kind: ExprKind::Switch(it), span, .. }) => note(it, *span),
                    _ => {}
                })
            });
        }
        switches.sort_by_key(|(order, _)| *order);
        let mut enums = Vec::new();
        for class in switches.into_iter().filter_map(|(_, it)| enum_of(it)) {
            enums.extend((!enums.contains(&class)).then_some(class));
        }
        enums.into_iter().rev().for_each(|class| self.initialize_class(class, span));
    }

    /// Puts the position of an enum's constant in its place.
    pub(super) fn ordinal(&mut self, ty: Type, slot: Slot, span: Span) {
        let layout = self.program.class_of(ty).map(|class| self.code.classes.layout(class));
        let field = layout.and_then(|layout| layout.library_slot("ordinal")).map_or(u32::MAX, |field| field as u32);
        self.emit(Instruction::GetField { to: slot, object: slot, field }, span);
    }

    pub(super) fn object_operation(&mut self, op: &'p ObjectOp, ty: Type, to: Slot, span: Span) {
        match op {
            ObjectOp::Field(object, field) => {
                let object = self.value(object);
                self.note_read(Place::Field { object, field: self.slot_of(*field) }, span);
                self.emit(Instruction::GetField { to, object, field: self.slot_of(*field) }, span);
            }
            ObjectOp::Call(call) => self.object_call(call, to, span),
            ObjectOp::New(creation) => self.creation(creation, to, span),
            ObjectOp::Is(value, tested, variable) => {
                let from = self.value(value);
                if let Some(variable) = variable.map(|variable| self.variable(variable)) {
                    self.copy(variable, from, span);
                    self.note_write(Place::Variable(variable), span);
                }
                let test = self.code.classes.test_for(self.program, *tested);
                self.on_objects(ObjectInstruction::Is { test, to, from }, span);
            }
            ObjectOp::Cast(value) | ObjectOp::ImpliedCast(value) => {
                let from = self.value(value);
                // The static type of a generic result is a promise that only a cast keeps.
                let is_sure = matches!(op, ObjectOp::ImpliedCast(_)) || value.object_op().is_none();
                self.cast(from, if is_sure { value.ty } else { Type::OBJECT }, ty, span);
                self.copy(to, from, span);
            }
            ObjectOp::Box { value, is_new } => {
                let from = self.value(value);
                self.on_objects(ObjectInstruction::Box { is_new: *is_new, to, from }, span);
            }
            ObjectOp::Unbox(value) => {
                let from = self.value(value);
                self.on_objects(ObjectInstruction::Unbox { to, from }, span);
            }
            ObjectOp::NonNull(value) => {
                let from = self.value(value);
                self.on_objects(ObjectInstruction::NonNull(from), span);
                self.copy(to, from, span);
            }
            ObjectOp::Through { object, member } => {
                self.discard(object);
                self.value_into(member, to);
            }
        }
    }

    pub(super) fn call_instruction(&self, method: MethodId, is_virtual: bool, to: Slot, first: Slot) -> Instruction {
        match is_virtual {
            true => Instruction::Object(ObjectInstruction::Dispatch {
                selector: self.code.classes.selector(method),
                to,
                first,
            }),
            false => Instruction::Call { method, to, first },
        }
    }

    fn object_call(&mut self, call: &'p ObjectCall, to: Slot, span: Span) {
        let first = self.in_a_row(&call.arguments);
        let (method, is_virtual) = self.believed_callee(call);
        if self.takes_notes && self.program.is_list_access(method) && self.program[method].name == "get" {
            self.note_read(Place::Element { array: first, index: first.plus(1), is_checked: false }, span);
        }
        if !is_virtual && self.program[method].kind == MethodKind::Declared {
            self.on_objects(ObjectInstruction::NonNull(first), span);
        }
        self.believed_call(method, &call.arguments, self.call_instruction(method, is_virtual, to, first), span);
    }

    fn creation(&mut self, creation: &'p Creation, to: Slot, span: Span) {
        let program = self.program;
        let Creation { class, presets, constructor, arguments } = creation;
        let object = self.temporary();
        self.initialize_class(*class, span);
        self.on_objects(ObjectInstruction::New { class: *class, to: object }, span);
        self.give_own_statics(*class, object, span);
        let chain = std::iter::successors(Some(*class), |class| program.superclass(*class));
        for (local, field) in chain.flat_map(|class| &program[class].captures) {
            self.emit(Instruction::SetField { object, field: self.slot_of(*field), from: self.variable(*local) }, span);
        }
        for (field, value) in presets {
            let from = self.value(value);
            self.emit(Instruction::SetField { object, field: self.slot_of(*field), from }, span);
        }
        let own_initializer =
            program[*class].object_initializer.filter(|_| program[*class].nesting == Nesting::Anonymous);
        for (method, arguments) in
            constructor.map(|it| (it, &arguments[..])).into_iter().chain(own_initializer.map(|it| (it, &[][..])))
        {
            let first = self.temporaries(1 + arguments.len() as u32);
            for (argument, at) in arguments.iter().zip(1..) {
                self.value_into(argument, first.plus(at));
            }
            self.copy(first, object, span);
            self.emit(Instruction::Call { method, to: first, first }, span);
        }
        self.copy(to, object, span);
    }
}
