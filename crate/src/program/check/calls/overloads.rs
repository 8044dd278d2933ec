//! The choice among overloads: first without boxing, then with it, and last with `...`.

use super::{Argument, Callee, Candidate, Fit, Invocation, Purpose, Via};
use crate::program::check::{Checker, conversion::widest, invalid};
use crate::program::{Expr, ExprKind, Type, library::Signature};
use crate::syntax::{Span, tree};

impl Signature {
    /// The type of each of `count` arguments. `spread` gives the last ones to a variadic parameter.
    fn expects(&self, count: usize, spread: bool) -> Option<Vec<Type>> {
        if !spread {
            return (count == self.parameters.len()).then(|| self.parameters.clone());
        }
        let (last, fixed) = self.parameters.split_last().filter(|(_, fixed)| self.variadic && count >= fixed.len())?;
        Some(fixed.iter().copied().chain(std::iter::repeat(last.element()?)).take(count).collect())
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Round {
    Strict,
    Boxing,
    Spreading,
}

pub(super) enum Choice {
    Found(usize, Round),
    Ambiguous,
    NoneFits,
}

/// As an argument, a switch has a type only through its results.
pub(super) fn argument_type(argument: &Expr) -> Type {
    match &argument.kind {
        ExprKind::Switch(switch) => {
            widest(&switch.results().into_iter().map(argument_type).collect::<Vec<_>>()).unwrap_or(argument.ty)
        }
        _ => argument.ty,
    }
}

impl Checker {
    /// Adds the bounds that it takes.
    pub(super) fn accepts(&mut self, expected: Type, argument: &Argument, may_box: bool) -> bool {
        match argument {
            Argument::Done(value) => self.accepts_value(expected, value, may_box),
            _ if !self.has_objects() => false,
            Argument::Choice(_, branches, _) => branches.iter().all(|branch| self.accepts(expected, branch, may_box)),
            Argument::Function(function) => self.could_be(function, expected),
            Argument::Call(call) => {
                let result = call.fit.result;
                if !(expected.is_primitive() && self.is_unknown(result)) {
                    return self.converts(result, expected, may_box);
                }
                let target = self.program.boxed(expected);
                let is_settled = self.is_bounded_by_a_box(result) || self.succeeds(|it| it.is_same(result, target));
                may_box && is_settled && self.resolved(result).is_some_and(|ty| self.converts(ty, expected, true))
            }
        }
    }

    fn accepts_value(&mut self, expected: Type, value: &Expr, may_box: bool) -> bool {
        match &value.kind {
            ExprKind::Switch(switch) if self.has_objects() => {
                switch.results().into_iter().all(|result| self.accepts_value(expected, result, may_box))
            }
            _ => self.converts(argument_type(value), expected, may_box),
        }
    }

    fn fit(&mut self, candidate: &Candidate, arguments: &[Argument], round: Round) -> Option<Fit> {
        let Candidate { callee, signature, type_parameters, throws } = candidate;
        let declared = signature.expects(arguments.len(), round == Round::Spreading)?;
        let unknowns = if self.has_objects() { self.unknowns_for(type_parameters) } else { Vec::new() };
        let variables: Vec<Type> = type_parameters.iter().map(|(variable, _)| *variable).collect();
        let open = |checker: &mut Self, ty: Type| checker.substitute(ty, &variables, &unknowns);
        let expected: Vec<Type> = declared.into_iter().map(|ty| open(self, ty)).collect();
        let mut is_unchecked = false;
        for (expected, argument) in expected.iter().zip(arguments) {
            // Java has an overload for each primitive type where a built-in method takes any value.
            let takes_all = matches!(callee, Callee::BuiltIn { .. }) && *expected == Type::OBJECT;
            if !self.accepts(*expected, argument, takes_all || round != Round::Strict) {
                return None;
            }
            if let (Argument::Done(value), true) = (argument, self.has_objects()) {
                is_unchecked |= !self.is_reifiable(*expected) && self.is_raw_for(value.ty, *expected);
            }
        }
        let last = signature.parameters.last().filter(|_| round == Round::Spreading);
        Some(Fit {
            callee: *callee,
            expected,
            spread: last.map(|array| (open(self, *array), signature.parameters.len() - 1)),
            result: if is_unchecked { self.erased_result(candidate) } else { open(self, signature.result) },
            throws: throws.iter().map(|ty| open(self, *ty)).collect(),
            unknowns,
        })
    }

    /// Once a raw type has been passed, Java promises no type arguments.
    fn erased_result(&self, candidate: &Candidate) -> Type {
        let declared =
            if let Callee::Method(method) = candidate.callee { self.program[method].result } else { Type::VOID };
        self.program.erasure(if declared == Type::VOID { candidate.signature.result } else { declared })
    }

    /// Whether the other could take whatever the one does.
    fn is_more_specific(&mut self, one: &Candidate, other: &Candidate, arguments: &[Argument], round: Round) -> bool {
        let count = arguments.len().max(one.signature.parameters.len()).max(other.signature.parameters.len());
        let [own, others] =
            [one, other].map(|it| it.signature.expects(count, round == Round::Spreading).unwrap_or_default());
        let takes_all = matches!(other.callee, Callee::BuiltIn { .. });
        self.would_succeed(|checker| {
            let unknowns =
                if checker.has_objects() { checker.unknowns_for(&other.type_parameters) } else { Vec::new() };
            let variables: Vec<Type> = other.type_parameters.iter().map(|(variable, _)| *variable).collect();
            own.into_iter().zip(others).enumerate().all(|(position, (own, other))| {
                let other = checker.substitute(other, &variables, &unknowns);
                takes_all && other == Type::OBJECT
                    || checker.succeeds(|it| it.is_subtype(own, other))
                    || matches!(arguments.get(position), Some(Argument::Function(function))
                        if checker.has_objects() && checker.suits_better(function, own, other))
            })
        })
    }

    pub(super) fn choose(&mut self, candidates: &[Candidate], arguments: &[Argument]) -> Choice {
        for round in [Round::Strict, Round::Boxing, Round::Spreading] {
            let mut fitting: Vec<usize> = (0..candidates.len()).collect();
            fitting.retain(|index| self.would_succeed(|it| it.fit(&candidates[*index], arguments, round).is_some()));
            let mut best = fitting.clone();
            best.retain(|one| {
                let mut others = fitting.iter().filter(|other| *other != one);
                others.all(|other| self.is_more_specific(&candidates[*one], &candidates[*other], arguments, round))
            });
            match best[..] {
                [index] => return Choice::Found(index, round),
                _ if !fitting.is_empty() => return Choice::Ambiguous,
                _ => {}
            }
        }
        Choice::NoneFits
    }

    pub(super) fn has_overload(&mut self, candidates: &[Candidate], arguments: &[Argument]) -> bool {
        !matches!(self.choose(candidates, arguments), Choice::NoneFits)
    }

    fn is_accessible(&self, candidate: &Candidate, purpose: &Purpose, span: Span) -> bool {
        let Callee::Method(id) = candidate.callee else { return true };
        let method = &self.program[id];
        let through = match purpose {
            Purpose::Member(Via::Object(object)) if !method.is_static() => Some(object.ty),
            Purpose::New(made) if made.body.is_some() && method.access == crate::program::Access::Protected => {
                return true;
            }
            Purpose::New(made) => Some(made.ty),
            _ => None,
        };
        self.can_access(method.class, method.access, through, span)
    }

    /// Chooses an overload. The result is open only if its type has unknowns.
    pub(super) fn invoke<'w>(
        &mut self,
        purpose: Purpose<'w>,
        candidates: Vec<Candidate>,
        name: &tree::Name,
        arguments: Vec<Argument<'w>>,
        span: Span,
    ) -> Argument<'w> {
        if arguments.iter().any(|argument| matches!(argument, Argument::Done(value) if value.ty.is_error())) {
            return Argument::Done(invalid(span));
        }
        let (open, closed): (Vec<_>, Vec<_>) =
            candidates.into_iter().partition(|candidate| self.is_accessible(candidate, &purpose, name.span));
        let choice = self.choose(&open, &arguments);
        let fit =
            if let Choice::Found(index, round) = choice { self.fit(&open[index], &arguments, round) } else { None };
        let Some(fit) = fit else {
            return Argument::Done(self.report_no_overload(choice, [&open, &closed], name, arguments));
        };
        let call = Invocation { purpose, fit, arguments, name: name.clone(), span };
        if self.is_proper(call.fit.result) {
            Argument::Done(self.complete(call))
        } else {
            Argument::Call(Box::new(call))
        }
    }
}
