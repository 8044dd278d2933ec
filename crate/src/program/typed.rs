//! The typed program. Every name is resolved and every conversion is explicit.

use super::{
    Access, Class, ClauseKind, Constant, Contract, Domain, Formula, Hole, InputPiece, Language, ObjectOp, Probe,
    Scalar, Type, classes::Objects, generics::Generics, library::Builtin,
};
use crate::syntax::{
    Diagnostic, Span,
    tree::{BinaryOp, UnaryOp},
};
use std::ops::Index;

macro_rules! ids {
    ($($id:ident => $field:ident: $item:ty),*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(pub u32);

        impl $id {
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl Index<$id> for Program {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$field[id.index()]
            }
        }
    )*};
}

ids!(ClassId => classes: Class, FieldId => fields: Field, MethodId => methods: Method, LocalId => locals: Local);

/// What a `break`, `continue` or `yield` refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Target(pub u32);

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub language: Language,
    /// The variables that are read before they are assigned, where that makes them inputs.
    pub unassigned_inputs: Vec<(MethodId, LocalId)>,
    pub probes: Vec<Probe>,
    /// For each label of a point or a part: its method, and the last variable in scope.
    pub labels: Vec<(String, MethodId, Option<LocalId>)>,
    pub classes: Vec<Class>,
    pub fields: Vec<Field>,
    pub methods: Vec<Method>,
    pub locals: Vec<Local>,
    pub entry: Option<MethodId>,
    /// In source order.
    pub holes: Vec<Hole>,
    /// The annotations, which an instance leaves out.
    pub erasures: Vec<Erasure>,
    /// Whether javac's verdict on an instance can depend on the placeholders' values, as in `byte b = INT(…)`.
    pub values_affect_typing: bool,
    /// A `main` that javac accepts, and that `java` does not start at.
    pub(crate) unfit_main: Option<Span>,
    pub(crate) objects: Option<Objects>,
    pub(crate) generics: Generics,
    /// What an exercise says is typed.
    pub(crate) input: Vec<InputPiece>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Erasure {
    pub span: Span,
    /// The annotation is the whole body of another statement, so something has to stay in its place.
    pub is_body: bool,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    pub span: Span,
    pub class: ClassId,
    pub ty: Type,
    pub is_final: bool,
    pub is_private: bool,
    pub(crate) access: Access,
    pub(crate) is_static: bool,
    /// The initializer of a constant. It holds from the start, with no class initialization.
    pub constant: Option<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    Declared,
    LooseStatements,
    ClassInitializer,
    ObjectInitializer,
    Constructor,
    Lambda,
}

#[derive(Clone, Debug)]
pub struct Method {
    pub name: String,
    pub kind: MethodKind,
    /// Of the name.
    pub span: Span,
    pub class: ClassId,
    pub is_private: bool,
    pub(crate) access: Access,
    pub(crate) is_abstract: bool,
    pub(crate) is_final: bool,
    pub(crate) type_parameters: Vec<Type>,
    pub parameters: Vec<LocalId>,
    /// How many come before those that are written: the object, and in a constructor the one that it belongs to.
    pub(crate) unwritten_parameters: usize,
    /// Whether a call can bring arguments of other classes, since it overrides a method with generic parameters.
    pub(crate) checks_arguments: bool,
    pub variadic: bool,
    pub result: Type,
    pub throws: Vec<Type>,
    pub contract: Contract,
    /// `None` for a native or an abstract method, and for one of the library that no run reaches.
    pub body: Option<Stmt>,
    /// The number of parameters and locals.
    pub slots: u32,
    /// `@REC(n)`: at most n calls of the method below its outermost one.
    pub recursion_bound: Option<(u32, Span)>,
}

#[derive(Clone, Debug)]
pub struct Local {
    /// Empty for a variable that the program does not name, such as the index of a for-each loop.
    pub name: String,
    pub span: Span,
    pub ty: Type,
    pub slot: u32,
    /// The variable that was last declared where this one comes into scope.
    pub previous: Option<LocalId>,
    pub(crate) method: Option<MethodId>,
    pub is_final: bool,
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    Block(Vec<Stmt>),
    Declare(Vec<(LocalId, Option<Expr>)>),
    Expression(Expr),
    If(Expr, Box<Stmt>, Option<Box<Stmt>>),
    Loop(Box<Loop>),
    Switch(Box<Switch>),
    Labelled(Target, String, Box<Stmt>),
    Break(Target),
    Continue(Target),
    /// The value is not yet converted to the type of the switch.
    Yield(Target, Expr),
    Return(Option<Expr>),
    Throw(Expr),
    Try(Box<Try>),
    /// Java's `assert`.
    Assert(Expr, Option<Expr>),
    /// A skeleton's `ASSERT`: a run in which it is false is no instance.
    Constraint(Expr),
    /// A skeleton's `ASSERTBLOCK`. Whatever it changes is undone.
    ConstraintBlock(Box<Stmt>),
    Clause(ClauseKind, Expr),
    /// `Label L1;`
    Point(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LoopKind {
    While,
    Do,
    For,
    /// Counts with unnamed variables; `bind` sets the named one.
    ForEach,
}

#[derive(Clone, Debug)]
pub struct Loop {
    pub kind: LoopKind,
    pub target: Target,
    pub init: Vec<Stmt>,
    pub condition: Option<Expr>,
    pub bind: Option<Stmt>,
    pub body: Stmt,
    pub update: Vec<Stmt>,
    /// `LOOP`: how often the body may start in each execution of the loop.
    pub turns: Option<(Domain, Span)>,
    /// `INVARIANT`: holds before each test of the condition, or the run is no instance.
    pub summaries: Vec<Expr>,
    pub invariants: Vec<Expr>,
    pub decreases: Option<Expr>,
    pub(crate) frame: Option<super::LoopFrame>,
}

#[derive(Clone, Debug)]
pub struct Switch {
    /// In brackets, a switch keeps its own type unless it is assigned, passed or returned.
    pub in_brackets: bool,
    /// Whether it is assigned, passed or returned.
    pub is_passed: bool,
    pub target: Target,
    pub selector: Expr,
    pub cases: Vec<Case>,
}

#[derive(Clone, Debug)]
pub struct Case {
    /// Constants of the selector's type. Empty for `default`.
    pub labels: Vec<Expr>,
    pub falls_through: bool,
    pub head: Span,
    pub body: Vec<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Try {
    pub body: Stmt,
    pub catches: Vec<Catch>,
    pub finally: Option<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Catch {
    pub classes: Vec<(Type, Span)>,
    pub variable: LocalId,
    pub body: Stmt,
}

/// Whether an expression is what Java calls a constant expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Constancy {
    Variable,
    Known(Constant),
    /// Constant in each instance, because it is made of placeholders and constants.
    PerInstance,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
    pub constancy: Constancy,
    /// Whether it may assign, call or print.
    pub has_effects: bool,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Constant),
    Null,
    /// Found by its span, with [`Program::hole_at`].
    Hole,
    Local(LocalId),
    Field(FieldId),
    Element(Box<Expr>, Box<Expr>),
    Length(Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    /// Both operands have the same type, in a shift too. `Add` of type String joins any two values.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    Conditional(Box<Expr>, Box<Expr>, Box<Expr>),
    /// Between primitive types, or a checked cast between exception classes.
    Convert(Box<Expr>),
    Assign(Box<Expr>, Box<Expr>),
    Update(Box<Update>),
    Call(MethodId, Vec<Expr>),
    /// A receiver is the first argument.
    Library(Builtin, Vec<Expr>),
    NewArray(Vec<Expr>),
    ArrayOf(Vec<Expr>),
    Formula(Box<Formula>),
    Switch(Box<Switch>),
    Object(Box<ObjectOp>),
}

/// A compound assignment, `++` or `--`.
#[derive(Clone, Debug)]
pub struct Update {
    pub target: Expr,
    pub op: BinaryOp,
    /// Has the type in which the operation is done, unless the target is a String.
    pub operand: Expr,
    pub yields_old_value: bool,
}

impl Method {
    pub(crate) fn this(&self) -> Option<LocalId> {
        self.parameters.first().copied().filter(|_| self.unwritten_parameters > 0)
    }

    pub(crate) fn is_static(&self) -> bool {
        self.unwritten_parameters == 0
    }

    pub(crate) fn written_parameters(&self) -> &[LocalId] {
        &self.parameters[self.unwritten_parameters..]
    }
}

impl Stmt {
    pub(crate) fn evaluating(expr: Expr) -> Self {
        Self { span: expr.span, kind: StmtKind::Expression(expr) }
    }
}

impl Catch {
    /// In a program without objects, these are all.
    pub(crate) fn standard_classes(&self) -> impl Iterator<Item = super::ExceptionClass> {
        self.classes.iter().filter_map(|(ty, _)| ty.exception())
    }
}

impl Program {
    pub fn hole_at(&self, span: Span) -> usize {
        self.holes.partition_point(|hole| hole.span < span)
    }

    pub(crate) fn find_hole(&self, span: Span) -> Option<usize> {
        self.holes.binary_search_by_key(&span, |hole| hole.span).ok()
    }

    /// The variables in scope, given the one that was declared last. The oldest comes first.
    pub fn scope(&self, last: Option<LocalId>) -> Vec<LocalId> {
        let mut locals: Vec<_> = std::iter::successors(last, |local| self[*local].previous).collect();
        locals.reverse();
        locals
    }

    pub fn require_entry(&self) -> Result<MethodId, Diagnostic> {
        if let Some(span) = self.unfit_main {
            let hint = "Write `public static void main(String[] args)`.";
            return Err(Diagnostic::new(span, "Java cannot start at this `main`", hint));
        }
        self.entry.ok_or_else(|| {
            Diagnostic::new(
                self.methods.first().map(|method| method.span).filter(|span| !span.is_unseen()).unwrap_or_default(),
                "This program has no place to start",
                "Write some statements, a `public static void main(String[] args)`, or `@MAIN` before a method.",
            )
        })
    }
}

impl Expr {
    /// A node that is not constant.
    pub fn new(kind: ExprKind, ty: Type, span: Span) -> Self {
        let mut expr = Self { kind, ty, span, constancy: Constancy::Variable, has_effects: false };
        let mut has_effects = expr.acts_itself();
        expr.for_each_operand(&mut |operand| has_effects |= operand.has_effects);
        expr.has_effects = has_effects;
        expr
    }

    /// Whether it has any effect but that of using a class, which a proof takes as initialized.
    pub(crate) fn acts(&self) -> bool {
        let mut acts = self.acts_itself();
        if self.has_effects && !acts {
            self.for_each_operand(&mut |operand| acts |= operand.acts());
        }
        acts
    }

    fn acts_itself(&self) -> bool {
        match &self.kind {
            ExprKind::Assign(..) | ExprKind::Update(_) | ExprKind::Call(..) | ExprKind::Switch(_) => true,
            ExprKind::Library(builtin, _) => builtin.has_effects(),
            ExprKind::Object(op) => op.acts(),
            _ => false,
        }
    }

    pub fn literal(value: Constant, span: Span) -> Self {
        let ty = value.ty();
        Self { constancy: Constancy::Known(value.clone()), ..Self::new(ExprKind::Literal(value), ty, span) }
    }

    pub(crate) fn text(text: &str, span: Span) -> Self {
        Self::literal(Constant::Text(text.encode_utf16().collect()), span)
    }

    pub fn scalar(value: Scalar, span: Span) -> Self {
        Self::literal(Constant::Scalar(value), span)
    }

    pub fn constant(&self) -> Option<&Constant> {
        match &self.constancy {
            Constancy::Known(value) => Some(value),
            _ => None,
        }
    }

    pub fn is_always(&self, truth: bool) -> bool {
        self.constant() == Some(&Constant::Scalar(Scalar::Boolean(truth)))
    }
}
