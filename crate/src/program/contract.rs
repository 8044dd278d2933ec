//! Specifications: what a method promises, and the formulas in which it does so.

use super::{
    ClassInvariant, ExceptionClass, Expr, ExprKind, FieldId, Language, LocalId, MethodId, Node, Program, Stmt,
    StmtKind, Type,
};
use crate::syntax::Span;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};
use std::rc::Rc;

/// Several cases are merged: one of their preconditions is required, and each promise has its own as a premise.
#[derive(Clone, Debug, Default)]
pub struct Contract {
    pub requires: Vec<Expr>,
    pub ensures: Vec<Expr>,
    /// In any of the cases. `None` leaves it to the body to say what the method changes.
    pub assignable: Option<Vec<Location>>,
    pub decreases: Option<Expr>,
    /// Of several cases: the precondition, and all that can change where that holds.
    pub(crate) case_frames: Vec<(Expr, Vec<Location>)>,
    /// The classes that some case lets escape.
    pub(crate) may_throw: Vec<ExceptionClass>,
    pub(crate) signals: Vec<Signal>,
    pub(crate) is_pure: bool,
    /// What a call in a formula means, in terms of the parameters.
    pub(crate) definition: Option<Definition>,
    pub(crate) is_helper: bool,
    pub(crate) may_return_null: bool,
    pub(crate) nullable_parameters: Vec<LocalId>,
    /// The class invariants that hold before and after the method.
    pub(crate) invariants: Vec<Rc<ClassInvariant>>,
}

/// What has to hold when an exception escapes that is a `class`, and none of `unless`.
#[derive(Clone, Debug)]
pub(crate) struct Signal {
    pub class: ExceptionClass,
    pub unless: Vec<ExceptionClass>,
    pub condition: Expr,
}

#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub value: Expr,
    /// Or else it is a postcondition.
    pub is_the_body: bool,
}

impl Contract {
    pub fn is_given(&self) -> bool {
        !self.requires.is_empty()
            || !self.ensures.is_empty()
            || self.assignable.is_some()
            || self.decreases.is_some()
            || !self.case_frames.is_empty()
            || !self.may_throw.is_empty()
    }

    /// Each list of places that the method has to keep to, with the condition on entry under which it has to.
    pub(crate) fn frames(&self) -> Vec<(Option<&Expr>, &[Location])> {
        let always = if self.is_pure { Some(&[][..]) } else { self.assignable.as_deref() };
        let always = always.filter(|_| self.is_pure || self.case_frames.is_empty()).map(|places| (None, places));
        always.into_iter().chain(self.case_frames.iter().map(|(case, places)| (Some(case), &places[..]))).collect()
    }

    pub(crate) fn can_throw(&self, class: ExceptionClass) -> bool {
        self.may_throw.iter().any(|allowed| class.is_a(*allowed))
    }

    /// What has to hold when an exception of exactly this class escapes.
    pub(crate) fn conditions_for(&self, class: ExceptionClass) -> impl Iterator<Item = &Expr> {
        let applies = move |it: &&Signal| class.is_a(it.class) && !it.unless.iter().any(|other| class.is_a(*other));
        self.signals.iter().filter(applies).map(|signal| &signal.condition)
    }

    /// The classes that it tells apart. Any other is treated as its nearest ancestor among them.
    pub(crate) fn named_classes(&self) -> impl Iterator<Item = ExceptionClass> {
        self.may_throw.iter().copied().chain(self.signals.iter().map(|signal| signal.class))
    }

    pub(super) fn formulas(&self) -> impl Iterator<Item = &Expr> {
        let signals = self.signals.iter().map(|signal| &signal.condition);
        let cases = self.case_frames.iter().map(|(case, _)| case);
        let invariants = self.invariants.iter().map(|invariant| &invariant.formula);
        self.requires.iter().chain(&self.ensures).chain(&self.decreases).chain(signals).chain(cases).chain(invariants)
    }
}

#[derive(Clone, Debug)]
pub enum Location {
    Everything,
    Field(FieldId),
    /// All elements, or those from one index to another.
    Elements(Expr, Option<(Expr, Expr)>),
    /// `a[*][*]`
    Rows(Expr),
    /// A field of this object.
    Member(Expr, FieldId),
}

impl Location {
    pub(super) fn formulas(&self) -> Vec<&Expr> {
        match self {
            Self::Elements(array, Some((first, last))) => vec![array, first, last],
            Self::Elements(only, None) | Self::Rows(only) | Self::Member(only, _) => vec![only],
            Self::Everything | Self::Field(_) => Vec::new(),
        }
    }
}

/// A loop's `assignable` clauses.
#[derive(Clone, Debug)]
pub struct LoopFrame {
    pub places: Vec<Location>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClauseKind {
    Assert,
    Assume,
    /// The formula is the new value of a ghost variable.
    Set(LocalId),
}

/// A condition that a query attaches to a label.
#[derive(Clone, Debug)]
pub struct Probe {
    pub label: String,
    pub kind: ClauseKind,
    pub formula: Expr,
}

/// What only a formula can have.
#[derive(Clone, Debug)]
pub enum Formula {
    Old(Expr),
    /// The current value, even inside `Old`.
    Now(Expr),
    Result,
    Quantified(Quantified),
    Function(Function, Vec<Expr>),
    /// Whether the array or object was made after the earlier state.
    Fresh(Expr),
    /// In a definition: a variable, its value, and the formula that uses it.
    Let(LocalId, Expr, Expr),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    Forall,
    Exists,
    Sum,
    Product,
    /// Of no values, it is undefined.
    Max,
    Min,
}

#[derive(Clone, Debug)]
pub struct Quantified {
    pub quantifier: Quantifier,
    pub variables: Vec<LocalId>,
    pub range: Option<Expr>,
    pub body: Expr,
}

/// For an argument below zero, `pow`, `fact` and `fib` have their value at zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Pow,
    Fact,
    Fib,
    Gcd,
    Abs,
    Min,
    Max,
    /// Rounds down.
    Div,
    Mod,
    /// `&`
    BitAnd,
}

/// In the order of the enum, with the number of arguments.
const FUNCTIONS: [(Function, &str, usize); 10] = [
    (Function::Pow, "pow", 2),
    (Function::Fact, "fact", 1),
    (Function::Fib, "fib", 1),
    (Function::Gcd, "gcd", 2),
    (Function::Abs, "abs", 1),
    (Function::Min, "min", 2),
    (Function::Max, "max", 2),
    (Function::Div, "div", 2),
    (Function::Mod, "mod", 2),
    (Function::BitAnd, "bitand", 2),
];

impl Function {
    /// With the number of its arguments.
    pub fn named(name: &str) -> Option<(Self, usize)> {
        FUNCTIONS.iter().find(|row| row.1 == name).map(|row| (row.0, row.2))
    }

    pub fn name(self) -> &'static str {
        FUNCTIONS[self as usize].1
    }

    /// `None` where the value is undefined, or too large to work out.
    pub fn evaluate(self, arguments: &[BigInt]) -> Option<BigInt> {
        let a = arguments.first()?;
        let b = arguments.last()?;
        let count = || {
            if b.is_negative() {
                Some(0)
            } else {
                b.to_u32().filter(|count| u64::from(*count) * a.bits().max(1) <= 20_000)
            }
        };
        Some(match self {
            Self::Pow => a.pow(count()?),
            Self::Fact => (1..=count()?).product(),
            Self::Fib => (0..count()?).fold((BigInt::ZERO, BigInt::from(1)), |(a, b), _| (b.clone(), a + b)).0,
            Self::Gcd => a.gcd(b),
            Self::BitAnd => a & b,
            Self::Abs => a.abs(),
            Self::Min => a.min(b).clone(),
            Self::Max => a.max(b).clone(),
            Self::Div => b.is_positive().then(|| a.div_floor(b))?,
            Self::Mod => b.is_positive().then(|| a.mod_floor(b))?,
        })
    }
}

impl Formula {
    pub(super) fn operands(&self) -> Vec<&Expr> {
        match self {
            Self::Old(inner) | Self::Now(inner) | Self::Fresh(inner) => vec![inner],
            Self::Let(_, value, body) => vec![value, body],
            Self::Result => Vec::new(),
            Self::Quantified(quantified) => quantified.range.iter().chain([&quantified.body]).collect(),
            Self::Function(_, arguments) => arguments.iter().collect(),
        }
    }
}

impl Expr {
    pub(super) fn special(formula: Formula, ty: Type, span: Span) -> Self {
        Self::new(ExprKind::Formula(Box::new(formula)), ty, span)
    }

    /// Of a `decreases`. They are compared in order, as words are in a dictionary.
    pub(crate) fn measure_terms(&self) -> &[Expr] {
        if let ExprKind::ArrayOf(all) = &self.kind { all } else { std::slice::from_ref(self) }
    }

    pub fn mentions_old(&self) -> bool {
        let mut found = false;
        self.walk(&mut |node| {
            found |=
                matches!(node, Node::Expr(Expr { kind: ExprKind::Formula(it), .. }) if matches!(**it, Formula::Old(_) | Formula::Fresh(_)))
        });
        found
    }
}

impl Program {
    /// Every formula. The walks over code leave them out.
    pub fn specifications(&self) -> Vec<&Expr> {
        let contracts = self.methods.iter().map(|method| &method.contract);
        let mut all: Vec<&Expr> = contracts.flat_map(Contract::formulas).collect();
        all.extend(self.probes.iter().map(|probe| &probe.formula));
        self.walk(&mut |node| match node {
            Node::Stmt(Stmt { kind: StmtKind::Clause(_, formula), .. }) => all.push(formula),
            Node::Stmt(Stmt { kind: StmtKind::Loop(repeat), .. }) => {
                all.extend(repeat.invariants.iter().chain(&repeat.decreases))
            }
            _ => {}
        });
        all
    }

    /// Whether some annotation compares a state with the one at its method's start.
    pub(crate) fn speaks_of_the_past(&self) -> bool {
        let promises = |it: &Contract| !it.ensures.is_empty() || !it.frames().is_empty() || !it.may_throw.is_empty();
        self.proves_objects()
            || self.methods.iter().any(|method| promises(&method.contract))
            || self.specifications().iter().any(|formula| formula.mentions_old())
    }

    /// Whether the method is where the program starts, so that the fields have the values that the class gives them.
    pub fn starts_afresh(&self, method: MethodId) -> bool {
        let calls_it =
            |node: Node| matches!(node, Node::Expr(Expr { kind: ExprKind::Call(callee, _), .. }) if *callee == method);
        self.entry == Some(method) && self[method].contract.requires.is_empty() && !self.any(calls_it)
    }

    /// The last variable that can be spoken of before and after a method: a parameter, or one of loose code's own.
    pub fn outer_scope(&self, method: MethodId) -> Option<LocalId> {
        let outermost = match self[method].body.as_ref().map(|body| &body.kind) {
            Some(StmtKind::Block(all)) if self[method].kind == super::MethodKind::LooseStatements => &all[..],
            _ => &[],
        };
        let declared =
            outermost.iter().filter_map(|stmt| if let StmtKind::Declare(all) = &stmt.kind { all.last() } else { None });
        declared.map(|(local, _)| *local).next_back().or(self[method].parameters.last().copied())
    }

    /// The variables whose first values a run of the method depends on.
    pub fn inputs_of(&self, method: MethodId) -> Vec<LocalId> {
        let skipped = match self.proves_objects() {
            true => usize::from(self[method].kind == super::MethodKind::Constructor),
            false => self[method].unwritten_parameters,
        };
        let parameters = self[method].parameters.iter().skip(skipped).filter(|_| self.language == Language::Java);
        let unassigned = self.unassigned_inputs.iter().filter(|(owner, _)| *owner == method).map(|(_, local)| local);
        parameters.chain(unassigned).copied().filter(|local| self[*local].ty != Type::STRING.array()).collect()
    }
}
