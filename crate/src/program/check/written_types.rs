//! The type that a written one names.

use super::{Checker, library_package_of, scopes::Level};
use crate::program::{Access, ClassId, ExceptionClass, Type, generics::Generic, prelude, statics::LOOSE_CLASS};
use crate::syntax::{
    Diagnostic, Span, closest,
    tree::{self, TypeArgument},
};

/// Well-known classes outside the subset: their names, what they are, and what to do instead.
const REFUSED: &[(&str, &str, &str)] = &[
    (
        "File FileReader FileWriter FileInputStream FileOutputStream Files Path Paths Console",
        "files",
        "Read from `System.in` or from a string, and print to `System.out`.",
    ),
    ("Stream IntStream LongStream DoubleStream Collectors", "streams", "Use a loop."),
    ("Thread ExecutorService Executors TimeUnit", "threads", "Remove this."),
    ("Method Field Constructor Modifier", "reflection", "Use `instanceof`, or call the method directly."),
    ("JOptionPane JFrame JPanel Graphics Point2D", "windows", "Read from `System.in`, and print to `System.out`."),
    ("Calendar GregorianCalendar LocalDate LocalTime LocalDateTime Instant", "dates and times", "Use numbers."),
];

impl Checker {
    pub(super) fn refuse_class(&mut self, name: &str, span: Span) -> Option<Type> {
        let exists = self.has_objects() && prelude::is_in_jdk("*", name);
        let other = (
            "",
            "all of Java's library",
            "The manual lists the classes that it has. A class of your own needs its file.",
        );
        self.suspect_objects(span);
        let (_, what, hint) =
            REFUSED.iter().find(|row| row.0.split(' ').any(|class| class == name)).or(exists.then_some(&other))?;
        Some(self.report(Diagnostic::unsupported(span, &format!("{what}, such as `{name}`"), *hint)).ty)
    }

    pub(super) fn visible_library_class(&mut self, name: &str, span: Span) -> Option<ClassId> {
        self.library_class(name).filter(|class| self.program[*class].access == Access::Public || span.is_unseen())
    }

    fn type_at(&mut self, level: Level, name: &str, span: Span) -> Option<Type> {
        let in_code = self.code_at(level).and_then(|code| code.types.iter().rfind(|(own, _)| own == name));
        let class = &self.program[level.class];
        let is_named = |ty: &&Type| self.program.type_name(**ty) == name;
        let (found, is_in_reach) =
            match (in_code, class.type_parameters[class.outer_parameters..].iter().find(is_named)) {
                (Some((_, ty)), _) => (*ty, level.is_in_reach || self.program.class_of(*ty).is_some()),
                (_, Some(parameter)) => (*parameter, level.has_object),
                _ if level.depth == 0 && self.place.is_in_header => return None,
                _ => return self.member_class(level.class, name).map(|member| self.program[member].ty),
            };
        if !is_in_reach {
            self.report_static_use(name, span);
        }
        Some(found)
    }

    fn report_static_use(&mut self, name: &str, span: Span) {
        let hint = "Each object can have another type for it. A static method declares its own: `static <T> …`.";
        self.error(span, format!("Static code cannot use the type `{name}`"), hint);
    }

    /// A class or a type parameter of the program.
    pub(super) fn find_type(&mut self, name: &str, span: Span) -> Option<Type> {
        if let Some(found) = self.levels().into_iter().find_map(|level| self.type_at(level, name, span)) {
            return Some(found);
        }
        // A formula needs a way to name a loose field that a local hides.
        let names_loose_class = name == LOOSE_CLASS && self.place.formula.is_some();
        let declared = self.class_in(None, name).or_else(|| self.class_in(None, "").filter(|_| names_loose_class));
        let found = declared
            .filter(|_| !span.is_in_library() && !self.imports_from_library(name, span))
            .or_else(|| self.imported_member_class(name, span));
        found.map(|class| self.program[class].ty)
    }

    fn library_type(&mut self, name: &str, span: Span) -> Option<Type> {
        let class = self.visible_library_class(name, span)?;
        self.require_import(library_package_of(name)?, name, span);
        Some(self.program[class].ty)
    }

    /// Without type arguments. A program without objects gets only its own classes.
    pub(super) fn find_dotted_type(&mut self, dotted: &str, span: Span) -> Option<Type> {
        let mut names = dotted.split('.');
        let first = names.next()?;
        let Some(mut ty) = self.find_type(first, span).or_else(|| self.library_type(first, span)) else {
            return self.qualified_class(dotted, span).map(|class| self.program[class].ty);
        };
        for name in names {
            let outer = self.program.class_of(ty)?;
            let member = self.member_class(outer, name)?;
            self.require_access(outer, self.program[member].access, None, &tree::Name { text: name.into(), span });
            ty = self.program[member].ty;
        }
        Some(ty)
    }

    /// `void` is returned like any other type.
    pub(super) fn resolve_type(&mut self, written: &tree::TypeName, extra_dimensions: usize) -> Type {
        let base = self.resolve_base(&written.name);
        let base = self.with_arguments(base, written);
        match u8::try_from(written.dimensions + extra_dimensions) {
            _ if base.is_error() => base,
            Ok(1..) if base == Type::VOID => {
                self.error(written.name.span, "There are no arrays of `void`", "Use another type.").ty
            }
            Ok(dimensions) => Type { dimensions, ..base },
            Err(_) => self.error(written.name.span, "An array can have at most 255 dimensions", "Use fewer.").ty,
        }
    }

    pub(super) fn variable_type(&mut self, written: &tree::TypeName, extra_dimensions: usize) -> Type {
        match self.resolve_type(written, extra_dimensions) {
            Type::VOID => self.error(written.name.span, "A variable cannot be `void`", "Use a type such as `int`.").ty,
            ty => ty,
        }
    }

    pub(super) fn resolve_base(&mut self, name: &tree::Name) -> Type {
        let (package, simple) = name.text.rsplit_once('.').unwrap_or(("", &name.text));
        let built_in = Type::named(simple);
        if let Some(primitive) = built_in.filter(|ty| !ty.is_reference()) {
            return primitive;
        }
        if let Some(found) = self.find_dotted_type(&name.text, name.span) {
            return if self.has_objects() {
                found
            } else {
                self.with_objects(name.span, |_| super::invalid(name.span)).ty
            };
        }
        let home = |ty: Type| ty.exception().map_or("java.lang", ExceptionClass::package);
        if let Some(ty) = built_in.filter(|ty| package.is_empty() || package == home(*ty)) {
            if package.is_empty() {
                self.require_import(home(ty), simple, name.span);
            }
            return ty;
        }
        self.unknown_type(simple, name)
    }

    fn unknown_type(&mut self, simple: &str, name: &tree::Name) -> Type {
        if let Some(refused) = self.refuse_class(simple, name.span) {
            return refused;
        }
        self.suspect_objects(name.span);
        let own = self.program.classes.iter().filter(|class| !class.is_in_library()).map(|class| &*class.name);
        let library = self.has_objects().then(prelude::class_names).into_iter().flatten();
        let known = own.chain(Type::names().chain(library).map(|name| -> &str { name }));
        let hint = match (simple, closest(simple, known)) {
            ("var", _) => "`var` works only for a single local variable that gets a value at once.".into(),
            ("bool", _) => "Did you mean `boolean`?".into(),
            (_, Some(similar)) if similar != simple => format!("Did you mean `{similar}`?"),
            _ => "Check the spelling. If it is a class of yours, give Tracewright its file too, or paste it below."
                .into(),
        };
        self.error(name.span, format!("There is no type called `{}`", name.text), hint).ty
    }

    /// Those that an inner class has from the object around the place.
    fn outer_arguments(&mut self, class: ClassId, name: &tree::Name) -> Vec<Type> {
        let outer = self.program[class].outer.filter(|_| self.program[class].outer_parameters > 0);
        let Some(outer) = outer.filter(|_| !name.text.contains('.')) else { return Vec::new() };
        let Some(level) = self.levels().into_iter().find(|level| self.program.is_subclass(level.class, outer)) else {
            return Vec::new();
        };
        if !level.has_object {
            self.report_static_use(&name.text, name.span);
        }
        let own = self.own_type(level.class);
        let found = self.as_super(own, outer).unwrap_or(own);
        self.program.generics.arguments(found).to_vec()
    }

    fn with_arguments(&mut self, base: Type, written: &tree::TypeName) -> Type {
        let span = written.name.span;
        if !self.has_objects() {
            return written.arguments.as_ref().map_or(base, |_| self.with_objects(span, |_| super::invalid(span)).ty);
        }
        let outer = self.program.class_of(base).map(|class| self.outer_arguments(class, &written.name));
        self.apply_written(base, outer.unwrap_or_default(), written)
    }

    /// `outer` are the arguments that the class has from the one around it, if they are known.
    pub(super) fn apply_written(&mut self, base: Type, mut outer: Vec<Type>, written: &tree::TypeName) -> Type {
        let span = written.name.span;
        let class = self.program.class_of(base);
        let count = class.map_or(0, |class| self.program[class].type_parameters.len());
        let own = written.arguments.iter().flatten().map(|argument| self.type_argument(argument));
        outer.extend(own.collect::<Vec<_>>());
        match (class, &written.arguments) {
            _ if base.is_error() || outer.iter().any(|ty| ty.is_error()) => Type::ERROR,
            (Some(class), written) if outer.len() == count && written.as_ref().is_none_or(|all| !all.is_empty()) => {
                let ty = self.applied(class, outer);
                self.applied_types.extend((count > 0 && !span.is_in_library()).then_some((ty, span)));
                ty
            }
            (_, None) => base,
            _ => {
                let own = class.map(|class| self.own_type(class)).unwrap_or(base);
                let title = format!("These type arguments do not fit `{}`", self.program.type_name(own));
                self.error(span, title, "Write one for each that the class declares. `<>` can stand only after `new`.")
                    .ty
            }
        }
    }

    pub(super) fn type_argument(&mut self, written: &TypeArgument) -> Type {
        match written {
            TypeArgument::Exactly(ty) => self.reference_type(ty),
            TypeArgument::Any(_) => self.wildcard(Type::OBJECT, None),
            TypeArgument::Extends(upper) => {
                let upper = self.reference_type(upper);
                self.wildcard(upper, None)
            }
            TypeArgument::Super(lower) => {
                let lower = self.reference_type(lower);
                self.wildcard(Type::OBJECT, Some(lower))
            }
        }
    }

    fn reference_type(&mut self, written: &tree::TypeName) -> Type {
        let ty = self.variable_type(written, 0);
        if !ty.is_primitive() {
            return ty;
        }
        let hint = format!("Write `{}` instead.", self.program.type_name(self.program.boxed(ty)));
        self.error(written.name.span, format!("The primitive type `{ty}` cannot stand between `<` and `>`"), hint).ty
    }

    pub(super) fn type_variables(&mut self, written: &[tree::TypeParameter]) -> Vec<Type> {
        for (position, tree::TypeParameter { name, .. }) in written.iter().enumerate() {
            if written[..position].iter().any(|earlier| earlier.name.text == name.text) {
                self.repeated_class(&name.text, name.span);
            }
        }
        written.iter().map(|parameter| self.program.generics.variable(&parameter.name.text)).collect()
    }

    pub(super) fn bound_type_variables(&mut self, written: &[tree::TypeParameter], variables: &[Type]) {
        for (parameter, variable) in written.iter().zip(variables).filter(|(it, _)| !it.bounds.is_empty()) {
            let bounds: Vec<Type> = parameter.bounds.iter().map(|bound| self.reference_type(bound)).collect();
            let generics = &self.program.generics;
            let is_interface = |ty: &Type| self.program.class_of(*ty).is_some_and(|it| self.program[it].is_interface());
            let mut chain = std::iter::successors(Some(bounds[0]), |ty| generics.bounds(*ty).first().copied());
            if bounds.iter().any(|ty| ty.is_error()) {
                continue;
            }
            if chain.any(|ty| ty == *variable) || bounds[0].is_array() || !bounds[1..].iter().all(is_interface) {
                let hint = "A bound is a class or another type parameter, and then any interfaces, with `&` between.";
                self.error(parameter.name.span, format!("`{}` cannot have these bounds", parameter.name.text), hint);
            } else {
                self.program.generics.bound(*variable, bounds, None);
            }
        }
    }

    pub(super) fn check_type_arguments(&mut self) {
        for (ty, span) in std::mem::take(&mut self.applied_types) {
            let Some(Generic::Applied(class, arguments)) = self.program.generics.get(ty).cloned() else { continue };
            let declared = self.program[class].type_parameters.iter();
            let parameters: Vec<_> = declared.map(|it| (*it, self.program.generics.bounds(*it).to_vec())).collect();
            if let Some((argument, bound)) = self.first_out_of_bounds(&parameters, &arguments) {
                let title = format!("`{}` cannot be a type argument here", self.program.type_name(argument));
                self.error(span, title, format!("It has to be {}.", self.a(bound)));
            }
        }
    }

    /// An argument, with the bound that it misses.
    pub(super) fn first_out_of_bounds(
        &mut self,
        parameters: &[(Type, Vec<Type>)],
        arguments: &[Type],
    ) -> Option<(Type, Type)> {
        let variables: Vec<Type> = parameters.iter().map(|(variable, _)| *variable).collect();
        let has_wildcard = arguments.iter().any(|argument| self.wildcard_bounds(*argument).is_some());
        for ((_, bounds), argument) in parameters.iter().zip(arguments) {
            for bound in bounds {
                let bound = self.substitute(*bound, &variables, arguments);
                let bound = if has_wildcard { self.program.erasure(bound) } else { bound };
                let fits = match self.wildcard_bounds(*argument) {
                    Some((upper, lower)) => self.is_castable(lower.unwrap_or(upper), bound),
                    None => self.is_subtype(*argument, bound),
                };
                if !fits {
                    return Some((*argument, bound));
                }
            }
        }
        None
    }

    pub(super) fn exception_type(&mut self, name: &tree::Name) -> Type {
        let ty = self.resolve_base(name);
        if !self.program.is_a(ty, ExceptionClass::Throwable.into()) {
            self.error(name.span, format!("`{}` is no exception", name.text), "Name a class such as `Exception`.");
            return ExceptionClass::Runtime.into();
        }
        if ty.is_error() { ExceptionClass::Runtime.into() } else { ty }
    }
}
