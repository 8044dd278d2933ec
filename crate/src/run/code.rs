//! The instructions that the machine executes.

use super::{Flaw, Reason, Value, objects::Classes, rigour::Rigour};
use crate::program::{
    ClassId, ClauseKind, Domain, ExceptionClass, Expr, LocalId, Loop, MethodId, Program, Type, library::Builtin,
};
use crate::syntax::{
    Span,
    tree::{BinaryOp, UnaryOp},
};
use serde::{Deserialize, Serialize};

/// A place on the machine's stack. Fields, placeholders and constants lie at its bottom; the rest is in frames.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Slot(u32);

impl Slot {
    pub fn global(index: usize) -> Self {
        Self((index as u32) << 1)
    }

    pub fn local(index: u32) -> Self {
        Self(index << 1 | 1)
    }

    pub fn plus(self, offset: u32) -> Self {
        Self(self.0 + (offset << 1))
    }

    #[inline(always)]
    pub fn address(self, frame_base: usize) -> usize {
        (self.0 >> 1) as usize + (self.0 & 1) as usize * frame_base
    }
}

/// An index into [`Code::instructions`].
pub(super) type Address = u32;

/// What has just happened when a step is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum StepKind {
    Statement,
    /// The condition of an `if` or a loop was tested.
    Condition,
    /// A switch chose by the step's value.
    Selection,
    Call,
    Return,
    Throw,
    Catch,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Instruction {
    Move {
        to: Slot,
        from: Slot,
    },
    Unary {
        op: UnaryOp,
        to: Slot,
        from: Slot,
    },
    Binary {
        op: BinaryOp,
        to: Slot,
        left: Slot,
        right: Slot,
    },
    Concat {
        to: Slot,
        left: Slot,
        right: Slot,
    },
    /// Makes the result of a constant expression the same string as equal literals.
    Pool(Slot),
    Convert {
        ty: Type,
        to: Slot,
        from: Slot,
    },
    DeepCopy {
        to: Slot,
        from: Slot,
    },
    Load {
        to: Slot,
        array: Slot,
        index: Slot,
    },
    Store {
        array: Slot,
        index: Slot,
        from: Slot,
    },
    GetField {
        to: Slot,
        object: Slot,
        field: u32,
    },
    SetField {
        object: Slot,
        field: u32,
        from: Slot,
    },
    Object(ObjectInstruction),
    Length {
        to: Slot,
        array: Slot,
    },
    NewArray {
        ty: Type,
        to: Slot,
        first: Slot,
        count: u32,
    },
    ArrayOf {
        ty: Type,
        to: Slot,
        first: Slot,
        count: u32,
    },
    Library {
        builtin: Builtin,
        ty: Type,
        to: Slot,
        first: Slot,
        count: u8,
    },
    Jump(Address),
    Branch {
        when: bool,
        condition: Slot,
        target: Address,
    },
    Compare {
        when: bool,
        op: BinaryOp,
        left: Slot,
        right: Slot,
        target: Address,
    },
    Call {
        method: MethodId,
        to: Slot,
        first: Slot,
    },
    Return(Slot),
    InitializeClass(ClassId),
    Throw(Slot),
    /// Passes an exception on, which is no step.
    Rethrow(Slot),
    Catches {
        class: ExceptionClass,
        thrown: Slot,
        target: Address,
    },
    /// Runs a `finally` block, which comes back with `Resume`.
    Detour {
        link: Slot,
        target: Address,
    },
    Resume {
        link: Slot,
    },
    Reject(Reason),
    CountTurn {
        counter: Slot,
        most: i32,
    },
    CheckTurns {
        counter: Slot,
        domain: u32,
    },
    /// Begins an annotation whose effects `Restore` undoes.
    Save,
    Restore,
    /// An operator as someone with a misconception applies it.
    Mistaken {
        op: BinaryOp,
        ty: Type,
        to: Slot,
        left: Slot,
        right: Slot,
    },
    /// Remembers the state for `Rewind`, in place of the one that was marked with this slot before.
    Mark(Slot),
    Rewind(Slot),
    Step {
        kind: StepKind,
        value: Slot,
    },
    Evaluated(Slot),
    Note(Note),
    NativeMethod,
    /// Stands where the compiler has found one of its assumptions broken.
    Flawed(Flaw),
    Unbounded {
        op: BinaryOp,
        to: Slot,
        left: Slot,
        right: Slot,
    },
    /// Ends the run if the operation would overflow.
    RefuseOverflow {
        op: BinaryOp,
        left: Slot,
        right: Slot,
    },
    Checkpoint {
        index: u32,
        value: Slot,
    },
    /// Asks the observer for the first value of the variable with this name and type.
    Input {
        to: Slot,
        index: u32,
    },
    Choose {
        to: Slot,
        ty: Type,
    },
}

/// What only the stepper is told.
#[derive(Clone, Copy, Debug)]
pub struct Note(pub(super) Detail);

#[derive(Clone, Copy, Debug)]
pub(super) enum Detail {
    /// In place of [`Instruction::Evaluated`].
    Part(Slot),
    /// It comes before the access, which may then throw.
    Read(Place),
    Written(Place),
    LoopBegins,
    TurnBegins,
    LoopEnds,
    /// A return that was pending takes place.
    Settled(Slot),
}

/// Where an assignment stores.
#[derive(Clone, Copy, Debug)]
pub(super) enum Place {
    Variable(Slot),
    /// `is_checked` where the array can be one of a subclass.
    Element {
        array: Slot,
        index: Slot,
        is_checked: bool,
    },
    Field {
        object: Slot,
        field: u32,
    },
}

/// A `test` is a number from [`Classes::test_for`].
#[derive(Clone, Copy, Debug)]
pub(super) enum ObjectInstruction {
    New {
        class: ClassId,
        to: Slot,
    },
    /// Calls the method that the class of the first argument has. Without a selector, that can only be `null`.
    Dispatch {
        selector: Option<u32>,
        to: Slot,
        first: Slot,
    },
    NonNull(Slot),
    Is {
        test: u32,
        to: Slot,
        from: Slot,
    },
    Cast {
        test: u32,
        from: Slot,
    },
    Box {
        is_new: bool,
        to: Slot,
        from: Slot,
    },
    Unbox {
        to: Slot,
        from: Slot,
    },
    /// Checks the element against the array's own type.
    Store {
        array: Slot,
        index: Slot,
        from: Slot,
    },
    /// For someone who thinks that an assignment copies an object.
    CopyAll(Slot),
}

/// A place where annotations are checked, or where an exercise counts.
#[derive(Clone, Copy, Debug)]
pub enum Checkpoint<'p> {
    Enter,
    /// Comes with the result.
    Exit,
    /// Comes with the exception that leaves the method.
    Escape,
    LoopEntry(&'p Loop),
    LoopTest(&'p Loop),
    TurnStart(&'p Loop),
    /// A statement begins. Its step comes only at its end, and not every one has a step.
    Begin,
    Clause(ClauseKind, &'p Expr),
    Point(&'p str),
    PartStart(&'p str),
    PartEnd(&'p str),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Function {
    pub start: Address,
    /// Past the instructions that give a run its inputs.
    pub call_start: Address,
    pub parameters: u32,
    pub frame_size: u32,
    pub recursion_bound: Option<(u32, Span)>,
    /// Inner ones come first.
    pub handlers: Vec<Handler>,
    /// An observer sees no frame of the library, or of code that is only implied.
    pub is_shown: bool,
    /// The variables of the code around it, each with the slot of its copy.
    pub captured: Vec<(LocalId, Slot)>,
}

#[derive(Clone, Debug)]
pub(super) struct Handler {
    pub covers: std::ops::Range<Address>,
    pub thrown: Slot,
    pub target: Address,
}

/// A compiled program.
pub struct Code<'p> {
    pub(super) misconception: Option<super::Misconception>,
    pub(super) rigour: Rigour,
    pub program: &'p Program,
    pub(super) entry: MethodId,
    pub(super) instructions: Vec<Instruction>,
    /// For each instruction, its source and the last variable in scope.
    pub(super) places: Vec<(Span, Option<LocalId>)>,
    pub(super) functions: Vec<Function>,
    pub(super) classes: Classes,
    /// On the stack they follow the fields and the placeholders.
    pub(super) constants: Vec<Value>,
    pub(super) domains: Vec<Domain>,
    pub(super) checkpoints: Vec<Checkpoint<'p>>,
    pub(super) inputs: Vec<(String, Type)>,
    /// Whether any annotation speaks of an earlier state.
    pub(super) needs_past: bool,
    /// Each `return` after which a `finally` block or a `close()` still runs.
    pub(super) pending_returns: Vec<Span>,
}
