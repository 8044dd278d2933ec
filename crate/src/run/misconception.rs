//! What beginners often believe about Java. Each belief is a variant of the interpreter's semantics.

mod objects;

pub(super) use objects::{changed_string, compares_objects, is_an_object, names_an_object, narrower_overloads};

use super::{Value, ending::Outcome, hot_loop};
use crate::program::{
    Expr, ExprKind, LoopKind, Node, Program, Scalar, Stmt, StmtKind, Target, Type,
    library::{Builtin, TextFn},
};
use crate::syntax::tree::BinaryOp;
use crate::words::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misconception {
    DivisionKeepsFraction,
    PostfixYieldsNewValue,
    PrefixYieldsOldValue,
    ElseIfIsSeparate,
    NoShortCircuit,
    ArraysAreCopied,
    PrimitivesByReference,
    NoFallThrough,
    ContinueSkipsUpdate,
    BreakLeavesAllLoops,
    IndicesFromOne,
    DoTestsFirst,
    RemainderIsNeverNegative,
    StringsCompareByContent,
    /// In this loop, or in all.
    OneTurnTooMany(Option<Target>),
    OneTurnTooFew(Option<Target>),
    ObjectsAreCopied,
    ParametersRebindCaller,
    DeclaredTypePicksMethod,
    ObjectPicksField,
    ObjectPicksOverload,
    StaticsPerObject,
    IdentityIsEquality,
    StringMethodChangesString,
    RemoveLeavesGap,
    RemoveTakesValue,
}

use Misconception::*;

impl Misconception {
    /// Those that could change a run of this program. The more specific ones come first.
    pub fn relevant_to(program: &Program) -> Vec<Self> {
        let mut found = Vec::<Self>::new();
        let mut loops = Vec::new();
        program.walk(&mut |node| {
            if let Node::Stmt(Stmt { kind: StmtKind::Loop(repeat), .. }) = node {
                loops.push(Some(repeat.target));
            }
            for belief in objects::about(program, node).into_iter().chain(Self::about(node).iter().copied()) {
                found.extend((!found.contains(&belief)).then_some(belief));
            }
        });
        // Indices from 1 shift nearly every result, so they match by chance more often.
        found.sort_by_key(|belief| *belief == IndicesFromOne);
        loops.extend((loops.len() > 1).then_some(None));
        found
            .into_iter()
            .chain(loops.into_iter().take(8).flat_map(|target| [OneTurnTooMany(target), OneTurnTooFew(target)]))
            .collect()
    }

    fn about(node: Node) -> &'static [Self] {
        match node {
            Node::Expr(Expr { kind, ty, .. }) => match kind {
                ExprKind::Binary(BinaryOp::Equal | BinaryOp::NotEqual, left, _) if left.ty == Type::STRING => {
                    &[StringsCompareByContent]
                }
                ExprKind::Binary(op, ..) => Self::about_operator(*op),
                ExprKind::Update(update) if update.yields_old_value => &[PostfixYieldsNewValue],
                ExprKind::Update(update) if update.operand.span.start < update.target.span.start => {
                    &[PrefixYieldsOldValue]
                }
                ExprKind::Update(update) => Self::about_operator(update.op),
                ExprKind::Call(..) => &[PrimitivesByReference],
                ExprKind::Element(..) | ExprKind::Library(Builtin::Text(TextFn::CharAt), _) => &[IndicesFromOne],
                ExprKind::Local(_) | ExprKind::Field(_) if ty.is_array() => &[ArraysAreCopied],
                _ => &[],
            },
            Node::Stmt(stmt) => match &stmt.kind {
                StmtKind::If(_, _, Some(no)) if matches!(no.kind, StmtKind::If(..)) => &[ElseIfIsSeparate],
                StmtKind::Switch(_) => &[NoFallThrough],
                StmtKind::Continue(_) => &[ContinueSkipsUpdate],
                StmtKind::Break(_) => &[BreakLeavesAllLoops],
                StmtKind::Loop(repeat) if repeat.kind == LoopKind::Do => &[DoTestsFirst],
                _ => &[],
            },
        }
    }

    fn about_operator(op: BinaryOp) -> &'static [Self] {
        match op {
            BinaryOp::Divide => &[DivisionKeepsFraction],
            BinaryOp::Remainder => &[RemainderIsNeverNegative],
            BinaryOp::And | BinaryOp::Or => &[NoShortCircuit],
            _ => &[],
        }
    }

    /// Without the loop that it is about.
    pub(crate) fn name(self) -> String {
        format!("{self:?}").chars().take_while(char::is_ascii_alphabetic).collect()
    }

    /// A sentence on what the student seems to have assumed, and one on what is true.
    pub(crate) fn sentences(self) -> (&'static str, &'static str) {
        match self {
            DivisionKeepsFraction => (text!("belief-division-keeps-fraction"), text!("truth-division-keeps-fraction")),
            PostfixYieldsNewValue => {
                (text!("belief-postfix-yields-new-value"), text!("truth-postfix-yields-new-value"))
            }
            PrefixYieldsOldValue => (text!("belief-prefix-yields-old-value"), text!("truth-prefix-yields-old-value")),
            ElseIfIsSeparate => (text!("belief-else-if-is-separate"), text!("truth-else-if-is-separate")),
            NoShortCircuit => (text!("belief-no-short-circuit"), text!("truth-no-short-circuit")),
            ArraysAreCopied => (text!("belief-arrays-are-copied"), text!("truth-arrays-are-copied")),
            PrimitivesByReference => (text!("belief-primitives-by-reference"), text!("truth-primitives-by-reference")),
            NoFallThrough => (text!("belief-no-fall-through"), text!("truth-no-fall-through")),
            ContinueSkipsUpdate => (text!("belief-continue-skips-update"), text!("truth-continue-skips-update")),
            BreakLeavesAllLoops => (text!("belief-break-leaves-all-loops"), text!("truth-break-leaves-all-loops")),
            IndicesFromOne => (text!("belief-indices-from-one"), text!("truth-indices-from-one")),
            DoTestsFirst => (text!("belief-do-tests-first"), text!("truth-do-tests-first")),
            RemainderIsNeverNegative => {
                (text!("belief-remainder-is-never-negative"), text!("truth-remainder-is-never-negative"))
            }
            StringsCompareByContent => {
                (text!("belief-strings-compare-by-content"), text!("truth-strings-compare-by-content"))
            }
            OneTurnTooMany(_) => (text!("belief-one-turn-too-many"), text!("truth-one-turn-too-many")),
            OneTurnTooFew(_) => (text!("belief-one-turn-too-few"), text!("truth-one-turn-too-few")),
            ObjectsAreCopied => (text!("belief-objects-are-copied"), text!("truth-objects-are-copied")),
            ParametersRebindCaller => {
                (text!("belief-parameters-rebind-caller"), text!("truth-parameters-rebind-caller"))
            }
            DeclaredTypePicksMethod => {
                (text!("belief-declared-type-picks-method"), text!("truth-declared-type-picks-method"))
            }
            ObjectPicksField => (text!("belief-object-picks-field"), text!("truth-object-picks-field")),
            ObjectPicksOverload => (text!("belief-object-picks-overload"), text!("truth-object-picks-overload")),
            StaticsPerObject => (text!("belief-statics-per-object"), text!("truth-statics-per-object")),
            IdentityIsEquality => (text!("belief-identity-is-equality"), text!("truth-identity-is-equality")),
            StringMethodChangesString => {
                (text!("belief-string-method-changes-string"), text!("truth-string-method-changes-string"))
            }
            RemoveLeavesGap => (text!("belief-remove-leaves-gap"), text!("truth-remove-leaves-gap")),
            RemoveTakesValue => (text!("belief-remove-takes-value"), text!("truth-remove-takes-value")),
        }
    }

    /// Whether it changes what this operator does on operands of this type.
    pub(super) fn bends(self, op: BinaryOp, ty: Type) -> bool {
        match self {
            // A fraction can turn up in any later calculation.
            DivisionKeepsFraction => {
                ty.is_numeric() && (op.precedence() >= BinaryOp::Add.precedence() || op.is_comparison())
            }
            RemainderIsNeverNegative => op == BinaryOp::Remainder && matches!(ty, Type::INT | Type::LONG),
            StringsCompareByContent => ty == Type::STRING,
            _ => false,
        }
    }

    /// `written` is the type that the operands have in Java.
    pub(super) fn operate(self, op: BinaryOp, written: Type, left: &Value, right: &Value) -> Outcome<Scalar> {
        let (Some(a), Some(b)) = (left.scalar(), right.scalar()) else {
            return Ok(Scalar::Boolean((left.as_text().ok() == right.as_text().ok()) == (op == BinaryOp::Equal)));
        };
        let has_fraction = self == DivisionKeepsFraction
            && op == BinaryOp::Divide
            && a.to_i64().checked_rem(b.to_i64()).is_some_and(|rest| rest != 0);
        let ty = if has_fraction { Type::DOUBLE } else { a.ty().promoted_with(b.ty()) };
        let result = hot_loop::binary(op, &Value::Scalar(a.convert(ty)), &Value::Scalar(b.convert(ty)))?;
        Ok(match self {
            RemainderIsNeverNegative if result.to_i64() < 0 => {
                Scalar::Long(result.to_i64().wrapping_add(b.to_i64().wrapping_abs())).convert(ty)
            }
            // Fractions that add up to a whole number are written as one.
            _ if written.is_integral()
                && result.ty() == Type::DOUBLE
                && result.convert(written).convert(Type::DOUBLE) == result =>
            {
                result.convert(written)
            }
            _ => result,
        })
    }
}
