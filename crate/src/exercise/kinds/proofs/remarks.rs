//! What a task has to add, so that its key is the answer to what it asks.

use super::Studied;
use crate::exercise::Kind;
use crate::program::{Expr, ExprKind, Language, Method, MethodId, MethodKind, Node, Program, Type};
use crate::syntax::tree::BinaryOp;
use crate::words::text;

fn whole_constant(expr: &Expr) -> Option<i64> {
    Some(expr.constant()?.scalar().filter(|_| expr.ty.is_integral())?.to_i64())
}

/// Proofs calculate with the mathematical integers, but follow Java where a value goes into a smaller type.
fn wraps_into(node: Node, targets: &[Type]) -> bool {
    let Node::Expr(expr) = node else { return false };
    let source = match &expr.kind {
        ExprKind::Convert(operand) if expr.constant().is_some() && whole_constant(expr) == whole_constant(operand) => {
            return false;
        }
        ExprKind::Convert(operand) => operand.ty,
        ExprKind::Update(update) => update.operand.ty,
        _ => return false,
    };
    targets.contains(&expr.ty) && source.is_integral() && !source.widens_to(expr.ty)
}

fn is_shifted_out(expr: &Expr) -> Option<bool> {
    let ExprKind::Binary(BinaryOp::ShiftLeft, value, distance) = &expr.kind else { return None };
    let width = if expr.ty == Type::INT { 32 } else { 64 };
    let exact = i128::from(whole_constant(value)?) << whole_constant(distance)?.rem_euclid(width);
    Some(exact != whole_constant(expr)?.into())
}

/// The compiler works a constant out as Java does, before a proof sees it.
fn is_wrapped_constant(program: &Program, node: Node) -> bool {
    let Node::Expr(expr) = node else { return false };
    expr.constant().is_some() && (is_shifted_out(expr) == Some(true) || !program.wrapping_parts(expr).is_empty())
}

fn on_numbers(program: &Program) -> Vec<String> {
    if program.language != Language::Java {
        return Vec::new();
    }
    let has_wrapping = |targets: &[Type]| program.any(|node| wraps_into(node, targets));
    let on_types = match () {
        () if has_wrapping(&[Type::INT]) => text!("remark-narrowing-wraps"),
        () if has_wrapping(&[Type::BYTE, Type::SHORT, Type::CHAR]) => text!("remark-small-types-wrap"),
        () => text!("remark-no-overflow"),
    };
    let on_constants = program.any(|node| is_wrapped_constant(program, node)).then(|| text!("remark-constants-wrap"));
    [on_types].into_iter().chain(on_constants).map(String::from).collect()
}

/// With its class and its parameters' types only where they tell it from a namesake.
fn method_name(program: &Program, id: MethodId) -> String {
    let method = &program[id];
    if method.kind == MethodKind::LooseStatements {
        return text!("main-program").into();
    }
    let namesakes = || program.methods.iter().filter(|other| other.name == method.name);
    let mut name = method.name.clone();
    let class = &program[method.class].name;
    if !class.is_empty() && namesakes().any(|other| other.class != method.class) {
        name = format!("{class}.{name}");
    }
    if namesakes().filter(|other| other.class == method.class).count() > 1 {
        let types: Vec<String> = method.parameters.iter().map(|local| program[*local].ty.to_string()).collect();
        name = format!("{name}({})", types.join(", "));
    }
    format!("`{name}`")
}

fn on_methods(kind: Kind, Studied { program, lowered, .. }: &Studied) -> Option<String> {
    let is_shown = |method: &&Method| method.body.is_some() && method.kind != MethodKind::ClassInitializer;
    Some(match kind {
        _ if program.methods.iter().filter(is_shown).count() <= 1 => return None,
        Kind::Invariant => return None,
        Kind::Dead => text!("remark-each-method").into(),
        // The line can be in a helper, whose parameters would pass for the inputs.
        Kind::Path => text!("remark-inputs", method = method_name(program, lowered.method)),
        _ => text!("remark-method", method = method_name(program, lowered.method)),
    })
}

pub(super) fn for_task(kind: Kind, studied: &Studied) -> Vec<String> {
    on_methods(kind, studied).into_iter().chain(on_numbers(&studied.program)).collect()
}
