//! The keys of the questions on symbolic execution.

use super::{
    Studied, Trouble,
    asking::{Asking, Expected},
};
use crate::exercise::Exercise;
use crate::logic::{Sort, Term};
use crate::program::Type;
use crate::prove::ir;
use crate::prove::methods::symbolic::{self, Executor, Leaf, LoopRule, Pieces, Sequent};
use crate::solver::Prover;
use crate::syntax::Lines;
use crate::words::text;

fn too_many_paths(exercise: &Exercise) -> Trouble {
    let hint = "Bound each loop, with `requires` if need be, and use no native method and no new array.";
    Trouble::InHeader(exercise.problem("kind", "The paths of this program cannot all be written out", hint))
}

/// Without what is known of all inputs.
fn condition(sequent: &Sequent, known: &[Term], executor: &mut Executor) -> Term {
    executor.terms.conjunction(sequent.path.iter().copied().filter(|fact| !known.contains(fact)))
}

pub(super) fn path(
    exercise: &Exercise,
    source: &str,
    studied: &mut Studied,
    prover: &mut Prover,
) -> Result<Asking, Trouble> {
    let line = exercise.header.line.unwrap_or(0);
    let lines = Lines::new(source);
    let known = studied.lowered.assumptions(true);
    let pieces = Pieces::new(&studied.lowered, &mut studied.terms);
    let mut ways = Vec::new();
    let mut focus = None;
    let mut is_exact = true;
    let mut executor = Executor::new(&studied.lowered, &pieces, &mut studied.terms);
    let paths = symbolic::explore(&mut executor, LoopRule::Unwind, prover, |executor, sequent| {
        let Some(span) = executor.statement(sequent).filter(|span| lines.line(span.start) == line) else { return true };
        focus = focus.or(Some(span));
        is_exact = is_exact && sequent.is_exact;
        ways.push(condition(sequent, &known, executor));
        false
    })?;
    if !paths.is_complete || !is_exact {
        return Err(too_many_paths(exercise));
    }
    if focus.is_none() {
        return Err(Trouble::InHeader(exercise.problem(
            "line",
            "This kind needs a `line` that some run gets to",
            "Count the lines as the student sees them.",
        )));
    }
    let expected = Expected::OnInputs {
        term: studied.terms.any(ways),
        ty: Type::BOOLEAN,
        given: studied.terms.conjunction(known),
    };
    let task = text!("question-path", line = line);
    Ok(Asking {
        task,
        exhibit: None,
        focus,
        tip: text!("hint-symbols"),
        fields: vec![(text!("field-path").into(), expected)],
    })
}

pub(super) fn value(exercise: &Exercise, studied: &mut Studied, prover: &mut Prover) -> Result<Asking, Trouble> {
    let Studied { program, lowered, terms } = studied;
    let visible = ir::variables_in_scope(program, program.outer_scope(lowered.method), terms);
    let named = |name: &String| {
        visible.iter().find(|it| it.name == *name && !it.ty.is_array()).map(|it| (format!("`{name}` ="), it.term))
    };
    let asked: Option<Vec<(String, Term)>> = match &exercise.header.variables[..] {
        [] => lowered
            .result
            .filter(|_| !program[lowered.method].result.is_array())
            .map(|result| vec![(text!("field-result").into(), result)]),
        names => names.iter().map(named).collect(),
    };
    let missing = || {
        Trouble::InHeader(exercise.problem(
            "variables",
            "This kind asks for a method's result, or for `variables`",
            "They must be numbers or truth values that exist at the end.",
        ))
    };
    let asked = asked.ok_or_else(missing)?;
    let pieces = Pieces::new(lowered, terms);
    let known = lowered.assumptions(true);
    let mut executor = Executor::new(lowered, &pieces, terms);
    let mut paths = symbolic::explore(&mut executor, LoopRule::Unwind, prover, |_, _| true)?;
    paths.leaves.retain(|leaf| leaf.leaf == Some(Leaf::Finished));
    if !paths.is_complete || paths.leaves.is_empty() || paths.leaves.iter().any(|leaf| !leaf.is_exact) {
        return Err(too_many_paths(exercise));
    }
    let conditions: Vec<Term> = paths.leaves.iter().map(|leaf| condition(leaf, &known, &mut executor)).collect();
    let ends = terms.any(conditions.clone());
    let given = terms.conjunction(known.into_iter().chain([ends]));
    let field = |(label, variable): (String, Term)| {
        let first = paths.leaves[0].value(variable, terms);
        let term = paths.leaves.iter().zip(&conditions).skip(1).fold(first, |otherwise, (leaf, condition)| {
            let value = leaf.value(variable, terms);
            terms.ite(*condition, value, otherwise)
        });
        (
            label,
            Expected::OnInputs {
                term,
                ty: if terms.sort(term) == Sort::BOOL { Type::BOOLEAN } else { Type::INTEGER },
                given,
            },
        )
    };
    let task = text!("question-value").into();
    Ok(Asking {
        task,
        exhibit: None,
        focus: None,
        tip: text!("hint-symbols"),
        fields: asked.into_iter().map(field).collect(),
    })
}
