//! Where in a program a belief about objects makes a difference.

use super::Misconception::{self, *};
use crate::program::{
    Base, Expr, ExprKind, FieldId, LocalId, MethodId, MethodKind, Node, ObjectOp, Program, StmtKind, Type,
    library::{Builtin, TextFn},
};
use crate::syntax::tree::BinaryOp;

/// Strings, boxes and arrays have beliefs of their own.
pub(in crate::run) fn is_an_object(program: &Program, ty: Type) -> bool {
    let ty = program.erasure(ty);
    matches!(ty.base, Base::Class(_) | Base::Object)
        && !ty.is_array()
        && program.unboxed(ty) == ty
        && program.has_objects()
}

/// Whether it reads a variable that refers to an object.
pub(in crate::run) fn names_an_object(program: &Program, value: &Expr) -> bool {
    let is_variable = matches!(value.kind, ExprKind::Local(_) | ExprKind::Element(..)) || value.as_field().is_some();
    is_variable && !value.span.is_unseen() && (is_an_object(program, value.ty) || value.ty == Type::BUILDER)
}

pub(in crate::run) fn compares_objects(op: BinaryOp, left: &Expr, right: &Expr) -> bool {
    matches!(op, BinaryOp::Equal | BinaryOp::NotEqual)
        && [left, right].iter().all(|side| side.ty.is_reference() && side.ty != Type::NULL)
        && [left.ty, right.ty] != [Type::STRING; 2]
}

/// The variable before the dot of a call that gives another string.
pub(in crate::run) fn changed_string(call: &Expr) -> Option<LocalId> {
    use TextFn::*;
    let ExprKind::Library(
        Builtin::Text(ToUpperCase | ToLowerCase | Trim | Strip | Replace | Concat | Substring),
        arguments,
    ) = &call.kind
    else {
        return None;
    };
    if let ExprKind::Local(local) = arguments.first()?.kind { Some(local) } else { None }
}

/// Whether a subclass has a field of that name and type.
fn is_hidden(program: &Program, id: FieldId) -> bool {
    let field = &program[id];
    let hides = |other: &FieldId| {
        let other = &program[*other];
        (&other.name, other.ty, other.is_static) == (&field.name, field.ty, false)
            && !other.span.is_unseen()
            && other.class != field.class
            && program.is_subclass(other.class, field.class)
    };
    program.field_ids().any(|other| hides(&other))
}

/// The overloads that take only some of this one's arguments, the narrowest first.
pub(in crate::run) fn narrower_overloads(program: &Program, id: MethodId) -> Vec<MethodId> {
    let method = &program[id];
    let types = |id: MethodId| {
        program[id].written_parameters().iter().map(|it| program.erasure(program[*it].ty)).collect::<Vec<_>>()
    };
    let is_narrower = |other: &MethodId| {
        let rival = &program[*other];
        (&rival.name, rival.kind, rival.parameters.len())
            == (&method.name, MethodKind::Declared, method.parameters.len())
            && rival.is_static() == method.is_static()
            && rival.body.is_some()
            && !rival.span.is_unseen()
            && (program.is_subclass(rival.class, method.class) || program.is_subclass(method.class, rival.class))
            && program.is_a(rival.result, method.result)
            && types(*other) != types(id)
            && types(*other).into_iter().zip(types(id)).all(|(own, wider)| program.is_a(own, wider))
    };
    let mut found: Vec<MethodId> = (0..program.methods.len() as u32).map(MethodId).filter(is_narrower).collect();
    let depth = |id: &MethodId| -> usize {
        let classes = program[*id].parameters.iter().filter_map(|it| program.class_of(program[*it].ty));
        classes.map(|class| program.ancestors(class).len()).sum()
    };
    found.sort_by_key(|other| std::cmp::Reverse(depth(other)));
    found
}

fn about_call(program: &Program, method: MethodId, arguments: &[Expr], found: &mut Vec<Misconception>) {
    if program[method].span.is_unseen() {
        return;
    }
    if !narrower_overloads(program, method).is_empty() {
        found.push(ObjectPicksOverload);
    }
    if arguments.iter().skip(program[method].unwritten_parameters).any(|argument| names_an_object(program, argument)) {
        found.extend([ParametersRebindCaller, ObjectsAreCopied]);
    }
}

pub(super) fn about(program: &Program, node: Node) -> Vec<Misconception> {
    let mut found = Vec::new();
    let expr = match node {
        Node::Expr(expr) => expr,
        Node::Stmt(stmt) => {
            match &stmt.kind {
                StmtKind::Expression(call) if changed_string(call).is_some() => found.push(StringMethodChangesString),
                StmtKind::Declare(all) if program.has_objects() => {
                    let values = all.iter().flat_map(|(_, value)| value);
                    found.extend(values.filter(|value| names_an_object(program, value)).map(|_| ObjectsAreCopied));
                }
                _ => {}
            }
            return found;
        }
    };
    match (&expr.kind, expr.object_op()) {
        // A part of a string is mostly taken to be used.
        (ExprKind::Library(Builtin::Text(TextFn::Substring), _), _) => {}
        (ExprKind::Library(..), _) => found.extend(changed_string(expr).map(|_| StringMethodChangesString)),
        _ if !program.has_objects() => {}
        (ExprKind::Assign(_, value), _) if names_an_object(program, value) => found.push(ObjectsAreCopied),
        (ExprKind::Binary(op, left, right), _) if compares_objects(*op, left, right) => found.push(IdentityIsEquality),
        (ExprKind::Field(field), _) if !program[*field].is_final => found.push(StaticsPerObject),
        (ExprKind::Call(method, arguments), _) => about_call(program, *method, arguments, &mut found),
        (_, Some(ObjectOp::Field(_, field))) if is_hidden(program, *field) => found.push(ObjectPicksField),
        (_, Some(ObjectOp::Call(call))) if program.removes_from_list(call) => {
            let elements = program.generics.arguments(call.arguments[0].ty).first().map(|ty| program.unboxed(*ty));
            found.push(RemoveLeavesGap);
            found
                .extend((elements == Some(Type::INT) && call.arguments[1].ty == Type::INT).then_some(RemoveTakesValue));
        }
        (_, Some(ObjectOp::Call(call))) if !program[call.method].span.is_unseen() => {
            found.extend(call.is_virtual.then_some(DeclaredTypePicksMethod));
            about_call(program, call.method, &call.arguments, &mut found);
            found.extend((call.arguments.len() > 1).then_some(PrimitivesByReference));
        }
        _ => {}
    }
    found
}
