//! Invariants for loops that have none. Candidates come from anywhere; only those that are proved stay.

use super::attempt::flowgraph_cases;
use crate::error::Error;
use crate::logic::{Op, Polynomial, Sort, Substitution, Term, Terms};
use crate::program::{Duty, Program};
use crate::prove::ir::Lowered;
use crate::prove::loops::{self, Samples, Walker};
use crate::prove::methods::flowgraph::{self, Direction, Flowgraph, Passive};
use crate::solver::{Effort, Prover};
use crate::words::text;
use std::collections::BTreeMap;

const MAX_CANDIDATES: usize = 160;

/// Each with the position of its loop.
pub type Candidates = Vec<(usize, Term)>;

pub fn bare_loops(lowered: &Lowered) -> Vec<usize> {
    (0..lowered.loops.len()).filter(|index| lowered.loops[*index].invariants.is_empty()).collect()
}

pub fn with_invariants(lowered: &Lowered, candidates: &[(usize, Term)]) -> Lowered {
    let mut lowered = lowered.clone();
    candidates.iter().for_each(|(index, formula)| lowered.add_invariant(*index, *formula));
    lowered
}

/// Whether the goals with these duties hold.
pub fn holds(
    lowered: &Lowered,
    wanted: impl Fn(Duty) -> bool,
    effort: Effort,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<bool, Error> {
    for case in flowgraph_cases(lowered, Direction::StrongestPostcondition, terms)?
        .iter()
        .filter(|case| wanted(lowered.goals[case.goal.0].duty))
    {
        if !prover.is_impossible(terms, case.fails, effort)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Houdini: drops what is not proved until all that is left proves itself. The first `settled` are proved already.
fn inductive(
    lowered: &Lowered,
    mut candidates: Candidates,
    settled: usize,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Candidates, Error> {
    loop {
        let extended = with_invariants(lowered, &candidates);
        let mut failed = Vec::new();
        let mut graph = Flowgraph::new(&extended, terms)?;
        let candidate_of = |goal: crate::prove::ir::GoalId| goal.0.checked_sub(lowered.goals.len()).map(|own| own / 2);
        graph = Passive::new(&graph, terms).graph;
        // A candidate that is being tested must not help those after it: it may be false.
        let mut claims = Vec::new();
        for (position, node) in graph.nodes.iter_mut().enumerate() {
            if let flowgraph::Statement::Assert(goal, claim) = node.statement
                && let Some(candidate) = candidate_of(goal)
            {
                claims.extend((candidate >= settled).then_some((candidate, position, claim)));
                node.statement = flowgraph::Statement::Skip;
            }
        }
        let reach = flowgraph::Reach::new(&graph, terms);
        for (done, (candidate, position, claim)) in claims.iter().enumerate() {
            prover.host.report(text!("activity-inferring"), done, claims.len());
            if !failed.contains(candidate) && !prover.follows(terms, reach.before[*position], *claim, Effort::Quick)? {
                failed.push(*candidate);
            }
        }
        if failed.is_empty() {
            return Ok(candidates);
        }
        candidates = candidates
            .into_iter()
            .enumerate()
            .filter(|(position, _)| !failed.contains(position))
            .map(|(_, kept)| kept)
            .collect();
    }
}

/// For each `a[i] = e` with a changing `i`: the elements that `i` has passed have their `e`.
fn filled_ranges(update: &Substitution, entry: &Substitution, terms: &mut Terms) -> Vec<Term> {
    let mut found = Vec::new();
    for store in terms.subterms(&update.values().copied().collect::<Vec<_>>(), false) {
        let (Op::Store, &[array, index, value]) = (terms.op(store), terms.arguments(store)) else { continue };
        let Some(first) = entry.get(&index).filter(|_| terms.sort(value).indices.is_none()) else { continue };
        let k = terms.fresh("k", Sort::INT);
        let passed = terms.within(*first, k, index);
        let element = terms.select(array, k);
        let value = terms.replace(value, index, k);
        let has_it = terms.equal(element, value);
        let each = terms.entails(passed, has_it);
        found.push(terms.forall(&[k], each));
    }
    found
}

/// The closed forms and the elementary relation. They speak of the entry and the count of turns, which become ghosts.
fn relations(
    lowered: &mut Lowered,
    loops: &[usize],
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Candidates, Error> {
    let mut walker = Walker::new(lowered, terms, prover);
    let solved = match loops.iter().map(|index| walker.solve(*index)).collect::<Result<Vec<_>, _>>() {
        // Past the walker's limit, the other sources remain.
        Err(Error::Input(_)) => return Ok(Vec::new()),
        solved => solved?,
    };
    let mut found = Vec::new();
    for (&index, solved) in loops.iter().zip(solved) {
        let repeat = &mut lowered.loops[index];
        let zero = terms.int(0);
        let shown: Vec<Term> = repeat
            .visible
            .iter()
            .map(|it| it.term)
            .filter(|x| repeat.modified.contains(x) && terms.sort(*x).indices.is_none())
            .collect();
        let entry: Substitution = shown.iter().map(|x| (*x, terms.fresh_like(*x))).collect();
        repeat.on_entry.extend(entry.iter().map(|(x, ghost)| (*ghost, *x)).chain([(solved.n, zero)]));
        repeat.counter = Some(solved.n);
        let forms: Vec<_> = solved.forms.iter().filter(|form| shown.contains(&form.variable)).collect();
        let is_entry = terms.equal(solved.n, zero);
        let mut own = vec![terms.less_equal(zero, solved.n)];
        own.extend(forms.iter().map(|form| form.substituted(&entry, terms).relation(form.variable, terms)));
        for (x, ghost) in entry.iter().filter(|(x, _)| forms.iter().all(|form| form.variable != **x)) {
            let same = terms.equal(*x, *ghost);
            own.push(terms.implies(is_entry, same));
            own.extend(
                (terms.sort(*x) == Sort::INT)
                    .then(|| [terms.less_equal(*x, *ghost), terms.less_equal(*ghost, *x)])
                    .into_iter()
                    .flatten(),
            );
        }
        own.extend(filled_ranges(&solved.update, &entry, terms));
        // Unless there was no turn, the condition held at the first test and at the one before this.
        let before = (Polynomial::atom(solved.n) - Polynomial::constant(1)).to_term(terms);
        let closed: Substitution =
            forms.iter().filter_map(|form| Some((form.variable, form.polynomial(terms)?.to_term(terms)))).collect();
        for part in terms.conjuncts(solved.guard) {
            let last = terms.substitute(part, &closed);
            for held in [part, terms.replace(last, solved.n, before)] {
                let held = terms.with_parts_resolved(held);
                let held = terms.substitute(held, &entry);
                own.push(terms.or(is_entry, held));
            }
        }
        found.extend(own.into_iter().map(|formula| (index, formula)));
    }
    Ok(found)
}

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Relations,
    Linear,
    Phases,
    Polynomial,
    Horn,
}

/// Goes from cheap sources to dear ones until the goals with the `wanted` duties hold. Without `ghosts`, the invariants
/// are ones that a user could write. Returns the method with its ghosts, and the invariants.
pub fn infer(
    program: &Program,
    lowered: &Lowered,
    wanted: impl Fn(Duty) -> bool,
    ghosts: bool,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<(Lowered, Candidates), Error> {
    let loops = bare_loops(lowered);
    let mut lowered = lowered.clone();
    let mut kept = Candidates::new();
    let mut samples = None;
    let mut suggested = BTreeMap::new();
    for source in [Source::Relations, Source::Linear, Source::Phases, Source::Polynomial, Source::Horn]
        .into_iter()
        .skip(usize::from(!ghosts))
        .filter(|_| !loops.is_empty())
    {
        let mut new = Candidates::new();
        match source {
            Source::Relations => new = relations(&mut lowered, &loops, terms, prover)?,
            Source::Horn => new = loops::horn_invariants(&lowered, &loops, terms, prover)?,
            _ => {
                let samples = samples.get_or_insert_with(|| Samples::collect(program, &lowered, terms));
                for &index in &loops {
                    let mut own = match source {
                        Source::Linear => samples.equations(index, 1, terms),
                        Source::Phases => samples.phases(&lowered, index, terms),
                        _ => samples.equations(index, 4, terms),
                    };
                    // They get another try with each source, since what that adds can make them inductive.
                    let from_text = suggested.entry(index);
                    own.extend(
                        from_text.or_insert_with(|| loops::suggested_by_the_text(&lowered, index, terms)).iter(),
                    );
                    if source == Source::Linear {
                        own.extend(samples.bounds(index, &lowered.loops[index].modified, terms));
                    }
                    new.extend(own.into_iter().map(|formula| (index, formula)));
                }
            }
        }
        let settled = kept.len();
        for candidate in new.into_iter().filter(|(_, formula)| *formula != Term::TRUE).take(MAX_CANDIDATES) {
            kept.extend((!kept.contains(&candidate)).then_some(candidate));
        }
        kept = inductive(&lowered, kept, settled, terms, prover)?;
        let is_goal = |duty| wanted(duty) && !matches!(duty, Duty::InferredOnEntry | Duty::InferredKept);
        if kept.len() > settled && holds(&with_invariants(&lowered, &kept), is_goal, Effort::Quick, terms, prover)? {
            break;
        }
    }
    Ok((lowered, kept))
}
