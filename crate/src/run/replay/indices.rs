//! Which variables a method uses as indices, and into what.

use crate::extent;
use crate::program::{Expr, ExprKind, LocalId, Node, ObjectOp, Program, Stmt, StmtKind};
use crate::run::{Machine, Value};
use crate::syntax::tree::BinaryOp;

/// A variable, by which two expressions can be told to mean the same one.
#[derive(Clone, Copy, PartialEq)]
enum Name {
    Local(LocalId),
    Field(crate::program::FieldId),
}

fn bare(expr: &Expr) -> &Expr {
    match (&expr.kind, expr.object_op()) {
        (ExprKind::Convert(inner), _) => bare(inner),
        (_, Some(ObjectOp::Unbox(inner) | ObjectOp::ImpliedCast(inner) | ObjectOp::NonNull(inner))) => bare(inner),
        _ => expr,
    }
}

fn name_of(expr: &Expr) -> Option<Name> {
    match (&expr.kind, expr.object_op()) {
        _ if expr.constant().is_some() => None,
        (ExprKind::Local(local), _) => Some(Name::Local(*local)),
        (ExprKind::Field(field), _) | (_, Some(ObjectOp::Field(_, field))) => Some(Name::Field(*field)),
        _ => None,
    }
}

/// The `i` of `i`, `i + 1` or `i++`.
fn counter(index: &Expr) -> Option<&Expr> {
    let index = bare(index);
    match &index.kind {
        ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, left, right) if right.constant().is_some() => {
            counter(left)
        }
        ExprKind::Update(update) => counter(&update.target),
        _ => name_of(index).map(|_| index),
    }
}

/// The array or list, and the index.
fn access<'p>(expr: &'p Expr, program: &Program) -> Option<(&'p Expr, &'p Expr)> {
    match (&expr.kind, expr.object_op()) {
        (ExprKind::Element(array, index), _) => Some((array, index)),
        (_, Some(ObjectOp::Call(call))) if extent::is_full() => {
            call.arguments.first().zip(call.arguments.get(1)).filter(|_| program.is_list_access(call.method))
        }
        _ => None,
    }
}

struct Reader<'r> {
    machine: &'r Machine<'r>,
    locals: Vec<(LocalId, usize)>,
}

impl Reader<'_> {
    fn local(&self, local: LocalId) -> Option<Value> {
        self.locals.iter().find(|(own, _)| *own == local).map(|(_, address)| self.machine.stack[*address].clone())
    }

    /// Of an expression that only reads.
    fn value(&self, expr: &Expr) -> Option<Value> {
        let expr = bare(expr);
        match (&expr.kind, expr.object_op()) {
            _ if expr.constant().is_some() => expr.constant().map(Value::from),
            (ExprKind::Local(local), _) => self.local(*local),
            (ExprKind::Field(field), _) => self.machine.field_values().get(field.index()).cloned(),
            (ExprKind::Element(array, index), _) => {
                let index = position(self.value(index)?)?;
                self.value(array)?.as_array()?.cells.borrow().get(index).cloned()
            }
            (_, Some(ObjectOp::Field(object, field))) if extent::is_full() => {
                let Value::Object(object) = self.value(object)? else { return None };
                object.fields.borrow().get(self.machine.code.classes.slot(*field)? as usize).cloned()
            }
            _ => None,
        }
    }
}

fn position(value: Value) -> Option<usize> {
    value.unboxed().scalar()?.to_i64().try_into().ok()
}

/// The id of a thing, the name of a variable that the frame's method uses as its index, and that variable's value.
pub(super) fn pointers(machine: &Machine, frame: usize) -> Vec<(u32, String, usize)> {
    let program = machine.code.program;
    let reader = Reader { machine, locals: machine.addresses(frame) };
    let mut accesses = Vec::new();
    // As `low = middle + 1`, which makes `low` an index of what `middle` is one of.
    let mut copies: Vec<(LocalId, Name)> = Vec::new();
    let mut copy = |to, from: &Expr| copies.extend(counter(from).and_then(name_of).map(|from| (to, from)));
    let mut visit = |node| match node {
        Node::Stmt(Stmt { kind: StmtKind::Declare(all), .. }) => {
            all.iter().for_each(|(local, value)| value.iter().for_each(|value| copy(*local, value)))
        }
        Node::Expr(Expr { kind: ExprKind::Assign(target, value), .. }) => {
            if let ExprKind::Local(local) = target.kind {
                copy(local, value);
            }
        }
        Node::Expr(expr) => accesses.extend(access(expr, program)),
        Node::Stmt(_) => {}
    };
    machine.method(frame).body.iter().for_each(|body| body.walk(&mut visit));
    let mut found = Vec::new();
    for (thing, index) in accesses {
        let Some((id, index)) = reader.value(thing).and_then(|thing| thing.serial()).zip(counter(index)) else {
            continue;
        };
        let Some(name) = name_of(index) else { continue };
        let heirs =
            copies.iter().filter(|(_, from)| *from == name).map(|(to, _)| (Name::Local(*to), reader.local(*to)));
        for (name, value) in [(name, reader.value(index))].into_iter().chain(heirs) {
            let name = match name {
                Name::Local(local) => &program[local].name,
                Name::Field(field) => &program[field].name,
            };
            let pointer = value.and_then(position).map(|position| (id, name.clone(), position));
            found.extend(pointer.filter(|pointer| !name.is_empty() && !found.contains(pointer)));
        }
    }
    found
}
