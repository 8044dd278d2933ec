//! Conversions: in assignments, in casts, and between the branches of `?:` and of a switch.

use super::{Checker, invalid};
use crate::program::library::{Builtin, NumberFn};
use crate::program::{Base, Constancy, Constant, Expr, ExprKind, Shape, Type};
use crate::syntax::Span;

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

impl Checker {
    /// Whether `value` is a constant that Java lets into the smaller type `to` with no cast.
    fn fits_as_constant(&mut self, value: &Expr, to: Type) -> bool {
        let Some((low, high)) = to.bounds().filter(|_| value.ty.is_primitive() && value.ty.widens_to(Type::INT)) else {
            return false;
        };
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
        let is_small = |ty: Type| matches!(ty, Type::BYTE | Type::SHORT | Type::CHAR);
        let target = Some(self.program.unboxed(to)).filter(|ty| is_small(*ty)).unwrap_or(to);
        match &value.kind {
            ExprKind::Switch(switch) => switch.results().into_iter().all(|result| self.is_assignable(result, to)),
            _ => self.succeeds(|checker| checker.converts(value.ty, to, true)) || self.fits_as_constant(value, target),
        }
    }

    /// The conversion of an assignment, a declaration or a `return`.
    pub(super) fn assign_to(&mut self, value: Expr, to: Type) -> Expr {
        if self.is_assignable(&value, to) {
            return self.coerce(value, to);
        }
        self.suspect_boxing(&[value.ty], value.span);
        if let ExprKind::Conditional(_, yes, no) = &value.kind
            && self.has_objects()
            && self.program.unboxed(yes.ty) != self.program.unboxed(no.ty)
        {
            let [yes, no] = [yes, no].map(|branch| self.a(self.program.unboxed(branch.ty)));
            let title = format!("This is {yes} or {no}, but {} is needed here", self.a(to));
            return self.error(value.span, title, "Give both branches that type.");
        }
        let to = self.so_far(to);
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
            (from, _) if from.is_numeric() && self.program.unboxed(to).is_numeric() => {
                format!("Only {} is put into such a box by itself.", self.a(self.program.unboxed(to)))
            }
            (from, _) if self.has_objects() && from.is_reference() && from != to && self.program.is_a(to, from) => {
                match self.program.is_a(from, to) {
                    true => "The types between `<` and `>` have to be the same.".into(),
                    false => format!("If you know that it is one, write a cast: `({}) …`.", self.program.type_name(to)),
                }
            }
            (from, Type::STRING) if !from.is_array() => "To make a string of it, write `\"\" + …`.".into(),
            (from, _) if from.element() == Some(to) => "This is the whole array. Pick an element with `[…]`.".into(),
            _ => "Change the value or the type, so that they agree.".into(),
        };
        self.error(value.span, format!("This is {}, but {} is needed here", self.a(value.ty), self.a(to)), hint)
    }

    pub(super) fn cast(&mut self, value: Expr, to: Type, span: Span) -> Expr {
        let from = value.ty;
        if from.is_error() || to.is_error() {
            return invalid(span);
        }
        if !self.has_objects() && is_boxed(&value) && !from.widens_to(to) {
            return self.with_objects(span, |_| value);
        }
        let is_plain = match self.has_objects() {
            true => from == to && (from.is_primitive() || from == Type::STRING),
            false => from.widens_to(to) || (from.exception().is_some() && to.widens_to(from)),
        };
        if is_plain || (from.is_numeric() && to.is_numeric()) {
            let value = if is_bare_switch(&value) { convert(value, to) } else { value };
            return converted(value, to, span);
        }
        self.suspect_boxing(&[from], span);
        if self.has_objects()
            && let Ok(cast) = self.object_cast(value, to, span)
        {
            return cast;
        }
        let hint = match (from, to) {
            (Type::STRING, _) => "To read a number from a string, use `Integer.parseInt`.",
            (_, Type::STRING) => "To make a string of it, write `\"\" + …`.",
            _ if from.is_reference() && to.is_reference() => "No object can be of both types.",
            _ => "A cast converts between number types, `char` among them.",
        };
        self.error(span, format!("A cast cannot turn {} into {}", self.a(from), self.a(to)), hint)
    }

    /// Without objects, branches of mixed types have the type `Object`, which can only be printed.
    pub(super) fn suspect_boxing(&mut self, types: &[Type], span: Span) {
        if types.contains(&Type::OBJECT) {
            self.suspect_objects(span);
        }
    }

    /// The type of a `?:` or a switch with these results.
    pub(super) fn common_type(&mut self, results: &[&Expr], span: Span) -> Type {
        let types: Vec<Type> = results.iter().map(|result| result.ty).collect();
        if types.iter().any(|ty| ty.is_error()) {
            return Type::ERROR;
        }
        if self.has_objects() && types.iter().all(|ty| *ty == types[0]) {
            return types[0];
        }
        let boxed: Vec<Type> = types.iter().map(|ty| self.program.boxed(*ty)).collect();
        let types: Vec<Type> = types.into_iter().map(|ty| self.program.unboxed(ty)).collect();
        if self.is_mathematical() && types.iter().all(|ty| ty.is_integral()) {
            return Type::INTEGER;
        }
        if types.iter().all(|ty| ty.is_numeric()) {
            for small in [Type::BYTE, Type::SHORT, Type::CHAR].into_iter().filter(|small| types.contains(small)) {
                let mut others = results.iter().zip(&types).filter(|(_, ty)| !ty.widens_to(small));
                if others.all(|(other, _)| other.ty == Type::INT && self.fits_as_constant(other, small)) {
                    return small;
                }
                self.program.values_affect_typing |= results.iter().any(|it| it.constancy == Constancy::PerInstance);
            }
        }
        let printable = types.contains(&Type::STRING) && !types.iter().any(|ty| ty.is_array());
        let one_primitive = types.iter().filter(|ty| ty.is_primitive()).count() <= 1;
        match widest(&types) {
            Some(ty) if !self.has_objects() || ty.is_primitive() => ty,
            _ if self.has_objects() => self.join(&boxed),
            Some(ty) => ty,
            None if printable && one_primitive => Type::OBJECT,
            None => self.with_objects(span, |_| invalid(span)).ty,
        }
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

/// Whether Java may have a box here. A program without objects has its value, as long as nothing can tell them apart.
pub(super) fn is_boxed(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Library(builtin, _) => *builtin == Builtin::Number(NumberFn::Box),
        ExprKind::Switch(switch) => switch.results().into_iter().all(is_boxed),
        ExprKind::Conditional(_, yes, no) => is_boxed(yes) && is_boxed(no),
        _ => false,
    }
}
