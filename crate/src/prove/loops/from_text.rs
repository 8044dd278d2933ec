//! Candidates for invariants that the program's text suggests: the loop's condition made weaker, and the goals.

use crate::logic::{Op, Sort, Term, Terms, VariableRole};
use crate::prove::ir::{Kind, Loop, Lowered};

fn weaker_guards(repeat: &Loop, terms: &mut Terms) -> Vec<Term> {
    let mut found = Vec::new();
    for part in terms.conjuncts(repeat.guard) {
        let inner = if *terms.op(part) == Op::Not { terms.arguments(part)[0] } else { part };
        if let (Op::Less | Op::LessEqual | Op::Equal, &[a, b]) = (terms.op(inner), terms.arguments(inner))
            && terms.sort(a) == Sort::INT
        {
            let one = terms.int(1);
            let beyond = terms.add(b, one);
            found.extend([terms.less_equal(a, b), terms.less_equal(b, a), terms.less_equal(a, beyond)]);
        }
    }
    found
}

/// The goal and its quantified parts for the work so far: with the loop's counter in place of its bound.
fn so_far(goal: Term, repeat: &Loop, terms: &mut Terms) -> Vec<Term> {
    let mut parts = vec![goal];
    for part in terms.subterms(&[goal], false) {
        match terms.op(part) {
            Op::Forall => parts.push(part),
            Op::Exists => parts.extend([part, terms.not(part)]),
            _ => {}
        }
    }
    let mut found = Vec::new();
    let one = terms.int(1);
    for test in terms.conjuncts(repeat.guard) {
        let (done, bound) = match (terms.op(test), terms.arguments(test)) {
            (Op::Less, &[counter, bound]) => (counter, bound),
            (Op::LessEqual, &[counter, bound]) => (terms.subtract(counter, one), bound),
            _ => continue,
        };
        if terms.mentions(done, &repeat.modified) && terms.as_number(bound).is_none() {
            found.extend(parts.iter().map(|part| terms.replace(*part, bound, done)).filter(|it| !parts.contains(it)));
        }
    }
    found
}

/// A function such as `gcd` may keep its value while its arguments change.
fn conserved(goal: Term, changed: &[Term], terms: &mut Terms) -> Vec<Term> {
    let mut found = Vec::new();
    let numbers = changed.iter().filter(|x| terms.sort(**x) == Sort::INT).take(3);
    let pairs: Vec<[Term; 2]> =
        numbers.clone().flat_map(|a| numbers.clone().filter(move |b| a < *b).map(|b| [*a, *b])).collect();
    for application in terms.subterms(&[goal], false) {
        let (&Op::Apply(function), [_, _]) = (terms.op(application), terms.arguments(application)) else { continue };
        for pair in &pairs {
            let now = terms.function(function, pair);
            found.push(terms.equal(now, application));
        }
    }
    found
}

pub fn suggested_by_the_text(lowered: &Lowered, index: usize, terms: &mut Terms) -> Vec<Term> {
    let repeat = &lowered.loops[index];
    let mut goals = Vec::new();
    for part in lowered.parts() {
        part.walk(&lowered.loops, &mut |command| {
            goals.extend(if let Kind::Check(_, goal) = command.kind { Some(goal) } else { None })
        });
    }
    let changed: Vec<Term> = repeat.visible.iter().map(|it| it.term).filter(|x| repeat.modified.contains(x)).collect();
    let is_sayable = |terms: &Terms, formula: Term, with_arrays: bool| {
        let is_snapshot = |x: Term| matches!(terms.role(x), Some(VariableRole::Snapshot(_)));
        let is_known = |x: &Term| {
            repeat.visible.iter().any(|shown| shown.term == *x || shown.length == Some(*x))
                || with_arrays && terms.sort(*x).indices.is_some() && !is_snapshot(*x)
        };
        terms.mentions(formula, &repeat.modified) && terms.free_variables(formula).iter().all(is_known)
    };
    let mut found = weaker_guards(repeat, terms);
    for goal in goals.into_iter().flat_map(|goal| terms.conjuncts(goal)).collect::<Vec<_>>() {
        if is_sayable(terms, goal, false) {
            found.extend([goal, terms.or(repeat.guard, goal)]);
        }
        let is_rich =
            |term: &Term| terms.op(*term).is_binder() || matches!(terms.op(*term), Op::Apply(_) | Op::Text(_));
        if !terms.subterms(&[goal], false).iter().any(is_rich) {
            continue;
        }
        for formula in [so_far(goal, repeat, terms), conserved(goal, &changed, terms)].concat() {
            // Any variable that the loop changes may be the one that is returned.
            let returned = lowered.result.filter(|result| terms.mentions(formula, &[*result]));
            let readings = returned.map_or(vec![formula], |result| {
                let alike: Vec<Term> =
                    changed.iter().copied().filter(|x| terms.sort(*x) == terms.sort(result)).collect();
                alike.into_iter().map(|x| terms.replace(formula, result, x)).collect()
            });
            found.extend(readings.into_iter().filter(|reading| is_sayable(terms, *reading, true)));
        }
    }
    found
}
