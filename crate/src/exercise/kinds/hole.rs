//! Questions about other values for the placeholders. Each value is judged by running it.

use super::{Ask, Asked, Keyed, Setting, Task, counting::subject_of, tick};
use crate::exercise::{
    Field, Form, Graded, Kind, Mark, Question, Style,
    reading::{self, Reading},
    subject::{Aspect, Subject},
};
use crate::generate::{Error, Skeleton};
use crate::program::Type;
use crate::run::Misconception;
use crate::solver::Host;
use crate::syntax::{Diagnostic, Span, quote_char, quote_text};
use num_bigint::BigInt;
use std::rc::Rc;

const OPTIONS: usize = 4;
/// How many other values are tried in the search for right and wrong options.
const DRAWS: usize = 24;
/// How far an answer key looks to each side of the instance's own value.
const MAX_NEIGHBOURS: i32 = 25;
const GAP: &str = "??";

/// What a value has to bring about.
#[derive(Clone)]
enum Goal {
    Result(Aspect, Vec<String>),
    Counts(Vec<u32>, Vec<u64>),
    /// These variables end up equal.
    Agreement(Aspect),
}

impl Goal {
    fn is_met(&self, subject: &Subject, belief: Option<Misconception>) -> bool {
        let values = |aspect: &Aspect| aspect.values(&subject.behaviour(belief)?);
        match self {
            Self::Result(aspect, wanted) => values(aspect).as_ref() == Some(wanted),
            Self::Counts(lines, wanted) => subject.counts(lines, belief).as_ref() == Some(wanted),
            Self::Agreement(aspect) => values(aspect).is_some_and(|all| all.windows(2).all(|pair| pair[0] == pair[1])),
        }
    }
}

/// The positions of the placeholders that the header names, or `default`.
fn chosen_holes(setting: &Setting, default: std::ops::Range<usize>) -> Result<Vec<usize>, Diagnostic> {
    let (named, count) = (&setting.exercise.header.holes, setting.literals.len());
    if count == 0 || named.iter().any(|number| !(1..=count).contains(number)) {
        return Err(setting.exercise.problem(
            "holes",
            format!("This skeleton has {count} placeholders"),
            "`holes` counts them from 1, in source order.",
        ));
    }
    let mut holes: Vec<usize> =
        if named.is_empty() { default.collect() } else { named.iter().map(|number| number - 1).collect() };
    holes.sort_unstable();
    holes.dedup();
    Ok(holes)
}

fn filled(skeleton: &Skeleton, literals: &[String], holes: &[usize], values: &[String]) -> String {
    let mut literals = literals.to_vec();
    holes.iter().zip(values).for_each(|(hole, value)| literals[*hole].clone_from(value));
    skeleton.fill(&literals)
}

fn with_gaps(setting: &Setting, holes: &[usize]) -> (String, Option<Span>) {
    let code = filled(setting.skeleton, &setting.literals, holes, &vec![GAP.into(); holes.len()]);
    let at = code.bytes().zip(setting.subject.source.bytes()).take_while(|(a, b)| a == b).count();
    (code, (holes.len() == 1).then(|| Span::new(at, at + GAP.len())))
}

/// A choice among values, of which some meet the goal and some do not. `with_own` offers the instance's own too.
fn choose_among(
    setting: &mut Setting,
    kind: Kind,
    task: String,
    holes: &[usize],
    goal: Goal,
    with_own: bool,
) -> Result<Ask, &'static str> {
    let own: Vec<String> = holes.iter().map(|hole| setting.literals[*hole].clone()).collect();
    let (mut seen, mut found) = (vec![own.clone()], [Vec::new(), Vec::new()]);
    found[usize::from(goal.is_met(&setting.subject, None))].extend(with_own.then(|| (own, setting.subject.clone())));
    for _ in 0..DRAWS {
        let literals = setting
            .skeleton
            .values(&setting.skeleton.draw(&mut setting.random))
            .map(|values| setting.skeleton.literals(&values))
            .unwrap_or_default();
        let values: Vec<String> = holes.iter().filter_map(|hole| literals.get(*hole).cloned()).collect();
        if found.iter().all(|side| !side.is_empty()) && found[0].len() + found[1].len() >= OPTIONS {
            break;
        }
        if !seen.contains(&values) {
            seen.push(values.clone());
            let Ok(subject) =
                Subject::varied(setting.skeleton, filled(setting.skeleton, &setting.literals, holes, &values))
            else {
                continue;
            };
            let side = &mut found[usize::from(goal.is_met(&subject, None))];
            side.extend((side.len() < OPTIONS - 1).then(|| (values, Rc::new(subject))));
        }
    }
    if found.iter().any(Vec::is_empty) {
        return Err("Some values must be right and some wrong. Choose other `holes`, or other ranges.");
    }
    let mut options: Vec<_> = found.into_iter().flatten().collect();
    setting.random.shuffle(&mut options);
    let form = Form::Choice {
        options: options.iter().map(|(values, _)| values.join(",  ")).collect(),
        multiple: true,
        are_code: true,
    };
    let key = move |belief| Some(options.iter().map(|(_, subject)| tick(goal.is_met(subject, belief))).collect());
    let (code, focus) = with_gaps(setting, holes);
    Ok(Ask {
        code,
        focus,
        ..setting.ask(
            kind,
            task,
            form,
            "Work out how the result depends on the values, before you try them one by one.",
            Keyed(key),
        )
    })
}

pub(super) fn same_result(setting: &mut Setting) -> Asked {
    let (holes, aspect) = (chosen_holes(setting, 0..setting.literals.len())?, setting.aspect());
    let result = aspect.require_values(&setting.behaviour, setting.exercise)?;
    let order = if holes.len() > 1 { ", in order," } else { "" };
    Ok(match &setting.exercise.header.variables[..] {
        names @ [_, _, ..] => {
            let task = format!("With which values for `??`{order} do `{}` end up the same?", names.join("` and `"));
            choose_among(setting, Kind::Same, task, &holes, Goal::Agreement(aspect), true)
        }
        _ => {
            let own = holes.iter().map(|hole| &*setting.literals[*hole]).collect::<Vec<_>>().join(",  ");
            let task = format!("Which values for `??`{order} leave {} the same as with this?", aspect.noun());
            choose_among(setting, Kind::Same, task, &holes, Goal::Result(aspect, result), false)
                .map(|ask| Ask { exhibit: Some(own), ..ask })
        }
    })
}

struct Gap {
    skeleton: Rc<Skeleton>,
    literals: Vec<String>,
    hole: usize,
    goal: Goal,
    /// The instance's own value.
    own: Reading,
}

/// A value as an expression of this type.
fn spelt(value: &Reading, ty: Type, in_java: bool) -> Option<String> {
    let units = |text: &str| text.encode_utf16().collect::<Vec<_>>();
    Some(match (value, ty) {
        (Reading::Integer(number), Type::LONG) if in_java => format!("{number}L"),
        (Reading::Integer(number), Type::INT | Type::LONG) => number.to_string(),
        (Reading::Truth(truth), Type::BOOLEAN) => truth.to_string(),
        (Reading::Text(text, _), Type::STRING) => quote_text(&units(text)),
        (Reading::Text(text, _), Type::CHAR) if units(text).len() == 1 => quote_char(units(text)[0]),
        (Reading::List(all), _) => {
            let elements = all
                .iter()
                .map(|element| spelt(element, ty.element()?, in_java))
                .collect::<Option<Vec<_>>>()?
                .join(", ");
            if in_java { format!("new {ty} {{{elements}}}") } else { format!("[{elements}]") }
        }
        _ => return None,
    })
}

impl Gap {
    fn with(&self, answer: &str) -> Result<Subject, String> {
        let (ty, in_java) = (
            self.skeleton.program.holes[self.hole].shape.ty(),
            self.skeleton.program.language == crate::program::Language::Java,
        );
        let value = self
            .own
            .alike(&reading::plain(answer))
            .ok()
            .filter(|_| !answer.trim().is_empty())
            .and_then(|value| spelt(&value, ty, in_java));
        let source = filled(
            &self.skeleton,
            &self.literals,
            &[self.hole],
            &[value.ok_or_else(|| format!("Please enter one value of the type `{ty}`."))?],
        );
        Subject::varied(&self.skeleton, source)
            .map_err(|problems| format!("With this value the program does not compile. {}.", problems[0].title))
    }
}

impl Task for Gap {
    fn judge(&self, _: &Question, answer: &[String], _: &mut Host) -> Result<Graded, Error> {
        let subject = match self.with(&answer[0]) {
            Ok(subject) if self.goal.is_met(&subject, None) => return Ok(Graded::whole(Mark::Right, "")),
            Ok(subject) => subject,
            Err(message) => return Ok(Graded::whole(Mark::Unreadable, message)),
        };
        let instead = match &self.goal {
            Goal::Counts(lines, _) => subject
                .counts(lines, None)
                .map(|counts| counts.iter().map(u64::to_string).collect::<Vec<_>>().join(", ")),
            Goal::Result(aspect, _) | Goal::Agreement(aspect) => {
                subject.behaviour(None).and_then(|it| aspect.values(&it)).map(|values| aspect.describe(&values).1)
            }
        };
        let shortened =
            |text: String| text.trim().replace('`', "'").replace('\n', " ⏎ ").chars().take(120).collect::<String>();
        Ok(Graded::whole(
            Mark::Wrong,
            instead.map_or("With your value, the program does not finish normally.".into(), |text| {
                format!("Your value gives `{}`.", shortened(text))
            }),
        ))
    }

    fn completed_by(&self, answer: &[String]) -> Option<Subject> {
        self.with(&answer[0]).ok()
    }

    fn alternatives(&self) -> Option<String> {
        let Reading::Integer(own) = &self.own else { return None };
        let is_right = |value: &BigInt| self.with(&value.to_string()).is_ok_and(|it| self.goal.is_met(&it, None));
        let [low, high] = [-1, 1].map(|direction| {
            let neighbours = (1..=MAX_NEIGHBOURS).map(|distance| own + direction * distance);
            neighbours.take_while(is_right).last().unwrap_or(own.clone())
        });
        (low != high).then(|| format!("Each value from {low} to {high} is right."))
    }

    fn explains(&self, _: &Question, answer: &[String], _: &Graded, belief: Misconception) -> bool {
        self.with(&answer[0]).is_ok_and(|subject| self.goal.is_met(&subject, Some(belief)))
    }
}

pub(super) fn ask(setting: &mut Setting) -> Asked {
    let (holes, lines, aspect) = (chosen_holes(setting, 0..1)?, setting.lines()?, setting.aspect());
    let (goal, wish, exhibit) = match setting.subject.counts(&lines, None).filter(|counts| !counts.is_empty()) {
        Some(counts) => {
            let each = lines.iter().zip(&counts).map(|(line, count)| {
                format!("{} run exactly {count} time{}", subject_of(setting, *line), if *count == 1 { "" } else { "s" })
            });
            let wish = each.collect::<Vec<_>>().join(" and ");
            (Goal::Counts(lines, counts), wish, None)
        }
        None => {
            let result = aspect.require_values(&setting.behaviour, setting.exercise)?;
            let (verb, exhibit) = aspect.describe(&result);
            (Goal::Result(aspect, result), format!("the program {verb}"), Some(exhibit))
        }
    };
    if setting.exercise.header.choices || holes.len() > 1 {
        return Ok(choose_among(
            setting,
            Kind::Hole,
            format!("Which values for `??` make {wish}?"),
            &holes,
            goal,
            true,
        )
        .map(|ask| Ask { exhibit, ..ask }));
    }
    let (own, (code, focus)) = (setting.literals[holes[0]].clone(), with_gaps(setting, &holes));
    let value = own.strip_prefix("new ").and_then(|rest| rest.get(rest.find('{')?..)).unwrap_or(&own);
    let gap = Gap {
        skeleton: setting.skeleton.clone(),
        literals: setting.literals.clone(),
        hole: holes[0],
        goal,
        own: Reading::shown(value),
    };
    let (form, tip) = (
        Form::Fields(vec![Field::new("`??` =", Style::Value)]),
        "Try a small value, and see in which direction the result moves when you change it.",
    );
    Ok(Ok(Ask {
        code,
        focus,
        exhibit,
        solution: vec![value.into()],
        ..setting.ask(Kind::Hole, format!("Give a value for `??` that makes {wish}."), form, tip, gap)
    }))
}
