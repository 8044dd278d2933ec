//! Capture: when a label is reached and what holds there, or what a part computes.

use super::{Inquiry, Trust, viewpoint};
use crate::error::Error;
use crate::logic::{Notation, Op, Polynomial, Sort, Substitution, Term, Terms, Variable};
use crate::program::{Local, Node, Program, Stmt, StmtKind, Type};
use crate::prove::ir::{self, Accuracy, Command, Ground, Grounds, Lowered, Qualified, Qualifier, Role, Shown, Studied};
use crate::prove::loops::{Arrival, State, Walker};
use crate::solver::{Effort, Prover, SolverError};
use crate::syntax::Lines;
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
    pub qualifiers: CapturedQualifiers,
}

/// How far each of the two formulas can be believed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CapturedQualifiers {
    pub reachability: Qualifier,
    pub state: Qualifier,
}

/// A state, and the counters of the loops around it.
type Way = (State, Vec<Term>);

/// A formula, and why it may be weaker than the truth.
type Loose = (Term, Grounds);

fn is_changed(x: &Term, state: &State) -> bool {
    state.update.get(x).is_some_and(|value| value != x)
}

/// What stands in for the code that these commands call.
fn stand_ins(commands: &[&Command], lowered: &Lowered) -> Grounds {
    let mut grounds = Grounds::new();
    for command in commands {
        command.walk(&lowered.loops, &mut |inner| {
            if let Role::Contract(call) = inner.role {
                grounds.insert(lowered.calls[call].known_by);
            }
        });
    }
    grounds
}

/// Leaves out each conjunct that the others imply, and each disjunct that they rule out.
fn tidied(formula: Term, terms: &mut Terms, prover: &mut Prover) -> Result<Term, SolverError> {
    if prover.is_impossible(terms, formula, Effort::Quick)? {
        return Ok(Term::FALSE);
    }
    let simple = prover.readable(terms, formula)?;
    let mut parts = terms.conjuncts(simple);
    for position in (0..parts.len()).rev() {
        let own = parts.remove(position);
        let mut possible = Vec::new();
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
    /// Those of them that change on any way. Each way has to say what they are, also one that leaves them alone.
    changed: Vec<Term>,
    stand_ins: Grounds,
    /// What the state says nothing about.
    gaps: Grounds,
    lines: Lines<'d>,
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
        let value = self.walker.polynomial(value);
        let terms = &mut *self.walker.terms;
        let value = value.map_atoms(|atom| {
            let simple = terms.simplify(atom);
            Polynomial::of(terms, simple)
        });
        let over = num_rational::BigRational::from_integer(value.denominator());
        let sides = [Polynomial::atom(current), value].map(|side| side.scaled(&over).to_term(terms));
        terms.raw(Op::Equal, &sides, Sort::BOOL)
    }

    /// The reachability condition and the state assertion.
    fn describe(&mut self, (state, counters): &Way) -> Result<[Loose; 2], SolverError> {
        let changed = self.changed.clone();
        let current: Substitution = changed.iter().map(|x| (*x, self.walker.terms.fresh_like(*x))).collect();
        let mut equations: Vec<Term> =
            changed.iter().map(|x| self.equation(current[x], *state.update.get(x).unwrap_or(x))).collect();
        let Walker { terms, prover, unknowns, .. } = &mut *self.walker;
        let mut facts = terms.conjuncts(state.path);
        let count = equations.len();
        facts.retain(|fact| !self.implicit.contains(fact));
        // Arrays can be spoken of only while they are as they were.
        let is_array_part = |x: &Term| {
            terms.sort(*x).indices.is_some()
                || self.visible.iter().any(|it| it.ty.is_array() && (it.term == *x || it.length == Some(*x)))
        };
        let arrays_change = state.update.keys().any(|x| is_changed(x, state) && is_array_part(x));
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
        let left_out = if arrays_change { Ground::ChangedArrays } else { Ground::NoClosedForm };
        let mut reach_grounds = self.stand_ins.clone();
        reach_grounds.extend((!state.is_exact).then_some(Ground::NoClosedForm));
        reach_grounds.extend((facts.len() < known).then_some(left_out));
        let mut state_grounds = &reach_grounds | &self.gaps;
        state_grounds.extend((arrays_change || equations.len() < count).then_some(left_out));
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
        let all = terms.exists(counters, all);
        let mut names = Substitution::new();
        for (x, now) in current {
            let first = terms.declare(Variable::captured_old(terms.stem(x)), terms.sort(x));
            names.extend([(x, first), (now, x)]);
        }
        // Inside, null is the number 0.
        let zero = terms.int(0);
        let null = terms.declare(Variable::captured_null(), Sort::INT);
        for array in self.visible.iter().filter(|it| it.ty.is_array() && it.length.is_none()) {
            let is_null = terms.equal(array.term, null);
            names.extend([(terms.equal(array.term, zero), is_null), (terms.equal(zero, array.term), is_null)]);
        }
        Ok([(terms.substitute(reach, &names), reach_grounds), (terms.substitute(all, &names), state_grounds)])
    }

    fn capture(&mut self, ways: &[Way]) -> Result<Captured, SolverError> {
        let mut described = ways.iter().map(|way| self.describe(way)).collect::<Result<Vec<_>, _>>()?;
        described.retain(|[(reach, _), _]| *reach != Term::FALSE);
        let terms = &mut *self.walker.terms;
        let [reachability, state] = [0, 1].map(|which| {
            let formula = terms.any(described.iter().map(|both| both[which].0));
            let grounds = described.iter().flat_map(|both| &both[which].1).copied().collect();
            Qualified::covering(formula, grounds).worded(&self.lines, |it| terms.show_as(it, Notation::Ascii))
        });
        Ok(Captured {
            exact: state.1.accuracy == Accuracy::Exact,
            reachability: reachability.0,
            state: state.0,
            is_part: false,
            qualifiers: CapturedQualifiers { reachability: reachability.1, state: state.1 },
        })
    }
}

/// The statement that has this label, unless the label is a point.
fn part<'l>(program: &Program, lowered: &'l Lowered, label: &str) -> Option<&'l Command> {
    let mut part = None;
    program.walk(&mut |node| {
        if let Node::Stmt(Stmt { kind: StmtKind::Labelled(_, name, _), span, .. }) = node
            && name == label
        {
            lowered.body.walk(&lowered.loops, &mut |command| {
                part = part.or((command.span == *span && command.role == Role::Statement).then_some(command))
            });
        }
    });
    part
}

impl Inquiry {
    /// For every arrival, and inside a loop also for the one in its first turn.
    pub fn capture(&self, label: &str, prover: &mut Prover) -> Result<(Captured, Option<Captured>), Error> {
        self.capture_with(label, &mut Trust::default(), prover)
    }

    pub(crate) fn capture_with(
        &self,
        label: &str,
        trust: &mut Trust,
        prover: &mut Prover,
    ) -> Result<(Captured, Option<Captured>), Error> {
        let Studied { program, lowered, mut terms } = trust.study(self, label, None, prover)?;
        let scope = viewpoint(&program, label)?.scope;
        let visible = ir::variables_in_scope(&program, scope, &mut terms);
        let is_left_out = |local: &&Local| {
            let is_state = !local.name.is_empty() && local.ty != Type::STRING.array() && local.ty.exception().is_none();
            is_state && visible.iter().all(|shown| shown.name != local.name)
        };
        let left_out = program.scope(scope).into_iter().map(|local| &program[local]).filter(is_left_out);
        let (unsure_starts, mut gaps): (Grounds, Grounds) =
            lowered.gaps.iter().partition(|gap| matches!(gap, Ground::Initializer(_)));
        gaps.extend(left_out.map(|local| Ground::Unfollowed(local.span)));

        let part = part(&program, &lowered, label);
        let commands = part.map_or_else(|| vec![&lowered.prologue, &lowered.body], |part| vec![part]);
        let stand_ins = &stand_ins(&commands, &lowered) | &unsure_starts;
        let mut walker = Walker::new(&lowered, &mut terms, prover);
        let end = commands.into_iter().try_fold(State::default(), |state, command| walker.walk(command, state))?;
        let ways = |wanted: fn(&Arrival) -> bool| -> Vec<Way> {
            let arrivals = walker.arrivals.iter().filter(|it| it.label == label && wanted(it));
            arrivals.map(|it| (it.state.clone(), it.counters.clone())).collect()
        };
        let every = if part.is_some() { vec![(end, Vec::new())] } else { ways(|it| !it.is_first) };
        let first = every.iter().any(|(_, counters)| !counters.is_empty()).then(|| ways(|it| it.counters.is_empty()));
        let numbers = visible.iter().filter(|it| !it.ty.is_array()).map(|it| it.term);
        let changed = numbers.filter(|x| every.iter().any(|(state, _)| is_changed(x, state))).collect();
        let implicit = lowered.assumptions(false).into_iter().flat_map(|fact| walker.terms.conjuncts(fact)).collect();
        let lines = Lines::new(&self.source);
        let mut describer =
            Describer { walker: &mut walker, visible: &visible, changed, stand_ins, gaps, lines, implicit };
        let whole = Captured { is_part: part.is_some(), ..describer.capture(&every)? };
        Ok((whole, first.map(|ways| describer.capture(&ways)).transpose()?))
    }
}
