//! A tree of rule applications, and what the formulas of each rest on.

use super::rules::Judgement;
use crate::logic::Term;
use crate::prove::ir::{GoalId, Ground, Grounds, KnownCall, Loop, Qualified, Role};
use crate::syntax::Span;

#[derive(Clone, Debug)]
pub enum Rule {
    Skip,
    /// With what has to hold for its expression to have a value.
    Assignment(Vec<(GoalId, Term)>),
    /// The variables get any values, as in a call that is known by its contract.
    Havoc,
    Assumption,
    Check(GoalId, Term),
    Frame,
    Block,
    Sequence,
    /// Has one premise or two.
    Conditional(Vec<(GoalId, Term)>, Term),
    Loop(usize),
}

#[derive(Clone, Debug)]
pub struct Derivation {
    pub rule: Rule,
    pub span: Span,
    pub role: Role,
    /// As the rules give it. What is shown, or used as a key, comes from [`Self::claims`].
    pub raw: Judgement,
    pub simple: Judgement,
    pub premises: Vec<Derivation>,
    pub(super) basis: Basis,
}

impl Rule {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Skip => "skip",
            Self::Assignment(_) => "assignment",
            Self::Havoc => "any value",
            Self::Assumption => "assumption",
            Self::Check(..) => "obligation",
            Self::Frame => "frame",
            Self::Block => "block",
            Self::Sequence => "sequence",
            Self::Conditional(..) => "conditional",
            Self::Loop(_) => "loop",
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Basis {
    pub relation: Grounds,
    pub safety: Grounds,
    pub ending: Grounds,
    /// What the command changes outside the frame.
    pub gaps: Grounds,
}

/// The formulas of a judgement, each with how far it can be believed. The relation and the termination condition speak
/// of the states that meet the side condition.
#[derive(Clone, Debug)]
pub struct Claims {
    pub relation: Qualified,
    pub side_condition: Qualified,
    pub termination: Qualified,
}

impl Basis {
    pub fn of(rule: &Rule, premises: &[Derivation]) -> Self {
        let all = |part: fn(&Basis) -> &Grounds| premises.iter().flat_map(|it| part(&it.basis)).copied().collect();
        let mut basis = Self {
            relation: all(|it| &it.relation),
            safety: all(|it| &it.safety),
            ending: all(|it| &it.ending),
            gaps: all(|it| &it.gaps),
        };
        // The second command's conditions are carried back through the first one's relation.
        if let (Rule::Sequence, [first, second]) = (rule, premises) {
            basis.safety.extend(first.basis.relation.iter().filter(|_| second.simple.h != Term::TRUE));
            basis.ending.extend(first.basis.relation.iter().filter(|_| second.simple.termination != Term::TRUE));
        }
        basis
    }

    pub fn of_loop(repeat: &Loop, test_can_fail: bool, body: &Derivation) -> Self {
        let span = repeat.span;
        let invariant = (!repeat.invariants.is_empty()).then_some(Ground::Invariant(span));
        let can_fail = test_can_fail || body.simple.h != Term::TRUE || !body.basis.safety.is_empty();
        let may_not_end = body.simple.termination != Term::TRUE || !body.basis.ending.is_empty();
        let ending = match repeat.measure {
            Some(_) => vec![Some(Ground::Measure(span)), may_not_end.then_some(Ground::TurnsEnd(span))],
            None => vec![Some(Ground::NoMeasure(span))],
        };
        Self {
            relation: [invariant.unwrap_or(Ground::NoInvariant(span))].into(),
            safety: invariant.into_iter().chain(can_fail.then_some(Ground::SafeTurns(span))).collect(),
            ending: ending.into_iter().flatten().collect(),
            gaps: body.basis.gaps.clone(),
        }
    }

    pub fn of_call(call: &KnownCall) -> Self {
        let safety = match call.known_by {
            Ground::NativeCall(_) => None,
            Ground::OpaqueCall(span) => Some(Ground::SafeCall(span)),
            contract => Some(contract),
        };
        Self {
            relation: [call.known_by].into(),
            safety: safety.into_iter().collect(),
            ending: call.ending.into_iter().collect(),
            gaps: Grounds::new(),
        }
    }
}

impl Derivation {
    pub fn claims(&self) -> Claims {
        self.claims_of(&self.simple)
    }

    /// As the rules give them.
    pub fn raw_claims(&self) -> Claims {
        self.claims_of(&self.raw)
    }

    fn claims_of(&self, judgement: &Judgement) -> Claims {
        let Basis { relation, safety, ending, gaps } = &self.basis;
        Claims {
            relation: Qualified::covering(judgement.relation, relation | gaps),
            side_condition: Qualified::ensuring(judgement.h, safety.clone()),
            termination: Qualified::ensuring(judgement.termination, ending.clone()),
        }
    }

    /// What the relations in this tree rest on, also inside its loops.
    pub(crate) fn all_grounds(&self) -> Grounds {
        let inner = self.premises.iter().flat_map(Self::all_grounds);
        inner.chain(self.basis.relation.iter().copied()).collect()
    }
}
