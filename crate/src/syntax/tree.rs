//! The syntax tree. It records what was written; `program` decides what it means.

use super::Span;
pub use super::operators::{BinaryOp, UnaryOp};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Debug, Default)]
pub struct Unit {
    pub items: Vec<Item>,
    /// Where each file after the first begins, in a text that was joined from several.
    pub(crate) file_starts: Vec<u32>,
}

#[derive(Clone, Debug)]
pub struct Item {
    pub kind: ItemKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ItemKind {
    Package(Name),
    /// The last name of the path may be `*`.
    Import {
        is_static: bool,
        path: Vec<Name>,
    },
    Class(Rc<Class>),
    Method(Rc<Method>),
    /// A `static` block.
    Initializer(Stmt),
    /// In a class, a declaration is a field, and a block initializes each object.
    Statement(Stmt),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ClassKind {
    #[default]
    Class,
    Interface,
    Enum,
    Record,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub modifiers: Modifiers,
    pub kind: ClassKind,
    pub name: Name,
    pub type_parameters: Vec<TypeParameter>,
    /// Of a record.
    pub components: Vec<Parameter>,
    pub extends: Vec<TypeName>,
    pub implements: Vec<TypeName>,
    pub permits: Vec<TypeName>,
    /// Of an enum.
    pub constants: Vec<EnumConstant>,
    pub members: Vec<Item>,
}

#[derive(Clone, Debug)]
pub struct EnumConstant {
    pub name: Name,
    pub arguments: Vec<Expr>,
    pub body: Option<Vec<Item>>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct TypeParameter {
    pub name: Name,
    pub bounds: Vec<TypeName>,
}

#[derive(Clone, Debug)]
pub struct Method {
    /// The JML clauses before it.
    pub contract: Vec<Stmt>,
    pub modifiers: Modifiers,
    pub type_parameters: Vec<TypeParameter>,
    /// `None` for a constructor.
    pub result: Option<TypeName>,
    pub name: Name,
    pub parameters: Vec<Parameter>,
    /// A record's constructor that leaves out its parameters.
    pub is_compact: bool,
    pub throws: Vec<Name>,
    pub body: Option<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub modifiers: Modifiers,
    pub ty: TypeName,
    pub variadic: bool,
    pub name: Name,
}

#[derive(Clone, Debug, Default)]
pub struct Modifiers {
    pub keywords: Vec<Name>,
    pub annotations: Vec<Annotation>,
    pub(crate) is_pure: bool,
    pub(crate) is_model: bool,
    pub(crate) is_helper: bool,
    pub(crate) nullable: Option<Span>,
    pub(crate) is_non_null: bool,
}

impl Modifiers {
    pub fn find(&self, keyword: &str) -> Option<Span> {
        self.keywords.iter().find(|name| name.text == keyword).map(|name| name.span)
    }

    pub fn has(&self, keyword: &str) -> bool {
        self.find(keyword).is_some()
    }
}

#[derive(Clone, Debug)]
pub struct Annotation {
    pub name: Name,
    pub arguments: Vec<Expr>,
    pub span: Span,
}

/// A possibly dotted name, and the number of `[]` after it.
#[derive(Clone, Debug)]
pub struct TypeName {
    pub name: Name,
    /// Those of all parts of the name, in order. Empty for `<>`.
    pub arguments: Option<Vec<TypeArgument>>,
    pub dimensions: usize,
}

impl TypeName {
    pub fn plain(name: Name) -> Self {
        Self { name, arguments: None, dimensions: 0 }
    }
}

#[derive(Clone, Debug)]
pub enum TypeArgument {
    Exactly(TypeName),
    Any(Span),
    Extends(TypeName),
    Super(TypeName),
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    Empty,
    Block(Vec<Stmt>),
    Declaration(Box<Declaration>),
    Class(Rc<Class>),
    Expression(Expr),
    If(Expr, Box<Stmt>, Option<Box<Stmt>>),
    /// The command language has a loop's clauses inside it.
    While(Expr, Box<Stmt>, Vec<Stmt>),
    Do(Box<Stmt>, Expr),
    For {
        init: Vec<Stmt>,
        condition: Option<Expr>,
        update: Vec<Stmt>,
        body: Box<Stmt>,
    },
    ForEach {
        variable: Box<Declaration>,
        array: Expr,
        body: Box<Stmt>,
    },
    Switch(Box<Switch>),
    Labelled(Name, Box<Stmt>),
    Break(Option<Name>),
    Continue(Option<Name>),
    Yield(Expr),
    Return(Option<Expr>),
    Throw(Expr),
    Try {
        /// Declarations, or expressions that name a variable.
        resources: Vec<Stmt>,
        body: Box<Stmt>,
        catches: Vec<Catch>,
        finally: Option<Box<Stmt>>,
    },
    Assert(Expr, Option<Expr>),
    /// `requires`, `ensures`, `invariant`, `decreases`, `assert` or `assume`, however it was spelt.
    Clause(Name, Expr),
    Assignable(Vec<Location>),
    /// With its keyword, as `Clause` has it.
    Jml(Name, Box<Jml>),
}

/// The clauses that only JML has.
#[derive(Clone, Debug)]
pub enum Jml {
    /// `also`, `{|`, `|}`, or a kind of behaviour.
    CaseWord,
    Signals {
        class: Name,
        variable: Option<Name>,
        condition: Option<Expr>,
    },
    SignalsOnly(Vec<Name>),
    /// After `old` or `ghost`.
    Declaration(TypeName, Vec<(Name, Option<Expr>)>),
    Set(Name, Expr),
}

#[derive(Clone, Debug)]
pub struct Location {
    pub name: Name,
    pub selectors: Vec<Selector>,
}

#[derive(Clone, Debug)]
pub enum Selector {
    All,
    Range(Expr, Option<Expr>),
    /// After an index.
    Field(Name),
    /// `.*`
    AllFields,
}

impl Name {
    /// The expression for a name that may have dots in it.
    pub(crate) fn as_path(&self) -> Expr {
        let span = self.span;
        let mut parts = self.text.split('.');
        let first = Expr { kind: ExprKind::Name(parts.next().unwrap_or_default().into()), span };
        parts.fold(first, |owner, text| Expr {
            kind: ExprKind::Member(Box::new(owner), Name { text: text.into(), span }),
            span,
        })
    }
}

#[derive(Clone, Debug)]
pub struct Quantified {
    pub word: Name,
    pub ty: Option<Name>,
    pub variables: Vec<Name>,
    pub range: Option<Expr>,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub struct Declaration {
    pub modifiers: Modifiers,
    pub ty: TypeName,
    pub variables: Vec<Declarator>,
}

#[derive(Clone, Debug)]
pub struct Declarator {
    pub name: Name,
    /// The `[]` after the name, as in `int a[]`.
    pub dimensions: usize,
    pub value: Option<Expr>,
}

#[derive(Clone, Debug)]
pub struct Catch {
    pub modifiers: Modifiers,
    pub classes: Vec<Name>,
    pub name: Name,
    pub body: Stmt,
}

#[derive(Clone, Debug)]
pub struct Switch {
    pub selector: Expr,
    pub cases: Vec<Case>,
}

#[derive(Clone, Debug)]
pub struct Case {
    /// Empty for `default`.
    pub labels: Vec<Expr>,
    pub arrow: bool,
    pub head: Span,
    pub body: Vec<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Literal),
    Name(String),
    Parenthesized(Box<Expr>),
    Member(Box<Expr>, Name),
    Index(Box<Expr>, Box<Expr>),
    Call {
        receiver: Option<Box<Expr>>,
        name: Name,
        type_arguments: Vec<TypeArgument>,
        arguments: Vec<Expr>,
    },
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    Conditional(Box<Expr>, Box<Expr>, Box<Expr>),
    Assign(Option<BinaryOp>, Box<Expr>, Box<Expr>),
    /// `++` (with `Add`) or `--` (with `Subtract`).
    Step {
        op: BinaryOp,
        prefix: bool,
        target: Box<Expr>,
    },
    Cast(TypeName, Box<Expr>),
    /// `ty` is the type of the whole array.
    NewArray {
        ty: Box<TypeName>,
        sizes: Vec<Expr>,
        elements: Option<Box<Expr>>,
    },
    ArrayInitializer(Vec<Expr>),
    New(Box<Creation>),
    /// With the class before its dot, if any.
    This(Option<Box<Expr>>),
    Super(Option<Box<Expr>>),
    Delegation(Box<Delegation>),
    InstanceOf(Box<TypeTest>),
    Lambda(Box<Lambda>),
    /// The name is `new` for a constructor.
    MethodReference(Box<Expr>, Name),
    /// A type that no value could be taken for. It stands before `::` or `.class`.
    Type(TypeName),
    ClassLiteral(Box<Expr>),
    Old(Box<Expr>),
    /// `var x`
    Now(Box<Expr>),
    Result,
    Quantified(Box<Quantified>),
    Switch(Box<Switch>),
}

#[derive(Clone, Debug)]
pub struct Creation {
    /// Before `.new`.
    pub outer: Option<Expr>,
    pub ty: TypeName,
    pub arguments: Vec<Expr>,
    /// Of an anonymous class.
    pub body: Option<Vec<Item>>,
}

/// `this(…)` or `super(…)`.
#[derive(Clone, Debug)]
pub struct Delegation {
    /// Before `.super`.
    pub outer: Option<Expr>,
    pub word: Name,
    pub arguments: Vec<Expr>,
}

#[derive(Clone, Debug)]
pub struct TypeTest {
    pub value: Expr,
    pub is_final: bool,
    pub ty: TypeName,
    pub variable: Option<Name>,
}

#[derive(Clone, Debug)]
pub struct Lambda {
    pub parameters: Vec<LambdaParameter>,
    /// A block, or an expression that stands for the result.
    pub body: Stmt,
}

#[derive(Clone, Debug)]
pub struct LambdaParameter {
    pub modifiers: Modifiers,
    pub ty: Option<TypeName>,
    pub name: Name,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Null,
    Boolean(bool),
    /// As written. Whether it fits depends on a minus sign before it.
    Number(String),
    Char(u16),
    Text(Vec<u16>),
}

impl Expr {
    pub fn without_parentheses(&self) -> &Expr {
        let mut inner = self;
        while let ExprKind::Parenthesized(next) = &inner.kind {
            inner = next;
        }
        inner
    }

    pub(crate) fn can_be_a_statement(&self) -> bool {
        matches!(self.kind, ExprKind::Assign(..) | ExprKind::Step { .. } | ExprKind::Call { .. } | ExprKind::New(..))
    }

    /// The name and arguments of a call with nothing before its dot.
    pub fn as_plain_call(&self) -> Option<(&Name, &[Expr])> {
        match &self.kind {
            ExprKind::Call { receiver: None, name, arguments, .. } => Some((name, arguments)),
            _ => None,
        }
    }
}
