//! A quantifier in a skeleton's annotation → a switch expression with loops in it, which runs like any other code.

use super::{Checker, operators::update};
use crate::program::*;
use crate::syntax::{
    MAXIMUM, MINIMUM, Span,
    tree::{self, BinaryOp, UnaryOp},
};

/// Through how many other variables a bound is looked for, as in `i < j && j < n`.
const MAX_HOPS: usize = 3;

fn conjuncts<'e>(condition: &'e Expr, found: &mut Vec<&'e Expr>) {
    match &condition.kind {
        ExprKind::Binary(BinaryOp::And, left, right) => [left, right].into_iter().for_each(|it| conjuncts(it, found)),
        _ => found.push(condition),
    }
}

fn depends_on(expr: &Expr, variables: &[LocalId]) -> bool {
    let mut depends = false;
    expr.walk(&mut |node| {
        depends |= matches!(node, Node::Expr(Expr { kind: ExprKind::Local(it), .. }) if variables.contains(it))
    });
    depends
}

/// A value that the variable cannot go beyond, and that depends on none of the unknown ones.
fn limit(variable: LocalId, unknown: &[LocalId], conditions: &[&Expr], upper: bool, hops: usize) -> Option<Expr> {
    conditions.iter().find_map(|condition| {
        let ExprKind::Binary(op, left, right) = &condition.kind else { return None };
        let (own, other) =
            if matches!(op, BinaryOp::Less | BinaryOp::LessEqual) == upper { (left, right) } else { (right, left) };
        let depends = depends_on(other, unknown);
        match other.kind {
            _ if !op.is_ordering() || !matches!(own.kind, ExprKind::Local(it) if it == variable) => None,
            ExprKind::Local(next) if depends => limit(next, unknown, conditions, upper, hops.checked_sub(1)?),
            _ => (!depends).then(|| (**other).clone()),
        }
    })
}

impl Checker {
    pub(super) fn quantifier_as_code(&mut self, written: &tree::Quantified, span: Span) -> Expr {
        if let Some(name) = written.ty.as_ref().filter(|name| name.text != "int") {
            return self.error(name.span, "In an annotation, a quantifier is over `int`", "Write `int` here.");
        }
        let variables: Vec<LocalId> =
            written.variables.iter().map(|name| self.declare_bound(name, Type::INT)).collect();
        let word = &*written.word.text;
        let was_inside = std::mem::replace(&mut self.place.is_in_quantifier, true);
        let range = written.range.as_ref().map(|range| self.condition(range));
        let is_a_claim = matches!(word, "\\forall" | "\\exists");
        let body = self
            .value_of_type(&written.body, if is_a_claim || word == "\\num_of" { Type::BOOLEAN } else { Type::LONG });
        self.place.is_in_quantifier = was_inside;
        if body.ty.is_error() || range.as_ref().is_some_and(|range| range.ty.is_error()) {
            return super::invalid(span);
        }
        let mut conditions = Vec::new();
        range.iter().for_each(|range| conjuncts(range, &mut conditions));
        match (word, &body.kind) {
            ("\\exists" | "\\num_of", _) => conjuncts(&body, &mut conditions),
            ("\\forall", ExprKind::Binary(BinaryOp::Or, excluded, _)) => {
                if let ExprKind::Unary(UnaryOp::Not, premise) = &excluded.kind {
                    conjuncts(premise, &mut conditions)
                }
            }
            _ => {}
        }
        let with_limits = |count: usize| {
            let read = &conditions[..count];
            let limits = |at: usize| {
                let [low, high] =
                    [false, true].map(|upper| limit(variables[at], &variables[at..], read, upper, MAX_HOPS));
                low.zip(high)
            };
            Some((read, (0..variables.len()).map(limits).collect::<Option<Vec<_>>>()?))
        };
        let Some((up_to_the_bounds, limits)) = (1..=conditions.len()).find_map(with_limits) else {
            let hint = "It is tried for each value, so write a range like `0 <= k && k < a.length`.";
            return self.error(span, "This quantifier needs a lower and an upper bound", hint);
        };
        // They can be what keeps a bound from throwing.
        let is_a_guard = |it: &&Expr| !it.has_effects && !depends_on(it, &variables);
        let guards: Vec<Expr> = up_to_the_bounds.iter().copied().filter(is_a_guard).cloned().collect();
        let has_effects = body.has_effects || range.as_ref().is_some_and(|range| range.has_effects);
        let target = self.new_target();
        let statement = |kind| Stmt { kind, span };
        let (start, step, result) = self.accumulation(word, body, target, span);
        let mut inner =
            range.into_iter().fold(step, |step, range| statement(StmtKind::If(range, Box::new(step), None)));
        for (variable, (low, high)) in variables.into_iter().zip(limits).rev() {
            inner = statement(self.counting_loop(variable, [low, high], inner, span));
        }
        let inner =
            guards.into_iter().rfold(inner, |inner, guard| statement(StmtKind::If(guard, Box::new(inner), None)));
        let ty = result.ty;
        let body = start.into_iter().chain([inner, statement(StmtKind::Yield(target, result))]).collect();
        let cases = vec![Case { labels: Vec::new(), falls_through: false, head: span, body }];
        let selector = Expr::scalar(Scalar::Int(0), span.unseen());
        let switch = Switch { in_brackets: true, is_passed: false, target, selector, cases };
        Expr { has_effects, ..Expr::new(ExprKind::Switch(Box::new(switch)), ty, span) }
    }

    /// What comes before the loops, what is done for each value, and the result if no value has settled it.
    fn accumulation(&mut self, word: &str, body: Expr, target: Target, span: Span) -> (Option<Stmt>, Stmt, Expr) {
        let statement = |kind| Stmt { kind, span };
        let only_if = |condition, then| statement(StmtKind::If(condition, Box::new(then), None));
        if let "\\forall" | "\\exists" = word {
            let settles = word == "\\exists";
            let [settled, otherwise] = [settles, !settles].map(|truth| Expr::scalar(Scalar::Boolean(truth), span));
            let decides = if settles { body } else { self.unary(UnaryOp::Not, body, span) };
            return (None, only_if(decides, statement(StmtKind::Yield(target, settled))), otherwise);
        }
        let number = |value| Expr::scalar(Scalar::Long(value), span);
        let total = self.unnamed_variable(Type::LONG, span);
        let so_far = self.local(total, span);
        let combined = |op, operand| {
            Stmt::evaluating(update(Update { target: so_far.clone(), op, operand, yields_old_value: false }, span))
        };
        let (first, step) = match word {
            "\\sum" => (0, combined(BinaryOp::Add, body)),
            "\\product" => (1, combined(BinaryOp::Multiply, body)),
            MAXIMUM | MINIMUM => {
                let (first, op) =
                    if word == MAXIMUM { (i64::MIN, BinaryOp::Less) } else { (i64::MAX, BinaryOp::Greater) };
                let is_better = self.binary(op, so_far.clone(), body.clone(), span);
                let assignment =
                    Expr::new(ExprKind::Assign(Box::new(so_far.clone()), Box::new(body)), Type::LONG, span);
                (first, only_if(is_better, Stmt::evaluating(assignment)))
            }
            _ => (0, only_if(body, combined(BinaryOp::Add, number(1)))),
        };
        (Some(statement(StmtKind::Declare(vec![(total, Some(number(first)))]))), step, so_far)
    }

    /// Both ends are included. The range itself leaves out what it does not want.
    fn counting_loop(&mut self, variable: LocalId, [low, high]: [Expr; 2], body: Stmt, span: Span) -> StmtKind {
        let last = self.unnamed_variable(Type::INT, span);
        let counter = self.local(variable, span);
        let one = Expr::scalar(Scalar::Int(1), span);
        let next = Update { target: counter.clone(), op: BinaryOp::Add, operand: one, yields_old_value: false };
        let target = self.new_target();
        let statement = |kind| Stmt { kind, span };
        // After the greatest `int`, the counter would wrap around.
        let is_last = self.binary(BinaryOp::Equal, counter.clone(), self.local(last, span), span);
        let leave = statement(StmtKind::If(is_last, Box::new(statement(StmtKind::Break(target))), None));
        StmtKind::Loop(Box::new(Loop {
            kind: LoopKind::For,
            target,
            init: vec![Stmt { kind: StmtKind::Declare(vec![(variable, Some(low)), (last, Some(high))]), span }],
            condition: Some(self.binary(BinaryOp::LessEqual, counter, self.local(last, span), span)),
            bind: None,
            body: statement(StmtKind::Block(vec![body, leave])),
            update: vec![Stmt::evaluating(update(next, span))],
            turns: None,
            summaries: Vec::new(),
            invariants: Vec::new(),
            decreases: None,
            frame: None,
        }))
    }
}
