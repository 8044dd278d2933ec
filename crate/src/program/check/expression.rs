//! Expressions other than operators and calls.

use super::{Checker, invalid, numbers};
use crate::program::{Constant, Expr, ExprKind, Language, Scalar, Type};
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, ExprKind as Written, Literal, UnaryOp},
};

impl Checker {
    /// An expression that must have a value.
    pub(super) fn value(&mut self, written: &tree::Expr) -> Expr {
        let expr = self.expression(written);
        self.require_value(expr, written.span)
    }

    pub(super) fn require_value(&mut self, expr: Expr, span: Span) -> Expr {
        if expr.ty != Type::VOID {
            return expr;
        }
        self.error(span, "This method returns no value", "It is `void`: call it as a statement of its own.")
    }

    pub(super) fn value_of_type(&mut self, written: &tree::Expr, ty: Type) -> Expr {
        if let (Written::Switch(switch), true) = (&written.without_parentheses().kind, self.has_objects()) {
            let value = self.switch_expression(switch, Some(ty), written.span);
            return self.assign_to(value, ty);
        }
        let argument = self.argument(written);
        self.pass(argument, ty)
    }

    pub(super) fn condition(&mut self, written: &tree::Expr) -> Expr {
        self.value_of_type(written, Type::BOOLEAN)
    }

    pub(super) fn expression(&mut self, written: &tree::Expr) -> Expr {
        let span = written.span;
        match &written.kind {
            Written::Literal(literal) => self.literal(literal, false, span),
            Written::Name(name) => {
                let read = self.name(name, span);
                self.forbid_forward_reference(&read);
                read
            }
            Written::Parenthesized(inner) => {
                let mut value = self.value(inner);
                if let ExprKind::Switch(switch) = &mut value.kind {
                    switch.in_brackets = true;
                }
                value
            }
            Written::Member(before, name) => self.member(before, name, span),
            Written::Index(array, index) => self.element(array, index, span),
            Written::Call { receiver, name, arguments, .. } => self
                .mathematical_call(receiver.as_deref(), name, arguments, span)
                .unwrap_or_else(|| self.alone(written)),
            Written::Old(_) | Written::Now(_) | Written::Result | Written::Quantified(_) => self.formula_part(written),
            Written::ArrayInitializer(_) if self.program.language == Language::Commands => {
                self.initializer(written, Type::INTEGER.array())
            }
            Written::Cast(ty, value) if self.is_in_jml() => {
                let ty = self.variable_type(ty, 0);
                let value = self.value(value);
                self.cast(value, ty, span)
            }
            Written::Cast(..) | Written::NewArray { .. } | Written::New(..) if self.is_mathematical() => self.error(
                span,
                "This is Java, and cannot stand here",
                "Numbers here are unbounded, so they need no cast.",
            ),
            Written::Unary(op, operand) => self.prefix_operator(*op, operand, span),
            Written::Binary(op, left, right) => {
                if let Some(chain) = self.chained(*op, left, right, span) {
                    return chain;
                }
                let left = self.value(left);
                let right = self.after_operand(*op, &left, |checker| checker.value(right));
                self.binary(*op, left, right, span)
            }
            Written::Conditional(..) | Written::New(_) => self.alone(written),
            Written::Assign(None, target, value) => self.assignment(target, value, span),
            Written::Assign(Some(op), target, operand) => self.compound(*op, target, operand, span),
            Written::Step { op, prefix, target } => self.step(*op, *prefix, target, span),
            Written::Cast(ty, value) => {
                let ty = self.variable_type(ty, 0);
                let is_function =
                    matches!(value.without_parentheses().kind, Written::Lambda(_) | Written::MethodReference(..));
                let value = if is_function { self.value_of_type(value, ty) } else { self.value(value) };
                self.cast(value, ty, span)
            }
            Written::NewArray { ty, sizes, elements } => self.new_array(ty, sizes, elements.as_deref(), span),
            Written::ArrayInitializer(_) => {
                self.error(span, "The type of this array is not known", "Write it first, as in `new int[] {1, 2}`.")
            }
            Written::Switch(switch) => {
                let mut value = self.switch_expression(switch, None, span);
                if self.has_objects() {
                    let ty = value.ty;
                    self.box_results(&mut value, ty);
                }
                value
            }
            Written::This(qualifier) => self.with_objects(span, |checker| checker.this(qualifier.as_deref(), span)),
            Written::InstanceOf(test) => self.with_objects(span, |checker| checker.instance_of(test, span)),
            Written::ClassLiteral(class) => self.with_objects(span, |checker| checker.class_literal(class, span)),
            Written::Lambda(_) | Written::MethodReference(..) => {
                self.with_objects(span, |checker| checker.alone(written))
            }
            Written::Super(_) | Written::Type(_) => {
                self.error(span, "This is not a value by itself", "A dot and the name of a member have to follow.")
            }
            Written::Delegation(call) => {
                let title = format!("`{}(…)` must be the first statement of a constructor", call.word.text);
                self.error(span, title, "Move it there.")
            }
        }
    }

    /// An expression that could take its type from its place, in a place that gives none.
    fn alone(&mut self, written: &tree::Expr) -> Expr {
        let open = self.open_expression(written);
        self.settled(open)
    }

    fn class_literal(&mut self, written: &tree::Expr, span: Span) -> Expr {
        let ty = self.type_before(written);
        let class = ty.and_then(|ty| self.program.class_of(ty)).map(|class| self.program[class].clone());
        let Some((class, meta)) = class.filter(|class| !class.is_interface()).zip(self.library_class("Class")) else {
            let hint = "`.class` can follow the name of a class. Use `instanceof` for other types.";
            return self.report(Diagnostic::unsupported(span, "reflection on this", hint));
        };
        let names = [&class.binary_name, &class.name].map(|name| Expr::text(name, span.unseen()));
        Expr { ty: self.applied(meta, vec![class.ty]), ..self.library_call("Class", "of", names.into(), span) }
    }

    fn prefix_operator(&mut self, op: UnaryOp, operand: &tree::Expr, span: Span) -> Expr {
        let Written::Literal(literal) = &operand.kind else {
            let operand = self.value(operand);
            return self.unary(op, operand, span);
        };
        let operand = self.literal(literal, op == UnaryOp::Negate, operand.span);
        let result = self.unary(op, operand, span);
        // To a reader, `-4` is one number.
        match result.constant() {
            Some(value) if op == UnaryOp::Negate => Expr::literal(value.clone(), span),
            _ => result,
        }
    }

    fn literal(&mut self, literal: &Literal, negated: bool, span: Span) -> Expr {
        match literal {
            Literal::Null => Expr::new(ExprKind::Null, Type::NULL, span),
            Literal::Boolean(value) => Expr::scalar(Scalar::Boolean(*value), span),
            Literal::Char(unit) => Expr::scalar(Scalar::Char(*unit), span),
            Literal::Text(units) => Expr::literal(Constant::Text(units.as_slice().into()), span),
            Literal::Number(text) => match numbers::read(&self.with_width(text), negated) {
                Ok(value) => Expr::scalar(value, span),
                Err((title, hint)) => self.error(span, title, hint),
            },
        }
    }

    /// Where integers are unbounded, a number needs no `L`.
    fn with_width(&self, number: &str) -> String {
        let is_plain = number.bytes().all(|byte| byte.is_ascii_digit()) && number.parse::<i32>().is_err();
        format!("{number}{}", if is_plain && self.is_mathematical() { "L" } else { "" })
    }

    fn element(&mut self, array: &tree::Expr, index: &tree::Expr, span: Span) -> Expr {
        let index_type = if self.is_mathematical() { Type::INTEGER } else { Type::INT };
        let checked = self.value(array);
        let index = self.value_of_type(index, index_type);
        let (array, index) = match self.old_element(array, checked, index, span) {
            Ok(element) => return element,
            Err(parts) => *parts,
        };
        match self.array_type(array.ty).element() {
            Some(ty) => Expr::new(ExprKind::Element(Box::new(array), Box::new(index)), ty, span),
            None if array.ty.is_error() => array,
            None => {
                let hint = match array.ty {
                    Type::STRING => "For one character of a string, write `.charAt(…)`.",
                    ty if self.program.type_name(ty).contains("List") => "For an element of a list, write `.get(…)`.",
                    _ => "Only an array has elements.",
                };
                self.error(array.span, format!("This is {}, not an array", self.a(array.ty)), hint)
            }
        }
    }

    /// The bound of a captured wildcard can be an array.
    pub(super) fn array_type(&self, ty: Type) -> Type {
        self.program.generics.bounds(ty).first().map_or(ty, |bound| self.array_type(*bound))
    }

    /// The first value of a variable, which may be `{…}`.
    pub(super) fn initializer(&mut self, written: &tree::Expr, ty: Type) -> Expr {
        let Written::ArrayInitializer(elements) = &written.kind else { return self.value_of_type(written, ty) };
        match ty.element() {
            Some(element) => {
                self.forbid_generic_array(ty, written.span);
                let elements = elements.iter().map(|value| self.initializer(value, element)).collect();
                Expr::new(ExprKind::ArrayOf(elements), ty, written.span)
            }
            None if ty.is_error() => invalid(written.span),
            None if self.program.type_name(ty).contains("List") => {
                let title = format!("This is an array, but {} is needed here", self.a(ty));
                self.error(written.span, title, "Write `new ArrayList<>(List.of(…))`.")
            }
            None => {
                let title = format!("This is an array, but {} is needed here", self.a(ty));
                self.error(
                    written.span,
                    title,
                    format!("An array's type has brackets: `{}[]`.", self.program.type_name(ty)),
                )
            }
        }
    }

    pub(super) fn forbid_generic_array(&mut self, ty: Type, span: Span) {
        if !self.is_reifiable(ty) {
            let hint = "A run does not know type arguments. Use a list, or cast: `(T[]) new Object[n]`.";
            self.error(span, format!("Java cannot make {}", self.a(ty)), hint);
        }
    }

    fn new_array(
        &mut self,
        ty: &tree::TypeName,
        sizes: &[tree::Expr],
        elements: Option<&tree::Expr>,
        span: Span,
    ) -> Expr {
        let ty = self.variable_type(ty, 0);
        match elements {
            Some(elements) if sizes.is_empty() => Expr { span, ..self.initializer(elements, ty) },
            None if !sizes.is_empty() => {
                self.forbid_generic_array(ty, span);
                let sizes = sizes.iter().map(|size| self.value_of_type(size, Type::INT)).collect();
                Expr::new(ExprKind::NewArray(sizes), ty, span)
            }
            _ => {
                let title = "A new array needs either a length or its elements";
                self.error(span, title, "Write `new int[3]` or `new int[] {1, 2, 3}`.")
            }
        }
    }
}
