//! Proves each method, and tells a real fault from a weak annotation by running the program.

use super::{infer, unwinding};
use crate::logic::Terms;
use crate::program::{Duty, Language, MethodId, Program};
use crate::proof::{self, Case, Counterexample, Lowered, Obligation, Outcome, Replayer, Settings, Verdict};
use crate::solver::Prover;
use crate::syntax::{Diagnostic, Span};
use crate::verify::{self, Direction, Finding, Flowgraph, Passive, Search};
use crate::{calculus, generate::Error, symbolic};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    /// The calculus for the command language. For Java, sp, and wp for what that leaves unknown.
    #[default]
    Auto,
    Calculus,
    Wp,
    Sp,
    Symbolic,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    pub method: Method,
    pub settings: Settings,
    /// Whether dead code, doomed code and contradictions are looked for.
    pub findings: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Report {
    /// In source order.
    pub obligations: Vec<Obligation>,
    pub counterexample: Option<Counterexample>,
    pub findings: Vec<Finding>,
    /// The loops and recursive calls whose termination is not claimed.
    pub unmeasured: Vec<Span>,
    /// How many questions the search for dead code asked, and how many nodes there are to ask about.
    pub reachability_questions: [usize; 2],
}

impl Report {
    pub fn verdict(&self) -> Verdict {
        self.obligations.iter().map(|obligation| obligation.verdict).max().unwrap_or(Verdict::Verified)
    }

    /// A goal that occurs several times, as in a method that is called twice, is one obligation.
    fn add(&mut self, obligation: Obligation) {
        match self.obligations.iter_mut().find(|known| (known.duty, known.span) == (obligation.duty, obligation.span)) {
            Some(known) if known.verdict < obligation.verdict => *known = obligation,
            Some(_) => {}
            None => self.obligations.push(obligation),
        }
    }

    fn refute(&mut self, found: Counterexample) {
        let is_open = |it: &&Obligation| it.duty == found.duty && it.verdict != Verdict::Verified;
        let is_listed = self.obligations.iter().any(|it| (it.duty, it.span) == (found.duty, found.span));
        let span =
            self.obligations.iter().find(is_open).filter(|_| !is_listed).map_or(found.span, |similar| similar.span);
        self.add(Obligation { duty: found.duty, span, verdict: Verdict::Refuted, state: Vec::new(), behind: None });
        self.counterexample.get_or_insert(Counterexample { span, ..found });
    }
}

pub fn judge(program: &Program, request: Request, prover: &mut Prover) -> Result<Report, Error> {
    let (mut report, methods) = (Report::default(), proof::methods_to_prove(program));
    if methods.is_empty() {
        return Err(Diagnostic::new(
            Span::default(),
            "There is nothing to prove here",
            "Write a method or some statements.",
        )
        .into());
    }
    for method in methods {
        judge_method(program, method, request, prover, &mut report)?;
    }
    report.obligations.sort_by_key(|obligation| (obligation.span.start, obligation.duty));
    report.unmeasured.sort();
    report.unmeasured.dedup();
    Ok(report)
}

pub(super) fn judge_method(
    program: &Program,
    method: MethodId,
    request: Request,
    prover: &mut Prover,
    report: &mut Report,
) -> Result<(), Error> {
    let terms = &mut Terms::default();
    let lowered = proof::lower(program, method, request.settings, terms)?;
    let (outcome, found) = settle(program, &lowered, request, terms, prover)?;
    let is_shown = |it: &Obligation| {
        it.verdict != Verdict::Verified || !matches!(it.duty, Duty::InferredOnEntry | Duty::InferredKept)
    };
    outcome.obligations.into_iter().filter(is_shown).for_each(|obligation| report.add(obligation));
    report.unmeasured.extend(&lowered.unmeasured);
    found.into_iter().for_each(|found| report.refute(found));
    if request.findings {
        prover.host.report("Looking for dead code", 0, 0);
        let passive = Passive::new(&Flowgraph::new(&lowered, terms)?, terms);
        let (passable, asked) = verify::reachable(&passive.graph, Search::Guided, terms, prover)?;
        report.reachability_questions[0] += asked;
        report.reachability_questions[1] += passable.len();
        report.findings.extend(verify::findings(&lowered, &passive.graph, &passable, terms, prover)?);
    }
    Ok(())
}

/// Proves, and where that fails looks for a failing run and for the invariants that are missing. Cheap tries come first.
fn settle(
    program: &Program,
    lowered: &Lowered,
    request: Request,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<(Outcome, Option<Counterexample>), Error> {
    let holds =
        |outcome: &Outcome| outcome.obligations.iter().all(|obligation| obligation.verdict == Verdict::Verified);
    let mut outcome = prove(program, lowered, request.method, terms, prover)?;
    if holds(&outcome) {
        return Ok((outcome, None));
    }
    prover.host.report("Looking for a failing run", 0, 0);
    let replayer = Replayer::new(program, lowered.method, request.settings);
    let replay = |outcome: &Outcome| outcome.suspects.iter().find_map(|inputs| replayer.replay(inputs));
    let mut found = replay(&outcome).or_else(|| replayer.glance(&lowered.inputs, |_| true));
    let infers = found.is_none() && !infer::bare_loops(lowered).is_empty();
    if infers {
        let (ghosted, invariants) = infer::infer(program, lowered, |_| true, true, terms, prover)?;
        let method =
            if matches!(request.method, Method::Auto | Method::Calculus) { Method::Sp } else { request.method };
        outcome = prove(program, &infer::with_invariants(&ghosted, &invariants), method, terms, prover)?;
        found = replay(&outcome);
    }
    if found.is_none() && !holds(&outcome) {
        found = replayer.search(&lowered.inputs, |_| true);
    }
    if found.is_none() && !holds(&outcome) && (infers || program.methods.iter().any(|method| method.body.is_none())) {
        found = unwinding::failing_run(lowered, &replayer, |_| true, terms, prover)?;
    }
    Ok((outcome, found))
}

pub(super) fn flowgraph_cases(
    lowered: &Lowered,
    direction: Direction,
    terms: &mut Terms,
) -> Result<Vec<Case>, Diagnostic> {
    let passive = Passive::new(&Flowgraph::new(lowered, terms)?, terms);
    Ok(verify::cases(lowered, &passive, direction, terms))
}

pub(super) fn prove(
    program: &Program,
    lowered: &Lowered,
    method: Method,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Outcome, Error> {
    let mut is_complete = true;
    let cases = match (method, program.language) {
        (Method::Symbolic, _) => {
            let found = symbolic::cases(lowered, terms, prover)?;
            is_complete = found.1;
            found.0
        }
        (Method::Calculus, _) | (Method::Auto, Language::Commands) => calculus::conditions(lowered, terms)?,
        (Method::Wp, _) => flowgraph_cases(lowered, Direction::WeakestPrecondition, terms)?,
        (Method::Sp | Method::Auto, _) => flowgraph_cases(lowered, Direction::StrongestPostcondition, terms)?,
    };
    let mut outcome = proof::decide(lowered, &cases, terms, prover)?;
    for obligation in outcome.obligations.iter_mut().filter(|_| !is_complete) {
        obligation.verdict = obligation.verdict.max(Verdict::Unknown);
    }
    let is_unknown = |outcome: &Outcome, goal: usize| outcome.obligations[goal].verdict == Verdict::Unknown;
    if method == Method::Auto && (0..lowered.goals.len()).any(|goal| is_unknown(&outcome, goal)) {
        let mut cases = flowgraph_cases(lowered, Direction::WeakestPrecondition, terms)?;
        cases.retain(|case| is_unknown(&outcome, case.goal.0));
        let second = proof::decide(lowered, &cases, terms, prover)?;
        outcome.suspects.extend(second.suspects);
        let both = outcome.obligations.iter_mut().zip(second.obligations);
        both.filter(|(first, _)| first.verdict == Verdict::Unknown).for_each(|(first, second)| *first = second);
    }
    Ok(outcome)
}
