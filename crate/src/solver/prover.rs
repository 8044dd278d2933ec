//! Questions about formulas over the integers. Each is asked by itself, and is remembered up to the names in it.

use super::tactics::{self, Attempt, Effort, QUICK_BUDGET, WITHOUT_MODELS_OF_QUANTIFIERS};
use super::{Answer, Cache, Found, Host, Session, SolverError, read::read_term};
use crate::logic::{INTEGER_PRELUDE, Op, Script, Sort, TEXT_AS_SEQUENCES, Term, Terms, with_text_laws};
use std::time::Duration;

/// Z3 builds a sequence element by element, and does not count that work.
const MAX_SEQUENCE: usize = 8;

/// Far more than any budget takes to run out.
const LAST_RESORT: Duration = Duration::from_secs(20);

pub struct Prover<'p, 'h> {
    pub host: &'p mut Host<'h>,
    started: bool,
    /// The last resort has ended a try, and would probably end the next non-linear one too.
    has_timed_out: bool,
    /// Every question gets only a quick try.
    pub(crate) is_hurried: bool,
    /// The questions that reached Z3.
    pub calls: usize,
}

/// Z3's non-linear arithmetic does not count all its work. In a browser, which has no timers for it, there is Stop.
fn with_last_resort(tactic: &str, has_clock: bool) -> String {
    if has_clock { format!("(try-for {tactic} {})", LAST_RESORT.as_millis()) } else { tactic.into() }
}

/// The commands that bound the formula's strings, to follow those that `script` has written.
fn strings_are_short(formula: Term, mut script: Script, terms: &mut Terms) -> String {
    let mut strings = terms.free_variables(formula);
    strings.retain(|variable| terms.sort(*variable) == Sort::TEXT);
    for text in strings {
        let length = terms.length(text);
        let most = terms.int(MAX_SEQUENCE);
        let is_short = terms.less_equal(length, most);
        script.assert(terms, is_short);
    }
    script.take()
}

impl<'p, 'h> Prover<'p, 'h> {
    pub fn new(host: &'p mut Host<'h>) -> Self {
        Self { host, started: false, has_timed_out: false, is_hurried: false, calls: 0 }
    }

    fn session(&mut self) -> Result<Session<'_>, SolverError> {
        if !std::mem::replace(&mut self.started, true) {
            Session::start(self.host.solver, None, 0)?.send(INTEGER_PRELUDE)?;
        }
        self.calls += 1;
        Ok(Session::resume(self.host.solver))
    }

    /// A conversation of the caller's own, in another logic.
    pub fn apart(&mut self, logic: &str, budget: u32) -> Result<Session<'_>, SolverError> {
        self.started = false;
        self.calls += 1;
        Session::start_without_scope(self.host.solver, Some(logic), budget)
    }

    pub fn is_impossible(&mut self, terms: &mut Terms, formula: Term, effort: Effort) -> Result<bool, SolverError> {
        Ok(self.propose(terms, formula, &[], effort)? == Found::Impossible)
    }

    /// `false` also where that is not known.
    pub fn follows(
        &mut self,
        terms: &mut Terms,
        premise: Term,
        conclusion: Term,
        effort: Effort,
    ) -> Result<bool, SolverError> {
        let broken = terms.not(conclusion);
        let both = terms.and(premise, broken);
        self.is_impossible(terms, both, effort)
    }

    /// Looks for a state in which the formula holds.
    pub fn satisfy(
        &mut self,
        terms: &mut Terms,
        formula: Term,
        probes: &[Term],
        effort: Effort,
    ) -> Result<Found, SolverError> {
        match self.propose(terms, formula, probes, effort)? {
            Found::Model(_) if terms.has_function(&[&[formula], probes].concat()) => {
                self.confirm(terms, formula, probes, effort)
            }
            Found::Unknown if self.is_impossible_by_induction(terms, formula)? => Ok(Found::Impossible),
            found => Ok(found),
        }
    }

    /// The same, but a model may give a function a value that it does not have.
    pub(super) fn propose(
        &mut self,
        terms: &mut Terms,
        formula: Term,
        probes: &[Term],
        effort: Effort,
    ) -> Result<Found, SolverError> {
        terms.require_no_internal_error()?;
        let effort = if self.is_hurried { Effort::Quick } else { effort };
        if formula == Term::FALSE {
            return Ok(Found::Impossible);
        }
        if !probes.is_empty() {
            return self.recall_or_solve(terms, formula, probes, effort);
        }
        // An edit to one of several independent parts leaves the answers about the others in the cache.
        let mut whole = Found::Model(Vec::new());
        for part in terms.independent_parts(formula) {
            match self.recall_or_solve(terms, part, &[], effort)? {
                Found::Impossible => return Ok(Found::Impossible),
                Found::Unknown => whole = Found::Unknown,
                Found::Model(_) => {}
            }
        }
        Ok(whole)
    }

    fn recall_or_solve(
        &mut self,
        terms: &mut Terms,
        formula: Term,
        probes: &[Term],
        effort: Effort,
    ) -> Result<Found, SolverError> {
        let question = self.host.cache.import(terms, formula, probes);
        if let Some(known) = self.host.cache.recall(&question, effort) {
            return Ok(known);
        }
        if self.has_timed_out && !terms.is_linear(&[formula]) {
            return Ok(Found::Unknown);
        }
        let pruned = self.host.cache.prune(question[0]);
        let found = if pruned == Term::FALSE { Found::Impossible } else { self.solve(pruned, &question[1..], effort)? };
        // What the clock has cut short must not decide a later request.
        if found != Found::Unknown || !self.has_timed_out {
            self.host.cache.remember(question, effort, found.clone());
        }
        Ok(found)
    }

    fn solve(&mut self, formula: Term, probes: &[Term], effort: Effort) -> Result<Found, SolverError> {
        let Cache { terms, .. } = &mut *self.host.cache;
        let attempts = tactics::attempts(terms, formula, effort);
        if attempts.is_empty() {
            return Ok(Found::Unknown);
        }
        let has_text = terms.has_text(&[&[formula], probes].concat());
        let mut script = Script::default();
        terms.lemmas(formula).into_iter().chain([formula]).for_each(|fact| script.assert(terms, fact));
        let probes: Vec<String> = probes.iter().map(|probe| script.term(terms, *probe)).collect();
        let question = script.take();
        if !has_text {
            return self.attempt(&question, attempts, &probes);
        }
        let shortness = strings_are_short(formula, script, terms);
        self.solve_with_strings(&question, &shortness, attempts, &probes, effort)
    }

    /// The laws of strings serve to show that there is no model, and Z3's sequences to find one.
    fn solve_with_strings(
        &mut self,
        question: &str,
        shortness: &str,
        attempts: &[Attempt],
        probes: &[String],
        effort: Effort,
    ) -> Result<Found, SolverError> {
        let (by_laws, has_models) = with_text_laws(question);
        if has_models {
            return self.attempt(&by_laws, attempts, probes);
        }
        let Some(&(tactic, budget)) = attempts.first() else { return Ok(Found::Unknown) };
        if self.attempt(&by_laws, &[(WITHOUT_MODELS_OF_QUANTIFIERS, budget)], &[])? == Found::Impossible {
            return Ok(Found::Impossible);
        }
        if effort == Effort::Quick && probes.is_empty() {
            return Ok(Found::Unknown);
        }
        let as_sequences = format!("{TEXT_AS_SEQUENCES}{question}{shortness}");
        Ok(match self.attempt(&as_sequences, &[(tactic, QUICK_BUDGET)], probes)? {
            // Longer strings could still satisfy it.
            Found::Impossible => Found::Unknown,
            found => found,
        })
    }

    /// Tries each tactic with its budget, until one decides.
    fn attempt(&mut self, script: &str, attempts: &[Attempt], probes: &[String]) -> Result<Found, SolverError> {
        let mut session = self.session()?;
        session.send(&format!("(push){script}"))?;
        let mut found = Found::Unknown;
        let mut has_timed_out = false;
        for (tactic, budget) in attempts {
            let start = session.now();
            let tactic = with_last_resort(tactic, start.is_some());
            found = match session.ask(&format!("(set-option :rlimit {budget})(check-sat-using {tactic})"))? {
                Answer::Unknown if start.zip(session.now()).is_some_and(|(start, end)| end - start >= LAST_RESORT) => {
                    has_timed_out = true;
                    Found::Unknown
                }
                Answer::Unknown => continue,
                Answer::Unsat => Found::Impossible,
                Answer::Sat => Found::Model(session.values(probes)?),
            };
            break;
        }
        session.send("(set-option :rlimit 0)(pop)")?;
        self.has_timed_out |= has_timed_out;
        Ok(found)
    }

    /// An equivalent formula with no quantifiers, if Z3 finds one that can be read back.
    pub fn eliminate_quantifiers(&mut self, terms: &mut Terms, formula: Term) -> Result<Option<Term>, SolverError> {
        let mut script = Script::default();
        script.assert(terms, formula);
        let mut session = self.session()?;
        session.send(&format!("(push){}", script.take()))?;
        let goals = session.send(&format!(
            "(set-option :rlimit {QUICK_BUDGET})(apply (then simplify qe simplify propagate-ineqs ctx-simplify))"
        ));
        session.send("(set-option :rlimit 0)(pop)")?;
        let variables = terms
            .free_variables(formula)
            .into_iter()
            .filter_map(|variable| Some((terms.name(variable)?.to_string(), variable)))
            .collect();
        let goals = goals.unwrap_or_default();
        let Some([_, goal]) = goals.first().map(|goals| goals.items()) else { return Ok(None) };
        let facts = goal.items().iter().skip(1).take_while(|item| item.atom() != Some(":precision"));
        let is_exact = goal.items().iter().any(|item| item.atom() == Some("precise"));
        let parts: Option<Vec<Term>> = facts.map(|fact| read_term(terms, fact, &variables)).collect();
        Ok(parts.filter(|_| is_exact).map(|parts| terms.conjunction(parts)))
    }

    /// Simplifies, with Z3's help if quantifiers remain and it finds something no longer.
    pub fn readable(&mut self, terms: &mut Terms, formula: Term) -> Result<Term, SolverError> {
        let simple = terms.simplify(formula);
        let parts = terms.subterms(&[simple], true);
        let has = |wanted: fn(&Op) -> bool| parts.iter().any(|part| wanted(terms.op(*part)));
        if !has(Op::is_binder)
            || has(|op| {
                matches!(
                    op,
                    Op::Select | Op::Store | Op::Sum | Op::Apply(_) | Op::Fold(_) | Op::Defined(_) | Op::Unspecified(_)
                )
            })
            || terms.has_text(&[simple])
            || terms.size(simple) > 200
        {
            return Ok(simple);
        }
        let eliminated = self.eliminate_quantifiers(terms, simple)?.map(|found| terms.simplify(found));
        Ok(eliminated.filter(|found| terms.size(*found) <= terms.size(simple) + 4).unwrap_or(simple))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::Solver;

    struct Absent;

    impl Solver for Absent {
        fn restart(&mut self) -> Result<(), SolverError> {
            Err(SolverError::NotLoaded)
        }

        fn evaluate(&mut self, _: &str) -> Result<String, SolverError> {
            Err(SolverError::NotLoaded)
        }
    }

    #[test]
    fn nothing_follows_after_an_internal_error() {
        let host = &mut Host { solver: &mut Absent, progress: &|_| {}, cache: &mut Cache::default() };
        let prover = &mut Prover::new(host);
        let terms = &mut Terms::default();
        assert_eq!(prover.follows(terms, Term::TRUE, Term::TRUE, Effort::Full), Ok(true));
        terms.note_internal_error("a test says so");
        let answer = prover.follows(terms, Term::TRUE, Term::TRUE, Effort::Full);
        assert_eq!(answer, Err(crate::logic::InternalError("a test says so").into()));
    }
}
