//! Flow through statements.

use super::{Flow, Jump, State, Variable};
use crate::program::{ExceptionClass, Expr, ExprKind, Loop, LoopKind, Node, Stmt, StmtKind, Switch, Try, Type};
use crate::syntax::Span;

impl Flow<'_> {
    pub(super) fn statement(&mut self, stmt: &Stmt) {
        let is_annotation = matches!(stmt.kind, StmtKind::Constraint(_) | StmtKind::ConstraintBlock(_));
        // To Java, a clause is a comment.
        if !self.state.reachable && !matches!(stmt.kind, StmtKind::Clause(..)) {
            let hint = "A `return`, `break`, `continue`, `throw` or endless loop always comes first, \
                or the loop never starts.";
            self.error(stmt.span, "This statement can never be reached", hint);
            self.state.reachable = true;
        }
        let before_annotation = is_annotation.then(|| self.state.clone());
        match &stmt.kind {
            StmtKind::Block(all) => all.iter().for_each(|stmt| self.statement(stmt)),
            StmtKind::Declare(all) => {
                for (local, value) in all {
                    self.state.declare(*local);
                    if let Some(value) = value {
                        self.expression(value);
                        self.initialize(*local);
                    }
                }
            }
            StmtKind::Clause(crate::program::ClauseKind::Set(ghost), value) => {
                self.expression(value);
                self.initialize(*ghost);
            }
            StmtKind::Expression(expr) | StmtKind::Constraint(expr) | StmtKind::Clause(_, expr) => {
                self.expression(expr)
            }
            StmtKind::Point(_) => {}
            StmtKind::ConstraintBlock(body) => self.statement(body),
            StmtKind::If(condition, yes, no) => {
                let otherwise = self.condition(condition);
                self.statement(yes);
                let after_yes = std::mem::replace(&mut self.state, otherwise);
                no.iter().for_each(|no| self.statement(no));
                self.state.join(&after_yes);
            }
            StmtKind::Loop(repeat) => self.any_loop(repeat, stmt.span),
            StmtKind::Switch(switch) => self.switch(switch, None),
            StmtKind::Labelled(target, _, body) => {
                self.statement(body);
                self.land(Jump::Break(*target));
            }
            StmtKind::Break(target) => self.jump(Jump::Break(*target)),
            StmtKind::Continue(target) => self.jump(Jump::Continue(*target)),
            StmtKind::Yield(target, value) => {
                self.expression(value);
                self.jump(Jump::Break(*target));
            }
            StmtKind::Return(value) => {
                value.iter().for_each(|value| self.expression(value));
                self.require_final_fields();
                self.state = State::unreachable();
            }
            StmtKind::Throw(value) => self.throw(value, stmt.span),
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::Assert(condition, message) => {
                let skipped = self.state.clone();
                self.state = self.condition(condition);
                message.iter().for_each(|message| self.expression(message));
                self.state = skipped;
            }
        }
        if let Some(state) = before_annotation {
            self.state = state;
        }
    }

    fn any_loop(&mut self, repeat: &Loop, span: Span) {
        repeat.init.iter().for_each(|stmt| self.statement(stmt));
        let first_assignment = self.final_assignments.len();
        let already_used = self.state.used_up.clone();
        let mut exit = State::unreachable();
        if repeat.kind != LoopKind::Do {
            exit = self.loop_test(repeat);
            self.state.reachable &= !repeat.condition.as_ref().is_some_and(|condition| condition.is_always(false));
        }
        repeat.bind.iter().chain([&repeat.body]).for_each(|stmt| self.statement(stmt));
        self.land(Jump::Continue(repeat.target));
        if repeat.kind == LoopKind::Do {
            exit = self.loop_test(repeat);
        }
        for stmt in &repeat.update {
            // javac does not ask whether an update is reachable.
            self.state.reachable = true;
            self.statement(stmt);
        }
        for position in first_assignment..self.final_assignments.len() {
            let (variable, at) = self.final_assignments[position];
            let is_fresh = matches!(variable, Variable::Local(local) if span.contains(self.program[local].span));
            if !is_fresh && self.state.used_up.contains(&variable) && !already_used.contains(&variable) {
                self.assigned_twice(variable, at);
            }
        }
        self.state = exit;
        self.land(Jump::Break(repeat.target));
    }

    /// Returns the state in which the loop ends.
    fn loop_test(&mut self, repeat: &Loop) -> State {
        repeat
            .summaries
            .iter()
            .chain(&repeat.invariants)
            .chain(&repeat.decreases)
            .for_each(|summary| self.expression(summary));
        match &repeat.condition {
            Some(condition) if !condition.is_always(true) => self.condition(condition),
            _ => State::unreachable(),
        }
    }

    /// `gives_value` is the span of a switch expression.
    pub(super) fn switch(&mut self, switch: &Switch, gives_value: Option<Span>) {
        self.expression(&switch.selector);
        let mut chosen = std::mem::replace(&mut self.state, State::unreachable());
        let was_reachable = std::mem::replace(&mut chosen.reachable, true);
        for (position, case) in switch.cases.iter().enumerate() {
            self.state.join(&chosen);
            for stmt in &case.body {
                self.statement(stmt);
                if let StmtKind::Declare(all) = &stmt.kind {
                    // Later cases see the variable, but jump over its initializer.
                    all.iter().for_each(|(local, _)| chosen.declare(*local));
                }
            }
            if !case.falls_through || position + 1 == switch.cases.len() {
                if gives_value.is_some() && self.state.reachable {
                    self.error(
                        case.head,
                        "This case can end without giving a value",
                        "End it with `yield` and the value.",
                    );
                }
                self.jump(Jump::Break(switch.target));
            }
        }
        if gives_value.is_none() && !switch.cases.iter().any(|case| case.labels.is_empty()) {
            self.state.join(&chosen);
        }
        self.land(Jump::Break(switch.target));
        if gives_value.is_some() {
            self.state.reachable = was_reachable;
        }
    }

    fn throw(&mut self, value: &Expr, span: Span) {
        self.expression(value);
        let classes = match &value.kind {
            ExprKind::Local(local) if self.rethrown.contains_key(local) => self.rethrown[local].clone(),
            _ => vec![value.ty],
        };
        self.may_throw(&classes, span);
        self.state = State::unreachable();
    }

    fn attempt(&mut self, attempt: &Try) {
        let program = self.program;
        let first_jump = self.jumps.len();
        let first_thrown = self.thrown.len();
        let first_assignment = self.final_assignments.len();
        let before = self.state.clone();
        // An exception can come before or after any assignment.
        let interrupted = |flow: &Self| {
            let mut state = before.clone();
            state.used_up.extend(flow.final_assignments[first_assignment..].iter().map(|(variable, _)| variable));
            state
        };
        self.statement(&attempt.body);
        let mut after = self.state.clone();
        let at_catch = interrupted(self);
        let from_body = self.thrown.split_off(first_thrown);
        let mut uncaught = from_body.clone();
        for catch in &attempt.catches {
            let mut arriving = Vec::new();
            for &(class, span) in &catch.classes {
                let related = |(thrown, _): &(Type, Span)| program.is_a(*thrown, class) || program.is_a(class, *thrown);
                let is_special = program.is_checked(class) && !program.is_a(ExceptionClass::Exception.into(), class);
                if is_special && !from_body.iter().any(related) {
                    let title = format!("Nothing in the `try` block throws `{}`", program.type_name(class));
                    self.error(span, title, "Remove this `catch`.");
                }
                let narrower = |(thrown, _): &(Type, Span)| if program.is_a(*thrown, class) { *thrown } else { class };
                arriving.extend(uncaught.iter().filter(|it| related(it)).map(narrower));
                uncaught.retain(|(thrown, _)| !program.is_a(*thrown, class));
            }
            if !assigns(&catch.body, catch.variable) {
                self.rethrown.insert(catch.variable, arriving);
            }
            self.state = at_catch.clone();
            self.initialize(catch.variable);
            self.statement(&catch.body);
            after.join(&self.state);
        }
        self.thrown.extend(uncaught);
        if let Some(finally) = &attempt.finally {
            let mut jumps = self.jumps.split_off(first_jump);
            let mut thrown = self.thrown.split_off(first_thrown);
            self.state = interrupted(self);
            self.statement(finally);
            jumps.iter_mut().map(|(_, state)| state).chain([&mut after]).for_each(|state| state.then(&self.state));
            if self.state.reachable {
                self.jumps.append(&mut jumps);
                self.thrown.append(&mut thrown);
            }
        }
        self.state = after;
    }
}

fn assigns(body: &Stmt, variable: crate::program::LocalId) -> bool {
    let mut found = false;
    body.walk(&mut |node| {
        let Node::Expr(expr) = node else { return };
        found |= expr.assigned().is_some_and(|target| matches!(target.kind, ExprKind::Local(it) if it == variable));
    });
    found
}
