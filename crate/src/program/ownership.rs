//! The fields whose values no other object has, as the program's text shows. Nobody has to write that as an invariant.

use super::{
    Expr, ExprKind, FieldId, LocalId, Node, ObjectOp, Program, Stmt, StmtKind,
    library::{ArrayFn, Builtin},
};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Ownership {
    /// It only gets what was made for it, so no two such fields have one value.
    Unshared,
    /// Besides, it is a private array that is never handed out, so nothing else has its value either.
    Hidden,
}

impl Expr {
    /// Whether it makes the array or the object that it gives.
    pub(crate) fn is_new(&self) -> bool {
        match &self.kind {
            ExprKind::NewArray(_) | ExprKind::ArrayOf(_) => true,
            ExprKind::Library(Builtin::Arrays(function), _) => {
                matches!(function, ArrayFn::CopyOf | ArrayFn::CopyOfRange | ArrayFn::Clone)
            }
            _ => match self.object_op() {
                Some(ObjectOp::Cast(inner)) => inner.is_new(),
                other => matches!(other, Some(ObjectOp::New(_))),
            },
        }
    }

    fn is_local(&self, local: LocalId) -> bool {
        matches!(self.kind, ExprKind::Local(own) if own == local)
    }
}

/// The field that a statement sets, and the value.
fn setting(stmt: &Stmt) -> Option<(FieldId, &Expr)> {
    let StmtKind::Expression(Expr { kind: ExprKind::Assign(target, value), .. }) = &stmt.kind else { return None };
    Some((target.as_field()?, value))
}

/// For a local that is made in this block, never changes, and goes into one field in one of the block's statements.
fn settings_by_way_of_a_local(block: &Stmt) -> Vec<&Expr> {
    let StmtKind::Block(all) = &block.kind else { return Vec::new() };
    let declared = all.iter().flat_map(|stmt| if let StmtKind::Declare(all) = &stmt.kind { &all[..] } else { &[] });
    let goes_once = |local: &LocalId| {
        let mut assignments = 0;
        block.walk(&mut |node| {
            let Node::Expr(Expr { kind: ExprKind::Assign(target, value), .. }) = node else { return };
            assignments += usize::from(target.is_local(*local)) + usize::from(value.is_local(*local));
        });
        assignments == 1
    };
    let made = declared.filter(|(_, value)| value.as_ref().is_some_and(Expr::is_new)).map(|(local, _)| *local);
    let value = |local: LocalId| all.iter().filter_map(setting).map(|(_, value)| value).find(|it| it.is_local(local));
    made.filter(goes_once).filter_map(value).collect()
}

impl Program {
    pub(super) fn ownership_of_fields(&self) -> BTreeMap<FieldId, Ownership> {
        let is_candidate =
            |id: &FieldId| !self[*id].is_static && !self[*id].span.is_unseen() && self[*id].ty.is_reference();
        self.field_ids().filter(is_candidate).filter_map(|id| Some((id, self.ownership_of(id)?))).collect()
    }

    fn ownership_of(&self, field: FieldId) -> Option<Ownership> {
        let mut handed_on: Vec<&Expr> = Vec::new();
        let mut carriers = Vec::new();
        let mut is_unshared = true;
        self.walk(&mut |node| match node {
            Node::Stmt(stmt) => handed_on.extend(settings_by_way_of_a_local(stmt)),
            Node::Expr(expr) if expr.assigned().and_then(Expr::as_field) == Some(field) => match &expr.kind {
                ExprKind::Assign(_, value) => match value.kind {
                    ExprKind::Local(local) if handed_on.iter().any(|it| std::ptr::eq(*it, &**value)) => {
                        carriers.push(local)
                    }
                    ExprKind::Null => {}
                    _ => is_unshared &= value.is_new(),
                },
                _ => is_unshared = false,
            },
            Node::Expr(_) => {}
        });
        let can_hide = self[field].is_private && self[field].ty.is_array();
        let has_it = |expr: &Expr| expr.as_field() == Some(field) || carriers.iter().any(|it| expr.is_local(*it));
        is_unshared
            .then(|| if can_hide && !self.hands_out(field, has_it) { Ownership::Hidden } else { Ownership::Unshared })
    }

    /// Whether code does more with the array than look into it, write into it, or put it into its field.
    fn hands_out(&self, field: FieldId, has_it: impl Fn(&Expr) -> bool) -> bool {
        let count = |all: &mut dyn Iterator<Item = &Expr>| all.filter(|it| has_it(it)).count() as i64;
        let mut uses = 0;
        self.walk(&mut |node| {
            uses -= match node {
                Node::Stmt(stmt) => match (&stmt.kind, setting(stmt)) {
                    (_, Some((own, value))) if own == field => 1 + i64::from(has_it(value)),
                    // The variable with no name is that of a for-each loop.
                    (StmtKind::Declare(all), _) => {
                        count(&mut all.iter().filter(|(it, _)| self[*it].name.is_empty()).flat_map(|it| &it.1))
                    }
                    _ => 0,
                },
                Node::Expr(expr) => match &expr.kind {
                    ExprKind::Element(array, _) | ExprKind::Length(array) => i64::from(has_it(array)),
                    ExprKind::Library(Builtin::Arrays(_), arguments) => count(&mut arguments.iter()),
                    _ => -i64::from(has_it(expr)),
                },
            }
        });
        uses != 0
    }
}
