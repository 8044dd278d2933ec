//! What a task has to add, so that its key is the answer to what it asks.

use super::Studied;
use crate::exercise::Kind;
use crate::program::{Expr, ExprKind, Language, Node, Type};
use crate::prove::ir;
use crate::words::text;

/// Proofs take `int` and `long` for the mathematical integers, but follow Java with the smaller types.
fn can_wrap(node: Node) -> bool {
    let Node::Expr(Expr { kind, ty, .. }) = node else { return false };
    let is_narrowing = match kind {
        ExprKind::Convert(operand) => !matches!(operand.kind, ExprKind::Literal(_)),
        ExprKind::Update(_) => true,
        _ => false,
    };
    is_narrowing && matches!(*ty, Type::BYTE | Type::SHORT | Type::CHAR)
}

pub(super) fn for_task(kind: Kind, Studied { program, lowered, .. }: &Studied) -> Vec<String> {
    let has_several = ir::methods_to_prove(program).len() > 1;
    let on_methods = match kind {
        _ if !has_several => None,
        Kind::Invariant => None,
        Kind::Dead => Some(text!("remark-each-method").into()),
        _ if program.entry == Some(lowered.method) => Some(text!("remark-main-program").into()),
        _ => Some(text!("remark-method", method = program[lowered.method].name)),
    };
    let on_numbers = (program.language == Language::Java).then(|| match program.any(can_wrap) {
        true => text!("remark-small-types-wrap").into(),
        false => text!("remark-no-overflow").into(),
    });
    on_methods.into_iter().chain(on_numbers).collect()
}
