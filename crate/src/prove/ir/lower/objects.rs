//! Objects: their fields, how they are made, their classes, and calls on them.

use super::{Lowerer, Lowering, beyond_proofs, effects::Area, model, writes};
use crate::logic::Term;
use crate::program::{
    ClassId, Creation, ExceptionClass, Expr, ExprKind, FieldId, LocalId, MethodId, MethodKind, Node, ObjectCall,
    ObjectOp, Stmt, StmtKind, Type,
};
use crate::prove::ir::Kind;
use crate::syntax::Span;

impl Lowerer<'_> {
    pub(super) fn is_reference(&self, ty: Type) -> bool {
        ty.is_array() || model::is_object(self.program, ty) || self.program.list_element(ty).is_some()
    }

    pub(super) fn holds_references(&self, area: &Area) -> bool {
        match *area {
            Area::Member(field, _) => self.is_reference(self.program[field].ty),
            _ if area.array_type() == Some(Type::LIST) => true,
            _ => area.array_type().and_then(Type::element).is_some_and(|element| self.is_reference(element)),
        }
    }

    pub(super) fn is_null(&mut self, reference: Term) -> Term {
        let zero = self.terms.int(0);
        self.terms.equal(reference, zero)
    }

    pub(super) fn is_one_of(&mut self, object: Term, classes: impl IntoIterator<Item = ClassId>) -> Term {
        let own = model::class_of(self.terms, object);
        let is_it = |class: ClassId| {
            let number = self.terms.int(class.0);
            self.terms.equal(own, number)
        };
        let cases: Vec<Term> = classes.into_iter().map(is_it).collect();
        self.terms.any(cases)
    }

    /// For a reference that is not null.
    pub(super) fn is_instance(&mut self, object: Term, ty: Type) -> Term {
        let program = self.program;
        match program.class_of(program.erasure(ty)).filter(|_| program.erasure(ty) != Type::OBJECT) {
            Some(class) if program[class].is_in_library() => self.is_one_of(object, [class]),
            // While its constructor is proved, an abstract class has an object of its own.
            Some(class) => {
                let constructed =
                    self.frames.first().map(|frame| &program[frame.0]).filter(|it| it.kind == MethodKind::Constructor);
                let own = constructed
                    .map(|it| it.class)
                    .filter(|own| program[*own].is_abstract && program.is_subclass(*own, class));
                self.is_one_of(object, program.possible_classes(class).into_iter().chain(own))
            }
            None => Term::TRUE,
        }
    }

    pub(super) fn any_object_of(&mut self, value: Term, ty: Type, may_be_null: bool) -> Term {
        let one = self.terms.int(1);
        let next = model::next(self.terms);
        let next = self.read(next);
        let facts = [self.terms.within(one, value, next), self.is_instance(value, ty)];
        let exists = self.terms.conjunction(facts);
        let is_null = if may_be_null { self.is_null(value) } else { Term::FALSE };
        self.terms.or(is_null, exists)
    }

    pub(super) fn refuse_library(&self, id: MethodId, span: Span) -> Lowering<()> {
        let method = &self.program[id];
        let what = match (&*self.program[method.class].name, method.kind) {
            _ if !method.span.is_in_library() => return Ok(()),
            ("Support", _) => "turning an object into text".into(),
            (class, MethodKind::Constructor) => format!("the class `{class}`"),
            (class, _) => format!("`{class}.{}`", method.name),
        };
        beyond_proofs(&what, span)
    }

    /// `None` for what has no value that proofs follow.
    pub(super) fn on_objects(&mut self, op: &ObjectOp, whole: &Expr) -> Lowering<Option<Term>> {
        let span = whole.span;
        Ok(Some(match op {
            ObjectOp::Field(object, field) => {
                let object = self.object(object, false, span)?;
                return self
                    .is_followed(self.program[*field].ty)
                    .then(|| self.load_member(object, *field, span))
                    .transpose();
            }
            ObjectOp::Call(call) if self.program.is_on_number_list(call) => {
                let value = self.list_call(call, span)?;
                return Ok(whole.ty.is_primitive().then_some(value));
            }
            ObjectOp::ImpliedCast(inner) if matches!(inner.object_op(), Some(ObjectOp::Call(call)) if self.program.is_on_number_list(call)) =>
            {
                return self.discard(inner).map(|()| None);
            }
            ObjectOp::Call(call) if self.program.is_box_query(call.method) => self.box_query(call, whole)?,
            ObjectOp::New(creation) if self.program.list_element(whole.ty).is_some() => {
                self.new_list(creation, span)?
            }
            ObjectOp::Call(call) if self.formula.is_open => self.object_call_in_formula(call, span)?,
            ObjectOp::Call(call) => return self.object_call(call, span),
            ObjectOp::New(creation) => return self.creation(creation, span),
            ObjectOp::Is(value, ty, variable) => {
                let object = self.value(value)?;
                let is_it = self.class_test(object, *ty, span)?;
                let zero = self.terms.int(0);
                let exists = self.terms.unequal(object, zero);
                let holds = self.terms.and(exists, is_it);
                let Some(shown) = variable.and_then(|variable| self.shown_local(variable)) else {
                    return Ok(Some(holds));
                };
                self.emit(Kind::Assign(shown.term, object), span);
                holds
            }
            ObjectOp::Cast(value) | ObjectOp::ImpliedCast(value) => self.cast(value, whole.ty, span)?,
            ObjectOp::NonNull(value) => self.object(value, false, span)?,
            ObjectOp::Through { object, member } => {
                if self.formula.is_open {
                    self.value(object).map(drop)?
                } else {
                    self.discard(object)?
                }
                if !self.is_followed(member.ty) {
                    return self.discard(member).map(|()| None);
                }
                self.value(member)?
            }
            ObjectOp::Box { value, .. } => self.some_object(whole, |it| it.discard(value))?,
            ObjectOp::Unbox(value) => self.number_in(value)?,
        }))
    }

    fn class_test(&mut self, object: Term, ty: Type, span: Span) -> Lowering {
        match model::is_object(self.program, ty) {
            true => Ok(self.is_instance(object, ty)),
            false => beyond_proofs(&format!("a test for the type `{}`", self.program.type_name(ty)), span),
        }
    }

    fn cast(&mut self, value: &Expr, ty: Type, span: Span) -> Lowering {
        let object = self.value(value)?;
        if value.ty != Type::NULL && self.program.erasure(value.ty) != self.program.erasure(ty) {
            let cases = [self.is_null(object), self.class_test(object, ty, span)?];
            let fits = self.terms.any(cases);
            self.guard_against(fits, ExceptionClass::ClassCast, span);
        }
        Ok(object)
    }

    /// One of which only the class is known, such as a joined string.
    pub(super) fn some_object(&mut self, like: &Expr, effects: impl FnOnce(&mut Self) -> Lowering<()>) -> Lowering {
        if self.formula.is_open {
            return beyond_proofs(
                &format!("making a value of type `{}` in a formula", self.program.type_name(like.ty)),
                like.span,
            );
        }
        effects(self)?;
        let object = self.temporary("made", crate::logic::Sort::INT);
        self.emit(Kind::Havoc(vec![object]), like.span);
        let exists = self.any_object_of(object, like.ty, false);
        self.assume(exists, like.span);
        Ok(object)
    }

    fn check_object(&mut self, written: &Expr, object: Term, span: Span) {
        let is_this = matches!(written.kind, ExprKind::Local(local) if self.program[local].name == "this");
        if !is_this && !written.is_new() {
            self.check_not_null(object, span);
        }
    }

    /// The object before a dot, which must not be null.
    pub(super) fn object(&mut self, written: &Expr, effects_follow: bool, span: Span) -> Lowering {
        let object = self.held_value(written, effects_follow)?;
        self.check_object(written, object, span);
        Ok(object)
    }

    pub(super) fn member_value(&mut self, object: Term, field: FieldId) -> Option<Term> {
        let all = model::member(self.terms, self.program, field)?;
        let all = self.read(all);
        Some(self.terms.select(all, object))
    }

    fn unfollowed_member<T>(&self, field: FieldId, span: Span) -> Lowering<T> {
        beyond_proofs(&format!("a field of type `{}`", self.program.type_name(self.program[field].ty)), span)
    }

    pub(super) fn load_member(&mut self, object: Term, field: FieldId, span: Span) -> Lowering {
        let Some(value) = self.member_value(object, field) else { return self.unfollowed_member(field, span) };
        if !self.formula.is_open {
            let known = self.any_value_of(value, self.program[field].ty, true);
            self.assume(known, span);
        }
        Ok(value)
    }

    /// Returns a term for the stored value that is right after the store.
    pub(super) fn store_member(&mut self, object: Term, field: FieldId, value: Term, span: Span) -> Lowering {
        let Some(all) = model::member(self.terms, self.program, field) else {
            return self.unfollowed_member(field, span);
        };
        let value = if self.terms.mentions(value, &[all]) { self.hold(value, span) } else { value };
        self.write_member(field, Some(object), span);
        let changed = self.terms.store(all, object, value);
        self.emit(Kind::Assign(all, changed), span);
        Ok(value)
    }

    pub(super) fn assign_through(&mut self, op: &ObjectOp, target: &Expr, value: &Expr, span: Span) -> Lowering {
        let ObjectOp::Field(written, field) = op else {
            return beyond_proofs("changing a static field through an object", span);
        };
        let object = self.held_value(written, value.acts())?;
        let value = self.value(value)?;
        self.check_object(written, object, target.span);
        self.store_member(object, *field, value, target.span)
    }

    /// A proof never reads such a field, so it does not matter what it is given.
    pub(super) fn set_unfollowed(&mut self, written: &Expr, field: FieldId, whole: &Expr) -> Lowering<()> {
        let ExprKind::Assign(_, value) = &whole.kind else { return self.unfollowed_member(field, whole.span) };
        let object = self.held_value(written, true)?;
        self.discard(value)?;
        self.check_object(written, object, whole.span);
        self.write_member(field, Some(object), whole.span);
        Ok(())
    }

    /// The next reference is to be an object of this class, with the values that Java gives its fields.
    pub(super) fn describe_blank(&mut self, object: Term, class: ClassId, span: Span) {
        let mut facts = vec![self.is_one_of(object, [class])];
        for field in self.program.members_of(class) {
            let Some(value) = self.member_value(object, field) else { continue };
            facts.push(if self.program[field].ty == Type::BOOLEAN {
                self.terms.not(value)
            } else {
                self.is_null(value)
            });
        }
        facts.into_iter().for_each(|fact| self.assume(fact, span));
    }

    /// Only the constructors of `Object` and of exceptions are known, and they do nothing that a proof could see.
    fn library_constructor(&mut self, id: MethodId, arguments: &[Expr], span: Span) -> Lowering<()> {
        let class = &self.program[self.program[id].class];
        let is_plain = |it: &Expr| it.ty == Type::STRING || it.ty.is_primitive();
        let is_exception = self.program.thrown_class(class.ty).is_some();
        match (is_exception || matches!(&*class.name, "Object" | "Record")) && arguments.iter().all(is_plain) {
            true => arguments.iter().try_for_each(|argument| self.discard(argument)),
            false => self.refuse_library(id, span),
        }
    }

    fn creation(&mut self, creation: &Creation, span: Span) -> Lowering<Option<Term>> {
        let program = self.program;
        let Some(id) = creation.constructor.filter(|_| creation.presets.is_empty()) else {
            return beyond_proofs("this object", span);
        };
        let is_of_library = program[id].span.is_in_library();
        let mut passed = match is_of_library {
            true => self.library_constructor(id, &creation.arguments, span).map(|()| Vec::new())?,
            false => self.pass_arguments(&program[id].parameters[1..], &creation.arguments)?,
        };
        if is_of_library && program[creation.class].ty != Type::OBJECT {
            return Ok(None);
        }
        self.require_initialized(creation.class, span)?;
        let next = model::next(self.terms);
        let object = self.hold(next, span);
        self.describe_blank(object, creation.class, span);
        passed.extend(program[id].this().map(|this| (this, object)));
        if is_of_library || !writes::is_modular(program, id) {
            let one = self.terms.int(1);
            self.take_references(one, span);
        }
        if !is_of_library {
            self.needed.extend(program[id].contract.invariants.iter().cloned());
            self.invoke(id, passed, span)?;
        }
        Ok(Some(object))
    }

    /// The classes that the object can have, each with the method that then runs.
    pub(super) fn implementations(&self, call: &ObjectCall) -> Vec<(ClassId, MethodId)> {
        let program = self.program;
        let class = call.arguments.first().and_then(|object| program.class_of(program.erasure(object.ty)));
        let class = class.filter(|class| program.is_subclass(*class, program[call.method].class));
        let classes = program.possible_classes(class.unwrap_or(program[call.method].class));
        let chosen = |class| if call.is_virtual { program.implementation(class, call.method) } else { call.method };
        classes.into_iter().map(|class| (class, chosen(class))).collect()
    }

    /// A method that overrides a generic one casts its arguments.
    fn check_generic_arguments(&mut self, call: &ObjectCall, passed: &[(LocalId, Term)], span: Span) {
        let program = self.program;
        for (class, chosen) in self.implementations(call) {
            for (declared, own) in program[call.method].parameters.iter().zip(&program[chosen].parameters).skip(1) {
                let ty = program.erasure(program[*own].ty);
                if ty == program.erasure(program[*declared].ty) {
                    continue;
                }
                let value = passed
                    .iter()
                    .find(|(parameter, _)| parameter == declared)
                    .filter(|_| model::is_object(program, ty));
                let fits = value.map_or(Term::FALSE, |(_, value)| {
                    let cases = [self.is_null(*value), self.is_instance(*value, ty)];
                    self.terms.any(cases)
                });
                let is_chosen = self.is_one_of(passed[0].1, [class]);
                let holds = self.terms.entails(is_chosen, fits);
                self.guard_against(holds, ExceptionClass::ClassCast, span);
            }
        }
    }

    /// Unless a class of the program has its own.
    fn message_of(&mut self, call: &ObjectCall, span: Span) -> Option<Lowering> {
        let program = self.program;
        let is_caught = |local: LocalId| {
            program.any(|node| matches!(node, Node::Stmt(Stmt { kind: StmtKind::Try(it), .. }) if it.catches.iter().any(|catch| catch.variable == local)))
                && !program.any(|node| matches!(node, Node::Expr(it) if it.assigned().is_some_and(|target| matches!(target.kind, ExprKind::Local(own) if own == local))))
        };
        let [Expr { kind: ExprKind::Local(exception), .. }] = call.arguments[..] else { return None };
        let is_standard = program.methods.iter().all(|it| it.name != "getMessage" || it.span.is_in_library());
        (program[call.method].name == "getMessage" && is_standard && is_caught(exception)).then(|| {
            let message = self.temporary("message", crate::logic::Sort::INT);
            self.emit(Kind::Havoc(vec![message]), span);
            let known = self.any_object_of(message, Type::STRING, true);
            self.assume(known, span);
            Ok(message)
        })
    }

    fn object_call(&mut self, call: &ObjectCall, span: Span) -> Lowering<Option<Term>> {
        let id = call.method;
        let method = &self.program[id];
        if method.kind == MethodKind::Constructor && method.span.is_in_library() {
            return self.library_constructor(id, &call.arguments[1..], span).map(|()| None);
        }
        if let Some(message) = self.message_of(call, span) {
            return message.map(Some);
        }
        self.refuse_library(id, span)?;
        let Some(written) = call.arguments.first().filter(|it| self.is_followed(it.ty)) else {
            return beyond_proofs(&format!("the class `{}`", self.program[method.class].name), span);
        };
        let passed = self.pass_arguments(&method.parameters, &call.arguments)?;
        if method.kind == MethodKind::Constructor {
            return self.delegate(id, passed, span).map(|()| None);
        }
        passed.first().into_iter().for_each(|(_, object)| self.check_object(written, *object, span));
        let summary = &self.summaries[id.index()];
        let is_own = matches!(written.kind, ExprKind::Local(local) if self.program[local].name == "this");
        let writes_memory = !summary.members.is_empty() || !summary.arrays.is_empty();
        if !is_own && !method.is_private && writes_memory {
            self.needed.extend(method.contract.invariants.iter().cloned());
        }
        match self.implementations(call).into_iter().all(|(_, chosen)| chosen == id) {
            true => self.invoke(id, passed, span),
            false => {
                self.check_generic_arguments(call, &passed, span);
                self.is_dispatching = true;
                let result = self.call_by_contract(id, passed, span);
                self.is_dispatching = false;
                result
            }
        }
    }
}
