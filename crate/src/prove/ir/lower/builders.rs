//! `StringBuilder`. One that is made for a local variable, which keeps it, is a string that changes. No other can be
//! changed or looked into, so none has a second name that a proof would miss.

use super::{Lowerer, Lowering, beyond_proofs};
use crate::logic::{Sort, Term, TextOp};
use crate::program::{
    ExceptionClass::StringIndexOutOfBounds,
    Expr, ExprKind, LocalId, Node, Program, Stmt, StmtKind, Type,
    library::{BuilderFn, Builtin},
};
use crate::prove::ir::{Ground, Kind};
use crate::syntax::Span;

const SURROGATES: [u32; 2] = [0xd800, 0xe000];

fn is_made_here(builder: &Expr) -> bool {
    match &builder.kind {
        ExprKind::Library(Builtin::Builder(BuilderFn::New), _) => true,
        ExprKind::Library(Builtin::Builder(_), arguments) => arguments.first().is_some_and(is_made_here),
        _ => false,
    }
}

pub(super) fn keeps_its_builder(program: &Program, local: LocalId) -> bool {
    let makes_it = |node: Node| {
        let Node::Stmt(Stmt { kind: StmtKind::Declare(all), .. }) = node else { return false };
        all.iter().any(|(own, value)| *own == local && value.as_ref().is_some_and(is_made_here))
    };
    let assigns_it = |node: Node| matches!(node, Node::Expr(it) if matches!(it.assigned().map(|it| &it.kind), Some(ExprKind::Local(own)) if *own == local));
    program[local].ty == Type::BUILDER && program.any(makes_it) && !program.any(assigns_it)
}

/// Whether it can neither fail nor tell anything but the whole string.
pub(super) fn only_builds(function: BuilderFn, arguments: &[Expr]) -> bool {
    match function {
        BuilderFn::New => arguments.iter().all(|it| it.ty == Type::STRING && it.constant().is_some()),
        _ => matches!(function, BuilderFn::Append | BuilderFn::ToString | BuilderFn::Reverse),
    }
}

impl Lowerer<'_> {
    fn refuse_builder<T>(&self, span: Span) -> Lowering<T> {
        beyond_proofs("a `StringBuilder` that is not made for one local variable", span)
    }

    /// Where no string is looked into.
    pub(super) fn build_unseen(&mut self, builder: &Expr) -> Lowering<()> {
        match &builder.kind {
            ExprKind::Local(local) if keeps_its_builder(self.program, *local) => Ok(()),
            ExprKind::Library(Builtin::Builder(function), arguments) if only_builds(*function, arguments) => {
                let (receiver, rest) = arguments.split_at(usize::from(*function != BuilderFn::New));
                receiver.iter().try_for_each(|receiver| self.build_unseen(receiver))?;
                rest.iter().try_for_each(|argument| self.discard(argument))
            }
            ExprKind::Library(builtin, _) => {
                beyond_proofs(&format!("`{}` in a program with objects", builtin.name()), builder.span)
            }
            _ => self.refuse_builder(builder.span),
        }
    }

    /// Does what the expression does. Returns the variable that has the builder's characters.
    pub(super) fn builder(&mut self, builder: &Expr) -> Lowering {
        let span = builder.span;
        let (function, arguments) = match &builder.kind {
            ExprKind::Local(local) => {
                return self.shown_local(*local).map_or_else(|| self.refuse_builder(span), |it| Ok(it.term));
            }
            ExprKind::Library(Builtin::Builder(function), arguments) if !self.formula.is_open => (*function, arguments),
            _ => return self.refuse_builder(span),
        };
        let (variable, text) = match (function, &arguments[..]) {
            (BuilderFn::New, []) => (self.temporary("builder", Sort::TEXT), self.terms.text(&[])),
            (BuilderFn::New, [first]) if first.ty == Type::STRING => {
                (self.temporary("builder", Sort::TEXT), self.value(first)?)
            }
            (_, [receiver, rest @ ..]) if function != BuilderFn::New => {
                let variable = self.builder(receiver)?;
                (variable, self.changed_text(function, variable, rest, span)?)
            }
            _ => return beyond_proofs("this way to make a `StringBuilder`", span),
        };
        self.emit(Kind::Assign(variable, text), span);
        Ok(variable)
    }

    fn changed_text(&mut self, function: BuilderFn, text: Term, arguments: &[Expr], span: Span) -> Lowering {
        let (index, added, removed) = match (function, arguments) {
            (BuilderFn::Reverse, []) => return Ok(self.reversed(text, span)),
            (BuilderFn::Append, [added]) => {
                let added = self.written(added, false)?;
                return Ok(self.terms.on_text(TextOp::Join, &[text, added]));
            }
            (BuilderFn::Insert, [index, added]) => (self.held_value(index, true)?, self.written(added, false)?, 0),
            (BuilderFn::SetCharAt, [index, added]) => (self.held_value(index, true)?, self.written(added, false)?, 1),
            (BuilderFn::DeleteCharAt, [index]) => (self.value(index)?, self.terms.text(&[]), 1),
            _ => return beyond_proofs(&format!("`{}`", Builtin::Builder(function).name()), span),
        };
        let [zero, removed] = [0, removed].map(|number| self.terms.int(number));
        let end = self.terms.add(index, removed);
        let inside = self.terms.is_range_of(text, index, end);
        self.guard_against(inside, StringIndexOutOfBounds, span);
        let length = self.terms.length(text);
        let [front, back] =
            [[zero, index], [end, length]].map(|[from, to]| self.terms.on_text(TextOp::Part, &[text, from, to]));
        let start = self.terms.on_text(TextOp::Join, &[front, added]);
        Ok(self.terms.on_text(TextOp::Join, &[start, back]))
    }

    /// Java keeps the order within a pair of surrogates, so only the length is known of a string that has any.
    fn reversed(&mut self, text: Term, span: Span) -> Term {
        let result = self.temporary("reversed", Sort::TEXT);
        self.emit(Kind::Havoc(vec![result]), span);
        self.gaps.insert(Ground::PartlyKnown(span));
        let k = self.terms.fresh("k", Sort::INT);
        let [zero, one] = [0, 1].map(|number| self.terms.int(number));
        let [low, high] = SURROGATES.map(|number| self.terms.int(number));
        let [length, own_length] = [text, result].map(|it| self.terms.length(it));
        let last = self.terms.subtract(length, one);
        let mirrored = self.terms.subtract(last, k);
        let [unit, own, partner] =
            [(text, k), (result, k), (text, mirrored)].map(|(of, at)| self.terms.on_text(TextOp::At, &[of, at]));
        let is_surrogate = self.terms.within(low, unit, high);
        let inside = self.terms.within(zero, k, length);
        let [is_plain, is_mirrored] = [self.terms.not(is_surrogate), self.terms.equal(own, partner)].map(|each| {
            let each = self.terms.entails(inside, each);
            self.terms.forall(&[k], each)
        });
        let facts = [self.terms.equal(own_length, length), self.terms.entails(is_plain, is_mirrored)];
        facts.into_iter().for_each(|fact| self.assume(fact, span));
        result
    }
}
