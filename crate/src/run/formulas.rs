//! The value of a formula in a running program. It shares no code with the translation that proofs use.

mod calls;
mod objects;
mod parts;
mod text;

pub(super) use parts::Explanation;

use super::{Value, rigour::Rigour, saved::Saved, unbounded};
use crate::program::{
    Expr, ExprKind, Formula, Language, LocalId, Program, Quantified, Quantifier, Scalar, Type, library::Builtin,
};
use crate::syntax::tree::{BinaryOp, UnaryOp};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::rc::Rc;

/// For one formula.
const MAX_WORK: u64 = 2_000_000;
/// Where a quantifier has no bound, only so many values are tried, and only a witness counts.
const WINDOW: i64 = 12;

/// `None` is a value that is undefined, or could not be worked out.
pub(super) struct Evaluator<'e> {
    pub program: &'e Program,
    pub fields: &'e [Value],
    /// By slot.
    pub locals: &'e [Value],
    pub past: Option<&'e Saved>,
    pub result: &'e Value,
    /// In a Java postcondition, a parameter means its value on entry.
    pub parameters_are_old: bool,
    pub work: u64,
    pub in_past: bool,
    /// The variables of the quantifiers around the current part. One that is not yet given a value is `None`.
    pub bound: Vec<(LocalId, Option<i64>)>,
    /// Ghost variables, and those of the pure methods that are being worked out. The last one of a name counts.
    pub given: Vec<(LocalId, Value)>,
}

impl Evaluator<'_> {
    pub fn truth(&mut self, expr: &Expr) -> Option<bool> {
        Rigour::Strict.truth(&self.value(expr)?).ok()
    }

    pub fn number(&mut self, expr: &Expr) -> Option<BigInt> {
        self.value(expr)?.to_unbounded()
    }

    pub fn measure(&mut self, written: &Expr) -> Option<Vec<BigInt>> {
        written.measure_terms().iter().map(|term| self.number(term)).collect()
    }

    pub fn cells(&self, array: &Value) -> Option<Vec<Value>> {
        (0..array.as_array()?.cells.borrow().len()).map(|index| self.cell(array, index)).collect()
    }

    fn cell(&self, array: &Value, index: usize) -> Option<Value> {
        let Value::Array(array) = array else { return None };
        match self
            .past
            .filter(|_| self.in_past)
            .and_then(|past| past.arrays.iter().find(|(own, _)| Rc::ptr_eq(own, array)))
        {
            Some((_, cells)) => cells.get(index).cloned(),
            None => array.cells.borrow().get(index).cloned(),
        }
    }

    pub fn value(&mut self, expr: &Expr) -> Option<Value> {
        self.work += 1;
        let program = self.program;
        let value = match &expr.kind {
            _ if self.work > MAX_WORK => return None,
            _ if expr.constant().is_some() => expr.constant()?.into(),
            ExprKind::Null => Value::Null,
            ExprKind::Local(local) if self.given.iter().any(|(own, _)| own == local) => {
                self.given.iter().rfind(|(own, _)| own == local)?.1.clone()
            }
            ExprKind::Call(method, arguments) => self.call(*method, arguments)?,
            ExprKind::Library(Builtin::Math(function), arguments) if expr.ty.is_integral() => {
                self.on_whole_numbers(*function, arguments)?
            }
            ExprKind::Local(local) => {
                match (self.bound.iter().rfind(|(own, _)| own == local), program[*local].slot as usize) {
                    (Some((_, value)), _) if expr.ty == Type::BOOLEAN => Value::boolean((*value)? != 0),
                    (Some((_, value)), _) => Value::unbounded((*value)?.into()),
                    (None, slot) if self.in_past || self.parameters_are_old => self.past?.locals.get(slot)?.clone(),
                    (None, slot) => self.locals.get(slot)?.clone(),
                }
            }
            ExprKind::Field(field) if self.in_past => self.past?.fields[field.index()].clone(),
            ExprKind::Field(field) => self.fields[field.index()].clone(),
            ExprKind::Element(array, index) => {
                let array = self.value(array)?;
                let index = self.number(index)?.to_usize()?;
                self.cell(&array, index)?
            }
            ExprKind::Length(array) => Value::unbounded(self.value(array)?.as_array()?.cells.borrow().len().into()),
            ExprKind::Unary(UnaryOp::Not, operand) => Value::boolean(!self.truth(operand)?),
            ExprKind::Unary(UnaryOp::Negate, operand) => Value::unbounded(-self.number(operand)?),
            ExprKind::Unary(UnaryOp::Plus, operand) => self.value(operand)?,
            ExprKind::Convert(operand) if operand.ty.widens_to(expr.ty) => self.value(operand)?,
            ExprKind::Convert(operand) if expr.ty.is_integral() => {
                let low_bits = (self.number(operand)? & BigInt::from(u64::MAX)).to_u64()?;
                Value::Scalar(Scalar::Long(low_bits as i64).convert(expr.ty))
            }
            ExprKind::Binary(op, left, right) if op.is_shift() => self.shifted(*op, left, right)?,
            ExprKind::Library(Builtin::Character(function), arguments) => {
                self.on_character(*function, arguments, expr.ty)?
            }
            ExprKind::Library(Builtin::Builder(function), arguments) => self.builder_method(*function, arguments)?,
            ExprKind::Binary(_, left, right) if expr.ty == Type::STRING => self.joined(left, right)?,
            ExprKind::Library(Builtin::Text(function), arguments) => self.string_method(*function, arguments)?,
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right)?,
            ExprKind::Conditional(condition, yes, no) => {
                self.truth(condition).and_then(|holds| self.value(if holds { yes } else { no }))?
            }
            ExprKind::ArrayOf(elements) => Value::array(
                expr.ty.element()?,
                elements.iter().map(|element| self.value(element)).collect::<Option<_>>()?,
            ),
            ExprKind::Formula(formula) => self.special(formula)?,
            ExprKind::Object(op) if program.proves_objects() => self.on_objects(op)?,
            _ => return None,
        };
        (!matches!(value, Value::Unset)).then_some(value)
    }

    fn binary(&mut self, op: BinaryOp, left: &Expr, right: &Expr) -> Option<Value> {
        if let BinaryOp::And | BinaryOp::Or | BinaryOp::Implies = op {
            // One side can decide even where the other is undefined.
            let decisive = op != BinaryOp::And;
            let first = self.truth(left).map(|truth| truth != (op == BinaryOp::Implies));
            let second = if first == Some(decisive) { first } else { self.truth(right) };
            return (if second == Some(decisive) { second } else { first.and(second) }).map(Value::boolean);
        }
        if left.ty.is_array() && self.program.language == Language::Commands {
            let [a, b] = [left, right].map(|side| self.elements(side));
            return Some(Value::boolean((a? == b?) == (op == BinaryOp::Equal)));
        }
        let a = self.value(left)?;
        let b = self.value(right)?;
        match (a.scalar(), b.scalar()) {
            _ if left.ty.is_integral() => unbounded::operate(op, &a, &b, Rigour::Strict).ok(),
            (Some(a), Some(b)) => {
                a.binary(if op == BinaryOp::Equivalent { BinaryOp::Equal } else { op }, b).map(Value::Scalar)
            }
            _ => Some(Value::boolean(a.is_identical(&b).ok()? == (op == BinaryOp::Equal))),
        }
    }

    /// An array of the command language, as a value.
    fn elements(&mut self, array: &Expr) -> Option<Vec<BigInt>> {
        let value = self.value(array)?;
        let in_past = self.in_past || array.mentions_old() && !matches!(array.kind, ExprKind::ArrayOf(_));
        let outer = std::mem::replace(&mut self.in_past, in_past);
        let cells = self.cells(&value);
        self.in_past = outer;
        cells?.iter().map(Value::to_unbounded).collect()
    }

    fn special(&mut self, formula: &Formula) -> Option<Value> {
        match formula {
            Formula::Old(inner) | Formula::Now(inner) => {
                let outer = std::mem::replace(&mut self.in_past, matches!(formula, Formula::Old(_)));
                let value = self.value(inner);
                self.in_past = outer;
                value
            }
            Formula::Result => Some(self.result.clone()),
            Formula::Fresh(array) => match self.value(array)? {
                Value::Array(array) => {
                    Some(Value::boolean(!self.past?.arrays.iter().any(|(known, _)| Rc::ptr_eq(known, &array))))
                }
                Value::Object(object) => {
                    let past = self.past?;
                    let is_newborn = past.newborn.as_ref().is_some_and(|it| Rc::ptr_eq(it, &object));
                    Some(Value::boolean(
                        is_newborn || !past.objects.iter().any(|(known, _)| Rc::ptr_eq(known, &object)),
                    ))
                }
                _ => Some(Value::boolean(false)),
            },
            Formula::Let(local, value, body) => {
                let value = self.value(value)?;
                self.with_given(vec![(*local, value)], |it| it.value(body))
            }
            Formula::Function(function, arguments) => {
                self.work += 20;
                function
                    .evaluate(&arguments.iter().map(|argument| self.number(argument)).collect::<Option<Vec<_>>>()?)
                    .map(Value::unbounded)
            }
            Formula::Quantified(quantified) => {
                let first = self.bound.len();
                self.bound.extend(quantified.variables.iter().map(|variable| (*variable, None)));
                let value = self.quantify(quantified, first);
                self.bound.truncate(first);
                value
            }
        }
    }

    /// Goes through the values of the variable at `position` of `bound`, and of those after it.
    fn quantify(&mut self, quantified: &Quantified, position: usize) -> Option<Value> {
        let Quantified { quantifier, range, body, .. } = quantified;
        let neutral = match quantifier {
            Quantifier::Forall | Quantifier::Exists => Value::boolean(*quantifier == Quantifier::Forall),
            Quantifier::Sum => Value::int(0),
            Quantifier::Product => Value::int(1),
            Quantifier::Max | Quantifier::Min => Value::Unset,
        };
        let Some(&(variable, _)) = self.bound.get(position) else {
            return if range.as_ref().map_or(Some(true), |range| self.truth(range))? {
                self.value(body)
            } else {
                Some(neutral)
            };
        };
        let mut conditions = Vec::new();
        range.iter().for_each(|range| conjuncts(range, &mut conditions));
        match (quantifier, &body.kind) {
            (Quantifier::Forall, ExprKind::Binary(BinaryOp::Implies, premise, _)) => {
                conjuncts(premise, &mut conditions)
            }
            (Quantifier::Exists, _) => conjuncts(body, &mut conditions),
            _ => {}
        }
        let [low, high] = match self.program[variable].ty {
            Type::BOOLEAN => [Some(0), Some(1)],
            _ => [false, true].map(|upper| self.limit(variable, &conditions, upper, 2)),
        };
        let first = low.unwrap_or(high.unwrap_or(WINDOW).saturating_sub(2 * WINDOW));
        let mut total = Some(neutral.clone()).filter(|_| low.is_some() && high.is_some());
        for value in (first..=high.unwrap_or(first.saturating_add(2 * WINDOW))).take(MAX_WORK as usize + 1) {
            self.bound[position].1 = Some(value);
            total = match self.quantify(quantified, position + 1) {
                Some(part) if body.ty != Type::BOOLEAN => total.and_then(|total| combined(*quantifier, total, part)),
                Some(part) if part.is_true() != neutral.is_true() => return Some(part),
                part => part.and(total),
            };
        }
        self.bound[position].1 = None;
        total
    }

    /// A value that the variable cannot go beyond. It may follow `hops` comparisons with other such variables.
    fn limit(&mut self, variable: LocalId, conditions: &[&Expr], upper: bool, hops: u32) -> Option<i64> {
        let mut limits = Vec::new();
        for condition in conditions {
            let ExprKind::Binary(op, left, right) = &condition.kind else { continue };
            let left_is_less = matches!(op, BinaryOp::Less | BinaryOp::LessEqual);
            let (own, other) = if left_is_less == upper { (left, right) } else { (right, left) };
            if op.is_ordering() && matches!(own.kind, ExprKind::Local(local) if local == variable) {
                limits.extend(match (self.number(other), &other.kind) {
                    (None, ExprKind::Local(next)) if hops > 0 => self.limit(*next, conditions, upper, hops - 1),
                    (number, _) => number.and_then(|number| number.to_i64()).map(|limit| match op {
                        BinaryOp::Less | BinaryOp::Greater => limit.saturating_add(if upper { -1 } else { 1 }),
                        _ => limit,
                    }),
                });
            }
        }
        if upper { limits.into_iter().min() } else { limits.into_iter().max() }
    }
}

fn combined(quantifier: Quantifier, total: Value, part: Value) -> Option<Value> {
    match (quantifier, total, part) {
        (Quantifier::Sum, a, b) => unbounded::operate(BinaryOp::Add, &a, &b, Rigour::Strict).ok(),
        (Quantifier::Product, a, b) => unbounded::operate(BinaryOp::Multiply, &a, &b, Rigour::Strict).ok(),
        (_, Value::Unset, only) | (_, only, Value::Unset) => Some(only),
        (_, a, b) => {
            Some(if (a.to_unbounded()? < b.to_unbounded()?) == (quantifier == Quantifier::Max) { b } else { a })
        }
    }
}

fn conjuncts<'e>(expr: &'e Expr, found: &mut Vec<&'e Expr>) {
    match &expr.kind {
        ExprKind::Binary(BinaryOp::And, left, right) => {
            [left, right].into_iter().for_each(|side| conjuncts(side, found))
        }
        _ => found.push(expr),
    }
}
