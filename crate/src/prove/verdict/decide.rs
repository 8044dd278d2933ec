//! From the conditions that a method of proof gives to a result for each obligation.

use crate::logic::{Op, Substitution, Term, Terms, VariableRole};
use crate::program::{Base, ClauseKind, Duty, Expr, Language, Node, Program, Stmt, StmtKind};
use crate::prove::ir::{self, Case, Cause, Goal, Invariant, Loop, Lowered, Shown, Sighting, State, find_witness_in};
use crate::run::{Datum, Inputs, Supposed};
use crate::solver::{Prover, SolverError};
use crate::syntax::Span;
use crate::words::text;
use serde::{Deserialize, Serialize};

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    Verified,
    /// The solver ran out of budget.
    Unknown,
    /// An obligation fails, but no failing run was found.
    Unproved,
    /// A run breaks an annotation or throws.
    Refuted,
}

#[derive(Clone, Debug)]
pub struct Obligation {
    pub duty: Duty,
    pub span: Span,
    pub verdict: Verdict,
    /// A state from which it fails.
    pub state: Vec<(String, Datum)>,
    /// The loop whose invariant that state satisfies.
    pub behind: Option<Span>,
    /// Whether that loop has no invariant but an inferred one.
    pub is_behind_bare_loop: bool,
    pub cause: Option<Cause>,
    /// The inputs that go with that state.
    pub inputs: Option<Inputs>,
}

impl Obligation {
    pub(crate) fn new(duty: Duty, span: Span, verdict: Verdict) -> Self {
        let state = Vec::new();
        Self { duty, span, verdict, state, behind: None, is_behind_bare_loop: false, cause: None, inputs: None }
    }
}

#[derive(Default)]
pub struct Outcome {
    /// One for each goal.
    pub obligations: Vec<Obligation>,
    /// Inputs from the solver's models, to be replayed.
    pub suspects: Vec<Inputs>,
}

impl Outcome {
    pub(crate) fn holds(&self) -> bool {
        self.obligations.iter().all(|obligation| obligation.verdict == Verdict::Verified)
    }
}

/// A goal with no case cannot be reached, and so holds.
pub fn decide(
    lowered: &Lowered,
    cases: &[Case],
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Outcome, SolverError> {
    decide_in(None, lowered, cases, terms, prover)
}

/// With the program, each state has to pass the interpreter before it is shown.
pub(crate) fn decide_in(
    program: Option<&Program>,
    lowered: &Lowered,
    cases: &[Case],
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Outcome, SolverError> {
    // Each goal starts out as verified, and with no case to ask about, the prover would not look.
    terms.require_no_internal_error()?;
    let obligation = |goal: &Goal| Obligation::new(goal.duty, goal.span, Verdict::Verified);
    let mut outcome = Outcome { obligations: lowered.goals.iter().map(obligation).collect(), suspects: Vec::new() };
    for (done, case) in cases.iter().enumerate() {
        let goal = &lowered.goals[case.goal.0];
        let obligation = &mut outcome.obligations[case.goal.0];
        if obligation.verdict == Verdict::Unproved {
            continue;
        }
        prover.host.report(text!("activity-proving"), done, cases.len());
        let behind = case.behind.map(|index| &lowered.loops[index]);
        let mut visible = behind.map_or(&goal.visible, |repeat| &repeat.visible).clone();
        visible.retain(|shown| !is_forgotten(shown, &case.forgotten, terms));
        let groups = [(&lowered.inputs[..], &Substitution::new()), (&visible[..], &case.state)];
        let is_real = |states: &[State]| {
            program.is_none_or(|program| {
                let supposed = Supposed { program, method: lowered.method, now: &states[1], earlier: Some(&states[0]) };
                behind.map_or_else(|| breaks(goal, supposed), |repeat| satisfies_invariant(repeat, supposed))
            })
        };
        let witness = match find_witness_in(program, case.fails, &groups, is_real, terms, prover)? {
            Sighting::Impossible => continue,
            Sighting::Unknown => {
                obligation.verdict = Verdict::Unknown;
                continue;
            }
            Sighting::Exists(witness) => witness,
        };
        let guesses = witness.guesses.into_iter().map(|mut states| states.swap_remove(0));
        let suspects: Vec<Inputs> = guesses.map(|variables| Inputs { variables, ..Inputs::default() }).collect();
        if witness.is_disputed {
            obligation.verdict = Verdict::Unknown;
            outcome.suspects.extend(suspects);
            continue;
        }
        let is_written = |it: &Invariant| lowered.goals[it.kept.0].duty == Duty::InvariantKept;
        *obligation = Obligation {
            state: witness
                .shown
                .filter(|_| !program.is_some_and(|it| rests_on_unknown_values(it, case.fails, terms)))
                .map(|mut states| states.swap_remove(1))
                .unwrap_or_default(),
            behind: behind.map(|repeat| repeat.span),
            is_behind_bare_loop: behind.is_some_and(|repeat| !repeat.invariants.iter().any(is_written)),
            cause: lowered.stand_in_before(case.goal, case.behind),
            inputs: suspects.last().cloned(),
            ..Obligation::new(goal.duty, goal.span, Verdict::Unproved)
        };
        outcome.suspects.extend(suspects);
    }
    Ok(outcome)
}

/// Whether the solver was free to choose what a pure method gives, so that the obligation may well hold in its state.
fn rests_on_unknown_values(program: &Program, fails: Term, terms: &Terms) -> bool {
    let lacks_definition = program.methods.iter().any(|it| it.contract.is_pure && it.contract.definition.is_none());
    (program.proves_objects() || lacks_definition)
        && terms.subterms(&[fails], true).into_iter().any(|term| matches!(terms.op(term), Op::Unspecified(_)))
}

fn is_forgotten(shown: &Shown, forgotten: &[Term], terms: &mut Terms) -> bool {
    let is_memory = |term: &Term| matches!(terms.role(*term), Some(VariableRole::Member(_) | VariableRole::Heap(_)));
    if matches!(shown.ty.base, Base::Class(_) | Base::Object) && forgotten.iter().any(is_memory) {
        return true;
    }
    let array_types = std::iter::successors(Some(shown.ty), |ty| ty.element()).filter(|ty| ty.is_array());
    let heaps = array_types.filter(|_| shown.length.is_none()).map(|ty| ir::heap(terms, ty));
    heaps.chain([shown.term]).chain(shown.length).any(|part| forgotten.contains(&part))
}

/// A formula that the interpreter cannot evaluate is left to the solver.
fn satisfies_invariant(repeat: &Loop, state: Supposed) -> bool {
    let state = in_annotation_of_loop(state);
    let is_its_invariant = |formula: &&Expr| repeat.invariants.iter().any(|it| it.span == formula.span);
    state.program.specifications().into_iter().filter(is_its_invariant).all(|it| state.truth(it) != Some(false))
}

/// In the command language, `old` there is the loop's entry, which is not among the states.
fn in_annotation_of_loop(state: Supposed) -> Supposed {
    Supposed { earlier: state.earlier.filter(|_| state.program.language == Language::Java), ..state }
}

fn breaks(goal: &Goal, state: Supposed) -> bool {
    let written = || state.program.specifications().into_iter().find(|formula| formula.span == goal.span);
    let truth = match goal.duty {
        Duty::Assertion => asserted(state.program, goal.span).and_then(|formula| state.truth(formula)),
        Duty::InvariantOnEntry => written().and_then(|formula| in_annotation_of_loop(state).truth(formula)),
        Duty::Postcondition => written().and_then(|formula| state.truth_at_exit(formula)),
        _ => None,
    };
    truth != Some(true)
}

fn asserted(program: &Program, statement: Span) -> Option<&Expr> {
    let mut found = None;
    program.walk(&mut |node| match node {
        Node::Stmt(Stmt { kind: StmtKind::Clause(ClauseKind::Assert, it) | StmtKind::Assert(it, _), span })
            if *span == statement =>
        {
            found = Some(it)
        }
        _ => {}
    });
    found
}
