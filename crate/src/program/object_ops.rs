//! The expressions that only a program with objects has.

use super::{ClassId, Expr, ExprKind, FieldId, LocalId, MethodId, Program, Type};
use crate::syntax::Span;

#[derive(Clone, Debug)]
pub enum ObjectOp {
    Field(Expr, FieldId),
    Call(ObjectCall),
    New(Creation),
    /// `instanceof`, with the variable of its pattern.
    Is(Expr, Type, Option<LocalId>),
    /// To the type of the node.
    Cast(Expr),
    /// The cast that a generic method's result or a generic field needs. Its place decides how much of it stays.
    ImpliedCast(Expr),
    /// With the cache for small values, unless it is `new Integer(…)` or the like.
    Box {
        value: Expr,
        is_new: bool,
    },
    Unbox(Expr),
    NonNull(Expr),
    /// A static member that is reached through an object, which is evaluated for nothing.
    Through {
        object: Expr,
        member: Expr,
    },
}

#[derive(Clone, Debug)]
pub struct ObjectCall {
    pub method: MethodId,
    /// The object comes first.
    pub arguments: Vec<Expr>,
    /// Whether the object's class picks the method.
    pub is_virtual: bool,
    pub throws: Vec<Type>,
}

#[derive(Clone, Debug)]
pub struct Creation {
    pub class: ClassId,
    /// Fields that have their values before any constructor runs.
    pub presets: Vec<(FieldId, Expr)>,
    /// An anonymous class uses that of its superclass, and a lambda has none.
    pub constructor: Option<MethodId>,
    pub arguments: Vec<Expr>,
}

impl ObjectOp {
    pub(crate) fn typed(self, ty: Type, span: Span) -> Expr {
        Expr::new(ExprKind::Object(Box::new(self)), ty, span)
    }

    /// In the order of evaluation.
    pub(super) fn for_each_operand<'p>(&'p self, visit: &mut dyn FnMut(&'p Expr)) {
        match self {
            Self::Field(only, _)
            | Self::Is(only, ..)
            | Self::Cast(only)
            | Self::ImpliedCast(only)
            | Self::Box { value: only, .. }
            | Self::Unbox(only)
            | Self::NonNull(only) => visit(only),
            Self::Call(call) => call.arguments.iter().for_each(visit),
            Self::New(creation) => {
                creation.presets.iter().map(|(_, value)| value).chain(&creation.arguments).for_each(visit)
            }
            Self::Through { object, member } => [object, member].into_iter().for_each(visit),
        }
    }

    pub(super) fn acts(&self) -> bool {
        matches!(self, Self::Call(_) | Self::New(_) | Self::Is(_, _, Some(_)))
    }
}

impl Program {
    /// Whether it is `remove` with an index or a value, on a list of the library.
    pub(crate) fn removes_from_list(&self, call: &ObjectCall) -> bool {
        let method = &self[call.method];
        let is_a_list = |ty: Type| {
            let ancestors = self.class_of(ty).map(|class| self.ancestors(class)).unwrap_or_default();
            ancestors.into_iter().any(|class| self[class].binary_name == "java.util.List")
        };
        method.name == "remove"
            && method.span.is_in_library()
            && call.is_virtual
            && matches!(&call.arguments[..], [list, _] if is_a_list(list.ty))
    }
}

impl Expr {
    pub(crate) fn object_op(&self) -> Option<&ObjectOp> {
        if let ExprKind::Object(op) = &self.kind { Some(op) } else { None }
    }

    /// The method or constructor that it names.
    pub(crate) fn callee(&self) -> Option<MethodId> {
        match (&self.kind, self.object_op()) {
            (ExprKind::Call(method, _), _) | (_, Some(ObjectOp::Call(ObjectCall { method, .. }))) => Some(*method),
            (_, Some(ObjectOp::New(creation))) => creation.constructor,
            _ => None,
        }
    }

    /// The field that it reads, static or not.
    pub(crate) fn as_field(&self) -> Option<FieldId> {
        match (&self.kind, self.object_op()) {
            (ExprKind::Field(field), _) | (_, Some(ObjectOp::Field(_, field))) => Some(*field),
            (_, Some(ObjectOp::ImpliedCast(inner) | ObjectOp::Through { member: inner, .. })) => inner.as_field(),
            _ => None,
        }
    }
}

impl super::Program {
    /// Whether it is a method of a list that takes an index.
    pub(crate) fn is_list_access(&self, method: MethodId) -> bool {
        let method = &self[method];
        let takes_index = method.written_parameters().first().is_some_and(|first| self[*first].ty == Type::INT);
        method.span.is_in_library() && takes_index && ["get", "set", "remove"].contains(&&*method.name)
    }
}
