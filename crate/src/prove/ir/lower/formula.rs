//! Specifications as terms. They are total: a division by zero or an index out of range has some fixed value.

use super::{Lowerer, Lowering, beyond_proofs, model};
use crate::logic::{Fold, Op, Sort, Substitution, Term};
use crate::program::{Expr, Formula, Function, Quantified, Quantifier, Type};
use crate::syntax::Span;

#[derive(Clone, Default)]
pub(super) struct Context {
    /// Whether a formula is being translated, and not code.
    pub is_open: bool,
    pub reads_old: bool,
    /// In a Java postcondition, a parameter means its value on entry.
    pub parameters_are_old: bool,
    pub result: Option<Term>,
    /// For each variable whose earlier value was asked for, the variable that has to keep it.
    pub snapshots: Substitution,
}

impl Lowerer<'_> {
    pub(super) fn formula(&mut self, expr: &Expr) -> Lowering {
        let was_open = std::mem::replace(&mut self.formula.is_open, true);
        let term = self.value(expr);
        self.formula.is_open = was_open;
        term
    }

    pub(super) fn measure(&mut self, written: &Expr) -> Lowering<Vec<Term>> {
        written.measure_terms().iter().map(|term| self.formula(term)).collect()
    }

    /// Translates with its own meaning of `old`. Returns the variables that have to keep the earlier values.
    pub(super) fn with_own_past<T>(
        &mut self,
        inside: impl FnOnce(&mut Self) -> Lowering<T>,
    ) -> Lowering<(T, Substitution)> {
        let outer = std::mem::take(&mut self.formula);
        let result = inside(self);
        Ok((result?, std::mem::replace(&mut self.formula, outer).snapshots))
    }

    pub(super) fn in_tense<T>(&mut self, old: bool, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.formula.reads_old, old);
        let result = inside(self);
        self.formula.reads_old = outer;
        result
    }

    pub(super) fn earlier<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.in_tense(true, inside)
    }

    /// The term for a variable in the current tense.
    pub(super) fn read(&mut self, variable: Term) -> Term {
        if !self.formula.reads_old {
            return variable;
        }
        if !self.formula.snapshots.contains_key(&variable) {
            let ghost = self.terms.fresh_snapshot(variable);
            self.formula.snapshots.insert(variable, ghost);
        }
        self.formula.snapshots[&variable]
    }

    pub(super) fn special(&mut self, formula: &Formula, span: Span) -> Lowering {
        match formula {
            Formula::Old(inner) => self.earlier(|lowerer| lowerer.value(inner)),
            Formula::Now(inner) => self.in_tense(false, |lowerer| lowerer.value(inner)),
            Formula::Result => self.formula.result.map_or_else(|| beyond_proofs("this result", span), Ok),
            Formula::Fresh(array) => {
                let reference = self.value(array)?;
                let next = model::next(self.terms);
                let first_new = self.earlier(|lowerer| lowerer.read(next));
                Ok(self.terms.less_equal(first_new, reference))
            }
            Formula::Let(local, value, body) => {
                let value = self.value(value)?;
                self.bindings.insert(*local, value);
                self.value(body)
            }
            Formula::Quantified(quantified) => self.quantified(quantified, span),
            Formula::Function(function, arguments) => {
                let values = arguments.iter().map(|argument| self.value(argument)).collect::<Lowering<Vec<_>>>()?;
                Ok(match (function, &values[..]) {
                    (Function::Abs, &[a]) => self.terms.absolute(a),
                    (Function::Min | Function::Max, &[a, b]) => self.extreme(*function == Function::Max, a, b),
                    (Function::Div, &[a, b]) => self.terms.arithmetic(Op::FloorDivide, a, b),
                    (Function::Mod, &[a, b]) => self.terms.arithmetic(Op::Modulo, a, b),
                    _ => self.terms.function(*function, &values),
                })
            }
        }
    }

    fn quantified(&mut self, quantified: &Quantified, span: Span) -> Lowering {
        let mut variables = Vec::new();
        for local in &quantified.variables {
            let declared = &self.program[*local];
            variables.push(
                self.terms.fresh(&declared.name, if declared.ty == Type::BOOLEAN { Sort::BOOL } else { Sort::INT }),
            );
            self.bindings.insert(*local, variables[variables.len() - 1]);
        }
        let range = quantified.range.as_ref().map_or(Ok(Term::TRUE), |range| self.value(range))?;
        let body = self.value(&quantified.body)?;
        Ok(match quantified.quantifier {
            Quantifier::Forall => {
                let body = self.terms.entails(range, body);
                self.terms.forall(&variables, body)
            }
            Quantifier::Exists => {
                let body = self.terms.and(range, body);
                self.terms.exists(&variables, body)
            }
            over_numbers => {
                let (&[variable], Some(bounds)) = (&variables[..], self.bounds(range, variables[0])) else {
                    return beyond_proofs("a sum or product whose range is not like `low <= k && k < high`", span);
                };
                self.over_range(over_numbers, variable, bounds, body, span)?
            }
        })
    }

    fn over_range(
        &mut self,
        quantifier: Quantifier,
        variable: Term,
        (low, high, filter): (Term, Term, Term),
        body: Term,
        span: Span,
    ) -> Lowering {
        let neutral = self.terms.int(i32::from(quantifier == Quantifier::Product));
        let body = self.terms.ite(filter, body, neutral);
        let fold = match quantifier {
            Quantifier::Sum => return Ok(self.terms.sum(variable, low, high, body)),
            Quantifier::Product => Fold::Product,
            _ if filter != Term::TRUE => {
                return beyond_proofs("a `\\max` or `\\min` whose range is more than `low <= k && k < high`", span);
            }
            Quantifier::Max => Fold::Max,
            _ => Fold::Min,
        };
        Ok(self.terms.fold(fold, variable, [low, high], body))
    }

    /// The first value in a range, the one after its last, and the rest of its conditions.
    fn bounds(&mut self, range: Term, variable: Term) -> Option<(Term, Term, Term)> {
        let mut low = None;
        let mut high = None;
        let mut rest = Vec::new();
        let one = self.terms.int(1);
        for part in self.terms.conjuncts(range) {
            let is_strict = *self.terms.op(part) == Op::Less;
            match (self.terms.op(part), self.terms.arguments(part)) {
                (Op::Less | Op::LessEqual, &[a, b])
                    if b == variable && low.is_none() && !self.terms.mentions(a, &[variable]) =>
                {
                    low = Some(if is_strict { self.terms.add(a, one) } else { a });
                }
                (Op::Less | Op::LessEqual, &[a, b])
                    if a == variable && high.is_none() && !self.terms.mentions(b, &[variable]) =>
                {
                    high = Some(if is_strict { b } else { self.terms.add(b, one) });
                }
                _ => rest.push(part),
            }
        }
        Some((low?, high?, self.terms.conjunction(rest)))
    }
}
