//! When a loop ends, and after how many turns.

use super::recurrence::Recurrences;
use crate::logic::{Op, Polynomial, Sort, Term, Terms};
use num_traits::{Signed, Zero};

#[derive(Clone, Copy, Debug)]
pub struct Turns {
    /// On the entry.
    pub ends: Term,
    pub count: Term,
}

/// For one comparison whose sides move at a constant speed.
fn until_false(comparison: Term, recurrences: &Recurrences, terms: &mut Terms) -> Option<Turns> {
    let zero = terms.int(0);
    if !terms.mentions(comparison, recurrences.varying) {
        return Some(Turns { ends: terms.not(comparison), count: zero });
    }
    let is_negated = *terms.op(comparison) == Op::Not;
    let inner = if is_negated { terms.arguments(comparison)[0] } else { comparison };
    let &[left, right] = terms.arguments(inner) else { return None };
    let op = terms.op(inner).clone();
    let gap = Polynomial::of(terms, right) - Polynomial::of(terms, left);
    // The loop goes on while this is positive, or for an equation while it is not zero.
    let distance = match (op.clone(), is_negated) {
        _ if terms.sort(left) != Sort::INT => return None,
        (Op::Less, false) | (Op::Equal, true) => gap,
        (Op::LessEqual, false) => gap + Polynomial::constant(1),
        (Op::Less, true) => Polynomial::constant(1) - gap,
        (Op::LessEqual, true) => -gap,
        _ => return None,
    };
    let (slope, start) = recurrences.in_turn_n(&distance, terms)?.linear_in(terms, recurrences.n)?;
    let slope = slope.as_constant().filter(|slope| slope.is_integer())?.to_integer();
    let speed = terms.int(slope.abs());
    let is_rising = slope.is_positive();
    if op != Op::Equal {
        let is_over = start.compared(Op::LessEqual, terms);
        let rounded_up = (start + Polynomial::constant(slope.abs() - 1)).to_term(terms);
        if !slope.is_negative() {
            return Some(Turns { ends: is_over, count: zero });
        }
        let count = terms.arithmetic(Op::Divide, rounded_up, speed);
        return Some(Turns { ends: Term::TRUE, count: terms.ite(is_over, zero, count) });
    }
    if slope.is_zero() {
        return Some(Turns { ends: start.compared(Op::Equal, terms), count: zero });
    }
    let way = if is_rising { -start } else { start };
    let is_ahead = (-way.clone()).compared(Op::LessEqual, terms);
    let way = way.to_term(terms);
    let rest = if slope.abs() == 1.into() { zero } else { terms.arithmetic(Op::Remainder, way, speed) };
    let hits = terms.equal(rest, zero);
    Some(Turns { ends: terms.and(is_ahead, hits), count: terms.arithmetic(Op::Divide, way, speed) })
}

/// A conjunction fails when its first part does.
pub(super) fn turns(guard: Term, recurrences: &Recurrences, terms: &mut Terms) -> Option<Turns> {
    let parts: Vec<Turns> =
        terms.conjuncts(guard).into_iter().map(|part| until_false(part, recurrences, terms)).collect::<Option<_>>()?;
    parts.into_iter().reduce(|one, other| {
        let is_sooner = terms.less_equal(one.count, other.count);
        let never = terms.not(other.ends);
        let wins = terms.or(never, is_sooner);
        let wins = terms.and(one.ends, wins);
        Turns { ends: terms.or(one.ends, other.ends), count: terms.ite(wins, one.count, other.count) }
    })
}
