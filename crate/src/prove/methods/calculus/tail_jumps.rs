//! Rewrites `if (c) return a; rest` as `if (c) result = a else rest`, so that such a method has no jumps.

use crate::program::Target;
use crate::prove::ir::{Command, Jump, Kind, Loop};
use crate::syntax::{Diagnostic, Span};

pub(super) fn jump_refused(span: Span) -> Diagnostic {
    let hint = "Its rules know only a `return` that ends a branch. The methods wp, sp and symbolic know all jumps.";
    Diagnostic::new(span, "The calculus has no rule for a jump or an exception", hint)
}

pub(super) fn without_jumps(command: &Command, target: Target, loops: &[Loop]) -> Result<Command, Diagnostic> {
    Rewriter { target, loops }.followed_by(command, &[])
}

struct Rewriter<'r> {
    target: Target,
    loops: &'r [Loop],
}

impl Rewriter<'_> {
    fn is_exit(&self, command: &Command) -> bool {
        matches!(command.kind, Kind::Jump(jump) if jump == Jump::Break(self.target))
    }

    fn may_exit(&self, command: &Command) -> bool {
        command.any(self.loops, |inner| self.is_exit(inner))
    }

    fn always_exits(&self, command: &Command) -> bool {
        match &command.kind {
            Kind::Sequence(all) => all.iter().any(|inner| self.always_exits(inner)),
            Kind::Scope(_, body) => self.always_exits(body),
            Kind::If(_, yes, no) => self.always_exits(yes) && self.always_exits(no),
            _ => self.is_exit(command),
        }
    }

    /// The command, with `rest` wherever it does not exit.
    fn followed_by(&self, command: &Command, rest: &[Command]) -> Result<Command, Diagnostic> {
        let span = command.span;
        let rest = if self.always_exits(command) { &[] } else { rest };
        let kind = match &command.kind {
            _ if !self.may_exit(command) && rest.is_empty() => return Ok(command.clone()),
            _ if !self.may_exit(command) => return self.all(&[std::slice::from_ref(command), rest].concat(), span),
            Kind::Jump(_) => Kind::Sequence(Vec::new()),
            Kind::Sequence(all) => {
                return Ok(self.all(&[all, rest].concat(), span)?.with_role_of(command, rest.is_empty()));
            }
            Kind::Scope(variables, body) => Kind::Scope(variables.clone(), Box::new(self.followed_by(body, rest)?)),
            Kind::Labelled(inner, body) => return self.followed_by(&without_jumps(body, *inner, self.loops)?, rest),
            // Where both sides can go on, the rest would have to be written twice.
            Kind::If(condition, yes, no) if rest.is_empty() || self.always_exits(yes) || self.always_exits(no) => {
                Kind::If(*condition, Box::new(self.followed_by(yes, rest)?), Box::new(self.followed_by(no, rest)?))
            }
            _ => return Err(jump_refused(span)),
        };
        Ok(Command::new(kind, span).with_role_of(command, rest.is_empty()))
    }

    fn all(&self, commands: &[Command], span: Span) -> Result<Command, Diagnostic> {
        let (plain, rest) =
            commands.split_at(commands.iter().position(|command| self.may_exit(command)).unwrap_or(commands.len()));
        let last = rest.split_first().map(|(first, rest)| self.followed_by(first, rest)).transpose()?;
        Ok(Command::sequence(plain.iter().cloned().chain(last.filter(|last| !last.is_nothing())).collect(), span))
    }
}

impl Command {
    /// A statement that has taken in what follows it is that statement no more.
    fn with_role_of(self, original: &Command, is_alone: bool) -> Self {
        if is_alone && original.role != crate::prove::ir::Role::Inner {
            Self { role: original.role, span: original.span, ..self }
        } else {
            self
        }
    }
}
