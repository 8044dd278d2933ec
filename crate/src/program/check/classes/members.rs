//! The fields, methods and constructors of a class, without their code.

use super::{Step, access_of};
use crate::program::check::{Checker, Place, modifiers::Declared};
use crate::program::*;
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, ClassKind, ItemKind},
};
use std::rc::Rc;

impl Checker {
    /// With those of all its ancestors.
    pub(in crate::program::check) fn ensure_members(&mut self, class: ClassId) {
        if !self.has_objects() || self.sources[class.index()].has_implied_members {
            return;
        }
        for ancestor in self.program.ancestors(class) {
            self.declare_written_members(ancestor);
            if !std::mem::replace(&mut self.sources[ancestor.index()].has_implied_members, true) {
                self.at(Place::default(), |checker| checker.declare_implied_members(ancestor));
            }
        }
    }

    pub(super) fn declare_written_members(&mut self, class: ClassId) {
        if std::mem::replace(&mut self.sources[class.index()].has_members, true) {
            return;
        }
        let written = self.written(class);
        self.at(Place::default(), |checker| {
            if checker.has_objects() {
                checker.declare_implied_fields(class);
            }
            written.members.iter().for_each(|item| checker.declare_member(item, class));
        });
    }

    pub(super) fn declare_member(&mut self, item: &tree::Item, class: ClassId) {
        self.place = Place { class: Some(class), ..Place::default() };
        match &item.kind {
            ItemKind::Class(_) => {}
            ItemKind::Method(method) => self.declare_method(method.clone(), class),
            ItemKind::Initializer(block) => self.add_step(class, true, Step::Block(block.clone()), block.span),
            ItemKind::Statement(stmt) => match &stmt.kind {
                tree::StmtKind::Declaration(declaration) => self.declare_fields(declaration, class),
                tree::StmtKind::Block(_) => self.add_step(class, false, Step::Block(stmt.clone()), stmt.span),
                tree::StmtKind::Empty => {}
                tree::StmtKind::Clause(keyword, _) if keyword.text.ends_with("invariant") => {
                    self.require_objects_for_jml(stmt.span);
                    // So that there is a place where it first has to hold.
                    let nothing = tree::Stmt { kind: tree::StmtKind::Block(Vec::new()), span: stmt.span };
                    let steps = &mut self.sources[class.index()].static_steps;
                    steps.extend((keyword.text != "invariant").then_some(Step::Block(nothing)));
                }
                tree::StmtKind::Jml(keyword, clause) if crate::extent::is_full() => {
                    match self.as_ghost_fields(keyword, clause) {
                        Some(declaration) => {
                            self.require_objects_for_jml(stmt.span);
                            let first = self.program.fields.len();
                            self.declare_fields(&declaration, class);
                            self.ghost_fields.extend(self.program.field_ids().skip(first));
                        }
                        None => drop(self.clause(&keyword.text, None, stmt.span)),
                    }
                }
                tree::StmtKind::Clause(keyword, _) => drop(self.clause(&keyword.text, None, stmt.span)),
                _ => drop(self.error(
                    stmt.span,
                    "A statement must be inside a method",
                    "Move it into `main`, and check the braces above it.",
                )),
            },
            ItemKind::Package(_) | ItemKind::Import { .. } => self.misplaced_header(item.span),
        }
    }

    fn require_objects_for_jml(&mut self, span: Span) {
        self.with_objects(span, |_| crate::program::check::invalid(span));
    }

    fn add_step(&mut self, class: ClassId, is_static: bool, step: Step, span: Span) {
        let kind = self.program[class].kind;
        if matches!(step, Step::Block(_)) && (kind == ClassKind::Interface || kind == ClassKind::Record && !is_static) {
            self.error(span, "An interface or a record cannot have this block", "Move its code into a method.");
        }
        let source = &mut self.sources[class.index()];
        if is_static { &mut source.static_steps } else { &mut source.object_steps }.push(step);
    }

    /// A private field of each object, until the caller changes that.
    pub(in crate::program::check) fn add_field(&mut self, class: ClassId, name: &tree::Name, ty: Type) -> FieldId {
        let tree::Name { text: name, span } = name.clone();
        if self.own_field(class, &name).is_some() {
            self.error(span, format!("There is already a field called `{name}`"), "Rename one of them.");
        }
        let id = FieldId(self.program.fields.len() as u32);
        self.program.fields.push(Field {
            name,
            span,
            class,
            ty,
            is_final: false,
            is_private: true,
            access: Access::Private,
            is_static: false,
            constant: None,
        });
        self.field_ends.push(span.end);
        self.program.classes[class.index()].fields.push(id);
        id
    }

    fn declare_fields(&mut self, declaration: &tree::Declaration, class: ClassId) {
        let modifiers = &declaration.modifiers;
        let is_in_interface = self.program[class].is_interface();
        let is_static = is_in_interface || modifiers.has("static");
        let is_final = is_in_interface || modifiers.has("final");
        self.check_modifiers(modifiers, if is_in_interface { Declared::InterfaceField } else { Declared::Field });
        self.place.has_object = !is_static;
        for variable in &declaration.variables {
            if !is_static && self.program[class].kind == ClassKind::Record {
                let hint = "Make it a component in the header, or `static`.";
                self.error(variable.name.span, "A record has no fields but its components", hint);
            }
            let ty = self.variable_type(&declaration.ty, variable.dimensions);
            let id = self.add_field(class, &variable.name, ty);
            if self.is_nullable(modifiers, class) {
                self.program.class_contracts_mut().into_iter().for_each(|all| all.nullable_fields.push(id));
            }
            let field = &mut self.program.fields[id.index()];
            field.is_final = is_final;
            field.is_static = is_static;
            field.is_private = modifiers.has("private");
            field.access = if is_in_interface { Access::Public } else { access_of(modifiers) };
            let Some(value) = &variable.value else { continue };
            self.field_ends[id.index()] = value.span.end;
            self.add_step(class, is_static, Step::Field(id, value.clone()), value.span);
            if is_final && (ty.is_primitive() || ty == Type::STRING) {
                self.pending_constants.insert(id, value.clone());
            }
        }
    }

    /// Adds a static method with no parameters and no body. The caller makes it the current one.
    pub(in crate::program::check) fn add_method(
        &mut self,
        name: &str,
        kind: MethodKind,
        span: Span,
        class: ClassId,
    ) -> MethodId {
        self.program.methods.push(Method {
            name: name.into(),
            kind,
            span,
            class,
            is_private: false,
            access: Access::Package,
            is_abstract: false,
            is_final: false,
            type_parameters: Vec::new(),
            parameters: Vec::new(),
            unwritten_parameters: 0,
            checks_arguments: false,
            variadic: false,
            result: Type::VOID,
            throws: Vec::new(),
            contract: Contract::default(),
            body: None,
            slots: 0,
            recursion_bound: None,
        });
        MethodId(self.program.methods.len() as u32 - 1)
    }

    pub(in crate::program::check) fn begin_method(
        &mut self,
        name: &str,
        kind: MethodKind,
        span: Span,
        class: ClassId,
    ) -> MethodId {
        let id = self.add_method(name, kind, span, class);
        self.place = Place { class: Some(class), method: Some(id), ..Place::default() };
        id
    }

    /// Gives the current method a parameter that no call writes.
    pub(in crate::program::check) fn add_unwritten_parameter(
        &mut self,
        method: MethodId,
        name: &str,
        ty: Type,
    ) -> LocalId {
        let name = tree::Name { text: name.into(), span: self.program[method].span.unseen() };
        let local = self.add_local(&name, ty, true);
        self.program.methods[method.index()].parameters.push(local);
        self.program.methods[method.index()].unwritten_parameters += 1;
        local
    }

    pub(super) fn give_object(&mut self, method: MethodId) {
        let ty = self.own_type(self.program[method].class);
        self.place.has_object = true;
        self.add_unwritten_parameter(method, "this", ty);
    }

    pub(super) fn declare_method(&mut self, written: Rc<tree::Method>, class: ClassId) {
        let modifiers = &written.modifiers;
        let name = &written.name;
        let kind = if written.result.is_some() { MethodKind::Declared } else { MethodKind::Constructor };
        let id = self.begin_method(&name.text, kind, name.span, class);
        let is_in_interface = self.program[class].is_interface();
        self.check_method_modifiers(&written, class);
        if !modifiers.has("static") && !self.program[class].name.is_empty() {
            self.give_object(id);
        }
        if let Some(field) = self.program[class].outer_field.filter(|_| kind == MethodKind::Constructor) {
            // A counterexample has to name it.
            let name = if self.program.proves_objects() { self.program[field].name.clone() } else { String::new() };
            self.add_unwritten_parameter(id, &name, self.program[field].ty);
        }
        let type_parameters = self.type_variables(&written.type_parameters);
        self.place.types = type_parameters.iter().map(|ty| (self.program.type_name(*ty), *ty)).collect();
        self.bound_type_variables(&written.type_parameters, &type_parameters);
        let owner = self.written(class);
        let written_parameters = if written.is_compact { &owner.components } else { &written.parameters };
        let parameters = self.declare_parameters(written_parameters);
        let result = written.result.as_ref().map_or(Type::VOID, |result| self.resolve_type(result, 0));
        let throws = written.throws.iter().map(|name| self.exception_type(name)).collect();
        let method = &mut self.program.methods[id.index()];
        method.type_parameters = type_parameters;
        method.parameters.extend(parameters);
        method.result = result;
        method.throws = throws;
        method.variadic = written_parameters.last().is_some_and(|last| last.variadic);
        method.is_private = modifiers.has("private");
        method.access = if is_in_interface && !method.is_private { Access::Public } else { access_of(modifiers) };
        method.is_abstract = written.body.is_none() && (is_in_interface || modifiers.has("abstract"));
        method.is_final = modifiers.has("final");
        if self.is_new_signature(id) {
            self.program.classes[class.index()].methods.push(id);
            self.bodies.insert(id, written);
        }
    }

    fn declare_parameters(&mut self, written: &[tree::Parameter]) -> Vec<LocalId> {
        let mut parameters = Vec::new();
        for (position, parameter) in written.iter().enumerate() {
            self.check_modifiers(&parameter.modifiers, Declared::Parameter);
            if parameter.variadic && position + 1 < written.len() {
                self.error(parameter.name.span, "Only the last parameter can have `...`", "Move it to the end.");
            }
            let ty = self.variable_type(&parameter.ty, 0);
            parameters.push(self.declare(&parameter.name, ty, parameter.modifiers.has("final")));
        }
        parameters
    }

    pub(in crate::program::check) fn parameter_types(&self, method: MethodId) -> Vec<Type> {
        self.program[method].written_parameters().iter().map(|local| self.program[*local].ty).collect()
    }

    pub(super) fn erased_parameters(&self, method: MethodId) -> Vec<Type> {
        self.parameter_types(method).into_iter().map(|ty| self.program.erasure(ty)).collect()
    }

    /// A method that is only implied gives way to one that is written.
    fn is_new_signature(&mut self, id: MethodId) -> bool {
        let method = &self.program[id];
        let is_same = |other: &&MethodId| {
            (&self.program[**other].name, self.program[**other].kind) == (&method.name, method.kind)
                && self.erased_parameters(**other) == self.erased_parameters(id)
        };
        let Some(first) = self.program[method.class].methods.iter().find(is_same) else { return true };
        let gives_way = method.span.is_unseen() && self.program[method.class].kind == ClassKind::Record;
        if !gives_way {
            let title = format!("There is already a method `{}` with these parameter types", method.name);
            let [first, second] = [self.program[*first].span, method.span];
            let [first, second] = if second.is_unseen() { [second, first] } else { [first, second] };
            let diagnostic = Diagnostic::new(second, title, "Rename one, or change its parameters.");
            self.report(diagnostic.with_label(first, "here it is"));
        }
        false
    }
}
