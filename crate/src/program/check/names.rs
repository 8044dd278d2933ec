//! What a name refers to: a variable, a field, a class, or a part of the library.

use super::{
    Checker, Place,
    imports::{Owner, qualified_library_class},
    invalid,
    scopes::Level,
};
use crate::program::{
    ClassId, Constancy, Expr, ExprKind, FieldId, LocalId, MethodKind, ObjectOp, Type,
    library::{self, Builtin, Home, SystemFn},
};
use crate::syntax::{
    Diagnostic, Span, closest,
    tree::{self, ClassKind},
};

/// How many constants may wait for one another before they are treated as an error.
const MAX_CONSTANT_CHAIN: usize = 8;

enum Variable {
    Local(LocalId),
    Field(FieldId),
}

/// Whether it has no part that a constant cannot have.
fn could_be_constant(written: &tree::Expr) -> bool {
    use tree::ExprKind::*;
    match &written.kind {
        Literal(_) | Name(_) => true,
        Parenthesized(only) | Member(only, _) | Unary(_, only) | Cast(_, only) => could_be_constant(only),
        Binary(_, a, b) => could_be_constant(a) && could_be_constant(b),
        Conditional(a, b, c) => [a, b, c].into_iter().all(|part| could_be_constant(part)),
        // It can be a placeholder.
        Call { receiver: None, arguments, .. } => arguments.iter().all(could_be_constant),
        _ => false,
    }
}

impl Checker {
    fn find_variable(&mut self, name: &str, span: Span) -> Option<(Variable, Level)> {
        let mut not_inherited = None;
        for level in self.levels() {
            if let Some(local) = self.code_at(level).and_then(|code| self.local_in(code, name)) {
                return Some((Variable::Local(local), level));
            }
            match self.field_of(level.class, name, span) {
                Some(field) if self.is_inherited(field, level.class) => return Some((Variable::Field(field), level)),
                Some(field) => not_inherited = not_inherited.or(Some((Variable::Field(field), level))),
                None => {}
            }
        }
        not_inherited
    }

    fn is_inherited(&self, field: FieldId, class: ClassId) -> bool {
        !self.program[field].is_private || self.program[field].class == class || self.is_in_specification()
    }

    /// The class that `path` names. `None` if it is a value, or unknown.
    pub(super) fn owner(&mut self, path: &tree::Expr) -> Option<Owner> {
        let names = dotted_path(path)?;
        if self.find_variable(names[0], path.span).is_some() || self.is_abbreviation(names[0]) {
            return None;
        }
        let dotted = names.join(".");
        let is_own = self.find_type(names[0], path.span).is_some_and(|ty| ty.base == self.program.erasure(ty).base);
        if let Some(home) = self.built_in_owner(&dotted, path.span).filter(|_| !is_own) {
            return Some(Owner::Library(home));
        }
        let ty = self.find_dotted_type(&dotted, path.span)?;
        self.program.class_of(ty).map(Owner::Class)
    }

    fn built_in_owner(&mut self, dotted: &str, span: Span) -> Option<Home> {
        let simple = dotted.strip_prefix("java.lang.").unwrap_or(dotted);
        let imports_stream = self.statically_imported(simple, span).contains(&Owner::Library(Home::System));
        let imported_stream = imports_stream.then(|| format!("System.{simple}"));
        let wanted = imported_stream.as_deref().unwrap_or(simple);
        let mut others =
            [Home::SystemOut, Home::SystemErr].into_iter().chain(span.is_in_library().then_some(Home::Native));
        if let Some((class, package)) = Home::of_class(dotted) {
            self.require_import(package, class.name(), span);
            return Some(class);
        }
        others.find(|known| known.name() == wanted).or_else(|| qualified_library_class(dotted))
    }

    /// The class that has the members of an owner which are not built in.
    pub(super) fn class_behind(&mut self, owner: Owner) -> Option<ClassId> {
        match owner {
            Owner::Class(class) => Some(class),
            Owner::Library(home) => self.library_class(home.name()),
        }
    }

    /// The type before `::`, `.class`, `.this` or `.super`.
    pub(super) fn type_before(&mut self, written: &tree::Expr) -> Option<Type> {
        if let tree::ExprKind::Type(ty) = &written.kind {
            return Some(self.resolve_type(ty, 0));
        }
        let names = dotted_path(written)?;
        let is_variable = self.find_variable(names[0], written.span).is_some();
        (!is_variable).then(|| self.find_dotted_type(&names.join("."), written.span)).flatten()
    }

    pub(super) fn name(&mut self, name: &str, span: Span) -> Expr {
        if let Some(value) = self.abbreviation(name, span) {
            return value;
        }
        match self.find_variable(name, span) {
            Some((Variable::Local(local), _)) if self.ghosts.contains(&local) && self.place.formula.is_none() => {
                return self.forbid_in_code(name, span);
            }
            Some((Variable::Local(local), level)) if level.is_in_reach => return self.local(local, span),
            Some((Variable::Local(_), _)) => {
                let hint = "A record, an enum or a static method cannot use the variables around it. Pass the value.";
                return self.error(span, format!("The variable `{name}` is out of reach here"), hint);
            }
            Some((Variable::Field(field), level)) => return self.field_by_name(field, level, span),
            None => {}
        }
        if name == "result" && self.place.formula.is_some_and(|place| place.result.is_some()) {
            return self.error(span, "The returned value is `\\result`", "Write a backslash before it.");
        }
        if name == "__out" {
            self.require_annotation(name, span);
            return Expr::new(ExprKind::Library(Builtin::System(SystemFn::Output), Vec::new()), Type::STRING, span);
        }
        let written = tree::Name { text: name.into(), span };
        let owners = self.statically_imported(name, span);
        let imported = owners.iter().find_map(|owner| self.static_field(*owner, &written, span));
        if imported.is_none() && !owners.is_empty() {
            self.suspect_objects(span);
        }
        imported.unwrap_or_else(|| self.unknown_name(name, span))
    }

    fn field_by_name(&mut self, field: FieldId, level: Level, span: Span) -> Expr {
        let declared = self.program[field].clone();
        if !self.is_inherited(field, level.class) {
            self.report_no_access(declared.class, declared.access, &tree::Name { text: declared.name, span });
            return invalid(span);
        }
        if declared.is_static {
            return self.field(field, span);
        }
        let object = self.object_at(level, &format!("The field `{}`", declared.name), span);
        self.settle_constant(field);
        match self.program[field].constant {
            Some(_) => self.field(field, span),
            None if object.ty.is_error() => object,
            None => self.field_in(object, field, span),
        }
    }

    pub(super) fn local(&self, local: LocalId, span: Span) -> Expr {
        let constancy = self.local_constants.get(&local).cloned().unwrap_or(Constancy::Variable);
        Expr { constancy, ..Expr::new(ExprKind::Local(local), self.program[local].ty, span) }
    }

    pub(super) fn field(&mut self, field: FieldId, span: Span) -> Expr {
        self.settle_constant(field);
        self.forbid_unfinished_enum(field, span);
        self.forbid_ghost_field(field, span);
        let declared = &self.program[field];
        let constancy = declared.constant.as_ref().map_or(Constancy::Variable, |value| value.constancy.clone());
        // Reading a field of another class can run that class's initializer.
        let has_effects = constancy == Constancy::Variable && Some(declared.class) != self.place.class;
        Expr { constancy, has_effects, ..Expr::new(ExprKind::Field(field), declared.ty, span) }
    }

    /// An enum's constants are made before its other static fields have their values.
    fn forbid_unfinished_enum(&mut self, field: FieldId, span: Span) {
        let Some((class, method)) = self.place.class.zip(self.place.method) else { return };
        let field = &self.program[field];
        let constructs = matches!(self.program[method].kind, MethodKind::Constructor | MethodKind::ObjectInitializer);
        let is_own = self.program[field.class].kind == ClassKind::Enum && self.program.is_subclass(class, field.class);
        if constructs && is_own && field.constant.is_none() {
            let title =
                format!("The static field `{}` cannot be used while the constants of its enum are made", field.name);
            self.error(span, title, "Use it in a `static` block or in a method instead.");
        }
    }

    fn field_in(&mut self, object: Expr, field: FieldId, span: Span) -> Expr {
        self.forbid_ghost_field(field, span);
        let declared = self.program[field].ty;
        let owner = self.view(object.ty, self.program[field].class);
        let ty = self.as_member(owner, declared);
        let read = ObjectOp::Field(object, field).typed(self.program.erasure(declared), span);
        self.with_implied_cast(read, ty)
    }

    /// Finds out whether a final field is a constant. Its errors are reported later, with its class.
    pub(super) fn settle_constant(&mut self, field: FieldId) {
        let Some(value) = self.pending_constants.remove(&field).filter(could_be_constant) else { return };
        if self.constant_depth == MAX_CONSTANT_CHAIN {
            let what = "this many constants that are used before their declaration";
            self.report(Diagnostic::unsupported(value.span, what, "Declare each constant before its first use."));
            return;
        }
        let place = Place {
            class: Some(self.program[field].class),
            has_object: !self.program[field].is_static,
            initializes: true,
            ..Place::default()
        };
        self.constant_depth += 1;
        let value = self.at(place, |checker| checker.initializer(&value, checker.program[field].ty));
        self.constant_depth -= 1;
        self.program.fields[field.index()].constant = (value.constancy != Constancy::Variable).then_some(value);
    }

    /// In an initializer, a field's simple name may be read only after the field's declaration.
    pub(super) fn forbid_forward_reference(&mut self, read: &Expr) {
        let Some(id) = read.as_field() else { return };
        let field = &self.program[id];
        if self.place.initializes
            && Some(field.class) == self.place.class
            && field.is_static != self.place.has_object
            && read.span.start < self.field_ends[id.index()]
            && read.span.is_unseen() == field.span.is_unseen()
        {
            let title = format!("The field `{}` is used before it has been declared", field.name);
            self.error(read.span, title, "Move its declaration further up.");
        }
    }

    fn static_field(&mut self, owner: Owner, name: &tree::Name, span: Span) -> Option<Expr> {
        if let Some(value) =
            if let Owner::Library(home) = owner { library::constant(home.name(), &name.text) } else { None }
        {
            return Some(Expr::literal(value, span));
        }
        let class = self.class_behind(owner)?;
        let id = self.field_of(class, &name.text, name.span)?;
        let field = &self.program[id];
        if !field.is_static {
            return Some(self.needs_an_object(&format!("The field `{}`", name.text), class, name.span));
        }
        self.require_access(field.class, field.access, None, name);
        Some(self.field(id, span))
    }

    pub(super) fn needs_an_object(&mut self, what: &str, class: ClassId, span: Span) -> Expr {
        let class = &self.program[class];
        let title = format!("{what} belongs to an object, not to the class `{}`", class.name);
        let other_way = if class.is_in_library() { "" } else { ", or declare it `static`" };
        self.error(span, title, format!("Write an object before the dot{other_way}."))
    }

    pub(super) fn member(&mut self, before: &tree::Expr, name: &tree::Name, span: Span) -> Expr {
        let Some(owner) = self.owner(before) else {
            let value = match &before.kind {
                tree::ExprKind::Super(qualifier) => {
                    self.with_objects(span, |checker| checker.super_object(qualifier.as_deref(), before.span))
                }
                _ => self.value(before),
            };
            return self.member_of(value, name, span);
        };
        if let Some(found) = self.static_field(owner, name, span) {
            return found;
        }
        let hint = "Check the spelling. To call a method, add `()`.";
        match owner {
            Owner::Class(class) if self.is_in_jdk(class, &name.text) => {
                let what = format!("`{}.{}` as a value", self.program[class].name, name.text);
                self.report(Diagnostic::unsupported(span, &what, hint))
            }
            Owner::Class(class) => {
                let names = self.program[class].fields.iter().map(|field| &*self.program[*field].name);
                let similar = closest(&name.text, names).filter(|_| !self.program[class].is_in_library());
                let hint = similar.map_or(hint.into(), |similar| format!("Did you mean `{similar}`?"));
                self.error(
                    name.span,
                    format!("The class `{}` has no field `{}`", self.program[class].name, name.text),
                    hint,
                )
            }
            Owner::Library(home) => {
                self.suspect_objects(span);
                self.report(Diagnostic::unsupported(span, &format!("`{}.{}` as a value", home.name(), name.text), hint))
            }
        }
    }

    fn member_of(&mut self, object: Expr, name: &tree::Name, span: Span) -> Expr {
        let ty = object.ty;
        let classes = if self.has_objects() { self.classes_behind(ty) } else { Vec::new() };
        let found = classes.iter().find_map(|class| Some((*class, self.field_of(*class, &name.text, name.span)?)));
        let is_a_method = classes.iter().any(|class| !self.all_methods(*class, &name.text, false).is_empty());
        let (title, hint) = match (ty, &*name.text, found) {
            (Type::ERROR, ..) => return object,
            (_, "length", _) if self.program.erasure(ty).is_array() => {
                return Expr::new(ExprKind::Length(Box::new(object)), Type::INT, span);
            }
            (_, _, Some((class, field))) => return self.field_through(object, class, field, name, span),
            (Type::STRING | Type::BUILDER, "length", _) => {
                ("For a string, `length` is a method".into(), "Write `length()`.")
            }
            (_, field, _) => (
                format!("A value of type `{}` has no field `{field}`", self.program.type_name(ty)),
                match () {
                    () if field == "length"
                        && classes.iter().any(|it| !self.all_methods(*it, "size", false).is_empty()) =>
                    {
                        "For a collection, write `size()`."
                    }
                    () if is_a_method => "It has a method of that name: add `()`.",
                    () if ty.is_array() || classes.is_empty() => {
                        "An array has one field: `length`. To call a method, add `()`."
                    }
                    () => "Check the spelling. Only the declared type counts, whatever object is there.",
                },
            ),
        };
        self.error(name.span, title, hint)
    }

    fn field_through(&mut self, object: Expr, class: ClassId, id: FieldId, name: &tree::Name, span: Span) -> Expr {
        self.settle_constant(id);
        let field = self.program[id].clone();
        let through = Some(object.ty).filter(|_| !field.is_static);
        if !self.is_inherited(id, class) {
            self.report_no_access(field.class, field.access, name);
        } else {
            self.require_access(field.class, field.access, through, name);
        }
        let object = match (field.is_static, &field.constant) {
            (true, _) => object,
            (false, Some(_)) => ObjectOp::NonNull(object).typed(Type::OBJECT, span.unseen()),
            (false, None) => return self.field_in(object, id, span),
        };
        let member = self.field(id, span);
        ObjectOp::Through { object, member }.typed(field.ty, span)
    }

    fn unknown_name(&mut self, name: &str, span: Span) -> Expr {
        if matches!(name, "java" | "javax") {
            self.suspect_objects(span);
            let hint = "The manual lists the classes that it has.";
            return self.report(Diagnostic::unsupported(span, "this part of Java's library", hint));
        }
        if name.starts_with(char::is_uppercase) && self.refuse_class(name, span).is_some() {
            return invalid(span);
        }
        if name.starts_with(char::is_uppercase)
            || self.packages.iter().any(|it| it.text.split('.').next() == Some(name))
        {
            self.suspect_objects(span);
        }
        let visible = self.program.scope(self.place.scope);
        let locals = visible.iter().map(|local| &*self.program[*local].name);
        let own_fields = self.program.fields.iter().filter(|field| !field.span.is_unseen());
        let classes = self.program.classes.iter().filter(|_| self.has_objects()).map(|class| &*class.name);
        let others =
            own_fields.map(|field| &*field.name).chain(classes).chain(library::CLASSES.iter().map(|row| row.0));
        let elsewhere = self
            .program
            .locals
            .iter()
            .rfind(|local| local.name == name && local.span < span && !local.span.is_unseen());
        let field = self.program.fields.iter().find(|field| field.name == name && !field.span.is_unseen());
        let in_a_class = field.filter(|_| self.has_objects()).map(|field| match &self.program[field.class].name {
            class if field.is_static => format!("Did you mean `{class}.{name}`?"),
            class => format!("Objects of the class `{class}` have such a field. Write one of them and a dot first."),
        });
        let title = format!("There is no variable called `{name}` here");
        let diagnostic = match (elsewhere, closest(name, locals.chain(others).chain(["true", "false", "null"]))) {
            (Some(local), _) => {
                Diagnostic::new(span, title, "A variable exists only inside the block that declares it.")
                    .with_label(local.span, "this one is out of scope")
            }
            _ if in_a_class.is_some() => Diagnostic::new(span, title, in_a_class.unwrap_or_default()),
            (None, Some(similar)) if similar != name => {
                Diagnostic::new(span, title, format!("Did you mean `{similar}`?"))
            }
            _ => Diagnostic::new(span, title, format!("Declare it before you use it, as in `int {name} = 0;`.")),
        };
        self.report(diagnostic)
    }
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
