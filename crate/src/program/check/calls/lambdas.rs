//! Lambdas. Each becomes a class with one method, as a method reference does.

use super::{Function, FunctionForm};
use crate::program::check::{Checker, Place, classes::bare_class, invalid, modifiers::Declared};
use crate::program::{
    ClassId, Creation, Expr, LocalId, MethodKind, Nesting, ObjectOp, Stmt, StmtKind, Type, library::Signature,
};
use crate::syntax::{
    Span,
    tree::{self, StmtKind as Written},
};

/// How much is known of the types of a function's parameters.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Readiness {
    Ready,
    Bounded,
    Open,
}

/// The one method of an interface, as a function has to implement it.
struct Shape {
    interface: ClassId,
    signature: Signature,
    throws: Vec<Type>,
}

/// Whether the first `return` in it has a value.
fn first_return(stmt: &tree::Stmt) -> Option<bool> {
    match &stmt.kind {
        Written::Return(value) => Some(value.is_some()),
        Written::Block(all) => all.iter().find_map(first_return),
        Written::If(_, yes, no) => first_return(yes).or_else(|| first_return(no.as_ref()?)),
        Written::While(_, body, _)
        | Written::Do(body, _)
        | Written::For { body, .. }
        | Written::ForEach { body, .. }
        | Written::Labelled(_, body) => first_return(body),
        Written::Switch(switch) => switch.cases.iter().flat_map(|case| &case.body).find_map(first_return),
        Written::Try { body, catches, finally, .. } => [&**body]
            .into_iter()
            .chain(catches.iter().map(|it| &it.body))
            .chain(finally.as_deref())
            .find_map(first_return),
        _ => None,
    }
}

fn may_never_end(stmt: &tree::Stmt) -> bool {
    let is_true =
        |condition: &tree::Expr| matches!(condition.kind, tree::ExprKind::Literal(tree::Literal::Boolean(true)));
    match &stmt.kind {
        Written::Block(all) => all.last().is_some_and(may_never_end),
        Written::If(_, yes, Some(no)) => may_never_end(yes) && may_never_end(no),
        Written::While(condition, ..) => is_true(condition),
        Written::For { condition, .. } => condition.as_ref().is_none_or(is_true),
        other => matches!(other, Written::Throw(_)),
    }
}

fn fits_result(body: &tree::Stmt, has_result: bool) -> bool {
    match &body.kind {
        Written::Expression(value) => has_result || value.can_be_a_statement(),
        _ => first_return(body).map_or(!has_result || may_never_end(body), |has_value| has_value == has_result),
    }
}

fn declared_type(parameter: &tree::LambdaParameter) -> Option<&tree::TypeName> {
    parameter.ty.as_ref().filter(|ty| ty.name.text != "var")
}

fn declares_all_types(lambda: &tree::Lambda) -> bool {
    lambda.parameters.iter().all(|parameter| declared_type(parameter).is_some())
}

impl Checker {
    /// `declared` are the types that a lambda gives its parameters. They take the place of wildcards.
    fn shape(&mut self, target: Type, declared: &[Type]) -> Option<Shape> {
        let target = self.so_far(target);
        let target = self
            .program
            .generics
            .get(target)
            .and_then(|generic| match generic {
                crate::program::generics::Generic::Variable { lower, .. } => *lower,
                _ => None,
            })
            .unwrap_or(target);
        let interface = self.program.class_of(target)?;
        let method = self.functional_method(interface)?;
        let own = self.own_type(interface);
        let in_general = self.candidate(method, own).signature.parameters;
        let parameters = self.program[interface].type_parameters.clone();
        let without_wildcard = |(argument, parameter): (&Type, Type)| {
            let Some((upper, lower)) = self.wildcard_bounds(*argument) else { return *argument };
            let written = in_general.iter().zip(declared).find(|(ty, _)| **ty == parameter).map(|(_, ty)| *ty);
            let upper = if upper == Type::OBJECT { self.program.erasure(parameter) } else { upper };
            written.or(lower).unwrap_or(upper)
        };
        let arguments = self.program.generics.arguments(target).iter().zip(parameters).map(without_wildcard).collect();
        let ground = self.applied(interface, arguments);
        if !declared.is_empty() && !self.is_subtype(ground, target) {
            return None;
        }
        let candidate = self.candidate(method, ground);
        Some(Shape { interface, signature: candidate.signature, throws: candidate.throws })
    }

    /// Judged by its form alone.
    pub(super) fn could_be(&mut self, function: &Function, target: Type) -> bool {
        if self.is_unknown(target) {
            return true;
        }
        let Some(Shape { signature, .. }) = self.shape(target, &[]) else { return false };
        let count = signature.parameters.len();
        match &function.form {
            FunctionForm::Lambda(it) => {
                it.parameters.len() == count && fits_result(&it.body, signature.result != Type::VOID)
            }
            FunctionForm::Method(site, name) => self.could_take(site, name, count),
            FunctionForm::Constructor(_) => true,
        }
    }

    /// Of two interfaces for a function whose parameters need no inference, Java prefers the one that uses its result.
    pub(super) fn suits_better(&mut self, function: &Function, one: Type, other: Type) -> bool {
        let is_explicit = match &function.form {
            FunctionForm::Lambda(lambda) => declares_all_types(lambda),
            FunctionForm::Method(site, name) => self.only_candidate(site, name).is_some(),
            FunctionForm::Constructor(_) => false,
        };
        let [Some(own), Some(others)] = [one, other].map(|ty| self.shape(ty, &[])) else { return false };
        is_explicit
            && own.signature.parameters == others.signature.parameters
            && own.signature.result != Type::VOID
            && others.signature.result == Type::VOID
    }

    pub(super) fn readiness(&mut self, function: &Function, target: Type) -> Readiness {
        let inputs = self.shape(target, &[]).map_or(vec![target], |shape| shape.signature.parameters);
        let unknowns: Vec<Type> = inputs.into_iter().flat_map(|ty| self.unknowns_in(ty)).collect();
        let is_explicit = matches!(function.form, FunctionForm::Lambda(lambda) if declares_all_types(lambda));
        match () {
            () if unknowns.is_empty() || is_explicit => Readiness::Ready,
            () if unknowns.iter().all(|unknown| self.is_anchored(*unknown)) => Readiness::Bounded,
            () => Readiness::Open,
        }
    }

    /// With the types of its parameters inferred. `None` after an error.
    fn shape_for(&mut self, function: &Function, target: Type) -> Option<Shape> {
        let target = if self.is_unknown(target) { self.resolved(target).unwrap_or(Type::OBJECT) } else { target };
        let written = if let FunctionForm::Lambda(lambda) = function.form { &lambda.parameters[..] } else { &[] };
        let declared: Vec<Type> =
            written.iter().filter_map(declared_type).map(|ty| self.variable_type(ty, 0)).collect();
        let Some(plain) = self.shape(target, &[]) else {
            let hint = "A lambda or a method reference stands for an interface with one abstract method.";
            if !target.is_error() {
                self.error(function.span, format!("This is a function, but {} is needed here", self.a(target)), hint);
            }
            return None;
        };
        let mut shape = self.shape(target, &declared).filter(|shape| {
            let count = shape.signature.parameters.len();
            !matches!(function.form, FunctionForm::Lambda(_))
                || written.len() == count && [0, count].contains(&declared.len())
        });
        if let Some(Shape { signature, .. }) = &mut shape {
            if let FunctionForm::Method(site, name) = &function.form {
                self.learn_from_reference(site, name, &signature.parameters);
            }
            let agree = declared.iter().zip(&signature.parameters).all(|(own, wanted)| self.is_same(*own, *wanted));
            let parameters: Option<Vec<Type>> = signature.parameters.iter().map(|ty| self.resolved(*ty)).collect();
            if let Some(parameters) = parameters.filter(|_| agree) {
                signature.parameters = parameters;
                signature.result = self.so_far(signature.result);
                return shape;
            }
        }
        let wanted: Vec<String> = plain.signature.parameters.iter().map(|ty| self.program.type_name(*ty)).collect();
        let title = format!("The parameters of this function do not fit {}", self.a(self.program[plain.interface].ty));
        self.error(function.span, title, format!("It has to take `({})`.", wanted.join(", ")));
        None
    }

    pub(super) fn function_object(&mut self, function: Function, target: Type) -> Expr {
        let span = function.span;
        let Some(shape) = self.shape_for(&function, target) else { return invalid(span) };
        let is_lambda = matches!(function.form, FunctionForm::Lambda(_));
        let own_span = if is_lambda { span } else { span.unseen() };
        let class = self.enter_class(
            bare_class(tree::Name { text: String::new(), span }, Vec::new()),
            self.place.class,
            Nesting::Lambda,
        );
        self.give_anonymous_header(class, self.program[shape.interface].ty);
        let method = self.add_method("lambda", MethodKind::Lambda, own_span, class);
        self.program.classes[class.index()].methods.push(method);
        self.program.methods[method.index()].result = shape.signature.result;
        self.program.methods[method.index()].throws = shape.throws;
        let place = Place {
            method: Some(method),
            scope: function.scope,
            enclosing: Vec::new(),
            cannot_return: false,
            ..self.place.clone()
        };
        let mut presets = Vec::new();
        let (parameters, body) = self.at(place, |checker| {
            let object = checker.add_unwritten_parameter(method, "", checker.program[class].ty);
            let parameters = checker.function_parameters(&function, &shape.signature.parameters);
            let result = shape.signature.result;
            let body = match function.form {
                FunctionForm::Lambda(lambda) => checker.lambda_body(&lambda.body, result),
                FunctionForm::Method(mut site, name) => {
                    presets.extend(checker.keep_receiver(&mut site, class, object));
                    let call = checker.referenced_call(site, name, &parameters, own_span);
                    checker.giving(call, result, own_span)
                }
                FunctionForm::Constructor(ty) => {
                    let made = checker.referenced_creation(ty, &parameters, span);
                    checker.giving(made, result, own_span)
                }
            };
            (parameters, body)
        });
        self.program.methods[method.index()].parameters.extend(parameters);
        self.program.methods[method.index()].body = Some(body);
        ObjectOp::New(Creation { class, presets, constructor: None, arguments: Vec::new() }).typed(target, span)
    }

    fn function_parameters(&mut self, function: &Function, types: &[Type]) -> Vec<LocalId> {
        let FunctionForm::Lambda(lambda) = function.form else {
            return types.iter().map(|ty| self.unnamed_variable(*ty, function.span.unseen())).collect();
        };
        let declare = |(parameter, ty): (&tree::LambdaParameter, &Type)| {
            self.check_modifiers(&parameter.modifiers, Declared::Parameter);
            self.declare(&parameter.name, *ty, parameter.modifiers.has("final"))
        };
        lambda.parameters.iter().zip(types).map(declare).collect()
    }

    fn lambda_body(&mut self, written: &tree::Stmt, result: Type) -> Stmt {
        let kind = match &written.kind {
            Written::Expression(action) if result == Type::VOID => self.expression_statement(action),
            Written::Expression(value) => StmtKind::Return(Some(self.value_of_type(value, result))),
            _ => return self.body(written),
        };
        Stmt { kind, span: written.span }
    }

    /// The body of a method reference.
    fn giving(&mut self, call: super::Argument, result: Type, span: Span) -> Stmt {
        let kind = match call {
            _ if result == Type::VOID => {
                let call = self.settled(call);
                StmtKind::Expression(self.needed_as(call, Type::OBJECT))
            }
            super::Argument::Done(value) => {
                let value = self.require_value(value, span);
                StmtKind::Return(Some(self.assign_to(value, result)))
            }
            open => StmtKind::Return(Some(self.pass(open, result))),
        };
        Stmt { kind, span }
    }
}
