//! Finds instances with Z3.
//!
//! The result depends on the seed and on which questions are satisfiable, never on the model that Z3 happens to give:
//! few solutions are all listed and then shuffled, and among many the one nearest to a random target is chosen.

use super::{
    Cause, Choice, Error, Random,
    judge::Judge,
    script::{DEPTHS, EAGER_DEPTH, write_encoding},
    unwind::{self, Encoding, Unencoded},
};
use crate::logic::Term;
use crate::program::Domain;
use crate::solver::{Answer, Host, Session, SolverError};
use crate::syntax::{Diagnostic, Span};
use crate::words::text;
use num_traits::ToPrimitive;

/// Z3's resource units for one question.
const BUDGET: u32 = 50_000_000;
/// And for all questions together, beside [`BUDGET_PER_INSTANCE`].
const TOTAL_BUDGET: u64 = 200_000_000;
const BUDGET_PER_INSTANCE: u64 = 2_000_000;
/// How many of Z3's solutions the interpreter may refuse.
const MAX_SPURIOUS: usize = 2000;

#[derive(Default)]
pub(super) struct Outcome {
    pub used_solver: bool,
    /// The number of instances, if all were found.
    pub total: Option<usize>,
    pub conflict: Vec<(Cause, Span)>,
    pub notes: Vec<Diagnostic>,
}

enum Stop {
    OutOfBudget,
    Spurious,
    Failed(Error),
}

impl<E: Into<Error>> From<E> for Stop {
    fn from(error: E) -> Self {
        Self::Failed(error.into())
    }
}

pub(super) fn search(judge: &mut Judge, host: &mut Host) -> Result<Outcome, Error> {
    let skeleton = judge.skeleton;
    let mut outcome = Outcome::default();
    let mut random = Random::new(judge.settings.seed, 1);
    let start = skeleton.program[skeleton.entry].span;
    let mut encodings = DEPTHS.into_iter().map({
        let exceptions = judge.settings.exceptions;
        move |depth| unwind::encode(skeleton, exceptions, depth)
    });
    let mut next = encodings.next();
    while let Some(encoding) = next.take() {
        let encoding = match encoding {
            Ok(encoding) => encoding,
            Err(Unencoded::Internal(mistake)) => return Err(mistake.into()),
            Err(Unencoded::Inexpressible(why)) => {
                outcome.notes.push(why);
                return Ok(outcome);
            }
        };
        outcome.used_solver = true;
        host.report(text!("activity-solving"), judge.instances.len(), judge.settings.wanted);
        let attempt = (|| -> Result<bool, Stop> {
            let mut search = Search::start(&encoding, judge, host, &mut random)?;
            let complete = search.covers_all_runs()?;
            if !complete && encoding.depth < EAGER_DEPTH {
                next = encodings.next();
                if matches!(next, Some(Ok(_))) {
                    return Ok(false);
                }
            }
            let known = search.judge.instances.len();
            let found = search.find_instances()?;
            outcome.total = found.filter(|_| complete).map(|found| known + found);
            if outcome.total == Some(0) && search.refused == 0 {
                outcome.conflict = search.conflict()?;
            }
            Ok(complete || search.judge.is_satisfied())
        })();
        let (title, hint) = match attempt {
            Ok(true) => return Ok(outcome),
            Ok(false) => {
                next = next.or_else(|| encodings.next());
                continue;
            }
            Err(Stop::Failed(error)) => return Err(error),
            Err(Stop::OutOfBudget) => ("Z3 ran out of its budget", "Narrow the ranges, or simplify the assertions."),
            Err(Stop::Spurious) => (
                "Too many of Z3's solutions failed when they were run",
                "Make each INVARIANT strong enough to describe the state after its loop.",
            ),
        };
        outcome.notes.push(Diagnostic::new(start, title, hint));
        return Ok(outcome);
    }
    let title = format!("Z3 looked only at runs in which no loop turns more than {} times", DEPTHS[DEPTHS.len() - 1]);
    outcome.notes.push(Diagnostic::new(start, title, "Bound long loops with LOOP, or describe them with INVARIANT."));
    Ok(outcome)
}

struct Search<'a, 'c> {
    session: Session<'a>,
    progress: &'a dyn Fn(crate::solver::Progress),
    encoding: &'a Encoding,
    judge: &'a mut Judge<'c>,
    random: &'a mut Random,
    domains: &'c [Domain],
    cells: Vec<String>,
    /// The literals that switch the constraints on. The last one rules out runs beyond the unwinding.
    switches: Vec<String>,
    refused: usize,
    questions: u64,
}

/// The number of bits in an index into the domain.
fn index_bits(domain: &Domain) -> u32 {
    domain.size().next_power_of_two().ilog2()
}

fn index_of(domain: &Domain, value: i64) -> u64 {
    match domain {
        Domain::Range(low, _) => value.abs_diff(*low),
        Domain::List(values) => values.partition_point(|other| *other < value) as u64,
    }
}

fn bit_literal(cell: usize, bit: u32, index: u64) -> String {
    if index >> bit & 1 == 1 { format!("bit!{cell}!{bit}") } else { format!("(not bit!{cell}!{bit})") }
}

impl<'a, 'c> Search<'a, 'c> {
    fn start(
        encoding: &'a Encoding,
        judge: &'a mut Judge<'c>,
        host: &'a mut Host,
        random: &'a mut Random,
    ) -> Result<Self, SolverError> {
        let mut session = Session::start(host.solver, (!encoding.uses_arrays).then_some("QF_BV"), BUDGET)?;
        let switched = |index, holds| format!("(declare-const on!{index} Bool)(assert (=> on!{index} {holds}))");
        let (mut script, cells) = write_encoding(encoding, &judge.skeleton.source, switched);
        let beyond = script.term(&encoding.terms, encoding.beyond);
        script.command(&format!(
            "(declare-const beyond! Bool)(assert (= beyond! {beyond}))(declare-const listing! Bool)"
        ));
        let domains = &judge.skeleton.space.cells[..];
        for (cell, (domain, name)) in domains.iter().zip(&cells).enumerate() {
            let width = encoding.terms.sort(encoding.cells[cell]).width().unwrap_or(32);
            let number = |value: i64| format!("(_ bv{} {width})", value as u64 & u64::MAX >> (64 - width));
            for bit in 0..index_bits(domain) {
                let is_set = match domain {
                    Domain::Range(low, _) => {
                        format!("(= #b1 ((_ extract {bit} {bit}) (bvsub {name} {})))", number(*low))
                    }
                    Domain::List(values) => {
                        let with_bit = values.iter().enumerate().filter(|(index, _)| index >> bit & 1 == 1);
                        format!(
                            "(or false {})",
                            with_bit.map(|(_, value)| format!("(= {name} {})", number(*value))).collect::<String>()
                        )
                    }
                };
                script.command(&format!("(declare-const bit!{cell}!{bit} Bool)(assert (= bit!{cell}!{bit} {is_set}))"));
            }
        }
        session.send(&script.take())?;
        let switches = (0..encoding.constraints.len())
            .map(|index| format!("on!{index}"))
            .chain(["(not beyond!)".into()])
            .collect();
        Ok(Self {
            session,
            progress: host.progress,
            encoding,
            judge,
            random,
            domains,
            cells,
            switches,
            refused: 0,
            questions: 0,
        })
    }

    fn is_satisfiable(&mut self, assumptions: &[String]) -> Result<bool, Stop> {
        self.questions += 1;
        let allowed = TOTAL_BUDGET + BUDGET_PER_INSTANCE * self.judge.instances.len() as u64;
        if self.questions.is_multiple_of(4)
            && self.session.spent()? > allowed + BUDGET_PER_INSTANCE * self.questions / 16
        {
            return Err(Stop::OutOfBudget);
        }
        match self.session.check(assumptions)? {
            Answer::Unknown => Err(Stop::OutOfBudget),
            answer => Ok(answer == Answer::Sat),
        }
    }

    /// Whether no run that meets the constraints so far goes on beyond the unwinding.
    fn covers_all_runs(&mut self) -> Result<bool, Stop> {
        let assumptions = [&self.switches[..self.switches.len() - 1], &["beyond!".into()]].concat();
        Ok(self.encoding.beyond == Term::FALSE || self.session.check(&assumptions)? == Answer::Unsat)
    }

    fn solution(&mut self, fixed: &[String]) -> Result<Option<Choice>, Stop> {
        if !self.is_satisfiable(&[&self.switches, fixed].concat())? {
            return Ok(None);
        }
        let values: Option<Choice> =
            self.session.values(&self.cells)?.iter().map(|value| value.as_ref()?.to_i64()).collect();
        let choice = values.filter(|choice| self.judge.skeleton.space.contains(choice));
        Ok(Some(choice.ok_or_else(|| SolverError::Failed("Z3 gave a value outside a placeholder's domain".into()))?))
    }

    fn literals(&self, cell: usize, index: u64) -> impl Iterator<Item = String> + use<> {
        (0..index_bits(&self.domains[cell])).map(move |bit| bit_literal(cell, bit, index))
    }

    /// Rules a solution out where `guard` holds.
    fn block(&mut self, choice: &[i64], guard: &str) -> Result<(), SolverError> {
        let indices = self.domains.iter().zip(choice).map(|(domain, value)| index_of(domain, *value));
        let literals: Vec<String> = indices.enumerate().flat_map(|(cell, index)| self.literals(cell, index)).collect();
        self.session.send(&format!("(assert (not (and true {guard} {})))", literals.join(" "))).map(drop)
    }

    fn offer(&mut self, choice: &[i64]) -> Result<bool, Stop> {
        let accepted = self.judge.offer(choice)?;
        self.refused += usize::from(!accepted);
        self.report();
        if self.refused > MAX_SPURIOUS { Err(Stop::Spurious) } else { Ok(accepted) }
    }

    fn report(&self) {
        let done = self.judge.instances.len();
        let total = self.judge.settings.wanted;
        (self.progress)(crate::solver::Progress { activity: text!("activity-solving").into(), done, total });
    }

    /// Returns the number of new instances that exist, if it saw them all.
    fn find_instances(&mut self) -> Result<Option<usize>, Stop> {
        let known: Vec<Choice> = self.judge.instances.iter().map(|instance| instance.choice.clone()).collect();
        known.iter().try_for_each(|choice| self.block(choice, ""))?;
        let mut found = 0;
        if let Some(mut all) = self.list_all(3 * self.judge.missing())? {
            all.sort_unstable();
            self.random.shuffle(&mut all);
            for choice in all {
                found += usize::from(self.offer(&choice)?);
            }
            return Ok(Some(found));
        }
        while !self.judge.is_satisfied() {
            let Some(choice) = self.nearest_to_random_target()? else { return Ok(Some(found)) };
            self.block(&choice, "")?;
            found += usize::from(self.offer(&choice)?);
        }
        Ok(None)
    }

    /// All solutions, if there are at most `most`.
    fn list_all(&mut self, most: usize) -> Result<Option<Vec<Choice>>, Stop> {
        let mut all = Vec::new();
        while all.len() <= most {
            let Some(choice) = self.solution(&["listing!".into()])? else { return Ok(Some(all)) };
            self.block(&choice, "listing!")?;
            all.push(choice);
        }
        self.session.send("(assert (not listing!))")?;
        Ok(None)
    }

    /// Fixes the cells in a random order, each to a random value or else, bit by bit, to the nearest possible one.
    fn nearest_to_random_target(&mut self) -> Result<Option<Choice>, Stop> {
        let mut fixed = Vec::new();
        let Some(mut best) = self.solution(&fixed)? else { return Ok(None) };
        let mut order: Vec<usize> = (0..self.domains.len()).collect();
        self.random.shuffle(&mut order);
        // Lengths come first, or the longest arrays would nearly always win.
        order.sort_by_key(|cell| !self.judge.skeleton.space.holes.iter().any(|hole| hole.lengths.contains(cell)));
        for cell in order {
            let domain = &self.domains[cell];
            let target = self.random.below(domain.size());
            let current = |best: &Choice| index_of(domain, best[cell]);
            if current(&best) != target {
                let exactly: Vec<String> = fixed.iter().cloned().chain(self.literals(cell, target)).collect();
                best = self.solution(&exactly)?.unwrap_or(best);
            }
            for bit in (0..index_bits(domain)).rev() {
                if (current(&best) ^ target) >> bit & 1 == 1 {
                    let nearer = [&fixed[..], &[bit_literal(cell, bit, target)]].concat();
                    best = self.solution(&nearer)?.unwrap_or(best);
                }
                fixed.push(bit_literal(cell, bit, current(&best)));
            }
        }
        Ok(Some(best))
    }

    /// An unsat core from which no constraint can be dropped.
    fn conflict(&mut self) -> Result<Vec<(Cause, Span)>, Stop> {
        let mut core: Vec<usize> = (0..self.encoding.constraints.len()).collect();
        for candidate in core.clone().into_iter().rev() {
            let others: Vec<String> =
                core.iter().filter(|index| **index != candidate).map(|index| self.switches[*index].clone()).collect();
            if self.session.check(&others)? == Answer::Unsat {
                core.retain(|index| *index != candidate);
            }
        }
        Ok(core
            .into_iter()
            .map(|index| &self.encoding.constraints[index])
            .map(|(cause, span, _)| (*cause, *span))
            .collect())
    }
}
