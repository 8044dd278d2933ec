//! The one translation of expressions to terms. Their effects and their ways to fail become commands.

use super::{Lowerer, Lowering, beyond_proofs};
use crate::logic::{Sort, Term};
use crate::program::{
    Constant, Duty, Expr, ExprKind, Language, ObjectOp, Scalar, Type, Update,
    library::{Builtin, ExceptionFn, SystemFn},
};
use crate::prove::ir::{Command, Ground, Kind};
use crate::syntax::{
    Diagnostic, Span,
    tree::{BinaryOp, UnaryOp},
};

impl Lowerer<'_> {
    pub(super) fn is_followed(&self, ty: Type) -> bool {
        self.sort_of(ty).is_some()
    }

    pub(super) fn value(&mut self, expr: &Expr) -> Lowering {
        let span = expr.span;
        let ty = expr.ty;
        let Some(sort) = self.sort_of(ty) else {
            return beyond_proofs(&format!("a value of type `{}`", self.program.type_name(ty)), span);
        };
        if self.settings.overflow && !self.formula.is_open && expr.constant().is_some() {
            self.program
                .wrapping_parts(expr)
                .into_iter()
                .for_each(|part| self.oblige(Term::FALSE, Duty::NoOverflow, part));
        }
        match expr.constant() {
            Some(Constant::Text(units)) if !self.follows_strings => return Ok(self.literal_string(units)),
            Some(Constant::Text(units)) => return Ok(self.terms.text(units)),
            Some(Constant::Scalar(Scalar::Boolean(truth))) => return Ok(Term::truth(*truth)),
            Some(Constant::Scalar(number)) => return Ok(self.terms.int(number.to_i64())),
            _ => {}
        }
        let changes_words = matches!(expr.assigned().map(|it| &it.kind), Some(ExprKind::Element(array, _)) if self.has_unknown_strings(array.ty));
        match &expr.kind {
            _ if changes_words || expr.is_new() && self.has_unknown_strings(ty) && self.follows_strings => {
                beyond_proofs("making or changing an array of strings", span)
            }
            ExprKind::ArrayOf(words) if self.has_unknown_strings(ty) => {
                words.iter().try_for_each(|word| self.discard(word))?;
                let length = self.terms.int(words.len());
                Ok(self.array_with(ty, None, length, span))
            }
            ExprKind::Null => Ok(self.terms.int(0)),
            ExprKind::Local(_) | ExprKind::Field(_) => self.variable(expr),
            ExprKind::Element(array, index) => self.element(array, index, span),
            ExprKind::Length(array) => Ok(self.open_array(array, false)?.length),
            ExprKind::Unary(op, operand) => {
                let operand = self.value(operand)?;
                let value = self.terms.java_unary(*op, operand);
                Ok(if *op == UnaryOp::Negate { self.fitting(value, ty, span) } else { value })
            }
            ExprKind::Binary(..) if ty == Type::STRING && !self.follows_strings => {
                self.some_object(expr, |it| it.discard(expr))
            }
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right, span),
            ExprKind::Conditional(condition, yes, no) => {
                let condition = self.value(condition)?;
                self.choose(condition, |it| it.value(yes), |it| it.value(no), span)
            }
            ExprKind::Convert(operand) => self.value(operand).map(|value| self.narrow(value, operand.ty, ty)),
            ExprKind::Assign(target, value) => self.assign(target, value, span),
            ExprKind::Update(update) => self.update(update, update.yields_old_value, span),
            ExprKind::Call(method, arguments) if self.formula.is_open => self.call_in_formula(*method, arguments, span),
            ExprKind::Call(method, arguments) => {
                self.call(*method, arguments, span)?.map_or_else(|| beyond_proofs("this result", span), Ok)
            }
            ExprKind::Library(Builtin::Text(function), arguments) if self.program.proves_objects() => {
                self.on_string_object(*function, arguments, expr)
            }
            ExprKind::Object(op) => self.on_objects(op, expr)?.ok_or_else(|| {
                let hint = "Use its number: write `(int)` before it, or keep it in an `int`.";
                Diagnostic::new(span, "Tracewright cannot reason about a box from a list as an object", hint)
            }),
            ExprKind::Library(Builtin::Text(function), arguments) => self.string_method(*function, arguments, expr),
            ExprKind::Library(Builtin::Builder(function), arguments) => self.builder_method(*function, arguments, expr),
            ExprKind::Library(Builtin::Arrays(function), arguments) => {
                self.array_method(*function, arguments, span)?.map_or_else(|| beyond_proofs("this result", span), Ok)
            }
            ExprKind::Library(builtin, arguments) => self.library(*builtin, arguments, expr),
            ExprKind::NewArray(sizes) => self.new_array(ty, sizes, span),
            ExprKind::ArrayOf(elements) => self.array_of(ty, elements, span),
            ExprKind::Switch(switch) => {
                let result = self.temporary("chosen", sort);
                self.switch(switch, Some(result), span).map(|()| result)
            }
            ExprKind::Formula(formula) => self.special(formula, span),
            ExprKind::Literal(_) | ExprKind::Hole => beyond_proofs("this value", span),
        }
    }

    /// In order, each with the value that it had when it was evaluated.
    pub(super) fn values(&mut self, all: &[Expr]) -> Lowering<Vec<Term>> {
        let value = |(position, expr): (usize, &Expr)| {
            self.held_value(expr, all[position + 1..].iter().any(|later| later.acts()))
        };
        all.iter().enumerate().map(value).collect()
    }

    pub(super) fn held_value(&mut self, expr: &Expr, effects_follow: bool) -> Lowering {
        let value = self.value(expr)?;
        Ok(if effects_follow { self.hold(value, expr.span) } else { value })
    }

    /// Evaluates for the effects alone.
    pub(super) fn discard(&mut self, expr: &Expr) -> Lowering<()> {
        let mut operands = Vec::new();
        let is_only_joined = expr.ty == Type::STRING
            && matches!(expr.kind, ExprKind::Binary(..) | ExprKind::Conditional(..) | ExprKind::Field(_));
        let unfollowed_field = match expr.assigned().map(|target| &target.kind) {
            Some(&ExprKind::Field(field)) if self.field_variable(field).is_none() => Some(field),
            _ => None,
        };
        let target = expr.assigned().and_then(Expr::object_op);
        match (&expr.kind, target) {
            _ if expr.ty == Type::STRING && expr.constant().is_some() && self.program.proves_objects() => return Ok(()),
            (ExprKind::Library(Builtin::Builder(_), _), _) if !self.follows_strings => return self.build_unseen(expr),
            (ExprKind::Library(Builtin::Builder(_), _), _) if !self.is_followed(expr.ty) => {
                return self.builder(expr).map(drop);
            }
            (ExprKind::Element(array, index), _)
                if array.ty == Type::STRING.array() && !self.program.proves_objects() =>
            {
                return self.locate(array, index, false, expr.span).map(|place| self.check_place(&place));
            }
            (ExprKind::Object(op), _) => return self.on_objects(op, expr).map(drop),
            (_, Some(ObjectOp::Field(object, field))) if !self.is_followed(expr.ty) => {
                return self.set_unfollowed(object, *field, expr);
            }
            _ => {}
        }
        match &expr.kind {
            ExprKind::Call(method, arguments) => return self.call(*method, arguments, expr.span).map(drop),
            ExprKind::Library(Builtin::Arrays(function), arguments) => {
                return self.array_method(*function, arguments, expr.span).map(drop);
            }
            ExprKind::Library(Builtin::System(SystemFn::Printf | SystemFn::ErrPrintf), arguments) => {
                return self.print_formatted(arguments, expr.span);
            }
            ExprKind::Update(update) if self.is_followed(expr.ty) && unfollowed_field.is_none() => {
                return self.update(update, false, expr.span).map(drop);
            }
            // A proof never reads such a field, so it does not matter what it is given.
            _ if unfollowed_field.is_some() => {
                unfollowed_field.into_iter().for_each(|field| self.write_field(field, expr.span));
                self.gaps.insert(Ground::Unfollowed(expr.span));
            }
            _ if self.is_followed(expr.ty) && !is_only_joined => return self.value(expr).map(drop),
            ExprKind::Conditional(condition, yes, no) => {
                let condition = self.value(condition)?;
                let nothing = |it: &mut Self, branch: &Expr| it.discard(branch).map(|()| Term::TRUE);
                return self.choose(condition, |it| nothing(it, yes), |it| nothing(it, no), expr.span).map(drop);
            }
            ExprKind::Assign(..) | ExprKind::Update(_) => match expr.assigned().map(|target| &target.kind) {
                Some(ExprKind::Local(local)) => self.leave_out(*local, expr.span),
                _ => {
                    return beyond_proofs(
                        &format!("this value of type `{}`", self.program.type_name(expr.ty)),
                        expr.span,
                    );
                }
            },
            ExprKind::Field(_) if expr.constant().is_some() => {}
            ExprKind::Field(field) if expr.ty.exception().is_none() => {
                self.require_initialized(self.program[*field].class, expr.span)?
            }
            ExprKind::Literal(_)
            | ExprKind::Local(_)
            | ExprKind::Binary(..)
            | ExprKind::Unary(..)
            | ExprKind::Convert(_)
                if expr.ty.exception().is_none() => {}
            ExprKind::Library(
                Builtin::System(SystemFn::Print | SystemFn::Println | SystemFn::ErrPrint | SystemFn::ErrPrintln),
                printed,
            ) if !printed.iter().any(|it| it.ty.is_array()) => {}
            ExprKind::Library(Builtin::Exception(ExceptionFn::New), _) => {}
            ExprKind::Library(builtin, _) => return beyond_proofs(&format!("`{}`", builtin.name()), expr.span),
            _ => return beyond_proofs(&format!("this value of type `{}`", self.program.type_name(expr.ty)), expr.span),
        }
        expr.for_each_operand(&mut |operand| operands.push(operand));
        operands.into_iter().try_for_each(|operand| self.discard(operand))
    }

    /// The variable that a local or a field is.
    pub(super) fn own_variable(&mut self, expr: &Expr) -> Lowering {
        let variable = match expr.kind {
            ExprKind::Local(local) => self.shown_local(local).map(|shown| shown.term),
            ExprKind::Field(field) => {
                self.require_initialized(self.program[field].class, expr.span)?;
                self.field_variable(field)
            }
            _ => None,
        };
        variable.map_or_else(
            || beyond_proofs(&format!("a variable of type `{}`", self.program.type_name(expr.ty)), expr.span),
            Ok,
        )
    }

    fn variable(&mut self, expr: &Expr) -> Lowering {
        let ExprKind::Local(local) = expr.kind else {
            return self.own_variable(expr).map(|variable| self.read(variable));
        };
        if let Some(bound) = self.bindings.get(&local) {
            return Ok(*bound);
        }
        let variable = self.own_variable(expr)?;
        let program = self.program;
        let owner =
            self.frames.first().map(|frame| frame.0).filter(|method| program[*method].parameters.contains(&local));
        Ok(match owner {
            Some(method)
                if !self.summaries[method.index()].locals.contains(&local) && expr.ty != Type::INTEGER.array() =>
            {
                variable
            }
            Some(_) if self.formula.parameters_are_old => self.earlier(|lowerer| lowerer.read(variable)),
            _ => self.read(variable),
        })
    }

    fn binary(&mut self, op: BinaryOp, left: &Expr, right: &Expr, span: Span) -> Lowering {
        if left.ty.is_array() && self.program.language == Language::Commands {
            let same = self.equal_arrays(left, right)?;
            return self.operate(op, same, Term::TRUE, Type::BOOLEAN, span);
        }
        if [left.ty, right.ty].contains(&Type::STRING) && !self.program.proves_objects() {
            return self.on_strings(op, left, right, span);
        }
        let is_lazy = matches!(op, BinaryOp::And | BinaryOp::Or);
        let a = self.held_value(left, right.acts() && !is_lazy)?;
        match op {
            BinaryOp::And => self.choose(a, |it| it.value(right), |_| Ok(Term::FALSE), span),
            BinaryOp::Or => self.choose(a, |_| Ok(Term::TRUE), |it| it.value(right), span),
            _ => self.value(right).and_then(|b| self.operate(op, a, b, left.ty, span)),
        }
    }

    /// Branches only if a side does more than check and assume.
    fn choose(
        &mut self,
        condition: Term,
        yes: impl FnOnce(&mut Self) -> Lowering,
        no: impl FnOnce(&mut Self) -> Lowering,
        span: Span,
    ) -> Lowering {
        let sides = [self.apart(yes)?, self.apart(no)?];
        let a = sides[0].0;
        let b = sides[1].0;
        if sides
            .iter()
            .flat_map(|side| &side.1)
            .all(|command| matches!(command.kind, Kind::Check(..) | Kind::Assume(_)))
        {
            for ((_, commands), guard) in sides.into_iter().zip([condition, self.terms.not(condition)]) {
                for mut command in commands {
                    if let Kind::Check(_, fact) | Kind::Assume(fact) = &mut command.kind {
                        *fact = self.terms.entails(guard, *fact);
                    }
                    self.out.push(command);
                }
            }
            return Ok(self.terms.ite(condition, a, b));
        }
        let result = self.temporary("t", self.terms.sort(a));
        let [yes, no] = sides.map(|(value, mut commands)| {
            commands.push(Command::new(Kind::Assign(result, value), span));
            Box::new(Command::sequence(commands, span))
        });
        self.emit(Kind::If(condition, yes, no), span);
        Ok(result)
    }

    pub(super) fn write(&mut self, target: &Expr, value: Term, span: Span) -> Lowering {
        let variable = self.own_variable(target)?;
        if let ExprKind::Field(field) = target.kind {
            self.write_field(field, target.span);
        }
        self.emit(Kind::Assign(variable, value), span);
        Ok(variable)
    }

    fn assign(&mut self, target: &Expr, value: &Expr, span: Span) -> Lowering {
        match &target.kind {
            ExprKind::Object(op) => self.assign_through(op, target, value, span),
            ExprKind::Element(array, index) => {
                let place = self.locate(array, index, value.acts(), target.span)?;
                let value = self.value(value)?;
                self.check_place(&place);
                Ok(self.store(&place, value, span))
            }
            _ if target.ty.is_array() && self.program.language == Language::Commands => {
                self.copy_array(target, value, span)
            }
            _ => self.value(value).and_then(|value| self.write(target, value, span)),
        }
    }

    fn update(&mut self, update: &Update, yields_old_value: bool, span: Span) -> Lowering {
        let Update { target, op, operand, .. } = update;
        if target.ty == Type::STRING && self.follows_strings {
            return self.append(update, span);
        }
        if target.ty.is_reference() && target.ty != Type::STRING {
            return beyond_proofs(
                &format!("calculating with a value of type `{}`", self.program.type_name(target.ty)),
                span,
            );
        }
        let member = match target.object_op() {
            Some(ObjectOp::Field(object, field)) => Some((self.object(object, operand.acts(), target.span)?, *field)),
            Some(_) => return beyond_proofs("changing a static field through an object", span),
            None => None,
        };
        let place = match &target.kind {
            ExprKind::Element(array, index) => Some(self.locate(array, index, operand.acts(), target.span)?),
            _ => None,
        };
        let old = match (&place, member) {
            (Some(place), _) => self.load(place),
            (_, Some((object, field))) => self.load_member(object, field, target.span)?,
            _ => self.own_variable(target)?,
        };
        let old = if yields_old_value || operand.acts() { self.hold(old, span) } else { old };
        let new = if target.ty == Type::STRING {
            self.some_object(target, |it| it.discard(operand))?
        } else {
            let right = self.value(operand)?;
            let wide = self.operate(*op, old, right, operand.ty, span)?;
            if self.terms.sort(wide) == Sort::INT { self.narrow(wide, operand.ty, target.ty) } else { wide }
        };
        let new = match (&place, member) {
            (Some(place), _) => self.store(place, new, span),
            (_, Some((object, field))) => self.store_member(object, field, new, target.span)?,
            _ => self.write(target, new, span)?,
        };
        Ok(if yields_old_value { old } else { new })
    }
}
