//! Conversions: in assignments, in casts, and between the branches of `?:` and of a switch.

use super::{Checker, a, invalid};
use crate::program::library::{Builtin, NumberFn};
use crate::program::{Base, Constancy, Constant, Expr, ExprKind, Shape, Type};
use crate::syntax::{Diagnostic, Span};

/// Converts between primitive types. References need no conversion.
pub(super) fn convert(value: Expr, to: Type) -> Expr {
    if value.ty == to || !(value.ty.is_numeric() && to.is_numeric()) {
        return value;
    }
    if is_bare_switch(&value) {
        // javac converts each result directly, not by way of their common type.
        return Expr { ty: to, ..value };
    }
    let span = value.span;
    converted(value, to, span)
}

fn is_bare_switch(value: &Expr) -> bool {
    matches!(&value.kind, ExprKind::Switch(switch) if !switch.in_brackets)
}

fn converted(value: Expr, to: Type, span: Span) -> Expr {
    let constancy = match &value.constancy {
        _ if to == Type::INTEGER => Constancy::Variable,
        Constancy::Known(Constant::Scalar(scalar)) => Constancy::Known(Constant::Scalar(scalar.convert(to))),
        other => other.clone(),
    };
    Expr { constancy, ..Expr::new(ExprKind::Convert(Box::new(value)), to, span) }
}

/// The narrowest type to which all of these widen.
pub(super) fn widest(types: &[Type]) -> Option<Type> {
    let numbers = [Type::BYTE, Type::SHORT, Type::CHAR, Type::INT, Type::LONG, Type::FLOAT, Type::DOUBLE];
    let mut candidates = numbers.into_iter().chain(types.iter().copied());
    let found = candidates.find(|candidate| types.iter().all(|ty| ty.widens_to(*candidate)));
    found.or_else(|| {
        let classes: Option<Vec<_>> = types.iter().filter(|ty| **ty != Type::NULL).map(|ty| ty.exception()).collect();
        classes?.into_iter().reduce(|a, b| a.common_ancestor(b)).map(|class| Type::of(Base::Exception(class)))
    })
}

impl Checker<'_> {
    /// Whether `value` is a constant that Java lets into the smaller type `to` with no cast.
    fn fits_as_constant(&mut self, value: &Expr, to: Type) -> bool {
        let Some((low, high)) = to.bounds().filter(|_| value.ty.widens_to(Type::INT)) else { return false };
        match &value.constancy {
            Constancy::Known(constant) => constant.scalar().is_some_and(|it| (low..=high).contains(&it.to_i64())),
            Constancy::Variable => false,
            Constancy::PerInstance => match self.program.holes.iter().find(|hole| hole.span == value.span) {
                Some(hole) => {
                    matches!(&hole.shape, Shape::Scalar(_, values) if low <= values.min() && values.max() <= high)
                }
                None => {
                    self.program.values_affect_typing = true;
                    true
                }
            },
        }
    }

    fn is_assignable(&mut self, value: &Expr, to: Type) -> bool {
        match &value.kind {
            ExprKind::Switch(switch) => switch.results().into_iter().all(|result| self.is_assignable(result, to)),
            _ => value.ty.widens_to(to) || self.fits_as_constant(value, to),
        }
    }

    /// The conversion of an assignment, a declaration or a `return`.
    pub(super) fn assign_to(&mut self, value: Expr, to: Type) -> Expr {
        if self.is_assignable(&value, to) {
            return pass_as(value, to);
        }
        let hint = match (value.ty, to) {
            (from, _) if from.is_numeric() && to.is_numeric() => {
                format!("Part of the value could be lost. If you mean that, write a cast: `({to}) …`.")
            }
            (_, Type::BOOLEAN) if matches!(value.kind, ExprKind::Assign(..)) => {
                "To compare, write `==`. A single `=` assigns.".into()
            }
            (from, Type::BOOLEAN) if from.is_numeric() => "Compare the number with something, as in `x != 0`.".into(),
            (Type::STRING, Type::CHAR) => {
                "A `char` has single quotes: 'a'. For one out of a string, use `charAt`.".into()
            }
            (Type::STRING, Type::INT) => "To read a number from a string, use `Integer.parseInt`.".into(),
            (from, Type::STRING) if !from.is_array() => "To make a string of it, write `\"\" + …`.".into(),
            (from, _) if from.element() == Some(to) => "This is the whole array. Pick an element with `[…]`.".into(),
            _ => "Change the value or the type, so that they agree.".into(),
        };
        self.error(value.span, format!("This is {}, but {} is needed here", a(value.ty), a(to)), hint)
    }

    pub(super) fn cast(&mut self, value: Expr, to: Type, span: Span) -> Expr {
        let from = value.ty;
        if from.is_error() || to.is_error() {
            return invalid(span);
        }
        if is_boxed(&value) && !from.widens_to(to) {
            let title = format!("`valueOf` gives a wrapper object, which a cast cannot turn into {}", a(to));
            return self.error(span, title, format!("Store it in {} first.", a(from)));
        }
        if (from.is_numeric() && to.is_numeric())
            || from.widens_to(to)
            || (from.exception().is_some() && to.widens_to(from))
        {
            let value = if is_bare_switch(&value) { convert(value, to) } else { value };
            return converted(value, to, span);
        }
        let hint = match (from, to) {
            (Type::STRING, _) => "To read a number from a string, use `Integer.parseInt`.",
            (_, Type::STRING) => "To make a string of it, write `\"\" + …`.",
            _ => "A cast converts between number types, `char` among them.",
        };
        self.error(span, format!("A cast cannot turn {} into {}", a(from), a(to)), hint)
    }

    /// The type of a `?:` or a switch with these results.
    pub(super) fn common_type(&mut self, results: &[&Expr], span: Span) -> Type {
        let types: Vec<Type> = results.iter().map(|result| result.ty).collect();
        if types.iter().any(|ty| ty.is_error()) {
            return Type::ERROR;
        }
        if self.is_mathematical() && types.iter().all(|ty| ty.is_integral()) {
            return Type::INTEGER;
        }
        if types.iter().all(|ty| ty.is_numeric()) {
            for small in [Type::BYTE, Type::SHORT, Type::CHAR].into_iter().filter(|small| types.contains(small)) {
                let mut others = results.iter().filter(|result| !result.ty.widens_to(small));
                if others.all(|other| other.ty == Type::INT && self.fits_as_constant(other, small)) {
                    return small;
                }
                self.program.values_affect_typing |= results.iter().any(|it| it.constancy == Constancy::PerInstance);
            }
        }
        let printable = types.contains(&Type::STRING) && !types.iter().any(|ty| ty.is_array());
        let one_primitive = types.iter().filter(|ty| ty.is_primitive()).count() <= 1;
        match widest(&types) {
            Some(ty) => ty,
            None if printable && one_primitive => Type::OBJECT,
            None => {
                let names: Vec<String> = types.iter().map(|ty| a(*ty)).collect();
                let what = format!("branches of unrelated types (here {})", names.join(" and "));
                self.report(Diagnostic::unsupported(span, &what, "Give all branches the same type.")).ty
            }
        }
    }

    /// Refuses to make text of an array, which Java prints as an address that changes from run to run.
    pub(super) fn printable(&mut self, value: Expr) -> Expr {
        if !value.ty.is_array() {
            return value;
        }
        let method = if value.ty.dimensions > 1 { "deepToString" } else { "toString" };
        let hint = format!("Java would give an address such as `[I@1b6d3586`. Write `Arrays.{method}(…)`.");
        self.report(Diagnostic::unsupported(value.span, "using a whole array as text", hint))
    }
}

/// Like [`convert`], but a switch takes the type that its context asks for, as it does in Java.
pub(super) fn pass_as(value: Expr, to: Type) -> Expr {
    match value.kind {
        ExprKind::Switch(mut switch) if to.is_primitive() || to == Type::OBJECT => {
            switch.is_passed = true;
            Expr { kind: ExprKind::Switch(switch), ty: to, ..value }
        }
        ExprKind::Conditional(condition, yes, no) if value.ty == Type::OBJECT && to == Type::OBJECT => {
            let [yes, no] = [yes, no].map(|branch| Box::new(pass_as(*branch, to)));
            Expr { kind: ExprKind::Conditional(condition, yes, no), ..value }
        }
        _ => convert(value, to),
    }
}

/// Whether Java would have a wrapper object here. Tracewright has its primitive value.
pub(super) fn is_boxed(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Library(builtin, _) => *builtin == Builtin::Number(NumberFn::Box),
        ExprKind::Conditional(_, yes, no) => is_boxed(yes) && is_boxed(no),
        _ => false,
    }
}
