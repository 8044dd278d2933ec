//! Which methods a class has, which of them override others, and the rules for that.

use crate::program::{Access, ClassId, Method, MethodId, MethodKind, Nesting, Node, ObjectOp, Type, check::Checker};
use crate::syntax::{Diagnostic, tree::ClassKind};

impl Checker {
    pub(in crate::program::check) fn constructors(&self, class: ClassId) -> Vec<MethodId> {
        let methods = self.program[class].methods.iter().copied();
        methods.filter(|id| self.program[*id].kind == MethodKind::Constructor).collect()
    }

    /// To a program, what the library keeps to itself does not exist.
    fn is_internal(method: &Method) -> bool {
        method.span.is_in_library() && method.access <= Access::Package
    }

    /// Also those that another one overrides.
    pub(in crate::program::check) fn all_methods(
        &self,
        class: ClassId,
        name: &str,
        with_internal: bool,
    ) -> Vec<MethodId> {
        let program = &self.program;
        let is_inherited = |method: &Method| {
            let is_hidden_by_interface = program[class].is_interface() && method.access == Access::Protected;
            let stays_in_interface = method.is_static() && program[method.class].is_interface();
            !method.is_private && !stays_in_interface && !is_hidden_by_interface
        };
        let is_member = |id: &MethodId| {
            let method = &program[*id];
            method.name == name
                && method.kind == MethodKind::Declared
                && (method.class == class || is_inherited(method))
                && (with_internal || !Self::is_internal(method))
        };
        program.ancestors(class).into_iter().flat_map(|it| &program[it].methods).copied().filter(is_member).collect()
    }

    pub(in crate::program::check) fn methods_named(
        &mut self,
        class: ClassId,
        name: &str,
        with_internal: bool,
    ) -> Vec<MethodId> {
        self.ensure_members(class);
        let mut kept: Vec<MethodId> = Vec::new();
        for method in self.all_methods(class, name, with_internal) {
            let rival = |checker: &mut Self, other: MethodId| {
                checker.program[other].class != checker.program[method].class
                    && checker.have_same_signature(class, other, method)
            };
            match kept.iter_mut().find(|other| self.has_objects() && rival(self, **other)) {
                Some(other) if self.takes_precedence(method, *other) => *other = method,
                Some(_) => {}
                None => kept.push(method),
            }
        }
        kept
    }

    /// Over one with the same signature that comes earlier among the ancestors.
    fn takes_precedence(&self, later: MethodId, earlier: MethodId) -> bool {
        let [later, earlier] = [later, earlier].map(|id| &self.program[id]);
        let is_nearer = self.program.is_subclass(later.class, earlier.class);
        let is_unrelated = !self.program.is_subclass(earlier.class, later.class);
        let says_more = later.is_abstract && earlier.is_abstract && !self.program.is_a(earlier.result, later.result);
        self.program[earlier.class].is_interface() && (is_nearer || is_unrelated && says_more)
    }

    /// What a type in a method's header is in a subclass.
    fn seen_from(&mut self, class: ClassId, method: MethodId, ty: Type) -> Type {
        if self.program.generics.get(Type::of(ty.base)).is_none() {
            return ty;
        }
        let own = self.own_type(class);
        let owner = self.as_super(own, self.program[method].class).unwrap_or(own);
        let variables = &self.program[method].type_parameters;
        // The bound of the method's own variable can name one of the class.
        let bound = self.program.generics.bounds(ty).first().copied().filter(|_| variables.contains(&ty));
        self.as_member(owner, bound.unwrap_or(ty))
    }

    fn parameters_seen_from(&mut self, class: ClassId, method: MethodId) -> Vec<Type> {
        self.parameter_types(method).into_iter().map(|ty| self.seen_from(class, method, ty)).collect()
    }

    pub(in crate::program::check) fn have_same_signature(
        &mut self,
        class: ClassId,
        one: MethodId,
        other: MethodId,
    ) -> bool {
        if self.program[one].written_parameters().len() != self.program[other].written_parameters().len() {
            return false;
        }
        let [home, other_home] = [one, other].map(|id| self.program[id].class);
        let lower =
            [(home, other_home), (other_home, home)].into_iter().find(|(a, b)| self.program.is_subclass(*a, *b));
        [class].into_iter().chain(lower.map(|(class, _)| class)).any(|class| {
            let [own, others] = [one, other].map(|id| self.parameters_seen_from(class, id));
            own.into_iter().zip(others).all(|(a, b)| self.program.erasure(a) == self.program.erasure(b))
        })
    }

    /// The method that runs when this one is called on an object of the class.
    pub(super) fn implementation(&mut self, class: ClassId, method: MethodId) -> MethodId {
        let name = self.program[method].name.clone();
        let is_internal = Self::is_internal(&self.program[method]);
        let mut home = class;
        while let Some(parent) =
            self.program.superclass(home).filter(|_| is_internal && !self.program[home].is_in_library())
        {
            home = parent;
        }
        let members = self.methods_named(home, &name, is_internal);
        members.into_iter().find(|it| *it == method || self.have_same_signature(home, *it, method)).unwrap_or(method)
    }

    /// Those that its ancestors declare, and that it could override.
    fn inherited_methods(&self, class: ClassId) -> Vec<MethodId> {
        let declared = self.program.ancestors(class).into_iter().skip(1).flat_map(|it| &self.program[it].methods);
        let is_inherited = |id: &MethodId| self.all_methods(class, &self.program[*id].name, false).contains(id);
        declared.copied().filter(is_inherited).collect()
    }

    /// The one abstract method of an interface that a lambda can implement.
    pub(in crate::program::check) fn functional_method(&mut self, class: ClassId) -> Option<MethodId> {
        if let Some(known) = self.functional_methods.get(&class) {
            return *known;
        }
        self.ensure_members(class);
        let object = self.program.built_in_class(Type::OBJECT)?;
        let mut open = Vec::new();
        for method in self.program[class].methods.clone().into_iter().chain(self.inherited_methods(class)) {
            let in_object = self.all_methods(object, &self.program[method].name, false);
            let is_given = |it: &MethodId| {
                self.program[*it].access == Access::Public
                    && self.erased_parameters(*it) == self.erased_parameters(method)
            };
            if self.program[method].is_abstract && !in_object.iter().any(is_given) {
                open.push(self.implementation(class, method));
            }
        }
        open.retain(|method| self.program[*method].is_abstract);
        let is_functional = self.program[class].is_interface() && !self.is_sealed(class);
        let only = open.first().copied().filter(|first| is_functional && open.iter().all(|other| other == first));
        self.functional_methods.insert(class, only);
        only
    }

    pub(super) fn check_inheritance(&mut self, class: ClassId) {
        self.check_header(class);
        let written = self.written(class);
        let inherited = self.inherited_methods(class);
        let mut overriders = Vec::new();
        for &method in &inherited {
            let chosen = self.implementation(class, method);
            overriders.push(chosen);
            let [home, upper] = [chosen, method].map(|id| self.program[id].class);
            if home == class || !self.program.is_subclass(home, upper) {
                self.check_override(class, chosen, method);
            }
            self.forbid_name_clash(class, method);
        }
        let own = self.program[class].methods.clone();
        let has_bodies = !written.constants.is_empty() && written.constants.iter().all(|it| it.body.is_some());
        let open = own.iter().chain(&overriders).copied().find(|method| self.program[*method].is_abstract);
        if let Some(open) = open.filter(|_| !self.program[class].is_abstract && !has_bodies) {
            self.report_open_method(class, open);
        }
        for method in own {
            self.check_own_method(method, overriders.contains(&method));
        }
        let promise = written.modifiers.annotations.iter().find(|it| it.name.text == "FunctionalInterface");
        if let Some(promise) = promise.filter(|_| self.functional_method(class).is_none()) {
            let hint = "That is an interface with exactly one abstract method.";
            self.error(promise.span, "This is no functional interface", hint);
        }
    }

    fn report_open_method(&mut self, class: ClassId, open: MethodId) {
        let parameters: Vec<String> =
            self.parameters_seen_from(class, open).into_iter().map(|ty| self.program.type_name(ty)).collect();
        let method = &self.program[open];
        let title = format!("This class has no body for the method `{}({})`", method.name, parameters.join(", "));
        let hint = "Write the method with exactly these parameter types, or make the class `abstract`.";
        self.report(
            Diagnostic::new(self.program[class].span, title, hint).with_label(method.span, "it is declared here"),
        );
    }

    fn check_override(&mut self, class: ClassId, lower: MethodId, upper: MethodId) {
        let [own_result, upper_result] = [lower, upper].map(|id| self.seen_from(class, id, self.program[id].result));
        let is_generic = [lower, upper].iter().any(|id| !self.program[*id].type_parameters.is_empty());
        let result_fits = match own_result.is_reference() && upper_result.is_reference() {
            true if is_generic => self.program.is_a(own_result, upper_result),
            true => {
                self.is_unchecked_subtype(own_result, upper_result) || own_result == self.program.erasure(upper_result)
            }
            false => self.is_same(own_result, upper_result),
        };
        let allowed: Vec<Type> =
            self.program[upper].throws.clone().into_iter().map(|ty| self.seen_from(class, upper, ty)).collect();
        let program = &self.program;
        let [own, other] = [lower, upper].map(|id| &program[id]);
        let is_own = own.class == class;
        let is_new = |ty: &&Type| program.is_checked(**ty) && !allowed.iter().any(|it| program.is_a(**ty, *it));
        let both_are_open = !is_own && own.is_abstract && other.is_abstract;
        let (problem, hint) = match own.throws.iter().find(is_new) {
            _ if !is_own && program[own.class].is_interface() && !both_are_open => {
                ("is inherited from two interfaces".into(), "Override it in this class, to say what it does.")
            }
            _ if own.is_static() != other.is_static() => {
                ("is static in only one of the two classes".into(), "Make both static, or neither.")
            }
            _ if other.is_final => ("is final, so it cannot be overridden".into(), "Give this method another name."),
            _ if own.access < other.access && !both_are_open => (
                "is less visible than the method that it overrides".into(),
                "Write `public` before it. The methods of an interface and of `Object` are public.",
            ),
            _ if !result_fits => (
                format!("needs the result type `{}` of the method that it overrides", program.type_name(upper_result)),
                "Change its result type.",
            ),
            Some(thrown) if !both_are_open => (
                format!("cannot throw `{}`, since the method that it overrides does not", program.type_name(*thrown)),
                "Catch the exception inside the method.",
            ),
            _ => return self.forbid_reaching_into_library(class, lower, upper),
        };
        let span = if is_own { own.span } else { program[class].span };
        let diagnostic = Diagnostic::new(span, format!("`{}` {problem}", own.name), hint);
        self.report(diagnostic.with_label(other.span, "this is the other one"));
    }

    /// Which of its own methods a collection calls is the JDK's secret.
    fn forbid_reaching_into_library(&mut self, class: ClassId, lower: MethodId, upper: MethodId) {
        let program = &self.program;
        let is_collection = |id: &ClassId| {
            let class = &program[*id];
            let is_container =
                program.ancestors(*id).iter().any(|it| matches!(&*program[*it].name, "Collection" | "Map"));
            class.is_in_library() && !class.is_abstract && is_container
        };
        let method = &program[lower];
        let is_harmless = matches!(&*method.name, "toString" | "equals" | "hashCode" | "clone" | "removeEldestEntry");
        let overrides_library = program[upper].span.is_in_library() && !method.span.is_in_library();
        if overrides_library && !is_harmless && program.ancestors(class).iter().any(is_collection) {
            let hint = "Keep the collection in a field, or give your method another name.";
            self.report(Diagnostic::unsupported(method.span, "overriding this method of a collection", hint));
        }
    }

    /// Two methods that differ only in type arguments, of which a run knows nothing.
    fn forbid_name_clash(&mut self, class: ClassId, upper: MethodId) {
        for own in self.program[class].methods.clone() {
            if self.program[own].name != self.program[upper].name || self.program[own].kind != MethodKind::Declared {
                continue;
            }
            let seen = self.parameters_seen_from(class, upper);
            let written = self.parameter_types(own);
            let [count, upper_count] = [own, upper].map(|id| self.program[id].type_parameters.len());
            let clashes = match self.have_same_signature(class, own, upper) {
                true if count == 0 && written == self.erased_parameters(own) => false,
                true => count != upper_count || count == 0 && written != seen,
                false => self.erased_parameters(own) == self.erased_parameters(upper),
            };
            if clashes {
                let title = format!("`{}` nearly overrides an inherited method, but not quite", self.program[own].name);
                let seen: Vec<String> = seen.into_iter().map(|ty| self.program.type_name(ty)).collect();
                self.error(
                    self.program[own].span,
                    title,
                    format!("Give it the parameter types `({})`.", seen.join(", ")),
                );
            }
        }
    }

    fn check_own_method(&mut self, id: MethodId, overrides: bool) {
        let program = &self.program;
        let method = &program[id];
        let class = &program[method.class];
        let is_record = class.kind == ClassKind::Record;
        let component = self.own_field(method.class, &method.name).map(|field| &program[field]);
        let component = component.filter(|it| is_record && !it.is_static && method.written_parameters().is_empty());
        let annotations = self.bodies.get(&id).map_or(&[][..], |written| &written.modifiers.annotations);
        let claims_to = annotations.iter().any(|it| it.name.text == "Override");
        let is_canonical = is_record && method.kind == MethodKind::Constructor && self.is_canonical(id);
        let keeps_names = || {
            let names = method.written_parameters().iter().map(|local| &program[*local].name);
            names.zip(&class.fields).all(|(name, field)| *name == program[*field].name)
        };
        let is_in_object = |it: &MethodId| program[program[*it].class].ty == Type::OBJECT && !program[*it].is_abstract;
        let replaces_object = class.is_interface()
            && !method.is_abstract
            && (self.all_methods(method.class, &method.name, false).iter().filter(|it| is_in_object(it)))
                .any(|it| self.erased_parameters(*it) == self.erased_parameters(id));
        let (title, hint) = if claims_to && (!overrides || method.is_static()) && component.is_none() {
            (
                format!("`{}` overrides no method", method.name),
                "Check its spelling and its parameter types against the inherited method, or remove `@Override`.",
            )
        } else if component
            .is_some_and(|it| it.ty != method.result || method.access != Access::Public || method.is_static())
            || is_canonical && (method.access < class.access || !keeps_names() || !method.throws.is_empty())
        {
            (
                format!("`{}` does not fit the header of its record", method.name),
                "Make it `public`, with the types and the names that the header has.",
            )
        } else if replaces_object {
            (format!("An interface cannot give `{}` a body", method.name), "Override it in each class instead.")
        } else if class.nesting != Nesting::Lambda && self.calls_itself_first(id) {
            ("This constructor ends up calling itself".into(), "One of the constructors has to do without `this(…)`.")
        } else {
            return;
        };
        self.error(method.span, title, hint);
    }

    fn calls_itself_first(&self, constructor: MethodId) -> bool {
        let next = |id: &MethodId| {
            let mut called = None;
            let body = self.program[*id].body.as_ref().filter(|_| self.program[*id].kind == MethodKind::Constructor)?;
            body.walk(&mut |node| match node {
                Node::Expr(expr) => match expr.object_op() {
                    Some(ObjectOp::Call(call)) if self.program[call.method].kind == MethodKind::Constructor => {
                        called = Some(call.method)
                    }
                    _ => {}
                },
                Node::Stmt(_) => {}
            });
            called
        };
        let count = self.program[self.program[constructor].class].methods.len();
        std::iter::successors(next(&constructor), next).take(count).any(|called| called == constructor)
    }
}
