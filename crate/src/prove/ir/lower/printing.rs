//! `printf`. Output is no part of a proof, so all that matters is that the format fits its values.

use super::{Lowerer, Lowering, beyond_proofs};
use crate::program::{Constant, Expr, ExprKind, ObjectOp, Type};
use crate::syntax::Span;

fn unboxed(value: &Expr) -> &Expr {
    match &value.kind {
        ExprKind::Convert(inner) if value.ty.is_reference() => inner,
        _ => match value.object_op() {
            Some(ObjectOp::Box { value, .. }) => value,
            _ => value,
        },
    }
}

fn is_a_count(digits: &str) -> bool {
    matches!(digits.as_bytes(), [b'1'..=b'9'] | [b'1'..=b'9', b'0'..=b'9'])
}

/// `options` stands between the `%` and the conversion.
fn suits(options: &str, conversion: char, ty: Type) -> bool {
    let (width, decimals) = options.split_once('.').map_or((options, None), |(width, rest)| (width, Some(rest)));
    let flags: &[char] = if matches!(conversion, 'd' | 'f') { &['-', '0'] } else { &['-'] };
    let takes_the_type = match conversion {
        'd' => ty.is_integral() && ty != Type::CHAR,
        'f' => ty.is_floating(),
        'c' => ty == Type::CHAR,
        's' | 'b' => ty.is_primitive() || ty == Type::STRING,
        _ => false,
    };
    takes_the_type
        && (width.is_empty() || is_a_count(width.strip_prefix(flags).unwrap_or(width)))
        && decimals.is_none_or(|digits| conversion == 'f' && (digits == "0" || is_a_count(digits)))
}

/// `false` also for what is right but unusual.
fn surely_fits(format: &str, mut types: impl Iterator<Item = Type>) -> bool {
    let mut rest = format;
    while let Some((_, specifier)) = rest.split_once('%') {
        let end = specifier.find(|c: char| !c.is_ascii_digit() && !"-.".contains(c)).unwrap_or(specifier.len());
        let (options, tail) = specifier.split_at(end);
        let mut tail = tail.chars();
        match tail.next() {
            Some('n' | '%') if options.is_empty() => {}
            Some(conversion) if types.next().is_some_and(|ty| suits(options, conversion, ty)) => {}
            _ => return false,
        }
        rest = tail.as_str();
    }
    true
}

impl Lowerer<'_> {
    pub(super) fn print_formatted(&mut self, arguments: &[Expr], span: Span) -> Lowering<()> {
        if let [format, Expr { kind: ExprKind::ArrayOf(values), .. }] = arguments
            && let Some(Constant::Text(format)) = format.constant()
            && surely_fits(&String::from_utf16_lossy(format), values.iter().map(|value| unboxed(value).ty))
        {
            return values.iter().try_for_each(|value| self.discard(unboxed(value)));
        }
        beyond_proofs("a `printf` whose format is not a plain one that fits its values", span)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_format_that_java_takes_fits() {
        let fits = |format| surely_fits(format, [Type::INT, Type::DOUBLE].into_iter());
        assert_eq!(["%d: %.2f%n", "%-5d 100%% %8.0f", "%05d", "%s"].map(fits), [true; 4]);
        assert_eq!(["%f", "%d %d", "%d %f %d", "%-d", "%0d", "%.2d", "%05s", "50%", "%é"].map(fits), [false; 9]);
    }
}
