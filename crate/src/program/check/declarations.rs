//! Classes, fields and methods: first all their names, then their code.

use super::{Checker, Place, modifiers::Declared, names::Import};
use crate::program::*;
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, ItemKind},
};

/// The code of one class, to be checked once all names are known.
pub(super) struct Members<'t> {
    class: ClassId,
    items: Vec<&'t tree::Item>,
    methods: Vec<(MethodId, &'t tree::Method)>,
    initialization: Vec<Initialization<'t>>,
}

enum Initialization<'t> {
    Field(FieldId, &'t tree::Expr),
    Block(&'t tree::Stmt),
}

/// Whether an item outside every class is a member of the class that holds loose code.
pub fn is_loose_member(item: &tree::Item) -> bool {
    match &item.kind {
        ItemKind::Method(_) | ItemKind::Initializer(_) => true,
        ItemKind::Class(class) => class.modifiers.has("static"),
        ItemKind::Statement(stmt) => {
            matches!(&stmt.kind, tree::StmtKind::Declaration(it) if it.modifiers.has("static"))
        }
        ItemKind::Package | ItemKind::Import { .. } => false,
    }
}

impl<'t> Checker<'t> {
    pub(super) fn unit(&mut self, unit: &'t tree::Unit) {
        let mut classes = Vec::new();
        let mut loose_members = Vec::new();
        let mut statements = Vec::new();
        for (position, item) in unit.items.iter().enumerate() {
            let in_header = classes.is_empty() && loose_members.is_empty() && statements.is_empty();
            match &item.kind {
                _ if is_loose_member(item) => loose_members.push(item),
                ItemKind::Class(class) => self.class(class, None, &mut classes),
                ItemKind::Statement(stmt) if matches!(stmt.kind, tree::StmtKind::Empty) && statements.is_empty() => {}
                ItemKind::Statement(stmt) => statements.push(stmt),
                ItemKind::Package if position == 0 => {}
                ItemKind::Import { is_static, path } if in_header => self.import(*is_static, path, item.span),
                _ => self.misplaced_header(item.span),
            }
        }
        self.forbid_second_public_class(unit);
        self.is_loose = !(loose_members.is_empty() && statements.is_empty());
        let loose_class = self.is_loose.then(|| self.add_class(String::new(), None, loose_members, &mut classes));
        classes.iter_mut().for_each(|members| self.declare_members(members));
        (0..self.program.fields.len()).for_each(|field| self.settle_constant(FieldId(field as u32)));
        for members in &classes {
            self.class_initializer(members);
            members.methods.iter().for_each(|(id, method)| self.method_body(*id, method));
        }
        let loose =
            loose_class.filter(|_| !statements.is_empty()).map(|class| self.loose_statements(class, &statements));
        self.choose_entry(&classes, loose);
    }

    fn forbid_second_public_class(&mut self, unit: &tree::Unit) {
        let mut public = unit.items.iter().filter(|item| !is_loose_member(item)).filter_map(|item| match &item.kind {
            ItemKind::Class(class) if class.modifiers.has("public") => Some(class.name.span),
            _ => None,
        });
        if let Some(span) = public.nth(1) {
            self.error(span, "A file can have only one public class", "Remove `public` here.");
        }
    }

    fn misplaced_header(&mut self, span: Span) {
        self.error(span, "This line must be at the top of the file", "First comes `package`, then the imports.");
    }

    fn import(&mut self, is_static: bool, path: &[tree::Name], span: Span) {
        let names: Vec<&str> = path.iter().map(|name| &*name.text).collect();
        match names.split_last() {
            Some((last, from @ ["java" | "javax", _, ..])) => {
                let import = Import { is_static, from: from.join("."), last: (*last).into() };
                if !import.is_known() {
                    let what = format!("importing `{}`", names.join("."));
                    self.report(Diagnostic::unsupported(span, &what, "Check the spelling, or remove the import."));
                }
                self.imports.push(import);
            }
            _ => drop(self.report(Diagnostic::unsupported(
                span,
                "imports from other files",
                "Put all classes into this file.",
            ))),
        }
    }

    fn class(&mut self, class: &'t tree::Class, outer: Option<ClassId>, all: &mut Vec<Members<'t>>) {
        let declared = if outer.is_some() { Declared::NestedClass } else { Declared::TopLevelClass };
        self.check_modifiers(&class.modifiers, declared);
        if outer.is_some() && !class.modifiers.has("static") {
            self.report(Diagnostic::unsupported(class.name.span, "inner classes (objects)", "Write `static class`."));
        }
        if self.class_in(outer, &class.name.text).is_some() {
            self.error(
                class.name.span,
                format!("There is already a class called `{}`", class.name.text),
                "Rename one of them.",
            );
        }
        self.add_class(class.name.text.clone(), outer, class.members.iter().collect(), all);
    }

    pub(super) fn add_class(
        &mut self,
        name: String,
        outer: Option<ClassId>,
        items: Vec<&'t tree::Item>,
        all: &mut Vec<Members<'t>>,
    ) -> ClassId {
        let class = ClassId(self.program.classes.len() as u32);
        self.program.classes.push(Class { name, outer, initializer: None });
        all.push(Members { class, items: items.clone(), methods: Vec::new(), initialization: Vec::new() });
        for item in items {
            if let ItemKind::Class(inner) = &item.kind {
                self.class(inner, Some(class), all);
            }
        }
        class
    }

    fn declare_members(&mut self, members: &mut Members<'t>) {
        for item in members.items.clone() {
            self.place = Place { class: Some(members.class), ..Place::default() };
            match &item.kind {
                ItemKind::Class(_) => {}
                ItemKind::Method(method) => members.methods.push((self.declare_method(method, members.class), method)),
                ItemKind::Initializer(block) => members.initialization.push(Initialization::Block(block)),
                ItemKind::Statement(stmt) => match &stmt.kind {
                    tree::StmtKind::Declaration(declaration) => self.declare_fields(declaration, members),
                    tree::StmtKind::Empty => {}
                    tree::StmtKind::Clause(keyword, _) => drop(self.clause(&keyword.text, None, stmt.span)),
                    _ => drop(self.error(
                        stmt.span,
                        "A statement must be inside a method",
                        "Move it into `main`, and check the braces above it.",
                    )),
                },
                ItemKind::Package | ItemKind::Import { .. } => self.misplaced_header(item.span),
            }
        }
    }

    fn declare_fields(&mut self, declaration: &'t tree::Declaration, members: &mut Members<'t>) {
        let modifiers = &declaration.modifiers;
        let class = members.class;
        self.check_modifiers(modifiers, Declared::Field);
        for variable in &declaration.variables {
            let tree::Name { text: name, span } = variable.name.clone();
            if !modifiers.has("static") {
                self.report(Diagnostic::unsupported(span, "fields of objects", "Write `static` before the field."));
            }
            if self.field_of(class, &name).is_some() {
                self.error(span, format!("There is already a field called `{name}`"), "Rename one of them.");
            }
            let id = FieldId(self.program.fields.len() as u32);
            let ty = self.variable_type(&declaration.ty, variable.dimensions);
            let is_final = modifiers.has("final");
            let is_private = modifiers.has("private");
            self.program.fields.push(Field { name, span, class, ty, is_final, is_private, constant: None });
            self.field_ends.push(variable.value.as_ref().map_or(span.end, |value| value.span.end));
            if let Some(value) = &variable.value {
                members.initialization.push(Initialization::Field(id, value));
                if is_final && (ty.is_primitive() || ty == Type::STRING) {
                    self.pending_constants.insert(id, value);
                }
            }
        }
    }

    /// Adds a method with no parameters and no body, and makes it the current one.
    pub(super) fn begin_method(&mut self, name: &str, kind: MethodKind, span: Span, class: ClassId) -> MethodId {
        let id = MethodId(self.program.methods.len() as u32);
        self.program.methods.push(Method {
            name: name.into(),
            kind,
            span,
            class,
            is_private: false,
            parameters: Vec::new(),
            variadic: false,
            result: Type::VOID,
            throws: Vec::new(),
            contract: Contract::default(),
            body: None,
            slots: 0,
            recursion_bound: None,
        });
        self.place = Place { class: Some(class), method: Some(id), ..Place::default() };
        id
    }

    fn declare_method(&mut self, written: &tree::Method, class: ClassId) -> MethodId {
        let modifiers = &written.modifiers;
        let name = &written.name;
        let id = self.begin_method(&name.text, MethodKind::Declared, name.span, class);
        self.check_modifiers(modifiers, Declared::Method);
        if !modifiers.has("static") && !self.program[class].name.is_empty() {
            self.report(Diagnostic::unsupported(name.span, "methods of objects", "Write `static` before the method."));
        }
        if written.body.is_none() != modifiers.has("native") {
            self.error(
                name.span,
                "A method has a body in braces, unless it is `native`",
                "Check for a `;` after the parameters.",
            );
        }
        let mut parameters = Vec::new();
        for (position, parameter) in written.parameters.iter().enumerate() {
            self.check_modifiers(&parameter.modifiers, Declared::Parameter);
            if parameter.variadic && position + 1 < written.parameters.len() {
                self.error(parameter.name.span, "Only the last parameter can have `...`", "Move it to the end.");
            }
            let ty = self.variable_type(&parameter.ty, 0);
            parameters.push(self.declare(&parameter.name, ty, parameter.modifiers.has("final")));
        }
        let types = |parameters: &[LocalId]| parameters.iter().map(|it| self.program[*it].ty).collect::<Vec<_>>();
        let same = |other: &&Method| {
            other.class == class && other.name == name.text && types(&other.parameters) == types(&parameters)
        };
        if let Some(first) = self.program.methods[..id.index()].iter().find(same).map(|other| other.span) {
            let title = format!("There is already a method `{}` with these parameter types", name.text);
            self.report(
                Diagnostic::new(name.span, title, "Rename one, or change its parameters.")
                    .with_label(first, "here it is"),
            );
        }
        let result = self.resolve_type(&written.result, 0);
        let throws = written.throws.iter().map(|name| self.exception_class(name)).collect();
        let method = &mut self.program.methods[id.index()];
        method.parameters = parameters;
        method.result = result;
        method.throws = throws;
        method.variadic = written.parameters.last().is_some_and(|last| last.variadic);
        method.is_private = modifiers.has("private");
        id
    }

    fn method_body(&mut self, id: MethodId, written: &tree::Method) {
        let method = &self.program[id];
        self.place = Place {
            class: Some(method.class),
            method: Some(id),
            scope: method.parameters.last().copied(),
            ..Place::default()
        };
        self.place.past_scope = Some(self.place.scope);
        self.program.methods[id.index()].contract = self.contract(&written.contract, self.program[id].result);
        for annotation in &written.modifiers.annotations {
            if annotation.name.text == "REC" {
                self.program.methods[id.index()].recursion_bound = self.recursion_bound(annotation);
            }
            if matches!(&*annotation.name.text, "REC" | "MAIN") {
                self.erase(annotation.span);
            }
        }
        self.program.methods[id.index()].body = written.body.as_ref().map(|body| self.body(body));
    }

    fn recursion_bound(&mut self, annotation: &tree::Annotation) -> Option<(u32, Span)> {
        let depth = match &annotation.arguments[..] {
            [depth] => self.value_of_type(depth, Type::INT).constant().and_then(Constant::scalar),
            _ => None,
        };
        let bound = depth.and_then(|depth| u32::try_from(depth.to_i64()).ok());
        if bound.is_none() {
            self.error(annotation.span, "`@REC` needs one constant that is not negative", "Write it like `@REC(5)`.");
        }
        Some((bound?, annotation.span))
    }

    fn class_initializer(&mut self, members: &Members) {
        let runs = |step: &&Initialization| match step {
            Initialization::Field(id, _) => self.program[*id].constant.is_none(),
            Initialization::Block(_) => true,
        };
        let steps: Vec<_> = members.initialization.iter().filter(runs).collect();
        if steps.is_empty() {
            return;
        }
        let id = self.begin_method("static initializer", MethodKind::ClassInitializer, Span::default(), members.class);
        let mut body = Vec::new();
        for step in steps {
            body.push(match *step {
                Initialization::Block(block) => self.body(block),
                Initialization::Field(field, value) => {
                    let Field { ty, span: name, .. } = self.program[field];
                    let target = Expr::new(ExprKind::Field(field), ty, name);
                    let span = name.to(value.span);
                    let assign = ExprKind::Assign(Box::new(target), Box::new(self.initializer(value, ty)));
                    Stmt { kind: StmtKind::Expression(Expr::new(assign, ty, span)), span }
                }
            });
        }
        self.finish_synthetic(id, body);
        self.program.classes[members.class.index()].initializer = Some(id);
    }

    pub(super) fn finish_synthetic(&mut self, id: MethodId, body: Vec<Stmt>) {
        let span = body.first().zip(body.last()).map(|(first, last)| first.span.to(last.span)).unwrap_or_default();
        let method = &mut self.program.methods[id.index()];
        method.span = body.first().map_or(span, |first| first.span);
        method.body = Some(Stmt { kind: StmtKind::Block(body), span });
    }

    fn loose_statements(&mut self, class: ClassId, statements: &[&tree::Stmt]) -> MethodId {
        let id = self.begin_method("main", MethodKind::LooseStatements, Span::default(), class);
        self.program.methods[id.index()].throws = vec![ExceptionClass::Throwable];
        self.place.past_scope = Some(None);
        let body = self.statements(statements.iter().copied());
        self.finish_synthetic(id, body);
        id
    }

    fn choose_entry(&mut self, classes: &[Members], loose: Option<MethodId>) {
        let methods = || classes.iter().flat_map(|members| members.methods.iter().copied());
        let is_marked = |written: &tree::Method| written.modifiers.annotations.iter().any(|it| it.name.text == "MAIN");
        let mut chosen: Vec<MethodId> = methods().filter(|(_, written)| is_marked(written)).map(|(id, _)| id).collect();
        let takes_words = |id: MethodId| match self.program[id].parameters[..] {
            [only] => self.program[only].ty == Type::STRING.array(),
            _ => false,
        };
        let needs_arguments =
            chosen.iter().copied().find(|id| !self.program[*id].parameters.is_empty() && !takes_words(*id));
        let in_loose_class = |id: MethodId| self.program[self.program[id].class].name.is_empty();
        let mains: Vec<_> = methods().filter(|(id, it)| it.name.text == "main" && takes_words(*id)).collect();
        // The `main` of a finished instance must be free, or be the entry itself.
        let rival = |id: &MethodId| in_loose_class(*id) || self.program[self.program[*id].class].name == "Main";
        chosen.extend(loose);
        if chosen.is_empty() {
            let bare =
                methods().find(|(id, it)| it.name.text == "main" && it.parameters.is_empty() && in_loose_class(*id));
            chosen.extend(mains.first().or(bare.as_ref()).map(|(id, _)| *id));
        } else if rival(&chosen[0]) {
            let home = self.program[chosen[0]].class;
            let rivals: Vec<_> = mains
                .iter()
                .map(|it| it.0)
                .filter(|id| self.program[*id].class == home && !chosen.contains(id))
                .collect();
            chosen.extend(rivals);
        }
        let malformed = mains.iter().find(|(id, it)| {
            chosen.contains(id)
                && (self.program[*id].result != Type::VOID || !(it.modifiers.has("public") || in_loose_class(*id)))
        });
        if let Some((_, main)) = malformed {
            self.error(
                main.name.span,
                "Java cannot start at this `main`",
                "Write `public static void main(String[] args)`.",
            );
        }
        if let Some(id) = needs_arguments {
            self.error(
                self.program[id].span,
                "The `@MAIN` method cannot have parameters",
                "Declare them as variables, with placeholders as values.",
            );
        }
        if let [first, second, ..] = chosen[..] {
            let hint = "Keep one: statements outside methods, a `@MAIN` method, or `main`. \
                A variable that methods share needs `static`.";
            let diagnostic = Diagnostic::new(self.program[second].span, "This program has two places to start", hint);
            self.report(diagnostic.with_label(self.program[first].span, "this is the other one"));
        }
        self.program.entry = chosen.first().copied();
    }
}
