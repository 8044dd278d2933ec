//! What methods and loops can change, as far as their text shows it.

use super::model;
use crate::program::library::{ArrayFn, Builtin};
use crate::program::{
    ClassId, Expr, ExprKind, FieldId, LocalId, Location, Method, MethodId, Node, ObjectOp, Program, Stmt, StmtKind,
    Type,
};
use std::collections::BTreeSet;

/// Where the reference to a written array or object comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Root {
    Local(LocalId),
    Field(FieldId),
    /// `x.f`, or `x.f.g`.
    Member(LocalId, FieldId, Option<FieldId>),
    /// It was made by the code in question.
    New,
    Unknown,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Writes {
    pub locals: BTreeSet<LocalId>,
    pub fields: BTreeSet<FieldId>,
    pub arrays: Vec<(Type, Root)>,
    pub members: Vec<(FieldId, Root)>,
    /// The classes that it makes objects of.
    pub made: BTreeSet<ClassId>,
}

impl Root {
    fn of(program: &Program, reference: &Expr) -> Self {
        match (&reference.kind, reference.object_op()) {
            _ if reference.is_new() => Self::New,
            (ExprKind::Local(local), _) => Self::Local(*local),
            (ExprKind::Field(field), _) => Self::Field(*field),
            (_, Some(ObjectOp::Field(object, field))) => Self::of(program, object).then(program, *field),
            (_, Some(ObjectOp::Cast(inner) | ObjectOp::ImpliedCast(inner))) => Self::of(program, inner),
            _ => Self::Unknown,
        }
    }

    fn then(self, program: &Program, field: FieldId) -> Self {
        match self {
            Self::Local(local) => Self::Member(local, field, None),
            Self::Member(local, first, None) => Self::Member(local, first, Some(field)),
            Self::New if program.ownership(field).is_some() => Self::New,
            _ => Self::Unknown,
        }
    }

    /// With another root in place of its local variable.
    fn rebased(self, program: &Program, base: impl Fn(LocalId) -> Self) -> Self {
        match self {
            Self::Local(local) => base(local),
            Self::Member(local, first, second) => {
                [first].into_iter().chain(second).fold(base(local), |root, field| root.then(program, field))
            }
            other => other,
        }
    }
}

/// With those that override them, and without the library's.
pub(super) fn callees(program: &Program, caller: MethodId) -> Vec<MethodId> {
    let mut found = Vec::new();
    let mut note = |node: Node| {
        let Node::Expr(expr) = node else { return };
        found.extend(expr.callee().filter(|callee| !program[*callee].span.is_in_library()));
        if let Some(ObjectOp::Call(call)) = expr.object_op().filter(|_| program.proves_objects()) {
            found.extend(program.overriders(call.method).into_iter().filter(|_| call.is_virtual));
        }
    };
    let body = program[caller].body.iter().filter(|_| !program[caller].span.is_in_library());
    body.for_each(|body| body.walk(&mut note));
    found
}

pub(super) fn can_reach(program: &Program, from: MethodId, to: MethodId) -> bool {
    let mut seen = BTreeSet::new();
    let mut pending = callees(program, from);
    while let Some(method) = pending.pop() {
        if seen.insert(method) {
            pending.extend(callees(program, method));
        }
    }
    seen.contains(&to)
}

/// Whether a call is known by the contract. A recursive method that has none promises nothing.
pub(super) fn is_modular(program: &Program, id: MethodId) -> bool {
    program[id].contract.is_given() || program[id].body.is_none() || can_reach(program, id, id)
}

pub(super) fn has_unseen_state(program: &Program) -> bool {
    let is_unseen = |it: &Method| it.body.is_none() && it.contract.is_pure && !it.is_abstract;
    program.has_unimplemented_method() || program.methods.iter().any(is_unseen)
}

pub(super) fn array_types(program: &Program) -> Vec<Type> {
    let locals = program.locals.iter().map(|local| (local.ty, local.span));
    let fields = program.fields.iter().map(|field| (field.ty, field.span));
    let declared = locals.chain(fields).chain(program.methods.iter().map(|method| (method.result, method.span)));
    let own = declared.filter(|(_, span)| !span.is_in_library());
    let own = own.map(|(ty, _)| if program.list_element(ty).is_some() { Type::LIST } else { ty });
    let own = own.chain(has_unseen_state(program).then_some(Type::UNSEEN_STATE));
    let all = own.flat_map(|ty| std::iter::successors(Some(ty), |ty| ty.element()));
    all.filter(|ty| ty.is_array()).map(model::heap_type).fold(Vec::new(), |mut distinct, ty| {
        distinct.extend((!distinct.contains(&ty)).then_some(ty));
        distinct
    })
}

impl Writes {
    fn add_array(&mut self, ty: Type, root: Root) {
        let entry = (model::heap_type(ty), root);
        self.arrays.extend((!self.arrays.contains(&entry)).then_some(entry));
    }

    fn add_member(&mut self, field: FieldId, root: Root) {
        self.members.extend((!self.members.contains(&(field, root))).then_some((field, root)));
    }

    /// What a method writes, with these arguments.
    fn add_call(&mut self, program: &Program, callee: &Method, summary: &Self, arguments: &[Root]) {
        let passed = |local| {
            let position = callee.parameters.iter().position(|parameter| *parameter == local);
            position.and_then(|position| arguments.get(position)).copied().unwrap_or(Root::Unknown)
        };
        self.fields.extend(&summary.fields);
        self.made.extend(&summary.made);
        summary.arrays.iter().for_each(|(ty, root)| self.add_array(*ty, root.rebased(program, passed)));
        summary.members.iter().for_each(|(field, root)| self.add_member(*field, root.rebased(program, passed)));
    }

    fn add_effect(&mut self, program: &Program, summaries: &[Writes], expr: &Expr) {
        let root = |reference: &Expr| Root::of(program, reference);
        let arguments: Vec<Root> = match (&expr.kind, expr.object_op()) {
            (ExprKind::Call(_, arguments), _) => arguments.iter().map(root).collect(),
            (_, Some(ObjectOp::Call(call))) if program.is_on_number_list(call) => {
                let changed = call.arguments.first().filter(|_| !program.is_list_query(call.method));
                return changed.into_iter().for_each(|list| self.add_array(Type::LIST, root(list)));
            }
            (_, Some(ObjectOp::Call(call))) => call.arguments.iter().map(root).collect(),
            (_, Some(ObjectOp::New(creation))) => {
                self.made.insert(creation.class);
                [Root::New].into_iter().chain(creation.arguments.iter().map(root)).collect()
            }
            (ExprKind::Library(Builtin::Arrays(function), arguments), _) => {
                let written = match function {
                    ArrayFn::Fill | ArrayFn::Sort => arguments.first(),
                    ArrayFn::Copy => arguments.get(2),
                    _ => None,
                };
                return written.into_iter().for_each(|array| self.add_array(array.ty, root(array)));
            }
            _ => Vec::new(),
        };
        if let Some(callee) = expr.callee() {
            self.add_call(program, &program[callee], &summaries[callee.index()], &arguments);
        }
        let Some(target) = expr.assigned() else { return };
        match (&target.kind, target.object_op(), target.as_field()) {
            (ExprKind::Element(array, _), ..) => self.add_array(array.ty, root(array)),
            (ExprKind::Local(local), ..) => drop(self.locals.insert(*local)),
            (_, Some(ObjectOp::Field(object, field)), _) => self.add_member(*field, root(object)),
            (.., field) => self.fields.extend(field),
        }
    }

    /// What a piece of code writes. Roots are those that keep their value throughout.
    pub fn of<'p>(program: &Program, summaries: &[Writes], walk: impl FnOnce(&mut dyn FnMut(Node<'p>))) -> Self {
        let mut found = Self::default();
        let mut declared = BTreeSet::new();
        let mut not_new = BTreeSet::new();
        walk(&mut |node| match node {
            Node::Stmt(Stmt { kind: StmtKind::Declare(all), .. }) => {
                declared.extend(all.iter().map(|(local, _)| *local));
                not_new.extend(
                    all.iter().filter(|(_, value)| value.iter().any(|it| !it.is_new())).map(|(local, _)| *local),
                );
            }
            Node::Expr(expr) => {
                found.add_effect(program, summaries, expr);
                let gets_a_new_one = matches!(&expr.kind, ExprKind::Assign(_, value) if value.is_new());
                match (expr.assigned().map(|target| &target.kind), expr.object_op()) {
                    (Some(ExprKind::Local(local)), _) if !gets_a_new_one => drop(not_new.insert(*local)),
                    (_, Some(ObjectOp::Is(_, _, Some(local)))) => drop(found.locals.insert(*local)),
                    _ => {}
                }
            }
            Node::Stmt(Stmt { kind: StmtKind::Try(attempt), .. }) => {
                found.locals.extend(attempt.catches.iter().map(|it| it.variable))
            }
            Node::Stmt(_) => {}
        });
        // A pattern's variable has several numbers, and only one of them is seen to be assigned.
        let has_patterns = program.proves_objects()
            && program.any(
                |node| matches!(node, Node::Expr(it) if matches!(it.object_op(), Some(ObjectOp::Is(_, _, Some(_))))),
            );
        let is_parameter =
            |local: LocalId| program[local].method.is_some_and(|id| program[id].parameters.contains(&local));
        let base = |local| match () {
            () if has_patterns && !is_parameter(local) => Root::Unknown,
            () if declared.contains(&local) && !not_new.contains(&local) => Root::New,
            () if declared.contains(&local) || found.locals.contains(&local) => Root::Unknown,
            () => Root::Local(local),
        };
        let changes = |field: FieldId| found.members.iter().any(|(own, _)| *own == field);
        let stable = |root: Root| match root.rebased(program, base) {
            Root::Field(field) if found.fields.contains(&field) => vec![Root::Unknown],
            // It has what it had, or something that was made since.
            same @ Root::Member(_, field, None) if changes(field) && program.ownership(field).is_some() => {
                vec![same, Root::New]
            }
            Root::Member(_, first, second) if changes(first) || second.is_some_and(changes) => vec![Root::Unknown],
            same => vec![same],
        };
        let mut writes = Self { arrays: Vec::new(), members: Vec::new(), ..found.clone() };
        found.arrays.iter().for_each(|(ty, root)| stable(*root).into_iter().for_each(|it| writes.add_array(*ty, it)));
        found
            .members
            .iter()
            .for_each(|(field, root)| stable(*root).into_iter().for_each(|it| writes.add_member(*field, it)));
        writes
    }

    pub fn add_declared(&mut self, program: &Program, places: &[Location]) {
        for place in places {
            match place {
                Location::Field(field) => drop(self.fields.insert(*field)),
                Location::Member(object, field) => self.add_member(*field, Root::of(program, object)),
                Location::Elements(array, _) if array.ty == Type::UNSEEN_STATE && !has_unseen_state(program) => {}
                Location::Elements(array, _) => self.add_array(array.ty, Root::of(program, array)),
                Location::Rows(array) => self.add_array(array.ty.element().unwrap_or(array.ty), Root::Unknown),
                Location::Everything => {
                    self.fields.extend(program.static_fields().filter(|field| !program[*field].is_final));
                    array_types(program).into_iter().for_each(|ty| self.add_array(ty, Root::Unknown));
                    let members = program.own_classes().flat_map(|class| program.members_of(class));
                    members
                        .filter(|field| !program[*field].is_final)
                        .for_each(|field| self.add_member(field, Root::Unknown));
                }
            }
        }
    }
}

/// What each method and those that override it write, or say that they may write.
pub(super) fn summaries(program: &Program) -> Vec<Writes> {
    let mut summaries = vec![Writes::default(); program.methods.len()];
    loop {
        let before = summaries.clone();
        let all = summaries.iter_mut().zip(&program.methods).zip((0..).map(MethodId));
        for ((summary, method), id) in all.filter(|((_, method), _)| !method.span.is_in_library()) {
            let mut writes = Writes::of(program, &before, |visit| method.body.iter().for_each(|body| body.walk(visit)));
            let frames = method.contract.frames();
            frames.iter().for_each(|(_, places)| writes.add_declared(program, places));
            let own: Vec<Root> = method.parameters.iter().copied().map(Root::Local).collect();
            let overriders = program.overriders(id);
            overriders
                .iter()
                .for_each(|other| writes.add_call(program, &program[*other], &before[other.index()], &own));
            if method.body.is_none() && overriders.is_empty() && program.proves_objects() {
                writes.made.extend(program.own_classes());
                let is_unlimited =
                    method.is_abstract && method.contract.assignable.is_none() && !method.contract.is_pure;
                writes.add_declared(program, if is_unlimited { &[Location::Everything] } else { &[] });
            }
            let is_open = method.body.is_none() && method.contract.assignable.is_none() && !method.contract.is_pure;
            if is_open && overriders.is_empty() && has_unseen_state(program) {
                writes.add_array(Type::UNSEEN_STATE, Root::Unknown);
            }
            writes.arrays.into_iter().for_each(|(ty, root)| summary.add_array(ty, root));
            writes.members.into_iter().for_each(|(field, root)| summary.add_member(field, root));
            summary.fields.extend(writes.fields);
            summary.made.extend(writes.made);
            summary.locals = writes.locals;
        }
        if summaries == before {
            return summaries;
        }
    }
}
