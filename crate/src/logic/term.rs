//! The store of terms. Equal terms are one term, so comparing is cheap and formulas share their parts.

use super::{Function, InternalError, Interval, variables::Declared};
use num_bigint::BigInt;
use std::{cell::RefCell, collections::HashMap, rc::Rc};

/// A term is younger, and so greater, than all its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    Bool,
    /// Unbounded.
    Int,
    /// A signed number of this many bits, which wraps around.
    Bits(u8),
    Text,
}

/// An atom, or an array of that many dimensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sort {
    pub atom: Atom,
    pub indices: Option<(Atom, u8)>,
}

impl Sort {
    pub const BOOL: Self = Self::of(Atom::Bool);
    pub const INT: Self = Self::of(Atom::Int);
    pub const TEXT: Self = Self::of(Atom::Text);
    pub const BITS32: Self = Self::of(Atom::Bits(32));
    pub const BITS64: Self = Self::of(Atom::Bits(64));

    pub const fn of(atom: Atom) -> Self {
        Self { atom, indices: None }
    }

    pub fn array(self, index: Atom) -> Self {
        Self { indices: Some((index, self.indices.map_or(1, |(_, dimensions)| dimensions + 1))), ..self }
    }

    pub fn element(self) -> Self {
        Self {
            indices: self.indices.filter(|(_, dimensions)| *dimensions > 1).map(|(index, n)| (index, n - 1)),
            ..self
        }
    }

    pub fn width(self) -> Option<u8> {
        match self {
            Self { atom: Atom::Bits(width), indices: None } => Some(width),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Truth(bool),
    Number(BigInt),
    Variable(Rc<str>),
    Not,
    And,
    Or,
    Ite,
    Equal,
    Less,
    LessEqual,
    Add,
    Subtract,
    Multiply,
    /// Truncates, as in Java.
    Divide,
    Remainder,
    Negate,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    BitAnd,
    BitOr,
    BitXor,
    /// Keeps the low bits, and extends them to the term's own width.
    Wrap {
        bits: u8,
        signed: bool,
    },
    Select,
    Store,
    /// The array that has one value everywhere.
    Filled,
    Implies,
    /// Rounds down. The divisor is positive.
    FloorDivide,
    Modulo,
    Forall,
    Exists,
    Apply(Function),
    /// The closed shape of a summand: its index, its parameters, and its body.
    Lambda,
    /// Of a `Lambda`, from a first index to before a last one, with the lambda's parameters.
    Sum,
    Text(TextOp),
    /// With the arguments of a `Sum`.
    Fold(Fold),
    /// A recursive function. Its first argument is a `Lambda`, whose own first variable stands for that lambda.
    Defined(Rc<Signature>),
    /// Where a function has no definition: some value that depends on the arguments alone.
    Unspecified(Rc<Signature>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fold {
    Product,
    /// Of no values, it is some number about which nothing is known.
    Max,
    Min,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    pub name: String,
    /// Tells overloads apart.
    pub id: u32,
    /// How many arguments a reader sees. The rest are the fields and heaps that the function reads.
    pub written: usize,
}

/// Outside a string, `At` and a `Part` that is not empty have some value, about which nothing is known.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TextOp {
    Literal(Rc<[u16]>),
    /// The string of one character.
    Single,
    Join,
    /// From a first index to before a last one.
    Part,
    Length,
    At,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Node {
    op: Op,
    arguments: Rc<[Term]>,
    sort: Sort,
}

pub struct Terms {
    /// Each with its interval, and its size if it were written out.
    nodes: Vec<(Node, Interval, u64)>,
    known: HashMap<Node, Term>,
    /// Names for a reader of the SMT-LIB text.
    labels: HashMap<Term, Rc<str>>,
    /// What the variables stand for.
    pub(super) declared: HashMap<Term, Declared>,
    pub(super) internal_error: Option<InternalError>,
    pub(super) simplified: HashMap<Term, Term>,
    pub(super) free_in_binders: RefCell<HashMap<Term, Vec<Term>>>,
    /// While a sum of numbers is being worked out.
    pub(super) summands_left: Option<usize>,
    /// The functions whose names the program uses for methods of its own. They are shown with a backslash.
    pub(crate) shadowed: Vec<Function>,
}

impl Term {
    pub const FALSE: Self = Self(0);
    pub const TRUE: Self = Self(1);

    pub fn truth(value: bool) -> Self {
        Self(value.into())
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Default for Terms {
    fn default() -> Self {
        let mut terms = Self {
            nodes: Vec::new(),
            known: HashMap::new(),
            labels: HashMap::new(),
            declared: HashMap::new(),
            internal_error: None,
            simplified: HashMap::new(),
            free_in_binders: RefCell::default(),
            summands_left: None,
            shadowed: Vec::new(),
        };
        for value in [false, true] {
            terms.raw(Op::Truth(value), &[], Sort::BOOL);
        }
        terms
    }
}

impl Terms {
    /// The term exactly as given, with no simplification.
    pub fn raw(&mut self, op: Op, arguments: &[Term], sort: Sort) -> Term {
        let node = Node { op, arguments: arguments.into(), sort };
        if let Some(term) = self.known.get(&node) {
            return *term;
        }
        let term = Term(self.nodes.len() as u32);
        let size = arguments.iter().fold(1u64, |size, argument| size.saturating_add(self.size(*argument))).min(1 << 60);
        self.nodes.push((node.clone(), self.infer_interval(&node.op, arguments, sort), size));
        self.known.insert(node, term);
        term
    }

    /// The name means nothing, except that what follows a `#` in it is never shown.
    pub fn variable(&mut self, name: &str, sort: Sort) -> Term {
        self.raw(Op::Variable(name.into()), &[], sort)
    }

    pub(super) fn has_leaf(&self, op: Op, sort: Sort) -> bool {
        self.known.contains_key(&Node { op, arguments: Rc::new([]), sort })
    }

    /// Simplification relies on the interval, so the caller must also assert it.
    pub fn bounded_variable(&mut self, name: &str, sort: Sort, interval: Interval) -> Term {
        let term = self.variable(name, sort);
        self.nodes[term.index()].1 = interval;
        term
    }

    pub fn count(&self) -> usize {
        self.nodes.len()
    }

    /// The number of symbols in the term's text.
    pub fn size(&self, term: Term) -> u64 {
        self.nodes[term.index()].2
    }

    pub fn op(&self, term: Term) -> &Op {
        &self.nodes[term.index()].0.op
    }

    pub fn arguments(&self, term: Term) -> &[Term] {
        &self.nodes[term.index()].0.arguments
    }

    pub fn sort(&self, term: Term) -> Sort {
        self.nodes[term.index()].0.sort
    }

    /// Bounds on the value of a bit-vector.
    pub fn interval(&self, term: Term) -> Interval {
        self.nodes[term.index()].1
    }

    pub fn as_number(&self, term: Term) -> Option<&BigInt> {
        match self.op(term) {
            Op::Number(value) => Some(value),
            _ => None,
        }
    }

    /// The first label of a term stays.
    pub fn label(&mut self, term: Term, name: &str) {
        self.labels.entry(term).or_insert_with(|| name.into());
    }

    pub fn label_of(&self, term: Term) -> Option<&str> {
        self.labels.get(&term).map(|name| &**name)
    }
}
