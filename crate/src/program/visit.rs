//! Walks over the typed program.

use super::{Expr, ExprKind, Program, Stmt, StmtKind, Switch};

#[derive(Clone, Copy)]
pub enum Node<'p> {
    Stmt(&'p Stmt),
    Expr(&'p Expr),
}

impl Expr {
    /// The direct operands, in the order of evaluation. Of a switch, only the selector.
    pub fn for_each_operand<'p>(&'p self, visit: &mut dyn FnMut(&'p Expr)) {
        match &self.kind {
            ExprKind::Literal(_) | ExprKind::Null | ExprKind::Hole | ExprKind::Local(_) | ExprKind::Field(_) => {}
            ExprKind::Length(only) | ExprKind::Unary(_, only) | ExprKind::Convert(only) => visit(only),
            ExprKind::Element(a, b) | ExprKind::Binary(_, a, b) | ExprKind::Assign(a, b) => {
                [a, b].into_iter().for_each(|operand| visit(operand));
            }
            ExprKind::Conditional(a, b, c) => [a, b, c].into_iter().for_each(|operand| visit(operand)),
            ExprKind::Update(update) => [&update.target, &update.operand].into_iter().for_each(visit),
            ExprKind::Call(_, all) | ExprKind::Library(_, all) | ExprKind::NewArray(all) | ExprKind::ArrayOf(all) => {
                all.iter().for_each(visit);
            }
            ExprKind::Switch(switch) => visit(&switch.selector),
            ExprKind::Formula(formula) => formula.operands().into_iter().for_each(visit),
            ExprKind::Object(op) => op.for_each_operand(visit),
        }
    }

    /// The variable or element that this node itself assigns.
    pub fn assigned(&self) -> Option<&Expr> {
        match &self.kind {
            ExprKind::Assign(target, _) => Some(target),
            ExprKind::Update(update) => Some(&update.target),
            _ => None,
        }
    }

    /// For a skeleton's annotation, where a quantifier has become a switch that nobody wrote.
    pub(crate) fn has_quantifier(&self) -> bool {
        let mut found = false;
        self.walk(&mut |node| {
            found |= matches!(node, Node::Expr(Expr { kind: ExprKind::Switch(it), .. }) if it.selector.span.is_unseen())
        });
        found
    }

    /// Visits this node and all below it, parents first.
    pub fn walk<'p>(&'p self, visit: &mut dyn FnMut(Node<'p>)) {
        visit(Node::Expr(self));
        self.for_each_operand(&mut |operand| operand.walk(visit));
        if let ExprKind::Switch(switch) = &self.kind {
            switch.walk_cases(visit);
        }
    }
}

impl Switch {
    fn walk_cases<'p>(&'p self, visit: &mut dyn FnMut(Node<'p>)) {
        for case in &self.cases {
            case.labels.iter().for_each(|label| label.walk(visit));
            case.body.iter().for_each(|stmt| stmt.walk(visit));
        }
    }

    /// The values that a switch expression can yield.
    pub fn results(&self) -> Vec<&Expr> {
        let mut results = Vec::new();
        self.walk_cases(&mut |node| match node {
            Node::Stmt(Stmt { kind: StmtKind::Yield(target, value), .. }) if *target == self.target => {
                results.push(value);
            }
            _ => {}
        });
        results
    }

    pub(super) fn change_results(&mut self, change: &mut dyn FnMut(&mut Expr)) {
        let mut pending: Vec<&mut Stmt> = self.cases.iter_mut().flat_map(|case| &mut case.body).collect();
        while let Some(stmt) = pending.pop() {
            match &mut stmt.kind {
                StmtKind::Yield(_, value) => change(value),
                StmtKind::Block(all) => pending.extend(all),
                StmtKind::If(_, yes, no) => pending.extend([yes].into_iter().chain(no).map(|branch| &mut **branch)),
                StmtKind::Loop(repeat) => pending.push(&mut repeat.body),
                StmtKind::Switch(inner) => pending.extend(inner.cases.iter_mut().flat_map(|case| &mut case.body)),
                StmtKind::Labelled(_, _, body) => pending.push(body),
                StmtKind::Try(attempt) => {
                    let handlers = attempt.catches.iter_mut().map(|catch| &mut catch.body);
                    pending.extend([&mut attempt.body].into_iter().chain(handlers).chain(&mut attempt.finally));
                }
                _ => {}
            }
        }
    }
}

impl Stmt {
    /// Visits this node and all below it, parents first.
    pub fn walk<'p>(&'p self, visit: &mut dyn FnMut(Node<'p>)) {
        visit(Node::Stmt(self));
        match &self.kind {
            StmtKind::Block(all) => all.iter().for_each(|stmt| stmt.walk(visit)),
            StmtKind::Declare(all) => all.iter().flat_map(|(_, value)| value).for_each(|value| value.walk(visit)),
            StmtKind::Expression(value)
            | StmtKind::Yield(_, value)
            | StmtKind::Throw(value)
            | StmtKind::Constraint(value) => value.walk(visit),
            StmtKind::Return(value) => value.iter().for_each(|value| value.walk(visit)),
            StmtKind::Assert(condition, message) => {
                std::iter::once(condition).chain(message).for_each(|value| value.walk(visit));
            }
            StmtKind::If(condition, yes, no) => {
                condition.walk(visit);
                std::iter::once(yes).chain(no).for_each(|branch| branch.walk(visit));
            }
            StmtKind::Loop(repeat) => {
                repeat.init.iter().for_each(|stmt| stmt.walk(visit));
                repeat.summaries.iter().for_each(|value| value.walk(visit));
                repeat.walk_turn(visit);
            }
            StmtKind::Switch(switch) => {
                switch.selector.walk(visit);
                switch.walk_cases(visit);
            }
            StmtKind::Labelled(_, _, body) | StmtKind::ConstraintBlock(body) => body.walk(visit),
            StmtKind::Try(attempt) => {
                let handlers = attempt.catches.iter().map(|catch| &catch.body);
                std::iter::once(&attempt.body).chain(handlers).chain(&attempt.finally).for_each(|it| it.walk(visit));
            }
            StmtKind::Break(_) | StmtKind::Continue(_) | StmtKind::Clause(..) | StmtKind::Point(_) => {}
        }
    }
}

impl super::Loop {
    /// Visits what is executed in each turn.
    pub fn walk_turn<'p>(&'p self, visit: &mut dyn FnMut(Node<'p>)) {
        self.condition.iter().for_each(|condition| condition.walk(visit));
        self.bind.iter().chain([&self.body]).chain(&self.update).for_each(|stmt| stmt.walk(visit));
    }
}

impl Program {
    /// Visits all code but the library's.
    pub fn walk<'p>(&'p self, visit: &mut dyn FnMut(Node<'p>)) {
        let fields = self.fields.iter().filter(|field| field.is_static && !field.span.is_in_library());
        fields.flat_map(|field| &field.constant).for_each(|value| value.walk(visit));
        let methods = self.methods.iter().filter(|method| !method.span.is_in_library());
        methods.flat_map(|method| &method.body).for_each(|body| body.walk(visit));
    }

    pub fn any(&self, mut test: impl FnMut(Node) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |node| found = found || test(node));
        found
    }
}
