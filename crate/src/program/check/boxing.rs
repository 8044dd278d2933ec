//! The conversions that come with objects: boxing, unboxing, and the casts that generics imply.

use super::{
    Checker,
    conversion::{convert, pass_as},
    invalid,
};
use crate::program::{Expr, ExprKind, ObjectOp, Type};
use crate::syntax::{Span, tree::BinaryOp};

impl Checker {
    /// Gives a generic method's result or a generic field the type that it has here.
    pub(super) fn with_implied_cast(&mut self, value: Expr, ty: Type) -> Expr {
        let span = value.span;
        if self.program.is_a(value.ty, ty) {
            Expr { ty, ..value }
        } else {
            ObjectOp::ImpliedCast(value).typed(ty, span)
        }
    }

    /// javac casts only as far as the place of a value needs. That shows where a raw type has let a wrong object in.
    pub(super) fn needed_as(&mut self, value: Expr, ty: Type) -> Expr {
        match value.kind {
            ExprKind::Object(op) => match *op {
                ObjectOp::ImpliedCast(inner) if self.program.is_a(inner.ty, ty) => Expr { ty: value.ty, ..inner },
                ObjectOp::ImpliedCast(inner) => ObjectOp::ImpliedCast(inner).typed(ty, value.span),
                other => Expr { kind: ExprKind::Object(Box::new(other)), ..value },
            },
            kind => Expr { kind, ..value },
        }
    }

    /// Leaves alone what is no box.
    pub(super) fn unbox(&self, value: Expr) -> Expr {
        let ty = self.program.unboxed(value.ty);
        let span = value.span;
        if ty == value.ty { value } else { ObjectOp::Unbox(value).typed(ty, span) }
    }

    pub(super) fn box_up(&self, value: Expr) -> Expr {
        let ty = self.program.boxed(value.ty);
        let span = value.span;
        if ty == value.ty { value } else { ObjectOp::Box { value, is_new: false }.typed(ty, span) }
    }

    /// Converts a value that is known to fit.
    pub(super) fn coerce(&mut self, mut value: Expr, to: Type) -> Expr {
        if !self.has_objects() || value.ty.is_error() || to.is_error() {
            return pass_as(value, to);
        }
        if matches!(value.kind, ExprKind::Switch(_)) {
            self.box_results(&mut value, to);
            return pass_as(if to.is_reference() { Expr { ty: to, ..value } } else { value }, to);
        }
        match (value.ty.is_primitive(), to.is_primitive()) {
            (true, true) => convert(value, to),
            (true, false) => self.box_up(convert(value, self.program.unboxed(to))),
            (false, true) => convert(self.unbox(value), to),
            (false, false) => self.needed_as(value, to),
        }
    }

    /// Between primitive types, a switch converts its results when it runs.
    pub(super) fn box_results(&mut self, value: &mut Expr, to: Type) {
        let ExprKind::Switch(switch) = &mut value.kind else { return };
        switch.change_results(&mut |result| {
            if matches!(result.kind, ExprKind::Switch(_)) && to.is_primitive() && result.ty.is_primitive() {
                self.box_results(result, to);
            } else if !(result.ty.is_primitive() && to.is_primitive()) {
                let own = std::mem::replace(result, invalid(Span::default()));
                *result = self.coerce(own, to);
            }
        });
    }

    /// Whether a value of the one type can be passed as the other. Without `may_box`, as in the first round of a call.
    pub(super) fn converts(&mut self, from: Type, to: Type, may_box: bool) -> bool {
        match (from.is_primitive(), to.is_primitive()) {
            _ if !self.has_objects() || from.is_error() || to.is_error() => from.widens_to(to),
            (true, false) => may_box && self.is_subtype(self.program.boxed(from), to),
            (false, true) => may_box && self.program.unboxed(from).widens_to(to),
            _ => self.is_unchecked_subtype(from, to),
        }
    }

    /// A cast from or to a reference type. `Err` gives the value back.
    pub(super) fn object_cast(&mut self, value: Expr, to: Type, span: Span) -> Result<Expr, Box<Expr>> {
        let from = value.ty;
        let boxed = self.program.boxed(to);
        if from.is_primitive() && self.converts(from, to, true) {
            Ok(ObjectOp::Cast(self.box_up(value)).typed(to, span))
        } else if to.is_primitive() && self.converts(from, to, true) {
            let unboxed = self.unbox(value);
            Ok(self.cast(unboxed, to, span))
        } else if to.is_primitive()
            && from != Type::NULL
            && self.program.unboxed(from) == from
            && self.is_castable(from, boxed)
        {
            let checked = ObjectOp::Cast(self.needed_as(value, Type::OBJECT)).typed(boxed, span);
            Ok(self.unbox(checked))
        } else if from.is_reference() && to.is_reference() && self.is_castable(from, to) {
            Ok(ObjectOp::Cast(self.needed_as(value, Type::OBJECT)).typed(to, span))
        } else {
            Err(Box::new(value))
        }
    }

    /// Whether a run can make text of it without calling a method.
    pub(super) fn prints_itself(&self, ty: Type) -> bool {
        self.program.unboxed(ty).is_primitive() || matches!(ty, Type::STRING | Type::BUILDER | Type::NULL | Type::ERROR)
    }

    fn has_own_text(&self, ty: Type) -> bool {
        let methods =
            self.program.class_of(ty).map(|class| self.all_methods(class, "toString", false)).unwrap_or_default();
        methods
            .into_iter()
            .any(|id| !self.program[id].span.is_unseen() && self.program[id].written_parameters().is_empty())
    }

    /// Lets `toString` make the text of an object.
    pub(super) fn printable(&mut self, value: Expr) -> Expr {
        let span = value.span;
        if !self.has_objects() {
            return if value.ty.is_array() { self.with_objects(span, |_| value) } else { value };
        }
        match value.ty {
            Type::STRING => value,
            ty if ty.is_primitive() => value,
            // A proof has to see the call.
            ty if self.program.proves_objects() && !value.has_effects && self.has_own_text(ty) => {
                let null = Expr::new(ExprKind::Null, Type::NULL, span);
                let is_null = self.binary(BinaryOp::Equal, value.clone(), null, span);
                let text = self.call_on(value, "toString", Vec::new(), span);
                self.conditional(is_null, Expr::text(&Type::NULL.to_string(), span), text, span)
            }
            ty => {
                let value = self.needed_as(value, Type::OBJECT);
                // Through a raw type, an object of another class can have come in.
                let is_sure = !matches!(value.object_op(), Some(ObjectOp::Call(_) | ObjectOp::Field(..)));
                if self.prints_itself(ty) && is_sure {
                    value
                } else {
                    self.library_call("Support", "text", vec![value], span)
                }
            }
        }
    }
}
