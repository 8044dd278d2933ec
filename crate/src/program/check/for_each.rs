//! The for-each loop, which goes through an array with an index and through anything else with an iterator.

use super::{
    Checker, invalid,
    modifiers::Declared,
    operators::{operation, update},
};
use crate::program::*;
use crate::syntax::{
    Span,
    tree::{self, BinaryOp},
};

/// The parts of the loop. Their variables have no names.
pub(super) struct Walk {
    pub start: Stmt,
    pub goes_on: Expr,
    pub element: Expr,
    pub step: Option<Stmt>,
    pub index: Option<LocalId>,
}

impl Checker {
    pub(super) fn walk_through(&mut self, written: &tree::Expr) -> Walk {
        let span = written.span;
        let mut source = self.value(written);
        if self.program.list_element(source.ty).is_some() && !span.is_in_library() {
            return self.counting(source, span);
        }
        if let Some(iterable) = self.library_class("Iterable").filter(|it| self.as_super(source.ty, *it).is_some()) {
            return self.iterating(source, iterable, span);
        }
        if !self.array_type(source.ty).is_array() && !source.ty.is_error() {
            let hint = match self.program.type_name(source.ty).contains("Map") {
                true => "It needs an array or a collection. Write `.keySet()`, `.values()` or `.entrySet()`.",
                false => "It needs an array or a collection. For the characters of a string, write `s.toCharArray()`.",
            };
            source = self.error(span, format!("A for-each loop cannot go through {}", self.a(source.ty)), hint);
        }
        self.counting(source, span)
    }

    pub(super) fn unnamed_variable(&mut self, ty: Type, span: Span) -> LocalId {
        self.declare(&tree::Name { text: String::new(), span }, ty, false)
    }

    fn counting(&mut self, array: Expr, span: Span) -> Walk {
        let ty = self.array_type(array.ty).element().unwrap_or(Type::ERROR);
        let held = self.unnamed_variable(array.ty, span);
        let index = self.unnamed_variable(Type::INT, span);
        let number = |value| Expr::scalar(Scalar::Int(value), span);
        let [whole, position] = [held, index].map(|local| self.local(local, span));
        // A proof goes through a list by its index, so that an invariant can say how far it has come.
        let (length, element) = match self.program.list_element(array.ty) {
            Some(_) => (
                self.call_on(whole.clone(), "size", Vec::new(), span),
                self.call_on(whole, "get", vec![position.clone()], span),
            ),
            None => (
                Expr::new(ExprKind::Length(Box::new(whole.clone())), Type::INT, span),
                Expr::new(ExprKind::Element(Box::new(whole), Box::new(position.clone())), ty, span),
            ),
        };
        let next = Update { target: position.clone(), op: BinaryOp::Add, operand: number(1), yields_old_value: false };
        Walk {
            start: Stmt { kind: StmtKind::Declare(vec![(held, Some(array)), (index, Some(number(0)))]), span },
            goes_on: operation(BinaryOp::Less, position, length, Type::BOOLEAN, span),
            element,
            step: Some(Stmt::evaluating(update(next, span))),
            index: Some(index),
        }
    }

    fn iterating(&mut self, source: Expr, iterable: ClassId, span: Span) -> Walk {
        let ty = self.view(source.ty, iterable);
        let source = ObjectOp::Cast(source).typed(ty, span);
        let iterator = self.call_on(source, "iterator", Vec::new(), span);
        let held = self.unnamed_variable(iterator.ty, span);
        let [goes_on, element] =
            ["hasNext", "next"].map(|name| self.call_on(self.local(held, span), name, Vec::new(), span));
        Walk {
            start: Stmt { kind: StmtKind::Declare(vec![(held, Some(iterator))]), span },
            goes_on,
            element,
            step: None,
            index: None,
        }
    }

    pub(super) fn bind_element(&mut self, variable: &tree::Declaration, element: Expr, span: Span) -> Stmt {
        let Some(declarator) = variable.variables.first() else { return Stmt::evaluating(invalid(span)) };
        self.check_modifiers(&variable.modifiers, Declared::Local);
        let ty = match &*variable.ty.name.text {
            "var" if variable.ty.dimensions + declarator.dimensions == 0 => self.denotable(element.ty),
            _ => self.variable_type(&variable.ty, declarator.dimensions),
        };
        let value = self.assign_to(element, ty);
        let local = self.declare(&declarator.name, ty, variable.modifiers.has("final"));
        Stmt { kind: StmtKind::Declare(vec![(local, Some(value))]), span: variable.ty.name.span.to(span) }
    }
}
