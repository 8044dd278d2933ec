//! `new`, the constants of an enum, and one constructor's call of another.

use super::{Argument, Candidate, Fit, Made, Purpose, Site, Via};
use crate::program::check::{Checker, classes::bare_class, invalid};
use crate::program::{
    ClassId, Creation, ExceptionClass, Expr, ExprKind, MethodId, Nesting, ObjectOp, Scalar, Type,
    library::{Builtin, ExceptionFn, Home},
};
use crate::syntax::{
    Span,
    tree::{self, ClassKind},
};

impl Checker {
    pub(super) fn creation<'w>(&mut self, written: &'w tree::Creation, span: Span) -> Argument<'w> {
        let tree::Creation { outer, ty: written_type, arguments, body } = written;
        let name = &written_type.name;
        if !self.has_objects() && (outer.is_some() || body.is_some() || written_type.arguments.is_some()) {
            return Argument::Done(self.with_objects(span, |_| invalid(span)));
        }
        let is_diamond = written_type.arguments.as_ref().is_some_and(Vec::is_empty);
        let without_diamond = tree::TypeName::plain(name.clone());
        let written_type = if is_diamond { &without_diamond } else { written_type };
        let outer = outer.as_ref().map(|outer| self.value(outer));
        let ty = match &outer {
            Some(outer) => self.inner_type(outer, written_type),
            None => self.resolve_type(written_type, 0),
        };
        let outer = outer.map(|outer| ObjectOp::NonNull(outer.clone()).typed(outer.ty, span.unseen()));
        let arguments = arguments.iter().map(|argument| self.argument(argument)).collect();
        self.instantiate(Made { is_diamond, outer, body: body.as_deref(), ..Made::of(ty) }, name, arguments, span)
    }

    /// The type after `outer.new`.
    fn inner_type(&mut self, outer: &Expr, written: &tree::TypeName) -> Type {
        let name = &written.name;
        let found = self.classes_behind(outer.ty).into_iter().find_map(|class| self.member_class(class, &name.text));
        let inner = found.filter(|class| self.program[*class].nesting == Nesting::Inner);
        let Some((inner, home)) = inner.and_then(|inner| Some((inner, self.program[inner].outer?))) else {
            let title = format!("This is {}, which has no inner class `{}`", self.a(outer.ty), name.text);
            return if outer.ty.is_error() {
                outer.ty
            } else {
                self.error(name.span, title, "A static class needs no object before `new`.").ty
            };
        };
        self.require_access(home, self.program[inner].access, None, name);
        let view = self.view(outer.ty, home);
        self.apply_written(self.program[inner].ty, self.program.generics.arguments(view).to_vec(), written)
    }

    pub(in crate::program::check) fn instantiate<'w>(
        &mut self,
        mut made: Made<'w>,
        name: &tree::Name,
        arguments: Vec<Argument<'w>>,
        span: Span,
    ) -> Argument<'w> {
        let ty = made.ty;
        let is_native =
            !self.has_objects() || matches!(ty, Type::STRING | Type::BUILDER) || self.program.unboxed(ty) != ty;
        if ty.is_error() || is_native && made.body.is_none() && !made.is_diamond && ty.is_reference() {
            return Argument::Done(self.new_built_in(ty, name.span, arguments, span));
        }
        let Some(class) = self.instantiable_class(&made, name) else { return Argument::Done(invalid(span)) };
        if made.outer.is_none() {
            made.outer = self.outer_object(class, name.span);
        }
        let candidates = self.constructor_candidates(class, &made);
        self.invoke(Purpose::New(made), candidates, name, arguments, span)
    }

    fn instantiable_class(&mut self, made: &Made, name: &tree::Name) -> Option<ClassId> {
        let id = self.program.class_of(made.ty);
        let shown = self.program.type_name(made.ty);
        let has_wildcard =
            self.program.generics.arguments(made.ty).iter().any(|it| self.wildcard_bounds(*it).is_some());
        let is_enum_constant = !made.presets.is_empty();
        let hint = match id.map(|id| &self.program[id]).filter(|_| !has_wildcard) {
            None => "`new` needs a class. A type parameter or a `?` is none.",
            Some(_) if is_enum_constant => return id,
            Some(class) if class.kind == ClassKind::Enum => "The constants of an enum are all its objects.",
            Some(class) if made.is_diamond && class.type_parameters.len() == class.outer_parameters => {
                "It has no type parameters, so remove the `<>`."
            }
            Some(_) if made.body.is_some() => return id.filter(|_| self.can_be_extended(made.ty, name)),
            Some(class) if class.is_interface() => "It is an interface. Make an object of a class that implements it.",
            Some(class) if class.is_abstract => "It is abstract. Make an object of a subclass.",
            Some(_) => return id,
        };
        self.error(name.span, format!("`new` cannot make an object of `{shown}`"), hint);
        None
    }

    /// The object that a new one of an inner class belongs to.
    fn outer_object(&mut self, class: ClassId, span: Span) -> Option<Expr> {
        let inner = &self.program[class];
        let outer = inner.outer.filter(|_| inner.nesting == Nesting::Inner)?;
        let what = format!("The inner class `{}`", inner.name);
        let mut levels = self.levels();
        levels.retain(|level| self.program.is_subclass(level.class, outer));
        let usable = levels.iter().find(|level| !self.is_before_super(**level));
        Some(match usable.or(levels.first()) {
            Some(level) => self.object_at(*level, &what, span),
            None => self.needs_an_object(&what, outer, span),
        })
    }

    /// The object before `.super(…)`.
    fn given_outer_object(&mut self, written: &tree::Expr, class: ClassId) -> Expr {
        let Some(field) = self.program[class].outer_field else {
            return self.error(written.span, "The superclass is no inner class", "Write `super(…)` by itself.");
        };
        let ty = self.program.erasure(self.program[field].ty);
        ObjectOp::NonNull(self.value_of_type(written, ty)).typed(ty, written.span)
    }

    fn constructor_candidates(&mut self, class: ClassId, made: &Made) -> Vec<Candidate> {
        let declared = &self.program[class];
        let (inherited, own) = declared.type_parameters.split_at(declared.outer_parameters);
        let inferred = if made.is_diamond { own.to_vec() } else { Vec::new() };
        let mut arguments = inherited.to_vec();
        let home = if declared.is_interface() { self.program.superclass(class).unwrap_or(class) } else { class };
        if let Some((object, outer)) = made.outer.as_ref().zip(declared.outer) {
            let view = self.view(object.ty, outer);
            arguments.iter_mut().zip(self.program.generics.arguments(view)).for_each(|(it, known)| *it = *known);
        }
        let ty = if made.is_diamond { self.applied(class, [arguments, inferred.clone()].concat()) } else { made.ty };
        self.ensure_members(class);
        let mut candidates: Vec<Candidate> =
            self.constructors(home).into_iter().map(|it| self.candidate(it, ty)).collect();
        for candidate in &mut candidates {
            candidate.signature.result = ty;
            candidate
                .type_parameters
                .extend(inferred.iter().map(|it| (*it, self.program.generics.bounds(*it).to_vec())));
        }
        candidates
    }

    pub(super) fn new_object(
        &mut self,
        made: Made,
        constructor: MethodId,
        fit: &Fit,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let Made { outer, body, presets, .. } = made;
        let (class, ty) = match (body, self.program.class_of(fit.result)) {
            (Some(members), _) => {
                let name = tree::Name { text: String::new(), span: Span { end: span.start + 3, ..span } };
                let class = self.declare_in_code(bare_class(name, members.to_vec()), Some(fit.result));
                (class, self.program[class].ty)
            }
            (None, Some(class)) => (class, fit.result),
            (None, None) => return invalid(span),
        };
        let arguments = outer.into_iter().chain(arguments).collect();
        ObjectOp::New(Creation { class, presets, constructor: Some(constructor), arguments }).typed(ty, span)
    }

    pub(in crate::program::check) fn enum_constant(
        &mut self,
        class: ClassId,
        written: &tree::EnumConstant,
        position: usize,
    ) -> Expr {
        let span = written.span;
        let values =
            [Expr::text(&written.name.text, span.unseen()), Expr::scalar(Scalar::Int(position as i32), span.unseen())];
        let fields =
            self.program.superclass(class).map(|parent| self.program[parent].fields.clone()).unwrap_or_default();
        let presets = fields.into_iter().zip(values).collect();
        let made = Made { body: written.body.as_deref(), presets, ..Made::of(self.program[class].ty) };
        let arguments = written.arguments.iter().map(|argument| self.argument(argument)).collect();
        let name = tree::Name { text: self.program[class].name.clone(), span: written.name.span };
        let constant = self.instantiate(made, &name, arguments, span);
        self.settled(constant)
    }

    /// `None` in the constructor of `Object`.
    pub(in crate::program::check) fn delegation(&mut self, written: &tree::Delegation, span: Span) -> Option<Expr> {
        let tree::Delegation { outer, word, arguments } = written;
        let own = self.place.class?;
        let calls_super = word.text == "super";
        let ty = if calls_super { *self.program[own].supertypes.first()? } else { self.own_type(own) };
        let class = self.program.class_of(ty)?;
        let mut unwritten = vec![self.local(self.place.this?, span.unseen())];
        let constructor = &self.program[self.place.method?];
        match constructor.parameters[..constructor.unwritten_parameters] {
            [_, outer] if !calls_super => unwritten.push(self.local(outer, span.unseen())),
            _ if outer.is_none() => unwritten.extend(self.outer_object(class, word.span)),
            _ => unwritten.extend(outer.as_ref().map(|outer| self.given_outer_object(outer, class))),
        }
        let mut candidates = self.constructor_candidates(class, &Made::of(ty));
        candidates.iter_mut().for_each(|candidate| candidate.signature.result = Type::VOID);
        let arguments = arguments.iter().map(|argument| self.argument(argument)).collect();
        let call = self.invoke(Purpose::Delegation(unwritten), candidates, word, arguments, span);
        Some(self.settled(call))
    }

    fn new_built_in(&mut self, ty: Type, name: Span, arguments: Vec<Argument>, span: Span) -> Expr {
        use ExceptionClass::*;
        let is_a_box = self.program.unboxed(ty) != ty;
        let constructor = match (ty, ty.exception()) {
            (Type::ERROR, _) => return invalid(span),
            (Type::STRING, _) => "new String",
            (Type::BUILDER, _) => "new StringBuilder",
            _ if is_a_box => "valueOf",
            (_, Some(Assertion)) => "new AssertionError",
            (_, Some(class)) if class.is_a(IndexOutOfBounds) => "new IndexOutOfBoundsException",
            (_, Some(class)) if class.can_be_constructed() => "new Exception",
            _ => return self.with_objects(span, |_| invalid(span)),
        };
        let site = match is_a_box {
            true => self.site_of_type(ty, Via::Class),
            false => Site { via: Via::Class, ty: None, homes: vec![Home::BuiltIn] },
        };
        let made = self.invoke_at(site, &tree::Name { text: constructor.into(), span: name }, &[], arguments, span);
        let made = self.settled(made);
        let takes_cause =
            [Throwable, Exception, Error, Runtime, IllegalArgument, IllegalState, UnsupportedOperation, Io];
        match (&made.kind, ty.exception()) {
            (ExprKind::Library(Builtin::Exception(ExceptionFn::NewWithCause), _), Some(class))
                if !takes_cause.contains(&class) =>
            {
                self.with_objects(span, |_| made)
            }
            _ if made.ty.is_error() => made,
            _ if is_a_box => ObjectOp::Box { value: self.unbox(made), is_new: true }.typed(ty, span),
            _ => Expr { ty, ..made },
        }
    }
}
