//! Compares the variants of an exercise: whether an answer can be passed on, and whether the work is alike.

use super::{Form, Header, Kind, Outcome, Posed, Poser, aspect::Aspect};
use crate::error::Error;
use crate::solver::Host;
use crate::syntax::Diagnostic;
use std::collections::BTreeMap;

/// Fewer variants say nothing about how they vary.
const ENOUGH_TO_COMPARE: usize = 8;
/// Where several answers are right, this many keys are tried on the other variants.
const KEYS_TRIED: usize = 6;
/// It is unfair if the long runs take this many times the steps of the short ones, and at least this many more.
const UNFAIR_FACTOR: usize = 2;
const UNFAIR_STEPS: usize = 10;
const MAX_DIGITS_BY_HAND: usize = 7;

type Warning = (String, String);

#[derive(Default)]
pub(crate) struct Tally {
    /// Each with the steps of its run.
    variants: Vec<(Posed, usize)>,
}

/// What a student could pass on. The order of options is drawn anew for each variant, so it does not count.
fn answer_of(posed: &Posed) -> Vec<String> {
    let mut answer = posed.question.spell_out(&posed.question.solution);
    if matches!(posed.question.form, Form::Choice { .. }) {
        answer.sort();
    }
    answer
}

/// The first number with a point that has too many digits, and does not stand in the code.
fn long_decimal<'t>(text: &'t str, code: &str) -> Option<&'t str> {
    let is_long = |number: &&str| {
        let digits = number.trim_start_matches(['0', '.']).trim_end_matches(['0', '.']).replace('.', "");
        let has_fraction = number.split_once('.').is_some_and(|(_, fraction)| fraction.len() > 3);
        has_fraction && digits.len() > MAX_DIGITS_BY_HAND && number.parse::<f64>().is_ok() && !code.contains(number)
    };
    text.split(|c: char| !c.is_ascii_digit() && c != '.').map(|word| word.trim_matches('.')).find(is_long)
}

impl Tally {
    /// Returns the steps of its run.
    pub fn add(&mut self, posed: Posed) -> usize {
        let steps = posed.steps();
        self.variants.push((posed, steps));
        steps
    }

    pub fn longest_run(&self) -> usize {
        self.variants.iter().map(|(_, steps)| *steps).max().unwrap_or(0)
    }

    fn all(&self) -> impl Iterator<Item = &Posed> {
        self.variants.iter().map(|(posed, _)| posed)
    }

    /// The answer that is right for the most variants, for how many, and how many different keys there are.
    fn best_guess(&self, host: &mut Host) -> Result<Option<(Vec<String>, usize, usize)>, Error> {
        let mut alike: BTreeMap<Vec<String>, Vec<&Posed>> = BTreeMap::new();
        self.all().for_each(|posed| alike.entry(answer_of(posed)).or_default().push(posed));
        let mut keys: Vec<_> = alike.into_iter().collect();
        keys.sort_by_key(|(_, own)| std::cmp::Reverse(own.len()));
        let mut best = None;
        for (answer, own) in keys.iter().take(KEYS_TRIED) {
            let question = &own[0].question;
            let mut count = own.len();
            if matches!((question.kind, &question.form), (Kind::Hole | Kind::Counterexample, Form::Fields(_))) {
                count = 0;
                for other in self.all() {
                    count += usize::from(other.grade(&question.solution, host)?.outcome == Outcome::Correct);
                }
            }
            if best.as_ref().is_none_or(|(_, most, _)| count > *most) {
                best = Some((answer.clone(), count, keys.len()));
            }
        }
        Ok(best)
    }

    pub(super) fn one_answer(&self, host: &mut Host) -> Result<Option<Warning>, Error> {
        let all = self.variants.len();
        // An invariant speaks of variables, so it is the same whatever their values are.
        let is_about_values = self.all().all(|posed| posed.question.kind != Kind::Invariant);
        let Some((answer, count, keys)) = self.best_guess(host)?.filter(|_| is_about_values) else { return Ok(None) };
        // Of two answers, one is always the more frequent.
        let is_most = if keys == 2 { 3 * count > 2 * all } else { 2 * count > all };
        let shown: String = answer.join("; ").trim().replace('`', "'").replace('\n', " ⏎ ").chars().take(40).collect();
        let title = match () {
            () if keys == 1 && all > 1 => format!("All {all} instances that were tried have the same answer"),
            () if is_most && all >= ENOUGH_TO_COMPARE => {
                format!("The answer `{shown}` is right for {count} of {all} variants")
            }
            () => return Ok(None),
        };
        Ok(Some((title, "Let the placeholders decide the answer more evenly, so that it cannot be passed on.".into())))
    }

    /// The shortest and the longest tenth do not count.
    fn unequal_work(&self) -> Option<Warning> {
        let mut steps: Vec<usize> = self.variants.iter().map(|(_, steps)| *steps).collect();
        steps.sort_unstable();
        let tenth = steps.len() / 10;
        let short = *steps.get(tenth).filter(|_| steps.len() >= ENOUGH_TO_COMPARE)?;
        let long = steps[steps.len() - 1 - tenth];
        (long >= UNFAIR_FACTOR * short && long >= short + UNFAIR_STEPS).then(|| {
            let title =
                format!("The work differs widely: some runs take {short} steps or fewer, others {long} or more");
            (title, "Set `min_steps` and `max_steps`, or put `LOOP` before a loop.".into())
        })
    }

    fn long_key(&self) -> Option<Warning> {
        let number = self.all().find_map(|Posed { question, .. }| {
            let mut texts = question.solution.iter().chain(&question.exhibit);
            texts.find_map(|text| long_decimal(text, &question.code))
        })?;
        let hint = "Use halves and quarters, which a `double` holds exactly, or print the number with `%.2f`.";
        Some((format!("The number {number} cannot be worked out by hand"), hint.into()))
    }

    fn changing_question(&self, header: &Header) -> Option<Warning> {
        let asked = |Posed { question, subject, .. }: &Posed| {
            let is_on_lines = question.kind == Kind::Hole && (header.line.is_some() || !header.lines.is_empty());
            let is_on_result = matches!(question.kind, Kind::Hole | Kind::Same | Kind::Fragments) && !is_on_lines;
            let run = subject.as_ref().filter(|_| is_on_result).and_then(|subject| subject.behaviour(None));
            let variables = match (question.kind, &question.form) {
                (Kind::Variables, Form::Fields(fields)) => fields.clone(),
                _ => Vec::new(),
            };
            (question.kind, variables, run.map(|run| Aspect::of(header, &run)))
        };
        let all: Vec<_> = self.all().map(asked).collect();
        let title = "The question is not the same for all variants";
        let hint = "Say what is asked, with `kind` or `variables` in the header, or let every variant print something.";
        all.iter().any(|it| *it != all[0]).then(|| (title.into(), hint.into()))
    }

    pub fn warnings(&self, poser: &Poser, host: &mut Host) -> Result<Vec<Diagnostic>, Error> {
        let tried = self.variants.len() + poser.left_out.values().sum::<usize>();
        let lost = poser.left_out.iter().filter(|(why, _)| why.is_surprising()).map(|(why, count)| {
            let why = why.sentence();
            let hint = format!("{why} No student gets such a variant. If that is meant, rule it out with `ASSERT`.");
            (format!("{count} of {tried} instances are left out"), hint)
        });
        let all = [
            self.one_answer(host)?,
            self.unequal_work(),
            self.long_key(),
            self.changing_question(&poser.exercise.header),
        ];
        Ok(all
            .into_iter()
            .flatten()
            .chain(lost)
            .map(|(title, hint)| poser.exercise.problem("title", title, hint))
            .collect())
    }
}
