//! Where a formula has a value as Java sees it: each index is in range, and no divisor is zero.
//!
//! To the solver every formula has a value, so without this an answer could be blamed for what `a[-1]` is.

use super::Studied;
use crate::logic::{Sort, Term};
use crate::program::library::{Builtin, TextFn};
use crate::program::{Expr, ExprKind, Formula, Function, Type};
use crate::prove::ir;
use crate::syntax::{Diagnostic, tree::BinaryOp};

impl Studied {
    /// Each variable means its first value.
    pub(super) fn term(&mut self, formula: &Expr) -> Result<Term, Diagnostic> {
        ir::formula_term(&self.program, formula, self.lowered.result, &mut self.terms, |_, x| x)
    }

    fn is_not_zero(&mut self, divisor: &Expr) -> Result<Term, Diagnostic> {
        let divisor = self.term(divisor)?;
        let zero = self.terms.number(0, Sort::INT);
        Ok(self.terms.unequal(divisor, zero))
    }

    fn is_in_range(&mut self, index: &Expr, length: ExprKind) -> Result<Term, Diagnostic> {
        let length = self.term(&Expr { kind: length, ty: Type::INT, ..index.clone() })?;
        let index = self.term(index)?;
        let zero = self.terms.number(0, Sort::INT);
        let is_natural = self.terms.less_equal(zero, index);
        let is_below = self.terms.less(index, length);
        Ok(self.terms.and(is_natural, is_below))
    }

    /// Of each branch, only where the test leads to it.
    fn has_value_by_cases(&mut self, test: &Expr, branches: [Option<&Expr>; 2]) -> Result<Term, Diagnostic> {
        let [yes, no] = branches.map(|branch| branch.map_or(Ok(Term::TRUE), |branch| self.has_value(branch)));
        let of_test = self.has_value(test)?;
        let test = self.term(test)?;
        let of_branch = self.terms.ite(test, yes?, no?);
        Ok(self.terms.and(of_test, of_branch))
    }

    pub(super) fn has_value(&mut self, formula: &Expr) -> Result<Term, Diagnostic> {
        use BinaryOp::{And, Divide, Implies, Or, Remainder};
        let own = match &formula.kind {
            ExprKind::Binary(And | Implies, test, rest) => return self.has_value_by_cases(test, [Some(rest), None]),
            ExprKind::Binary(Or, test, rest) => return self.has_value_by_cases(test, [None, Some(rest)]),
            ExprKind::Conditional(test, yes, no) => return self.has_value_by_cases(test, [Some(yes), Some(no)]),
            ExprKind::Binary(Divide | Remainder, _, divisor) => self.is_not_zero(divisor)?,
            ExprKind::Element(array, index) => self.is_in_range(index, ExprKind::Length(array.clone()))?,
            ExprKind::Library(Builtin::Text(TextFn::CharAt), operands) => {
                self.is_in_range(&operands[1], ExprKind::Library(Builtin::Text(TextFn::Length), operands[..1].into()))?
            }
            ExprKind::Formula(inner) => match &**inner {
                // Its parts speak of bound variables.
                Formula::Quantified(_) => return Ok(Term::TRUE),
                Formula::Function(Function::Div | Function::Mod, operands) => self.is_not_zero(&operands[1])?,
                _ => Term::TRUE,
            },
            _ => Term::TRUE,
        };
        let mut all = vec![Ok(own)];
        formula.for_each_operand(&mut |operand| all.push(self.has_value(operand)));
        let all = all.into_iter().collect::<Result<Vec<_>, _>>()?;
        Ok(self.terms.all(all))
    }
}
