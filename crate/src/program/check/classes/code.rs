//! The code of a class: its initializers, its constructors and its methods.

use super::Step;
use crate::program::check::{Checker, Place};
use crate::program::*;
use crate::syntax::{
    Span,
    tree::{self, ClassKind},
};

fn assignment(target: Expr, value: Expr, span: Span) -> Stmt {
    let ty = target.ty;
    Stmt::evaluating(Expr::new(ExprKind::Assign(Box::new(target), Box::new(value)), ty, span))
}

/// `this(…)` or `super(…)` at the start of a constructor, and the other statements.
fn split_delegation(body: &tree::Stmt) -> (Option<(&tree::Delegation, Span)>, &[tree::Stmt]) {
    let tree::StmtKind::Block(all) = &body.kind else { return (None, &[]) };
    let first = all.first().and_then(as_delegation);
    (first, &all[usize::from(first.is_some())..])
}

fn as_delegation(stmt: &tree::Stmt) -> Option<(&tree::Delegation, Span)> {
    let tree::StmtKind::Expression(tree::Expr { kind: tree::ExprKind::Delegation(call), .. }) = &stmt.kind else {
        return None;
    };
    Some((call, stmt.span))
}

impl Checker {
    pub(super) fn check_code(&mut self, class: ClassId) {
        self.ensure_class_initializer(class);
        let methods = self.program[class].object_initializer.into_iter().chain(self.program[class].methods.clone());
        methods.for_each(|method| self.ensure_body(method));
    }

    fn place_in(&self, id: MethodId) -> Place {
        let method = &self.program[id];
        let scope = method.parameters.last().copied();
        Place {
            class: Some(method.class),
            method: Some(id),
            scope,
            past_scope: Some(scope),
            this: method.this(),
            has_object: !method.is_static(),
            types: method.type_parameters.iter().map(|ty| (self.program.type_name(*ty), *ty)).collect(),
            ..Place::default()
        }
    }

    pub(super) fn ensure_body(&mut self, id: MethodId) {
        if self.program[id].body.is_some() {
            return;
        }
        match self.bodies.get(&id).cloned() {
            Some(written) => self.at(self.place_in(id), |checker| checker.method_body(id, &written)),
            None if self.program[id].kind == MethodKind::ObjectInitializer => self.object_initializer(id),
            None => {}
        }
    }

    fn method_body(&mut self, id: MethodId, written: &tree::Method) {
        self.program.methods[id.index()].contract = self.method_contract(id, written);
        for annotation in &written.modifiers.annotations {
            if annotation.name.text == "REC" {
                self.program.methods[id.index()].recursion_bound = self.recursion_bound(annotation);
            }
            if matches!(&*annotation.name.text, "REC" | "MAIN") {
                self.erase(annotation.span);
            }
        }
        self.program.methods[id.index()].body = written.body.as_ref().map(|body| match written.result {
            None if self.has_objects() => self.constructor_body(id, body, written.is_compact),
            _ => self.body(body),
        });
        if written.name.span.is_in_library() || !crate::extent::is_full() {
            return;
        }
        if self.is_pure(id) {
            let definition = self.definition(id);
            let contract = &mut self.program.methods[id.index()].contract;
            contract.is_pure = true;
            contract.definition = definition;
            contract.assignable = contract.is_given().then(Vec::new);
        }
        if !written.modifiers.is_model && (!self.has_objects() || self.program.proves_objects()) {
            self.program[id].body.clone().iter().for_each(|body| self.forbid_model_calls(body));
        }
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

    fn constructor_body(&mut self, id: MethodId, body: &tree::Stmt, is_compact: bool) -> Stmt {
        let class = self.program[id].class;
        let unseen = self.program[id].span.unseen();
        let parameters = self.program[id].parameters.clone();
        let Some(&this) = parameters.first() else { return self.body(body) };
        let store = |checker: &Self, field: FieldId, parameter: LocalId| {
            let target = ObjectOp::Field(checker.local(this, unseen), field).typed(checker.program[field].ty, unseen);
            assignment(target, checker.local(parameter, unseen), unseen)
        };
        let outer = self.program[class].outer_field.zip(parameters.get(1));
        let mut all: Vec<Stmt> = outer.map(|(field, parameter)| store(self, field, *parameter)).into_iter().collect();
        let (delegation, rest) = split_delegation(body);
        let word = tree::Name { text: "super".into(), span: unseen };
        let implied = tree::Delegation { outer: None, word, arguments: Vec::new() };
        let (call, span) = delegation.unwrap_or((&implied, unseen));
        let word = &call.word;
        self.check_delegation(id, word);
        self.place.is_before_super = true;
        // One that comes too late is an error of its own.
        if !rest.iter().any(|stmt| as_delegation(stmt).is_some()) {
            all.extend(self.delegation(call, span).map(Stmt::evaluating));
        }
        self.place.is_before_super = false;
        if let Some(method) = self.program[class].object_initializer.filter(|_| word.text == "super") {
            let arguments = vec![self.local(this, unseen)];
            let call = ObjectCall { method, arguments, is_virtual: false, throws: Vec::new() };
            all.push(Stmt::evaluating(ObjectOp::Call(call).typed(Type::VOID, unseen)));
        }
        self.place.cannot_return = is_compact;
        all.extend(self.statements(rest));
        let components = self.program[class].fields.iter().zip(&parameters[1..]).filter(|_| is_compact);
        all.extend(components.map(|(field, parameter)| store(self, *field, *parameter)));
        Stmt { kind: StmtKind::Block(all), span: body.span }
    }

    fn check_delegation(&mut self, id: MethodId, word: &tree::Name) {
        let class = self.program[id].class;
        let calls_super = word.text == "super";
        let is_written = !word.span.is_unseen();
        let is_wrong = match self.program[class].kind {
            ClassKind::Enum => calls_super && is_written,
            ClassKind::Record if self.is_canonical(id) => is_written,
            ClassKind::Record => calls_super,
            ClassKind::Class | ClassKind::Interface => false,
        };
        if is_wrong {
            let hint = "An enum or a record never calls `super(…)`. A record's constructor calls `this(…)` first, \
                unless it is the one for all components.";
            self.error(word.span, "This constructor does not begin as it has to", hint);
        }
    }

    /// Whether it is a record's constructor for all components.
    pub(super) fn is_canonical(&self, id: MethodId) -> bool {
        let count = self.written(self.program[id].class).components.len();
        let fields = self.program[self.program[id].class].fields.iter().map(|field| &self.program[*field]);
        self.parameter_types(id).into_iter().eq(fields.take(count).map(|field| field.ty))
    }

    pub(super) fn ensure_class_initializer(&mut self, class: ClassId) {
        let mut steps = std::mem::take(&mut self.sources[class.index()].static_steps);
        steps.retain(|step| {
            let Step::Field(field, _) = step else { return true };
            self.settle_constant(*field);
            self.program[*field].constant.is_none()
        });
        if !steps.is_empty() {
            let id = self.add_method("static initializer", MethodKind::ClassInitializer, Span::default(), class);
            self.program.classes[class.index()].initializer = Some(id);
            self.initializer_body(id, &steps);
        }
    }

    fn object_initializer(&mut self, id: MethodId) {
        let class = self.program[id].class;
        let constructors = self.constructors(class);
        let declared = constructors.iter().flat_map(|constructor| &self.program[*constructor].throws).copied();
        let allows = |it: &MethodId, ty: Type| self.program[*it].throws.iter().any(|own| self.program.is_a(ty, *own));
        let throws = declared.filter(|ty| constructors.iter().all(|constructor| allows(constructor, *ty))).collect();
        self.program.methods[id.index()].throws = throws;
        let steps = std::mem::take(&mut self.sources[class.index()].object_steps);
        self.initializer_body(id, &steps);
    }

    fn initializer_body(&mut self, id: MethodId, steps: &[Step]) {
        let place = Place { initializes: true, cannot_return: true, past_scope: None, ..self.place_in(id) };
        let body = self.at(place, |checker| steps.iter().map(|step| checker.initializer_step(step)).collect());
        self.finish_synthetic(id, body);
    }

    fn initializer_step(&mut self, step: &Step) -> Stmt {
        let (field, value, end) = match step {
            Step::Block(block) => return self.body(block),
            Step::Field(field, value) => {
                self.settle_constant(*field);
                self.place.is_ghost_code = self.ghost_fields.contains(field);
                let checked = self.initializer(value, self.program[*field].ty);
                let is_ghost = std::mem::take(&mut self.place.is_ghost_code);
                (*field, if is_ghost { self.without_effects(checked) } else { checked }, value.span)
            }
            Step::Constant(field, position) => {
                let class = self.program[*field].class;
                let constant = &self.written(class).constants[*position];
                (*field, self.enum_constant(class, constant, *position), constant.span)
            }
        };
        let Field { ty, span: name, .. } = self.program[field];
        let target = match self.place.this {
            Some(this) => ObjectOp::Field(self.local(this, name.unseen()), field).typed(ty, name),
            None => Expr::new(ExprKind::Field(field), ty, name),
        };
        let is_plain_constant = matches!(step, Step::Constant(..)) && name == end;
        assignment(target, value, if is_plain_constant { name.unseen() } else { name.to(end) })
    }

    pub(in crate::program::check) fn finish_synthetic(&mut self, id: MethodId, body: Vec<Stmt>) {
        let mut spans = body.iter().map(|stmt| stmt.span);
        let first = spans.clone().find(|span| !span.is_unseen()).or(spans.clone().next()).unwrap_or_default();
        let last = spans.rfind(|span| span.is_unseen() == first.is_unseen()).unwrap_or(first);
        let method = &mut self.program.methods[id.index()];
        method.span = first;
        method.body = Some(Stmt { kind: StmtKind::Block(body), span: first.to(last) });
    }

    pub(super) fn loose_statements(&mut self, class: ClassId, statements: &[&tree::Stmt]) -> MethodId {
        let id = self.begin_method("main", MethodKind::LooseStatements, Span::default(), class);
        self.program.methods[id.index()].throws = vec![ExceptionClass::Throwable.into()];
        self.place.past_scope = Some(None);
        let body = self.statements(statements.iter().copied());
        self.finish_synthetic(id, body);
        id
    }
}
