//! Questions at labels, and suggested annotations.

use super::query_result::QueryResult;
use super::{Accuracy, Call, Failure, Host, Language, Lines, Purpose, Qualifier, Refutation, Span, problem::Locate};
use crate::program;
use crate::prove::ir::Studied;
use crate::prove::queries::{Captured, CapturedQualifiers, Inquiry, Trust, Truth};
use crate::prove::verdict::{self};
use crate::solver::Prover;
use crate::syntax::Diagnostic;
use serde::{Deserialize, Serialize};

/// Queries such as `@L1: Verify(x > 0)`. An Assume holds for those after it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Query {
    pub source: String,
    pub language: Language,
    pub queries: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub query: String,
    pub result: String,
    pub reachability: Option<String>,
    pub state: Option<String>,
    /// Whether those two are about a part, and not about a point.
    pub is_part: bool,
    pub qualifiers: Option<CapturedQualifiers>,
    /// For a label in a loop.
    pub first_arrival: Option<Captured>,
    pub counterexample: Option<Refutation>,
    /// The repaired program, and each changed line with its number, before and after.
    pub source: Option<String>,
    pub diff: Vec<(u32, String, String)>,
}

/// `headings` are for a condition that is exact, for one that is only necessary, and for none.
fn condition_row(headings: [&'static str; 3], formula: &str, qualifier: &Qualifier) -> (&'static str, String) {
    match qualifier.accuracy {
        Accuracy::Exact => (headings[0], formula.into()),
        _ if formula == "true" => (headings[2], "under a condition that was not found".into()),
        _ => (headings[1], formula.into()),
    }
}

impl Answer {
    /// The heading of the row that is prose, and no formula.
    pub(crate) const NOTE: &str = "note:";

    fn captured_rows(&self) -> Option<Vec<(&'static str, String)>> {
        let qualifiers = self.qualifiers.as_ref()?;
        let headings = match self.is_part {
            true => ["ends if", "ends only if", "ends"],
            false => ["reached if", "reached only if", "reached"],
        };
        let mut rows = vec![
            condition_row(headings, self.reachability.as_ref()?, &qualifiers.reachability),
            (if self.first_arrival.is_some() { "every arrival" } else { "state" }, self.state.clone()?),
        ];
        let mut notes = qualifiers.state.sentences();
        if let Some(first) = &self.first_arrival {
            let headings = ["in the first turn if", "in the first turn only if", "in the first turn"];
            rows.push(condition_row(headings, &first.reachability, &first.qualifiers.reachability));
            rows.push(("first arrival", first.state.clone()));
            for note in first.qualifiers.state.sentences() {
                notes.extend((!notes.contains(&note)).then_some(note));
            }
        }
        rows.extend((!notes.is_empty()).then(|| (Self::NOTE, notes.join(" "))));
        Some(rows)
    }

    /// [`Self::result`] as a type. A word that no query gives claims nothing, so it counts as unknown.
    pub fn outcome(&self) -> QueryResult {
        QueryResult::from_word(&self.result).unwrap_or(QueryResult::Unknown)
    }

    /// Pairs of a heading and a text, for a reader.
    pub fn details(&self) -> Vec<(&'static str, String)> {
        let mut rows = self.captured_rows().unwrap_or_default();
        rows.extend(self.counterexample.iter().map(|found| ("fails for", found.describe_inputs())));
        rows.extend(
            self.diff.iter().flat_map(|(line, before, after)| {
                [("-", format!("{line}: {before}")), ("+", format!("{line}: {after}"))]
            }),
        );
        rows
    }
}

#[derive(Clone, Copy)]
enum Verb {
    Assume,
    Capture,
    Verify,
    Establish,
}

impl Verb {
    fn named(word: &str) -> Option<Self> {
        match &*word.trim().to_lowercase() {
            "assume" => Some(Self::Assume),
            "capture" => Some(Self::Capture),
            "verify" => Some(Self::Verify),
            "establish" => Some(Self::Establish),
            _ => None,
        }
    }
}

/// The label, the verb if there is such a one, and the formula.
fn parts(query: &str) -> Option<(&str, Option<Verb>, &str)> {
    let (label, rest) = query.trim().trim_start_matches('@').split_once(':')?;
    let (verb, formula) = rest.trim_end_matches([';', '.']).trim_end().strip_suffix(')')?.split_once('(')?;
    Some((label.trim(), Verb::named(verb), formula.trim()))
}

fn answer(inquiry: &mut Inquiry, query: &str, trust: &mut Trust, prover: &mut Prover) -> Result<Answer, Failure> {
    let hint = "Write `@L1: Assume(…)`, `@L1: Capture()`, `@L1: Verify(…)` or `@L1: Establish(…)`.";
    let unreadable = || Diagnostic::new(Span::new(0, query.len()), "This query cannot be read", hint);
    let (label, verb, formula) = parts(query).ok_or_else(unreadable).in_formula(query)?;
    let source = inquiry.source.clone();
    let (program, _) = inquiry.program(label, None).in_formula(query)?;
    if !formula.is_empty() {
        inquiry.program(label, Some(formula)).in_formula(formula)?;
    }
    let with_result =
        |result: QueryResult| Answer { query: query.into(), result: result.word().into(), ..Answer::default() };
    Ok(match (verb, formula) {
        (Some(Verb::Assume), _) => {
            let cancels = matches!(formula, "" | "true");
            inquiry.assumptions.retain(|(own, _)| own != label);
            inquiry.assumptions.extend((!cancels).then(|| (label.into(), formula.into())));
            with_result(if cancels { QueryResult::Cancelled } else { QueryResult::Assumed })
        }
        (Some(Verb::Capture), "") => {
            let (Captured { reachability, state, exact, is_part, qualifiers }, first_arrival) =
                inquiry.capture_with(label, trust, prover).in_source(&source)?;
            let exact = exact && first_arrival.as_ref().is_none_or(|first| first.exact);
            Answer {
                reachability: Some(reachability),
                state: Some(state),
                is_part,
                qualifiers: Some(qualifiers),
                first_arrival,
                ..with_result(if exact { QueryResult::Exact } else { QueryResult::Approximation })
            }
        }
        (None | Some(Verb::Capture), _) | (_, "") => return Err(unreadable()).in_formula(query),
        (Some(Verb::Verify), _) => match inquiry.verify_with(label, formula, trust, prover).in_source(&source)? {
            Truth::Holds => with_result(QueryResult::Holds),
            Truth::Fails(found) => Answer {
                counterexample: Some(Refutation::new(found, &program, &source, Purpose::Querying)),
                ..with_result(QueryResult::Fails)
            },
            Truth::Unreachable => with_result(QueryResult::Unreachable),
            Truth::Unknown => with_result(QueryResult::Unknown),
        },
        (Some(Verb::Establish), _) => {
            let Some(repaired) = inquiry.establish_with(label, formula, trust, prover).in_source(&source)? else {
                return Ok(with_result(QueryResult::NoRepair));
            };
            let changed = source.lines().zip(repaired.lines()).zip(1..).filter(|((before, after), _)| before != after);
            let diff =
                changed.map(|((before, after), line)| (line, before.trim().into(), after.trim().into())).collect();
            Answer { source: Some(repaired), diff, ..with_result(QueryResult::Repaired) }
        }
    })
}

impl Call for Query {
    type Reply = Vec<Answer>;

    fn answer(&self, host: &mut Host) -> Result<Vec<Answer>, Failure> {
        program::compile(&self.source, self.language, Purpose::Querying).in_source(&self.source)?;
        let mut inquiry = Inquiry { source: self.source.clone(), language: self.language, assumptions: Vec::new() };
        let mut prover = Prover::new(host);
        let mut trust = Trust::default();
        self.queries.iter().map(|query| answer(&mut inquiry, query, &mut trust, &mut prover)).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suggest {
    pub source: String,
    pub language: Language,
    /// A place in the method.
    pub at: Option<Span>,
    /// Termination terms, or else invariants.
    pub measures: bool,
}

impl Call for Suggest {
    /// For each loop that has a suggestion: its line, and the formula.
    type Reply = Vec<(u32, String)>;

    fn answer(&self, host: &mut Host) -> Result<Self::Reply, Failure> {
        let mut studied = Studied::at(&self.source, self.language, self.at).in_source(&self.source)?;
        let suggest = if self.measures { verdict::suggest_measures } else { verdict::suggest_invariants };
        let found = suggest(&mut studied, &mut Prover::new(host)).in_source(&self.source)?;
        let lines = Lines::new(&self.source);
        Ok(found.into_iter().map(|(span, formula)| (lines.line(span.start), formula)).collect())
    }
}
