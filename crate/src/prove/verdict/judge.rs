//! Proves each method, and tells a real fault from a weak annotation by running the program.

use super::attempt::{Method, prove};
use super::report::{Judged, Report};
use super::{Counterexample, Obligation, Outcome, Replayer, Verdict, bounded, findings, infer, unwinding};
use crate::error::Error;
use crate::logic::Terms;
use crate::program::{ClassId, Duty, MethodId, MethodKind, Program};
use crate::prove::ir::{self, Cause, FirstUse, GoalId, Lowered, Settings};
use crate::run::Inputs;
use crate::solver::Prover;
use crate::syntax::{Diagnostic, Span};
use crate::words::text;

#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    pub method: Method,
    pub settings: Settings,
    /// Whether dead code, doomed code and contradictions are looked for.
    pub findings: bool,
}

fn own_methods(program: &Program) -> impl Iterator<Item = &crate::program::Method> {
    program.methods.iter().filter(|method| !method.span.is_unseen())
}

pub fn judge(program: &Program, request: Request, prover: &mut Prover) -> Result<Report, Error> {
    let mut report = Report::default();
    let mut methods = Vec::new();
    for method in ir::methods_to_prove(program) {
        let mut terms = Terms::default();
        methods.push((ir::lower(program, method, request.settings, &mut terms)?, terms));
    }
    // An initializer that fails is the cause of whatever fails after it, so its counterexample comes first.
    for class in program.own_classes() {
        judge_initializer(program, class, request, prover, &mut report)?;
    }
    let has_code = own_methods(program).any(|it| it.body.is_some() && it.kind != MethodKind::ClassInitializer)
        || !methods.is_empty();
    if !has_code && report.obligations.is_empty() {
        let hint = "Write a method or some statements.";
        return Err(Diagnostic::new(Span::default(), "There is nothing to prove here", hint).into());
    }
    let mut judged = Vec::new();
    let fails = |class| FirstUse::of(program, class).is_some_and(|it| !it.watched.is_finished);
    // A proof of `main` begins with these initializers, and after one that fails, all would hold vacuously.
    methods.retain(|(it, _)| {
        !program.starts_afresh(it.method) || !program.initialized_before(it.method).into_iter().any(fails)
    });
    for (lowered, terms) in methods {
        judged.push(judge_lowered(program, lowered, terms, request, prover, &mut report)?);
    }
    if request.findings {
        findings::add_to(&mut report, program, judged, prover)?;
    }
    report.obligations.sort_by_key(|obligation| (obligation.span.start, obligation.duty));
    report.unmeasured.sort();
    report.unmeasured.dedup();
    Ok(report)
}

/// Most initializers have only one run, and then that run decides.
fn judge_initializer(
    program: &Program,
    class: ClassId,
    request: Request,
    prover: &mut Prover,
    report: &mut Report,
) -> Result<(), Error> {
    let is_part_of_main = program.entry.is_some_and(|main| program[main].class == class && program.starts_afresh(main));
    let Some(id) = program[class].initializer.filter(|_| !is_part_of_main) else { return Ok(()) };
    let Some(first_use) = FirstUse::of(program, class) else { return Ok(()) };
    let replay = |_| Replayer::new(program, id, request.settings).replay(&Inputs::default());
    if let Some(found) = first_use.watched.broken.and_then(replay) {
        report.add(Obligation::new(found.duty, found.span, Verdict::Refuted));
        report.refute(found);
    } else if first_use.is_a_proof() {
        // The run is the proof. If the initializer is refused, there is only no list of what that proves.
        let lowered = ir::lower_unless_refused(program, id, request.settings, &mut Terms::default())?;
        for goal in lowered.into_iter().flat_map(|lowered| lowered.goals) {
            report.add(Obligation::new(goal.duty, goal.span, Verdict::Verified));
        }
    } else {
        judge_method(program, id, request, prover, report)?;
    }
    Ok(())
}

pub fn judge_method(
    program: &Program,
    method: MethodId,
    request: Request,
    prover: &mut Prover,
    report: &mut Report,
) -> Result<Judged, Error> {
    let mut terms = Terms::default();
    let lowered = ir::lower_unless_refused(program, method, request.settings, &mut terms)??;
    judge_lowered(program, lowered, terms, request, prover, report)
}

fn judge_lowered(
    program: &Program,
    lowered: Lowered,
    mut terms: Terms,
    request: Request,
    prover: &mut Prover,
    report: &mut Report,
) -> Result<Judged, Error> {
    let (Outcome { obligations, .. }, found) = settle(program, &lowered, request, &mut terms, prover)?;
    for (goal, obligation) in obligations.iter().enumerate() {
        match (obligation.verdict, obligation.duty) {
            (Verdict::Verified, Duty::InferredOnEntry | Duty::InferredKept) => {}
            // It may well fail. What was shown is that the exception is then caught.
            (Verdict::Verified, _) if lowered.is_thrown(GoalId(goal)) => {
                report.add(Obligation { duty: Duty::NoException, ..obligation.clone() })
            }
            _ => report.add(obligation.clone()),
        }
    }
    report.unmeasured.extend(lowered.unmeasured.iter().map(|span| span.seen()));
    if let Some(found) = found {
        let replayer = Replayer::new(program, lowered.method, request.settings);
        let found = replayer.without_other_object(found);
        let beyond = found.duty.is_a_proof_aid().then(|| replayer.past_the_proof_aids(&found.inputs)).flatten();
        report.refute(found);
        if let Some(fault) = beyond {
            report.mark_refuted(&fault);
        }
    }
    Ok(Judged { lowered, terms, obligations })
}

/// With objects, Z3 takes long to find that something can fail. A short run usually shows it at once.
fn settle_quickly(
    program: &Program,
    lowered: &Lowered,
    request: Request,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<Option<(Outcome, Option<Counterexample>)>, Error> {
    prover.is_hurried = true;
    let outcome = prove(program, lowered, request.method, terms, prover);
    prover.is_hurried = false;
    let outcome = outcome?;
    if outcome.holds() {
        return Ok(Some((outcome, None)));
    }
    let found = Replayer::new(program, lowered.method, request.settings).glance(&lowered.inputs, |_| true);
    Ok(found.map(|found| (outcome, Some(found))))
}

/// Proves, and where that fails looks for a failing run and for missing invariants. Cheap tries come first.
fn settle(
    program: &Program,
    lowered: &Lowered,
    request: Request,
    terms: &mut Terms,
    prover: &mut Prover,
) -> Result<(Outcome, Option<Counterexample>), Error> {
    if program.proves_objects()
        && let Some(settled) = settle_quickly(program, lowered, request, terms, prover)?
    {
        return Ok(settled);
    }
    let mut outcome = prove(program, lowered, request.method, terms, prover)?;
    if outcome.holds() {
        return Ok((outcome, None));
    }
    prover.host.report(text!("activity-failing-run"), 0, 0);
    let replayer = Replayer::new(program, lowered.method, request.settings);
    let replay = |outcome: &Outcome| outcome.suspects.iter().find_map(|inputs| replayer.replay(inputs));
    let mut found = replay(&outcome).or_else(|| replayer.glance(&lowered.inputs, |_| true));
    let bare_loops = infer::bare_loops(lowered);
    let mut inferred = None;
    if found.is_none() && !bare_loops.is_empty() {
        let (ghosted, invariants) = infer::infer(program, lowered, |_| true, true, terms, prover)?;
        let method =
            if matches!(request.method, Method::Auto | Method::Calculus) { Method::Sp } else { request.method };
        outcome =
            prove(program, inferred.insert(infer::with_invariants(&ghosted, &invariants)), method, terms, prover)?;
        found = replay(&outcome);
    }
    if found.is_none() && !outcome.holds() {
        found = replayer.search(&lowered.inputs, |_| true);
    }
    if let Some(inferred) = inferred.filter(|_| found.is_none() && !outcome.holds())
        && let Some(unwound) = bounded::prove(program, &inferred, &bare_loops, terms, prover)?
    {
        found = replay(&unwound);
        if unwound.obligations.iter().all(|it| it.verdict != Verdict::Unknown) {
            outcome = unwound;
        }
    }
    let has_choices = own_methods(program).any(|method| method.body.is_none());
    // No run gets past a method that no class implements, and Z3 is slow on a long row of its calls.
    let can_run = !program.has_unimplemented_method();
    if found.is_none() && !outcome.holds() && can_run && (has_choices || !bare_loops.is_empty()) {
        found = unwinding::failing_run(lowered, &replayer, |_| true, terms, prover)?;
    }
    for obligation in outcome.obligations.iter_mut().filter(|_| found.is_none()) {
        let overflow = obligation.inputs.as_ref().and_then(|inputs| replayer.overflow(inputs));
        let is_constant = obligation.duty == Duty::NoOverflow && program.is_a_wrapping_constant(obligation.span);
        obligation.cause =
            is_constant.then_some(Cause::Constant).or(overflow.map(Cause::Overflow)).or(obligation.cause);
    }
    Ok((outcome, found))
}
