//! Applies the rules to a method's commands, and keeps the tree of their applications.

use super::{
    derivation::{Basis, Derivation, Rule},
    rules::{Annotations, Judgement, States, Translated},
    tail_jumps::{jump_refused, without_jumps},
};
use crate::logic::{Term, Terms};
use crate::prove::ir::{Command, GoalId, Ground, Kind, KnownCall, Loop, Lowered, Role};
use crate::syntax::{Diagnostic, Span};
use std::collections::BTreeSet;

/// A longer sequence is split in the middle, which keeps the tree shallow and the formulas small.
const MAX_NESTED_SEQUENCE: usize = 8;

/// What has to hold for an expression to have a value.
type Checks = Vec<(GoalId, Term)>;

pub(super) struct Deriver<'d> {
    pub states: States<'d>,
    pub lowered: &'d Lowered,
}

pub(super) type Derived = Result<Derivation, Diagnostic>;

/// The derivation for a method's body.
pub fn derive(lowered: &Lowered, terms: &mut Terms) -> Result<Derivation, Diagnostic> {
    let mut states = States(terms);
    // Where the body starts, each variable still has its first value.
    let at_start = lowered.first_values.iter().map(|(x, ghost)| (states.old(*ghost), states.old(*x))).collect();
    let mut deriver = Deriver { states, lowered };
    let mut root = deriver.command(&lowered.body)?;
    let unsure_starts = lowered.gaps.iter().filter(|gap| matches!(gap, Ground::Initializer(_)));
    for ground in unsure_starts {
        root.basis.safety.insert(*ground);
        root.basis.ending.insert(*ground);
        for judgement in [&mut root.raw, &mut root.simple] {
            judgement.h = Term::FALSE;
            judgement.termination = Term::FALSE;
        }
    }
    root.basis.gaps.extend(&lowered.gaps);
    if !lowered.first_values.is_empty() {
        for judgement in [&mut root.raw, &mut root.simple] {
            for formula in [&mut judgement.relation, &mut judgement.h, &mut judgement.termination] {
                *formula = deriver.states.substitute(*formula, &at_start);
            }
        }
        root.simple = deriver.states.simplified(&root.simple);
    }
    Ok(root)
}

/// A call ends only as far as that is known of the method which it calls.
fn as_call(mut derivation: Derivation, call: &KnownCall) -> Derivation {
    for judgement in [&mut derivation.raw, &mut derivation.simple] {
        judgement.termination = match call.ending {
            None => Term::TRUE,
            Some(Ground::CallEnds(_)) => judgement.h,
            Some(_) => Term::FALSE,
        };
    }
    Derivation { basis: Basis::of_call(call), ..derivation }
}

/// The checks at the start, and the rest.
fn leading_checks(commands: &[Command]) -> (Vec<(GoalId, Term)>, &[Command]) {
    let checks: Vec<_> = commands
        .iter()
        .map_while(|command| if let Kind::Check(goal, holds) = command.kind { Some((goal, holds)) } else { None })
        .collect();
    let rest = &commands[checks.len()..];
    (checks, rest)
}

impl Deriver<'_> {
    /// Applies a rule to the raw premises, and again to the simplified ones.
    fn apply(
        &mut self,
        rule: Rule,
        span: Span,
        premises: Vec<Derivation>,
        conclude: impl Fn(&mut States, &[&Judgement]) -> Judgement,
    ) -> Derivation {
        let raw = conclude(&mut self.states, &premises.iter().map(|premise| &premise.raw).collect::<Vec<_>>());
        let simple = conclude(&mut self.states, &premises.iter().map(|premise| &premise.simple).collect::<Vec<_>>());
        let basis = Basis::of(&rule, &premises);
        Derivation { rule, span, role: Role::Inner, raw, simple: self.states.simplified(&simple), premises, basis }
    }

    fn translate(&mut self, checks: &[(GoalId, Term)], term: Term) -> Translated {
        let defined = self.states.conjunction(checks.iter().map(|(_, holds)| *holds));
        Translated { term: self.states.before(term), defined: self.states.before(defined) }
    }

    pub fn command(&mut self, command: &Command) -> Derived {
        let mut derivation = self.guarded(Vec::new(), command)?;
        let is_inside = |gap: &&Ground| gap.span().is_some_and(|span| command.span.contains(span));
        match command.role {
            Role::Contract(call) => derivation = as_call(derivation, &self.lowered.calls[call]),
            Role::Stated if self.lowered.calls.iter().all(|call| call.span != command.span) => {
                derivation.basis.relation.insert(Ground::Assumption(command.span));
            }
            Role::Statement => derivation.basis.gaps.extend(self.lowered.gaps.iter().filter(is_inside)),
            _ => {}
        }
        Ok(if command.role == Role::Inner {
            derivation
        } else {
            Derivation { role: command.role, span: command.span, ..derivation }
        })
    }

    /// `checks` belong to the expression of an assignment or a conditional.
    fn guarded(&mut self, checks: Vec<(GoalId, Term)>, command: &Command) -> Derived {
        let span = command.span;
        let axiom = |deriver: &mut Self, rule, frame: &[Term], relation, h| {
            let relation = deriver.states.before(relation);
            let h = deriver.states.before(h);
            Ok(deriver.apply(rule, span, Vec::new(), |states, _| states.axiom(frame.iter().copied(), relation, h)))
        };
        match &command.kind {
            Kind::Assign(x, value) => {
                let e = self.translate(&checks, *value);
                Ok(self.apply(Rule::Assignment(checks), span, Vec::new(), |states, _| states.assignment(*x, e)))
            }
            Kind::If(condition, yes, no) => self.conditional(checks, *condition, yes, no, span),
            Kind::Havoc(variables) => axiom(self, Rule::Havoc, variables, Term::TRUE, Term::TRUE),
            Kind::Assume(fact) => axiom(self, Rule::Assumption, &[], *fact, Term::TRUE),
            Kind::Check(goal, holds) => {
                // A user's assertion is a lemma for what follows.
                let lemma = if self.lowered.goals[goal.0].duty == crate::program::Duty::Assertion {
                    *holds
                } else {
                    Term::TRUE
                };
                axiom(self, Rule::Check(*goal, *holds), &[], lemma, *holds)
            }
            Kind::Sequence(all) if !all.is_empty() => self.sequence(all, span),
            Kind::Sequence(_) | Kind::Point(_) => axiom(self, Rule::Skip, &[], Term::TRUE, Term::TRUE),
            Kind::Scope(variables, body) => {
                let xs = variables.iter().copied().collect();
                let body = self.block_body(variables, body)?;
                Ok(self.apply(Rule::Block, span, vec![body], |states, c| states.block(&xs, c[0])))
            }
            Kind::Loop(index) => self.repetition(*index),
            Kind::Labelled(target, body) => self.command(&without_jumps(body, *target, &self.lowered.loops)?),
            Kind::Jump(_) | Kind::Try { .. } => Err(jump_refused(span)),
        }
    }

    /// The rule for blocks already gives a new variable any value.
    fn block_body(&mut self, variables: &[Term], body: &Command) -> Derived {
        let declares = |command: &Command| match &command.kind {
            Kind::Havoc(own) => command.role == Role::Statement && own.iter().all(|x| variables.contains(x)),
            _ => false,
        };
        match &body.kind {
            Kind::Sequence(all) if all.len() > 1 && declares(&all[0]) => self.sequence(&all[1..], body.span),
            _ => self.command(body),
        }
    }

    fn widened(&mut self, premises: [Derivation; 2]) -> Vec<Derivation> {
        let frame: BTreeSet<Term> = &premises[0].raw.frame | &premises[1].raw.frame;
        let widen = |premise: Derivation| match premise.raw.frame == frame {
            true => premise,
            false => self.apply(Rule::Frame, premise.span, vec![premise], |states, c| states.frame_rule(c[0], &frame)),
        };
        premises.into_iter().map(widen).collect()
    }

    pub fn then(&mut self, first: Derivation, second: Derivation) -> Derivation {
        let span = Span { start: first.span.start.min(second.span.start), end: first.span.end.max(second.span.end) };
        let premises = self.widened([first, second]);
        self.apply(Rule::Sequence, span, premises, |states, c| states.sequence(c[0], c[1]))
    }

    fn sequence(&mut self, all: &[Command], span: Span) -> Derived {
        match (all, leading_checks(all)) {
            ([only], _) => self.command(only),
            (_, (checks, [last @ Command { kind: Kind::Assign(..) | Kind::If(..), role: Role::Inner, .. }]))
                if all[0].role == Role::Inner =>
            {
                self.guarded(checks, &Command { span, ..last.clone() })
            }
            _ => {
                let (first, second) = all.split_at(if all.len() > MAX_NESTED_SEQUENCE { all.len() / 2 } else { 1 });
                let first = self.sequence(first, span)?;
                let second = self.sequence(second, span)?;
                Ok(self.then(first, second))
            }
        }
    }

    fn conditional(
        &mut self,
        checks: Vec<(GoalId, Term)>,
        condition: Term,
        yes: &Command,
        no: &Command,
        span: Span,
    ) -> Derived {
        let e = self.translate(&checks, condition);
        let yes = self.command(yes)?;
        let rule = Rule::Conditional(checks, condition);
        if no.is_nothing() {
            return Ok(self.apply(rule, span, vec![yes], |states, c| states.one_sided_conditional(e, c[0])));
        }
        let premises = [yes, self.command(no)?];
        let premises = self.widened(premises);
        Ok(self.apply(rule, span, premises, |states, c| states.conditional(e, c[0], c[1])))
    }

    /// The checks of a loop's condition. Anything else in it would be an effect.
    pub fn test_of(&self, repeat: &Loop) -> Result<(Checks, Vec<Term>), Diagnostic> {
        if let Some(span) = repeat.long_measure {
            let title = "The calculus has no rule for a `decreases` with several terms";
            return Err(Diagnostic::new(span, title, "Verify the program with the method wp."));
        }
        let mut checks = Vec::new();
        let mut facts = Vec::new();
        for command in
            if let Kind::Sequence(all) = &repeat.test.kind { &all[..] } else { std::slice::from_ref(&repeat.test) }
        {
            match command.kind {
                Kind::Check(goal, holds) => checks.push((goal, holds)),
                Kind::Assume(fact) => facts.push(fact),
                _ => {
                    return Err(Diagnostic::new(
                        repeat.test.span,
                        "The calculus has no rule for a loop condition that calls or assigns",
                        "Use the method wp.",
                    ));
                }
            }
        }
        Ok((checks, facts))
    }

    fn repetition(&mut self, index: usize) -> Derived {
        let repeat = &self.lowered.loops[index];
        let checks = self.test_of(repeat)?.0;
        let e = self.translate(&checks, repeat.guard);
        let mut body = self.command(&repeat.body)?;
        if !repeat.update.is_nothing() {
            let update = self.command(&repeat.update)?;
            body = self.then(body, update);
        }
        let frame: BTreeSet<Term> = &body.raw.frame | &repeat.modified.iter().copied().collect();
        if body.raw.frame != frame {
            body = self.apply(Rule::Frame, body.span, vec![body], |states, c| states.frame_rule(c[0], &frame));
        }
        let on_entry = repeat.on_entry.iter().map(|(ghost, value)| (*ghost, self.states.before(*value))).collect();
        let relating = |states: &mut States, formula: Term| {
            let formula = states.substitute(formula, &on_entry);
            states.in_state(formula, &frame)
        };
        // The invariant also has what the loop is known to leave alone, such as the arrays that it does not write.
        let kept = self.command(&repeat.forget)?.simple.relation;
        let stated = self.states.conjunction(repeat.invariants.iter().map(|invariant| invariant.formula));
        let stated = relating(&mut self.states, stated);
        let measure = repeat.measure.as_ref().map(|it| relating(&mut self.states, it.term));
        let invariant = self.states.and(stated, kept);
        let basis = Basis::of_loop(repeat, !checks.is_empty(), &body);
        let derivation = self.apply(Rule::Loop(index), repeat.span, vec![body], |states, c| {
            states.repetition(e, Annotations { invariant, measure }, c[0])
        });
        Ok(Derivation { basis, ..derivation })
    }
}
