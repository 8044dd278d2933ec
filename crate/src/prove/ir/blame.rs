//! Why an obligation can fail in a proof although no run was found that breaks it.

use super::{Command, GoalId, Jump, Kind, Loop, Lowered, Role};
use crate::syntax::Span;

/// What else lies between a state that is shown and the obligation that fails.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    /// A call, which is known only by its contract.
    Call(Span),
    /// A loop, which is known only by its invariant.
    Loop(Span),
    /// The real run from these inputs overflows here, and the proof's integers do not.
    Overflow(Span),
    /// The obligation is about a calculation with constants, which wraps around in every run.
    Constant,
}

fn ends_a_turn(repeat: &Loop, goal: GoalId) -> bool {
    repeat.invariants.iter().any(|invariant| invariant.kept == goal)
        || repeat.measure.as_ref().is_some_and(|measure| [measure.bounded, measure.decreases].contains(&goal))
}

impl Lowered {
    fn has_goal(&self, command: &Command, goal: GoalId) -> bool {
        match command.kind {
            Kind::Check(own, _) | Kind::Jump(Jump::Throw(_, own)) => own == goal,
            Kind::Loop(index) => self.loops[index].invariants.iter().any(|invariant| invariant.on_entry == goal),
            _ => false,
        }
    }

    /// The last call or loop before the goal, and after the head of the loop `since`.
    pub(crate) fn stand_in_before(&self, goal: GoalId, since: Option<usize>) -> Option<Cause> {
        let turn = since.map(|index| &self.loops[index]).filter(|repeat| ends_a_turn(repeat, goal));
        let mut commands = Vec::new();
        for part in turn.map_or(self.parts(), Loop::parts) {
            part.walk(&self.loops, &mut |command| commands.push(command));
        }
        let end = commands.iter().position(|command| self.has_goal(command, goal)).unwrap_or(commands.len());
        let earlier = commands[..end].iter().rev();
        let mut between =
            earlier.take_while(|command| !matches!(command.kind, Kind::Loop(index) if since == Some(index)));
        between.find_map(|command| match (&command.kind, command.role) {
            // A precondition is checked before the call has any effect.
            (_, Role::Contract(_)) if command.any(&self.loops, |inner| self.has_goal(inner, goal)) => None,
            (_, Role::Contract(index)) => Some(Cause::Call(self.calls[index].span)),
            (Kind::Loop(index), _) => Some(Cause::Loop(self.loops[*index].span)),
            _ => None,
        })
    }
}
