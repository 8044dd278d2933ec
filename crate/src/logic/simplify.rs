//! Makes formulas readable without changing their meaning.

use super::{Op, Polynomial, Sort, Substitution, Tense, Term, Terms, TextOp};
use num_traits::{Signed, Zero};
use std::collections::HashMap;

/// Copying a term may make a formula grow by this many symbols, so that growth is never exponential.
const MAX_GROWTH: u64 = 48;
/// A deeper part is left as it is, for the sake of the browser's stack.
const MAX_DEPTH: usize = 300;

impl Terms {
    pub fn simplify(&mut self, term: Term) -> Term {
        self.simplify_within(term, MAX_DEPTH)
    }

    fn simplify_within(&mut self, term: Term, room: usize) -> Term {
        if let Some(known) = self.simplified.get(&term) {
            return *known;
        }
        if room == 0 || *self.op(term) == Op::Lambda {
            return term;
        }
        let arguments: Vec<Term> = self
            .arguments(term)
            .to_vec()
            .into_iter()
            .map(|argument| self.simplify_within(argument, room - 1))
            .collect();
        let rebuilt = self.apply(self.op(term).clone(), &arguments, self.sort(term));
        let improved = self.improve(rebuilt);
        // Marking it first ends any cycle of rules.
        self.simplified.insert(term, improved);
        let result = if improved == term { term } else { self.simplify_within(improved, room - 1) };
        self.simplified.extend([(term, result), (result, result)]);
        result
    }

    /// One rule at the root of a term whose parts are simplified.
    fn improve(&mut self, term: Term) -> Term {
        let arguments = self.arguments(term).to_vec();
        match (self.op(term).clone(), &arguments[..]) {
            (Op::Add | Op::Subtract | Op::Multiply | Op::Negate, _) if self.sort(term) == Sort::INT => {
                let normal = Polynomial::of(self, term).to_term(self);
                if self.size(normal) < self.size(term) { normal } else { term }
            }
            (Op::LessEqual, &[a, b])
                if self.as_number(a).is_some_and(Zero::is_zero) && !self.as_text(TextOp::Length, b).is_empty() =>
            {
                Term::TRUE
            }
            (op @ (Op::Equal | Op::Less | Op::LessEqual), &[a, b]) if self.sort(a) == Sort::INT => {
                self.comparison(op, a, b).unwrap_or(term)
            }
            (Op::Not, &[inner]) => match (self.op(inner), self.arguments(inner)) {
                (Op::Less, &[a, b]) => self.less_equal(b, a),
                (Op::LessEqual, &[a, b]) => self.less(b, a),
                _ => term,
            },
            (Op::And, _) => self.tidy_conjunction(term),
            (Op::Or, _) => self.connect(Op::Or, self.operands(&Op::Or, term)),
            (Op::Implies, &[premise, conclusion]) => match (self.op(conclusion), self.arguments(conclusion)) {
                (Op::Implies, &[second, last]) => {
                    let both = self.and(premise, second);
                    self.entails(both, last)
                }
                _ => {
                    let conclusion = self.assuming(&self.conjuncts(premise), conclusion);
                    self.entails(premise, conclusion)
                }
            },
            (Op::Ite, &[condition, yes, no]) => {
                let otherwise = self.not(condition);
                let yes = self.assuming(&self.conjuncts(condition), yes);
                let no = self.assuming(&[otherwise], no);
                if self.sort(term) == Sort::BOOL {
                    self.merge_branches(condition, yes, no)
                } else {
                    self.ite(condition, yes, no)
                }
            }
            (op @ (Op::Exists | Op::Forall), _) => {
                let improved = if op == Op::Exists { self.eliminate_exists(term) } else { self.eliminate_forall(term) };
                if improved == term { self.by_truth_values(term).unwrap_or(term) } else { improved }
            }
            _ => term,
        }
    }

    /// Decides a comparison whose sides differ by a constant, and cancels what stands on both sides.
    fn comparison(&mut self, op: Op, a: Term, b: Term) -> Option<Term> {
        let difference = Polynomial::of(self, a) - Polynomial::of(self, b);
        if let Some(constant) = difference.as_constant() {
            return Some(Term::truth(if constant.is_zero() {
                op != Op::Less
            } else {
                constant.is_negative() && op != Op::Equal
            }));
        }
        let is_definition = op == Op::Equal && self.name(a).is_some();
        let cancelled = difference.compared(op, self);
        (!is_definition && self.size(cancelled) <= self.size(a) + self.size(b)).then_some(cancelled)
    }

    /// `term`, where the facts are known to hold.
    fn assuming(&mut self, facts: &[Term], term: Term) -> Term {
        let mut known = Substitution::new();
        for &fact in facts {
            let opposite = match (self.op(fact), self.arguments(fact)) {
                (Op::Less, &[a, b]) => self.less_equal(b, a),
                (Op::LessEqual, &[a, b]) => self.less(b, a),
                _ => self.not(fact),
            };
            known.extend([(fact, Term::TRUE), (opposite, Term::FALSE)]);
        }
        self.substitute(term, &known)
    }

    fn tidy_conjunction(&mut self, formula: Term) -> Term {
        let mut parts = self.conjuncts(formula);
        for at in 0..parts.len() {
            if let (Op::LessEqual, &[a, b]) = (self.op(parts[at]), self.arguments(parts[at]))
                && let Some(other) =
                    parts.iter().position(|other| *self.op(*other) == Op::LessEqual && self.arguments(*other) == [b, a])
            {
                parts[other] = Term::TRUE;
                parts[at] = self.equal(a, b);
            }
            // What a variable is known to be, as a number or as an older variable, replaces it in the other parts.
            let (Op::Equal, &[variable, value]) = (self.op(parts[at]), self.arguments(parts[at])) else { continue };
            let is_new = |term: Term| self.tense(term) == Some(Tense::Var);
            if self.name(variable).is_some()
                && (self.as_number(value).is_some() || is_new(variable) && self.size(value) == 1 && !is_new(value))
            {
                for other in (0..parts.len()).filter(|other| *other != at) {
                    parts[other] = self.replace(parts[other], variable, value);
                }
            }
        }
        let is_compound = |terms: &Terms, part: Term| matches!(terms.op(part), Op::Or | Op::Implies | Op::Ite);
        let plain: Vec<Term> = parts.iter().copied().filter(|part| !is_compound(self, *part)).collect();
        if plain.len() <= 20 {
            for part in &mut parts {
                let others: Vec<Term> =
                    plain.iter().copied().filter(|other| other < part || is_compound(self, *part)).collect();
                *part = self.assuming(&others, *part);
            }
        }
        self.conjunction(parts)
    }

    /// Turns `if c then x = a else x = b` into `x = (if c then a else b)`.
    fn merge_branches(&mut self, condition: Term, yes: Term, no: Term) -> Term {
        let mut merged = Vec::new();
        let mut only_yes = Vec::new();
        let mut only_no = self.conjuncts(no);
        let defined = |terms: &Terms, part: Term| match (terms.op(part), terms.arguments(part)) {
            (Op::Equal, &[variable, value])
                if terms.name(variable).is_some() && !terms.mentions(condition, &[variable]) =>
            {
                Some((variable, value))
            }
            _ => None,
        };
        for part in self.conjuncts(yes) {
            let own = defined(self, part);
            let partner = only_no
                .iter()
                .position(|other| *other == part || own.zip(defined(self, *other)).is_some_and(|(a, b)| a.0 == b.0));
            match partner.map(|at| only_no.remove(at)).map(|other| own.zip(defined(self, other))) {
                Some(Some(((variable, a), (_, b)))) => {
                    let value = self.ite(condition, a, b);
                    merged.push(self.equal(variable, value));
                }
                Some(None) => merged.push(part),
                None => only_yes.push(part),
            }
        }
        let yes = self.conjunction(only_yes);
        let no = self.conjunction(only_no);
        let otherwise = self.not(condition);
        merged.push(match (yes, no) {
            (_, Term::TRUE) => self.entails(condition, yes),
            (Term::TRUE, _) => self.entails(otherwise, no),
            _ => self.ite(condition, yes, no),
        });
        self.conjunction(merged)
    }

    /// The conjuncts of a formula. The variables of its `∃`s join `bound`, under new names.
    fn open_conjuncts(&mut self, formula: Term, bound: &mut Vec<Term>) -> Vec<Term> {
        let mut parts = Vec::new();
        for part in self.conjuncts(formula) {
            if *self.op(part) != Op::Exists {
                parts.push(part);
                continue;
            }
            let (variables, body) = self.binding(part);
            let renaming: Substitution =
                variables.into_iter().map(|variable| (variable, self.fresh_like(variable))).collect();
            bound.extend(renaming.values());
            let body = self.substitute(body, &renaming);
            parts.extend(self.open_conjuncts(body, bound));
        }
        parts
    }

    /// The value that a formula gives a variable, if it is an equation that can be solved for it.
    pub fn solved_for(&mut self, formula: Term, variable: Term) -> Option<Term> {
        match (self.op(formula), self.arguments(formula)) {
            _ if formula == variable => Some(Term::TRUE),
            (Op::Not, &[inner]) if inner == variable => Some(Term::FALSE),
            (Op::Equal, &[a, b]) if a == variable && !self.mentions(b, &[variable]) => Some(b),
            (Op::Equal, &[a, b]) if b == variable && !self.mentions(a, &[variable]) => Some(a),
            (Op::Equal, &[a, b]) if self.sort(a) == Sort::INT && self.size(formula) < MAX_GROWTH => {
                Some((Polynomial::of(self, a) - Polynomial::of(self, b)).solve(self, variable)?.to_term(self))
            }
            _ => None,
        }
    }

    /// How often a variable is written in the text of a term.
    fn occurrences(&self, root: Term, variable: Term) -> u64 {
        let mut counts: HashMap<Term, u64> = HashMap::new();
        for term in self.subterms(&[root], true) {
            let inside = self.arguments(term).iter().fold(0u64, |sum, argument| sum.saturating_add(counts[argument]));
            counts.insert(term, if term == variable { 1 } else { inside });
        }
        counts[&root]
    }

    /// The one-point rule. `parts` are conjuncts; `also` are other formulas in which the variables are bound.
    fn one_point(&mut self, bound: &mut Vec<Term>, parts: &mut [Term], also: &mut [Term]) {
        let mut free: Vec<_> = parts.iter().chain(also.iter()).map(|part| self.free_variables(*part)).collect();
        bound.retain(|&variable| {
            let users: Vec<usize> = (0..free.len()).filter(|at| free[*at].contains(&variable)).collect();
            let definitions: Vec<_> =
                users.iter().filter_map(|at| Some((*at, self.solved_for(*parts.get(*at)?, variable)?))).collect();
            let Some((definition, value)) = definitions.into_iter().min_by_key(|(_, value)| self.size(*value)) else {
                return true;
            };
            let mut all: Vec<&mut Term> = parts.iter_mut().chain(also.iter_mut()).collect();
            let uses = users
                .iter()
                .filter(|at| **at != definition)
                .fold(0u64, |sum, at| sum.saturating_add(self.occurrences(*all[*at], variable)));
            if uses > 1 && (self.size(value) - 1).saturating_mul(uses) > MAX_GROWTH {
                return true;
            }
            for at in users {
                let replaced = if at == definition { Term::TRUE } else { self.replace(*all[at], variable, value) };
                *all[at] = replaced;
                free[at] = self.free_variables(replaced);
            }
            false
        });
    }

    /// A small quantifier over a truth value, as its two cases.
    fn by_truth_values(&mut self, formula: Term) -> Option<Term> {
        let op = self.op(formula).clone();
        let (mut bound, body) = self.binding(formula);
        let position = bound.iter().position(|x| self.sort(*x) == Sort::BOOL);
        let variable = bound.remove(position.filter(|_| self.size(body) <= 2 * MAX_GROWTH)?);
        let cases = [Term::TRUE, Term::FALSE].map(|value| {
            let case = self.replace(body, variable, value);
            self.quantify(op.clone(), &bound, case)
        });
        Some(if op == Op::Exists { self.any(cases) } else { self.conjunction(cases) })
    }

    fn eliminate_exists(&mut self, formula: Term) -> Term {
        let (mut bound, body) = self.binding(formula);
        let mut parts = self.open_conjuncts(body, &mut bound);
        self.one_point(&mut bound, &mut parts, &mut Vec::new());
        let (inside, mut outside): (Vec<Term>, Vec<Term>) =
            parts.into_iter().partition(|part| self.mentions(*part, &bound));
        let body = self.conjunction(inside);
        let distributed = match (self.op(body).clone(), self.arguments(body).to_vec()) {
            (Op::Or, cases) => Some((Op::Or, cases.into_iter().map(|case| self.exists(&bound, case)).collect())),
            (Op::Ite, cases) if !self.mentions(cases[0], &bound) => {
                Some((Op::Ite, vec![cases[0], self.exists(&bound, cases[1]), self.exists(&bound, cases[2])]))
            }
            _ => None,
        };
        outside.push(match distributed {
            Some((op, cases)) => self.apply(op, &cases, Sort::BOOL),
            None => self.exists(&bound, body),
        });
        self.conjunction(outside)
    }

    fn eliminate_forall(&mut self, formula: Term) -> Term {
        let (mut bound, body) = self.binding(formula);
        let (premise, conclusion) = match (self.op(body), self.arguments(body)) {
            (Op::Implies, &[premise, conclusion]) => (premise, conclusion),
            (Op::Not, &[premise]) => (premise, Term::FALSE),
            _ => return formula,
        };
        let mut premises = self.open_conjuncts(premise, &mut bound);
        let mut conclusions = vec![conclusion];
        self.one_point(&mut bound, &mut premises, &mut conclusions);
        let premise = self.conjunction(premises);
        let body = self.entails(premise, conclusions[0]);
        self.forall(&bound, body)
    }
}
