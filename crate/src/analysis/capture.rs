//! Capture: when a label is reached and what holds there, or what a part computes.

use super::claims::{Inquiry, viewpoint};
use crate::generate::Error;
use crate::logic::{Notation, Op, Polynomial, Sort, Substitution, Term, Terms};
use crate::loops::{Arrival, State, Walker};
use crate::program::{Local, Node, Stmt, StmtKind, Type};
use crate::proof::{self, Shown, Studied};
use crate::solver::{Effort, Prover, SolverError};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Captured {
    /// On the first values. For a part: the condition under which it ends normally.
    pub reachability: String,
    /// `\old(x)` is the first value of `x`, or for a part its value at the part's start.
    pub state: String,
    /// Otherwise both are true of every run, but may be weaker than the truth.
    pub exact: bool,
    pub is_part: bool,
}

/// Leaves out each conjunct that the others imply, and each disjunct that they rule out.
fn tidied(formula: Term, terms: &mut Terms, prover: &mut Prover) -> Result<Term, SolverError> {
    if prover.is_impossible(terms, formula, Effort::Quick)? {
        return Ok(Term::FALSE);
    }
    let simple = prover.readable(terms, formula)?;
    let mut parts = terms.conjuncts(simple);
    for position in (0..parts.len()).rev() {
        let (own, mut possible) = (parts.remove(position), Vec::new());
        let others = terms.conjunction(parts.clone());
        if !prover.follows(terms, others, own, Effort::Quick)? {
            for case in terms.operands(&Op::Or, own) {
                let both = terms.and(others, case);
                possible.extend((!prover.is_impossible(terms, both, Effort::Quick)?).then_some(case));
            }
            parts.insert(position, terms.connect(Op::Or, possible));
        }
    }
    Ok(terms.conjunction(parts))
}

struct Describer<'d, 'w, 'p, 'h> {
    walker: &'d mut Walker<'w, 'p, 'h>,
    visible: &'d [Shown],
    /// No variable in scope is of a type that proofs do not follow, and no contract stands in for code.
    is_whole: bool,
    /// What follows from the types of the inputs.
    implicit: Vec<Term>,
}

impl Describer<'_, '_, '_, '_> {
    /// `current == value`, with no division where that is exact.
    fn equation(&mut self, current: Term, value: Term) -> Term {
        if self.walker.terms.sort(current) != Sort::INT {
            let value = self.walker.terms.simplify(value);
            return self.walker.terms.equal(current, value);
        }
        let (value, terms) = (self.walker.polynomial(value), &mut *self.walker.terms);
        let value = value.map_atoms(|atom| {
            let simple = terms.simplify(atom);
            Polynomial::of(terms, simple)
        });
        let over = num_rational::BigRational::from_integer(value.denominator());
        let sides = [Polynomial::atom(current), value].map(|side| side.scaled(&over).to_term(terms));
        terms.raw(Op::Equal, &sides, Sort::BOOL)
    }

    /// The reachability condition, the state assertion, and whether nothing was left out of them.
    fn describe(&mut self, state: &State, counters: &[Term]) -> Result<(Term, Term, bool), SolverError> {
        let is_changed = |x: &Term| state.update.get(x).is_some_and(|value| value != x);
        let changed: Vec<Term> =
            self.visible.iter().filter(|it| !it.ty.is_array()).map(|it| it.term).filter(is_changed).collect();
        let current: Substitution = changed.iter().map(|x| (*x, self.walker.terms.fresh_like(*x))).collect();
        let mut equations: Vec<Term> = changed.iter().map(|x| self.equation(current[x], state.update[x])).collect();
        let Walker { terms, prover, unknowns, .. } = &mut *self.walker;
        let (mut facts, count) = (terms.conjuncts(state.path), equations.len());
        facts.retain(|fact| !self.implicit.contains(fact));
        // Arrays can be spoken of only while they are as they were.
        let is_array_part = |x: &Term| {
            terms.sort(*x).indices.is_some()
                || self.visible.iter().any(|it| it.ty.is_array() && (it.term == *x || it.length == Some(*x)))
        };
        let arrays_change = state.update.keys().any(|x| is_changed(x) && is_array_part(x));
        let is_sayable = |x: &Term| {
            if is_array_part(x) {
                !arrays_change && !unknowns.contains(x)
            } else {
                self.visible.iter().any(|it| it.term == *x)
                    || counters.contains(x)
                    || current.values().any(|own| own == x)
            }
        };
        let known = facts.len();
        for list in [&mut facts, &mut equations] {
            list.retain(|fact| terms.free_variables(*fact).iter().all(is_sayable));
        }
        let is_exact = state.is_exact && !arrays_change && (facts.len(), equations.len()) == (known, count);
        let mut path = terms.conjunction(facts);
        let reach = terms.exists(counters, path);
        let reach = tidied(reach, terms, prover)?;
        // A counter is told by a variable that moves with it.
        for &n in counters {
            let Some((position, value)) =
                equations.iter().enumerate().find_map(|(at, it)| Some((at, terms.solved_for(*it, n)?)))
            else {
                continue;
            };
            equations.remove(position);
            equations.iter_mut().chain([&mut path]).for_each(|formula| *formula = terms.replace(*formula, n, value));
        }
        for equation in equations.iter_mut().filter(|_| !counters.is_empty()) {
            if let &[left, right] = terms.arguments(*equation)
                && terms.sort(right) == Sort::INT
            {
                let collected = Polynomial::of(terms, right).to_term(terms);
                *equation = terms.raw(Op::Equal, &[left, collected], Sort::BOOL);
            }
        }
        let path = tidied(path, terms, prover)?;
        let all = terms.conjunction(equations.into_iter().chain([path]));
        let (all, mut names) = (terms.exists(counters, all), Substitution::new());
        for (x, now) in current {
            let name = format!("\\old({})#captured", terms.stem(x));
            names.extend([(x, terms.variable(&name, terms.sort(x))), (now, x)]);
        }
        // Inside, null is the number 0.
        let (zero, null) = (terms.int(0), terms.variable("null#captured", Sort::INT));
        for array in self.visible.iter().filter(|it| it.ty.is_array() && it.length.is_none()) {
            let is_null = terms.equal(array.term, null);
            names.extend([(terms.equal(array.term, zero), is_null), (terms.equal(zero, array.term), is_null)]);
        }
        Ok((terms.substitute(reach, &names), terms.substitute(all, &names), is_exact))
    }

    fn capture(&mut self, ways: &[(State, Vec<Term>)]) -> Result<Captured, SolverError> {
        let described =
            ways.iter().map(|(state, counters)| self.describe(state, counters)).collect::<Result<Vec<_>, _>>()?;
        let terms = &mut *self.walker.terms;
        let [reachability, state] =
            [terms.any(described.iter().map(|it| it.0)), terms.any(described.iter().map(|it| it.1))]
                .map(|formula| terms.show_as(formula, Notation::Ascii));
        Ok(Captured {
            exact: reachability == "false" || self.is_whole && described.iter().all(|it| it.2),
            reachability,
            state,
            is_part: false,
        })
    }
}

impl Inquiry {
    /// For every arrival, and inside a loop also for the one in its first turn.
    pub fn capture(&self, label: &str, prover: &mut Prover) -> Result<(Captured, Option<Captured>), Error> {
        let Studied { program, lowered, mut terms } = self.study_runs(label, None, prover)?;
        let scope = viewpoint(&program, label)?.scope;
        let (visible, mut part) = (proof::variables_in_scope(&program, scope, &mut terms), None);
        let is_left_out = |local: &Local| {
            let is_state = !local.name.is_empty() && local.ty != Type::STRING.array() && local.ty.exception().is_none();
            is_state && visible.iter().all(|shown| shown.name != local.name)
        };
        let hides_code =
            proof::known_by_contract(&program, lowered.method).iter().any(|it| program[*it].body.is_some());
        let is_whole = !hides_code && !program.scope(scope).into_iter().any(|local| is_left_out(&program[local]));
        program.walk(&mut |node| {
            if let Node::Stmt(Stmt { kind: StmtKind::Labelled(_, name, _), span, .. }) = node
                && name == label
            {
                lowered.body.walk(&lowered.loops, &mut |command| {
                    part = part.or((command.span == *span && command.role == proof::Role::Statement).then_some(command))
                });
            }
        });
        let mut walker = Walker::new(&lowered, &mut terms, prover);
        let commands = part.map_or_else(|| vec![&lowered.prologue, &lowered.body], |part| vec![part]);
        let end = commands.into_iter().try_fold(State::default(), |state, command| walker.walk(command, state))?;
        let ways = |wanted: fn(&Arrival) -> bool| -> Vec<_> {
            walker
                .arrivals
                .iter()
                .filter(|it| it.label == label && wanted(it))
                .map(|it| (it.state.clone(), it.counters.clone()))
                .collect()
        };
        let every = if part.is_some() { vec![(end, Vec::new())] } else { ways(|it| !it.is_first) };
        let first = every.iter().any(|(_, counters)| !counters.is_empty()).then(|| ways(|it| it.counters.is_empty()));
        let implicit = lowered.assumptions(false).into_iter().flat_map(|fact| walker.terms.conjuncts(fact)).collect();
        let mut describer = Describer { walker: &mut walker, visible: &visible, is_whole, implicit };
        let whole = Captured { is_part: part.is_some(), ..describer.capture(&every)? };
        Ok((whole, first.map(|ways| describer.capture(&ways)).transpose()?))
    }
}
