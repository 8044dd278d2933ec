//! The command language: its variables have no declared types, and those that are not declared at all are inputs.

use super::Checker;
use crate::program::{Expr, ExprKind, Formula, LocalId, MethodKind, Node, Stmt, StmtKind, Type};
use crate::syntax::{
    Span,
    tree::{self, BinaryOp, ExprKind as Written, StmtKind as WrittenStmt, UnaryOp},
};
use std::collections::{BTreeSet, HashMap};

/// The free variables in the order of their first use, and the types that uses show.
#[derive(Default)]
struct Usage {
    declared: Vec<String>,
    free: Vec<tree::Name>,
    types: HashMap<String, Type>,
}

impl Usage {
    fn statement(&mut self, stmt: &tree::Stmt) {
        match &stmt.kind {
            WrittenStmt::Block(all) => {
                let outer = self.declared.len();
                all.iter().for_each(|stmt| self.statement(stmt));
                self.declared.truncate(outer);
            }
            WrittenStmt::Declaration(declaration) => {
                self.declared.extend(declaration.variables.iter().map(|it| it.name.text.clone()))
            }
            WrittenStmt::Expression(expr) => self.all([expr], None),
            WrittenStmt::Clause(keyword, formula) => {
                self.all([formula], (keyword.text != "decreases").then_some(Type::BOOLEAN))
            }
            WrittenStmt::If(condition, yes, no) => {
                self.expression(condition, Some(Type::BOOLEAN));
                [yes].into_iter().chain(no).for_each(|branch| self.statement(branch));
            }
            WrittenStmt::While(condition, body, notes) => {
                self.expression(condition, Some(Type::BOOLEAN));
                notes.iter().chain([&**body]).for_each(|stmt| self.statement(stmt));
            }
            _ => {}
        }
    }

    fn all<'e>(&mut self, all: impl IntoIterator<Item = &'e tree::Expr>, expected: Option<Type>) {
        for expr in all {
            self.expression(expr, expected);
        }
    }

    /// Returns the type, where it is known not to be a number.
    fn expression(&mut self, expr: &tree::Expr, expected: Option<Type>) -> Option<Type> {
        let truth = Some(Type::BOOLEAN);
        let array = Some(Type::INTEGER.array());
        match &expr.kind {
            Written::Name(name) => {
                if !self.declared.contains(name) && !self.free.iter().any(|known| known.text == *name) {
                    self.free.push(tree::Name { text: name.clone(), span: expr.span });
                }
                expected.map(|ty| *self.types.entry(name.clone()).or_insert(ty)).or(self.types.get(name).copied())
            }
            Written::Parenthesized(inner) | Written::Old(inner) | Written::Now(inner) => {
                self.expression(inner, expected)
            }
            Written::Member(inner, _) => self.expression(inner, array).and(None),
            Written::Index(inner, index) => self.expression(inner, array).or(self.expression(index, None)).and(None),
            Written::Unary(op, inner) => self.expression(inner, truth.filter(|_| *op == UnaryOp::Not)),
            Written::Binary(BinaryOp::And | BinaryOp::Or | BinaryOp::Implies | BinaryOp::Equivalent, a, b) => {
                self.expression(a, truth).and(self.expression(b, truth)).or(truth)
            }
            Written::Binary(BinaryOp::Equal | BinaryOp::NotEqual, a, b) => self.alike(a, b).and(truth).or(truth),
            Written::Binary(op, a, b) => {
                self.all([&**a, b], None);
                truth.filter(|_| op.is_ordering())
            }
            Written::Assign(_, a, b) => self.alike(a, b),
            Written::Conditional(condition, yes, no) => self
                .expression(condition, truth)
                .and(None)
                .or(self.expression(yes, expected).or(self.expression(no, expected))),
            Written::Quantified(quantified) => {
                let outer = self.declared.len();
                let result = truth.filter(|_| !matches!(&*quantified.word.text, "\\sum" | "\\num_of"));
                self.declared.extend(quantified.variables.iter().map(|name| name.text.clone()));
                self.all(&quantified.range, truth);
                self.expression(&quantified.body, result);
                self.declared.truncate(outer);
                result
            }
            Written::ArrayInitializer(all) => {
                all.iter().fold(array, |ty, element| self.expression(element, None).and(None).or(ty))
            }
            Written::Call { name, arguments, .. } => {
                self.all(arguments, truth.filter(|_| name.text == "ASSERT"));
                truth.filter(|_| name.text == "BOOLEAN").or(array.filter(|_| name.text == "INTARRAY"))
            }
            Written::Step { target, .. } => self.expression(target, None),
            Written::Literal(tree::Literal::Boolean(_)) => truth,
            _ => None,
        }
    }

    /// Two expressions of one type. A variable on the left learns it from the right, and the other way round.
    fn alike(&mut self, a: &tree::Expr, b: &tree::Expr) -> Option<Type> {
        let left = self.expression(a, None);
        let right = self.expression(b, left);
        if left.is_none() && right.is_some() && a.span.end - a.span.start < 80 {
            self.expression(a, right)
        } else {
            left
        }
    }
}

impl Checker {
    pub(super) fn command_type(&self, name: &str) -> Type {
        self.inferred_types.get(name).copied().unwrap_or(Type::INTEGER)
    }

    pub(super) fn commands(&mut self, unit: &tree::Unit) {
        let all: Vec<&tree::Stmt> = unit
            .items
            .iter()
            .filter_map(|item| if let tree::ItemKind::Statement(stmt) = &item.kind { Some(stmt) } else { None })
            .collect();
        let is_contract = |stmt: &&tree::Stmt| match &stmt.kind {
            WrittenStmt::Clause(keyword, _) => matches!(&*keyword.text, "requires" | "ensures"),
            _ => false,
        };
        let declares = |stmt: &tree::Stmt, name: &str| match &stmt.kind {
            WrittenStmt::Declaration(declaration) => declaration.variables.iter().any(|it| it.name.text == name),
            _ => false,
        };
        let (contract, body): (Vec<_>, Vec<_>) = all.into_iter().partition(is_contract);
        let mut usage = Usage::default();
        // The second pass carries types back along assignments.
        for stmt in body.iter().chain(&contract).cycle().take(2 * (body.len() + contract.len())) {
            usage.statement(stmt);
            usage.declared.retain(|name| body.iter().any(|stmt| declares(stmt, name)));
        }
        self.inferred_types = usage.types;
        let class = self.loose_class(Vec::new());
        let id = self.begin_method("main", MethodKind::LooseStatements, Span::default(), class);
        let parameters: Vec<LocalId> =
            usage.free.iter().map(|name| self.declare(name, self.command_type(&name.text), false)).collect();
        self.place.past_scope = Some(self.place.scope);
        let contract = self.contract(contract, Type::VOID);
        let body = self.statements(body);
        let mut liveness = Liveness::default();
        contract.requires.iter().for_each(|formula| liveness.read(formula));
        body.iter().for_each(|stmt| liveness.statement(stmt));
        contract.ensures.iter().for_each(|formula| liveness.read(formula));
        self.program.unassigned_inputs =
            parameters.iter().filter(|local| liveness.inputs.contains(local)).map(|local| (id, *local)).collect();
        self.finish_synthetic(id, body);
        let method = &mut self.program.methods[id.index()];
        method.parameters = parameters;
        method.contract = contract;
        self.program.entry = Some(id);
    }
}

/// Finds the variables that can be read before they are assigned.
#[derive(Default)]
struct Liveness {
    assigned: BTreeSet<LocalId>,
    inputs: BTreeSet<LocalId>,
}

impl Liveness {
    fn read(&mut self, expr: &Expr) {
        self.read_in(expr, true);
    }

    fn read_in(&mut self, expr: &Expr, old_is_start: bool) {
        expr.walk(&mut |node| match node {
            Node::Expr(Expr { kind: ExprKind::Local(local), .. }) if !self.assigned.contains(local) => {
                self.inputs.insert(*local);
            }
            Node::Expr(Expr { kind: ExprKind::Formula(formula), .. }) => {
                if let (Formula::Old(inner), true) = (&**formula, old_is_start) {
                    let mut at_start = Self::default();
                    at_start.read_in(inner, false);
                    self.inputs.extend(at_start.inputs);
                }
            }
            _ => {}
        });
    }

    fn statement(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Block(all) => all.iter().for_each(|stmt| self.statement(stmt)),
            StmtKind::Expression(Expr { kind: ExprKind::Assign(target, value), .. }) => {
                self.read(value);
                match target.kind {
                    ExprKind::Local(local) => drop(self.assigned.insert(local)),
                    _ => self.read(target),
                }
            }
            StmtKind::Expression(expr) | StmtKind::Clause(_, expr) | StmtKind::Constraint(expr) => self.read(expr),
            StmtKind::ConstraintBlock(body) => self.statement(body),
            StmtKind::If(condition, yes, no) => {
                self.read(condition);
                let before = self.assigned.clone();
                self.statement(yes);
                let after_yes = std::mem::replace(&mut self.assigned, before);
                no.iter().for_each(|no| self.statement(no));
                self.assigned.retain(|local| after_yes.contains(local));
            }
            StmtKind::Loop(repeat) => {
                let before = self.assigned.clone();
                repeat
                    .condition
                    .iter()
                    .chain(&repeat.invariants)
                    .chain(&repeat.decreases)
                    .for_each(|expr| self.read_in(expr, false));
                self.statement(&repeat.body);
                self.assigned = before;
            }
            _ => {}
        }
    }
}
