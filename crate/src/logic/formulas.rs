//! Constructors for what specifications have and programs do not: quantifiers and mathematical functions.

use super::{Function, Op, Sort, Term, Terms};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

impl Terms {
    pub fn int(&mut self, value: impl Into<BigInt>) -> Term {
        self.number(value, Sort::INT)
    }

    pub fn multiply(&mut self, a: Term, b: Term) -> Term {
        self.arithmetic(Op::Multiply, a, b)
    }

    /// Any operator, through its simplifying constructor.
    pub fn apply(&mut self, op: Op, arguments: &[Term], sort: Sort) -> Term {
        match (op, arguments) {
            (Op::Not, &[a]) => self.not(a),
            (op @ (Op::And | Op::Or), all) => self.connect(op, all.iter().copied()),
            (Op::Implies, &[a, b]) => self.entails(a, b),
            (Op::Ite, &[a, b, c]) => self.ite(a, b, c),
            (Op::Equal, &[a, b]) => self.equal(a, b),
            (Op::Less, &[a, b]) => self.less(a, b),
            (Op::LessEqual, &[a, b]) => self.less_equal(a, b),
            (Op::Negate, &[a]) => self.negate(a),
            (Op::Select, &[a, b]) => self.select(a, b),
            (Op::Store, &[a, b, c]) => self.store(a, b, c),
            (Op::Text(op), all) => self.on_text(op, all),
            (Op::Apply(function), all) => self.function(function, all),
            (Op::Sum, all) => self.sum_of(all),
            (op @ (Op::Forall | Op::Exists), [variables @ .., body]) => self.quantify(op, variables, *body),
            (
                op
                @ (Op::Add | Op::Subtract | Op::Multiply | Op::Divide | Op::Remainder | Op::FloorDivide | Op::Modulo),
                &[a, b],
            ) => self.arithmetic(op, a, b),
            (op, all) => self.raw(op, all, sort),
        }
    }

    /// One `And` or `Or` of any number of formulas.
    pub fn connect(&mut self, op: Op, formulas: impl IntoIterator<Item = Term>) -> Term {
        let neutral = Term::truth(op == Op::And);
        let mut seen = std::collections::HashSet::new();
        let parts: Vec<Term> =
            formulas.into_iter().filter(|formula| *formula != neutral && seen.insert(*formula)).collect();
        let clashes = |part: &Term| {
            matches!(self.op(*part), Op::Truth(_))
                || (*self.op(*part) == Op::Not && seen.contains(&self.arguments(*part)[0]))
        };
        match parts[..] {
            [] => neutral,
            _ if parts.iter().any(clashes) => self.not(neutral),
            [only] => only,
            _ => self.raw(op, &parts, Sort::BOOL),
        }
    }

    pub fn conjunction(&mut self, formulas: impl IntoIterator<Item = Term>) -> Term {
        self.connect(Op::And, formulas)
    }

    /// An implication that stays one, for a reader.
    pub fn entails(&mut self, premise: Term, conclusion: Term) -> Term {
        match (premise, conclusion) {
            _ if premise == Term::FALSE || conclusion == Term::TRUE || premise == conclusion => Term::TRUE,
            (Term::TRUE, _) => conclusion,
            (_, Term::FALSE) => self.not(premise),
            _ => self.raw(Op::Implies, &[premise, conclusion], Sort::BOOL),
        }
    }

    /// Leaves out the variables that the body does not have.
    pub fn quantify(&mut self, op: Op, variables: &[Term], body: Term) -> Term {
        let free = self.free_variables(body);
        let arguments: Vec<Term> =
            variables.iter().copied().filter(|variable| free.contains(variable)).chain([body]).collect();
        if arguments.len() == 1 { body } else { self.raw(op, &arguments, Sort::BOOL) }
    }

    pub fn exists(&mut self, variables: &[Term], body: Term) -> Term {
        self.quantify(Op::Exists, variables, body)
    }

    pub fn forall(&mut self, variables: &[Term], body: Term) -> Term {
        self.quantify(Op::Forall, variables, body)
    }

    pub fn function(&mut self, function: Function, arguments: &[Term]) -> Term {
        let numbers: Option<Vec<BigInt>> =
            arguments.iter().map(|argument| self.as_number(*argument).cloned()).collect();
        match numbers.and_then(|numbers| function.evaluate(&numbers)) {
            Some(value) => self.int(value),
            None => self.raw(Op::Apply(function), arguments, Sort::INT),
        }
    }

    pub fn absolute(&mut self, value: Term) -> Term {
        let zero = self.int(0);
        let negated = self.negate(value);
        let is_negative = self.less(value, zero);
        self.ite(is_negative, negated, value)
    }
}

/// Division and remainder that round down, for a positive divisor.
pub(super) fn floor_division(op: &Op, a: &BigInt, b: &BigInt) -> Option<BigInt> {
    b.is_positive().then(|| if *op == Op::Modulo { a.mod_floor(b) } else { a.div_floor(b) })
}

impl Terms {
    pub(crate) fn none_is_negative(&mut self, all: &[Term]) -> Term {
        let zero = self.int(0);
        let each: Vec<Term> = all.iter().map(|term| self.less_equal(zero, *term)).collect();
        self.conjunction(each)
    }

    /// The first pair that differs decides.
    pub(crate) fn comes_before(&mut self, these: &[Term], those: &[Term]) -> Term {
        let mut pairs = these.iter().zip(those).rev();
        let last = pairs.next().map_or(Term::FALSE, |(a, b)| self.less(*a, *b));
        pairs.fold(last, |later, (a, b)| {
            let [is_less, is_same] = [self.less(*a, *b), self.equal(*a, *b)];
            let goes_on = self.and(is_same, later);
            self.or(is_less, goes_on)
        })
    }
}
