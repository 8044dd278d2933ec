//! Annotations that a user can copy.

use super::infer::{self, Candidates};
use crate::error::Error;
use crate::logic::{Notation, Op, Polynomial, Sort, Term, Terms};
use crate::program::{Duty, Language};
use crate::prove::ir::{Goal, GoalId, Lowered, Measure, Studied};
use crate::solver::{Effort, Prover};
use crate::syntax::Span;

fn is_about_measure(duty: Duty) -> bool {
    matches!(duty, Duty::MeasureBounded | Duty::MeasureDecreases)
}

/// For each loop, an invariant with which all goals are proved. Parts that are not needed are left out.
pub fn suggest_invariants(
    Studied { program, lowered, terms }: &mut Studied,
    prover: &mut Prover,
) -> Result<Vec<(Span, String)>, Error> {
    let mut bare = lowered.clone();
    bare.loops.iter_mut().for_each(|repeat| repeat.invariants.clear());
    let (bare, mut kept) = infer::infer(program, &bare, |_| true, false, terms, prover)?;
    if !infer::holds(&infer::with_invariants(&bare, &kept), |_| true, Effort::Full, terms, prover)? {
        return Ok(Vec::new());
    }
    for position in (0..kept.len()).rev() {
        let fewer: Candidates = [&kept[..position], &kept[position + 1..]].concat();
        if infer::holds(&infer::with_invariants(&bare, &fewer), |_| true, Effort::Quick, terms, prover)? {
            kept = fewer;
        }
    }
    let suggestion = |(index, repeat): (usize, &crate::prove::ir::Loop)| {
        let all = terms.conjunction(kept.iter().filter(|(own, _)| *own == index).map(|(_, formula)| *formula));
        (repeat.span, terms.show_as(all, Notation::Ascii))
    };
    Ok(bare.loops.iter().enumerate().map(suggestion).collect())
}

/// The gaps of the comparisons in the condition, and the changing variables.
fn measures(lowered: &Lowered, index: usize, terms: &mut Terms) -> Vec<Term> {
    let repeat = &lowered.loops[index];
    let mut found = Vec::new();
    for part in terms.subterms(&[repeat.guard], false) {
        if let (Op::Less | Op::LessEqual | Op::Equal, &[a, b]) = (terms.op(part), terms.arguments(part))
            && terms.sort(a) == Sort::INT
        {
            let gap = Polynomial::of(terms, b) - Polynomial::of(terms, a);
            found.extend([gap.clone(), -gap.clone(), gap + Polynomial::constant(1)]);
        }
    }
    let changing = repeat.visible.iter().filter(|it| {
        it.ty.is_integral() && terms.mentions(repeat.guard, &[it.term]) && repeat.modified.contains(&it.term)
    });
    found.push(changing.fold(Polynomial::default(), |sum, it| sum + Polynomial::atom(it.term)));
    found.iter().map(|measure| measure.to_term(terms)).collect()
}

/// For each loop for which one is proved, a term that shrinks in each turn.
pub fn suggest_measures(
    Studied { program, lowered, terms }: &mut Studied,
    prover: &mut Prover,
) -> Result<Vec<(Span, String)>, Error> {
    let mut found = Vec::new();
    for index in 0..lowered.loops.len() {
        for term in measures(lowered, index, terms) {
            let mut measured = lowered.clone();
            let span = lowered.loops[index].span;
            measured.loops.iter_mut().for_each(|repeat| repeat.measure = None);
            let [bounded, decreases] = [Duty::MeasureBounded, Duty::MeasureDecreases].map(|duty| {
                measured.goals.push(Goal { duty, span, behind: Some(index), visible: Vec::new() });
                GoalId(measured.goals.len() - 1)
            });
            let before = terms.fresh("term", Sort::INT);
            let strict = program.language == Language::Commands;
            measured.loops[index].measure = Some(Measure { term, before, span, bounded, decreases, strict });
            let (measured, kept) = infer::infer(program, &measured, is_about_measure, false, terms, prover)?;
            if infer::holds(&infer::with_invariants(&measured, &kept), is_about_measure, Effort::Quick, terms, prover)?
            {
                found.push((span, terms.show_as(term, Notation::Ascii)));
                break;
            }
        }
    }
    Ok(found)
}
