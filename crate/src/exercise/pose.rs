//! Exercise and seed → question.

use super::{
    Exercise, Kind, Outcome, Posed, Question,
    kinds::{self, Ask, Setting, Unfit},
    markup,
    subject::Subject,
};
use crate::error::Error;
use crate::exercise::unsuitable::Unsuitable;
use crate::generate::{self, Behaviour, Choice, Count, Exceptions, Generated, Pattern, Random, Settings, Skeleton};
use crate::program::{
    Expr, ExprKind, Node, Purpose,
    library::{Builtin, SystemFn},
};
use crate::solver::{Host, SolverError};
use crate::syntax::Diagnostic;
use std::{
    cell::OnceCell,
    collections::{BTreeMap, HashSet},
};

/// Where most instances do not suit the question, this many times more are looked at, in turn.
const OVERSAMPLING: [usize; 3] = [1, 8, 64];
/// Sampling that needs more runs than this may, with another seed, give way to Z3.
const COMFORTABLE_RUNS: u64 = 20_000;
/// How many instances tell what an exercise with no `kind` asks for.
const PROBED: usize = 50;
/// After so many keys have failed, and none has worked, no more instances are tried.
const MAX_FAILED_KEYS: usize = 3;

type Generator = fn(&Skeleton, Settings, &mut Host) -> Result<Generated, Error>;
type ProofTasks = fn(&Exercise, String, &mut Host) -> Result<Ask, Error>;

/// What the engine has. The light one leaves out all that needs Z3, which keeps the first download small.
#[derive(Clone, Copy)]
pub struct Abilities {
    generate: Generator,
    proofs: ProofTasks,
}

impl Abilities {
    pub const FULL: Self = Self { generate: generate::generate, proofs: kinds::proof_task };
    pub const LIGHT: Self =
        Self { generate: generate::generate_without_solver, proofs: |_, _, _| Err(SolverError::NotLoaded.into()) };
}

enum Origin {
    /// For a kind that is answered by running.
    Skeleton(std::rc::Rc<Skeleton>),
    Pattern(Box<Pattern>),
}

pub struct Poser<'e> {
    pub exercise: &'e Exercise,
    origin: Origin,
    abilities: Abilities,
    /// Whether making instances has needed Z3, or nearly so.
    pub needs_solver: bool,
    /// How many instances the skeleton has, as far as that is known.
    pub count: Option<Count>,
    /// How many instances did not suit the question, for each reason.
    pub(super) left_out: BTreeMap<Unsuitable, usize>,
    /// What was said about a key that failed.
    pub(super) failed_key: Option<Diagnostic>,
    any_prints: OnceCell<bool>,
}

impl<'e> Poser<'e> {
    pub fn new(exercise: &'e Exercise, abilities: Abilities) -> Result<Self, Vec<Diagnostic>> {
        let needs_solver = exercise.header.kind.is_some_and(Kind::needs_prover);
        let origin = match needs_solver {
            true => Origin::Pattern(Box::new(Pattern::new(&exercise.source, exercise.language, Purpose::Proving)?)),
            false => Origin::Skeleton(std::rc::Rc::new(Skeleton::new(&exercise.source, exercise.language)?)),
        };
        Ok(Self {
            exercise,
            origin,
            abilities,
            needs_solver,
            count: None,
            left_out: BTreeMap::new(),
            failed_key: None,
            any_prints: OnceCell::new(),
        })
    }

    /// Whether the belief of this name could change a run.
    pub(super) fn is_touched_by(&self, belief: &str) -> bool {
        let Origin::Skeleton(skeleton) = &self.origin else { return false };
        crate::run::Misconception::relevant_to(&skeleton.program).iter().any(|it| it.name() == belief)
    }

    fn pattern(&self) -> &Pattern {
        match &self.origin {
            Origin::Skeleton(skeleton) => skeleton,
            Origin::Pattern(pattern) => pattern,
        }
    }

    pub(super) fn choices(
        &mut self,
        wanted: usize,
        seed: u64,
        count_all: bool,
        host: &mut Host,
    ) -> Result<Vec<Choice>, Error> {
        let Origin::Skeleton(skeleton) = &self.origin else {
            let mut random = Random::new(seed, 0);
            let mut seen = HashSet::new();
            let drawn = (0..20 * wanted).map(|_| self.pattern().draw(&mut random));
            return Ok(drawn.filter(|choice| seen.insert(choice.clone())).take(wanted).collect());
        };
        let settings =
            Settings { wanted, seed, exceptions: self.exercise.header.exceptions, count_all, ..Settings::default() };
        let generated = (self.abilities.generate)(skeleton, settings, host)?;
        self.needs_solver |= generated.used_solver || generated.runs > COMFORTABLE_RUNS * wanted as u64;
        self.count = Some(generated.count);
        if generated.instances.is_empty() {
            let cause = generated.rejections.first().map(|(cause, span, _)| (*cause, *span));
            let title = if generated.exhausted {
                "This skeleton has no instance"
            } else {
                "No instance was found within the budget"
            };
            let hint = cause.map_or("Loosen its annotations.".into(), |(cause, _)| {
                format!("Most runs are rejected because {}.", cause.describe())
            });
            return Err(Diagnostic::new(cause.map(|(_, span)| span).unwrap_or_default(), title, hint).into());
        }
        Ok(generated.instances.into_iter().map(|instance| instance.choice).collect())
    }

    /// With no `kind`, or with `change`, all instances are asked the same: about the output, if any of them has one.
    fn is_silent_by_chance(&self, skeleton: &Skeleton, run: &Behaviour, host: &mut Host) -> Result<bool, Error> {
        let header = &self.exercise.header;
        let is_silent = |run: &Behaviour| run.output.is_empty() && run.exception.is_none();
        let prints = |node: Node| {
            use SystemFn::{Print, Printf, Println};
            matches!(
                node,
                Node::Expr(Expr { kind: ExprKind::Library(Builtin::System(Print | Println | Printf), _), .. })
            )
        };
        let is_open = matches!(header.kind, None | Some(Kind::Change)) && header.variables.is_empty() && is_silent(run);
        if !is_open || header.exceptions == Exceptions::Never && !skeleton.program.any(prints) {
            return Ok(false);
        }
        if let Some(known) = self.any_prints.get() {
            return Ok(*known);
        }
        let settings = Settings { wanted: PROBED, seed: 1, exceptions: header.exceptions, ..Settings::default() };
        let probed = (self.abilities.generate)(skeleton, settings, host)?.instances;
        Ok(*self.any_prints.get_or_init(|| probed.iter().any(|instance| !is_silent(&instance.behaviour))))
    }

    /// Like [`Self::on`], but a question whose own key is not accepted does not suit.
    fn tried(&mut self, choice: Choice, seed: u64, host: &mut Host) -> Result<Result<Posed, Unsuitable>, Error> {
        let posed = match self.suited(choice, seed, host)? {
            Ok(posed) => posed,
            unsuitable => return Ok(unsuitable),
        };
        let graded = posed.grade(&posed.question.solution, host)?;
        if graded.outcome == Outcome::Correct {
            return Ok(Ok(posed));
        }
        let key = posed.question.spell_out(&posed.question.solution).join("; ").replace('`', "'");
        let hint = format!("For the answer `{key}`, a student would be told: {}", graded.messages.join(" "));
        self.failed_key =
            Some(self.exercise.problem("kind", Unsuitable::KeyFails.sentence().trim_end_matches('.'), hint));
        Ok(Err(Unsuitable::KeyFails))
    }

    /// Up to `wanted` questions on distinct instances, and at least one. They are handed over one by one.
    pub fn each(
        &mut self,
        wanted: usize,
        seed: u64,
        host: &mut Host,
        mut take: impl FnMut(Posed, &mut Host) -> Result<(), Error>,
    ) -> Result<usize, Error> {
        let mut made = 0;
        let mut seen = HashSet::new();
        let mut unsuitable = None;
        let mut shown = HashSet::new();
        for factor in OVERSAMPLING {
            let asked = (wanted * factor).min(generate::MAX_INSTANCES);
            let choices = self.choices(asked, seed, wanted > 1, host)?;
            let is_all = choices.len() < asked;
            for choice in choices.into_iter().filter(|choice| seen.insert(choice.clone())) {
                match self.tried(choice, seed.wrapping_add(made as u64), host)? {
                    Ok(posed) if posed.is_hidden_twin(&mut shown) => continue,
                    Ok(posed) => take(posed, host)?,
                    Err(why) => {
                        unsuitable = Some(why);
                        *self.left_out.entry(why).or_default() += 1;
                        if made == 0 && self.left_out.get(&Unsuitable::KeyFails) == Some(&MAX_FAILED_KEYS) {
                            return Err(self.nothing_suits(why));
                        }
                        continue;
                    }
                }
                made += 1;
                if made == wanted {
                    return Ok(made);
                }
            }
            if is_all {
                break;
            }
        }
        match unsuitable.filter(|_| made == 0) {
            Some(why) => Err(self.nothing_suits(why)),
            None => Ok(made),
        }
    }

    fn nothing_suits(&self, why: Unsuitable) -> Error {
        let general = || self.exercise.problem("kind", "No instance suits this question", why.sentence());
        self.failed_key.clone().unwrap_or_else(general).into()
    }

    pub fn pose(&mut self, seed: u64, host: &mut Host) -> Result<Posed, Error> {
        let mut first = None;
        self.each(1, seed, host, |posed, _| {
            first = Some(posed);
            Ok(())
        })?;
        first.ok_or_else(|| {
            self.exercise.problem("kind", "This exercise has no instance", "Loosen its annotations.").into()
        })
    }

    /// The question on one instance, or why that does not suit it.
    pub fn on(&self, choice: Choice, seed: u64, host: &mut Host) -> Result<Result<Posed, &'static str>, Error> {
        Ok(self.suited(choice, seed, host)?.map_err(Unsuitable::sentence))
    }

    fn suited(&self, choice: Choice, seed: u64, host: &mut Host) -> Result<Result<Posed, Unsuitable>, Error> {
        let exercise = self.exercise;
        let header = &self.exercise.header;
        let pattern = self.pattern();
        let Some(literals) = pattern.values(&choice).map(|values| pattern.literals(&values)) else {
            return Ok(Err(Unsuitable::ExerciseChanged));
        };
        let source = pattern.fill(&literals);
        let (ask, subject) = match &self.origin {
            Origin::Pattern(_) => ((self.abilities.proofs)(exercise, source, host)?, None),
            Origin::Skeleton(skeleton) => {
                let subject = std::rc::Rc::new(Subject::new(skeleton, source)?);
                let Some(behaviour) = subject.behaviour(None) else { return Ok(Err(Unsuitable::RunTooLong)) };
                let setting = Setting {
                    exercise,
                    skeleton,
                    subject: subject.clone(),
                    is_silent_by_chance: self.is_silent_by_chance(skeleton, &behaviour, host)?,
                    behaviour,
                    literals: literals.clone(),
                    random: Random::new(seed, 5),
                };
                match kinds::running_task(setting) {
                    Ok(ask) => (ask, Some(subject)),
                    Err(Unfit::Instance(why)) => return Ok(Err(why)),
                    Err(Unfit::Exercise(problem)) => return Err(problem.into()),
                }
            }
        };
        let Ask { kind, task: text, exhibit, code, focus, form, tip, solution, judge } = ask;
        let prompt = markup::parse_if_able(&header.prompt);
        let question = Question {
            title: exercise.title.clone(),
            kind,
            unread_prompt: prompt.is_none().then(|| header.prompt.clone()),
            prompt: prompt.unwrap_or_default(),
            task: text,
            exhibit,
            code,
            language: exercise.language,
            focus,
            form,
            hints: header.hints.iter().cloned().chain([tip.into()]).collect(),
            solution,
            run: subject.as_ref().and_then(|subject| subject.runnable()),
            suggestions: (kind == Kind::Invariant && header.suggestions != Some(false))
                .then(|| pattern.fill(&literals)),
            choice,
        };
        let posed = Posed { question, literals, task: judge, subject };
        let band = header.min_steps.unwrap_or(0)..=header.max_steps.unwrap_or(usize::MAX);
        let fits = (header.min_steps, header.max_steps) == (None, None)
            || posed.subject.is_none()
            || band.contains(&posed.steps());
        Ok(if fits { Ok(posed) } else { Err(Unsuitable::RunOutsideBand) })
    }
}
