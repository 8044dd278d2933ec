//! What a piece of code can come to use, through all its calls and in all its formulas.

use super::{
    ClassId, Expr, ExprKind, FieldId, LocalId, Location, Method, MethodId, Node, ObjectOp, Program, Stmt, StmtKind,
    Type,
};
use std::collections::BTreeSet;

#[derive(Default)]
pub(crate) struct Uses {
    pub methods: BTreeSet<MethodId>,
    /// Without constants, which need no class to be initialized.
    pub fields: BTreeSet<FieldId>,
    /// Those of `fields` that are not only assigned.
    pub read_fields: BTreeSet<FieldId>,
    /// The fields of objects.
    pub members: BTreeSet<FieldId>,
    pub assigned_members: BTreeSet<FieldId>,
    /// The classes that it makes objects of.
    pub made: BTreeSet<ClassId>,
}

impl Stmt {
    /// Like [`Self::walk`], but it also enters assertions, invariants and termination terms.
    pub(crate) fn walk_with_formulas<'p>(&'p self, visit: &mut dyn FnMut(Node<'p>)) {
        self.walk(&mut |node| {
            visit(node);
            match node {
                Node::Stmt(Stmt { kind: StmtKind::Clause(_, formula), .. }) => formula.walk(visit),
                Node::Stmt(Stmt { kind: StmtKind::Loop(repeat), .. }) => {
                    let places = repeat.frame.iter().flat_map(|frame| &frame.places).flat_map(Location::formulas);
                    repeat
                        .invariants
                        .iter()
                        .chain(&repeat.decreases)
                        .chain(places)
                        .for_each(|formula| formula.walk(visit))
                }
                _ => {}
            }
        });
    }
}

impl Method {
    fn contract_formulas(&self) -> Vec<&Expr> {
        let contract = &self.contract;
        let places = contract.assignable.iter().chain(contract.case_frames.iter().map(|(_, places)| places)).flatten();
        contract.formulas().chain(places.flat_map(Location::formulas)).collect()
    }
}

impl Program {
    /// Visits a method's code, its formulas, and those that queries have attached to its labels.
    pub(crate) fn walk_method<'p>(&'p self, id: MethodId, visit: &mut dyn FnMut(Node<'p>)) {
        self[id].body.iter().for_each(|body| body.walk_with_formulas(visit));
        self[id].contract_formulas().into_iter().for_each(|formula| formula.walk(visit));
        let is_own = |label: &str| self.labels.iter().any(|(name, method, _)| name == label && *method == id);
        self.probes.iter().filter(|probe| is_own(&probe.label)).for_each(|probe| probe.formula.walk(visit));
    }

    /// Whether code or a formula names it.
    pub(crate) fn uses_local(&self, local: LocalId) -> bool {
        let mut found = false;
        let mut look =
            |node: Node| found |= matches!(node, Node::Expr(Expr { kind: ExprKind::Local(own), .. }) if *own == local);
        self[local].method.into_iter().for_each(|method| self.walk_method(method, &mut look));
        found
    }

    /// In a proof, an array of strings is an input too, unless nothing uses it.
    pub(crate) fn checked_inputs_of(&self, method: MethodId) -> Vec<LocalId> {
        let parameters = self[method].written_parameters().iter().copied();
        let words = parameters.filter(|local| self[*local].ty == Type::STRING.array() && self.uses_local(*local));
        self.inputs_of(method).into_iter().chain(words).collect()
    }

    /// With these methods themselves.
    pub(crate) fn used_by(&self, methods: impl IntoIterator<Item = MethodId>) -> Uses {
        self.with_callees(Uses::default(), methods.into_iter().collect())
    }

    pub(crate) fn used_in(&self, stmt: &Stmt) -> Uses {
        let mut uses = Uses::default();
        let callees = self.note(&mut uses, |visit| stmt.walk_with_formulas(visit));
        self.with_callees(uses, callees)
    }

    pub(crate) fn used_in_formula(&self, formula: &Expr) -> Uses {
        let mut uses = Uses::default();
        let callees = self.note(&mut uses, |visit| formula.walk(visit));
        self.with_callees(uses, callees)
    }

    fn with_callees(&self, mut uses: Uses, mut pending: Vec<MethodId>) -> Uses {
        while let Some(method) = pending.pop() {
            if !self[method].span.is_in_library() && uses.methods.insert(method) {
                pending.extend(self.overriders(method));
                pending.extend(self.note(&mut uses, |visit| self.walk_method(method, visit)));
            }
        }
        uses
    }

    /// Notes the fields, and returns the methods that are called.
    fn note<'p>(&self, uses: &mut Uses, walk: impl FnOnce(&mut dyn FnMut(Node<'p>))) -> Vec<MethodId> {
        let mut callees = Vec::new();
        let mut latest_target: Option<&Expr> = None;
        walk(&mut |node| {
            let Node::Expr(expr) = node else { return };
            callees.extend(expr.callee());
            match &expr.kind {
                ExprKind::Object(op) => match &**op {
                    ObjectOp::Field(_, field) => {
                        uses.members.insert(*field);
                        uses.assigned_members
                            .extend(latest_target.filter(|it| std::ptr::eq(*it, expr)).map(|_| *field));
                    }
                    ObjectOp::New(creation) => drop(uses.made.insert(creation.class)),
                    _ => {}
                },
                ExprKind::Assign(target, _) => latest_target = Some(target),
                ExprKind::Field(field) if self[*field].constant.is_none() => {
                    uses.fields.insert(*field);
                    if !latest_target.is_some_and(|target| std::ptr::eq(target, expr)) {
                        uses.read_fields.insert(*field);
                    }
                }
                _ => {}
            }
        });
        callees
    }
}
