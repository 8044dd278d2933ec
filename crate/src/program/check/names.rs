//! What a name refers to: a variable, a field, a class, or a part of the library.

use super::{Checker, Place, invalid};
use crate::program::{
    Base, ClassId, Constancy, ExceptionClass, Expr, ExprKind, FieldId, LocalId, MethodKind, Type,
    library::{self, Builtin, Home, SystemFn},
    statics::LOOSE_CLASS,
};
use crate::syntax::{Diagnostic, Span, closest, tree};

pub(super) struct Import {
    pub is_static: bool,
    /// All but the last name, with dots.
    pub from: String,
    /// A name or `*`.
    pub last: String,
}

/// Packages, with classes outside the subset that programs often import and do not use.
const PACKAGES: &[(&str, &str)] = &[
    ("java.lang", "StringBuilder Object"),
    (
        "java.util",
        "Scanner Random List ArrayList LinkedList Map HashMap TreeMap Set HashSet TreeSet Stack Queue Collections \
         Objects Locale Iterator Comparator",
    ),
    ("java.io", "BufferedReader InputStreamReader Console File FileReader FileWriter PrintStream PrintWriter"),
    ("java.math", "BigInteger BigDecimal"),
    ("java.text", "DecimalFormat NumberFormat"),
    ("java.util.concurrent", "ThreadLocalRandom"),
    ("java.util.function", ""),
    ("java.util.regex", "Pattern Matcher"),
    ("java.util.stream", "IntStream Stream Collectors"),
    ("java.time", ""),
    ("javax.swing", "JOptionPane"),
];

impl Import {
    /// Whether it surely exists in Java. A misspelt import must not pass.
    pub fn is_known(&self) -> bool {
        let from = &*self.from;
        let last = &*self.last;
        if self.is_static {
            return qualified_library_class(from).is_some_and(|home| {
                matches!((home, last), (_, "*") | (Home::System, "out" | "err" | "in") | (Home::Math, "random"))
                    || library::constant(home.name(), last).is_some()
                    || home.has_method(last)
            });
        }
        library::CLASSES.contains(&(last, from))
            || ExceptionClass::named(last).is_some_and(|class| class.package() == from)
            || PACKAGES.iter().any(|row| row.0 == from && (last == "*" || row.1.split(' ').any(|class| class == last)))
    }
}

/// What stands before a dot, when that is not a value.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    Class(ClassId),
    Library(Home),
}

/// How many constants may wait for one another before they are treated as an error.
const MAX_CONSTANT_CHAIN: usize = 8;

/// Well-known classes outside the subset: their names, what they are, and what to do instead.
const REFUSED: &[(&str, &str, &str)] = &[
    ("Scanner BufferedReader InputStreamReader Console File", "input", "Give the variables their values in the code."),
    (
        "Random ThreadLocalRandom",
        "random numbers",
        "For values that differ between students, write `INT(range(1, 6))`.",
    ),
    (
        "List ArrayList LinkedList Map HashMap Set HashSet Stack Collections",
        "generics and collections",
        "Use an array.",
    ),
    (
        "Integer Long Double Float Short Byte Character Boolean",
        "wrapper objects",
        "Use a primitive type such as `int`.",
    ),
    ("Object Objects CharSequence StringBuffer BigInteger BigDecimal", "objects", "Use primitive values and strings."),
    ("Thread Runnable", "threads", "Remove this."),
    ("Locale DecimalFormat", "locales and number formats (objects)", "Use `printf`. It always writes a decimal point."),
];

impl Checker<'_> {
    pub(super) fn find_local(&self, name: &str) -> Option<LocalId> {
        std::iter::successors(self.place.scope, |local| self.program[*local].previous)
            .find(|local| !name.is_empty() && self.program[*local].name == name)
    }

    /// The current class and those around it, innermost first.
    pub(super) fn open_classes(&self) -> impl Iterator<Item = ClassId> {
        std::iter::successors(self.place.class, |class| self.program[*class].outer)
    }

    pub(super) fn field_of(&self, class: ClassId, name: &str) -> Option<FieldId> {
        let found = self.program.fields.iter().position(|field| field.class == class && field.name == name);
        found.map(|index| FieldId(index as u32))
    }

    fn find_field(&self, name: &str) -> Option<FieldId> {
        self.open_classes().find_map(|class| self.field_of(class, name))
    }

    pub(super) fn class_in(&self, outer: Option<ClassId>, name: &str) -> Option<ClassId> {
        let found = self.program.classes.iter().position(|class| class.outer == outer && class.name == name);
        found.map(|index| ClassId(index as u32))
    }

    fn find_class(&self, name: &str) -> Option<ClassId> {
        let declared = self.open_classes().map(Some).chain([None]).find_map(|outer| self.class_in(outer, name));
        // A formula needs a way to name a loose field that a local hides.
        let names_loose_class = name == LOOSE_CLASS && self.place.formula.is_some();
        declared.or_else(|| self.class_in(None, "").filter(|_| names_loose_class))
    }

    /// The library classes from which a static import could bring this name.
    pub(super) fn statically_imported(&self, name: &str) -> Vec<Home> {
        let imports = self.imports.iter().filter(|import| import.is_static && [name, "*"].contains(&&*import.last));
        imports.filter_map(|import| qualified_library_class(&import.from)).collect()
    }

    fn require_import(&mut self, package: &str, class: &str, span: Span) {
        let imported = |import: &Import| import.from == package && [class, "*"].contains(&&*import.last);
        if package != "java.lang" && !self.is_loose && !self.imports.iter().any(imported) {
            let hint = format!("Write `import {package}.{class};` at the top of the file.");
            self.error(span, format!("`{class}` is not imported"), hint);
        }
    }

    pub(super) fn require_access(&mut self, class: ClassId, is_private: bool, name: &tree::Name) {
        let outermost = std::iter::successors(Some(class), |class| self.program[*class].outer).last();
        if is_private && self.open_classes().last() != outermost {
            let title = format!("`{}` is private to the class `{}`", name.text, self.program[class].name);
            self.error(name.span, title, "Remove `private` from its declaration.");
        }
    }

    /// The class that `path` names. `None` if it is a value, or unknown.
    pub(super) fn owner(&mut self, path: &tree::Expr) -> Option<Owner> {
        let names = dotted_path(path)?;
        if self.find_local(names[0]).is_some() || self.find_field(names[0]).is_some() {
            return None;
        }
        if let Some(first) = self.find_class(names[0]) {
            return names[1..].iter().try_fold(first, |outer, name| self.class_in(Some(outer), name)).map(Owner::Class);
        }
        let dotted = names.join(".");
        let simple = dotted.strip_prefix("java.lang.").unwrap_or(&dotted);
        let imported_stream =
            self.statically_imported(simple).contains(&Home::System).then(|| format!("System.{simple}"));
        let stream = imported_stream.as_deref().unwrap_or(simple);
        if let Some(stream) = [Home::SystemOut, Home::SystemErr].into_iter().find(|known| known.name() == stream) {
            return Some(Owner::Library(stream));
        }
        if let Some((class, package)) = Home::of_class(&dotted) {
            self.require_import(package, class.name(), path.span);
            return Some(Owner::Library(class));
        }
        qualified_library_class(&dotted).map(Owner::Library)
    }

    pub(super) fn name(&mut self, name: &str, span: Span) -> Expr {
        if let Some(local) = self.find_local(name) {
            return self.local(local, span);
        }
        if let Some(field) = self.find_field(name) {
            return self.field(field, span);
        }
        if name == "__out" {
            self.require_annotation(name, span);
            return Expr::new(ExprKind::Library(Builtin::System(SystemFn::Output), Vec::new()), Type::STRING, span);
        }
        match self.statically_imported(name).into_iter().find_map(|home| library::constant(home.name(), name)) {
            Some(value) => Expr::literal(value, span),
            None => self.unknown_name(name, span),
        }
    }

    pub(super) fn local(&self, local: LocalId, span: Span) -> Expr {
        let constancy = self.local_constants.get(&local).cloned().unwrap_or(Constancy::Variable);
        Expr { constancy, ..Expr::new(ExprKind::Local(local), self.program[local].ty, span) }
    }

    pub(super) fn field(&mut self, field: FieldId, span: Span) -> Expr {
        self.settle_constant(field);
        let declared = &self.program[field];
        let constancy = declared.constant.as_ref().map_or(Constancy::Variable, |value| value.constancy.clone());
        // Reading a field of another class can run that class's initializer.
        let has_effects = constancy == Constancy::Variable && Some(declared.class) != self.place.class;
        Expr { constancy, has_effects, ..Expr::new(ExprKind::Field(field), declared.ty, span) }
    }

    /// Finds out whether a final field is a constant. Its errors are reported later, with its class.
    pub(super) fn settle_constant(&mut self, field: FieldId) {
        let Some(value) = self.pending_constants.remove(&field) else { return };
        if self.constant_depth == MAX_CONSTANT_CHAIN {
            let what = "this many constants that are used before their declaration";
            self.report(Diagnostic::unsupported(value.span, what, "Declare each constant before its first use."));
            return;
        }
        let place = Place { class: Some(self.program[field].class), ..Place::default() };
        let outer = std::mem::replace(&mut self.place, place);
        self.constant_depth += 1;
        let value = self.initializer(value, self.program[field].ty);
        self.constant_depth -= 1;
        self.place = outer;
        self.program.fields[field.index()].constant = (value.constancy != Constancy::Variable).then_some(value);
    }

    /// In a class's initializer, a field's simple name may be read only after the field's declaration.
    pub(super) fn forbid_forward_reference(&mut self, read: &Expr) {
        let ExprKind::Field(field) = read.kind else { return };
        let initializing = self.place.method.is_none_or(|it| self.program[it].kind == MethodKind::ClassInitializer);
        if initializing
            && Some(self.program[field].class) == self.place.class
            && read.span.start < self.field_ends[field.index()]
        {
            let title = format!("The field `{}` is used before it has been declared", self.program[field].name);
            self.error(read.span, title, "Move its declaration further up.");
        }
    }

    pub(super) fn member(&mut self, before: &tree::Expr, name: &tree::Name, span: Span) -> Expr {
        match self.owner(before) {
            Some(Owner::Class(class)) => match self.field_of(class, &name.text) {
                Some(field) => {
                    self.require_access(class, self.program[field].is_private, name);
                    self.field(field, span)
                }
                None => {
                    let title = format!("The class `{}` has no field `{}`", self.program[class].name, name.text);
                    self.error(name.span, title, "Check the spelling. To call a method, add `()`.")
                }
            },
            Some(Owner::Library(home)) => match library::constant(home.name(), &name.text) {
                Some(value) => Expr::literal(value, span),
                None if home == Home::System && name.text == "in" => {
                    self.refuse_class("Scanner", span).unwrap_or(invalid(span))
                }
                None => {
                    let what = format!("`{}.{}` as a value", home.name(), name.text);
                    self.report(Diagnostic::unsupported(span, &what, "Check the spelling. To call a method, add `()`."))
                }
            },
            None => {
                let value = self.value(before);
                match (value.ty, &*name.text) {
                    (Type::ERROR, _) => value,
                    (ty, "length") if ty.is_array() => Expr::new(ExprKind::Length(Box::new(value)), Type::INT, span),
                    (Type::STRING | Type::BUILDER, "length") => {
                        self.error(name.span, "For a string, `length` is a method", "Write `length()`.")
                    }
                    (ty, field) => {
                        let title = format!("A value of type `{ty}` has no field `{field}`");
                        self.error(name.span, title, "Only an array has a field: `length`. To call a method, add `()`.")
                    }
                }
            }
        }
    }

    fn refuse_class(&mut self, name: &str, span: Span) -> Option<Expr> {
        let (_, what, hint) = REFUSED.iter().find(|row| row.0.split(' ').any(|class| class == name))?;
        Some(self.report(Diagnostic::unsupported(span, &format!("{what}, such as `{name}`"), *hint)))
    }

    fn unknown_name(&mut self, name: &str, span: Span) -> Expr {
        if name == "java" {
            let hint = "The library classes are System, Math, String, Arrays and those of the primitive types.";
            return self.report(Diagnostic::unsupported(span, "this part of Java's library", hint));
        }
        if let Some(refused) = self.refuse_class(name, span) {
            return refused;
        }
        let visible = self.program.scope(self.place.scope);
        let locals = visible.iter().map(|local| &*self.program[*local].name);
        let others =
            self.program.fields.iter().map(|field| &*field.name).chain(library::CLASSES.iter().map(|row| row.0));
        let elsewhere = self.program.locals.iter().rfind(|local| local.name == name && local.span < span);
        let title = format!("There is no variable called `{name}` here");
        let diagnostic = match (elsewhere, closest(name, locals.chain(others).chain(["true", "false", "null"]))) {
            (Some(local), _) => {
                Diagnostic::new(span, title, "A variable exists only inside the block that declares it.")
                    .with_label(local.span, "this one is out of scope")
            }
            (None, Some(similar)) if similar != name => {
                Diagnostic::new(span, title, format!("Did you mean `{similar}`?"))
            }
            _ => Diagnostic::new(span, title, format!("Declare it before you use it, as in `int {name} = 0;`.")),
        };
        self.report(diagnostic)
    }

    /// `void` is returned like any other type.
    pub(super) fn resolve_type(&mut self, written: &tree::TypeName, extra_dimensions: usize) -> Type {
        let base = self.resolve_base(&written.name);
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
        if self.find_class(simple).is_some() {
            let hint = "A class can only hold static methods and static fields.";
            return self
                .report(Diagnostic::unsupported(name.span, &format!("objects, such as of `{simple}`"), hint))
                .ty;
        }
        let home = |ty: Type| ty.exception().map_or("java.lang", ExceptionClass::package);
        if let Some(ty) = Type::named(simple).filter(|ty| package.is_empty() || package == home(*ty)) {
            if package.is_empty() {
                self.require_import(home(ty), simple, name.span);
            }
            return ty;
        }
        if let Some(refused) = self.refuse_class(simple, name.span) {
            return refused.ty;
        }
        let hint = match (simple, closest(simple, Type::names())) {
            ("var", _) => "`var` works only for a single local variable that gets a value at once.".into(),
            ("bool", _) => "Did you mean `boolean`?".into(),
            (_, Some(similar)) => format!("Did you mean `{similar}`?"),
            _ => "Tracewright has the primitive types, String, StringBuilder, arrays and the standard exceptions, \
                  but no other objects."
                .into(),
        };
        self.error(name.span, format!("There is no type called `{}`", name.text), hint).ty
    }

    pub(super) fn exception_class(&mut self, name: &tree::Name) -> ExceptionClass {
        match self.resolve_base(name).base {
            Base::Exception(class) => return class,
            Base::Error => {}
            _ => drop(self.error(
                name.span,
                format!("`{}` is no exception", name.text),
                "Name a class such as `Exception`.",
            )),
        }
        ExceptionClass::Runtime
    }
}

fn qualified_library_class(dotted: &str) -> Option<Home> {
    let (package, class) = dotted.rsplit_once('.')?;
    Home::of_class(class).filter(|(_, own)| *own == package).map(|(home, _)| home)
}

fn dotted_path(expr: &tree::Expr) -> Option<Vec<&str>> {
    match &expr.kind {
        tree::ExprKind::Name(name) => Some(vec![name]),
        tree::ExprKind::Member(before, name) => dotted_path(before).map(|mut path| {
            path.push(&name.text);
            path
        }),
        _ => None,
    }
}
