//! Symbolic evaluation of expressions and calls.

use super::{
    Flow, Jump, Unwinder, flawed,
    state::{FLOATING, Symbolic, survivors},
};
use crate::generate::Cause;
use crate::logic::{Sort, Term};
use crate::program::{Constancy, Constant, ExceptionClass, Expr, ExprKind, MethodId, Scalar, Type, Update};
use crate::run::{Flaw, Reason};
use crate::syntax::{Span, tree::BinaryOp};

/// What an assignment changes.
enum Place<'p> {
    Variable(&'p Expr),
    Element(Symbolic, Term, Span),
}

impl<'p> Unwinder<'p> {
    pub(super) fn evaluate(&mut self, expr: &'p Expr) -> Flow {
        match expr.constant() {
            Some(constant) => Ok(self.constant(constant, expr.span)),
            None => self.nested(expr.span, |unwinder| unwinder.compute(expr)),
        }
    }

    pub(super) fn term(&mut self, expr: &'p Expr) -> Flow<Term> {
        self.evaluate(expr)?.term()
    }

    pub(super) fn evaluate_all(&mut self, all: &'p [Expr]) -> Flow<Vec<Symbolic>> {
        all.iter().map(|expr| self.evaluate(expr)).collect()
    }

    fn constant(&mut self, constant: &Constant, span: Span) -> Symbolic {
        match (constant, Sort::exact(constant.ty())) {
            (Constant::Text(units), _) => self.constant_text(units),
            (Constant::Scalar(Scalar::Boolean(truth)), _) => Symbolic::Term(Term::truth(*truth)),
            (Constant::Scalar(number), Some(sort)) => Symbolic::Term(self.terms.number(number.to_i64(), sort)),
            (Constant::Scalar(_), None) => Symbolic::Opaque(FLOATING, span),
        }
    }

    fn compute(&mut self, expr: &'p Expr) -> Flow {
        let span = expr.span;
        let ty = expr.ty;
        match &expr.kind {
            ExprKind::Literal(constant) => Ok(self.constant(constant, span)),
            ExprKind::Null => Ok(Symbolic::Null),
            ExprKind::Hole => self.hole(span),
            ExprKind::Local(_) | ExprKind::Field(_) | ExprKind::Element(..) => {
                let place = self.locate(expr)?;
                self.read(&place)
            }
            ExprKind::Length(array) => {
                let array = self.evaluate(array)?;
                self.length(&array, span).map(Symbolic::Term)
            }
            ExprKind::Unary(op, operand) => Ok(match self.evaluate(operand)? {
                Symbolic::Term(term) => Symbolic::Term(self.terms.java_unary(*op, term)),
                opaque => opaque.primitive()?.clone(),
            }),
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right, expr),
            ExprKind::Conditional(condition, yes, no) => match self.evaluate(condition)? {
                opaque @ Symbolic::Opaque(..) if !expr.has_effects && !self.catching => Ok(opaque),
                condition => self.branch(condition.term()?, |it| it.evaluate(yes), |it| it.evaluate(no)),
            },
            ExprKind::Convert(operand) => {
                let value = self.evaluate(operand)?;
                Ok(self.convert(value, ty, span))
            }
            ExprKind::Assign(target, value) => {
                let place = self.locate(target)?;
                let value = self.evaluate(value)?;
                self.write(&place, &value).map(|()| value)
            }
            ExprKind::Update(update) => self.update(update, span),
            ExprKind::Call(method, arguments) => {
                let arguments = self.evaluate_all(arguments)?;
                self.call(*method, arguments)
            }
            ExprKind::Library(builtin, arguments) => self.library(*builtin, arguments, expr),
            ExprKind::NewArray(sizes) => {
                let sizes = sizes.iter().map(|size| self.term(size)).collect::<Flow<Vec<_>>>()?;
                self.new_array(ty, &sizes, span)
            }
            ExprKind::ArrayOf(elements) => {
                let cells = self.evaluate_all(elements)?;
                let length = self.int(elements.len() as i64);
                Ok(self.allocate(length, cells))
            }
            ExprKind::Switch(switch) => self.switch(switch, ty),
            ExprKind::Object(_) => Err(super::Halt::Internal(crate::run::Flaw::Unforeseen)),
            ExprKind::Formula(_) => flawed(Flaw::Unforeseen),
        }
    }

    pub(super) fn convert(&mut self, value: Symbolic, to: Type, span: Span) -> Symbolic {
        match value {
            Symbolic::Term(_) if to.is_floating() => Symbolic::Opaque(FLOATING, span),
            Symbolic::Term(term) => Symbolic::Term(self.terms.java_convert(term, to)),
            other => other,
        }
    }

    fn binary(&mut self, op: BinaryOp, left: &'p Expr, right: &'p Expr, whole: &Expr) -> Flow {
        let a = self.evaluate(left)?;
        if matches!(op, BinaryOp::And | BinaryOp::Or) {
            let decided = |_: &mut Self| Ok(Symbolic::Term(Term::truth(op == BinaryOp::Or)));
            return match a {
                Symbolic::Opaque(..) if !right.has_effects && !self.catching => Ok(a),
                _ if op == BinaryOp::And => self.branch(a.term()?, |it| it.evaluate(right), decided),
                _ => self.branch(a.term()?, decided, |it| it.evaluate(right)),
            };
        }
        let b = self.evaluate(right)?;
        if whole.ty == Type::STRING {
            let joined = self.join_texts((&a, left.ty), (&b, right.ty), whole.span);
            return Ok(self.with_identity(joined, whole.constancy != Constancy::Variable));
        }
        if left.ty.is_primitive() || a.is_opaque() || b.is_opaque() {
            return self.operate(op, a, b, left.ty, whole.span);
        }
        let same = match [left.ty, right.ty].contains(&Type::STRING) {
            true => self.same_text(&a, &b, whole.span)?,
            false => Symbolic::Term(self.same_array(&a, &b)?),
        };
        self.operate(op, same, Symbolic::Term(Term::TRUE), Type::BOOLEAN, whole.span)
    }

    pub(super) fn join_texts(&mut self, left: (&Symbolic, Type), right: (&Symbolic, Type), span: Span) -> Symbolic {
        let left = self.as_text(left.0, left.1, span);
        let right = self.as_text(right.0, right.1, span);
        self.concat(&left, &right, span)
    }

    fn operate(&mut self, op: BinaryOp, a: Symbolic, b: Symbolic, ty: Type, span: Span) -> Flow {
        // If nothing can catch, admitting a division that throws does no harm.
        if matches!(op, BinaryOp::Divide | BinaryOp::Remainder) && ty.is_integral() && (self.catching || !b.is_opaque())
        {
            let defined = self.terms.java_defined(op, b.term()?);
            self.throw_unless(defined, ExceptionClass::Arithmetic, span)?;
        }
        Ok(match (a, b) {
            (Symbolic::Term(a), Symbolic::Term(b)) => Symbolic::Term(self.terms.java_binary(op, a, b)),
            (opaque @ Symbolic::Opaque(..), _) | (_, opaque @ Symbolic::Opaque(..)) => opaque,
            (Symbolic::Term(_), other) | (other, _) => other.primitive()?.clone(),
        })
    }

    fn locate(&mut self, target: &'p Expr) -> Flow<Place<'p>> {
        Ok(match &target.kind {
            ExprKind::Element(array, index) => Place::Element(self.evaluate(array)?, self.term(index)?, target.span),
            _ => Place::Variable(target),
        })
    }

    fn read(&mut self, place: &Place<'p>) -> Flow {
        match place {
            Place::Element(array, index, span) => self.load(array, *index, *span),
            Place::Variable(Expr { kind: ExprKind::Field(field), .. }) => match &self.program[*field].constant {
                Some(value) => self.evaluate(value),
                None => Ok(self.state.fields[field.index()].clone()),
            },
            Place::Variable(variable) => Ok(self.variable(variable)?.clone()),
        }
    }

    /// `variable` is a local or a field.
    pub(super) fn variable(&mut self, variable: &Expr) -> Flow<&mut Symbolic> {
        let slot = match variable.kind {
            ExprKind::Field(field) => self.state.fields.get_mut(field.index()),
            ExprKind::Local(local) => self.state.locals.get_mut(self.program[local].slot as usize),
            _ => return flawed(Flaw::Unforeseen),
        };
        slot.map_or(flawed(Flaw::MissingValue), Ok)
    }

    pub(super) fn name_after(&mut self, value: &Symbolic, name: &str) {
        if let (Symbolic::Term(term), false) = (value, name.is_empty()) {
            self.terms.label(*term, name);
        }
    }

    fn write(&mut self, place: &Place, value: &Symbolic) -> Flow<()> {
        match place {
            Place::Element(array, index, span) => return self.store(array, *index, value, *span),
            Place::Variable(variable) => {
                if let ExprKind::Local(local) = variable.kind {
                    self.name_after(value, &self.program[local].name);
                }
                *self.variable(variable)? = value.clone();
            }
        }
        Ok(())
    }

    fn update(&mut self, update: &'p Update, span: Span) -> Flow {
        let Update { target, op, operand, yields_old_value } = update;
        let place = self.locate(target)?;
        let old = self.read(&place)?;
        let right = self.evaluate(operand)?;
        let new = if target.ty == Type::STRING {
            let joined = self.join_texts((&old, target.ty), (&right, operand.ty), span);
            self.with_identity(joined, false)
        } else {
            let wide = self.convert(old.clone(), operand.ty, span);
            let result = self.operate(*op, wide, right, operand.ty, span)?;
            self.convert(result, target.ty, span)
        };
        self.write(&place, &new)?;
        Ok(if *yields_old_value { old } else { new })
    }

    /// Inlines the method.
    pub(super) fn call(&mut self, id: MethodId, mut arguments: Vec<Symbolic>) -> Flow {
        let method = &self.program[id];
        let Some(body) = &method.body else { return super::inexpressible("a native method", method.span) };
        if arguments.len() != method.parameters.len() {
            return flawed(Flaw::MissingArgument);
        }
        let mut paths: Vec<Term> =
            self.calls.iter().filter(|(caller, _)| *caller == id).map(|(_, path)| *path).collect();
        if let Some((_, span)) = method.recursion_bound.filter(|(bound, _)| paths.len() > *bound as usize) {
            self.require(Term::FALSE, Cause::Annotation(Reason::Recursion), span)?;
        }
        // A level of recursion counts only if it depends on the values.
        paths.dedup();
        if paths.len() > 2 + self.depth as usize / 4 {
            return self.cut_off();
        }
        arguments.resize(method.slots as usize, Symbolic::Unset);
        let callers = std::mem::replace(&mut self.state.locals, arguments);
        let mark = self.jumps.len();
        self.calls.push((id, self.state.path));
        survivors(self.execute(body))?;
        self.calls.pop();
        let result = self.land(mark, |jump| jump == Jump::Return);
        self.jumps[mark..].iter_mut().for_each(|(_, state, _)| state.locals.clone_from(&callers));
        self.state.locals = callers;
        self.alive().map(|()| result)
    }
}
