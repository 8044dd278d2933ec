//! Verdicts, findings and exact formulas, held to real runs of seeded programs.

use crate::loops::query;
use crate::random_classes::{Classes, FIELDS, RealRun};
use crate::support::{ask, cases, verify};
use tracewright::api::{Accuracy, Derive, FindingKind, Language::Java, Lines, Method, Query, Verdict};

#[test]
fn what_is_verified_never_throws_and_no_dead_line_is_reached() {
    let mut verified = 0;
    let mut dead = 0;
    for seed in cases(100) {
        let classes = Classes::new(seed);
        let source = classes.source();
        let reply = verify(&source, Java, Method::Auto);
        if reply.verdict == Verdict::Verified {
            let runs = classes.runs(true);
            assert!(!runs.is_empty() && runs.iter().all(|run| run.after.is_some()), "{source}");
            verified += 1;
        }
        let runs = [classes.runs(false), classes.runs(true)];
        let lines = Lines::new(&source);
        for finding in reply.findings.iter().filter(|it| it.kind == FindingKind::Dead) {
            let is_dead = |line: &u32| (finding.line..=lines.line(finding.span.end)).contains(line);
            let run = runs.iter().flatten().find(|run| run.lines.iter().any(is_dead));
            assert!(run.is_none(), "{finding:?}\n{run:?}\n{source}");
            dead += 1;
        }
    }
    assert!(verified >= 15 && dead >= 25, "{verified} verified, {dead} dead");
}

/// Whether the formula holds of a transition from `before` to `after`. `None` if the solver cannot tell.
fn admits(classes: &Classes, formula: &str, before: &[i64], after: &[i64]) -> Option<bool> {
    let names = ["a", "b"].into_iter().chain(FIELDS);
    let start: Vec<String> = names.zip(before).map(|(name, value)| format!("{name} == {value}")).collect();
    let body: String = FIELDS.iter().zip(after).map(|(name, value)| format!("{name} = {value}; ")).collect();
    let source = classes.with(&format!("requires {};", start.join(" && ")), &format!("{body}Label End;"));
    query(&source, &[&format!("@End: Verify({formula})")])[0].result.parse().ok()
}

/// Returns how many changed runs it rejected. A formula need not mention a field that no run changes.
fn assert_exact(classes: &Classes, formula: &str, runs: &[RealRun]) -> usize {
    let mut rejected = 0;
    let ended = || runs.iter().filter_map(|run| Some((&run.before, run.after.as_ref()?)));
    for (turn, (before, after)) in ended().step_by(runs.len() / 3 + 1).enumerate() {
        let context = format!("{formula}\n{before:?} to {after:?}\n{}", classes.source());
        assert_ne!(admits(classes, formula, before, after), Some(false), "{context}");
        let field = turn % FIELDS.len();
        if ended().any(|(before, after)| before[field + 2] != after[field]) {
            let mut changed = after.clone();
            changed[field] += 1;
            let is_admitted = admits(classes, formula, before, &changed);
            assert_ne!(is_admitted, Some(true), "with {changed:?}: {context}");
            rejected += usize::from(is_admitted.is_some());
        }
    }
    rejected
}

#[test]
fn an_exact_capture_admits_the_real_run_and_rejects_a_changed_one() {
    let mut rejected = 0;
    for seed in cases(100) {
        let classes = Classes::new(seed);
        let runs = classes.runs(true);
        let source = classes.with(&format!("requires {};", classes.requires), &format!("{}\nLabel End;", classes.body));
        if runs.is_empty() {
            let refused =
                ask(Query { source: source.clone(), language: Java, queries: vec!["@End: Capture()".into()] });
            assert!(refused.is_err() || !classes.body.contains("Other"), "{source}");
            continue;
        }
        let answer = query(&source, &["@End: Capture()"]).remove(0);
        // The loops' counters are not among the fields that a run reports.
        let state = answer.state.unwrap();
        let counters = (1..10).map(|number| format!("i{number}")).filter(|name| state.contains(name));
        let state = counters.fold(state.clone(), |inner, name| format!("(\\exists int {name}; {inner})"));
        if answer.result == "exact" {
            rejected += assert_exact(&classes, &state, &runs);
        }
        let qualifiers = answer.qualifiers.unwrap();
        for run in runs.iter().step_by(runs.len() / 3 + 1) {
            let reachability = answer.reachability.as_ref().unwrap();
            let is_predicted = admits(&classes, reachability, &run.before, run.after.as_deref().unwrap_or(&[]));
            let may_differ = run.after.is_none() && qualifiers.reachability.accuracy == Accuracy::Necessary;
            assert!(is_predicted != Some(run.after.is_none()) || may_differ, "{reachability}\n{run:?}\n{source}");
        }
    }
    assert!(rejected >= 30, "{rejected}");
}

#[test]
fn an_exact_derivation_admits_the_real_run_and_rejects_a_changed_one() {
    let mut rejected = 0;
    for seed in cases(100) {
        let classes = Classes::new(seed);
        let mut runs = classes.runs(true);
        let request =
            Derive { source: classes.source(), language: Java, method: Some("f".into()), ..Derive::default() };
        // The calculus has no rule for a condition that assigns.
        let Ok(reply) = ask(request) else { continue };
        let conclusion = reply.simple;
        for run in runs.iter().step_by(runs.len() / 3 + 1) {
            let qualifier = &conclusion.qualifiers.side_condition;
            if qualifier.accuracy == Accuracy::Exact {
                let is_safe = admits(&classes, &conclusion.side_condition, &run.before, &[]);
                assert_ne!(is_safe, Some(run.after.is_none()), "{conclusion:?}\n{run:?}\n{}", classes.source());
            }
        }
        runs.retain(|run| run.after.is_some());
        if conclusion.qualifiers.relation.accuracy == Accuracy::Exact {
            rejected += assert_exact(&classes, &conclusion.relation, &runs);
        }
    }
    assert!(rejected >= 30, "{rejected}");
}
