//! The true values of sums, folds, `pow`, `fact`, `fib`, `gcd` and defined functions. The solver knows only some facts
//! about them, so in its models they can have values that they do not have.

use super::{Fold, Function, Op, Sort, Term, Terms};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::collections::HashMap;

/// Up to where the functions are spelled out by cases.
const SMALL_LENGTH: usize = 5;
const SMALL_EXPONENT: usize = 5;
const SMALL_ARGUMENT: usize = 16;
const MAX_NESTED_SUMS: usize = 3;
const MAX_NESTED_CALLS: usize = 5;

/// A term without functions, which is the same as another wherever `is_right` holds.
#[derive(Clone, Copy)]
struct Spelled {
    value: Term,
    is_right: Term,
}

impl Terms {
    pub(crate) fn is_function(&self, term: Term) -> bool {
        matches!(self.op(term), Op::Apply(_) | Op::Sum | Op::Fold(_) | Op::Defined(_) | Op::Unspecified(_))
    }

    pub(crate) fn has_function(&self, roots: &[Term]) -> bool {
        self.subterms(roots, true).into_iter().any(|term| self.is_function(term))
    }

    /// The applications of functions. `None` if one is inside a quantifier and depends on its variable.
    pub(crate) fn ground_functions(&self, roots: &[Term]) -> Option<Vec<Term>> {
        let mut found = Vec::new();
        let mut bound = Vec::new();
        let mut seen = std::collections::BTreeSet::new();
        let mut pending = roots.to_vec();
        // What is in a summand comes to light when its sum is written out.
        while let Some(term) = pending.pop() {
            if *self.op(term) == Op::Lambda || !seen.insert(term) {
                continue;
            }
            if self.op(term).is_binder() {
                bound.extend(self.binding(term).0);
            }
            found.extend(self.is_function(term).then_some(term));
            pending.extend(self.arguments(term));
        }
        found.iter().all(|term| !self.mentions(*term, &bound)).then_some(found)
    }

    /// The numbers that settle an application: its arguments, or the length of a sum.
    pub(crate) fn settling(&mut self, application: Term) -> Vec<Term> {
        match self.op(application) {
            Op::Sum | Op::Fold(_) => vec![self.sum_length(application)],
            Op::Unspecified(_) => Vec::new(),
            Op::Defined(_) => {
                self.arguments(application)[1..].iter().copied().filter(|it| self.sort(*it) == Sort::INT).collect()
            }
            _ => self.arguments(application).to_vec(),
        }
    }

    /// What the application is where [`Self::settling`] has these values. `None` if that is too large.
    pub(crate) fn settled(&mut self, application: Term, values: &[BigInt]) -> Option<Term> {
        match *self.op(application) {
            Op::Apply(function) => function.evaluate(values).map(|value| self.int(value)),
            Op::Unspecified(_) => Some(application),
            Op::Defined(_) => {
                let numbers = values.iter().map(|value| self.int(value.clone())).collect::<Vec<_>>();
                let known: HashMap<Term, Term> = self.settling(application).into_iter().zip(numbers).collect();
                let call = self.rebuild(application, |argument| known.get(&argument).copied().unwrap_or(argument));
                self.fully_unfolded(call)
            }
            Op::Fold(fold) => self.fold_written_out(fold, application, values.first()?.max(&BigInt::ZERO).to_usize()?),
            _ => self.written_out(application, values.first()?.max(&BigInt::ZERO).to_usize()?),
        }
    }

    /// A formula with no function that implies this one: they are spelled out, and their arguments have to be small.
    pub(crate) fn for_small_arguments(&mut self, formula: Term) -> Term {
        let Spelled { value, is_right } = self.spelled(formula, 0);
        self.and(is_right, value)
    }

    fn spelled(&mut self, root: Term, depth: usize) -> Spelled {
        let mut done: HashMap<Term, Spelled> = HashMap::new();
        for term in self.subterms(&[root], false) {
            let spelled = match self.op(term) {
                Op::Lambda => Spelled { value: term, is_right: Term::TRUE },
                Op::Forall | Op::Exists => self.spelled_quantifier(term, depth),
                _ => {
                    let parts: Vec<Spelled> = self.arguments(term).iter().map(|part| done[part]).collect();
                    self.spelled_from(term, &parts, depth)
                }
            };
            done.insert(term, spelled);
        }
        done[&root]
    }

    /// It is settled by one value that decides it, or else by all.
    fn spelled_quantifier(&mut self, quantifier: Term, depth: usize) -> Spelled {
        let op = self.op(quantifier).clone();
        let (variables, body) = self.binding(quantifier);
        let body = self.spelled(body, depth);
        let decides = if op == Op::Exists { body.value } else { self.not(body.value) };
        let witness = self.and(body.is_right, decides);
        let is_decided = self.exists(&variables, witness);
        let is_always_right = self.forall(&variables, body.is_right);
        let value = match op {
            _ if body.is_right == Term::TRUE => self.quantify(op, &variables, body.value),
            Op::Exists => is_decided,
            _ => self.not(is_decided),
        };
        Spelled { value, is_right: self.or(is_always_right, is_decided) }
    }

    fn spelled_from(&mut self, term: Term, parts: &[Spelled], depth: usize) -> Spelled {
        let op = self.op(term).clone();
        let values: Vec<Term> = parts.iter().map(|part| part.value).collect();
        let all_right = self.conjunction(parts.iter().map(|part| part.is_right));
        let rebuilt =
            if values == self.arguments(term) { term } else { self.apply(op.clone(), &values, self.sort(term)) };
        let own = match *self.op(rebuilt) {
            Op::Apply(function) if op == Op::Apply(function) => self.by_cases(function, &values),
            Op::Sum if op == Op::Sum => self.short_sum(rebuilt, depth),
            Op::Fold(fold) if op == Op::Fold(fold) => self.short_fold(fold, rebuilt, depth),
            Op::Defined(_) if matches!(op, Op::Defined(_)) => match self.unfolded(rebuilt) {
                Some(body) if depth < MAX_NESTED_CALLS => self.spelled(body, depth + 1),
                _ => Spelled { value: self.any_value(self.sort(rebuilt)), is_right: Term::FALSE },
            },
            _ => return Spelled { value: rebuilt, is_right: self.right_enough(&op, parts, all_right) },
        };
        Spelled { value: own.value, is_right: self.and(all_right, own.is_right) }
    }

    /// A part whose value does not matter need not be right.
    fn right_enough(&mut self, op: &Op, parts: &[Spelled], all_right: Term) -> Term {
        match (op, parts) {
            _ if all_right == Term::TRUE => all_right,
            (Op::Ite, [condition, yes, no]) => {
                let chosen = self.ite(condition.value, yes.is_right, no.is_right);
                self.and(condition.is_right, chosen)
            }
            (Op::And | Op::Or | Op::Implies, _) => {
                let mut ways = vec![all_right];
                for (position, part) in parts.iter().enumerate() {
                    let decides_if_true = *op == Op::Or || *op == Op::Implies && position == 1;
                    let decides = if decides_if_true { part.value } else { self.not(part.value) };
                    ways.push(self.and(part.is_right, decides));
                }
                self.connect(Op::Or, ways)
            }
            _ => all_right,
        }
    }

    fn short_sum(&mut self, sum: Term, depth: usize) -> Spelled {
        let zero = self.int(0);
        if depth >= MAX_NESTED_SUMS {
            return Spelled { value: zero, is_right: Term::FALSE };
        }
        let length = self.sum_length(sum);
        let mut total = zero;
        for offset in 0..SMALL_LENGTH {
            let number = self.int(offset);
            let is_inside = self.less(number, length);
            let summand = self.nth_summand(sum, offset);
            let counted = self.ite(is_inside, summand, zero);
            total = self.add(total, counted);
        }
        let total = self.spelled(total, depth + 1);
        let is_short = self.at_most(length, SMALL_LENGTH);
        Spelled { value: total.value, is_right: self.and(is_short, total.is_right) }
    }

    fn short_fold(&mut self, fold: Fold, whole: Term, depth: usize) -> Spelled {
        let one = self.int(1);
        if depth >= MAX_NESTED_SUMS {
            return Spelled { value: one, is_right: Term::FALSE };
        }
        let length = self.sum_length(whole);
        let mut total = if fold == Fold::Product { one } else { self.nth_summand(whole, 0) };
        for offset in 0..SMALL_LENGTH {
            let is_outside = self.at_most(length, offset);
            let summand = self.nth_summand(whole, offset);
            let combined = self.combine(fold, total, summand);
            total = self.ite(is_outside, total, combined);
        }
        let total = self.spelled(total, depth + 1);
        let has_value = if fold == Fold::Product { Term::TRUE } else { self.less_equal(one, length) };
        let conditions = [self.at_most(length, SMALL_LENGTH), has_value, total.is_right];
        Spelled { value: total.value, is_right: self.conjunction(conditions) }
    }

    fn at_most(&mut self, value: Term, limit: usize) -> Term {
        let limit = self.int(limit);
        self.less_equal(value, limit)
    }

    fn any_value(&mut self, sort: Sort) -> Term {
        if sort == Sort::BOOL { Term::FALSE } else { self.int(0) }
    }

    fn by_cases(&mut self, function: Function, arguments: &[Term]) -> Spelled {
        let one = self.int(1);
        let table: Vec<Term> = match (function, arguments) {
            (Function::Gcd, &[a, b]) => return self.small_gcd(a, b),
            (Function::BitAnd, &[a, b]) => {
                let (value, is_right) = self.small_bit_and(a, b);
                return Spelled { value, is_right };
            }
            (Function::Pow, &[base, _]) => {
                let greatest = if self.as_number(base).is_some() { SMALL_ARGUMENT } else { SMALL_EXPONENT };
                std::iter::successors(Some(one), |power| Some(self.multiply(*power, base))).take(greatest + 1).collect()
            }
            _ => (0..=SMALL_ARGUMENT).filter_map(|n| Some(self.int(function.evaluate(&[n.into()])?))).collect(),
        };
        let (Some(&n), Some((&last, earlier))) = (arguments.last(), table.split_last()) else {
            return Spelled { value: one, is_right: Term::FALSE };
        };
        let value = earlier.iter().enumerate().rev().fold(last, |otherwise, (position, value)| {
            let applies = self.at_most(n, position);
            self.ite(applies, *value, otherwise)
        });
        Spelled { value, is_right: self.at_most(n, earlier.len()) }
    }

    fn small_gcd(&mut self, a: Term, b: Term) -> Spelled {
        let zero = self.int(0);
        let magnitudes = [a, b].map(|number| self.absolute(number));
        let mut value = self.int(1);
        for divisor in 2..=SMALL_ARGUMENT {
            let divisor = self.int(divisor);
            let divides = magnitudes.map(|number| {
                let rest = self.apply(Op::Modulo, &[number, divisor], Sort::INT);
                self.equal(rest, zero)
            });
            let divides_both = self.conjunction(divides);
            value = self.ite(divides_both, divisor, value);
        }
        let are_zero = magnitudes.map(|number| self.equal(number, zero));
        let are_zero = self.conjunction(are_zero);
        let are_small = magnitudes.map(|number| self.at_most(number, SMALL_ARGUMENT));
        Spelled { value: self.ite(are_zero, zero, value), is_right: self.conjunction(are_small) }
    }
}
