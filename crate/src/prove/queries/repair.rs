//! Establish: a small change to the code that makes a claim true.

use super::{Inquiry, Trust, Truth};
use crate::error::Error;
use crate::logic::Terms;
use crate::program::{Duty, Node, Program, Stmt, StmtKind};
use crate::prove::ir::{self, Settings};
use crate::prove::verdict::{self, Report, Request};
use crate::prove::verdict::{Replayer, Verdict};
use crate::run::Inputs;
use crate::solver::Prover;
use crate::syntax::{Lines, Span, Token, tokenize};
use crate::words::text;

const MAX_MUTANTS: usize = 1500;
const MAX_PROOFS: usize = 6;
const RUNS: u64 = 150;
const STEPS_PER_RUN: u64 = 20_000;

/// Each operator can take the place of the others in its row.
const FAMILIES: &[&[&str]] = &[
    &["<", "<=", ">", ">=", "==", "!="],
    &["+", "-", "*", "/", "%"],
    &["+=", "-=", "*=", "="],
    &["++", "--"],
    &["&&", "||"],
    &["true", "false"],
];

/// The part, or the method up to the label and to the end of the loops around that. And what in there is no code.
fn region(program: &Program, label: &str, body: Span) -> (Span, Vec<Span>) {
    let mut region = body;
    let mut loops = Vec::new();
    let mut stated = Vec::new();
    program.walk(&mut |node| {
        let Node::Stmt(Stmt { kind, span, .. }) = node else { return };
        match kind {
            StmtKind::Labelled(_, name, _) if name == label => region = *span,
            StmtKind::Point(name) if name == label => {
                region.end =
                    loops.iter().filter(|it: &&Span| it.end > span.start).fold(span.start, |end, it| end.max(it.end))
            }
            StmtKind::Loop(_) => loops.push(*span),
            StmtKind::Clause(..) | StmtKind::Assert(..) => stated.push(*span),
            _ => {}
        }
    });
    (region, stated)
}

/// Changes of one token, operators first.
fn mutants(source: &str, program: &Program, label: &str, body: Span) -> Vec<String> {
    let (region, stated) = region(program, label, body);
    let mut edits = [Vec::new(), Vec::new(), Vec::new()];
    let is_code = |span: Span| {
        region.start <= span.start
            && span.end <= region.end
            && !stated.iter().any(|it| it.start <= span.start && span.end <= it.end)
    };
    let mut names: Vec<&str> = program
        .locals
        .iter()
        .map(|it| &*it.name)
        .chain(program.fields.iter().map(|it| &*it.name))
        .filter(|name| !name.is_empty())
        .collect();
    names.sort_unstable();
    names.dedup();
    for (token, span) in tokenize(source).0.into_iter().filter(|(_, span)| is_code(*span)) {
        let text = span.text(source);
        let family = FAMILIES.iter().filter(|family| family.contains(&text)).flat_map(|family| family.iter());
        edits[0].extend(family.map(|other| (span, other.to_string())));
        if let Ok(number) = text.parse::<i32>().map(i64::from) {
            edits[0].extend(
                [number + 1, number - 1, 0, 1, 2]
                    .map(|other| (span, if other < 0 { format!("({other})") } else { other.to_string() })),
            );
            edits[2].extend(names.iter().map(|name| (span, name.to_string())));
        } else if matches!(token, Token::Identifier(_)) && names.contains(&text) {
            edits[1].extend(names.iter().chain(&["0", "1"]).map(|name| (span, name.to_string())));
            edits[2].extend(
                [format!("({text} + 1)"), format!("({text} - 1)"), format!("(-{text})")].map(|other| (span, other)),
            );
        }
    }
    let edits = edits.into_iter().flatten().filter(|(span, text)| span.text(source) != text).take(MAX_MUTANTS);
    edits
        .map(|(span, text)| format!("{}{text}{}", &source[..span.start as usize], &source[span.end as usize..]))
        .collect()
}

/// An input, and whether the code as it was comes to a normal end on it soon.
struct Trial {
    inputs: Inputs,
    has_to_end: bool,
}

impl Trial {
    fn new(inputs: Inputs, original: &Replayer) -> Self {
        Self { has_to_end: original.watch(&inputs, STEPS_PER_RUN / 10).0.is_finished, inputs }
    }
}

/// The obligations that are not proved, and an input that breaks one of them.
struct Faults {
    /// A change moves their spans, so each is known by its duty, its line, and how many like it come before it there.
    open: Vec<(Duty, u32, usize)>,
    input: Option<Inputs>,
}

impl Inquiry {
    /// On how many inputs the label is reached. `None` if the text does not compile, or if one of them breaks the claim
    /// or no longer ends well.
    fn arrivals(&self, label: &str, claim: &str, trials: &[Trial]) -> Option<usize> {
        let (program, method) = self.program(label, Some(claim)).ok()?;
        let replayer = Replayer::new(&program, method, Default::default());
        trials.iter().try_fold(0, |count, trial| {
            let watched = replayer.watch(&trial.inputs, STEPS_PER_RUN).0;
            let is_acceptable = match watched.broken {
                Some((Duty::Query, _)) => false,
                Some((Duty::NoOverflow, _)) => true,
                _ => watched.is_finished || watched.ruled_out_by.is_some() || !trial.has_to_end,
            };
            is_acceptable.then(|| count + usize::from(watched.reached.contains(label)))
        })
    }

    fn faults(&self, label: &str, prover: &mut Prover) -> Result<Faults, Error> {
        let (program, method) = self.program(label, None)?;
        let mut report = Report::default();
        let others = ir::methods_to_prove(&program).into_iter().filter(|other| *other != method);
        // The methods that call this one must not suffer either.
        for id in [method].into_iter().chain(others) {
            match verdict::judge_method(&program, id, Request::default(), prover, &mut report) {
                Err(Error::Input(_)) if id != method => {}
                judged => drop(judged?),
            }
        }
        let lines = Lines::new(&self.source);
        report.obligations.sort_by_key(|it| it.span);
        let places: Vec<_> = report.obligations.iter().map(|it| (it.duty, lines.line(it.span.start))).collect();
        let open = (0..places.len()).filter(|at| report.obligations[*at].verdict != Verdict::Verified);
        let rank = |at: usize| places[..at].iter().filter(|place| **place == places[at]).count();
        Ok(Faults {
            open: open.map(|at| (places[at].0, places[at].1, rank(at))).collect(),
            input: report.counterexample.filter(|found| found.method == method).map(|found| found.inputs),
        })
    }

    /// The source with which the claim is proved, the label is still reached, and nothing new can go wrong. That can be
    /// the source as it is.
    pub fn establish(&self, label: &str, claim: &str, prover: &mut Prover) -> Result<Option<String>, Error> {
        self.establish_with(label, claim, &mut Trust::default(), prover)
    }

    pub(crate) fn establish_with(
        &self,
        label: &str,
        claim: &str,
        trust: &mut Trust,
        prover: &mut Prover,
    ) -> Result<Option<String>, Error> {
        let (program, method) = self.program(label, None)?;
        let inputs = ir::lower(&program, method, Settings::default(), &mut Terms::default())?.inputs;
        let replayer = Replayer::new(&program, method, Default::default());
        let guess = |attempt| Trial::new(replayer.guess(&inputs, attempt * 3), &replayer);
        let mut trials: Vec<Trial> = (0..RUNS).map(guess).collect();
        match self.verify_with(label, claim, trust, prover)? {
            Truth::Holds => return Ok(Some(self.source.clone())),
            Truth::Fails(found) => trials.insert(0, Trial::new(found.inputs, &replayer)),
            _ => {}
        }
        let body = program[method].body.as_ref().map_or(Span::default(), |body| body.span);
        let all = mutants(&self.source, &program, label, body);
        let mut survivors = Vec::new();
        for (done, source) in all.iter().enumerate() {
            prover.host.report(text!("activity-repairs"), done, all.len());
            let mutant = Self { source: source.clone(), ..self.clone() };
            survivors
                .extend(mutant.arrivals(label, claim, &trials).filter(|count| *count > 0).map(|count| (count, mutant)));
        }
        // A change that only keeps runs away from the label comes last.
        survivors.sort_by_key(|(count, _)| std::cmp::Reverse(*count));
        let known_faults = self.faults(label, prover)?;
        for (_, mutant) in survivors.into_iter().take(MAX_PROOFS) {
            if !matches!(mutant.decide(label, claim, trust, prover), Ok(Truth::Holds)) {
                continue;
            }
            let Ok(faults) = mutant.faults(label, prover) else { continue };
            let is_new = |inputs: &Inputs| replayer.replay(inputs).is_none();
            if faults.open.iter().all(|fault| known_faults.open.contains(fault))
                && !faults.input.as_ref().is_some_and(is_new)
            {
                return Ok(Some(mutant.source));
            }
        }
        Ok(None)
    }
}
