//! What a program with objects can have that the model of its memory does not cover.

use super::{Lowering, beyond_proofs};
use crate::program::{
    Expr, ExprKind, Method, MethodId, Nesting, Node, ObjectOp, Program, Stmt, StmtKind, Type, unnamed_exception,
};

/// Each value that the node puts into a place, with the type of the place.
fn flows<'p>(program: &Program, method: &Method, node: Node<'p>) -> Vec<(&'p Expr, Type)> {
    let passed = |callee: MethodId, skipped: usize, arguments: &'p [Expr]| {
        arguments.iter().zip(program[callee].parameters.iter().skip(skipped).map(|local| program[*local].ty)).collect()
    };
    match node {
        Node::Stmt(stmt) => match &stmt.kind {
            StmtKind::Declare(all) => {
                all.iter().filter_map(|(local, value)| Some((value.as_ref()?, program[*local].ty))).collect()
            }
            StmtKind::Return(Some(value)) => vec![(value, method.result)],
            _ => Vec::new(),
        },
        Node::Expr(expr) => match (&expr.kind, expr.object_op()) {
            _ if expr.callee().is_some_and(|callee| program[callee].span.is_in_library()) => Vec::new(),
            (ExprKind::Assign(target, value), _) => vec![(value, target.ty)],
            (ExprKind::Conditional(_, yes, no), _) => vec![(yes, expr.ty), (no, expr.ty)],
            (ExprKind::ArrayOf(all), _) => all.iter().filter_map(|it| Some((it, expr.ty.element()?))).collect(),
            (ExprKind::Switch(switch), _) => switch.results().into_iter().map(|it| (it, expr.ty)).collect(),
            (ExprKind::Call(callee, arguments), _) => passed(*callee, 0, arguments),
            (_, Some(ObjectOp::Call(call))) => passed(call.method, 0, &call.arguments),
            (_, Some(ObjectOp::New(made))) => {
                made.constructor.map(|it| passed(it, 1, &made.arguments)).unwrap_or_default()
            }
            (_, Some(ObjectOp::Cast(value) | ObjectOp::ImpliedCast(value))) => vec![(value, expr.ty)],
            _ => Vec::new(),
        },
    }
}

fn require_plain_node(program: &Program, method: &Method, node: Node) -> Lowering<()> {
    for (value, to) in flows(program, method, node) {
        if value.ty != Type::NULL && program.list_element(value.ty) != program.list_element(to) {
            return beyond_proofs(
                &format!("a list that changes between this type and `{}`", program.type_name(to)),
                value.span,
            );
        }
        let [from, to] = [value.ty, to].map(|ty| program.erasure(ty));
        // Such an array would refuse some of the elements that its variable allows.
        if from.is_array() && from != to {
            return beyond_proofs(
                &format!("an array that is used as a value of type `{}`", program.type_name(to)),
                value.span,
            );
        }
    }
    let Node::Stmt(Stmt { kind: StmtKind::Try(attempt), .. }) = node else { return Ok(()) };
    let mut caught = attempt.catches.iter().flat_map(|catch| &catch.classes);
    caught
        .find(|(ty, _)| program.exception_class(*ty).is_none())
        .map_or(Ok(()), |(_, span)| Err(unnamed_exception(*span)))
}

pub(super) fn require_covered(program: &Program) -> Lowering<()> {
    for class in program.own_classes().map(|class| &program[class]) {
        match class.nesting {
            Nesting::Static | Nesting::Inner => {}
            Nesting::Lambda => return beyond_proofs("a lambda or a method reference", class.span),
            Nesting::Local | Nesting::Anonymous => return beyond_proofs("a class inside a method", class.span),
        }
    }
    for invariant in program.class_contracts().iter().flat_map(|all| &all.invariants).filter(|it| it.this.is_none()) {
        // Whether it holds would depend on when each class is initialized.
        if program
            .used_in_formula(&invariant.formula)
            .fields
            .iter()
            .any(|field| program[*field].class != invariant.class)
        {
            return beyond_proofs("a static invariant about the fields of another class", invariant.formula.span);
        }
    }
    for id in (0..program.methods.len() as u32).map(MethodId).filter(|id| !program[*id].span.is_in_library()) {
        // A caller could not tell which invariants the method that runs relies on.
        let overriders = program.overriders(id);
        if let Some(helper) = overriders
            .iter()
            .chain([&id])
            .find(|it| program[**it].contract.is_helper)
            .filter(|_| !overriders.is_empty())
        {
            return beyond_proofs("a `helper` method that overrides another or is overridden", program[*helper].span);
        }
    }
    let mut verdict = Ok(());
    for method in program.methods.iter().filter(|method| !method.span.is_unseen()) {
        let mut look = |node: Node| verdict = verdict.clone().and_then(|()| require_plain_node(program, method, node));
        method.body.iter().for_each(|body| body.walk(&mut look));
    }
    verdict
}
