//! A key has to be exact. What only approximates the code is worked out, or else the exercise is refused.

use super::{Studied, Trouble};
use crate::exercise::Exercise;
use crate::logic::Term;
use crate::prove::ir::{Ground, Reading};
use crate::prove::loops::{State, Walker};
use crate::prove::methods::calculus::{self, Derivation, States};
use crate::solver::Prover;
use crate::syntax::{Diagnostic, Span};

fn refusal(exercise: &Exercise, ground: Ground) -> Trouble {
    let hint = match ground {
        Ground::Invariant(_) | Ground::NoInvariant(_) | Ground::SafeTurns(_) => {
            "No formula was found for what this loop computes. Use a simpler loop, or the kind `invariant`."
        }
        _ => {
            "This call cannot be written out, and a contract may say less than its method does. \
             Leave out the recursion."
        }
    };
    let title = "No exact answer to this question can be worked out";
    match ground.span().filter(|span| *span != Span::default()) {
        Some(span) => Diagnostic::new(span, title, hint).into(),
        None => Trouble::InHeader(exercise.problem("kind", title, hint)),
    }
}

/// A student sees a called method's body, so the key goes by that, and not by its contract.
pub(super) fn write_out_calls(exercise: &Exercise, studied: &mut Studied) -> Result<(), Trouble> {
    let hidden = |studied: &Studied| {
        studied.lowered.calls.iter().map(|call| call.known_by).find(|ground| !matches!(ground, Ground::NativeCall(_)))
    };
    if hidden(studied).is_some() {
        *studied = Studied::with_reading(studied.program.clone(), studied.lowered.method, Reading::Doubting)?;
    }
    hidden(studied).map_or(Ok(()), |ground| Err(refusal(exercise, ground)))
}

fn stand_in(root: &Derivation) -> Option<Ground> {
    let claims = root.claims();
    [claims.relation, claims.side_condition].into_iter().find_map(|claim| claim.about_what_is_followed().exact().err())
}

/// One whose relation and side condition are exact.
pub(super) fn derivation(exercise: &Exercise, studied: &mut Studied) -> Result<Derivation, Trouble> {
    write_out_calls(exercise, studied)?;
    let root = calculus::derive(&studied.lowered, &mut studied.terms)?;
    stand_in(&root).map_or(Ok(root), |ground| Err(refusal(exercise, ground)))
}

/// A derivation whose relation is exact, and the condition under which the code ends normally.
pub(super) fn relation(
    exercise: &Exercise,
    studied: &mut Studied,
    prover: &mut Prover,
) -> Result<(Derivation, Term), Trouble> {
    write_out_calls(exercise, studied)?;
    let Studied { lowered, terms, .. } = studied;
    let mut root = calculus::derive(lowered, terms)?;
    let Some(ground) = stand_in(&root) else {
        let is_safe = root.simple.h;
        return Ok((root, is_safe));
    };
    let mut walker = Walker::new(lowered, terms, prover);
    let end = walker.walk(&lowered.body, State::default())?;
    let unknowns = walker.unknowns;
    let values: Vec<Term> = root.simple.frame.iter().map(|x| end.value(*x, terms)).collect();
    if !end.is_exact || values.iter().chain([&end.path]).any(|term| terms.mentions(*term, &unknowns)) {
        return Err(refusal(exercise, ground));
    }
    let mut states = States(terms);
    let equation = |(x, value): (&Term, Term)| {
        let after = states.var(*x);
        let value = states.before(value);
        states.equal(after, value)
    };
    let equations: Vec<Term> = root.simple.frame.iter().zip(values).map(equation).collect();
    root.simple.relation = states.conjunction(equations);
    let ends = states.before(end.path);
    Ok((root, states.simplify(ends)))
}
