//! Operators and assignments.

use super::{
    Checker,
    conversion::{convert, is_boxed},
    invalid,
};
use crate::program::{Constancy, Constant, Expr, ExprKind, MethodKind, Scalar, Type, Update};
use crate::syntax::{
    Diagnostic, Span,
    tree::{self, BinaryOp, UnaryOp},
};

/// The longest constant string that a class file can hold.
const MAX_CONSTANT_TEXT: usize = 65_535;

/// Builds a node that is constant if its operands are, with the value that `fold` gives.
fn folded(kind: ExprKind, ty: Type, span: Span, fold: impl FnOnce(&[&Constant]) -> Option<Constant>) -> Expr {
    let expr = Expr::new(kind, ty, span);
    let mut known = Vec::new();
    let mut count = 0;
    let mut variable = false;
    expr.for_each_operand(&mut |operand| {
        count += 1;
        variable |= operand.constancy == Constancy::Variable;
        known.extend(operand.constant());
    });
    let constancy = match () {
        () if variable || !(ty.is_primitive() || ty == Type::STRING) => Constancy::Variable,
        () if known.len() < count => Constancy::PerInstance,
        () => fold(&known).map_or(Constancy::Variable, Constancy::Known),
    };
    Expr { constancy, ..expr }
}

/// The operands already have the type that the operator works in.
pub(super) fn operation(op: BinaryOp, left: Expr, right: Expr, ty: Type, span: Span) -> Expr {
    folded(ExprKind::Binary(op, Box::new(left), Box::new(right)), ty, span, |known| match (known[0], known[1]) {
        (left, right) if ty == Type::STRING => {
            let mut units = Vec::new();
            left.write(&mut units);
            right.write(&mut units);
            Some(Constant::Text(units.into()))
        }
        (Constant::Scalar(left), Constant::Scalar(right)) => left.binary(op, *right).map(Constant::Scalar),
        (left, right) => Some(Constant::Scalar(Scalar::Boolean((left == right) == (op == BinaryOp::Equal)))),
    })
}

/// Its left operand has the type that it would have in Java, which says how the distance counts.
fn shift_in_formula(op: BinaryOp, left: Expr, right: Expr, span: Span) -> Expr {
    fn is_long(number: &Expr) -> bool {
        match &number.kind {
            _ if number.ty != Type::INTEGER => number.ty == Type::LONG,
            ExprKind::Binary(op, left, _) if op.is_shift() => is_long(left),
            _ => {
                let mut found = false;
                number.for_each_operand(&mut |operand| found |= is_long(operand));
                found
            }
        }
    }
    let ty = if is_long(&left) { Type::LONG } else { Type::INT };
    let left = Expr::new(ExprKind::Unary(UnaryOp::Plus, Box::new(left)), ty, span.unseen());
    Expr::new(ExprKind::Binary(op, Box::new(left), Box::new(convert(right, Type::INTEGER))), Type::INTEGER, span)
}

/// The type in which `op` works on primitive operands of these types.
fn working_type(op: BinaryOp, left: Type, right: Type) -> Option<Type> {
    use BinaryOp::*;
    let booleans = left == Type::BOOLEAN && right == Type::BOOLEAN;
    let integers = left.is_integral() && right.is_integral();
    match op {
        And | Or | Implies | Equivalent | BitAnd | BitOr | BitXor | Equal | NotEqual if booleans => Some(Type::BOOLEAN),
        And | Or | Implies | Equivalent => None,
        ShiftLeft | ShiftRight | ShiftRightUnsigned => integers.then(|| left.promoted()),
        BitAnd | BitOr | BitXor => integers.then(|| left.promoted_with(right)),
        _ => (left.is_numeric() && right.is_numeric()).then(|| left.promoted_with(right)),
    }
}

impl Checker {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: Expr, span: Span) -> Expr {
        let operand = self.unbox(operand);
        let (fits, needed) = match op {
            UnaryOp::Not => (operand.ty == Type::BOOLEAN, "a condition, as in `!(x > 0)`"),
            UnaryOp::Complement => (operand.ty.is_integral(), "a whole number"),
            UnaryOp::Plus | UnaryOp::Negate => (operand.ty.is_numeric(), "a number"),
        };
        if operand.ty.is_error() {
            return operand;
        }
        if !fits {
            return self.error(
                span,
                format!("`{}` does not work on {}", op.symbol(), self.a(operand.ty)),
                format!("It needs {needed}."),
            );
        }
        if self.is_in_jml() && op == UnaryOp::Complement {
            let minus_one = Expr::scalar(Scalar::Int(-1), span.unseen());
            return self.binary(BinaryOp::Subtract, minus_one, operand, span);
        }
        if self.is_mathematical() && op == UnaryOp::Complement {
            return self.report(Diagnostic::unsupported(span, "`~` on unbounded integers", "Write `-x - 1`."));
        }
        let is_unbounded = self.is_mathematical() && operand.ty.is_integral() && operand.constant().is_none();
        let ty = if op == UnaryOp::Not {
            Type::BOOLEAN
        } else if is_unbounded {
            Type::INTEGER
        } else {
            operand.ty.promoted()
        };
        let kind = ExprKind::Unary(op, Box::new(convert(operand, ty)));
        folded(kind, ty, span, |known| Some(Constant::Scalar(known[0].scalar()?.unary(op))))
    }

    pub(super) fn binary(&mut self, op: BinaryOp, left: Expr, right: Expr, span: Span) -> Expr {
        if left.ty.is_error() || right.ty.is_error() {
            return invalid(span);
        }
        if self.place.is_in_quantifier && op == BinaryOp::Implies {
            let is_excluded = self.unary(UnaryOp::Not, left, span);
            return self.binary(BinaryOp::Or, is_excluded, right, span);
        }
        let op = if self.place.is_in_quantifier && op == BinaryOp::Equivalent { BinaryOp::Equal } else { op };
        if op == BinaryOp::Add && [left.ty, right.ty].contains(&Type::STRING) {
            let joined = operation(op, self.printable(left), self.printable(right), Type::STRING, span);
            if matches!(joined.constant(), Some(Constant::Text(units)) if units.len() > MAX_CONSTANT_TEXT) {
                let title = format!("This constant text is longer than Java's limit of {MAX_CONSTANT_TEXT} characters");
                return self.error(span, title, "Make it shorter.");
            }
            return joined;
        }
        let is_equality = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual);
        if is_equality && left.ty.is_reference() && right.ty.is_reference() && self.has_objects() {
            return self.identity_test(op, left, right, span);
        }
        let tells_boxes_apart = is_boxed(&left) && is_boxed(&right)
            || [&left, &right].iter().any(|it| it.ty == Type::OBJECT)
            || [&left, &right].iter().any(|it| is_boxed(it)) && [left.ty, right.ty].contains(&Type::NULL);
        if is_equality && tells_boxes_apart && !self.has_objects() {
            return self.with_objects(span, |_| left);
        }
        let written_types = [left.ty, right.ty];
        let left = self.unbox(left);
        let right = self.unbox(right);
        if let Some(ty) = working_type(op, left.ty, right.ty) {
            let ty = if self.is_mathematical() && ty.is_integral() { Type::INTEGER } else { ty };
            let is_jml = self.is_in_jml();
            if op.is_shift() && is_jml {
                return shift_in_formula(op, left, right, span);
            }
            if ty == Type::INTEGER && (op.is_shift() || matches!(op, BinaryOp::BitOr | BinaryOp::BitXor) && !is_jml) {
                let what = format!("`{}` on unbounded integers", op.symbol());
                return self.report(Diagnostic::unsupported(
                    span,
                    &what,
                    "Use `*`, `/` and `%`. A power is `pow(a, n)`.",
                ));
            }
            let result = if op.is_comparison() { Type::BOOLEAN } else { ty };
            return operation(op, convert(left, ty), convert(right, ty), result, span);
        }
        let related = left.ty.widens_to(right.ty) || right.ty.widens_to(left.ty);
        // In the command language, arrays are values, which only a formula can compare.
        let comparable = self.program.language == crate::program::Language::Java || self.place.formula.is_some();
        if is_equality && left.ty.is_reference() && right.ty.is_reference() && related && comparable {
            return operation(op, left, right, Type::BOOLEAN, span);
        }
        self.mismatch(op, written_types[0], written_types[1], span)
    }

    fn identity_test(&mut self, op: BinaryOp, left: Expr, right: Expr, span: Span) -> Expr {
        if !self.is_castable(left.ty, right.ty) {
            return self.mismatch(op, left.ty, right.ty, span);
        }
        let [left, right] = [left, right].map(|operand| self.needed_as(operand, Type::OBJECT));
        operation(op, left, right, Type::BOOLEAN, span)
    }

    fn mismatch(&mut self, op: BinaryOp, left: Type, right: Type, span: Span) -> Expr {
        let has = |ty: Type| left == ty || right == ty;
        let hint = match op {
            BinaryOp::And | BinaryOp::Or | BinaryOp::Implies | BinaryOp::Equivalent => {
                "Both sides must be conditions, as in `x > 0 && x < 9`."
            }
            _ if op.is_ordering() && left == Type::BOOLEAN => "Write `a < b && b < c` instead of `a < b < c`.",
            _ if op.is_ordering() && has(Type::STRING) => "Strings are ordered with `compareTo`.",
            _ if has(Type::STRING) && has(Type::CHAR) => "'a' is a `char`, and \"a\" is a `String`.",
            _ if has(Type::BOOLEAN) => "A `boolean` is not a number. To get one, write `b ? 1 : 0`.",
            _ if left.is_array() || right.is_array() => "One side is a whole array. Pick an element with `[…]`.",
            _ if op.is_ordering() && left.is_reference() && right.is_reference() => {
                "Objects are ordered with `compareTo`."
            }
            _ if left.is_numeric() && right.is_numeric() => "This operator needs whole numbers.",
            _ => "Check the types of both sides.",
        };
        self.error(span, format!("`{}` does not work on {} and {}", op.symbol(), self.a(left), self.a(right)), hint)
    }

    pub(super) fn conditional(&mut self, condition: Expr, yes: Expr, no: Expr, span: Span) -> Expr {
        let ty = self.common_type(&[&yes, &no], span);
        let [yes, no] = [yes, no].map(|it| if self.has_objects() { self.branch_as(it, ty) } else { convert(it, ty) });
        let kind = ExprKind::Conditional(Box::new(condition), Box::new(yes), Box::new(no));
        folded(kind, ty, span, |known| Some(known[if known[0].scalar()?.to_i64() == 1 { 1 } else { 2 }].clone()))
    }

    fn branch_as(&mut self, branch: Expr, ty: Type) -> Expr {
        if branch.ty.is_primitive() && ty.is_primitive() { convert(branch, ty) } else { self.coerce(branch, ty) }
    }

    /// Whether this is where a final field may get its value.
    fn may_set(&self, target: &Expr, written: &tree::Expr) -> bool {
        let Some((field, method)) = target.as_field().zip(self.place.method) else { return false };
        let field = &self.program[field];
        let is_simple = match &written.without_parentheses().kind {
            tree::ExprKind::Member(before, _) => !field.is_static && matches!(before.kind, tree::ExprKind::This(None)),
            other => matches!(other, tree::ExprKind::Name(_)),
        };
        let is_the_time = match self.program[method].kind {
            MethodKind::ClassInitializer => field.is_static,
            MethodKind::Constructor | MethodKind::ObjectInitializer => !field.is_static,
            _ => false,
        };
        is_the_time && is_simple && Some(field.class) == self.place.class && field.constant.is_none()
    }

    /// The variable or element on the left of an assignment. `reads` says that its old value is used.
    fn place(&mut self, written: &tree::Expr, reads: bool) -> Expr {
        let target = match &written.without_parentheses().kind {
            tree::ExprKind::Name(name) if !reads => self.name(name, written.span),
            _ => self.value(written),
        };
        let target = self.needed_as(target, Type::OBJECT);
        let is_this = matches!(written.without_parentheses().kind, tree::ExprKind::This(_));
        let fixed = match target.kind {
            _ if target.ty.is_error() => return target,
            ExprKind::Element(..) => return target,
            _ if is_this => return self.no_variable(written.span),
            ExprKind::Local(local) if self.program[local].method != self.place.method => {
                return self.report(self.program.changed_capture(local, written.span));
            }
            // Whether a final variable gets exactly one value is a question of flow.
            ExprKind::Local(local) => {
                let has_value = reads || self.local_constants.contains_key(&local);
                (has_value && self.program[local].is_final).then(|| &self.program[local].name)
            }
            ExprKind::Field(_) | ExprKind::Object(_) if target.as_field().is_some() => {
                let field = target.as_field().map(|field| &self.program[field]);
                field.filter(|it| it.is_final && (reads || !self.may_set(&target, written))).map(|it| &it.name)
            }
            ExprKind::Length(_) => {
                return self.error(written.span, "The length of an array cannot change", "Make a new array.");
            }
            _ => return self.no_variable(written.span),
        };
        if let Some(name) = fixed {
            let title = format!("`{name}` is final, so its value cannot change");
            let class = target.as_field().map(|field| &self.program[self.program[field].class]);
            let hint = match class.is_some_and(|class| class.kind != tree::ClassKind::Class) {
                true => "The components of a record, and the constants of an enum or an interface, always are.",
                false => "Remove `final` from its declaration, or use another variable.",
            };
            return self.error(written.span, title, hint);
        }
        let outside = |first| !matches!(target.kind, ExprKind::Local(local) if local >= first);
        if self.place.annotation.is_some_and(outside) {
            let hint = "Students never see annotations, so an annotation can only change variables that it declares.";
            return self.error(written.span, "An annotation cannot change a variable of the program", hint);
        }
        Expr { constancy: Constancy::Variable, ..target }
    }

    fn no_variable(&mut self, span: Span) -> Expr {
        self.error(span, "This is a value, not a variable", "Only a variable or an array element can get a new value.")
    }

    pub(super) fn assignment(&mut self, target: &tree::Expr, value: &tree::Expr, span: Span) -> Expr {
        let target = self.place(target, false);
        let ty = target.ty;
        let value = if self.is_mathematical() { self.initializer(value, ty) } else { self.value_of_type(value, ty) };
        Expr::new(ExprKind::Assign(Box::new(target), Box::new(value)), ty, span)
    }

    pub(super) fn compound(&mut self, op: BinaryOp, target: &tree::Expr, operand: &tree::Expr, span: Span) -> Expr {
        let target = self.place(target, true);
        let operand = self.value(operand);
        let held = self.program.unboxed(target.ty);
        let joins = op == BinaryOp::Add
            && (target.ty == Type::STRING || target.ty == Type::OBJECT && operand.ty == Type::STRING);
        let operand = match working_type(op, held, self.program.unboxed(operand.ty)) {
            _ if target.ty.is_error() || operand.ty.is_error() => return invalid(span),
            _ if joins && target.ty == Type::OBJECT => {
                let hint = "Write it out, as in `x = x + \"…\"`.";
                return self.report(Diagnostic::unsupported(span, "`+=` on a variable of the type `Object`", hint));
            }
            _ if joins => self.printable(operand),
            // No cast leads from a wider number to a box.
            Some(ty) if held != target.ty && ty != held => return self.mismatch(op, target.ty, operand.ty, span),
            Some(_) if target.ty == Type::INTEGER && op.precedence() < BinaryOp::Add.precedence() => {
                return self.mismatch(op, target.ty, operand.ty, span);
            }
            Some(ty) => convert(self.unbox(operand), ty),
            None => return self.mismatch(op, target.ty, operand.ty, span),
        };
        update(Update { target, op, operand, yields_old_value: false }, span)
    }

    pub(super) fn step(&mut self, op: BinaryOp, prefix: bool, target: &tree::Expr, span: Span) -> Expr {
        let target = self.place(target, true);
        let held = self.program.unboxed(target.ty);
        if !held.is_numeric() && !target.ty.is_error() {
            let title = format!("`{0}{0}` does not work on {1}", op.symbol(), self.a(target.ty));
            return self.error(span, title, "It needs a variable that holds a number.");
        }
        let operand = convert(Expr::scalar(Scalar::Int(1).convert(held.promoted()), span), held.promoted());
        update(Update { target, op, operand, yields_old_value: !prefix }, span)
    }
}

pub(super) fn update(update: Update, span: Span) -> Expr {
    let ty = update.target.ty;
    Expr::new(ExprKind::Update(Box::new(update)), ty, span)
}
