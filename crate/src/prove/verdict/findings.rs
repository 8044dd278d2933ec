//! Keeps those findings that are true of real runs, and names the conditions under which they are.
//!
//! The search for dead code takes each annotation as true from its place on. A real run goes on past a false one. So
//! a finding that comes after an annotation that was not proved has to be found again without any annotation.

mod picture;

use super::Verdict;
use super::report::{Judged, Report};
use crate::error::Error;
use crate::program::{ClauseKind, Duty, Expr, ExprKind, Language, MethodId, Node, Program, Stmt, StmtKind};
use crate::prove::ir::{self, GoalId, Ground, Grounds, Reading, Role, Settings};
use crate::prove::methods::flowgraph::{self, Finding, FindingKind, Search};
use crate::solver::Prover;
use crate::syntax::Span;
use crate::words::text;
use picture::Picture;

/// The `requires`, and each `assume` and each promise of a native method that a run of the method can meet.
fn assumptions(program: &Program, method: MethodId) -> Vec<(Span, Ground)> {
    let is_promise = |callee: MethodId| program[callee].body.is_none() && !program[callee].contract.ensures.is_empty();
    let mut all: Vec<_> = program[method].contract.requires.iter().map(|it| (it.span, Ground::Precondition)).collect();
    for id in program.used_by(program.run_parts(method)).methods {
        program.walk_method(id, &mut |node| match node {
            Node::Stmt(Stmt { kind: StmtKind::Clause(ClauseKind::Assume, _), span }) => {
                all.push((*span, Ground::Assumption(*span)))
            }
            Node::Expr(Expr { kind: ExprKind::Call(callee, _), span, .. }) if is_promise(*callee) => {
                all.push((*span, Ground::NativeCall(*span)))
            }
            _ => {}
        });
    }
    all
}

/// Whether the method would do anything but throw if an input were null.
fn can_notice_null(program: &Program, method: MethodId) -> bool {
    let notices = |node: Node| {
        matches!(node, Node::Expr(Expr { kind: ExprKind::Null, .. }) | Node::Stmt(Stmt { kind: StmtKind::Try(_), .. }))
    };
    let uses = program.used_by([method]);
    let parameters = program.inputs_of(method).into_iter().map(|local| program[local].ty);
    let fields = program.input_fields(method).into_iter().filter(|field| uses.fields.contains(field));
    let has_references = parameters.chain(fields.map(|field| program[field].ty)).any(|ty| !ty.is_primitive());
    let mut found = false;
    uses.methods.iter().for_each(|id| program.walk_method(*id, &mut |node| found |= notices(node)));
    found && has_references && program.language == Language::Java
}

/// Whether the place is in a helper that is also called from elsewhere, where it may work.
fn is_shared(program: &Program, method: MethodId, place: Span) -> bool {
    let has_place = |id: &MethodId| program[*id].body.as_ref().is_some_and(|body| body.span.contains(place));
    let own_parts = program.run_parts(method);
    let initializers = program.class_ids().filter_map(|class| program[class].initializer);
    let others = ir::methods_to_prove(program).into_iter().chain(initializers).filter(|id| !own_parts.contains(id));
    !has_place(&method) && program.used_by(others).methods.iter().any(has_place)
}

/// Adds the conditions that do not depend on annotations.
fn add_conditions(
    findings: &mut [Finding],
    program: &Program,
    method: MethodId,
    prover: &mut Prover,
) -> Result<(), Error> {
    if findings.is_empty() || program.language != Language::Java {
        return Ok(());
    }
    let mut bounded = Picture::with_settings(program, method, Settings { overflow: true, ..Settings::default() })?;
    let overflows = bounded.as_mut().map(|it| it.possible_overflows(prover)).transpose()?.unwrap_or_default();
    for finding in findings {
        let may_overflow = bounded.as_ref().is_none_or(|picture| {
            picture.is_preceded(finding, |goal, role| match role {
                Role::Contract(call) => program[picture.lowered.calls[call].callee].body.is_some(),
                _ => goal.is_some_and(|goal| overflows[goal.0]),
            })
        });
        finding.grounds.extend((may_overflow && finding.duty != Some(Duty::NoOverflow)).then_some(Ground::NoOverflow));
        finding.grounds.extend(can_notice_null(program, method).then_some(Ground::NoNull));
    }
    Ok(())
}

fn of_method(
    program: &Program,
    Judged { lowered, terms, obligations }: Judged,
    unverified: &[MethodId],
    report: &mut Report,
    prover: &mut Prover,
) -> Result<(), Error> {
    let method = lowered.method;
    let mut proved = Picture::of(lowered, terms)?;
    let (passable, asked) = flowgraph::reachable(&proved.graph, Search::Guided, &mut proved.terms, prover)?;
    report.reachability_questions[0] += asked;
    report.reachability_questions[1] += passable.len();
    let mut found = flowgraph::findings(&proved.lowered, &proved.graph, &passable, &mut proved.terms, prover)?;
    // These are about the proof, and not about runs.
    let contradictions: Vec<Finding> = found.extract_if(.., |it| it.kind == FindingKind::Inconsistent).collect();
    // What is said of runs would also rest on class invariants, and on which objects are shared.
    found.retain(|finding| !program.proves_objects() && !is_shared(program, method, finding.span));

    let doubting = Settings { reading: Reading::Doubting, ..Settings::default() };
    let mut cautious = if found.is_empty() { None } else { Picture::with_settings(program, method, doubting)? };
    let (assumed, grounds): (Vec<Span>, Grounds) = assumptions(program, method).into_iter().unzip();
    let mut kept = Vec::new();
    for finding in found {
        let is_open = |goal: GoalId| {
            let it = &obligations[goal.0];
            let is_own = finding.duty == Some(it.duty) && finding.span == it.span;
            it.verdict != Verdict::Verified && !is_own && !it.duty.ends_the_run() && it.duty != Duty::NoOverflow
        };
        let is_in_doubt = proved.is_preceded(&finding, |goal, role| match role {
            Role::Contract(call) => {
                program.used_by([proved.lowered.calls[call].callee]).methods.iter().any(|id| unverified.contains(id))
            }
            _ => goal.is_some_and(is_open),
        });
        let mut holds_without =
            |ignored: &[Span]| cautious.as_mut().map_or(Ok(false), |it| it.confirms(&finding, ignored, prover));
        if !assumed.is_empty() && holds_without(&assumed)? {
            kept.push(finding);
        } else if !is_in_doubt || holds_without(&[])? {
            kept.push(Finding { grounds: grounds.clone(), ..finding });
        }
    }
    add_conditions(&mut kept, program, method, prover)?;
    kept.extend(contradictions);
    kept.sort_by_key(|finding| finding.span);
    report.findings.extend(kept);
    Ok(())
}

pub(super) fn add_to(
    report: &mut Report,
    program: &Program,
    methods: Vec<Judged>,
    prover: &mut Prover,
) -> Result<(), Error> {
    let is_unverified = |method: &&Judged| {
        method.obligations.iter().any(|it| it.verdict != Verdict::Verified && it.duty != Duty::NoOverflow)
    };
    let unverified: Vec<MethodId> = methods.iter().filter(is_unverified).map(|it| it.lowered.method).collect();
    prover.host.report(text!("activity-dead-code"), 0, 0);
    methods.into_iter().try_for_each(|method| of_method(program, method, &unverified, report, prover))
}
