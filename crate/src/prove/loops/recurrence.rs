//! Solves a turn's assignments for the values after `n` turns.

use super::form::Form;
use super::recognisers::{recognise, string_candidates};
use crate::logic::{Function, Op, Polynomial, Sort, Substitution, Term, Terms};
use crate::solver::{Effort, Prover, SolverError};
use num_rational::BigRational;
use std::collections::BTreeMap;

const MAX_DEGREE: usize = 6;

pub(super) struct Recurrences<'r> {
    /// The new value of each integer that a turn changes, as a term and as a polynomial.
    pub update: &'r Substitution,
    pub turn: BTreeMap<Term, Polynomial>,
    /// All that can differ from one turn to the next.
    pub varying: &'r [Term],
    /// A turn gets to its end.
    pub completes: Term,
    pub n: Term,
    pub forms: Vec<Form>,
}

impl Recurrences<'_> {
    /// In terms of `n` and the entry, if all that varies in it is solved.
    pub fn in_turn_n(&self, value: &Polynomial, terms: &mut Terms) -> Option<Polynomial> {
        let solved: BTreeMap<Term, Polynomial> =
            self.forms.iter().filter_map(|form| Some((form.variable, form.polynomial(terms)?))).collect();
        let unsolved: Vec<Term> =
            self.varying.iter().copied().filter(|variable| !solved.contains_key(variable)).collect();
        let as_terms: Substitution = solved.iter().map(|(variable, value)| (*variable, value.to_term(terms))).collect();
        let has_unsolved = value.mentions(terms, &unsolved);
        (!has_unsolved).then(|| {
            value.map_atoms(|atom| {
                solved.get(&atom).cloned().unwrap_or_else(|| {
                    let in_turn = terms.substitute(atom, &as_terms);
                    let resolved = terms.with_parts_resolved(in_turn);
                    if resolved == in_turn { Polynomial::atom(in_turn) } else { Polynomial::of(terms, resolved) }
                })
            })
        })
    }

    /// The sum of what each turn adds.
    fn sum(&self, added: &Polynomial, terms: &mut Terms) -> Option<Polynomial> {
        let n = self.n;
        let in_n = self.in_turn_n(added, terms)?;
        let mut others = in_n.atoms().filter(|atom| *atom != n && terms.mentions(*atom, &[n]));
        let Some(other) = others.next() else {
            return (in_n.coefficients(n).len() <= MAX_DEGREE).then(|| in_n.summed_below(n));
        };
        drop(others);
        if let (Op::Apply(Function::Pow), &[base, exponent], Some((factor, rest))) =
            (terms.op(other), terms.arguments(other), in_n.linear_in(terms, other))
            && let Some(base) = terms.as_number(base).filter(|base| exponent == n && **base != 1.into())
            && !factor.mentions(terms, &[n])
            && rest.atoms().all(|atom| atom == n || !terms.mentions(atom, &[n]))
        {
            let series =
                (Polynomial::atom(other) - Polynomial::constant(1)).scaled(&BigRational::new(1.into(), base - 1));
            return Some(factor * series + rest.summed_below(n));
        }
        // Over an index, it is the sum that a reader would write.
        let read: Vec<Term> =
            self.varying.iter().copied().filter(|variable| added.mentions(terms, &[*variable])).collect();
        let k = terms.fresh("k", Sort::INT);
        let [zero, one] = [0, 1].map(|value| terms.int(value));
        let step = |index: Term| Some(self.turn.get(&index)?.clone() - Polynomial::atom(index));
        let (low, index, summand) = match read[..] {
            [index] if step(index) == Some(Polynomial::constant(1)) => (index, index, added),
            [index] if step(index) == Some(Polynomial::constant(-1)) => {
                let last = terms.subtract(index, n);
                (terms.add(last, one), index, added)
            }
            _ => (zero, n, &in_n),
        };
        let high = (Polynomial::of(terms, low) + Polynomial::atom(n)).to_term(terms);
        let summand = summand.to_term(terms);
        let summand = terms.replace(summand, index, k);
        Some(Polynomial::atom(terms.sum(k, low, high, summand)))
    }

    /// For `x = c * x + rest`.
    fn solve(&self, x: Term, terms: &mut Terms) -> Option<Form> {
        let (factor, rest) = self.turn[&x].linear_in(terms, x)?;
        let own = Polynomial::atom(x);
        let c = factor.as_constant().filter(BigRational::is_integer)?.to_integer();
        let value = if c == 1.into() {
            own + self.sum(&rest, terms)?
        } else if c == 0.into() {
            let previous = self.in_turn_n(&rest, terms)?.to_term(terms);
            let before = (Polynomial::atom(self.n) - Polynomial::constant(1)).to_term(terms);
            let previous = terms.replace(previous, self.n, before);
            let zero = terms.int(0);
            let is_entry = terms.equal(self.n, zero);
            Polynomial::atom(terms.ite(is_entry, x, previous))
        } else if rest.mentions(terms, self.varying) {
            return None;
        } else {
            let shift = rest.scaled(&BigRational::new(1.into(), &c - 1));
            let base = terms.int(c);
            Polynomial::atom(terms.function(Function::Pow, &[base, self.n])) * (own + shift.clone()) - shift
        };
        Some(Form::of(x, &value, terms))
    }

    /// By induction: the relations hold for no turn, and a turn keeps them. So with some `n` they are the reflexive
    /// and transitive closure of the turn.
    fn are_proved(&self, new: &[Form], terms: &mut Terms, prover: &mut Prover) -> Result<bool, SolverError> {
        let now: Substitution = self.varying.iter().map(|x| (*x, terms.fresh_like(*x))).collect();
        let [zero, one] = [0, 1].map(|value| terms.int(value));
        let next = terms.add(self.n, one);
        let mut claims = Vec::new();
        for form in new {
            let after = terms.substitute(self.update[&form.variable], &now);
            claims.extend(
                [(zero, form.variable), (next, after)]
                    .map(|(turns, value)| form.substituted(&[(self.n, turns)].into(), terms).relation(value, terms)),
            );
        }
        let read: Vec<Term> = new.iter().flat_map(|form| terms.free_variables(self.update[&form.variable])).collect();
        let relevant = self.forms.iter().chain(new).filter(|form| read.contains(&form.variable));
        let mut known: Vec<Term> = relevant.map(|form| form.relation(now[&form.variable], terms)).collect();
        known.push(terms.less_equal(zero, self.n));
        // What is taken out of a string is known only where the index is in range.
        if terms.has_text(&claims) {
            known.push(terms.substitute(self.completes, &now));
        }
        let [base, step] = [0, 1].map(|parity| terms.conjunction(claims.iter().copied().skip(parity).step_by(2)));
        let known = terms.conjunction(known);
        // Most candidates for a string are wrong, and the right one is proved easily.
        let effort = if terms.sort(new[0].variable) == Sort::TEXT { Effort::Quick } else { Effort::Full };
        Ok(prover.follows(terms, Term::TRUE, base, Effort::Quick)? && prover.follows(terms, known, step, effort)?)
    }

    fn is_open(&self, x: &Term) -> bool {
        self.forms.iter().all(|form| form.variable != *x)
    }

    /// Strings can depend on counters and on one another, and other integers on strings.
    pub fn solve_all(&mut self, terms: &mut Terms, prover: &mut Prover) -> Result<(), SolverError> {
        self.solve_integers(terms, prover)?;
        while self.solve_a_string(terms, prover)? {
            self.solve_integers(terms, prover)?;
        }
        Ok(())
    }

    fn solve_a_string(&mut self, terms: &mut Terms, prover: &mut Prover) -> Result<bool, SolverError> {
        for (&w, &update) in self.update {
            if terms.sort(w) != Sort::TEXT || !self.is_open(&w) {
                continue;
            }
            for form in string_candidates(w, update, self.n, terms) {
                if self.are_proved(&[form], terms, prover)? {
                    self.forms.push(form);
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn solve_integers(&mut self, terms: &mut Terms, prover: &mut Prover) -> Result<(), SolverError> {
        let mut open: Vec<Term> = self.turn.keys().copied().filter(|x| self.is_open(x)).collect();
        loop {
            let attempt = |x: &Term| {
                recognise(*x, &self.turn, self.varying, self.n, terms).or_else(|| Some(vec![self.solve(*x, terms)?]))
            };
            // A recogniser with a partner relies on that partner's own form.
            let is_ready = |forms: &Vec<Form>| forms[0].given == Term::TRUE;
            let mut found: Vec<Vec<Form>> = open.iter().filter_map(attempt).collect();
            let Some(new) =
                found.iter().position(is_ready).or(found.len().checked_sub(1)).map(|at| found.swap_remove(at))
            else {
                return Ok(());
            };
            open.retain(|x| new.iter().all(|form| form.variable != *x));
            if self.are_proved(&new, terms, prover)? {
                self.forms.extend(new);
            }
        }
    }
}
