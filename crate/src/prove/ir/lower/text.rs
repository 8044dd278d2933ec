//! Strings, which are values: they never change, and are never null. They are followed only in a program that looks
//! into one. Elsewhere, text that is joined, stored and printed cannot influence the run.

use super::{Lowerer, Lowering, beyond_proofs, builders::only_builds};
use crate::logic::{Term, TextOp};
use crate::program::{
    ExceptionClass, Expr, ExprKind, Node, Program, Stmt, StmtKind, Type, Update,
    library::{BuilderFn, Builtin, TextFn},
};
use crate::syntax::{Diagnostic, Span, tree::BinaryOp};

fn each_node<'p>(program: &'p Program, visit: &mut dyn FnMut(Node<'p>)) {
    program.walk(visit);
    program.specifications().into_iter().for_each(|formula| formula.walk(visit));
}

pub(super) fn looks_into_strings(program: &Program) -> bool {
    let mut found = false;
    each_node(program, &mut |node| {
        found |= match node {
            Node::Stmt(Stmt { kind: StmtKind::Switch(switch), .. })
            | Node::Expr(Expr { kind: ExprKind::Switch(switch), .. }) => switch.selector.ty == Type::STRING,
            Node::Expr(Expr { kind: ExprKind::Binary(BinaryOp::Equal | BinaryOp::NotEqual, a, b), .. }) => {
                [a.ty, b.ty].contains(&Type::STRING)
            }
            Node::Expr(Expr { kind: ExprKind::Library(Builtin::Text(_), arguments), .. }) => {
                arguments.first().is_some_and(|receiver| [Type::STRING, Type::BUILDER].contains(&receiver.ty))
            }
            Node::Expr(Expr { kind: ExprKind::Library(Builtin::Builder(function), arguments), .. }) => {
                !only_builds(*function, arguments)
            }
            _ => false,
        }
    });
    found
}

/// Refuses all from which a string could become null: `null` that is not compared or given to an array's variable,
/// and the results of native methods.
pub(super) fn require_no_null_string(program: &Program) -> Lowering<()> {
    let mut harmless = Vec::new();
    let mut stored = None;
    each_node(program, &mut |node| match node {
        Node::Expr(Expr { kind: ExprKind::Binary(BinaryOp::Equal | BinaryOp::NotEqual, a, b), .. }) => {
            harmless.extend([a.span, b.span])
        }
        Node::Expr(Expr { kind: ExprKind::Assign(target, value), .. }) if target.ty.is_array() => {
            harmless.push(value.span)
        }
        Node::Stmt(Stmt { kind: StmtKind::Declare(all), .. }) => {
            let arrays = all.iter().filter(|(local, _)| program[*local].ty.is_array());
            harmless.extend(arrays.filter_map(|(_, value)| Some(value.as_ref()?.span)))
        }
        Node::Expr(Expr { kind: ExprKind::Null, span, .. }) if !harmless.contains(span) => stored = Some(*span),
        _ => {}
    });
    let native = program.methods.iter().find(|method| method.body.is_none() && method.result == Type::STRING);
    match (stored, native) {
        (Some(span), _) => beyond_proofs("storing `null` in a program that looks into strings", span),
        (_, Some(method)) => beyond_proofs("a string that a `native` method returns", method.span),
        _ => Ok(()),
    }
}

impl Lowerer<'_> {
    /// A value as it appears in a string.
    pub(super) fn written(&mut self, expr: &Expr, effects_follow: bool) -> Lowering {
        if let Some(constant) = expr.constant() {
            let mut units = Vec::new();
            constant.write(&mut units);
            return Ok(self.terms.text(&units));
        }
        if expr.ty == Type::BUILDER {
            let variable = self.builder(expr)?;
            return Ok(if effects_follow { self.hold(variable, expr.span) } else { self.read(variable) });
        }
        if ![Type::STRING, Type::CHAR, Type::BOOLEAN].contains(&expr.ty) {
            return beyond_proofs(&format!("a value of type `{}` as a part of a string", expr.ty), expr.span);
        }
        let value = self.held_value(expr, effects_follow)?;
        Ok(match expr.ty {
            Type::CHAR => self.terms.on_text(TextOp::Single, &[value]),
            Type::BOOLEAN => {
                let [yes, no] = ["true", "false"].map(|word| self.terms.text(&word.encode_utf16().collect::<Vec<_>>()));
                self.terms.ite(value, yes, no)
            }
            _ => value,
        })
    }

    fn joined(&mut self, left: &Expr, right: &Expr) -> Lowering {
        let parts = [self.written(left, right.acts())?, self.written(right, false)?];
        Ok(self.terms.on_text(TextOp::Join, &parts))
    }

    /// An operator with a string on one side.
    pub(super) fn on_strings(&mut self, op: BinaryOp, left: &Expr, right: &Expr, span: Span) -> Lowering {
        if op == BinaryOp::Add {
            return self.joined(left, right);
        }
        let Some(text) = [(left, right), (right, left)].into_iter().find(|(_, other)| other.ty == Type::NULL) else {
            let hint = "It asks whether both are one object. To compare their characters, write `s.equals(t)`.";
            return Err(Diagnostic::new(span, "Tracewright cannot reason about `==` on strings", hint));
        };
        self.value(text.0).map(|_| Term::truth(op == BinaryOp::NotEqual))
    }

    /// `s += e`
    pub(super) fn append(&mut self, Update { target, operand, .. }: &Update, span: Span) -> Lowering {
        self.joined(target, operand).and_then(|value| self.write(target, value, span))
    }

    /// One that gives a string or a character.
    pub(super) fn builder_method(&mut self, function: BuilderFn, arguments: &[Expr], whole: &Expr) -> Lowering {
        match function {
            _ if !self.follows_strings => self.some_object(whole, |it| it.build_unseen(whole)),
            BuilderFn::CharAt => self.string_method(TextFn::CharAt, arguments, whole),
            BuilderFn::Substring => self.string_method(TextFn::Substring, arguments, whole),
            _ => self.string_method(TextFn::ValueOf, arguments, whole),
        }
    }

    pub(super) fn string_method(&mut self, function: TextFn, arguments: &[Expr], whole: &Expr) -> Lowering {
        let refusal = || beyond_proofs(&format!("`{}`", Builtin::Text(function).name()), whole.span);
        match (function, arguments) {
            (TextFn::ValueOf, [value]) => return self.written(value, false),
            (TextFn::Concat, [left, right]) => return self.joined(left, right),
            (TextFn::Equals, [_, other]) if other.ty != Type::STRING => {
                return beyond_proofs(&format!("comparing a string with a value of type `{}`", other.ty), whole.span);
            }
            (_, [receiver, ..]) if receiver.ty == Type::STRING => {}
            (TextFn::Length | TextFn::IsEmpty | TextFn::CharAt | TextFn::Substring, [receiver, ..])
                if receiver.ty == Type::BUILDER => {}
            _ => return refusal(),
        }
        let values = match arguments {
            [receiver, rest @ ..] if receiver.ty == Type::BUILDER => {
                [vec![self.written(receiver, false)?], self.values(rest)?].concat()
            }
            all => self.values(all)?,
        };
        let text = values[0];
        let zero = self.terms.int(0);
        let length = self.terms.length(values[0]);
        let fits = self.range_of(length, Type::INT);
        self.assume(fits, whole.span);
        Ok(match (function, &values[1..]) {
            (TextFn::Length, _) => length,
            (TextFn::IsEmpty, _) => self.terms.less_equal(length, zero),
            (TextFn::Equals, &[other]) if other == self.terms.text(&[]) => self.terms.less_equal(length, zero),
            (TextFn::Equals, &[other]) => self.terms.equal(text, other),
            (TextFn::CharAt, &[index]) => {
                let inside = self.terms.within(zero, index, length);
                self.guard_against(inside, ExceptionClass::StringIndexOutOfBounds, whole.span);
                self.terms.on_text(TextOp::At, &[text, index])
            }
            (TextFn::Substring, [from, rest @ ..]) => {
                let to = rest.first().copied().unwrap_or(length);
                let inside = self.terms.is_range_of(text, *from, to);
                self.guard_against(inside, ExceptionClass::StringIndexOutOfBounds, whole.span);
                self.terms.on_text(TextOp::Part, &[text, *from, to])
            }
            (TextFn::ToCharArray, _) if !self.formula.is_open => self.characters_of(text, whole.span),
            _ => return refusal(),
        })
    }
}
