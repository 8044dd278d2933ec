//! Gives an open expression its place: infers what is left of its type arguments, and builds it.

use super::{Argument, Callee, Fit, Function, FunctionForm, Invocation, Purpose, Via, overloads::argument_type};
use crate::program::check::{Checker, invalid};
use crate::program::{
    Expr, ExprKind, MethodId, ObjectCall, ObjectOp, Type,
    library::{ArrayFn, Builtin, NumberFn, SystemFn, TextFn},
};
use crate::syntax::{
    Span,
    tree::{self, ExprKind as Written},
};

/// The lambdas and method references in an argument that have not been checked, each with the type of its place.
fn waiting<'a, 'w>(argument: &'a mut Argument<'w>, expected: Type, found: &mut Vec<(&'a mut Argument<'w>, Type)>) {
    match argument {
        Argument::Done(_) => {}
        Argument::Function(_) => found.push((argument, expected)),
        Argument::Choice(_, branches, _) => branches.iter_mut().for_each(|branch| waiting(branch, expected, found)),
        Argument::Call(call) => waiting_in(call, found),
    }
}

fn waiting_in<'a, 'w>(call: &'a mut Invocation<'w>, found: &mut Vec<(&'a mut Argument<'w>, Type)>) {
    call.arguments.iter_mut().zip(&call.fit.expected).for_each(|(inner, expected)| waiting(inner, *expected, found));
}

fn choice_of(condition: Expr, [yes, no]: [Expr; 2], ty: Type, span: Span) -> Expr {
    Expr::new(ExprKind::Conditional(Box::new(condition), Box::new(yes), Box::new(no)), ty, span)
}

impl Checker {
    /// An expression that must have a value.
    pub(in crate::program::check) fn argument<'w>(&mut self, written: &'w tree::Expr) -> Argument<'w> {
        let inner = written.without_parentheses();
        let argument = match &inner.kind {
            _ if !self.has_objects() => return Argument::Done(self.value(written)),
            Written::Switch(switch) => Argument::Done(self.switch_expression(switch, None, inner.span)),
            _ => self.open_expression(inner),
        };
        match argument {
            Argument::Done(value) => Argument::Done(self.require_value(value, inner.span)),
            open => open,
        }
    }

    pub(in crate::program::check) fn open_expression<'w>(&mut self, written: &'w tree::Expr) -> Argument<'w> {
        let span = written.span;
        let form = match &written.kind {
            Written::Call { receiver, name, type_arguments, arguments } => {
                let mathematical =
                    self.has_objects().then(|| self.mathematical_call(receiver.as_deref(), name, arguments, span));
                return match mathematical.flatten() {
                    Some(value) => Argument::Done(value),
                    None => self.call(receiver.as_deref(), name, type_arguments, arguments, span),
                };
            }
            Written::New(creation) => return self.creation(creation, span),
            Written::Conditional(condition, yes, no) => return self.choice(condition, [yes, no], span),
            Written::Lambda(lambda) if self.has_objects() => Some(FunctionForm::Lambda(lambda)),
            Written::MethodReference(before, name) if self.has_objects() => self.reference_form(before, name),
            _ => return Argument::Done(self.expression(written)),
        };
        let function = form.map(|form| Box::new(Function { form, scope: self.place.scope, span }));
        function.map_or(Argument::Done(invalid(span)), Argument::Function)
    }

    fn choice<'w>(&mut self, condition: &tree::Expr, [yes, no]: [&'w tree::Expr; 2], span: Span) -> Argument<'w> {
        let condition = self.condition(condition);
        let branches = [(yes, true), (no, false)].map(|(branch, truth)| {
            self.assuming(&condition, truth, |checker| match branch.without_parentheses().kind {
                Written::Switch(_) => Argument::Done(checker.value(branch)),
                _ => checker.argument(branch),
            })
        });
        let is_simple = |it: &Expr| self.program.unboxed(it.ty).is_primitive() || matches!(it.kind, ExprKind::Null);
        match branches {
            [Argument::Done(yes), Argument::Done(no)]
                if !self.has_objects() || yes.ty == no.ty || is_simple(&yes) && is_simple(&no) =>
            {
                Argument::Done(self.conditional(condition, yes, no, span))
            }
            branches => Argument::Choice(Box::new(condition), Box::new(branches), span),
        }
    }

    /// For a place that asks for no type.
    pub(in crate::program::check) fn settled(&mut self, argument: Argument) -> Expr {
        match argument {
            Argument::Done(value) => value,
            _ if !self.has_objects() => invalid(Span::default()),
            Argument::Call(call) => self.complete(*call),
            Argument::Choice(condition, branches, span) => {
                let [yes, no] = branches.map(|branch| self.settled(branch));
                self.conditional(*condition, yes, no, span)
            }
            Argument::Function(function) => {
                let hint = "Assign it to a variable whose type is an interface with one method, such as `Runnable`.";
                self.error(function.span, "Java cannot tell which interface this function is for", hint)
            }
        }
    }

    /// As in an assignment. Inside a lambda, the type can have unknowns.
    pub(in crate::program::check) fn pass(&mut self, argument: Argument, to: Type) -> Expr {
        match argument {
            Argument::Done(value) => self.assign_to(value, to),
            _ if !self.has_objects() => invalid(Span::default()),
            Argument::Function(function) => self.function_object(*function, to),
            Argument::Choice(condition, branches, span) => {
                choice_of(*condition, branches.map(|branch| self.pass(branch, to)), to, span)
            }
            call @ Argument::Call(_) => {
                let fits = self.succeeds(|checker| checker.accepts(to, &call, true));
                let value = self.settled(call);
                if fits { self.coerce(value, to) } else { self.assign_to(value, to) }
            }
        }
    }

    /// Those first whose parameters have their types, since their results can tell the types of the others.
    fn check_functions(&mut self, call: &mut Invocation) {
        let mut pending = Vec::new();
        waiting_in(call, &mut pending);
        while !pending.is_empty() {
            let readiness = |(argument, expected): &(&mut Argument, Type)| match &**argument {
                Argument::Function(function) => self.readiness(function, *expected),
                _ => super::lambdas::Readiness::Ready,
            };
            let ranks: Vec<_> = pending.iter().map(readiness).collect();
            let (argument, expected) = pending.remove((0..ranks.len()).min_by_key(|at| ranks[*at]).unwrap_or(0));
            if let Argument::Function(function) = std::mem::replace(argument, Argument::Done(invalid(Span::default())))
            {
                *argument = Argument::Done(self.function_object(*function, expected));
            }
        }
    }

    pub(super) fn complete(&mut self, mut call: Invocation) -> Expr {
        if self.has_objects() {
            let errors = self.diagnostics.len();
            self.check_functions(&mut call);
            if self.diagnostics.len() > errors {
                return invalid(call.span);
            }
            if !call.fit.unknowns.iter().all(|unknown| self.resolved(*unknown).is_some()) {
                let title = format!("Java cannot work out the type arguments for `{}` here", call.name.text);
                return self.error(
                    call.name.span,
                    title,
                    "Check the types of the arguments, or write the type arguments out.",
                );
            }
            let Fit { expected, spread, result, throws, .. } = &mut call.fit;
            for ty in expected.iter_mut().chain(spread.iter_mut().map(|(array, _)| array)).chain([result]).chain(throws)
            {
                *ty = self.so_far(*ty);
            }
        }
        let Invocation { purpose, fit, arguments, name, span } = call;
        let method = match fit.callee {
            Callee::Method(method) => method,
            Callee::BuiltIn { builtin, takes_object } => {
                let Purpose::Member(via) = purpose else { return invalid(span) };
                return self.built_in(builtin, takes_object.then_some(via), &fit, arguments, &name, span);
            }
        };
        let converted = arguments.into_iter().zip(&fit.expected).map(|(argument, ty)| self.placed(argument, *ty));
        let arguments = gathered(converted.collect(), &fit, span);
        match purpose {
            Purpose::Member(via) => self.method_call(method, via, &fit, arguments, &name, span),
            _ if !self.has_objects() => invalid(span),
            Purpose::New(made) => self.new_object(made, method, &fit, arguments, span),
            Purpose::Delegation(unwritten) => {
                let arguments = unwritten.into_iter().chain(arguments).collect();
                ObjectOp::Call(ObjectCall { method, arguments, is_virtual: false, throws: fit.throws })
                    .typed(Type::VOID, span)
            }
        }
    }

    /// An argument that is known to fit.
    fn placed(&mut self, argument: Argument, ty: Type) -> Expr {
        match argument {
            Argument::Choice(condition, branches, span) => {
                choice_of(*condition, branches.map(|branch| self.placed(branch, ty)), ty, span)
            }
            other => {
                let value = self.settled(other);
                // Bounds let a raw type pass for any of its kind. As a type argument, it is only itself.
                let arguments = self.program.generics.arguments(value.ty).to_vec();
                let has_raw_argument = self.has_objects() && arguments.into_iter().any(|it| self.is_raw(it));
                if has_raw_argument { self.assign_to(value, ty) } else { self.coerce(value, ty) }
            }
        }
    }

    fn method_call(
        &mut self,
        id: MethodId,
        via: Via,
        fit: &Fit,
        arguments: Vec<Expr>,
        name: &tree::Name,
        span: Span,
    ) -> Expr {
        let method = &self.program[id];
        let class = &self.program[method.class];
        let what = format!("The method `{}`", name.text);
        let erased = self.program.erasure(method.result);
        if method.is_static() || !self.has_objects() {
            let is_of_interface = class.is_interface();
            let member = Expr::new(ExprKind::Call(id, arguments), erased, span);
            let call = match via {
                Via::Object(_) if is_of_interface => {
                    let hint = "Write the name of the interface before the dot.";
                    return self.error(name.span, format!("{what} is static in its interface"), hint);
                }
                Via::Object(object) => ObjectOp::Through { object, member }.typed(erased, span),
                _ => member,
            };
            return self.with_implied_cast(call, fit.result);
        }
        let is_virtual = !(method.is_private || method.is_final || matches!(via, Via::Super(_)));
        let asks_for_class = class.ty == Type::OBJECT && name.text == "getClass";
        let object = match via {
            Via::Class => return self.needs_an_object(&what, method.class, name.span),
            Via::Super(_) if method.is_abstract => {
                return self.error(
                    name.span,
                    format!("{what} is abstract in the superclass"),
                    "It has no body to call there.",
                );
            }
            Via::Level(level) => self.object_at(level, &what, name.span),
            Via::Object(object) | Via::Super(object) => object,
        };
        let ty = match self.program.class_of(erased).filter(|_| asks_for_class) {
            Some(meta) => {
                let argument = self.wildcard(self.program.erasure(object.ty), None);
                self.applied(meta, vec![argument])
            }
            None => fit.result,
        };
        let arguments = [object].into_iter().chain(arguments).collect();
        let call = ObjectOp::Call(ObjectCall { method: id, arguments, is_virtual, throws: fit.throws.clone() });
        self.with_implied_cast(call.typed(erased, span), ty)
    }

    /// `via` is given if the method takes an object.
    fn built_in(
        &mut self,
        builtin: Builtin,
        via: Option<Via>,
        fit: &Fit,
        arguments: Vec<Argument>,
        name: &tree::Name,
        span: Span,
    ) -> Expr {
        let object = match via {
            Some(Via::Object(object)) => Some(object),
            Some(_) => {
                let title = format!("The method `{}` belongs to an object", name.text);
                return self.error(name.span, title, "Write a value before the dot, and not the name of its class.");
            }
            None => None,
        };
        if builtin.needs_full_engine() {
            crate::extent::need_full();
        }
        let formats = match builtin {
            Builtin::Text(TextFn::Format) => Some("format"),
            Builtin::System(SystemFn::Printf) => Some("printf"),
            Builtin::System(SystemFn::ErrPrintf) => Some("printfError"),
            _ => None,
        };
        let is_simple = |it: &Argument| matches!(it, Argument::Done(value) if self.prints_itself(value.ty));
        if let Some(method) = formats.filter(|_| self.has_objects() && !arguments.iter().all(is_simple)) {
            let converted = arguments.into_iter().zip(&fit.expected).map(|(argument, ty)| self.placed(argument, *ty));
            let arguments = object.into_iter().chain(gathered(converted.collect(), fit, span)).collect();
            return self.library_call("Support", method, arguments, span);
        }
        let converted =
            arguments.into_iter().zip(&fit.expected).map(|(it, ty)| self.built_in_argument(it, *ty, builtin, fit));
        let arguments: Vec<Expr> = object.into_iter().chain(gathered(converted.collect(), fit, span)).collect();
        let element = arguments.first().and_then(|first| first.ty.element()).unwrap_or(Type::INT);
        let needs_objects = match builtin {
            Builtin::Arrays(ArrayFn::Show) => element.is_array(),
            Builtin::Arrays(ArrayFn::DeepShow | ArrayFn::DeepEquals) => element.is_primitive(),
            Builtin::Arrays(ArrayFn::Sort | ArrayFn::BinarySearch) if element == Type::BOOLEAN => {
                return self.error(span, "Values of the type `boolean` have no order", "Count them instead.");
            }
            Builtin::Arrays(ArrayFn::Sort | ArrayFn::BinarySearch) => !element.is_numeric() && element != Type::STRING,
            _ => false,
        };
        let call = Expr::new(ExprKind::Library(builtin, arguments), fit.result, span);
        match builtin {
            _ if needs_objects => self.with_objects(span, |_| call),
            Builtin::Number(NumberFn::Box) => self.box_up(call),
            _ => call,
        }
    }

    fn built_in_argument(&mut self, argument: Argument, expected: Type, builtin: Builtin, fit: &Fit) -> Expr {
        let keeps_objects = matches!(builtin, Builtin::Native(_) | Builtin::Text(TextFn::Equals));
        match argument {
            // Java has an overload for each primitive type here.
            Argument::Done(value)
                if expected == Type::OBJECT && (!self.has_objects() || argument_type(&value).is_primitive()) =>
            {
                let ty = if fit.spread.is_some() { expected } else { argument_type(&value) };
                let value = self.coerce(value, ty);
                if self.has_objects() { value } else { self.printable(value) }
            }
            Argument::Done(value)
                if expected == Type::OBJECT
                    && fit.spread.is_none()
                    && !matches!(value.kind, ExprKind::Switch(_))
                    && !keeps_objects =>
            {
                self.printable(value)
            }
            other => {
                let value = self.placed(other, expected);
                if expected == Type::OBJECT && !keeps_objects && fit.spread.is_none() {
                    self.printable(value)
                } else {
                    value
                }
            }
        }
    }
}

/// Puts the arguments for `...` into an array.
fn gathered(mut arguments: Vec<Expr>, fit: &Fit, span: Span) -> Vec<Expr> {
    if let Some((array, before)) = fit.spread {
        let rest = arguments.split_off(before);
        arguments.push(Expr::new(ExprKind::ArrayOf(rest), array, span));
    }
    arguments
}
