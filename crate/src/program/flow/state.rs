//! What is known about the variables at one point.

use crate::program::{FieldId, LocalId};
use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Variable {
    Local(LocalId),
    Field(FieldId),
}

/// The sets hold the rare cases, so that they stay small and cheap to copy.
#[derive(Clone)]
pub(super) struct State {
    pub reachable: bool,
    /// Locals that may lack a value.
    unassigned: BTreeSet<Variable>,
    /// Final fields that surely have one. `None` where no run arrives.
    assigned_fields: Option<BTreeSet<Variable>>,
    /// Final variables that may have a value.
    pub used_up: BTreeSet<Variable>,
}

impl State {
    pub fn start() -> Self {
        Self { reachable: true, assigned_fields: Some(BTreeSet::new()), ..Self::unreachable() }
    }

    pub fn unreachable() -> Self {
        Self { reachable: false, unassigned: BTreeSet::new(), assigned_fields: None, used_up: BTreeSet::new() }
    }

    /// The state in a branch that a constant rules out: javac calls it reachable, yet everything holds in it.
    pub fn ruled_out(&self) -> Self {
        Self { reachable: self.reachable, ..Self::unreachable() }
    }

    pub fn join(&mut self, other: &Self) {
        self.reachable |= other.reachable;
        self.unassigned.extend(&other.unassigned);
        self.used_up.extend(&other.used_up);
        match (&mut self.assigned_fields, &other.assigned_fields) {
            (Some(own), Some(theirs)) => own.retain(|field| theirs.contains(field)),
            (own @ None, theirs) => own.clone_from(theirs),
            (Some(_), None) => {}
        }
    }

    /// Continues with a `finally` block that ends in the state `after`.
    pub fn then(&mut self, after: &Self) {
        self.reachable &= after.reachable;
        self.unassigned.retain(|variable| after.unassigned.contains(variable));
        self.used_up.extend(&after.used_up);
        match (&mut self.assigned_fields, &after.assigned_fields) {
            (Some(own), Some(theirs)) => own.extend(theirs),
            (own, _) => *own = None,
        }
    }

    pub fn declare(&mut self, local: LocalId) {
        self.unassigned.insert(Variable::Local(local));
        self.used_up.remove(&Variable::Local(local));
    }

    pub fn assign(&mut self, variable: Variable) {
        self.unassigned.remove(&variable);
        if let (Variable::Field(_), Some(fields)) = (variable, &mut self.assigned_fields) {
            fields.insert(variable);
        }
    }

    pub fn is_assigned(&self, variable: Variable) -> bool {
        match variable {
            Variable::Local(_) => !self.unassigned.contains(&variable),
            Variable::Field(_) => self.assigned_fields.as_ref().is_none_or(|fields| fields.contains(&variable)),
        }
    }
}
