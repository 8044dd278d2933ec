//! Exceptions that a contract allows: what the method has to show when it throws one, and what its caller learns.

use super::{Lowerer, Lowering};
use crate::logic::{Sort, Term};
use crate::program::{Contract, Duty, ExceptionClass};
use crate::prove::ir::{Command, Jump, Kind, Role};
use crate::syntax::Span;
use std::collections::BTreeSet;

impl Lowerer<'_> {
    /// The body with a handler for each class that may escape, and the term that tells whether one has.
    pub(super) fn with_signals_checked(&mut self, body: Command, contract: &Contract) -> Lowering<(Command, Term)> {
        if self.handlers.is_empty() {
            return Ok((body, Term::FALSE));
        }
        let span = body.span;
        let mut thrown = BTreeSet::new();
        body.walk(&self.loops, &mut |command| {
            if let Kind::Jump(Jump::Throw(class, _)) = command.kind {
                thrown.extend(contract.can_throw(class).then_some(class));
            }
        });
        let has_thrown = self.terms.fresh("thrown", Sort::BOOL);
        let mut catches = Vec::new();
        // A class comes after its ancestors in their order, and has to be caught before them.
        for class in thrown.into_iter().rev() {
            let handler = self.collect(span, |lowerer| {
                for condition in contract.conditions_for(class) {
                    let holds = lowerer.formula(condition)?;
                    lowerer.oblige(holds, Duty::Signals, condition.span);
                }
                lowerer.emit(Kind::Assign(has_thrown, Term::TRUE), span);
                Ok(())
            })?;
            catches.push((vec![class], handler));
        }
        let parts = [Kind::Assign(has_thrown, Term::FALSE), Kind::Try { body: Box::new(body), catches, finally: None }];
        Ok((Command::sequence(parts.map(|kind| Command::new(kind, span)).into(), span), has_thrown))
    }

    /// The classes that a callee can throw, as far as anything here tells them apart, each with what then holds.
    pub(super) fn signals_of(&mut self, callee: &Contract) -> Lowering<Vec<(ExceptionClass, Term)>> {
        let own = self.frames.iter().flat_map(|(method, ..)| self.program[*method].contract.named_classes());
        let named: BTreeSet<_> = callee.named_classes().chain(own).chain(self.handlers.iter().copied()).collect();
        let mut all = Vec::new();
        for class in named.into_iter().filter(|class| callee.can_throw(*class)) {
            let conditions = callee.conditions_for(class).map(|it| self.formula(it)).collect::<Lowering<Vec<_>>>()?;
            all.push((class, self.terms.conjunction(conditions)));
        }
        Ok(all)
    }

    pub(super) fn throw_signalled(&mut self, signals: Vec<(ExceptionClass, Term)>, span: Span) {
        for (class, condition) in signals {
            let throws = self.temporary("throws", Sort::BOOL);
            self.emit(Kind::Havoc(vec![throws]), span);
            let known = self.terms.entails(throws, condition);
            self.out.push(Command::new(Kind::Assume(known), span).with_role(Role::Stated));
            let goal = self.goal(Duty::NoException, span);
            let jump = Command::new(Kind::Jump(Jump::Throw(class, goal)), span);
            self.emit(Kind::If(throws, Box::new(jump), Box::new(Command::sequence(Vec::new(), span))), span);
        }
    }
}
