//! The methods that a call can mean.

use super::{Argument, Callee, Candidate, Purpose, Site, Via};
use crate::program::check::{Checker, imports::Owner, invalid};
use crate::program::{
    ClassId, Expr, ExprKind, MethodId, Type,
    library::{ArrayFn, Builtin, ExceptionFn, Home, Signature},
};
use crate::syntax::{Span, tree};

fn done(all: Vec<Expr>) -> Vec<Argument<'static>> {
    all.into_iter().map(Argument::Done).collect()
}

impl Checker {
    pub(super) fn call<'w>(
        &mut self,
        receiver: Option<&tree::Expr>,
        name: &tree::Name,
        type_arguments: &[tree::TypeArgument],
        arguments: &'w [tree::Expr],
        span: Span,
    ) -> Argument<'w> {
        let site = match receiver {
            Some(receiver) => match self.class_name_call(receiver, name, arguments, span) {
                Some(class_name) => Err(Box::new(class_name)),
                None => self.site_before(receiver).ok_or_else(|| Box::new(invalid(span))),
            },
            None => self.site_of_name(name, arguments, span),
        };
        let site = match site {
            Ok(site) => site,
            Err(expr) => return Argument::Done(*expr),
        };
        if !type_arguments.is_empty() && !self.has_objects() {
            return Argument::Done(self.with_objects(span, |_| invalid(span)));
        }
        if self.candidates(&site, name, Type::INT).is_empty() {
            return Argument::Done(self.unknown_method(&site, name));
        }
        let type_arguments: Vec<Type> = type_arguments.iter().map(|argument| self.type_argument(argument)).collect();
        let arguments = arguments.iter().map(|argument| self.argument(argument)).collect();
        self.invoke_at(site, name, &type_arguments, arguments, span)
    }

    pub(super) fn invoke_at<'w>(
        &mut self,
        site: Site,
        name: &tree::Name,
        type_arguments: &[Type],
        mut arguments: Vec<Argument<'w>>,
        span: Span,
    ) -> Argument<'w> {
        let works_on_arrays = matches!(site.homes[..], [Home::Arrays | Home::System]) && name.text != "asList";
        if works_on_arrays && matches!(arguments.first(), Some(Argument::Call(_) | Argument::Choice(..))) {
            let first = arguments.remove(0);
            arguments.insert(0, Argument::Done(self.settled(first)));
        }
        let object = if let Via::Object(object) = &site.via { Some(object) } else { None };
        let values = arguments.iter().filter_map(|it| if let Argument::Done(value) = it { Some(value) } else { None });
        let element = object.into_iter().chain(values).find_map(|first| self.array_type(first.ty).element());
        let mut candidates = self.candidates(&site, name, element.unwrap_or(Type::INT));
        if !type_arguments.is_empty() && self.has_objects() {
            candidates.retain_mut(|candidate| self.give_type_arguments(candidate, type_arguments));
            if candidates.is_empty() {
                let title = format!("These type arguments do not fit `{}`", name.text);
                return Argument::Done(self.error(
                    name.span,
                    title,
                    "Leave them out, or check their number and bounds.",
                ));
            }
        }
        // Java also has an overload for strings here.
        let takes_chars = |it: &Candidate| it.signature.parameters.last() == Some(&Type::CHAR.array());
        let prints = matches!(&*name.text, "print" | "println" | "append" | "insert") && !site.homes.is_empty();
        if let Some(Argument::Done(null @ Expr { ty: Type::NULL, .. })) = arguments.last()
            && prints
            && candidates.iter().any(takes_chars)
        {
            let title = "Java cannot tell which kind of `null` this is";
            return Argument::Done(self.error(null.span, title, "Write `(String) null`."));
        }
        let is_stream = matches!(site.homes[..], [Home::SystemOut | Home::SystemErr]);
        if is_stream && self.has_objects() && !self.has_overload(&candidates, &arguments) && !name.span.is_in_library()
        {
            let stream = self.stream_site(site.homes[0], span);
            let others = self.candidates(&stream, name, Type::INT);
            if self.has_overload(&others, &arguments) {
                return self.invoke(Purpose::Member(stream.via), others, name, arguments, span);
            }
        }
        self.invoke(Purpose::Member(site.via), candidates, name, arguments, span)
    }

    /// `System.out` or `System.err` as an object.
    fn stream_site(&mut self, home: Home, span: Span) -> Site {
        let name = if home == Home::SystemOut { "out" } else { "err" };
        let field = self.library_class("System").and_then(|system| self.field_of(system, name, span));
        let stream = field.map_or(invalid(span), |field| self.field(field, span.unseen()));
        self.site_of_object(stream)
    }

    /// `false` if they do not fit the method.
    fn give_type_arguments(&mut self, candidate: &mut Candidate, arguments: &[Type]) -> bool {
        let parameters = std::mem::take(&mut candidate.type_parameters);
        if parameters.len() != arguments.len() || self.first_out_of_bounds(&parameters, arguments).is_some() {
            return parameters.is_empty();
        }
        let variables: Vec<Type> = parameters.into_iter().map(|(variable, _)| variable).collect();
        let Signature { parameters, result, .. } = &mut candidate.signature;
        for ty in parameters.iter_mut().chain([result]).chain(&mut candidate.throws) {
            *ty = self.substitute(*ty, &variables, arguments);
        }
        true
    }

    /// A call that the language implies.
    pub(in crate::program::check) fn call_on(
        &mut self,
        object: Expr,
        name: &str,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let site = self.site_of_object(object);
        let call = self.invoke_at(site, &tree::Name { text: name.into(), span }, &[], done(arguments), span);
        self.settled(call)
    }

    /// A helper of the skeleton language, or the constructor of a built-in class.
    pub(in crate::program::check) fn built_in_call(
        &mut self,
        name: &tree::Name,
        arguments: &[tree::Expr],
        span: Span,
    ) -> Expr {
        let arguments = arguments.iter().map(|argument| self.argument(argument)).collect();
        let call =
            self.invoke_at(Site { via: Via::Class, ty: None, homes: vec![Home::BuiltIn] }, name, &[], arguments, span);
        self.settled(call)
    }

    pub(in crate::program::check) fn library_method(&mut self, class: &str, name: &str) -> Option<MethodId> {
        let class = self.library_class(class)?;
        self.methods_named(class, name, true).first().copied()
    }

    /// Of a static method that has no overloads, with arguments that need no conversion.
    pub(in crate::program::check) fn library_call(
        &mut self,
        class: &str,
        name: &str,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Expr {
        match self.library_method(class, name) {
            Some(method) => Expr::new(ExprKind::Call(method, arguments), self.program[method].result, span),
            None => invalid(span),
        }
    }

    /// `e.getClass().getName()` and `e.getClass().getSimpleName()`, which need no objects.
    fn class_name_call(
        &mut self,
        receiver: &tree::Expr,
        name: &tree::Name,
        arguments: &[tree::Expr],
        span: Span,
    ) -> Option<Expr> {
        let tree::ExprKind::Call { receiver: Some(subject), name: inner, arguments: none, .. } = &receiver.kind else {
            return None;
        };
        let function = match (&*inner.text, &*name.text, none.len() + arguments.len()) {
            _ if self.has_objects() => return None,
            ("getClass", "getName", 0) => ExceptionFn::ClassName,
            ("getClass", "getSimpleName", 0) => ExceptionFn::SimpleClassName,
            _ => return None,
        };
        let subject = self.value(subject);
        if subject.ty.exception().is_none() && !subject.ty.is_error() {
            return Some(self.with_objects(inner.span, |_| subject));
        }
        Some(Expr::new(ExprKind::Library(Builtin::Exception(function), vec![subject]), Type::STRING, span))
    }

    pub(in crate::program::check) fn class_with_method(&self, name: &str) -> Option<ClassId> {
        self.level_with_method(name).map(|level| level.class)
    }

    fn level_with_method(&self, name: &str) -> Option<crate::program::check::scopes::Level> {
        let has_it = |class: ClassId| !self.all_methods(class, name, self.program[class].is_in_library()).is_empty();
        self.levels().into_iter().find(|level| has_it(level.class))
    }

    /// For a call with nothing before its name. `Err` is what the call is instead.
    fn site_of_name(&mut self, name: &tree::Name, arguments: &[tree::Expr], span: Span) -> Result<Site, Box<Expr>> {
        if let Some(level) = self.level_with_method(&name.text) {
            return Ok(Site { via: Via::Level(level), ty: Some(self.own_type(level.class)), homes: Vec::new() });
        }
        if let Some(expr) = self.skeleton_call(name, arguments, span) {
            return Err(Box::new(expr));
        }
        for owner in self.statically_imported(&name.text, span) {
            let site = self.site_of_owner(owner);
            if !self.candidates(&site, name, Type::INT).is_empty() {
                return Ok(site);
            }
            self.suspect_objects(span);
        }
        Err(Box::new(self.unknown_plain_method(name)))
    }

    /// `None` after an error.
    pub(super) fn site_before(&mut self, receiver: &tree::Expr) -> Option<Site> {
        if let Some(owner) = self.owner(receiver) {
            return Some(self.site_of_owner(owner));
        }
        let span = receiver.span;
        if let tree::ExprKind::Super(qualifier) = &receiver.kind {
            let object = self.with_objects(span, |checker| checker.super_object(qualifier.as_deref(), span));
            return (!object.ty.is_error()).then(|| Site {
                ty: Some(object.ty),
                via: Via::Super(object),
                homes: Vec::new(),
            });
        }
        Some(self.value(receiver)).filter(|object| !object.ty.is_error()).map(|object| self.site_of_object(object))
    }

    /// `this`, with the type of the superclass, or of the interface before `.super`.
    pub(in crate::program::check) fn super_object(&mut self, qualifier: Option<&tree::Expr>, span: Span) -> Expr {
        let named = qualifier.and_then(|it| self.type_before(it)).and_then(|ty| self.program.class_of(ty));
        let interfaces =
            self.place.class.map_or(&[][..], |class| self.program[class].supertypes.get(1..).unwrap_or(&[]));
        let interface = interfaces.iter().copied().find(|ty| named.is_some() && self.program.class_of(*ty) == named);
        let Some(level) = self.level_named(qualifier.filter(|_| interface.is_none()), span) else {
            return invalid(span);
        };
        let object = self.object_at(level, "`super`", span);
        let class = &self.program[level.class];
        match interface.or(class.supertypes.first().copied().filter(|_| !class.is_interface())) {
            _ if object.ty.is_error() => object,
            Some(ty) => Expr { ty, ..object },
            None => {
                self.error(span, "An interface has no superclass", "Name the interface first: `Name.super.method()`.")
            }
        }
    }

    fn homes_of(&self, ty: Type) -> Vec<Home> {
        let class = self.program.class_of(ty).map(|class| &self.program[class]).filter(|class| class.is_in_library());
        let of_objects = match ty {
            Type::STRING => Some(Home::OnString),
            Type::BUILDER => Some(Home::OnBuilder),
            _ if ty.is_array() => Some(Home::OnArray),
            _ => (ty.exception().is_some() && !self.has_objects()).then_some(Home::OnException),
        };
        of_objects
            .into_iter()
            .chain(class.and_then(|class| Home::of_class(&class.name)).map(|(home, _)| home))
            .collect()
    }

    pub(super) fn site_of_type(&self, ty: Type, via: Via) -> Site {
        let has_members = self.has_objects() && ty.is_reference() || matches!(via, Via::Class);
        Site { homes: self.homes_of(self.program.erasure(ty)), ty: has_members.then_some(ty), via }
    }

    pub(super) fn site_of_object(&self, object: Expr) -> Site {
        self.site_of_type(object.ty, Via::Object(object))
    }

    fn site_of_owner(&mut self, owner: Owner) -> Site {
        match (self.class_behind(owner), owner) {
            (Some(class), _) => self.site_of_type(self.program[class].ty, Via::Class),
            (None, Owner::Library(home)) => Site { via: Via::Class, ty: None, homes: vec![home] },
            (None, Owner::Class(_)) => Site { via: Via::Class, ty: None, homes: Vec::new() },
        }
    }

    /// `element` is what the `T` of the built-in methods on arrays stands for.
    pub(super) fn candidates(&mut self, site: &Site, name: &tree::Name, element: Type) -> Vec<Candidate> {
        let mut all = Vec::new();
        for home in &site.homes {
            let takes_object = matches!(home, Home::OnString | Home::OnBuilder | Home::OnArray | Home::OnException);
            for entry in home.entries().filter(|entry| entry.name == name.text) {
                let Some(element) = self.element_for(entry.builtin, element) else { continue };
                let callee = Callee::BuiltIn { builtin: entry.builtin, takes_object };
                let candidate =
                    |signature| Candidate { callee, signature, type_parameters: Vec::new(), throws: Vec::new() };
                all.extend(entry.overloads(element).into_iter().map(candidate));
            }
        }
        if self.place.formula.is_some() && matches!(&*name.text, "charAt" | "substring") {
            all.iter_mut().for_each(|candidate| candidate.signature.parameters.fill(Type::INTEGER));
        }
        let Some(ty) = site.ty else { return all };
        let ty = self.capture(ty);
        for class in self.classes_behind(ty) {
            let earlier = all.len();
            for method in
                self.methods_named(class, &name.text, name.span.is_unseen() && self.program[class].is_in_library())
            {
                let mut candidate = self.candidate(method, ty);
                // Numbers in formulas are unbounded, also where they are handed over.
                for parameter in candidate.signature.parameters.iter_mut().filter(|_| self.place.formula.is_some()) {
                    if [Type::INT, Type::LONG].contains(parameter) {
                        *parameter = Type::INTEGER;
                    }
                }
                let repeats = |other: &Candidate| other.signature.parameters == candidate.signature.parameters;
                if !all[..earlier].iter().any(repeats) {
                    all.push(candidate);
                }
            }
        }
        all
    }

    /// With objects, the elements' own methods count, so the class library takes over. `None` where it does.
    fn element_for(&self, builtin: Builtin, element: Type) -> Option<Type> {
        match builtin {
            _ if !self.has_objects() => Some(element),
            Builtin::Arrays(ArrayFn::Identical | ArrayFn::DeepShow | ArrayFn::DeepEquals) => None,
            _ if element.is_primitive() => Some(element),
            Builtin::Arrays(ArrayFn::Copy) => Some(Type::OBJECT),
            Builtin::Arrays(ArrayFn::CopyOf | ArrayFn::CopyOfRange | ArrayFn::Clone) => Some(element),
            Builtin::Arrays(_) => None,
            _ => Some(element),
        }
    }

    /// The method as a member of this type.
    pub(super) fn candidate(&mut self, id: MethodId, site: Type) -> Candidate {
        let method = &self.program[id];
        let variadic = method.variadic;
        let declared_result = method.result;
        let declared_throws = method.throws.clone();
        let variables = method.type_parameters.clone();
        let owner = (!method.is_static()).then_some(method.class).map(|class| self.view(site, class));
        let seen = |checker: &mut Self, types: Vec<Type>| -> Vec<Type> {
            types.into_iter().map(|ty| owner.map_or(ty, |owner| checker.as_member(owner, ty))).collect()
        };
        let is_erased = owner.is_some_and(|owner| self.is_raw(owner));
        let variables = variables.into_iter().filter(|_| !is_erased);
        Candidate {
            callee: Callee::Method(id),
            type_parameters: variables.map(|it| (it, seen(self, self.program.generics.bounds(it).to_vec()))).collect(),
            signature: Signature {
                parameters: seen(self, self.parameter_types(id)),
                variadic,
                result: seen(self, vec![declared_result])[0],
            },
            throws: seen(self, declared_throws),
        }
    }
}
