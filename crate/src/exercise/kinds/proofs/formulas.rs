//! Writing a formula. Any equivalent one is right, and a wrong one gets a state that tells the two apart.

use super::asking::{Asking, Expected};
use super::{Studied, Trouble, exact, undecided, unreadable};
use crate::error::Error;
use crate::exercise::{
    Exercise, Field, Form, Graded, Kind, Mark, Question, Style,
    kinds::{Ask, Task},
};
use crate::logic::{Substitution, Term};
use crate::program::{Language, Type, Viewpoint};
use crate::prove::ir;
use crate::prove::methods::calculus::{self, Comparison, Derivation, States};
use crate::run::listed;
use crate::solver::{Host, Prover};
use crate::syntax::Diagnostic;
use crate::words::{text, with_remarks};
use std::cell::RefCell;

/// The names under which the solver is asked for more than variables. No variable can have them.
const WRITTEN: &str = "the written value";
const EXPECTED: &str = "the expected value";
const HAS_VALUE: &str = "whether there is a value";

struct Formulas {
    studied: RefCell<Studied>,
    expected: Vec<Expected>,
}

impl Studied {
    /// Reads a formula in which each variable means its first value. The second term says where it has a value.
    fn read(&mut self, text: &str, ty: Type) -> Result<(Term, Term), Vec<Diagnostic>> {
        let viewpoint = Viewpoint { has_result: false, ..calculus::outer_viewpoint(&self.program, &self.lowered) };
        let formula = self.program.formula(text, ty, viewpoint)?;
        self.term(&formula).and_then(|term| Ok((term, self.has_value(&formula)?))).map_err(|problem| vec![problem])
    }

    fn compare(
        &mut self,
        expected: &Expected,
        text: &str,
        prover: &mut Prover,
    ) -> Result<Result<Comparison, Vec<Diagnostic>>, Error> {
        let written = match expected {
            Expected::Relation { root, .. } => {
                calculus::read_relation(&mut self.program, &self.lowered, root, text, &mut self.terms)
                    .map(|it| (it, Term::TRUE))
            }
            Expected::OnInputs { ty, .. } => self.read(text, *ty),
        };
        let (Ok((written, has_value)), Self { program, lowered, terms }) = (written.clone(), self) else {
            return Ok(Err(written.err().unwrap_or_default()));
        };
        Ok(Ok(match *expected {
            Expected::Relation { ref root, given } => {
                calculus::compare_relation_given(program, lowered, root, [written, given], terms, prover)?
            }
            Expected::OnInputs { term, ty, given } => {
                let mentioned = &terms.free_variables(written) | &terms.free_variables(term);
                let mut visible = ir::variables_in_scope(program, program.outer_scope(lowered.method), terms);
                visible.retain(|shown| mentioned.contains(&shown.term));
                let mut shown = vec![("", visible, Substitution::new())];
                if ty == Type::BOOLEAN {
                    calculus::compare(written, term, given, &shown, terms, prover)?
                } else {
                    let side =
                        |(name, term, ty): (&str, Term, Type)| ir::Shown { name: name.into(), ty, term, length: None };
                    let sides = [(WRITTEN, written, ty), (EXPECTED, term, ty), (HAS_VALUE, has_value, Type::BOOLEAN)];
                    shown.push(("", sides.map(side).into(), Substitution::new()));
                    calculus::compare(Term::TRUE, terms.equal(written, term), given, &shown, terms, prover)?
                }
            }
        }))
    }
}

impl Task for Formulas {
    fn judge(&self, question: &Question, answer: &[String], host: &mut Host) -> Result<Graded, Error> {
        let mut prover = Prover::new(host);
        let mut marks = Vec::new();
        let mut messages = Vec::new();
        for (expected, text) in self.expected.iter().zip(answer) {
            match self.studied.borrow_mut().compare(expected, text, &mut prover)? {
                Err(_) if text.trim().is_empty() => return Ok(unreadable(&[])),
                Err(problems) => return Ok(unreadable(&problems)),
                Ok(Comparison::Unknown) => return Ok(undecided()),
                Ok(Comparison::Equivalent) => marks.push(Mark::Right),
                Ok(Comparison::Different(mut state, is_written)) => {
                    let mut take = |name: &str| Some(state.remove(state.iter().position(|(own, _)| own == name)?).1);
                    // The solver's numbers have no bounds, and a Java program could not give one beyond them.
                    let can_be_given =
                        |value: &String| question.language == Language::Commands || value.parse::<i32>().is_ok();
                    let values = take(WRITTEN).zip(take(EXPECTED).filter(can_be_given));
                    let has_value = take(HAS_VALUE).map(|truth| truth == "true");
                    let state =
                        if state.is_empty() { text!("any-state").into() } else { format!("`{}`", listed(&state)) };
                    messages.push(match (expected, is_written) {
                        (Expected::OnInputs { ty: Type::INTEGER, .. }, _) => match (values, has_value) {
                            (Some((written, expected)), Some(true)) => {
                                text!("formula-gives", state = state, written = written, expected = expected)
                            }
                            (Some((_, expected)), Some(false)) => {
                                text!("formula-has-no-value", state = state, expected = expected)
                            }
                            _ => text!("formula-differs", state = state),
                        },
                        (Expected::Relation { .. }, true) => {
                            text!("relation-too-weak", state = state)
                        }
                        (Expected::Relation { .. }, false) => {
                            text!("relation-too-strong", state = state)
                        }
                        (_, true) => text!("condition-too-weak", state = state),
                        (_, false) => text!("condition-too-strong", state = state),
                    });
                    marks.push(Mark::Wrong);
                }
            }
        }
        Ok(Graded::of(marks, messages))
    }
}

fn relation(exercise: &Exercise, studied: &mut Studied, prover: &mut Prover) -> Result<Asking, Trouble> {
    let (root, ends) = exact::relation(exercise, studied, prover)?;
    let known = studied.terms.conjunction(studied.lowered.assumptions(true));
    let known = States(&mut studied.terms).before(known);
    let given = studied.terms.and(known, ends);
    Ok(Asking {
        task: with_remarks(text!("question-relation"), &[(ends != Term::TRUE, text!("remark-normal-runs"))]),
        exhibit: None,
        focus: None,
        tip: text!("hint-relation"),
        fields: vec![(text!("field-relation").into(), Expected::Relation { root: Box::new(root), given })],
    })
}

fn require_typable(exercise: &Exercise, studied: &mut Studied, root: &Derivation, key: &str) -> Result<(), Trouble> {
    let Studied { program, lowered, terms } = studied;
    let changes_cells = root.simple.frame.iter().any(|variable| terms.sort(*variable).indices.is_some());
    if changes_cells && calculus::read_relation(program, lowered, root, key, terms).is_err() {
        let hint = "This code changes the cells of an array. Use the kind `precondition`, with a `post` about them.";
        return Err(Trouble::InHeader(exercise.problem("kind", "This relation cannot be typed in", hint)));
    }
    Ok(())
}

fn always_holds(formula: Term, given: Term, studied: &mut Studied, prover: &mut Prover) -> Result<bool, Trouble> {
    let comparison = calculus::compare(Term::TRUE, formula, given, &[], &mut studied.terms, prover)?;
    Ok(matches!(comparison, Comparison::Equivalent))
}

fn precondition(exercise: &Exercise, studied: &mut Studied, prover: &mut Prover) -> Result<Asking, Trouble> {
    let in_header = |key, title: String, hint: String| Trouble::InHeader(exercise.problem(key, title, hint));
    let post = exercise.header.post.as_ref().ok_or_else(|| {
        in_header("kind", "This kind needs the key `post`".into(), "Write it like `post = \"x > 0\"`.".into())
    })?;
    let unreadable = |problems: Vec<Diagnostic>| in_header("post", problems[0].title.clone(), problems[0].hint.clone());
    let viewpoint = calculus::outer_viewpoint(&studied.program, &studied.lowered);
    let formula = studied.program.formula(post, Type::BOOLEAN, viewpoint).map_err(unreadable)?;
    if formula.mentions_old() || !studied.lowered.loops.is_empty() {
        return Err(in_header(
            "post",
            "This kind is for code without loops, and a condition without `old`".into(),
            "Use the kind `invariant` for a loop.".into(),
        ));
    }
    let root = exact::derivation(exercise, studied)?;
    let goal = studied.term(&formula).map_err(|problem| unreadable(vec![problem]))?;
    let has_value = studied.has_value(&formula).map_err(|problem| unreadable(vec![problem]))?;
    let known = studied.terms.conjunction(studied.lowered.assumptions(false));
    let mut states = States(&mut studied.terms);
    let has_value = states.before(has_value);
    let ends_with_value = states.pre(&root.simple, has_value);
    let is_decided = states.implies(root.simple.h, ends_with_value);
    let is_decided = if has_value == Term::TRUE { Term::TRUE } else { states.simplify(is_decided) };
    let is_decided = states.plain(is_decided);
    let given = states.and(known, is_decided);
    let goal = states.before(goal);
    let reaches = states.pre(&root.simple, goal);
    let weakest = states.and(root.simple.h, reaches);
    let weakest = states.simplify(weakest);
    let weakest = states.plain(weakest);
    if always_holds(weakest, given, studied, prover)? && !always_holds(weakest, Term::TRUE, studied, prover)? {
        return Err(in_header(
            "post",
            "The answer `true` would pass, though it is not the key".into(),
            "Inputs do not count if they break `requires`, or if `post` has no value for them. \
             Let `post` be false for some other input, as in `i >= 0 && i < a.length && a[i] == 0`."
                .into(),
        ));
    }
    let can_lack_value = !always_holds(is_decided, known, studied, prover)?;
    Ok(Asking {
        task: with_remarks(text!("question-precondition"), &[(can_lack_value, text!("remark-no-value"))]),
        exhibit: Some(post.clone()),
        focus: None,
        tip: text!("hint-precondition"),
        fields: vec![(
            text!("field-precondition").into(),
            Expected::OnInputs { term: weakest, ty: Type::BOOLEAN, given },
        )],
    })
}

pub(super) fn ask(
    exercise: &Exercise,
    kind: Kind,
    source: String,
    mut studied: Studied,
    host: &mut Host,
) -> Result<Ask, Trouble> {
    let prover = &mut Prover::new(host);
    if matches!(kind, Kind::Path | Kind::Value) {
        exact::write_out_calls(exercise, &mut studied)?;
    }
    let Asking { task, exhibit, focus, tip, fields } = match kind {
        Kind::Precondition => precondition(exercise, &mut studied, prover)?,
        Kind::Path => super::paths::path(exercise, &source, &mut studied, prover)?,
        Kind::Value => super::paths::value(exercise, &mut studied, prover)?,
        _ => relation(exercise, &mut studied, prover)?,
    };
    let mut solution = Vec::new();
    for (_, expected) in &fields {
        let term = match expected {
            Expected::Relation { root, .. } => root.simple.relation,
            Expected::OnInputs { term, .. } => *term,
        };
        let term = if exercise.language == Language::Java { studied.terms.with_reads_resolved(term) } else { term };
        let readable = prover.readable(&mut studied.terms, term)?;
        let key = studied.terms.show(readable);
        if let Expected::Relation { root, .. } = expected {
            require_typable(exercise, &mut studied, root, &key)?;
        }
        solution.push(key);
    }
    let (labels, expected): (Vec<_>, Vec<_>) =
        fields.into_iter().map(|(label, expected)| (Field::new(label, Style::Formula), expected)).unzip();
    Ok(Ask {
        kind,
        task,
        exhibit,
        code: source,
        focus,
        form: Form::Fields(labels),
        tip,
        solution,
        judge: Box::new(Formulas { studied: studied.into(), expected }),
    })
}
